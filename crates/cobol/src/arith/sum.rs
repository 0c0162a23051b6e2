//! Sums, differences and comparison.

use core::cmp::Ordering;
use core::hint::select_unpredictable;

use decrt_core::Rounding;
use decrt_core::bid::Finite;
use decrt_core::word::{U256, Word};

use crate::receiver::Unrounded;
use crate::{MAX_DIGITS, Number, Receiver, Result};

/// `x + y`.
#[inline(always)]
pub fn add(x: Number, y: Number, to: Receiver) -> Result {
    match short_sum(x, y, to.rounding()) {
        Some(sum) => to.store_short(sum.into()),
        None => add_wide(x.cast(), y.cast(), to),
    }
}

/// `x - y`.
pub fn subtract(x: Number, y: Number, to: Receiver) -> Result {
    add(x, negate(y), to)
}

/// Compares by value: 1.0 equals 1.00, and -0 equals 0.
pub fn compare(x: Number, y: Number) -> Ordering {
    fn side<W: Word>(difference: Finite<W>) -> Ordering {
        let magnitude = difference.coefficient.cmp(&W::ZERO);
        if difference.negative { magnitude.reverse() } else { magnitude }
    }
    let (y, rounding) = (negate(y), Rounding::default());
    short_sum(x, y, rounding).map_or_else(|| side(wide_sum(x.cast(), y.cast(), rounding).value), side)
}

/// `x + y`, for coefficients of up to 76 digits.
#[inline(never)]
pub(super) fn add_wide(x: Finite<U256>, y: Finite<U256>, to: Receiver) -> Result {
    let sum = wide_sum(x, y, to.rounding());
    to.store(sum)
}

fn negate(x: Number) -> Number {
    Number { negative: !x.negative, ..x }
}

/// The one with the greater exponent, the other, and the distance between their exponents.
fn by_exponent<W>(x: Finite<W>, y: Finite<W>) -> (Finite<W>, Finite<W>, u32) {
    let gap = x.exponent.abs_diff(y.exponent);
    if x.exponent >= y.exponent { (x, y, gap) } else { (y, x, gap) }
}

/// The exact sum, if both terms have at most 38 digits once they are aligned.
#[inline(always)]
pub(crate) fn short_sum(x: Number, y: Number, rounding: Rounding) -> Option<Number> {
    let (upper, lower, gap) = by_exponent(x, y);
    let fits = upper.coefficient < u128::pow10(MAX_DIGITS.checked_sub(gap)?);
    if fits { Some(aligned_sum(upper.pad(gap), lower, rounding)) } else { None }
}

/// The terms are below `10^77` and `10^76` once they are aligned, and their sum is below `2^256`.
fn wide_sum(x: Finite<U256>, y: Finite<U256>, rounding: Rounding) -> Unrounded<U256> {
    let (upper, lower, gap) = by_exponent(x, y);
    let room = U256::MAX_POW10 - upper.coefficient.digits();
    if upper.is_zero() || gap <= room {
        return aligned_sum(upper.pad(gap.min(room)), lower, rounding).into();
    }
    // The upper term fills the word, so the digits of the lower that do not reach it matter only as a trifle.
    let upper = upper.pad(room);
    let (reaching, rest) = lower.coefficient.div_rem(U256::pow10((gap - room).min(U256::MAX_POW10)));
    let inexact = rest != U256::ZERO;
    let borrow = U256::of((inexact && upper.negative != lower.negative).into());
    Unrounded { value: aligned_sum(upper, lower.with(reaching + borrow, upper.exponent), rounding), inexact }
}

/// The sum of two coefficients, at the exponent of the second.
fn aligned_sum<W: Word>(x: Finite<W>, y: Finite<W>, rounding: Rounding) -> Finite<W> {
    let opposite = x.negative != y.negative;
    let reversed = opposite & (x.coefficient < y.coefficient);
    let coefficient = x.coefficient.wrapping_add(y.coefficient.negate_if(opposite)).negate_if(reversed);
    // IEEE 754-2019, 6.3.
    let cancelled = opposite & (coefficient == W::ZERO);
    let negative = select_unpredictable(cancelled, rounding == Rounding::TowardNegative, x.negative != reversed);
    Finite { negative, coefficient, exponent: y.exponent }
}
