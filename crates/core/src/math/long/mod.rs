//! Elementary functions of decimals of any length, with the 96 digits that GnuCOBOL gives them.
//!
//! The kernels are mostly those of the formats. They run on 384 bits, which is 65 more than the digits need, and then on 576
//! if cancellation has used those up. A function gives `None` if neither settles the last digit, if an argument is
//! outside its domain, or if an argument or the result is out of range. The caller must have another way for those.
//!
//! Everything here is generic or inline, so that only a library which uses it pays to compile it.

mod digits;
mod rounding;

pub use digits::Digits;

use super::functions::{angle, exp2, ln, tangent_of_turns};
use super::number::tables::{COSH_SERIES, INVERSE_PI, PI, SINE_NODES, SINH_SERIES};
use super::number::{Bits384, Bits512, Fixed, GUARD_BITS, Limbs, Precision, Real};
use super::{Base, Ratio, Unit};

/// No argument or result may be above `2^RANGE` in size, or below its reciprocal, unless it is an argument of zero.
const RANGE: i32 = 1000;

/// A kernel is within `2^KERNEL_ERROR` u: its own bound of 20 u or less, and `2^8` u for each of up to four series.
const KERNEL_ERROR: i32 = 11;

/// `±limbs × 10^-scale`.
#[derive(Clone, Copy, Debug)]
pub struct Argument<'a> {
    /// The coefficient, least significant first, with no zero at the top.
    pub limbs: &'a [u64],
    /// The number of decimals.
    pub scale: i32,
    /// The sign.
    pub negative: bool,
}

impl Argument<'_> {
    /// The number in binary, within 6 u.
    #[inline(never)]
    fn real<P: Limbs>(self) -> Option<Real<P>> {
        if self.limbs.len() > 300 || self.scale.unsigned_abs() > 6000 {
            return None;
        }
        let limb = |index: usize| self.limbs.iter().rev().nth(index).copied().unwrap_or(0);
        // A limb more than any precision has, since the first may hold only one bit.
        let whole = Real::new(Fixed::<[u64; Bits512::LIMBS + 1]>::from_fn(limb), 64 * self.limbs.len() as i32);
        let real = whole.resize::<P>().scale_by_ten(-self.scale).with_sign(self.negative);
        (self.limbs.is_empty() || real.exponent.abs() <= RANGE).then_some(real)
    }

    #[inline]
    fn is_positive(self) -> bool {
        !self.negative && !self.limbs.is_empty()
    }
}

/// A function of one argument. Angles are in radians.
#[derive(Clone, Copy, Debug)]
pub enum Unary {
    /// The base to the power of the argument.
    Exp(Base),
    /// The logarithm.
    Log(Base),
    /// The sine, cosine or tangent.
    Circular(Ratio),
    /// Their inverses.
    Arc(Ratio),
}

/// A result, and the `e` for which it is within `2^e` u.
type Bounded<P> = (Real<P>, i32);

impl Unary {
    /// The function's value at `x`.
    #[inline]
    pub fn at(self, x: Argument<'_>) -> Option<Digits> {
        Digits::round(self.estimate::<Bits384>(x)?).or_else(|| Digits::round(self.estimate::<Bits512>(x)?))
    }

    #[inline(never)]
    fn estimate<P: Precision<Next = P>>(self, argument: Argument<'_>) -> Option<Bounded<P>> {
        let x = argument.real::<P>()?;
        match self {
            Self::Exp(base) => power_of_two(base.binary_exponent(x), 0),
            Self::Log(base) => argument.is_positive().then(|| {
                // The argument's 6 u become an absolute error, which counts for more as the logarithm nears zero.
                let ln = ln(x);
                (base.rescale(ln), KERNEL_ERROR.max(4 - ln.exponent) + 1)
            }),
            Self::Circular(ratio) => Some(circular(x, ratio)),
            Self::Arc(ratio) => arc(x, ratio),
        }
    }
}

