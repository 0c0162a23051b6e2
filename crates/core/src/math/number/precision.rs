//! The working precisions, in which an estimate is tried from the lowest to the highest.

use core::fmt::Debug;
use core::ops::IndexMut;

/// An array of 64-bit limbs, most significant first.
pub trait Limbs: Copy + Debug + IndexMut<usize, Output = u64> {
    /// The length.
    const LIMBS: usize;
    /// The width.
    const BITS: u32 = 64 * Self::LIMBS as u32;
    /// Every limb zero.
    const ZERO: Self;
}

impl<const N: usize> Limbs for [u64; N] {
    const LIMBS: usize = N;
    const ZERO: Self = [0; N];
}

/// An error of `2^GUARD_BITS` u in [`Precision::Next`] is at most 1 u in the precision before it.
pub const GUARD_BITS: i32 = 64;

/// A rung of the ladder.
pub trait Precision: Limbs {
    /// The rung above. Steps that amplify an error, such as argument reduction, are carried out there.
    type Next: Precision;

    /// The low bits that a function's result does not vouch for. The last rung is its own `Next`, so it sets its
    /// last limb aside as the guard.
    const SPARE_BITS: u32 = 0;
}

/// The first precision of decimal32 and decimal64.
pub type Bits64 = [u64; 1];
/// The first precision of decimal128.
pub type Bits128 = [u64; 2];
/// The third precision.
pub type Bits192 = [u64; 3];
/// The first precision of 96 digits. It is not on the ladder of the formats.
pub type Bits384 = [u64; 6];
/// The last precision.
pub type Bits512 = [u64; 9];

impl Precision for Bits64 {
    type Next = Bits128;
}

impl Precision for Bits128 {
    type Next = Bits192;
}

impl Precision for Bits192 {
    type Next = Bits512;
}

impl Precision for Bits384 {
    type Next = Self;
    const SPARE_BITS: u32 = GUARD_BITS as u32;
}

impl Precision for Bits512 {
    type Next = Self;
    const SPARE_BITS: u32 = GUARD_BITS as u32;
}

/// Evaluates an expression in line for up to `$most` limbs, which then stay in registers, and by a call for more,
/// where copies of it would only fill the library.
macro_rules! inline_up_to {
    ($most:literal, $limbs:ty, $body:expr) => {
        if const { <$limbs>::LIMBS <= $most } { $body } else { $crate::math::number::precision::out_of_line(|| $body) }
    };
}
pub(super) use inline_up_to;

#[inline(never)]
pub(super) fn out_of_line<T>(body: impl FnOnce() -> T) -> T {
    body()
}
