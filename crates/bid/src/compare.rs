//! Comparisons, the total order, minimum and maximum.

use core::cmp::Ordering;
use core::ffi::c_int;

use decrt_core::word::Word;
use decrt_core::{Decimal, Extremum, Format};

use crate::env::{Nearest, Status};

// The quiet ones raise invalid for a signaling NaN, and the signaling ones for any NaN.
exports! {
    fn (x: T, y: T, flags: Status) -> c_int {
        __bid32_quiet_equal __bid64_quiet_equal __bid128_quiet_equal = holds(x, y, QUIET, EQUAL, flags);
        __bid32_quiet_greater __bid64_quiet_greater __bid128_quiet_greater = holds(x, y, QUIET, GREATER, flags);
        __bid32_quiet_greater_equal __bid64_quiet_greater_equal __bid128_quiet_greater_equal =
            holds(x, y, QUIET, GREATER | EQUAL, flags);
        __bid32_quiet_greater_unordered __bid64_quiet_greater_unordered __bid128_quiet_greater_unordered =
            holds(x, y, QUIET, GREATER | UNORDERED, flags);
        __bid32_quiet_less __bid64_quiet_less __bid128_quiet_less = holds(x, y, QUIET, LESS, flags);
        __bid32_quiet_less_equal __bid64_quiet_less_equal __bid128_quiet_less_equal =
            holds(x, y, QUIET, LESS | EQUAL, flags);
        __bid32_quiet_less_unordered __bid64_quiet_less_unordered __bid128_quiet_less_unordered =
            holds(x, y, QUIET, LESS | UNORDERED, flags);
        __bid32_quiet_not_equal __bid64_quiet_not_equal __bid128_quiet_not_equal = holds(x, y, QUIET, !EQUAL, flags);
        __bid32_quiet_not_greater __bid64_quiet_not_greater __bid128_quiet_not_greater =
            holds(x, y, QUIET, !GREATER, flags);
        __bid32_quiet_not_less __bid64_quiet_not_less __bid128_quiet_not_less = holds(x, y, QUIET, !LESS, flags);
        __bid32_quiet_ordered __bid64_quiet_ordered __bid128_quiet_ordered = holds(x, y, QUIET, !UNORDERED, flags);
        __bid32_quiet_unordered __bid64_quiet_unordered __bid128_quiet_unordered = holds(x, y, QUIET, UNORDERED, flags);
        __bid32_signaling_greater __bid64_signaling_greater __bid128_signaling_greater =
            holds(x, y, SIGNALING, GREATER, flags);
        __bid32_signaling_greater_equal __bid64_signaling_greater_equal __bid128_signaling_greater_equal =
            holds(x, y, SIGNALING, GREATER | EQUAL, flags);
        __bid32_signaling_greater_unordered __bid64_signaling_greater_unordered __bid128_signaling_greater_unordered =
            holds(x, y, SIGNALING, GREATER | UNORDERED, flags);
        __bid32_signaling_less __bid64_signaling_less __bid128_signaling_less = holds(x, y, SIGNALING, LESS, flags);
        __bid32_signaling_less_equal __bid64_signaling_less_equal __bid128_signaling_less_equal =
            holds(x, y, SIGNALING, LESS | EQUAL, flags);
        __bid32_signaling_less_unordered __bid64_signaling_less_unordered __bid128_signaling_less_unordered =
            holds(x, y, SIGNALING, LESS | UNORDERED, flags);
        __bid32_signaling_not_greater __bid64_signaling_not_greater __bid128_signaling_not_greater =
            holds(x, y, SIGNALING, !GREATER, flags);
        __bid32_signaling_not_less __bid64_signaling_not_less __bid128_signaling_not_less =
            holds(x, y, SIGNALING, !LESS, flags);
    }
}

