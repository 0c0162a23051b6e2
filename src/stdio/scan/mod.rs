//! The `scanf` functions (C23 7.23.6.2) that decrt's headers call when a format has a decimal. glibc has no hook for
//! these.

mod directive;
mod field;
mod grouped;
mod script;
mod source;

use core::ffi::{c_char, c_int};

use decrt_core::text::Cursor;
use decrt_toolchain::glibc::Caller;
use decrt_toolchain::variadic::Arguments;
use libc::{EOF, FILE, wchar_t};

use self::directive::{Directive, Failure, has_decimal};
use self::source::{Source, StreamSource, StringSource};
use super::cleanup::locked;
use crate::text::{Character, StringCursor};

// Title: Scanning through a pointer or without the headers
// Header: stdio.h
// Quantum: The one that is written.
// Errors: Those of `scanf`.
exports! {
    /// As `decrt_sscanf`, with a `va_list`.
    fn decrt_vsscanf (text: *const c_char, format: *const c_char, arguments: Arguments) -> c_int = {
        // SAFETY: C23's rules for the function.
        unsafe { scan(&mut StringSource::new(text, Caller::PLAIN), format, arguments) }
    };
    /// As `decrt_fscanf`, with a `va_list`.
    fn decrt_vfscanf (stream: *mut FILE, format: *const c_char, arguments: Arguments) -> c_int = {
        // SAFETY: C23's rules for the function.
        unsafe { scan_stream(stream, Caller::PLAIN, format, arguments) }
    };
    /// Whether a format of `scanf` is one for the front.
    fn __decrt_scans_decimal (format: *const c_char) -> c_int = {
        // SAFETY: it is a string, or null.
        unsafe { has_decimal(format) }
    };
    /// Whether a format of `wscanf` is one for the front.
    fn __decrt_wscans_decimal (format: *const wchar_t) -> c_int = {
        // SAFETY: it is a string, or null.
        unsafe { has_decimal(format) }
    };
    /// `vsscanf`.
    fn __decrt_vsscanf (text: *const c_char, caller: Caller, format: *const c_char, list: Arguments) -> c_int = {
        // SAFETY: C23's rules for the function.
        unsafe { scan(&mut StringSource::new(text, caller), format, list) }
    };
    /// `vswscanf`.
    fn __decrt_vswscanf (text: *const wchar_t, caller: Caller, format: *const wchar_t, list: Arguments) -> c_int = {
        // SAFETY: C23's rules for the function.
        unsafe { scan(&mut StringSource::new(text, caller), format, list) }
    };
    /// `vfscanf`.
    fn __decrt_vfscanf (stream: *mut FILE, caller: Caller, format: *const c_char, list: Arguments) -> c_int = {
        // SAFETY: C23's rules for the function.
        unsafe { scan_stream(stream, caller, format, list) }
    };
    /// `vfwscanf`.
    fn __decrt_vfwscanf (stream: *mut FILE, caller: Caller, format: *const wchar_t, list: Arguments) -> c_int = {
        // SAFETY: C23's rules for the function.
        unsafe { scan_stream(stream, caller, format, list) }
    };
}

variadic_exports! {
    /// As `sscanf`, with decimals however it is called: through a pointer, or without decrt's `<stdio.h>`.
    /// cbindgen:postfix=__attribute__((__format__(__scanf__, 2, 3)))
    fn decrt_sscanf (text: *const c_char, format: *const c_char) = decrt_vsscanf;
    /// As `fscanf`, with decimals however it is called: through a pointer, or without decrt's `<stdio.h>`.
    /// cbindgen:postfix=__attribute__((__format__(__scanf__, 2, 3)))
    fn decrt_fscanf (stream: *mut FILE, format: *const c_char) = decrt_vfscanf;
    /// `sscanf`.
    fn __decrt_sscanf (text: *const c_char, caller: Caller, format: *const c_char) = __decrt_vsscanf;
    /// `swscanf`.
    fn __decrt_swscanf (text: *const wchar_t, caller: Caller, format: *const wchar_t) = __decrt_vswscanf;
    /// `fscanf`.
    fn __decrt_fscanf (stream: *mut FILE, caller: Caller, format: *const c_char) = __decrt_vfscanf;
    /// `fwscanf`.
    fn __decrt_fwscanf (stream: *mut FILE, caller: Caller, format: *const wchar_t) = __decrt_vfwscanf;
}

unsafe fn scan_stream<C: Character>(stream: *mut FILE, caller: Caller, format: *const C, list: Arguments) -> c_int {
    // SAFETY: the stream is open, and the list suits the format.
    unsafe {
        locked(stream, || {
            let Some(mut source) = StreamSource::new(stream, caller) else { return EOF };
            let assigned = scan(&mut source, format, list);
            source.give_back();
            assigned
        })
    }
}

/// The format must be a string, and the list have a fitting pointer for each directive that assigns.
#[inline(never)]
unsafe fn scan<S: Source>(source: &mut S, format: *const S::Character, list: Arguments) -> c_int {
    // SAFETY: the caller's promise.
    let (mut format, all) = unsafe { (StringCursor::new(format), list.list()) };
    let (mut unused, mut assigned) = (all.clone(), 0);
    while format.peek() != 0 {
        let outcome = match format.skip(b'%') {
            false => match_text(source, &mut format),
            true => Directive::parse(&mut format, source.caller()).ok_or(Failure::Matching).and_then(|directive| {
                // SAFETY: the caller's promise.
                unsafe { directive.carry_out(source, directive.target(&all, &mut unused)) }?;
                assigned += c_int::from(directive.counts());
                Ok(())
            }),
        };
        match outcome {
            Ok(()) => {}
            Err(Failure::Input) if assigned == 0 => return EOF,
            Err(_) => break,
        }
    }
    assigned
}

fn match_text<S: Source>(source: &mut S, format: &mut impl Cursor) -> Result<(), Failure> {
    let wanted = format.peek();
    format.advance();
    if S::Character::is_space(wanted) {
        source.skip_spaces();
        return Ok(());
    }
    (source.peek().ok_or(Failure::Input)? == wanted).then(|| source.advance()).ok_or(Failure::Matching)
}
