//! Sine, cosine and tangent, of radians and of half-turns. Each is made of sines in the first quadrant.

use super::turns::{RightAngles, radians_to_turns};
use crate::math::answer::Answer;
use crate::math::number::tables::{COSH_SERIES, PI, SINE_NODES, SINH_SERIES};
use crate::math::number::{Fixed, GUARD_BITS, Precision, Real};
use crate::math::{Estimate, Function, Operand};

/// The sine of `a` right angles, for `a` from 0 to 1.
///
/// With `c` the multiple of 1/128 below `a`, and `h` what is left, it is `sin c cos h + cos c sin h`.
/// Error: 2 u for `h`, 1.6 for its series and product, 2 for `cos c` and its product, and 1 for the sum: 7 u.
#[inline(always)]
fn sine<P: Precision>(a: Real<P>) -> Real<P> {
    let (node, rest) = a.split(7);
    let h = (rest * PI.get()).scale(-1);
    let z = h.fixed_square();
    SINE_NODES.at(node).shrink(COSH_SERIES.alternating_sum(z))
        + SINE_NODES.at(128 - node) * h.shrink(SINH_SERIES.alternating_sum(z))
}

/// The sine and the cosine of `a` right angles, for `a` from 0 to 1/2. They share the series.
///
/// The cosine is `cos c cos h - sin c sin h`, whose second term is under 1/80 of the first. Error: as for [`sine`].
#[inline(always)]
fn sine_and_cosine<P: Precision>(a: Real<P>) -> (Real<P>, Real<P>) {
    let (node, rest) = a.split(7);
    let h = (rest * PI.get()).scale(-1);
    let z = h.fixed_square();
    let (versine, sin_h) = (COSH_SERIES.alternating_sum(z), h.shrink(SINH_SERIES.alternating_sum(z)));
    let (sin_c, cos_c) = (SINE_NODES.at::<P>(node), SINE_NODES.at::<P>(128 - node));
    (sin_c.shrink(versine) + cos_c * sin_h, cos_c.shrink(versine) - sin_c * sin_h)
}

/// The tangent of a fraction of a turn, as [`sine_of_turns`]. Error: 9 u for each of the two, and 1 for the quotient.
#[inline(always)]
pub(in crate::math) fn tangent_of_turns<P: Precision>(turns: Fixed<P::Next>, error: i32) -> (Real<P>, i32) {
    // The distance to the nearest axis. One ε more keeps the divisor from zero.
    let a = Real::new(turns.shift_up(2).fold() + Fixed::epsilons(1), 0);
    let (sin, cos) = sine_and_cosine(a.resize::<P>());
    let steep = turns.shift_up(1).top_bit() != turns.shift_up(2).top_bit();
    let tangent = Real::select(steep, cos, sin) / Real::select(steep, sin, cos);
    (tangent.with_sign(turns.shift_up(1).top_bit()), error + 4 - a.exponent - GUARD_BITS)
}

/// The sine of a fraction of a turn that is off by `2^error` u of its precision, and the bits which that costs.
///
/// Error, before those bits: 1 u for the angle, 1 for its truncation and 7 for [`sine`]: 9 u.
#[inline]
fn sine_of_turns<P: Precision>(turns: Fixed<P::Next>, error: i32) -> (Real<P>, i32) {
    // One ε more keeps the angle from zero.
    let a = Real::new(turns.shift_up(1).fold() + Fixed::epsilons(1), 1);
    (sine(a.resize()).with_sign(turns.top_bit()), error + 4 - a.exponent - GUARD_BITS)
}

/// The sine of an angle plus `offset` right angles. Error: 4 u for the angle and 7 for [`sine`]: 11 u.
#[inline(never)]
pub(super) fn sine_of_right_angles<P: Precision>(angle: RightAngles, offset: u32) -> Real<P> {
    let quadrant = angle.whole + offset;
    sine(if quadrant & 1 == 0 { angle.fraction() } else { angle.complement() }).with_sign(quadrant & 2 != 0)
}

/// Which circular function.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub enum Ratio {
    /// The sine.
    Sin,
    /// The cosine.
    Cos,
    /// The tangent.
    Tan,
}

impl Ratio {
    /// The function at `x`, from its value at `|x|`.
    #[inline(always)]
    fn signed<P: Precision>(self, value: Real<P>, x: Operand) -> Real<P> {
        value.with_sign(value.negative != (x.negative && self != Self::Cos))
    }
}

/// A circular function of `x` radians.
pub struct Circular(pub Operand, pub Ratio);

impl Function for Circular {
    #[inline]
    fn screen(&self, digits: u32) -> Option<Answer> {
        let Self(x, ratio) = *self;
        if x.is_infinite() {
            return Some(Answer::Invalid);
        }
        let limit = || if ratio == Ratio::Cos { Operand::ONE } else { x };
        x.square_vanishes(digits).then(|| Answer::approach(x, limit(), ratio == Ratio::Tan))
    }

    /// Error: 9 u, or 19 for the tangent; more only where the reduction cancels most of its 64 guard bits.
    fn estimate<P: Precision>(&self) -> Estimate<P> {
        let Self(x, ratio) = *self;
        let (turns, error) = radians_to_turns::<P::Next>(x);
        let ((value, lost), units) = match ratio {
            Ratio::Tan => (tangent_of_turns::<P>(turns, error), 19),
            _ => (sine_of_turns(turns + Fixed::from_top(u64::from(ratio == Ratio::Cos) << 62), error), 9),
        };
        ratio.signed(value, x).within(units).losing(lost)
    }
}

/// A circular function of `x` half-turns.
pub struct CircularPi(pub Operand, pub Ratio);

impl Function for CircularPi {
    /// By Niven's theorem, no other decimal angle gives a rational result.
    #[inline]
    fn screen(&self, digits: u32) -> Option<Answer> {
        let Self(x, ratio) = *self;
        if x.is_infinite() {
            return Some(Answer::Invalid);
        }
        let angle = RightAngles::of(x);
        let (odd, lower_half) = (angle.whole & 1 != 0, angle.whole & 2 != 0);
        let unit = |negative| Answer::exact(Operand::ONE.with_sign(negative));
        match ratio {
            Ratio::Cos if x.square_vanishes(digits + 1) => Some(Answer::approach(x, Operand::ONE, false)),
            Ratio::Tan if angle.ends_in_half() => Some(unit(odd != x.negative)),
            _ if !angle.is_whole() => None,
            Ratio::Sin => Some(if odd { unit(lower_half != x.negative) } else { Answer::zero(x.negative) }),
            Ratio::Cos => Some(if odd { Answer::zero(false) } else { unit(lower_half) }),
            Ratio::Tan => Some(if odd { Answer::Pole } else { Answer::zero }(lower_half != x.negative)),
        }
    }

    /// Error: 11 u, or 23 for the tangent.
    fn estimate<P: Precision>(&self) -> Estimate<P> {
        let Self(x, ratio) = *self;
        let angle = RightAngles::of(x);
        let value = ratio.signed(sine_of_right_angles::<P>(angle, (ratio == Ratio::Cos).into()), x);
        if ratio == Ratio::Tan { (value / sine_of_right_angles(angle, 1)).within(23) } else { value.within(11) }
    }
}
