//! Rounding to a given exponent: quantize, and rounding to an integer (IEEE 754-2019, 5.3).

use core::hint::cold_path;

use crate::bid::{Decimal, Finite};
use crate::env::{Context, Env, Rounding};
use crate::format::Format;
use crate::round::{prefer, split_short};
use crate::word::{Narrow, Word};

impl<F: Format> Decimal<F> {
    /// The number rounded or padded to the exponent of `model`. It is invalid if that takes too many digits.
    ///
    /// ```
    /// # use decrt_core::{Context, Decimal64, Rounding};
    /// let (amount, cent): (Decimal64, Decimal64) = ("2.665".parse().unwrap(), "0.01".parse().unwrap());
    /// assert_eq!(amount.quantize(cent, &mut Context::default()).to_string(), "2.66");
    /// assert_eq!(amount.quantize(cent, &mut Context::new(Rounding::TiesToAway)).to_string(), "2.67");
    /// ```
    #[inline(always)]
    pub fn quantize(self, model: Self, env: &mut impl Env) -> Self {
        let exponent = model.small_fields().exponent;
        match self.ordinary() {
            Some(x) if !model.starts_with(Self::LARGE) && x.exponent <= exponent => Self::cut_to(x, exponent, env),
            _ => self.quantize_general(model, env),
        }
    }

    #[inline(never)]
    fn quantize_general(self, model: Self, env: &mut impl Env) -> Self {
        let (Some(x), Some(Finite { exponent, .. })) = (self.finite(), model.finite()) else {
            return match self.is_infinite() && model.is_infinite() {
                true => self.canonical(),
                false => Self::propagate_nan([self, model], env).unwrap_or_else(|| Self::invalid(env)),
            };
        };
        match x.exponent - exponent {
            ..=0 => Self::cut_to(x, exponent, env),
            _ if x.is_zero() => Self::pack(x.with(x.coefficient, exponent)),
            gap if x.coefficient.digits() + gap as u32 <= F::DIGITS => Self::pack(x.pad(gap as u32)),
            _ => Self::invalid(env),
        }
    }

    #[inline(always)]
    fn cut_to(x: Finite<F::Bits>, exponent: i32, env: &mut impl Env) -> Self {
        let (rounded, inexact) = Self::round_to_exponent(x, exponent, env.rounding());
        env.raise_inexact_if(inexact);
        if rounded.coefficient >= Self::small_limit() {
            // Only if no digit was cut.
            cold_path();
            return Self::pack(rounded);
        }
        Self::pack_small(rounded)
    }

    /// Rounds to an exponent no less than the number's own, and tells whether that changed the value.
    #[doc(hidden)]
    #[inline(always)]
    pub fn round_to_exponent(x: Finite<F::Bits>, exponent: i32, rounding: Rounding) -> (Finite<F::Bits>, bool) {
        #[inline(always)]
        fn cut<W: Narrow>(x: Finite<W>, digits: u32, exponent: i32, rounding: Rounding) -> (Finite<W>, bool) {
            // Cutting one digit more than there are leaves less than a half, as cutting any more would.
            let (kept, tail) = split_short(x.coefficient, ((exponent - x.exponent) as u32).min(digits + 1));
            (x.with(tail.round(kept, x.negative, rounding), exponent), !tail.is_zero())
        }
        // Amounts in decimal128 fit one word.
        if Self::WIDTH == 128 && x.coefficient >> 56 == F::Bits::ZERO {
            let (rounded, inexact) = cut::<u64>(x.cast(), 17, exponent, rounding);
            return (rounded.cast(), inexact);
        }
        cut(x, F::DIGITS, exponent, rounding)
    }

    /// The integer that `rounding` leads to. It does not raise inexact: C's `floor`, `round` and their kin.
    #[doc = example!(d("-2.5").round_to_integral(Rounding::TowardNegative, env) => "-3")]
    #[inline]
    pub fn round_to_integral(self, rounding: Rounding, env: &mut impl Env) -> Self {
        match self.finite() {
            Some(x) => Self::pack(Self::round_to_exponent(x, x.exponent.max(0), rounding).0),
            None => self.pass_special(env),
        }
    }

