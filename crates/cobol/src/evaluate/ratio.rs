//! Exact fractions of any length, without a sign.

use decrt_core::Rounding;
use decrt_core::word::{U256, Word};
use decrt_precise::{Coefficient, Context, Natural, Number, Status, limb, math};

use crate::{Error, Result};

/// The greatest size of an intermediate result's power of ten.
pub const MAX_MAGNITUDE: i64 = 999_999;

impl From<Status> for Error {
    fn from(status: Status) -> Self {
        if status == Status::INSUFFICIENT_STORAGE { Self::NoMemory } else { Self::TooComplex }
    }
}

fn is_out_of_range(context: &Context) -> bool {
    context.status.intersects(Status::OVERFLOW | Status::SUBNORMAL | Status::UNDERFLOW)
}

/// A function that is correctly rounded to the nearest.
pub type Elementary = fn(Number<Natural>, &mut Context) -> decrt_precise::Result<Number<Natural>>;

fn context(precision: i64, rounding: Rounding) -> Context {
    Context { precision, emax: MAX_MAGNITUDE, emin: -MAX_MAGNITUDE, rounding, clamp: false, status: Status::NONE }
}

/// `top / bottom × 10^exponent`, not in its lowest terms. It is a decimal if `bottom` is 1.
pub struct Ratio {
    top: Natural,
    bottom: Natural,
    exponent: i64,
}

impl Ratio {
    #[inline(never)]
    pub fn decimal(top: Natural, exponent: i64) -> Self {
        Self { top, bottom: Natural::small(1), exponent }
    }

    /// A picture's trailing zeros are dropped, since a power would multiply them.
    #[inline(never)]
    pub fn of(coefficient: u128, exponent: i64) -> Result<Self> {
        if coefficient == 0 {
            return Ok(Self::decimal(Natural::small(0), exponent));
        }
        let (upper, low) = coefficient.div_rem(limb::BASE.into());
        let (high, middle) = upper.div_rem(limb::BASE.into());
        let (top, zeros) = Natural::from_limbs(3, |index| [low, middle, high][index] as u64)?.strip_zeros(i64::MAX);
        Ok(Self::decimal(top, exponent + zeros))
    }

    /// The value of an integer of up to three limbs.
    pub fn to_word(&self) -> Result<U256> {
        let mut limbs = [0; 2];
        let high = self.truncate(0)?.0.spread(&mut limbs, |slot, limb| *slot = limb);
        Ok(limbs.iter().rfold(high.cast::<U256>(), |n, limb| n * limb::BASE.cast() + limb.cast()))
    }

    #[inline(never)]
    pub fn duplicate(&self) -> Result<Self> {
        Ok(Self { top: self.top.duplicate()?, bottom: self.bottom.duplicate()?, ..*self })
    }

    pub fn is_zero(&self) -> bool {
        self.top.is_zero()
    }

    fn is_decimal(&self) -> bool {
        self.bottom.to_small() == Some(1)
    }

    /// Whether it is plainly an integer.
    pub fn is_whole(&self) -> bool {
        self.is_decimal() && self.exponent >= 0
    }

    /// The digits of the longer term.
    #[inline(never)]
    pub fn length(&self) -> i64 {
        self.top.digits().max(self.bottom.digits())
    }

    /// The power of ten of the first digit. Unless it is a decimal, this may be one less.
    #[inline(never)]
    pub fn magnitude(&self) -> i64 {
        self.exponent + self.top.digits() - self.bottom.digits() - i64::from(!self.is_decimal())
    }

    /// Powers of ten that its terms do not exceed, once both are integers.
    #[inline(never)]
    pub fn height(&self) -> (i64, i64) {
        let bottom = if self.is_decimal() { 0 } else { self.bottom.digits() };
        (self.top.digits() + self.exponent.max(0), bottom + (-self.exponent).max(0))
    }

    #[inline(never)]
    pub fn multiply(&self, y: &Self, divide: bool) -> Result<Self> {
        let (top, bottom, exponent) =
            if divide { (&y.bottom, &y.top, -y.exponent) } else { (&y.top, &y.bottom, y.exponent) };
        Ok(Self { top: self.top.times(top)?, bottom: self.bottom.times(bottom)?, exponent: self.exponent + exponent })
    }

