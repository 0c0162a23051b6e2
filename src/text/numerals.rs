//! The characters that a number is printed in: the locale's point and separator, and under the `I` flag its digits.

use core::array;

use decrt_core::text::Part;

use super::character::Character;
use super::conversion::Flags;
use super::locale::{Grouping, Symbol};

pub struct Numerals {
    /// The ten digits, unless they are those of ASCII.
    pub digits: Option<[Symbol; 10]>,
    /// What the `0` flag pads with.
    pub padding: Symbol,
    pub point: Symbol,
    pub separator: Symbol,
    pub grouping: Grouping,
}

impl Numerals {
    pub fn new<C: Character>(flags: Flags) -> Self {
        let separator: Symbol = if flags.has(Flags::GROUPED) { C::separator().collect() } else { Symbol::default() };
        let grouping = if separator.units().is_empty() { Grouping::default() } else { Grouping::of_locale() };
        if flags.has(Flags::LOCAL_DIGITS) {
            return Self::local::<C>(grouping);
        }
        Self { digits: None, padding: Symbol::ascii(b'0'), point: C::point().collect(), separator, grouping }
    }

    /// What is printed for a digit, or for the letter or the sign of an exponent.
    pub fn of(&self, ascii: u8) -> Symbol {
        let local = self.digits.as_ref().and_then(|digits| digits.get(usize::from(ascii.wrapping_sub(b'0'))));
        local.copied().unwrap_or(Symbol::ascii(ascii))
    }

    pub fn units_in(&self, part: Part<'_>) -> usize {
        match (part, &self.digits) {
            (_, None) => part.length(),
            (Part::Text(text), _) => text.iter().map(|&ascii| self.of(ascii).units().len()).sum(),
            (Part::Zeros(count), Some(digits)) => count * digits[0].units().len(),
        }
    }

    /// Versions of glibc differ in which of these the `I` flag changes, so they are read off what it prints.
    #[cold]
    fn local<C: Character>(grouping: Grouping) -> Self {
        let digits: [Symbol; 10] = array::from_fn(|digit| sample::<C>(b"%I.0f", digit as i64, 0, 0));
        let (zero, one) = (digits[0].units().len(), digits[1].units().len());
        let group = grouping.size(0).unwrap_or(0).min(15);
        Self {
            digits: Some(digits),
            padding: sample::<C>(b"%I02.0f", 0, 0, zero),
            point: sample::<C>(b"%I#.0f", 0, zero, 0),
            separator: sample::<C>(b"%I'.0f", 10_i64.pow(group as u32), one, group * zero),
            grouping,
        }
    }
}

/// What glibc prints for a whole `double`, less so many units at the start and at the end.
fn sample<C: Character>(spelling: &[u8], value: i64, before: usize, after: usize) -> Symbol {
    let format: [C; 8] = array::from_fn(|at| C::from_code(spelling.get(at).map_or(0, |&unit| unit.into())));
    let mut text = [C::default(); 128];
    // SAFETY: the size is the array's, and the format is a string that takes one `double`.
    let length = unsafe { C::PRINT(text.as_mut_ptr(), text.len(), format.as_ptr(), value as f64) };
    text.iter().take((length.max(0) as usize).saturating_sub(after)).skip(before).map(|unit| unit.code()).collect()
}
