//! The gamma function and its logarithm, by Stirling's series.

use super::circular::sine_of_right_angles;
use super::log::ln;
use super::power::power;
use super::turns::RightAngles;
use crate::math::answer::Answer;
use crate::math::factored::Factored;
use crate::math::number::tables::{LN_ROOT_TWO_PI, PI, STIRLING, STIRLING_TERMS};
use crate::math::number::{GUARD_BITS, Precision, Real};
use crate::math::{Estimate, Function, Operand};

/// `ln |Γ(x)|` in the precision after `P`.
struct Logarithm<P: Precision> {
    value: Real<P::Next>,
    /// The value is off by at most `2^error × 2ε` of `P`.
    error: i32,
    /// The sign of `Γ(x)`.
    negative: bool,
}

/// `ln Γ(y)`, for `y` of at least 12 a limb of `P`.
///
/// The series is below 1/144, so `P` is enough for it: its 7 u and its remainder come to under ε/4.
fn stirling<P: Precision>(y: Real<P::Next>) -> Real<P::Next> {
    let inverse = Real::one() / y.resize::<P>();
    let (z, last) = (inverse * inverse, STIRLING_TERMS[P::LIMBS - 1] - 1);
    let series = (0..last).rev().fold(STIRLING.at(last), |rest, k| STIRLING.at(k) - rest * z) * inverse;
    (y - Real::one().scale(-1)) * ln(y) - y + LN_ROOT_TWO_PI.get() + series.resize()
}

/// `a (a + 1) … (a + m)` with `m = 2 × pairs - 1`. Taken from both ends, `(a + k)(a + m - k) = a (a + m) + k (m - k)`.
fn rising_product<P: Precision>(a: Real<P>, pairs: i64) -> Real<P> {
    let m = 2 * pairs - 1;
    let outermost = a * (a + Real::integer(m));
    (0..pairs).fold(Real::one(), |product, k| product * (outermost + Real::integer(k * (m - k))))
}

/// A small `a = |x|` is raised by `Γ(a) = Γ(a + n) / a (a + 1) … (a + n - 1)`, and a negative `x` is reflected by
/// `Γ(-a) = -π / (a sin(πa) Γ(a))`.
///
/// Error: ε/4 for the series, and under `2^8` u of the next precision in the greater of the two terms.
#[inline(never)]
fn logarithm<P: Precision>(x: Operand) -> Logarithm<P> {
    let a = x.abs().real::<P::Next>();
    let pairs = if a.exponent > 7 { 0 } else { (12 * P::LIMBS).saturating_sub(a.split(0).0).div_ceil(2) as i64 };
    let rising = rising_product(a, pairs);
    let shifted = stirling::<P>(a + Real::integer(2 * pairs));
    let (main, correction, negative) = if x.negative {
        let sine = sine_of_right_angles(RightAngles::of(x), 0);
        (-shifted, ln(PI.get() * rising / (a * sine.abs())), !sine.negative)
    } else {
        (shifted, -ln(rising), false)
    };
    let error = (main.exponent.max(correction.exponent) + 8 - GUARD_BITS).max(-3) + 1;
    Logarithm { value: main + correction, error, negative }
}

/// Whether `x` is 0, a negative integer or -∞.
#[inline]
fn is_pole(x: Operand) -> bool {
    x.is_zero() || x.negative && Factored::of(x).is_integer()
}

/// The gamma function.
pub struct Gamma(pub Operand);

impl Function for Gamma {
    #[inline]
    fn screen(&self, _: u32) -> Option<Answer> {
        let Self(x) = *self;
        if is_pole(x) {
            Some(if x.is_zero() { Answer::Pole(x.negative) } else { Answer::Invalid })
        } else if x.is_infinite() {
            Some(Answer::Infinity(false))
        } else if x.vanishes(75) {
            // Γ(x) is 1/x - 0.577…
            Some(Answer::beside_quotient(Operand::ONE, x, x.negative))
        } else {
            factorial(x).map(Answer::exact)
        }
    }

    /// Error: that of [`power`], since a result in range has a logarithm that is good to ε/2.
    fn estimate<P: Precision>(&self) -> Estimate<P> {
        let Logarithm::<P> { value, negative, .. } = logarithm(self.0);
        power(value, negative)
    }
}

/// `(x - 1)!`, if `x` is a positive integer and that is a short decimal.
fn factorial(x: Operand) -> Option<Operand> {
    let (n @ ..=40, 1) = Factored::of(x).ratio()? else { return None };
    let product = (2..n).try_fold(Factored::of(Operand::ONE), |product, k| {
        let Factored { twos, fives, rest } = Factored::of(Operand::integer(k));
        Some(Factored {
            twos: product.twos + twos,
            fives: product.fives + fives,
            rest: product.rest.checked_mul(rest)?,
        })
    });
    product?.power(1)
}

/// `ln |Γ(x)|`.
pub struct LnGamma(pub Operand);

impl Function for LnGamma {
    #[inline]
    fn screen(&self, _: u32) -> Option<Answer> {
        let Self(x) = *self;
        if x.is_infinite() {
            Some(Answer::Infinity(false))
        } else if is_pole(x) {
            Some(Answer::Pole(false))
        } else {
            (x.is_unit() || x.compare_size(Operand::integer(2)).is_eq()).then(|| Answer::zero(false))
        }
    }

    /// Error: 1 u for the truncation and 1 for the logarithm, doubled for each bit by which the result is below 1/4.
    fn estimate<P: Precision>(&self) -> Estimate<P> {
        let Logarithm::<P> { value, error, .. } = logarithm(self.0);
        value.resize::<P>().within(2).losing(error + 1 - value.exponent)
    }
}
