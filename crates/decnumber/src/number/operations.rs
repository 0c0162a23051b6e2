//! The operations that take numbers and a context, and give a number.

use decrt_core::internal::U256;
use decrt_gda::{Coefficient, Context, Number, Result, Status, arith, math};

use super::general::{fail, on_limbs, on_word};
use super::ordinary;
use super::short;
use super::units::{load, load_finite};
use super::verbatim;
use crate::abi::{DecContext, NumberIn, NumberOut};

/// Each line has an export, the engine's operation, and what to try before running that on limbs:
///
/// - `verbatim` or `ordinary`, and the name of a fast path in that module;
/// - a word to run the operation on, if the operands are finite and fit it. `for` adds a guess at the digits that the
///   work needs, in terms of the operands' lengths and the precision. A wrong guess costs only time.
macro_rules! operations {
    ($precision:ident; $($name:ident($($x:ident),+) => $operation:path, [$($tiers:tt)*];)+) => {$(
        #[unsafe(no_mangle)]
        extern "C" fn $name(result: NumberOut, $($x: NumberIn,)+ caller: &DecContext) -> NumberOut {
            if $($x.is_null())||+ {
                return fail(result, caller, Status::INVALID_OPERATION);
            }
            expand_tiers!((result caller $precision $operation, $($x)+) [] $($tiers)*)
        }
    )+};
}

/// Moves one tier at a time into the square brackets, in the form that `in_tiers` takes.
macro_rules! expand_tiers {
    (($result:ident $caller:ident $precision:ident $operation:path, $($x:ident)+) [$($done:tt)*] $(,)?) => {
        in_tiers! { ($result: NumberOut, $($x: NumberIn,)+ $caller: &DecContext) -> NumberOut;
            $($done)*
            else on_limbs($result, $caller, #[inline(always)] |context| $operation($(load($x)?,)+ context))
        }
    };
    (($result:ident $caller:ident $precision:ident $operation:path, $($x:ident)+) [$($done:tt)*]
        $(,)? verbatim $fast:ident $($rest:tt)*) => {
        expand_tiers!(($result $caller $precision $operation, $($x)+) [$($done)*
            if true => $caller.settings().ok().and_then(#[inline(always)] |context| {
                verbatim::$fast($result, $($x,)+ &context)
            }),
        ] $($rest)*)
    };
    (($result:ident $caller:ident $precision:ident $operation:path, $x:ident $y:ident) [$($done:tt)*]
        short $fast:ident $($rest:tt)*) => {
        expand_tiers!(($result $caller $precision $operation, $x $y) [$($done)*
            if fit([$x, $y], short::DIGITS) => short::$fast($result, $x, $y, $caller),
        ] $($rest)*)
    };
    (($result:ident $caller:ident $precision:ident $operation:path, $x:ident $y:ident) [$($done:tt)*]
        $(,)? ordinary $fast:ident by $size:ident $($rest:tt)*) => {
        expand_tiers!(($result $caller $precision $operation, $x $y) [$($done)*
            if ordinary::$size($x, $y) <= 18 => ordinary::$fast::<1>($result, $x, $y, $caller),
            if ordinary::$size($x, $y) <= 36 => ordinary::$fast::<2>($result, $x, $y, $caller),
            if ordinary::$size($x, $y) <= 8 * 18 => ordinary::$fast::<8>($result, $x, $y, $caller),
            if ordinary::$size($x, $y) <= 64 * 18 => ordinary::$fast::<64>($result, $x, $y, $caller),
        ] $($rest)*)
    };
    (($result:ident $caller:ident $precision:ident $operation:path, $($x:ident)+) [$($done:tt)*]
        $(,)? ordinary $fast:ident $($rest:tt)*) => {
        expand_tiers!(($result $caller $precision $operation, $($x)+) [$($done)*
            if true => ordinary::$fast($result, $($x,)+ $caller),
        ] $($rest)*)
    };
    (($result:ident $caller:ident $precision:ident $operation:path, $($x:ident)+) [$($done:tt)*]
        $(,)? $word:ident $(for ($guess:expr))? $(, $($rest:tt)*)?) => {
        expand_tiers!(($result $caller $precision $operation, $($x)+) [$($done)*
            if fit([$($x),+], $word::CAPACITY) && {
                #[allow(unused_variables)]
                let ($precision, $($x),+) = ($caller.precision(), $($x.header().digits() as i64),+);
                true $(&& $guess <= $word::CAPACITY)?
            } => on_word($result, $caller, #[inline(always)] |context| {
                $operation($(load_finite::<$word>($x)?,)+ context)
            }),
        ] $($($rest)*)?)
    };
}

