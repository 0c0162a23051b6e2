//! Numbers to and from strings. The point is always `.`, whatever the locale.

mod read;
mod write;

use core::ffi::c_char;

use decrt_export::CText;
use decrt_export::libc::wchar_t;

use crate::env::{Mode, Status};

exports! {
    /// Writes the sign, the coefficient, `E` and the signed exponent, as in `+150E-2`; or `+Inf`, `+NaN` or `+SNaN`.
    /// With the null character, that takes up to 14, 23 or 42 bytes.
    fn __bid32_to_string __bid64_to_string __bid128_to_string (text: *mut c_char, x: T, _flags: Status) = {
        // SAFETY: the interface asks for room.
        unsafe { write::to_string(text.cast(), x) }
    };
    /// The number that the whole string spells, rounded; or a quiet NaN if it spells none.
    fn __bid32_from_string __bid64_from_string __bid128_from_string
        (text: *const c_char, mode: Mode, flags: Status) -> T = {
            // SAFETY: the interface asks for a string.
            read::from_string::<F>(unsafe { CText::new(text.cast()) }, mode, flags)
        };
    /// A quiet NaN. If `tag` spells a number whose coefficient fits, that is its payload.
    fn __bid32_nan __bid64_nan __bid128_nan (tag: *const c_char) -> T = {
        // SAFETY: the interface asks for null or a string.
        unsafe { read::nan::<F>(tag.cast()) }
    };
}

#[cfg(not(feature = "engine"))]
exports! {
    /// As C's `strtod`, ties to even. Stores where the number ends at `end`, unless that is null.
    fn __bid_strtod32 __bid_strtod64 __bid_strtod128 (text: *const c_char, end: *mut *mut c_char) -> T = {
        // SAFETY: the interface asks for null or a string, and for null or an object at `end`.
        unsafe { read::leading::<F, u8>(text.cast(), end.cast(), &mut crate::env::Unheard) }
    };
    /// As C's `wcstod`, ties to even. Stores where the number ends at `end`, unless that is null.
    fn __bid_wcstod32 __bid_wcstod64 __bid_wcstod128 (text: *const wchar_t, end: *mut *mut wchar_t) -> T = {
        // SAFETY: the interface asks for null or a string, and for null or an object at `end`.
        unsafe { read::leading::<F, wchar_t>(text, end.cast(), &mut crate::env::Unheard) }
    };
}

// These obey the mode and the flags of a variant in which those are global.
#[cfg(feature = "engine")]
exports! {
    fn __bid_strtod32 __bid_strtod64 __bid_strtod128 (text: *const c_char, end: *mut *mut c_char, mode: Mode, flags: Status) -> T = {
        // SAFETY: the interface asks for null or a string, and for null or an object at `end`.
        unsafe { read::leading::<F, u8>(text.cast(), end.cast(), &mut mode.with(flags)) }
    };
    fn __bid_wcstod32 __bid_wcstod64 __bid_wcstod128 (text: *const wchar_t, end: *mut *mut wchar_t, mode: Mode, flags: Status) -> T = {
        // SAFETY: the interface asks for null or a string, and for null or an object at `end`.
        unsafe { read::leading::<F, wchar_t>(text, end.cast(), &mut mode.with(flags)) }
    };
}
