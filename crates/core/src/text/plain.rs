//! Text for amounts: without an exponent, and with the number's own decimals or a fixed count of them.

use core::fmt;

use super::display::write_padded;
use super::figures::{Cents, Figures};
use super::layout::{Layout, Notation, Part};
use super::write::Line;
use crate::bid::{Decimal, Finite};
use crate::env::{Context, Env};
use crate::format::Format;
use crate::word::Word;

/// A number's text, from [`Decimal::format`] or [`Decimal::format_fixed`]. Show it with `{}`, which takes a width.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Text<F: Format> {
    number: Decimal<F>,
    /// How many decimals it shows, if not its own. Those that it lacks are zeros, and none is rounded off.
    decimals: Option<u32>,
}

/// A first digit within so many places of the point needs no exponent. Databases keep up to 38 digits.
const EVERYDAY: i32 = 38;

impl<F: Format> Decimal<F> {
    /// Text that keeps the number's decimals, and has no exponent from 1E-38 to just under 1E+38.
    #[doc = example!(d("19.90").format() => "19.90")]
    #[doc = example!(d("2e2").format() => "200")]
    #[doc = example!(d("1e-8").format() => "0.00000001")]
    #[inline(always)]
    pub fn format(self) -> Text<F> {
        Text { number: self, decimals: None }
    }

    /// Text with so many decimals and no exponent, however long that is. A negative `places` rounds to tens or
    /// hundreds. One that is beyond the format's exponents is invalid, and gives `nan`.
    #[doc = example!(d("2.675").format_fixed(2, env) => "2.68")]
    #[doc = example!(d("1e20").format_fixed(2, env) => "100000000000000000000.00")]
    #[inline]
    pub fn format_fixed(self, places: i32, env: &mut impl Env) -> Text<F> {
        let number = match (self.scale(), Self::exponent_of(places)) {
            (_, None) => Self::invalid(env),
            (Some(scale), _) if scale > places => self.round(places, env),
            _ => self,
        };
        Text { number, decimals: Some(places.max(0) as u32) }
    }
}

impl<F: Format> Text<F> {
    /// The ordinary tier: text that shows just the coefficient's digits, or a few zeros after them.
    #[inline(always)]
    pub(crate) fn figures(self) -> Option<Figures<F::Bits>> {
        let x = self.number.ordinary()?;
        match self.decimals {
            None => Figures::plain(x).filter(|_| x.exponent >= -EVERYDAY),
            Some(decimals) => {
                let padding = (x.exponent + decimals as i32) as u32;
                (padding <= F::DIGITS && x.coefficient < F::Bits::pow10(F::DIGITS - padding)).then_some(())?;
                Figures::plain(x.pad(padding))
            }
        }
    }

    /// The general path: hands the sign and the pieces of the magnitude to `write`.
    pub(crate) fn with_parts<R>(self, write: impl FnOnce(bool, &[Part<'_>]) -> R) -> R {
        let negative = self.number.is_sign_negative();
        let Some(x) = self.number.finite() else {
            return write(negative, &[Part::Text(if self.number.is_nan() { b"nan" } else { b"inf" })]);
        };
        let first = Finite { coefficient: x.coefficient | F::Bits::ONE, ..x }.magnitude();
        let own_decimals = (-EVERYDAY..EVERYDAY).contains(&first).then_some((-x.exponent).max(0) as u32);
        let notation = self.decimals.or(own_decimals).map_or(Notation::Quantum(0), |n| Notation::Fixed(n as usize));
        write(negative, &Layout::new::<F>(x, notation, false, b'e', &mut Context::default()).parts())
    }
}

#[allow(unsafe_code, clippy::missing_safety_doc)]
impl<F: Format> Text<F> {
    /// Writes to the `size` bytes at `out` as C's `snprintf` does, and returns the length of the whole text.
    #[doc(hidden)]
    #[inline(always)]
    pub unsafe fn write(self, out: *mut u8, size: usize) -> usize {
        // SAFETY: the caller's promise.
        unsafe {
            let cents = Cents::new(self.number.small_fields(), Notation::Quantum(0));
            match cents.filter(|_| matches!(self.decimals, None | Some(2)) && size >= Cents::CAPACITY) {
                Some(cents) => cents.write(b'.', out),
                None => self.write_ordinary(out, size),
            }
        }
    }

    #[inline(never)]
    unsafe fn write_ordinary(self, out: *mut u8, size: usize) -> usize {
        // SAFETY: the caller's promise.
        unsafe {
            self.figures().and_then(|figures| figures.write(b'.', b'e', out, size)).unwrap_or_else(|| {
                let length = self.write_general(out, size.saturating_sub(1));
                if size != 0 {
                    out.add(length.min(size - 1)).write(0);
                }
                length
            })
        }
    }

    /// Writes what fits the `size` bytes at `out`, and needs no room for a null character. It returns the length of the whole text.
    #[inline(never)]
    pub(crate) unsafe fn write_unterminated(self, out: *mut u8, size: usize) -> usize {
        // SAFETY: the caller's promise.
        unsafe {
            self.figures()
                .and_then(|figures| figures.write(b'.', b'e', out, size))
                .unwrap_or_else(|| self.write_general(out, size))
        }
    }

    #[inline(never)]
    unsafe fn write_general(self, out: *mut u8, size: usize) -> usize {
        self.with_parts(|negative, parts| {
            let characters =
                negative.then_some(b'-').into_iter().chain(parts.iter().flat_map(|part| part.characters()));
            // SAFETY: the caller's promise.
            characters.take(size).enumerate().for_each(|(at, character)| unsafe { out.add(at).write(character) });
            usize::from(negative) + parts.iter().map(|part| part.length()).sum::<usize>()
        })
    }
}

impl<F: Format> fmt::Display for Text<F> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut line = Line::EMPTY;
        match self.figures().filter(|_| out.width().is_none() && !out.sign_plus()).and_then(|x| line.hold(x)) {
            Some(text) => out.write_str(text),
            None => self.with_parts(|negative, parts| write_padded(negative, parts, self.number.is_finite(), out)),
        }
    }
}
