//! Exact totals of a stream, for C. `<decrt-total.h>` has their types.

use core::ffi::{c_int, c_void};
use core::{ptr, slice};

use decrt_core::{D32, D64, D128, Format, LoadError, Total};
use decrt_export::Carrier;
use decrt_toolchain::env::Errno;
use decrt_toolchain::memory::{array, values};

/// The header's structures have these sizes for good, and its limits on the saved form are these.
const _: () = {
    const fn fits<F: Format>(size: usize, saved_size: usize) -> bool {
        size_of::<Total<F>>() <= size && align_of::<Total<F>>() <= 16 && Total::<F>::MAX_SAVED_SIZE == saved_size
    }
    assert!(fits::<D32>(640, 228) && fits::<D64>(1536, 748) && fits::<D128>(12288, 11004));
};

// Title: Exact totals
// Header: decrt-total.h
// Errors: None. A NaN or an infinity shows when the value is taken.
exports! {
    /// Adds a term.
    fn decrt_total32_add decrt_total64_add decrt_total128_add (total: *mut Total<F>, x: T) = {
        // SAFETY: the header asks for a total.
        unsafe { &mut *total }.add(x)
    };
    /// Adds `p[0]` to `p[n - 1]`.
    fn decrt_total32_add_array decrt_total64_add_array decrt_total128_add_array
        (total: *mut Total<F>, n: usize, p: *const T) = {
            // SAFETY: the header asks for a total, and an array of that length.
            unsafe { add_array(&mut *total, n, p) }
        };
    /// Adds the exact product `x * y`.
    fn decrt_total32_add_product decrt_total64_add_product decrt_total128_add_product
        (total: *mut Total<F>, x: T, y: T) = {
            // SAFETY: the header asks for a total.
            unsafe { &mut *total }.add_product(x, y)
        };
    /// Adds every term of `other`, which may be `total` itself.
    fn decrt_total32_merge decrt_total64_merge decrt_total128_merge (total: *mut Total<F>, other: *const Total<F>) = {
        // SAFETY: the header asks for two totals. They are apart unless they are one.
        unsafe { if ptr::eq(total, other) { (*total).merge(&(*total).clone()) } else { (*total).merge(&*other) } }
    };
    // Quantum: The least among the terms.
    // Errors: Invalid for a sum of opposite infinities, and for zero times infinity.
    /// The total so far, rounded once in the current rounding mode, with the flags and `errno` of `reduc_sum`.
    fn decrt_total32_value decrt_total64_value decrt_total128_value (total: *const Total<F>) -> T = {
        // SAFETY: the header asks for a total.
        unsafe { &*total }.value(&mut Errno)
    };
    // Errors: None.
    /// Returns the size of the saved form, and writes it at `bytes` if `size` is enough.
    fn decrt_total32_save decrt_total64_save decrt_total128_save
        (total: *const Total<F>, bytes: *mut c_void, size: usize) -> usize = {
            let size = size.min(Total::<F>::MAX_SAVED_SIZE);
            // SAFETY: the header asks for a total, and for so many bytes apart from it.
            unsafe { (*total).save(if size == 0 { &mut [] } else { slice::from_raw_parts_mut(bytes.cast(), size) }) }
        };
    // Errors: It returns `DECRT_TOTAL_FOREIGN`, `DECRT_TOTAL_VERSION`, `DECRT_TOTAL_WIDTH` or `DECRT_TOTAL_DAMAGED`.
    /// Replaces the total by the one saved as just these bytes, and returns 0. Or else it changes nothing, and returns why.
    fn decrt_total32_load decrt_total64_load decrt_total128_load
        (total: *mut Total<F>, bytes: *const c_void, size: usize) -> c_int = {
            // SAFETY: the header asks for a total, and for so many bytes.
            unsafe {
                let bytes = if size == 0 { &[] } else { slice::from_raw_parts(bytes.cast(), size) };
                Total::load(bytes).map(|loaded| total.write(loaded)).map_or_else(status, |()| 0)
            }
        };
}

#[inline(always)]
unsafe fn add_array<C: Carrier>(total: &mut Total<C::Format>, n: usize, p: *const C) {
    // SAFETY: the caller's promise.
    unsafe { if C::IS_DPD { values(n, p).for_each(|x| total.add(x)) } else { total.add_all(array(n, p)) } }
}

fn status(error: LoadError) -> c_int {
    match error {
        LoadError::Foreign => 1,
        LoadError::Version => 2,
        LoadError::Width => 3,
        _ => 4,
    }
}
