//! What the arithmetic needs of an unsigned integer.

use decrt_core::Rounding;
use decrt_core::round::Tail;
use decrt_core::word::Word;

use crate::status::Result;

/// An unsigned integer: a machine word, or a [`Natural`](crate::Natural). Counts of digits are never negative.
pub trait Coefficient: Ord + Sized {
    /// The most digits that it can have.
    const CAPACITY: i64;

    /// A number of one limb.
    fn small(n: u64) -> Self;
    /// The number with these limbs. Limb 0 is the least significant.
    fn from_limbs(count: usize, limb: impl Fn(usize) -> u64) -> Result<Self>;
    /// The number whose limbs `get` reads from `slots`, from the least, with `top` above them.
    #[inline(always)]
    fn gather<T>(slots: &[T], get: impl Fn(&T) -> u64, top: u64) -> Result<Self> {
        Self::from_limbs(slots.len() + 1, |index| slots.get(index).map_or(top, &get))
    }
    /// Has `put` write one limb to each of `slots`, from the least, and returns the one limb that must be left.
    fn spread<T>(&self, slots: &mut [T], put: impl Fn(&mut T, u64)) -> u64;
    /// The value, if it is one limb.
    fn to_small(&self) -> Option<u64>;
    /// A copy.
    fn duplicate(&self) -> Result<Self>;

    /// Whether it is zero.
    fn is_zero(&self) -> bool;
    /// Whether it is odd.
    fn is_odd(&self) -> bool;
    /// The number of digits. Zero has one.
    fn digits(&self) -> i64;

    /// Appends `count` zeros.
    fn shift_left(&mut self, count: i64) -> Result<()>;
    /// Removes the last `count` digits, and tells what they came to.
    fn shift_right(&mut self, count: i64) -> Rest;
    /// Removes all but the last `count` digits.
    fn last_digits(self, count: i64) -> Self;
    /// Removes trailing zeros, `limit` at most, and counts them. The number must not be zero.
    fn strip_zeros(self, limit: i64) -> (Self, i64);
    /// Adds one if `rest` rounds the number up.
    fn round(&mut self, rest: Rest, negative: bool, rounding: Rounding) -> Result<()>;

    /// Adds `other`.
    fn increase(&mut self, other: &Self) -> Result<()>;
    /// Subtracts `other`, which must be no greater.
    fn decrease(&mut self, other: &Self);
    /// The product.
    fn times(&self, other: &Self) -> Result<Self>;
    /// Quotient and remainder. `divisor` must not be zero.
    fn divide(self, divisor: &Self) -> Result<(Self, Self)>;
    /// The square root rounded down, and the remainder. The number must not be zero.
    fn square_root(self) -> Result<(Self, Self)>;

    /// Runs a step that many operations have. On a word it is inline, to stay in registers. On anything larger they
    /// share one copy of it.
    fn share<T>(step: impl FnOnce() -> T) -> T;

    /// The number with `count` more zeros.
    #[inline(always)]
    fn pad(mut self, count: i64) -> Result<Self> {
        self.shift_left(count).map(|()| self)
    }

    /// The number less its last `count` digits.
    fn cut(mut self, count: i64) -> Self {
        self.shift_right(count);
        self
    }

    /// The sum.
    #[inline(always)]
    fn plus(mut self, other: &Self) -> Result<Self> {
        self.increase(other).map(|()| self)
    }

    /// The difference. `other` must be no greater.
    fn minus(mut self, other: &Self) -> Self {
        self.decrease(other);
        self
    }

    /// The size of the difference.
    #[inline(always)]
    fn distance(self, other: Self) -> Self {
        if self < other { other.minus(&self) } else { self.minus(&other) }
    }

    /// Multiplies by `10^power`, and rounds down.
    #[inline]
    fn scale(self, power: i64) -> Result<Self> {
        if power < 0 { Ok(self.cut(-power)) } else { self.pad(power) }
    }
}

/// What was cut off a coefficient, in quarters of its last digit. An odd count stands for anything between its
/// neighbours.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub struct Rest(u8);

impl Rest {
    /// Nothing.
    pub const ZERO: Self = Self(0);

    /// The proper fraction `remainder / divisor`. Twice the divisor must fit.
    #[inline(always)]
    pub(crate) fn new<W: Word>(remainder: W, divisor: W) -> Self {
        let twice = remainder + remainder;
        Self(u8::from(twice != W::ZERO) + u8::from(twice >= divisor) + u8::from(divisor < twice))
    }

    /// This and, if `inexact`, a trifle more.
    pub(crate) fn or_sticky(self, inexact: bool) -> Self {
        Self(self.0 | u8::from(inexact))
    }

    pub(crate) fn is_zero(self) -> bool {
        self == Self::ZERO
    }

    /// `kept`, or one more if this rounds it up.
    #[inline(always)]
    pub(crate) fn round<W: Word>(self, kept: W, negative: bool, rounding: Rounding) -> W {
        Tail::new(W::of(self.0.into()), W::of(4)).round(kept, negative, rounding)
    }
}
