//! To and from scaled integers, four at a time.

use core::marker::PhantomData;

use super::drive::{Operation, Outcome};
use super::rounder::Rounder;
use crate::bid::Decimal;
use crate::convert::Integer;
use crate::env::Context;
use crate::format::Format;
use crate::vector::Lanes;
use crate::vector::fields::{BIAS, Fields, GREATEST_EXPONENT, GREATEST_SMALL};
use crate::vector::integers::{HALF_POWERS, half_power, mul_by_half};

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

    #[inline(always)]
    fn single(self, units: I, _: I, _: &mut Context) -> Option<Decimal<F>> {
        Decimal::from_scaled(units, self.0)
    }

    #[inline(always)]
    fn short<L: Lanes>(self, units: L, _: L, _: &Rounder<L>) -> Outcome<L> {
        let (coefficient, exponent) = (units.negate_if(units), exponent_of::<L>(self.0));
        let odd = coefficient.is_outside(GREATEST_SMALL) | exponent.is_outside(GREATEST_EXPONENT);
        Outcome::exact(Fields { negative: units, coefficient, exponent, odd }.pack_small(), odd)
    }
}

impl<F: Format, I: Units> Operation<F> for ToScaled<I> {
    type Input = Decimal<F>;
    type Output = I;

    #[inline(always)]
    fn single(self, x: Decimal<F>, _: Decimal<F>, _: &mut Context) -> Option<I> {
        x.to_scaled(self.0)
    }

    #[inline(always)]
    fn short<L: Lanes>(self, x: L, _: L, _: &Rounder<L>) -> Outcome<L> {
        let x = Fields::small(x);
        let padding = x.exponent - exponent_of(self.0);
        let (units, is_long) = mul_by_half(x.coefficient, half_power(padding));
        Outcome::exact(units.negate_if(x.negative), x.odd | padding.is_outside(HALF_POWERS) | is_long)
    }
}
