//! The sign, the exponent and the length of a stored number.

use crate::Kind;

const NEGATIVE: u8 = 0x80;
const INFINITE: u8 = 0x40;
const QUIET_NAN: u8 = 0x20;
const SIGNALING_NAN: u8 = 0x10;

#[derive(Clone, Copy)]
#[repr(C, packed)]
pub struct Header {
    digits: i32,
    exponent: i32,
    bits: u8,
}

impl Header {
    pub fn new(kind: Kind, negative: bool, digits: usize, exponent: i64) -> Self {
        let bits = match kind {
            Kind::Finite => 0,
            Kind::Infinite => INFINITE,
            Kind::SignalingNan => SIGNALING_NAN,
            Kind::QuietNan => QUIET_NAN,
        };
        Self { digits: digits as i32, exponent: exponent as i32, bits }.with_sign(negative)
    }

    pub fn has_digits(self) -> bool {
        self.digits > 0
    }

    /// Whether the number has from 1 to `limit` digits.
    #[inline(always)]
    pub fn has_at_most(self, limit: i64) -> bool {
        (1..=limit).contains(&self.digits.into())
    }

    /// Whether the number is finite, and has from 1 to `limit` digits.
    #[inline(always)]
    pub fn is_finite_within(self, limit: i64) -> bool {
        self.has_at_most(limit) && self.is_finite()
    }

    /// The length of the coefficient. Every number has room for one digit, whatever it says.
    #[inline(always)]
    pub fn digits(self) -> usize {
        self.digits.max(1) as usize
    }

    pub fn exponent(self) -> i64 {
        self.exponent.into()
    }

    pub fn magnitude(self) -> i64 {
        self.exponent() + self.digits() as i64 - 1
    }

    pub fn is_negative(self) -> bool {
        self.bits & NEGATIVE != 0
    }

    pub fn is_finite(self) -> bool {
        self.bits & (INFINITE | QUIET_NAN | SIGNALING_NAN) == 0
    }

    pub fn kind(self) -> Kind {
        match self.bits {
            _ if self.is_finite() => Kind::Finite,
            bits if bits & SIGNALING_NAN != 0 => Kind::SignalingNan,
            bits if bits & QUIET_NAN != 0 => Kind::QuietNan,
            _ => Kind::Infinite,
        }
    }

    pub fn with_sign(self, negative: bool) -> Self {
        Self { bits: self.bits & !NEGATIVE | (NEGATIVE * u8::from(negative)), ..self }
    }

    pub fn with_exponent(self, exponent: i64) -> Self {
        Self { exponent: exponent as i32, ..self }
    }

    pub fn with_digits(self, digits: usize) -> Self {
        Self { digits: digits as i32, ..self }
    }

    pub fn units(self) -> usize {
        (self.digits() - 1) / 3 + 1
    }
}
