//! The one place that rounds, overflows, underflows and clamps (IEEE 754-2019, 4.3, 7.4 and 7.5).

use core::hint::cold_path;

use crate::bid::{Decimal, Finite};
use crate::env::{Env, Flags, Rounding};
use crate::format::{Format, Wide};
use crate::word::{Narrow, Word};

/// What lies beyond a coefficient's last digit, as the fraction `size / (2 × half)` of a unit there.
///
/// Rounding asks only whether that is zero, and how it compares with one half.
#[derive(Clone, Copy, Debug)]
pub struct Tail<W> {
    size: W,
    half: W,
}

impl<W: Word> Tail<W> {
    /// Nothing: the coefficient is exact.
    pub const ZERO: Self = Self { size: W::ZERO, half: W::ONE };

    /// The fraction `remainder / divisor`. Twice the divisor must fit.
    #[inline(always)]
    pub fn new(remainder: W, divisor: W) -> Self {
        Self { size: remainder + remainder, half: divisor }
    }

    /// Less than half if `inexact`, or else nothing. It also serves for any tail that stands behind a
    /// digit which will itself be rounded off.
    #[inline(always)]
    pub fn sticky(inexact: bool) -> Self {
        Self { size: W::of(inexact.into()), half: W::of(2) }
    }

    /// This tail and, if `inexact`, a trifle more. Its divisor must be even.
    #[inline(always)]
    pub fn or_sticky(self, inexact: bool) -> Self {
        Self { size: self.size | W::of(inexact.into()), ..self }
    }

    /// Whether there is nothing to round off.
    #[inline(always)]
    pub fn is_zero(self) -> bool {
        self.size == W::ZERO
    }

    /// `kept`, or one more if this tail rounds it up.
    #[inline(always)]
    pub fn round<K: Word>(self, kept: K, negative: bool, rounding: Rounding) -> K {
        kept + K::of(self.rounds_up(kept, negative, rounding).into())
    }

    /// As [`Self::round`], for a binary significand. There it is an odd last digit that is safe to round again.
    #[inline(always)]
    pub(crate) fn round_binary<K: Word>(self, kept: K, negative: bool, rounding: Rounding) -> K {
        if rounding == Rounding::ZeroFiveUp {
            cold_path();
            return kept | K::of((!self.is_zero()).into());
        }
        self.round(kept, negative, rounding)
    }

    /// Every rounding mode ends in one comparison.
    #[inline(always)]
    pub(crate) fn rounds_up<K: Word>(self, kept: K, negative: bool, rounding: Rounding) -> bool {
        let (size, threshold) = if rounding.is_usual() {
            (self.size + ((kept.low_u64() | u64::from(rounding.away_bit())) & 1).cast(), self.half)
        } else {
            cold_path();
            match rounding {
                Rounding::TiesToZero => (self.size, self.half),
                Rounding::ZeroFiveUp => (self.size, W::select(is_multiple_of_five(kept), W::ZERO, !W::ZERO)),
                _ => (self.size, W::select(rounds_outward(rounding, negative), W::ZERO, !W::ZERO)),
            }
        };
        size > threshold
    }
}

/// Whether a directed rounding leads away from zero.
#[inline(always)]
fn rounds_outward(rounding: Rounding, negative: bool) -> bool {
    rounding == Rounding::AwayFromZero
        || rounding == if negative { Rounding::TowardNegative } else { Rounding::TowardPositive }
}

/// 2^32 leaves 1 when divided by 5, so the sum of a number's 32-bit pieces leaves what the number does.
#[inline(always)]
fn is_multiple_of_five<W: Word>(n: W) -> bool {
    (0..W::BITS / 32).map(|piece| (n >> (32 * piece)).low_u64() & 0xffff_ffff).sum::<u64>() % 5 == 0
}

/// Cuts the last `count` digits off a number, by multiplication. [`Narrow::div_pow10`] states the limits.
#[inline(always)]
pub fn split<W: Narrow>(n: W::Wide, count: u32) -> (W, Tail<W>) {
    let (kept, remainder) = W::div_pow10(n, count);
    (kept, Tail::new(remainder, W::reciprocal(count).divisor))
}

/// As [`split`], for a number that leaves the narrow word's top three bits free. It takes one multiplication.
#[inline(always)]
pub(crate) fn split_short<W: Narrow>(n: W, count: u32) -> (W, Tail<W>) {
    let point = W::binary_point(count);
    let (kept, size) = point.split(point.scale(n));
    (kept, Tail { size, half: point.half })
}

