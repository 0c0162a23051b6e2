//! What the formats of `printf` and `scanf` have in common.

use core::ffi::{c_char, c_int, c_void};

use decrt_core::text::Cursor;
use decrt_toolchain::variadic::Argument;

use crate::text::{Character, StringCursor};

unsafe extern "C" {
    /// Counts the arguments of a format of `printf`, and stores as many of their types as there is room for.
    pub fn parse_printf_format(format: *const c_char, room: usize, types: *mut c_int) -> usize;
}

/// Whether a format, or null, has a `D` or an `H` anywhere. This is all that most calls pay for the front.
#[inline]
pub unsafe fn may_have_decimal<C: Character>(format: *const C) -> bool {
    // SAFETY: the caller's promise.
    !format.is_null() && unsafe { !C::find(format, b'D').is_null() || !C::find(format, b'H').is_null() }
}

pub fn is_floating(letter: u32) -> bool {
    matches!(char::from_u32(letter), Some('a' | 'A' | 'e'..='g' | 'E'..='G'))
}

/// Steps over `H`, `D` or `DD`, and gives the type that it names.
#[inline]
pub fn decimal_modifier(format: &mut impl Cursor) -> Option<Argument> {
    match () {
        () if format.skip(b'H') => Some(Argument::Decimal32),
        () if !format.skip(b'D') => None,
        () if format.skip(b'D') => Some(Argument::Decimal128),
        () => Some(Argument::Decimal64),
    }
}

/// Steps over one of glibc's length modifiers, if one stands here, and gives the size of the integer that it names.
/// That is 0 for a `w` with a number of bits that no type has.
#[inline]
pub fn integer_modifier(format: &mut impl Cursor) -> usize {
    if format.skip(b'h') {
        return if format.skip(b'h') { 1 } else { 2 };
    }
    if format.skip(b'l') {
        format.skip(b'l');
        return 8;
    }
    if format.skip(b'w') {
        let fast = format.skip(b'f');
        return match format.count() {
            16 | 32 if fast => 8,
            bits @ (8 | 16 | 32 | 64) => bits / 8,
            _ => 0,
        };
    }
    if b"LqjzZt".iter().any(|&letter| format.skip(letter)) { 8 } else { 4 }
}

/// Steps over `n$`, if that stands here, and gives the argument's index from 0.
#[inline]
pub fn numbered_argument<C: Character>(format: &mut StringCursor<C>) -> Option<usize> {
    let start = format.here;
    let index = format.count().checked_sub(1).filter(|_| format.skip(b'$'));
    if index.is_none() {
        format.here = start;
    }
    index
}

pub fn errno() -> c_int {
    // SAFETY: the location is the calling thread's own.
    unsafe { libc::__errno_location().read() }
}

/// What `%n` does. The target must be an integer of `size` bytes.
pub unsafe fn store_count(count: usize, target: *mut c_void, size: usize) {
    // SAFETY: the caller's promise.
    unsafe {
        match size {
            1 => target.cast::<i8>().write(count as i8),
            2 => target.cast::<i16>().write(count as i16),
            4 => target.cast::<i32>().write(count as i32),
            8 => target.cast::<i64>().write(count as i64),
            _ => {}
        }
    }
}
