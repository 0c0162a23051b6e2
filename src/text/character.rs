//! Narrow and wide text, and glibc's function for each.

use core::ffi::{c_char, c_int, c_uint, c_void};

use decrt_toolchain::glibc::{Caller, Functions};
use libc::{FILE, wchar_t};

use super::locale::{self, Symbol};

const WEOF: c_uint = c_uint::MAX;

unsafe extern "C" {
    safe fn iswspace(character: c_uint) -> c_int;
    fn swprintf(text: *mut wchar_t, size: usize, format: *const wchar_t, ...) -> c_int;
    fn wcrtomb(text: *mut c_char, character: wchar_t, state: *mut [c_int; 2]) -> isize;
    fn wcschr(text: *const wchar_t, character: wchar_t) -> *const wchar_t;
    fn getc_unlocked(stream: *mut FILE) -> c_int;
    fn getwc_unlocked(stream: *mut FILE) -> c_uint;
    fn ungetwc(character: c_uint, stream: *mut FILE) -> c_uint;
    fn fwrite_unlocked(data: *const c_char, size: usize, count: usize, stream: *mut FILE) -> usize;
    fn fputwc_unlocked(character: wchar_t, stream: *mut FILE) -> c_uint;
}

/// A unit of C text: `char` or `wchar_t`. The unsafe methods have the conditions of the C functions that they name, and
/// a stream must be locked.
pub trait Character: Copy + Default + PartialEq + 'static {
    /// What `fwide` calls a stream of these.
    const ORIENTATION: c_int;
    /// `snprintf`, for a format without a `long double`.
    const PRINT: unsafe extern "C" fn(*mut Self, usize, *const Self, ...) -> c_int;

    fn glibc(caller: Caller) -> &'static Functions<Self>;

    fn code(self) -> u32;

    fn from_code(code: u32) -> Self;

    fn is_space(code: u32) -> bool;

    /// The units that spell the locale's decimal point: one at least.
    fn point() -> impl Iterator<Item = u32> + Clone;

    /// The decimal point, if it is in ASCII. A locale's point is one character, and no longer one begins in ASCII.
    #[inline]
    fn plain_point() -> Option<u8> {
        Self::point().next().filter(|&unit| unit < 0x80).map(|unit| unit as u8)
    }

    /// The units that stand between groups of digits.
    fn separator() -> impl Iterator<Item = u32> + Clone;

    /// The units that spell a wide character in the locale, or none if it cannot be spelled.
    fn encode(character: u32) -> Symbol;

    /// `strchr`.
    unsafe fn find(text: *const Self, ascii: u8) -> *const c_void;

    /// `getc`, with nothing for the end or an error.
    unsafe fn get(stream: *mut FILE) -> Option<u32>;

    /// `ungetc`.
    unsafe fn unget(code: u32, stream: *mut FILE);

    /// `fwrite`, and whether all was written.
    unsafe fn write(text: &[Self], stream: *mut FILE) -> bool;
}

// SAFETY: in each method, the caller's promise.
#[allow(clippy::undocumented_unsafe_blocks)]
impl Character for c_char {
    const ORIENTATION: c_int = -1;
    const PRINT: unsafe extern "C" fn(*mut Self, usize, *const Self, ...) -> c_int = libc::snprintf;

    #[inline]
    fn glibc(caller: Caller) -> &'static Functions<Self> {
        &caller.stdio().narrow
    }

    #[inline]
    fn code(self) -> u32 {
        (self as u8).into()
    }

    #[inline]
    fn from_code(code: u32) -> Self {
        code as Self
    }

    fn is_space(code: u32) -> bool {
        unsafe { libc::isspace((code as u8).into()) != 0 }
    }

    #[inline]
    fn point() -> impl Iterator<Item = u32> + Clone {
        locale::narrow(libc::RADIXCHAR)
    }

    fn separator() -> impl Iterator<Item = u32> + Clone {
        locale::narrow(libc::THOUSEP)
    }

    fn encode(character: u32) -> Symbol {
        // glibc's `MB_LEN_MAX`.
        let mut text = [0; 16];
        let length = unsafe { wcrtomb(text.as_mut_ptr(), character as wchar_t, &mut [0; 2]) };
        text.iter().take(length.max(0) as usize).map(|unit| unit.code()).collect()
    }

    #[inline]
    unsafe fn find(text: *const Self, ascii: u8) -> *const c_void {
        unsafe { libc::strchr(text, ascii.into()).cast() }
    }

    unsafe fn get(stream: *mut FILE) -> Option<u32> {
        unsafe { getc_unlocked(stream) }.try_into().ok()
    }

    unsafe fn unget(code: u32, stream: *mut FILE) {
        unsafe { libc::ungetc(code as c_int, stream) };
    }

    unsafe fn write(text: &[Self], stream: *mut FILE) -> bool {
        text.is_empty() || unsafe { fwrite_unlocked(text.as_ptr(), 1, text.len(), stream) } == text.len()
    }
}

// SAFETY: in each method, the caller's promise.
#[allow(clippy::undocumented_unsafe_blocks)]
impl Character for wchar_t {
    const ORIENTATION: c_int = 1;
    const PRINT: unsafe extern "C" fn(*mut Self, usize, *const Self, ...) -> c_int = swprintf;

    #[inline]
    fn glibc(caller: Caller) -> &'static Functions<Self> {
        &caller.stdio().wide
    }

    #[inline]
    fn code(self) -> u32 {
        self as u32
    }

    #[inline]
    fn from_code(code: u32) -> Self {
        code as Self
    }

    fn is_space(code: u32) -> bool {
        iswspace(code) != 0
    }

    fn point() -> impl Iterator<Item = u32> + Clone {
        locale::wide(locale::WIDE_POINT)
    }

    fn separator() -> impl Iterator<Item = u32> + Clone {
        locale::wide(locale::WIDE_SEPARATOR)
    }

    fn encode(character: u32) -> Symbol {
        [character].into_iter().collect()
    }

    unsafe fn find(text: *const Self, ascii: u8) -> *const c_void {
        unsafe { wcschr(text, ascii.into()).cast() }
    }

    unsafe fn get(stream: *mut FILE) -> Option<u32> {
        Some(unsafe { getwc_unlocked(stream) }).filter(|&code| code != WEOF)
    }

    unsafe fn unget(code: u32, stream: *mut FILE) {
        unsafe { ungetwc(code, stream) };
    }

    unsafe fn write(text: &[Self], stream: *mut FILE) -> bool {
        text.iter().all(|&character| unsafe { fputwc_unlocked(character, stream) } != WEOF)
    }
}
