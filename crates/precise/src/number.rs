//! The type [`Number`]: a sign, a coefficient and an exponent, or else an infinity or a NaN.

use crate::coefficient::Coefficient;
use crate::status::{Result, Status};

/// The kinds of value, in the total order of their magnitudes.
#[derive(Clone, Copy, Debug, Eq, Ord, PartialEq, PartialOrd)]
pub enum Kind {
    Finite,
    Infinite,
    SignalingNan,
    QuietNan,
}

/// `±coefficient × 10^exponent`, an infinity, or a NaN whose payload is the coefficient.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub struct Number<C> {
    pub kind: Kind,
    pub negative: bool,
    pub coefficient: C,
    /// 0 unless the number is finite.
    pub exponent: i64,
}

impl<C: Coefficient> Number<C> {
    pub fn finite(negative: bool, coefficient: C, exponent: i64) -> Self {
        Self { kind: Kind::Finite, negative, coefficient, exponent }
    }

    /// An integer of one limb.
    pub fn integer(n: i64) -> Self {
        Self::finite(n < 0, C::small(n.unsigned_abs()), 0)
    }

    pub fn zero(negative: bool, exponent: i64) -> Self {
        Self::finite(negative, C::small(0), exponent)
    }

    pub fn infinity(negative: bool) -> Self {
        Self { kind: Kind::Infinite, ..Self::zero(negative, 0) }
    }

    pub fn nan() -> Self {
        Self { kind: Kind::QuietNan, ..Self::zero(false, 0) }
    }

    pub fn is_finite(&self) -> bool {
        self.kind == Kind::Finite
    }

    pub fn is_infinite(&self) -> bool {
        self.kind == Kind::Infinite
    }

    pub fn is_nan(&self) -> bool {
        self.kind > Kind::Infinite
    }

    pub fn is_zero(&self) -> bool {
        self.is_finite() && self.coefficient.is_zero()
    }

    /// The power of ten of the first digit: the specification's "adjusted exponent".
    pub fn magnitude(&self) -> i64 {
        self.exponent + self.coefficient.digits() - 1
    }

    pub fn with_sign(self, negative: bool) -> Self {
        Self { negative, ..self }
    }

    pub(crate) fn duplicate(&self) -> Result<Self> {
        Ok(Self { coefficient: self.coefficient.duplicate()?, ..*self })
    }

    /// Appends zeros to reach an exponent that is no greater.
    pub(crate) fn pad_to(&mut self, exponent: i64) -> Result<()> {
        let count = core::mem::replace(&mut self.exponent, exponent) - exponent;
        self.coefficient.shift_left(count)
    }

    /// The same value with `count` more trailing zeros.
    pub(crate) fn pad(mut self, count: i64) -> Result<Self> {
        self.pad_to(self.exponent - count).map(|()| self)
    }

    /// The same value, which is not zero, less the trailing zeros that stand below `10^ceiling`.
    pub(crate) fn strip_zeros_below(self, ceiling: i64) -> Self {
        let (coefficient, count) = self.coefficient.strip_zeros(ceiling.saturating_sub(self.exponent).max(0));
        Self::finite(self.negative, coefficient, self.exponent + count)
    }

    /// The same value, which is not zero, with no trailing zero.
    pub(crate) fn stripped(self) -> Self {
        self.strip_zeros_below(i64::MAX)
    }

    /// The value of an operand that must be an integer with exponent 0, no greater in size than `limit`.
    #[inline]
    pub fn to_count(&self, limit: i64) -> Result<i64> {
        match self.coefficient.to_small().map(u64::cast_signed) {
            Some(n) if self.is_finite() && self.exponent == 0 && n <= limit => Ok(if self.negative { -n } else { n }),
            _ => Err(Status::INVALID_OPERATION),
        }
    }

    /// The value of a finite number, if it is an integer of one limb, however that is written.
    pub(crate) fn integer_value(&self) -> Result<Option<i64>> {
        if self.is_zero() {
            return Ok(Some(0));
        }
        let x = self.duplicate()?.strip_zeros_below(0);
        if x.exponent < 0 || x.magnitude() >= crate::limb::DIGITS as i64 {
            return Ok(None);
        }
        let zeros = x.exponent;
        Ok(x.pad(zeros)?.to_count(i64::MAX).ok())
    }
}
