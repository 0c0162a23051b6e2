//! The second tier: finite operands, and a result well inside the range. It is the core's arithmetic between two steps
//! of DPD, with no BID on the way. Each function gives nothing, and raises nothing, where it does not apply.

use core::hint::cold_path;

use decrt_core::internal::{self, Dpd, Finite, Narrow, Tail, Word, prefer, split};
use decrt_core::{Env, Format};

use crate::abi::DecContext;

#[inline(always)]
fn parts<F: Format>(x: Dpd<F>) -> Option<Finite<F::Bits>> {
    if !x.outline().is_finite() {
        cold_path();
        return None;
    }
    Some(x.parts())
}

#[inline(always)]
fn round<F: Format>(x: Finite<F::Bits>, tail: Tail<F::Bits>, context: &mut DecContext) -> Option<Dpd<F>> {
    let rounded = tail.round(x.coefficient, x.negative, context.rounding());
    if rounded >= F::Bits::pow10(F::DIGITS) || !(F::MIN_EXPONENT..=F::MAX_EXPONENT).contains(&x.exponent) {
        cold_path();
        return None;
    }
    context.raise_inexact_if(!tail.is_zero());
    Some(Dpd::from_parts(x.with(rounded, x.exponent)))
}

#[inline(always)]
pub fn multiply<F: Format>(x: Dpd<F>, y: Dpd<F>, context: &mut DecContext) -> Option<Dpd<F>> {
    let (x, y) = (parts(x)?, parts(y)?);
    let product = x.coefficient.mul_wide(y.coefficient);
    let excess = product.digits().saturating_sub(F::DIGITS);
    let (coefficient, tail) = split(product, excess);
    let exponent = x.exponent + y.exponent + excess as i32;
    round(Finite { negative: x.negative != y.negative, coefficient, exponent }, tail, context)
}

#[inline(always)]
pub fn divide<F: Format>(x: Dpd<F>, y: Dpd<F>, context: &mut DecContext) -> Option<Dpd<F>> {
    let (x, y) = match x.is_short() & y.is_short() {
        true => (x.short_parts().cast(), y.short_parts().cast()),
        false => (parts(x)?, parts(y)?),
    };
    if x.is_zero() || y.is_zero() {
        cold_path();
        return None;
    }
    let (quotient, tail) = internal::divide::<F>(x, y);
    round(if tail.is_zero() { prefer(quotient, x.exponent - y.exponent) } else { quotient }, tail, context)
}
