//! Vector code that adds, multiplies and divides columns. Each row is one lane of a vector.
//!
//! The first kernels take exact results. The last knows each exact result modulo `2^64`, and
//! roughly as a double: the double gives the quotient by a power of ten nearly, and the integer makes that exact.

use super::drive::{Operation, Outcome};
use super::rounder::Rounder;
use crate::bid::Decimal;
use crate::env::Context;
use crate::format::Format;
use crate::vector::Lanes;
use crate::vector::fields::{BIAS, EXPONENT, Fields, GREATEST, GREATEST_EXPONENT, GREATEST_SMALL, LEAST_FULL, SIGN};
use crate::vector::integers::*;

/// A sum or a difference.
#[derive(Clone, Copy)]
pub struct Add {
    subtracts: bool,
}

#[allow(missing_docs)]
impl Add {
    pub const PLUS: Self = Self { subtracts: false };
    pub const MINUS: Self = Self { subtracts: true };
}

impl<F: Format> Operation<F> for Add {
    type Input = Decimal<F>;
    type Output = Decimal<F>;

    const KERNELS: usize = 3;
    const USES_DOUBLES: bool = true;

    #[inline(always)]
    fn single(self, x: Decimal<F>, y: Decimal<F>, env: &mut Context) -> Option<Decimal<F>> {
        // In a subtraction a NaN keeps its sign.
        Some(x.add(y.negate_if(self.subtracts & !y.is_nan()), env))
    }

    #[inline(always)]
    fn kernel<L: Lanes, const INDEX: usize>(self, x: L, y: L, rounder: &Rounder<L>) -> Outcome<L> {
        let y = y ^ L::splat(u64::from(self.subtracts) << 63);
        match INDEX {
            0 => sum_at_one_exponent(x, y, rounder),
            1 => padded_sum(x, y, rounder),
            _ => rounded_sum(x, y, rounder),
        }
    }
}

#[inline(always)]
fn sum_at_one_exponent<L: Lanes>(x: L, y: L, rounder: &Rounder<L>) -> Outcome<L> {
    let (a, b) = (Fields::small(x), Fields::small(y));
    let odd = a.odd | ((x ^ y) & L::splat(EXPONENT)).exceeds(0);
    exact_sum(Fields { odd, ..a }, b, rounder)
}

#[inline(always)]
fn padded_sum<L: Lanes>(x: L, y: L, rounder: &Rounder<L>) -> Outcome<L> {
    // In the small form the bits sort by exponent, and every other form sorts after it.
    let swapped = x.without(L::splat(SIGN)) - y.without(L::splat(SIGN));
    let (upper, lower) = (Fields::small(swapped.select(y, x)), Fields::small(swapped.select(x, y)));
    let gap = upper.exponent - lower.exponent;
    let (coefficient, is_long) = mul_by_half(upper.coefficient, half_power(gap));
    let odd = upper.odd | gap.exceeds(HALF_POWERS) | is_long;
    exact_sum(Fields { coefficient, odd, ..upper }, lower, rounder)
}

/// The sum of two coefficients at the second's exponent, if it fits the small form. The first tells which lanes are odd.
#[inline(always)]
fn exact_sum<L: Lanes>(x: Fields<L>, y: Fields<L>, rounder: &Rounder<L>) -> Outcome<L> {
    let opposite = x.negative ^ y.negative;
    let sum = x.coefficient + y.coefficient.negate_if(opposite);
    let negative = (sum.equals(L::splat(0)) & opposite).select(rounder.cancels_to_negative, x.negative ^ sum);
    let coefficient = sum.negate_if(sum);
    Outcome::exact(Fields { negative, coefficient, ..y }.pack_small(), x.odd | coefficient.exceeds(GREATEST_SMALL))
}

#[inline(always)]
fn rounded_sum<L: Lanes>(x: L, y: L, rounder: &Rounder<L>) -> Outcome<L> {
    let (upper, lower, _) = Fields::ordinary(x).by_exponent(Fields::ordinary(y));
    let (gap, opposite) = (upper.exponent - lower.exponent, x ^ y);
    let sum = upper.coefficient.wrapping_mul(power(gap)) + lower.coefficient.negate_if(opposite);
    // Where terms cancel, they are below 2^55, so this is off by a few units at most.
    let term = lower.coefficient.nearest_float() | opposite & L::splat(SIGN);
    let estimate = term.float_sub_product(upper.coefficient.nearest_float() ^ L::splat(SIGN), float_power(gap));
    let exact = Fields {
        negative: upper.negative ^ estimate,
        coefficient: sum.negate_if(estimate),
        exponent: lower.exponent,
        odd: upper.odd | gap.exceeds(16),
    };
    round_wide(exact, estimate.without(L::splat(SIGN)), rounder)
}

/// A product.
#[derive(Clone, Copy)]
pub struct Mul;

impl<F: Format> Operation<F> for Mul {
    type Input = Decimal<F>;
    type Output = Decimal<F>;

    const KERNELS: usize = 2;
    const USES_DOUBLES: bool = true;

    #[inline(always)]
    fn single(self, x: Decimal<F>, y: Decimal<F>, env: &mut Context) -> Option<Decimal<F>> {
        Some(x.mul(y, env))
    }

