//! IEEE 754's arithmetic.

use decrt_core::{D32, D64, Decimal, Extremum};

use crate::carriers::store;
use crate::context::Context;

// Title: Arithmetic
// Like: C23
exports! {
    // Quantum: The lesser of Q(x) and Q(y).
    // Errors: Invalid for a sum of opposite infinities.
    /// `x + y`.
    fn decrt_d32_add decrt_d64_add decrt_d128_add (x: T, y: T, context: Context) -> T =
        context.run(|env| x.add(y, env));
    // Quantum: The lesser of Q(x) and Q(y).
    // Errors: Invalid for a difference of equal infinities.
    /// `x - y`.
    fn decrt_d32_sub decrt_d64_sub decrt_d128_sub (x: T, y: T, context: Context) -> T =
        context.run(|env| x.sub(y, env));
    // Quantum: Q(x) + Q(y).
    // Errors: Invalid for zero times infinity.
    /// `x * y`.
    fn decrt_d32_mul decrt_d64_mul decrt_d128_mul (x: T, y: T, context: Context) -> T =
        context.run(|env| x.mul(y, env));
    // Quantum: Q(x) - Q(y).
    // Errors: Invalid for 0 / 0 and for a quotient of infinities. Division by zero for any other finite number over 0.
    /// `x / y`.
    fn decrt_d32_div decrt_d64_div decrt_d128_div (x: T, y: T, context: Context) -> T =
        context.run(|env| x.div(y, env));
    /// `x * y + z`, rounded once.
    fn decrt_d32_fma decrt_d64_fma decrt_d128_fma (x: T, y: T, z: T, context: Context) -> T =
        context.run(|env| x.mul_add(y, z, env));
    /// The square root.
    fn decrt_d32_sqrt decrt_d64_sqrt decrt_d128_sqrt (x: T, context: Context) -> T = context.run(|env| x.sqrt(env));
    /// What is left of `x` after the quotient by `y` is truncated. It is exact, and has the sign of `x`.
    fn decrt_d32_fmod decrt_d64_fmod decrt_d128_fmod (x: T, y: T, context: Context) -> T =
        context.run(|env| x.rem(y, env));
    /// What is left of `x` after the quotient by `y` is rounded to the nearest integer, ties to even. It is exact.
    fn decrt_d32_remainder decrt_d64_remainder decrt_d128_remainder (x: T, y: T, context: Context) -> T =
        context.run(|env| x.remainder(y, env));
    /// `x - y` if that is positive, and otherwise 0.
    fn decrt_d32_fdim decrt_d64_fdim decrt_d128_fdim (x: T, y: T, context: Context) -> T =
        context.run(|env| x.positive_difference(y, env));
    // Quantum: Q(x).
    // Errors: None, even for a signaling NaN.
    /// `-x`.
    fn decrt_d32_neg decrt_d64_neg decrt_d128_neg (x: T) -> T = -x;
    // Quantum: Q(x).
    // Errors: None, even for a signaling NaN.
    /// `x` without its sign.
    fn decrt_d32_abs decrt_d64_abs decrt_d128_abs (x: T) -> T = x.abs();
    /// `x` with the sign of `y`.
    fn decrt_d32_copysign decrt_d64_copysign decrt_d128_copysign (x: T, y: T) -> T = x.copy_sign(y);
}

