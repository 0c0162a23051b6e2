//! `<math.h>`: arithmetic, signs, neighbours, minima and maxima.

use decrt_core::Extremum::{Max, MaxMagnitude, Min, MinMagnitude};
use decrt_toolchain::env::{Errno, Thread};

// Title: Fused multiply-add, square roots, remainders and signs
exports! {
    // Quantum: The lesser of Q(x) + Q(y) and Q(z).
    // Errors: Invalid for zero times infinity, and for a sum of opposite infinities.
    /// `x * y + z`, rounded once.
    fn fmad32 fmad64 fmad128 (x: T, y: T, z: T) -> T = x.mul_add(y, z, &mut Errno);
    // Quantum: Q(x) / 2, rounded down.
    // Errors: Invalid if `x` is below zero.
    /// The square root.
    fn sqrtd32 sqrtd64 sqrtd128 (x: T) -> T = x.sqrt(&mut Errno);
    // Quantum: The lesser of Q(x) and Q(y).
    // Errors: Invalid if `x` is infinite or `y` is zero.
    /// `x - n * y`, exactly, where `n` is `x / y` truncated.
    fn fmodd32 fmodd64 fmodd128 (x: T, y: T) -> T = x.rem(y, &mut Errno);
    // Quantum: The lesser of Q(x) and Q(y).
    // Errors: Invalid if `x` is infinite or `y` is zero.
    /// `x - n * y`, exactly, where `n` is the integer nearest `x / y`, ties to even.
    fn remainderd32 remainderd64 remainderd128 (x: T, y: T) -> T = x.remainder(y, &mut Errno);
    // Quantum: The lesser of Q(x) and Q(y) if `x > y`, and otherwise 0.
    // Errors: Overflow if the difference is too large.
    /// `x - y` if that is positive, or else +0.
    fn fdimd32 fdimd64 fdimd128 (x: T, y: T) -> T = x.positive_difference(y, &mut Errno);
    // Quantum: Q(x).
    // Errors: None, even for a signaling NaN.
    /// The absolute value.
    fn fabsd32 fabsd64 fabsd128 (x: T) -> T = x.abs();
    // Quantum: Q(x).
    // Errors: None, even for a signaling NaN.
    /// `x` with the sign of `y`.
    fn copysignd32 copysignd64 copysignd128 (x: T, y: T) -> T = x.copy_sign(y);
}

// Title: Neighbouring numbers
// Quantum: The least possible.
// Errors: Invalid only for a signaling NaN. It leaves `errno` alone.
exports! {
    /// The least number above `x`.
    fn nextupd32 nextupd64 nextupd128 (x: T) -> T = x.next_up(&mut Thread);
    /// The greatest number below `x`.
    fn nextdownd32 nextdownd64 nextdownd128 (x: T) -> T = x.next_down(&mut Thread);
    // Quantum: The least possible, unless `x` equals `y`.
    // Errors: Overflow if it steps to an infinity, and underflow if it steps to a subnormal number or to zero.
    /// The neighbour of `x` in the direction of `y`.
    fn nextafterd32 nextafterd64 nextafterd128 (x: T, y: T) -> T = x.next_after(y, &mut Errno);
    // Quantum: The least possible, unless `x` equals `y`.
    // Errors: Overflow if it steps to an infinity, and underflow if it steps to a subnormal number or to zero.
    /// The neighbour of `x` in the direction of `y`.
    fn nexttowardd32 nexttowardd64 nexttowardd128 (x: T, y: D128) -> T = x.next_toward(y, &mut Errno);
}

// Title: Minima and maxima
// Quantum: That of the operand that is chosen. Of equal values, the one with more decimals is nearer to zero.
// Errors: Invalid only for a signaling NaN. It leaves `errno` alone.
exports! {
    /// The greater; a number wins over a quiet NaN.
    fn fmaxd32 fmaxd64 fmaxd128 (x: T, y: T) -> T = x.extremum_unless_quiet(y, Max, &mut Thread);
    /// The greater; a NaN wins over a number.
    fn fmaximumd32 fmaximumd64 fmaximumd128 (x: T, y: T) -> T = x.extremum(y, Max, &mut Thread);
    /// The greater; a number wins over any NaN.
    fn fmaximum_numd32 fmaximum_numd64 fmaximum_numd128 (x: T, y: T) -> T = x.extremum_number(y, Max, &mut Thread);
    /// The one of greater magnitude; a NaN wins over a number.
    fn fmaximum_magd32 fmaximum_magd64 fmaximum_magd128 (x: T, y: T) -> T = x.extremum(y, MaxMagnitude, &mut Thread);
    /// The one of greater magnitude; a number wins over any NaN.
    fn fmaximum_mag_numd32 fmaximum_mag_numd64 fmaximum_mag_numd128 (x: T, y: T) -> T =
        x.extremum_number(y, MaxMagnitude, &mut Thread);
    /// The lesser; a number wins over a quiet NaN.
    fn fmind32 fmind64 fmind128 (x: T, y: T) -> T = x.extremum_unless_quiet(y, Min, &mut Thread);
    /// The lesser; a NaN wins over a number.
    fn fminimumd32 fminimumd64 fminimumd128 (x: T, y: T) -> T = x.extremum(y, Min, &mut Thread);
    /// The lesser; a number wins over any NaN.
    fn fminimum_numd32 fminimum_numd64 fminimum_numd128 (x: T, y: T) -> T = x.extremum_number(y, Min, &mut Thread);
    /// The one of lesser magnitude; a NaN wins over a number.
    fn fminimum_magd32 fminimum_magd64 fminimum_magd128 (x: T, y: T) -> T = x.extremum(y, MinMagnitude, &mut Thread);
    /// The one of lesser magnitude; a number wins over any NaN.
    fn fminimum_mag_numd32 fminimum_mag_numd64 fminimum_mag_numd128 (x: T, y: T) -> T =
        x.extremum_number(y, MinMagnitude, &mut Thread);
}
