//! Columns of strings, as Arrow keeps them: the characters end to end, and the offset at which each row begins.
//!
//! Reading takes a row in each lane: eight characters in the short tier, and sixteen in the ordinary one.

use core::marker::PhantomData;

use super::drive::{Outcome, Rows, drive};
use super::rounder::Rounder;
use crate::bid::Decimal;
use crate::env::{Context, Env};
use crate::format::{D64, Format};
use crate::text::{ROOMY, write_roomy};
use crate::vector::fields::{BIAS, Fields, GREATEST_SMALL};
use crate::vector::{Implementation, LANES, Lanes, Unaligned};

/// Reads one row fewer than there are offsets, and returns their count, or the first that is not wholly a number.
/// `out` must have room for them all.
#[inline(always)]
pub unsafe fn parse<F: Format>(
    implementation: Implementation,
    out: *mut Decimal<F>,
    text: &[u8],
    offsets: &[Unaligned<i32>],
    env: &mut Context,
) -> usize {
    // SAFETY: the caller's promise.
    unsafe {
        drive(implementation, Strings { text, offsets, format: PhantomData }, out, offsets.len().saturating_sub(1), env)
    }
}

#[derive(Clone, Copy)]
struct Strings<'a, F> {
    text: &'a [u8],
    offsets: &'a [Unaligned<i32>],
    format: PhantomData<F>,
}

impl<F: Format> Rows for Strings<'_, F> {
    type Output = Decimal<F>;

    const HAS_KERNELS: bool = F::DIGITS == D64::DIGITS;
    const USES_DOUBLES: bool = false;

    #[inline(always)]
    unsafe fn single(self, row: usize, env: &mut Context) -> Option<Decimal<F>> {
        let offset = |row: usize| usize::try_from(self.offsets.get(row)?.get()).ok();
        let (text, mut own) = (self.text.get(offset(row)?..offset(row + 1)?)?, Context::new(env.rounding));
        let (number, _) = Decimal::parse_prefix(text, &mut own).filter(|&(_, length)| length == text.len())?;
        env.raise(own.flags);
        Some(number)
    }

    #[inline(always)]
    unsafe fn short<L: Lanes>(self, row: usize, _: &Rounder<L>) -> Outcome<L> {
        let Some((lengths, [word])) = self.last_words::<L, 1>(row) else {
            return Outcome::exact(L::splat(0), L::splat(u64::MAX));
        };
        let negative = is_minus(word, lengths);
        let count = lengths + negative;
        Piece::read(word, count).finish(negative, count, lengths.is_outside(8))
    }

    #[inline(always)]
    unsafe fn ordinary<L: Lanes>(self, row: usize, _: &Rounder<L>) -> Outcome<L> {
        let Some((lengths, [first, last])) = self.last_words::<L, 2>(row) else {
            return Outcome::exact(L::splat(0), L::splat(u64::MAX));
        };
        let (eight, is_long) = (L::splat(8), lengths.exceeds(8));
        let negative = is_minus(is_long.select(first, last), is_long.select(lengths - eight, lengths));
        let count = lengths + negative;
        let last_count = count.min_halves(eight);
        let (first, last) = (Piece::read(first, count - last_count), Piece::read(last, last_count));
        let whole = Piece {
            value: first.value.mul_halves(last.has_point.select(L::splat(10_000_000), L::splat(100_000_000)))
                + last.value,
            decimals: last.decimals + ((first.decimals + eight) & first.has_point),
            has_point: first.has_point | last.has_point,
            odd: first.odd | last.odd | first.has_point & last.has_point,
        };
        whole.finish(negative, count, lengths.is_outside(16) | whole.value.exceeds(GREATEST_SMALL))
    }
}

