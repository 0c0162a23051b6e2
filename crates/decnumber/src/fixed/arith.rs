//! Arithmetic and comparison.

use core::cmp::Ordering;

use decrt_core::dpd::Dpd;
use decrt_core::dpd::arith::ordinary::{self, in_limbs};
use decrt_core::dpd::arith::short;
use decrt_core::word::Narrow;
use decrt_core::{Decimal, Env, Extremum, Format, Rounding};
use decrt_precise::{Status, arith, widen};

use super::{Operand, Target, direction};
use crate::caller::{ContextMut, DecContext};
use crate::interchange::in_format;

/// Runs one of the operations that IEEE 754 does not have, on words of twice the format's width.
macro_rules! in_engine {
    ($operation:path, $result:ident, $($x:ident),+; $caller:ident) => {{
        type Wide = <<F as Format>::Bits as Narrow>::Wide;
        let outcome = in_format($caller, |context| $operation($(widen::<F, Wide>($x.fetch()),)+ context));
        $result.conclude(outcome, $caller)
    }};
}

/// Writes the value of the first fast path that gives one, or else runs the general path. The first is inline.
macro_rules! first_of {
    ($result:ident, $($x:ident),+; $context:ident; $first:expr $(, $next:expr)*; else $general:expr) => {
        match $first {
            Some(value) => $result.write(value),
            None => in_tiers! { ($result: Target<F>, $($x: Operand<F>,)+ $context: &mut DecContext) -> Target<F>;
                $(if true => $next.map(|value| $result.write(value)),)*
                else $general
            },
        }
    };
}

exports! {
    fn (result: Target<F>, x: Operand<F>, y: Operand<F>, context: ContextMut) -> Target<F> {
        decDoubleAdd decQuadAdd = first_of! { result, x, y; context;
            short::add(x.bits(), y.bits()),
            in_limbs::add(x.bits(), y.bits(), context),
            ordinary::add(x.bits(), y.bits(), context);
            else result.put(x.fetch().add(y.fetch(), context))
        };
        decDoubleSubtract decQuadSubtract = first_of! { result, x, y; context;
            short::add(x.bits(), y.bits().negated()),
            in_limbs::add(x.bits(), y.bits().negated(), context),
            ordinary::add(x.bits(), y.bits().negated(), context);
            else result.put(x.fetch().sub(y.fetch(), context))
        };
        decDoubleMultiply decQuadMultiply = first_of! { result, x, y; context;
            short::multiply(x.bits(), y.bits()),
            in_limbs::multiply(x.bits(), y.bits(), context),
            ordinary::multiply(x.bits(), y.bits(), context);
            else result.put(x.fetch().mul(y.fetch(), context))
        };
        decDoubleDivide decQuadDivide = first_of! { result, x, y; context;
            in_limbs::divide(x.bits(), y.bits(), context), ordinary::divide(x.bits(), y.bits(), context);
            else result.put(divide(x.fetch(), y.fetch(), context))
        };
        decDoubleCompare decQuadCompare = first_of! { result, x, y; context;
            short::compare(x.bits(), y.bits()).map(Dpd::from_order);
            else compare(result, x, y, false, context)
        };
        decDoubleCompareSignal decQuadCompareSignal = first_of! { result, x, y; context;
            short::compare(x.bits(), y.bits()).map(Dpd::from_order);
            else compare(result, x, y, true, context)
        };
        decDoubleQuantize decQuadQuantize = first_of! { result, x, y; context;
            short::quantize(x.bits(), y.bits()), ordinary::quantize(x.bits(), y.bits(), context);
            else result.put(x.fetch().quantize(y.fetch(), context))
        };
        decDoubleScaleB decQuadScaleB = first_of! { result, x, y; context;
            short::scale_b(x.bits(), y.bits());
            else result.put(scale_b(x.fetch(), y.fetch(), context))
        };
        decDoubleMax decQuadMax = first_of! { result, x, y; context;
            short::choose(x.bits(), y.bits(), Ordering::Greater);
            else extremum(result, x, y, Extremum::Max, context)
        };
        decDoubleMin decQuadMin = first_of! { result, x, y; context;
            short::choose(x.bits(), y.bits(), Ordering::Less);
            else extremum(result, x, y, Extremum::Min, context)
        };
        decDoubleMaxMag decQuadMaxMag = extremum(result, x, y, Extremum::MaxMagnitude, context);
        decDoubleMinMag decQuadMinMag = extremum(result, x, y, Extremum::MinMagnitude, context);
        decDoubleNextToward decQuadNextToward = result.put(next_toward(x.fetch(), y.fetch(), context));

        decDoubleDivideInteger decQuadDivideInteger = in_engine!(arith::divide_integer, result, x, y; context);
        decDoubleRemainder decQuadRemainder = in_engine!(arith::remainder, result, x, y; context);
        decDoubleRemainderNear decQuadRemainderNear = in_engine!(arith::remainder_near, result, x, y; context);
        decDoubleRotate decQuadRotate = in_engine!(arith::rotate, result, x, y; context);
        decDoubleShift decQuadShift = in_engine!(arith::shift, result, x, y; context);
    }
    fn (result: Target<F>, x: Operand<F>, y: Operand<F>, z: Operand<F>, context: ContextMut) -> Target<F> {
        decDoubleFMA decQuadFMA = result.set(x.fetch().mul_add(y.fetch(), z.fetch(), context));
    }
    fn (result: Target<F>, x: Operand<F>, context: ContextMut) -> Target<F> {
        decDoublePlus decQuadPlus = add_to_zero(result, x, |negative| negative, context);
        decDoubleMinus decQuadMinus = add_to_zero(result, x, |negative| !negative, context);
        decDoubleAbs decQuadAbs = add_to_zero(result, x, |_| false, context);
        decDoubleNextPlus decQuadNextPlus = result.put(x.fetch().next_up(context));
        decDoubleNextMinus decQuadNextMinus = result.put(x.fetch().next_down(context));
        decDoubleLogB decQuadLogB = result.put(x.fetch().log_b(context));
        decDoubleToIntegralExact decQuadToIntegralExact = first_of! { result, x; context;
            ordinary::quantize(x.bits(), Dpd::zero(), context);
            else result.put(x.fetch().round_to_integral_exact(context))
        };
        decDoubleReduce decQuadReduce = first_of! { result, x; context;
            short::reduce(x.bits()), ordinary::reduce(x.bits());
            else in_engine!(arith::reduce, result, x; context)
        };
    }
    fn (result: Target<F>, x: Operand<F>, context: ContextMut, round: u32) -> Target<F> {
        decDoubleToIntegralValue decQuadToIntegralValue = {
            result.put(x.fetch().round_to_integral(direction(round, context), context))
        };
    }
    fn (result: Target<F>, x: Operand<F>, y: Operand<F>) -> Target<F> {
        decDoubleCompareTotal decQuadCompareTotal = result.write(Dpd::from_order(x.fetch().total_cmp(y.fetch())));
        decDoubleCompareTotalMag decQuadCompareTotalMag = {
            result.write(Dpd::from_order(x.fetch().abs().total_cmp(y.fetch().abs())))
        };
    }
}

