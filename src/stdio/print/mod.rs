//! The `printf` functions that decrt's headers call when a format has a decimal. Each has the parameters of glibc's
//! fortified version: `extent` is the size of the caller's array, as far as the compiler knows it.

mod arguments;
mod destination;
mod failure;
mod render;
mod specification;

use core::ffi::{c_char, c_int, c_void};

use decrt_toolchain::glibc::Caller;
use decrt_toolchain::variadic::Arguments;
use libc::{FILE, wchar_t};

use self::render::Call;
use self::specification::has_decimal;

exports! {
    /// Whether a format of `printf` is one for the front.
    fn __decrt_prints_decimal (format: *const c_char) -> c_int = {
        // SAFETY: it is a string, or null.
        unsafe { has_decimal(format) }
    };
    /// Whether a format of `wprintf` is one for the front.
    fn __decrt_wprints_decimal (format: *const wchar_t) -> c_int = {
        // SAFETY: it is a string, or null.
        unsafe { has_decimal(format) }
    };
    /// `vfprintf`.
    fn __decrt_vfprintf (stream: *mut FILE, caller: Caller, format: *const c_char, list: Arguments) -> c_int = {
        // SAFETY: C23's rules for the function.
        unsafe { Call::new(format, list, caller).to_stream(stream) }
    };
    /// `vfwprintf`.
    fn __decrt_vfwprintf (stream: *mut FILE, caller: Caller, format: *const wchar_t, list: Arguments) -> c_int = {
        // SAFETY: C23's rules for the function.
        unsafe { Call::new(format, list, caller).to_stream_in_pieces(stream) }
    };
    /// `vsprintf`.
    fn __decrt_vsprintf
        (text: *mut c_char, caller: Caller, extent: usize, format: *const c_char, list: Arguments) -> c_int = {
            // SAFETY: C23's rules for the function.
            let length = unsafe { Call::new(format, list, caller).to_array(text, extent) };
            fortify(length < 0 || (length as usize) < extent);
            length
        };
    /// `vsnprintf`.
    fn __decrt_vsnprintf
        (text: *mut c_char, size: usize, caller: Caller, extent: usize, format: *const c_char, list: Arguments)
        -> c_int = {
            fortify(size <= extent);
            // SAFETY: C23's rules for the function.
            unsafe { Call::new(format, list, caller).to_array(text, size) }
        };
    /// `vswprintf`.
    fn __decrt_vswprintf
        (text: *mut wchar_t, size: usize, caller: Caller, extent: usize, format: *const wchar_t, list: Arguments)
        -> c_int = {
            fortify(size <= extent);
            // SAFETY: C23's rules for the function.
            unsafe { Call::new(format, list, caller).into_wide_array(text, size) }
        };
    /// `vasprintf`.
    fn __decrt_vasprintf (text: *mut *mut c_char, caller: Caller, format: *const c_char, list: Arguments) -> c_int = {
        // SAFETY: POSIX's rules for the function.
        unsafe { Call::new(format, list, caller).to_new_string(text) }
    };
    /// `vdprintf`.
    fn __decrt_vdprintf (file: c_int, caller: Caller, format: *const c_char, list: Arguments) -> c_int = {
        // SAFETY: POSIX's rules for the function.
        unsafe { Call::new(format, list, caller).through(dprintf, file) }
    };
    /// `obstack_vprintf`.
    fn __decrt_vobstack_printf (stack: *mut c_void, caller: Caller, format: *const c_char, list: Arguments) -> c_int = {
        // SAFETY: glibc's rules for the function.
        unsafe { Call::new(format, list, caller).through(obstack_printf, stack) }
    };
}

variadic_exports! {
    /// `fprintf`.
    fn __decrt_fprintf (stream: *mut FILE, caller: Caller, format: *const c_char) = __decrt_vfprintf;
    /// `fwprintf`.
    fn __decrt_fwprintf (stream: *mut FILE, caller: Caller, format: *const wchar_t) = __decrt_vfwprintf;
    /// `sprintf`.
    fn __decrt_sprintf (text: *mut c_char, caller: Caller, extent: usize, format: *const c_char) = __decrt_vsprintf;
    /// `snprintf`.
    fn __decrt_snprintf (text: *mut c_char, size: usize, caller: Caller, extent: usize, format: *const c_char) =
        __decrt_vsnprintf;
    /// `swprintf`.
    fn __decrt_swprintf (text: *mut wchar_t, size: usize, caller: Caller, extent: usize, format: *const wchar_t) =
        __decrt_vswprintf;
    /// `asprintf`.
    fn __decrt_asprintf (text: *mut *mut c_char, caller: Caller, format: *const c_char) = __decrt_vasprintf;
    /// `dprintf`.
    fn __decrt_dprintf (file: c_int, caller: Caller, format: *const c_char) = __decrt_vdprintf;
    /// `obstack_printf`.
    fn __decrt_obstack_printf (stack: *mut c_void, caller: Caller, format: *const c_char) = __decrt_vobstack_printf;
}

unsafe extern "C" {
    fn dprintf(file: c_int, format: *const c_char, ...) -> c_int;
    fn obstack_printf(stack: *mut c_void, format: *const c_char, ...) -> c_int;
    safe fn __chk_fail() -> !;
}

/// A fortified program asks to be stopped rather than overrun its array.
fn fortify(fits: bool) {
    if !fits {
        __chk_fail();
    }
}
