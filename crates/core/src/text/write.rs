//! The writer: it puts the text of everyday numbers in memory with no loop, and with no store past the text's end.
//!
//! Each function takes a decimal point of one byte, ends the text with a null character, and returns its length.

// C's callers promise room for the text, and no more, so there is no slice to write to.
#![allow(unsafe_code, clippy::missing_safety_doc)]

use core::hint::{cold_path, select_unpredictable};
use core::mem::MaybeUninit;

use super::digits::{forty_eight_digits, three_digits};
use super::figures::{Cents, Figures};
use super::layout::Notation;
use super::sixteen::{blend, characters_of, open_gap, trailing_zeros};
use crate::bid::Finite;
use crate::env::Env;
use crate::format::{D64, D128};
use crate::word::Word;

/// Room for the text of any [`Figures`]: a sign, `0.00000`, 34 digits, `e-6176` and a null character.
pub struct Line(MaybeUninit<[u8; 49]>);

impl Line {
    /// A line with nothing in it yet.
    pub const EMPTY: Self = Self(MaybeUninit::uninit());

    /// The text of `x`, if it is of the short or the ordinary tier.
    #[inline(always)]
    pub fn write<W: Word>(
        &mut self,
        x: Finite<W>,
        notation: Notation,
        point: u8,
        letter: u8,
        env: &mut impl Env,
    ) -> Option<&[u8]> {
        let out = self.0.as_mut_ptr().cast();
        // SAFETY: the size is the line's, and each writer fills the length that it returns.
        unsafe {
            let length = match Cents::new(x, notation) {
                Some(cents) => cents.write(point, out),
                None => write_ordinary(x, notation, point, letter, out, size_of::<Self>(), env)?,
            };
            Some(core::slice::from_raw_parts(out, length))
        }
    }

    /// As [`Self::write`], with `.` for the point and `e` for the letter.
    #[inline(always)]
    pub(super) fn write_str<W: Word>(&mut self, x: Finite<W>, notation: Notation, env: &mut impl Env) -> Option<&str> {
        // SAFETY: every character is ASCII.
        self.write(x, notation, b'.', b'e', env).map(|text| unsafe { str::from_utf8_unchecked(text) })
    }

    /// The text of these figures, likewise.
    #[inline(always)]
    pub(super) fn hold<W: Word>(&mut self, figures: Figures<W>) -> Option<&str> {
        let out = self.0.as_mut_ptr().cast();
        // SAFETY: the size is the line's, and the writer fills the length that it returns with ASCII.
        unsafe {
            let length = figures.write(b'.', b'e', out, size_of::<Self>())?;
            Some(str::from_utf8_unchecked(core::slice::from_raw_parts(out, length)))
        }
    }
}

/// Writes `x` to the `size` bytes at `out`, or else writes nothing. A coefficient that fits one word is worked on in one.
#[inline(always)]
pub unsafe fn write_ordinary<W: Word>(
    x: Finite<W>,
    notation: Notation,
    point: u8,
    letter: u8,
    out: *mut u8,
    size: usize,
    env: &mut impl Env,
) -> Option<usize> {
    // SAFETY: the caller's promise.
    unsafe {
        if x.coefficient.low_u128() < u128::pow10(16)
            && let Some(figures) = Figures::new::<D64>(x.cast(), notation, env)
        {
            return figures.write(point, letter, out, size);
        }
        (W::BITS == 128).then_some(())?;
        Figures::new::<D128>(x.cast(), notation, env)?.write(point, letter, out, size)
    }
}

impl Cents {
    /// The bytes that [`Self::write`] may need.
    pub const CAPACITY: usize = 10;

    /// `out` must have room for the text. All but its sign fits one word.
    #[inline(always)]
    pub unsafe fn write(self, point: u8, out: *mut u8) -> usize {
        let Self { negative, cents, trims } = self;
        let (units, thousands) = (cents / 100, cents / 100_000);
        let whole = three_digits(thousands) >> 8 | three_digits(units - 1000 * thousands) << 16;
        let text = whole | u64::from(point) << 40 | three_digits(cents - 100 * units) >> 8 << 48;
        let length = (cents.digits() as usize).max(3) + 1;
        // SAFETY: the caller has room for a sign, the text, and a null character.
        unsafe {
            out.write(b'-');
            let to = out.add(negative.into());
            to.cast::<[u8; 4]>().write(((text >> (8 * (8 - length))) as u32).to_le_bytes());
            to.add(length - 4).cast::<[u8; 4]>().write(((text >> 32) as u32).to_le_bytes());
            to.add(length - usize::from(trims)).write(0);
        }
        usize::from(negative) + length - usize::from(trims)
    }
}

impl<W: Word> Figures<W> {
    /// Writes nothing unless the text surely fits the `size` bytes at `out`. `letter` begins any exponent part.
    #[inline(always)]
    pub unsafe fn write(self, point: u8, letter: u8, out: *mut u8, size: usize) -> Option<usize> {
        let Self { coefficient: n, trims, .. } = self;
        let (sign, has_power) = (usize::from(self.negative), self.power_digits != 0);
        if sign + self.length as usize + 1 + 6 * usize::from(has_power) >= size {
            return None;
        }
        // SAFETY: there is room for the sign, the digits, a point, any exponent part, and a null character.
        unsafe {
            out.write(b'-');
            let to = out.add(sign);
            let (whole, digits) = ((self.length - self.decimals) as usize, self.length as usize);
            let mut length = match digits {
                ..8 if trims => write_seven(n.low_u64() as u32, whole, digits, to),
                ..16 => write_fifteen(n.low_u64(), whole, digits, trims, to),
                ..18 if n.low_u128() < u128::pow10(16) && !trims => write_sixteen(n.low_u64(), whole, digits, to),
                _ => write_forty(n.low_u128(), whole, digits, trims, to),
            };
            // Without decimals, what follows takes its place.
            to.add(whole).write(point);
            if has_power {
                length += write_power(self.power, self.power_digits.into(), letter, to.add(length));
            }
            to.add(length).write(0);
            Some(sign + length)
        }
    }
}

