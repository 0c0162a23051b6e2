//! Amounts as text in a field of fixed length.

mod read;
mod write;

use crate::{Error, Result};
pub use read::Amount;

/// What word processors and locales put in place of a hyphen, in UTF-8.
const MINUS_SIGN: &[u8] = "\u{2212}".as_bytes();

/// The conventions of a text field: its decimal point and its currency sign.
#[derive(Clone, Copy, Debug)]
pub struct Style<'a> {
    point: u8,
    /// The one of the period and the comma that is not the point.
    separator: u8,
    currency: &'a [u8],
    exponents: bool,
}

impl<'a> Style<'a> {
    /// `point` is a period or a comma. `currency` may be padded with spaces or NULs, and may be empty, but must hold
    /// nothing that could be taken for a part of the number.
    pub fn new(point: u8, mut currency: &'a [u8]) -> Result<Self> {
        let separator = match point {
            b'.' => b',',
            b',' => b'.',
            _ => return Err(Error::BadDescription),
        };
        while let [rest @ .., b' ' | 0] = currency {
            currency = rest;
        }
        let confusing = currency.iter().any(|byte| matches!(byte, 0..=b' ' | b'0'..=b'9' | b'+' | b'-' | b'.' | b','));
        if confusing || is_credit_or_debit(currency) || currency.windows(3).any(|part| part == MINUS_SIGN) {
            return Err(Error::BadDescription);
        }
        Ok(Self { point, separator, currency, exponents: false })
    }

    /// The same style, in which `1.5E3` is or is not an amount.
    pub(crate) fn with_exponents(self, exponents: bool) -> Self {
        Self { exponents, ..self }
    }

    /// The currency sign, without its padding.
    pub(crate) fn currency(self) -> &'a [u8] {
        self.currency
    }
}

fn is_credit_or_debit(word: &[u8]) -> bool {
    word.eq_ignore_ascii_case(b"CR") || word.eq_ignore_ascii_case(b"DB")
}
