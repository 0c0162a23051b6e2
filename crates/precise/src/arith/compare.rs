//! Comparison by value, the total order, and the minimum and maximum.

use core::cmp::Ordering;

use super::plus;
use crate::{Coefficient, Context, Kind, Number, Result, Status};

/// Compares the sizes of two that are not NaNs.
pub(super) fn compare_magnitudes<C: Coefficient>(x: &Number<C>, y: &Number<C>) -> Result<Ordering> {
    let gap = x.exponent - y.exponent;
    if gap == 0 || x.coefficient.is_zero() || y.coefficient.is_zero() {
        return Ok(x.kind.cmp(&y.kind).then_with(|| x.coefficient.cmp(&y.coefficient)));
    }
    Ok(match x.magnitude().cmp(&y.magnitude()) {
        Ordering::Equal if gap > 0 => x.coefficient.duplicate()?.pad(gap)?.cmp(&y.coefficient),
        Ordering::Equal => x.coefficient.cmp(&y.coefficient.duplicate()?.pad(-gap)?),
        order => order,
    })
}

/// The order of two numbers, from that of their sizes.
fn with_signs(by_size: Ordering, x_negative: bool, y_negative: bool) -> Ordering {
    y_negative.cmp(&x_negative).then(if x_negative { by_size.reverse() } else { by_size })
}

/// Compares the values of two that are not NaNs.
pub(super) fn compare_values<C: Coefficient>(x: &Number<C>, y: &Number<C>) -> Result<Ordering> {
    Ok(with_signs(compare_magnitudes(x, y)?, x.negative & !x.is_zero(), y.negative & !y.is_zero()))
}

fn total_order<C: Coefficient>(x: &Number<C>, y: &Number<C>) -> Result<Ordering> {
    let by_size = match x.is_finite() && y.is_finite() {
        true => compare_magnitudes(x, y)?.then(x.exponent.cmp(&y.exponent)),
        false => x.kind.cmp(&y.kind).then_with(|| x.coefficient.cmp(&y.coefficient)),
    };
    Ok(with_signs(by_size, x.negative, y.negative))
}

pub fn compare<C: Coefficient>(x: Number<C>, y: Number<C>, context: &mut Context) -> Result<Number<C>> {
    if x.is_nan() || y.is_nan() {
        return context.pass_either_nan(x, y);
    }
    Ok(Number::integer(compare_values(&x, &y)? as i64))
}

pub fn compare_signal<C: Coefficient>(x: Number<C>, y: Number<C>, context: &mut Context) -> Result<Number<C>> {
    context.status |= Status::INVALID_OPERATION.when(x.is_nan() || y.is_nan());
    compare(x, y, context)
}

pub fn compare_total<C: Coefficient>(x: Number<C>, y: Number<C>, _: &mut Context) -> Result<Number<C>> {
    Ok(Number::integer(total_order(&x, &y)? as i64))
}

pub fn compare_total_magnitude<C: Coefficient>(x: Number<C>, y: Number<C>, context: &mut Context) -> Result<Number<C>> {
    compare_total(x.with_sign(false), y.with_sign(false), context)
}

pub fn max<C: Coefficient>(x: Number<C>, y: Number<C>, context: &mut Context) -> Result<Number<C>> {
    choose(Ordering::Greater, false, x, y, context)
}

pub fn min<C: Coefficient>(x: Number<C>, y: Number<C>, context: &mut Context) -> Result<Number<C>> {
    choose(Ordering::Less, false, x, y, context)
}

pub fn max_magnitude<C: Coefficient>(x: Number<C>, y: Number<C>, context: &mut Context) -> Result<Number<C>> {
    choose(Ordering::Greater, true, x, y, context)
}

pub fn min_magnitude<C: Coefficient>(x: Number<C>, y: Number<C>, context: &mut Context) -> Result<Number<C>> {
    choose(Ordering::Less, true, x, y, context)
}

/// The one that lies on the `wanted` side of the other. A number wins over a quiet NaN.
fn choose<C: Coefficient>(
    wanted: Ordering,
    by_size: bool,
    x: Number<C>,
    y: Number<C>,
    context: &mut Context,
) -> Result<Number<C>> {
    let takes_first = match (x.kind, y.kind) {
        (Kind::SignalingNan, _) | (_, Kind::QuietNan) => true,
        (_, Kind::SignalingNan) | (Kind::QuietNan, _) => false,
        _ => match if by_size { compare_magnitudes(&x, &y)? } else { Ordering::Equal } {
            Ordering::Equal => total_order(&x, &y)? == wanted,
            order => order == wanted,
        },
    };
    let chosen = if takes_first { x } else { y };
    let negative = chosen.negative;
    Ok(plus(chosen, context)?.with_sign(negative))
}
