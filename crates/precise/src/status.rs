//! The specification's exceptional conditions.

use core::ops::{BitOr, BitOrAssign};

/// A set of conditions, with the bits that `decContext.h` gives them.
///
/// It takes a whole word because a [`Result`] lays it over a coefficient, which the compiler would otherwise carry in
/// halves.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub struct Status(u64);

/// An error is a condition whose result is a plain NaN.
pub type Result<T> = core::result::Result<T, Status>;

impl Status {
    pub const NONE: Self = Self(0);
    pub const CONVERSION_SYNTAX: Self = Self(0x1);
    pub const DIVISION_BY_ZERO: Self = Self(0x2);
    pub const DIVISION_IMPOSSIBLE: Self = Self(0x4);
    pub const DIVISION_UNDEFINED: Self = Self(0x8);
    pub const INSUFFICIENT_STORAGE: Self = Self(0x10);
    pub const INEXACT: Self = Self(0x20);
    pub const INVALID_CONTEXT: Self = Self(0x40);
    pub const INVALID_OPERATION: Self = Self(0x80);
    pub const OVERFLOW: Self = Self(0x200);
    pub const CLAMPED: Self = Self(0x400);
    pub const ROUNDED: Self = Self(0x800);
    pub const SUBNORMAL: Self = Self(0x1000);
    pub const UNDERFLOW: Self = Self(0x2000);

    pub fn from_bits(bits: u32) -> Self {
        Self(bits.into())
    }

    pub fn bits(self) -> u32 {
        self.0 as u32
    }

    /// These conditions if `condition` holds, and otherwise none.
    pub fn when(self, condition: bool) -> Self {
        Self(self.0 * u64::from(condition))
    }

    /// Whether any of `other` is in the set.
    pub fn intersects(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    /// The set less the members of `other`.
    pub fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    /// Fails with this condition unless `holds`.
    pub fn unless(self, holds: bool) -> Result<()> {
        if !holds {
            core::hint::cold_path();
            return Err(self);
        }
        Ok(())
    }
}

impl BitOr for Status {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitOrAssign for Status {
    fn bitor_assign(&mut self, other: Self) {
        self.0 |= other.0;
    }
}
