//! `<stdlib.h>` and `<wchar.h>`: numbers to and from strings.

use core::ffi::{c_char, c_int, c_uchar};

use libc::wchar_t;

use super::encoding::Encoding::{Bid, Dpd};
use crate::text::{read_any_string, read_string, write_any_string, write_string};

// Title: Reading and writing text
// Header: stdlib.h
exports! {
    // Quantum: The one that is written.
    // Errors: Overflow or underflow if the number is out of range. Without a number, the result is 0 and the end is `text`.
    /// Reads a number from text, keeping its exponent. Stores where it ends at `end`, unless that is null.
    fn strtod32 strtod64 strtod128 (text: *const c_char, end: *mut *mut c_char) -> T = {
        // SAFETY: C23 asks for a string, and for null or an object at `end`.
        unsafe { read_string(text, end) as T }
    };
    // Errors: A bad format gives -1 and `EINVAL`, and more than `INT_MAX` characters give -1 and `EOVERFLOW`.
    /// As `snprintf` with one conversion: `%`, an optional precision, and one of `aAeEfFgG`.
    fn strfromd32 strfromd64 strfromd128 (text: *mut c_char, size: usize, format: *const c_char, x: T) -> c_int = {
        // SAFETY: C23 asks for `size` bytes at `text`, and a string.
        unsafe { write_string(text, size, format, x) }
    };
}

// Title: Text to and from encodings
// Header: stdlib.h
exports! {
    // Quantum: The one that is written.
    // Errors: Overflow or underflow if the number is out of range. Without a number, the result is 0 and the end is `text`.
    /// As `strtod`, but stores the BID encoding at `bytes`.
    fn strtoencbind32 strtoencbind64 strtoencbind128
        (bytes: *mut c_uchar, text: *const c_char, end: *mut *mut c_char) = {
            // SAFETY: C23 asks for an array, a string, and null or an object at `end`.
            unsafe { Bid.store(bytes, read_any_string(text, end) as T) }
        };
    // Quantum: The one that is written.
    // Errors: Overflow or underflow if the number is out of range. Without a number, the result is 0 and the end is `text`.
    /// As `strtod`, but stores the DPD encoding at `bytes`.
    fn strtoencdecd32 strtoencdecd64 strtoencdecd128
        (bytes: *mut c_uchar, text: *const c_char, end: *mut *mut c_char) = {
            // SAFETY: C23 asks for an array, a string, and null or an object at `end`.
            unsafe { Dpd.store(bytes, read_any_string(text, end) as T) }
        };
    // Errors: A bad format gives -1 and `EINVAL`, and more than `INT_MAX` characters give -1 and `EOVERFLOW`.
    /// As `strfromd`, for the number whose BID encoding is at `bytes`.
    fn strfromencbind32 strfromencbind64 strfromencbind128
        (text: *mut c_char, size: usize, format: *const c_char, bytes: *const c_uchar) -> c_int = {
            // SAFETY: C23 asks for `size` bytes at `text`, a string, and an array.
            unsafe { write_any_string(text, size, format, Bid.load(bytes) as T) }
        };
    // Errors: A bad format gives -1 and `EINVAL`, and more than `INT_MAX` characters give -1 and `EOVERFLOW`.
    /// As `strfromd`, for the number whose DPD encoding is at `bytes`.
    fn strfromencdecd32 strfromencdecd64 strfromencdecd128
        (text: *mut c_char, size: usize, format: *const c_char, bytes: *const c_uchar) -> c_int = {
            // SAFETY: C23 asks for `size` bytes at `text`, a string, and an array.
            unsafe { write_any_string(text, size, format, Dpd.load(bytes) as T) }
        };
}

// Title: Reading wide text
// Header: wchar.h
// Quantum: The one that is written.
// Errors: Overflow or underflow if the number is out of range. Without a number, the result is 0 and the end is `text`.
exports! {
    /// Reads a number from wide text, keeping its exponent. Stores where it ends at `end`, unless that is null.
    fn wcstod32 wcstod64 wcstod128 (text: *const wchar_t, end: *mut *mut wchar_t) -> T = {
        // SAFETY: C23 asks for a string, and for null or an object at `end`.
        unsafe { read_any_string(text, end) as T }
    };
    /// As `wcstod`, but stores the BID encoding at `bytes`.
    fn wcstoencbind32 wcstoencbind64 wcstoencbind128
        (bytes: *mut c_uchar, text: *const wchar_t, end: *mut *mut wchar_t) = {
            // SAFETY: C23 asks for an array, a string, and null or an object at `end`.
            unsafe { Bid.store(bytes, read_any_string(text, end) as T) }
        };
    /// As `wcstod`, but stores the DPD encoding at `bytes`.
    fn wcstoencdecd32 wcstoencdecd64 wcstoencdecd128
        (bytes: *mut c_uchar, text: *const wchar_t, end: *mut *mut wchar_t) = {
            // SAFETY: C23 asks for an array, a string, and null or an object at `end`.
            unsafe { Dpd.store(bytes, read_any_string(text, end) as T) }
        };
}
