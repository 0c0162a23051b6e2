//! Fractions in fixed point. Every loop has a constant length, so the short ones live in registers.

use core::hint::select_unpredictable;
use core::ops::{Add, Mul, Neg, Shl, Shr, Sub};

use super::Limbs;
use super::precision::inline_up_to;
use crate::word::Narrow;

/// A number from 0 up to 1. The operators work modulo 1 and truncate, which loses under ε.
#[derive(Clone, Copy, Debug)]
pub struct Fixed<P>(pub P);

impl<P: Limbs> Fixed<P> {
    /// 0.
    pub const ZERO: Self = Self(P::ZERO);

    /// The fraction whose limb at each index is `limb(index)`.
    #[inline]
    pub fn from_fn(limb: impl Fn(usize) -> u64) -> Self {
        let mut limbs = P::ZERO;
        for index in 0..P::LIMBS {
            limbs[index] = limb(index);
        }
        Self(limbs)
    }

    /// `top / 2^64`.
    #[inline]
    pub fn from_top(top: u64) -> Self {
        Fixed([top]).resize()
    }

    /// `count × ε`.
    #[inline]
    pub fn epsilons(count: u64) -> Self {
        Self::from_fn(|index| if index == P::LIMBS - 1 { count } else { 0 })
    }

    /// The same number, extended or truncated.
    #[inline]
    pub fn resize<Q: Limbs>(self) -> Fixed<Q> {
        Fixed::from_fn(|index| self.limb(index))
    }

    /// The limb at any index: zero beyond either end.
    #[inline]
    pub fn limb(self, index: usize) -> u64 {
        if index < P::LIMBS { self.0[index] } else { 0 }
    }

    /// The limb at `index` and the one after it.
    #[inline]
    pub fn pair(self, index: usize) -> u128 {
        u128::from(self.limb(index)) << 64 | u128::from(self.limb(index.wrapping_add(1)))
    }

    /// Whether the number is 1/2 or more.
    #[inline]
    pub fn top_bit(self) -> bool {
        self.0[0] >> 63 != 0
    }

    /// Whether the number is 0.
    #[inline]
    pub fn is_zero(self) -> bool {
        (0..P::LIMBS).fold(0, |bits, index| bits | self.0[index]) == 0
    }

    /// Whether the number is less than `other`.
    #[inline]
    pub fn is_below(self, other: Self) -> bool {
        self.overflowing_sub(other).1
    }

    /// `if condition { a } else { b }`, without a branch.
    #[inline]
    pub fn select(condition: bool, a: Self, b: Self) -> Self {
        Self::from_fn(|index| select_unpredictable(condition, a.0[index], b.0[index]))
    }

    /// The distance to the nearer of 0 and 1.
    #[inline]
    pub fn fold(self) -> Self {
        Self::select(self.top_bit(), -self, self)
    }

    /// The sum, and whether it reached 1.
    #[inline]
    pub fn overflowing_add(mut self, other: Self) -> (Self, bool) {
        let mut carry = false;
        for index in (0..P::LIMBS).rev() {
            (self.0[index], carry) = self.0[index].carrying_add(other.0[index], carry);
        }
        (self, carry)
    }

    /// The difference, and whether it fell below 0.
    #[inline]
    pub fn overflowing_sub(mut self, other: Self) -> (Self, bool) {
        let mut borrow = false;
        for index in (0..P::LIMBS).rev() {
            (self.0[index], borrow) = self.0[index].borrowing_sub(other.0[index], borrow);
        }
        (self, borrow)
    }

    /// The difference, or 0 if that is negative.
    #[inline]
    pub fn saturating_sub(self, other: Self) -> Self {
        let (difference, negative) = self.overflowing_sub(other);
        Self::select(negative, Self::ZERO, difference)
    }

    /// `self × factor + addend`, exactly: the whole part and the fraction.
    #[inline]
    pub fn mul_limb_add(mut self, factor: u64, addend: Self) -> (u64, Self) {
        let mut carry = 0;
        for index in (0..P::LIMBS).rev() {
            (self.0[index], carry) = self.0[index].carrying_mul_add(factor, addend.0[index], carry);
        }
        (carry, self)
    }

    /// The truncated product, and the limb that follows it.
    #[inline(always)]
    pub fn mul_guarded(self, other: Self) -> (Self, u64) {
        inline_up_to!(3, P, self.long_product(other))
    }

    /// The product, short by under 3ε: two limbs leave out their least partial product, and the carries from it.
    #[inline(always)]
    pub fn mul_loosely(self, other: Self) -> Self {
        if P::LIMBS != 2 {
            return self * other;
        }
        let partial = |a: usize, b: usize| self.0[a].mul_wide(other.0[b]);
        let product = partial(0, 0) + (partial(0, 1) >> 64) + (partial(1, 0) >> 64);
        Fixed([(product >> 64) as u64, product as u64]).resize()
    }

    /// The product without the partial products below its last limb. It is short by under 2ε for each limb.
    #[inline(always)]
    pub fn upper_product(self, other: Self) -> Self {
        let mut product = P::ZERO;
        for row in (0..P::LIMBS).rev() {
            let last = P::LIMBS - 1 - row;
            let mut carry = (self.0[row].mul_wide(other.0[last]) >> 64) as u64;
            for column in (0..last).rev() {
                let place = row + column + 1;
                (product[place], carry) = self.0[row].carrying_mul_add(other.0[column], product[place], carry);
            }
            product[row] = carry;
        }
        Self(product)
    }

