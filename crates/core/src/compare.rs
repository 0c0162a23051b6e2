//! Comparison by value, and the total order (IEEE 754-2019, 5.10 and 5.11).

use core::cmp::Ordering;

use crate::bid::{Decimal, Finite};
use crate::env::{Env, Flags};
use crate::format::{Format, Wide};
use crate::word::{Narrow, Word};

impl<F: Format> Decimal<F> {
    /// Compares by value; `None` if either is a NaN. Only a signaling NaN raises invalid, as for `==` in C.
    ///
    /// ```
    /// # use {core::cmp::Ordering, decrt_core::{Context, Decimal64}};
    /// let (x, y): (Decimal64, Decimal64) = ("1.0".parse().unwrap(), "1.00".parse().unwrap());
    /// assert_eq!(x.compare(y, &mut Context::default()), Some(Ordering::Equal));
    /// assert_eq!(x.total_cmp(y), Ordering::Greater);
    /// ```
    #[inline(always)]
    pub fn compare(self, other: Self, env: &mut impl Env) -> Option<Ordering> {
        self.compare_with(other, Self::SIGNALING_NAN, env)
    }

    /// Compares by value; `None` if either is a NaN. Any NaN raises invalid, as for `<` in C.
    #[inline(always)]
    pub fn compare_signaling(self, other: Self, env: &mut impl Env) -> Option<Ordering> {
        self.compare_with(other, Self::NAN, env)
    }

    #[inline(always)]
    fn compare_with(self, other: Self, invalid_kind: u8, env: &mut impl Env) -> Option<Ordering> {
        if self.is_short_like(other) {
            let (x, y) = (self.small_fields(), other.small_fields());
            return Some(compare_signed(x.coefficient, x.negative, y.coefficient, y.negative));
        }
        match (self.ordinary(), other.ordinary()) {
            (Some(x), Some(y)) => Some(compare_finite::<F>(x, y)),
            _ => self.compare_general(other, invalid_kind, env),
        }
    }

    #[cold]
    #[inline(never)]
    fn compare_general(self, other: Self, invalid_kind: u8, env: &mut impl Env) -> Option<Ordering> {
        if self.starts_with(invalid_kind) || other.starts_with(invalid_kind) {
            env.raise(Flags::INVALID);
        }
        (!self.is_nan() && !other.is_nan()).then(|| self.compare_numbers(other))
    }

    /// Compares two that are not NaNs.
    pub(crate) fn compare_numbers(self, other: Self) -> Ordering {
        let side = |x: Self| i8::from(!x.is_finite()) * if x.is_sign_negative() { -1 } else { 1 };
        match (self.finite(), other.finite()) {
            (Some(x), Some(y)) => compare_finite::<F>(x, y),
            _ => side(self).cmp(&side(other)),
        }
    }

    /// The total order: by sign, then magnitude, then exponent, with signaling and then quiet NaNs beyond the
    /// infinities, by payload.
    pub fn total_cmp(self, other: Self) -> Ordering {
        let nan_rank = |x: Self| x.payload().map(|payload| (!x.is_signaling(), payload));
        let exponent = |x: Self| x.finite().map(|x| x.exponent);
        let by_magnitude = match (nan_rank(self), nan_rank(other)) {
            (None, None) => self.abs().compare_numbers(other.abs()).then(exponent(self).cmp(&exponent(other))),
            (x, y) => x.cmp(&y),
        };
        let by_sign = other.is_sign_negative().cmp(&self.is_sign_negative());
        by_sign.then(if self.is_sign_negative() { by_magnitude.reverse() } else { by_magnitude })
    }
}

/// Aligns the two in a wide word. A gap of the format's digits already decides, so a wider one is cut to that.
#[inline(always)]
fn compare_finite<F: Format>(x: Finite<F::Bits>, y: Finite<F::Bits>) -> Ordering {
    let gap = x.exponent - y.exponent;
    let swap = gap < 0;
    let (upper, lower) =
        (F::Bits::select(swap, y.coefficient, x.coefficient), F::Bits::select(swap, x.coefficient, y.coefficient));
    let upper = upper.mul_wide(F::Bits::pow10(gap.unsigned_abs().min(F::DIGITS)));
    // Swapping the operands and negating both leaves the order as it was.
    let (upper_negative, lower_negative) =
        core::hint::select_unpredictable(swap, (!y.negative, !x.negative), (x.negative, y.negative));
    compare_signed::<Wide<F>>(upper, upper_negative, lower.cast(), lower_negative)
}

/// Compares two magnitudes with their signs. Both leave the word's top two bits free.
#[inline(always)]
fn compare_signed<W: Word>(x: W, x_negative: bool, y: W, y_negative: bool) -> Ordering {
    let offset = W::ONE << (W::BITS - 1);
    (x.negate_if(x_negative) ^ offset).cmp(&(y.negate_if(y_negative) ^ offset))
}
