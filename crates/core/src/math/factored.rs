//! Decimal numbers as products of primes, which shows when a power or a logarithm is exact.

use super::operand::{FAR, Operand};
use crate::word::Word;

/// A positive number as `2^twos × 5^fives × rest`, where `rest` is prime to ten.
#[derive(Clone, Copy)]
pub struct Factored {
    pub twos: i64,
    pub fives: i64,
    pub rest: u128,
}

impl Factored {
    /// The size of a finite number other than zero.
    pub fn of(x: Operand) -> Self {
        let twos = x.coefficient.trailing_zeros();
        let (mut rest, mut fives) = (x.coefficient >> twos, 0);
        while rest.is_multiple_of(5) {
            (rest, fives) = (rest / 5, fives + 1);
        }
        Self { twos: i64::from(x.exponent) + i64::from(twos), fives: i64::from(x.exponent) + fives, rest }
    }

    pub fn is_odd_integer(self) -> bool {
        self.twos == 0 && self.fives >= 0
    }

    /// The numerator and the denominator in lowest terms, if they fit.
    pub fn ratio(self) -> Option<(i64, i64)> {
        let numerator = product(self.twos.max(0), self.fives.max(0), self.rest)?;
        let denominator = product((-self.twos).max(0), (-self.fives).max(0), 1)?;
        Some((numerator.try_into().ok()?, denominator.try_into().ok()?))
    }

    /// The `n`th root, if it is rational. `n` is not zero.
    pub fn root(self, n: u64) -> Option<Self> {
        if n == 1 {
            return Some(self);
        }
        let divided = |count: i64| count.unsigned_abs().is_multiple_of(n).then(|| count / n as i64);
        Some(Self { twos: divided(self.twos)?, fives: divided(self.fives)?, rest: integer_root(self.rest, n)? })
    }

    /// The `n`th power, if it is a decimal whose coefficient fits 128 bits. Any other is too long to be a rounding
    /// boundary, or too far out of range for that to matter.
    pub fn power(self, n: i64) -> Option<Operand> {
        let rest = if self.rest == 1 { 1 } else { self.rest.checked_pow(n.try_into().ok()?)? };
        let scaled = |count: i64| count.checked_mul(n).filter(|scaled| scaled.unsigned_abs() < FAR as u64 / 2);
        let (twos, fives) = (scaled(self.twos)?, scaled(self.fives)?);
        let tens = twos.min(fives);
        Some(Operand::new(product(twos - tens, fives - tens, rest)?, tens as i32))
    }
}

/// `2^twos × 5^fives × rest`, if it fits.
fn product(twos: i64, fives: i64, rest: u128) -> Option<u128> {
    rest.checked_mul(1_u128.checked_shl(twos as u32)?)?.checked_mul(5_u128.checked_pow(fives as u32)?)
}

/// The integer whose `n`th power is `power`, found bit by bit.
fn integer_root(power: u128, n: u64) -> Option<u128> {
    if power == 1 {
        return Some(1);
    }
    let n = u32::try_from(n).ok()?;
    let fits = |root: &u128| root.checked_pow(n).is_some_and(|trial| trial <= power);
    let bits = (0..power.bit_length().div_ceil(n)).rev();
    let root = bits.fold(0, |root, bit| Some(root | 1 << bit).filter(fits).unwrap_or(root));
    (root.pow(n) == power).then_some(root)
}
