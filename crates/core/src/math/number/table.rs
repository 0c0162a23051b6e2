//! The shapes of the generated constants. One copy serves every precision.

use super::{Bits512, Fixed, Limbs, Real};

/// `K` fractions, stored limb by limb: a short precision reads only the first planes, which keeps it in few cache
/// lines.
pub struct Fractions<const K: usize>(pub(super) [[u64; K]; Bits512::LIMBS]);

impl<const K: usize> Fractions<K> {
    /// The number of entries.
    pub const fn count(&self) -> usize {
        K
    }

    /// An entry, within ε.
    #[inline]
    pub fn at<P: Limbs>(&self, index: usize) -> Fixed<P> {
        Fixed::from_fn(|limb| self.0[limb][index])
    }
}

/// `K` numbers, none negative.
pub struct Reals<const K: usize> {
    pub(super) exponents: [i32; K],
    pub(super) mantissas: Fractions<K>,
}

impl<const K: usize> Reals<K> {
    /// An entry, within 1 u.
    #[inline]
    pub fn at<P: Limbs>(&self, index: usize) -> Real<P> {
        Real { mantissa: self.mantissas.at(index), exponent: self.exponents[index], negative: false }
    }
}

impl Reals<1> {
    /// The constant, within 1 u.
    #[inline(always)]
    pub fn get<P: Limbs>(&self) -> Real<P> {
        self.at(0)
    }
}

/// A power series `c₁z + c₂z² + …` with positive, falling coefficients.
///
/// Either sum is within `(1.04 + 2z / (1 - z)) ε`: 1/32 for the terms left out, 1 for the last product, and 2 for each
/// earlier step, which the later ones damp. That is 0.6 u for `z` up to 1/128.
pub struct Series<const K: usize> {
    /// How many terms each count of limbs needs.
    pub(super) terms: [usize; Bits512::LIMBS],
    pub(super) coefficients: Fractions<K>,
}

impl<const K: usize> Series<K> {
    /// `c₁z + c₂z² + c₃z³ + …`
    #[inline(always)]
    pub fn sum<P: Limbs>(&self, z: Fixed<P>) -> Fixed<P> {
        self.horner(z, |coefficient, rest| coefficient + rest)
    }

    /// `c₁z - c₂z² + c₃z³ - …`
    #[inline(always)]
    pub fn alternating_sum<P: Limbs>(&self, z: Fixed<P>) -> Fixed<P> {
        self.horner(z, |coefficient, rest| coefficient - rest)
    }

    #[inline(always)]
    fn horner<P: Limbs>(&self, z: Fixed<P>, join: impl Fn(Fixed<P>, Fixed<P>) -> Fixed<P>) -> Fixed<P> {
        (0..self.terms[P::LIMBS - 1]).rev().fold(Fixed::ZERO, |rest, k| join(self.coefficients.at(k), rest) * z)
    }
}
