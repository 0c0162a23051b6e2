//! The shortest decimal that gives a binary number back: 9.95 for the `f64` that is nearest to 9.95.

use core::fmt::{LowerExp, Write};

use crate::bid::Decimal;
use crate::env::{Context, Env};
use crate::format::Format;
use crate::text::Scratch;

impl<F: Format> Decimal<F> {
    /// The decimal of fewest digits that converts back to `x`, with no flag. If the format cannot hold that, as
    /// decimal64 cannot hold 17 digits, the result and the flags are those of [`Self::from_f64`].
    #[doc = example!(Decimal64::from_f64_shortest(9.95, env) => "9.95")]
    #[doc = example!(Decimal64::from_f64(9.95, env) => "9.949999999999999")]
    pub fn from_f64_shortest(x: f64, env: &mut impl Env) -> Self {
        Self::shortest(&x).unwrap_or_else(|| Self::from_f64(x, env))
    }

    /// As [`Self::from_f64_shortest`], for an `f32`.
    #[doc = example!(Decimal64::from_f32_shortest(1200.0, env) => "1200")]
    pub fn from_f32_shortest(x: f32, env: &mut impl Env) -> Self {
        Self::shortest(&x).unwrap_or_else(|| Self::from_f32(x, env))
    }

    /// Rust's own formatting finds the digits.
    fn shortest(x: &dyn LowerExp) -> Option<Self> {
        let mut text = Scratch::new();
        write!(text, "{x:e}").ok()?;
        let number = Context::exactly(|context| Self::parse(text.as_str(), context).ok())?;
        // An integer is written out where it fits.
        let is_integer = number.finite()?.exponent > 0;
        Some(is_integer.then(|| number.round(0, &mut Context::default())).filter(|x| x.is_finite()).unwrap_or(number))
    }
}
