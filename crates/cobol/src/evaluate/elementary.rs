//! Powers, exponentials and logarithms for the ordinary tier, from the core's estimates of 128 bits.
//!
//! The core takes decimals of 34 digits, so other arguments are cut short, and their errors carried into the result.
//! Those are under `2^-66`, so twice the first-order term covers all the rest.

use decrt_core::math::{Base, Bits128, Exp, Function, Log, Operand, Pow};
use decrt_core::word::Word;
use decrt_core::{Context, D128, Decimal128, Flags, Format};

use super::estimate::Estimate;
use crate::Number;

/// A decimal, and a bound on its relative error in units of `2^-126`.
#[derive(Clone, Copy)]
pub struct Argument {
    pub number: Number,
    pub error: u64,
}

impl Argument {
    fn operand(self) -> Option<Operand> {
        let (Number { negative, coefficient, exponent }, mut context) = (self.number, Context::default());
        let x = Decimal128::from_parts(negative, coefficient, exponent, &mut context);
        Operand::of(x).filter(|_| context.flags == Flags::NONE)
    }
}

/// The function's value, with the error that `carried` works out from a power of two just above its size.
#[inline(always)]
fn estimate(function: impl Function, carried: impl FnOnce(i32) -> Option<u64>) -> Option<Estimate> {
    // What the screen answers is exact, or too near a short decimal for this tier.
    function.screen(D128::DIGITS).is_none().then_some(())?;
    let estimate = function.estimate::<Bits128>();
    let (value, [high, low]) = (estimate.value, estimate.value.mantissa.0);
    // The core's unit is half of ours. One more is for the bit that is cut off.
    let own = (estimate.lost_bits == 0 && high != 0).then_some(u64::from(estimate.units) + 1)?;
    let error = carried(value.exponent)?.checked_mul(2)?.checked_add(own)?;
    Estimate::new(value.negative, u128::from(high) << 64 | u128::from(low), value.exponent - 128, error)
}

/// An exponent's relative error grows by the logarithm of the power.
fn through_exponent(y: Argument, twos: i32) -> Option<u64> {
    y.error.checked_mul(u64::from(twos.unsigned_abs()) + 1)
}

/// The size of `x` to the power `y`. The base's relative error grows by the exponent.
pub fn power(x: Argument, y: Argument) -> Option<Estimate> {
    let size = Argument { number: Number { negative: false, ..x.number }, ..x };
    let digits = (y.number.magnitude() + 1).max(0).unsigned_abs();
    let through_base = x.error.checked_mul((digits < 18).then(|| u64::pow10(digits))?)?;
    estimate(Pow(size.operand()?, y.operand()?), |twos| through_exponent(y, twos)?.checked_add(through_base))
}

pub fn exp(x: Argument) -> Option<Estimate> {
    estimate(Exp(x.operand()?, Base::E), |twos| through_exponent(x, twos))
}

/// The argument's relative error is the logarithm's absolute one, or more.
pub fn log(x: Argument, base: Base) -> Option<Estimate> {
    estimate(Log(x.operand()?, base), |twos| x.error.checked_mul(1_u64.checked_shl((1 - twos).max(0).unsigned_abs())?))
}
