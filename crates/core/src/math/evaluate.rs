//! From a function and its operands to the rounded result.

use super::answer::Answer;
use super::estimate::Estimate;
use super::number::{Bits64, Bits128, Bits192, Precision};
use crate::bid::Decimal;
use crate::env::Env;
use crate::format::Format;

/// An elementary function, applied to operands that are not NaNs.
///
/// A *rounding boundary* is a number of the format, or the midpoint of two. A result is a *hair* from a number of the
/// format if it differs by under `10^-digits / 2` of it, since the next boundary is at least that far.
pub trait Function {
    /// The answer if the operands are special, or give a result that is plainly exact or a hair from a known number, in
    /// a format of `digits` digits. The other methods see only operands that passed.
    fn screen(&self, digits: u32) -> Option<Answer>;

    /// The result in precision `P`, which must hold the operands' coefficients.
    fn estimate<P: Precision>(&self) -> Estimate<P>;

    /// The answer if the result is a decimal of up to 36 digits, or too near to one for the last precision.
    fn boundary(&self) -> Option<Answer> {
        None
    }
}

/// The correctly rounded result. A format's first precision has 10 bits or more beyond its digits.
#[inline(never)]
pub fn evaluate<F: Format>(function: &impl Function, env: &mut impl Env) -> Decimal<F> {
    if let Some(answer) = function.screen(F::DIGITS) {
        return answer.round(env);
    }
    if F::DIGITS <= 16 {
        function.estimate::<Bits64>().round(env).unwrap_or_else(|| climb::<Bits128>(function, F::DIGITS).round(env))
    } else {
        function.estimate::<Bits128>().round(env).unwrap_or_else(|| climb::<Bits192>(function, F::DIGITS).round(env))
    }
}

/// The answer for operands that passed the screen, from precision `P` up.
#[inline(never)]
pub fn climb<P: Precision>(function: &impl Function, digits: u32) -> Answer {
    function.boundary().unwrap_or_else(|| refine::<P>(function, digits))
}

/// The last precision is believed even if its bound reaches a boundary. No argument is known to make it do so.
fn refine<P: Precision>(function: &impl Function, digits: u32) -> Answer {
    let (answer, certain) = settle(&function.estimate::<P>(), digits);
    let last = P::SPARE_BITS != 0;
    debug_assert!(certain || !last, "`boundary` has missed a case");
    if certain || last { answer } else { refine::<P::Next>(function, digits) }
}

#[inline(never)]
fn settle<P: Precision>(estimate: &Estimate<P>, digits: u32) -> (Answer, bool) {
    let (cut, certain) = estimate.cut(digits);
    (cut.into(), certain)
}