    #[inline(always)]
    fn long_product(self, other: Self) -> (Self, u64) {
        let (mut product, mut guard) = (Self::ZERO, 0);
        for index in (0..P::LIMBS).rev() {
            let (whole, fraction) = self.mul_limb_add(other.0[index], product);
            product = Self::from_fn(|index| if index == 0 { whole } else { fraction.0[index - 1] });
            guard = fraction.0[P::LIMBS - 1];
        }
        (product, guard)
    }

    /// The truncated quotient by a greater number that is at least 1/2 (Knuth, TAOCP 4.3.1 D).
    #[inline(always)]
    pub fn divide(self, divisor: Self) -> Self {
        let (mut quotient, mut rest) = (Self::ZERO, self);
        for index in 0..P::LIMBS {
            // The guess is at most 2 too large, so the remainder's whole part is 0, -1 or -2.
            let guess = match rest.0[0] < divisor.0[0] {
                true => u64::div_wide(rest.pair(0), divisor.0[0]).0,
                false => u64::MAX,
            };
            if P::LIMBS == 1 {
                return Self::from_top(guess);
            }
            let (whole, fraction) = divisor.mul_limb_add(guess, Self::ZERO);
            let (remainder, borrow) = rest.drop_limb().overflowing_sub(fraction);
            let mut deficit = whole.wrapping_add(borrow.into()).wrapping_sub(rest.0[0]);
            (quotient.0[index], rest) = (guess, remainder);
            for _ in 0..2 {
                let carry;
                (rest, carry) = rest.overflowing_add(Self::select(deficit != 0, divisor, Self::ZERO));
                quotient.0[index] -= u64::from(deficit != 0);
                deficit -= u64::from(carry);
            }
        }
        quotient
    }

    /// Moves the whole limbs in `count` bits, by powers of two so that no index varies. `source` maps an index and a
    /// distance to the index that fills it.
    #[inline]
    fn move_limbs(mut self, count: u32, source: impl Fn(usize, usize) -> usize) -> Self {
        for bit in 0..P::LIMBS.next_power_of_two().ilog2() {
            let moved = Self::from_fn(|index| self.limb(source(index, 1 << bit)));
            self = Self::select(count & 64 << bit != 0, moved, self);
        }
        Self::select(count < P::BITS, self, Self::ZERO)
    }

    /// The number times `2^64`.
    #[inline]
    pub fn drop_limb(self) -> Self {
        Self::from_fn(|index| self.limb(index + 1))
    }

    /// The number times `2^count`, for a `count` below 64.
    #[inline]
    pub fn shift_up(self, count: u32) -> Self {
        Self::from_fn(|index| self.0[index] << (count % 64) | self.limb(index + 1) >> 1 >> (!count % 64))
    }

    /// The number over `2^count`, for a `count` below 64.
    #[inline]
    pub fn shift_down(self, count: u32) -> Self {
        Self::from_fn(|index| self.0[index] >> (count % 64) | self.limb(index.wrapping_sub(1)) << 1 << (!count % 64))
    }
}

impl<P: Limbs> Add for Fixed<P> {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        self.overflowing_add(other).0
    }
}

impl<P: Limbs> Sub for Fixed<P> {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        self.overflowing_sub(other).0
    }
}

impl<P: Limbs> Neg for Fixed<P> {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self::ZERO - self
    }
}

impl<P: Limbs> Mul for Fixed<P> {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        self.mul_guarded(other).0
    }
}

/// By any count.
impl<P: Limbs> Shl<u32> for Fixed<P> {
    type Output = Self;

    #[inline]
    fn shl(self, count: u32) -> Self {
        inline_up_to!(3, P, self.move_limbs(count, usize::wrapping_add).shift_up(count))
    }
}

/// By any count.
impl<P: Limbs> Shr<u32> for Fixed<P> {
    type Output = Self;

    #[inline]
    fn shr(self, count: u32) -> Self {
        inline_up_to!(3, P, self.move_limbs(count, usize::wrapping_sub).shift_down(count))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Every fraction of three limbs at their extremes, where carries run far and a quotient's guess is worst.
    fn extremes() -> impl Iterator<Item = Fixed<[u64; 3]>> {
        const LIMBS: [u64; 7] = [0, 1, (1 << 63) - 1, 1 << 63, (1 << 63) + 1, u64::MAX - 1, u64::MAX];
        (0..343).map(|choice| Fixed::from_fn(|index| LIMBS[choice / 7_usize.pow(index as u32) % 7]))
    }

    #[test]
    fn a_quotient_leaves_less_than_the_divisor() {
        for divisor in extremes().filter(|divisor| divisor.top_bit()) {
            for dividend in extremes().filter(|dividend| dividend.is_below(divisor)) {
                let wide = Fixed::resize::<[u64; 6]>;
                let (remainder, over) = wide(dividend).overflowing_sub(wide(dividend.divide(divisor)) * wide(divisor));
                assert!(!over && remainder.is_below(wide(divisor) >> 192), "{dividend:x?} / {divisor:x?}");
            }
        }
    }

    #[test]
    fn a_shift_is_repeated_doubling_or_halving() {
        for fraction in extremes() {
            let (mut up, mut down) = (fraction, fraction);
            for count in 0..300 {
                assert_eq!(((fraction << count).0, (fraction >> count).0), (up.0, down.0));
                (up, down) = (up + up, down * Fixed::from_top(1 << 63));
            }
        }
    }
}
