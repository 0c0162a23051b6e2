//! `FromStr`, `Display` and their kin.

use core::fmt::{self, Alignment, Write};
use core::str::FromStr;

use super::cursor::SliceCursor;
use super::layout::{Layout, Notation, Part};
use super::read::{read_number, read_ordinary};
use super::write::Line;
use crate::bid::Decimal;
use crate::env::{Context, Env};
use crate::format::Format;
use crate::word::Word;

/// The text was not a number from its first character to its last.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
#[non_exhaustive]
pub struct ParseError;

impl fmt::Display for ParseError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("invalid decimal number")
    }
}

impl core::error::Error for ParseError {}

impl<F: Format> Decimal<F> {
    /// Reads a number of any length, such as `-1.50`, `2E+9`, `inf` or `nan(7)`, and rounds it once.
    ///
    /// # Errors
    ///
    /// If anything else stands in `text`, white space included. No flag is raised then.
    #[doc = example!(Decimal32::parse("0.123456789", env).unwrap() => "0.1234568")]
    #[inline]
    pub fn parse(text: &str, env: &mut impl Env) -> Result<Self, ParseError> {
        if let Some((number, [])) = read_ordinary(text.as_bytes(), b'.') {
            return Ok(number);
        }
        let mut context = Context::new(env.rounding());
        let whole = Self::parse_general(text.as_bytes(), &mut context).filter(|&(_, length)| length == text.len());
        let (number, _) = whole.ok_or(ParseError)?;
        env.raise(context.flags);
        Ok(number)
    }

    /// The longest number that `text` begins with, and its length.
    #[doc = example!(Decimal64::parse_prefix(b"19.90 EUR", env) == Some((d("19.90"), 5)))]
    #[inline(always)]
    pub fn parse_prefix(text: &[u8], env: &mut impl Env) -> Option<(Self, usize)> {
        match read_ordinary(text, b'.') {
            Some((number, rest)) => Some((number, text.len() - rest.len())),
            None => Self::parse_general(text, env),
        }
    }

    #[inline(never)]
    fn parse_general(text: &[u8], env: &mut impl Env) -> Option<(Self, usize)> {
        let mut cursor = SliceCursor::new(text);
        read_number(&mut cursor, false, env).map(|number| (number, text.len() - cursor.unread.len()))
    }

    #[inline(always)]
    fn write(self, notation: Notation, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut line = Line::EMPTY;
        if out.width().is_none()
            && !out.sign_plus()
            && let Some(x) = self.ordinary()
            && let Some(text) = line.write_str(x, notation, &mut Context::default())
        {
            return out.write_str(text);
        }
        self.write_general(notation, None, out)
    }

    /// With a letter, the exponent part is in Rust's form, and not in C's.
    #[inline(never)]
    fn write_general(self, notation: Notation, letter: Option<u8>, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(x) = self.finite() else { return fmt::Display::fmt(&self.format(), out) };
        let mut layout = Layout::new::<F>(x, notation, false, letter.unwrap_or(b'e'), &mut Context::default());
        if letter.is_some() {
            layout.shorten_exponent();
        }
        write_padded(x.negative, &layout.parts(), true, out)
    }

    fn write_scientific(self, letter: u8, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let own_decimals = self.finite().map_or(0, |x| (x.coefficient | F::Bits::ONE).digits() as usize - 1);
        self.write_general(Notation::Scientific(out.precision().unwrap_or(own_decimals)), Some(letter), out)
    }
}

/// Puts the sign and the padding around a magnitude. Only a finite number is padded with zeros.
pub(super) fn write_padded(
    negative: bool,
    parts: &[Part<'_>],
    is_finite: bool,
    out: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    let sign = match negative {
        true => "-",
        false if out.sign_plus() => "+",
        false => "",
    };
    let length = sign.len() + parts.iter().map(|part| part.length()).sum::<usize>();
    let padding = out.width().unwrap_or(0).saturating_sub(length);
    let (before, zeros, after) = match out.align() {
        _ if is_finite && out.sign_aware_zero_pad() => (0, padding, 0),
        Some(Alignment::Left) => (0, 0, padding),
        Some(Alignment::Center) => (padding / 2, 0, padding.div_ceil(2)),
        _ => (padding, 0, 0),
    };
    let repeat =
        |character, count, out: &mut fmt::Formatter<'_>| (0..count).try_for_each(|_| out.write_char(character));
    repeat(out.fill(), before, out)?;
    out.write_str(sign)?;
    repeat('0', zeros, out)?;
    for &part in parts.iter().filter(|part| part.length() != 0) {
        match part {
            Part::Text(text) => out.write_str(str::from_utf8(text).map_err(|_| fmt::Error)?)?,
            Part::Zeros(count) => repeat('0', count, out)?,
        }
    }
    repeat(out.fill(), after, out)
}

impl<F: Format> FromStr for Decimal<F> {
    type Err = ParseError;

    #[inline]
    fn from_str(text: &str) -> Result<Self, ParseError> {
        Self::parse(text, &mut Context::default())
    }
}

/// Without a precision it shows the exponent as it is, like C's `%Da`, and reads back to the same bits. With one,
/// it shows that many decimals, like `%.2Df`.
impl<F: Format> fmt::Display for Decimal<F> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match out.precision() {
            None => self.write(Notation::Quantum(0), out),
            Some(decimals) => self.write(Notation::Fixed(decimals), out),
        }
    }
}

impl<F: Format> fmt::Debug for Decimal<F> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}

/// One digit before the point, and an exponent, as for `f64`. Without a precision it shows every digit that it has.
#[doc = example!(format!("{:e} {:.1e}", d("19.90"), d("0.00125")) => "1.990e1 1.2e-3")]
impl<F: Format> fmt::LowerExp for Decimal<F> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write_scientific(b'e', out)
    }
}

impl<F: Format> fmt::UpperExp for Decimal<F> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write_scientific(b'E', out)
    }
}
