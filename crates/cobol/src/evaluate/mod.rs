//! A formula's value, as if it were computed exactly and rounded once.
//!
//! Rounding needs only the value's first digits, and whether any more follow. Each tier finds those for certain, or
//! fails with [`Error::TooComplex`] and hands on to the next:
//!
//! 1. Short, in [`short`]: the four operations, exactly and in machine words.
//! 2. Ordinary, by [`Words`]: every operation. What outgrows a fraction goes on as an estimate of 127 bits.
//! 3. General, by [`Precise`]: exact fractions and intervals, of growing lengths.

mod elementary;
mod estimate;
mod finance;
mod fraction;
mod precise;
mod ratio;
mod short;
mod walk;
mod words;

use core::cmp::Ordering;

use self::precise::Precise;
pub use self::short::ShortItems;
use self::walk::Arithmetic;
use self::words::Words;
use crate::item::Places;
use crate::receiver::Unrounded;
use crate::statement::Step;
use crate::{Error, Field, Formula, Item, MAX_DIGITS, Mode, Nibbles, Operand, Receiver, Result, ShortField};

impl Formula<'_> {
    /// Rounds the value into an item. There must be an operand for each number that the formula names.
    #[inline(never)]
    pub fn store(self, operands: &[Operand], item: &Item, mode: Mode, bytes: &mut [u8]) -> Result {
        match item.field() {
            Some(field) => self.store_in_field(operands, field, mode, bytes),
            None if let Some(field) = item.edited_field()
                && let Some(x) = self.short_digits(operands, field.exponent).and_then(|x| field.round(x, mode)) =>
            {
                item.edit(x, bytes);
                Ok(())
            }
            None => self.store_in_general(operands, item, mode, bytes),
        }
    }

    #[inline(always)]
    fn short_digits(self, operands: &[Operand], exponent: i32) -> Option<Unrounded<u128>> {
        short::value(self.0, operands)?.digits_past(exponent)
    }

    /// What a short field is to receive, if the short tier can tell and all is well. It reads the items as it goes.
    #[inline(always)]
    pub fn short_result(self, items: impl ShortItems, field: ShortField, mode: Mode) -> Option<Nibbles> {
        field.round(short::value(self.0, short::Lazy(items))?.digits_past(field.exponent)?, mode)
    }

    /// [`Self::store`] for the commonest kind of item.
    #[inline(never)]
    pub fn store_in_field(self, operands: &[Operand], field: Field, mode: Mode, bytes: &mut [u8]) -> Result {
        if let Some(exponent) = field.fixed_exponent()
            && let Some(x) = self.short_digits(operands, exponent)
        {
            return Receiver::new(field, bytes, mode).store_short(x);
        }
        self.store_in_general(operands, &field.into(), mode, bytes)
    }

    #[inline(never)]
    fn store_in_general(self, operands: &[Operand], item: &Item, mode: Mode, bytes: &mut [u8]) -> Result {
        // A move keeps the exponent, and so tells 1.5 from 1.50.
        if let [Step::Load(source)] = self.0
            && let Operand { number, twos: 0 } = *source.among(operands)
            && !matches!(item.places(), Places::Binary(_))
        {
            return item.write(number.cast().into(), mode, bytes);
        }
        let mut outcome = walk::store(&mut Words, self, operands, item, mode, bytes);
        let mut precise = Precise::new();
        while outcome == Err(Error::TooComplex) && precise.lengthen() {
            outcome = walk::store(&mut precise, self, operands, item, mode, bytes);
        }
        outcome
    }
}

impl Operand {
    /// Compares by value.
    pub fn compare(self, other: Self) -> Result<Ordering> {
        let mut precise = Precise::new();
        while precise.lengthen() {
            match walk::value(&mut precise, Formula::SUBTRACT, &[self, other]) {
                Err(Error::TooComplex) => {}
                difference => return difference.map(|difference| Precise::sign(&difference)),
            }
        }
        Err(Error::TooComplex)
    }

    /// Stores it rounded to `places` decimals, or to the item's own last digit if that comes first.
    pub fn round(self, places: i32, item: &Item, mode: Mode, bytes: &mut [u8]) -> Result {
        // No operand's digits reach this far from the point.
        const FAR: i32 = 1 << 14;
        let exponent = -places.clamp(-FAR, FAR);
        let (digits, is_needed) = match item.places() {
            Places::Fixed(last) => (MAX_DIGITS, last < exponent),
            Places::Floating(digits) => (digits, true),
            Places::Binary(_) => (MAX_DIGITS, true),
        };
        let (field, rounded) = (Field::scratch(digits, exponent), &mut [0; 16]);
        let x = match is_needed.then(|| Formula::MOVE.store_in_field(&[self], field, mode, rounded)) {
            None | Some(Err(Error::TooLarge)) => self,
            Some(outcome) => outcome.and_then(|()| field.read(rounded))?.into(),
        };
        Formula::MOVE.store(&[x], item, mode, bytes)
    }
}
