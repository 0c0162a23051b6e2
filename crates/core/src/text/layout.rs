//! Lays a finite number out as `printf` does (C23 7.23.6.1). Runs of zeros are counts, so no precision needs memory.

use super::digits::Digits;
use crate::bid::{Decimal, Finite};
use crate::env::Env;
use crate::format::Format;
use crate::word::Word;

/// One of `printf`'s four conversions, with its precision.
#[derive(Clone, Copy, Debug)]
pub enum Notation {
    /// `%a`: the coefficient and exponent as they are, cut to this many digits unless that is 0.
    Quantum(usize),
    /// `%e`: this many digits after the point, and an exponent.
    Scientific(usize),
    /// `%f`: this many digits after the point.
    Fixed(usize),
    /// `%g`: this many significant digits, less trailing zeros unless the form is the alternative one.
    General(usize),
}

/// A piece of a number's text.
#[derive(Clone, Copy)]
pub enum Part<'a> {
    /// These characters.
    Text(&'a [u8]),
    /// So many zeros.
    Zeros(usize),
}

impl Part<'_> {
    /// The characters, one by one.
    pub fn characters(self) -> impl Iterator<Item = u8> {
        (0..self.length()).map(move |index| if let Part::Text(text) = self { text[index] } else { b'0' })
    }

    /// The number of characters.
    pub fn length(self) -> usize {
        match self {
            Part::Text(text) => text.len(),
            Part::Zeros(count) => count,
        }
    }
}

/// The text of a number's magnitude, in pieces. The writer adds the sign, the point, grouping and padding.
pub struct Layout {
    digits: Digits,
    /// How many places the point stands to the right of the first digit's start. It may lie outside the digits.
    point: isize,
    decimals: usize,
    /// Whether a point follows the whole part.
    pub has_point: bool,
    /// The exponent part, from its letter on; empty if there is none.
    exponent: ([u8; 6], usize),
}

impl Layout {
    /// Rounds `x` as `notation` asks, raising inexact if that changes it. `alternative` is `printf`'s `#` flag, and
    /// `letter` begins the exponent part.
    pub fn new<F: Format>(
        x: Finite<F::Bits>,
        notation: Notation,
        alternative: bool,
        letter: u8,
        env: &mut impl Env,
    ) -> Self {
        // Outside `%a` a zero's exponent does not show.
        let value = if x.is_zero() { x.with(x.coefficient, 0) } else { x };
        let mut layout = match notation {
            Notation::Fixed(decimals) => {
                let excess = (-value.exponent).max(0) as usize;
                Self::fixed(drop_digits::<F>(value, excess.saturating_sub(decimals), env), decimals)
            }
            Notation::Scientific(decimals) => {
                Self::scientific(keep_digits::<F>(value, decimals.saturating_add(1), env), decimals, letter, 2)
            }
            Notation::General(digits) => Self::general::<F>(value, digits.max(1), alternative, letter, env),
            Notation::Quantum(digits) => {
                let x = if digits == 0 { x } else { keep_digits::<F>(x, digits, env) };
                match (-5 - length(x) as i32..=0).contains(&x.exponent) {
                    true => Self::fixed(x, -x.exponent as usize),
                    false => Self::scientific(x, length(x) - 1, letter, 1),
                }
            }
        };
        layout.has_point |= alternative;
        layout
    }

    #[inline(always)]
    fn general<F: Format>(
        x: Finite<F::Bits>,
        digits: usize,
        alternative: bool,
        letter: u8,
        env: &mut impl Env,
    ) -> Self {
        let mut x = keep_digits::<F>(x, digits, env);
        if !alternative && !x.is_zero() {
            x = crate::round::prefer(x, x.exponent + F::DIGITS as i32);
        }
        let shown = if alternative { digits } else { length(x) };
        let magnitude = x.exponent as isize + length(x) as isize - 1;
        match magnitude >= -4 && (magnitude.max(0) as usize) < digits {
            true => Self::fixed(x, shown.saturating_add_signed(-1 - magnitude)),
            false => Self::scientific(x, shown - 1, letter, 2),
        }
    }

