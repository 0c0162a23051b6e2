//! The version of the library, for a program to compare with that of its headers.

use core::ffi::c_char;

// Title: The version
// Errors: None.
exports! {
    /// The version of the library that is linked, such as `"1.2.3"`. `DECRT_VERSION` is that of the headers.
    fn decrt_decimal_version () -> *const c_char =
        concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast::<c_char>();
}
