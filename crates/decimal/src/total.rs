//! Exact totals of a stream. A total that is all zeros is empty.

use core::ffi::c_void;
use core::slice;

use decrt_core::column::Validity;
use decrt_core::sum::Terms;
use decrt_core::{D32, D64, D128, Format, Total};

use crate::columns::{rows, validity};
use crate::context::Context;

/// The header's structures have these sizes for good, and its limits on the saved form are these.
const _: () = {
    const fn fits<F: Format>(size: usize, saved_size: usize) -> bool {
        size_of::<Total<F>>() <= size && Total::<F>::MAX_SAVED_SIZE == saved_size
    }
    assert!(fits::<D32>(640, 228) && fits::<D64>(1536, 748) && fits::<D128>(12288, 11004));
};

// Title: Exact totals
// Errors: None. A NaN or an infinity shows when the value is taken.
exports! {
    /// Adds a term.
    fn decrt_d32_total_add decrt_d64_total_add decrt_d128_total_add (total: *mut Total<F>, x: T) =
        unsafe { change(total, |total| total.add(x)) };
    /// Adds the exact product.
    fn decrt_d32_total_add_product decrt_d64_total_add_product decrt_d128_total_add_product
        (total: *mut Total<F>, x: T, y: T) = unsafe { change(total, |total| total.add_product(x, y)) };
    /// Adds a column.
    fn decrt_d32_total_add_n decrt_d64_total_add_n decrt_d128_total_add_n
        (total: *mut Total<F>, x: *const T, n: usize) = unsafe { add(total, Terms::Values(rows(x, n)), Validity::ALL) };
    /// Adds the valid rows of a column.
    fn decrt_d32_total_add_valid_n decrt_d64_total_add_valid_n decrt_d128_total_add_valid_n
        (total: *mut Total<F>, x: *const T, valid: *const u8, offset: usize, n: usize) =
            unsafe { add(total, Terms::Values(rows(x, n)), validity(valid, offset, n)) };
    /// Adds the exact products of two columns.
    fn decrt_d32_total_add_product_n decrt_d64_total_add_product_n decrt_d128_total_add_product_n
        (total: *mut Total<F>, x: *const T, y: *const T, n: usize) =
            unsafe { add(total, Terms::Products(rows(x, n), rows(y, n)), Validity::ALL) };
    /// Adds the exact products of the valid rows of two columns.
    fn decrt_d32_total_add_product_valid_n decrt_d64_total_add_product_valid_n decrt_d128_total_add_product_valid_n
        (total: *mut Total<F>, x: *const T, y: *const T, valid: *const u8, offset: usize, n: usize) =
            unsafe { add(total, Terms::Products(rows(x, n), rows(y, n)), validity(valid, offset, n)) };
    /// Adds every term of `other`, which may be `total` itself.
    fn decrt_d32_total_merge decrt_d64_total_merge decrt_d128_total_merge
        (total: *mut Total<F>, other: *const Total<F>) = unsafe {
            let other = other.read_unaligned();
            change(total, |total| total.merge(&other))
        };
    // Quantum: The least among the terms.
    // Errors: Invalid for a sum of opposite infinities, and for zero times infinity.
    /// The total so far, rounded once.
    fn decrt_d32_total_value decrt_d64_total_value decrt_d128_total_value
        (total: *const Total<F>, context: Context) -> T =
            context.run(|env| unsafe { total.read_unaligned() }.value(env));
    // Errors: None.
    /// Returns the size of the saved form, and writes it at `bytes` if `size` is enough. It is the same on every machine.
    fn decrt_d32_total_save decrt_d64_total_save decrt_d128_total_save
        (total: *const Total<F>, bytes: *mut c_void, size: usize) -> usize = unsafe {
            let size = size.min(Total::<F>::MAX_SAVED_SIZE);
            total.read_unaligned().save(if size == 0 { &mut [] } else { slice::from_raw_parts_mut(bytes.cast(), size) })
        };
    // Errors: It returns false, and changes nothing.
    /// Replaces the total by the one saved as just these bytes. False if they are not a saved total of this type.
    fn decrt_d32_total_load decrt_d64_total_load decrt_d128_total_load
        (total: *mut Total<F>, bytes: *const c_void, size: usize) -> bool = unsafe {
            let bytes = if size == 0 { &[] } else { slice::from_raw_parts(bytes.cast(), size) };
            Total::load(bytes).map(|loaded| total.write_unaligned(loaded)).is_ok()
        };
}

unsafe fn add<F: Format>(total: *mut Total<F>, terms: Terms<'_, F>, valid: Validity<'_>) {
    unsafe { change(total, |total| total.add_terms(terms, valid)) }
}

/// Some languages cannot align a structure to 16 bytes. Their totals are changed in a copy.
#[inline(always)]
unsafe fn change<F: Format>(total: *mut Total<F>, step: impl FnOnce(&mut Total<F>)) {
    #[cold]
    #[inline(never)]
    unsafe fn in_copy<F: Format>(total: *mut Total<F>, step: impl FnOnce(&mut Total<F>)) {
        let mut copy = unsafe { total.read_unaligned() };
        step(&mut copy);
        unsafe { total.write_unaligned(copy) }
    }
    unsafe { if total.is_aligned() { step(&mut *total) } else { in_copy(total, step) } }
}
