//! Numeric fields: which ones exist, and the way from their bytes to a number and back.

mod binary;
mod digits;
mod dirty;
mod float;
mod nibbles;
mod packed;
mod span;
mod zoned;

use decrt_core::Decimal128;
use decrt_core::word::Word;

use crate::{Error, MAX_DIGITS, Number, Result};
pub use nibbles::{Nibbles, ShortField};
pub(crate) use span::Span;
pub(crate) use zoned::write_unsigned;

/// How a field's bytes stand for a number.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
#[repr(u64)]
pub enum Usage {
    /// Packed decimal: two digits a byte, and then a sign.
    Comp3,
    /// Packed decimal with no place for a sign.
    Comp6,
    /// Zoned decimal in ASCII, where `p` to `y` are the negative digits.
    Display,
    /// Zoned decimal translated from EBCDIC, where `{`, `A` to `I` are positive and `}`, `J` to `R` negative.
    Overpunch,
    /// Zoned decimal as Fujitsu has it, where `@` to `I` are positive and `P` to `Y` negative.
    Fujitsu,
    /// Zoned decimal in EBCDIC.
    Ebcdic,
    /// Big-endian binary that receives no more than its digits.
    Comp,
    /// Little-endian binary that receives no more than its digits.
    CompLittle,
    /// Little-endian binary that receives all that its bytes can hold.
    Comp5,
    /// Big-endian binary that receives all that its bytes can hold.
    Comp5Big,
    /// IEEE 754 decimal with a binary coefficient, little-endian.
    BidLittle,
    /// IEEE 754 decimal with a binary coefficient, big-endian.
    BidBig,
    /// IEEE 754 decimal, densely packed, little-endian.
    DpdLittle,
    /// IEEE 754 decimal, densely packed, big-endian.
    DpdBig,
}

/// Whether a field has a sign, and where. Only a zoned field has a choice of place; the others say `Trailing`.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
#[repr(u64)]
pub enum Sign {
    /// No `S` in the picture.
    Unsigned,
    /// In the last byte, with its digit.
    Trailing,
    /// In the first byte, with its digit.
    Leading,
    /// In a byte of its own, after the digits.
    TrailingSeparate,
    /// In a byte of its own, before the digits.
    LeadingSeparate,
}

/// The usages that share a codec.
#[derive(Clone, Copy, Eq, PartialEq)]
enum Family {
    Packed,
    Zoned,
    Binary,
    Float,
}

impl Usage {
    fn family(self) -> Family {
        match self {
            Self::Comp3 | Self::Comp6 => Family::Packed,
            Self::Display | Self::Overpunch | Self::Fujitsu | Self::Ebcdic => Family::Zoned,
            Self::Comp | Self::CompLittle | Self::Comp5 | Self::Comp5Big => Family::Binary,
            Self::BidLittle | Self::BidBig | Self::DpdLittle | Self::DpdBig => Family::Float,
        }
    }
}

/// Anything that a field can hold.
#[derive(Clone, Copy, Debug)]
pub enum Value {
    /// A number.
    Finite(Number),
    /// An infinity or a NaN, from a floating-point field.
    Special(Decimal128),
}

/// A description that has been checked. The bytes handed to its methods must number [`Self::size`].
// Every member is a whole word, or the compiler would pack and unpack them on their way through a `Result`.
#[derive(Clone, Copy, Debug)]
pub struct Field {
    usage: Usage,
    sign: Sign,
    size: usize,
    /// The length of the longest coefficient that it can receive.
    digits: u64,
    /// The power of ten of the last digit, unless the point floats.
    exponent: i64,
}

impl Field {
    /// Keeps every fixed-point field far inside decimal128's range.
    const MAX_SCALE: i32 = 999;