/// The length of so many digits and their point, less any of these zeros that are decimals.
#[inline(always)]
fn trimmed(whole: usize, digits: usize, zeros: usize) -> usize {
    select_unpredictable(whole + zeros >= digits, whole, (digits + 1).wrapping_sub(zeros))
}

/// Writes up to 15 digits, with a gap for the point after `whole` of them. It may write the place after its text.
#[inline(always)]
unsafe fn write_fifteen(n: u64, whole: usize, digits: usize, trims: bool, to: *mut u8) -> usize {
    let text = characters_of(n);
    let length = trimmed(whole, digits, if trims { trailing_zeros(text) } else { 0 });
    let (text, end) = (open_gap(text, digits - whole), if trims { length.max(whole + 1) } else { digits + 1 });
    // SAFETY: the stores, which overlap, lie within the string, and the loads within `text`.
    unsafe {
        let from = text.as_ptr().add(15 - digits);
        if end >= 4 {
            for at in [0, end / 8 * 4, end - 4 - end / 8 * 4, end - 4] {
                to.add(at).copy_from_nonoverlapping(from.add(at), 4);
            }
        } else {
            for at in [0, end - 2] {
                to.add(at).copy_from_nonoverlapping(from.add(at), 2);
            }
        }
    }
    length
}

/// As [`write_fifteen`] for the seven digits at most that `%g` gives by default. They and the point fit one word.
#[inline(always)]
unsafe fn write_seven(n: u32, whole: usize, digits: usize, to: *mut u8) -> usize {
    const ZEROS: u64 = u64::from_le_bytes([b'0'; 8]);
    let (thousands, millions) = (n / 1000, n / 1_000_000);
    let text = u64::from(millions) << 8
        | three_digits(thousands - 1000 * millions) << 16
        | three_digits(n - 1000 * thousands) << 40;
    let length = trimmed(whole, digits, 7 - (text & !ZEROS).top_bit_index() as usize / 8);
    let text = (text | ZEROS) >> (8 * (8 - digits) % 64);
    let decimals = text & u64::MAX << (8 * whole % 64);
    let (text, end) = (text ^ decimals | decimals << 8, length.max(whole + 1));
    // SAFETY: the stores, which overlap, lie within the string.
    unsafe {
        for at in [0, (end - 2).min(2), (end - 2).min(4), end - 2] {
            to.add(at).cast::<[u8; 2]>().write(((text >> (8 * at % 64)) as u16).to_le_bytes());
        }
    }
    length
}

/// As [`write_fifteen`] for 16 digits, or a zero and 16.
#[inline(always)]
unsafe fn write_sixteen(n: u64, whole: usize, digits: usize, to: *mut u8) -> usize {
    let text = characters_of(n);
    // SAFETY: the stores lie within the string.
    unsafe {
        to.write(b'0');
        to.add(digits - 16).write(text[0]);
        to.add(digits - 15).cast::<[u8; 16]>().write(open_gap(text, digits - whole));
    }
    trimmed(whole, digits, 0)
}

/// As [`write_fifteen`] for 16 to 40 digits, of which any past 34 are leading zeros.
#[inline(never)]
unsafe fn write_forty(n: u128, whole: usize, digits: usize, trims: bool, to: *mut u8) -> usize {
    let text = forty_eight_digits(n);
    let text = text.as_flattened();
    let zeros = if trims { text.iter().rev().take_while(|&&digit| digit == b'0').count() } else { 0 };
    let (length, first) = (trimmed(whole, digits, zeros), text.len() - digits);
    // SAFETY: the stores, which overlap, lie within the text, and the loads within the digits or the zero before them.
    unsafe {
        if length < 17 {
            cold_path();
            (0..length).for_each(|at| to.add(at).write(text[first + at - usize::from(at >= whole)]));
            return length;
        }
        let from = text.as_ptr().add(first).cast::<[u8; 16]>();
        for at in [0, 16.min(length - 17), length - 17] {
            to.add(at).cast::<[u8; 16]>().write(blend(
                from.byte_add(at).read(),
                from.byte_add(at).byte_sub(1).read(),
                whole.saturating_sub(at).min(16),
            ));
        }
        to.add(length - 1).write(text[(first + length - 1 - usize::from(length > whole)) % 48]);
    }
    length
}

/// Writes an exponent part of up to four digits, and no null character.
#[inline(always)]
unsafe fn write_power(power: i32, least_digits: usize, letter: u8, to: *mut u8) -> usize {
    let magnitude = power.unsigned_abs();
    let count =
        (1 + usize::from(magnitude > 9) + usize::from(magnitude > 99) + usize::from(magnitude > 999)).max(least_digits);
    let digits =
        (three_digits(magnitude % 1000) << 8 | u64::from(b'0' + (magnitude / 1000) as u8)) >> (8 * (4 - count));
    let text = u64::from(letter) | u64::from(if power < 0 { b'-' } else { b'+' }) << 8 | digits << 16;
    // SAFETY: the caller has room for the part and a null character, which is four bytes at least.
    unsafe {
        to.cast::<[u8; 4]>().write((text as u32).to_le_bytes());
        to.add(count).cast::<[u8; 2]>().write(((text >> (8 * count)) as u16).to_le_bytes());
    }
    2 + count
}
