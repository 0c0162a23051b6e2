//! The exponential and the logarithm of small arguments, in fixed point.
//!
//! Every step rounds down, by less than 2 units of the last place. A series gathers under 4 units a term, and has
//! under 60 terms a limb. Each of the `halvings` squarings doubles the exponential's relative error, and its value
//! is below 20. So no error reaches `2^halvings × 5000 × limbs` units, which is what [`Scale::error_digits`] counts.

use decrt_core::word::Narrow;

use crate::limb::{self, BASE};
use crate::{Coefficient, Natural, Number, Result};

/// A fixed point: a [`Natural`] stands for itself divided by `BASE^limbs`.
#[derive(Clone, Copy)]
pub struct Scale {
    limbs: usize,
}

impl Scale {
    /// The shortest at which the errors stay below `10^-digits`.
    pub fn new(digits: i64) -> Self {
        let mut scale = Self { limbs: digits as usize / limb::DIGITS + 1 };
        while scale.decimals() - scale.error_digits() < digits {
            scale.limbs += 1;
        }
        scale
    }

    /// The number of digits after the point.
    pub fn decimals(self) -> i64 {
        (self.limbs * limb::DIGITS) as i64
    }

    /// How many last digits of this module's results may be wrong.
    pub fn error_digits(self) -> i64 {
        i64::from(self.halvings()) * 31 / 100 + 5 + (self.limbs as u64).digits()
    }

    /// This many squarings cost about what the terms of the series that remain do.
    fn halvings(self) -> u32 {
        2 + (32 * self.limbs as u32).isqrt()
    }

    /// The size of a finite number, rounded down.
    pub fn convert(self, x: &Number<Natural>) -> Result<Natural> {
        x.coefficient.duplicate()?.scale(x.exponent + self.decimals())
    }

    pub fn one(self) -> Result<Natural> {
        Natural::from_limbs(self.limbs + 1, |index| u64::from(index == self.limbs))
    }

    fn times(self, x: &Natural, y: &Natural) -> Result<Natural> {
        x.high_product(y, self.limbs)
    }

    pub fn divide(self, x: Natural, y: &Natural) -> Result<Natural> {
        Ok(x.pad(self.decimals())?.divide(y)?.0)
    }

    /// `e^x`, never too great, for `x` below 2.9.
    pub fn exp(self, mut x: Natural) -> Result<Natural> {
        // An argument that is small already needs fewer halvings.
        let leading_zeros = (self.decimals() - x.digits()).max(0) as u32;
        let halvings = self.halvings().saturating_sub(3 * leading_zeros);
        for done in (0..halvings).step_by(63) {
            x.divide_by(1 << (halvings - done).min(63));
        }
        let (mut sum, mut term, mut index) = (self.one()?, x.duplicate()?, 1);
        while !term.is_zero() {
            sum.add_at(0, term.limbs())?;
            index += 1;
            term = self.times(&term, &x)?;
            term.divide_by(index);
        }
        (0..halvings).try_fold(sum, |power, _| self.times(&power, &power))
    }

    /// `ln x`, for `x` from 1 to 10: a guess that is not too great, and the logarithm of what that leaves.
    pub fn ln(self, x: Natural) -> Result<Natural> {
        let guess = if self.limbs <= 12 {
            Natural::small(estimate_ln(x.limb(self.limbs), x.limb(self.limbs - 1))).pad(self.decimals() - 17)?
        } else {
            let coarse = Self { limbs: self.limbs / 6 + 1 };
            let lost = self.decimals() - coarse.decimals();
            let error = Natural::small(1).pad(coarse.error_digits())?;
            coarse.ln(x.duplicate()?.cut(lost))?.saturating_minus(&error).pad(lost)?
        };
        self.ln_ratio(x, self.exp(guess.duplicate()?)?)?.plus(&guess)
    }

    /// `|ln(x / y)|` for two that are close, as `2 atanh((x - y) / (x + y))`.
    pub fn ln_ratio(self, x: Natural, y: Natural) -> Result<Natural> {
        let total = x.duplicate()?.plus(&y)?;
        let mut power = self.divide(x.distance(y), &total)?;
        let (square, mut sum, mut index) = (self.times(&power, &power)?, power.duplicate()?, 1);
        while !power.is_zero() {
            (power, index) = (self.times(&power, &square)?, index + 2);
            let mut term = power.duplicate()?;
            term.divide_by(index);
            sum.add_at(0, term.limbs())?;
        }
        sum.times(&Natural::small(2))
    }

