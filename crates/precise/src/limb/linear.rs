//! The operations that take one pass over a run of limbs, least significant first.

use decrt_core::word::{Narrow, Word};

use crate::limb::{self, BASE, Factor};

/// Applies `step` to each pair of limbs, and carries on through `target`. Returns the carry out of its top.
#[inline(always)]
fn combine(target: &mut [u64], other: &[u64], step: impl Fn(u64, u64) -> (u64, u64)) -> u64 {
    let (paired, above) = target.split_at_mut(other.len());
    let mut carry = 0;
    for (limb, other) in paired.iter_mut().zip(other) {
        (*limb, carry) = step(*limb, other + carry);
    }
    for limb in above {
        if carry == 0 {
            break;
        }
        (*limb, carry) = step(*limb, carry);
    }
    carry
}

/// Adds a number that is no longer, and returns the carry.
#[inline(always)]
pub fn add(target: &mut [u64], other: &[u64]) -> u64 {
    combine(target, other, limb::add)
}

/// Subtracts a number that is no longer, and returns the borrow.
#[inline(always)]
pub fn sub(target: &mut [u64], other: &[u64]) -> u64 {
    combine(target, other, limb::sub)
}

/// Turns what a subtraction left, after a borrow out of the top, into the size of the difference.
pub fn negate(target: &mut [u64]) {
    let mut borrow = 0;
    for limb in target {
        (*limb, borrow) = limb::sub(0, *limb + borrow);
    }
}

/// Multiplies by one limb, and returns the limb that this adds.
pub fn mul_limb(target: &mut [u64], factor: u64) -> u64 {
    let (factor, mut carry) = (Factor::new(factor), 0);
    for limb in target {
        let (high, low) = factor.times(*limb);
        (*limb, carry) = limb::add(low, carry);
        carry += high;
    }
    carry
}

/// Subtracts `other × factor` from a number of the same length, and returns what that borrows.
#[inline]
pub fn sub_product(target: &mut [u64], other: &[u64], factor: u64) -> u64 {
    let (factor, mut borrow) = (Factor::new(factor), 0);
    for (limb, &other) in target.iter_mut().zip(other) {
        // Only the second subtraction waits for the limb before.
        let (high, low) = factor.times(other);
        let (partial, first) = limb::sub(*limb, low);
        (*limb, borrow) = limb::sub(partial, borrow);
        borrow += high + first;
    }
    borrow
}

/// Divides by a word other than zero, and returns the remainder.
#[inline]
pub fn div_limb(target: &mut [u64], divisor: u64) -> u64 {
    let mut remainder = 0;
    for limb in target.iter_mut().rev() {
        (*limb, remainder) = u64::div_wide(remainder.mul_wide(BASE) + u128::from(*limb), divisor);
    }
    remainder
}

/// Multiplies by `10^count`, which is less than a limb. The top must have room.
#[inline(always)]
pub fn shift_up(target: &mut [u64], count: u32) {
    let (scale, mut carry) = (u64::pow10(count), 0);
    for limb in target {
        let (high, low) = limb::div_pow10(*limb, limb::DIGITS as u32 - count);
        (*limb, carry) = (low * scale + carry, high);
    }
}

/// Divides by `10^count`, which is at most a limb, and returns the remainder.
#[inline(always)]
pub fn shift_down(target: &mut [u64], count: u32) -> u64 {
    let (scale, mut remainder) = (u64::pow10(limb::DIGITS as u32 - count), 0);
    for limb in target.iter_mut().rev() {
        let (high, low) = limb::div_pow10(*limb, count);
        (*limb, remainder) = (remainder * scale + high, low);
    }
    remainder
}
