//! Quotients and remainders.

use decrt_core::arith::scale_modulo;
use decrt_core::bid::Finite;
use decrt_core::word::{U256, Word};

use super::prefer;
use crate::receiver::Unrounded;
use crate::{Error, MAX_DIGITS, Number, Receiver, Result};

/// `x / y`.
pub fn divide(x: Number, y: Number, to: Receiver) -> Result {
    if y.is_zero() {
        return Err(Error::ZeroDivide);
    }
    // A dividend this long, 77 digits at most, gives a quotient with more digits than the receiver keeps.
    let length = y.coefficient.digits() + to.digits() + 1;
    let padding = if x.is_zero() { 0 } else { length.saturating_sub(x.coefficient.digits()) };
    match length <= MAX_DIGITS {
        true => divide_padded::<u128>(x, y, padding, to),
        false => divide_padded::<U256>(x, y, padding, to),
    }
}

fn divide_padded<W: Word>(x: Number, y: Number, padding: u32, to: Receiver) -> Result {
    let (coefficient, rest) = x.cast::<W>().pad(padding).coefficient.div_rem(y.coefficient.cast());
    let preferred = x.exponent - y.exponent;
    let value = Finite { negative: x.negative != y.negative, coefficient, exponent: preferred - padding as i32 };
    let quotient =
        if rest == W::ZERO { prefer(value, preferred, &to).into() } else { Unrounded { value, inexact: true } };
    to.store(quotient)
}

/// What is left of `x` once the quotient is truncated to an integer, with the sign of `x`: `FUNCTION REM`.
pub fn remainder(x: Number, y: Number, to: Receiver) -> Result {
    if y.is_zero() {
        return Err(Error::ZeroDivide);
    }
    let gap = x.exponent.abs_diff(y.exponent);
    let rest = if x.exponent > y.exponent {
        x.with(scale_modulo(x.coefficient, gap, y.coefficient), y.exponent)
    } else if y.coefficient.digits() + gap <= MAX_DIGITS {
        x.with(x.coefficient.div_rem(y.pad(gap).coefficient).1, x.exponent)
    } else {
        x
    };
    to.store(rest.into())
}
