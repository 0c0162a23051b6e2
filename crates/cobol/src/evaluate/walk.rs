//! What the steps of a formula mean, in any arithmetic.

use alloc::vec::Vec;
use core::cmp::Ordering::{self, Equal, Greater, Less};

use decrt_core::bid::Finite;
use decrt_core::math::Base;
use decrt_core::word::{U256, Word};

use super::finance::{annuity, present_value};
use crate::item::Places;
use crate::receiver::Unrounded;
use crate::statement::{Function, Operator, Step};
use crate::{Error, Formula, Item, MAX_DIGITS, Mode, Number, Operand, Result};

/// Operations on real numbers. Every answer is certain: one that is not fails with [`Error::TooComplex`].
pub trait Arithmetic {
    /// A number whose sign is known, and whose size is known to a factor of 100.
    type Value;

    fn number(&mut self, x: Number) -> Result<Self::Value>;
    fn sign(x: &Self::Value) -> Ordering;
    /// The power of ten of the first digit, or one less. `x` is not zero.
    fn magnitude(x: &Self::Value) -> i64;
    fn negate(x: Self::Value) -> Self::Value;
    fn add(&mut self, x: &Self::Value, y: &Self::Value, subtract: bool) -> Result<Self::Value>;
    /// `y` is not zero if it is to `divide`.
    fn multiply(&mut self, x: &Self::Value, y: &Self::Value, divide: bool) -> Result<Self::Value>;
    /// `x` without its fraction, and whether it had one.
    fn integer_part(&mut self, x: &Self::Value) -> Result<(Self::Value, bool)>;
    /// The size of an integer part of up to 54 digits.
    fn size(x: &Self::Value) -> Result<U256>;
    /// `x` is above zero.
    fn square_root(&mut self, x: &Self::Value) -> Result<Self::Value>;
    /// The size of `x`, which is not zero, to a power above zero.
    fn power(&mut self, x: &Self::Value, y: &Self::Value) -> Result<Self::Value>;
    /// `x` is not zero.
    fn exp(&mut self, x: &Self::Value) -> Result<Self::Value>;
    /// `x` is above zero and is not 1. The base is e or 10.
    fn log(&mut self, x: &Self::Value, base: Base) -> Result<Self::Value>;
}

/// Rounds the formula's value into an item.
pub fn store<A: Arithmetic>(
    a: &mut A,
    formula: Formula,
    operands: &[Operand],
    item: &Item,
    mode: Mode,
    bytes: &mut [u8],
) -> Result {
    // Every item with a floating point overflows above this power of ten, and underflows below its reciprocal.
    const FAR: i64 = 7000;
    let x = value(a, formula, operands)?;
    let negative = A::sign(&x) == Less;
    let unrounded = |(coefficient, inexact), exponent: i64| Unrounded {
        value: Finite { negative, coefficient, exponent: exponent as i32 },
        inexact,
    };
    if A::sign(&x) == Equal {
        return item.write(unrounded((U256::ZERO, false), 0), mode, bytes);
    }
    let magnitude = A::magnitude(&x);
    let mut digits_to = |exponent: i64| -> Result<_> {
        let unit = a.number(Number { negative: false, coefficient: 1, exponent: exponent as i32 })?;
        Ok(unrounded(count(a, &x, &unit)?, exponent))
    };
    let result = match item.places() {
        Places::Fixed(last) => match magnitude - i64::from(last) {
            ..-3 => unrounded((U256::ZERO, true), i64::from(last) - 1),
            length if length < MAX_DIGITS.into() => digits_to(i64::from(last) - 1)?,
            _ => return Err(Error::TooLarge),
        },
        _ if magnitude > FAR => return Err(Error::TooLarge),
        Places::Floating(_) if magnitude < -FAR => unrounded((U256::ONE, false), -FAR),
        Places::Floating(digits) => without_trailing_zeros(digits_to(magnitude - i64::from(digits))?),
        Places::Binary(format) => {
            // 3401.65 / 1024 is log2(10), so from 58 to 72 bits are left, unless the number underflows anyway.
            let twos = ((magnitude.max(-FAR) * 340_165 / 102_400) - 62) as i32;
            let unit = operand(a, &Operand { number: integer(1), twos })?;
            let (bits, inexact) = count(a, &x, &unit)?;
            return format.write(Finite { negative, coefficient: bits.low, exponent: twos }, inexact, mode, bytes);
        }
    };
    item.write(result, mode, bytes)
}

/// How many whole units there are in `x`, and whether anything is left.
fn count<A: Arithmetic>(a: &mut A, x: &A::Value, unit: &A::Value) -> Result<(U256, bool)> {
    let scaled = a.multiply(x, unit, true)?;
    let (whole, inexact) = a.integer_part(&scaled)?;
    Ok((A::size(&whole)?, inexact))
}

/// An exact result has no zero at the end of its fraction, so that its bytes do not depend on the tier.
fn without_trailing_zeros(mut x: Unrounded<U256>) -> Unrounded<U256> {
    for step in [32, 16, 8, 4, 2, 1] {
        if !x.inexact
            && x.value.exponent + step <= 0
            && let (shorter, U256::ZERO) = x.value.coefficient.div_rem(U256::pow10(step as u32))
        {
            x.value = x.value.with(shorter, x.value.exponent + step);
        }
    }
    x
}

