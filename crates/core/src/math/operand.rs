//! An argument of any format, and what can be done to it exactly while it is still decimal.

use core::cmp::Ordering;

use super::number::{Limbs, Real};
use crate::bid::{Decimal, Finite};
use crate::format::Format;
use crate::word::Word;

/// An exponent beyond the reach of every format.
pub const FAR: i32 = 1 << 20;

/// Any number but a NaN. An infinity is `10^FAR`, so that the rules for huge arguments cover it.
#[derive(Clone, Copy, Debug)]
pub struct Operand {
    pub(super) coefficient: u128,
    pub(super) exponent: i32,
    /// The power of ten of the first digit; `-FAR` for zero.
    pub(super) magnitude: i32,
    pub(super) negative: bool,
}

impl Operand {
    pub(super) const ZERO: Self = Self { coefficient: 0, exponent: 0, magnitude: -FAR, negative: false };
    pub(super) const ONE: Self = Self { coefficient: 1, exponent: 0, magnitude: 0, negative: false };
    const INFINITY: Self = Self { coefficient: 1, exponent: FAR, magnitude: FAR, negative: false };

    /// The number, unless it is a NaN.
    #[inline(always)]
    pub fn of<F: Format>(x: Decimal<F>) -> Option<Self> {
        match x.finite() {
            Some(x) => Some(Self::from_finite(x)),
            None => (!x.is_nan()).then(|| Self::INFINITY.with_sign(x.is_sign_negative())),
        }
    }

    /// The integer `n`.
    #[inline(always)]
    pub fn integer(n: i64) -> Self {
        Self::from_finite(Finite { negative: n < 0, coefficient: n.unsigned_abs(), exponent: 0 })
    }

    /// `coefficient × 10^exponent`.
    #[inline(always)]
    pub(super) fn new(coefficient: u128, exponent: i32) -> Self {
        Self::from_finite(Finite { negative: false, coefficient, exponent })
    }

    #[inline(always)]
    fn from_finite<W: Word>(x: Finite<W>) -> Self {
        let magnitude = if x.is_zero() { -FAR } else { x.magnitude() };
        Self { coefficient: x.coefficient.low_u128(), exponent: x.exponent, magnitude, negative: x.negative }
    }

    #[inline(always)]
    pub(super) fn finite(self) -> Finite<u128> {
        Finite { negative: self.negative, coefficient: self.coefficient, exponent: self.exponent }
    }

    #[inline(always)]
    pub(super) fn with_sign(self, negative: bool) -> Self {
        Self { negative, ..self }
    }

    #[inline(always)]
    pub(super) fn abs(self) -> Self {
        self.with_sign(false)
    }

    #[inline(always)]
    pub(super) fn is_zero(self) -> bool {
        self.magnitude == -FAR
    }

    #[inline(always)]
    pub(super) fn is_infinite(self) -> bool {
        self.magnitude == FAR
    }

    /// Whether the number is less than zero, as -0 is not.
    #[inline(always)]
    pub(super) fn is_below_zero(self) -> bool {
        self.negative && !self.is_zero()
    }

    /// Whether `|x| < 10^-digits`.
    #[inline(always)]
    pub(super) fn vanishes(self, digits: u32) -> bool {
        self.magnitude < -(digits as i32)
    }

    /// Whether `x² < 10^-digits`.
    #[inline(always)]
    pub(super) fn square_vanishes(self, digits: u32) -> bool {
        self.vanishes(digits.div_ceil(2))
    }

    /// Compares sizes. At least one of the two is finite and not zero.
    #[inline(always)]
    pub(super) fn compare_size(self, other: Self) -> Ordering {
        self.magnitude.cmp(&other.magnitude).then_with(|| {
            let aligned =
                |x: Self| x.coefficient * u128::pow10((x.exponent - self.exponent.min(other.exponent)) as u32);
            aligned(self).cmp(&aligned(other))
        })
    }

    /// Whether `|x| ≥ bound`.
    #[inline(always)]
    pub(super) fn reaches(self, bound: u32) -> bool {
        self.compare_size(Self::integer(bound.into())).is_ge()
    }

