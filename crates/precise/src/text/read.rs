//! Reads a number. Digits beyond the precision are looked at and not stored.

use decrt_core::text::{append_digits, split_digits, split_exponent};

use crate::limb;
use crate::{Coefficient, Context, Kind, Number, Result, Status};

/// The number that all of `text` stands for, within the context.
pub fn parse<C: Coefficient>(text: &[u8], context: &mut Context) -> Result<Number<C>> {
    parse_with_mark(text, b'e', context)
}

/// As [`parse`], and a `d` may mark the exponent, as in Amazon's Ion.
#[inline(never)]
pub fn parse_ion<C: Coefficient>(text: &[u8], context: &mut Context) -> Result<Number<C>> {
    parse_with_mark(text, b'd', context)
}

/// The length of the longest finite numeral that `text` begins with, or 0.
pub fn numeral_length(text: &[u8]) -> usize {
    let (whole, fraction, rest) = split_significand(split_sign(text).1);
    if whole.is_empty() && fraction.is_empty() { 0 } else { text.len() - split_exponent(rest, b"e").1.len() }
}

/// The exponent follows an `e`, or that other mark.
#[inline(always)]
fn parse_with_mark<C: Coefficient>(text: &[u8], mark: u8, context: &mut Context) -> Result<Number<C>> {
    let (negative, text) = split_sign(text);
    let (whole, fraction, rest) = split_significand(text);
    if whole.is_empty() && fraction.is_empty() {
        return Ok(parse_special(text, context.precision - i64::from(context.clamp))?.with_sign(negative));
    }
    let letter = if rest.first().map(u8::to_ascii_lowercase) == Some(mark) { mark } else { b'e' };
    let (power, rest) = split_exponent(rest, &[letter]);
    Status::CONVERSION_SYNTAX.unless(rest.is_empty())?;
    let exponent = power - fraction.len() as i64;
    let mut digits = Digits(whole, fraction);
    let (mut dropped, mut inexact) = (0, false);
    if digits.len() > limb::DIGITS {
        let significant = digits.without_leading_zeros();
        let rest;
        (digits, rest) = significant.split_at(significant.len().min(context.precision as usize + 1));
        (dropped, inexact) = (rest.len() as i64, rest.without_leading_zeros().len() != 0);
    }
    context.finish_inexact(Number::finite(negative, digits.value()?, exponent + dropped), inexact)
}

/// A run of digits in two pieces: those before the point, and those after.
#[derive(Clone, Copy)]
struct Digits<'a>(&'a [u8], &'a [u8]);

impl Digits<'_> {
    fn len(self) -> usize {
        self.0.len() + self.1.len()
    }

    fn split_at(self, count: usize) -> (Self, Self) {
        let (first, second) = (self.0.split_at(count.min(self.0.len())), count.saturating_sub(self.0.len()));
        let second = self.1.split_at(second);
        (Self(first.0, second.0), Self(first.1, second.1))
    }

    fn without_leading_zeros(self) -> Self {
        self.split_at(self.0.iter().chain(self.1).take_while(|&&digit| digit == b'0').count()).1
    }

    #[inline(always)]
    fn value<C: Coefficient>(self) -> Result<C> {
        let append = |high, digits: &[u8]| if digits.is_empty() { high } else { append_digits(high, digits) };
        let limb = |digits: Self| append(append(0, digits.0), digits.1);
        if self.len() <= limb::DIGITS {
            return Ok(C::small(limb(self)));
        }
        C::from_limbs(self.len().div_ceil(limb::DIGITS), |index| {
            let end = self.len() - index * limb::DIGITS;
            limb(self.split_at(end).0.split_at(end.saturating_sub(limb::DIGITS)).1)
        })
    }
}

fn split_sign(text: &[u8]) -> (bool, &[u8]) {
    match text {
        [sign @ (b'+' | b'-'), rest @ ..] => (*sign == b'-', rest),
        _ => (false, text),
    }
}

/// The digits before the point, those after it, and the rest.
fn split_significand(text: &[u8]) -> (&[u8], &[u8], &[u8]) {
    let (whole, rest) = split_digits(text);
    let (fraction, rest) = rest.strip_prefix(b".").map_or((&[][..], rest), split_digits);
    (whole, fraction, rest)
}

#[cold]
fn parse_special<C: Coefficient>(text: &[u8], longest_payload: i64) -> Result<Number<C>> {
    if text.eq_ignore_ascii_case(b"inf") || text.eq_ignore_ascii_case(b"infinity") {
        return Ok(Number::infinity(false));
    }
    let (kind, text) = match text {
        [b's' | b'S', rest @ ..] => (Kind::SignalingNan, rest),
        _ => (Kind::QuietNan, text),
    };
    let (word, text) = text.split_at(text.len().min(3));
    let (digits, rest) = split_digits(text);
    let payload = Digits(digits, &[]).without_leading_zeros();
    let fits = payload.len() as i64 <= longest_payload;
    Status::CONVERSION_SYNTAX.unless(word.eq_ignore_ascii_case(b"nan") && rest.is_empty() && fits)?;
    Ok(Number { kind, negative: false, coefficient: payload.value()?, exponent: 0 })
}
