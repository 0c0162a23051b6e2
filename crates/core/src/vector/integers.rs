//! Arithmetic on words of 64 bits, which vector units lack, from products of halves and from doubles.

use super::Lanes;

const LOW_HALF: u64 = u32::MAX as u64;

/// Added to a double from 0 to itself, this leaves the nearest integer in the low bits.
const TWO_52: f64 = (1_u64 << 52) as f64;

/// The product with the low half of `factor` modulo `2^64`, and a condition that holds unless it is below `2^63`.
/// For that, `n` must be below `2^54`, and the factor below `2^30`.
#[inline(always)]
pub fn mul_by_half<L: Lanes>(n: L, factor: L) -> (L, L) {
    let high = (n >> 32).mul_halves(factor);
    (n.mul_halves(factor) + (high << 32), high.exceeds((1 << 29) - 1))
}

/// Ten times the number.
#[inline(always)]
pub fn tenfold<L: Lanes>(n: L) -> L {
    (n << 3) + n + n
}

/// A table for [`Lanes::look_up`], by an expression of the index.
macro_rules! table {
    (|$index:ident| $entry:expr) => {
        &const {
            let (mut table, mut $index) = ([0_u32; 8], 0_u32);
            while $index < 8 {
                table[$index as usize] = $entry as u32;
                $index += 1;
            }
            table
        }
    };
}

/// The greatest power that [`half_power`] takes.
pub const HALF_POWERS: u64 = 9;

/// `10^k` in the low half.
#[inline(always)]
pub fn half_power<L: Lanes>(k: L) -> L {
    (k << 60).select(k.look_up(table!(|k| 10_u64.pow(8 + k))), k.look_up(table!(|k| 10_u64.pow(k))))
}

/// `10^k` modulo `2^64`, for `k` below 64.
#[inline(always)]
pub fn power<L: Lanes>(k: L) -> L {
    let low = (k >> 3).look_up(table!(|eights| 10_u64.wrapping_pow(8 * eights)));
    let high = (k >> 3).look_up(table!(|eights| 10_u64.wrapping_pow(8 * eights) >> 32));
    let rest = k.look_up(table!(|k| 10_u64.pow(k)));
    low.mul_halves(rest) + (high.mul_halves(rest) << 32)
}

/// The bits of the double that is nearest to `10^k`, for `k` up to 38.
const fn power_bits(k: u32) -> u64 {
    (10_u128.saturating_pow(k) as f64).to_bits()
}

/// For `k` from -8 to 7, two doubles of which one is 1, and whose quotient is `10^k`. Such powers have no bits in the
/// low half.
#[inline(always)]
pub fn power_ratio<L: Lanes>(k: L) -> (L, L) {
    let above = k.look_up(table!(|k| power_bits(k) >> 32)) << 32;
    let below = k.look_up(table!(|k| power_bits(8 - k) >> 32)) << 32;
    (k.select(L::float(1.0), above), k.select(below, L::float(1.0)))
}

/// `10^k` as a double, exactly, for `k` below 16.
#[inline(always)]
pub fn exact_float_power<L: Lanes>(k: L) -> L {
    (k.look_up(table!(|k| power_bits(k) >> 32)) << 32).float_mul((k << 60).select(L::float(1e8), L::float(1.0)))
}

/// `10^k` as a double, within two roundings, for `k` below 40.
#[inline(always)]
pub fn float_power<L: Lanes>(k: L) -> L {
    let low = (k >> 3).look_up(table!(|eights| power_bits(8 * eights)));
    let high = (k >> 3).look_up(table!(|eights| power_bits(8 * eights) >> 32));
    (k.look_up(table!(|k| power_bits(k) >> 32)) << 32).float_mul(high << 32 | low & L::splat(LOW_HALF))
}

/// A number below `2^52` as a double.
#[inline(always)]
pub fn exact_float<L: Lanes>(n: L) -> L {
    (n | L::float(TWO_52)).float_sub(L::float(TWO_52))
}

/// The integer nearest to a double from 0 to `2^52`, as a word and as a double. Anything else, a NaN included, gives a
/// word outside that range.
#[inline(always)]
pub fn nearest_integer<L: Lanes>(x: L) -> (L, L) {
    let shifted = x.float_add(L::float(TWO_52));
    (shifted - L::float(TWO_52), shifted.float_sub(L::float(TWO_52)))
}

/// For a positive double: the power of ten of its first digit or one less, plus `offset`, which must keep that positive.
/// 1233/4096 is near enough to log10(2).
#[inline(always)]
pub fn guess_magnitude<L: Lanes>(x: L, offset: u64) -> L {
    ((x >> 52).mul_halves(L::splat(1233)) + L::splat((4096 * offset).wrapping_sub(1023 * 1233))) >> 12
}

/// Quotient and remainder, from the dividend modulo `2^64` and a double that is within a half of the exact quotient.
/// The divisor must be below `2^63`.
#[inline(always)]
pub fn divide_near<L: Lanes>(dividend: L, divisor: L, estimate: L) -> (L, L) {
    let quotient = nearest_integer(estimate).0;
    let remainder = dividend - quotient.wrapping_mul(divisor);
    let is_over = remainder.mask();
    (quotient + is_over, remainder + (divisor & is_over))
}

/// As [`divide_near`] for a quotient below `2^55`, which no double can come so near to: the estimate may be off by 24.
/// The divisor must be below `2^56`, and `reciprocal` is a double near its reciprocal.
#[inline(always)]
pub fn divide_far<L: Lanes>(dividend: L, divisor: L, estimate: L, reciprocal: L) -> (L, L) {
    // This falls short of the quotient by 0 to 64, so that what it leaves is positive, and fits a word.
    let first = (nearest_integer(estimate.float_mul(L::float(1.0 / 16.0))).0 << 4) - L::splat(32);
    let left = dividend - first.wrapping_mul(divisor);
    let second = nearest_integer(left.nearest_float().float_mul(reciprocal)).0;
    let remainder = left - mul_by_half(divisor, second).0;
    let is_over = remainder.mask();
    (first + second + is_over, remainder + (divisor & is_over))
}
