//! Scans a slice that is all one numeral: perhaps a minus, and digits with one point at most. Anything else gives nothing.
//!
//! Since the length is known, no step waits to learn where the digits end, as it must in a [`Prefix`](super::Prefix). That
//! saves from a sixth to half of the time. A word holds eight characters, the first in its lowest byte, and each is less
//! the character 0.

use core::hint::cold_path;

use crate::bid::Finite;
use crate::word::Word;

/// A word with this in every byte.
pub(crate) const fn bytes(byte: u8) -> u64 {
    u64::from_ne_bytes([byte; 8])
}

/// The top bit of the first byte that is not a digit, and of each later one unless the text is not ASCII.
#[inline(always)]
fn non_digits(word: u64) -> u64 {
    (word.wrapping_add(bytes(0x80 - 10)) | word) & bytes(0x80)
}

/// The number that eight digits make. Each step joins all neighbouring groups at once.
#[inline(always)]
fn eight_digits(ones: u64) -> u64 {
    let twos = ones.wrapping_mul(10 << 8 | 1) >> 8 & 0x00ff_00ff_00ff_00ff;
    let fours = twos.wrapping_mul(100 << 16 | 1) >> 16 & 0x0000_ffff_0000_ffff;
    fours.wrapping_mul(10_000 << 32 | 1) >> 32
}

/// What a point becomes when the characters become digits.
const POINT: u64 = (b'.' ^ b'0') as u64;

#[inline(always)]
fn split_sign(text: &[u8]) -> Option<(bool, &[u8])> {
    let negative = *text.first()? == b'-';
    Some((negative, &text[usize::from(negative)..]))
}

/// Takes out the point, if there is one, and counts the bytes after it. There must be nothing else but digits.
#[inline(always)]
fn remove_point(word: u64) -> Option<(u64, u32)> {
    let point = non_digits(word) >> 7;
    if point & point.wrapping_sub(1) != 0 || word & (point * 0xff) != point * POINT {
        cold_path();
        return None;
    }
    // Adding 255 times the digits before the point moves them up a byte, to where it stood.
    let whole = word & point.saturating_sub(1);
    Some((word - point * POINT + whole * 255, 7 - (point | 1 << 56).trailing_zeros() / 8))
}

/// A numeral of up to eight characters, its sign included.
#[inline(always)]
pub fn scan_short(text: &[u8]) -> Option<Finite<u64>> {
    if text.len() > 8 {
        return None;
    }
    let (negative, text) = split_sign(text)?;
    // The last character goes to the top byte, and zeros stand before the first.
    let word = match (text.first_chunk(), text.last_chunk()) {
        (Some(&first), Some(&last)) => {
            let digits = |four: [u8; 4]| u64::from(u32::from_le_bytes(four) ^ bytes(b'0') as u32);
            digits(first) << (64 - 8 * text.len()) | digits(last) << 32
        }
        _ if matches!(text, [] | [b'.']) => return None,
        _ => text.iter().fold(0, |word, character| word >> 8 | u64::from(character ^ b'0') << 56),
    };
    let (digits, decimals) = remove_point(word)?;
    Some(Finite { negative, coefficient: eight_digits(digits), exponent: -(decimals as i32) })
}

/// A numeral of eight characters or more after its sign, and no more than the word has digits.
#[inline(always)]
pub fn scan_ordinary<W: Word>(text: &[u8]) -> Option<Finite<W>> {
    let (negative, text) = split_sign(text)?;
    let (Some(&last), true) = (text.last_chunk(), text.len() <= W::MAX_POW10 as usize) else { return None };
    let (mut coefficient, mut decimals, mut unread) = (W::ZERO, None, text.len() as u32);
    let mut append = |mut word: u64, mut count: u32| {
        unread -= count;
        if non_digits(word) != 0 {
            let after;
            (word, after) = remove_point(word).filter(|_| decimals.is_none())?;
            (decimals, count) = (Some(after + unread), count - 1);
        }
        coefficient = coefficient * u64::pow10(count).cast() + eight_digits(word).cast();
        Some(())
    };
    let digits = |eight: [u8; 8]| u64::from_le_bytes(eight) ^ bytes(b'0');
    let (words, rest) = text.as_chunks();
    // A fixed count unrolls.
    for index in 0..W::MAX_POW10 as usize / 8 {
        let Some(&word) = words.get(index) else { break };
        append(digits(word), 8)?;
    }
    append(digits(last) & !(u64::MAX >> (8 * rest.len())), rest.len() as u32)?;
    Some(Finite { negative, coefficient, exponent: -(decimals.unwrap_or(0) as i32) })
}