/// Cuts any number of digits off any number.
pub fn split_any<W: Word>(n: W, count: u32) -> (W, Tail<W>) {
    if count >= W::MAX_POW10 {
        // Twice such a power may not fit, so the last three digits go first, as a sticky bit.
        if count > W::MAX_POW10 + 1 {
            return (W::ZERO, Tail::sticky(n != W::ZERO));
        }
        let (rest, last) = n.div_rem(W::of(1000));
        let (kept, tail) = split_any(rest, count - 3);
        return (kept, tail.or_sticky(last != W::ZERO));
    }
    let (kept, remainder) = n.div_rem(W::pow10(count));
    (kept, Tail::new(remainder, W::pow10(count)))
}

/// An integer with its last digits rounded off, ties to even, and how that went.
pub struct Shortened<W> {
    /// What is left, less one more digit if it carried.
    pub rounded: W,
    /// Whether rounding up made it longer than was asked.
    pub carried: bool,
    /// If it changed: whether that was at a tie, and whether it went up.
    pub change: Option<(bool, bool)>,
}

/// Rounds `count` digits off a number, so that it has `length`.
pub fn shorten<W: Word>(n: W, count: u32, length: u32) -> Shortened<W> {
    let (kept, tail) = split_any(n, count);
    let round = |rounding| tail.round(kept, false, rounding);
    let (rounded, is_tie) = (round(Rounding::TiesToEven), round(Rounding::TiesToAway) != round(Rounding::TiesToZero));
    let carried = rounded != kept && rounded.digits() > length;
    let change = (!tail.is_zero()).then_some((is_tie, rounded != kept));
    Shortened { rounded: if carried { rounded.div_rem(W::of(10)).0 } else { rounded }, carried, change }
}

/// The general path: rounds `value` and its tail to format `F`, whatever the length and the exponent.
///
/// An exact result keeps `value.exponent` as nearly as it can, so callers pass the preferred one. With a tail,
/// the coefficient must have at least the format's digits. `W` must be no narrower than the format.
#[inline(never)]
pub fn round<F: Format, W: Word>(value: Finite<W>, tail: Tail<W>, env: &mut impl Env) -> Decimal<F> {
    if value.is_zero() {
        return Decimal::pack(value.with(F::Bits::ZERO, value.exponent.clamp(F::MIN_EXPONENT, F::MAX_EXPONENT)));
    }
    let length = value.coefficient.digits() as i32;
    debug_assert!(tail.is_zero() || length >= F::DIGITS as i32);
    let excess = (length - F::DIGITS as i32).max(F::MIN_EXPONENT - value.exponent).max(0);
    let (kept, tail) = match excess {
        0 => (value.coefficient, tail),
        _ => {
            let (kept, cut) = split_any(value.coefficient, excess as u32);
            (kept, cut.or_sticky(!tail.is_zero()))
        }
    };
    let rounded = tail.round(kept, value.negative, env.rounding());
    let mut result = carry::<F>(value.with(rounded.cast(), value.exponent + excess));
    if result.exponent > F::MAX_EXPONENT {
        let surplus = (result.exponent - F::MAX_EXPONENT) as u32;
        if result.coefficient.digits() + surplus > F::DIGITS {
            return overflow(value.negative, env);
        }
        result = result.pad(surplus);
    }
    if !tail.is_zero() {
        env.raise(if Decimal::<F>::is_tiny(value) { Flags::UNDERFLOW | Flags::INEXACT } else { Flags::INEXACT });
    }
    Decimal::pack(result)
}

/// The fast path: as [`round`] for an exact value, with no branch that depends on its digits.
///
/// It may have up to `wide_digits`.
#[inline(always)]
pub fn round_wide<F: Format>(value: Finite<Wide<F>>, env: &mut impl Env) -> Decimal<F> {
    let excess = value.coefficient.digits().saturating_sub(F::DIGITS);
    let exponent = value.exponent + excess as i32;
    if Wide::<F>::BITS == u64::BITS {
        let (kept, tail) = split_short(value.coefficient.low_u64(), excess);
        return round_cut(value.with(kept.cast(), exponent), tail, env);
    }
    let (kept, tail) = split::<F::Bits>(value.coefficient, excess);
    round_cut(value.with(kept, exponent), tail, env)
}

/// The most digits that [`round_wide`] takes: 18, 34 and 71.
pub(crate) const fn wide_digits<F: Format>() -> u32 {
    if Wide::<F>::BITS == u64::BITS { u64::MAX_POW10 - 1 } else { F::DIGITS + F::Bits::MAX_POW10 - 1 }
}

