//! Machine words as coefficients. Each keeps one digit free, so a sum cannot wrap before it is checked.

use decrt_core::Rounding;
use decrt_core::word::{Narrow, U256, Word, square_root};

use crate::coefficient::{Coefficient, Rest};
use crate::limb::{self, BASE};
use crate::status::{Result, Status};

/// The divisions that each width does in a way of its own.
pub trait Register: Word {
    /// Quotient and remainder by `10^k`, for `k` below `MAX_POW10`.
    fn split_digits(self, k: u32) -> (Self, Self);

    /// Quotient and remainder.
    #[inline(always)]
    fn split_by(self, divisor: Self) -> (Self, Self) {
        self.div_rem(divisor)
    }

    /// All but the least limb, and that limb.
    fn split_limb(self) -> (Self, u64) {
        let (high, low) = self.split_digits(limb::DIGITS as u32);
        (high, low.low_u64())
    }

    /// The number in the widest word.
    fn widen(self) -> U256 {
        self.cast()
    }
}

impl Register for u64 {
    #[inline(always)]
    fn split_digits(self, k: u32) -> (Self, Self) {
        limb::div_pow10(self, k)
    }
}

impl Register for u128 {
    #[inline(always)]
    fn split_digits(self, k: u32) -> (Self, Self) {
        if k == 0 { (self, 0) } else { u128::div_pow10(self.cast(), k) }
    }

    #[inline(always)]
    fn split_by(self, divisor: Self) -> (Self, Self) {
        if divisor >> 64 == 0 && self >> 64 < divisor {
            let (quotient, remainder) = u64::div_wide(self, divisor as u64);
            return (quotient.into(), remainder.into());
        }
        self.div_rem(divisor)
    }

    fn split_limb(self) -> (Self, u64) {
        let (high, low) = limb::div_base(self);
        (high.into(), low)
    }
}

impl Register for U256 {
    #[inline(always)]
    fn split_digits(self, k: u32) -> (Self, Self) {
        // The core's reciprocals serve for a quotient of up to 36 digits.
        if k < u128::MAX_POW10 && self < U256::pow10(k + 36) {
            let (quotient, remainder) = u128::div_pow10(self, k);
            return (U256::of(quotient), U256::of(remainder));
        }
        self.div_rem(U256::pow10(k))
    }

    #[inline(always)]
    fn split_by(self, divisor: Self) -> (Self, Self) {
        if divisor.high == 0 && self.high < divisor.low {
            let (quotient, remainder) = u128::div_wide(self, divisor.low);
            return (U256::of(quotient), U256::of(remainder));
        }
        self.div_rem(divisor)
    }

    fn widen(self) -> U256 {
        self
    }
}

fn fits(condition: bool) -> Result<()> {
    Status::INSUFFICIENT_STORAGE.unless(condition)
}

fn checked<W: Register>(n: W) -> Result<W> {
    fits(n < W::pow10(W::CAPACITY as u32)).map(|()| n)
}

impl<W: Register> Coefficient for W {
    const CAPACITY: i64 = W::MAX_POW10 as i64 - 1;

    fn small(n: u64) -> Self {
        n.cast()
    }

    #[inline(always)]
    fn from_limbs(count: usize, limb: impl Fn(usize) -> u64) -> Result<Self> {
        fits(count <= Self::CAPACITY as usize / limb::DIGITS)?;
        Ok(match count {
            0 => W::ZERO,
            1 => limb(0).cast(),
            2 => W::of(limb(1).mul_wide(BASE) + u128::from(limb(0))),
            _ => (0..count).rfold(W::ZERO, |high, index| high * BASE.cast() + limb(index).cast()),
        })
    }

    #[inline(always)]
    fn spread<T>(&self, slots: &mut [T], put: impl Fn(&mut T, u64)) -> u64 {
        let mut rest = *self;
        for slot in slots.iter_mut().take((Self::CAPACITY as usize - 1) / limb::DIGITS) {
            let (high, low) = rest.split_limb();
            put(slot, low);
            rest = high;
        }
        rest.low_u64()
    }

    fn to_small(&self) -> Option<u64> {
        (*self < BASE.cast()).then(|| self.low_u64())
    }

    fn duplicate(&self) -> Result<Self> {
        Ok(*self)
    }

    fn is_zero(&self) -> bool {
        *self == W::ZERO
    }

    fn is_odd(&self) -> bool {
        Word::is_odd(*self)
    }

    #[inline(always)]
    fn digits(&self) -> i64 {
        Word::digits(*self | W::ONE).into()
    }

    #[inline(always)]
    fn shift_left(&mut self, count: i64) -> Result<()> {
        let count = count.min(Self::CAPACITY);
        fits(*self < W::pow10((Self::CAPACITY - count) as u32))?;
        *self = *self * W::pow10(count as u32);
        Ok(())
    }

    #[inline(always)]
    fn shift_right(&mut self, count: i64) -> Rest {
        if count > Self::CAPACITY {
            core::hint::cold_path();
            return Rest::ZERO.or_sticky(core::mem::replace(self, W::ZERO) != W::ZERO);
        }
        let remainder;
        (*self, remainder) = self.split_digits(count as u32);
        Rest::new(remainder, W::pow10(count as u32))
    }

    #[inline(never)]
    fn last_digits(self, count: i64) -> Self {
        self.split_digits(count.min(Self::CAPACITY) as u32).1
    }

    #[inline(never)]
    fn strip_zeros(mut self, limit: i64) -> (Self, i64) {
        // Each decimal zero brings a binary one.
        let limit = limit.min(self.low_u128().trailing_zeros().into()).min(Self::CAPACITY) as u32;
        let (mut count, mut step) = (0, limit.checked_ilog2().map_or(0, |bit| 1 << bit));
        while step != 0 {
            let (quotient, remainder) = self.split_digits(step);
            let divisible = (remainder == W::ZERO) & (count + step <= limit);
            (self, count) = (W::select(divisible, quotient, self), count + step * u32::from(divisible));
            step /= 2;
        }
        (self, count.into())
    }

    #[inline(always)]
    fn round(&mut self, rest: Rest, negative: bool, rounding: Rounding) -> Result<()> {
        // A digit has just been cut off, so there is room.
        *self = rest.round(*self, negative, rounding);
        Ok(())
    }

    fn increase(&mut self, other: &Self) -> Result<()> {
        checked(*self + *other).map(|sum| *self = sum)
    }

    #[inline(always)]
    fn decrease(&mut self, other: &Self) {
        *self = *self - *other;
    }

    #[inline(always)]
    fn share<T>(step: impl FnOnce() -> T) -> T {
        step()
    }

    #[inline(always)]
    fn times(&self, other: &Self) -> Result<Self> {
        if (*self | *other) >> (W::BITS / 2) != W::ZERO {
            fits(self.bit_length() + other.bit_length() <= W::BITS)?;
        }
        checked(*self * *other)
    }

    #[inline(always)]
    fn divide(self, divisor: &Self) -> Result<(Self, Self)> {
        Ok(self.split_by(*divisor))
    }

    #[inline(always)]
    fn square_root(self) -> Result<(Self, Self)> {
        // The core's root needs 16 bits free.
        fits(self.bit_length() <= 240)?;
        if self.bit_length() <= 112 {
            let (root, remainder) = square_root::<u64>(self.low_u128());
            return Ok((root.cast(), remainder.cast()));
        }
        let (root, remainder) = square_root::<u128>(self.widen());
        Ok((root.cast(), remainder.cast()))
    }
}
