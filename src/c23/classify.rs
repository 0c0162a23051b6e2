//! `<math.h>`: classification, the total order and NaNs. The type-generic macros call the predicates.

use core::cmp::Ordering;
use core::ffi::{c_char, c_int};
use core::num::FpCategory;

use decrt_core::word::Word;
use decrt_core::{Context, Decimal, Flags, Format, Rounding};
use decrt_export::Carrier;
use decrt_toolchain::env::{Errno, Thread};

use crate::text::read_nan_tag;

// Title: What the classification macros call
// Errors: None, even for a signaling NaN.
exports! {
    /// One of `FP_NAN`, `FP_INFINITE`, `FP_ZERO`, `FP_SUBNORMAL` and `FP_NORMAL`.
    fn __fpclassifyd32 __fpclassifyd64 __fpclassifyd128 (x: T) -> c_int = category(x);
    /// 1 if `x` is neither an infinity nor a NaN, or else 0.
    fn __isfinited32 __isfinited64 __isfinited128 (x: T) -> c_int = x.is_finite();
    /// 1 for +infinity, -1 for -infinity, or else 0.
    fn __isinfd32 __isinfd64 __isinfd128 (x: T) -> c_int =
        c_int::from(x.is_infinite()) * if x.is_sign_negative() { -1 } else { 1 };
    /// 1 if `x` is a NaN, or else 0.
    fn __isnand32 __isnand64 __isnand128 (x: T) -> c_int = x.is_nan();
    /// 1 if `x` is a signaling NaN, or else 0.
    fn __issignalingd32 __issignalingd64 __issignalingd128 (x: T) -> c_int = x.is_signaling();
    /// 1 if the sign bit is set, or else 0.
    fn __signbitd32 __signbitd64 __signbitd128 (x: T) -> c_int = x.is_sign_negative();
    /// 1 if the encoding of `x` is the preferred one, or else 0.
    fn __iscanonicald32 __iscanonicald64 __iscanonicald128 (x: Encoded) -> c_int = is_canonical(x);
    // Errors: Invalid if either operand is a NaN.
    /// `x == y`, but any NaN is a domain error.
    fn __iseqsigd32 __iseqsigd64 __iseqsigd128 (x: T, y: T) -> c_int =
        x.compare_signaling(y, &mut Errno).is_some_and(Ordering::is_eq);
}

// Title: The total order, and canonical encodings
// Errors: None, even for a signaling NaN.
exports! {
    /// Whether `*x` comes no later than `*y` in the total order.
    fn totalorderd32 totalorderd64 totalorderd128 (x: *const T, y: *const T) -> c_int = {
        // SAFETY: C23 F.10.12.1 asks for objects there.
        unsafe { x.read().value().total_cmp(y.read().value()).is_le() }
    };
    /// As `totalorder`, for the absolute values.
    fn totalordermagd32 totalordermagd64 totalordermagd128 (x: *const T, y: *const T) -> c_int = {
        // SAFETY: C23 F.10.12.2 asks for objects there.
        unsafe { x.read().value().abs().total_cmp(y.read().value().abs()).is_le() }
    };
    // Quantum: Q(x).
    // Errors: Invalid only for a signaling NaN. It leaves `errno` alone.
    /// Stores the preferred encoding of `*x` at `result`, quiet if it is a NaN, and returns 0.
    fn canonicalized32 canonicalized64 canonicalized128 (result: *mut T, x: *const T) -> c_int = {
        // SAFETY: C23 7.12.11.7 asks for objects there.
        unsafe { result.write(T::from_decimal(x.read().value(), &mut Thread).into()) };
        0
    };
}

// Title: NaNs and their payloads
// Errors: None, even for a signaling NaN.
exports! {
    /// A quiet NaN, with the payload that `tag` spells in decimal digits, if it fits.
    fn nand32 nand64 nand128 (tag: *const c_char) -> T = {
        // SAFETY: C23 7.12.11.2 asks for a string.
        unsafe { read_nan_tag(tag) as T }
    };
    // Quantum: 0.
    /// The payload of `*x`, or -1 if that is not a NaN.
    fn getpayloadd32 getpayloadd64 getpayloadd128 (x: *const T) -> T = {
        // SAFETY: C23 F.10.13.1 asks for an object there.
        let payload = unsafe { x.read() }.value().payload();
        T::from_integer(payload.map_or(-1, |payload| payload.low_u128() as i128), &mut Thread)
    };
    /// Stores a quiet NaN with this payload and returns 0; if there is none, stores 0 and returns 1.
    fn setpayloadd32 setpayloadd64 setpayloadd128 (result: *mut T, payload: T) -> c_int = {
        // SAFETY: C23 F.10.13.2 asks for an object there.
        unsafe { set_payload(result, payload, false) }
    };
    /// Stores a signaling NaN with this payload and returns 0; if there is none, stores 0 and returns 1.
    fn setpayloadsigd32 setpayloadsigd64 setpayloadsigd128 (result: *mut T, payload: T) -> c_int = {
        // SAFETY: C23 F.10.13.3 asks for an object there.
        unsafe { set_payload(result, payload, true) }
    };
}

/// glibc's values of the `FP_*` macros.
pub(super) fn category<F: Format>(x: Decimal<F>) -> c_int {
    match x.classify() {
        FpCategory::Nan => 0,
        FpCategory::Infinite => 1,
        FpCategory::Zero => 2,
        FpCategory::Subnormal => 3,
        FpCategory::Normal => 4,
    }
}

fn is_canonical<C: Carrier>(x: C) -> bool {
    if C::IS_DPD { x.value().to_dpd() == x.bits() } else { x.value().is_canonical() }
}

/// `result` must be valid to write.
unsafe fn set_payload<C: From<Decimal<F>>, F: Format>(result: *mut C, payload: Decimal<F>, signaling: bool) -> bool {
    let mut context = Context::default();
    let nan = payload
        .to_integer::<u128>(Rounding::TowardZero, &mut context)
        .filter(|&n| context.flags == Flags::NONE && !payload.is_sign_negative() && n < u128::pow10(F::DIGITS))
        .and_then(|n| Decimal::nan_with_payload(n.cast(), signaling));
    // SAFETY: the caller's promise.
    unsafe { result.write(nan.unwrap_or_default().into()) };
    nan.is_none()
}
