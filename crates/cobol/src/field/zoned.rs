//! Zoned decimal: a digit in each byte's low nibble. The sign has a byte of its own, or alters one digit's.

use decrt_core::word::Word;

use super::digits::{from_nibbles, gather, load, repeat, split_last, split_last_mut, spread, store, take_last};
use super::packed::is_minus;
use super::{Field, Sign, Usage};
use crate::{Error, Result};

/// What a translation from EBCDIC makes of the digits under a plus, and under a minus.
const OVERPUNCHES: [&[u8; 10]; 2] = [b"{ABCDEFGHI", b"}JKLMNOPQR"];

/// The digit zero, the plus and the minus.
pub fn characters(usage: Usage) -> (u8, u8, u8) {
    if usage == Usage::Ebcdic { (0xf0, 0x4e, 0x60) } else { (b'0', b'+', b'-') }
}

/// The index of the byte that bears the sign, and the range of the others.
pub fn sign_place(field: Field) -> (usize, core::ops::Range<usize>) {
    match field.sign {
        Sign::Leading | Sign::LeadingSeparate => (0, 1..field.size()),
        _ => (field.size() - 1, 0..field.size() - 1),
    }
}

#[inline(always)]
pub fn read(field: Field, bytes: &[u8]) -> Result<(bool, u128)> {
    let (zero, plus, minus) = characters(field.usage);
    let (index, others) = sign_place(field);
    let (byte, rest) = (bytes[index], read_unsigned(&bytes[others], zero)?);
    if matches!(field.sign, Sign::LeadingSeparate | Sign::TrailingSeparate) {
        return if (byte == plus) | (byte == minus) { Ok((byte == minus, rest)) } else { Err(Error::BadSign) };
    }
    // An unsigned field's last byte may bear a plus, as it does after a move from a signed one.
    let unreadable = if field.sign == Sign::Unsigned { Error::BadDigit } else { Error::BadSign };
    let (negative, digit) = read_signed_digit(field.usage, byte).ok_or(unreadable)?;
    let coefficient = match field.sign {
        Sign::Leading => u128::from(digit) * u128::pow10(field.digits() - 1) + rest,
        _ => rest * 10 + u128::from(digit),
    };
    Ok((field.check_sign(negative)?, coefficient))
}

/// The number that any count of unsigned digits stands for.
#[inline(always)]
fn read_unsigned(bytes: &[u8], zero: u8) -> Result<u128> {
    let (head, last) = split_last(bytes, 16);
    let (upper, lower) = split_last(last, 8);
    let [upper, lower] = [without_zones(upper, zero), without_zones(lower, zero)];
    if (upper | lower) & repeat(0xf0) != 0 {
        return Err(Error::BadDigit);
    }
    let n = from_nibbles(gather(upper) << 32 | gather(lower))?.into();
    Ok(if head.is_empty() { n } else { read_head(head, zero)? * u128::pow10(16) + n })
}

#[inline(never)]
fn read_head(bytes: &[u8], zero: u8) -> Result<u128> {
    read_unsigned(bytes, zero)
}

/// Up to eight bytes, each of which is its digit's value if it had the right zone.
#[inline(always)]
pub fn without_zones(bytes: &[u8], zero: u8) -> u64 {
    if bytes.is_empty() { 0 } else { load(bytes) ^ repeat(zero) >> (64 - 8 * bytes.len()) }
}

pub fn read_signed_digit(usage: Usage, byte: u8) -> Option<(bool, u8)> {
    let (negative, digit) = match usage {
        Usage::Ebcdic => (is_minus(byte >> 4).ok()?, byte & 0xf),
        Usage::Display => (byte & 0x40 != 0, byte & !0x40 ^ b'0'),
        Usage::Fujitsu => matches!(byte >> 4, 3..=5).then_some((byte >> 4 == 5, byte & 0xf))?,
        _ => OVERPUNCH_VALUES[usize::from(byte)],
    };
    (digit < 10).then_some((negative, digit))
}

/// The sign and the digit of each byte in a translated field; 10 if it has none.
const OVERPUNCH_VALUES: &[(bool, u8); 256] = &{
    let mut table = [(false, 10); 256];
    let mut digit = 0;
    while digit < 10 {
        table[b'0' as usize + digit] = (false, digit as u8);
        table[OVERPUNCHES[0][digit] as usize] = (false, digit as u8);
        table[OVERPUNCHES[1][digit] as usize] = (true, digit as u8);
        digit += 1;
    }
    table
};

#[inline(always)]
pub fn write(field: Field, negative: bool, coefficient: u128, bytes: &mut [u8]) {
    let (zero, plus, minus) = characters(field.usage);
    let (index, others) = sign_place(field);
    if matches!(field.sign, Sign::LeadingSeparate | Sign::TrailingSeparate) {
        bytes[index] = if negative { minus } else { plus };
        return write_unsigned(coefficient, &mut bytes[others], zero);
    }
    write_unsigned(coefficient, bytes, zero);
    let digit = bytes[index] & 0xf;
    bytes[index] = match field.usage {
        _ if field.sign == Sign::Unsigned => return,
        Usage::Ebcdic => (0xc + u8::from(negative)) << 4 | digit,
        Usage::Display => u8::from(negative) << 6 | b'0' | digit,
        Usage::Fujitsu => (4 + u8::from(negative)) << 4 | digit,
        _ => OVERPUNCHES[usize::from(negative)][usize::from(digit)],
    };
}

/// Fills `bytes` with the last digits of `n`, behind zeros.
#[inline(never)]
pub fn write_unsigned(mut n: u128, mut bytes: &mut [u8], zero: u8) {
    while !bytes.is_empty() {
        let (head, last) = split_last_mut(bytes, 16);
        let (upper, lower) = split_last_mut(last, 8);
        let (rest, nibbles) = take_last(n, 16);
        store(spread(nibbles as u32) | repeat(zero), lower);
        if !upper.is_empty() {
            store(spread((nibbles >> 32) as u32) | repeat(zero), upper);
        }
        (n, bytes) = (rest, head);
    }
}
