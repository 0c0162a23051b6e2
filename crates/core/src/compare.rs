//! Comparison by value, and the total order (IEEE 754-2019, 5.10 and 5.11).

use core::cmp::Ordering;

use crate::bid::{Decimal, Finite};
use crate::env::{Env, Flags};
use crate::format::Format;
use crate::word::Word;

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
        self.compare_then(other, false, env, |order| order)
    }

    /// Compares by value; `None` if either is a NaN. Any NaN raises invalid, as for `<` in C.
    #[doc = example!(d("nan").compare_signaling(d("1"), env).is_none() && env.flags == Flags::INVALID)]
    #[inline(always)]
    pub fn compare_signaling(self, other: Self, env: &mut impl Env) -> Option<Ordering> {
        self.compare_then(other, true, env, |order| order)
    }

    /// Hands the order to `verdict` within each tier, so that a tier computes only what is asked.
    #[doc(hidden)]
    #[inline(always)]
    pub fn compare_then<R>(
        self,
        other: Self,
        signaling: bool,
        env: &mut impl Env,
        verdict: impl Fn(Option<Ordering>) -> R,
    ) -> R {
        self.compare_ordinary(
            other,
            |order| verdict(Some(order.into())),
            #[inline(always)]
            || verdict(self.compare_general(other, signaling, env)),
        )
    }

    /// The fast tiers, for two that are finite and canonical.
    #[doc(hidden)]
    #[inline(always)]
    pub fn compare_ordinary<R>(
        self,
        other: Self,
        verdict: impl FnOnce(Order) -> R,
        otherwise: impl FnOnce() -> R,
    ) -> R {
        if self.is_aligned_with(other) {
            let (x, y) = (self.small_fields(), other.small_fields());
            return verdict(compare_signed(x.coefficient, x.negative, y.coefficient, y.negative));
        }
        if let Some([x, y]) = self.short_with(other)
            && let Some(order) = compare_near(x, y)
        {
            return verdict(order);
        }
        let Some(x) = self.ordinary() else { return otherwise() };
        let Some(y) = other.ordinary() else { return otherwise() };
        verdict(compare_finite::<F>(x, y))
    }

    #[cold]
    #[inline(never)]
    fn compare_general(self, other: Self, signaling: bool, env: &mut impl Env) -> Option<Ordering> {
        let invalid_kind = if signaling { Self::NAN } else { Self::SIGNALING_NAN };
        if self.starts_with(invalid_kind) || other.starts_with(invalid_kind) {
            env.raise(Flags::INVALID);
        }
        (!self.is_nan() && !other.is_nan()).then(|| self.compare_numbers(other))
    }

    /// Compares two that are not NaNs.
    pub(crate) fn compare_numbers(self, other: Self) -> Ordering {
        let side = |x: Self| i8::from(!x.is_finite()) * if x.is_sign_negative() { -1 } else { 1 };
        match (self.finite(), other.finite()) {
            (Some(x), Some(y)) => compare_finite::<F>(x, y).into(),
            _ => side(self).cmp(&side(other)),
        }
    }

    /// The total order: by sign, then magnitude, then exponent, with signaling and then quiet NaNs beyond the
    /// infinities, by payload.
    #[doc = example!(d("-0").total_cmp(d("0")).is_lt())]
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

/// An order as the two facts that a processor's flags hold. The compiler makes branches of an `Ordering` that is asked
/// for both.
#[derive(Clone, Copy)]
pub struct Order {
    pub less: bool,
    pub equal: bool,
}

impl From<Order> for Ordering {
    #[inline(always)]
    fn from(Order { less, equal }: Order) -> Self {
        let unless_less = if equal { Self::Equal } else { Self::Greater };
        if less { Self::Less } else { unless_less }
    }
}

const MAX_GAP: usize = 18;

/// What brings two coefficients to the lesser exponent, for each difference of their exponents from `-MAX_GAP` on.
const SCALES: &[(i64, i64); 2 * MAX_GAP + 1] = &{
    let (mut table, mut gap) = ([(1, 1); _], 1);
    while gap <= MAX_GAP {
        table[MAX_GAP + gap].0 = 10_i64.pow(gap as u32);
        table[MAX_GAP - gap].1 = 10_i64.pow(gap as u32);
        gap += 1;
    }
    table
};

/// The order of two coefficients of one word, if their exponents are near. A product is one instruction, and needs no
/// limit.
#[inline(always)]
fn compare_near<W: Word>(x: Finite<W>, y: Finite<W>) -> Option<Order> {
    let place = (x.exponent - y.exponent + MAX_GAP as i32) as u32 as usize;
    let &(x_scale, y_scale) = SCALES.get(place).filter(|_| W::BITS <= 64)?;
    let signed = |term: Finite<W>| i128::from(term.coefficient.low_u64().negate_if(term.negative) as i64);
    let (left, right) = (signed(x) * i128::from(x_scale), signed(y) * i128::from(y_scale));
    Some(Order { less: left < right, equal: left == right })
}

/// Pads the one with the greater exponent. Once it is past every coefficient the order is settled, so it saturates.
#[inline(always)]
fn compare_finite<F: Format>(x: Finite<F::Bits>, y: Finite<F::Bits>) -> Order {
    if let Some(order) = compare_near(x, y) {
        return order;
    }
    if F::Bits::BITS <= 64 {
        core::hint::cold_path();
    }
    let (pads_y, gap) = (x.exponent < y.exponent, x.exponent.abs_diff(y.exponent).min(F::DIGITS));
    let (upper, saturating) = (F::Bits::select(pads_y, y.coefficient, x.coefficient), F::Bits::pow10(F::DIGITS - gap));
    let padded = F::Bits::select(upper < saturating, upper, saturating) * F::Bits::pow10(gap);
    let (left, right) =
        (F::Bits::select(pads_y, x.coefficient, padded), F::Bits::select(pads_y, padded, y.coefficient));
    compare_signed(left, x.negative, right, y.negative)
}

/// Compares two magnitudes with their signs. Both leave the word's top two bits free.
#[inline(always)]
fn compare_signed<W: Word>(x: W, x_negative: bool, y: W, y_negative: bool) -> Order {
    let difference = x.negate_if(x_negative).wrapping_sub(y.negate_if(y_negative));
    Order { less: difference.top_bit(), equal: difference == W::ZERO }
}
