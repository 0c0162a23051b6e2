//! The densely packed decimal encoding, DPD, as a codec around BID (IEEE 754-2019, 3.5.2).
//!
//! ```text
//! s | five bits: the exponent's top two, and the first digit | the exponent's rest | declets of three digits
//! ```

pub mod arith;
mod class;
mod declets;
mod digits;
pub mod limbs;
mod short;
#[cfg(test)]
mod tests;
pub mod text;

use core::cmp::Ordering;

use declets::read_declets;
pub use declets::{DECLET_TO_NUMBER, NUMBER_TO_DECLET, triples};
pub use digits::{TRIPLE_DIGITS, declet_digits, digit_count};
use limbs::{BASE, Limbs};

use crate::bid::{Decimal, Finite};
use crate::format::Format;
use crate::word::{Narrow, Word};

/// A number in DPD, field by field.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Dpd<F: Format>(pub F::Bits);

impl<F: Format> Dpd<F> {
    /// The number of declets: all the digits but the first.
    pub const DECLETS: u32 = Self::TRAILING_BITS / 10;
    const TRAILING_BITS: u32 = Decimal::<F>::TRAILING_BITS;
    /// The width of the exponent's rest.
    const CONTINUATION_BITS: u32 = Decimal::<F>::WIDTH - 6 - Self::TRAILING_BITS;

    /// For each sign and combination field: the exponent less its rest, and the first digit.
    const HEADS: &[(i16, u8); 64] = &{
        let mut table = [(0, 0); 64];
        let mut index = 0;
        while index < 64 {
            let (exponent_top, first_digit) = COMBINATIONS[index % 32];
            table[index] = (((exponent_top as i16) << Self::CONTINUATION_BITS) + F::MIN_EXPONENT as i16, first_digit);
            index += 1;
        }
        table
    };

    /// The finite number whose `coefficient` is in declets, with the first digit as one more above them.
    #[inline]
    pub fn pack(x: Finite<F::Bits>) -> Self {
        Self::join(x.with(Self(x.coefficient).declets(), x.exponent), (x.coefficient >> Self::TRAILING_BITS).low_u64())
    }

    #[inline(always)]
    fn join(x: Finite<F::Bits>, first_digit: u64) -> Self {
        let biased = (x.exponent - F::MIN_EXPONENT) as u32;
        let combination =
            COMBINATION_OF[(4 * first_digit as usize + (biased >> Self::CONTINUATION_BITS) as usize) % 64];
        let top = u32::from(x.negative) << 5 | u32::from(combination);
        let head = top << Self::CONTINUATION_BITS | biased & u32::ones(Self::CONTINUATION_BITS);
        Self(head.cast::<F::Bits>() << Self::TRAILING_BITS | x.coefficient)
    }

    /// The reverse of [`Self::pack`]. The number must be finite.
    #[inline(always)]
    pub fn unpack(self) -> Finite<F::Bits> {
        let head = (self.0 >> Self::TRAILING_BITS).low_u64() as u32;
        let (exponent_top, first_digit) = Self::HEADS[(head >> Self::CONTINUATION_BITS) as usize % 64];
        Finite {
            negative: self.0.top_bit(),
            // A declet of one digit is that digit, so the first one simply joins the others.
            coefficient: F::Bits::of(first_digit.into()) << Self::TRAILING_BITS | self.declets(),
            exponent: i32::from(exponent_top) + (head & u32::ones(Self::CONTINUATION_BITS)) as i32,
        }
    }

    /// The first digit, or 0 for an infinity or a NaN.
    #[inline]
    pub fn first_digit(self) -> u64 {
        Self::HEADS[(self.0 >> (Decimal::<F>::WIDTH - 6)).low_u64() as usize].1.into()
    }

    /// The trailing field: a NaN's payload, or all of a coefficient but its first digit.
    #[inline]
    pub fn declets(self) -> F::Bits {
        self.0 & F::Bits::ones(Self::TRAILING_BITS)
    }

    /// The order of two full-length numbers, if their exponents and first four digits settle it.
    #[inline(always)]
    pub fn compare_leading(self, other: Self) -> Option<Ordering> {
        if self.first_digit() * other.first_digit() == 0 {
            return None;
        }
        let key = |x: Self| {
            let next = read_declets((x.0 >> (Self::TRAILING_BITS - 10)).low_u64(), 1);
            let magnitude = ((x.unpack().exponent - F::MIN_EXPONENT) as u64) << 14 | x.first_digit() << 10 | next;
            magnitude.negate_if(x.0.top_bit()) as i64
        };
        Some(key(self).cmp(&key(other))).filter(|order| order.is_ne())
    }

