//! Vector code that reads Arrow's strings. One kernel takes up to eight characters a row, and a slower one sixteen.

use core::marker::PhantomData;

use super::drive::{Outcome, Rows, drive};
use super::rounder::Rounder;
use crate::bid::Decimal;
use crate::env::{Context, Env};
use crate::format::{D64, Format};
use crate::vector::fields::{BIAS, Fields, GREATEST_SMALL};
use crate::vector::{Implementation, Lanes, MOST_LANES, Unaligned};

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

    const KERNELS: usize = if F::DIGITS == D64::DIGITS { 2 } else { 0 };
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
    unsafe fn kernel<L: Lanes, const INDEX: usize>(self, row: usize, _: &Rounder<L>) -> Outcome<L> {
        let outcome = if INDEX == 0 { self.read_eight(row) } else { self.read_sixteen(row) };
        outcome.unwrap_or(Outcome::exact(L::splat(0), L::splat(u64::MAX)))
    }
}

impl<F> Strings<'_, F> {
    #[inline(always)]
    fn read_eight<L: Lanes>(self, row: usize) -> Option<Outcome<L>> {
        let (lengths, [word]) = self.last_words::<L, 1>(row)?;
        let negative = is_minus(word, lengths);
        let count = lengths + negative;
        Some(Piece::read(word, count).finish(negative, count, lengths.is_outside(8)))
    }

    #[inline(always)]
    fn read_sixteen<L: Lanes>(self, row: usize) -> Option<Outcome<L>> {
        let (lengths, [first, last]) = self.last_words::<L, 2>(row)?;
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
        Some(whole.finish(negative, count, lengths.is_outside(16) | whole.value.exceeds(GREATEST_SMALL)))
    }

    /// The lengths of some rows, and the words that end each. Those may reach back into other rows, but not out of the text.
    #[inline(always)]
    fn last_words<L: Lanes, const WORDS: usize>(self, row: usize) -> Option<(L, [L; WORDS])> {
        let offsets = self.offsets.get(row..row + L::COUNT + 1)?;
        let (mut starts, mut ends) = ([0; MOST_LANES], [0; MOST_LANES]);
        for lane in 0..L::COUNT {
            (starts[lane], ends[lane]) = (offsets[lane].get() as u64, offsets[lane + 1].get() as u64);
        }
        let (first_bytes, last_byte) =
            (L::from_array(ends) - L::splat(8 * WORDS as u64), self.text.len().checked_sub(8 * WORDS)?);
        ((first_bytes.is_outside(last_byte as u64) | L::from_array(starts)).bits() == 0).then_some(())?;
        let mut vectors = [L::splat(0); WORDS];
        for (index, vector) in vectors.iter_mut().enumerate() {
            let mut words = [0; MOST_LANES];
            for lane in 0..L::COUNT {
                let place = offsets[lane + 1].get() as usize - 8 * (WORDS - index);
                // SAFETY: every word lies within the text, as was just checked.
                words[lane] = u64::from_le_bytes(unsafe { self.text.as_ptr().add(place).cast::<[u8; 8]>().read() });
            }
            *vector = L::from_array(words);
        }
        Some((L::from_array(ends) - L::from_array(starts), vectors))
    }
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
        let characters = (word ^ L::bytes(b'0')).without(L::splat(u64::MAX).shift_down_by(count << 3));
        let points = characters.equal_bytes(L::bytes(b'.' ^ b'0'));
        let (digits, point) = (characters.without(points), points & L::bytes(1));
        let strays = ((digits + L::bytes(0x80 - 10)) | digits) & L::bytes(0x80) | point & (point - one);
        let has_point = point.greater(zero);
        // The digits before the point move up to where it stood.
        let whole = digits & (point - one) & has_point;
        let halves = (digits ^ whole | whole << 8).join_digits();
        Self {
            value: halves.mul_halves(L::splat(10_000)) + (halves >> 32),
            decimals: ((zero - (point << 8)) & L::bytes(1)).sum_bytes(),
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
