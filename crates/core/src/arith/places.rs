//! Rounding to a number of decimal places: of a number, of an exact product and of an exact quotient.
//!
//! Each result is what `quantize` would make of the exact value, so it is rounded once. It is invalid if it takes more
//! digits than the format has, or if the format has no such exponent.

use core::hint::cold_path;

use super::mul::product;
use crate::bid::{Decimal, Finite};
use crate::env::{Context, Env, Flags};
use crate::format::{Format, Wide};
use crate::round::{Tail, split, split_any, split_short};
use crate::word::{Narrow, Word};

impl<F: Format> Decimal<F> {
    /// The number with exactly so many decimals. `places` may be negative.
    ///
    /// ```
    /// use decrt_core::{Context, Rounding, dec64};
    ///
    /// let commercial = &mut Context::new(Rounding::TiesToAway);
    /// assert_eq!(dec64!(2.665).round(2, commercial).to_string(), "2.67");
    /// assert_eq!(dec64!(7).round(2, commercial).to_string(), "7.00");
    /// assert_eq!(dec64!(1250).round(-2, commercial), dec64!(1300));
    /// ```
    #[inline(always)]
    pub fn round(self, places: i32, env: &mut impl Env) -> Self {
        let short = self.small().and_then(|x| Self::to_places_short(in_one_word(x)?, places, env));
        short.unwrap_or_else(|| self.round_general(places, env))
    }

    /// The exact product, rounded once to so many decimals. Rounding `self * other` would round twice.
    #[doc = example!(d("6432.1231").mul_round(d("27.80634671"), 2, env) => "178853.85")]
    #[inline(always)]
    pub fn mul_round(self, other: Self, places: i32, env: &mut impl Env) -> Self {
        let short = self.small().zip(other.small()).and_then(|(x, y)| {
            let exact = product(in_one_word(x)?, in_one_word(y)?);
            Self::to_places_short(in_one_word(exact)?, places, env)
        });
        short.unwrap_or_else(|| self.mul_round_ordinary(other, places, env))
    }

    /// The exact quotient, rounded once to so many decimals. A division by zero raises that flag and invalid, since an
    /// infinity has no decimals.
    #[doc = example!(d("100").div_round(d("3"), 2, env) => "33.33")]
    #[inline(always)]
    pub fn div_round(self, other: Self, places: i32, env: &mut impl Env) -> Self {
        self.div_round_ordinary(other, places, env).unwrap_or_else(|| self.div_round_general(other, places, env))
    }

    /// The multiple of `step` that the rounding mode leads to, with as many decimals as `step`. A tie goes to an
    /// even count of steps by default. The sign of `step` is ignored, and a step of zero is invalid.
    #[doc = example!(d("1.23").round_to_step(d("0.05"), env) => "1.25")]
    pub fn round_to_step(self, step: Self, env: &mut impl Env) -> Self {
        let Some(step) = step.abs().finite().filter(|step| !step.is_zero() && self.is_finite()) else {
            return Self::propagate_nan([self, step], env).unwrap_or_else(|| Self::invalid(env));
        };
        let mut counting = Context::new(env.rounding());
        let count = self.div_round(Self::pack(step), 0, &mut counting).finite();
        match count.map(|count| product(count, step)).filter(|x| x.coefficient < Wide::<F>::pow10(F::DIGITS)) {
            Some(multiple) => {
                env.raise(counting.flags);
                Self::pack(multiple.cast())
            }
            None => Self::invalid(env),
        }
    }

    /// Pads and cuts in one word, so that no branch depends on which of the two it takes.
    #[inline(always)]
    fn to_places_short(x: Finite<u64>, places: i32, env: &mut impl Env) -> Option<Self> {
        let exponent = Self::exponent_of(places)?;
        let (padding, cut) = apart(x.exponent - exponent);
        (padding + cut < u64::MAX_POW10).then_some(())?;
        let padded = x.coefficient.checked_mul(u64::pow10(padding)).filter(|&padded| padded >> 61 == 0)?;
        let (kept, tail) = split_short(padded, cut);
        Self::finish(x.with(kept, exponent), tail, env)
    }

    #[inline(never)]
    fn round_general(self, places: i32, env: &mut impl Env) -> Self {
        match self.finite() {
            Some(x) => Self::to_places(x, places, env),
            None => Self::propagate_nan([self], env).unwrap_or_else(|| Self::invalid(env)),
        }
    }

    /// An amount times a long rate: the product needs a wide word, and loses digits.
    #[inline(never)]
    fn mul_round_ordinary(self, other: Self, places: i32, env: &mut impl Env) -> Self {
        if let (Some(x), Some(y), Some(exponent)) = (self.ordinary(), other.ordinary(), Self::exponent_of(places)) {
            let exact = product(x, y);
            let cut = (exponent - exact.exponent) as u32;
            let rounded = if cut < F::Bits::MAX_POW10 && exact.coefficient < Wide::<F>::pow10(F::DIGITS + cut) {
                let (kept, tail) = split::<F::Bits>(exact.coefficient, cut);
                Self::finish(exact.with(kept, exponent), tail, env)
            } else if (F::DIGITS + 1..=2 * F::DIGITS).contains(&cut) {
                let (high, last) = split::<F::Bits>(exact.coefficient, F::DIGITS);
                let (kept, tail) = split_short(high, cut - F::DIGITS);
                Self::finish(exact.with(kept, exponent), tail.or_sticky(!last.is_zero()), env)
            } else {
                None
            };
            if let Some(rounded) = rounded {
                return rounded;
            }
        }
        self.mul_round_general(other, places, env)
    }

