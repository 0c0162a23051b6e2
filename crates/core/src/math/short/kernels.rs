//! Converts decimal32 arguments to fixed point, and has the few basic functions that all the others are made of.

use super::curve::{binade, polynomial};
use super::tables::{ARCTANGENT, CUBE_ROOT, LOG10, LOG10_OF_2, POWER_OF_TEN, ROOT, SCALES, SINE, TURNS};
use super::units::{ONE, POINT, shrunk, signed};
use super::{Bounded, Short};
use crate::word::{Narrow, Word};

/// `|x|` within 1 unit, if it is below 1,024.
#[inline]
pub fn size(x: Short) -> Option<i64> {
    let (whole, fraction) = *SCALES.get((x.exponent + 24).max(0) as usize)?;
    let coefficient = u64::from(x.coefficient);
    let units = coefficient.mul_wide(whole) + (coefficient.mul_wide(fraction) >> 64);
    (units < 1 << 62).then_some(units as i64)
}

/// `x`, as [`size`].
#[inline]
pub fn fixed(x: Short) -> Option<i64> {
    Some(signed(size(x)?, x.negative))
}

/// The sizes of two numbers as exact multiples of one power of ten, if they are near enough to stay below `2^61`.
#[inline]
pub fn aligned(x: Short, y: Short) -> Option<(u64, u64, i32)> {
    let exponent = x.exponent.min(y.exponent);
    let padded = |x: Short| x.cast::<u64>().pad((x.exponent - exponent) as u32).coefficient;
    (x.exponent.abs_diff(y.exponent) <= 11).then(|| (padded(x), padded(y), exponent))
}

/// `10^t`, for a `t` within `error` units. The value is from 1 to 10, so its slope is below 24.
#[inline]
pub fn power_of_ten(t: i64, error: u64) -> Bounded {
    Bounded { value: POWER_OF_TEN.at((t as u64) << (64 - POINT)), error: 96 + 24 * error, tens: (t >> POINT) as i32 }
}

/// `10^-t`, for a `t` from 0 up. Within 12 units, and 2.4 times the error of `t`.
#[inline]
pub fn fraction_of_ten(t: i64) -> i64 {
    let power = power_of_ten(-t.max(1), 0);
    shrunk(power.value, power.tens)
}

/// `log10(n × 2^twos)` for a positive `n`. Within 8 units, and half of one for each binade from 1.
#[inline]
pub fn log10_scaled(n: u64, twos: i32) -> i64 {
    let (place, fraction) = binade(n);
    LOG10.at(fraction) + i64::from(place as i32 + twos) * LOG10_OF_2
}

/// The common logarithm of a number from `2^-10` up, within 14 units.
#[inline]
pub fn log10_fixed(a: i64) -> i64 {
    log10_scaled(a as u64, -(POINT as i32))
}

/// `log10 |x|`, within 20 units.
#[inline]
pub fn log10_size(x: Short) -> i64 {
    log10_scaled(x.coefficient.into(), 0) + i64::from(x.exponent) * ONE
}

/// The square root of a positive number, within 1 unit and `2^-45` of itself.
#[inline]
pub fn root(a: i64) -> i64 {
    let (place, fraction) = binade(a as u64);
    ROOT.at(u64::from(place) << 63 | fraction >> 1) << 8 >> (8 + POINT / 2 - place / 2)
}

/// The cube root of `mantissa / 2^63 × 2^twos`, in units and within 100. The mantissa's top bit is set, and `twos` is
/// below 3.
#[inline]
pub fn cube_root(mantissa: u64, twos: u32) -> i64 {
    polynomial(&CUBE_ROOT.0[32 * twos.min(2) as usize + (mantissa >> 58) as usize % 32], mantissa << 6)
}

/// The fraction of a turn in `|x|` radians, within `2^-63`.
#[inline]
pub fn turns(x: Short) -> Option<u64> {
    let per_unit = TURNS.get((x.exponent + 13) as usize)?;
    Some((per_unit.wrapping_mul(x.coefficient.into()) >> 64) as u64)
}

/// The sine of `turns / 2^64` of a turn, within 8 units.
#[inline]
pub fn sine(turns: u64) -> i64 {
    let falling = ((turns << 1) as i64 >> 63) as u64;
    signed(SINE.at(turns << 2 ^ falling), turns.top_bit())
}

/// The arctangent of the lesser of two positive numbers over the greater, within 512 units.
#[inline]
pub fn arctangent(a: u64, b: u64) -> i64 {
    ARCTANGENT.at(u64::div_wide((u128::from(a.min(b)) << 64) - 1, a.max(b)).0)
}
