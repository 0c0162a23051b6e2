//! The operations that take numbers and a context, and give a number.

use decrt_core::word::U256;
use decrt_precise::units::ordinary::{self, at_precision, elementary, factors_fit, sum_fits};
use decrt_precise::units::{Input, have_at_most, load, load_finite, short};
use decrt_precise::{Coefficient, Context, Number, Result, Status, arith, math};

use super::general::{fail, on_limbs, on_word, signal};
use crate::caller::{ContextRef, DecContext, NumberIn, NumberOut};

/// An operation's operands, in a form that one path passes to the next as it got them.
#[derive(Clone, Copy)]
#[repr(C)]
struct Operands<const N: usize>([NumberIn; N]);

/// Each line has an export, the engine's operation, and two lists of what to try before running that on limbs:
///
/// - fast paths, each perhaps with a test of the operands and the precision that skips it;
/// - words to run the operation on, if the operands are finite and fit. `for` adds a guess at the digits that the work
///   needs, in terms of the operands' lengths and the precision. A wrong guess costs only time.
macro_rules! operations {
    ($precision:ident; $(
        $name:ident($($x:ident),+) => $operation:path,
        [$($fast:path $(where $applies:path)?),* $(,)?], [$($word:ty),*] $(for $guess:expr)?;
    )+) => {$(
        exports! { fn $name (result: NumberOut, $($x: NumberIn,)+ caller: ContextRef) -> NumberOut = {
            type These = Operands<{ [$(stringify!($x)),+].len() }>;

            macro_rules! run {
                ($load:expr, $operands:ident) => {
                    #[inline(always)]
                    |context| {
                        let Operands([$($x),+]) = $operands;
                        $operation($($load($x)?,)+ context)
                    }
                };
            }

            #[allow(unused)]
            fn fits(operands: These, $precision: i64, capacity: i64) -> bool {
                let [$($x),+] = operands.0.map(|x| x.header().digits() as i64);
                have_at_most(operands.0, capacity) $(&& $guess <= capacity)?
            }

            if $($x.is_null())||+ {
                return fail(result, caller, Status::INVALID_OPERATION);
            }
            let operands = Operands([$($x),+]);
            in_tiers! { (result: NumberOut, operands: These, caller: &DecContext) -> NumberOut;
                $(if true $(&& $applies(operands.0, caller.precision()))? =>
                    $fast(result, operands.0, caller).map(|status| signal(result, caller, status)),)*
                $(if fits(operands, caller.precision(), <$word>::CAPACITY) =>
                    on_word(result, caller, run!(load_finite::<$word>, operands)),)*
                else on_limbs(result, caller, run!(load, operands))
            }
        }; }
    )+};
}

operations! {
    precision;
    // The ordinary tier has a copy for each count of limbs at which the benchmarks show a gain.
    decNumberAdd(x, y) => arith::add, [
        short::add::<false> where short::fit,
        at_precision::add::<false, 16, 1> where at_precision::fits::<16>,
        at_precision::add::<false, 34, 2> where at_precision::fits::<34>,
        ordinary::add::<false, 2> where sum_fits::<2>,
        ordinary::add::<false, 64> where sum_fits::<64>,
    ], [];
    decNumberSubtract(x, y) => arith::subtract, [
        short::add::<true> where short::fit,
        at_precision::add::<true, 16, 1> where at_precision::fits::<16>,
        at_precision::add::<true, 34, 2> where at_precision::fits::<34>,
        ordinary::add::<true, 2> where sum_fits::<2>,
        ordinary::add::<true, 64> where sum_fits::<64>,
    ], [];
    decNumberMultiply(x, y) => arith::multiply, [
        short::multiply where short::fit,
        ordinary::multiply::<1> where factors_fit::<1>,
        ordinary::multiply::<2> where factors_fit::<2>,
        ordinary::multiply::<8> where factors_fit::<8>,
        ordinary::multiply::<64> where factors_fit::<64>,
    ], [];
    decNumberDivide(x, y) => arith::divide, [], [u128, U256] for precision + 1 + y;
    decNumberFMA(x, y, z) => fused_multiply_add, [], [u64, u128, U256] for x + y;
    decNumberDivideInteger(x, y) => arith::divide_integer, [], [u64, u128];
    decNumberRemainder(x, y) => arith::remainder, [], [u64, u128];
    decNumberRemainderNear(x, y) => arith::remainder_near, [], [u128];
    decNumberSquareRoot(x) => arith::square_root, [], [u128, U256] for 2 * precision + 2;

    decNumberPlus(x) => arith::plus, [short::plus], [u128];
    decNumberMinus(x) => arith::minus, [short::minus], [u128];
    decNumberAbs(x) => arith::abs, [short::abs], [u128];
    decNumberNextPlus(x) => arith::next_plus, [], [u128] for precision + 3;
    decNumberNextMinus(x) => arith::next_minus, [], [u128] for precision + 3;
    decNumberNextToward(x, y) => arith::next_toward, [], [u128] for precision + 3;

    decNumberCompare(x, y) => arith::compare, [short::compare], [u128];
    decNumberCompareSignal(x, y) => arith::compare_signal, [short::compare], [u128];
    decNumberCompareTotal(x, y) => arith::compare_total, [], [u128];
    decNumberCompareTotalMag(x, y) => arith::compare_total_magnitude, [], [u128];
    decNumberMax(x, y) => arith::max, [short::max], [u128];
    decNumberMin(x, y) => arith::min, [short::min], [u128];
    decNumberMaxMag(x, y) => arith::max_magnitude, [], [u128];
    decNumberMinMag(x, y) => arith::min_magnitude, [], [u128];

    decNumberQuantize(x, y) => arith::quantize, [short::quantize, ordinary::quantize], [u64, u128];
    decNumberRescale(x, y) => arith::rescale, [], [u64, u128];
    decNumberToIntegralExact(x) => arith::to_integral_exact, [ordinary::to_integral_exact], [u128];
    decNumberToIntegralValue(x) => arith::to_integral_value, [ordinary::to_integral_value], [u128];
    decNumberReduce(x) => arith::reduce, [short::reduce], [u64, u128];
    decNumberLogB(x) => arith::log_b, [], [u128];
    decNumberScaleB(x, y) => arith::scale_b, [short::scale_b], [];

    decNumberShift(x, y) => arith::shift, [], [u128];
    decNumberRotate(x, y) => arith::rotate, [], [u128];
    decNumberAnd(x, y) => arith::and, [], [];
    decNumberOr(x, y) => arith::or, [], [];
    decNumberXor(x, y) => arith::xor, [], [];
    decNumberInvert(x) => arith::invert, [], [];

    decNumberExp(x) => math::exp, [elementary::exp], [];
    decNumberLn(x) => math::ln, [elementary::ln], [];
    decNumberLog10(x) => math::log10, [elementary::log10], [];
    decNumberPower(x, y) => math::power, [elementary::power], [];
}

exports! {
    fn decNumberNormalize (result: NumberOut, x: NumberIn, caller: ContextRef) -> NumberOut = {
        // SAFETY: it is the same function under its older name.
        unsafe { decNumberReduce(result, x, caller) }
    };
}

/// decNumber holds this one to the limits of the mathematical functions.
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
