//! The fast paths that leave the units as they are, at any length: they compare them, or copy them under another
//! header. Each gives nothing, and writes nothing, where it does not apply.

use core::cmp::Ordering;

use decrt_gda::{Context, Number};

use super::units::{self, load_finite, store};
use crate::abi::{NumberIn, NumberOut};

/// Copies a number with this sign and exponent, if that needs no finishing.
#[inline(always)]
fn keep(result: NumberOut, x: NumberIn, negative: bool, exponent: i64, context: &Context) -> Option<NumberOut> {
    let header = x.header();
    (header.is_finite_within(context.precision) && context.is_far_from_limits(exponent, header.digits() as i64))
        .then(|| result.copy(x, |header| header.with_sign(negative).with_exponent(exponent)))
}

/// The sign of a zero depends on the rounding direction, and its exponent on the operation.
#[inline(always)]
fn keep_unless_zero(result: NumberOut, x: NumberIn, negative: bool, context: &Context) -> Option<NumberOut> {
    if units::is_zero(x) { None } else { keep(result, x, negative, x.header().exponent(), context) }
}

#[inline(always)]
pub fn plus(result: NumberOut, x: NumberIn, context: &Context) -> Option<NumberOut> {
    keep_unless_zero(result, x, x.header().is_negative(), context)
}

#[inline(always)]
pub fn minus(result: NumberOut, x: NumberIn, context: &Context) -> Option<NumberOut> {
    keep_unless_zero(result, x, !x.header().is_negative(), context)
}

#[inline(always)]
pub fn abs(result: NumberOut, x: NumberIn, context: &Context) -> Option<NumberOut> {
    keep_unless_zero(result, x, false, context)
}

#[inline(always)]
pub fn reduce(result: NumberOut, x: NumberIn, context: &Context) -> Option<NumberOut> {
    if units::digit(x, 0) == 0 { None } else { plus(result, x, context) }
}

#[inline(always)]
pub fn quantize(result: NumberOut, x: NumberIn, model: NumberIn, context: &Context) -> Option<NumberOut> {
    let (header, model) = (x.header(), model.header());
    let is_at_exponent = model.is_finite() && model.exponent() == header.exponent();
    is_at_exponent.then(|| keep(result, x, header.is_negative(), header.exponent(), context))?
}

#[inline(always)]
pub fn scale_b(result: NumberOut, x: NumberIn, power: NumberIn, context: &Context) -> Option<NumberOut> {
    let power = load_finite::<u64>(power).ok()?.to_count(context.emax).ok()?;
    keep(result, x, x.header().is_negative(), x.header().exponent() + power, context)
}

/// The order of two finite numbers, unless it takes lining their digits up.
#[inline(always)]
fn order(x: NumberIn, y: NumberIn) -> Option<Ordering> {
    let (a, b) = (x.header(), y.header());
    if !(a.is_finite() && b.is_finite()) || units::is_zero(x) || units::is_zero(y) {
        return None;
    }
    let by_size = match a.exponent() == b.exponent() {
        true => units::compare(x, y),
        false => Some(a.magnitude().cmp(&b.magnitude())).filter(|order| order.is_ne())?,
    };
    Some(b.is_negative().cmp(&a.is_negative()).then(if a.is_negative() { by_size.reverse() } else { by_size }))
}

#[inline(always)]
pub fn compare(result: NumberOut, x: NumberIn, y: NumberIn, _: &Context) -> Option<NumberOut> {
    let order = order(x, y)?;
    Some(store(result, &Number::finite(order.is_lt(), u64::from(order.is_ne()), 0)))
}

#[inline(always)]
pub fn max(result: NumberOut, x: NumberIn, y: NumberIn, context: &Context) -> Option<NumberOut> {
    plus(result, core::hint::select_unpredictable(order(x, y)?.is_gt(), x, y), context)
}

#[inline(always)]
pub fn min(result: NumberOut, x: NumberIn, y: NumberIn, context: &Context) -> Option<NumberOut> {
    plus(result, core::hint::select_unpredictable(order(x, y)?.is_lt(), x, y), context)
}
