//! Forces every precision to run, whether or not an argument needs it.

use decrt_core::math::{Answer, Bits64, Bits128, Bits192, Bits512, Estimate, Function, Precision, climb};
use decrt_core::{Context, D32, D64, D128, Rounding};
use rug::{Float, Integer};

use crate::number::{Number, Width};

/// One precision's work.
pub struct Rung {
    pub limbs: usize,
    /// `None` if it is out of range, where no bound is claimed.
    pub estimate: Option<Float>,
    /// The stated bound on the relative error.
    pub bound: Float,
    /// The result when the ladder begins here.
    pub result: Number,
}

impl Rung {
    #[inline(never)]
    fn new<P: Precision>(estimate: Estimate<P>, answer: Answer, width: Width, rounding: Rounding) -> Self {
        let Estimate { value, units, lost_bits } = estimate;
        let mantissa = (0..P::LIMBS).fold(Integer::new(), |high, index| (high << 64) + value.mantissa.0[index]);
        let size = Float::with_val(P::BITS, mantissa) << (value.exponent - P::BITS as i32);
        let context = &mut Context::new(rounding);
        Self {
            limbs: P::LIMBS,
            estimate: (value.exponent.abs() <= Estimate::<P>::RANGE).then(|| if value.negative { -size } else { size }),
            bound: Float::with_val(32, units) << lost_bits >> (P::BITS - 1),
            result: match width.digits {
                7 => Number::of(answer.round::<D32>(context)),
                16 => Number::of(answer.round::<D64>(context)),
                _ => Number::of(answer.round::<D128>(context)),
            },
        }
    }
}

fn rung<P: Precision>(function: &impl Function, width: Width, rounding: Rounding) -> Rung {
    Rung::new(function.estimate::<P>(), climb::<P>(function, width.digits), width, rounding)
}

/// Every precision that holds the width's coefficients; none if the screen answers.
#[inline(never)]
pub fn rungs(function: &impl Function, width: Width, rounding: Rounding) -> Vec<Rung> {
    if function.screen(width.digits).is_some() {
        return Vec::new();
    }
    let ladder = [rung::<Bits64>, rung::<Bits128>, rung::<Bits192>, rung::<Bits512>];
    ladder[usize::from(width.digits > 16)..].iter().map(|rung| rung(function, width, rounding)).collect()
}
