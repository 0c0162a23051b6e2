//! Special values, classification and the sign operations. None of them raises a flag (IEEE 754-2019, 5.5.1, 5.7.2).

use core::num::FpCategory;

use crate::bid::{Decimal, Finite};
use crate::format::Format;
use crate::word::Word;

impl<F: Format> Decimal<F> {
    /// 0, with no decimals.
    pub const ZERO: Self = Self::from_bits(F::ZERO_AND_ONE[0]);
    /// 1, with no decimals.
    pub const ONE: Self = Self::from_bits(F::ZERO_AND_ONE[1]);

    /// Zero with exponent 0.
    #[doc = example!(Decimal64::zero() => "0")]
    #[inline]
    pub fn zero() -> Self {
        Self::small_integer(0)
    }

    /// Positive infinity.
    #[doc = example!(Decimal64::infinity() => "inf")]
    #[inline]
    pub fn infinity() -> Self {
        Self::from_bits(Self::leading(Self::INFINITE))
    }

    /// The largest finite number.
    #[doc = example!(Decimal32::max_value() => "9.999999e+96")]
    #[inline]
    pub fn max_value() -> Self {
        let coefficient = Self::coefficient_limit() - F::Bits::ONE;
        Self::pack(Finite { negative: false, coefficient, exponent: F::MAX_EXPONENT })
    }

    /// An integer of at most six digits.
    #[inline]
    pub(crate) fn small_integer(n: i32) -> Self {
        Self::pack_small(Finite { negative: n < 0, coefficient: n.unsigned_abs().cast(), exponent: 0 })
    }

    /// Whether the sign bit is set, as it may be on a zero or a NaN.
    #[doc = example!(d("-0").is_sign_negative())]
    #[inline(always)]
    pub fn is_sign_negative(self) -> bool {
        self.to_bits().top_bit()
    }

    /// Whether this is neither an infinity nor a NaN.
    #[doc = example!(!d("nan").is_finite())]
    #[inline(always)]
    pub fn is_finite(self) -> bool {
        !self.starts_with(Self::INFINITE)
    }

    /// Whether this is an infinity of either sign.
    #[doc = example!(d("-1e999").is_infinite())]
    #[inline]
    pub fn is_infinite(self) -> bool {
        !self.is_finite() && !self.is_nan()
    }

    /// Whether this is a zero, of any sign and exponent.
    #[doc = example!(d("-0.00").is_zero())]
    #[inline]
    pub fn is_zero(self) -> bool {
        self.finite().is_some_and(Finite::is_zero)
    }

    /// The kind of value.
    ///
    /// ```
    /// # use {core::num::FpCategory, decrt_core::Decimal32};
    /// assert_eq!("1E-96".parse::<Decimal32>().unwrap().classify(), FpCategory::Subnormal);
    /// ```
    pub fn classify(self) -> FpCategory {
        match self.finite() {
            None if self.is_nan() => FpCategory::Nan,
            None => FpCategory::Infinite,
            Some(x) if x.is_zero() => FpCategory::Zero,
            Some(x) if Self::is_tiny(x) => FpCategory::Subnormal,
            Some(_) => FpCategory::Normal,
        }
    }

    /// Whether a number other than zero lies below the least normal one.
    #[inline]
    pub(crate) fn is_tiny<W: Word>(x: Finite<W>) -> bool {
        x.exponent + (x.coefficient.digits() as i32) < F::MIN_EXPONENT + F::DIGITS as i32
    }

    /// The same datum in its one preferred encoding. A signaling NaN stays signaling.
    #[doc = example!(Decimal32::from_bits(0x7878_7878).canonical().to_bits() == 0x7800_0000)]
    pub fn canonical(self) -> Self {
        match self.finite() {
            Some(x) => Self::pack(x),
            None if self.is_nan() => Self::nan_like(self, self.payload_bits()),
            None => Self::infinity().copy_sign(self),
        }
    }

    /// Whether the encoding is the preferred one.
    #[doc = example!(!Decimal32::from_bits(0x7878_7878).is_canonical())]
    pub fn is_canonical(self) -> bool {
        self.canonical().to_bits() == self.to_bits()
    }

    /// The number with its sign bit clear.
    #[doc = example!(d("-1.50").abs() => "1.50")]
    #[inline(always)]
    pub fn abs(self) -> Self {
        self.with_sign(false)
    }

    /// The number with the sign of `other`.
    #[doc = example!(d("1.50").copy_sign(d("-0")) => "-1.50")]
    #[inline(always)]
    pub fn copy_sign(self, other: Self) -> Self {
        self.with_sign(other.is_sign_negative())
    }

    /// The number with its sign bit set if `negative`, and clear if not.
    #[doc = example!(d("1.50").with_sign(true) => "-1.50")]
    #[inline(always)]
    pub fn with_sign(self, negative: bool) -> Self {
        Self::from_bits(self.to_bits() & !Self::leading(Self::SIGN) | Self::sign_bit(negative))
    }

    #[inline(always)]
    pub(crate) fn negate_if(self, condition: bool) -> Self {
        Self::from_bits(self.to_bits() ^ Self::sign_bit(condition))
    }

    /// The sign, coefficient and exponent of a finite number.
    ///
    /// ```
    /// # use decrt_core::Decimal64;
    /// assert_eq!("-1.50".parse::<Decimal64>().unwrap().to_parts(), Some((true, 150, -2)));
    /// ```
    #[inline]
    pub fn to_parts(self) -> Option<(bool, F::Bits, i32)> {
        self.finite().map(|x| (x.negative, x.coefficient, x.exponent))
    }
}
