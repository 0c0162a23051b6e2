//! Remainders. They are always exact, and the preferred exponent is the lesser of the operands'.

use crate::bid::{Decimal, Finite};
use crate::env::{Env, Rounding};
use crate::format::Format;
use crate::round::Tail;
use crate::word::{Narrow, Word};

impl<F: Format> Decimal<F> {
    /// What is left after the quotient is truncated: Rust's `%` and C's `fmod`. It has the sign of `self`.
    ///
    /// ```
    /// # use decrt_core::{Context, Decimal64};
    /// let (x, y): (Decimal64, Decimal64) = ("5E200".parse().unwrap(), "1.3".parse().unwrap());
    /// assert_eq!(x.rem(y, &mut Context::default()).to_string(), "0.8");
    /// assert_eq!(x.remainder(y, &mut Context::default()).to_string(), "-0.5");
    /// ```
    #[inline]
    pub fn rem(self, divisor: Self, env: &mut impl Env) -> Self {
        self.remainder_after(Rounding::TowardZero, divisor, env)
    }

    /// What is left after the quotient is rounded to the nearest integer, ties to even: IEEE's remainder.
    #[doc = example!(d("10").remainder(d("6"), env) => "-2")]
    #[inline]
    pub fn remainder(self, divisor: Self, env: &mut impl Env) -> Self {
        self.remainder_after(Rounding::TiesToEven, divisor, env)
    }

    #[inline(always)]
    fn remainder_after(self, rounding: Rounding, divisor: Self, env: &mut impl Env) -> Self {
        let (x, y) = (self.small_fields(), divisor.small_fields());
        if self.is_aligned_with(divisor) && fit_words(x, y) && !y.is_zero() {
            let (dividend, divisor) = (x.coefficient.low_u64(), y.coefficient.low_u64());
            return Self::pack_small(leftover(x, dividend.div_rem(divisor), divisor, rounding).cast());
        }
        // An amount and a tick. Four places of padding leave a short coefficient within a word.
        if let Some([x, y]) = self.short_with(divisor)
            && let gap @ -4..=4 = x.exponent - y.exponent
            && !y.is_zero()
        {
            let (x, y) = (x.cast::<u64>().pad(gap.max(0) as u32), y.cast::<u64>().pad((-gap).max(0) as u32));
            let rest = leftover(x, u64::div_wide(x.coefficient.into(), y.coefficient), y.coefficient, rounding);
            return Self::pack_small(rest.cast());
        }
        match rounding {
            Rounding::TowardZero => self.remainder_ordinary::<false>(divisor, env),
            _ => self.remainder_ordinary::<true>(divisor, env),
        }
    }

    #[inline(never)]
    fn remainder_ordinary<const NEAREST: bool>(self, divisor: Self, env: &mut impl Env) -> Self {
        let rounding = if NEAREST { Rounding::TiesToEven } else { Rounding::TowardZero };
        let Some(x) = self.ordinary() else { return self.remainder_general(rounding, divisor, env) };
        let Some(y) = divisor.ordinary() else { return self.remainder_general(rounding, divisor, env) };
        let rest = match Self::WIDTH == 128 && fit_words(x, y) {
            true => when_near::<u64>(x.cast(), y.cast(), rounding).map(Finite::cast),
            false => when_near(x, y, rounding),
        };
        match rest {
            Some(rest) => Self::pack(rest),
            None => self.remainder_general(rounding, divisor, env),
        }
    }

    #[doc(hidden)]
    #[cold]
    #[inline(never)]
    pub fn remainder_general(self, rounding: Rounding, divisor: Self, env: &mut impl Env) -> Self {
        Self::propagate_nan([self, divisor], env).unwrap_or_else(|| match (self.finite(), divisor.finite()) {
            (Some(x), None) => Self::pack(x),
            (Some(x), Some(y)) if !y.is_zero() => Self::pack(remainder::<F>(x, y, rounding)),
            _ => Self::invalid(env),
        })
    }
}

fn remainder<F: Format>(x: Finite<F::Bits>, mut y: Finite<F::Bits>, rounding: Rounding) -> Finite<F::Bits> {
    if y.exponent > x.exponent {
        let gap = (y.exponent - x.exponent) as u32;
        if y.coefficient.digits() + gap > F::DIGITS + 1 {
            // The divisor is over ten times the dividend.
            return x;
        }
        y = y.pad(gap);
    }
    // Reducing by twice the divisor keeps the quotient's parity, which breaks a tie.
    let divisor = y.coefficient;
    let reduced = scale_modulo(x.coefficient, (x.exponent - y.exponent) as u32, divisor + divisor);
    leftover(x.with((), y.exponent), reduced.div_rem(divisor), divisor, rounding)
}

#[inline(always)]
fn fit_words<W: Word>(x: Finite<W>, y: Finite<W>) -> bool {
    (x.coefficient | y.coefficient).low_u128() >> 60 == 0
}

/// The remainder, if the exponents are near and the divisor is not zero. The top three bits of both must be free.
#[inline(always)]
fn when_near<W: Narrow>(x: Finite<W>, y: Finite<W>, rounding: Rounding) -> Option<Finite<W>> {
    let exponent = x.exponent.min(y.exponent);
    let padding = |term: Finite<W>| (term.exponent - exponent) as u32;
    (padding(x) + padding(y) <= W::MAX_POW10).then_some(())?;
    let dividend = x.coefficient.mul_wide(W::pow10(padding(x)));
    let divisor = y.coefficient.mul_wide(W::pow10(padding(y)));
    // Every divisor that is over twice the dividend leaves the same.
    let greatest = (W::ONE << (W::BITS - 2)).cast();
    let divisor: W = W::Wide::select(divisor < greatest, divisor, greatest).cast();
    // Only a quotient of more than a word takes a second division.
    let (high, low) = ((dividend >> W::BITS).cast::<W>(), dividend.cast::<W>());
    let high = if high < divisor {
        high
    } else {
        Some(divisor).filter(|&divisor| divisor != W::ZERO).map(|divisor| high.div_rem(divisor).1)?
    };
    let dividend = high.cast::<W::Wide>() << W::BITS | low.cast();
    Some(leftover(x.with((), exponent), W::div_wide(dividend, divisor), divisor, rounding))
}

/// What is left once a truncated quotient is rounded. `like` has the dividend's sign and the result's exponent.
#[inline(always)]
fn leftover<V, W: Word>(like: Finite<V>, (quotient, rest): (W, W), divisor: W, rounding: Rounding) -> Finite<W> {
    let passes = Tail::new(rest, divisor).rounds_up(quotient, like.negative, rounding);
    Finite {
        negative: like.negative != passes,
        coefficient: W::select(passes, divisor - rest, rest),
        exponent: like.exponent,
    }
}

/// `n × 10^power` modulo `modulus`, by repeated squaring.
pub fn scale_modulo<W: Narrow>(n: W, power: u32, modulus: W) -> W {
    // One factor is always reduced, so the quotient fits.
    let times = |a: W, b: W| W::div_wide(a.mul_wide(b), modulus).1;
    let mut result = times(n.div_rem(modulus).1, W::pow10(power % W::MAX_POW10));
    let (mut base, mut steps) = (W::pow10(W::MAX_POW10), power / W::MAX_POW10);
    while steps != 0 {
        if steps & 1 != 0 {
            result = times(result, base);
        }
        base = times(base.div_rem(modulus).1, base);
        steps >>= 1;
    }
    result
}
