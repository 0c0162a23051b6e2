//! Exponentials. Each becomes a power of two, with its exponent worked out in the next precision.

use crate::math::answer::Answer;
use crate::math::factored::Factored;
use crate::math::number::tables::{EXP2_M1_SERIES, EXP2_NODES, EXP2_SERIES, LN_2, LOG2_OF_BASE};
use crate::math::number::{Fixed, Precision, Real};
use crate::math::{Estimate, Function, Operand};

/// The base of an exponential or a logarithm.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub enum Base {
    /// e.
    E,
    /// 2.
    Two,
    /// 10.
    Ten,
}

impl Base {
    /// The `t` for which `2^t = base^x`, within 2 u.
    #[inline(always)]
    pub(in crate::math) fn binary_exponent<P: Precision>(self, x: Real<P>) -> Real<P> {
        if self == Self::Two { x } else { x * LOG2_OF_BASE.at(self as usize) }
    }

    /// The base as a decimal, which e is not.
    #[inline(always)]
    fn operand(self) -> Option<Operand> {
        match self {
            Self::E => None,
            Self::Two => Some(Operand::integer(2)),
            Self::Ten => Some(Operand::integer(10)),
        }
    }

    /// `base^x` if that is a short decimal. For any `x` but an integer it is irrational.
    fn exact_power(self, x: Operand) -> Option<Operand> {
        let base = Factored::of(self.operand()?);
        let (n, 1) = Factored::of(x).ratio()? else { return None };
        base.power(if x.negative { -n } else { n })
    }
}

/// `2^t`, for a `t` that is off by at most `2ε` of `P`. An exponent out of every format's range is cut short.
///
/// With `t = n + k/128 + z`, the result is `2^n × 2^(k/128) × 2^z`.
/// Error: 1.1 u for `t` and its truncation, 1 for the node, 0.6 for the series and 1 for the product: 4 u.
#[inline(never)]
pub(in crate::math) fn exp2<P: Precision>(t: Real<P::Next>) -> Real<P> {
    if t.exponent > 15 {
        return Real::one().scale(if t.negative { -1 << 15 } else { 1 << 15 });
    }
    let size = t.scale(-16).fixed();
    let signed = Fixed::select(t.negative, -size, size);
    let steps = signed.0[0] as i64 >> 41;
    let z = signed.shift_up(23).resize().shift_down(7);
    EXP2_NODES.at(steps as usize % 128).grow(EXP2_SERIES.sum(z)).scale((steps >> 7) as i32)
}

/// `2^t - 1`, for a `t` within `2^32` u of its own precision.
///
/// Error: below 1/2, 3.1 u for `t ln 2`, 2.8 for the series and 1.2 for the product. From there on the subtraction
/// amplifies [`exp2`]'s 4 u by 3.42 at most: 14 u.
#[inline(never)]
pub(super) fn exp2_m1<P: Precision>(t: Real<P::Next>) -> Real<P> {
    if t.exponent >= 0 {
        return exp2::<P>(t) - Real::one();
    }
    let t = t.resize::<P>();
    match t.negative {
        true => (t * LN_2.get()).shrink(EXP2_M1_SERIES.alternating_sum(t.fixed())),
        false => (t * LN_2.get()).grow(EXP2_M1_SERIES.sum(t.fixed())),
    }
}

/// `base^x`.
pub struct Exp(pub Operand, pub Base);

impl Function for Exp {
    #[inline]
    fn screen(&self, digits: u32) -> Option<Answer> {
        let Self(x, base) = *self;
        if x.is_infinite() {
            return Some(if x.negative { Answer::zero(false) } else { Answer::Infinity(false) });
        }
        if x.vanishes(digits + 1) {
            return Some(Answer::approach(x, Operand::ONE, !x.negative));
        }
        base.operand()?.short_power(x.count()?).map(Answer::exact)
    }

    /// Error: that of [`exp2`].
    fn estimate<P: Precision>(&self) -> Estimate<P> {
        let Self(x, base) = *self;
        exp2::<P>(base.binary_exponent(x.real())).within(4)
    }

    fn boundary(&self) -> Option<Answer> {
        let Self(x, base) = *self;
        base.exact_power(x).map(Answer::exact)
    }
}

/// `base^x - 1`.
pub struct ExpM1(pub Operand, pub Base);

impl Function for ExpM1 {
    #[inline]
    fn screen(&self, digits: u32) -> Option<Answer> {
        let Self(x, base) = *self;
        // A little over `log(2 × 10^digits)` to each base.
        let saturation = [7 * digits / 3 + 2, 10 * digits / 3 + 2, digits + 1][base as usize];
        if x.negative && x.reaches(saturation) {
            Some(Answer::approach(x, Operand::integer(-1), false))
        } else if x.is_infinite() {
            Some(Answer::Infinity(false))
        } else if x.is_zero() || base == Base::E && x.vanishes(digits + 1) {
            Some(Answer::approach(x, x, !x.negative))
        } else {
            None
        }
    }

    /// Error: that of [`exp2_m1`].
    fn estimate<P: Precision>(&self) -> Estimate<P> {
        let Self(x, base) = *self;
        exp2_m1::<P>(base.binary_exponent(x.real())).within(14)
    }

    fn boundary(&self) -> Option<Answer> {
        let Self(x, base) = *self;
        let power = base.exact_power(x)?;
        power.minus_one().map(Answer::exact).or((power.magnitude > 38).then_some(Answer::Within(power)))
    }
}
