//! Functions as tables of polynomials.

use super::units::POINT;
use crate::word::Word;

/// A function in `N` pieces. Each is a polynomial of degree 5 in the distance from its middle, which runs to ±1/2.
pub struct Curve<const N: usize>(pub [[i64; 6]; N]);

impl<const N: usize> Curve<N> {
    /// The value at `fraction / 2^64`, where the pieces divide the unit interval.
    #[inline(always)]
    pub fn at(&self, fraction: u64) -> i64 {
        polynomial(&self.0[(fraction >> (64 - N.ilog2())) as usize], fraction << N.ilog2())
    }

    /// The value at `y`, where 32 pieces divide each binade from 1 on.
    #[inline(always)]
    pub fn in_binades(&self, y: i64) -> Option<i64> {
        let (place, fraction) = binade(y as u64);
        let piece = self.0.get(32 * place.wrapping_sub(POINT) as usize + (fraction >> 59) as usize)?;
        Some(polynomial(piece, fraction << 5))
    }
}

/// One piece at `position / 2^64` of its width.
#[inline(always)]
pub fn polynomial(piece: &[i64; 6], position: u64) -> i64 {
    let distance = i128::from((position ^ 1 << 63) as i64);
    piece[..5].iter().rfold(piece[5], |sum, coefficient| coefficient + ((i128::from(sum) * distance) >> 64) as i64)
}

/// The place of the highest set bit, and the bits after it as a fraction.
#[inline(always)]
pub fn binade(n: u64) -> (u32, u64) {
    let place = n.top_bit_index();
    (place, n << (63 - place) << 1)
}
