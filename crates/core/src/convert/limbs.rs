//! To and from integers of any width in two's complement, least limb first: C's `_BitInt`.

use crate::bid::{Decimal, Finite};
use crate::env::{Env, Flags, Rounding};
use crate::format::Format;
use crate::round::{Tail, overflow, round};
use crate::word::{Big, Word};

impl<F: Format> Decimal<F> {
    /// The integer in the low `bits` bits of `limbs`, which has just enough limbs for them.
    #[doc(hidden)]
    pub fn from_limbs(limbs: &[u64], bits: u32, signed: bool, env: &mut impl Env) -> Self {
        let Some((&top, rest)) = limbs.split_last() else { return Self::zero() };
        let padding = bits.wrapping_neg() % 64;
        let negative = signed && (top << padding).top_bit();
        let top = if negative { top | !(u64::MAX >> padding) } else { top & u64::MAX >> padding };
        let magnitude = || negate_if(negative, rest.iter().copied().chain([top]));
        if magnitude().skip(Big::MAX_BITS / 64).any(|limb| limb != 0) {
            return overflow(negative, env);
        }
        // Leaves 36 to 38 digits, if there are more. 30103/100000 is just above log10(2).
        let mut magnitude = Big::from_limbs(magnitude());
        let excess = (magnitude.bit_length() as u32 * 30103 / 100_000).saturating_sub(37);
        let inexact = magnitude.div_power(10, excess);
        round(
            Finite { negative, coefficient: magnitude.low_u128(), exponent: excess as i32 },
            Tail::sticky(inexact),
            env,
        )
    }

    /// Truncates to an integer of `bits` bits, extended through `limbs`. What does not fit, a NaN included, raises
    /// invalid and gives the end of the range that its sign points to.
    #[doc(hidden)]
    pub fn to_limbs(self, limbs: &mut [u64], bits: u32, signed: bool, env: &mut impl Env) {
        let negative = self.is_sign_negative();
        if let Some((magnitude, inexact)) = self.truncate_to_bits(bits, signed) {
            let extended = magnitude.limbs().iter().copied().chain(core::iter::repeat(0));
            limbs.iter_mut().zip(negate_if(negative, extended)).for_each(|(limb, value)| *limb = value);
            return env.raise_inexact_if(inexact);
        }
        env.raise(Flags::INVALID);
        let value_bits = bits.saturating_sub(signed.into()) as usize;
        for (index, limb) in limbs.iter_mut().enumerate() {
            let greatest = !u64::MAX.unbounded_shl(value_bits.saturating_sub(64 * index) as u32);
            *limb = match (negative, signed) {
                (false, _) => greatest,
                (true, true) => !greatest,
                (true, false) => 0,
            };
        }
    }

    /// Whether an integer of `bits` bits holds the number's integer part.
    #[doc(hidden)]
    pub fn fits_in_bits(self, bits: u32, signed: bool) -> bool {
        self.truncate_to_bits(bits, signed).is_some()
    }

    /// The magnitude of the integer part, if that fits, and whether there is a fraction.
    fn truncate_to_bits(self, bits: u32, signed: bool) -> Option<(Big, bool)> {
        let x = self.finite().filter(|_| bits != 0)?;
        let (whole, inexact) = Self::round_to_exponent(x, x.exponent.max(0), Rounding::TowardZero);
        let mut magnitude = Big::new(whole.coefficient.low_u128());
        magnitude.mul_power(10, whole.exponent as u32);
        let is_power_of_two = magnitude.limbs().iter().map(|limb| limb.count_ones()).sum::<u32>() == 1;
        let room = match (x.negative, signed) {
            (false, _) => bits - u32::from(signed),
            (true, true) => bits - u32::from(!is_power_of_two),
            (true, false) => 0,
        };
        (magnitude.bit_length() <= room as usize).then_some((magnitude, inexact))
    }
}

fn negate_if(condition: bool, limbs: impl Iterator<Item = u64>) -> impl Iterator<Item = u64> {
    limbs.scan(false, move |borrow, limb| {
        let negated;
        (negated, *borrow) = 0_u64.borrowing_sub(limb, *borrow);
        Some(if condition { negated } else { limb })
    })
}