    fn fixed<W: Word>(x: Finite<W>, decimals: usize) -> Self {
        let digits = Digits::new(x.coefficient);
        let point = digits.as_bytes().len() as isize + x.exponent as isize;
        Self { digits, point, decimals, has_point: decimals != 0, exponent: ([0; 6], 0) }
    }

    fn scientific<W: Word>(x: Finite<W>, decimals: usize, letter: u8, least_digits: usize) -> Self {
        let digits = Digits::new(x.coefficient);
        let power = x.exponent + digits.as_bytes().len() as i32 - 1;
        let count = (power.unsigned_abs().digits() as usize).clamp(least_digits, 4);
        let mut text = [letter, if power < 0 { b'-' } else { b'+' }, 0, 0, 0, 0];
        let mut rest = power.unsigned_abs();
        for character in text[2..2 + count].iter_mut().rev() {
            (*character, rest) = (b'0' + (rest % 10) as u8, rest / 10);
        }
        Self { digits, point: 1, decimals, has_point: decimals != 0, exponent: (text, 2 + count) }
    }

    /// Drops the exponent part's plus sign and its leading zero.
    pub(super) fn shorten_exponent(&mut self) {
        let (text, length) = &mut self.exponent;
        let (from, to) = (2 + usize::from(text[2] == b'0'), 1 + usize::from(text[1] == b'-'));
        text.copy_within(from..*length, to);
        *length -= from - to;
    }

    /// The digits before and after the point.
    fn split_digits(&self) -> (&[u8], &[u8]) {
        let digits = self.digits.as_bytes();
        digits.split_at((self.point.max(0) as usize).min(digits.len()))
    }

    /// What stands before the point: one digit at least.
    pub fn whole(&self) -> [Part<'_>; 2] {
        let digits = self.split_digits().0;
        [Part::Text(digits), Part::Zeros(self.point.max(1) as usize - digits.len())]
    }

    /// What stands after the point, the exponent part included.
    pub fn rest(&self) -> [Part<'_>; 4] {
        let (leading, digits) = ((-self.point).max(0) as usize, self.split_digits().1);
        let exponent = &self.exponent.0[..self.exponent.1];
        [
            Part::Zeros(leading),
            Part::Text(digits),
            Part::Zeros(self.decimals - leading - digits.len()),
            Part::Text(exponent),
        ]
    }

    /// The whole text, for a writer that knows no locale.
    #[inline]
    pub fn parts(&self) -> [Part<'_>; 7] {
        let ([digits, zeros], [leading, decimals, trailing, exponent]) = (self.whole(), self.rest());
        [digits, zeros, Part::Text(if self.has_point { b"." } else { b"" }), leading, decimals, trailing, exponent]
    }
}

/// The number of digits. Zero has one.
fn length<W: Word>(x: Finite<W>) -> usize {
    (x.coefficient | W::ONE).digits() as usize
}

fn drop_digits<F: Format>(x: Finite<F::Bits>, count: usize, env: &mut impl Env) -> Finite<F::Bits> {
    let (rounded, inexact) = Decimal::<F>::round_to_exponent(x, x.exponent + count as i32, env.rounding());
    env.raise_inexact_if(inexact);
    rounded
}

/// Rounds to `count` significant digits at most, with no bound on the exponent.
fn keep_digits<F: Format>(x: Finite<F::Bits>, count: usize, env: &mut impl Env) -> Finite<F::Bits> {
    let rounded = drop_digits::<F>(x, (x.coefficient.digits() as usize).saturating_sub(count), env);
    let carried = rounded.coefficient.digits() as usize > count;
    drop_digits::<F>(rounded, carried.into(), env)
}
