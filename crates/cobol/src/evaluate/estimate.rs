//! Binary floating point of 127 bits that keeps a bound on its error. An operation gives nothing once that is large.

use decrt_core::word::{Narrow, U256, Word};

use super::elementary::Argument;
use super::fraction::Fraction;
use crate::arith::integer_root;
use crate::{MAX_DIGITS, Number};

/// The place of a significand's first bit.
const TOP: u32 = 126;
/// Below this, the product of two errors is a small part of one unit.
const MAX_ERROR: u64 = 1 << 60;
const MAX_TWOS: i32 = 20_000;

/// A number other than zero: `significand × 2^twos × (1 + δ)`, where `|δ|` is at most `error` units of `2^-126`.
///
/// Cutting a significand short costs under one unit. A product or a quotient has the errors of both operands, that
/// unit, and one more for their product.
#[derive(Clone, Copy)]
pub struct Estimate {
    pub negative: bool,
    significand: u128,
    twos: i32,
    error: u64,
}

impl Estimate {
    /// `bits` is not zero, and `error` counts the bit that may be cut off.
    #[inline(always)]
    pub fn new(negative: bool, bits: u128, twos: i32, error: u64) -> Option<Self> {
        let top = bits.top_bit_index();
        let significand = if top > TOP { bits >> 1 } else { bits << (TOP - top) };
        let twos = twos + top as i32 - TOP as i32;
        (error < MAX_ERROR && twos.abs() < MAX_TWOS).then_some(Self { negative, significand, twos, error })
    }

    /// `x` is not zero.
    #[inline(never)]
    pub fn of(Fraction { top, bottom }: Fraction) -> Option<Self> {
        let integer = |n| Self::new(false, n, 0, 0);
        let mut x = Self::new(top.negative, top.coefficient, 0, 0)?;
        let mut tens = top.exponent.unsigned_abs();
        while tens > 0 {
            let step = tens.min(MAX_DIGITS);
            (x, tens) = (x.multiply(integer(u128::pow10(step))?, top.exponent < 0)?, tens - step);
        }
        if bottom == 1 { Some(x) } else { x.multiply(integer(bottom.into())?, true) }
    }

    /// The power of ten of the first digit, or one less.
    pub fn magnitude(self) -> i64 {
        // Within the limits, 1233 / 4096 for log10(2) is off by under a third of a bit.
        (i64::from(self.twos + TOP as i32 - 1) * 1233) >> 12
    }

    #[inline(never)]
    pub fn multiply(self, y: Self, divide: bool) -> Option<Self> {
        let (bits, twos) = match divide {
            false => ((self.significand.mul_wide(y.significand) >> TOP).low, self.twos + y.twos + TOP as i32),
            true => {
                let dividend = U256::of(self.significand) << (TOP + 1);
                (u128::div_wide(dividend, y.significand).0, self.twos - y.twos - TOP as i32 - 1)
            }
        };
        Self::new(self.negative != y.negative, bits, twos, self.error + y.error + 2)
    }

    pub fn plus(self, other: Self) -> Option<Self> {
        let is_greater = (self.twos, self.significand) >= (other.twos, other.significand);
        let (x, y) = if is_greater { (self, other) } else { (other, self) };
        let aligned = y.significand.unbounded_shr(x.twos.abs_diff(y.twos));
        let bits = if x.negative == y.negative { x.significand + aligned } else { x.significand - aligned };
        // A unit of error is under two of the last bit. Every bit that cancels doubles the sum's.
        let (error, cancelled) = (2 * (x.error + y.error) + 2, TOP.saturating_sub(bits.top_bit_index()));
        (cancelled < error.leading_zeros()).then(|| Self::new(x.negative, bits, x.twos, error << cancelled))?
    }

    pub fn square_root(self) -> Option<Self> {
        let shift = TOP + (self.twos & 1) as u32;
        Self::new(
            false,
            integer_root(U256::of(self.significand) << shift),
            (self.twos - shift as i32) / 2,
            self.error + 2,
        )
    }

    /// Its first 33 or 34 digits.
    #[inline(never)]
    pub fn to_decimal(self) -> Option<Argument> {
        /// What it costs to cut such digits short: `2^126 / 10^32`, rounded up.
        const CUT_ERROR: u64 = 1 << 20;
        let exponent = self.magnitude() as i32 - 32;
        let scale = Self::of(Number { negative: false, coefficient: 1, exponent: -exponent }.into())?;
        let scaled = self.multiply(scale, false)?;
        let coefficient = scaled.significand.unbounded_shr(u32::try_from(-scaled.twos).ok()?);
        let number = Number { negative: self.negative, coefficient, exponent };
        (coefficient >= u128::pow10(32)).then_some(Argument { number, error: scaled.error + CUT_ERROR })
    }

    /// The integer part, if the number surely has a fraction as well.
    pub fn integer_part(self) -> Option<Number> {
        let (shift, reach) = (u32::try_from(-self.twos).ok()?, u128::from(2 * self.error + 1));
        let [low, high] = [self.significand - reach, self.significand + reach].map(|end| end.unbounded_shr(shift));
        (low == high).then_some(Number { negative: self.negative, coefficient: low, exponent: 0 })
    }
}
