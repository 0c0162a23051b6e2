//! A limb is 18 digits in a `u64`. That makes six of decNumber's units, so converting takes linear time.

mod columns;
pub mod linear;

use core::hint::select_unpredictable;

pub use decrt_core::dpd::limbs::{BASE, div_base};
use decrt_core::word::{Narrow, Word};

pub use self::columns::multiply;

/// The digits in a limb.
pub const DIGITS: usize = 18;

/// Quotient and remainder by `10^k`, for `n` below `2^63` and `k` up to 18.
pub fn div_pow10(n: u64, k: u32) -> (u64, u64) {
    // A multiplier that is rounded up to 64 bits is exact for 63 (Granlund and Montgomery, 1994, theorem 4.2).
    const RECIPROCALS: &[(u64, u32); 32] = &{
        let mut table = [(0, 0); 32];
        let mut k = 0;
        while k <= DIGITS {
            let divisor = 10_u128.pow(k as u32);
            let shift = divisor.next_power_of_two().ilog2();
            table[k] = ((1_u128 << (63 + shift)).div_ceil(divisor) as u64, shift);
            k += 1;
        }
        table
    };
    let (multiplier, shift) = RECIPROCALS[k as usize % 32];
    let quotient = ((2 * n).mul_wide(multiplier) >> 64) as u64 >> (shift % 64);
    (quotient, n - quotient * u64::pow10(k))
}

/// `a + b` as a limb and a carry. `b` may be as great as [`BASE`].
pub(crate) fn add(a: u64, b: u64) -> (u64, u64) {
    let carry = a + b >= BASE;
    (select_unpredictable(carry, (a + b).wrapping_sub(BASE), a + b), carry.into())
}

/// `a - b` as a limb and a borrow. `b` may be as great as [`BASE`].
pub(crate) fn sub(a: u64, b: u64) -> (u64, u64) {
    let (difference, borrow) = a.overflowing_sub(b);
    (select_unpredictable(borrow, difference.wrapping_add(BASE), difference), borrow.into())
}

/// A factor that is to multiply many limbs. Its ratio to [`BASE`] takes the division out of each product.
#[derive(Clone, Copy)]
pub(crate) struct Factor {
    value: u64,
    ratio: u64,
}

impl Factor {
    /// `value` must be below [`BASE`].
    pub fn new(value: u64) -> Self {
        Self { value, ratio: div_base(u128::from(value) << 64).0 }
    }

    /// The high and the low limb of a product.
    pub fn times(self, limb: u64) -> (u64, u64) {
        let high = (self.ratio.mul_wide(limb) >> 64) as u64;
        let (low, carry) = add(self.value.wrapping_mul(limb).wrapping_sub(high.wrapping_mul(BASE)), 0);
        (high + carry, low)
    }
}
