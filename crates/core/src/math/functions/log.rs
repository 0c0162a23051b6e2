//! Logarithms. The reduction leaves terms of one sign, so nothing cancels.

use core::cmp::Ordering;

use super::Base;
use crate::math::answer::Answer;
use crate::math::factored::Factored;
use crate::math::number::tables::{ATANH_SERIES, LN_2, LN_NODES, LOG_OF_E};
use crate::math::number::{Fixed, Precision, Real};
use crate::math::{Estimate, Function, Operand};

/// `ln(1 + d)`, for `d` from -1/2 up to 1.
///
/// With `c` the last multiple of 1/128 on the way from 0 to `d`, it is `ln(1 + c) + 2 atanh((d - c) / (2 + c + d))`.
/// Error: 2.1 u for the quotient, 1.6 for the series and its product, and 1 for the sum: 5 u.
#[inline(never)]
fn ln_near_one<P: Precision>(d: Real<P>) -> Real<P> {
    let (steps, rest) = d.split(7);
    let node = if d.negative { 64 - steps } else { 64 + steps };
    // `2 + c + d` is from 1 up to 2 if `d` is negative, and else from 2 up to 4. An ε keeps the former below 2.
    let exponent = 2 - i32::from(d.negative);
    let (base, size) = (Fixed::from_top((192 + node as u64) << (57 - exponent)), d.scale(-exponent).fixed());
    let mantissa = Fixed::select(d.negative, base - size - Fixed::epsilons((steps == 0).into()), base + size);
    let s = rest / Real { mantissa, exponent, negative: false };
    LN_NODES.at(node).with_sign(d.negative) + s.grow(ATANH_SERIES.sum(s.fixed_square())).scale(1)
}

/// `ln |v|` as `twos × ln 2 + rest`, where the two have one sign and `|rest| ≤ ln 2`. The rest is within 5 u.
#[inline(always)]
pub(super) fn ln_parts<P: Precision>(v: Real<P>) -> (i64, Real<P>) {
    let below_one = v.exponent <= 0;
    let d = Real::new(Fixed::select(below_one, -v.mantissa, v.mantissa.shift_up(1)), 0).with_sign(below_one);
    ((v.exponent - i32::from(!below_one)).into(), ln_near_one(d))
}

/// `ln |v|`. Error: 5 u for [`ln_parts`] and 1 for their sum: 6 u.
#[inline(never)]
pub(in crate::math) fn ln<P: Precision>(v: Real<P>) -> Real<P> {
    let (twos, rest) = ln_parts(v);
    Real::integer(twos) * LN_2.get() + rest
}

/// `ln(1 + d)`, for `d` from 0 up. Error: 8 u, besides that of `d`.
#[inline(never)]
pub(super) fn ln_1p<P: Precision>(d: Real<P>) -> Real<P> {
    if d.exponent <= 0 { ln_near_one(d) } else { ln(d + Real::one()) }
}

/// `ln |x|`. Error: the conversion's 2 u, divided by `ln 2` at worst, and 6 for [`ln`]: 9 u.
#[inline(never)]
pub(super) fn ln_decimal<P: Precision>(x: Operand) -> Real<P> {
    let v = x.abs().real();
    if (0..=1).contains(&v.exponent) { ln_near_one(x.abs().real_minus_one()) } else { ln(v) }
}

/// `ln(1 + x)`. Error: 9 u, as for [`ln_decimal`].
#[inline(never)]
pub(super) fn ln_1p_decimal<P: Precision>(x: Operand) -> Real<P> {
    let d = x.real();
    if d.exponent <= -i32::from(x.negative) { ln_near_one(d) } else { ln(x.real_plus_one()) }
}

impl Base {
    /// Turns a natural logarithm into one to this base, within 2 u.
    #[inline(always)]
    pub(in crate::math) fn rescale<P: Precision>(self, ln: Real<P>) -> Real<P> {
        if self == Self::E { ln } else { ln * LOG_OF_E.at(self as usize) }
    }

    /// The logarithm if it is an integer. Any other is irrational.
    fn exact_log(self, x: Operand) -> Option<Operand> {
        let Factored { twos, fives, rest } = Factored::of(x);
        let exact = self != Self::E && rest == 1 && fives == if self == Self::Ten { twos } else { 0 };
        exact.then(|| Operand::integer(twos))
    }
}

/// The logarithm of `x` to a base.
pub struct Log(pub Operand, pub Base);

impl Function for Log {
    #[inline]
    fn screen(&self, _: u32) -> Option<Answer> {
        let Self(x, _) = *self;
        if x.is_zero() {
            Some(Answer::Pole(true))
        } else if x.negative {
            Some(Answer::Invalid)
        } else if x.is_infinite() {
            Some(Answer::Infinity(false))
        } else {
            x.is_unit().then(|| Answer::zero(false))
        }
    }

    /// Error: 9 u for [`ln_decimal`] and 2 for the base.
    fn estimate<P: Precision>(&self) -> Estimate<P> {
        let Self(x, base) = *self;
        base.rescale(ln_decimal::<P>(x)).within(11)
    }

    fn boundary(&self) -> Option<Answer> {
        let Self(x, base) = *self;
        base.exact_log(x).map(Answer::exact)
    }
}

/// The logarithm of `1 + x` to a base.
pub struct Log1p(pub Operand, pub Base);

impl Function for Log1p {
    #[inline]
    fn screen(&self, digits: u32) -> Option<Answer> {
        let Self(x, base) = *self;
        match x.compare_size(Operand::ONE) {
            Ordering::Greater if x.negative => Some(Answer::Invalid),
            Ordering::Equal if x.negative => Some(Answer::Pole(true)),
            _ if x.is_infinite() => Some(Answer::Infinity(false)),
            _ if x.is_zero() || base == Base::E && x.vanishes(digits + 1) => Some(Answer::approach(x, x, x.negative)),
            _ => None,
        }
    }

    /// Error: 9 u for [`ln_1p_decimal`] and 2 for the base.
    fn estimate<P: Precision>(&self) -> Estimate<P> {
        let Self(x, base) = *self;
        base.rescale(ln_1p_decimal::<P>(x)).within(11)
    }

    fn boundary(&self) -> Option<Answer> {
        let Self(x, base) = *self;
        match x.plus_one() {
            Some(sum) => base.exact_log(sum).map(Answer::exact),
            None => base.exact_log(x).filter(|_| x.magnitude > 0).map(Answer::Beyond),
        }
    }
}
