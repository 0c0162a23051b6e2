//! To and from IBM's `long double`, which is the sum of two doubles. The doubles are passed as their bit patterns.

use super::binary::{Binary, Binary64};
use crate::bid::Decimal;
use crate::env::{Env, Flags};
use crate::format::Format;
use crate::round::overflows_to_infinity;
use crate::word::{Big, Word};

const SIGN: u64 = 1 << 63;
const INFINITY: u64 = f64::INFINITY.to_bits();
/// `LDBL_MAX`.
const GREATEST: [u64; 2] = [INFINITY - 1, 0x7c8f_ffff_ffff_fffe];

/// The type as gcc and glibc see it: 106 adjacent bits, in the range of a double.
enum Adjacent {}

impl Binary for Adjacent {
    const PRECISION: u32 = 106;
    const EXPONENT_BITS: u32 = 11;
    const SPECIAL: u32 = Binary64::SPECIAL - 53;
    const MIN_TWOS: i32 = Binary64::MIN_TWOS;
}

impl<F: Format> Decimal<F> {
    /// The exact sum, rounded.
    #[doc(hidden)]
    pub fn from_double_pair([first, second]: [u64; 2], env: &mut impl Env) -> Self {
        if first & !SIGN >= INFINITY || second & !SIGN == 0 {
            return Self::from_binary::<Binary64>(first.into(), env);
        }
        let [high, low] = if first << 1 >= second << 1 { [first, second] } else { [second, first] };
        if high & !SIGN >= INFINITY {
            return Self::from_binary::<Binary64>(high.into(), env);
        }
        let ((large, top), (small, bottom)) = (unpack(high), unpack(low));
        // So far below the greater, only the sign of the lesser counts.
        let gap = (top - bottom).min(LIMBS as i32 * 64 - 64) as usize;
        let mut limbs = [0; LIMBS + 1];
        let shifted = u128::from(large) << (gap % 64);
        limbs[gap / 64..][..2].copy_from_slice(&[shifted as u64, (shifted >> 64) as u64]);
        let mut carry = if (high ^ low) & SIGN == 0 { i128::from(small) } else { -i128::from(small) };
        for limb in &mut limbs {
            carry += i128::from(*limb);
            (*limb, carry) = (carry as u64, carry >> 64);
        }
        if limbs == [0; LIMBS + 1] {
            return Self::zero();
        }
        let twos = i64::from(top) - gap as i64;
        Self::from_long_binary(high & SIGN != 0, Big::from_limbs(limbs.into_iter()), twos, false, env)
    }

    /// The number rounded to 106 bits, as the nearest double and the rest.
    #[doc(hidden)]
    pub fn to_double_pair(self, env: &mut impl Env) -> [u64; 2] {
        if !self.is_finite() {
            return [self.to_binary::<Binary64>(env) as u64, 0];
        }
        let (bits, negative) = (self.to_binary::<Adjacent>(env), self.is_sign_negative());
        let biased = (bits >> Adjacent::FIELD_BITS) as u32 % (1 << Adjacent::EXPONENT_BITS);
        let significand = bits & u128::ones(Adjacent::FIELD_BITS) | u128::from(biased != 0) << Adjacent::FIELD_BITS;
        let (steps, excess) = (biased.max(1) - 1, (u128::BITS - significand.leading_zeros()).saturating_sub(53));
        let (kept, twice_rest) = ((significand >> excess) as u64, (significand % (1 << excess)) << 1);
        let up = twice_rest + u128::from(kept % 2) > 1 << excess;
        let rest = significand.abs_diff(u128::from(kept + u64::from(up)) << excess) as u64;
        let (high, sign) = (pack(kept + u64::from(up), steps + excess), SIGN * u64::from(negative));
        if high >= INFINITY {
            env.raise(Flags::OVERFLOW | Flags::INEXACT);
            let is_infinite = overflows_to_infinity(env.rounding(), negative);
            return if is_infinite { [sign | INFINITY, 0] } else { GREATEST.map(|bits| sign | bits) };
        }
        [sign | high, if rest == 0 { 0 } else { sign ^ (SIGN * u64::from(up)) | pack(rest, steps) }]
    }
}

const LIMBS: usize = 15;

/// A finite double's significand and its power of two.
fn unpack(bits: u64) -> (u64, i32) {
    let biased = (bits << 1 >> 53) as i32;
    (bits & u64::ones(52) | u64::from(biased != 0) << 52, biased.max(1) - 1 + Binary64::MIN_TWOS)
}

/// The double that is `n × 2^steps` times the least, for `n` up to `2^53`. The leading bit counts toward the exponent.
fn pack(n: u64, steps: u32) -> u64 {
    let shift = n.leading_zeros().saturating_sub(11).min(steps);
    (u64::from(steps - shift) << 52) + (n << shift)
}
