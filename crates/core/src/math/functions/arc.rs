//! The inverse circular functions. Each is the angle of a point.

use core::cmp::Ordering;

use crate::math::answer::Answer;
use crate::math::number::tables::{ATAN_NODES, ATANH_SERIES, INVERSE_PI, PI};
use crate::math::number::{Fixed, Precision, Real};
use crate::math::{Estimate, Function, Operand};

/// What an angle is measured in.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub enum Unit {
    /// Radians.
    Radians,
    /// Half-turns: radians divided by π.
    HalfTurns,
}

/// `atan t`, for `t` from 0 to 1.
///
/// With `c` the multiple of 1/128 below `t`, it is `atan c + atan((t - c) / (1 + tc))`.
/// Error: 2.5 u for the quotient, 1.6 for the series and its product, and 1 for the sum: 5.1 u.
#[inline(always)]
fn arctangent<P: Precision>(t: Real<P>) -> Real<P> {
    let (node, rest) = t.split(7);
    // `tc` wraps to 0 at `t = 1`, where the rest is 0 too.
    let half_product = (t.mantissa * Fixed::from_top((node as u64) << 57)) >> (1 - t.exponent) as u32;
    let s = rest / Real { mantissa: Fixed::from_top(1 << 63) + half_product, ..Real::one() };
    ATAN_NODES.at(node) + s.shrink(ATANH_SERIES.alternating_sum(s.fixed_square()))
}

/// The angle of a point other than the origin.
///
/// Error: 1 u for the slope, 5.1 for [`arctangent`], 2.6 for the reflection and 2 for the unit: 11 u, besides those
/// of the coordinates.
#[inline(never)]
pub(in crate::math) fn angle<P: Precision>(y: Real<P>, x: Real<P>, unit: Unit) -> Real<P> {
    let (long, short, steep) = x.by_size(y);
    let from_axis = arctangent((short / long).abs());
    let radians = match steep || x.negative {
        true => PI.get().scale(-i32::from(steep)) + from_axis.with_sign(steep != x.negative),
        false => from_axis,
    };
    if unit == Unit::Radians { radians } else { radians * INVERSE_PI.get() }.with_sign(y.negative)
}

/// `sqrt(1 - x²)`. Error: half of the 5 u in `(1 + x)(1 - x)`, and 2 for the root: 4.5 u.
fn other_leg<P: Precision>(x: Operand) -> Real<P> {
    (x.real_plus_one() * x.real_minus_one()).sqrt().abs()
}

/// `count` quarters of a half-turn. By Niven's theorem, no other decimal number of half-turns has a rational sine,
/// cosine or tangent.
fn quarters(count: u128, negative: bool) -> Operand {
    Operand::new(25 * count, -2).with_sign(negative)
}

/// The arcsine.
pub struct Asin(pub Operand, pub Unit);

impl Function for Asin {
    #[inline]
    fn screen(&self, digits: u32) -> Option<Answer> {
        let Self(x, unit) = *self;
        match (x.compare_size(Operand::ONE), unit) {
            (Ordering::Greater, _) => Some(Answer::Invalid),
            (Ordering::Equal, Unit::HalfTurns) => Some(Answer::exact(quarters(2, x.negative))),
            (_, Unit::HalfTurns) => x.is_zero().then(|| Answer::exact(x)),
            (_, Unit::Radians) => x.square_vanishes(digits).then(|| Answer::approach(x, x, true)),
        }
    }

    /// Error: 4 u for `x`, 4.5 for [`other_leg`] and 11 for [`angle`].
    fn estimate<P: Precision>(&self) -> Estimate<P> {
        let Self(x, unit) = *self;
        angle::<P>(x.real(), other_leg(x), unit).within(20)
    }
}

/// The arccosine.
pub struct Acos(pub Operand, pub Unit);

impl Function for Acos {
    #[inline]
    fn screen(&self, digits: u32) -> Option<Answer> {
        let Self(x, unit) = *self;
        match (x.compare_size(Operand::ONE), unit) {
            (Ordering::Greater, _) => Some(Answer::Invalid),
            (Ordering::Equal, _) if !x.negative => Some(Answer::zero(false)),
            (Ordering::Equal, Unit::HalfTurns) => Some(Answer::exact(Operand::ONE)),
            (_, Unit::HalfTurns) => x.vanishes(digits + 1).then(|| Answer::approach(x, quarters(2, false), x.negative)),
            (_, Unit::Radians) => None,
        }
    }

    /// Error: as for [`Asin`].
    fn estimate<P: Precision>(&self) -> Estimate<P> {
        let Self(x, unit) = *self;
        angle::<P>(other_leg(x), x.real(), unit).within(20)
    }
}

/// The arctangent.
pub struct Atan(pub Operand, pub Unit);

impl Function for Atan {
    #[inline]
    fn screen(&self, digits: u32) -> Option<Answer> {
        match *self {
            Self(x, Unit::Radians) => x.square_vanishes(digits).then(|| Answer::approach(x, x, false)),
            Self(x, Unit::HalfTurns) => Atan2(x, Operand::ONE, Unit::HalfTurns).screen(digits),
        }
    }

    /// Error: 4 u for `x` and 11 for [`angle`].
    fn estimate<P: Precision>(&self) -> Estimate<P> {
        let Self(x, unit) = *self;
        match x.is_infinite() {
            true => Atan2(x, Operand::ONE, unit).estimate(),
            false => angle::<P>(x.real(), Real::one(), unit).within(15),
        }
    }
}

/// The angle of the point `(x, y)`, given as `y` and then `x`.
pub struct Atan2(pub Operand, pub Operand, pub Unit);

impl Atan2 {
    /// `y` and `x` of a finite point in the same direction. The origin lies along the x axis (C23, F.10.1.4).
    #[inline]
    fn direction(&self) -> (Operand, Operand) {
        let Self(y, x, _) = *self;
        let unit_if = |condition, like: Operand| Operand::integer(i64::from(condition)).with_sign(like.negative);
        match y.is_zero() || y.is_infinite() || x.is_infinite() {
            true => (unit_if(y.is_infinite(), y), unit_if(x.is_infinite() || y.is_zero(), x)),
            false => (y, x),
        }
    }
}

impl Function for Atan2 {
    #[inline]
    fn screen(&self, digits: u32) -> Option<Answer> {
        let (y, x) = self.direction();
        let dwarfs = |a: Operand, b: Operand| a.magnitude - b.magnitude > digits as i32 + 1;
        if y.is_zero() && !x.negative {
            Some(Answer::zero(y.negative))
        } else if self.2 == Unit::Radians {
            None
        } else if dwarfs(y, x) {
            Some(Answer::approach(x, quarters(2, y.negative), x.negative))
        } else if dwarfs(x, y) && x.negative {
            Some(Answer::approach(y, quarters(4, y.negative), false))
        } else {
            y.compare_size(x).is_eq().then(|| Answer::exact(quarters(if x.negative { 3 } else { 1 }, y.negative)))
        }
    }

    /// Error: 4 u for each coordinate and 11 for [`angle`].
    fn estimate<P: Precision>(&self) -> Estimate<P> {
        let (y, x) = self.direction();
        angle::<P>(y.real(), x.real(), self.2).within(19)
    }

    /// A tiny angle falls just short of its slope.
    fn boundary(&self) -> Option<Answer> {
        let (y, x) = self.direction();
        let tiny = self.2 == Unit::Radians && !x.negative && x.magnitude - y.magnitude > 38;
        tiny.then(|| Answer::beside_quotient(y, x, false))
    }
}
