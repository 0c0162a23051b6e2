//! The short tier: exact results. It adds and multiplies short numbers, and at any length it compares units or copies
//! them under another header.

use core::cmp::Ordering;
use core::hint::select_unpredictable;

use decrt_core::word::Word;

use super::{Input, Output, Settings, digits, have_at_most, load_finite, store};
use crate::{Coefficient, Number, Status};

/// The most digits in a short number: three units, and half a limb.
const DIGITS: i64 = 9;

pub fn fit(operands: [impl Input; 2], _precision: i64) -> bool {
    have_at_most(operands, DIGITS)
}

#[inline(always)]
fn operand(x: impl Input) -> Option<Number<u64>> {
    if x.header().has_at_most(DIGITS) { load_finite(x).ok() } else { None }
}

#[inline(always)]
pub fn store_if_exact<W: Coefficient>(result: impl Output, x: Number<W>, caller: &impl Settings) -> Option<Status> {
    if !caller.settings().ok()?.holds(&x) {
        return None;
    }
    store(result, &x);
    Some(Status::NONE)
}

#[inline(always)]
pub fn add<const SUBTRACT: bool>(
    result: impl Output,
    [x, y]: [impl Input; 2],
    caller: &impl Settings,
) -> Option<Status> {
    let (x, y) = (operand(x)?, operand(y)?);
    let sum = x.coefficient.wrapping_add(y.coefficient.negate_if(x.negative ^ y.negative ^ SUBTRACT)).cast_signed();
    // The sign of a zero depends on the rounding mode, so that is left to the next tier.
    if x.exponent != y.exponent || sum == 0 {
        return None;
    }
    store_if_exact(result, Number::finite(x.negative != (sum < 0), sum.unsigned_abs(), x.exponent), caller)
}

pub fn multiply(result: impl Output, [x, y]: [impl Input; 2], caller: &impl Settings) -> Option<Status> {
    let (x, y) = (operand(x)?, operand(y)?);
    let product = Number::finite(x.negative != y.negative, x.coefficient * y.coefficient, x.exponent + y.exponent);
    store_if_exact(result, product, caller)
}

/// Copies a number with this sign and exponent, if that needs no finishing.
#[inline(always)]
fn keep<I: Input>(result: I::Output, x: I, negative: bool, exponent: i64, caller: &impl Settings) -> Option<Status> {
    let (header, context) = (x.header(), caller.settings().ok()?);
    if !(header.is_finite_within(context.precision) && context.is_far_from_limits(exponent, header.digits() as i64)) {
        return None;
    }
    x.copy_to(result, header.with_sign(negative).with_exponent(exponent));
    Some(Status::NONE)
}

/// The sign of a zero depends on the rounding mode, and its exponent on the operation.
#[inline(always)]
fn keep_unless_zero<I: Input>(result: I::Output, x: I, negative: bool, caller: &impl Settings) -> Option<Status> {
    if digits::is_zero(x) { None } else { keep(result, x, negative, x.header().exponent(), caller) }
}

#[inline(always)]
pub fn plus<I: Input>(result: I::Output, [x]: [I; 1], caller: &impl Settings) -> Option<Status> {
    keep_unless_zero(result, x, x.header().is_negative(), caller)
}

pub fn minus<I: Input>(result: I::Output, [x]: [I; 1], caller: &impl Settings) -> Option<Status> {
    keep_unless_zero(result, x, !x.header().is_negative(), caller)
}

pub fn abs<I: Input>(result: I::Output, [x]: [I; 1], caller: &impl Settings) -> Option<Status> {
    keep_unless_zero(result, x, false, caller)
}

pub fn reduce<I: Input>(result: I::Output, [x]: [I; 1], caller: &impl Settings) -> Option<Status> {
    if digits::digit(x, 0) == 0 { None } else { plus(result, [x], caller) }
}

pub fn quantize<I: Input>(result: I::Output, [x, model]: [I; 2], caller: &impl Settings) -> Option<Status> {
    let (header, model) = (x.header(), model.header());
    let is_at_exponent = model.is_finite() && model.exponent() == header.exponent();
    is_at_exponent.then(|| keep(result, x, header.is_negative(), header.exponent(), caller))?
}

pub fn scale_b<I: Input>(result: I::Output, [x, power]: [I; 2], caller: &impl Settings) -> Option<Status> {
    let power = load_finite::<u64>(power).ok()?.to_count(caller.settings().ok()?.emax).ok()?;
    keep(result, x, x.header().is_negative(), x.header().exponent() + power, caller)
}

/// The order of two finite numbers, unless it takes lining their digits up.
#[inline(always)]
fn order<I: Input>(x: I, y: I) -> Option<Ordering> {
    let (a, b) = (x.header(), y.header());
    if !(a.is_finite() && b.is_finite()) || digits::is_zero(x) || digits::is_zero(y) {
        return None;
    }
    let by_size = match a.exponent() == b.exponent() {
        true => digits::compare(x, y),
        false => Some(a.magnitude().cmp(&b.magnitude())).filter(|order| order.is_ne())?,
    };
    Some(b.is_negative().cmp(&a.is_negative()).then(if a.is_negative() { by_size.reverse() } else { by_size }))
}

#[inline(always)]
pub fn compare<I: Input>(result: I::Output, [x, y]: [I; 2], caller: &impl Settings) -> Option<Status> {
    let order = caller.settings().ok().and(order(x, y))?;
    store(result, &Number::finite(order.is_lt(), u64::from(order.is_ne()), 0));
    Some(Status::NONE)
}

pub fn max<I: Input>(result: I::Output, [x, y]: [I; 2], caller: &impl Settings) -> Option<Status> {
    plus(result, [select_unpredictable(order(x, y)?.is_gt(), x, y)], caller)
}

pub fn min<I: Input>(result: I::Output, [x, y]: [I; 2], caller: &impl Settings) -> Option<Status> {
    plus(result, [select_unpredictable(order(x, y)?.is_lt(), x, y)], caller)
}
