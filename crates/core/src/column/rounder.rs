//! Rounding in lanes: seven of the eight directions, as a few masks.

use crate::env::Rounding;
use crate::vector::Lanes;

/// A rounding direction.
#[derive(Clone, Copy)]
pub struct Rounder<L> {
    /// A mask for rounding to nearest.
    nearest: L,
    /// 1 if a tie goes to even, and 1 if it goes away from zero.
    to_even: L,
    to_away: L,
    /// For a directed rounding of each sign, what a remainder must exceed to round up: 0, or more than any is.
    positive_limit: L,
    negative_limit: L,
    /// The condition that terms which cancel give -0 (IEEE 754-2019, 6.3).
    pub cancels_to_negative: L,
}

impl<L: Lanes> Rounder<L> {
    /// The direction that depends on a last digit of 5 has none.
    #[inline(always)]
    pub fn new(rounding: Rounding) -> Option<Self> {
        use Rounding::*;
        const NEVER: u64 = i64::MAX as u64;
        let (nearest, positive_limit, negative_limit) = match rounding {
            TiesToEven | TiesToAway | TiesToZero => (u64::MAX, 0, 0),
            TowardZero => (0, NEVER, NEVER),
            TowardPositive => (0, 0, NEVER),
            TowardNegative => (0, NEVER, 0),
            AwayFromZero => (0, 0, 0),
            ZeroFiveUp => return None,
        };
        Some(Self {
            nearest: L::splat(nearest),
            to_even: L::splat((rounding == TiesToEven).into()),
            to_away: L::splat((rounding == TiesToAway).into()),
            positive_limit: L::splat(positive_limit),
            negative_limit: L::splat(negative_limit),
            cancels_to_negative: L::splat(u64::from(rounding == TowardNegative) << 63),
        })
    }

    /// The quotient, or one more. The doubled remainder and the divisor may both be doubles, whose bits sort alike.
    #[inline(always)]
    pub fn round(&self, quotient: L, twice_remainder: L, divisor: L, negative: L) -> L {
        let limit = divisor & self.nearest | negative.select(self.negative_limit, self.positive_limit);
        quotient - (twice_remainder + (quotient & self.to_even | self.to_away)).greater(limit)
    }
}
