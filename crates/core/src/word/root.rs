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
        let guess: W = ((u128::from(estimate) << 64) >> (127 - half_length)).max(1).cast();
        (guess + W::div_wide(n, guess).0) >> 1
    };
    settle_root(n.cast(), root)
}

/// As [`square_root`] for `n × 10^k`, and the `k`: the one that gives the root its `digits`, and is `odd` or not. `n` is
/// positive, and has no more digits than that, 16 at most. Taking the two roots apart spares a wait for the product.
#[inline(always)]
pub fn scaled_square_root(n: u64, digits: u32, odd: bool) -> (u64, u64, u32) {
    let length = n.digits();
    let k = 2 * digits - length - (length + u32::from(odd)) % 2;
    let (power, half_shift) = (&POWER_ROOTS[k as usize % 32], (63 - n.top_bit_index()) / 2);
    let root = high_product(estimate(n << (2 * half_shift)), power.mantissa) >> (half_shift + power.shift - 33);
    let (root, remainder) = settle_root(n.wrapping_mul(power.low_word), root);
    (root, remainder, k)
}

/// `sqrt(n)` to within 1, for `n` of at least `2^126`: one step of Heron's method, from below.
#[inline(always)]
pub fn near_square_root(n: u128) -> u64 {
    let guess = (estimate((n >> 64) as u64) - 8) << 1;
    guess.saturating_add(u64::div_wide((n - guess.mul_wide(guess)) >> 1, guess).0)
}

/// Steps a near root to the true one. The remainder is small, so the radicand's low half determines it.
#[inline(always)]
pub fn settle_root<W: Narrow>(low_half: W, mut root: W) -> (W, W) {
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
/// A tangent gives `r`, less than 2^-17 short of `1 / sqrt(x)`. With `g = x r` and `e = 1 - g r`, the root is
/// `g / sqrt(1 - e)`, and the series `g (1 + e/2 + 3e²/8 + 5e³/16)` leaves out less than 2^-64.
#[inline(always)]
fn estimate(fraction: u64) -> u64 {
    let (end, slope) = TANGENTS[(fraction >> 54) as usize];
    // Scaled by 2^63, as `g` is.
    let r = (u64::from(end) << 32) + u64::from(slope) * (!fraction << 10 >> 39);
    let g = high_product(fraction, r);
    // Scaled by 2^64, as the series is.
    let e = !((g.mul_wide(r) >> 62) as u64);
    let series = (e >> 1) + high_product((e >> 16).pow(2), (3 << 29) + 5 * (e >> 36));
    g + high_product(g, series)
}

#[inline(always)]
fn high_product(a: u64, b: u64) -> u64 {
    (a.mul_wide(b) >> 64) as u64
}

/// At the upper end of each 1024th of the unit interval, from 1/4 on: `1 / sqrt(x)` times 2^31, and its tangent's fall
/// over a 1024th, times 2^38. The curve is convex, so the tangent stays below it.
const TANGENTS: &[(u32, u32); 1024] = &{
    let mut table = [(0, 0); 1024];
    let mut index = 256;
    while index < 1024 {
        let end = ((1 << 72) / (index as u128 + 1)).isqrt() - 1;
        table[index] = (end as u32, ((end << 6) / (index as u128 + 1)) as u32);
        index += 1;
    }
    table
};

/// A power of ten's low word, and its root as `mantissa / 2^shift`.
#[derive(Clone, Copy)]
struct PowerRoot {
    low_word: u64,
    mantissa: u64,
    shift: u32,
}

const POWER_ROOTS: &[PowerRoot; 32] = &{
    let mut table = [PowerRoot { low_word: 0, mantissa: 0, shift: 0 }; 32];
    let mut k = 0;
    while k < 32 {
        let power = 10_u128.pow(k as u32);
        let shift = power.leading_zeros() / 2;
        table[k] = PowerRoot { low_word: power as u64, mantissa: (power << (2 * shift)).isqrt() as u64, shift };
        k += 1;
    }
    table
};

#[cfg(test)]
mod tests {
    use super::*;

    fn across_every_tangent() -> impl Iterator<Item = u64> {
        (256..1024).flat_map(|index| (0..=64).map(move |step: u64| index << 54 | (step << 48).saturating_sub(1)))
    }

    #[test]
    fn the_estimate_has_59_bits() {
        for fraction in across_every_tangent() {
            assert!(estimate(fraction).abs_diff((u128::from(fraction) << 62).isqrt() as u64) < 8, "{fraction:x}");
        }
    }

    #[test]
    fn a_near_root_is_a_neighbour_of_the_true_one() {
        for n in across_every_tangent().flat_map(|high| [0, u64::MAX].map(|low| u128::from(high) << 64 | low as u128)) {
            assert!((n.isqrt()..=n.isqrt() + 1).contains(&near_square_root(n).into()), "{n:x}");
        }
    }
}
