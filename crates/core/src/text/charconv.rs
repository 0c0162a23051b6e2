//! The notations of C++'s `to_chars` and `from_chars`: text in a range, in no locale. A `letter` is one of `aefg`, as in
//! `printf`, and any other leaves the choice open.

use super::layout::{Layout, Notation, Part};
use super::write::Line;
use crate::bid::{Decimal, Finite};
use crate::env::Env;
use crate::format::{D128, Format};
use crate::round::prefer;
use crate::word::Word;

/// What `to_chars` is asked for.
#[derive(Clone, Copy)]
pub struct Style {
    /// The notation.
    pub letter: u8,
    /// As in `printf`. Without one, the text has the fewest digits that give the value back.
    pub precision: Option<usize>,
    /// `printf`'s `#` flag.
    pub alternative: bool,
}

/// Returns the length of the text, and writes it if it fits.
///
/// # Safety
/// `out` must be valid to write for `size` bytes.
#[allow(unsafe_code)]
#[inline(always)]
pub unsafe fn to_chars<F: Format>(out: *mut u8, size: usize, x: Decimal<F>, style: Style, env: &mut impl Env) -> usize {
    // SAFETY: the caller's promise. `write` puts nothing unless the whole text fits.
    let put = |offset, part: Part<'_>| unsafe {
        match part {
            Part::Text(text) => out.add(offset).copy_from(text.as_ptr(), text.len()),
            Part::Zeros(count) => out.add(offset).write_bytes(b'0', count),
        }
    };
    match x.finite() {
        Some(parts) => write_finite(parts.cast(), style, size, env, put),
        None => write(x.is_sign_negative(), &[Part::Text(if x.is_nan() { b"nan" } else { b"inf" })], size, put),
    }
}

fn write_finite(
    x: Finite<u128>,
    style: Style,
    size: usize,
    env: &mut impl Env,
    put: impl FnMut(usize, Part<'_>),
) -> usize {
    let (x, notation) = match (style.letter, style.precision) {
        (b'a', digits) => (x, Notation::Quantum(digits.unwrap_or(0))),
        (letter, None) => shortest(x, letter),
        (b'e', Some(decimals)) => (x, Notation::Scientific(decimals)),
        (b'f', Some(decimals)) => (x, Notation::Fixed(decimals)),
        (_, Some(digits)) => (x, Notation::General(digits)),
    };
    if !style.alternative
        && let Some(text) = { Line::EMPTY }.write(x, notation, b'.', b'e', env)
    {
        return write(false, &[Part::Text(text)], size, put);
    }
    write(x.negative, &Layout::new::<D128>(x, notation, style.alternative, b'e', env).parts(), size, put)
}

/// The number less its trailing zeros, and the notation that shows just the digits that are left.
fn shortest(x: Finite<u128>, letter: u8) -> (Finite<u128>, Notation) {
    let x = if x.is_zero() { x.with(0, 0) } else { prefer(x, x.exponent + D128::DIGITS as i32) };
    let digits = (x.coefficient | 1).digits() as i32;
    let (decimals, magnitude) = ((-x.exponent).max(0), x.exponent + digits - 1);
    let with_point = |decimals: i32| decimals + i32::from(decimals != 0);
    let is_fixed = match letter {
        b'e' | b'f' => letter == b'f',
        b'g' => (-4..6).contains(&magnitude),
        _ => magnitude.max(0) + with_point(decimals) <= with_point(digits - 1) + "e+00".len() as i32,
    };
    (x, if is_fixed { Notation::Fixed(decimals as usize) } else { Notation::Scientific(digits as usize - 1) })
}

fn write(negative: bool, parts: &[Part<'_>], size: usize, mut put: impl FnMut(usize, Part<'_>)) -> usize {
    let sign = [Part::Text(if negative { b"-" } else { b"" })];
    let length = sign.iter().chain(parts).map(|part| part.length()).sum();
    let mut offset = 0;
    for &part in sign.iter().chain(parts).filter(|_| length <= size) {
        put(offset, part);
        offset += part.length();
    }
    length
}

/// The number that begins the text, and its length. It has no plus sign. `e` demands an exponent, and `f` leaves it unread.
#[inline(always)]
pub fn from_chars<F: Format>(text: &[u8], letter: u8, env: &mut impl Env) -> Option<(Decimal<F>, usize)> {
    let sign = usize::from(text.starts_with(b"-"));
    let significand = || {
        let digits = |from: usize| from + text[from..].iter().take_while(|byte| byte.is_ascii_digit()).count();
        let whole = digits(sign);
        Some(if text.get(whole) == Some(&b'.') { digits(whole + 1) } else { whole }).filter(|&length| length > sign)
    };
    let text = match if matches!(letter, b'e' | b'f') { significand() } else { None } {
        Some(length) if letter == b'f' => &text[..length],
        Some(length) => match text[length..] {
            [b'e' | b'E', b'0'..=b'9', ..] | [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => text,
            _ => return None,
        },
        None => text,
    };
    if text.starts_with(b"+") { None } else { Decimal::parse_prefix(text, env) }
}
