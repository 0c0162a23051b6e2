//! The integer square root, without binary floating point, which would leak its flags.

use super::{Narrow, Word};

/// `floor(sqrt(n))` and the remainder, for `n` from 1 to `2^(2 BITS - 16)`.
#[inline(always)]
pub fn square_root<W: Narrow>(n: W::Wide) -> (W, W) {
    let half_length = n.bit_length().div_ceil(2);
    let normalized = n << (2 * (W::BITS - half_length));
    let estimate = estimate((normalized >> (2 * W::BITS - 64)).low_u64());
    let root: W = if W::BITS <= 64 {
        (estimate >> (63 - half_length)).cast()
    } else {
        // One step of Heron's method doubles the 59 good bits.
        let rough: W = ((u128::from(estimate) << 64) >> (127 - half_length)).max(1).cast();
        (rough + W::div_wide(n, rough).0) >> 1
    };
    settle(n.cast(), root)
}

/// Steps a near root to the true one. The remainder is small, so the radicand's low half determines it.
#[inline(always)]
fn settle<W: Narrow>(low_half: W, mut root: W) -> (W, W) {
    loop {
        let remainder = low_half.wrapping_sub(root.wrapping_mul(root));
        if remainder <= root + root {
            return (root, remainder);
        }
        core::hint::cold_path();
        root = if remainder.top_bit() { root - W::ONE } else { root + W::ONE };
    }
}

/// `sqrt(x)` times `2^63`, to 59 bits, for `x = fraction / 2^64` in [1/4, 1).
///
/// Goldschmidt's iteration refines `sqrt(x)` and its reciprocal together: 9 bits become 17, 34 and 64,
/// less what the truncations lose.
#[inline(always)]
fn estimate(fraction: u64) -> u64 {
    let high_product = |a: i64, b: i64| ((i128::from(a) * i128::from(b)) >> 64) as i64;
    // Both are scaled by 2^61, and their product by 2^58.
    let mut reciprocal = i64::from(RECIPROCAL_ROOTS[(fraction >> 54) as usize]) << 46;
    let mut root = (fraction.mul_wide(reciprocal as u64) >> 64) as i64;
    for _ in 0..3 {
        let shortfall = ((1 << 122) - i128::from(root) * i128::from(reciprocal)) >> 59;
        root += high_product(root, shortfall as i64);
        reciprocal += high_product(reciprocal, shortfall as i64);
    }
    (root as u64) << 2
}

/// `2^15 / sqrt(x)` at the upper end of each 1024th of the unit interval, from 1/4 on.
const RECIPROCAL_ROOTS: &[u16; 1024] = &{
    let mut table = [0; 1024];
    let mut index = 256;
    while index < 1024 {
        table[index] = ((1 << 40) / (index as u64 + 1)).isqrt() as u16;
        index += 1;
    }
    table
};
