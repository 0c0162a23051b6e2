//! Takes decimal64 numbers apart and puts them together, with one number in each lane of a vector.
//!
//! A kernel does not branch on a lane that it cannot do. It computes nonsense there, and marks the lane as *odd*, for
//! the scalar code to do again.

use super::Lanes;
use crate::format::{D64, Format};

pub const SIGN: u64 = 1 << 63;
/// The exponent field of the small form.
pub const EXPONENT: u64 = 0x3ff << 53;
pub const BIAS: u64 = -D64::MIN_EXPONENT as u64;
pub const GREATEST_EXPONENT: u64 = (D64::MAX_EXPONENT - D64::MIN_EXPONENT) as u64;
/// The greatest coefficient of the small form, the least of full length, and the greatest of all.
pub const GREATEST_SMALL: u64 = (1 << 53) - 1;
pub const LEAST_FULL: u64 = 10_u64.pow(15);
pub const GREATEST: u64 = 10_u64.pow(16) - 1;

/// Some numbers, taken apart.
#[derive(Clone, Copy)]
pub struct Fields<L> {
    /// A condition.
    pub negative: L,
    pub coefficient: L,
    /// With its bias.
    pub exponent: L,
    /// The condition that the other fields have no meaning.
    pub odd: L,
}

impl<L: Lanes> Fields<L> {
    /// Numbers in the small form. All others are odd.
    #[inline(always)]
    pub fn small(bits: L) -> Self {
        let exponent = bits << 1 >> 54;
        Self {
            negative: bits,
            coefficient: bits & L::splat(GREATEST_SMALL),
            exponent,
            odd: exponent.exceeds(GREATEST_EXPONENT),
        }
    }

    /// Any that are finite and canonical.
    #[inline(always)]
    pub fn ordinary(bits: L) -> Self {
        let small = Self::small(bits);
        let exponent = small.odd.select(bits << 3 >> 54, small.exponent);
        let coefficient = small.odd.select(bits & L::splat(GREATEST_SMALL >> 2) | L::splat(1 << 53), small.coefficient);
        Self {
            negative: bits,
            coefficient,
            exponent,
            odd: exponent.exceeds(GREATEST_EXPONENT) | coefficient.exceeds(GREATEST),
        }
    }

    /// The coefficient must fit the small form.
    #[inline(always)]
    pub fn pack_small(self) -> L {
        self.negative & L::splat(SIGN) | self.exponent << 53 | self.coefficient
    }

    #[inline(always)]
    pub fn pack(self) -> L {
        // Added to the coefficient, this sets the large form's two bits and takes off the leading 100.
        let large = (self.exponent << 51) + L::splat((0b11 << 61) - (1 << 53));
        (self.negative & L::splat(SIGN) | self.coefficient)
            + (self.coefficient << 10).select(large, self.exponent << 53)
    }

    /// The two with the greater exponent first, and the condition that they changed places.
    #[inline(always)]
    pub fn by_exponent(self, other: Self) -> (Self, Self, L) {
        let swapped = self.exponent - other.exponent;
        (Self::select(swapped, other, self), Self::select(swapped, self, other), swapped)
    }

    /// A lane that is odd in either is odd in the result.
    #[inline(always)]
    fn select(condition: L, yes: Self, no: Self) -> Self {
        Self {
            negative: condition.select(yes.negative, no.negative),
            coefficient: condition.select(yes.coefficient, no.coefficient),
            exponent: condition.select(yes.exponent, no.exponent),
            odd: yes.odd | no.odd,
        }
    }

    /// The greater of two coefficients, and the lesser.
    #[inline(always)]
    pub fn by_coefficient(self, other: Self) -> (L, L) {
        let swapped = self.coefficient - other.coefficient;
        (swapped.select(other.coefficient, self.coefficient), swapped.select(self.coefficient, other.coefficient))
    }
}
