//! The elementary functions, under C's names. Each is correctly rounded in every mode.

use crate::context::Context;

// Title: Exponentials and logarithms
// Like: C23
exports! {
    /// `e^x`.
    fn decrt_d32_exp decrt_d64_exp decrt_d128_exp (x: T, context: Context) -> T = context.run(|env| x.exp(env));
    /// `2^x`.
    fn decrt_d32_exp2 decrt_d64_exp2 decrt_d128_exp2 (x: T, context: Context) -> T = context.run(|env| x.exp2(env));
    /// `10^x`.
    fn decrt_d32_exp10 decrt_d64_exp10 decrt_d128_exp10 (x: T, context: Context) -> T = context.run(|env| x.exp10(env));
    /// `e^x - 1`.
    fn decrt_d32_expm1 decrt_d64_expm1 decrt_d128_expm1 (x: T, context: Context) -> T =
        context.run(|env| x.exp_m1(env));
    /// `2^x - 1`.
    fn decrt_d32_exp2m1 decrt_d64_exp2m1 decrt_d128_exp2m1 (x: T, context: Context) -> T =
        context.run(|env| x.exp2_m1(env));
    /// `10^x - 1`.
    fn decrt_d32_exp10m1 decrt_d64_exp10m1 decrt_d128_exp10m1 (x: T, context: Context) -> T =
        context.run(|env| x.exp10_m1(env));
    /// The natural logarithm.
    fn decrt_d32_log decrt_d64_log decrt_d128_log (x: T, context: Context) -> T = context.run(|env| x.ln(env));
    /// The logarithm to base 2.
    fn decrt_d32_log2 decrt_d64_log2 decrt_d128_log2 (x: T, context: Context) -> T = context.run(|env| x.log2(env));
    /// The logarithm to base 10.
    fn decrt_d32_log10 decrt_d64_log10 decrt_d128_log10 (x: T, context: Context) -> T = context.run(|env| x.log10(env));
    /// `log(1 + x)`.
    fn decrt_d32_log1p decrt_d64_log1p decrt_d128_log1p (x: T, context: Context) -> T = context.run(|env| x.ln_1p(env));
    /// `log2(1 + x)`.
    fn decrt_d32_log2p1 decrt_d64_log2p1 decrt_d128_log2p1 (x: T, context: Context) -> T =
        context.run(|env| x.log2_1p(env));
    /// `log10(1 + x)`.
    fn decrt_d32_log10p1 decrt_d64_log10p1 decrt_d128_log10p1 (x: T, context: Context) -> T =
        context.run(|env| x.log10_1p(env));
}

// Title: Powers and roots
// Like: C23
exports! {
    /// `x^y`. A negative `x` needs an integer `y`.
    fn decrt_d32_pow decrt_d64_pow decrt_d128_pow (x: T, y: T, context: Context) -> T =
        context.run(|env| x.pow(y, env));
    /// `exp(y * log(x))`: as `pow`, but invalid wherever that has no value.
    fn decrt_d32_powr decrt_d64_powr decrt_d128_powr (x: T, y: T, context: Context) -> T =
        context.run(|env| x.powr(y, env));
    /// `x^n`.
    fn decrt_d32_pown decrt_d64_pown decrt_d128_pown (x: T, n: i64, context: Context) -> T =
        context.run(|env| x.pown(n, env));
    /// `(1 + x)^n`.
    fn decrt_d32_compoundn decrt_d64_compoundn decrt_d128_compoundn (x: T, n: i64, context: Context) -> T =
        context.run(|env| x.compound(n, env));
    /// `x^(1/n)`.
    fn decrt_d32_rootn decrt_d64_rootn decrt_d128_rootn (x: T, n: i64, context: Context) -> T =
        context.run(|env| x.rootn(n, env));
    /// `1 / sqrt(x)`.
    fn decrt_d32_rsqrt decrt_d64_rsqrt decrt_d128_rsqrt (x: T, context: Context) -> T = context.run(|env| x.rsqrt(env));
    /// The cube root.
    fn decrt_d32_cbrt decrt_d64_cbrt decrt_d128_cbrt (x: T, context: Context) -> T = context.run(|env| x.cbrt(env));
    /// `sqrt(x^2 + y^2)`.
    fn decrt_d32_hypot decrt_d64_hypot decrt_d128_hypot (x: T, y: T, context: Context) -> T =
        context.run(|env| x.hypot(y, env));
}

