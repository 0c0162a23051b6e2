//! What each of a statement's receiving items is to hold.

use alloc::borrow::Cow;
use alloc::vec::Vec;

use decrt_core::Rounding::TowardZero;

use super::{Form, Formula, Function, Operator, Source, Statement, Step};
use crate::item::Places;
use crate::{Error, Field, Item, MAX_DIGITS, Mode, Number, Operand, Options, Result};

/// The new bytes of a statement's receiving items. They are all known before any item changes.
#[derive(Default)]
pub struct Results {
    /// An item's number, and where its bytes end.
    ends: Vec<(usize, usize)>,
    bytes: Vec<u8>,
    size_error: Option<Error>,
}

impl Results {
    /// The number and the bytes of each item that changes, in the statement's order.
    pub fn iter(&self) -> impl Iterator<Item = (usize, &[u8])> {
        self.ends.iter().scan(0, |start, &(item, end)| Some((item, &self.bytes[core::mem::replace(start, end)..end])))
    }

    /// The first size error. After a verb, that does not keep the other items from their results.
    pub fn outcome(&self) -> Result {
        self.size_error.map_or(Ok(()), Err)
    }

    /// Appends what `store` writes, unless it fails.
    fn push(&mut self, index: usize, size: usize, store: impl FnOnce(&mut [u8]) -> Result) -> Result {
        let start = self.bytes.len();
        self.bytes.try_reserve(size).and_then(|()| self.ends.try_reserve(1)).map_err(|_| Error::NoMemory)?;
        self.bytes.resize(start + size, 0);
        store(&mut self.bytes[start..]).inspect_err(|_| self.bytes.truncate(start))?;
        self.ends.push((index, start + size));
        Ok(())
    }
}

impl Statement {
    /// Works out every result. There must be an operand for each item, and `describe` is asked for those that receive.
    pub fn results<'a, E: From<Error>>(
        &self,
        operands: &[Operand],
        describe: &dyn Fn(usize) -> core::result::Result<Cow<'a, Item>, E>,
    ) -> core::result::Result<Results, E> {
        let mut results = Results::default();
        for (place, &(index, mode)) in self.receivers.iter().enumerate() {
            let item = describe(index)?;
            let own_steps = match (self.form, place) {
                (Form::InPlace, 1..) => {
                    // An item that is named twice takes part twice.
                    let latest = results.iter().filter(|&(earlier, _)| earlier == index).last();
                    let own = latest.map_or(Ok(operands[index]), |(_, bytes)| item.read(bytes, self.options))?;
                    Some(joined(&[Step::Load(Source::Literal(own))], &self.steps[1..])?)
                }
                (Form::Remainder, 1..) if results.size_error.is_some() => break,
                (Form::Remainder, 1..) => Some(self.formula().remainder(operands, &*describe(self.receivers[0].0)?)?),
                _ => None,
            };
            let formula = own_steps.as_deref().map_or(self.formula(), Formula);
            let outcome = results.push(index, item.size(), |bytes| match formula.store(operands, &item, mode, bytes) {
                Err(Error::TooLarge) if self.keeps_low_digits => formula.store_low_digits(operands, &item, mode, bytes),
                outcome => outcome,
            });
            match outcome {
                Err(error) if error.is_size_error() && self.form != Form::Compute => {
                    results.size_error.get_or_insert(error);
                }
                outcome => outcome?,
            }
        }
        Ok(results)
    }

    /// Whether it has the option `WITH NO SIZE ERROR`.
    pub fn keeps_low_digits(&self) -> bool {
        self.keeps_low_digits
    }
}

impl Formula<'_> {
    /// The steps for what a division leaves, once its quotient is truncated to the places of an item.
    fn remainder(self, operands: &[Operand], quotient: &Item) -> Result<Vec<Step>> {
        let (factor, operator) = match quotient.places() {
            Places::Fixed(exponent) => (Number { negative: false, coefficient: 1, exponent }.into(), Operator::Rem),
            _ => (self.truncated(operands, quotient)?, Operator::Subtract),
        };
        let (scale, close) = (Step::Apply(Operator::Multiply, Source::Literal(factor)), Step::Close(operator));
        match self.0 {
            [dividend @ .., Step::Apply(_, divisor)] => {
                joined(dividend, &[Step::Open, Step::Load(*divisor), scale, close])
            }
            steps => joined(&steps[..steps.len() - 1], &[scale, close]),
        }
    }

    /// The value to the digits of an item whose point floats. It has its sign, even if the item has none.
    fn truncated(self, operands: &[Operand], item: &Item) -> Result<Operand> {
        let (mut scratch, mode) = (Results::default(), Mode::Round(TowardZero));
        scratch.push(0, item.size(), |bytes| self.store(operands, item, mode, bytes))?;
        let mut value = item.read(&scratch.bytes, Options::default())?;
        value.number.negative = self.followed_by(Step::Call(Function::Sign), operands, 0, mode)?.negative;
        Ok(value)
    }

    /// Stores as much of the rounded value as an item with a fixed point has room for, from the right.
    fn store_low_digits(self, operands: &[Operand], item: &Item, mode: Mode, bytes: &mut [u8]) -> Result {
        let (Places::Fixed(exponent), Some(span)) = (item.places(), item.span()) else { return Err(Error::TooLarge) };
        let modulus = Source::Literal(span.decimal_multiple(exponent).into());
        let rounded = match self.followed_by(Step::Apply(Operator::Rem, modulus), operands, exponent, mode) {
            // It has been rounded up to the modulus.
            Err(Error::TooLarge) => Operand::ZERO.number,
            rounded => rounded?,
        };
        item.write(span.wrap(rounded).cast().into(), mode, bytes)
    }

    /// The value after one more step, rounded to a multiple of `10^exponent`.
    fn followed_by(self, step: Step, operands: &[Operand], exponent: i32, mode: Mode) -> Result<Number> {
        let (field, bytes) = (Field::scratch(MAX_DIGITS, exponent), &mut [0; 16]);
        Formula(&joined(self.0, &[step])?).store_in_field(operands, field, mode, bytes)?;
        Item::from(field).read(bytes, Options::default()).map(|value| value.number)
    }
}

#[inline(never)]
fn joined(first: &[Step], second: &[Step]) -> Result<Vec<Step>> {
    let mut steps = Vec::new();
    steps.try_reserve_exact(first.len() + second.len()).map_err(|_| Error::NoMemory)?;
    steps.extend(first.iter().chain(second));
    Ok(steps)
}
