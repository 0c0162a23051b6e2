//! Reads a number in the form of C's `strtod64` (C23 7.24.1.6), in one pass and in constant memory.

use super::cursor::{Cursor, read_exponent};
use super::hexadecimal::read_hexadecimal;
use super::scan::{Prefix, Source};
use crate::bid::{Decimal, Finite};
use crate::env::Env;
use crate::format::Format;
use crate::round::{Tail, round};
use crate::word::Word;

/// The fast path of [`read_number`]: no more digits than fit, no exponent part, and a point of one byte. It gives the
/// number, which is exact, and what follows it.
#[inline(always)]
pub fn read_ordinary<F: Format, S: Source>(text: S, point: u8) -> Option<(Decimal<F>, S)> {
    let prefix @ Prefix { mut value, digits, has_point, mut rest, .. } = Prefix::read(text, point);
    // Above all, the letter of an exponent, or the `x` of `0x`.
    let meets_letter = |rest: S| rest.first() >= b'A';
    // So few digits end within the prefix, and fit the small form.
    if (1..=(F::DIGITS - 1).min(14) as usize).contains(&digits) {
        return (!meets_letter(rest)).then(|| (Decimal::pack_small(value.cast()), rest));
    }
    if F::DIGITS > u64::MAX_POW10 {
        let (value, rest) = prefix.extend(point)?;
        let fits = digits != 0 && value.coefficient < u128::pow10(F::DIGITS);
        return (fits && !meets_letter(rest)).then(|| (Decimal::pack(value.cast()), rest));
    }
    while let Some(digit) = rest.take_digit() {
        (value.coefficient < u64::pow10(18) && value.exponent > -32).then_some(())?;
        value = value.with(10 * value.coefficient + digit, value.exponent - i32::from(has_point));
    }
    let fits = digits != 0 && u128::from(value.coefficient) < u128::pow10(F::DIGITS);
    (fits && !meets_letter(rest) && rest.first() != point).then(|| (Decimal::pack(value.cast()), rest))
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
