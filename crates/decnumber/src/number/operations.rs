//! The operations that take numbers and a context, and give a number.

use decrt_core::internal::U256;
use decrt_gda::{Coefficient, Context, Number, Result, Status, arith, math};

use super::tiers::{fail, in_tiers};
use super::units::load;
use crate::abi::{DecContext, NumberIn, NumberOut};

/// Each line has the export, the operation, the words to try it on, and a guess at the digits that it needs, in
/// terms of the operands' lengths and the precision. A wrong guess costs only time.
macro_rules! operations {
    ($precision:ident; $($name:ident($($x:ident),+) => $operation:path, $words:tt $(, $digits:expr)?;)+) => {$(
        #[unsafe(no_mangle)]
        extern "C" fn $name(result: NumberOut, $($x: NumberIn,)+ caller: &DecContext) -> NumberOut {
            if $($x.is_null())||+ {
                return fail(result, caller, Status::INVALID_OPERATION);
            }
            #[allow(unused_variables)]
            let digits = {
                let ($precision, $($x),+) = (caller.precision(), $($x.header().digits() as i64),+);
                0$(.max($x))+$(.max($digits))?
            };
            in_tiers!(result, caller, digits, for C in $words |context| $operation($(load::<C>($x)?,)+ context))
        }
    )+};
}

operations! {
    precision;
    decNumberAdd(x, y) => arith::add, [u64, u128];
    decNumberSubtract(x, y) => arith::subtract, [u64, u128];
    decNumberMultiply(x, y) => arith::multiply, [u64, u128, U256], x + y;
    decNumberDivide(x, y) => arith::divide, [u128, U256], precision + 1 + y;
    decNumberFMA(x, y, z) => fused_multiply_add, [u128, U256], x + y;
    decNumberDivideInteger(x, y) => arith::divide_integer, [u128];
    decNumberRemainder(x, y) => arith::remainder, [u128];
    decNumberRemainderNear(x, y) => arith::remainder_near, [u128];
    decNumberSquareRoot(x) => arith::square_root, [u128, U256], 2 * precision + 2;

    decNumberPlus(x) => arith::plus, [u128];
    decNumberMinus(x) => arith::minus, [u128];
    decNumberAbs(x) => arith::abs, [u128];
    decNumberNextPlus(x) => arith::next_plus, [u128], precision + 3;
    decNumberNextMinus(x) => arith::next_minus, [u128], precision + 3;
    decNumberNextToward(x, y) => arith::next_toward, [u128], precision + 3;

    decNumberCompare(x, y) => arith::compare, [u64, u128];
    decNumberCompareSignal(x, y) => arith::compare_signal, [u128];
    decNumberCompareTotal(x, y) => arith::compare_total, [u128];
    decNumberCompareTotalMag(x, y) => arith::compare_total_magnitude, [u128];
    decNumberMax(x, y) => arith::max, [u128];
    decNumberMin(x, y) => arith::min, [u128];
    decNumberMaxMag(x, y) => arith::max_magnitude, [u128];
    decNumberMinMag(x, y) => arith::min_magnitude, [u128];

    decNumberQuantize(x, y) => arith::quantize, [u64, u128];
    decNumberRescale(x, y) => arith::rescale, [u128];
    decNumberToIntegralExact(x) => arith::to_integral_exact, [u128];
    decNumberToIntegralValue(x) => arith::to_integral_value, [u128];
    decNumberReduce(x) => arith::reduce, [u128];
    decNumberLogB(x) => arith::log_b, [u128];
    decNumberScaleB(x, y) => arith::scale_b, [u128];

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
