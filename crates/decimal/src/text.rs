//! Numbers to and from text, in no locale.

use core::ffi::c_char;

use decrt_core::{Decimal, Format, Text};

use crate::carriers::store;
use crate::context::Context;

exports! {
    /// Reads the longest number in the first `length` characters, such as `-19.90`, `2E+9`, `inf` or `nan`, and returns
    /// its length. If there is none, it returns 0 and leaves `out` alone.
    fn decrt_d32_parse decrt_d64_parse decrt_d128_parse
        (out: *mut T, text: *const c_char, length: usize, context: Context) -> usize = unsafe {
            let text = if length == 0 { &[] } else { core::slice::from_raw_parts(text.cast(), length) };
            let read = context.attempt(|env| T::parse_prefix(text, env)).unwrap_or_else(|| parse_as_nan(text));
            store(out, read.map(|(number, _)| number));
            read.map_or(0, |(_, length)| length)
        };
    /// Writes `x` with its own decimals, and with no exponent from 1E-38 to just under 1E+38. As `snprintf` does, it
    /// returns the length of the whole text, and writes `size` bytes at most, of which the last is a null character.
    /// `DECRT_TEXT_SIZE` is always enough.
    fn decrt_d32_format decrt_d64_format decrt_d128_format (text: *mut c_char, size: usize, x: T) -> usize =
        unsafe { x.format().write(text.cast(), size) };
    /// As `format`, but rounded or padded to so many decimals, and never with an exponent. `places` may be negative.
    /// If the type has no such exponent, it raises invalid and writes `nan`.
    fn decrt_d32_format_fixed decrt_d64_format_fixed decrt_d128_format_fixed
        (text: *mut c_char, size: usize, x: T, places: i32, context: Context) -> usize = {
            let fixed: Text<F> = context.attempt(|env| x.format_fixed(places, env)).unwrap_or(T::nan().format());
            unsafe { fixed.write(text.cast(), size) }
        };
}

/// What is read in a mode that does not exist.
#[cold]
fn parse_as_nan<F: Format>(text: &[u8]) -> Option<(Decimal<F>, usize)> {
    Decimal::<F>::parse_prefix(text, &mut decrt_core::Context::default()).map(|(_, length)| (Decimal::nan(), length))
}
