//! What an item with a fixed point keeps of a result that is too large for it.

use decrt_core::word::Word;

use super::{Family, Field, Sign};
use crate::Number;

/// How many values an item's digits or bits run through before they begin again.
#[derive(Clone, Copy)]
pub(crate) struct Span {
    modulus: u128,
    is_twos_complement: bool,
}

impl Span {
    pub fn of_digits(digits: u32) -> Self {
        Self { modulus: u128::pow10(digits), is_twos_complement: false }
    }

    /// A binary field whose bytes run out before its digits do keeps the low bits.
    pub fn of_field(field: Field) -> Self {
        let decimal = Self::of_digits(field.digits());
        if field.usage.family() != Family::Binary || field.holds(false, decimal.modulus - 1) {
            return decimal;
        }
        Self { modulus: 1 << (8 * field.size), is_twos_complement: field.sign != Sign::Unsigned }
    }

    /// A multiple of the modulus that ends in 0. To take it from a value changes no mode's rounding.
    pub fn decimal_multiple(self, exponent: i32) -> Number {
        let tens = if self.modulus.is_power_of_two() { self.modulus } else { self.modulus.div_rem(10).0 };
        Number { negative: false, coefficient: tens, exponent: exponent + 1 }
    }

    /// `x` has the item's own exponent.
    pub fn wrap(self, x: Number) -> Number {
        let low = x.coefficient.div_rem(self.modulus).1;
        if self.is_twos_complement && low >= self.modulus / 2 + u128::from(x.negative) {
            return Number { negative: !x.negative, coefficient: self.modulus - low, ..x };
        }
        x.with(low, x.exponent)
    }
}
