//! The operations that move digits or read their position.

use crate::{Coefficient, Context, Number, Result, Status};

pub fn log_b<C: Coefficient>(x: Number<C>, context: &mut Context) -> Result<Number<C>> {
    if !x.is_finite() {
        return if x.is_nan() { context.pass_nan(x) } else { Ok(Number::infinity(false)) };
    }
    if x.is_zero() {
        context.status |= Status::DIVISION_BY_ZERO;
        return Ok(Number::infinity(true));
    }
    context.finish(Number::integer(x.magnitude()))
}

pub fn scale_b<C: Coefficient>(x: Number<C>, power: Number<C>, context: &mut Context) -> Result<Number<C>> {
    if x.is_nan() || power.is_nan() {
        return context.pass_either_nan(x, power);
    }
    let exponent = x.exponent + power.to_count(2 * (context.emax + context.precision))?;
    if x.is_finite() { context.finish(Number { exponent, ..x }) } else { Ok(x) }
}

pub fn shift<C: Coefficient>(x: Number<C>, count: Number<C>, context: &mut Context) -> Result<Number<C>> {
    move_digits(x, count, context, |digits, count, precision| match count {
        0.. => digits.last_digits(precision - count).pad(count),
        _ => Ok(digits.cut(-count)),
    })
}

pub fn rotate<C: Coefficient>(x: Number<C>, count: Number<C>, context: &mut Context) -> Result<Number<C>> {
    move_digits(x, count, context, |digits, count, precision| {
        let leftward = if count < 0 { count + precision } else { count };
        let wrapped = digits.duplicate()?.cut(precision - leftward);
        digits.last_digits(precision - leftward).pad(leftward)?.plus(&wrapped)
    })
}

/// Applies `movement` to as many of the last digits of `x` as the precision has.
fn move_digits<C: Coefficient>(
    x: Number<C>,
    count: Number<C>,
    context: &mut Context,
    movement: impl FnOnce(C, i64, i64) -> Result<C>,
) -> Result<Number<C>> {
    if x.is_nan() || count.is_nan() {
        return context.pass_either_nan(x, count);
    }
    let (count, precision) = (count.to_count(context.precision)?, context.precision);
    Ok(Number { coefficient: movement(x.coefficient.last_digits(precision), count, precision)?, ..x })
}
