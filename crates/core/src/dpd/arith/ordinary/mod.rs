//! The ordinary tier: finite operands, and a result well inside the range. It is the core's arithmetic between two steps
//! of DPD, with no BID on the way. Each function gives nothing, and raises nothing, where it does not apply.

pub mod in_limbs;

use core::hint::{cold_path, select_unpredictable};

use crate::bid::{Decimal, Finite};
use crate::dpd::Dpd;
use crate::env::Env;
use crate::format::{Format, Wide};
use crate::round::{Tail, prefer, split};
use crate::word::{Narrow, Word};

#[inline]
fn parts<F: Format>(x: Dpd<F>) -> Option<Finite<F::Bits>> {
    if !x.outline().is_finite() {
        cold_path();
        return None;
    }
    Some(x.parts())
}

#[inline(always)]
fn round<F: Format>(x: Finite<F::Bits>, tail: Tail<F::Bits>, env: &mut impl Env) -> Option<Dpd<F>> {
    let rounded = tail.round(x.coefficient, x.negative, env.rounding());
    if rounded >= F::Bits::pow10(F::DIGITS) || !(F::MIN_EXPONENT..=F::MAX_EXPONENT).contains(&x.exponent) {
        cold_path();
        return None;
    }
    env.raise_inexact_if(!tail.is_zero());
    Some(Dpd::from_parts(x.with(rounded, x.exponent)))
}

/// Rounds an exact result of up to twice the format's digits.
#[inline(always)]
fn round_wide<F: Format>(x: Finite<Wide<F>>, env: &mut impl Env) -> Option<Dpd<F>> {
    let excess = x.coefficient.digits().saturating_sub(F::DIGITS);
    let (kept, tail) = split(x.coefficient, excess);
    round(x.with(kept, x.exponent + excess as i32), tail, env)
}

#[inline(always)]
pub fn add<F: Format>(x: Dpd<F>, y: Dpd<F>, env: &mut impl Env) -> Option<Dpd<F>> {
    let ordered = x.unpack().exponent >= y.unpack().exponent;
    let (upper, lower) = (parts(select_unpredictable(ordered, x, y))?, parts(select_unpredictable(ordered, y, x))?);
    let gap = Some((upper.exponent - lower.exponent) as u32).filter(|&gap| gap < F::DIGITS)?;
    let addend = lower.cast::<Wide<F>>().coefficient.negate_if(upper.negative != lower.negative);
    let sum = upper.coefficient.mul_wide(F::Bits::pow10(gap)).wrapping_add(addend);
    // The sign of a zero depends on the rounding mode.
    if sum == Word::ZERO {
        cold_path();
        return None;
    }
    let (negative, coefficient) = (upper.negative != sum.top_bit(), sum.negate_if(sum.top_bit()));
    round_wide(Finite { negative, coefficient, exponent: lower.exponent }, env)
}

#[inline]
pub fn multiply<F: Format>(x: Dpd<F>, y: Dpd<F>, env: &mut impl Env) -> Option<Dpd<F>> {
    let (x, y) = (parts(x)?, parts(y)?);
    let (coefficient, exponent) = (x.coefficient.mul_wide(y.coefficient), x.exponent + y.exponent);
    round_wide(Finite { negative: x.negative != y.negative, coefficient, exponent }, env)
}

#[inline(always)]
pub fn divide<F: Format>(x: Dpd<F>, y: Dpd<F>, env: &mut impl Env) -> Option<Dpd<F>> {
    let (x, y) = (parts(x)?, parts(y)?);
    if x.is_zero() || y.is_zero() {
        cold_path();
        return None;
    }
    let (quotient, tail) = crate::arith::divide::<F>(x, y);
    round(if tail.is_zero() { prefer(quotient, x.exponent - y.exponent) } else { quotient }, tail, env)
}

/// Only where that cuts digits off.
#[inline(always)]
pub fn quantize<F: Format>(x: Dpd<F>, model: Dpd<F>, env: &mut impl Env) -> Option<Dpd<F>> {
    let exponent = model.outline().is_finite().then(|| model.unpack().exponent)?;
    let x = if x.is_short() { x.short_parts().cast() } else { parts(x)? };
    if x.exponent > exponent {
        return None;
    }
    let (rounded, inexact) = Decimal::<F>::round_to_exponent(x, exponent, env.rounding());
    env.raise_inexact_if(inexact);
    Some(from_parts(rounded))
}

#[inline]
pub fn reduce<F: Format>(x: Dpd<F>) -> Option<Dpd<F>> {
    if x.is_short() && !x.short_parts().is_zero() {
        return Dpd::from_word(prefer(x.short_parts(), F::MAX_EXPONENT), Dpd::<F>::SHORT_DECLETS);
    }
    Some(Dpd::from_parts(prefer(parts(x).filter(|x| !x.is_zero())?, F::MAX_EXPONENT)))
}

/// For results that are often short.
#[inline(always)]
fn from_parts<F: Format>(x: Finite<F::Bits>) -> Dpd<F> {
    let is_short = x.coefficient < F::Bits::pow10(3 * Dpd::<F>::SHORT_DECLETS);
    is_short.then(|| Dpd::from_word(x.cast(), Dpd::<F>::SHORT_DECLETS)).flatten().unwrap_or_else(|| Dpd::from_parts(x))
}
