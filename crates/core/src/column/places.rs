//! Vector code that rounds to a number of places. Each result is `x × factor × 10^shift / divisor`, rounded once.

use super::drive::{Operation, Outcome};
use super::rounder::Rounder;
use crate::bid::Decimal;
use crate::env::Context;
use crate::format::Format;
use crate::vector::Lanes;
use crate::vector::fields::{BIAS, Fields, GREATEST_EXPONENT};
use crate::vector::integers::*;

macro_rules! operations {
    ($($(#[$doc:meta])* $name:ident: |$x:ident, $y:pat_param, $places:ident, $env:ident| $single:expr, $ratio:expr;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy)]
        pub struct $name {
            /// How many decimals the results have.
            pub places: i32,
        }

        impl<F: Format> Operation<F> for $name {
            type Input = Decimal<F>;
            type Output = Decimal<F>;

            const KERNELS: usize = 3;
            const USES_DOUBLES: bool = true;

            #[inline(always)]
            fn single(self, $x: Decimal<F>, $y: Decimal<F>, $env: &mut Context) -> Option<Decimal<F>> {
                let $places = self.places;
                Some($single)
            }

            #[inline(always)]
            fn kernel<L: Lanes, const INDEX: usize>(self, x: L, y: L, rounder: &Rounder<L>) -> Outcome<L> {
                match INDEX {
                    0 => $ratio(Fields::small(x), Fields::small(y)).by_quotient(self.places, rounder),
                    1 => $ratio(Fields::small(x), Fields::small(y)).in_doubles(self.places, rounder),
                    _ => $ratio(Fields::ordinary(x), Fields::ordinary(y)).in_words(self.places, rounder),
                }
            }
        }
    )*};
}

operations! {
    /// [`Decimal::round`].
    Round: |x, _, places, env| x.round(places, env), Ratio::of_number;
    /// [`Decimal::mul_round`].
    MulRound: |x, y, places, env| x.mul_round(y, places, env), Ratio::of_product;
    /// [`Decimal::div_round`].
    DivRound: |x, y, places, env| x.div_round(y, places, env), Ratio::of_quotient;
}

/// An exact value: `x` times `factor` over `divisor`. Those that are 1 are known to be, and cost nothing.
struct Ratio<L> {
    x: Fields<L>,
    factor: L,
    divisor: L,
}

impl<L: Lanes> Ratio<L> {
    #[inline(always)]
    fn of_number(x: Fields<L>, _: Fields<L>) -> Self {
        Self { x, factor: L::splat(1), divisor: L::splat(1) }
    }

    #[inline(always)]
    fn of_product(x: Fields<L>, y: Fields<L>) -> Self {
        let exponent = x.exponent + y.exponent - L::splat(BIAS);
        let x = Fields { negative: x.negative ^ y.negative, exponent, odd: x.odd | y.odd, ..x };
        Self { x, factor: y.coefficient, divisor: L::splat(1) }
    }

    #[inline(always)]
    fn of_quotient(x: Fields<L>, y: Fields<L>) -> Self {
        let exponent = x.exponent - y.exponent + L::splat(BIAS);
        let x = Fields { negative: x.negative ^ y.negative, exponent, odd: x.odd | y.odd, ..x };
        Self { x, factor: L::splat(1), divisor: y.coefficient }
    }

    /// The result's fields but for its coefficient, and by how many places the value moves up.
    #[inline(always)]
    fn target(&self, places: i32) -> (Fields<L>, L) {
        let exponent = L::splat((BIAS as i64 - i64::from(places)) as u64);
        (
            Fields { exponent, odd: self.x.odd | exponent.is_outside(GREATEST_EXPONENT), ..self.x },
            self.x.exponent - exponent,
        )
    }

    /// For a whole dividend and divisor below `2^48`, whose quotient as a double tells how to round.
    #[inline(always)]
    fn by_quotient(self, places: i32, rounder: &Rounder<L>) -> Outcome<L> {
        const GREATEST: u64 = ((1_u64 << 48) as f64).to_bits();
        let (target, shift) = self.target(places);
        let (above, below) = power_ratio(shift);
        let dividend = exact_float(self.x.coefficient).float_mul(exact_float(self.factor)).float_mul(above);
        let divisor = exact_float(self.divisor).float_mul(below);
        let (coefficient, rest) = rounder.round_quotient(dividend.float_div(divisor), target.negative);
        let is_long = (self.x.coefficient | self.factor | self.divisor) << 11 | dividend.exceeds(GREATEST);
        let is_unfit = divisor.exceeds(GREATEST) | self.divisor.equals(L::splat(0));
        let odd = target.odd | is_long | is_unfit | (shift + L::splat(8)).is_outside(15);
        Outcome { results: Fields { coefficient, ..target }.pack_small(), odd, rest }
    }

    /// For operands below `2^52`, and a result and a whole divisor below `2^50`.
    ///
    /// The dividend is the exact sum of two doubles. Its quotient is off by less than 1, so the remainder is an integer
    /// that a double holds, and fused operations find it exactly.
    #[inline(always)]
    fn in_doubles(self, places: i32, rounder: &Rounder<L>) -> Outcome<L> {
        const LIMIT: u64 = 1 << 50;
        let (target, shift) = self.target(places);
        let (distance, one) = (shift.negate_if(shift), L::float(1.0));
        let scale = exact_float_power(distance);
        let (x, factor) =
            (exact_float(self.x.coefficient), exact_float(self.factor).float_mul(shift.select(one, scale)));
        let divisor = exact_float(self.divisor).float_mul(shift.select(scale, one));
        let dividend = x.float_mul(factor);
        let (quotient, as_double) = nearest_integer(dividend.float_div(divisor));
        let remainder = dividend.float_sub_product(as_double, divisor).float_sub(dividend.float_sub_product(x, factor));
        let is_over = remainder.mask();
        let remainder = remainder.float_add(divisor & is_over);
        let coefficient = rounder.round(quotient + is_over, remainder.float_add(remainder), divisor, target.negative);
        let is_long =
            (self.x.coefficient | self.factor | self.divisor) << 11 | divisor.exceeds((LIMIT as f64).to_bits());
        let odd = target.odd | is_long | distance.exceeds(15) | quotient.is_outside(LIMIT);
        Outcome { results: Fields { coefficient, ..target }.pack_small(), odd, rest: remainder }
    }

    /// For any operands, a whole divisor below `2^61`, and a result below `2^48`. The estimate has
    /// had eight roundings at most, which leave so short a quotient within a quarter.
    #[inline(always)]
    fn in_words(self, places: i32, rounder: &Rounder<L>) -> Outcome<L> {
        let (target, shift) = self.target(places);
        let distance = shift.negate_if(shift);
        let (scale, one) = (power(distance), L::splat(1));
        let dividend = self.x.coefficient.wrapping_mul(self.factor).wrapping_mul(shift.select(one, scale));
        let divisor = self.divisor.wrapping_mul(shift.select(scale, one));
        let (scale, one) = (scale.nearest_float(), L::float(1.0));
        let above = self
            .x
            .coefficient
            .nearest_float()
            .float_mul(self.factor.nearest_float())
            .float_mul(shift.select(one, scale));
        let below = self.divisor.nearest_float().float_mul(shift.select(scale, one));
        let (quotient, remainder) = divide_near(dividend, divisor, above.float_div(below));
        let coefficient = rounder.round(quotient, remainder + remainder, divisor, target.negative);
        let is_long = below.exceeds(((1_u64 << 61) as f64).to_bits()) | quotient.is_outside(1 << 48);
        let odd = target.odd | distance.exceeds(19) | is_long;
        Outcome { results: Fields { coefficient, ..target }.pack_small(), odd, rest: remainder }
    }
}
