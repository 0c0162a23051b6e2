//! The shortest decimal that gives a binary number back: 9.95 for the `f64` that is nearest to 9.95.

use core::fmt::{LowerExp, Write};

use super::binary::{Binary, Binary32, Binary64};
use crate::bid::{Decimal, Decimal128};
use crate::env::{Context, Env};
use crate::format::Format;
use crate::text::Scratch;
use crate::word::Word;

impl<F: Format> Decimal<F> {
    /// The decimal of fewest digits that converts back to `x`, with no flag. Of several it is the nearest, and of two
    /// that are equally near, the even one. If the format cannot hold that, as decimal64 cannot hold 17 digits, the
    /// result and the flags are those of [`Self::from_f64`].
    #[doc = example!(Decimal64::from_f64_shortest(9.95, env) => "9.95")]
    #[doc = example!(Decimal64::from_f64(9.95, env) => "9.949999999999999")]
    pub fn from_f64_shortest(x: f64, env: &mut impl Env) -> Self {
        Self::shortest::<Binary64>(&x, x.to_bits().into()).unwrap_or_else(|| Self::from_f64(x, env))
    }

    /// As [`Self::from_f64_shortest`], for an `f32`.
    #[doc = example!(Decimal64::from_f32_shortest(1200.0, env) => "1200")]
    pub fn from_f32_shortest(x: f32, env: &mut impl Env) -> Self {
        Self::shortest::<Binary32>(&x, x.to_bits().into()).unwrap_or_else(|| Self::from_f32(x, env))
    }

    /// Rust's own formatting finds the digits.
    fn shortest<B: Binary>(x: &dyn LowerExp, bits: u128) -> Option<Self> {
        let mut text = Scratch::new();
        write!(text, "{x:e}").ok()?;
        let number = Context::exactly(|context| Self::parse(text.as_str(), context).ok())?;
        let number = number.even_of_a_tie::<B>(bits).unwrap_or(number);
        // An integer is written out where it fits.
        let is_integer = number.finite()?.exponent > 0;
        Some(is_integer.then(|| number.round(0, &mut Context::default())).filter(|x| x.is_finite()).unwrap_or(number))
    }

    /// Rust breaks a tie between two shortest decimals upward, where Python, JavaScript and C++ take the even one.
    fn even_of_a_tie<B: Binary>(self, bits: u128) -> Option<Self> {
        // Two neighbours give one binary number back only if they are about as long as its significand.
        let coefficient = self.finite()?.coefficient.low_u128();
        (coefficient.is_odd() && coefficient >> (B::PRECISION - 2) != 0).then_some(())?;
        let exact = Context::exactly(|context| Some(Decimal128::from_binary::<B>(bits, context)))?;
        let context = &mut Context::default();
        let even = Self::from_decimal(exact.round(self.scale()?, context), context);
        (even.to_binary::<B>(context) == bits).then_some(even)
    }
}