    /// `ln 10`.
    pub fn ln_ten(self) -> Result<Natural> {
        match self.limbs < LN_TEN.len() - 1 {
            true => Natural::from_slice(&LN_TEN[LN_TEN.len() - 1 - self.limbs..]),
            false => self.ln(self.one()?.pad(1)?),
        }
    }
}

/// `10^17 × ln(whole + fraction / BASE)`, short by under `10^-11`, for an argument from 1 to 10.
/// Each squaring shifts one more bit of the binary logarithm before the point.
fn estimate_ln(whole: u64, fraction: u64) -> u64 {
    const BITS: u32 = 40;
    const LN_TWO: u64 = twice_atanh_of_reciprocal::<3>(3)[1] / 10;
    let x = u64::div_wide(u128::from(whole * BASE + fraction) << 60, BASE).0;
    let (mut mantissa, mut log) = (x << x.leading_zeros(), u64::from(3 - x.leading_zeros()));
    for _ in 0..BITS {
        let square = (mantissa.mul_wide(mantissa) >> 64) as u64;
        (mantissa, log) = (square << (1 - (square >> 63)), 2 * log + (square >> 63));
    }
    (log.mul_wide(LN_TWO) >> BITS) as u64
}

/// `ln 10 = 3 ln 2 + ln 1.25`. The last limb is the whole part, and the first is not reliable.
const LN_TEN: &[u64; 32] = &{
    let (ln_two, mut sum) = (twice_atanh_of_reciprocal::<32>(3), twice_atanh_of_reciprocal::<32>(9));
    let (mut index, mut carry) = (0, 0);
    while index < sum.len() {
        carry += sum[index] + 3 * ln_two[index];
        (sum[index], carry) = (carry % BASE, carry / BASE);
        index += 1;
    }
    sum
};

/// `ln((n + 1) / (n - 1))` with `N - 1` limbs after the point, by Horner's rule on its series.
const fn twice_atanh_of_reciprocal<const N: usize>(n: u128) -> [u64; N] {
    let mut sum = [0; N];
    let mut odd = 40 * N as u128 + 1;
    loop {
        // sum = (sum + 2 / odd) / n², or / n the last time.
        let divisor = if odd == 1 { n } else { n * n };
        let (mut index, mut term_rest, mut rest) = (N, 2, 0);
        while index > 0 {
            index -= 1;
            rest += sum[index] as u128 + term_rest / odd;
            sum[index] = (rest / divisor) as u64;
            (term_rest, rest) = (term_rest % odd * BASE as u128, rest % divisor * BASE as u128);
        }
        if odd == 1 {
            break;
        }
        odd -= 2;
    }
    // A limb of the sum can reach past the base, by less than the base.
    let mut index = 0;
    while index < N - 1 {
        (sum[index], sum[index + 1]) = (sum[index] % BASE, sum[index + 1] + sum[index] / BASE);
        index += 1;
    }
    sum
}

#[cfg(test)]
mod tests {
    use super::*;

    fn assert_within_bound(scale: Scale, value: Natural, finer: Natural, extra_limbs: usize) {
        let error = value.distance(finer.cut((extra_limbs * limb::DIGITS) as i64));
        assert!(error.digits() <= scale.error_digits(), "{} limbs: {error:?}", scale.limbs);
    }

    #[test]
    fn the_table_of_ln_ten_agrees_with_the_series() {
        let (stored, computed) = (Scale { limbs: 30 }, Scale { limbs: 33 });
        let error = stored.ln_ten().unwrap().distance(computed.ln_ten().unwrap().cut(54));
        assert!(error <= Natural::small(1));
    }

    #[test]
    fn errors_stay_within_their_bound() {
        for limbs in [1, 2, 3, 7, 12, 13, 40, 130] {
            let (scale, finer) = (Scale { limbs }, Scale { limbs: limbs + 3 });
            for digits in [1_000_000_000, 1_000_000_007, 1_414_213_562, 2_302_585_093, 2_899_999_999, 9_999_999_999] {
                let at =
                    |scale: Scale, exponent| scale.convert(&Number::finite(false, Natural::small(digits), exponent));
                let ln = |scale: Scale| scale.ln(at(scale, -9).unwrap()).unwrap();
                assert_within_bound(scale, ln(scale), ln(finer), 3);
                for exponent in [-9 - i64::from(digits > 2_900_000_000), -11, -17] {
                    let exp = |scale: Scale| scale.exp(at(scale, exponent).unwrap()).unwrap();
                    assert_within_bound(scale, exp(scale), exp(finer), 3);
                }
            }
        }
    }
}
