//! Writes plain text: a minus if the number is below zero, its digits, and spaces.

use decrt_core::word::Word;

use super::Style;
use crate::field::write_unsigned;
use crate::{Error, Number, Result};

impl Style<'_> {
    /// Writes `x` with all of its decimals, at the left of `text`.
    pub fn write(self, x: Number, text: &mut [u8]) -> Result {
        let negative = x.negative && !x.is_zero();
        let decimals = (-x.exponent).max(0) as usize;
        let zeros = if x.is_zero() { 0 } else { x.exponent.max(0) as usize };
        let digits = (x.coefficient.digits() as usize).max(decimals + 1);
        let length = usize::from(negative) + digits + zeros + usize::from(decimals > 0);
        let (number, padding) = text.split_at_mut_checked(length).ok_or(Error::TooLarge)?;
        padding.fill(b' ');
        let (sign, number) = number.split_at_mut(negative.into());
        sign.fill(b'-');
        write_unsigned(x.coefficient, &mut number[..digits], b'0');
        number[digits..].fill(b'0');
        if decimals > 0 {
            let point = digits - decimals;
            number.copy_within(point..digits, point + 1);
            number[point] = self.point;
        }
        Ok(())
    }
}
