//! Multiplication.

use super::add;
use crate::{Coefficient, Context, Number, Result, Status};

pub fn multiply<C: Coefficient>(x: Number<C>, y: Number<C>, context: &mut Context) -> Result<Number<C>> {
    let product = exact_product(x, y, context)?;
    if product.is_finite() { context.finish(product) } else { Ok(product) }
}

/// `x × y + z`, rounded once.
pub fn fused_multiply_add<C: Coefficient>(
    x: Number<C>,
    y: Number<C>,
    z: Number<C>,
    context: &mut Context,
) -> Result<Number<C>> {
    let product = exact_product(x, y, context)?;
    if context.status.intersects(Status::INVALID_OPERATION) { Ok(product) } else { add(product, z, context) }
}

#[inline(always)]
fn exact_product<C: Coefficient>(x: Number<C>, y: Number<C>, context: &mut Context) -> Result<Number<C>> {
    let negative = x.negative != y.negative;
    if x.is_finite() && y.is_finite() {
        return Ok(Number::finite(negative, x.coefficient.times(&y.coefficient)?, x.exponent + y.exponent));
    }
    if x.is_nan() || y.is_nan() {
        return context.pass_either_nan(x, y);
    }
    Status::INVALID_OPERATION.unless(!x.is_zero() && !y.is_zero())?;
    Ok(Number::infinity(negative))
}
