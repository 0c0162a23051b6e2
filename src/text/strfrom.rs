//! `strfromd64` and its kin. In each function `text` must be valid to write for `size` bytes, and `format` a string.

use core::ffi::{c_char, c_int};

use decrt_core::text::{Cents, Cursor, Notation, write_ordinary};
use decrt_core::{Decimal, Format};
use decrt_toolchain::env::{Thread, set_errno};

use super::character::Character;
use super::conversion::Conversion;
use super::read::StringCursor;
use super::sink::Buffer;
use super::write::write_number;

/// The short and the ordinary tier take a lowercase letter with a precision of one digit or none. Each tier leaves for
/// the next by a jump, and all is inlined so that the short one needs no stack frame.
#[inline(always)]
pub unsafe fn write_string<F: Format>(text: *mut c_char, size: usize, format: *const c_char, x: Decimal<F>) -> c_int {
    // SAFETY: the caller's promise.
    unsafe {
        let (point, mut rest) = (c_char::plain_point(), StringCursor::new(format));
        if let Some(point) = point.filter(|_| rest.skip(b'%')) {
            macro_rules! by_letter {
                ($precision:expr; $($letter:literal)+) => {$(
                    if rest.peek() == $letter.into() && rest.here.add(1).read() == 0 {
                        return write_in::<F, $letter>(text, size, format, x, point, $precision);
                    }
                )+};
            }
            by_letter!(NO_PRECISION; b'a');
            if !rest.skip(b'.') {
                by_letter!(NO_PRECISION; b'g' b'f' b'e');
            } else if let Some(digit) = rest.digit() {
                by_letter!(digit; b'f' b'g' b'e');
            }
        }
        write_any_string(text, size, format, x)
    }
}

/// So that a precision takes one register.
const NO_PRECISION: u32 = u32::MAX;

#[inline(always)]
fn notation(letter: u8, precision: u32) -> Notation {
    Conversion { letter, precision: (precision != NO_PRECISION).then_some(precision as usize), ..Conversion::default() }
        .notation()
}

#[inline(always)]
unsafe fn write_in<F: Format, const LETTER: u8>(
    text: *mut c_char,
    size: usize,
    format: *const c_char,
    x: Decimal<F>,
    point: u8,
    precision: u32,
) -> c_int {
    #[inline(never)]
    unsafe fn write_past_cents<F: Format, const LETTER: u8>(
        text: *mut c_char,
        size: usize,
        format: *const c_char,
        point: u8,
        precision: u32,
        x: Decimal<F>,
    ) -> c_int {
        // SAFETY: the caller's promise.
        unsafe {
            if let Some(parts) = x.ordinary()
                && let Some(length) =
                    write_ordinary(parts, notation(LETTER, precision), point, b'e', text.cast(), size, &mut Thread)
            {
                return length as c_int;
            }
            write_any_string(text, size, format, x)
        }
    }
    // SAFETY: the caller's promise.
    unsafe {
        // No other form shows the exponent of cents there.
        match Cents::new(x.small_fields(), notation(LETTER, precision)).filter(|_| size >= Cents::CAPACITY) {
            Some(cents) => cents.write(point, text.cast()) as c_int,
            None => write_past_cents::<F, LETTER>(text, size, format, point, precision, x),
        }
    }
}

/// The general tier of [`write_string`].
#[inline(never)]
pub unsafe fn write_any_string<F: Format>(
    text: *mut c_char,
    size: usize,
    format: *const c_char,
    x: Decimal<F>,
) -> c_int {
    // SAFETY: the caller's promise.
    let (mut out, mut format) = unsafe { (Buffer::new(text, size), StringCursor::new(format)) };
    let Some(conversion) = Conversion::parse(&mut format) else {
        set_errno(libc::EINVAL);
        return -1;
    };
    let length = write_number(x.into(), &conversion, &mut out);
    out.finish();
    length
}