// Title: Trigonometric functions
// Like: C23
exports! {
    /// The sine of `x` radians.
    fn decrt_d32_sin decrt_d64_sin decrt_d128_sin (x: T, context: Context) -> T = context.run(|env| x.sin(env));
    /// The cosine of `x` radians.
    fn decrt_d32_cos decrt_d64_cos decrt_d128_cos (x: T, context: Context) -> T = context.run(|env| x.cos(env));
    /// The tangent of `x` radians.
    fn decrt_d32_tan decrt_d64_tan decrt_d128_tan (x: T, context: Context) -> T = context.run(|env| x.tan(env));
    /// `sin(pi * x)`.
    fn decrt_d32_sinpi decrt_d64_sinpi decrt_d128_sinpi (x: T, context: Context) -> T =
        context.run(|env| x.sin_pi(env));
    /// `cos(pi * x)`.
    fn decrt_d32_cospi decrt_d64_cospi decrt_d128_cospi (x: T, context: Context) -> T =
        context.run(|env| x.cos_pi(env));
    /// `tan(pi * x)`.
    fn decrt_d32_tanpi decrt_d64_tanpi decrt_d128_tanpi (x: T, context: Context) -> T =
        context.run(|env| x.tan_pi(env));
    /// The arcsine, from -pi/2 to pi/2.
    fn decrt_d32_asin decrt_d64_asin decrt_d128_asin (x: T, context: Context) -> T = context.run(|env| x.asin(env));
    /// The arccosine, from 0 to pi.
    fn decrt_d32_acos decrt_d64_acos decrt_d128_acos (x: T, context: Context) -> T = context.run(|env| x.acos(env));
    /// The arctangent, from -pi/2 to pi/2.
    fn decrt_d32_atan decrt_d64_atan decrt_d128_atan (x: T, context: Context) -> T = context.run(|env| x.atan(env));
    /// The angle of the point `(x, y)`, from -pi to pi.
    fn decrt_d32_atan2 decrt_d64_atan2 decrt_d128_atan2 (y: T, x: T, context: Context) -> T =
        context.run(|env| y.atan2(x, env));
    /// `asin(x) / pi`.
    fn decrt_d32_asinpi decrt_d64_asinpi decrt_d128_asinpi (x: T, context: Context) -> T =
        context.run(|env| x.asin_pi(env));
    /// `acos(x) / pi`.
    fn decrt_d32_acospi decrt_d64_acospi decrt_d128_acospi (x: T, context: Context) -> T =
        context.run(|env| x.acos_pi(env));
    /// `atan(x) / pi`.
    fn decrt_d32_atanpi decrt_d64_atanpi decrt_d128_atanpi (x: T, context: Context) -> T =
        context.run(|env| x.atan_pi(env));
    /// `atan2(y, x) / pi`.
    fn decrt_d32_atan2pi decrt_d64_atan2pi decrt_d128_atan2pi (y: T, x: T, context: Context) -> T =
        context.run(|env| y.atan2_pi(x, env));
}

// Title: Hyperbolic, error and gamma functions
// Like: C23
exports! {
    /// The hyperbolic sine.
    fn decrt_d32_sinh decrt_d64_sinh decrt_d128_sinh (x: T, context: Context) -> T = context.run(|env| x.sinh(env));
    /// The hyperbolic cosine.
    fn decrt_d32_cosh decrt_d64_cosh decrt_d128_cosh (x: T, context: Context) -> T = context.run(|env| x.cosh(env));
    /// The hyperbolic tangent.
    fn decrt_d32_tanh decrt_d64_tanh decrt_d128_tanh (x: T, context: Context) -> T = context.run(|env| x.tanh(env));
    /// The inverse hyperbolic sine.
    fn decrt_d32_asinh decrt_d64_asinh decrt_d128_asinh (x: T, context: Context) -> T = context.run(|env| x.asinh(env));
    /// The inverse hyperbolic cosine.
    fn decrt_d32_acosh decrt_d64_acosh decrt_d128_acosh (x: T, context: Context) -> T = context.run(|env| x.acosh(env));
    /// The inverse hyperbolic tangent.
    fn decrt_d32_atanh decrt_d64_atanh decrt_d128_atanh (x: T, context: Context) -> T = context.run(|env| x.atanh(env));
    /// The error function.
    fn decrt_d32_erf decrt_d64_erf decrt_d128_erf (x: T, context: Context) -> T = context.run(|env| x.erf(env));
    /// `1 - erf(x)`.
    fn decrt_d32_erfc decrt_d64_erfc decrt_d128_erfc (x: T, context: Context) -> T = context.run(|env| x.erfc(env));
    /// The gamma function.
    fn decrt_d32_tgamma decrt_d64_tgamma decrt_d128_tgamma (x: T, context: Context) -> T =
        context.run(|env| x.gamma(env));
    /// `log(fabs(tgamma(x)))`.
    fn decrt_d32_lgamma decrt_d64_lgamma decrt_d128_lgamma (x: T, context: Context) -> T =
        context.run(|env| x.ln_gamma(env));
}
