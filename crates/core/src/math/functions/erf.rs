//! The error function and its complement. From 1/2 on, both come from `g(x) = exp(x²) erfc(x)`, which varies slowly.

use super::Base;
use super::exp::exp2;
use crate::math::answer::Answer;
use crate::math::number::tables::{ERFC_DEPTHS, ERFC_NODES, ERFI_SERIES, INVERSE_ROOT_PI, INVERSES};
use crate::math::number::{Fixed, Precision, Real};
use crate::math::{Estimate, Function, Operand};

/// `erf x` for `|x| < 1/2`, by Maclaurin's series.
///
/// Error: 1 u for `x`, 2 for the constant and its product, 1.8 for the series and 1.1 for its product: 6 u.
#[inline]
fn erf_near_zero<P: Precision>(x: Real<P>) -> Real<P> {
    (x * INVERSE_ROOT_PI.get()).scale(1).shrink(ERFI_SERIES.alternating_sum(x.fixed_square()))
}

/// `g(x)` from 1/2 up to 12, and its error in u: Taylor's series at the multiple `a` of 1/32 above `x`.
///
/// As `g' = 2xg - 2/√π`, the terms in `h = a - x` obey `(n + 1) T[n + 1] = 2h² T[n - 1] - 2ah T[n]`. They are
/// positive and each is under 1/32 of the last. On the scale of `g(a)`'s mantissa, where an ε is at most 1 u, the first
/// few are off by 1, 6.1, 5, 3.1 and 2.2 ε, and the rest by under 2, since `2ah` is at most 3/4.
#[inline]
fn scaled_erfc_by_nodes<P: Precision>(x: Real<P>) -> (Real<P>, u32) {
    let (below, rest) = x.split(5);
    let node = ERFC_NODES.at::<P>(below - 16);
    // `32 h`, kept under 1.
    let step = -rest.scale(5).fixed() - Fixed::epsilons(1);
    let (two_a_h, two_h_h) = (step * Fixed::from_top((below as u64 + 1) << 55), (step * step).shift_down(9));
    let slope = (step * INVERSE_ROOT_PI.get().fixed()).shift_down((4 + node.exponent) as u32);
    let (mut previous, mut term) = (node.mantissa, slope.saturating_sub(two_a_h * node.mantissa));
    let (mut sum, mut count) = (term, 0);
    while count < INVERSES.count() && !term.is_zero() {
        (previous, term) = (term, (two_h_h * previous).saturating_sub(two_a_h * term) * INVERSES.at(count));
        (sum, count) = (sum + term, count + 1);
    }
    (node + Real::new(sum, node.exponent), 14 + 2 * count as u32)
}

/// `g(x)` from 12 on, and its error in u: Laplace's continued fraction, two levels at a time.
///
/// Level `k` is `x² + (4k + 1)/2 - (k + 1)(2k + 1)/2 ÷ level k + 1`, and damps the error of the one below it.
/// Error: 3.1 u for level 0, and 3 for `x / √π` and the quotient.
#[inline(never)]
fn scaled_erfc_by_fraction<P: Precision>(x: Real<P>) -> (Real<P>, u32) {
    let (square, half) = (x * x, |n| Real::integer(n).scale(-1));
    let (head, last) = (|k| square + half(4 * k + 1), ERFC_DEPTHS[P::LIMBS - 1] as i64 / 2);
    let top = (0..last).rev().fold(head(last), |below, k| head(k) - half((k + 1) * (2 * k + 1)) / below);
    (x * INVERSE_ROOT_PI.get() / top, 7)
}

/// `erfc |x|` for `|x| ≥ 1/2`. Error: that of `g`, 1 u for `x`, 4 for the exponential and 1 for the product.
#[inline(never)]
fn tail<P: Precision>(x: Real<P::Next>) -> Estimate<P> {
    let size = x.abs().resize::<P>();
    let by_nodes = size.exponent <= 4 && size.split(0).0 < 12;
    let (g, units) = if by_nodes { scaled_erfc_by_nodes(size) } else { scaled_erfc_by_fraction(size) };
    (exp2::<P>(Base::E.binary_exponent(-(x * x))) * g).within(units + 6)
}

/// `whole - erfc |x|`, where `whole` is 1 or 2. The tail's error shrinks with it, and the difference adds 2 u.
#[inline(always)]
fn less_tail<P: Precision>(whole: i64, x: Real<P::Next>) -> Estimate<P> {
    let Estimate { value, units, .. } = tail::<P>(x);
    (Real::integer(whole) - value).within(units.unbounded_shr((-value.exponent - 1) as u32) + 3)
}

/// Whether `erfc |x|` is below `10^-digits / 2`: from 4, 6 and 9 on in the three formats.
#[inline(always)]
fn saturates(x: Operand, digits: u32) -> bool {
    x.reaches((12 * digits / 5).isqrt())
}

/// The error function.
pub struct Erf(pub Operand);

impl Function for Erf {
    #[inline]
    fn screen(&self, digits: u32) -> Option<Answer> {
        let Self(x) = *self;
        match saturates(x, digits) {
            true => Some(Answer::approach(x, Operand::ONE.with_sign(x.negative), false)),
            false => x.is_zero().then(|| Answer::exact(x)),
        }
    }

    /// Error: that of [`erf_near_zero`] or [`less_tail`].
    fn estimate<P: Precision>(&self) -> Estimate<P> {
        let x = self.0.real::<P::Next>();
        if x.exponent < 0 {
            return erf_near_zero(x.resize::<P>()).within(6);
        }
        let size = less_tail::<P>(1, x);
        Estimate { value: size.value.with_sign(x.negative), ..size }
    }
}

/// `1 - erf x`.
pub struct Erfc(pub Operand);

impl Function for Erfc {
    #[inline]
    fn screen(&self, digits: u32) -> Option<Answer> {
        let Self(x) = *self;
        if x.negative && saturates(x, digits) {
            Some(Answer::approach(x, Operand::integer(2), false))
        } else if x.is_infinite() {
            Some(Answer::zero(false))
        } else {
            x.vanishes(digits + 1).then(|| Answer::approach(x, Operand::ONE, x.negative))
        }
    }

    /// Error: below 1/2, 6.6 u for [`erf_near_zero`] and 2.1 for the difference; or that of [`tail`] or [`less_tail`].
    fn estimate<P: Precision>(&self) -> Estimate<P> {
        match self.0.real::<P::Next>() {
            x if x.exponent < 0 => (Real::one() - erf_near_zero(x.resize::<P>())).within(9),
            x if x.negative => less_tail(2, x),
            x => tail(x),
        }
    }
}