    /// The greatest integer that is not above the number.
    #[doc = example!(d("-2.5").floor() => "-3")]
    #[inline]
    pub fn floor(self) -> Self {
        self.round_to_integral(Rounding::TowardNegative, &mut Context::default())
    }

    /// The least integer that is not below the number.
    #[doc = example!(d("2.1").ceil() => "3")]
    #[inline]
    pub fn ceil(self) -> Self {
        self.round_to_integral(Rounding::TowardPositive, &mut Context::default())
    }

    /// The number without its decimals.
    #[doc = example!(d("-2.9").trunc() => "-2")]
    #[inline]
    pub fn trunc(self) -> Self {
        self.round_to_integral(Rounding::TowardZero, &mut Context::default())
    }

    /// The integer that the environment's rounding mode leads to, raising inexact if it differs: C's `rint`.
    #[doc = example!(d("2.5").round_to_integral_exact(env) => "2")]
    #[inline]
    pub fn round_to_integral_exact(self, env: &mut impl Env) -> Self {
        match self.finite() {
            Some(x) => Self::cut_to(x, x.exponent.max(0), env),
            None => self.pass_special(env),
        }
    }

    /// The integral and the fractional part, both with the number's sign: C's `modf`.
    #[doc = example!(d("-2.75").split_integral(env) == (d("-2"), d("-0.75")))]
    #[inline]
    pub fn split_integral(self, env: &mut impl Env) -> (Self, Self) {
        let Some(x) = self.finite() else {
            // An infinity counts as having an exponent beyond any (C23 5.2.5.3.4).
            let zero =
                Finite { negative: self.is_sign_negative(), coefficient: F::Bits::ZERO, exponent: F::MAX_EXPONENT };
            let whole = self.pass_special(env);
            return (whole, if self.is_nan() { whole } else { Self::pack(zero) });
        };
        let whole = Self::round_to_exponent(x, x.exponent.max(0), Rounding::TowardZero).0;
        let unit = F::Bits::pow10(((whole.exponent - x.exponent) as u32).min(F::DIGITS));
        (Self::pack(whole), Self::pack(x.with(x.coefficient - whole.coefficient * unit, x.exponent)))
    }

    /// One unit in the last place: 1 with the number's exponent. That of an infinity is +infinity.
    #[doc = example!(d("19.90").quantum(env) => "0.01")]
    pub fn quantum(self, env: &mut impl Env) -> Self {
        match self.finite() {
            Some(x) => Self::pack_small(Finite { negative: false, coefficient: F::Bits::ONE, ..x }),
            None => Self::propagate_nan([self], env).unwrap_or_else(Self::infinity),
        }
    }

    /// How many decimals a finite number has: its exponent, negated.
    #[doc = example!(d("19.90").scale() == Some(2) && d("2e3").scale() == Some(-3))]
    #[inline]
    pub fn scale(self) -> Option<i32> {
        self.finite().map(|x| -x.exponent)
    }

    /// The same value without trailing zeros after the point. Those before it stay.
    #[doc = example!(d("1200.500").normalize() => "1200.5")]
    #[doc = example!(d("1200.00").normalize() => "1200")]
    pub fn normalize(self) -> Self {
        match self.finite() {
            Some(x) if x.is_zero() => Self::pack(x.with(x.coefficient, x.exponent.max(0))),
            Some(x) => Self::pack(prefer(x, 0)),
            None => self.canonical(),
        }
    }

    /// Whether the two have one exponent, or are both infinite, or are both NaNs.
    #[doc = example!(d("19.90").same_quantum(d("0.05")))]
    #[inline]
    pub fn same_quantum(self, other: Self) -> bool {
        let exponent = self.biased_exponent();
        if exponent > (F::MAX_EXPONENT - F::MIN_EXPONENT) as u32 {
            cold_path();
            return !other.is_finite() && self.is_nan() == other.is_nan();
        }
        exponent == other.biased_exponent()
    }
}
