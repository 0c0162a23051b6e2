//! C++'s `to_chars` and `from_chars`: text in a range, in no locale, and with no effect on `errno`.

use core::ffi::{c_char, c_int};

use decrt_core::bid::Finite;
use decrt_core::round::prefer;
use decrt_core::text::{Layout, Line, Part};
use decrt_core::word::Word;
use decrt_core::{Context, D128, Decimal, Flags, Format};
use decrt_toolchain::env::Thread;

use super::conversion::Conversion;

/// Returns the length of the text, and writes it if it fits. `out` must be valid to write for `size` bytes.
#[inline(always)]
pub unsafe fn to_chars<F: Format>(
    out: *mut c_char,
    size: usize,
    x: Decimal<F>,
    letter: u8,
    precision: Option<usize>,
    alternative: bool,
) -> usize {
    let conversion = Conversion { letter, precision, ..Conversion::default() };
    // SAFETY: the caller's promise.
    unsafe {
        match x.finite() {
            Some(parts) => write_finite(out, size, parts.cast(), conversion, alternative),
            None => write(out, size, x.is_sign_negative(), &[Part::Text(if x.is_nan() { b"nan" } else { b"inf" })]),
        }
    }
}

unsafe fn write_finite(out: *mut c_char, size: usize, x: Finite<u128>, asked: Conversion, alternative: bool) -> usize {
    let (x, conversion) =
        if asked.precision.is_none() && asked.letter != b'a' { shortest(x, asked.letter) } else { (x, asked) };
    if !alternative && let Some(text) = conversion.magnitude(x, b'.', &mut { Line::EMPTY }) {
        // SAFETY: the caller's promise.
        return unsafe { write(out, size, x.negative, &[Part::Text(text)]) };
    }
    let layout = Layout::new::<D128>(x, conversion.notation(), alternative, b'e', &mut Thread);
    // SAFETY: the caller's promise.
    unsafe { write(out, size, x.negative, &layout.parts()) }
}

/// The number less its trailing zeros, and the conversion that shows just the digits that are left.
fn shortest(x: Finite<u128>, letter: u8) -> (Finite<u128>, Conversion) {
    let x = if x.is_zero() { x.with(0, 0) } else { prefer(x, x.exponent + D128::DIGITS as i32) };
    let digits = (x.coefficient | 1).digits() as i32;
    let (decimals, magnitude) = ((-x.exponent).max(0), x.exponent + digits - 1);
    let with_point = |decimals: i32| decimals + i32::from(decimals != 0);
    let is_fixed = match letter {
        b'e' | b'f' => letter == b'f',
        b'g' => (-4..6).contains(&magnitude),
        _ => magnitude.max(0) + with_point(decimals) <= with_point(digits - 1) + "e+00".len() as i32,
    };
    let (letter, precision) = if is_fixed { (b'f', decimals) } else { (b'e', digits - 1) };
    (x, Conversion { letter, precision: Some(precision as usize), ..Conversion::default() })
}

unsafe fn write(mut out: *mut c_char, size: usize, negative: bool, parts: &[Part<'_>]) -> usize {
    let sign = [Part::Text(if negative { b"-" } else { b"" })];
    let length = sign.iter().chain(parts).map(|part| part.length()).sum();
    for &part in sign.iter().chain(parts).filter(|_| length <= size) {
        // SAFETY: the caller's promise, and the whole fits.
        unsafe {
            match part {
                Part::Text(text) => out.copy_from(text.as_ptr().cast(), text.len()),
                Part::Zeros(count) => out.write_bytes(b'0', count),
            }
            out = out.add(part.length());
        }
    }
    length
}

/// How many characters are a number, and that number or else the error. `e` demands an exponent, and `f` leaves it unread.
#[inline(always)]
pub fn from_chars<F: Format>(text: &[u8], letter: u8) -> (usize, Result<Decimal<F>, c_int>) {
    let is_fixed = |byte: &u8| matches!(byte, b'0'..=b'9' | b'.');
    let fixed_length = || {
        let sign = usize::from(text.starts_with(b"-"));
        Some(sign + text[sign..].iter().take_while(|byte| is_fixed(byte)).count()).filter(|&length| length > sign)
    };
    let fixed_length = if matches!(letter, b'e' | b'f') { fixed_length() } else { None };
    let text = &text[..fixed_length.filter(|_| letter == b'f').unwrap_or(text.len())];
    let mut context = Context::default();
    match Decimal::<F>::parse_prefix(text, &mut context).filter(|_| !text.starts_with(b"+")) {
        None => (0, Err(libc::EINVAL)),
        Some((_, length)) if letter == b'e' && fixed_length.is_some_and(|fixed| length <= fixed) => {
            (0, Err(libc::EINVAL))
        }
        Some((x, length)) if context.flags.intersects(Flags::INEXACT) && (x.is_zero() || x.is_infinite()) => {
            (length, Err(libc::ERANGE))
        }
        Some((x, length)) => (length, Ok(x)),
    }
}
