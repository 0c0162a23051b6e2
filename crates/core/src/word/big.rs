//! A long unsigned integer on the stack, for the rare conversions that must be carried out exactly.

use super::machine::two_by_one;

/// Enough for 10^6145, past the largest decimal128, and for any binary number's exact expansion.
const CAPACITY: usize = 328;

/// An unsigned integer below `2^Big::MAX_BITS`.
pub struct Big {
    /// Least significant first, and zero from `length` on.
    limbs: [u64; CAPACITY],
    length: usize,
}

impl Big {
    pub const MAX_BITS: usize = 64 * CAPACITY;

    /// The number with these limbs, least significant first. Those past the capacity must be zero.
    pub fn from_limbs(source: impl Iterator<Item = u64>) -> Self {
        let mut big = Self { limbs: [0; CAPACITY], length: CAPACITY };
        big.limbs.iter_mut().zip(source).for_each(|(limb, value)| *limb = value);
        big.trim();
        big
    }

    pub fn new(n: u128) -> Self {
        Self::from_limbs([n as u64, (n >> 64) as u64].into_iter())
    }

    pub fn limbs(&self) -> &[u64] {
        &self.limbs[..self.length]
    }

    pub fn bit_length(&self) -> usize {
        self.limbs().last().map_or(0, |top| 64 * self.length - top.leading_zeros() as usize)
    }

    pub fn low_u128(&self) -> u128 {
        u128::from(self.limbs[1]) << 64 | u128::from(self.limbs[0])
    }

    /// Multiplies by `base^power`. The product must fit.
    pub fn mul_power(&mut self, base: u64, power: u32) {
        for factor in factors(base, power) {
            let mut carry = 0;
            for limb in &mut self.limbs[..self.length] {
                (*limb, carry) = limb.carrying_mul(factor, carry);
            }
            if carry != 0 {
                self.limbs[self.length] = carry;
                self.length += 1;
            }
        }
    }

    /// Divides by `base^power`, and tells whether that left a remainder.
    pub fn div_power(&mut self, base: u64, power: u32) -> bool {
        let mut inexact = false;
        for factor in factors(base, power) {
            let mut remainder = 0;
            for limb in self.limbs[..self.length].iter_mut().rev() {
                (*limb, remainder) = two_by_one(remainder, *limb, factor);
            }
            inexact |= remainder != 0;
            self.trim();
        }
        inexact
    }

    fn trim(&mut self) {
        self.length = self.limbs().iter().rposition(|&limb| limb != 0).map_or(0, |top| top + 1);
    }
}

/// Splits `base^power` into factors that each fit a limb.
fn factors(base: u64, power: u32) -> impl Iterator<Item = u64> {
    let step = u64::MAX.ilog(base);
    core::iter::repeat_n(base.pow(step), (power / step) as usize).chain([base.pow(power % step)])
}
