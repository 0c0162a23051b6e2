//! `<math.h>`: the elementary functions, each correctly rounded.

use core::ffi::c_longlong;

use decrt_toolchain::env::Errno;

// Title: Exponentials and logarithms
// Quantum: 0.
// Errors: Overflow or underflow if the result is out of range.
exports! {
    /// `e^x`.
    fn expd32 expd64 expd128 (x: T) -> T = x.exp(&mut Errno);
    /// `2^x`.
    fn exp2d32 exp2d64 exp2d128 (x: T) -> T = x.exp2(&mut Errno);
    /// `10^x`.
    fn exp10d32 exp10d64 exp10d128 (x: T) -> T = x.exp10(&mut Errno);
    /// `e^x - 1`.
    fn expm1d32 expm1d64 expm1d128 (x: T) -> T = x.exp_m1(&mut Errno);
    /// `2^x - 1`.
    fn exp2m1d32 exp2m1d64 exp2m1d128 (x: T) -> T = x.exp2_m1(&mut Errno);
    /// `10^x - 1`.
    fn exp10m1d32 exp10m1d64 exp10m1d128 (x: T) -> T = x.exp10_m1(&mut Errno);
    // Errors: Invalid if `x` is below zero. Division by zero if it is zero.
    /// The natural logarithm.
    fn logd32 logd64 logd128 (x: T) -> T = x.ln(&mut Errno);
    // Errors: Invalid if `x` is below zero. Division by zero if it is zero.
    /// The logarithm to base 2.
    fn log2d32 log2d64 log2d128 (x: T) -> T = x.log2(&mut Errno);
    // Errors: Invalid if `x` is below zero. Division by zero if it is zero.
    /// The logarithm to base 10.
    fn log10d32 log10d64 log10d128 (x: T) -> T = x.log10(&mut Errno);
    // Errors: Invalid if `x` is below -1. Division by zero if it is -1.
    /// `log(1 + x)`.
    fn log1pd32 log1pd64 log1pd128 (x: T) -> T = x.ln_1p(&mut Errno);
    // Errors: Invalid if `x` is below -1. Division by zero if it is -1.
    /// `log(1 + x)`.
    fn logp1d32 logp1d64 logp1d128 (x: T) -> T = x.ln_1p(&mut Errno);
    // Errors: Invalid if `x` is below -1. Division by zero if it is -1.
    /// `log2(1 + x)`.
    fn log2p1d32 log2p1d64 log2p1d128 (x: T) -> T = x.log2_1p(&mut Errno);
    // Errors: Invalid if `x` is below -1. Division by zero if it is -1.
    /// `log10(1 + x)`.
    fn log10p1d32 log10p1d64 log10p1d128 (x: T) -> T = x.log10_1p(&mut Errno);
}

// Title: Powers and roots
// Errors: Overflow or underflow if the result is out of range.
exports! {
    // Quantum: y times Q(x), rounded down.
    // Errors: Invalid for a finite negative `x` and a finite `y` that is no integer. Division by zero for 0 to a finite negative power.
    /// `x^y`. A negative `x` needs an integer `y`.
    fn powd32 powd64 powd128 (x: T, y: T) -> T = x.pow(y, &mut Errno);
    // Quantum: y times Q(x), rounded down.
    // Errors: Invalid for a negative `x`, 0^0, infinity^0 and 1^infinity. Division by zero for 0 to a finite negative power.
    /// `exp(y * log(x))`: as `pow`, but with a domain error wherever that has no value.
    fn powrd32 powrd64 powrd128 (x: T, y: T) -> T = x.powr(y, &mut Errno);
    // Quantum: n times Q(x).
    // Errors: Division by zero for 0 to a negative power.
    /// `x^n`.
    fn pownd32 pownd64 pownd128 (x: T, n: c_longlong) -> T = x.pown(n, &mut Errno);
    // Quantum: n times the lesser of Q(x) and 0.
    // Errors: Invalid if `x` is below -1. Division by zero if it is -1 and `n` is negative.
    /// `(1 + x)^n`.
    fn compoundnd32 compoundnd64 compoundnd128 (x: T, n: c_longlong) -> T = x.compound(n, &mut Errno);
    // Quantum: Q(x) / n, rounded down.
    // Errors: Invalid if `n` is 0, or is even and `x` is below zero. Division by zero if `x` is zero and `n` is negative.
    /// `x^(1/n)`.
    fn rootnd32 rootnd64 rootnd128 (x: T, n: c_longlong) -> T = x.rootn(n, &mut Errno);
    // Quantum: The negative of Q(x) / 2 rounded down.
    // Errors: Invalid if `x` is below zero. Division by zero if it is zero.
    /// `1 / sqrt(x)`.
    fn rsqrtd32 rsqrtd64 rsqrtd128 (x: T) -> T = x.rsqrt(&mut Errno);
    // Quantum: Q(x) / 3, rounded down.
    // Errors: Invalid only for a signaling NaN.
    /// The cube root.
    fn cbrtd32 cbrtd64 cbrtd128 (x: T) -> T = x.cbrt(&mut Errno);
    // Quantum: The lesser of Q(x) and Q(y).
    /// `sqrt(x^2 + y^2)`.
    fn hypotd32 hypotd64 hypotd128 (x: T, y: T) -> T = x.hypot(y, &mut Errno);
}

