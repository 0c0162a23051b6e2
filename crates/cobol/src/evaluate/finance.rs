//! `ANNUITY` and `PRESENT-VALUE`, in any arithmetic.

use core::cmp::Ordering::{Equal, Greater, Less};

use super::walk::{Arithmetic, integer, power};
use crate::{Error, Result};

/// `rate / (1 - (1 + rate) ** - periods)`, for a rate from 0 up and a whole number of periods from 1 up.
#[inline(never)]
pub fn annuity<A: Arithmetic>(a: &mut A, rate: A::Value, periods: A::Value) -> Result<A::Value> {
    if A::sign(&rate) == Less || A::sign(&periods) != Greater || a.integer_part(&periods)?.1 {
        return Err(Error::Undefined);
    }
    let one = a.number(integer(1))?;
    if A::sign(&rate) == Equal {
        return a.multiply(&one, &periods, true);
    }
    let growth = a.add(&one, &rate, false)?;
    let discount = power(a, growth, A::negate(periods))?;
    let divisor = a.add(&one, &discount, true)?;
    a.multiply(&rate, &divisor, true)
}

/// The sum of each amount over `(1 + rate) ** n`, where `n` counts from 1. The rate is above -1.
#[inline(never)]
pub fn present_value<A: Arithmetic>(
    a: &mut A,
    rate: &A::Value,
    earlier: &[A::Value],
    last: A::Value,
) -> Result<A::Value> {
    let one = a.number(integer(1))?;
    let growth = a.add(&one, rate, false)?;
    if A::sign(&growth) != Greater {
        return Err(Error::Undefined);
    }
    let mut value = a.multiply(&last, &growth, true)?;
    for amount in earlier.iter().rev() {
        let sum = a.add(&value, amount, false)?;
        value = a.multiply(&sum, &growth, true)?;
    }
    Ok(value)
}
