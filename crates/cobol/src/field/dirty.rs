//! Packed and zoned bytes that hold no valid number, read as GnuCOBOL 3.2 reads them.
//!
//! Whatever stands in a digit's nibble counts at its value, even past 9. Whatever is no minus is a plus.

use decrt_core::word::Word;

use super::{Family, Field, Sign, Usage, zoned};
use crate::{MAX_DIGITS, Number};

impl Field {
    /// The number in any bytes, if the field is packed or zoned and the number is not too long.
    #[cold]
    pub(crate) fn read_dirty(self, bytes: &[u8]) -> Option<Number> {
        let weigh = |n: u128, nibble: u8| 10 * n + u128::from(nibble & 0xf);
        let (negative, coefficient) = match self.usage.family() {
            Family::Packed => {
                let end = 2 * bytes.len() - usize::from(self.usage == Usage::Comp3);
                let nibbles = (end - self.digits as usize..end).map(|index| bytes[index / 2] >> (4 - index % 2 * 4));
                (matches!(bytes.last()? & 0xf, 0xb | 0xd), nibbles.fold(0, weigh))
            }
            Family::Zoned => {
                let (index, others) = zoned::sign_place(self);
                if matches!(self.sign, Sign::LeadingSeparate | Sign::TrailingSeparate) {
                    (bytes[index] == zoned::characters(self.usage).2, bytes[others].iter().copied().fold(0, weigh))
                } else {
                    let (negative, digit) =
                        zoned::read_signed_digit(self.usage, bytes[index]).unwrap_or((false, bytes[index]));
                    let digits = (0..bytes.len()).map(|place| if place == index { digit } else { bytes[place] });
                    (negative, digits.fold(0, weigh))
                }
            }
            _ => return None,
        };
        let negative = negative && self.sign != Sign::Unsigned;
        (coefficient < u128::pow10(MAX_DIGITS)).then_some(Number {
            negative,
            coefficient,
            exponent: self.exponent as i32,
        })
    }
}
