//! `<math.h>`: the sums and products of ISO/IEC TS 18661-4. Ours are exact, and rounded once.

use core::ffi::c_long;

use decrt_core::{Decimal, Format};
use decrt_export::Carrier;
use decrt_precise::scaled_product;
use decrt_toolchain::env::Errno;
use decrt_toolchain::memory::{array, values};

// Title: Exact sums of arrays
// Quantum: The least among the terms.
// Errors: Invalid for a sum of opposite infinities, and for zero times infinity.
exports! {
    /// The sum of `p[0]` to `p[n - 1]`, rounded once.
    fn reduc_sumd32 reduc_sumd64 reduc_sumd128 (n: usize, p: *const T) -> T = {
        // SAFETY: the standard asks for an array of that length.
        unsafe { sum(n, p, false) }
    };
    // Errors: Overflow if the sum is too large. An infinity wins over a NaN.
    /// The sum of the absolute values, rounded once.
    fn reduc_sumabsd32 reduc_sumabsd64 reduc_sumabsd128 (n: usize, p: *const T) -> T = {
        // SAFETY: the standard asks for an array of that length.
        unsafe { sum(n, p, true) }
    };
    // Errors: Overflow if the sum is too large. An infinity wins over a NaN.
    /// The sum of the squares, rounded once.
    fn reduc_sumsqd32 reduc_sumsqd64 reduc_sumsqd128 (n: usize, p: *const T) -> T = {
        // SAFETY: the standard asks for an array of that length.
        unsafe { sum_products(n, p, p, true) }
    };
    /// The sum of the products `p[i] * q[i]`, rounded once.
    fn reduc_sumprodd32 reduc_sumprodd64 reduc_sumprodd128 (n: usize, p: *const T, q: *const T) -> T = {
        // SAFETY: the standard asks for two arrays of that length.
        unsafe { sum_products(n, p, q, false) }
    };
}

// Title: Exact products of arrays
// Errors: Invalid for zero times infinity, for a sum of opposite infinities, and if `malloc` fails.
exports! {
    /// The product of `p[0]` to `p[n - 1]`, rounded once and from 1 to 10 in size; stores its power of ten at `scale`.
    fn scaled_prodd32 scaled_prodd64 scaled_prodd128 (n: usize, p: *const T, scale: *mut c_long) -> T = {
        // SAFETY: the standard asks for an array of that length, and an object for the scale.
        unsafe { deliver(scaled_product(values(n, p).map(|x| (x, None)), &mut Errno), scale) }
    };
    /// As `scaled_prod`, for the exact sums `p[i] + q[i]`.
    fn scaled_prodsumd32 scaled_prodsumd64 scaled_prodsumd128
        (n: usize, p: *const T, q: *const T, scale: *mut c_long) -> T = {
        // SAFETY: the standard asks for two arrays of that length, and an object for the scale.
        unsafe { deliver(product_of_sums(values(n, p).zip(values(n, q)), false), scale) }
    };
    /// As `scaled_prod`, for the exact differences `p[i] - q[i]`.
    fn scaled_proddiffd32 scaled_proddiffd64 scaled_proddiffd128
        (n: usize, p: *const T, q: *const T, scale: *mut c_long) -> T = {
        // SAFETY: the standard asks for two arrays of that length, and an object for the scale.
        unsafe { deliver(product_of_sums(values(n, p).zip(values(n, q)), true), scale) }
    };
}

#[inline(always)]
unsafe fn sum<C: Carrier>(n: usize, p: *const C, absolute: bool) -> Decimal<C::Format> {
    // SAFETY: the caller's promise.
    unsafe {
        match (C::IS_DPD, absolute) {
            (true, _) => Decimal::sum_each(values(n, p), absolute, &mut Errno),
            (false, true) => Decimal::sum_abs(array(n, p), &mut Errno),
            (false, false) => Decimal::sum(array(n, p), &mut Errno),
        }
    }
}

#[inline(always)]
unsafe fn sum_products<C: Carrier>(n: usize, p: *const C, q: *const C, squares: bool) -> Decimal<C::Format> {
    // SAFETY: the caller's promise.
    unsafe {
        match (C::IS_DPD, squares) {
            (true, _) => Decimal::sum_each_product(values(n, p).zip(values(n, q)), squares, &mut Errno),
            (false, true) => Decimal::sum_squares(array(n, p), &mut Errno),
            (false, false) => Decimal::sum_products(array(n, p), array(n, q), &mut Errno),
        }
    }
}

fn product_of_sums<F: Format>(
    pairs: impl Iterator<Item = (Decimal<F>, Decimal<F>)> + Clone,
    subtract: bool,
) -> (Decimal<F>, c_long) {
    // As in a subtraction, a NaN keeps its sign.
    let factors = pairs.map(|(x, y)| (x, Some(if subtract && !y.is_nan() { -y } else { y })));
    scaled_product(factors, &mut Errno)
}

unsafe fn deliver<T>((product, power): (T, c_long), scale: *mut c_long) -> T {
    // SAFETY: the caller's promise.
    unsafe { scale.write(power) };
    product
}
