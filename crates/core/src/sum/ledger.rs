//! The general path of a sum: a fixed-point number that spans every product of two decimal128 numbers.

use crate::bid::Finite;
use crate::format::{D128, Format};
use crate::round::Tail;
use crate::word::{U256, Word};

const LIMB_DIGITS: u32 = 18;
const BASE: i64 = 10_i64.pow(LIMB_DIGITS);
/// The exponent of the lowest digit.
const ORIGIN: i32 = 2 * D128::MIN_EXPONENT;
/// Above the largest product stand twenty digits more, for as many terms as memory holds.
const LIMBS: usize = (2 * (D128::MAX_EXPONENT + D128::DIGITS as i32) + 20 - ORIGIN) as usize / LIMB_DIGITS as usize + 1;

pub struct Ledger {
    /// Least significant first. Each lies strictly between `-BASE` and `BASE`, and their signs may differ, so that no
    /// borrow has to run the length of the number.
    limbs: [i64; LIMBS],
    /// One past the highest that was ever used.
    end: usize,
}

impl Ledger {
    pub fn new() -> Self {
        Self { limbs: [0; LIMBS], end: 0 }
    }

    /// The limb that holds the digit with this exponent, and the digit's place in it.
    fn locate(exponent: i32) -> (usize, u32) {
        let place = (exponent - ORIGIN) as u32;
        ((place / LIMB_DIGITS) as usize, place % LIMB_DIGITS)
    }

    pub fn add<W: Word>(&mut self, value: Finite<W>) {
        let (mut index, mut place) = Self::locate(value.exponent);
        let (mut rest, mut carry) = (value.coefficient, 0);
        while rest != W::ZERO || carry != 0 {
            let (higher, digits) = rest.div_rem(W::pow10(LIMB_DIGITS - place));
            let digits = (digits.low_u64() * u64::pow10(place)) as i64;
            let sum = self.limbs[index] + carry + if value.negative { -digits } else { digits };
            (self.limbs[index], carry) = (sum % BASE, sum / BASE);
            (rest, index, place) = (higher, index + 1, 0);
        }
        self.end = self.end.max(index);
    }

    /// The number, unless it is zero: whole down to `least_exponent`, or else its first 37 digits or more, and a tail.
    /// No term may have had a digit below that exponent.
    pub fn leading_digits(&mut self, least_exponent: i32) -> Option<(Finite<U256>, Tail<U256>)> {
        let (start, place) = Self::locate(least_exponent);
        let limbs = self.limbs.get_mut(start..self.end)?;
        let negative = *limbs.iter().rfind(|&&limb| limb != 0)? < 0;
        let mut borrow = 0;
        for limb in limbs.iter_mut() {
            let magnitude = if negative { -*limb } else { *limb } - borrow;
            (*limb, borrow) = (magnitude.rem_euclid(BASE), (magnitude < 0).into());
        }
        let cut = limbs.iter().rposition(|&limb| limb != 0)?.saturating_sub(2);
        let (low, high) = limbs.split_at(cut);
        let append = |digits: U256, &limb: &i64| digits * U256::pow10(LIMB_DIGITS) + U256::of(limb as u128);
        let zeros = if cut == 0 { place } else { 0 };
        let coefficient = high.iter().take(3).rev().fold(U256::ZERO, append).div_rem(U256::pow10(zeros)).0;
        let exponent = ORIGIN + ((start + cut) as u32 * LIMB_DIGITS + zeros) as i32;
        Some((Finite { negative, coefficient, exponent }, Tail::sticky(low.iter().any(|&limb| limb != 0))))
    }
}
