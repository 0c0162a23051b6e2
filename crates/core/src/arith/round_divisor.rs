//! Division by the round numbers of commerce: 100, 12, 360, 1200, a tick of 0.05.
//!
//! Such a divisor is `2^a 5^b m` with a small `m`, so one quotient in `m` is exact. Counting the factors of the two
//! operands tells how many decimals that quotient has, and no zeros need be added only to be stripped again.

use core::hint::{cold_path, select_unpredictable};

use super::div::divide_by;
use crate::bid::{Decimal, Finite};
use crate::env::Env;
use crate::format::Format;
use crate::round::round_cut;
use crate::word::{Word, odd_inverse};

/// The `m` that are served. With a greater one, an exact quotient is rare enough for a branch.
const COFACTORS: [u64; 4] = [1, 3, 7, 9];
const MOST_TWOS: u8 = 5;
const MOST_FIVES: u8 = 4;
const COUNT: usize = COFACTORS.len() * (MOST_TWOS as usize + 1) * (MOST_FIVES as usize + 1);

/// The dividends that [`count_fives`] takes. Every decimal64 coefficient is one.
const DIVIDEND_BITS: u32 = 54;

#[derive(Clone, Copy)]
struct RoundDivisor {
    value: u32,
    length: u8,
    twos: u8,
    fives: u8,
    /// Whether `m` is 1.
    divides_all: bool,
    /// That of the odd part, modulo `2^64`.
    inverse: u64,
    /// The greatest that fits a word with all the decimals that it could need.
    greatest_dividend: u64,
}

const DIVISORS: &[RoundDivisor; COUNT.next_power_of_two()] = &{
    let none =
        RoundDivisor { value: 0, length: 0, twos: 0, fives: 0, divides_all: false, inverse: 0, greatest_dividend: 0 };
    let (mut table, mut index) = ([none; _], 0);
    while index < COUNT {
        let (cofactor, powers) = (COFACTORS[index % COFACTORS.len()], (index / COFACTORS.len()) as u8);
        let (twos, fives) = (powers % (MOST_TWOS + 1), powers / (MOST_TWOS + 1));
        let odd = cofactor * 5_u64.pow(fives as u32);
        let greatest = u64::MAX / 10_u64.pow(if twos > fives { twos } else { fives } as u32);
        table[index] = RoundDivisor {
            value: (odd << twos) as u32,
            length: (odd << twos).ilog10() as u8 + 1,
            twos,
            fives,
            divides_all: cofactor == 1,
            inverse: odd_inverse(odd as u128) as u64,
            greatest_dividend: if greatest >> DIVIDEND_BITS == 0 { greatest } else { (1 << DIVIDEND_BITS) - 1 },
        };
        index += 1;
    }
    table
};

/// For each value of a divisor's lowest bits: the low half-word of a round divisor that has them, and its index.
struct Slots {
    low_bits: [u16; Self::COUNT],
    index: [u8; Self::COUNT],
}

impl Slots {
    const COUNT: usize = 2048;
}

/// Where two want one slot, the lesser gets it. An empty slot holds bits that cannot lead to it.
const SLOTS: &Slots = &{
    let (mut slots, mut index) = (Slots { low_bits: [0; _], index: [COUNT as u8; _] }, 0);
    slots.low_bits[0] = 1;
    while index < COUNT {
        let value = DIVISORS[index].value;
        let slot = value as usize % Slots::COUNT;
        if slots.index[slot] == COUNT as u8 || value < DIVISORS[slots.index[slot] as usize].value {
            (slots.low_bits[slot], slots.index[slot]) = (value as u16, index as u8);
        }
        index += 1;
    }
    slots
};