fn divide<F: Format>(x: Decimal<F>, y: Decimal<F>, context: &mut DecContext) -> Decimal<F> {
    if y.is_zero() && x.is_zero() {
        core::hint::cold_path();
        context.record(Status::DIVISION_UNDEFINED);
        return Decimal::nan();
    }
    x.div(y, context)
}

fn compare<F: Format>(
    result: Target<F>,
    x: Operand<F>,
    y: Operand<F>,
    signals: bool,
    context: &mut DecContext,
) -> Target<F> {
    match x.fetch().compare(y.fetch(), context) {
        Some(outcome) => result.write(Dpd::from_order(outcome)),
        None => {
            context.record(Status::INVALID_OPERATION.when(signals));
            pass_nan(result, [x, y], context)
        }
    }
}

#[cold]
#[inline(never)]
fn pass_nan<F: Format, const N: usize>(result: Target<F>, x: [Operand<F>; N], context: &mut DecContext) -> Target<F> {
    result.put(Decimal::propagate_nan(x.map(Operand::fetch), context).unwrap_or_else(Decimal::nan))
}

fn extremum<F: Format>(
    result: Target<F>,
    x: Operand<F>,
    y: Operand<F>,
    which: Extremum,
    context: &mut DecContext,
) -> Target<F> {
    result.put(x.fetch().extremum_unless_quiet(y.fetch(), which, context))
}

/// Gives a number the sign that `sign` makes of its own. A zero is negative only if the rounding is downward, too.
fn add_to_zero<F: Format>(
    result: Target<F>,
    x: Operand<F>,
    sign: impl FnOnce(bool) -> bool,
    context: &mut DecContext,
) -> Target<F> {
    let bits = x.bits();
    if bits.outline().is_nan() {
        return pass_nan(result, [x], context);
    }
    let keeps_sign = !bits.is_zero() || context.rounding() == Rounding::TowardNegative;
    let negative = sign(bits.outline().is_sign_negative()) & keeps_sign;
    result.write(Dpd(bits.canonical().outline().with_sign(negative).to_bits()))
}

fn next_toward<F: Format>(x: Decimal<F>, y: Decimal<F>, context: &mut DecContext) -> Decimal<F> {
    if x == y { x.copy_sign(y) } else { x.next_after(y, context) }
}

fn scale_b<F: Format>(x: Decimal<F>, y: Decimal<F>, context: &mut DecContext) -> Decimal<F> {
    let limit = 2 * (i64::from(F::MAX_EXPONENT) + 2 * i64::from(F::DIGITS) - 1);
    Decimal::propagate_nan([x, y], context).unwrap_or_else(|| match widen::<F, u128>(y).to_count(limit) {
        Ok(power) => x.scale_b(power, context),
        Err(_) => Decimal::invalid(context),
    })
}
