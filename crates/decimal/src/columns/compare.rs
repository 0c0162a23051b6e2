//! Comparisons, extremes and sort keys of columns.

use decrt_core::column::raw::{self, Choose, Relation, SortKey};
use decrt_core::vector::{Input, best};

use super::{column, convert, rows, validity};
use crate::carriers::Unsigned;

// Title: Comparisons, extremes and sort keys of columns
// Errors: None.
exports! {
    /// `x < y` for each row, as a bitmap of `(n + 7) / 8` bytes.
    fn decrt_d32_less_n decrt_d64_less_n decrt_d128_less_n (out: *mut u8, x: *const T, y: *const T, n: usize) =
        unsafe { raw::compare(best(), Relation::LESS, out, column(x), column(y), n) };
    /// `x < y` for each row of `x` and the one value `y`, as a bitmap.
    fn decrt_d32_less_value_n decrt_d64_less_value_n decrt_d128_less_value_n
        (out: *mut u8, x: *const T, y: T, n: usize) =
            unsafe { raw::compare(best(), Relation::LESS, out, column(x), Input::repeat(&[y; _]), n) };
    /// `x <= y` for each row, as a bitmap of `(n + 7) / 8` bytes.
    fn decrt_d32_less_equal_n decrt_d64_less_equal_n decrt_d128_less_equal_n
        (out: *mut u8, x: *const T, y: *const T, n: usize) =
            unsafe { raw::compare(best(), Relation::LESS_EQUAL, out, column(x), column(y), n) };
    /// `x <= y` for each row of `x` and the one value `y`, as a bitmap.
    fn decrt_d32_less_equal_value_n decrt_d64_less_equal_value_n decrt_d128_less_equal_value_n
        (out: *mut u8, x: *const T, y: T, n: usize) =
            unsafe { raw::compare(best(), Relation::LESS_EQUAL, out, column(x), Input::repeat(&[y; _]), n) };
    /// `x > y` for each row, as a bitmap of `(n + 7) / 8` bytes.
    fn decrt_d32_greater_n decrt_d64_greater_n decrt_d128_greater_n (out: *mut u8, x: *const T, y: *const T, n: usize) =
        unsafe { raw::compare(best(), Relation::GREATER, out, column(x), column(y), n) };
    /// `x > y` for each row of `x` and the one value `y`, as a bitmap.
    fn decrt_d32_greater_value_n decrt_d64_greater_value_n decrt_d128_greater_value_n
        (out: *mut u8, x: *const T, y: T, n: usize) =
            unsafe { raw::compare(best(), Relation::GREATER, out, column(x), Input::repeat(&[y; _]), n) };
    /// `x >= y` for each row, as a bitmap of `(n + 7) / 8` bytes.
    fn decrt_d32_greater_equal_n decrt_d64_greater_equal_n decrt_d128_greater_equal_n
        (out: *mut u8, x: *const T, y: *const T, n: usize) =
            unsafe { raw::compare(best(), Relation::GREATER_EQUAL, out, column(x), column(y), n) };
    /// `x >= y` for each row of `x` and the one value `y`, as a bitmap.
    fn decrt_d32_greater_equal_value_n decrt_d64_greater_equal_value_n decrt_d128_greater_equal_value_n
        (out: *mut u8, x: *const T, y: T, n: usize) =
            unsafe { raw::compare(best(), Relation::GREATER_EQUAL, out, column(x), Input::repeat(&[y; _]), n) };
    /// `x == y` for each row, as a bitmap of `(n + 7) / 8` bytes.
    fn decrt_d32_equal_n decrt_d64_equal_n decrt_d128_equal_n (out: *mut u8, x: *const T, y: *const T, n: usize) =
        unsafe { raw::compare(best(), Relation::EQUAL, out, column(x), column(y), n) };
    /// `x == y` for each row of `x` and the one value `y`, as a bitmap.
    fn decrt_d32_equal_value_n decrt_d64_equal_value_n decrt_d128_equal_value_n
        (out: *mut u8, x: *const T, y: T, n: usize) =
            unsafe { raw::compare(best(), Relation::EQUAL, out, column(x), Input::repeat(&[y; _]), n) };
    /// `x != y` for each row, as a bitmap of `(n + 7) / 8` bytes.
    fn decrt_d32_not_equal_n decrt_d64_not_equal_n decrt_d128_not_equal_n
        (out: *mut u8, x: *const T, y: *const T, n: usize) =
            unsafe { raw::compare(best(), Relation::NOT_EQUAL, out, column(x), column(y), n) };
    /// `x != y` for each row of `x` and the one value `y`, as a bitmap.
    fn decrt_d32_not_equal_value_n decrt_d64_not_equal_value_n decrt_d128_not_equal_value_n
        (out: *mut u8, x: *const T, y: T, n: usize) =
            unsafe { raw::compare(best(), Relation::NOT_EQUAL, out, column(x), Input::repeat(&[y; _]), n) };
    /// `min` for each row.
    fn decrt_d32_min_n decrt_d64_min_n decrt_d128_min_n (out: *mut T, x: *const T, y: *const T, n: usize) =
        _ = unsafe { convert::<F, _>(Choose::MIN, out.cast(), column(x), column(y), n) };
    /// `min` of each row of `x` with the one value `y`.
    fn decrt_d32_min_value_n decrt_d64_min_value_n decrt_d128_min_value_n (out: *mut T, x: *const T, y: T, n: usize) =
        _ = unsafe { convert::<F, _>(Choose::MIN, out.cast(), column(x), Input::repeat(&[y; _]), n) };
    /// The least number among the valid rows, or a NaN if there is none.
    fn decrt_d32_min_of_n decrt_d64_min_of_n decrt_d128_min_of_n
        (x: *const T, valid: *const u8, offset: usize, n: usize) -> T =
            unsafe { raw::extreme(best(), Choose::MIN, rows(x, n), validity(valid, offset, n)) };
    /// `max` for each row.
    fn decrt_d32_max_n decrt_d64_max_n decrt_d128_max_n (out: *mut T, x: *const T, y: *const T, n: usize) =
        _ = unsafe { convert::<F, _>(Choose::MAX, out.cast(), column(x), column(y), n) };
    /// `max` of each row of `x` with the one value `y`.
    fn decrt_d32_max_value_n decrt_d64_max_value_n decrt_d128_max_value_n (out: *mut T, x: *const T, y: T, n: usize) =
        _ = unsafe { convert::<F, _>(Choose::MAX, out.cast(), column(x), Input::repeat(&[y; _]), n) };
    /// The greatest number among the valid rows, or a NaN if there is none.
    fn decrt_d32_max_of_n decrt_d64_max_of_n decrt_d128_max_of_n
        (x: *const T, valid: *const u8, offset: usize, n: usize) -> T =
            unsafe { raw::extreme(best(), Choose::MAX, rows(x, n), validity(valid, offset, n)) };
    /// `key` for each row.
    fn decrt_d32_key_n decrt_d64_key_n decrt_d128_key_n (out: *mut Unsigned<F>, x: *const T, n: usize) =
        _ = unsafe { convert::<F, _>(SortKey, out.cast(), column(x), column(x), n) };
}
