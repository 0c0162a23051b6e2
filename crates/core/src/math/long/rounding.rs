//! From binary to 96 digits, as GMP's `mpf_get_str` goes.
//!
//! That is nearly rounding to nearest, but it gives one less in the last digit about one time in a hundred. A program
//! can see the difference: it decides whether `LOG (8) / LOG (2)` is cut to 3 or to 2. GMP's three steps are these.
//!
//! 1. Six limbs are kept, on a grid of whole limbs from the binary point. The first may hold a single bit.
//! 2. They are multiplied by the greatest power of ten that is sure to leave six limbs, and the fraction is dropped.
//! 3. If that leaves over 96 digits, they are rounded, with halves going up.

use super::{Bounded, RANGE};
use crate::math::estimate::magnitude_or_less;
use crate::math::number::{Bits384, Fixed, Limbs, Real};
use crate::word::Word;

pub const DIGITS: usize = 96;
pub const GROUP: usize = 16;

/// `10^96` is below `2^COEFFICIENT_BITS`.
const COEFFICIENT_BITS: i32 = 319;
const KEPT_LIMBS: usize = Bits384::LIMBS;

/// What scaling by a power of ten can cost here and in GMP together, where `2^64` is one in the last digit.
const SCALING_ERROR: u64 = 1 << 8;

/// `0.groups × 10^point`.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub struct Rounded {
    pub groups: [u64; DIGITS / GROUP],
    pub point: i32,
}

/// The digits of a result's size, if they are the same for everything within its bound. No step reverses the order of
/// two numbers, so it is enough that they are the same at both ends.
#[inline(never)]
pub fn round<P: Limbs>((value, error): Bounded<P>) -> Option<Rounded> {
    if error + COEFFICIENT_BITS + 8 > P::BITS as i32 || value.exponent.abs() > RANGE {
        return None;
    }
    // Twice the bound covers the sums of the ends as well.
    let (low, high) = ends(value.abs(), error as u32 + 2);
    let (low, high) = (kept(low), kept(high));
    let (rounded, room) = convert(low)?;
    // The last place of the kept limbs is worth less than a unit of `room`.
    let width = (high.mantissa - low.mantissa).resize::<Bits384>();
    let has_room = low.exponent == high.exponent && width.is_below(Fixed::epsilons(room.min(1 << 62)));
    (has_room || convert(high)?.0 == rounded).then_some(rounded)
}

/// The number less and plus `2^margin` ε of its mantissa.
#[inline(always)]
fn ends<P: Limbs>(value: Real<P>, margin: u32) -> (Real<P>, Real<P>) {
    let step = Fixed::from_fn(|index| u64::from(index == P::LIMBS - 1 - margin as usize / 64) << (margin % 64));
    let (low, (high, carry)) = (value.mantissa - step, value.mantissa.overflowing_add(step));
    if low.top_bit() && !carry {
        return (Real { mantissa: low, ..value }, Real { mantissa: high, ..value });
    }
    let step = Real::new(step, value.exponent);
    (value - step, value + step)
}

/// The first step.
#[inline(always)]
fn kept<P: Limbs>(value: Real<P>) -> Real<P> {
    let last = u64::MAX << (-value.exponent).rem_euclid(64);
    let mask = |index: usize| if index == KEPT_LIMBS - 1 { last } else { u64::from(index < KEPT_LIMBS).wrapping_neg() };
    Real { mantissa: Fixed::from_fn(|index| value.mantissa.0[index] & mask(index)), ..value }
}

/// The other two steps, and by how much the number could grow before its digits changed, where `2^64` is one in the last.
#[inline(never)]
fn convert<P: Limbs>(value: Real<P>) -> Option<(Rounded, u64)> {
    let mut point = magnitude_or_less(value.mantissa.0[0], value.exponent) + 1;
    let mut scaled = value.scale_by_ten(-point);
    if scaled.exponent > 0 {
        point += 1;
        scaled = value.scale_by_ten(-point);
    }
    let (mut groups, mut rest) = ([0; DIGITS / GROUP], scaled.fixed());
    let base = u64::pow10(GROUP as u32);
    for group in &mut groups {
        (*group, rest) = rest.mul_limb_add(base, Fixed::ZERO);
    }
    let half = u64::from(point + decimals_taken(value.exponent) > DIGITS as i32) << 63;
    let (rest, mut carry) = rest.0[0].overflowing_add(half);
    if rest.min(!rest) <= SCALING_ERROR {
        return None;
    }
    for group in groups.iter_mut().rev() {
        *group += u64::from(carry);
        carry = *group == base;
        *group = if carry { 0 } else { *group };
    }
    if carry {
        (groups[0], point) = (base / 10, point + 1);
    }
    (point <= DIGITS as i32).then_some((Rounded { groups, point }, !rest - SCALING_ERROR))
}

/// The power of ten of the second step, for a number below `2^twos`.
#[inline]
fn decimals_taken(twos: i32) -> i32 {
    const DIGITS_PER_LIMB: i64 = (64.0 * core::f64::consts::LOG10_2 * (1_u64 << 32) as f64) as i64;
    let whole_limbs = (twos + 63) >> 6;
    (((KEPT_LIMBS as i64 - i64::from(whole_limbs)) * DIGITS_PER_LIMB) >> 32) as i32
}
