//! Arithmetic in units of `2^-52`.

use crate::word::{Narrow, Word};

/// The bits after the point.
pub const POINT: u32 = 52;
pub const ONE: i64 = 1 << POINT;

/// A constant below 8, with 60 bits after the point.
#[derive(Clone, Copy)]
pub struct Factor(pub i64);

impl Factor {
    pub const ONE: Self = Self(1 << 60);

    /// The product, within 1 unit and 1 more for each 512 of `a`.
    #[inline]
    pub fn times(self, a: i64) -> i64 {
        ((i128::from(a) * i128::from(self.0)) >> 60) as i64
    }

    /// The constant in units, within 1.
    #[inline]
    pub fn units(self) -> i64 {
        self.0 >> (60 - POINT)
    }
}

/// A product below 2,048, within 1 unit.
#[inline]
pub fn product(a: i64, b: i64) -> i64 {
    ((i128::from(a) * i128::from(b)) >> POINT) as i64
}

/// A quotient below 2,048 of two numbers that are not negative, within 1 unit.
#[inline]
pub fn quotient(a: i64, b: i64) -> i64 {
    u64::div_wide((a as u128) << POINT, b as u64).0 as i64
}

/// `-a` if `negative`.
#[inline]
pub fn signed(a: i64, negative: bool) -> i64 {
    (a as u64).negate_if(negative) as i64
}

/// `a × 10^tens`, for `tens` up to 0. Within 1 unit and 1 more for each 1,024 of `a`.
#[inline]
pub fn shrunk(a: i64, tens: i32) -> i64 {
    const TENTHS: [i64; 20] = {
        let (mut table, mut k) = ([1 << 62; 20], 1);
        while k < 20 {
            (table[k], k) = (table[k - 1] / 10, k + 1);
        }
        table
    };
    ((i128::from(a) * i128::from(TENTHS[tens.unsigned_abs().min(19) as usize])) >> 62) as i64
}
