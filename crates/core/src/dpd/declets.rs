//! DPD stores three digits in ten bits, called a declet. This converts declets to and from integers.

use crate::word::{Narrow, Word};

/// The number that the last `count` declets stand for: six at most.
#[inline(always)]
pub(super) fn read_declets(declets: u64, count: u32) -> u64 {
    /// Each declet's number times 1, a thousand and a million.
    const SCALED: &[[u32; 1024]; 3] = &{
        let mut table = [[0; 1024]; 3];
        let mut index = 0;
        while index < 3 * 1024 {
            table[index / 1024][index % 1024] =
                DECLET_TO_NUMBER[index % 1024] as u32 * 1000_u32.pow(index as u32 / 1024);
            index += 1;
        }
        table
    };
    let scaled = |index: u32| SCALED[index as usize % 3][(declets >> (10 * index)) as usize % 1024];
    let three = |first: u32| u64::from((first..count.min(first + 3)).map(scaled).sum::<u32>());
    three(3) * 1_000_000_000 + three(0)
}

/// The reverse of [`read_declets`].
#[inline]
pub(super) fn write_declets(number: u64, count: u32) -> u64 {
    to_declets(triples(number, count))
}

#[inline]
pub(super) fn to_declets(triples: impl Iterator<Item = u64>) -> u64 {
    triples.fold(0, |declets, triple| declets << 10 | u64::from(NUMBER_TO_DECLET[triple as usize]))
}

/// A number as `count` groups of three digits, from the first: six at most, and enough to hold it.
#[inline]
pub fn triples(number: u64, count: u32) -> impl Iterator<Item = u64> {
    lift_triples(fraction_of(number, 3 * count), count)
}

/// `number / 10^digits` as a binary fraction, too great by less than a unit of the last digit.
#[inline]
pub(super) fn fraction_of(number: u64, digits: u32) -> u64 {
    let reciprocal = u128::MAX / u128::pow10(digits) + 1;
    let (whole, rest) = ((reciprocal >> 64) as u64, reciprocal as u64);
    // The excess is under 10^9 or 2 parts in 2^64, and a unit is over 10^10 or 18 of those.
    if digits <= 9 { number * (whole + 1) } else { number * whole + lift(number, rest).0 + 1 }
}

/// The whole part and the rest of a binary fraction times `factor`.
#[inline]
pub(super) fn lift(fraction: u64, factor: u64) -> (u64, u64) {
    let product = fraction.mul_wide(factor);
    ((product >> 64) as u64, product as u64)
}

/// The first `count` groups of three decimals of a binary fraction.
#[inline]
pub(super) fn lift_triples(mut fraction: u64, count: u32) -> impl Iterator<Item = u64> {
    (0..count).map(move |_| {
        let triple;
        (triple, fraction) = lift(fraction, 1000);
        triple
    })
}

/// The number below 1000 that each declet stands for, the 24 redundant ones included.
pub const DECLET_TO_NUMBER: &[u16; 1024] = &{
    let mut table = [0; 1024];
    let mut declet = 0;
    while declet < 1024 {
        table[declet as usize] = decode_declet(declet);
        declet += 1;
    }
    table
};

/// The canonical declet of each number below 1000: the least that stands for it.
pub const NUMBER_TO_DECLET: &[u16; 1024] = &{
    let mut table = [0; 1024];
    let mut declet = 1024;
    while declet > 0 {
        declet -= 1;
        table[decode_declet(declet) as usize] = declet;
    }
    table
};

/// Table 3.3 of the standard. Each digit's lowest bit has a fixed place; the other seven bits say which digits
/// are 8 or 9, and hold two more bits of each that is not.
const fn decode_declet(declet: u16) -> u16 {
    let (first, second, third) = (declet >> 7 & 6, declet >> 4 & 6, declet & 6);
    let (hundreds, tens, units) = match (declet & 8 != 0, third, second) {
        (false, ..) => (first, second, third),
        (true, 0, _) => (first, second, 8),
        (true, 2, _) => (first, 8, second),
        (true, 4, _) => (8, second, first),
        (true, _, 0) => (8, 8, first),
        (true, _, 2) => (8, first, 8),
        (true, _, 4) => (first, 8, 8),
        (true, ..) => (8, 8, 8),
    };
    100 * (hundreds | declet >> 7 & 1) + 10 * (tens | declet >> 4 & 1) + (units | declet & 1)
}
