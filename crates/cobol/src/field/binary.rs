//! Scaled binary: an integer of 1 to 16 bytes, in two's complement if it is signed.

use decrt_core::word::Word;

use super::digits::{load, split_last, split_last_mut, store};
use super::{Field, Sign, Usage};
use crate::{Error, MAX_DIGITS, Result};

/// How many of a `u128`'s bits the field lacks.
fn spare_bits(field: Field) -> u32 {
    128 - 8 * field.size as u32
}

/// Turns the field's bytes around if it is little-endian. Doing that twice changes nothing.
fn reorder(field: Field, bits: u128) -> u128 {
    match field.usage {
        Usage::CompLittle | Usage::Comp5 | Usage::BidLittle | Usage::DpdLittle => {
            bits.swap_bytes() >> spare_bits(field)
        }
        _ => bits,
    }
}

/// The field's bytes as an unsigned integer.
#[inline(always)]
pub fn load_bits(field: Field, bytes: &[u8]) -> u128 {
    let (head, last) = split_last(bytes, 8);
    let high = if head.is_empty() { 0 } else { load(head) };
    reorder(field, u128::from(high) << 64 | u128::from(load(last)))
}

/// The reverse of [`load_bits`]. Bits beyond the field's are ignored.
#[inline(always)]
pub fn store_bits(field: Field, bits: u128, bytes: &mut [u8]) {
    let bits = reorder(field, bits);
    let (head, last) = split_last_mut(bytes, 8);
    store(bits as u64, last);
    if !head.is_empty() {
        store((bits >> 64) as u64, head);
    }
}

/// Reads the whole integer even if it has more digits than the picture, as compilers do.
#[inline(always)]
pub fn read(field: Field, bytes: &[u8]) -> Result<(bool, u128)> {
    let bits = load_bits(field, bytes);
    let signed = (bits << spare_bits(field)).cast_signed() >> spare_bits(field);
    let (negative, magnitude) =
        if field.sign == Sign::Unsigned { (false, bits) } else { (signed < 0, signed.unsigned_abs()) };
    if magnitude < u128::pow10(MAX_DIGITS) { Ok((negative, magnitude)) } else { Err(Error::BadDigit) }
}

pub fn holds(field: Field, negative: bool, magnitude: u128) -> bool {
    let all_ones = u128::MAX >> spare_bits(field);
    magnitude <= if field.sign == Sign::Unsigned { all_ones } else { all_ones / 2 + u128::from(negative) }
}

#[inline(always)]
pub fn write(field: Field, negative: bool, magnitude: u128, bytes: &mut [u8]) {
    store_bits(field, magnitude.negate_if(negative), bytes);
}