    /// The size of the sum or the difference, and whether it is below zero.
    #[inline(never)]
    pub fn add(&self, y: &Self, subtract: bool) -> Result<(Self, bool)> {
        let (exponent, one) = (self.exponent.min(y.exponent), Natural::small(1));
        let (x_factor, y_factor) = if self.bottom == y.bottom { (&one, &one) } else { (&y.bottom, &self.bottom) };
        let term = |x: &Self, factor| x.top.times(factor)?.pad(x.exponent - exponent);
        let (left, right) = (term(self, x_factor)?, term(y, y_factor)?);
        let negative = subtract && left < right;
        let top = if subtract { left.distance(right) } else { left.plus(&right)? };
        Ok((Self { top, bottom: self.bottom.times(x_factor)?, exponent }, negative))
    }

    /// The digits down to that of `10^exponent`, and whether any more follow.
    #[inline(never)]
    pub fn truncate(&self, exponent: i64) -> Result<(Natural, bool)> {
        let mut top = self.top.duplicate()?.pad((self.exponent - exponent).max(0))?;
        let inexact = top.shift_right((exponent - self.exponent).max(0)) != decrt_precise::Rest::ZERO;
        let (quotient, rest) = top.divide(&self.bottom)?;
        Ok((quotient, inexact || !rest.is_zero()))
    }

    /// The nearest decimal below or above with `precision` digits or one more, and whether it differs.
    #[inline(never)]
    pub fn shorten(&self, precision: i64, upward: bool) -> Result<(Self, bool)> {
        let exponent = self.magnitude() + 1 - precision;
        if self.is_decimal() && exponent <= self.exponent {
            return Ok((self.duplicate()?, false));
        }
        let (digits, inexact) = self.truncate(exponent)?;
        Ok((Self::decimal(digits.plus(&Natural::small((inexact && upward).into()))?, exponent), inexact))
    }

    /// A bound below or above the square root, good to `precision` digits. It is the root if that is rational.
    #[inline(never)]
    pub fn square_root(&self, precision: i64, upward: bool) -> Result<(Self, bool)> {
        let radicand = self.top.times(&self.bottom)?;
        let zeros = (2 * precision - radicand.digits()).max(0);
        let zeros = zeros + ((self.exponent - zeros) & 1);
        let (root, rest) = radicand.pad(zeros)?.square_root()?;
        let (top, stripped) = root.plus(&Natural::small((upward && !rest.is_zero()).into()))?.strip_zeros(i64::MAX);
        Ok((
            Self { top, bottom: self.bottom.duplicate()?, exponent: (self.exponent - zeros) / 2 + stripped },
            !rest.is_zero(),
        ))
    }

    /// A power of one decimal to another, rounded down or up.
    #[inline(never)]
    pub fn power(self, y: Self, precision: i64, upward: bool) -> Result<Self> {
        let rounding = if upward { Rounding::AwayFromZero } else { Rounding::TowardZero };
        let mut context = context(precision, rounding);
        let number = |x: Self| Number::finite(false, x.top, x.exponent);
        let power = math::power(number(self), number(y), &mut context)?;
        if is_out_of_range(&context) {
            return Err(Error::TooComplex);
        }
        let (top, zeros) = power.coefficient.strip_zeros(i64::MAX);
        Ok(Self::decimal(top, power.exponent + zeros))
    }

    /// The sign of a function's value at this decimal, and bounds below and above its size. They are equal if it is exact.
    #[inline(never)]
    pub fn enclose(self, negative: bool, function: Elementary, precision: i64) -> Result<(bool, [Self; 2])> {
        let mut context = context(precision, Rounding::TiesToEven);
        let value = function(Number::finite(negative, self.top, self.exponent), &mut context)?;
        if is_out_of_range(&context) || !value.is_finite() || value.is_zero() {
            return Err(Error::TooComplex);
        }
        let unit = Self::of(context.status.intersects(Status::INEXACT).into(), value.magnitude() + 1 - precision)?;
        let size = Self::decimal(value.coefficient, value.exponent);
        let bound = |subtract| if unit.is_zero() { size.duplicate() } else { Ok(size.add(&unit, subtract)?.0) };
        Ok((value.negative, [bound(true)?, bound(false)?]))
    }

    /// Its numerator and denominator in their lowest terms, if they are short.
    pub fn lowest_terms(&self) -> Option<(i64, i64)> {
        let term = |n: &Natural, zeros: i64| {
            u128::from(n.to_small()?).checked_mul(10_u128.checked_pow(zeros.max(0).try_into().ok()?)?)
        };
        let (top, bottom) = (term(&self.top, self.exponent)?, term(&self.bottom, -self.exponent)?);
        let (mut common, mut rest) = (top, bottom);
        while rest != 0 {
            (common, rest) = (rest, common.div_rem(rest).1);
        }
        Some((top.div_rem(common).0.try_into().ok()?, bottom.div_rem(common).0.try_into().ok()?))
    }
}