/// `x^y`, for a positive `x`.
#[inline]
pub fn power(x: Argument<'_>, y: Argument<'_>) -> Option<Digits> {
    Digits::round(estimate_power::<Bits384>(x, y)?).or_else(|| Digits::round(estimate_power::<Bits512>(x, y)?))
}

/// The base's 6 u move the binary exponent by under `16 |y|` u.
#[inline(never)]
fn estimate_power<P: Precision<Next = P>>(x: Argument<'_>, y: Argument<'_>) -> Option<Bounded<P>> {
    let (x, y) = (x.is_positive().then(|| x.real::<P>())??, y.real::<P>()?);
    power_of_two(Base::E.binary_exponent(ln(x) * y), y.exponent + 4)
}

/// `2^t`, for a `t` that has a kernel's relative error, and an absolute error of `2^error` u besides.
///
/// A `t` that is in range is below `2^10`, and [`exp2`] keeps it to `2^15` u.
#[inline(always)]
fn power_of_two<P: Precision<Next = P>>(t: Real<P>, error: i32) -> Option<Bounded<P>> {
    (t.exponent <= 10).then(|| (exp2::<P>(t), error.max(KERNEL_ERROR + 10) + 1))
}

#[inline(always)]
fn circular<P: Precision<Next = P>>(x: Real<P>, ratio: Ratio) -> Bounded<P> {
    // Within 8 u, and ε for the shift.
    let turns = (x.abs() * INVERSE_PI.get()).scale(-1);
    let whole_bits = turns.exponent.max(0);
    let fraction = if whole_bits > 0 { turns.mantissa << whole_bits as u32 } else { turns.fixed() };
    let (value, error) = if ratio == Ratio::Tan {
        let (tangent, lost) = tangent_of_turns::<P>(fraction, whole_bits + 4);
        (tangent, KERNEL_ERROR.max(lost + GUARD_BITS))
    } else {
        // A turn is under 8 radians. The errors are absolute, and count for more as the sine nears zero.
        let sine = sine(fraction + Fixed::from_top(u64::from(ratio == Ratio::Cos) << 62));
        (sine, KERNEL_ERROR.max(whole_bits + 7) + 1 - sine.exponent)
    };
    (value.with_sign(value.negative != (x.negative && ratio != Ratio::Cos)), error + 1)
}

/// The sine of a fraction of a turn, within `2^KERNEL_ERROR` u of 1.
///
/// It is the formats' `sin c cos h + cos c sin h`, but in fixed point, which is a fifth quicker. The nodes are halved,
/// so that 1 fits.
#[inline(always)]
fn sine<P: Limbs>(turns: Fixed<P>) -> Real<P> {
    let mut half_turns = turns.shift_up(1).fold();
    let node = (half_turns.0[0] >> 56) as usize;
    half_turns.0[0] &= u64::MAX >> 8;
    let h = half_turns.shift_up(2).upper_product(PI.get::<P>().mantissa);
    let z = h.upper_product(h);
    let halved = |node: Real<P>| node.mantissa.shift_down((1 - node.exponent) as u32);
    let (sin_c, cos_c) = (halved(SINE_NODES.at(node)), halved(SINE_NODES.at(128 - node)));
    let sin_h = h - h.upper_product(SINH_SERIES.alternating_sum(z));
    let half = sin_c - sin_c.upper_product(COSH_SERIES.alternating_sum(z)) + cos_c.upper_product(sin_h);
    Real::new(half, 1).with_sign(turns.top_bit())
}

#[inline(always)]
fn arc<P: Precision>(x: Real<P>, ratio: Ratio) -> Option<Bounded<P>> {
    if ratio == Ratio::Tan {
        return Some((angle(x, Real::one(), Unit::Radians), KERNEL_ERROR));
    }
    // It is off by under 16 u of 1, which counts for more as the argument nears 1.
    let square = Real::one() - x * x;
    (!square.negative && square.exponent > -RANGE).then(|| {
        let (rise, run) = if ratio == Ratio::Sin { (x, square.sqrt()) } else { (square.sqrt(), x) };
        (angle(rise, run, Unit::Radians), KERNEL_ERROR.max(5 - square.exponent) + 1)
    })
}