    /// The same bits as BID. Both encodings show the sign, an infinity and a NaN alike, and nothing else.
    #[inline]
    pub fn outline(self) -> Decimal<F> {
        Decimal::from_bits(self.0)
    }

    /// The same datum in its one preferred encoding.
    #[inline(always)]
    pub fn canonical(self) -> Self {
        if !self.outline().is_finite() {
            return Self::encode_special(self.decode_special());
        }
        // A declet of three digits that are all 8 or 9 has five set bits to say so, and its top two say nothing.
        let lowest_bits = (0..Self::DECLETS).fold(F::Bits::ZERO, |high, _| high << 10 | F::Bits::ONE);
        let pairs = self.0 & self.0 >> 1;
        let all_large = lowest_bits & pairs >> 1 & self.0 >> 3 & pairs >> 5;
        Self(self.0 & !(all_large * F::Bits::of(0b11 << 8)))
    }

    /// Whether the encoding is the preferred one.
    #[inline]
    pub fn is_canonical(self) -> bool {
        self.canonical().0 == self.0
    }

    /// The number with these parts, which must be in range.
    #[inline(always)]
    pub fn from_parts(x: Finite<F::Bits>) -> Self {
        let (high, low) = match Self::HAS_LOW_LIMB {
            true => u64::div_pow10(x.coefficient.low_u128(), 18),
            false => (x.coefficient.low_u64(), 0),
        };
        Self::from_limbs(x.negative, Limbs { high, low }, x.exponent)
    }

    /// The parts of a finite number.
    #[inline]
    pub fn parts(self) -> Finite<F::Bits> {
        let (x, Limbs { high, low }) = (self.unpack(), self.limbs());
        x.with(
            if Self::HAS_LOW_LIMB { (high.mul_wide(BASE) + u128::from(low)).cast() } else { high.cast() },
            x.exponent,
        )
    }

    #[inline(always)]
    fn decode(self) -> Decimal<F> {
        if self.outline().is_finite() { Decimal::pack(self.parts()) } else { self.decode_special() }
    }

    #[inline]
    fn encode(x: Decimal<F>) -> Self {
        match x.ordinary() {
            Some(x) => Self::from_parts(x),
            None => Self::encode_special(x),
        }
    }

    #[cold]
    #[inline(never)]
    fn decode_special(self) -> Decimal<F> {
        match self.outline().is_nan() {
            true => Decimal::nan_like(self.outline(), self.parts().coefficient),
            false => self.outline().canonical(),
        }
    }

    #[cold]
    #[inline(never)]
    fn encode_special(x: Decimal<F>) -> Self {
        match x.finite() {
            Some(zero) => Self::pack(zero),
            None if x.is_nan() => {
                let payload = Self::from_parts(Finite { negative: false, coefficient: x.payload_bits(), exponent: 0 });
                Self(Decimal::nan_like(x, payload.declets()).to_bits())
            }
            None => Self(x.canonical().to_bits()),
        }
    }
}

impl<F: Format> Decimal<F> {
    /// The number with this DPD encoding. Every bit pattern has one, and the result is canonical.
    ///
    /// ```
    /// # use decrt_core::Decimal64;
    /// assert_eq!(Decimal64::from_dpd(0xa230_0000_0000_03d0).to_string(), "-7.50");
    /// ```
    #[inline(always)]
    pub fn from_dpd(bits: F::Bits) -> Self {
        let x = Dpd(bits);
        if x.is_short() { x.decode_short() } else { x.decode() }
    }

    /// The canonical DPD encoding.
    #[doc = example!(d("-7.50").to_dpd() == 0xa230_0000_0000_03d0)]
    #[inline(always)]
    pub fn to_dpd(self) -> F::Bits {
        match Dpd::encode_word(self) {
            Some(x) => x.0,
            None => Dpd::encode(self).0,
        }
    }
}

/// The exponent's top two bits and the first digit, for each combination field of a finite number.
const COMBINATIONS: &[(u8, u8); 32] = &{
    let mut table = [(0, 0); 32];
    let mut field = 0;
    while field < 30 {
        table[field as usize] = if field < 24 { (field >> 3, field & 7) } else { (field >> 1 & 3, 8 | field & 1) };
        field += 1;
    }
    table
};

/// The combination field, indexed by 4 times the first digit plus the exponent's top two bits.
const COMBINATION_OF: &[u8; 64] = &{
    let mut table = [0; 64];
    let mut field = 0;
    while field < 30 {
        let (exponent_top, first_digit) = COMBINATIONS[field];
        table[(4 * first_digit + exponent_top) as usize] = field as u8;
        field += 1;
    }
    table
};
