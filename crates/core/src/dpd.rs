//! The densely packed decimal encoding, DPD, as a codec around BID (IEEE 754-2019, 3.5.2).
//!
//! ```text
//! s | five bits: the exponent's top two, and the first digit | the exponent's rest | declets of three digits
//! ```
//!
//! When the first digit is 0 the five bits are `ee000`, and the encoding differs from BID's small form only in the
//! coefficient and in where the exponent's rest stands. Short numbers and their products take that way.

use core::cmp::Ordering;
use core::hint::cold_path;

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
    /// The declets of a short number: nine digits, which everyday amounts fit.
    pub const SHORT_DECLETS: u32 = if Self::DECLETS < 3 { Self::DECLETS } else { 3 };
    const LEAST_SHORT_EXPONENT: i32 = F::MIN_EXPONENT + (1 << Self::CONTINUATION_BITS);
    /// As many as a `u64` takes.
    const WORD_DECLETS: u32 = if Self::DECLETS < 6 { Self::DECLETS } else { 6 };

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
    #[inline(always)]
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
    #[inline(always)]
    pub fn first_digit(self) -> u64 {
        Self::HEADS[(self.0 >> (Decimal::<F>::WIDTH - 6)).low_u64() as usize].1.into()
    }

    /// The trailing field: a NaN's payload, or all of a coefficient but its first digit.
    #[inline(always)]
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
    #[inline(always)]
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
    #[inline(always)]
    pub fn is_canonical(self) -> bool {
        self.canonical().0 == self.0
    }

    /// The sign, and the exponent's top two bits.
    #[inline(always)]
    fn short_head() -> F::Bits {
        Decimal::<F>::leading(Decimal::<F>::SIGN | Decimal::<F>::LARGE)
    }

    #[inline(always)]
    fn continuation() -> F::Bits {
        F::Bits::ones(Self::CONTINUATION_BITS) << Self::TRAILING_BITS
    }

    /// Whether the number has no digit beyond its [`Self::SHORT_DECLETS`], and an exponent in the middle third of the
    /// range, where 0 is. Its five bits are then `01000`.
    #[inline(always)]
    pub fn is_short(self) -> bool {
        let free = Decimal::<F>::sign_bit(true) | Self::continuation() | F::Bits::ones(10 * Self::SHORT_DECLETS);
        self.0 & !free == Decimal::<F>::leading(0b0010_0000)
    }

    /// The parts of a short number.
    #[inline(always)]
    pub fn short_parts(self) -> Finite<u64> {
        let rest = (self.0 >> Self::TRAILING_BITS).low_u64() as u32 & u32::ones(Self::CONTINUATION_BITS);
        Finite {
            negative: self.0.top_bit(),
            coefficient: read_declets(self.0.low_u64(), Self::SHORT_DECLETS),
            exponent: Self::LEAST_SHORT_EXPONENT + rest as i32,
        }
    }

    #[inline(always)]
    fn decode_short(self) -> Decimal<F> {
        let coefficient = read_declets(self.0.low_u64(), Self::SHORT_DECLETS);
        Decimal::from_bits(self.0 & Self::short_head() | (self.0 & Self::continuation()) << 3 | coefficient.cast())
    }

    /// The number with these parts, if a short one could have the exponent, and the coefficient fits `declets`.
    #[inline(always)]
    pub fn from_word(x: Finite<u64>, declets: u32) -> Option<Self> {
        let (declets, rest) = (declets.min(Self::WORD_DECLETS), (x.exponent - Self::LEAST_SHORT_EXPONENT) as u32);
        if x.coefficient >= u64::pow10(3 * declets) || rest >> Self::CONTINUATION_BITS != 0 {
            cold_path();
            return None;
        }
        let head = (u32::from(x.negative) << 5 | 0b01000) << Self::CONTINUATION_BITS | rest;
        Some(Self(head.cast::<F::Bits>() << Self::TRAILING_BITS | write_declets(x.coefficient, declets).cast()))
    }

    #[inline(always)]
    fn encode_word(x: Decimal<F>) -> Option<Self> {
        let coefficient = x.small_fields().coefficient;
        (coefficient < F::Bits::pow10(3 * Self::WORD_DECLETS) && !x.starts_with(Decimal::<F>::LARGE)).then(|| {
            let declets = write_declets(coefficient.low_u64(), Self::WORD_DECLETS);
            Self(x.to_bits() & Self::short_head() | x.to_bits() >> 3 & Self::continuation() | declets.cast())
        })
    }

    /// The number with these parts, which must be in range.
    #[inline(always)]
    pub fn from_parts(x: Finite<F::Bits>) -> Self {
        let (first_digit, declets) = Self::write_coefficient(x.coefficient);
        Self::join(x.with(declets, x.exponent), first_digit)
    }

    /// The parts of a finite number.
    #[inline(always)]
    pub fn parts(self) -> Finite<F::Bits> {
        let x = self.unpack();
        x.with(Self::read_coefficient(self.first_digit(), self.0), x.exponent)
    }

    #[inline(always)]
    fn decode(self) -> Decimal<F> {
        if self.outline().is_finite() { Decimal::pack(self.parts()) } else { self.decode_special() }
    }

    #[inline(always)]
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
            true => Decimal::nan_like(self.outline(), Self::read_coefficient(0, self.0)),
            false => self.outline().canonical(),
        }
    }

    #[cold]
    #[inline(never)]
    fn encode_special(x: Decimal<F>) -> Self {
        match x.finite() {
            Some(zero) => Self::pack(zero),
            None if x.is_nan() => Self(Decimal::nan_like(x, Self::write_coefficient(x.payload_bits()).1).to_bits()),
            None => Self(x.canonical().to_bits()),
        }
    }

    #[inline(always)]
    fn read_coefficient(first_digit: u64, declets: F::Bits) -> F::Bits {
        let top = |declets: u64, count: u32| first_digit * u64::pow10(3 * count) + read_declets(declets, count);
        if Self::DECLETS < 6 {
            return top(declets.low_u64(), Self::DECLETS).cast();
        }
        let (high, low) = (top((declets.low_u128() >> 60) as u64, 5), read_declets(declets.low_u64(), 6));
        (high.mul_wide(u64::pow10(18)) + u128::from(low)).cast()
    }

    #[inline(always)]
    fn write_coefficient(number: F::Bits) -> (u64, F::Bits) {
        let top = |number: u64, count: u32| {
            let (first_digit, fraction) = lift(fraction_of(number, 3 * count + 1), 10);
            (first_digit, to_declets(lift_triples(fraction, count)))
        };
        if Self::DECLETS < 6 {
            let (first_digit, declets) = top(number.low_u64(), Self::DECLETS);
            return (first_digit, declets.cast());
        }
        let (high, low) = u64::div_pow10(number.low_u128(), 18);
        let (first_digit, declets) = top(high, 5);
        (first_digit, (u128::from(declets) << 60 | u128::from(write_declets(low, 6))).cast())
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

/// The number that the last `count` declets stand for: six at most.
#[inline(always)]
fn read_declets(declets: u64, count: u32) -> u64 {
    /// Each declet's number times 1, a thousand and a million.
    const SCALED: &[[u32; 1024]; 3] = &{
        let mut table = [[0; 1024]; 3];
        let mut index = 0;
        while index < 3 * 1024 {
            table[index / 1024][index % 1024] =
                DECLET_TO_NUMBER[index % 1024] as u32 * 1000_u32.pow(index as u32 / 1024);
            index += 1;
        }
        table
    };
    let scaled = |index: u32| SCALED[index as usize % 3][(declets >> (10 * index)) as usize % 1024];
    let three = |first: u32| u64::from((first..count.min(first + 3)).map(scaled).sum::<u32>());
    three(3) * 1_000_000_000 + three(0)
}

/// The reverse of [`read_declets`].
#[inline(always)]
fn write_declets(number: u64, count: u32) -> u64 {
    to_declets(triples(number, count))
}

#[inline(always)]
fn to_declets(triples: impl Iterator<Item = u64>) -> u64 {
    triples.fold(0, |declets, triple| declets << 10 | u64::from(NUMBER_TO_DECLET[triple as usize]))
}

/// A number as `count` groups of three digits, from the first: six at most, and enough to hold it.
#[inline(always)]
pub fn triples(number: u64, count: u32) -> impl Iterator<Item = u64> {
    lift_triples(fraction_of(number, 3 * count), count)
}

/// `number / 10^digits` as a binary fraction, too great by less than a unit of the last digit.
#[inline(always)]
fn fraction_of(number: u64, digits: u32) -> u64 {
    let reciprocal = u128::MAX / u128::pow10(digits) + 1;
    let (whole, rest) = ((reciprocal >> 64) as u64, reciprocal as u64);
    // The excess is under 10^9 or 2 parts in 2^64, and a unit is over 10^10 or 18 of those.
    if digits <= 9 { number * (whole + 1) } else { number * whole + lift(number, rest).0 + 1 }
}

/// The whole part and the rest of a binary fraction times `factor`.
#[inline(always)]
fn lift(fraction: u64, factor: u64) -> (u64, u64) {
    let product = fraction.mul_wide(factor);
    ((product >> 64) as u64, product as u64)
}

/// The first `count` groups of three decimals of a binary fraction.
#[inline(always)]
fn lift_triples(mut fraction: u64, count: u32) -> impl Iterator<Item = u64> {
    (0..count).map(move |_| {
        let triple;
        (triple, fraction) = lift(fraction, 1000);
        triple
    })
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

/// The number below 1000 that each declet stands for, the 24 redundant ones included.
pub const DECLET_TO_NUMBER: &[u16; 1024] = &{
    let mut table = [0; 1024];
    let mut declet = 0;
    while declet < 1024 {
        table[declet as usize] = decode_declet(declet);
        declet += 1;
    }
    table
};

/// The canonical declet of each number below 1000: the least that stands for it.
pub const NUMBER_TO_DECLET: &[u16; 1024] = &{
    let mut table = [0; 1024];
    let mut declet = 1024;
    while declet > 0 {
        declet -= 1;
        table[decode_declet(declet) as usize] = declet;
    }
    table
};

/// Table 3.3 of the standard. Each digit's lowest bit has a fixed place; the other seven bits say which digits
/// are 8 or 9, and hold two more bits of each that is not.
const fn decode_declet(declet: u16) -> u16 {
    let (first, second, third) = (declet >> 7 & 6, declet >> 4 & 6, declet & 6);
    let (hundreds, tens, units) = match (declet & 8 != 0, third, second) {
        (false, ..) => (first, second, third),
        (true, 0, _) => (first, second, 8),
        (true, 2, _) => (first, 8, second),
        (true, 4, _) => (8, second, first),
        (true, _, 0) => (8, 8, first),
        (true, _, 2) => (8, first, 8),
        (true, _, 4) => (first, 8, 8),
        (true, ..) => (8, 8, 8),
    };
    100 * (hundreds | declet >> 7 & 1) + 10 * (tens | declet >> 4 & 1) + (units | declet & 1)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::{D32, D64, D128};

    /// The declets of a number, by plain division.
    fn plain_declets(n: u128) -> u128 {
        (0..12)
            .map(|index| u128::from(NUMBER_TO_DECLET[(n / 1000_u128.pow(index) % 1000) as usize]) << (10 * index))
            .sum()
    }

    fn check<F: Format>(negative: bool, n: u128, place: u32) {
        let exponent = F::MIN_EXPONENT + (place % (F::MAX_EXPONENT - F::MIN_EXPONENT + 1) as u32) as i32;
        let x = Finite { negative, coefficient: (n % 10_u128.pow(F::DIGITS)).cast::<F::Bits>(), exponent };
        let (bid, dpd) = (Decimal::<F>::pack(x), x.with(plain_declets(x.coefficient.low_u128()).cast(), exponent));
        let bits = Dpd::<F>::pack(dpd).0;
        assert!(
            Dpd::<F>::from_word(x.cast(), 6).is_none_or(|word| word.0 == bits || x.coefficient.low_u128() >> 64 != 0)
        );
        assert!(!Dpd::<F>(bits).is_short() || Dpd::<F>(bits).short_parts().cast() == x);
        assert_eq!((bid.to_dpd(), Dpd::encode(bid).0), (bits, bits));
        assert_eq!((Decimal::<F>::from_dpd(bits).finite(), Dpd::<F>(bits).decode().finite()), (Some(x), Some(x)));
    }

    proptest! {
        #[test]
        fn the_canonical_encoding_is_the_one_that_comes_back(bits: u128, dense: u128) {
            let bits = bits | dense >> 8;
            assert_eq!(Dpd::<D32>(bits as u32).canonical().0, Decimal::<D32>::from_dpd(bits as u32).to_dpd());
            assert_eq!(Dpd::<D64>(bits as u64).canonical().0, Decimal::<D64>::from_dpd(bits as u64).to_dpd());
            assert_eq!(Dpd::<D128>(bits).canonical().0, Decimal::<D128>::from_dpd(bits).to_dpd());
        }

        #[test]
        fn short_and_general_paths_agree_with_plain_division(
            negative: bool, n: u128, place: u32, length in 0..=34_u32, zeros in 0..=34_u32,
        ) {
            let round = (n % 10_u128.pow(length)).next_multiple_of(10_u128.pow(zeros));
            for n in [n % 10_u128.pow(length), round, round.saturating_sub(1)] {
                check::<D32>(negative, n, place);
                check::<D64>(negative, n, place);
                check::<D128>(negative, n, place);
            }
        }
    }
}
