//! How vector code rounds: each rounding mode but `ZeroFiveUp` is expressed as a few masks.

use crate::env::Rounding;
use crate::vector::Lanes;

/// A rounding mode.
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
    /// For each sign: an offset less a quotient times a stretch has the rounded quotient for its nearest integer.
    stretches: [L; 2],
    offsets: [L; 2],
    /// The condition that terms which cancel give -0 (IEEE 754-2019, 6.3).
    pub cancels_to_negative: L,
}

impl<L: Lanes> Rounder<L> {
    /// The rounding mode that depends on a last digit of 5 has none.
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
        // A quotient that is stretched or shrunk leaves a tie or an integer on the right side, and passes no other.
        const LONGER: f64 = 1.0 + 2.0 * f64::EPSILON;
        const SHORTER: f64 = 1.0 - 2.0 * f64::EPSILON;
        let [positive, negative] = [positive_limit, negative_limit].map(|limit| match (rounding, limit) {
            (TiesToEven, _) => (1.0, 0.0),
            (TiesToAway, _) => (LONGER, 0.0),
            (TiesToZero, _) => (SHORTER, 0.0),
            (_, NEVER) => (LONGER, -0.5),
            _ => (SHORTER, 0.5),
        });
        Some(Self {
            stretches: [L::float(-positive.0), L::float(-negative.0)],
            offsets: [L::float(positive.1), L::float(negative.1)],
            nearest: L::splat(nearest),
            to_even: L::splat((rounding == TiesToEven).into()),
            to_away: L::splat((rounding == TiesToAway).into()),
            positive_limit: L::splat(positive_limit),
            negative_limit: L::splat(negative_limit),
            cancels_to_negative: L::splat(u64::from(rounding == TowardNegative) << 63),
        })
    }

    /// Rounds a double that is the rounded quotient of two integers below `2^48`, as if it were exact. It is then a tie
    /// or an integer only if the exact one is, and otherwise 2^-49 of itself from any.
    ///
    /// It gives the integer, and bits that are zero if that is the quotient.
    #[inline(always)]
    pub fn round_quotient(&self, quotient: L, negative: L) -> (L, L) {
        // Added to this, anything from -1/2 on leaves its nearest integer in the low bits.
        const SHIFT: f64 = (3_u64 << 51) as f64;
        let (stretch, offset) =
            (negative.select(self.stretches[1], self.stretches[0]), negative.select(self.offsets[1], self.offsets[0]));
        let shifted = offset.float_sub_product(quotient, stretch).float_add(L::float(SHIFT));
        (shifted - L::float(SHIFT), shifted.float_sub(L::float(SHIFT)) ^ quotient)
    }

    /// The quotient, or one more. The doubled remainder and the divisor may both be doubles, whose bits sort alike.
    #[inline(always)]
    pub fn round(&self, quotient: L, twice_remainder: L, divisor: L, negative: L) -> L {
        let limit = divisor & self.nearest | negative.select(self.negative_limit, self.positive_limit);
        quotient - (twice_remainder + (quotient & self.to_even | self.to_away)).greater(limit)
    }
}