    /// Whether `|x| = 1`.
    #[inline(always)]
    pub(super) fn is_unit(self) -> bool {
        self.magnitude == 0 && self.is_power_of_ten()
    }

    /// Whether the first digit is 1, and any others are 0.
    #[inline(always)]
    fn is_power_of_ten(self) -> bool {
        !self.is_zero() && self.coefficient == u128::pow10((self.magnitude - self.exponent) as u32)
    }

    /// Whether a number other than zero is an integer, as an infinity is taken to be.
    #[inline]
    pub(super) fn is_integer(self) -> bool {
        self.exponent >= 0 || self.magnitude >= 0 && self.coefficient.div_rem(u128::pow10(-self.exponent as u32)).1 == 0
    }

    /// The number as an integer, if it is written as programs write a count: with exponent 0.
    #[inline(always)]
    pub(super) fn count(self) -> Option<i64> {
        let size = i64::try_from(self.coefficient).ok().filter(|_| self.exponent == 0)?;
        Some(if self.negative { -size } else { size })
    }

    /// A finite number in binary, within 4 u; 2 u from 10^-30 to 10^63.
    #[inline(always)]
    pub(super) fn real<P: Limbs>(self) -> Real<P> {
        Real::decimal(self.coefficient, self.exponent).with_sign(self.negative)
    }

    /// The same number without trailing zeros.
    pub(super) fn stripped(mut self) -> Self {
        while !self.is_zero() && self.coefficient.is_multiple_of(10) {
            (self.coefficient, self.exponent) = (self.coefficient / 10, self.exponent + 1);
        }
        self
    }

    /// `x^n` exactly, if that is plainly short: the short way to the powers that programs mostly take. `x` is finite.
    #[inline]
    pub(super) fn short_power(self, n: i64) -> Option<Self> {
        let n = i32::from(i8::try_from(n).ok()?);
        let size = if self.is_power_of_ten() {
            Self::new(1, self.magnitude * n)
        } else if n >= 0 && n as u32 * self.coefficient.bit_length() <= 128 {
            Self::new(self.coefficient.pow(n as u32), self.exponent * n)
        } else {
            return None;
        };
        Some(size.with_sign(self.negative && n % 2 != 0))
    }

    /// `x + 1` exactly, if that takes no more than 38 digits.
    #[inline]
    pub(super) fn plus_one(self) -> Option<Self> {
        let fits = |x: &Self| x.magnitude.max(0) - x.exponent.min(0) < 38;
        let x = Some(self).filter(fits).or_else(|| Some(self.stripped()).filter(fits))?;
        Some(Self::from_finite(one_more(x.finite().pad(x.exponent.max(0) as u32))))
    }

    /// `x - 1`, as [`Self::plus_one`].
    #[inline]
    pub(super) fn minus_one(self) -> Option<Self> {
        self.with_sign(!self.negative).plus_one().map(|sum| sum.with_sign(!sum.negative))
    }

    /// `x + 1` in binary, within 2 u for `|x| < 10` and 6 u beyond. Where digits can cancel, they do so in decimal.
    #[inline]
    pub(super) fn real_plus_one<P: Limbs>(self) -> Real<P> {
        if !(-1..=0).contains(&self.magnitude) {
            return self.real() + Real::one();
        }
        let sum = one_more(self.finite());
        Real::decimal(sum.coefficient, sum.exponent).with_sign(sum.negative)
    }

    /// `x - 1` in binary, as [`Self::real_plus_one`].
    #[inline(always)]
    pub(super) fn real_minus_one<P: Limbs>(self) -> Real<P> {
        -self.with_sign(!self.negative).real_plus_one()
    }
}

/// `x + 1`, for an exponent from -37 to 0.
#[inline(always)]
fn one_more(x: Finite<u128>) -> Finite<u128> {
    let one = u128::pow10(-x.exponent as u32);
    let coefficient = if x.negative { one.abs_diff(x.coefficient) } else { one + x.coefficient };
    Finite { negative: x.negative && x.coefficient > one, coefficient, exponent: x.exponent }
}