// Title: Minima and maxima
// Quantum: That of the operand that is chosen. Of equal values, the one with more decimals is nearer to zero.
// Errors: Invalid only for a signaling NaN.
exports! {
    // Errors: None.
    /// The lesser. A number wins over a NaN.
    fn decrt_d32_min decrt_d64_min decrt_d128_min (x: T, y: T) -> T = x.min(y);
    // Errors: None.
    /// The greater. A number wins over a NaN.
    fn decrt_d32_max decrt_d64_max decrt_d128_max (x: T, y: T) -> T = x.max(y);
    /// The lesser, or a NaN if either is one.
    fn decrt_d32_minimum decrt_d64_minimum decrt_d128_minimum (x: T, y: T, context: Context) -> T =
        context.run(|env| x.extremum(y, Extremum::Min, env));
    /// The greater, or a NaN if either is one.
    fn decrt_d32_maximum decrt_d64_maximum decrt_d128_maximum (x: T, y: T, context: Context) -> T =
        context.run(|env| x.extremum(y, Extremum::Max, env));
    /// The one nearer to zero, or a NaN if either is one.
    fn decrt_d32_minimum_magnitude decrt_d64_minimum_magnitude decrt_d128_minimum_magnitude
        (x: T, y: T, context: Context) -> T = context.run(|env| x.extremum(y, Extremum::MinMagnitude, env));
    /// The one further from zero, or a NaN if either is one.
    fn decrt_d32_maximum_magnitude decrt_d64_maximum_magnitude decrt_d128_maximum_magnitude
        (x: T, y: T, context: Context) -> T = context.run(|env| x.extremum(y, Extremum::MaxMagnitude, env));
    /// The lesser. A number wins over a NaN, and a signaling NaN raises invalid.
    fn decrt_d32_minimum_number decrt_d64_minimum_number decrt_d128_minimum_number (x: T, y: T, context: Context) -> T =
        context.run(|env| x.extremum_number(y, Extremum::Min, env));
    /// The greater. A number wins over a NaN, and a signaling NaN raises invalid.
    fn decrt_d32_maximum_number decrt_d64_maximum_number decrt_d128_maximum_number (x: T, y: T, context: Context) -> T =
        context.run(|env| x.extremum_number(y, Extremum::Max, env));
    /// The one nearer to zero. A number wins over a NaN, and a signaling NaN raises invalid.
    fn decrt_d32_minimum_magnitude_number decrt_d64_minimum_magnitude_number decrt_d128_minimum_magnitude_number
        (x: T, y: T, context: Context) -> T = context.run(|env| x.extremum_number(y, Extremum::MinMagnitude, env));
    /// The one further from zero. A number wins over a NaN, and a signaling NaN raises invalid.
    fn decrt_d32_maximum_magnitude_number decrt_d64_maximum_magnitude_number decrt_d128_maximum_magnitude_number
        (x: T, y: T, context: Context) -> T = context.run(|env| x.extremum_number(y, Extremum::MaxMagnitude, env));
}

// Title: Integral values, exponents and neighbours
// Like: C23
exports! {
    // Errors: None.
    /// The greatest integer that is not above `x`.
    fn decrt_d32_floor decrt_d64_floor decrt_d128_floor (x: T) -> T = x.floor();
    // Errors: None.
    /// The least integer that is not below `x`.
    fn decrt_d32_ceil decrt_d64_ceil decrt_d128_ceil (x: T) -> T = x.ceil();
    // Errors: None.
    /// `x` without its decimals.
    fn decrt_d32_trunc decrt_d64_trunc decrt_d128_trunc (x: T) -> T = x.trunc();
    /// The integer that the mode leads to, with inexact if that differs from `x`.
    fn decrt_d32_rint decrt_d64_rint decrt_d128_rint (x: T, context: Context) -> T =
        context.run(|env| x.round_to_integral_exact(env));
    /// The fractional part of `x`. It stores the integral part at `whole`.
    fn decrt_d32_modf decrt_d64_modf decrt_d128_modf (whole: *mut T, x: T, context: Context) -> T = {
        let parts = context.attempt(|env| x.split_integral(env)).unwrap_or((Decimal::nan(), Decimal::nan()));
        unsafe { store(whole, Some(parts.0)) };
        parts.1
    };
    /// `x` with the exponent of `y`. It is invalid if that takes too many digits.
    fn decrt_d32_quantize decrt_d64_quantize decrt_d128_quantize (x: T, y: T, context: Context) -> T =
        context.run(|env| x.quantize(y, env));
    /// One unit in the last place of `x`.
    fn decrt_d32_quantum decrt_d64_quantum decrt_d128_quantum (x: T, context: Context) -> T =
        context.run(|env| x.quantum(env));
    // Quantum: The least possible.
    // Errors: Invalid only for a signaling NaN.
    /// The least number above `x`.
    fn decrt_d32_next_up decrt_d64_next_up decrt_d128_next_up (x: T, context: Context) -> T =
        context.run(|env| x.next_up(env));
    // Quantum: The least possible.
    // Errors: Invalid only for a signaling NaN.
    /// The greatest number below `x`.
    fn decrt_d32_next_down decrt_d64_next_down decrt_d128_next_down (x: T, context: Context) -> T =
        context.run(|env| x.next_down(env));
    // Quantum: The least possible, unless `x` equals `y`.
    // Errors: Overflow if it steps to an infinity, and underflow if it steps to a subnormal number or to zero.
    /// The neighbour of `x` toward `y`.
    fn decrt_d32_next_after decrt_d64_next_after decrt_d128_next_after (x: T, y: T, context: Context) -> T =
        context.run(|env| x.next_after(y, env));
    /// `x` times ten to the power `n`.
    fn decrt_d32_scalbn decrt_d64_scalbn decrt_d128_scalbn (x: T, n: i64, context: Context) -> T =
        context.run(|env| x.scale_b(n, env));
    /// The power of ten of the first digit.
    fn decrt_d32_logb decrt_d64_logb decrt_d128_logb (x: T, context: Context) -> T = context.run(|env| x.log_b(env));
    /// The digits of `x` as a fraction from 0.1 to under 1. It stores their power of ten at `power`.
    fn decrt_d32_frexp decrt_d64_frexp decrt_d128_frexp (power: *mut i32, x: T, context: Context) -> T = {
        let parts = context.attempt(|env| x.split_exponent(env)).unwrap_or((Decimal::nan(), 0));
        unsafe { store(power, Some(parts.1)) };
        parts.0
    };
}

