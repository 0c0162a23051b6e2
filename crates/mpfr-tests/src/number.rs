//! Numbers and formats as plain data, so that one test body serves every width.

use std::fmt;

use decrt_core::{Context, Decimal, Format};
use rug::{Float, Integer};

/// A format's parameters, from IEEE 754-2019, table 3.6.
#[derive(Clone, Copy, Debug)]
pub struct Width {
    pub digits: u32,
    pub min_exponent: i32,
    pub max_exponent: i32,
}

pub const WIDTHS: [Width; 3] = [
    Width { digits: 7, min_exponent: -101, max_exponent: 90 },
    Width { digits: 16, min_exponent: -398, max_exponent: 369 },
    Width { digits: 34, min_exponent: -6176, max_exponent: 6111 },
];

impl Width {
    /// The least coefficient of full length.
    pub fn least(self) -> u128 {
        10_u128.pow(self.digits - 1)
    }

    pub fn holds(self, x: Number) -> bool {
        let exponents = self.min_exponent..=self.max_exponent;
        x.parts().is_none_or(|(coefficient, exponent)| coefficient < 10 * self.least() && exponents.contains(&exponent))
    }
}

/// A datum. The flag is the sign.
#[derive(Clone, Copy, Eq, PartialEq)]
pub enum Number {
    Finite(bool, u128, i32),
    Infinite(bool),
    Nan,
}

impl Number {
    pub fn positive(coefficient: u128, exponent: i32) -> Self {
        Self::Finite(false, coefficient, exponent)
    }

    pub fn negate_if(self, condition: bool) -> Self {
        match self {
            Self::Finite(negative, coefficient, exponent) => Self::Finite(negative != condition, coefficient, exponent),
            Self::Infinite(negative) => Self::Infinite(negative != condition),
            Self::Nan => Self::Nan,
        }
    }

    pub fn is_negative(self) -> bool {
        matches!(self, Self::Finite(true, ..) | Self::Infinite(true))
    }

    pub fn parts(self) -> Option<(u128, i32)> {
        if let Self::Finite(_, coefficient, exponent) = self { Some((coefficient, exponent)) } else { None }
    }

    pub fn decimal<F: Format>(self) -> Decimal<F> {
        match self {
            Self::Finite(negative, c, exponent) => Decimal::from_parts(negative, c, exponent, &mut Context::default()),
            Self::Infinite(negative) => Decimal::infinity().with_sign(negative),
            Self::Nan => Decimal::nan(),
        }
    }

    pub fn of<F: Format<Bits: Into<u128>>>(x: Decimal<F>) -> Self {
        match x.to_parts() {
            Some((negative, coefficient, exponent)) => Self::Finite(negative, coefficient.into(), exponent),
            None if x.is_nan() => Self::Nan,
            None => Self::Infinite(x.is_sign_negative()),
        }
    }

    /// The value to `bits` bits, or exactly if it is an integer.
    pub fn float(self, bits: u32) -> Float {
        let size = match self {
            Self::Finite(_, c, exponent @ 0..) => {
                Float::with_val(bits.max(128 + 3 * exponent as u32), c * ten_to(exponent))
            }
            Self::Finite(_, c, exponent) => Float::with_val(bits, c) / ten_to(-exponent),
            Self::Infinite(_) => Float::with_val(bits, f64::INFINITY),
            Self::Nan => Float::with_val(bits, f64::NAN),
        };
        if self.is_negative() { -size } else { size }
    }
}

impl fmt::Debug for Number {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let sign = if self.is_negative() { "-" } else { "" };
        match self {
            Self::Finite(_, coefficient, exponent) => write!(out, "{sign}{coefficient}E{exponent}"),
            Self::Infinite(_) => write!(out, "{sign}Infinity"),
            Self::Nan => write!(out, "NaN"),
        }
    }
}

/// What a function is called with. It ignores those that it does not take.
#[derive(Clone, Copy, Debug)]
pub struct Arguments {
    pub x: Number,
    pub y: Number,
    pub n: i64,
}

impl From<Number> for Arguments {
    fn from(x: Number) -> Self {
        Self { x, y: Number::positive(1, 0), n: 1 }
    }
}

pub fn ten_to(power: i32) -> Integer {
    Integer::u_pow_u(10, power.try_into().unwrap()).into()
}

/// `value × 10^power`.
pub fn scaled(value: Float, power: i32) -> Float {
    if power < 0 { value / ten_to(-power) } else { value * ten_to(power) }
}
