//! Reading from strings that end in a null character.

use core::ffi::c_char;

use decrt_core::text::{Cursor, read_number, read_ordinary, read_payload};
use decrt_core::{Decimal, Format};
use decrt_export::CText;
use decrt_toolchain::env::Errno;

use super::character::Character;

/// A place in a C string. It never moves past the null character.
pub struct StringCursor<C> {
    pub here: *const C,
    /// Where the longest number seen so far ends.
    pub accepted: *const C,
}

impl<C: Character> StringCursor<C> {
    /// `text` must be a string, and outlive the cursor.
    #[inline(always)]
    pub unsafe fn new(text: *const C) -> Self {
        Self { here: text, accepted: text }
    }

    /// The text from an earlier place of this cursor up to here.
    #[inline(always)]
    pub fn since<'a>(&self, start: *const C) -> &'a [C] {
        // SAFETY: both places lie in one string, in this order.
        unsafe { core::slice::from_raw_parts(start, self.here.offset_from_unsigned(start)) }
    }
}

impl<C: Character> Cursor for StringCursor<C> {
    #[inline(always)]
    fn peek(&mut self) -> u32 {
        // SAFETY: the place is within the string.
        unsafe { self.here.read() }.code()
    }

    #[inline(always)]
    fn advance(&mut self) {
        self.here = self.here.wrapping_add(1);
    }

    #[inline(always)]
    fn accept(&mut self) {
        self.accepted = self.here;
    }

    #[inline(always)]
    fn skip_point(&mut self) -> bool {
        let start = self.here;
        let found = C::point().all(|unit| self.skip_code(unit));
        if !found {
            self.here = start;
        }
        found
    }
}

/// `strtod64` and its kin. `text` must be a string, and `end` null or valid to write.
#[inline(always)]
pub unsafe fn read_string<F: Format>(text: *const c_char, end: *mut *mut c_char) -> Decimal<F> {
    // SAFETY: the caller's promise.
    unsafe {
        let ordinary = c_char::plain_point().and_then(|point| read_ordinary(CText::new(text.cast::<u8>()), point));
        let Some((number, rest)) = ordinary else { return read_any_string(text, end) };
        if !end.is_null() {
            end.write(rest.here().cast_mut().cast());
        }
        number
    }
}

/// The general path of [`read_string`], for wide text too.
#[inline(never)]
pub unsafe fn read_any_string<F: Format, C: Character>(text: *const C, end: *mut *mut C) -> Decimal<F> {
    // SAFETY: the caller's promise.
    let (mut cursor, end) = unsafe { (StringCursor::new(text), end.as_mut()) };
    while C::is_space(cursor.peek()) {
        cursor.advance();
    }
    let number = read_number(&mut cursor, true, &mut Errno);
    if let Some(end) = end {
        *end = cursor.accepted.cast_mut();
    }
    number.unwrap_or_default()
}

/// `nand64` and its kin. `tag` must be a string.
pub unsafe fn read_nan_tag<F: Format>(tag: *const c_char) -> Decimal<F> {
    // SAFETY: the caller's promise.
    let mut cursor = unsafe { StringCursor::new(tag) };
    let nan = read_payload(&mut cursor);
    if cursor.peek() == 0 { nan } else { Decimal::nan() }
}
