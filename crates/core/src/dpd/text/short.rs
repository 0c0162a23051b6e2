//! The short tier, for the two commonest shapes: numbers of up to seven digits, and numbers that use every digit.
//! Within a word the first character is the lowest byte.

use super::Room;
use crate::dpd::{DECLET_TO_NUMBER, Dpd, TRIPLE_DIGITS};
use crate::format::Format;
use crate::text::bytes;
use crate::word::Word;

/// The characters of each declet, and a terminator.
const DECLET_TEXT: &[u32; 1024] = &{
    let mut table = [0; 1024];
    let mut declet = 0;
    while declet < 1024 {
        table[declet] = (TRIPLE_DIGITS[DECLET_TO_NUMBER[declet] as usize].swap_bytes() | bytes(b'0') as u32) >> 8;
        declet += 1;
    }
    table
};

#[inline]
fn characters<F: Format>(x: Dpd<F>, index: u32) -> u64 {
    DECLET_TEXT[(x.0 >> (10 * index)).low_u64() as usize % 1024].into()
}

/// A mask for the first bytes of a word.
const fn first(count: usize) -> u64 {
    !u64::MAX.unbounded_shl(8 * count as u32)
}

/// How a word of digits gets its point: some stay, some move, and characters are added.
#[derive(Clone, Copy)]
struct Insertion {
    kept: u64,
    moved: u64,
    added: u64,
    /// With few digits, a bit in the place of the units. With every digit, how many bytes the digits move.
    place: u64,
}

/// By the number of decimals. The digits stand at the word's end, and the whole part moves back.
const FEW_DIGITS: &[Insertion; 7] = &{
    let mut table = [Insertion { kept: u64::MAX, moved: 0, added: 0, place: 1 << 56 }; 7];
    let mut point = 1;
    while point < 7 {
        let (kept, added) = (!first(point + 1), (b'.' as u64) << (8 * point));
        table[7 - point] = Insertion { kept, moved: first(point), added, place: 1 << (8 * point - 8) };
        point += 1;
    }
    table
};

/// By five more than the number of digits before the point. The digits begin the word, and the decimals move on.
const EVERY_DIGIT: &[Insertion; 13] = &{
    let mut table = [Insertion { kept: 0, moved: 0, added: 0, place: 0 }; 13];
    let mut index = 0;
    while index < 13 {
        table[index] = match index.checked_sub(5) {
            Some(whole @ 1..) => Insertion {
                kept: first(whole),
                moved: !first(whole + 1),
                added: (b'.' as u64) << (8 * whole),
                place: 1,
            },
            _ => {
                let added = u64::from_le_bytes(*b"0.000000") & first(7 - index);
                Insertion { kept: 0, moved: u64::MAX, added, place: 7 - index as u64 }
            }
        };
        index += 1;
    }
    table
};

/// Writes the text of a number that has either shape, and otherwise nothing.
#[inline]
pub fn write<'a, F: Format>(x: Dpd<F>, text: impl Room<'a>) -> Option<()> {
    if x.is_short() { write_few_digits(x, text) } else { write_every_digit(x, text) }
}

/// The number must be short.
#[inline(always)]
fn write_few_digits<'a, F: Format>(x: Dpd<F>, text: impl Room<'a>) -> Option<()> {
    let third = if Dpd::<F>::DECLETS > 2 { (x.0.low_u64() >> 20) % 1024 } else { 0 };
    let insertion = FEW_DIGITS.get(-x.short_parts().exponent as usize).filter(|_| third < 10)?;
    let digits = bytes(b'0') & first(2) | third << 8 | characters(x, 1) << 16 | characters(x, 0) << 40;
    let word = digits & insertion.kept | digits >> 8 & insertion.moved | insertion.added;
    let zeros = (word & bytes(15) | insertion.place | 1 << 56).trailing_zeros() & 56;
    let (length, start) = (8 - zeros as usize / 8, word >> zeros);
    let (line, end) = text.after_sign(x.0.top_bit(), length + 1).split_at_mut(length);
    if length >= 4 {
        *line.first_chunk_mut()? = (start as u32).to_le_bytes();
        *line.last_chunk_mut()? = ((word >> 32) as u32).to_le_bytes();
    } else {
        *line.first_mut()? = start as u8;
        *line.get_mut(length / 2)? = (start >> (length / 2 * 8)) as u8;
        *line.last_mut()? = (word >> 56) as u8;
    }
    end[0] = 0;
    Some(())
}

#[inline(always)]
fn write_every_digit<'a, F: Format>(x: Dpd<F>, text: impl Room<'a>) -> Option<()> {
    let (declets, whole) = (Dpd::<F>::DECLETS, x.unpack().exponent + F::DIGITS as i32);
    let insertion = EVERY_DIGIT.get((whole + 5) as usize).filter(|_| x.first_digit() != 0 && declets > 2)?;
    let offset = insertion.place as usize % 8;
    let line = text.after_sign(x.0.top_bit(), offset + F::DIGITS as usize + 1);
    let mut digits = u64::from(b'0') | x.first_digit();
    for place in 0..declets {
        let three = characters(x, declets - 1 - place);
        line[offset + 1 + 3 * place as usize..][..4].copy_from_slice(&(three as u32).to_le_bytes());
        digits |= three.unbounded_shl(8 + 24 * place);
    }
    let word = digits & insertion.kept | digits << (8 * offset) & insertion.moved | insertion.added;
    line[..8].copy_from_slice(&word.to_le_bytes());
    Some(())
}
