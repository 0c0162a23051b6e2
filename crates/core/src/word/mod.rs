//! Unsigned integers of 32 to 256 bits behind one interface, so that each algorithm is written once.

mod big;
mod divide;
mod machine;
mod pow10;
mod root;
mod short_root;
mod u256;

use core::fmt::Debug;
use core::hint::select_unpredictable;
use core::ops::{Add, BitAnd, BitOr, BitXor, Mul, Not, Shl, Shr, Sub};

pub(crate) use big::Big;
pub(crate) use pow10::odd_inverse;
use pow10::{BinaryPoint, Reciprocal};
pub use root::square_root;
pub(crate) use root::{near_square_root, scaled_square_root, settle_root};
pub(crate) use short_root::{SHORT_ROOT_ERROR, short_root};
pub use u256::U256;

/// An unsigned integer of fixed width.
pub trait Word:
    'static
    + Copy
    + Debug
    + Ord
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + BitXor<Output = Self>
    + Not<Output = Self>
    + Shl<u32, Output = Self>
    + Shr<u32, Output = Self>
{
    /// The width.
    const BITS: u32;
    /// The greatest `k` for which `10^k` fits.
    const MAX_POW10: u32 = (Self::BITS * 1233) >> 12;
    /// 0.
    const ZERO: Self;
    /// 1.
    const ONE: Self;

    /// The low bits of `n`.
    fn of(n: u128) -> Self;
    /// The low 128 bits.
    fn low_u128(self) -> u128;
    /// The place of the highest set bit; 0 for zero.
    fn top_bit_index(self) -> u32;
    /// The number of zeros below the lowest set bit; `BITS` for zero.
    fn trailing_zeros(self) -> u32;
    /// The sum modulo `2^BITS`.
    fn wrapping_add(self, other: Self) -> Self;
    /// The difference modulo `2^BITS`.
    fn wrapping_sub(self, other: Self) -> Self;
    /// The product modulo `2^BITS`.
    fn wrapping_mul(self, other: Self) -> Self;
    /// Quotient and remainder. `divisor` is not zero.
    fn div_rem(self, divisor: Self) -> (Self, Self);
    /// `10^k`, for `k` up to `MAX_POW10`.
    fn pow10(k: u32) -> Self;

    /// The low 64 bits.
    #[inline(always)]
    fn low_u64(self) -> u64 {
        self.low_u128() as u64
    }

    /// The same number in another word. It must fit both that word and 128 bits.
    #[inline(always)]
    fn cast<W: Word>(self) -> W {
        W::of(self.low_u128())
    }

    /// The number with its `count` low bits set.
    #[inline(always)]
    fn ones(count: u32) -> Self {
        (Self::ONE << count) - Self::ONE
    }

    /// The number of significant bits; 0 for zero.
    #[inline(always)]
    fn bit_length(self) -> u32 {
        self.top_bit_index() + u32::from(self != Self::ZERO)
    }

    /// The number of decimal digits; 0 for zero.
    #[inline(always)]
    fn digits(self) -> u32 {
        let guess = pow10::guess_digits(self.top_bit_index());
        guess + u32::from(self >= Self::pow10(guess))
    }

    /// Whether the lowest bit is set.
    #[inline(always)]
    fn is_odd(self) -> bool {
        self.low_u64() & 1 != 0
    }

    /// Whether the highest bit is set: the sign, in two's complement.
    #[inline(always)]
    fn top_bit(self) -> bool {
        self >> (Self::BITS - 1) != Self::ZERO
    }

    /// `if condition { a } else { b }`, without a branch.
    #[inline(always)]
    fn select(condition: bool, a: Self, b: Self) -> Self {
        select_unpredictable(condition, a, b)
    }

    /// The two's complement if `condition` holds, without a branch.
    #[inline(always)]
    fn negate_if(self, condition: bool) -> Self {
        Self::select(condition, Self::ZERO.wrapping_sub(self), self)
    }
}

/// A word that has another of twice its width.
pub trait Narrow: Word {
    /// The word of twice the width.
    type Wide: Word;

    /// The whole product.
    fn mul_wide(self, other: Self) -> Self::Wide;
    /// The product if one machine multiplication gives it and it fits.
    fn mul_short(self, other: Self) -> Option<Self>;
    /// Quotient and remainder. The quotient must fit.
    fn div_wide(dividend: Self::Wide, divisor: Self) -> (Self, Self);
    /// The constants that divide by `10^k`, for `k` below `MAX_POW10`.
    fn reciprocal(k: u32) -> &'static Reciprocal<Self>;
    /// The constants that give such a quotient with its fraction.
    fn binary_point(k: u32) -> &'static BinaryPoint<Self>;

    /// Quotient and remainder by `10^k`, by multiplication, for `k` below `MAX_POW10`.
    /// The quotient must be below `2^(BITS - 8)`, as every coefficient is.
    #[inline(always)]
    fn div_pow10(dividend: Self::Wide, k: u32) -> (Self, Self) {
        Self::reciprocal(k).divide(dividend)
    }

    /// As [`Self::div_pow10`] for a number that leaves this word's top two bits free, with one multiplication fewer
    /// on the way to the quotient.
    #[inline(always)]
    fn div_pow10_short(self, k: u32) -> (Self, Self) {
        Self::reciprocal(k).divide_short(self)
    }

    /// The quotient by `10^k` and true, if the number is a multiple of that. `k` is below `MAX_POW10` or it is false.
    #[inline(always)]
    fn div_pow10_exactly(self, k: u32) -> (Self, bool) {
        let (quotient, divisible) = Self::reciprocal(k).divide_exactly(self, k % Self::BITS);
        (quotient, divisible & (k < Self::MAX_POW10))
    }

