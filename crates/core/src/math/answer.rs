//! A result that is known well enough to be rounded in any rounding mode.

use super::operand::{FAR, Operand};
use crate::bid::{Decimal, Finite};
use crate::env::{Env, Flags};
use crate::format::Format;
use crate::round::{Tail, round};
use crate::word::{Narrow, Word};

/// What a function yields, before it meets a format and a rounding mode.
#[derive(Clone, Copy, Debug)]
pub enum Answer {
    /// Exactly this number, with this preferred exponent.
    Exact(Operand, i32),
    /// A hair further from zero than this number: no rounding boundary lies between them.
    Beyond(Operand),
    /// A hair nearer to zero than this number.
    Within(Operand),
    /// An infinity from an infinite operand, negative if the flag is set.
    Infinity(bool),
    /// An infinity from finite operands, negative if the flag is set.
    Pole(bool),
    /// The operands are outside the domain.
    Invalid,
}

impl Answer {
    /// `value`, with the preferred exponent of most functions.
    #[inline(always)]
    pub(super) fn exact(value: Operand) -> Self {
        Self::Exact(value, 0)
    }

    #[inline(always)]
    pub(super) fn zero(negative: bool) -> Self {
        Self::exact(Operand::ZERO.with_sign(negative))
    }

    /// A hair from `value`, on the side away from zero if `beyond`.
    #[inline(always)]
    pub(super) fn beside(value: Operand, beyond: bool) -> Self {
        if beyond { Self::Beyond(value) } else { Self::Within(value) }
    }

    /// What a function yields as `x` closes in on zero or an infinity: `limit` itself there, and a hair from it
    /// before.
    #[inline(always)]
    pub(super) fn approach(x: Operand, limit: Operand, beyond: bool) -> Self {
        if x.is_zero() || x.is_infinite() { Self::exact(limit) } else { Self::beside(limit, beyond) }
    }

    /// A number that differs from `x / y` by under 10^-75 of it, on the side away from zero if `beyond`.
    ///
    /// A quotient that does not end within 38 digits stays 10^-72 of itself clear of any that does.
    pub(super) fn beside_quotient(x: Operand, y: Operand, beyond: bool) -> Self {
        let dividend = x.finite().pad(37 - x.coefficient.digits());
        let scale = y.coefficient.digits();
        let (quotient, remainder) = u128::div_wide(dividend.coefficient.mul_wide(u128::pow10(scale)), y.coefficient);
        let quotient = Operand::new(quotient, dividend.exponent - scale as i32 - y.exponent);
        Self::beside(quotient.with_sign(x.negative != y.negative), beyond || remainder != 0)
    }

    /// Rounds to a format, and raises the flags.
    #[inline(never)]
    pub fn round<F: Format>(self, env: &mut impl Env) -> Decimal<F> {
        match self {
            Self::Exact(value, preferred) => {
                let Finite { negative, coefficient, exponent } = near_exponent(value.finite(), preferred);
                Decimal::from_parts(negative, coefficient, exponent, env)
            }
            Self::Beyond(value) | Self::Within(value) => {
                // One spare digit stands before the sticky bit even if the subtraction takes another.
                let long = value.finite().pad((F::DIGITS + 2).saturating_sub(value.coefficient.digits()));
                let truncated = long.coefficient - u128::from(matches!(self, Self::Within(_)));
                round(long.with(truncated, long.exponent), Tail::sticky(true), env)
            }
            Self::Infinity(negative) => Decimal::infinity().with_sign(negative),
            Self::Pole(negative) => {
                env.raise(Flags::DIVISION_BY_ZERO);
                Decimal::infinity().with_sign(negative)
            }
            Self::Invalid => Decimal::invalid(env),
        }
    }
}

/// A preferred exponent of any size, brought within reach.
pub fn preferred_exponent(exponent: i128) -> i32 {
    exponent.clamp((-FAR).into(), FAR.into()) as i32
}

/// The same value with its exponent as near to `preferred` as 38 digits allow.
fn near_exponent(mut value: Finite<u128>, preferred: i32) -> Finite<u128> {
    if value.is_zero() {
        return value.with(0, preferred);
    }
    while value.exponent < preferred && value.coefficient.is_multiple_of(10) {
        value = value.with(value.coefficient / 10, value.exponent + 1);
    }
    value.pad(((value.exponent - preferred).max(0) as u32).min(38_u32.saturating_sub(value.coefficient.digits())))
}
