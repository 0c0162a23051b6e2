//! Runs of decimal digits, a word at a time. The first digit is the most significant, in the word as in memory.

use decrt_core::word::{Narrow, Word};

use crate::{Error, Result};

/// A word of eight equal bytes.
pub const fn repeat(byte: u8) -> u64 {
    u64::from_ne_bytes([byte; 8])
}

/// The bytes before the last `count`, if there are any, and the rest.
pub fn split_last(bytes: &[u8], count: usize) -> (&[u8], &[u8]) {
    bytes.split_at(bytes.len().saturating_sub(count))
}

/// As [`split_last`].
pub fn split_last_mut(bytes: &mut [u8], count: usize) -> (&mut [u8], &mut [u8]) {
    bytes.split_at_mut(bytes.len().saturating_sub(count))
}

/// The big-endian number in one to eight bytes. Overlapping accesses cover each length without a loop.
#[inline(always)]
pub fn load(bytes: &[u8]) -> u64 {
    let count = bytes.len();
    if let (Some(&first), Some(&last)) = (bytes.first_chunk(), bytes.last_chunk()) {
        return u64::from(u32::from_be_bytes(first)) << (8 * (count - 4)) | u64::from(u32::from_be_bytes(last));
    }
    let placed = |index: usize| u64::from(bytes[index]) << (8 * (count - 1 - index));
    placed(0) | placed(count / 2) | placed(count - 1)
}

/// The reverse of [`load`].
#[inline(always)]
pub fn store(word: u64, bytes: &mut [u8]) {
    let count = bytes.len();
    if count >= 4 {
        bytes[..4].copy_from_slice(&((word >> (8 * (count - 4))) as u32).to_be_bytes());
        bytes[count - 4..].copy_from_slice(&(word as u32).to_be_bytes());
    } else {
        for index in [0, count / 2, count - 1] {
            bytes[index] = (word >> (8 * (count - 1 - index))) as u8;
        }
    }
}

/// A nibble above 9 has its 8 set, and its 4 or its 2.
pub fn are_digits(nibbles: u64) -> bool {
    nibbles & (nibbles << 1 | nibbles << 2) & repeat(0x88) == 0
}

/// The number that sixteen digits of four bits stand for.
#[inline(always)]
pub fn from_nibbles(word: u64) -> Result<u64> {
    if are_digits(word) { Ok(weigh(word)) } else { Err(Error::BadDigit) }
}

/// As [`from_nibbles`], for nibbles that are known to be digits.
pub fn weigh(word: u64) -> u64 {
    // Each step corrects the weight of every pair's upper half.
    let twos = word - (word >> 4 & repeat(0x0f)) * (16 - 10);
    let fours = twos - (twos >> 8 & 0x00ff_00ff_00ff_00ff) * (256 - 100);
    let eights = fours - (fours >> 16 & 0x0000_ffff_0000_ffff) * (65_536 - 10_000);
    eights - (eights >> 32) * ((1 << 32) - 100_000_000)
}

/// The nibbles of every number of four digits.
static FOURS: [u16; 10_000] = {
    let (mut table, mut n) = ([0; 10_000], 1);
    while n < table.len() {
        table[n] = table[n / 10] << 4 | (n % 10) as u16;
        n += 1;
    }
    table
};

/// The reverse of [`from_nibbles`], for a number below `10^16`.
#[inline(always)]
pub fn to_nibbles(n: u64) -> u64 {
    let four = |n: u32| u64::from(FOURS[n as usize]);
    let eight = |n: u32| four(n / 10_000) << 16 | four(n % 10_000);
    eight((n / 100_000_000) as u32) << 32 | eight((n % 100_000_000) as u32)
}

/// The low nibbles of eight bytes, closed up. The high ones must be zero.
pub fn gather(bytes: u64) -> u64 {
    let twos = (bytes | bytes >> 4) & 0x00ff_00ff_00ff_00ff;
    let fours = (twos | twos >> 8) & 0x0000_ffff_0000_ffff;
    (fours | fours >> 16) & 0xffff_ffff
}

/// The reverse of [`gather`].
pub fn spread(nibbles: u32) -> u64 {
    let fours = (u64::from(nibbles) | u64::from(nibbles) << 16) & 0x0000_ffff_0000_ffff;
    let twos = (fours | fours << 8) & 0x00ff_00ff_00ff_00ff;
    (twos | twos << 4) & repeat(0x0f)
}

/// The number without its last `count` digits, up to 16, and the nibbles of those.
#[inline(always)]
pub fn take_last(n: u128, count: u32) -> (u128, u64) {
    let (rest, last) = if n < u128::pow10(count) { (0, n) } else { u128::div_pow10(n.cast(), count) };
    (rest, to_nibbles(last as u64))
}
