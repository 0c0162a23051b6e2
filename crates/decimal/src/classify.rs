//! Special values, and what kind of value a number is. None of these raises a flag.

use core::num::FpCategory;

use crate::carriers::{Unsigned, store};

// Title: Special values, and kinds of number
// Errors: None.
exports! {
    /// 0, with no decimals.
    fn decrt_d32_zero decrt_d64_zero decrt_d128_zero () -> T = T::ZERO;
    /// 1, with no decimals.
    fn decrt_d32_one decrt_d64_one decrt_d128_one () -> T = T::ONE;
    /// The largest finite number.
    fn decrt_d32_max_value decrt_d64_max_value decrt_d128_max_value () -> T = T::max_value();
    /// Positive infinity.
    fn decrt_d32_infinity decrt_d64_infinity decrt_d128_infinity () -> T = T::infinity();
    /// A quiet NaN.
    fn decrt_d32_nan decrt_d64_nan decrt_d128_nan () -> T = T::nan();
    // Errors: It returns false, and changes nothing.
    /// Stores a NaN with this payload. False unless that has fewer digits than the type.
    fn decrt_d32_nan_with_payload decrt_d64_nan_with_payload decrt_d128_nan_with_payload
        (out: *mut T, payload: Unsigned<F>, signaling: bool) -> bool =
            unsafe { store(out, T::nan_with_payload(payload.into(), signaling)) };
    // Errors: It returns false, and changes nothing.
    /// Stores a NaN's payload. False if `x` is not a NaN.
    fn decrt_d32_payload decrt_d64_payload decrt_d128_payload (out: *mut Unsigned<F>, x: T) -> bool =
        unsafe { store(out, x.payload()) };
    /// Whether `x` is a NaN, quiet or signaling.
    fn decrt_d32_is_nan decrt_d64_is_nan decrt_d128_is_nan (x: T) -> bool = x.is_nan();
    /// Whether `x` is a signaling NaN.
    fn decrt_d32_is_signaling decrt_d64_is_signaling decrt_d128_is_signaling (x: T) -> bool = x.is_signaling();
    /// Whether `x` is an infinity.
    fn decrt_d32_is_infinite decrt_d64_is_infinite decrt_d128_is_infinite (x: T) -> bool = x.is_infinite();
    /// Whether `x` is neither an infinity nor a NaN.
    fn decrt_d32_is_finite decrt_d64_is_finite decrt_d128_is_finite (x: T) -> bool = x.is_finite();
    /// Whether `x` is a zero, of any sign and exponent.
    fn decrt_d32_is_zero decrt_d64_is_zero decrt_d128_is_zero (x: T) -> bool = x.is_zero();
    /// Whether `x` is finite, and neither zero nor subnormal.
    fn decrt_d32_is_normal decrt_d64_is_normal decrt_d128_is_normal (x: T) -> bool = x.classify() == FpCategory::Normal;
    /// Whether `x` lies between zero and the least normal number.
    fn decrt_d32_is_subnormal decrt_d64_is_subnormal decrt_d128_is_subnormal (x: T) -> bool =
        x.classify() == FpCategory::Subnormal;
    /// Whether the sign bit is set, as it may be on a zero or a NaN.
    fn decrt_d32_is_sign_negative decrt_d64_is_sign_negative decrt_d128_is_sign_negative (x: T) -> bool =
        x.is_sign_negative();
    /// Whether the bits are the preferred encoding of their value.
    fn decrt_d32_is_canonical decrt_d64_is_canonical decrt_d128_is_canonical (x: T) -> bool = x.is_canonical();
    /// The same number in its preferred encoding.
    fn decrt_d32_canonical decrt_d64_canonical decrt_d128_canonical (x: T) -> T = x.canonical();
    /// Whether the two have one exponent, or are both infinite, or are both NaNs.
    fn decrt_d32_same_quantum decrt_d64_same_quantum decrt_d128_same_quantum (x: T, y: T) -> bool = x.same_quantum(y);
}
