//! Short packed and zoned fields, as their digits. A move, a sum or a comparison of those need never leave decimal.
//!
//! Each function gives nothing if there is anything to round or to report. The general way then does that.

use core::cmp::Ordering;

use decrt_core::word::{Narrow, Word};

use super::digits::{are_digits, gather, load, repeat, split_last, split_last_mut, spread, store, to_nibbles, weigh};
use super::zoned::without_zones;
use crate::receiver::{Unrounded, cut};
use crate::{Mode, Number};

/// The most digits of a short field.
const DIGITS: u32 = 15;
/// What turns a zoned digit negative.
const ZONED_MINUS: u64 = 0x40;

/// `COMP-3`, or zoned decimal in ASCII, of up to 15 digits and with any sign at its end. Most amounts are such.
#[derive(Clone, Copy, Debug)]
pub struct ShortField {
    is_zoned: bool,
    is_signed: bool,
    digits: u32,
    size: usize,
    pub(crate) exponent: i32,
}

/// A number with a digit in each nibble.
#[derive(Clone, Copy, Debug)]
pub struct Nibbles {
    negative: bool,
    digits: u64,
    exponent: i32,
}

impl ShortField {
    /// The field, if it is a valid one and short. The bytes handed to its methods must number `size`.
    #[inline(always)]
    pub fn new(is_zoned: bool, is_signed: bool, digits: u32, scale: i32, size: usize) -> Option<Self> {
        let own_size = if is_zoned { digits } else { digits / 2 + 1 } as usize;
        if !(1..=DIGITS).contains(&digits) || !(0..100).contains(&scale) || size != own_size {
            return None;
        }
        Some(Self { is_zoned, is_signed, digits, size, exponent: -scale })
    }

    /// The number of bytes.
    #[inline(always)]
    pub fn size(self) -> usize {
        self.size
    }

    /// The digits in `bytes`.
    #[inline(always)]
    pub fn read(self, bytes: &[u8]) -> Option<Nibbles> {
        let (negative, digits, is_valid) = if self.is_zoned {
            let (upper, lower) = split_last(bytes, 8);
            let (upper, signed) = (without_zones(upper, b'0'), without_zones(lower, b'0'));
            let lower = signed & !ZONED_MINUS;
            (signed != lower, gather(upper) << 32 | gather(lower), (upper | lower) & repeat(0xf0) == 0)
        } else {
            let word = load(bytes);
            let sign = word & 0xf;
            ((sign == 0xb) | (sign == 0xd), word >> 4, sign >= 0xa && word >> 4 >> (4 * self.digits) == 0)
        };
        let is_valid = is_valid && are_digits(digits) && (self.is_signed || !negative);
        is_valid.then_some(Nibbles { negative, digits, exponent: self.exponent })
    }

    /// The same number in the field's places, if no digit is lost but those that the caller `truncates` on the right.
    #[inline(always)]
    pub fn align(self, x: Nibbles, truncates: bool) -> Option<Nibbles> {
        let (gap, count) = (x.exponent - self.exponent, x.exponent.abs_diff(self.exponent));
        let (digits, is_whole) = match gap {
            0 => (x.digits, true),
            _ if count > DIGITS => return None,
            1.. => (x.digits << (4 * count), x.digits >> (64 - 4 * count) == 0),
            _ => (x.digits >> (4 * count), truncates || x.digits << (64 - 4 * count) == 0),
        };
        (is_whole && digits >> (4 * self.digits) == 0).then_some(Nibbles { digits, exponent: self.exponent, ..x })
    }

    /// `x` rounded to the field's places, if it fits.
    #[inline(always)]
    pub(crate) fn round(self, x: Unrounded<u128>, mode: Mode) -> Option<Nibbles> {
        let count = self.exponent.wrapping_sub(x.value.exponent);
        let (kept, inexact) = match count {
            1..=18 if x.value.coefficient < u128::pow10(16 + count as u32) => cut(x, count as u32, mode.rounding()),
            -18..=0 => (u64::try_from(x.value.coefficient).ok()?.mul_wide(u64::pow10(count.unsigned_abs())), false),
            _ => return None,
        };
        if kept >= u128::pow10(self.digits) || mode.permit(inexact).is_err() {
            return None;
        }
        Some(Nibbles { negative: x.value.negative, digits: to_nibbles(kept as u64), exponent: self.exponent })
    }

    /// Writes digits that are in the field's places.
    #[inline(always)]
    pub fn write(self, x: Nibbles, bytes: &mut [u8]) {
        let negative = u64::from(x.negative & self.is_signed & (x.digits != 0));
        if self.is_zoned {
            let (upper, lower) = split_last_mut(bytes, 8);
            store(spread(x.digits as u32) | repeat(b'0') | (negative * ZONED_MINUS), lower);
            if !upper.is_empty() {
                store(spread((x.digits >> 32) as u32) | repeat(b'0'), upper);
            }
        } else {
            store(x.digits << 4 | if self.is_signed { 0xc + negative } else { 0xf }, bytes);
        }
    }
}

impl Nibbles {
    /// The same number in binary.
    #[inline(always)]
    pub(crate) fn number(self) -> Number {
        // The mask changes nothing, and shows the compiler how short it is.
        Number {
            negative: self.negative,
            coefficient: (weigh(self.digits) & u64::ones(60)).into(),
            exponent: self.exponent,
        }
    }

    /// The sign, the digits in ASCII, and how many of those follow the leading zeros.
    #[inline(always)]
    pub(crate) fn characters(self) -> (bool, [u8; 16], usize) {
        let half = |nibbles: u64| u128::from(spread(nibbles as u32) | repeat(b'0'));
        let characters = (half(self.digits >> 32) << 64 | half(self.digits)).to_be_bytes();
        (self.negative, characters, 16 - self.digits.leading_zeros() as usize / 4)
    }

    /// The sum or the difference of two fields' digits, if their points are in one place.
    #[inline(always)]
    pub fn add(self, other: Self, subtract: bool) -> Option<Self> {
        /// The last bit of each nibble that another can carry into.
        const CARRIES: u64 = repeat(0x11) << 4;
        let other_negative = other.negative != subtract;
        let (x, y) = (self.digits.max(other.digits), self.digits.min(other.digits));
        // With 6 more, a digit carries just when its nibble does. Those that did not carry give the 6 back.
        let biased = x + (repeat(0x66) >> 4);
        let sum = biased + y - ((!((biased + y) ^ biased ^ y) & CARRIES) >> 4) * 6;
        // A nibble that borrowed got 16 for 10.
        let difference = x - y - ((((x - y) ^ x ^ y) & CARRIES) >> 4) * 6;
        (self.exponent == other.exponent).then_some(Self {
            negative: (self.negative & (x == self.digits)) | (other_negative & (x != self.digits)),
            digits: u64::select(self.negative == other_negative, sum, difference),
            exponent: self.exponent,
        })
    }

    /// Compares by value.
    #[inline(always)]
    pub fn compare(self, other: Self) -> Option<Ordering> {
        let signed = |x: Self| x.digits.negate_if(x.negative).cast_signed();
        let gap = self.exponent - other.exponent;
        if gap == 0 {
            return Some(signed(self).cmp(&signed(other)));
        }
        let aligned = |x: Self, gap: i32| i128::from(signed(x)) << (4 * gap.max(0));
        (gap.unsigned_abs() <= DIGITS).then(|| aligned(self, gap).cmp(&aligned(other, -gap)))
    }
}