    /// Removes trailing decimal zeros, `limit` at most, and counts them.
    #[inline]
    fn strip_zeros(self, limit: u32) -> (Self, u32) {
        let (mut rest, mut count) = (self, 0);
        for step in (0..=Self::MAX_POW10.ilog2()).rev().map(|bit| 1 << bit) {
            let (quotient, exact) = rest.div_pow10_exactly(step);
            let divisible = exact & (count + step <= limit);
            rest = Self::select(divisible, quotient, rest);
            count += select_unpredictable(divisible, step, 0);
        }
        (rest, count)
    }
}

macro_rules! primitive_word {
    ($word:ty, $powers:expr, $lengths:expr, $div_rem:expr) => {
        impl Word for $word {
            const BITS: u32 = <$word>::BITS;
            const ZERO: Self = 0;
            const ONE: Self = 1;

            #[inline(always)]
            fn of(n: u128) -> Self {
                n as Self
            }
            #[inline(always)]
            fn low_u128(self) -> u128 {
                self.into()
            }
            #[inline(always)]
            fn top_bit_index(self) -> u32 {
                let (high, low) = ((u128::from(self) >> 64) as u64, self as u64);
                machine::top_bit_index(u64::select(high != 0, high, low)) + 64 * u32::from(high != 0)
            }
            #[inline(always)]
            fn trailing_zeros(self) -> u32 {
                <$word>::trailing_zeros(self)
            }
            #[inline(always)]
            fn wrapping_add(self, other: Self) -> Self {
                <$word>::wrapping_add(self, other)
            }
            #[inline(always)]
            fn wrapping_sub(self, other: Self) -> Self {
                <$word>::wrapping_sub(self, other)
            }
            #[inline(always)]
            fn wrapping_mul(self, other: Self) -> Self {
                <$word>::wrapping_mul(self, other)
            }
            #[inline(always)]
            fn div_rem(self, divisor: Self) -> (Self, Self) {
                $div_rem(self, divisor)
            }
            #[inline(always)]
            fn pow10(k: u32) -> Self {
                debug_assert!(k <= Self::MAX_POW10);
                $powers[k as usize % $powers.len()]
            }
            #[inline(always)]
            fn digits(self) -> u32 {
                $lengths.of(self)
            }
        }
    };
}

primitive_word!(u32, pow10::POWERS_32, pow10::LENGTHS_32, |n: u32, d: u32| (n / d, n % d));
primitive_word!(u64, pow10::POWERS_64, pow10::LENGTHS_64, |n: u64, d: u64| (n / d, n % d));
primitive_word!(u128, pow10::POWERS_128, pow10::LENGTHS_128, divide::u128_by_u128);

impl Narrow for u32 {
    type Wide = u64;

    #[inline(always)]
    fn mul_wide(self, other: Self) -> u64 {
        u64::from(self) * u64::from(other)
    }
    #[inline(always)]
    fn mul_short(self, other: Self) -> Option<Self> {
        self.checked_mul(other)
    }
    #[inline(always)]
    fn div_wide(dividend: u64, divisor: Self) -> (Self, Self) {
        let (quotient, remainder) = machine::two_by_one(0, dividend, divisor.into());
        (quotient as u32, remainder as u32)
    }
    #[inline(always)]
    fn reciprocal(k: u32) -> &'static Reciprocal<Self> {
        pow10::entry(pow10::RECIPROCALS_32, k)
    }
    #[inline(always)]
    fn binary_point(k: u32) -> &'static BinaryPoint<Self> {
        pow10::entry(pow10::POINTS_32, k)
    }
    #[inline(always)]
    fn div_pow10(dividend: u64, k: u32) -> (Self, Self) {
        let (quotient, remainder) = dividend.div_pow10_short(k);
        (quotient as u32, remainder as u32)
    }
}

impl Narrow for u64 {
    type Wide = u128;

    #[inline(always)]
    fn mul_wide(self, other: Self) -> u128 {
        u128::from(self) * u128::from(other)
    }
    #[inline(always)]
    fn mul_short(self, other: Self) -> Option<Self> {
        self.checked_mul(other)
    }
    #[inline(always)]
    fn div_wide(dividend: u128, divisor: Self) -> (Self, Self) {
        machine::two_by_one((dividend >> 64) as u64, dividend as u64, divisor)
    }
    #[inline(always)]
    fn reciprocal(k: u32) -> &'static Reciprocal<Self> {
        pow10::entry(pow10::RECIPROCALS_64, k)
    }
    #[inline(always)]
    fn binary_point(k: u32) -> &'static BinaryPoint<Self> {
        pow10::entry(pow10::POINTS_64, k)
    }
}

impl Narrow for u128 {
    type Wide = U256;

    #[inline(always)]
    fn mul_wide(self, other: Self) -> U256 {
        U256::product(self, other)
    }
    #[inline(always)]
    fn mul_short(self, other: Self) -> Option<Self> {
        ((self | other) >> 64 == 0).then(|| (self as u64).mul_wide(other as u64))
    }
    #[inline(always)]
    fn div_wide(dividend: U256, divisor: Self) -> (Self, Self) {
        divide::four_by_two(dividend, divisor)
    }
    #[inline(always)]
    fn reciprocal(k: u32) -> &'static Reciprocal<Self> {
        pow10::entry(pow10::RECIPROCALS_128, k)
    }
    #[inline(always)]
    fn binary_point(k: u32) -> &'static BinaryPoint<Self> {
        pow10::entry(pow10::POINTS_128, k)
    }
}
