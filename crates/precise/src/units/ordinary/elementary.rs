//! The core's elementary functions, where a decimal64 or a decimal128 holds the operands and the precision. They apply
//! only if the result is inexact.

use decrt_core::{D64, D128, Decimal, Flags, Format, Rounding};

use crate::math::check_limits;
use crate::units::{Input, Output, Settings, have_at_most, load_finite, store};
use crate::{Context, Number, Status, narrow, widen};

macro_rules! functions {
    ($($name:ident($x:ident $(, $y:ident)?) = $method:ident, $rounding:expr;)+) => {$(
        pub fn $name(
            result: impl Output,
            operands: [impl Input; [stringify!($x) $(, stringify!($y))?].len()],
            caller: &impl Settings,
        ) -> Option<Status> {
            let mut context = caller.settings().ok()?;
            context.rounding = $rounding.unwrap_or(context.rounding);
            let value = if context.precision <= 16 && have_at_most(operands, 16) {
                evaluate::<D64, _>(operands, &context, |[$x $(, $y)?], env| $x.$method($($y,)? env))
            } else {
                evaluate::<D128, _>(operands, &context, |[$x $(, $y)?], env| $x.$method($($y,)? env))
            };
            conclude(result, value?, &mut context)
        }
    )+};
}

functions! {
    exp(x) = exp, Some(Rounding::TiesToEven);
    ln(x) = ln, Some(Rounding::TiesToEven);
    log10(x) = log10, Some(Rounding::TiesToEven);
    power(x, y) = pow, None;
}

#[inline(always)]
fn evaluate<F: Format, const N: usize>(
    operands: [impl Input; N],
    context: &Context,
    function: impl FnOnce([Decimal<F>; N], &mut decrt_core::Context) -> Decimal<F>,
) -> Option<Number<u128>> {
    let digits = i64::from(F::DIGITS);
    if context.precision > digits || !have_at_most(operands, digits) {
        return None;
    }
    let mut values = [Decimal::nan(); N];
    for (value, x) in values.iter_mut().zip(operands) {
        let x = load_finite::<u128>(x).ok().filter(|x| check_limits(x, context).is_ok())?;
        *value = (i64::from(F::MIN_EXPONENT)..=F::MAX_EXPONENT.into()).contains(&x.exponent).then(|| narrow(x))?;
    }
    // An inexact result that never ends in 0 or 5 rounds to fewer digits as the true value does.
    let mut env =
        decrt_core::Context::new(if context.precision < digits { Rounding::ZeroFiveUp } else { context.rounding });
    let value = function(values, &mut env);
    (env.flags == Flags::INEXACT).then(|| widen(value))
}

#[inline(never)]
fn conclude(result: impl Output, x: Number<u128>, context: &mut Context) -> Option<Status> {
    // Rounding may have carried a subnormal value up, so the test is made a place lower too.
    let digits = x.magnitude() - x.exponent + 1;
    if !(context.is_far_from_limits(x.exponent, digits) && context.is_far_from_limits(x.exponent - 1, digits)) {
        return None;
    }
    store(result, &context.finish(x).ok()?);
    Some(Status::INEXACT | Status::ROUNDED)
}
