//! Packed decimal: a digit in each nibble, behind a zero if the count needs one, and in `COMP-3` a sign in the last.

use decrt_core::word::Word;

use super::digits::{from_nibbles, load, split_last, split_last_mut, store, take_last, to_nibbles};
use super::{Field, Sign, Usage};
use crate::{Error, Result};

const PLUS: u64 = 0xc;
const MINUS: u64 = 0xd;
const NO_SIGN: u64 = 0xf;

/// Whether a sign nibble, or an EBCDIC zone, is a minus. B and D are; A, C, E and F are not.
pub fn is_minus(nibble: u8) -> Result<bool> {
    if nibble < 0xa { Err(Error::BadSign) } else { Ok((nibble == 0xb) | (nibble == 0xd)) }
}

fn sign_nibbles(field: Field) -> u32 {
    (field.usage == Usage::Comp3).into()
}

#[inline(always)]
pub fn read(field: Field, bytes: &[u8]) -> Result<(bool, u128)> {
    let signs = sign_nibbles(field);
    if (field.digits() + signs).is_odd() & (bytes[0] > 0x0f) {
        return Err(Error::BadDigit);
    }
    let (head, last) = split_last(bytes, 8);
    let word = load(last);
    let mut coefficient = u128::from(from_nibbles(word >> (4 * signs))?);
    if !head.is_empty() {
        coefficient += read_head(head)? * u128::pow10(16 - signs);
    }
    Ok((signs != 0 && field.check_sign(is_minus(word as u8 & 0xf)?)?, coefficient))
}

/// The digits before a long field's last eight bytes.
#[inline(never)]
fn read_head(bytes: &[u8]) -> Result<u128> {
    bytes.rchunks(8).rev().try_fold(0, |n, chunk| Ok(n * u128::pow10(16) + u128::from(from_nibbles(load(chunk))?)))
}

#[inline(always)]
pub fn write(field: Field, negative: bool, coefficient: u128, bytes: &mut [u8]) {
    let signs = sign_nibbles(field);
    let sign = if field.sign == Sign::Unsigned { NO_SIGN } else { u64::select(negative, MINUS, PLUS) };
    let (head, last) = split_last_mut(bytes, 8);
    let (rest, nibbles) =
        if head.is_empty() { (0, to_nibbles(coefficient as u64)) } else { take_last(coefficient, 16 - signs) };
    store(if signs == 0 { nibbles } else { nibbles << 4 | sign }, last);
    if !head.is_empty() {
        write_head(rest, head);
    }
}

#[inline(never)]
fn write_head(mut n: u128, bytes: &mut [u8]) {
    for chunk in bytes.rchunks_mut(8) {
        let nibbles;
        (n, nibbles) = take_last(n, 16);
        store(nibbles, chunk);
    }
}
