//! The little that the portable libraries take from the C library. The `libc` crate lacks some of it on some targets.

use core::ffi::{c_char, c_int, c_uint};

#[cfg(any(windows, target_os = "cygwin", target_os = "uefi"))]
type WideUnit = u16;
#[cfg(not(any(windows, target_os = "cygwin", target_os = "uefi")))]
type WideUnit = u32;

/// Unsigned, whatever C's is.
#[allow(non_camel_case_types)]
pub type wchar_t = WideUnit;

#[cfg_attr(any(unix, target_os = "wasi"), link(name = "c"))]
unsafe extern "C" {
    pub safe fn abort() -> !;
    pub safe fn malloc(size: usize) -> *mut u8;
    pub fn free(block: *mut u8);
    pub safe fn iswspace(character: c_uint) -> c_int;
    /// Microsoft's runtime has no symbol for `printf`, which its header defines.
    pub safe fn putchar(character: c_int) -> c_int;
    pub fn strspn(text: *const c_char, characters: *const c_char) -> usize;
    safe fn raise(signal: c_int) -> c_int;
}

/// WebAssembly has no signals, and so no handler: there the program ends, as the signal would end it.
pub fn raise_sigfpe() {
    const SIGFPE: c_int = 8;
    if cfg!(all(target_family = "wasm", not(target_os = "emscripten"))) {
        abort()
    } else {
        raise(SIGFPE);
    }
}
