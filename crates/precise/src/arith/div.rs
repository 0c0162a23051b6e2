//! Division, integer division and the remainders.

use core::cmp::Ordering;

use super::compare::compare_magnitudes;
use crate::{Coefficient, Context, Number, Result, Status};

#[inline(always)]
pub fn divide<C: Coefficient>(x: Number<C>, y: Number<C>, context: &mut Context) -> Result<Number<C>> {
    let (negative, ideal) = (x.negative != y.negative, x.exponent - y.exponent);
    if !is_ordinary(&x, &y) {
        if x.is_finite() && y.is_infinite() {
            context.status |= Status::CLAMPED;
            return Ok(Number::zero(negative, context.least_exponent()));
        }
        return special_quotient(x, y, context);
    }
    if x.is_zero() {
        return context.finish(Number::zero(negative, ideal));
    }
    let (divisor_digits, lead) = (y.coefficient.digits(), x.coefficient.digits() - y.coefficient.digits());
    let zeros = (context.precision_at(ideal + lead) + 1 - lead).max(0);
    // The test costs little beside a quotient this long, and the precision may be far longer than the result.
    if zeros > 64 + 16 * divisor_digits
        && let Some(quotient) = exact_quotient(&x, &y)?
    {
        return context.finish(quotient);
    }
    let (coefficient, remainder) = x.coefficient.pad(zeros)?.divide(&y.coefficient)?;
    let (quotient, exact) = (Number::finite(negative, coefficient, ideal - zeros), remainder.is_zero());
    context.finish_inexact(if exact { quotient.strip_zeros_below(ideal) } else { quotient }, !exact)
}

/// The quotient of two finite numbers other than zero, if it terminates.
pub(crate) fn exact_quotient<C: Coefficient>(x: &Number<C>, y: &Number<C>) -> Result<Option<Number<C>>> {
    // Each digit of the divisor brings fewer than four factors of 2 or 5.
    let (zeros, ideal) = (4 * y.coefficient.digits(), x.exponent - y.exponent);
    let (coefficient, remainder) = x.coefficient.duplicate()?.pad(zeros)?.divide(&y.coefficient)?;
    let quotient = Number::finite(x.negative != y.negative, coefficient, ideal - zeros);
    Ok(remainder.is_zero().then(|| quotient.strip_zeros_below(ideal)))
}

fn is_ordinary<C: Coefficient>(x: &Number<C>, y: &Number<C>) -> bool {
    x.is_finite() && y.is_finite() && !y.is_zero()
}

/// The quotient of operands that are not ordinary, as an integer division gives it.
fn special_quotient<C: Coefficient>(x: Number<C>, y: Number<C>, context: &mut Context) -> Result<Number<C>> {
    core::hint::cold_path();
    let negative = x.negative != y.negative;
    if x.is_nan() || y.is_nan() {
        return context.pass_either_nan(x, y);
    }
    if y.is_infinite() {
        return Status::INVALID_OPERATION.unless(x.is_finite()).map(|()| Number::zero(negative, 0));
    }
    Status::DIVISION_UNDEFINED.unless(!x.is_zero())?;
    context.status |= Status::DIVISION_BY_ZERO.when(x.is_finite());
    Ok(Number::infinity(negative))
}

pub fn divide_integer<C: Coefficient>(x: Number<C>, y: Number<C>, context: &mut Context) -> Result<Number<C>> {
    if !is_ordinary(&x, &y) {
        return special_quotient(x, y, context);
    }
    let negative = x.negative != y.negative;
    let quotient = match x.is_zero() || x.magnitude() < y.magnitude() {
        true => C::small(0),
        false => IntegerDivision::new(x, y, context)?.quotient,
    };
    context.finish(Number::finite(negative, quotient, 0))
}

pub fn remainder<C: Coefficient>(x: Number<C>, y: Number<C>, context: &mut Context) -> Result<Number<C>> {
    remainder_after(false, x, y, context)
}