exports! {
    fn (x: T, y: T) -> c_int {
        /// Whether `x` comes no later than `y` in the total order.
        __bid32_totalOrder __bid64_totalOrder __bid128_totalOrder = x.total_cmp(y).is_le();
        /// `totalOrder` of the absolute values.
        __bid32_totalOrderMag __bid64_totalOrderMag __bid128_totalOrderMag = x.abs().total_cmp(y.abs()).is_le();
    }
    fn (x: T, y: T, flags: Status) -> T {
        /// The lesser. In all four, a number wins over a quiet NaN.
        __bid32_minnum __bid64_minnum __bid128_minnum = extremum(x, y, LEAST, flags);
        /// The greater.
        __bid32_maxnum __bid64_maxnum __bid128_maxnum = extremum(x, y, GREATEST, flags);
        /// The one nearer to zero.
        __bid32_minnum_mag __bid64_minnum_mag __bid128_minnum_mag = by_magnitude(x, y, LEAST, flags);
        /// The one further from zero.
        __bid32_maxnum_mag __bid64_maxnum_mag __bid128_maxnum_mag = by_magnitude(x, y, GREATEST, flags);
    }
}

const QUIET: bool = false;
const SIGNALING: bool = true;

const LESS: u8 = 1;
const EQUAL: u8 = 2;
const GREATER: u8 = 4;
const UNORDERED: u8 = 8;

/// Whether the two stand in one of a set of relations.
#[inline]
fn holds<F: Format>(x: Decimal<F>, y: Decimal<F>, signaling: bool, relations: u8, flags: Status) -> bool {
    let has = |relation| relations & relation != 0;
    let test = |order: Ordering| has(LESS) & order.is_lt() | has(EQUAL) & order.is_eq() | has(GREATER) & order.is_gt();
    x.compare_then(y, signaling, flags.env(), |order| order.map_or(has(UNORDERED), test))
}

const LEAST: Ordering = Ordering::Less;
const GREATEST: Ordering = Ordering::Greater;

#[inline(always)]
fn extremum<F: Format>(x: Decimal<F>, y: Decimal<F>, wanted: Ordering, flags: Status) -> Decimal<F> {
    match x.compare_ordinary(y, |order| (pick(order.less == wanted.is_lt(), x, y), order.equal), || (x, true)) {
        (winner, false) => winner,
        _ => extremum_general(x, y, wanted, flags.env()),
    }
}

/// IEEE 754-2008 lets either of two equal numbers win. Intel's choice is `y`, but in decimal128 it is `x` among zeros,
/// and otherwise the one that the total order would not take.
#[cold]
#[inline(never)]
fn extremum_general<F: Format>(x: Decimal<F>, y: Decimal<F>, wanted: Ordering, env: &mut Nearest) -> Decimal<F> {
    match x.compare(y, env) {
        None => among_nans(x, y, env),
        Some(Ordering::Equal) if F::DIGITS == 34 => pick(x.is_zero() || x.total_cmp(y) != wanted, x, y).canonical(),
        Some(order) => pick(order == wanted, x, y).canonical(),
    }
}

/// Of two equal magnitudes, Intel takes `y` for the lesser if that is below zero, and otherwise `x`.
fn by_magnitude<F: Format>(x: Decimal<F>, y: Decimal<F>, wanted: Ordering, flags: Status) -> Decimal<F> {
    let env = flags.env();
    let tie = || if y.is_sign_negative() && !y.is_zero() { Ordering::Greater } else { Ordering::Less };
    match x.abs().compare(y.abs(), env) {
        None => among_nans(x, y, env),
        Some(order) => pick(order.then_with(tie) == wanted, x, y).canonical(),
    }
}

/// With a NaN among the two, it makes no difference which extremum is wanted.
#[cold]
#[inline(never)]
fn among_nans<F: Format>(x: Decimal<F>, y: Decimal<F>, env: &mut Nearest) -> Decimal<F> {
    x.extremum_unless_quiet(y, Extremum::Min, env)
}

#[inline]
fn pick<F: Format>(first: bool, x: Decimal<F>, y: Decimal<F>) -> Decimal<F> {
    Decimal::from_bits(F::Bits::select(first, x.to_bits(), y.to_bits()))
}
