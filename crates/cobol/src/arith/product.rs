//! Products. Two coefficients of 38 digits give 76, which 256 bits hold exactly.

use decrt_core::bid::Finite;
use decrt_core::word::{Narrow, U256, Word};

use super::sum::{add, add_wide};
use crate::{MAX_DIGITS, Number, Receiver, Result};

/// `x × y`.
#[inline(always)]
pub fn multiply(x: Number, y: Number, to: Receiver) -> Result {
    match short_product(x, y) {
        Some(product) => to.store_short(product.into()),
        None => to.store(wide_product(x, y).into()),
    }
}

/// `x × y + z`.
pub fn multiply_add(x: Number, y: Number, z: Number, to: Receiver) -> Result {
    match short_product(x, y) {
        Some(product) => add(product, z, to),
        None => add_wide(wide_product(x, y), z.cast(), to),
    }
}

fn short_product(x: Number, y: Number) -> Option<Number> {
    let coefficient = x.coefficient.mul_short(y.coefficient).filter(|&product| product < u128::pow10(MAX_DIGITS))?;
    Some(product(x, y, coefficient))
}

fn wide_product(x: Number, y: Number) -> Finite<U256> {
    product(x, y, x.coefficient.mul_wide(y.coefficient))
}

fn product<W>(x: Number, y: Number, coefficient: W) -> Finite<W> {
    Finite { negative: x.negative != y.negative, coefficient, exponent: x.exponent + y.exponent }
}
