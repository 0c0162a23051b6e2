//! Sums, products and quotients, four at a time.
//!
//! The short tier takes exact results, in integers. The ordinary tier knows each exact result modulo `2^64`, and
//! roughly as a double: the double gives the quotient by a power of ten nearly, and the integer makes that exact.

use super::drive::{Operation, Outcome};
use super::rounder::Rounder;
use crate::bid::Decimal;
use crate::env::Context;
use crate::format::Format;
use crate::vector::Lanes;
use crate::vector::fields::{BIAS, Fields, GREATEST, GREATEST_EXPONENT, GREATEST_SMALL, LEAST_FULL, SIGN};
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

    #[inline(always)]
    fn term<L: Lanes>(self, y: L) -> L {
        y ^ L::splat(u64::from(self.subtracts) << 63)
    }
}

impl<F: Format> Operation<F> for Add {
    type Input = Decimal<F>;
    type Output = Decimal<F>;

    const USES_DOUBLES: bool = true;

    #[inline(always)]
    fn single(self, x: Decimal<F>, y: Decimal<F>, env: &mut Context) -> Option<Decimal<F>> {
        // In a subtraction a NaN keeps its sign.
        Some(x.add(y.negate_if(self.subtracts & !y.is_nan()), env))
    }

    #[inline(always)]
    fn short<L: Lanes>(self, x: L, y: L, rounder: &Rounder<L>) -> Outcome<L> {
        // In the small form the bits sort by exponent, and every other form sorts after it.
        let (y, swapped) = (self.term(y), x.without(L::splat(SIGN)) - y.without(L::splat(SIGN)));
        let (upper, lower) = (Fields::small(swapped.select(y, x)), Fields::small(swapped.select(x, y)));
        let (gap, opposite) = (upper.exponent - lower.exponent, x ^ y);
        let (padded, is_long) = mul_by_half(upper.coefficient, half_power(gap));
        let sum = padded + lower.coefficient.negate_if(opposite);
        let negative = (sum.equals(L::splat(0)) & opposite).select(rounder.cancels_to_negative, upper.negative ^ sum);
        let coefficient = sum.negate_if(sum);
        let odd = upper.odd | gap.exceeds(HALF_POWERS) | is_long | coefficient.exceeds(GREATEST_SMALL);
        Outcome::exact(Fields { negative, coefficient, ..lower }.pack_small(), odd)
    }

    #[inline(always)]
    fn ordinary<L: Lanes>(self, x: L, y: L, rounder: &Rounder<L>) -> Outcome<L> {
        let (upper, lower, _) = Fields::ordinary(x).by_exponent(Fields::ordinary(self.term(y)));
        let (gap, opposite) = (upper.exponent - lower.exponent, x ^ self.term(y));
        let sum = wrapping_mul(upper.coefficient, power(gap)) + lower.coefficient.negate_if(opposite);
        // Where terms cancel, they are below 2^55, so this is off by a few units at most.
        let term = nearest_float(lower.coefficient) | opposite & L::splat(SIGN);
        let estimate = term.float_sub_product(nearest_float(upper.coefficient) ^ L::splat(SIGN), float_power(gap));
        let exact = Fields {
            negative: upper.negative ^ estimate,
            coefficient: sum.negate_if(estimate),
            exponent: lower.exponent,
            odd: upper.odd | gap.exceeds(16),
        };
        round_wide(exact, estimate.without(L::splat(SIGN)), rounder)
    }
}

/// A product.
#[derive(Clone, Copy)]
pub struct Mul;

impl<F: Format> Operation<F> for Mul {
    type Input = Decimal<F>;
    type Output = Decimal<F>;

    const USES_DOUBLES: bool = true;

    #[inline(always)]
    fn single(self, x: Decimal<F>, y: Decimal<F>, env: &mut Context) -> Option<Decimal<F>> {
        Some(x.mul(y, env))
    }

    /// Doubles hold such a product exactly, and a greater one stays greater.
    #[inline(always)]
    fn short<L: Lanes>(self, x: L, y: L, _: &Rounder<L>) -> Outcome<L> {
        let (a, b) = (Fields::small(x), Fields::small(y));
        let coefficient = nearest_integer(exact_float(a.coefficient).float_mul(exact_float(b.coefficient))).0;
        let exponent = a.exponent + b.exponent - L::splat(BIAS);
        let is_long = (x | y) << 11 | coefficient.exceeds(GREATEST_SMALL / 2);
        let odd = a.odd | b.odd | is_long | exponent.is_outside(GREATEST_EXPONENT);
        Outcome::exact(Fields { negative: x ^ y, coefficient, exponent, odd }.pack_small(), odd)
    }

    #[inline(always)]
    fn ordinary<L: Lanes>(self, x: L, y: L, rounder: &Rounder<L>) -> Outcome<L> {
        let (a, b) = (Fields::ordinary(x), Fields::ordinary(y));
        let exact = Fields {
            negative: x ^ y,
            coefficient: wrapping_mul(a.coefficient, b.coefficient),
            exponent: a.exponent + b.exponent - L::splat(BIAS),
            odd: a.odd | b.odd,
        };
        round_wide(exact, nearest_float(a.coefficient).float_mul(nearest_float(b.coefficient)), rounder)
    }
}

/// A quotient.
#[derive(Clone, Copy)]
pub struct Div;

impl<F: Format> Operation<F> for Div {
    type Input = Decimal<F>;
    type Output = Decimal<F>;

    const USES_DOUBLES: bool = true;

    #[inline(always)]
    fn single(self, x: Decimal<F>, y: Decimal<F>, env: &mut Context) -> Option<Decimal<F>> {
        Some(x.div(y, env))
    }

    /// The only tier. An exact quotient is odd, since it must lose its trailing zeros.
    #[inline(always)]
    fn short<L: Lanes>(self, x: L, y: L, rounder: &Rounder<L>) -> Outcome<L> {
        let (a, b) = (Fields::ordinary(x), Fields::ordinary(y));
        let reciprocal = L::float(1.0).float_div(nearest_float(b.coefficient));
        let ratio = nearest_float(a.coefficient).float_mul(reciprocal);
        // The power of ten that gives the quotient 16 digits, or else 17.
        let padding = L::splat(15 + 17) - guess_magnitude(ratio, 17);
        let estimate = ratio.float_mul(float_power(padding));
        let is_long = estimate.greater(L::float(1e16));
        let (padding, estimate) = (padding + is_long, is_long.select(estimate.float_mul(L::float(0.1)), estimate));
        let dividend = wrapping_mul(a.coefficient, power(padding));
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
    let reciprocal = L::float(1.0).float_div(nearest_float(divisor));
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
