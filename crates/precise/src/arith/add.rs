//! Addition, and the operations that are defined as an addition to zero.

use core::hint::cold_path;

use decrt_core::Rounding;

use crate::{Coefficient, Context, Number, Result, Status};

#[inline(always)]
pub fn add<C: Coefficient>(mut x: Number<C>, mut y: Number<C>, context: &mut Context) -> Result<Number<C>> {
    if !(x.is_finite() && y.is_finite()) {
        cold_path();
        if x.is_nan() || y.is_nan() {
            return context.pass_either_nan(x, y);
        }
        Status::INVALID_OPERATION.unless(x.kind != y.kind || x.negative == y.negative)?;
        return Ok(if x.is_infinite() { x } else { y });
    }
    if x.exponent != y.exponent {
        align(&mut x, &mut y, context)?;
    }
    if x.negative == y.negative {
        x.coefficient.increase(&y.coefficient)?;
    } else {
        if x.coefficient < y.coefficient {
            core::mem::swap(&mut x, &mut y);
        }
        x.coefficient.decrease(&y.coefficient);
        if x.coefficient.is_zero() {
            x.negative = context.rounding == Rounding::TowardNegative;
        }
    }
    context.finish(x)
}

/// Gives two numbers one exponent, in such a way that their sum rounds as it did.
#[inline(always)]
fn align<C: Coefficient>(x: &mut Number<C>, y: &mut Number<C>, context: &Context) -> Result<()> {
    // A short gap is not worth the test.
    if x.exponent > y.exponent + 16 {
        shrink_gap(x, y, context);
    } else if y.exponent > x.exponent + 16 {
        shrink_gap(y, x, context);
    }
    // Padding by nothing costs a word less than a branch would.
    let exponent = x.exponent.min(y.exponent);
    x.pad_to(exponent)?;
    y.pad_to(exponent)
}

/// All that lies wholly below a certain digit rounds alike, even after a borrow, so one unit there stands for it.
#[inline(always)]
fn shrink_gap<C: Coefficient>(upper: &Number<C>, lower: &mut Number<C>, context: &Context) {
    let magnitude = upper.magnitude();
    let floor = (upper.exponent - 1).min(magnitude - context.precision_at(magnitude) - 2);
    if lower.magnitude() < floor && !upper.is_zero() {
        (lower.coefficient, lower.exponent) = (C::small((!lower.is_zero()).into()), floor);
    }
}

pub fn subtract<C: Coefficient>(x: Number<C>, y: Number<C>, context: &mut Context) -> Result<Number<C>> {
    add(x, negated(y), context)
}

pub fn plus<C: Coefficient>(mut x: Number<C>, context: &mut Context) -> Result<Number<C>> {
    if !x.is_finite() {
        return if x.is_nan() { context.pass_nan(x) } else { Ok(x) };
    }
    x.negative &= !x.is_zero() || context.rounding == Rounding::TowardNegative;
    context.finish(x)
}

pub fn minus<C: Coefficient>(x: Number<C>, context: &mut Context) -> Result<Number<C>> {
    plus(negated(x), context)
}

pub fn abs<C: Coefficient>(mut x: Number<C>, context: &mut Context) -> Result<Number<C>> {
    x.negative &= x.is_nan();
    plus(x, context)
}

/// Arithmetic leaves a NaN's sign alone.
fn negated<C: Coefficient>(mut x: Number<C>) -> Number<C> {
    x.negative ^= !x.is_nan();
    x
}
