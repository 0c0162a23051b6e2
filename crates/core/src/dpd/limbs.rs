//! Converts a DPD coefficient to and from limbs, which are words that hold up to 18 digits, or six declets.

use core::hint::{cold_path, select_unpredictable};

use super::Dpd;
use super::declets::{fraction_of, lift, lift_triples, read_declets, to_declets, write_declets};
use crate::bid::Finite;
use crate::format::Format;
use crate::word::{Narrow, Word};

/// One more than the greatest limb.
pub const BASE: u64 = 10_u64.pow(18);

/// The first 16 digits of a coefficient, or a decimal32's 7, and the 18 more that a decimal128 has.
#[derive(Clone, Copy)]
pub(super) struct Limbs {
    pub high: u64,
    pub low: u64,
}

impl<F: Format> Dpd<F> {
    pub(super) const HAS_LOW_LIMB: bool = Self::DECLETS > 6;
    const LOW_DECLETS: u32 = if Self::HAS_LOW_LIMB { 6 } else { 0 };
    const HIGH_DECLETS: u32 = Self::DECLETS - Self::LOW_DECLETS;

    /// The coefficient, or a NaN's payload.
    #[inline]
    pub(super) fn limbs(self) -> Limbs {
        self.cut_at(Self::LOW_DECLETS)
    }

    /// A thousand times the coefficient. The high limb has up to 19 digits.
    #[inline]
    pub(super) fn limbs_of_thousandfold(self) -> Limbs {
        let Limbs { high, low } = self.cut_at(Self::LOW_DECLETS.saturating_sub(1));
        if Self::HAS_LOW_LIMB { Limbs { high, low: 1000 * low } } else { Limbs { high: 1000 * high, low } }
    }

    #[inline]
    fn cut_at(self, low_declets: u32) -> Limbs {
        let (above, count) = ((self.0 >> (10 * low_declets)).low_u64(), Self::DECLETS - low_declets);
        let high = self.first_digit() * u64::pow10(3 * count) + read_declets(above, count);
        Limbs { high, low: read_declets(self.0.low_u64(), low_declets) }
    }

    /// The number with these parts, which must be in range.
    #[inline(always)]
    pub(super) fn from_limbs(negative: bool, Limbs { high, low }: Limbs, exponent: i32) -> Self {
        let (first_digit, fraction) = lift(fraction_of(high, 3 * Self::HIGH_DECLETS + 1), 10);
        let mut declets = to_declets(lift_triples(fraction, Self::HIGH_DECLETS)).cast::<F::Bits>();
        if Self::HAS_LOW_LIMB {
            declets = declets << (10 * Self::LOW_DECLETS) | write_declets(low, 6).cast();
        }
        Self::join(Finite { negative, coefficient: declets, exponent }, first_digit)
    }
}

/// Quotient and remainder by [`BASE`]. The quotient must fit (Möller and Granlund, 2011, algorithm 4).
#[inline(always)]
pub fn div_base(n: u128) -> (u64, u64) {
    const SHIFT: u32 = BASE.leading_zeros();
    const DIVISOR: u64 = BASE << SHIFT;
    const RECIPROCAL: u64 = (u128::MAX / DIVISOR as u128) as u64;
    let n = n << SHIFT;
    let estimate = ((n >> 64) as u64).mul_wide(RECIPROCAL).wrapping_add(n);
    let quotient = ((estimate >> 64) as u64).wrapping_add(1);
    let remainder = (n as u64).wrapping_sub(quotient.wrapping_mul(DIVISOR));
    let over = remainder > estimate as u64;
    let (quotient, remainder) =
        (quotient.wrapping_sub(over.into()), select_unpredictable(over, remainder.wrapping_add(DIVISOR), remainder));
    if remainder >= DIVISOR {
        cold_path();
        return (quotient + 1, (remainder - DIVISOR) >> SHIFT);
    }
    (quotient, remainder >> SHIFT)
}