impl<F> Strings<'_, F> {
    /// The lengths of four rows, and the words that end each. Those may reach back into other rows, but not out of the text.
    #[inline(always)]
    fn last_words<L: Lanes, const WORDS: usize>(self, row: usize) -> Option<(L, [L; WORDS])> {
        let offsets: &[_; LANES + 1] = self.offsets.get(row..)?.first_chunk()?;
        let (mut starts, mut ends, mut words) = ([0; LANES], [0; LANES], [[0; LANES]; WORDS]);
        for lane in 0..LANES {
            (starts[lane], ends[lane]) = (offsets[lane].get() as u64, offsets[lane + 1].get() as u64);
            let bytes = self.text.get((ends[lane] as usize).checked_sub(8 * WORDS)?..ends[lane] as usize)?;
            for (word, &eight) in words.iter_mut().zip(bytes.as_chunks().0) {
                word[lane] = u64::from_le_bytes(eight);
            }
        }
        (offsets[0].get() >= 0).then_some(())?;
        let mut vectors = [L::splat(0); WORDS];
        for (vector, word) in vectors.iter_mut().zip(words) {
            *vector = L::from_array(word);
        }
        Some((L::from_array(ends) - L::from_array(starts), vectors))
    }
}

#[inline(always)]
fn bytes<L: Lanes>(byte: u8) -> L {
    L::splat(u64::from_ne_bytes([byte; 8]))
}

/// A mask for the words whose last `count` characters begin with a minus sign.
#[inline(always)]
fn is_minus<L: Lanes>(word: L, count: L) -> L {
    (word.shift_down_by(L::splat(64) - (count << 3)) & L::splat(0xff)).equals(L::splat(b'-'.into()))
}

/// What some digits with one point at most spell.
#[derive(Clone, Copy)]
struct Piece<L> {
    value: L,
    decimals: L,
    /// A mask.
    has_point: L,
    odd: L,
}

impl<L: Lanes> Piece<L> {
    /// Reads the last `count` characters of a word, from none to eight.
    #[inline(always)]
    fn read(word: L, count: L) -> Self {
        let (zero, one) = (L::splat(0), L::splat(1));
        let characters = (word ^ bytes(b'0')).without(L::splat(u64::MAX).shift_down_by(count << 3));
        let points = characters.equal_bytes(bytes(b'.' ^ b'0'));
        let (digits, point) = (characters.without(points), points & bytes(1));
        let strays = ((digits + bytes(0x80 - 10)) | digits) & bytes(0x80) | point & (point - one);
        let has_point = point.greater(zero);
        // The digits before the point move up to where it stood.
        let whole = digits & (point - one) & has_point;
        let halves = (digits ^ whole | whole << 8).join_digits();
        Self {
            value: halves.mul_halves(L::splat(10_000)) + (halves >> 32),
            decimals: ((zero - (point << 8)) & bytes(1)).sum_bytes(),
            has_point,
            odd: strays | (zero - strays),
        }
    }

    /// The numbers. Of their `count` characters, one at least must be a digit.
    #[inline(always)]
    fn finish(self, negative: L, count: L, odd: L) -> Outcome<L> {
        let odd = odd | self.odd | (count + self.has_point - L::splat(1));
        Outcome::exact(
            Fields { negative, coefficient: self.value, exponent: L::splat(BIAS) - self.decimals, odd }.pack_small(),
            odd,
        )
    }
}

/// Writes the rows that fit the `size` bytes at `text`, any of which it may overwrite, and returns their count.
/// `offsets` must have room for one more than there are rows.
pub unsafe fn format<F: Format>(text: *mut u8, size: usize, offsets: *mut i32, x: &[Unaligned<Decimal<F>>]) -> usize {
    let (size, mut end) = (size.min(i32::MAX as usize), 0);
    // SAFETY: the caller's promise. Each writer is given the room that is left.
    unsafe {
        offsets.write_unaligned(0);
        for (row, x) in x.iter().enumerate() {
            let (x, out, room) = (x.get(), text.wrapping_add(end), size - end);
            let length = match x.small().filter(|_| room >= ROOMY).and_then(|x| write_roomy(x, out)) {
                Some(length) => length,
                None => x.format().write_unterminated(out, room),
            };
            if length > room {
                return row;
            }
            end += length;
            offsets.add(row + 1).write_unaligned(end as i32);
        }
    }
    x.len()
}
