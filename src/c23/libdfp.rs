//! The names that only libdfp has, with its signatures.

use core::cmp::Ordering;
use core::ffi::{c_char, c_int};
use core::num::FpCategory;

use decrt_core::Extremum::{MaxMagnitude, MinMagnitude};
use decrt_core::text::Digits;
use decrt_core::word::Word;
use decrt_core::{Decimal, Format};
use decrt_toolchain::env::Thread;

use super::classify::category;
use crate::text::{Buffer, Sink};

// Title: libdfp's classification functions
// Errors: None, even for a signaling NaN.
exports! {
    /// One of `FP_NAN`, `FP_INFINITE`, `FP_ZERO`, `FP_SUBNORMAL` and `FP_NORMAL`.
    fn fpclassifyd32 fpclassifyd64 fpclassifyd128 (x: T) -> c_int = category(x);
    /// 1 if `x` is neither an infinity nor a NaN, or else 0.
    fn isfinited32 isfinited64 isfinited128 (x: T) -> c_int = x.is_finite();
    /// 1 if `x` is neither an infinity nor a NaN, or else 0.
    fn finited32 finited64 finited128 (x: T) -> c_int = x.is_finite();
    /// 1 if `x` is neither an infinity nor a NaN, or else 0.
    fn __finited32 __finited64 __finited128 (x: T) -> c_int = x.is_finite();
    /// 1 if `x` is an infinity of either sign, or else 0. gcc calls it for `__builtin_isinf`.
    fn isinfd32 isinfd64 isinfd128 (x: T) -> c_int = x.is_infinite();
    /// 1 if `x` is a NaN, or else 0.
    fn isnand32 isnand64 isnand128 (x: T) -> c_int = x.is_nan();
    /// 1 if `x` is a signaling NaN, or else 0.
    fn issignalingd32 issignalingd64 issignalingd128 (x: T) -> c_int = x.is_signaling();
    /// 1 if `x` is a normal number, or else 0.
    fn isnormald32 isnormald64 isnormald128 (x: T) -> c_int = x.classify() == FpCategory::Normal;
    /// 1 if the sign bit is set, or else 0.
    fn signbitd32 signbitd64 signbitd128 (x: T) -> c_int = x.is_sign_negative();
}

// Title: libdfp's comparisons
// Errors: Invalid only for a signaling NaN. It leaves `errno` alone.
exports! {
    /// `x > y`, but a quiet NaN raises nothing.
    fn isgreaterd32 isgreaterd64 isgreaterd128 (x: T, y: T) -> c_int =
        x.compare(y, &mut Thread).is_some_and(Ordering::is_gt);
    /// `x >= y`, but a quiet NaN raises nothing.
    fn isgreaterequald32 isgreaterequald64 isgreaterequald128 (x: T, y: T) -> c_int =
        x.compare(y, &mut Thread).is_some_and(Ordering::is_ge);
    /// `x < y`, but a quiet NaN raises nothing.
    fn islessd32 islessd64 islessd128 (x: T, y: T) -> c_int = x.compare(y, &mut Thread).is_some_and(Ordering::is_lt);
    /// `x <= y`, but a quiet NaN raises nothing.
    fn islessequald32 islessequald64 islessequald128 (x: T, y: T) -> c_int =
        x.compare(y, &mut Thread).is_some_and(Ordering::is_le);
    /// `x < y || x > y`, but a quiet NaN raises nothing.
    fn islessgreaterd32 islessgreaterd64 islessgreaterd128 (x: T, y: T) -> c_int =
        x.compare(y, &mut Thread).is_some_and(Ordering::is_ne);
    /// 1 if either is a NaN, or else 0.
    fn isunorderedd32 isunorderedd64 isunorderedd128 (x: T, y: T) -> c_int = x.compare(y, &mut Thread).is_none();
}

// Title: libdfp's other functions
// Errors: None, even for a signaling NaN.
exports! {
    /// The absolute value.
    fn __fabsd32 __fabsd64 __fabsd128 (x: T) -> T = x.abs();
    // Quantum: That of the operand that is chosen. Of equal values, the one with more decimals is nearer to zero.
    // Errors: Invalid only for a signaling NaN. It leaves `errno` alone.
    /// The one of greater magnitude; a number wins over a quiet NaN.
    fn fmaxmagd32 fmaxmagd64 fmaxmagd128 (x: T, y: T) -> T = x.extremum_unless_quiet(y, MaxMagnitude, &mut Thread);
    // Quantum: That of the operand that is chosen. Of equal values, the one with more decimals is nearer to zero.
    // Errors: Invalid only for a signaling NaN. It leaves `errno` alone.
    /// The one of lesser magnitude; a number wins over a quiet NaN.
    fn fminmagd32 fminmagd64 fminmagd128 (x: T, y: T) -> T = x.extremum_unless_quiet(y, MinMagnitude, &mut Thread);
    /// Writes every digit of `x` and its exponent, as in `+0,001,999E-2`, in 15, 27 or 52 bytes at most.
    fn decoded32 decoded64 decoded128 (x: T, text: *mut c_char) -> *mut c_char = {
        // SAFETY: libdfp asks for a buffer that holds the result.
        unsafe { write_decoded(x, text) }
    };
    /// Writes every digit of `x` and its exponent, as in `+0,001,999E-2`, in 15, 27 or 52 bytes at most.
    fn __decoded32 __decoded64 __decoded128 (x: T, text: *mut c_char) -> *mut c_char = {
        // SAFETY: libdfp asks for a buffer that holds the result.
        unsafe { write_decoded(x, text) }
    };
}

/// An infinity or a NaN shows as a zero with the least exponent, as in libdfp.
unsafe fn write_decoded<F: Format>(x: Decimal<F>, text: *mut c_char) -> *mut c_char {
    let (negative, coefficient, exponent) =
        x.to_parts().unwrap_or((x.is_sign_negative(), F::Bits::ZERO, F::MIN_EXPONENT));
    // SAFETY: the caller's promise.
    let mut out = unsafe { Buffer::new(text, usize::MAX) };
    out.put(if negative { b"-" } else { b"+" });
    for place in (0..F::DIGITS).rev() {
        let digit = coefficient.div_rem(F::Bits::pow10(place)).0.div_rem(F::Bits::of(10)).1;
        out.put(&[b'0' + digit.low_u64() as u8]);
        out.put(if place % 3 == 0 && place != 0 { b"," } else { b"" });
    }
    out.put(if exponent < 0 { b"E-" } else { b"E+" });
    out.put(Digits::new(exponent.unsigned_abs()).as_bytes());
    out.finish();
    text
}
