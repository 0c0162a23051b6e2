//! Arithmetic on DPD numbers that use every digit. The digits are held in two words of decimal digits, called limbs,
//! which are quick to get from the declets. The binary coefficient is never formed.

use core::hint::{cold_path, select_unpredictable};

use crate::bid::Finite;
use crate::dpd::Dpd;
use crate::dpd::limbs::{BASE, Limbs, div_base};
use crate::env::Env;
use crate::format::Format;
use crate::round::{Tail, prefer};
use crate::word::{Narrow, Word};

/// The bounds of a high limb that has all of its 16 digits.
const LEAST: u64 = 10_u64.pow(15);
const LIMIT: u64 = 10 * LEAST;

/// Only where the operand of the greater exponent uses every digit, and the other comes within 16 places of it.
#[inline(always)]
pub fn add<F: Format>(x: Dpd<F>, y: Dpd<F>, env: &mut impl Env) -> Option<Dpd<F>> {
    let ordered = x.unpack().exponent >= y.unpack().exponent;
    let (upper, lower) = (select_unpredictable(ordered, x, y), select_unpredictable(ordered, y, x));
    let gap = x.unpack().exponent.abs_diff(y.unpack().exponent);
    if upper.first_digit() == 0 || !lower.outline().is_finite() || gap > 16 {
        return None;
    }
    let (a, b, unit) = (upper.limbs(), lower.limbs(), u64::pow10(gap));
    let (high, mut rest) = b.high.div_pow10_short(gap);
    let mut low = 0;
    if Dpd::<F>::HAS_LOW_LIMB {
        let (kept, dropped) = b.low.div_pow10_short(gap);
        (low, rest) = (rest * u64::pow10(18 - gap) + kept, dropped);
    }
    let sum = if (x.0 ^ y.0).top_bit() {
        let borrow = u64::from(rest != 0);
        rest = borrow * unit - rest;
        let (low, borrow) = a.low.overflowing_sub(low + borrow);
        let high = a.high.checked_sub(high + u64::from(borrow)).filter(|&high| high >= LEAST)?;
        Limbs { high, low: select_unpredictable(borrow, low.wrapping_add(BASE), low) }
    } else {
        let (low, carry) = (a.low + low, a.low + low >= BASE);
        Limbs { high: a.high + high + u64::from(carry), low: select_unpredictable(carry, low.wrapping_sub(BASE), low) }
    };
    round_long(upper.0.top_bit(), sum, upper.unpack().exponent, quarters(rest, unit), env)
}

/// Only where both use every digit.
#[inline(always)]
pub fn multiply<F: Format>(x: Dpd<F>, y: Dpd<F>, env: &mut impl Env) -> Option<Dpd<F>> {
    if x.first_digit() == 0 || y.first_digit() == 0 {
        return None;
    }
    // Three more zeros make the digits that go a whole number of limbs.
    let (a, b) = (x.limbs_of_thousandfold(), y.limbs());
    let (product, rest) = if Dpd::<F>::HAS_LOW_LIMB {
        let (carry, last) = div_base(a.low.mul_wide(b.low));
        let (carry, rest) = div_base(a.high.mul_wide(b.low) + a.low.mul_wide(b.high) + u128::from(carry));
        let (high, low) = div_base(a.high.mul_wide(b.high) + u128::from(carry));
        (Limbs { high, low }, quarters(2 * rest + u64::from(last != 0), 2 * BASE))
    } else {
        let (high, rest) = div_base(a.high.mul_wide(b.high));
        (Limbs { high, low: 0 }, quarters(rest, BASE))
    };
    let exponent = x.unpack().exponent + y.unpack().exponent + F::DIGITS as i32 - 1;
    round_long((x.0 ^ y.0).top_bit(), product, exponent, rest, env)
}

/// Only where both are short.
#[inline(always)]
pub fn divide<F: Format>(x: Dpd<F>, y: Dpd<F>, env: &mut impl Env) -> Option<Dpd<F>> {
    let (x, y) = (x.is_short().then(|| x.short_parts())?, y.is_short().then(|| y.short_parts())?);
    if x.is_zero() || y.is_zero() {
        cold_path();
        return None;
    }
    let (dividend, divisor) = (x.pad(9 - x.coefficient.digits()), y.pad(9 - y.coefficient.digits()));
    let scale = 16 - u32::from(dividend.coefficient >= divisor.coefficient);
    let (negative, exponent) = (x.negative != y.negative, dividend.exponent - divisor.exponent - scale as i32);
    let (high, rest) = u64::div_wide(dividend.coefficient.mul_wide(u64::pow10(scale)), divisor.coefficient);
    if rest == 0 {
        return Dpd::from_word(prefer(Finite { negative, coefficient: high, exponent }, x.exponent - y.exponent), 6);
    }
    let (low, rest) = match Dpd::<F>::HAS_LOW_LIMB {
        true => Some(u64::div_wide(rest.mul_wide(BASE), divisor.coefficient)).filter(|&(_, rest)| rest != 0)?,
        false => (0, rest),
    };
    round(negative, Limbs { high, low }, exponent + 16 - F::DIGITS as i32, Tail::new(rest, divisor.coefficient), env)
}

/// A number of quarters that rounds as the fraction `rest / unit` does.
#[inline]
fn quarters(rest: u64, unit: u64) -> u64 {
    u64::from(rest != 0) + u64::from(2 * rest >= unit) + u64::from(2 * rest > unit)
}

/// Rounds a number that has the format's digits or one more, and some quarters.
#[inline(always)]
fn round_long<F: Format>(negative: bool, x: Limbs, exponent: i32, quarters: u64, env: &mut impl Env) -> Option<Dpd<F>> {
    let is_long = x.high >= LIMIT;
    let (low, last) = match Dpd::<F>::HAS_LOW_LIMB {
        true => (x.high % 10 * (BASE / 10) + x.low / 10, x.low % 10),
        false => (0, x.high % 10),
    };
    let kept = Limbs { high: u64::select(is_long, x.high / 10, x.high), low: u64::select(is_long, low, x.low) };
    let tail = Tail::new(u64::select(is_long, 4 * last + quarters, 10 * quarters), 40);
    round(negative, kept, exponent + i32::from(is_long), tail, env)
}

#[inline(always)]
fn round<F: Format>(
    negative: bool,
    mut x: Limbs,
    exponent: i32,
    tail: Tail<u64>,
    env: &mut impl Env,
) -> Option<Dpd<F>> {
    let (last, limit) = if Dpd::<F>::HAS_LOW_LIMB { (&mut x.low, BASE) } else { (&mut x.high, LIMIT) };
    *last = tail.round(*last, negative, env.rounding());
    if *last == limit || !(F::MIN_EXPONENT..=F::MAX_EXPONENT).contains(&exponent) {
        cold_path();
        return None;
    }
    env.raise_inexact_if(!tail.is_zero());
    Some(Dpd::from_limbs(negative, x, exponent))
}
