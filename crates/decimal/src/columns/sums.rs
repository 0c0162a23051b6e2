//! Exact sums of columns.

use decrt_core::column::Validity;
use decrt_core::sum::Terms;

use super::{rows, validity};
use crate::context::Context;

// Title: Exact sums of columns
// Quantum: The least among the terms.
// Errors: Invalid for a sum of opposite infinities, and for zero times infinity.
exports! {
    /// The exact sum, rounded once.
    fn decrt_d32_sum_n decrt_d64_sum_n decrt_d128_sum_n (x: *const T, n: usize, context: Context) -> T =
        context.run(|env| T::sum_of(Terms::Values(unsafe { rows(x, n) }), Validity::ALL, env));
    /// The exact sum of the valid rows, rounded once.
    fn decrt_d32_sum_valid_n decrt_d64_sum_valid_n decrt_d128_sum_valid_n
        (x: *const T, valid: *const u8, offset: usize, n: usize, context: Context) -> T =
            context.run(|env| unsafe { T::sum_of(Terms::Values(rows(x, n)), validity(valid, offset, n), env) });
    // Errors: Overflow if the sum is too large. An infinity wins over a NaN.
    /// The exact sum of the absolute values, rounded once.
    fn decrt_d32_sum_abs_n decrt_d64_sum_abs_n decrt_d128_sum_abs_n (x: *const T, n: usize, context: Context) -> T =
        context.run(|env| T::sum_of(Terms::Magnitudes(unsafe { rows(x, n) }), Validity::ALL, env));
    // Errors: Overflow if the sum is too large. An infinity wins over a NaN.
    /// The exact sum of the squares, rounded once.
    fn decrt_d32_sum_squares_n decrt_d64_sum_squares_n decrt_d128_sum_squares_n
        (x: *const T, n: usize, context: Context) -> T =
            context.run(|env| T::sum_of(Terms::Squares(unsafe { rows(x, n) }), Validity::ALL, env));
    /// The exact sum of the products, rounded once.
    fn decrt_d32_dot_n decrt_d64_dot_n decrt_d128_dot_n (x: *const T, y: *const T, n: usize, context: Context) -> T =
        context.run(|env| T::sum_of(unsafe { Terms::Products(rows(x, n), rows(y, n)) }, Validity::ALL, env));
    /// The exact sum of the products of the valid rows, rounded once.
    fn decrt_d32_dot_valid_n decrt_d64_dot_valid_n decrt_d128_dot_valid_n
        (x: *const T, y: *const T, valid: *const u8, offset: usize, n: usize, context: Context) -> T =
            context.run(|env| unsafe {
                T::sum_of(Terms::Products(rows(x, n), rows(y, n)), validity(valid, offset, n), env)
            });
}
