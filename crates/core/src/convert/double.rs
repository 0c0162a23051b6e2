//! The fast path to binary64: one multiplication by a reciprocal of a power of five.

use crate::bid::Finite;
use crate::env::Env;
use crate::round::Tail;
use crate::word::Word;

/// For each `k` whose `5^k` has `b ≤ 63` bits: `2^(127 + b) / 5^k` rounded up, and `b + k`. For 1, `b` is 0.
const RECIPROCALS: &[(u128, u32); 28] = &{
    let (mut table, mut k) = ([(0, 0); _], 0);
    while k < 28 {
        let divisor = 5_u128.pow(k);
        let bits = divisor.next_power_of_two().ilog2();
        let (high, rest) = ((1 << (63 + bits)) / divisor, (1 << (63 + bits)) % divisor);
        table[k as usize] = ((high << 64) + (rest << 64).div_ceil(divisor), bits + k);
        k += 1;
    }
    table
};

/// The rounded number, if it is not zero, its coefficient fits a word, and it has from none to 27 decimals.
///
/// The product's top 128 bits are within 1 of the true quotient. That is either a multiple of 2^73, and then they equal
/// it, or at least 2^10 from one. So they have its first 55 bits, and tell whether any more follow.
#[inline(always)]
pub(super) fn short_to_double(x: Finite<u128>, env: &mut impl Env) -> Option<f64> {
    let &(reciprocal, twos) = RECIPROCALS.get(x.exponent.wrapping_neg() as u32 as usize)?;
    let coefficient = u64::try_from(x.coefficient).ok().filter(|&coefficient| coefficient != 0)?;
    let top = coefficient.top_bit_index();
    let normal = u128::from(coefficient << (63 - top));
    let product = normal * (reciprocal >> 64) + ((normal * (reciprocal & u128::ones(64))) >> 64);
    let (high, is_long) = ((product >> 64) as u64, product.top_bit());
    let bits = u64::select(is_long, high, high << 1) | u64::from(product as u64 != 0);
    let tail = Tail::new(bits & u64::ones(11), 1 << 11);
    let significand = tail.round_binary(bits >> 11, x.negative, env.rounding());
    env.raise_inexact_if(!tail.is_zero());
    // The leading bit, and any carry out of it, count toward the exponent field.
    let biased = 1022 + top + u32::from(is_long) - twos;
    Some(f64::from_bits((u64::from(x.negative) << 63 | u64::from(biased) << 52) + significand))
}
