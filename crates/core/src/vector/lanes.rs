//! The primitives that an instruction set must supply.

use core::ops::{Add, BitAnd, BitOr, BitXor, Shl, Shr, Sub};

/// How many rows a kernel takes at a time.
pub const LANES: usize = 4;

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

/// Four words of 64 bits. `+` and `-` wrap, and `>>` brings in zeros.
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
    /// These words.
    fn from_array(words: [u64; LANES]) -> Self;
    /// The words.
    fn to_array(self) -> [u64; LANES];

    /// `self & !other`.
    fn without(self, other: Self) -> Self;
    /// Shifts each lane down by its own count, which is below 128.
    fn shift_down_by(self, counts: Self) -> Self;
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
        Self::from_array([word; LANES])
    }

    /// One double in every lane.
    #[inline(always)]
    fn float(number: f64) -> Self {
        Self::splat(number.to_bits())
    }

    /// Four words must lie at `place`, at any alignment.
    #[inline(always)]
    unsafe fn load<T>(place: *const T) -> Self {
        // SAFETY: the caller's promise.
        Self::from_array(unsafe { place.cast::<[u64; LANES]>().read_unaligned() })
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