// Title: Arithmetic that rounds to a narrower type
// Quantum: That of the same operation in one type.
// Errors: Those of the same operation in one type.
exports! {
    /// `x + y`, rounded once to the narrower type.
    fn decrt_d32_add_d64 (x: D64, y: D64, context: Context) -> D32 = context.run::<D32>(|env| x.add_into(y, env));
    /// `x - y`, rounded once to the narrower type.
    fn decrt_d32_sub_d64 (x: D64, y: D64, context: Context) -> D32 = context.run::<D32>(|env| x.sub_into(y, env));
    /// `x * y`, rounded once to the narrower type.
    fn decrt_d32_mul_d64 (x: D64, y: D64, context: Context) -> D32 = context.run::<D32>(|env| x.mul_into(y, env));
    /// `x / y`, rounded once to the narrower type.
    fn decrt_d32_div_d64 (x: D64, y: D64, context: Context) -> D32 = context.run::<D32>(|env| x.div_into(y, env));
    /// `x * y + z`, rounded once to the narrower type.
    fn decrt_d32_fma_d64 (x: D64, y: D64, z: D64, context: Context) -> D32 =
        context.run::<D32>(|env| x.mul_add_into(y, z, env));
    /// The square root, rounded once to the narrower type.
    fn decrt_d32_sqrt_d64 (x: D64, context: Context) -> D32 = context.run::<D32>(|env| x.sqrt_into(env));
    /// `x + y`, rounded once to the narrower type.
    fn decrt_d32_add_d128 (x: D128, y: D128, context: Context) -> D32 = context.run::<D32>(|env| x.add_into(y, env));
    /// `x - y`, rounded once to the narrower type.
    fn decrt_d32_sub_d128 (x: D128, y: D128, context: Context) -> D32 = context.run::<D32>(|env| x.sub_into(y, env));
    /// `x * y`, rounded once to the narrower type.
    fn decrt_d32_mul_d128 (x: D128, y: D128, context: Context) -> D32 = context.run::<D32>(|env| x.mul_into(y, env));
    /// `x / y`, rounded once to the narrower type.
    fn decrt_d32_div_d128 (x: D128, y: D128, context: Context) -> D32 = context.run::<D32>(|env| x.div_into(y, env));
    /// `x * y + z`, rounded once to the narrower type.
    fn decrt_d32_fma_d128 (x: D128, y: D128, z: D128, context: Context) -> D32 =
        context.run::<D32>(|env| x.mul_add_into(y, z, env));
    /// The square root, rounded once to the narrower type.
    fn decrt_d32_sqrt_d128 (x: D128, context: Context) -> D32 = context.run::<D32>(|env| x.sqrt_into(env));
    /// `x + y`, rounded once to the narrower type.
    fn decrt_d64_add_d128 (x: D128, y: D128, context: Context) -> D64 = context.run::<D64>(|env| x.add_into(y, env));
    /// `x - y`, rounded once to the narrower type.
    fn decrt_d64_sub_d128 (x: D128, y: D128, context: Context) -> D64 = context.run::<D64>(|env| x.sub_into(y, env));
    /// `x * y`, rounded once to the narrower type.
    fn decrt_d64_mul_d128 (x: D128, y: D128, context: Context) -> D64 = context.run::<D64>(|env| x.mul_into(y, env));
    /// `x / y`, rounded once to the narrower type.
    fn decrt_d64_div_d128 (x: D128, y: D128, context: Context) -> D64 = context.run::<D64>(|env| x.div_into(y, env));
    /// `x * y + z`, rounded once to the narrower type.
    fn decrt_d64_fma_d128 (x: D128, y: D128, z: D128, context: Context) -> D64 =
        context.run::<D64>(|env| x.mul_add_into(y, z, env));
    /// The square root, rounded once to the narrower type.
    fn decrt_d64_sqrt_d128 (x: D128, context: Context) -> D64 = context.run::<D64>(|env| x.sqrt_into(env));
}
