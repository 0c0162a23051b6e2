//! The gamma function and its logarithm, by Stirling's series.

use super::Base;
use super::circular::sine_of_right_angles;
use super::exp::exp2;
use super::log::ln;
use super::turns::RightAngles;
use crate::math::answer::Answer;
use crate::math::factored::Factored;
use crate::math::number::tables::{LN_ROOT_TWO_PI, PI, STIRLING, STIRLING_TERMS};
use crate::math::number::{Fixed, GUARD_BITS, Precision, Real};
use crate::math::{Estimate, Function, Operand};

/// `1/12y - 1/360y³ + …`, for `y` of at least 12 a limb.
///
/// Each term is under 1/16 of the last, so each step of Horner's rule can stay on the scale of its coefficient.
/// Error: 1.6 u for the steps, 2 for `y` and its reciprocal, and 1 for the product. The sum is below 1/144, so these
/// and the remainder come to under ε/4.
#[inline(always)]
fn stirling_series<P: Precision>(y: Real<P>) -> Real<P> {
    let inverse = Real::one() / y;
    let (z, last) = (inverse * inverse, STIRLING_TERMS[P::LIMBS - 1] - 1);
    let mut sum = STIRLING.at::<P>(last);
    for coefficient in (0..last).rev().map(|k| STIRLING.at::<P>(k)) {
        let rest = (sum.mantissa * z.mantissa) >> (coefficient.exponent - sum.exponent - z.exponent) as u32;
        sum = Real { mantissa: coefficient.mantissa - rest, ..coefficient };
    }
    sum * inverse
}

/// `a (a + 1) … (a + m)` with `m = 2 × pairs - 1`, for a last factor below 128. Error: `2^13` u.
///
/// Taken from both ends, `(a + k)(a + m - k) = a (a + m) + k (m - k)`, which is a sum in fixed point.
#[inline(always)]
fn rising_product<P: Precision>(a: Real<P>, pairs: u64) -> Real<P> {
    let m = 2 * pairs - 1;
    let outermost = a * (a + Real::integer(m as i64));
    let base = outermost.scale(-14).fixed();
    (1..pairs).fold(outermost, |product, k| product * Real::new(base + Fixed::from_top((k * (m - k)) << 50), 14))
}

/// `Γ(x)` as `e^main / divisor`, in the precision after `P`. There is no divisor for a large, positive `x`.
///
/// A small `a = |x|` is raised by `Γ(a) = Γ(a + n) / a (a + 1) … (a + n - 1)`, and a negative `x` is reflected by
/// `Γ(-a) = -π / (a sin(πa) Γ(a))`. The size of `main` is at least 17.
///
/// Error: in `main`, ε/4 of `P` for the series and `2^6` u for the rest; in the divisor, `2^14` u.
#[inline(never)]
fn parts<P: Precision>(x: Operand) -> (Real<P::Next>, Option<Real<P::Next>>) {
    let a = x.abs().real::<P::Next>();
    let pairs = if a.exponent > 7 { 0 } else { (12 * P::LIMBS).saturating_sub(a.split(0).0).div_ceil(2) as u64 };
    let rising = (pairs > 0).then(|| rising_product(a, pairs));
    let y = a + Real::integer(2 * pairs as i64);
    let series = stirling_series::<P>(y.resize()).resize();
    let main = (y - Real::one().scale(-1)) * ln(y) + (LN_ROOT_TWO_PI.get() - y + series);
    if !x.negative {
        return (main, rising);
    }
    let sine = sine_of_right_angles(RightAngles::of(x), 0);
    (-main, Some(-a * sine / (PI.get() * rising.unwrap_or_else(Real::one))))
}

/// Whether `x` is 0, a negative integer or -∞.
#[inline]
fn is_pole(x: Operand) -> bool {
    x.is_zero() || x.negative && x.is_integer()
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
            x.is_integer().then(|| factorial(x))?.map(Answer::exact)
        }
    }

    /// Error: 4 u for [`exp2`], since for a result in range `main` is good to ε/2; 1.1 for the divisor and 1 for the
    /// quotient: 7 u.
    fn estimate<P: Precision>(&self) -> Estimate<P> {
        let (main, divisor) = parts::<P>(self.0);
        let power = exp2::<P>(Base::E.binary_exponent(main));
        divisor.map_or(power, |divisor| power / divisor.resize()).within(7)
    }
}

/// `(x - 1)!` for a positive integer, if that is a short decimal.
fn factorial(x: Operand) -> Option<Operand> {
    let (n @ ..=40, _) = Factored::of(x).ratio()? else { return None };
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

    /// Error: 1 u for the truncation. Before it, the difference is off by ε/4 for the series and by `2^11` u of the next
    /// precision in the greater term: 1 u more, doubled for each bit by which the result is below 1/4.
    fn estimate<P: Precision>(&self) -> Estimate<P> {
        let (main, divisor) = parts::<P>(self.0);
        let Some(correction) = divisor.map(ln) else { return main.resize::<P>().within(2) };
        let value = main - correction;
        let error = (main.exponent.max(correction.exponent) + 11 - GUARD_BITS).max(-3) + 1;
        value.resize::<P>().within(2).losing(error + 1 - value.exponent)
    }
}
