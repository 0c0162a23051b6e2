//! What C++'s `<charconv>`, `<format>` and `std::hash` call. A `letter` is one of `aefg`, as in `printf`.

use core::ffi::{c_char, c_int};
use core::slice;

use decrt_core::text::{Style, from_chars, to_chars};
use decrt_core::{Context, Flags};
use decrt_toolchain::env::Thread;

exports! {
    /// Returns the length of the text, and writes it if `size` is enough. A negative precision asks for the fewest digits
    /// that give the value back, and then the letter 0 asks for the shorter notation.
    fn __decrt_to_chars32 __decrt_to_chars64 __decrt_to_chars128
        (text: *mut c_char, size: usize, x: T, letter: c_char, precision: c_int, alternative: bool) -> usize = {
            let style = Style { letter: letter as u8, precision: precision.try_into().ok(), alternative };
            // SAFETY: C++ asks for a range of that size.
            unsafe { to_chars(text.cast(), size, x, style, &mut Thread) }
        };
    /// Reads from the first `*length` characters, and leaves there how many it took. Returns 0, `EINVAL` or `ERANGE`.
    fn __decrt_from_chars32 __decrt_from_chars64 __decrt_from_chars128
        (text: *const c_char, length: *mut usize, x: *mut T, letter: c_char) -> c_int = {
            // SAFETY: C++ asks for a range of that length, and the header passes two objects.
            unsafe {
                let text = if *length == 0 { &[] } else { slice::from_raw_parts(text.cast(), *length) };
                let mut context = Context::default();
                let read: Option<(T, usize)> = from_chars(text, letter as u8, &mut context);
                length.write(read.map_or(0, |(_, taken)| taken));
                let is_inexact = context.flags.intersects(Flags::INEXACT);
                match read {
                    None => libc::EINVAL,
                    Some((number, _)) if is_inexact && (number.is_zero() || number.is_infinite()) => libc::ERANGE,
                    Some((number, _)) => {
                        x.write(number.into());
                        0
                    }
                }
            }
        };
    /// The same for all numbers that are equal.
    fn __decrt_hash32 __decrt_hash64 __decrt_hash128 (x: T) -> usize = x.hash_code() as usize;
}
