//! Reading from strings that end in a null character.

use core::ffi::c_char;

use decrt_core::internal::{Cursor, read_number, read_payload, read_plain};
use decrt_core::{Decimal, Format};

use super::locale::Character;
use crate::env::Errno;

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

    /// Without a branch, since signs are as good as random.
    #[inline(always)]
    fn skip_sign(&mut self) -> bool {
        let sign = self.peek();
        self.here = self.here.wrapping_add(((sign == b'-'.into()) | (sign == b'+'.into())).into());
        sign == b'-'.into()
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
pub unsafe fn read_string<F: Format, C: Character>(text: *const C, end: *mut *mut C) -> Decimal<F> {
    // SAFETY: the caller's promise.
    unsafe {
        let mut cursor = StringCursor::new(text);
        let Some(number) = C::plain_point().and_then(|point| read_plain(&mut cursor, point.into())) else {
            return read_any_string(text, end);
        };
        if !end.is_null() {
            end.write(cursor.accepted.cast_mut());
        }
        number
    }
}

/// The general path of [`read_string`].
#[inline(never)]
pub unsafe fn read_any_string<F: Format, C: Character>(text: *const C, end: *mut *mut C) -> Decimal<F> {
    // SAFETY: the caller's promise.
    let (mut cursor, end) = unsafe { (StringCursor::new(text), end.as_mut()) };
    while C::is_space(cursor.peek()) {
        cursor.advance();
    }
    let number = read_number(&mut cursor, &mut Errno);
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
