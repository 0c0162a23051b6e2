//! Editing, as COBOL's `MOVE` does it, and the way back.

use decrt_core::text::split_exponent;
use decrt_core::word::Word;

use super::picture::{Picture, Place};
use super::template::Template;
use crate::field::write_unsigned;
use crate::{Error, MAX_DIGITS, Number, Result};

impl Picture {
    /// What stands for a suppressed zero.
    fn fill(&self) -> u8 {
        if self.suppressor == b'*' { b'*' } else { b' ' }
    }

    /// What floats up to the first digit.
    fn floating(&self, negative: bool) -> &[u8] {
        match self.suppressor {
            b'$' => self.currency(),
            b'+' => core::hint::select_unpredictable(negative, b"-", b"+"),
            b'-' if negative => b"-",
            _ => b"",
        }
    }

    /// What a place shows for zero, if the picture leaves no digit of that.
    fn blank(&self, place: Place) -> Option<u8> {
        match place {
            _ if self.blank_when_zero => Some(b' '),
            _ if self.places().contains(&Place::Digit) => None,
            Place::Point(point) if self.suppressor == b'*' => Some(point),
            _ => Some(self.fill()),
        }
    }

    /// Writes digits for which the picture has room.
    pub fn write(&self, x: Number, bytes: &mut [u8]) {
        let digits = &mut [0; MAX_DIGITS as usize][..self.digits as usize];
        write_unsigned(x.coefficient, digits, b'0');
        self.write_digits(x.negative, digits, if x.is_zero() { 0 } else { x.coefficient.digits() as usize }, bytes);
    }

    /// Writes a character for each of the picture's digits. All but the last `length` are zeros.
    #[inline(never)]
    pub fn write_digits(&self, negative: bool, digits: &[u8], length: usize, bytes: &mut [u8]) {
        let negative = negative & (length != 0);
        let (places, Template { frames, positions, start, end }) = (self.places(), &self.template);
        let bytes = &mut bytes[..places.len()];
        bytes.copy_from_slice(&frames[usize::from(negative)][..places.len()]);
        for (&position, &digit) in positions.iter().zip(digits) {
            bytes[usize::from(position)] = digit;
        }
        if length == 0 && self.blank(Place::Digit).is_some() {
            return places.iter().zip(bytes).for_each(|(&place, byte)| *byte = self.blank(place).unwrap_or(*byte));
        }
        let end = usize::from(positions[digits.len() - length]).min(*end);
        if *start < end {
            bytes[*start..end].fill(self.fill());
            let floating = self.floating(negative);
            bytes[..end].iter_mut().rev().zip(floating.iter().rev()).for_each(|(byte, own)| *byte = *own);
        }
    }

    /// Writes a number of no more than the picture's digits, so that the first is not zero.
    pub fn write_with_exponent(&self, x: Number, bytes: &mut [u8]) -> Result {
        let x = if x.is_zero() { x.with(0, -self.scale) } else { x.pad(self.digits - x.coefficient.digits()) };
        let exponent = x.exponent + self.scale;
        if exponent.unsigned_abs() >= u32::pow10(self.exponent_digits) {
            return Err(Error::TooLarge);
        }
        self.write(x, bytes);
        if let [letter, sign, digits @ ..] = &mut bytes[self.places().len()..] {
            (*letter, *sign) = (b'E', if exponent < 0 { b'-' } else { b'+' });
            write_unsigned(exponent.unsigned_abs().into(), digits, b'0');
        }
        Ok(())
    }

    /// Each digit counts by its place. Compilers differ in which insertions they suppress, so any may be, or not.
    pub fn read(&self, bytes: &[u8]) -> Result<Number> {
        let (places, mut x) =
            (self.places().iter().zip(bytes), Number { negative: false, coefficient: 0, exponent: -self.scale });
        if places.clone().all(|(&place, &byte)| self.blank(place) == Some(byte)) {
            return Ok(x);
        }
        if bytes.iter().all(|&byte| byte == b' ') {
            return Err(Error::Spaces);
        }
        let (mut has_digits, mut signs) = (false, [false; 2]);
        for (&place, &byte) in places {
            let sign = [false, true].into_iter().find(|&negative| self.floating(negative).contains(&byte));
            let is_filler = !has_digits && (byte == self.fill() || sign.is_some());
            match place {
                Place::Digit | Place::Suppressible if byte.is_ascii_digit() => {
                    (x.coefficient, has_digits) = (10 * x.coefficient + u128::from(byte - b'0'), true);
                }
                Place::Insertion(own) | Place::Currency(own) | Place::Point(own) if byte == own => {}
                Place::Suppressible | Place::Reserved | Place::Insertion(_) if is_filler => {
                    if let (b'+' | b'-', Some(negative)) = (self.suppressor, sign) {
                        signs[usize::from(negative)] = true;
                    }
                }
                Place::Sign(plus, minus) if byte == plus || byte == minus => signs[usize::from(byte == minus)] = true,
                Place::Sign(..) => return Err(Error::BadSign),
                Place::Digit | Place::Suppressible => return Err(Error::BadDigit),
                _ => return Err(Error::BadText),
            }
        }
        match (signs, split_exponent(&bytes[self.places().len()..], b"e")) {
            ([true, true], _) => Err(Error::BadSign),
            ([_, negative], (exponent @ -9999..=9999, [])) => {
                Ok(Number { negative, exponent: x.exponent + exponent as i32, ..x })
            }
            _ => Err(Error::BadText),
        }
    }
}
