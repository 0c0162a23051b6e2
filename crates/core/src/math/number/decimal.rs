//! Converts a decimal argument to binary, by multiplying a [`Real`] by a power of ten.

use core::hint::cold_path;

use super::precision::inline_up_to;
use super::tables::{FAR_POWERS, NEAR_POWERS};
use super::{Fixed, Limbs, Real};

impl<P: Limbs> Real<P> {
    /// `coefficient × 10^exponent`, within 4 u, or 2 u for an exponent from -64 to 63. The coefficient must fit.
    #[inline(always)]
    pub fn decimal(coefficient: u128, exponent: i32) -> Self {
        debug_assert!(P::LIMBS > 1 || coefficient >> 64 == 0);
        let (high, low) = ((coefficient >> 64) as u64, coefficient as u64);
        inline_up_to!(2, P, {
            let whole: Self = match P::LIMBS == 1 || high == 0 {
                true => Real::new(Fixed([low]), 64).resize(),
                false => Real::new(Fixed([high, low]), 128).resize(),
            };
            whole.scale_by_ten(exponent)
        })
    }

    /// `self × 10^power`, for a power up to 6,335 in size. Within 4 u, or 2 u for a power from -64 to 63.
    #[inline(always)]
    pub fn scale_by_ten(self, power: i32) -> Self {
        let (far, near) = ((power + 64) >> 7, (power + 64) & 127);
        let product = self * NEAR_POWERS.at(near as usize);
        if far == 0 {
            return product;
        }
        cold_path();
        product * FAR_POWERS.at((far + 49) as usize)
    }
}
