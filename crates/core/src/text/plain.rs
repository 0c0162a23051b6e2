//! The fast path of printing: everyday numbers, laid out in registers.

use super::digits::{eight_digits, sixteen_digits};
use crate::bid::Finite;
use crate::word::Word;

/// A number's text, with a sign if it is negative, a point if it has decimals, and no exponent.
pub struct Plain {
    negative: bool,
    /// The magnitude's length. It is right-aligned in the next two fields.
    length: usize,
    first: [u8; 2],
    /// Sixteen characters, the first in the lowest byte.
    last: u128,
}

/// The mask of the last `k` of sixteen characters.
const LAST: &[u128; 18] = &{
    let mut table = [0; 18];
    let mut k = 0;
    while k < 18 {
        table[k] = !u128::MAX.unbounded_shr(8 * k as u32);
        k += 1;
    }
    table
};

impl Plain {
    /// The greatest length.
    pub const CAPACITY: usize = 19;

    /// The text of `x` with exactly its own decimals, if it has from none to 16 and at most 16 digits.
    #[inline(always)]
    pub fn new<W: Word>(x: Finite<W>, point: u8) -> Option<Self> {
        let decimals = x.exponent.wrapping_neg() as u32 as usize;
        if decimals > 16 || x.coefficient.low_u128() >= u128::pow10(16) {
            return None;
        }
        let coefficient = x.coefficient.low_u64();
        if coefficient < u64::pow10(7) && (1..7).contains(&decimals) {
            return Some(Self::short(x.negative, coefficient as u32, decimals, point));
        }
        let digits = u128::from_le_bytes(sixteen_digits(coefficient));
        // The decimals stay where they are, and the whole part moves one place to make room for the point.
        let staying = if decimals == 0 { 16 } else { decimals };
        let blend = |count: usize, last: u128, others: u128| others ^ (others ^ last) & LAST[count];
        Some(Self {
            negative: x.negative,
            length: (coefficient.digits() as usize).max(decimals + 1) + usize::from(decimals != 0),
            first: [b'0', if decimals == 16 { point } else { digits as u8 }],
            last: blend(staying + 1, blend(staying, digits, u128::from_le_bytes([point; 16])), digits >> 8),
        })
    }

    /// The same for a text that has a point and fits one register, as most amounts do.
    #[inline(always)]
    fn short(negative: bool, coefficient: u32, decimals: usize, point: u8) -> Self {
        let (digits, place) = (eight_digits(coefficient), 8 * (7 - decimals));
        // The first of the eight is a zero, and gives way to the point.
        let whole = (digits >> 8) & u64::ones(place as u32);
        let text = whole | u64::from(point) << place | digits & (LAST[decimals] >> 64) as u64;
        let zeros = (digits & u64::from_le_bytes([0x0f; 8]) | 1 << place).trailing_zeros() as usize / 8;
        Self { negative, length: 9 - zeros.max(1), first: [0; 2], last: u128::from(text) << 64 }
    }

    /// The number of characters.
    #[inline(always)]
    pub fn length(&self) -> usize {
        usize::from(self.negative) + self.length
    }

    /// Writes the first [`Self::length`] bytes of `out` and no others, by overlapping stores.
    #[inline(always)]
    pub fn write(&self, out: &mut [u8]) {
        out[0] = b'-';
        let (length, high) = (self.length, (self.last >> 64) as u64);
        let out = &mut out[usize::from(self.negative)..][..length];
        if length > 16 {
            out[0] = self.first[0];
            out[length - 17] = self.first[1];
            out[length - 16..].copy_from_slice(&self.last.to_le_bytes());
        } else if length > 8 {
            out[..8].copy_from_slice(&(self.last >> (8 * (16 - length))).to_le_bytes()[..8]);
            out[length - 8..].copy_from_slice(&high.to_le_bytes());
        } else if length >= 4 {
            out[..4].copy_from_slice(&(high >> (8 * (8 - length))).to_le_bytes()[..4]);
            out[length - 4..].copy_from_slice(&high.to_le_bytes()[4..]);
        } else {
            for index in [0, length / 2, length - 1] {
                out[index] = (high >> (8 * (8 - length + index))) as u8;
            }
        }
    }
}