    #[inline(always)]
    fn kernel<L: Lanes, const INDEX: usize>(self, x: L, y: L, rounder: &Rounder<L>) -> Outcome<L> {
        if INDEX == 0 { exact_product(x, y) } else { rounded_product(x, y, rounder) }
    }
}

/// Doubles hold such a product exactly, and a greater one stays greater.
#[inline(always)]
fn exact_product<L: Lanes>(x: L, y: L) -> Outcome<L> {
    let (a, b) = (Fields::small(x), Fields::small(y));
    let coefficient = nearest_integer(exact_float(a.coefficient).float_mul(exact_float(b.coefficient))).0;
    let exponent = a.exponent + b.exponent - L::splat(BIAS);
    let is_long = (x | y) << 11 | coefficient.exceeds(GREATEST_SMALL / 2);
    let odd = a.odd | b.odd | is_long | exponent.is_outside(GREATEST_EXPONENT);
    Outcome::exact(Fields { negative: x ^ y, coefficient, exponent, odd }.pack_small(), odd)
}

#[inline(always)]
fn rounded_product<L: Lanes>(x: L, y: L, rounder: &Rounder<L>) -> Outcome<L> {
    let (a, b) = (Fields::ordinary(x), Fields::ordinary(y));
    let exact = Fields {
        negative: x ^ y,
        coefficient: a.coefficient.wrapping_mul(b.coefficient),
        exponent: a.exponent + b.exponent - L::splat(BIAS),
        odd: a.odd | b.odd,
    };
    round_wide(exact, a.coefficient.nearest_float().float_mul(b.coefficient.nearest_float()), rounder)
}

/// A quotient.
#[derive(Clone, Copy)]
pub struct Div;

impl<F: Format> Operation<F> for Div {
    type Input = Decimal<F>;
    type Output = Decimal<F>;

    const KERNELS: usize = 1;
    const USES_DOUBLES: bool = true;

    #[inline(always)]
    fn single(self, x: Decimal<F>, y: Decimal<F>, env: &mut Context) -> Option<Decimal<F>> {
        Some(x.div(y, env))
    }

    /// An exact quotient is odd, since it must lose its trailing zeros.
    #[inline(always)]
    fn kernel<L: Lanes, const INDEX: usize>(self, x: L, y: L, rounder: &Rounder<L>) -> Outcome<L> {
        let (a, b) = (Fields::ordinary(x), Fields::ordinary(y));
        let reciprocal = L::float(1.0).float_div(b.coefficient.nearest_float());
        let ratio = a.coefficient.nearest_float().float_mul(reciprocal);
        // The power of ten that gives the quotient 16 digits, or else 17.
        let padding = L::splat(15 + 17) - guess_magnitude(ratio, 17);
        let estimate = ratio.float_mul(float_power(padding));
        let is_long = estimate.greater(L::float(1e16));
        let (padding, estimate) = (padding + is_long, is_long.select(estimate.float_mul(L::float(0.1)), estimate));
        let dividend = a.coefficient.wrapping_mul(power(padding));
        let (coefficient, remainder) = divide_far(dividend, b.coefficient, estimate, reciprocal);
        let quotient = Fields {
            negative: x ^ y,
            coefficient,
            exponent: a.exponent - b.exponent + L::splat(BIAS) - padding,
            odd: a.odd | b.odd | padding.is_outside(31) | remainder.equals(L::splat(0)),
        };
        round_cut(quotient, L::splat(LEAST_FULL), remainder, b.coefficient, rounder)
    }
}

/// Rounds a value whose coefficient is known modulo `2^64`, and as a double within 16 units of its 16th digit.
#[inline(always)]
fn round_wide<L: Lanes>(exact: Fields<L>, estimate: L, rounder: &Rounder<L>) -> Outcome<L> {
    // The digits to cut, or one fewer.
    let excess = guess_magnitude(estimate, 308) - L::splat(308 + 15);
    let cut = excess.without(excess.mask());
    let divisor = power(cut);
    let reciprocal = L::float(1.0).float_div(divisor.nearest_float());
    let is_long = estimate.float_mul(reciprocal).greater(L::float(1e16));
    let (cut, divisor) = (cut - is_long, is_long.select(tenfold(divisor), divisor));
    let reciprocal = is_long.select(reciprocal.float_mul(L::float(0.1)), reciprocal);
    let (coefficient, remainder) = divide_far(exact.coefficient, divisor, estimate.float_mul(reciprocal), reciprocal);
    // A zero is odd, for its sign.
    let least = cut.equals(L::splat(0)).select(L::splat(1), L::splat(LEAST_FULL));
    let kept = Fields { coefficient, exponent: exact.exponent + cut, odd: exact.odd | cut.exceeds(16), ..exact };
    round_cut(kept, least, remainder, divisor, rounder)
}

/// Rounds a value that is cut to the format's digits. Where an estimate has misjudged its length, it is odd.
#[inline(always)]
fn round_cut<L: Lanes>(kept: Fields<L>, least: L, remainder: L, divisor: L, rounder: &Rounder<L>) -> Outcome<L> {
    let coefficient = rounder.round(kept.coefficient, remainder + remainder, divisor, kept.negative);
    let is_misjudged = (kept.coefficient - least) | coefficient.exceeds(GREATEST);
    let odd = kept.odd | is_misjudged | kept.exponent.is_outside(GREATEST_EXPONENT);
    Outcome { results: Fields { coefficient, ..kept }.pack(), odd, rest: remainder }
}
