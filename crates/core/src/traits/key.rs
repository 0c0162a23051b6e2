//! Hashing, and decimals as the keys of maps and of sorts.

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

use crate::bid::Decimal;
use crate::format::Format;
use crate::round::prefer;
use crate::word::Word;

impl<F: Format> Decimal<F> {
    /// One encoding for all that are equal: that with the fewest digits, +0 for a zero, and one NaN for all.
    #[doc(hidden)]
    pub fn representative(self) -> Self {
        match self.finite() {
            Some(x) if x.is_zero() => Self::zero(),
            Some(x) => Self::pack(prefer(x, F::MAX_EXPONENT)),
            None if self.is_nan() => Self::nan(),
            None => self.canonical(),
        }
    }

    /// An integer that sorts as the number does: the same for 1.0 and 1.00 and for both zeros, with all NaNs last.
    /// Keys may be stored, since every release computes the same ones.
    #[doc = example!(d("1.0").key() == d("1.00").key() && d("-2").key() < d("0.5").key())]
    #[inline]
    pub fn key(self) -> F::Bits {
        // A magnitude's rank among all that the format has. Each exponent adds the coefficients of full length.
        let rank = |above_least: u32, coefficient: F::Bits| {
            above_least.cast::<F::Bits>() * F::Bits::of(9) * F::Bits::pow10(F::DIGITS - 1) + coefficient
        };
        let rank = match self.finite() {
            Some(x) => {
                let above_least = u32::select(x.is_zero(), 0, (x.exponent - F::MIN_EXPONENT) as u32);
                let padding = (F::DIGITS - x.coefficient.digits()).min(above_least);
                rank(above_least - padding, x.pad(padding).coefficient)
            }
            None if self.is_nan() => return !F::Bits::ZERO,
            None => rank((F::MAX_EXPONENT - F::MIN_EXPONENT) as u32, Self::coefficient_limit()),
        };
        rank.negate_if(self.is_sign_negative()) ^ Self::sign_bit(true)
    }

    /// A hash for C and C++, which is the same for all that are equal.
    #[doc(hidden)]
    #[inline]
    pub fn hash_code(self) -> u64 {
        // The factor is 2^64 over the golden ratio, which spreads every bit over the whole word.
        let fold = |word: u64| {
            let product = u128::from(word) * 0x9e37_79b9_7f4a_7c15;
            product as u64 ^ (product >> 64) as u64
        };
        let bits = self.representative().to_bits().low_u128();
        fold(bits as u64 ^ fold((bits >> 64) as u64))
    }
}

/// Equal numbers hash alike: 1.0 and 1.00, and both zeros. A map needs `Eq` too, which [`Key`] has.
impl<F: Format> Hash for Decimal<F> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write(&self.representative().to_bits().low_u128().to_le_bytes()[..size_of::<F::Bits>()]);
    }
}

/// A decimal as the key of a map or a set. It compares by value, and all NaNs are one key, after the numbers.
///
/// A decimal itself cannot be `Eq` or `Ord`, since a NaN is not equal to itself.
///
/// ```
/// use decrt_core::{Key, dec64};
///
/// let prices = std::collections::HashSet::from([Key(dec64!(1.0)), Key(dec64!(1.00)), Key(dec64!(2))]);
/// assert_eq!(prices.len(), 2);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Key<F: Format>(pub Decimal<F>);

impl<F: Format> Ord for Key<F> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.partial_cmp(&other.0).unwrap_or_else(|| self.0.is_nan().cmp(&other.0.is_nan()))
    }
}

impl<F: Format> PartialOrd for Key<F> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<F: Format> PartialEq for Key<F> {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl<F: Format> Eq for Key<F> {}

impl<F: Format> Hash for Key<F> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash(state);
    }
}