pub fn remainder_near<C: Coefficient>(x: Number<C>, y: Number<C>, context: &mut Context) -> Result<Number<C>> {
    remainder_after(true, x, y, context)
}

/// What is left after the quotient is truncated, or rounded to the `nearest` integer with ties to even.
#[inline(always)]
fn remainder_after<C: Coefficient>(
    nearest: bool,
    mut x: Number<C>,
    y: Number<C>,
    context: &mut Context,
) -> Result<Number<C>> {
    if x.is_nan() || y.is_nan() {
        return context.pass_either_nan(x, y);
    }
    Status::DIVISION_UNDEFINED.unless(!(x.is_zero() && y.is_zero()))?;
    Status::INVALID_OPERATION.unless(x.is_finite() && !y.is_zero())?;
    if y.is_infinite() {
        return context.finish(x);
    }
    let (mut negative, exponent) = (x.negative, x.exponent.min(y.exponent));
    let zeros = x.exponent - exponent;
    if x.is_zero() || x.magnitude() < y.magnitude() - 1 {
        return context.finish(x.pad(zeros)?);
    }
    if zeros > 64 && zeros > 8 * (x.coefficient.digits() + y.coefficient.digits()) {
        x = reduce_far_dividend(x, &y, context)?;
    }
    let IntegerDivision { quotient, mut rest, divisor } = IntegerDivision::new(x, y, context)?;
    if nearest {
        let overshoot = divisor.minus(&rest);
        let tie = if quotient.is_odd() { Ordering::Less } else { Ordering::Greater };
        if overshoot.cmp(&rest).then(tie).is_lt() {
            Status::DIVISION_IMPOSSIBLE.unless(quotient.plus(&C::small(1))?.digits() <= context.precision)?;
            (negative, rest) = (!negative, overshoot);
        }
    }
    context.finish(Number::finite(negative, rest, exponent))
}

/// Brings a dividend far above its divisor down by an even multiple of that, without writing out its zeros.
/// So long a quotient cannot be all nines, so rounding it does not lengthen it.
#[cold]
fn reduce_far_dividend<C: Coefficient>(x: Number<C>, y: &Number<C>, context: &Context) -> Result<Number<C>> {
    let (lead, zeros) = (x.magnitude() - y.magnitude(), x.exponent - y.exponent);
    let beside_divisor = Number { exponent: x.exponent - lead, ..x.duplicate()? };
    let digits = lead + i64::from(compare_magnitudes(&beside_divisor, y)?.is_ge());
    Status::DIVISION_IMPOSSIBLE.unless(digits <= context.precision)?;
    let (modulus, mut power) = (y.coefficient.times(&C::small(2))?, C::small(1));
    for bit in (0..=zeros.ilog2()).rev() {
        power = power.times(&power)?.pad(zeros >> bit & 1)?.divide(&modulus)?.1;
    }
    Ok(Number::finite(x.negative, power.times(&x.coefficient)?.divide(&modulus)?.1, y.exponent))
}

/// A division to an integer, in units of the lesser exponent.
struct IntegerDivision<C> {
    quotient: C,
    rest: C,
    divisor: C,
}

impl<C: Coefficient> IntegerDivision<C> {
    /// It is impossible if the quotient has more digits than the precision.
    #[inline(always)]
    fn new(x: Number<C>, y: Number<C>, context: &Context) -> Result<Self> {
        Status::DIVISION_IMPOSSIBLE.unless(x.magnitude() - y.magnitude() <= context.precision)?;
        let gap = x.exponent - y.exponent;
        let divisor = y.coefficient.pad((-gap).max(0))?;
        let (quotient, rest) = x.coefficient.pad(gap.max(0))?.divide(&divisor)?;
        Status::DIVISION_IMPOSSIBLE.unless(quotient.digits() <= context.precision)?;
        Ok(Self { quotient, rest, divisor })
    }
}
