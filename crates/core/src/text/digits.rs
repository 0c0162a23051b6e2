//! A coefficient's digits, as characters.

use super::sixteen::characters_of;
use crate::word::{Narrow, Word};

/// The characters of a coefficient of up to 34 digits, or one more after a carry.
#[derive(Clone, Copy)]
pub struct Digits {
    text: [[u8; 16]; 3],
    count: usize,
}

impl Digits {
    /// The digits of `n`. Zero has one.
    #[inline(always)]
    pub fn new<W: Word>(n: W) -> Self {
        let text = match n.low_u128() {
            n if n < u128::pow10(16) => [[b'0'; 16], [b'0'; 16], characters_of(n as u64)],
            n => forty_eight_digits(n),
        };
        Self { text, count: (n | W::ONE).digits() as usize }
    }

    /// The characters, most significant first.
    #[inline(always)]
    pub fn as_bytes(&self) -> &[u8] {
        &self.text.as_flattened()[48 - self.count..]
    }
}

/// The characters of a number of up to 35 digits, behind zeros.
#[inline(always)]
pub(super) fn forty_eight_digits(n: u128) -> [[u8; 16]; 3] {
    let (high, low) = u64::div_wide(n, u64::pow10(16));
    let first = u128::from(three_digits((high / u64::pow10(16)) as u32)) << 104 | u128::from_le_bytes([b'0'; 16]);
    [first.to_le_bytes(), characters_of(high % u64::pow10(16)), characters_of(low)]
}

/// The characters of a number below 1000, the first in the lowest byte.
#[inline(always)]
pub(super) fn three_digits(n: u32) -> u64 {
    const TABLE: &[u32; 1024] = &{
        let (mut table, mut n) = ([0; 1024], 0);
        while n < 1000 {
            table[n as usize] = 0x30_30_30 | (n / 100) | (n / 10 % 10) << 8 | (n % 10) << 16;
            n += 1;
        }
        table
    };
    TABLE[n as usize % 1024].into()
}
