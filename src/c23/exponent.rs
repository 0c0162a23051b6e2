//! `<math.h>`: exponents and quanta.

use core::ffi::{c_int, c_long, c_longlong};
use core::ops::Neg;

use decrt_core::{Decimal, Env, Flags, Format};
use decrt_toolchain::arch::LOGB_FAILS_AS_LEAST;
use decrt_toolchain::env::{Errno, Thread};

// Title: Scaling and exponents
exports! {
    // Quantum: Q(x) + n.
    // Errors: Overflow or underflow if the result is out of range.
    /// `x * 10^n`.
    fn ldexpd32 ldexpd64 ldexpd128 (x: T, n: c_int) -> T = x.scale_b(n.into(), &mut Errno);
    // Quantum: Q(x) + n.
    // Errors: Overflow or underflow if the result is out of range.
    /// `x * 10^n`.
    fn scalbnd32 scalbnd64 scalbnd128 (x: T, n: c_int) -> T = x.scale_b(n.into(), &mut Errno);
    // Quantum: Q(x) + n.
    // Errors: Overflow or underflow if the result is out of range.
    /// `x * 10^n`.
    fn scalblnd32 scalblnd64 scalblnd128 (x: T, n: c_long) -> T = x.scale_b(n, &mut Errno);
    // Quantum: 0.
    // Errors: Division by zero if `x` is zero.
    /// The power of ten of the first digit.
    fn logbd32 logbd64 logbd128 (x: T) -> T = x.log_b(&mut Errno);
    // Errors: Invalid for zero, an infinity or a NaN.
    /// `logb` as an `int`. Zero gives `FP_ILOGB0`, a NaN `FP_ILOGBNAN` and an infinity `INT_MAX`, each with a domain error.
    fn ilogbd32 ilogbd64 ilogbd128 (x: T) -> c_int = magnitude_or(x, c_int::MIN, c_int::MAX);
    // Errors: Invalid for zero, an infinity or a NaN.
    /// `logb` as a `long`. Zero gives `FP_LLOGB0`, a NaN `FP_LLOGBNAN` and an infinity `LONG_MAX`, each with a domain error.
    fn llogbd32 llogbd64 llogbd128 (x: T) -> c_long = magnitude_or(x, c_long::MIN, c_long::MAX);
    // Quantum: Minus the number of digits of `x`, or Q(x) if that is zero.
    // Errors: Invalid only for a signaling NaN. It leaves `errno` alone.
    /// A fraction from 0.1 up to 1; stores the power of ten that scales it to `x` at `power`.
    fn frexpd32 frexpd64 frexpd128 (x: T, power: *mut c_int) -> T = {
        let (fraction, n) = x.split_exponent(&mut Thread);
        // SAFETY: C23 7.12.6.7 asks for an object there.
        unsafe { power.write(n) };
        fraction
    };
}

// Title: The quantum
exports! {
    // Quantum: Always Q(y).
    // Errors: Invalid if the result needs more digits than the type has, or if just one operand is infinite.
    /// `x` rounded or padded to the exponent of `y`; a domain error if that takes too many digits.
    fn quantized32 quantized64 quantized128 (x: T, y: T) -> T = x.quantize(y, &mut Errno);
    // Quantum: Q(x).
    // Errors: Invalid only for a signaling NaN. It leaves `errno` alone.
    /// One unit in the last place of `x`.
    fn quantumd32 quantumd64 quantumd128 (x: T) -> T = x.quantum(&mut Thread);
    // Errors: None, even for a signaling NaN.
    /// Whether the two have one exponent, or are both infinite, or are both NaNs.
    fn samequantumd32 samequantumd64 samequantumd128 (x: T, y: T) -> bool = x.same_quantum(y);
    // Errors: Invalid for an infinity or a NaN.
    /// The exponent of the last digit; `LLONG_MIN` and a domain error unless `x` is finite.
    fn llquantexpd32 llquantexpd64 llquantexpd128 (x: T) -> c_longlong =
        x.to_parts().map_or_else(|| domain_error(c_longlong::MIN), |(_, _, exponent)| exponent.into());
}

#[inline(always)]
fn magnitude_or<F: Format, I: From<i32> + Neg<Output = I>>(x: Decimal<F>, least: I, greatest: I) -> I {
    let failure = || match () {
        () if x.is_infinite() => greatest,
        () if LOGB_FAILS_AS_LEAST => least,
        () if x.is_nan() => greatest,
        () => -greatest,
    };
    x.magnitude().map_or_else(|| domain_error(failure()), I::from)
}

#[cold]
#[inline(never)]
fn domain_error<I>(result: I) -> I {
    Errno.raise(Flags::INVALID);
    result
}
