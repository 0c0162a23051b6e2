//! The primitives that an instruction set must supply.

use core::ops::{Add, BitAnd, BitOr, BitXor, Shl, Shr, Sub};

/// The most rows that a kernel takes at a time.
pub const MOST_LANES: usize = 8;

/// A word for each lane. Those past the last lane have no meaning.
pub type Words = [u64; MOST_LANES];

/// Some work, which can be done with vectors or without.
pub trait Task {
    /// What it gives.
    type Output;

    /// Whether [`Self::vector`] computes with doubles. It then runs in the default binary environment, and the
    /// caller's mode and flags are put back afterwards.
    const USES_DOUBLES: bool = false;

    /// Does it without vectors.
    fn scalar(self) -> Self::Output;

    /// Does it with vectors. It must be inlined, with all that it calls on them, to be compiled for their instructions.
    fn vector<L: Lanes>(self) -> Self::Output;
}

/// Some words of 64 bits. `+` and `-` wrap, and `>>` brings in zeros.
///
/// A *condition* holds in a lane whose top bit is set, whatever the others are. A *mask* has all of a lane's bits alike.
pub trait Lanes:
    Copy
    + Add<Output = Self>
    + Sub<Output = Self>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + BitXor<Output = Self>
    + Shl<u32, Output = Self>
    + Shr<u32, Output = Self>
{
    /// How many there are: 4 or 8.
    const COUNT: usize;
    /// The bits of a condition that holds in every lane.
    const ALL: u32 = (1 << Self::COUNT) - 1;

    /// These words.
    fn from_array(words: Words) -> Self;
    /// The words.
    fn to_array(self) -> Words;

    /// `self & !other`.
    fn without(self, other: Self) -> Self;
    /// Shifts each lane down by its own count, which is below 128.
    fn shift_down_by(self, counts: Self) -> Self;
    /// Shifts each lane up by its own count, which is below 128.
    fn shift_up_by(self, counts: Self) -> Self;
    /// A mask for the lanes that are equal.
    fn equals(self, other: Self) -> Self;
    /// A mask for the lanes that are greater, as signed numbers.
    fn greater(self, other: Self) -> Self;
    /// `yes` where this condition holds, and `no` elsewhere.
    fn select(self, yes: Self, no: Self) -> Self;
    /// A bit for each lane in which this condition holds.
    fn bits(self) -> u32;

    /// The product of the low halves.
    fn mul_halves(self, other: Self) -> Self;
    /// The product of the low halves, as signed numbers.
    fn mul_signed_halves(self, other: Self) -> Self;
    /// The lesser of each two halves, low and high.
    fn min_halves(self, other: Self) -> Self;
    /// The low 16 bits of the product of each two quarters.
    fn mul_quarters(self, other: Self) -> Self;
    /// The high 16 bits of the product of each two quarters.
    fn mul_quarters_high(self, other: Self) -> Self;
    /// In the low half, the entry that the lowest three bits name. The high half has no meaning.
    fn look_up(self, table: &[u32; 8]) -> Self;

    /// The sum, as doubles.
    fn float_add(self, other: Self) -> Self;
    /// The difference, as doubles.
    fn float_sub(self, other: Self) -> Self;
    /// The product, as doubles.
    fn float_mul(self, other: Self) -> Self;
    /// The quotient, as doubles.
    fn float_div(self, other: Self) -> Self;
    /// `self - x × y` as doubles, rounded once.
    fn float_sub_product(self, x: Self, y: Self) -> Self;

    /// A mask for the bytes that are equal.
    fn equal_bytes(self, other: Self) -> Self;
    /// The sum of a lane's bytes.
    fn sum_bytes(self) -> Self;
    /// In each half, the number that its four bytes spell as digits, the first in the lowest.
    fn join_digits(self) -> Self;

    /// One word in every lane.
    #[inline(always)]
    fn splat(word: u64) -> Self {
        Self::from_array([word; _])
    }

    /// One byte in every place.
    #[inline(always)]
    fn bytes(byte: u8) -> Self {
        Self::splat(u64::from_ne_bytes([byte; 8]))
    }

    /// One double in every lane.
    #[inline(always)]
    fn float(number: f64) -> Self {
        Self::splat(number.to_bits())
    }

    /// A word for each lane must lie at `place`, at any alignment.
    #[inline(always)]
    unsafe fn load<T>(place: *const T) -> Self {
        let mut words = [0; MOST_LANES];
        // SAFETY: the caller's promise.
        unsafe { words.as_mut_ptr().cast::<u8>().copy_from_nonoverlapping(place.cast(), 8 * Self::COUNT) };
        Self::from_array(words)
    }

    /// There must be room for a word of each lane at `place`, at any alignment.
    #[inline(always)]
    unsafe fn store<T>(self, place: *mut T) {
        // SAFETY: the caller's promise.
        unsafe { place.cast::<u8>().copy_from_nonoverlapping(self.to_array().as_ptr().cast(), 8 * Self::COUNT) }
    }

    /// The product modulo `2^64`.
    #[inline(always)]
    fn wrapping_mul(self, other: Self) -> Self {
        self.mul_halves(other) + (((self >> 32).mul_halves(other) + self.mul_halves(other >> 32)) << 32)
    }

    /// The nearest double. Each half becomes the fraction of a large power of two, which is then taken off.
    #[inline(always)]
    fn nearest_float(self) -> Self {
        const POWERS: [f64; 2] = [(1_u128 << 84) as f64, (1_u64 << 52) as f64];
        let high = (self >> 32 | Self::float(POWERS[0])).float_sub(Self::float(POWERS[0] + POWERS[1]));
        high.float_add(self & Self::splat(u32::MAX.into()) | Self::float(POWERS[1]))
    }

    /// The mask of a condition.
    #[inline(always)]
    fn mask(self) -> Self {
        Self::splat(0).greater(self)
    }

    /// The condition that a number which is not negative is above `greatest`.
    #[inline(always)]
    fn exceeds(self, greatest: u64) -> Self {
        Self::splat(greatest) - self
    }

    /// The condition that a signed number is negative or above `greatest`.
    #[inline(always)]
    fn is_outside(self, greatest: u64) -> Self {
        self | self.exceeds(greatest)
    }

    /// The two's complement, where the condition holds.
    #[inline(always)]
    fn negate_if(self, condition: Self) -> Self {
        condition.select(Self::splat(0) - self, self)
    }
}

/// Implements `<<` and `>>` by the shifts that take a count for each lane. The compiler sees that all are one constant.
#[allow(unused_macros)]
macro_rules! shifts {
    ($lanes:ty) => {
        impl Shl<u32> for $lanes {
            type Output = Self;

            #[inline(always)]
            fn shl(self, count: u32) -> Self {
                self.shift_up_by(Self::splat(count.into()))
            }
        }

        impl Shr<u32> for $lanes {
            type Output = Self;

            #[inline(always)]
            fn shr(self, count: u32) -> Self {
                self.shift_down_by(Self::splat(count.into()))
            }
        }
    };
}
