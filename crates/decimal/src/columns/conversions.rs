//! Columns to and from Arrow's scaled integers and strings.

use core::ffi::c_char;

use decrt_core::column::raw::{self, FromScaled, Operation, ToScaled};
use decrt_core::vector::{Input, Unaligned, best};
use decrt_core::{Decimal, Env, Format};

use super::{convert, rows};
use crate::carriers::Int128;
use crate::context::Context;

// Title: Columns to and from integers and strings
// Errors: It returns less than `n`, and leaves that row and the later ones alone.
exports! {
    // Quantum: `-scale`.
    /// `from_scaled` for each row, until one fails. Returns `n`, or the index of that one.
    fn decrt_d32_from_scaled_n decrt_d64_from_scaled_n decrt_d128_from_scaled_n
        (out: *mut T, units: *const i64, scale: i32, n: usize) -> usize =
            unsafe { convert_each::<F, _>(FromScaled::<i64>::new(scale), out.cast(), units.cast(), n) };
    /// `to_scaled` for each row, until one fails. Returns `n`, or the index of that one.
    fn decrt_d32_to_scaled_n decrt_d64_to_scaled_n decrt_d128_to_scaled_n
        (out: *mut i64, x: *const T, scale: i32, n: usize) -> usize =
            unsafe { convert_each::<F, _>(ToScaled::<i64>::new(scale), out.cast(), x.cast(), n) };
    // Quantum: `-scale`.
    /// `from_scaled128` for each row, until one fails. Returns `n`, or the index of that one.
    fn decrt_d32_from_scaled128_n decrt_d64_from_scaled128_n decrt_d128_from_scaled128_n
        (out: *mut T, units: *const Int128, scale: i32, n: usize) -> usize =
            unsafe { convert_each::<F, _>(FromScaled::<i128>::new(scale), out.cast(), units.cast(), n) };
    /// `to_scaled128` for each row, until one fails. Returns `n`, or the index of that one.
    fn decrt_d32_to_scaled128_n decrt_d64_to_scaled128_n decrt_d128_to_scaled128_n
        (out: *mut Int128, x: *const T, scale: i32, n: usize) -> usize =
            unsafe { convert_each::<F, _>(ToScaled::<i128>::new(scale), out.cast(), x.cast(), n) };
    // Quantum: The one that is written.
    /// Reads Arrow's strings: row `i` is the text from `offsets[i]` to `offsets[i + 1]`. Returns `n`, or the index of the
    /// first row that is not wholly a number, which is left alone with all after it.
    fn decrt_d32_parse_n decrt_d64_parse_n decrt_d128_parse_n
        (out: *mut T, text: *const c_char, offsets: *const i32, n: usize, context: Context) -> usize =
            unsafe { parse::<F>(out.cast(), text.cast(), offsets, n, context) };
    // Errors: It returns less than `n` if the text does not fit.
    /// Writes Arrow's strings, as `format` does but with no null characters. Returns how many rows fitted the `size` bytes,
    /// and writes one more offset than that, from 0. It may overwrite any of the `size` bytes.
    fn decrt_d32_format_n decrt_d64_format_n decrt_d128_format_n
        (text: *mut c_char, size: usize, offsets: *mut i32, x: *const T, n: usize) -> usize =
            unsafe { raw::format(best(), text.cast(), size, offsets, rows(x, n)) };
}

unsafe fn convert_each<F: Format, O: Operation<F>>(
    operation: O,
    out: *mut O::Output,
    x: *const O::Input,
    n: usize,
) -> usize {
    unsafe { convert(operation, out, Input::column(x), Input::column(x), n) }
}

unsafe fn parse<F: Format>(
    out: *mut Decimal<F>,
    text: *const u8,
    offsets: *const i32,
    n: usize,
    context: Context,
) -> usize {
    if n == 0 {
        return 0;
    }
    unsafe {
        let offsets = Unaligned::from_raw(offsets, n + 1);
        // The last offset is the only length that the text has.
        let text = match usize::try_from(offsets[n].get()) {
            Ok(length @ 1..) => core::slice::from_raw_parts(text, length),
            _ => &[],
        };
        let read = |env: &mut _| raw::parse(best(), out, text, offsets, env);
        context.attempt(|env| env.in_context(read)).unwrap_or_else(|| {
            let count = read(&mut decrt_core::Context::default());
            (0..count).for_each(|row| out.add(row).write_unaligned(Decimal::nan()));
            count
        })
    }
}