pub fn value<A: Arithmetic>(a: &mut A, formula: Formula, operands: &[Operand]) -> Result<A::Value> {
    let (mut x, mut put_by) = (a.number(integer(0))?, Vec::new());
    for step in formula.0 {
        x = match step {
            Step::Load(source) => operand(a, source.among(operands))?,
            Step::Apply(operator, source) => {
                let y = operand(a, source.among(operands))?;
                apply(a, *operator, x, y)?
            }
            Step::Call(function) => call(a, *function, x)?,
            Step::Open => {
                put_by.try_reserve(1).map_err(|_| Error::NoMemory)?;
                put_by.push(x);
                a.number(integer(0))?
            }
            Step::Close(operator) => apply(a, *operator, put_by.pop().ok_or(Error::TooComplex)?, x)?,
            Step::Discount(amounts) => {
                let start = put_by.len().checked_sub(*amounts).ok_or(Error::TooComplex)?;
                let value = present_value(a, &put_by[start], &put_by[start + 1..], x)?;
                put_by.truncate(start);
                value
            }
        };
    }
    Ok(x)
}

pub fn integer(coefficient: u128) -> Number {
    Number { negative: false, coefficient, exponent: 0 }
}

#[inline(never)]
fn operand<A: Arithmetic>(a: &mut A, x: &Operand) -> Result<A::Value> {
    let number = a.number(x.number)?;
    if x.twos == 0 {
        return Ok(number);
    }
    let two = a.number(integer(2))?;
    let scale = integer_power(a, &two, x.twos.unsigned_abs().into())?;
    a.multiply(&number, &scale, x.twos < 0)
}

#[inline(never)]
fn apply<A: Arithmetic>(a: &mut A, operator: Operator, x: A::Value, y: A::Value) -> Result<A::Value> {
    use Operator::*;
    match operator {
        Divide | Mod | Rem if A::sign(&y) == Equal => Err(Error::ZeroDivide),
        Add | Subtract => a.add(&x, &y, matches!(operator, Subtract)),
        Multiply | Divide => a.multiply(&x, &y, matches!(operator, Divide)),
        Power => power(a, x, y),
        Annuity => annuity(a, x, y),
        Min | Max => {
            let is_less = A::sign(&a.add(&x, &y, true)?) == Less;
            Ok(if is_less == matches!(operator, Min) { x } else { y })
        }
        Mod | Rem => {
            let quotient = a.multiply(&x, &y, true)?;
            let whole =
                call(a, if matches!(operator, Mod) { Function::Integer } else { Function::IntegerPart }, quotient)?;
            let multiple = a.multiply(&whole, &y, false)?;
            a.add(&x, &multiple, true)
        }
    }
}

#[inline(never)]
fn call<A: Arithmetic>(a: &mut A, function: Function, x: A::Value) -> Result<A::Value> {
    match (function, A::sign(&x)) {
        (Function::Exp | Function::Exp10, Equal) => a.number(integer(1)),
        (Function::Exp, _) => a.exp(&x),
        (Function::Exp10, _) => {
            let ten = a.number(Number { exponent: 1, ..integer(1) })?;
            power(a, ten, x)
        }
        (Function::Log | Function::Log10, Less | Equal) => Err(Error::Undefined),
        (Function::Log | Function::Log10, Greater) => {
            let one = a.number(integer(1))?;
            let excess = a.add(&x, &one, true)?;
            let base = if matches!(function, Function::Log) { Base::E } else { Base::Ten };
            if A::sign(&excess) == Equal { Ok(excess) } else { a.log(&x, base) }
        }
        (_, Equal) | (Function::Abs, Greater) => Ok(x),
        (Function::Negate | Function::Abs, _) => Ok(A::negate(x)),
        (Function::Sign, sign) => a.number(Number { negative: sign == Less, ..integer(1) }),
        (Function::Sqrt, Less) => Err(Error::Undefined),
        (Function::Sqrt, Greater) => a.square_root(&x),
        (Function::Integer | Function::IntegerPart, sign) => {
            let (whole, inexact) = a.integer_part(&x)?;
            let step = a.number(integer((inexact && sign == Less && matches!(function, Function::Integer)).into()))?;
            a.add(&whole, &step, true)
        }
    }
}

#[inline(never)]
pub fn power<A: Arithmetic>(a: &mut A, x: A::Value, y: A::Value) -> Result<A::Value> {
    let (sign, one) = (A::sign(&x), a.number(integer(1))?);
    let (x, y) = match (sign, A::sign(&y)) {
        (Equal, Equal) => return Err(Error::Undefined),
        (Equal, Less) => return Err(Error::ZeroDivide),
        (Equal, Greater) => return Ok(x),
        (_, Equal) => return Ok(one),
        (_, Less) => (a.multiply(&one, &x, true)?, A::negate(y)),
        (_, Greater) => (x, y),
    };
    let (whole, has_fraction) = a.integer_part(&y)?;
    if !has_fraction && A::magnitude(&whole) < 17 {
        return integer_power(a, &x, A::size(&whole)?.low_u64());
    }
    if sign == Greater {
        return a.power(&x, &y);
    }
    if has_fraction {
        return Err(Error::Undefined);
    }
    let two = a.number(integer(2))?;
    let half = a.multiply(&whole, &two, true)?;
    let (is_odd, size) = (a.integer_part(&half)?.1, a.power(&x, &whole)?);
    Ok(if is_odd { A::negate(size) } else { size })
}

/// `n` is above zero.
#[inline(never)]
fn integer_power<A: Arithmetic>(a: &mut A, x: &A::Value, n: u64) -> Result<A::Value> {
    let one = a.number(integer(1))?;
    let mut power = a.multiply(x, &one, false)?;
    for bit in (0..n.top_bit_index()).rev() {
        power = a.multiply(&power, &power, false)?;
        if n >> bit & 1 != 0 {
            power = a.multiply(&power, x, false)?;
        }
    }
    Ok(power)
}