/// How often 5 divides `n`, up to [`MOST_FIVES`].
///
/// The fraction of `n / 625` shows the remainder in its first eleven bits. They are too great by less than 2, and the
/// fractions of two remainders lie more than 3 apart.
#[inline(always)]
fn count_fives(n: u64) -> u8 {
    const MODULUS: usize = 5_usize.pow(MOST_FIVES as u32);
    const FIVES: &[u8; 2048] = &{
        let (mut table, mut fraction) = ([0; _], 0);
        while fraction < 2048 {
            let remainder = ((fraction + 1) * MODULUS - 1) / 2048;
            while table[fraction] < MOST_FIVES && remainder.is_multiple_of(5_usize.pow(table[fraction] as u32 + 1)) {
                table[fraction] += 1;
            }
            fraction += 1;
        }
        table
    };
    FIVES[(n.wrapping_mul(u64::MAX / MODULUS as u64 + 1) >> 53) as usize]
}

impl<F: Format> Decimal<F> {
    /// Whether the last bits are those of a round divisor. Other numbers seldom have them.
    #[inline(always)]
    pub(super) fn looks_round(self) -> bool {
        let bits = self.to_bits().low_u64() as u16;
        SLOTS.low_bits[usize::from(bits) % Slots::COUNT] == bits
    }

    #[inline(always)]
    fn round_divisor(self) -> &'static RoundDivisor {
        &DIVISORS[usize::from(SLOTS.index[self.to_bits().low_u64() as usize % Slots::COUNT]) % DIVISORS.len()]
    }

    /// The quotient by a number that [looks round](Self::looks_round).
    #[inline(always)]
    pub(super) fn div_by_round(self, other: Self, env: &mut impl Env) -> Self {
        match other.round_divisor() {
            divisor @ RoundDivisor { divides_all: true, .. } => self.div_always_exact(other, divisor, env),
            divisor => self.div_often_exact(other, divisor, env),
        }
    }

    #[inline(never)]
    fn div_always_exact(self, other: Self, divisor: &RoundDivisor, env: &mut impl Env) -> Self {
        match self.quotient_if_exact(other, divisor) {
            Some((_, exact))
                if u128::from(exact.coefficient) < u128::pow10(F::DIGITS) && Self::holds_exponent(exact.exponent) =>
            {
                Self::pack(exact.cast())
            }
            _ => self.div_apart(other, env),
        }
    }

    /// No predictor can guess which quotients are exact, so this computes both kinds.
    #[inline(never)]
    fn div_often_exact(self, other: Self, divisor: &RoundDivisor, env: &mut impl Env) -> Self {
        let Some((x, exact)) = self.quotient_if_exact(other, divisor) else { return self.div_apart(other, env) };
        let (long, tail) = divide_by::<F>(x, other.small_fields(), divisor.length.into());
        let coefficient = F::Bits::select(tail.is_zero(), exact.coefficient.cast(), long.coefficient);
        let exponent = select_unpredictable(tail.is_zero(), exact.exponent, long.exponent);
        round_cut(long.with(coefficient, exponent), tail, env)
    }

    /// The dividend, and what the quotient is if it is exact at all.
    #[inline(always)]
    fn quotient_if_exact(self, other: Self, divisor: &RoundDivisor) -> Option<(Finite<F::Bits>, Finite<u64>)> {
        let (x, y) = (self.ordinary()?, other.small()?);
        if y.coefficient != divisor.value.cast() || x.coefficient.low_u128() > divisor.greatest_dividend.into() {
            cold_path();
            return None;
        }
        let dividend = x.coefficient.low_u64();
        let lacking_twos = divisor.twos as i32 - (dividend | 1 << MOST_TWOS).trailing_zeros() as i32;
        let decimals = lacking_twos.max(0).max(divisor.fives as i32 - count_fives(dividend) as i32);
        let coefficient =
            ((dividend * u64::pow10(decimals as u32)) >> (divisor.twos % 64)).wrapping_mul(divisor.inverse);
        let exponent = x.exponent - y.exponent - decimals;
        Some((x, Finite { negative: x.negative != y.negative, coefficient, exponent }))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn fives_are_counted_at_both_ends_of_the_range() {
        for n in (0..1250).flat_map(|n| [n, (1 << DIVIDEND_BITS) - 1 - n]) {
            let by_division = (1..=MOST_FIVES).filter(|&power| n % 5_u64.pow(power.into()) == 0).count();
            assert_eq!(usize::from(count_fives(n)), by_division, "{n}");
        }
    }
}
