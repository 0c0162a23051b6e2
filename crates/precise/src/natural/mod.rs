//! Unsigned integers of any length, in limbs of 18 digits.

mod div;
mod limbs;
mod mul;
mod root;
#[cfg(test)]
mod tests;

use core::cmp::Ordering;

use decrt_core::Rounding;
use decrt_core::word::Word;

use self::limbs::Limbs;
use crate::coefficient::{Coefficient, Rest};
use crate::limb::{self, linear};
use crate::status::Result;

/// An unsigned integer of any length. Its least limb comes first, and its last is not zero.
#[derive(Debug)]
pub struct Natural(Limbs);

impl Natural {
    fn trimmed(mut self) -> Self {
        self.0.trim();
        self
    }

    pub(crate) fn from_slice(limbs: &[u64]) -> Result<Self> {
        Self::from_limbs(limbs.len(), |index| limbs[index])
    }

    pub(crate) fn limbs(&self) -> &[u64] {
        &self.0
    }

    /// Any limb, even one above the top.
    #[inline]
    pub(crate) fn limb(&self, index: usize) -> u64 {
        self.0.get(index).copied().unwrap_or(0)
    }

    /// Adds `other × BASE^offset`.
    pub(crate) fn add_at(&mut self, offset: usize, other: &[u64]) -> Result<()> {
        if other.is_empty() {
            return Ok(());
        }
        self.0.extend_to(offset + other.len())?;
        if linear::add(&mut self.0[offset..], other) != 0 {
            return self.add_at(self.0.len(), &[1]);
        }
        self.0.trim();
        Ok(())
    }

    /// Divides by a word other than zero, and returns the remainder.
    #[inline]
    pub(crate) fn divide_by(&mut self, divisor: u64) -> u64 {
        let remainder = linear::div_limb(&mut self.0, divisor);
        self.0.trim();
        remainder
    }

    /// The difference, or zero if `other` is the greater.
    pub(crate) fn saturating_minus(self, other: &Self) -> Self {
        if self > *other { self.minus(other) } else { Self::small(0) }
    }
}

/// A count of digits, as whole limbs and the digits left over.
fn in_limbs(count: i64) -> (usize, u32) {
    (count as usize / limb::DIGITS, (count as usize % limb::DIGITS) as u32)
}

impl Coefficient for Natural {
    const CAPACITY: i64 = i64::MAX;

    fn small(n: u64) -> Self {
        Self(Limbs::single(n))
    }

    #[inline(always)]
    fn from_limbs(count: usize, limb: impl Fn(usize) -> u64) -> Result<Self> {
        let mut n = Self(Limbs::zeros(count)?);
        n.0.iter_mut().enumerate().for_each(|(index, slot)| *slot = limb(index));
        n.0.trim();
        Ok(n)
    }

    fn gather<T>(slots: &[T], get: impl Fn(&T) -> u64, top: u64) -> Result<Self> {
        let mut n = Self(Limbs::zeros(slots.len() + 1)?);
        let limbs = &mut *n.0;
        limbs.iter_mut().zip(slots).for_each(|(limb, slot)| *limb = get(slot));
        limbs[slots.len()] = top;
        n.0.trim();
        Ok(n)
    }

    fn spread<T>(&self, slots: &mut [T], put: impl Fn(&mut T, u64)) -> u64 {
        slots.iter_mut().zip(self.limbs()).for_each(|(slot, &limb)| put(slot, limb));
        self.limb(slots.len())
    }

    #[inline]
    fn to_small(&self) -> Option<u64> {
        (self.0.len() <= 1).then(|| self.limb(0))
    }

    fn duplicate(&self) -> Result<Self> {
        Self::from_slice(&self.0)
    }

    fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    #[inline]
    fn is_odd(&self) -> bool {
        Word::is_odd(self.limb(0))
    }

    #[inline]
    fn digits(&self) -> i64 {
        self.0.split_last().map_or(1, |(top, below)| (below.len() * limb::DIGITS) as i64 + Coefficient::digits(top))
    }

    fn shift_left(&mut self, count: i64) -> Result<()> {
        let ((whole, part), length) = (in_limbs(count), self.0.len());
        if length == 0 || count == 0 {
            return Ok(());
        }
        self.0.extend_to(length + whole + 1)?;
        if whole != 0 {
            self.0.copy_within(..length, whole);
            self.0[..whole.min(length)].fill(0);
        }
        linear::shift_up(&mut self.0[whole..], part);
        self.0.trim();
        Ok(())
    }

    fn shift_right(&mut self, count: i64) -> Rest {
        if count == 0 {
            return Rest::ZERO;
        }
        // The limb that holds the first digit to go is shifted, even if all of it goes.
        let ((whole, part), length) = (in_limbs(count - 1), self.0.len());
        if whole >= length {
            *self = Self::small(0);
            return Rest::ZERO.or_sticky(length != 0);
        }
        let inexact = self.0[..whole].iter().any(|&limb| limb != 0);
        if whole != 0 {
            self.0.copy_within(whole.., 0);
            self.0[length - whole..].fill(0);
        }
        let remainder = linear::shift_down(&mut self.0[..length - whole], part + 1);
        self.0.trim();
        Rest::new(remainder, u64::pow10(part + 1)).or_sticky(inexact)
    }

    fn last_digits(mut self, count: i64) -> Self {
        let (whole, part) = in_limbs(count);
        if let Some([top, above @ ..]) = self.0.get_mut(whole..) {
            *top = limb::div_pow10(*top, part).1;
            above.fill(0);
        }
        self.trimmed()
    }

    fn strip_zeros(self, limit: i64) -> (Self, i64) {
        let whole = self.0.iter().take_while(|&&limb| limb == 0).count();
        let part = Coefficient::strip_zeros(self.limb(whole), i64::MAX).1;
        let count = limit.min((whole * limb::DIGITS) as i64 + part);
        (self.cut(count), count)
    }

    #[inline]
    fn round(&mut self, rest: Rest, negative: bool, rounding: Rounding) -> Result<()> {
        let rounded = rest.round(self.limb(0), negative, rounding);
        match self.0.first_mut() {
            Some(last) if rounded < limb::BASE => *last = rounded,
            _ => self.add_at(0, &[rounded.min(1)])?,
        }
        Ok(())
    }

    #[inline]
    fn increase(&mut self, other: &Self) -> Result<()> {
        self.add_at(0, &other.0)
    }

    fn decrease(&mut self, other: &Self) {
        linear::sub(&mut self.0, &other.0);
        self.0.trim();
    }

    #[inline(never)]
    fn share<T>(step: impl FnOnce() -> T) -> T {
        step()
    }

    #[inline]
    fn times(&self, other: &Self) -> Result<Self> {
        mul::product(&self.0, &other.0)
    }

    #[inline]
    fn divide(self, divisor: &Self) -> Result<(Self, Self)> {
        div::divide(self, divisor)
    }

    #[inline]
    fn square_root(self) -> Result<(Self, Self)> {
        root::square_root(&self.0)
    }
}

impl Ord for Natural {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.len().cmp(&other.0.len()).then_with(|| self.0.iter().rev().cmp(other.0.iter().rev()))
    }
}

impl PartialOrd for Natural {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Natural {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Natural {}
