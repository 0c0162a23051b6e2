//! To and from the scaled integers of databases: so many `units` of ten to the power of `-scale`.

use super::integer::Integer;
use crate::bid::{Decimal, Finite};
use crate::env::{Context, Env, Flags};
use crate::format::Format;
use crate::round::split_any;
use crate::word::Word;

impl<F: Format> Decimal<F> {
    /// `units` over ten to the `scale`, if the format holds that value exactly. It has `scale` decimals, or as nearly
    /// as the format allows.
    #[doc = example!(Decimal64::from_scaled(1990, 2).unwrap() => "19.90")]
    #[doc = example!(Decimal64::from_scaled(123_456_789_012_345_678_i64, 2).is_none())]
    #[inline]
    pub fn from_scaled(units: impl Integer, scale: i32) -> Option<Self> {
        Context::exactly(|context| Some(Self::from_scaled_round(units, scale, context)))
    }

    /// As [`Self::from_scaled`], but what the format cannot hold is rounded.
    #[doc = example!(Decimal64::from_scaled_round(123_456_789_012_345_678_i64, 2, env) => "1234567890123457")]
    #[inline]
    pub fn from_scaled_round(units: impl Integer, scale: i32, env: &mut impl Env) -> Self {
        let (negative, coefficient) = units.split();
        Self::from_parts(negative, coefficient, scale.saturating_neg(), env)
    }

    /// The number times ten to the `scale`, if that is an integer and fits.
    #[doc = example!(d("19.9").to_scaled::<i64>(2) == Some(1990) && d("0.001").to_scaled::<i64>(2).is_none())]
    #[inline]
    pub fn to_scaled<I: Integer>(self, scale: i32) -> Option<I> {
        Context::exactly(|context| self.to_scaled_round(scale, context))
    }

    /// As [`Self::to_scaled`], but further decimals are rounded off, which raises inexact. If the result does not fit,
    /// or the number is not finite, only invalid is raised.
    #[doc = example!(d("0.126").to_scaled_round::<i64>(2, env) == Some(13))]
    #[inline]
    pub fn to_scaled_round<I: Integer>(self, scale: i32, env: &mut impl Env) -> Option<I> {
        let x = self.small_fields();
        let padding = x.exponent.wrapping_add(scale) as u32;
        if self.small().is_some()
            && padding <= u64::MAX_POW10
            && let Ok(coefficient) = u64::try_from(x.coefficient.low_u128())
            && let Some(units) = I::join(x.negative, u128::from(coefficient) * u128::from(u64::pow10(padding)))
        {
            return Some(units);
        }
        self.to_scaled_general(scale, env)
    }

    #[inline(never)]
    fn to_scaled_general<I: Integer>(self, scale: i32, env: &mut impl Env) -> Option<I> {
        let units = self.finite().and_then(|Finite { negative, coefficient, exponent }| {
            let power = exponent.saturating_add(scale);
            let (kept, tail) = split_any(coefficient, power.min(0).unsigned_abs());
            let rounded = tail.round(kept, negative, env.rounding()).low_u128();
            let padding = if rounded == 0 { 0 } else { power.max(0) as u32 };
            let units = I::join(negative, rounded.checked_mul(10_u128.checked_pow(padding)?)?)?;
            env.raise_inexact_if(!tail.is_zero());
            Some(units)
        });
        env.raise(if units.is_some() { Flags::NONE } else { Flags::INVALID });
        units
    }
}
