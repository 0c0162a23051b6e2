//! Comparisons, sort keys and hashes.

use core::cmp::Ordering;

use crate::carriers::Unsigned;
use crate::context::Context;

/// `DECRT_UNORDERED`.
const UNORDERED: i32 = 2;

fn verdict(order: Option<Ordering>) -> i32 {
    order.map_or(UNORDERED, |order| order as i32)
}

// Title: Comparisons, sort keys and hashes
// Errors: None.
exports! {
    /// `x < y`, which is false if either is a NaN.
    fn decrt_d32_less decrt_d64_less decrt_d128_less (x: T, y: T) -> bool = x < y;
    /// `x <= y`, which is false if either is a NaN.
    fn decrt_d32_less_equal decrt_d64_less_equal decrt_d128_less_equal (x: T, y: T) -> bool = x <= y;
    /// `x > y`, which is false if either is a NaN.
    fn decrt_d32_greater decrt_d64_greater decrt_d128_greater (x: T, y: T) -> bool = x > y;
    /// `x >= y`, which is false if either is a NaN.
    fn decrt_d32_greater_equal decrt_d64_greater_equal decrt_d128_greater_equal (x: T, y: T) -> bool = x >= y;
    /// `x == y`, which is false if either is a NaN.
    fn decrt_d32_equal decrt_d64_equal decrt_d128_equal (x: T, y: T) -> bool = x == y;
    /// `x != y`, which is true if either is a NaN.
    fn decrt_d32_not_equal decrt_d64_not_equal decrt_d128_not_equal (x: T, y: T) -> bool = x != y;
    /// Whether either is a NaN.
    fn decrt_d32_unordered decrt_d64_unordered decrt_d128_unordered (x: T, y: T) -> bool = x.is_nan() || y.is_nan();
    // Errors: Invalid only for a signaling NaN.
    /// -1, 0 or 1 as `x` is less, equal or greater, or else `DECRT_UNORDERED`. A signaling NaN raises invalid.
    fn decrt_d32_compare decrt_d64_compare decrt_d128_compare (x: T, y: T, context: Context) -> i32 =
        verdict(context.attempt(|env| x.compare(y, env)).flatten());
    // Errors: Invalid if either operand is a NaN.
    /// As `compare`, but any NaN raises invalid.
    fn decrt_d32_compare_signaling decrt_d64_compare_signaling decrt_d128_compare_signaling
        (x: T, y: T, context: Context) -> i32 = verdict(context.attempt(|env| x.compare_signaling(y, env)).flatten());
    /// -1, 0 or 1 in IEEE 754's total order, in which -0 is less than 0, 1.00 is less than 1.0, and NaNs have their places.
    fn decrt_d32_total_cmp decrt_d64_total_cmp decrt_d128_total_cmp (x: T, y: T) -> i32 = x.total_cmp(y) as i32;
    /// An integer that sorts as `x` does: the same for 1.0 and 1.00 and for both zeros, with all NaNs last.
    fn decrt_d32_key decrt_d64_key decrt_d128_key (x: T) -> Unsigned<F> = x.key();
    /// A hash that is the same for all numbers of this type that are equal. It may change from one release to the next.
    fn decrt_d32_hash decrt_d64_hash decrt_d128_hash (x: T) -> u64 = x.hash_code();
}
