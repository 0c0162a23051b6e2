//! `<math.h>`: rounding to an integer.

use core::ffi::{c_int, c_long, c_longlong, c_uint};

use decrt_core::Rounding::{self, TiesToAway, TiesToEven, TowardNegative, TowardPositive, TowardZero};
use decrt_core::{Decimal, Env, Format};
use decrt_toolchain::env::{Errno, NeverInexact, Thread};

// Title: Rounding to an integral value
// Quantum: The greater of Q(x) and 0.
// Errors: Invalid only for a signaling NaN. It leaves `errno` alone.
exports! {
    /// The least integer not below `x`.
    fn ceild32 ceild64 ceild128 (x: T) -> T = x.round_to_integral(TowardPositive, &mut Thread);
    /// The greatest integer not above `x`.
    fn floord32 floord64 floord128 (x: T) -> T = x.round_to_integral(TowardNegative, &mut Thread);
    /// The integer part.
    fn truncd32 truncd64 truncd128 (x: T) -> T = x.round_to_integral(TowardZero, &mut Thread);
    /// The nearest integer, ties away from zero.
    fn roundd32 roundd64 roundd128 (x: T) -> T = x.round_to_integral(TiesToAway, &mut Thread);
    /// The nearest integer, ties to even.
    fn roundevend32 roundevend64 roundevend128 (x: T) -> T = x.round_to_integral(TiesToEven, &mut Thread);
    /// The integer in the current rounding mode; never raises inexact.
    fn nearbyintd32 nearbyintd64 nearbyintd128 (x: T) -> T = x.round_to_integral(Thread.rounding(), &mut Thread);
    /// The integer in the current rounding mode; raises inexact if that is not `x`.
    fn rintd32 rintd64 rintd128 (x: T) -> T = x.round_to_integral_exact(&mut Thread);
    // Quantum: Q(x) for the fraction, and the greater of Q(x) and 0 for the integer part.
    /// The fractional part; stores the integer part at `whole`.
    fn modfd32 modfd64 modfd128 (x: T, whole: *mut T) -> T = {
        let (integer, fraction) = x.split_integral(&mut Thread);
        // SAFETY: C23 7.12.6.18 asks for an object there.
        unsafe { whole.write(integer.into()) };
        fraction
    };
}

// Title: Rounding to an integer type
// Errors: Invalid for a NaN, an infinity, or a result that does not fit.
exports! {
    /// `rint` as a `long`; out of range, `LONG_MIN` and a domain error.
    fn lrintd32 lrintd64 lrintd128 (x: T) -> c_long = to_long(x, Thread.rounding(), &mut Errno);
    /// `rint` as a `long long`; out of range, `LLONG_MIN` and a domain error.
    fn llrintd32 llrintd64 llrintd128 (x: T) -> c_longlong = to_long(x, Thread.rounding(), &mut Errno);
    /// `round` as a `long`; out of range, `LONG_MIN` and a domain error.
    fn lroundd32 lroundd64 lroundd128 (x: T) -> c_long = to_long(x, TiesToAway, &mut NeverInexact);
    /// `round` as a `long long`; out of range, `LLONG_MIN` and a domain error.
    fn llroundd32 llroundd64 llroundd128 (x: T) -> c_longlong = to_long(x, TiesToAway, &mut NeverInexact);
}

// Title: Rounding to an integer of a given width
// Errors: Invalid for a NaN, an infinity, or a result that does not fit.
exports! {
    /// The integer in an `FP_INT_*` rounding mode; NaN and a domain error unless `width` signed bits hold it.
    fn fromfpd32 fromfpd64 fromfpd128 (x: T, direction: c_int, width: c_uint) -> T =
        to_width(x, direction, width, true, &mut NeverInexact);
    /// The integer in an `FP_INT_*` rounding mode; NaN and a domain error unless `width` unsigned bits hold it.
    fn ufromfpd32 ufromfpd64 ufromfpd128 (x: T, direction: c_int, width: c_uint) -> T =
        to_width(x, direction, width, false, &mut NeverInexact);
    /// As `fromfp`, and raises inexact if the result is not `x`.
    fn fromfpxd32 fromfpxd64 fromfpxd128 (x: T, direction: c_int, width: c_uint) -> T =
        to_width(x, direction, width, true, &mut Errno);
    /// As `ufromfp`, and raises inexact if the result is not `x`.
    fn ufromfpxd32 ufromfpxd64 ufromfpxd128 (x: T, direction: c_int, width: c_uint) -> T =
        to_width(x, direction, width, false, &mut Errno);
}

#[inline(always)]
fn to_long<F: Format>(x: Decimal<F>, rounding: Rounding, env: &mut impl Env) -> c_long {
    x.to_integer(rounding, env).unwrap_or(c_long::MIN)
}

fn to_width<F: Format>(x: Decimal<F>, direction: c_int, width: c_uint, signed: bool, env: &mut impl Env) -> Decimal<F> {
    // glibc's numbers. C leaves the rounding mode for any other number open.
    let rounding = match direction {
        0 => TowardPositive,
        1 => TowardNegative,
        2 => TowardZero,
        3 => TiesToAway,
        _ => TiesToEven,
    };
    let integer = x.round_to_integral(rounding, env);
    if !integer.fits_in_bits(width, signed) {
        return Decimal::invalid(env);
    }
    env.raise_inexact_if(integer != x);
    integer
}
