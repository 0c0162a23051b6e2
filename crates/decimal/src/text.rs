//! Numbers to and from text, in no locale.

use core::ffi::c_char;

use decrt_core::text::{Style, from_chars, to_chars};
use decrt_core::{Decimal, Format, Text};

use crate::carriers::store;
use crate::context::{Context, Settings};

// Title: Reading and writing text
exports! {
    // Quantum: The one that is written.
    // Errors: Overflow or underflow if the number is out of range. Without a number it returns 0.
    /// Reads the longest number in the first `length` characters, such as `-19.90`, `2E+9`, `inf` or `nan`, and returns
    /// its length. If there is none, it returns 0 and leaves `out` alone.
    fn decrt_d32_parse decrt_d64_parse decrt_d128_parse
        (out: *mut T, text: *const c_char, length: usize, context: Context) -> usize = unsafe {
            let text = if length == 0 { &[] } else { core::slice::from_raw_parts(text.cast(), length) };
            let read = context.attempt(|env| T::parse_prefix(text, env)).unwrap_or_else(|| parse_as_nan(text));
            store(out, read.map(|(number, _)| number));
            read.map_or(0, |(_, length)| length)
        };
    // Errors: None.
    /// Writes `x` with its own decimals, and with no exponent from 1E-38 to just under 1E+38. As `snprintf` does, it
    /// returns the length of the whole text, and writes `size` bytes at most, of which the last is a null character.
    /// `DECRT_TEXT_SIZE` is always enough.
    fn decrt_d32_format decrt_d64_format decrt_d128_format (text: *mut c_char, size: usize, x: T) -> usize =
        unsafe { x.format().write(text.cast(), size) };
    // Errors: Invalid if no number of the type has so many decimals.
    /// As `format`, but rounded or padded to so many decimals, and never with an exponent. `places` may be negative.
    /// If the type has no such exponent, it raises invalid and writes `nan`.
    fn decrt_d32_format_fixed decrt_d64_format_fixed decrt_d128_format_fixed
        (text: *mut c_char, size: usize, x: T, places: i32, context: Context) -> usize = {
            let fixed: Text<F> = context.attempt(|env| x.format_fixed(places, env)).unwrap_or(T::nan().format());
            unsafe { fixed.write(text.cast(), size) }
        };
    // Errors: It writes nothing if `size` is too small.
    /// Returns the length of the text in one of `printf`'s notations, and writes it, with no null character, if `size` is
    /// enough. `letter` is `a`, `e`, `f` or `g`, and `alternative` is the `#` flag. A negative precision asks for the fewest
    /// digits that give the value back. Any other letter then takes the shorter of `e` and `f`, and is otherwise `g`.
    fn decrt_d32_to_chars decrt_d64_to_chars decrt_d128_to_chars
        (text: *mut c_char, size: usize, x: T, letter: c_char, precision: i32, alternative: bool, context: Context) -> usize = {
            let style = Style { letter: letter as u8, precision: precision.try_into().ok(), alternative };
            let write = |x: T, env: &mut Settings| unsafe { to_chars(text.cast(), size, x, style, env) };
            context.attempt(|env| write(x, env)).unwrap_or_else(|| write(T::nan(), &mut Settings::default()))
        };
    // Quantum: The one that is written.
    // Errors: Overflow or underflow if the number is out of range. Without a number it returns 0.
    /// As `parse`, in the grammar of C++'s `from_chars`, which has no leading plus sign. The letter `e` demands an exponent,
    /// `f` leaves one unread, and any other takes both forms.
    fn decrt_d32_from_chars decrt_d64_from_chars decrt_d128_from_chars
        (out: *mut T, text: *const c_char, length: usize, letter: c_char, context: Context) -> usize = unsafe {
            let text = if length == 0 { &[] } else { core::slice::from_raw_parts(text.cast(), length) };
            let read = context.attempt(|env| from_chars(text, letter as u8, env));
            let read = read.unwrap_or_else(|| from_chars_as_nan::<F>(text, letter as u8));
            store(out, read.map(|(number, _)| number));
            read.map_or(0, |(_, length)| length)
        };
}

/// What is read in a mode that does not exist.
#[cold]
fn parse_as_nan<F: Format>(text: &[u8]) -> Option<(Decimal<F>, usize)> {
    Decimal::<F>::parse_prefix(text, &mut decrt_core::Context::default()).map(|(_, length)| (Decimal::nan(), length))
}

#[cold]
fn from_chars_as_nan<F: Format>(text: &[u8], letter: u8) -> Option<(Decimal<F>, usize)> {
    from_chars::<F>(text, letter, &mut Settings::default()).map(|(_, length)| (Decimal::nan(), length))
}