    /// The field of `size` bytes whose picture has `digits` nines, and whose value is those digits over `10^scale`.
    #[inline(always)]
    pub fn new(usage: Usage, sign: Sign, digits: i32, scale: i32, size: i32) -> Result<Self> {
        let (mut digits, size) = (digits as u32, size as u32);
        if !(1..=MAX_DIGITS).contains(&digits) || !(-Self::MAX_SCALE..=Self::MAX_SCALE).contains(&scale) {
            return Err(Error::BadDescription);
        }
        let usual_sign = matches!(sign, Sign::Unsigned | Sign::Trailing);
        let consistent = match usage.family() {
            Family::Packed if usage == Usage::Comp3 => usual_sign && size == digits / 2 + 1,
            Family::Packed => sign == Sign::Unsigned && size == digits.div_ceil(2),
            Family::Zoned => size == digits + u32::from(matches!(sign, Sign::TrailingSeparate | Sign::LeadingSeparate)),
            Family::Binary => usual_sign && (1..=16).contains(&size),
            Family::Float => {
                sign == Sign::Trailing && scale == 0 && matches!((size, digits), (4, 7) | (8, 16) | (16, 34))
            }
        };
        if !consistent {
            return Err(Error::BadDescription);
        }
        if usage.family() == Family::Binary {
            let capacity = u128::MAX >> (128 - 8 * size + u32::from(sign != Sign::Unsigned));
            let allowed = if matches!(usage, Usage::Comp5 | Usage::Comp5Big) { MAX_DIGITS } else { digits };
            digits = capacity.digits().min(allowed);
        }
        Ok(Self { usage, sign, size: size as usize, digits: digits.into(), exponent: (-scale).into() })
    }

    /// The number of bytes.
    pub fn size(self) -> usize {
        self.size
    }

    /// The number in `bytes`.
    #[inline(always)]
    pub fn read(self, bytes: &[u8]) -> Result<Number> {
        let (negative, coefficient) = match self.usage.family() {
            Family::Packed => packed::read(self, bytes).map_err(|error| diagnose(error, bytes))?,
            Family::Zoned => zoned::read(self, bytes).map_err(|error| diagnose(error, bytes))?,
            Family::Binary => binary::read(self, bytes)?,
            Family::Float => return float::read(self, bytes).finite().ok_or(Error::NotFinite),
        };
        Ok(Number { negative, coefficient, exponent: self.exponent as i32 })
    }

    /// As [`Self::read`], but an infinity or a NaN is no error.
    pub fn read_value(self, bytes: &[u8]) -> Result<Value> {
        match self.read(bytes) {
            Err(Error::NotFinite) => Ok(Value::Special(float::read(self, bytes))),
            number => number.map(Value::Finite),
        }
    }

    /// A field of 16 bytes, in which a result can be rounded on its way to something else.
    pub(crate) fn scratch(digits: u32, exponent: i32) -> Self {
        Self { usage: Usage::Comp, sign: Sign::Trailing, size: 16, digits: digits.into(), exponent: exponent.into() }
    }

    pub(crate) fn digits(self) -> u32 {
        self.digits as u32
    }

    /// Whether it is `COMP-3` in one word, as most amounts are.
    pub(crate) fn is_short_packed(self) -> bool {
        self.usage == Usage::Comp3 && (1..=8).contains(&self.size)
    }

    /// The power of ten of the last digit, or `None` if the point floats.
    pub(crate) fn fixed_exponent(self) -> Option<i32> {
        (self.usage.family() != Family::Float).then_some(self.exponent as i32)
    }

    /// Whether a fixed-point field has room for these digits. An unsigned one receives the magnitude.
    pub(crate) fn holds(self, negative: bool, coefficient: u128) -> bool {
        coefficient < u128::pow10(self.digits())
            && (self.usage.family() != Family::Binary || binary::holds(self, negative, coefficient))
    }

    /// Writes digits that a fixed-point field [holds](Self::holds). Zero is positive.
    #[inline(always)]
    pub(crate) fn write_fixed(self, negative: bool, coefficient: u128, bytes: &mut [u8]) {
        let negative = negative & (coefficient != 0) & (self.sign != Sign::Unsigned);
        match self.usage.family() {
            Family::Packed => packed::write(self, negative, coefficient, bytes),
            Family::Zoned => zoned::write(self, negative, coefficient, bytes),
            _ => binary::write(self, negative, coefficient, bytes),
        }
    }

    /// The sign that was read, unless it is a minus where there can be none.
    fn check_sign(self, negative: bool) -> Result<bool> {
        if negative & (self.sign == Sign::Unsigned) { Err(Error::BadSign) } else { Ok(negative) }
    }
}

/// A field that was never filled in is the commonest bad one, so it has a status of its own, in either code.
#[cold]
fn diagnose(error: Error, bytes: &[u8]) -> Error {
    let filled_with = |space| bytes.iter().all(|&byte| byte == space);
    if filled_with(b' ') || filled_with(0x40) { Error::Spaces } else { error }
}
