//! A binary result with a bound on its error, and the test of whether that is enough to round it.

use super::answer::Answer;
use super::number::{Fixed, Precision, Real};
use super::operand::{FAR, Operand};
use crate::bid::{Decimal, Finite};
use crate::env::Env;
use crate::format::Format;
use crate::round::{Tail, round_cut};
use crate::word::{Narrow, Word};

/// A number that the true result differs from by at most `units × 2^lost_bits` u.
#[derive(Clone, Copy, Debug)]
pub struct Estimate<P> {
    /// The number.
    pub value: Real<P>,
    /// The bound that a function states.
    pub units: u32,
    /// What cancellation cost at this argument.
    pub lost_bits: u32,
}

impl<P: Precision> Real<P> {
    /// This number as a result whose error is at most `units` u.
    #[inline(always)]
    pub(super) fn within(self, units: u32) -> Estimate<P> {
        Estimate { value: self, units, lost_bits: P::SPARE_BITS }
    }
}

impl<P: Precision> Estimate<P> {
    /// Past this binary exponent, of either sign, every format overflows or underflows. There an estimate need only
    /// be on the right side.
    pub const RANGE: i32 = 20_600;

    /// The estimate with its bound doubled `bits` times, if that is positive.
    #[inline(always)]
    pub(super) fn losing(self, bits: i32) -> Self {
        Self { lost_bits: self.lost_bits + bits.max(0) as u32, ..self }
    }

    /// The leading `digits` digits, and whether every number within the bound has the same [`Cut`].
    #[inline(always)]
    pub(super) fn cut(&self, digits: u32) -> (Cut, bool) {
        let Real { mantissa, exponent: twos, negative } = self.value;
        if twos.abs() > Self::RANGE {
            let cut = Cut { halves: 2 * u128::pow10(digits - 1), exponent: twos.signum() * FAR / 2, negative };
            return (cut, self.lost_bits < P::BITS / 2);
        }
        let exponent = magnitude_or_less(mantissa.0[0], twos) + 1 - digits as i32;
        let scaled = self.value.scale_by_ten(-exponent);
        // The format tells which limb the point falls in, and saying so shortens the shifts.
        let whole_bits = (scaled.exponent as u32 + 1) % 64 + if digits > 19 { 64 } else { 0 };
        let halves = match P::LIMBS {
            1 => (scaled.mantissa.0[0] >> (64 - whole_bits)).into(),
            _ => scaled.mantissa.pair(0) >> (128 - whole_bits),
        };
        // The scaling adds 4 u, or 1 u if the power of ten fits a limb. A u is 2ε times the mantissa, and 2ε more cover
        // that product's truncation and the products of errors.
        let units = u64::from(self.units) + if (-27..=0).contains(&exponent) { 1 } else { 4 };
        let bound = (scaled.mantissa.0[0].mul_wide(2 * units) >> 64) as u64 + 2;
        let clearance = (scaled.mantissa << whole_bits).fold() >> (whole_bits + self.lost_bits);
        let certain = Fixed::epsilons(bound).is_below(clearance);
        match halves < 2 * u128::pow10(digits) {
            true => (Cut { halves, exponent, negative }, certain),
            false => (Cut { halves: halves / 10, exponent: exponent + 1, negative }, certain),
        }
    }

    /// The rounded result, if the bound settles it.
    #[inline(never)]
    pub(super) fn round<F: Format>(&self, env: &mut impl Env) -> Option<Decimal<F>> {
        let (Cut { halves, exponent, negative }, certain) = self.cut(F::DIGITS);
        let (coefficient, quarters) = (F::Bits::of(halves >> 1), F::Bits::of(halves << 1 & 2 | 1));
        certain.then(|| round_cut(Finite { negative, coefficient, exponent }, Tail::new(quarters, F::Bits::of(4)), env))
    }
}

/// The power of ten of a number's first digit, or one less for some numbers whose digits begin with 10.
///
/// The mantissa's logarithm is replaced by its chord, which lies below it by 0.09 at most.
#[inline(always)]
pub(super) fn magnitude_or_less(top_limb: u64, twos: i32) -> i32 {
    const LOG10_2: i64 = (core::f64::consts::LOG10_2 * (1_u64 << 32) as f64) as i64;
    let log2 = (i64::from(twos - 1) << 16) + (top_limb << 1 >> 48) as i64;
    ((log2 * LOG10_2 - (1 << 32)) >> 48) as i32
}

/// A number strictly between `halves` and `halves + 1` halves of `10^exponent`: all that any rounding asks.
pub struct Cut {
    halves: u128,
    exponent: i32,
    negative: bool,
}

impl From<Cut> for Answer {
    fn from(cut: Cut) -> Self {
        Self::Beyond(Operand::new(5 * cut.halves, cut.exponent - 1).with_sign(cut.negative))
    }
}