// Title: Trigonometric functions
// Quantum: 0.
// Errors: Underflow if the result is too small.
exports! {
    // Errors: Invalid if `x` is infinite.
    /// The sine of `x` radians.
    fn sind32 sind64 sind128 (x: T) -> T = x.sin(&mut Errno);
    // Errors: Invalid if `x` is infinite.
    /// The cosine of `x` radians.
    fn cosd32 cosd64 cosd128 (x: T) -> T = x.cos(&mut Errno);
    // Errors: Invalid if `x` is infinite.
    /// The tangent of `x` radians.
    fn tand32 tand64 tand128 (x: T) -> T = x.tan(&mut Errno);
    // Errors: Invalid if `x` is infinite.
    /// `sin(pi * x)`.
    fn sinpid32 sinpid64 sinpid128 (x: T) -> T = x.sin_pi(&mut Errno);
    // Errors: Invalid if `x` is infinite.
    /// `cos(pi * x)`.
    fn cospid32 cospid64 cospid128 (x: T) -> T = x.cos_pi(&mut Errno);
    // Errors: Invalid if `x` is infinite. Division by zero if it is halfway between two integers.
    /// `tan(pi * x)`.
    fn tanpid32 tanpid64 tanpid128 (x: T) -> T = x.tan_pi(&mut Errno);
    // Errors: Invalid unless `x` is from -1 to 1.
    /// The arcsine, from -pi/2 to pi/2.
    fn asind32 asind64 asind128 (x: T) -> T = x.asin(&mut Errno);
    // Errors: Invalid unless `x` is from -1 to 1.
    /// The arccosine, from 0 to pi.
    fn acosd32 acosd64 acosd128 (x: T) -> T = x.acos(&mut Errno);
    /// The arctangent, from -pi/2 to pi/2.
    fn atand32 atand64 atand128 (x: T) -> T = x.atan(&mut Errno);
    /// The angle of the point `(x, y)`, from -pi to pi.
    fn atan2d32 atan2d64 atan2d128 (y: T, x: T) -> T = y.atan2(x, &mut Errno);
    // Errors: Invalid unless `x` is from -1 to 1.
    /// `asin(x) / pi`.
    fn asinpid32 asinpid64 asinpid128 (x: T) -> T = x.asin_pi(&mut Errno);
    // Errors: Invalid unless `x` is from -1 to 1.
    /// `acos(x) / pi`.
    fn acospid32 acospid64 acospid128 (x: T) -> T = x.acos_pi(&mut Errno);
    /// `atan(x) / pi`.
    fn atanpid32 atanpid64 atanpid128 (x: T) -> T = x.atan_pi(&mut Errno);
    /// `atan2(y, x) / pi`.
    fn atan2pid32 atan2pid64 atan2pid128 (y: T, x: T) -> T = y.atan2_pi(x, &mut Errno);
}

// Title: Hyperbolic functions
// Quantum: 0.
// Errors: Overflow or underflow if the result is out of range.
exports! {
    /// The hyperbolic sine.
    fn sinhd32 sinhd64 sinhd128 (x: T) -> T = x.sinh(&mut Errno);
    /// The hyperbolic cosine.
    fn coshd32 coshd64 coshd128 (x: T) -> T = x.cosh(&mut Errno);
    /// The hyperbolic tangent.
    fn tanhd32 tanhd64 tanhd128 (x: T) -> T = x.tanh(&mut Errno);
    /// The inverse hyperbolic sine.
    fn asinhd32 asinhd64 asinhd128 (x: T) -> T = x.asinh(&mut Errno);
    // Errors: Invalid if `x` is below 1.
    /// The inverse hyperbolic cosine.
    fn acoshd32 acoshd64 acoshd128 (x: T) -> T = x.acosh(&mut Errno);
    // Errors: Invalid unless `x` is from -1 to 1. Division by zero at those two ends.
    /// The inverse hyperbolic tangent.
    fn atanhd32 atanhd64 atanhd128 (x: T) -> T = x.atanh(&mut Errno);
}

// Title: Error and gamma functions
// Quantum: 0.
// Errors: Underflow if the result is too small.
exports! {
    /// The error function.
    fn erfd32 erfd64 erfd128 (x: T) -> T = x.erf(&mut Errno);
    /// `1 - erf(x)`.
    fn erfcd32 erfcd64 erfcd128 (x: T) -> T = x.erfc(&mut Errno);
    // Errors: Invalid for a negative integer and for minus infinity. Division by zero if `x` is zero.
    /// The gamma function.
    fn tgammad32 tgammad64 tgammad128 (x: T) -> T = x.gamma(&mut Errno);
    // Errors: Division by zero if `x` is zero or a negative integer.
    /// `log(fabs(tgamma(x)))`. It leaves `signgam` alone.
    fn lgammad32 lgammad64 lgammad128 (x: T) -> T = x.ln_gamma(&mut Errno);
}
