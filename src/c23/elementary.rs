//! `<math.h>`: the elementary functions, each correctly rounded.

use core::ffi::c_longlong;

use decrt_toolchain::env::Errno;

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
    /// The natural logarithm.
    fn logd32 logd64 logd128 (x: T) -> T = x.ln(&mut Errno);
    /// The logarithm to base 2.
    fn log2d32 log2d64 log2d128 (x: T) -> T = x.log2(&mut Errno);
    /// The logarithm to base 10.
    fn log10d32 log10d64 log10d128 (x: T) -> T = x.log10(&mut Errno);
    /// `log(1 + x)`.
    fn log1pd32 log1pd64 log1pd128 (x: T) -> T = x.ln_1p(&mut Errno);
    /// `log(1 + x)`.
    fn logp1d32 logp1d64 logp1d128 (x: T) -> T = x.ln_1p(&mut Errno);
    /// `log2(1 + x)`.
    fn log2p1d32 log2p1d64 log2p1d128 (x: T) -> T = x.log2_1p(&mut Errno);
    /// `log10(1 + x)`.
    fn log10p1d32 log10p1d64 log10p1d128 (x: T) -> T = x.log10_1p(&mut Errno);
}

exports! {
    /// `x^y`. A negative `x` needs an integer `y`.
    fn powd32 powd64 powd128 (x: T, y: T) -> T = x.pow(y, &mut Errno);
    /// `exp(y * log(x))`: as `pow`, but with a domain error wherever that has no value.
    fn powrd32 powrd64 powrd128 (x: T, y: T) -> T = x.powr(y, &mut Errno);
    /// `x^n`.
    fn pownd32 pownd64 pownd128 (x: T, n: c_longlong) -> T = x.pown(n, &mut Errno);
    /// `(1 + x)^n`.
    fn compoundnd32 compoundnd64 compoundnd128 (x: T, n: c_longlong) -> T = x.compound(n, &mut Errno);
    /// `x^(1/n)`.
    fn rootnd32 rootnd64 rootnd128 (x: T, n: c_longlong) -> T = x.rootn(n, &mut Errno);
    /// `1 / sqrt(x)`.
    fn rsqrtd32 rsqrtd64 rsqrtd128 (x: T) -> T = x.rsqrt(&mut Errno);
    /// The cube root.
    fn cbrtd32 cbrtd64 cbrtd128 (x: T) -> T = x.cbrt(&mut Errno);
    /// `sqrt(x^2 + y^2)`.
    fn hypotd32 hypotd64 hypotd128 (x: T, y: T) -> T = x.hypot(y, &mut Errno);
}

exports! {
    /// The sine of `x` radians.
    fn sind32 sind64 sind128 (x: T) -> T = x.sin(&mut Errno);
    /// The cosine of `x` radians.
    fn cosd32 cosd64 cosd128 (x: T) -> T = x.cos(&mut Errno);
    /// The tangent of `x` radians.
    fn tand32 tand64 tand128 (x: T) -> T = x.tan(&mut Errno);
    /// `sin(pi * x)`.
    fn sinpid32 sinpid64 sinpid128 (x: T) -> T = x.sin_pi(&mut Errno);
    /// `cos(pi * x)`.
    fn cospid32 cospid64 cospid128 (x: T) -> T = x.cos_pi(&mut Errno);
    /// `tan(pi * x)`.
    fn tanpid32 tanpid64 tanpid128 (x: T) -> T = x.tan_pi(&mut Errno);
    /// The arcsine, from -pi/2 to pi/2.
    fn asind32 asind64 asind128 (x: T) -> T = x.asin(&mut Errno);
    /// The arccosine, from 0 to pi.
    fn acosd32 acosd64 acosd128 (x: T) -> T = x.acos(&mut Errno);
    /// The arctangent, from -pi/2 to pi/2.
    fn atand32 atand64 atand128 (x: T) -> T = x.atan(&mut Errno);
    /// The angle of the point `(x, y)`, from -pi to pi.
    fn atan2d32 atan2d64 atan2d128 (y: T, x: T) -> T = y.atan2(x, &mut Errno);
    /// `asin(x) / pi`.
    fn asinpid32 asinpid64 asinpid128 (x: T) -> T = x.asin_pi(&mut Errno);
    /// `acos(x) / pi`.
    fn acospid32 acospid64 acospid128 (x: T) -> T = x.acos_pi(&mut Errno);
    /// `atan(x) / pi`.
    fn atanpid32 atanpid64 atanpid128 (x: T) -> T = x.atan_pi(&mut Errno);
    /// `atan2(y, x) / pi`.
    fn atan2pid32 atan2pid64 atan2pid128 (y: T, x: T) -> T = y.atan2_pi(x, &mut Errno);
}

exports! {
    /// The hyperbolic sine.
    fn sinhd32 sinhd64 sinhd128 (x: T) -> T = x.sinh(&mut Errno);
    /// The hyperbolic cosine.
    fn coshd32 coshd64 coshd128 (x: T) -> T = x.cosh(&mut Errno);
    /// The hyperbolic tangent.
    fn tanhd32 tanhd64 tanhd128 (x: T) -> T = x.tanh(&mut Errno);
    /// The inverse hyperbolic sine.
    fn asinhd32 asinhd64 asinhd128 (x: T) -> T = x.asinh(&mut Errno);
    /// The inverse hyperbolic cosine.
    fn acoshd32 acoshd64 acoshd128 (x: T) -> T = x.acosh(&mut Errno);
    /// The inverse hyperbolic tangent.
    fn atanhd32 atanhd64 atanhd128 (x: T) -> T = x.atanh(&mut Errno);
}

exports! {
    /// The error function.
    fn erfd32 erfd64 erfd128 (x: T) -> T = x.erf(&mut Errno);
    /// `1 - erf(x)`.
    fn erfcd32 erfcd64 erfcd128 (x: T) -> T = x.erfc(&mut Errno);
    /// The gamma function.
    fn tgammad32 tgammad64 tgammad128 (x: T) -> T = x.gamma(&mut Errno);
    /// `log(fabs(tgamma(x)))`. It leaves `signgam` alone.
    fn lgammad32 lgammad64 lgammad128 (x: T) -> T = x.ln_gamma(&mut Errno);
}
