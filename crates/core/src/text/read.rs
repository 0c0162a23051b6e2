//! Reads a number in the form of C's `strtod64` (C23 7.24.1.6), in one pass and in constant memory.

use super::hexadecimal::read_hexadecimal;
use crate::bid::{Decimal, Finite};
use crate::env::Env;
use crate::format::Format;
use crate::round::{Tail, round};
use crate::word::Word;

/// A place in some text, narrow or wide, in memory or in a stream. It only moves forward.
pub trait Cursor {
    /// The character here, or 0 at the end.
    fn peek(&mut self) -> u32;
    /// Steps over the character here, which is not the end.
    fn advance(&mut self);
    /// Notes that the text up to here is a whole number. What follows may turn out not to be, as in `1e+`.
    fn accept(&mut self);

    /// Steps over the decimal point, if it stands here.
    #[inline(always)]
    fn skip_point(&mut self) -> bool {
        self.skip(b'.')
    }

    /// Steps over `character`, if it stands here.
    #[inline(always)]
    fn skip(&mut self, character: u8) -> bool {
        self.skip_code(character.into())
    }

    /// As [`Self::skip`], for any unit of text.
    #[inline(always)]
    fn skip_code(&mut self, code: u32) -> bool {
        let found = self.peek() == code;
        if found {
            self.advance();
        }
        found
    }

    /// Steps over as much of a lowercase word as stands here in either case, and tells whether that was all of it.
    #[inline(always)]
    fn skip_word(&mut self, word: &[u8]) -> bool {
        word.iter().all(|&letter| self.skip(letter) || self.skip(letter.to_ascii_uppercase()))
    }

    /// Steps over a sign, if one stands here, and tells whether it was a minus.
    #[inline(always)]
    fn skip_sign(&mut self) -> bool {
        let minus = self.skip(b'-');
        if !minus {
            self.skip(b'+');
        }
        minus
    }

    /// Steps over a digit, if one stands here, and gives its value.
    #[inline(always)]
    fn digit(&mut self) -> Option<u32> {
        let digit = self.peek().wrapping_sub(b'0'.into());
        (digit < 10).then(|| self.advance()).and(Some(digit))
    }

    /// Steps over any digits, and gives their value. It saturates beyond the length of any text.
    #[inline(always)]
    fn count(&mut self) -> usize {
        let mut count: usize = 0;
        while let Some(digit) = self.digit() {
            count = (10 * count + digit as usize).min(usize::MAX / 32);
        }
        count
    }
}

/// A cursor over bytes in memory.
pub struct SliceCursor<'a> {
    rest: &'a [u8],
    /// What follows the longest number seen.
    pub unread: &'a [u8],
}

impl<'a> SliceCursor<'a> {
    /// A cursor at the start of `text`.
    pub fn new(text: &'a [u8]) -> Self {
        Self { rest: text, unread: text }
    }
}

impl Cursor for SliceCursor<'_> {
    #[inline]
    fn peek(&mut self) -> u32 {
        self.rest.first().map_or(0, |&byte| byte.into())
    }

    #[inline]
    fn advance(&mut self) {
        self.rest = self.rest.get(1..).unwrap_or_default();
    }

    #[inline]
    fn accept(&mut self) {
        self.unread = self.rest;
    }
}

/// Reads the longest number that stands at the cursor, if any does. Its exponent is the one written, where the
/// format can hold it. With `hexadecimal`, a binary number after `0x` is read too.
#[inline(always)]
pub fn read_number<F: Format>(text: &mut impl Cursor, hexadecimal: bool, env: &mut impl Env) -> Option<Decimal<F>> {
    let negative = text.skip_sign();
    let mut significand = Significand::<F>::EMPTY;
    let whole_digits = significand.read(text);
    let has_point = text.skip_point();
    let decimals = if has_point { significand.read(text) } else { 0 };
    if whole_digits + decimals == 0 {
        core::hint::cold_path();
        return if has_point { None } else { read_special(text).map(|x: Decimal<F>| x.with_sign(negative)) };
    }
    text.accept();
    if hexadecimal
        && (whole_digits, has_point, significand.leading) == (1, false, F::Bits::ZERO)
        && text.skip_word(b"x")
    {
        return Some(read_hexadecimal(negative, text, env));
    }
    let exponent = read_exponent(text, b"e") - decimals + significand.dropped;
    let value =
        Finite { negative, coefficient: significand.leading, exponent: exponent.clamp(-1 << 20, 1 << 20) as i32 };
    Some(match value.coefficient < Decimal::<F>::coefficient_limit() && Decimal::<F>::holds_exponent(value.exponent) {
        true => Decimal::pack(value),
        false => round(value, Tail::sticky(significand.inexact), env),
    })
}

/// All that rounding needs of any number of digits.
struct Significand<F: Format> {
    /// The first significant digits: up to one more than the format has.
    leading: F::Bits,
    /// How many followed them.
    dropped: i64,
    /// Whether any of those was not zero.
    inexact: bool,
}

impl<F: Format> Significand<F> {
    const EMPTY: Self = Self { leading: F::Bits::ZERO, dropped: 0, inexact: false };

    /// Appends a run of digits, and counts them.
    #[inline(always)]
    fn read(&mut self, text: &mut impl Cursor) -> i64 {
        let mut count = 0;
        while let Some(digit) = text.digit() {
            if self.leading < Decimal::<F>::coefficient_limit() {
                self.leading = self.leading * F::Bits::of(10) + digit.cast();
            } else {
                core::hint::cold_path();
                self.dropped += 1;
                self.inexact |= digit != 0;
            }
            count += 1;
        }
        count
    }
}

/// The exponent part's value, or 0 if there is none. It saturates beyond the length of any text.
#[inline(always)]
pub(super) fn read_exponent(text: &mut impl Cursor, letter: &[u8; 1]) -> i64 {
    if !text.skip_word(letter) {
        return 0;
    }
    let negative = text.skip_sign();
    let mut exponent = 0;
    while let Some(digit) = text.digit() {
        exponent = (10 * exponent + i64::from(digit)).min(1 << 59);
        text.accept();
    }
    if negative { -exponent } else { exponent }
}

/// Reads `inf`, `infinity`, `nan` or `nan(...)`.
#[inline(always)]
fn read_special<F: Format>(text: &mut impl Cursor) -> Option<Decimal<F>> {
    if text.skip_word(b"i") {
        text.skip_word(b"nf").then(|| text.accept())?;
        if text.skip_word(b"inity") {
            text.accept();
        }
        return Some(Decimal::infinity());
    }
    text.skip_word(b"nan").then(|| text.accept())?;
    if text.skip(b'(') {
        let nan = read_payload(text);
        if text.skip(b')') {
            text.accept();
            return Some(nan);
        }
    }
    Some(Decimal::nan())
}

/// Reads what may stand between a NaN's parentheses, and gives that NaN. Digits alone are its payload, if they fit.
#[inline(always)]
pub fn read_payload<F: Format>(text: &mut impl Cursor) -> Decimal<F> {
    let mut payload = Significand::<F>::EMPTY;
    payload.read(text);
    while u8::try_from(text.peek()).is_ok_and(|c| c.is_ascii_alphanumeric() || c == b'_') {
        payload = Significand::EMPTY;
        text.advance();
    }
    Decimal::nan_with_payload(payload.leading, false).unwrap_or_else(Decimal::nan)
}
