//! The scanner: it takes a sign, and then digits with one point at most, sixteen characters at a time.

// A string that ends in a null character has no length to check a place against.
#![allow(unsafe_code, clippy::missing_safety_doc)]

use core::hint::{black_box, cold_path};

use super::sixteen::{blend, non_digits, padded_number, shift_down};
use crate::bid::Finite;
use crate::word::Word;

/// The rest of some text in bytes: a slice, or a C string.
pub trait Source: Copy {
    /// The byte here, or 0 at the end.
    fn first(self) -> u8;

    /// What follows the first `count` bytes, of which none may be the end.
    unsafe fn after(self, count: usize) -> Self;

    /// The next sixteen bytes, or with `skip` those after the first, which must then not be the end. The end reads as
    /// 0, and any bytes after that have no meaning.
    unsafe fn sixteen_after(self, skip: bool) -> [u8; 16];

    /// Steps over a digit, if one stands here, and gives its value.
    #[inline(always)]
    fn take_digit(&mut self) -> Option<u64> {
        let digit = self.first().wrapping_sub(b'0');
        // SAFETY: a digit is not the end.
        (digit < 10).then(|| *self = unsafe { self.after(1) }).and(Some(digit.into()))
    }
}

impl Source for &[u8] {
    #[inline(always)]
    fn first(self) -> u8 {
        <[u8]>::first(self).copied().unwrap_or(0)
    }

    #[inline(always)]
    unsafe fn after(self, count: usize) -> Self {
        // SAFETY: the caller's promise.
        unsafe { self.get_unchecked(count..) }
    }

    /// Nothing past the slice is read, and no branch depends on a length of four or more.
    #[inline(always)]
    unsafe fn sixteen_after(self, skip: bool) -> [u8; 16] {
        // SAFETY: the caller's promise.
        let text = unsafe { self.after(skip.into()) };
        let Some(last) = text.len().checked_sub(4) else {
            let byte = |at: usize| u128::from(text.get(at).copied().unwrap_or(0)) << (8 * at);
            return (byte(0) | byte(1) | byte(2)).to_le_bytes();
        };
        // A group that would cross the end is loaded from further back, and moved down.
        let group = |wanted: usize| {
            let at = wanted.min(last);
            // SAFETY: `last` is where the last four bytes begin.
            let four = u32::from_le_bytes(unsafe { text.as_ptr().add(at).cast::<[u8; 4]>().read() });
            u64::from(four).unbounded_shr(8 * (wanted - at) as u32)
        };
        (u128::from(group(0) | group(4) << 32) | u128::from(group(8) | group(12) << 32) << 64).to_le_bytes()
    }
}

/// The start of a number's text: a sign, and then digits with one point at most, as far as sixteen characters go. A
/// point that follows sixteen digits is taken too.
#[derive(Clone, Copy)]
pub struct Prefix<S> {
    /// What those characters spell.
    pub value: Finite<u64>,
    /// How many of them are digits. There may be none.
    pub digits: usize,
    /// Whether one of them is the point.
    pub has_point: bool,
    /// What follows them.
    pub rest: S,
    /// Where the digits begin.
    start: S,
}

impl<S: Source> Prefix<S> {
    /// `point` is neither 0 nor a digit.
    #[inline(always)]
    pub fn read(text: S, point: u8) -> Self {
        Self::read_digits(text, matches!(text.first(), b'-' | b'+'), text.first() == b'-', Some(point))
    }

    #[inline(always)]
    fn read_digits(text: S, signed: bool, negative: bool, point: Option<u8>) -> Self {
        // SAFETY: only a sign, digits and a point are stepped over.
        unsafe {
            let (start, characters) = (text.after(signed.into()), text.sixteen_after(signed));
            let others = non_digits(characters) | u32::MAX << 16;
            let whole = others.trailing_zeros() as usize;
            let has_point = Some(start.after(whole).first()) == point;
            let length = (others & (others - u32::from(has_point))).trailing_zeros() as usize;
            let digits = length - usize::from(has_point);
            // The decimals move down over the point, and zeros follow them.
            let coefficient = number(blend(characters, shift_down(characters), whole), digits);
            let value = Finite { negative, coefficient, exponent: whole as i32 - digits as i32 };
            Self { value, digits, has_point, rest: start.after(length), start }
        }
    }

    /// Reads on through a text of up to 38 digits, and gives its value and what follows it.
    #[inline(always)]
    pub fn extend(mut self, point: u8) -> Option<(Finite<u128>, S)> {
        let (mut value, mut digits, mut has_point) = (self.value.cast::<u128>(), self.digits, self.has_point);
        while let taken @ 16.. = self.digits + usize::from(self.has_point) {
            // By a branch, so that the next load need not wait for this count.
            let mut step = 16;
            if taken != step {
                cold_path();
                step = black_box(taken);
            }
            // SAFETY: so many characters were digits or the point.
            let next = unsafe { self.start.after(step) };
            self = Self::read_digits(next, false, value.negative, (!has_point).then_some(point));
            digits += self.digits;
            (digits <= u128::MAX_POW10 as usize).then_some(())?;
            let coefficient =
                value.coefficient * u128::from(u64::pow10(self.digits as u32)) + u128::from(self.value.coefficient);
            value = value
                .with(coefficient, if has_point { value.exponent - self.digits as i32 } else { self.value.exponent });
            has_point |= self.has_point;
        }
        Some((value, self.rest))
    }
}

/// The digits that a text begins with, however many, and the rest.
#[inline]
pub fn split_digits(text: &[u8]) -> (&[u8], &[u8]) {
    let checked = 16 * text.as_chunks().0.iter().take_while(|&&sixteen| non_digits(sixteen) == 0).count();
    text.split_at(checked + non_digits(sixteen_of(&text[checked..])).trailing_zeros() as usize)
}

/// `high` with more digits after it. The number must fit.
#[inline]
pub fn append_digits(high: u64, digits: &[u8]) -> u64 {
    let (first, last) = digits.split_at(digits.len().saturating_sub(16));
    let high = first.iter().fold(high, |high, digit| 10 * high + u64::from(digit - b'0'));
    high * u64::pow10(last.len() as u32) + number(sixteen_of(last), last.len())
}

#[inline(always)]
fn sixteen_of(text: &[u8]) -> [u8; 16] {
    // SAFETY: nothing is skipped.
    text.first_chunk().copied().unwrap_or_else(|| unsafe { text.sixteen_after(false) })
}

/// The value of the first characters, which are digits.
#[inline(always)]
fn number(characters: [u8; 16], digits: usize) -> u64 {
    let Padding { zeros, inverse } = PADDINGS[digits % 32];
    (padded_number(characters, digits) >> (zeros % 64)).wrapping_mul(inverse)
}

/// The zeros that fill so many digits up to sixteen, and the inverse modulo `2^64` of five to that power. A shift and a
/// multiplication take them off again.
#[derive(Clone, Copy)]
struct Padding {
    zeros: u32,
    inverse: u64,
}

const PADDINGS: &[Padding; 32] = &{
    let (mut table, mut digits) = ([Padding { zeros: 0, inverse: 1 }; 32], 16);
    while digits > 0 {
        let Padding { zeros, inverse } = table[digits];
        digits -= 1;
        table[digits] = Padding { zeros: zeros + 1, inverse: inverse.wrapping_mul(u64::MAX / 5 * 4 + 1) };
    }
    table
};
