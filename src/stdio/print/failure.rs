//! How a call of `printf` fails. Where versions of glibc differ, the one that runs is made to fail in the same way.

use core::ffi::{c_char, c_int};
use core::ptr;

use decrt_toolchain::env::set_errno;
use decrt_toolchain::glibc::Caller;
use libc::wchar_t;

use super::specification::Unknown;
use crate::stdio::format::errno;
use crate::text::Character;

unsafe extern "C" {
    fn asprintf(text: *mut *mut c_char, format: *const c_char, ...) -> c_int;
    fn __sprintf_chk(text: *mut u8, strict: c_int, extent: usize, format: *const u8, ...) -> c_int;
}

/// `errno` says why.
pub struct Failure;

impl From<Unknown> for Failure {
    fn from(_: Unknown) -> Self {
        fail(libc::EINVAL)
    }
}

pub fn fail(code: c_int) -> Failure {
    set_errno(code);
    Failure
}

/// A text is longer than `swprintf`'s array. Newer versions of glibc stop there with `E2BIG`, and older ones go on.
#[cold]
pub fn overrun_wide_array(size: usize) -> Result<(), Failure> {
    let mut count: c_int = 0;
    // SAFETY: the array has one unit, and the format takes the pointer.
    unsafe { wchar_t::PRINT(&mut 0, size.min(1), b"xx%n\0".map(wchar_t::from).as_ptr(), &raw mut count) };
    if count == 0 { Err(Failure) } else { Ok(()) }
}

/// Whether an `asprintf` that fails stores a null pointer, as newer versions of glibc do.
#[cold]
pub fn clears_failed_string() -> bool {
    let (code, mut text) = (errno(), ptr::dangling_mut());
    // SAFETY: the format takes a wide character, and no locale has this one.
    unsafe {
        if asprintf(&mut text, c"%lc".as_ptr(), -1) >= 0 {
            libc::free(text.cast());
        }
    }
    set_errno(code);
    text.is_null()
}

/// A program under `_FORTIFY_SOURCE=2` asks to be stopped at some formats. Given one with the same fault, which must be
/// a string, glibc stops it with its own message.
#[cold]
pub unsafe fn stop_if_strict<const N: usize>(caller: Caller, mut format: [u8; N]) {
    if caller.is_strict() {
        // SAFETY: the caller's promise.
        unsafe { __sprintf_chk(&mut 0, 1, 1, format.as_mut_ptr(), &mut 0 as *mut c_int, 0) };
    }
}
