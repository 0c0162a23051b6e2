//! Vector code that converts columns to and from scaled integers, and to sort keys.

use core::marker::PhantomData;

use super::drive::{Operation, Outcome};
use super::rounder::Rounder;
use crate::bid::Decimal;
use crate::convert::Integer;
use crate::env::Context;
use crate::format::Format;
use crate::vector::Lanes;
use crate::vector::fields::{BIAS, Fields, GREATEST_EXPONENT, GREATEST_SMALL, LEAST_FULL, SIGN};
use crate::vector::integers::*;

/// The integers that columns hold: `i64` and `i128`.
pub trait Units: Integer {}

impl Units for i64 {}
impl Units for i128 {}

macro_rules! conversions {
    ($($(#[$doc:meta])* $name:ident;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy)]
        pub struct $name<I>(i32, PhantomData<I>);

        impl<I> $name<I> {
            /// The conversion at this scale.
            pub fn new(scale: i32) -> Self {
                Self(scale, PhantomData)
            }
        }
    )*};
}

conversions! {
    /// [`Decimal::from_scaled`].
    FromScaled;
    /// [`Decimal::to_scaled`].
    ToScaled;
}

/// That of one unit, with its bias.
#[inline(always)]
fn exponent_of<L: Lanes>(scale: i32) -> L {
    L::splat((BIAS as i64 - i64::from(scale)) as u64)
}

impl<F: Format, I: Units> Operation<F> for FromScaled<I> {
    type Input = I;
    type Output = Decimal<F>;

    const KERNELS: usize = 1;
    const USES_DOUBLES: bool = false;

    #[inline(always)]
    fn single(self, units: I, _: I, _: &mut Context) -> Option<Decimal<F>> {
        Decimal::from_scaled(units, self.0)
    }

    #[inline(always)]
    fn kernel<L: Lanes, const INDEX: usize>(self, units: L, _: L, _: &Rounder<L>) -> Outcome<L> {
        let (coefficient, exponent) = (units.negate_if(units), exponent_of::<L>(self.0));
        let odd = coefficient.is_outside(GREATEST_SMALL) | exponent.is_outside(GREATEST_EXPONENT);
        Outcome::exact(Fields { negative: units, coefficient, exponent, odd }.pack_small(), odd)
    }
}

impl<F: Format, I: Units> Operation<F> for ToScaled<I> {
    type Input = Decimal<F>;
    type Output = I;

    const KERNELS: usize = 1;
    const USES_DOUBLES: bool = false;

    #[inline(always)]
    fn single(self, x: Decimal<F>, _: Decimal<F>, _: &mut Context) -> Option<I> {
        x.to_scaled(self.0)
    }

    #[inline(always)]
    fn kernel<L: Lanes, const INDEX: usize>(self, x: L, _: L, _: &Rounder<L>) -> Outcome<L> {
        let x = Fields::small(x);
        let padding = x.exponent - exponent_of(self.0);
        let (units, is_long) = mul_by_half(x.coefficient, half_power(padding));
        Outcome::exact(units.negate_if(x.negative), x.odd | padding.is_outside(HALF_POWERS) | is_long)
    }
}

/// [`Decimal::key`].
#[derive(Clone, Copy)]
pub struct SortKey;

impl<F: Format> Operation<F> for SortKey {
    type Input = Decimal<F>;
    type Output = F::Bits;

    const KERNELS: usize = 1;
    const USES_DOUBLES: bool = true;

    #[inline(always)]
    fn single(self, x: Decimal<F>, _: Decimal<F>, _: &mut Context) -> Option<F::Bits> {
        Some(x.key())
    }

    #[inline(always)]
    fn kernel<L: Lanes, const INDEX: usize>(self, x: L, _: L, _: &Rounder<L>) -> Outcome<L> {
        let x = Fields::ordinary(x);
        // This gives 16 digits, or else 15.
        let padding =
            L::splat(14) - guess_magnitude((x.coefficient | L::splat(1)).nearest_float(), 0).min_halves(L::splat(14));
        let shorter = x.coefficient.wrapping_mul(power(padding));
        let is_short = (shorter - L::splat(LEAST_FULL)).mask();
        let above_least = x.exponent - padding + is_short;
        let rank = mul_by_half(L::splat(9 * LEAST_FULL), above_least).0 + is_short.select(tenfold(shorter), shorter);
        let rank = rank.without(x.coefficient.equals(L::splat(0)));
        Outcome::exact(rank.negate_if(x.negative) ^ L::splat(SIGN), x.odd | above_least)
    }
}
