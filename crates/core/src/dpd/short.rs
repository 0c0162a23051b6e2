//! The codec's fast paths, for numbers whose first digit is 0.
//!
//! The five bits are then `ee000`, and the encoding differs from BID's small form only in the coefficient and in where
//! the exponent's rest stands. Short numbers and their products take this way.

use core::cmp::Ordering;
use core::hint::cold_path;

use super::Dpd;
use super::declets::{read_declets, write_declets};
use crate::bid::{Decimal, Finite};
use crate::format::Format;
use crate::word::Word;

impl<F: Format> Dpd<F> {
    /// The declets of a short number: nine digits, which everyday amounts fit.
    pub const SHORT_DECLETS: u32 = if Self::DECLETS < 3 { Self::DECLETS } else { 3 };
    const LEAST_SHORT_EXPONENT: i32 = F::MIN_EXPONENT + (1 << Self::CONTINUATION_BITS);
    /// As many as a `u64` takes.
    const WORD_DECLETS: u32 = if Self::DECLETS < 6 { Self::DECLETS } else { 6 };

    /// +0, with exponent 0.
    #[inline]
    pub fn zero() -> Self {
        Self::pack(Finite { negative: false, coefficient: F::Bits::ZERO, exponent: 0 })
    }

    /// -1, 0 or 1.
    #[inline]
    pub fn from_order(order: Ordering) -> Self {
        // The sign and the lowest bit are those of the order as an integer.
        let ends = F::Bits::ONE << (F::Bits::BITS - 1) | F::Bits::ONE;
        Self(F::Bits::of(order as i128 as u128) & ends | Self::zero().0)
    }

    /// The sign, and the exponent's top two bits.
    #[inline]
    fn short_head() -> F::Bits {
        Decimal::<F>::leading(Decimal::<F>::SIGN | Decimal::<F>::LARGE)
    }

    #[inline]
    fn continuation() -> F::Bits {
        F::Bits::ones(Self::CONTINUATION_BITS) << Self::TRAILING_BITS
    }

    /// Whether the number has no digit beyond its [`Self::SHORT_DECLETS`], and an exponent in the middle third of the
    /// range, where 0 is. Its five bits are then `01000`.
    #[inline]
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

    #[inline]
    pub(super) fn decode_short(self) -> Decimal<F> {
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

    #[inline]
    pub(super) fn encode_word(x: Decimal<F>) -> Option<Self> {
        let coefficient = x.small_fields().coefficient;
        (coefficient < F::Bits::pow10(3 * Self::WORD_DECLETS) && !x.starts_with(Decimal::<F>::LARGE)).then(|| {
            let declets = write_declets(coefficient.low_u64(), Self::WORD_DECLETS);
            Self(x.to_bits() & Self::short_head() | x.to_bits() >> 3 & Self::continuation() | declets.cast())
        })
    }
}
