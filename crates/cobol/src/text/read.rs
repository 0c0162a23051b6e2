//! Reads what `NUMVAL` and `NUMVAL-C` read, at any length, in linear time and constant memory.
//!
//! ```text
//! text     = { + | - | currency } number [ exponent ] { + | - | CR | DB | currency }
//! number   = whole [ point { digit } ] | point digit { digit }
//! exponent = E [ + | - ] digit { digit }, if the style allows it
//! ```
//!
//! There is at most one sign and one currency sign, and white space may stand anywhere outside the number.

use decrt_core::bid::Finite;
use decrt_core::text::split_exponent;
use decrt_core::word::{U256, Word};

use super::{MINUS_SIGN, Style, is_credit_or_debit};
use crate::receiver::Unrounded;
use crate::{Error, MAX_DIGITS, Number, Receiver, Result};

/// The two no-break spaces that locales put beside a currency sign, and the byte-order mark.
const INVISIBLE: [&[u8]; 3] = ["\u{a0}".as_bytes(), "\u{202f}".as_bytes(), "\u{feff}".as_bytes()];

/// The amount in some text, to one digit more than any field has.
#[derive(Clone, Copy, Debug)]
pub struct Amount {
    /// The first 38 significant digits.
    leading: Number,
    /// The next one, if there is one.
    guard: Option<u8>,
    /// Whether any digit after that is not zero.
    inexact: bool,
}

impl Amount {
    /// The greatest size of an operand's exponent.
    const MAX_EXPONENT: i32 = 9999;

    pub(crate) fn new(negative: bool, whole: &[u8], fraction: &[u8], exponent: i64) -> Self {
        let mut digits = whole.iter().chain(fraction).filter(|byte| byte.is_ascii_digit()).map(|byte| byte - b'0');
        let mut coefficient = 0;
        while coefficient < u128::pow10(MAX_DIGITS - 1)
            && let Some(digit) = digits.next()
        {
            coefficient = coefficient * 10 + u128::from(digit);
        }
        let guard = digits.next();
        let (dropped, inexact) = digits
            .fold((i64::from(guard.is_some()), false), |(count, inexact), digit| (count + 1, inexact | (digit != 0)));
        // Any exponent past these overflows or underflows every field just as they do.
        let exponent = (exponent + dropped - fraction.len() as i64).clamp(-1 << 20, 1 << 20) as i32;
        Self { leading: Number { negative, coefficient, exponent }, guard, inexact }
    }

    /// The amount itself, if it is short enough to be an operand.
    pub fn exact(self) -> Result<Number> {
        let is_whole = self.guard.unwrap_or(0) == 0 && !self.inexact;
        (is_whole && self.leading.exponent.abs() <= Self::MAX_EXPONENT)
            .then_some(self.leading)
            .ok_or(Error::TooManyDigits)
    }

    /// Rounds the amount into a field.
    pub fn store(self, to: Receiver) -> Result {
        let Some(guard) = self.guard else {
            return to.store(self.leading.into());
        };
        let longer = self.leading.cast::<U256>().pad(1);
        let value = Finite { coefficient: longer.coefficient + U256::of(guard.into()), ..longer };
        to.store(Unrounded { value, inexact: self.inexact })
    }
}

/// What has been found around the number.
#[derive(Default)]
struct Affixes {
    signs: usize,
    currencies: usize,
    negative: bool,
}

impl Affixes {
    /// Takes signs, currency signs and white space off the front of `text`.
    fn skip<'a>(&mut self, mut text: &'a [u8], currency: &[u8], after_number: bool) -> &'a [u8] {
        loop {
            text = skip_space(text);
            let sign_length = match text {
                [b'+' | b'-', ..] => 1,
                _ if text.starts_with(MINUS_SIGN) => MINUS_SIGN.len(),
                _ if after_number && text.get(..2).is_some_and(is_credit_or_debit) => 2,
                _ => 0,
            };
            // The longer one wins, so that neither the currency C nor the currency CRC is confused with CR.
            if currency.len() > sign_length && text.starts_with(currency) {
                self.currencies += 1;
                text = &text[currency.len()..];
            } else if sign_length > 0 {
                self.signs += 1;
                self.negative = text[0] != b'+';
                text = &text[sign_length..];
            } else {
                return text;
            }
        }
    }
}

fn skip_space(mut text: &[u8]) -> &[u8] {
    loop {
        text = text.trim_ascii_start();
        match INVISIBLE.iter().find_map(|space| text.strip_prefix(*space)) {
            Some(rest) => text = rest,
            None => return text,
        }
    }
}

impl Style<'_> {
    /// The amount that `text` stands for.
    pub fn read(self, text: &[u8]) -> Result<Amount> {
        if skip_space(text).is_empty() {
            return Err(Error::Spaces);
        }
        let mut affixes = Affixes::default();
        let text = affixes.skip(text, self.currency, false);
        let length = text.iter().take_while(|byte| matches!(byte, b'0'..=b'9' | b'.' | b',')).count();
        let (number, rest) = text.split_at(length);
        let (exponent, rest) = if self.exponents { split_exponent(rest, b"e") } else { (0, rest) };
        let rest = affixes.skip(rest, self.currency, true);
        if !rest.is_empty() || affixes.currencies > 1 || !number.iter().any(u8::is_ascii_digit) {
            return Err(Error::BadText);
        }
        let point = number.iter().position(|&byte| byte == self.point);
        let (whole, fraction) = point.map_or((number, &[][..]), |point| (&number[..point], &number[point + 1..]));
        if affixes.signs > 1 || !fraction.iter().all(u8::is_ascii_digit) || !self.is_grouped(whole, point.is_some()) {
            return Err(Error::Ambiguous);
        }
        Ok(Amount::new(affixes.negative, whole, fraction, exponent))
    }

    /// Whether any separators in `whole` can only be grouping: 1,234,567 or, as in India, 12,34,567. Anywhere else
    /// one may be a decimal point of the other convention, as in 1,5 and 1234,567 and 0,125. A report that
    /// fills with zeros writes 000,125.
    fn is_grouped(self, whole: &[u8], has_point: bool) -> bool {
        let mut groups = whole.split(|&byte| byte == self.separator);
        let (Some(first), Some(last)) = (groups.next(), groups.next_back()) else {
            return true;
        };
        let mut widths = groups.map(<[u8]>::len);
        let second = widths.next();
        let width = second.unwrap_or(3);
        let like_a_fraction = second.is_none() && !has_point && first == b"0";
        matches!(width, 2 | 3)
            && (1..=width).contains(&first.len())
            && widths.all(|other| other == width)
            && last.len() == 3
            && !like_a_fraction
    }
}
