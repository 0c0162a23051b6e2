//! A result in decimal.

use super::Bounded;
use super::rounding::{DIGITS, GROUP, Rounded, round};
use crate::math::number::{Fixed, Limbs};
use crate::word::Word;

const GROUPS: usize = DIGITS / GROUP;

/// A number of up to 96 digits that is below `10^96` in size, with no zero at the end of its fraction.
#[derive(Clone, Copy, Debug)]
pub struct Digits {
    groups: [u64; GROUPS],
    text: [[u8; GROUP]; GROUPS],
    /// How many of the digits belong to the number.
    count: usize,
    /// How many digits precede the point. If it is negative, zeros follow the point.
    point: i32,
    negative: bool,
}

impl Digits {
    /// The digits, if they are the same for everything within the bound.
    #[inline(always)]
    pub(super) fn round<P: Limbs>(estimate: Bounded<P>) -> Option<Self> {
        let Rounded { groups, point } = round(estimate)?;
        Some(Self { groups, text: groups.map(spell), count: DIGITS, point, negative: estimate.0.negative }.trimmed())
    }

    #[inline]
    fn trimmed(mut self) -> Self {
        while self.scale() > 0 && self.text().last() == Some(&b'0') {
            self.count -= 1;
        }
        self
    }

    /// The exact result cut off after so many decimals, unless the error in the last digit could change that.
    #[inline]
    pub fn truncated(self, decimals: u16) -> Option<Self> {
        let count = usize::try_from(self.point + i32::from(decimals)).unwrap_or(0);
        let dropped = self.text.as_flattened().get(count..DIGITS - 1)?;
        if [b'0', b'9'].iter().any(|end| dropped.iter().all(|digit| digit == end)) {
            return None;
        }
        Some(Self { count, point: if count == 0 { 0 } else { self.point }, ..self }.trimmed())
    }

    /// The coefficient's digits in ASCII. The first is not 0, so zero has none.
    #[inline]
    pub fn text(&self) -> &[u8] {
        &self.text.as_flattened()[..self.count]
    }

    /// The coefficient in binary, least significant first.
    #[inline]
    pub fn limbs(&self) -> [u64; 5] {
        let mut whole = Fixed([0; 5]);
        for (group, taken) in self.groups.iter().zip((0..self.count).step_by(GROUP)) {
            let digits = (self.count - taken).min(GROUP) as u32;
            let group = if digits == GROUP as u32 { *group } else { group / u64::pow10(GROUP as u32 - digits) };
            whole = whole.mul_limb_add(u64::pow10(digits), Fixed::epsilons(group)).1;
        }
        whole.0.reverse();
        whole.0
    }

    /// The number of decimals. It is never negative, and stays below 400.
    #[inline]
    pub fn scale(&self) -> i32 {
        self.count as i32 - self.point
    }

    /// The sign.
    #[inline]
    pub fn is_negative(&self) -> bool {
        self.negative
    }
}

/// Each half is split into fours, pairs and digits, in all its lanes at once.
#[inline]
fn spell(group: u64) -> [u8; GROUP] {
    let eight = |number: u64| {
        let fours = (number / 10_000) | (number % 10_000) << 32;
        let hundreds = (fours * 5243) >> 19 & 0x7f_0000_007f;
        let pairs = hundreds | (fours - 100 * hundreds) << 16;
        let tens = (pairs * 103) >> 10 & 0x000f_000f_000f_000f;
        u128::from(tens | (pairs - 10 * tens) << 8 | u64::from_le_bytes([b'0'; 8]))
    };
    (eight(group / 100_000_000) | eight(group % 100_000_000) << 64).to_le_bytes()
}
