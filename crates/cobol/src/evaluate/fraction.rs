//! Exact fractions in machine words. An operation gives nothing if its result would not fit.

use decrt_core::Rounding;
use decrt_core::word::{Narrow, Word};

use crate::arith::short_sum;
use crate::receiver::Unrounded;
use crate::{MAX_DIGITS, Number};

/// `top / bottom`, not in its lowest terms.
#[derive(Clone, Copy)]
pub struct Fraction {
    pub top: Number,
    /// Above zero.
    pub bottom: u64,
}

impl From<Number> for Fraction {
    fn from(top: Number) -> Self {
        Self { top, bottom: 1 }
    }
}

impl Fraction {
    pub fn plus(self, y: Self) -> Option<Self> {
        let scaled = |x: Number, factor: u64| Some(x.with(product(x.coefficient, factor.into())?, x.exponent));
        let (x, y, bottom) = match self.bottom == y.bottom {
            true => (self.top, y.top, y.bottom),
            false => (scaled(self.top, y.bottom)?, scaled(y.top, self.bottom)?, self.bottom.checked_mul(y.bottom)?),
        };
        let top = short_sum(x, y, Rounding::TiesToEven).filter(|sum| sum.coefficient < u128::pow10(MAX_DIGITS))?;
        Some(Self { top, bottom })
    }

    pub fn times(self, y: Self) -> Option<Self> {
        // Repeated squaring would overflow the exponent.
        let exponent = i16::try_from(self.top.exponent + y.top.exponent).ok()?.into();
        let coefficient = product(self.top.coefficient, y.top.coefficient)?;
        let top = Number { negative: self.top.negative != y.top.negative, coefficient, exponent };
        Some(Self { top, bottom: self.bottom.checked_mul(y.bottom)? })
    }

    pub fn reciprocal(self) -> Option<Self> {
        let bottom = u64::try_from(self.top.coefficient).ok().filter(|&bottom| bottom != 0)?;
        Some(Self { top: self.top.with(self.bottom.into(), -self.top.exponent), bottom })
    }

    /// All that a field needs whose last digit is `10^exponent`.
    #[inline(always)]
    pub fn digits_past(self, exponent: i32) -> Option<Unrounded<u128>> {
        if self.bottom == 1 { Some(self.top.into()) } else { self.truncate(exponent - 1) }
    }

    /// The digits down to that of `10^exponent`.
    #[inline(always)]
    pub fn truncate(self, exponent: i32) -> Option<Unrounded<u128>> {
        let (top, bottom, gap) = (self.top.coefficient, self.bottom.into(), self.top.exponent.abs_diff(exponent));
        let scale = (gap <= MAX_DIGITS).then(|| u128::pow10(gap))?;
        let (dividend, divisor) =
            if self.top.exponent > exponent { (product(top, scale)?, bottom) } else { (top, product(bottom, scale)?) };
        let (quotient, inexact) = match u64::try_from(divisor) {
            Ok(divisor) if dividend >> 64 < divisor.into() => {
                let (quotient, rest) = u64::div_wide(dividend, divisor);
                (quotient.into(), rest != 0)
            }
            _ => {
                let (quotient, rest) = dividend.div_rem(divisor);
                (quotient, rest != 0)
            }
        };
        Some(Unrounded { value: self.top.with(quotient, exponent), inexact })
    }
}

fn product(x: u128, y: u128) -> Option<u128> {
    x.mul_short(y).or_else(|| x.checked_mul(y)).filter(|&product| product < u128::pow10(MAX_DIGITS))
}