#[inline(always)]
fn fit<const N: usize>(operands: [NumberIn; N], digits: i64) -> bool {
    operands.iter().all(|x| x.header().has_at_most(digits))
}

operations! {
    precision;
    decNumberAdd(x, y) => arith::add, [short add, ordinary add by span];
    decNumberSubtract(x, y) => arith::subtract, [short subtract, ordinary subtract by span];
    decNumberMultiply(x, y) => arith::multiply, [short multiply, ordinary multiply by longer];
    decNumberDivide(x, y) => arith::divide, [u128 for (precision + 1 + y), U256 for (precision + 1 + y)];
    decNumberFMA(x, y, z) => fused_multiply_add, [u64 for (x + y), u128 for (x + y), U256 for (x + y)];
    decNumberDivideInteger(x, y) => arith::divide_integer, [u64, u128];
    decNumberRemainder(x, y) => arith::remainder, [u64, u128];
    decNumberRemainderNear(x, y) => arith::remainder_near, [u128];
    decNumberSquareRoot(x) => arith::square_root, [u128 for (2 * precision + 2), U256 for (2 * precision + 2)];

    decNumberPlus(x) => arith::plus, [verbatim plus, u128];
    decNumberMinus(x) => arith::minus, [verbatim minus, u128];
    decNumberAbs(x) => arith::abs, [verbatim abs, u128];
    decNumberNextPlus(x) => arith::next_plus, [u128 for (precision + 3)];
    decNumberNextMinus(x) => arith::next_minus, [u128 for (precision + 3)];
    decNumberNextToward(x, y) => arith::next_toward, [u128 for (precision + 3)];

    decNumberCompare(x, y) => arith::compare, [verbatim compare, u128];
    decNumberCompareSignal(x, y) => arith::compare_signal, [verbatim compare, u128];
    decNumberCompareTotal(x, y) => arith::compare_total, [u128];
    decNumberCompareTotalMag(x, y) => arith::compare_total_magnitude, [u128];
    decNumberMax(x, y) => arith::max, [verbatim max, u128];
    decNumberMin(x, y) => arith::min, [verbatim min, u128];
    decNumberMaxMag(x, y) => arith::max_magnitude, [u128];
    decNumberMinMag(x, y) => arith::min_magnitude, [u128];

    decNumberQuantize(x, y) => arith::quantize, [verbatim quantize, ordinary quantize, u64, u128];
    decNumberRescale(x, y) => arith::rescale, [u64, u128];
    decNumberToIntegralExact(x) => arith::to_integral_exact, [ordinary to_integral_exact, u128];
    decNumberToIntegralValue(x) => arith::to_integral_value, [ordinary to_integral_value, u128];
    decNumberReduce(x) => arith::reduce, [verbatim reduce, u64, u128];
    decNumberLogB(x) => arith::log_b, [u128];
    decNumberScaleB(x, y) => arith::scale_b, [verbatim scale_b];

    decNumberShift(x, y) => arith::shift, [u128];
    decNumberRotate(x, y) => arith::rotate, [u128];
    decNumberAnd(x, y) => arith::and, [];
    decNumberOr(x, y) => arith::or, [];
    decNumberXor(x, y) => arith::xor, [];
    decNumberInvert(x) => arith::invert, [];

    decNumberExp(x) => math::exp, [];
    decNumberLn(x) => math::ln, [];
    decNumberLog10(x) => math::log10, [];
    decNumberPower(x, y) => math::power, [];
}

exports! {
    fn (result: NumberOut, x: NumberIn, caller: &DecContext) -> NumberOut {
        decNumberNormalize => decNumberReduce(result, x, caller);
    }
}

/// decNumber holds this one to the limits of the mathematical functions.
#[inline(always)]
fn fused_multiply_add<C: Coefficient>(
    x: Number<C>,
    y: Number<C>,
    z: Number<C>,
    context: &mut Context,
) -> Result<Number<C>> {
    for operand in [&x, &y, &z] {
        if operand.is_finite() {
            math::check_limits(operand, context)?;
        }
    }
    arith::fused_multiply_add(x, y, z, context)
}
