//! Converts declets to and from separate decimal digits.

use super::{DECLET_TO_NUMBER, Dpd, NUMBER_TO_DECLET};
use crate::format::Format;
use crate::word::Word;

/// The digits of each number below 1000, one to a byte from the lowest up.
pub const TRIPLE_DIGITS: &[u32; 1024] = &{
    let mut table = [0; 1024];
    let mut n = 0;
    while n < 1000 {
        table[n as usize] = (n / 100) << 16 | (n / 10 % 10) << 8 | (n % 10);
        n += 1;
    }
    table
};

/// The digits of each declet, one to a byte from the lowest up.
const DECLET_DIGITS: &[u32; 1024] = &{
    let mut table = [0; 1024];
    let mut declet = 0;
    while declet < 1024 {
        table[declet] = TRIPLE_DIGITS[DECLET_TO_NUMBER[declet] as usize];
        declet += 1;
    }
    table
};

/// The digits of any declet, even one beyond the word.
#[inline]
pub fn declet_digits<W: Word>(declets: W, index: usize) -> u32 {
    match 10 * index as u32 + 10 <= W::BITS {
        true => DECLET_DIGITS[(declets >> (10 * index as u32)).low_u64() as usize % 1024],
        false => 0,
    }
}

/// How many digits some declets stand for. Zero has one.
#[inline]
pub fn digit_count<W: Word>(declets: W) -> u32 {
    let top = ((declets | W::ONE).bit_length() - 1) / 10;
    let first = DECLET_DIGITS[(declets >> (10 * top)).low_u64() as usize % 1024];
    3 * top + 1 + u32::from(first > 0xff) + u32::from(first > 0xffff)
}

impl<F: Format> Dpd<F> {
    /// Fills a byte for each of the format's digits, most significant first.
    #[inline]
    pub fn write_digits(self, digits: &mut [u8]) {
        let (declets, (first, triples)) = (self.coefficient(), digits.as_rchunks_mut::<3>());
        for (index, triple) in triples.iter_mut().rev().enumerate() {
            triple.copy_from_slice(&declet_digits(declets, index).to_be_bytes()[1..]);
        }
        first[0] = (declets >> (10 * Self::DECLETS)).low_u64() as u8;
    }

    /// The coefficient, in declets, whose digits `digit` gives from the least significant. One above 9 reads as 9.
    #[inline]
    pub fn read_digits(digit: impl Fn(usize) -> u8) -> F::Bits {
        let digit = |place: usize| usize::from(digit(place).min(9));
        let declet = |first: usize| NUMBER_TO_DECLET[digit(first) + 10 * digit(first + 1) + 100 * digit(first + 2)];
        let first = F::Bits::of(digit(F::DIGITS as usize - 1) as u128);
        (0..Self::DECLETS as usize).rfold(first, |high, index| high << 10 | F::Bits::of(declet(3 * index).into()))
    }
}