    #[doc(hidden)]
    #[cold]
    #[inline(never)]
    pub fn mul_round_general(self, other: Self, places: i32, env: &mut impl Env) -> Self {
        match self.finite().zip(other.finite()) {
            Some((x, y)) => Self::to_places(product(x, y), places, env),
            None => Self::propagate_nan([self, other], env).unwrap_or_else(|| Self::invalid(env)),
        }
    }

    /// One machine division, which goes only as far as the places asked.
    #[inline(always)]
    fn div_round_ordinary(self, other: Self, places: i32, env: &mut impl Env) -> Option<Self> {
        let (x, y) = (in_one_word(self.ordinary()?)?, in_one_word(other.ordinary()?)?);
        let exponent = Self::exponent_of(places)?;
        let (up, down) = apart(x.exponent - y.exponent - exponent);
        (up + down <= u64::MAX_POW10).then_some(())?;
        let dividend = x.coefficient.mul_wide(u64::pow10(up));
        let divisor = y.coefficient.checked_mul(u64::pow10(down))?;
        // Twice the divisor must fit a word, and so must the quotient rounded up.
        (!divisor.top_bit() && dividend >> 63 < divisor.into()).then_some(())?;
        let (quotient, remainder) = u64::div_wide(dividend, divisor);
        let quotient = Finite { negative: x.negative != y.negative, coefficient: quotient, exponent };
        Self::finish(quotient, Tail::new(remainder, divisor), env)
    }

    #[doc(hidden)]
    #[inline(never)]
    pub fn div_round_general(self, other: Self, places: i32, env: &mut impl Env) -> Self {
        if let Some(nan) = Self::propagate_nan([self, other], env) {
            return nan;
        }
        let rounded = self.finite().and_then(|x| {
            if other.is_zero() {
                env.raise(if x.is_zero() { Flags::NONE } else { Flags::DIVISION_BY_ZERO });
                return None;
            }
            let exponent = Self::exponent_of(places)?;
            let (coefficient, tail) = match other.finite() {
                Some(y) if !x.is_zero() => {
                    scaled_quotient::<F>(x.coefficient, y.coefficient, x.exponent - y.exponent - exponent)?
                }
                _ => (F::Bits::ZERO, Tail::ZERO),
            };
            Self::finish(Finite { negative: x.negative != other.is_sign_negative(), coefficient, exponent }, tail, env)
        });
        rounded.unwrap_or_else(|| Self::invalid(env))
    }

    /// The general path, for an exact value of any length.
    fn to_places<W: Word>(x: Finite<W>, places: i32, env: &mut impl Env) -> Self {
        let rounded = Self::exponent_of(places).and_then(|exponent| {
            let (padding, cut) = apart(x.exponent - exponent);
            let (kept, tail) = match padding {
                0 => split_any(x.coefficient, cut),
                _ if x.is_zero() => (W::ZERO, Tail::ZERO),
                _ if x.coefficient.digits() + padding <= F::DIGITS => (x.pad(padding).coefficient, Tail::ZERO),
                _ => return None,
            };
            Self::finish(x.with(kept, exponent), tail, env)
        });
        rounded.unwrap_or_else(|| Self::invalid(env))
    }

    /// Rounds a value that is cut to its places. If the format cannot hold the result, no flag is raised.
    #[inline(always)]
    fn finish<W: Word>(x: Finite<W>, tail: Tail<W>, env: &mut impl Env) -> Option<Self> {
        let rounded = x.with(tail.round(x.coefficient, x.negative, env.rounding()), x.exponent);
        let is_below = |limit: F::Bits| W::BITS < F::Bits::BITS || rounded.coefficient < limit.cast();
        let packed = if is_below(Self::small_limit()) {
            Self::pack_small(rounded.cast())
        } else {
            cold_path();
            is_below(Self::coefficient_limit()).then(|| Self::pack(rounded.cast()))?
        };
        env.raise_inexact_if(!tail.is_zero());
        Some(packed)
    }

    /// The exponent of a number with so many decimals, if the format has it.
    #[inline(always)]
    pub(crate) fn exponent_of(places: i32) -> Option<i32> {
        Some(places.wrapping_neg()).filter(|&exponent| Self::holds_exponent(exponent))
    }
}

#[inline(always)]
fn in_one_word<W: Word>(x: Finite<W>) -> Option<Finite<u64>> {
    (x.coefficient.low_u128() >> 64 == 0).then(|| x.cast())
}

/// How far a number lies above zero, and how far below.
#[inline(always)]
fn apart(n: i32) -> (u32, u32) {
    let above = n & !(n >> 31);
    (above as u32, (above - n) as u32)
}

/// `x × 10^power / y` and what is left, unless that is surely too long for the format. Neither is zero.
fn scaled_quotient<F: Format>(x: F::Bits, y: F::Bits, power: i32) -> Option<(F::Bits, Tail<F::Bits>)> {
    // The quotient lies between a tenth of ten to this power, and ten times that power.
    let magnitude = x.digits() as i32 + power - y.digits() as i32;
    if magnitude < -1 {
        return Some((F::Bits::ZERO, Tail::sticky(true)));
    }
    (magnitude <= F::DIGITS as i32).then_some(())?;
    let (up, down) = apart(power);
    let divisor = y * F::Bits::pow10(down);
    let (quotient, remainder) = F::Bits::div_wide(x.cast::<Wide<F>>() * Wide::<F>::pow10(up), divisor);
    Some((quotient, Tail::new(remainder, divisor)))
}