/// As [`round`] for a value that is already cut to the format's digits.
#[inline(always)]
pub(crate) fn round_cut<F: Format, W: Word>(value: Finite<F::Bits>, tail: Tail<W>, env: &mut impl Env) -> Decimal<F> {
    if leaves_room_for_carry::<F>(value.exponent) {
        if env.rounding() == Rounding::TiesToEven {
            return round_in_range(value, tail, Rounding::TiesToEven, env);
        }
        cold_path();
        if env.rounding() == Rounding::TiesToAway {
            return round_in_range(value, tail, Rounding::TiesToAway, env);
        }
    }
    round_cut_otherwise(value.negative, value.coefficient, value.exponent, tail.size, tail.half, env)
}

/// Takes its operands in registers, so that the fast path can leave by a jump and needs no stack frame.
#[cold]
#[inline(never)]
fn round_cut_otherwise<F: Format, W: Word>(
    negative: bool,
    coefficient: F::Bits,
    exponent: i32,
    size: W,
    half: W,
    env: &mut impl Env,
) -> Decimal<F> {
    let (value, tail) = (Finite { negative, coefficient, exponent }, Tail { size, half });
    match leaves_room_for_carry::<F>(exponent) {
        true => round_in_range(value, tail, env.rounding(), env),
        false => round(value.cast(), tail, env),
    }
}

#[inline(always)]
fn leaves_room_for_carry<F: Format>(exponent: i32) -> bool {
    (F::MIN_EXPONENT..F::MAX_EXPONENT).contains(&exponent)
}

#[inline(always)]
fn round_in_range<F: Format, W: Word>(
    value: Finite<F::Bits>,
    tail: Tail<W>,
    rounding: Rounding,
    env: &mut impl Env,
) -> Decimal<F> {
    env.raise_inexact_if(!tail.is_zero());
    Decimal::pack(carry::<F>(value.with(tail.round(value.coefficient, value.negative, rounding), value.exponent)))
}

/// Shortens the one coefficient that rounding up makes too long.
#[inline(always)]
fn carry<F: Format>(value: Finite<F::Bits>) -> Finite<F::Bits> {
    if value.coefficient == Decimal::<F>::coefficient_limit() {
        cold_path();
        return value.with(F::Bits::pow10(F::DIGITS - 1), value.exponent + 1);
    }
    value
}

/// Whether a result too large for its format becomes an infinity, and not the largest finite number.
pub(crate) fn overflows_to_infinity(rounding: Rounding, negative: bool) -> bool {
    matches!(rounding, Rounding::TiesToEven | Rounding::TiesToAway | Rounding::TiesToZero)
        || rounds_outward(rounding, negative)
}

/// The result of an operation whose rounded value is too large.
#[cold]
pub(crate) fn overflow<F: Format>(negative: bool, env: &mut impl Env) -> Decimal<F> {
    env.raise(Flags::OVERFLOW | Flags::INEXACT);
    let infinite = overflows_to_infinity(env.rounding(), negative);
    if infinite { Decimal::infinity() } else { Decimal::max_value() }.with_sign(negative)
}

/// Moves an exact value's exponent up toward `preferred`, as far as its trailing zeros allow (IEEE 754-2019, 5.2).
#[inline]
pub fn prefer<W: Narrow>(value: Finite<W>, preferred: i32) -> Finite<W> {
    let (coefficient, count) = value.coefficient.strip_zeros((preferred - value.exponent).max(0) as u32);
    value.with(coefficient, value.exponent + count as i32)
}

/// An exact quotient or root, as near its preferred exponent as it can be. The work is out of line, and takes its
/// operands in registers.
#[inline(always)]
pub(crate) fn exact_result<F: Format>(value: Finite<F::Bits>, preferred: i32, env: &mut impl Env) -> Decimal<F> {
    #[inline(never)]
    fn finish<F: Format>(
        negative: bool,
        coefficient: F::Bits,
        exponent: i32,
        preferred: i32,
        env: &mut impl Env,
    ) -> Decimal<F> {
        // The zeros come from scaling the operand, so there are mostly as many as there are factors of two.
        let (value, likely) = (Finite { negative, coefficient, exponent }, coefficient.trailing_zeros());
        let count = likely.min((preferred - exponent).max(0) as u32);
        let stripped = match coefficient.div_pow10_exactly(count) {
            (rest, true) => value.with(rest, exponent + count as i32),
            _ => prefer(value, preferred),
        };
        round_cut(stripped, Tail::<F::Bits>::ZERO, env)
    }
    finish(value.negative, value.coefficient, value.exponent, preferred, env)
}
