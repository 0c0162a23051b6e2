//! The types of the generated constants. One copy of each serves every precision.

use super::{Bits384, Bits512, Fixed, Limbs, Real};

/// `K` fractions, stored limb by limb: a short precision reads only the first planes, which keeps it in few cache
/// lines.
pub struct Fractions<const K: usize>([[u64; K]; Bits512::LIMBS]);

impl<const K: usize> Fractions<K> {
    pub(super) const fn new(entries: [Bits512; K]) -> Self {
        let mut planes = [[0; K]; Bits512::LIMBS];
        let mut cell = 0;
        while cell < K * Bits512::LIMBS {
            planes[cell / K][cell % K] = entries[cell % K][cell / K];
            cell += 1;
        }
        Self(planes)
    }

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
    exponents: [i32; K],
    mantissas: Fractions<K>,
}

impl<const K: usize> Reals<K> {
    /// Each entry is a mantissa and its exponent.
    pub(super) const fn new(entries: [(Bits512, i32); K]) -> Self {
        let (mut mantissas, mut exponents) = ([Bits512::ZERO; K], [0; K]);
        let mut index = 0;
        while index < K {
            (mantissas[index], exponents[index]) = entries[index];
            index += 1;
        }
        Self { exponents, mantissas: Fractions::new(mantissas) }
    }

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
/// Either sum is within `(1.04 + 5.1z + 4z³) ε` for `z` up to 1/2: 1/32 for the terms left out, 1 for the last product,
/// 5.1 in what that multiplies by `z`, and the rest for the loose products of the inner steps.
/// That is 0.6 u for `z` up to 1/128. [`Bits384`] has bits to spare, and gives up 9 of them for speed.
pub struct Series<const K: usize> {
    /// How many terms each count of limbs needs.
    pub(super) terms: [usize; Bits512::LIMBS],
    pub(super) coefficients: Fractions<K>,
}

impl<const K: usize> Series<K> {
    /// `c₁z + c₂z² + c₃z³ + …`
    #[inline(always)]
    pub fn sum<P: Limbs>(&self, z: Fixed<P>) -> Fixed<P> {
        if const { P::LIMBS == Bits384::LIMBS } {
            return self.tapered::<false>(z.resize()).resize();
        }
        let (odd, even) = self.halves(z);
        (odd + even) * z
    }

    /// `c₁z - c₂z² + c₃z³ - …`
    #[inline(always)]
    pub fn alternating_sum<P: Limbs>(&self, z: Fixed<P>) -> Fixed<P> {
        if const { P::LIMBS == Bits384::LIMBS } {
            return self.tapered::<true>(z.resize()).resize();
        }
        let (odd, even) = self.halves(z);
        (odd - even) * z
    }

    /// Either sum by Horner's rule, in which a step leaves out the limbs that the later ones would shift away.
    ///
    /// Error: 13ε for each step, and no series for a small `z` has over 34: 2^8 u.
    #[inline(never)]
    fn tapered<const ALTERNATES: bool>(&self, z: Fixed<Bits384>) -> Fixed<Bits384> {
        let mut left = self.terms[Bits384::LIMBS - 1];
        let sum = self.steps::<[u64; 2], ALTERNATES>(Fixed::ZERO, z, &mut left);
        let sum = self.steps::<[u64; 3], ALTERNATES>(sum.resize(), z, &mut left);
        let sum = self.steps::<[u64; 4], ALTERNATES>(sum.resize(), z, &mut left);
        let sum = self.steps::<[u64; 5], ALTERNATES>(sum.resize(), z, &mut left);
        self.steps::<Bits384, ALTERNATES>(sum.resize(), z, &mut left).upper_product(z)
    }

    /// Takes in the last of the terms that are `left`, for as long as `P` is wide enough for them.
    #[inline(always)]
    fn steps<P: Limbs, const ALTERNATES: bool>(
        &self,
        mut sum: Fixed<P>,
        z: Fixed<Bits384>,
        left: &mut usize,
    ) -> Fixed<P> {
        let zeros = z.0[0].leading_zeros() as usize;
        while *left > 0 && *left * zeros >= (Bits384::BITS - P::BITS) as usize {
            *left -= 1;
            let (coefficient, product) = (self.coefficients.at(*left), sum.upper_product(z.resize()));
            sum = if ALTERNATES { coefficient - product } else { coefficient + product };
        }
        sum
    }

    /// `c₁ + c₃z² + …` and `c₂z + c₄z³ + …`: two chains of Horner's rule, which the processor runs side by side.
    #[inline(always)]
    fn halves<P: Limbs>(&self, z: Fixed<P>) -> (Fixed<P>, Fixed<P>) {
        let (square, last) = (z * z, self.terms[P::LIMBS - 1] - 1);
        let (mut this, mut next) = (self.coefficients.at(last - 1), self.coefficients.at(last));
        for k in (0..last - 1).rev() {
            let product = if k < 2 { next * square } else { next.mul_loosely(square) };
            (this, next) = (self.coefficients.at(k) + product, this);
        }
        (this, next * z)
    }
}
