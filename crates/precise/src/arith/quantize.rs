//! The operations that set the exponent.

use crate::{Coefficient, Context, Number, Result, Status};

pub fn quantize<C: Coefficient>(x: Number<C>, model: Number<C>, context: &mut Context) -> Result<Number<C>> {
    if !(x.is_finite() && model.is_finite()) {
        return quantize_special(x, model, context);
    }
    set_exponent(x, model.exponent, context)
}

/// As [`quantize`], with the exponent as the second operand's value.
pub fn rescale<C: Coefficient>(x: Number<C>, exponent: Number<C>, context: &mut Context) -> Result<Number<C>> {
    if !(x.is_finite() && exponent.is_finite()) {
        return quantize_special(x, exponent, context);
    }
    set_exponent(x, exponent.integer_value()?.ok_or(Status::INVALID_OPERATION)?, context)
}

fn quantize_special<C: Coefficient>(x: Number<C>, y: Number<C>, context: &mut Context) -> Result<Number<C>> {
    if x.is_nan() || y.is_nan() {
        return context.pass_either_nan(x, y);
    }
    Status::INVALID_OPERATION.unless(x.kind == y.kind).map(|()| x)
}

fn set_exponent<C: Coefficient>(mut x: Number<C>, exponent: i64, context: &mut Context) -> Result<Number<C>> {
    Status::INVALID_OPERATION.unless((context.least_exponent()..=context.emax).contains(&exponent))?;
    if x.is_zero() {
        x.exponent = exponent;
    } else {
        let ceiling = context.emax.min(exponent + context.precision - 1);
        Status::INVALID_OPERATION.unless(x.magnitude() <= ceiling)?;
        if x.exponent >= exponent {
            x.pad_to(exponent)?
        } else {
            context.round_to(&mut x, exponent, false)?
        }
        let magnitude = x.magnitude();
        Status::INVALID_OPERATION.unless(magnitude <= ceiling)?;
        context.status |= Status::SUBNORMAL.when(magnitude < context.emin && !x.is_zero());
    }
    context.clamp_exponent(&mut x).map(|()| x)
}

/// The precision does not bound the result.
#[inline(always)]
pub fn to_integral_exact<C: Coefficient>(mut x: Number<C>, context: &mut Context) -> Result<Number<C>> {
    match x.exponent {
        _ if x.is_nan() => context.pass_nan(x),
        0.. => Ok(x),
        _ if x.is_zero() => Ok(Number::zero(x.negative, 0)),
        _ => context.round_to(&mut x, 0, false).map(|()| x),
    }
}

pub fn to_integral_value<C: Coefficient>(x: Number<C>, context: &mut Context) -> Result<Number<C>> {
    if x.is_nan() { context.pass_nan(x) } else { to_integral_exact(x, &mut context.clone()) }
}

#[inline(always)]
pub fn reduce<C: Coefficient>(x: Number<C>, context: &mut Context) -> Result<Number<C>> {
    if x.is_nan() {
        return context.pass_nan(x);
    }
    if x.is_infinite() {
        return Ok(x);
    }
    let x = context.finish(x)?;
    Ok(match x.coefficient.is_zero() {
        true => Number { exponent: 0, ..x },
        false => x.strip_zeros_below(context.greatest_exponent()),
    })
}
