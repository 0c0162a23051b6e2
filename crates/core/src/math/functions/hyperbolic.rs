//! The hyperbolic functions and their inverses, in forms that add only terms of one sign.

use core::cmp::Ordering;

use super::Base;
use super::exp::{exp2, exp2_m1};
use super::log::ln_1p;
use crate::math::answer::Answer;
use crate::math::number::{Precision, Real};
use crate::math::{Estimate, Function, Operand};

/// The screen of an odd function that starts out as `x`, bends outward if `beyond`, and grows without limit.
#[inline(always)]
fn screen_unbounded(x: Operand, digits: u32, beyond: bool) -> Option<Answer> {
    match x.is_infinite() {
        true => Some(Answer::Infinity(x.negative)),
        false => x.square_vanishes(digits).then(|| Answer::approach(x, x, beyond)),
    }
}

/// The hyperbolic sine.
pub struct Sinh(pub Operand);

impl Function for Sinh {
    #[inline]
    fn screen(&self, digits: u32) -> Option<Answer> {
        screen_unbounded(self.0, digits, true)
    }

    /// `(m + m / (m + 1)) / 2` with `m = e^|x| - 1`. Error: 14 u for `m`, and 3 operations.
    fn estimate<P: Precision>(&self) -> Estimate<P> {
        let m = exp2_m1::<P>(Base::E.binary_exponent(self.0.abs().real()));
        (m + m / (m + Real::one())).scale(-1).with_sign(self.0.negative).within(17)
    }
}

/// The hyperbolic cosine.
pub struct Cosh(pub Operand);

impl Function for Cosh {
    #[inline]
    fn screen(&self, digits: u32) -> Option<Answer> {
        let Self(x) = *self;
        match x.is_infinite() {
            true => Some(Answer::Infinity(false)),
            false => x.square_vanishes(digits).then(|| Answer::approach(x, Operand::ONE, true)),
        }
    }

    /// `(p + 1/p) / 2` with `p = e^|x|`. Error: 4 u for `p`, and 2 operations.
    fn estimate<P: Precision>(&self) -> Estimate<P> {
        let p = exp2::<P>(Base::E.binary_exponent(self.0.abs().real()));
        (p + Real::one() / p).scale(-1).within(6)
    }
}

/// The hyperbolic tangent.
pub struct Tanh(pub Operand);

impl Function for Tanh {
    #[inline]
    fn screen(&self, digits: u32) -> Option<Answer> {
        let Self(x) = *self;
        // A little over `ln(4 × 10^digits) / 2`.
        match x.reaches(7 * digits / 6 + 2) {
            true => Some(Answer::approach(x, Operand::ONE.with_sign(x.negative), false)),
            false => x.square_vanishes(digits).then(|| Answer::approach(x, x, false)),
        }
    }

    /// `m / (m + 2)` with `m = e^2|x| - 1`. Error: 14 u for `m`, and 2 operations.
    fn estimate<P: Precision>(&self) -> Estimate<P> {
        let m = exp2_m1::<P>(Base::E.binary_exponent(self.0.abs().real()).scale(1));
        (m / (m + Real::integer(2))).with_sign(self.0.negative).within(16)
    }
}

/// The inverse hyperbolic sine.
pub struct Asinh(pub Operand);

impl Function for Asinh {
    #[inline]
    fn screen(&self, digits: u32) -> Option<Answer> {
        screen_unbounded(self.0, digits, false)
    }

    /// `ln(1 + x + x² / (1 + sqrt(1 + x²)))`. Error: 4 u for `x`, 6 for the quotient, which is under half of the
    /// sum, 1 for the sum and 8 for [`ln_1p`]: 16 u.
    fn estimate<P: Precision>(&self) -> Estimate<P> {
        let (x, one) = (self.0.abs().real::<P>(), Real::one());
        let square = x * x;
        ln_1p(x + square / (one + (one + square).sqrt())).with_sign(self.0.negative).within(16)
    }
}

/// The inverse hyperbolic cosine.
pub struct Acosh(pub Operand);

impl Function for Acosh {
    #[inline]
    fn screen(&self, _: u32) -> Option<Answer> {
        let Self(x) = *self;
        match x.compare_size(Operand::ONE) {
            order if x.negative || order.is_lt() => Some(Answer::Invalid),
            Ordering::Equal => Some(Answer::zero(false)),
            _ => x.is_infinite().then_some(Answer::Infinity(false)),
        }
    }

    /// `ln(1 + d + sqrt(d (d + 2)))` with `d = x - 1`. Error: 2 u for `d` (a larger one's is damped by the
    /// logarithm), 3 for the root, 1 for the sum and 8 for [`ln_1p`].
    fn estimate<P: Precision>(&self) -> Estimate<P> {
        let d = self.0.real_minus_one::<P>();
        ln_1p(d + (d * (d + Real::integer(2))).sqrt()).within(14)
    }
}

/// The inverse hyperbolic tangent.
pub struct Atanh(pub Operand);

impl Function for Atanh {
    #[inline]
    fn screen(&self, digits: u32) -> Option<Answer> {
        let Self(x) = *self;
        match x.compare_size(Operand::ONE) {
            Ordering::Greater => Some(Answer::Invalid),
            Ordering::Equal => Some(Answer::Pole(x.negative)),
            Ordering::Less => x.square_vanishes(digits).then(|| Answer::approach(x, x, true)),
        }
    }

    /// `ln(1 + 2x / (1 - x)) / 2`. Error: 2 u each for `x` and `1 - x`, 1 for the quotient and 8 for [`ln_1p`].
    fn estimate<P: Precision>(&self) -> Estimate<P> {
        let x = self.0.abs();
        ln_1p((x.real::<P>() / -x.real_minus_one()).scale(1)).scale(-1).with_sign(self.0.negative).within(13)
    }
}
