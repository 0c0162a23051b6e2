//! Roots, and the hypotenuse.

use super::Base;
use super::exp::exp2;
use super::log::ln_parts;
use crate::math::answer::Answer;
use crate::math::factored::Factored;
use crate::math::number::{Fixed, Precision, Real};
use crate::math::operand::FAR;
use crate::math::short;
use crate::math::{Estimate, Function, Operand};
use crate::word::{Narrow, Word, square_root};

/// One step of Newton's method toward the cube root of `x`. It squares the error, and adds 3.7 u.
#[inline(always)]
fn nearer_cube_root<P: Precision>(x: Real<P>, root: Real<P>) -> Real<P> {
    let third = Real { mantissa: Fixed::from_fn(|_| u64::MAX / 3 * 2), exponent: -1, negative: false };
    (root.scale(1) + x / (root * root)) * third
}

/// The cube root of a positive number, from 45 good bits. Error: 3.7 u, and 28 more in two limbs, where the step before
/// the last has no bits to spare.
#[inline(always)]
fn cube_root<P: Precision>(x: Real<P>) -> Real<P> {
    let twos = x.exponent - 1;
    let seed = short::cube_root(x.mantissa.0[0], twos.rem_euclid(3) as u32);
    let seed = Real::new(Fixed([seed as u64]), 12 + twos.div_euclid(3));
    let first = nearer_cube_root(x.resize(), seed).resize();
    (0..P::LIMBS.next_power_of_two().ilog2()).fold(first, |root, _| nearer_cube_root(x, root))
}

/// `x^(1/n)`. The preferred exponent is `floor(Q(x) / n)`.
pub struct Root(pub Operand, pub i64);

impl Root {
    fn is_negative(&self) -> bool {
        self.0.negative && self.1 % 2 != 0
    }

    /// The exact result of this size.
    fn exact(&self, size: Operand) -> Answer {
        let Self(x, n) = *self;
        let quantum = i64::from(x.exponent) * n.signum();
        let preferred = if x.is_infinite() { -FAR } else { quantum.div_euclid(n.saturating_abs()) as i32 };
        Answer::Exact(size.with_sign(self.is_negative()), preferred)
    }
}

impl Function for Root {
    #[inline]
    fn screen(&self, _: u32) -> Option<Answer> {
        let Self(x, n) = *self;
        if n == 0 || x.is_below_zero() && n % 2 == 0 {
            Some(Answer::Invalid)
        } else if x.is_zero() {
            Some(if n < 0 { Answer::Pole(self.is_negative()) } else { self.exact(Operand::ZERO) })
        } else if x.is_infinite() {
            Some(if n < 0 { self.exact(Operand::ZERO) } else { Answer::Infinity(self.is_negative()) })
        } else {
            x.is_unit().then(|| self.exact(Operand::ONE))
        }
    }

    /// `2^(log2(x) / n)`. The exponent's whole part is exact, so the rest needs no more than `P`.
    ///
    /// Error: 4 u for `x`, 6.3 for the rest and 4 for [`exp2`]: 15 u. A [`cube_root`] takes a third of the 4.
    fn estimate<P: Precision>(&self) -> Estimate<P> {
        let Self(x, n) = *self;
        if n == 3 {
            return cube_root(x.abs().real::<P>()).with_sign(x.negative).within(if P::LIMBS == 2 { 34 } else { 6 });
        }
        let (twos, rest) = ln_parts(x.real::<P>());
        let fraction = (Real::integer(twos % n) + Base::E.binary_exponent(rest)) / Real::integer(n);
        exp2::<P>(fraction.resize()).scale((twos / n) as i32).with_sign(x.negative).within(15)
    }

    fn boundary(&self) -> Option<Answer> {
        let Self(x, n) = *self;
        Some(self.exact(Factored::of(x).root(n.unsigned_abs())?.power(n.signum())?))
    }
}

/// `1 / sqrt(x)`. The preferred exponent is `-floor(Q(x) / 2)`.
pub struct Rsqrt(pub Operand);

impl Rsqrt {
    fn exact(&self, value: Operand) -> Answer {
        Answer::Exact(value, -(self.0.exponent >> 1))
    }
}

impl Function for Rsqrt {
    #[inline]
    fn screen(&self, _: u32) -> Option<Answer> {
        let Self(x) = *self;
        if x.is_zero() {
            Some(Answer::Pole(x.negative))
        } else if x.negative {
            Some(Answer::Invalid)
        } else {
            x.is_infinite().then(|| self.exact(Operand::ZERO))
        }
    }

    /// Error: half the conversion's 4 u, 2 for the root and 1 for the quotient.
    fn estimate<P: Precision>(&self) -> Estimate<P> {
        (Real::one() / self.0.real::<P>().sqrt()).within(5)
    }

    fn boundary(&self) -> Option<Answer> {
        Some(self.exact(Factored::of(self.0).root(2)?.power(-1)?))
    }
}

/// `sqrt(x² + y²)`. The preferred exponent is the lesser of the operands'.
pub struct Hypot(pub Operand, pub Operand);

impl Hypot {
    fn exact(&self, value: Operand) -> Answer {
        Answer::Exact(value, self.0.exponent.min(self.1.exponent))
    }
}

impl Function for Hypot {
    #[inline]
    fn screen(&self, digits: u32) -> Option<Answer> {
        let Self(x, y) = *self;
        let (long, short) = if x.magnitude < y.magnitude { (y, x) } else { (x, y) };
        if long.is_infinite() {
            Some(Answer::Infinity(false))
        } else if short.is_zero() {
            Some(self.exact(long.abs()))
        } else {
            (long.magnitude - short.magnitude > digits.div_ceil(2) as i32).then(|| Answer::Beyond(long.abs()))
        }
    }

    /// Error: half of the 10 u in the sum of squares, and 2 for the root.
    fn estimate<P: Precision>(&self) -> Estimate<P> {
        let (x, y) = (self.0.real::<P>(), self.1.real());
        (x * x + y * y).sqrt().within(7)
    }

    /// Without their trailing zeros, let one leg end further right than the other. An exact root ends where that leg
    /// does, so a short one leaves no room for a leg of over 36 digits.
    fn boundary(&self) -> Option<Answer> {
        let [x, y] = [self.0, self.1].map(|leg| leg.stripped().finite());
        let exponent = x.exponent.min(y.exponent);
        if self.0.magnitude.max(self.1.magnitude) - exponent >= 36 {
            return None;
        }
        let [x, y] = [x, y].map(|leg| leg.pad((leg.exponent - exponent) as u32).coefficient);
        let (root, remainder) = square_root::<u128>(x.mul_wide(x).wrapping_add(y.mul_wide(y)));
        (remainder == 0).then(|| self.exact(Operand::new(root, exponent)))
    }
}
