//! The ordinary tier: a value is exact for as long as it fits machine words, and an estimate from then on.

use core::cmp::Ordering;

use decrt_core::math::Base;
use decrt_core::word::{U256, Word};
use decrt_core::{D128, Format};

use super::elementary::{self, Argument};
use super::estimate::Estimate;
use super::fraction::Fraction;
use super::walk::Arithmetic;
use crate::{Error, Number, Result};

pub struct Words;

#[derive(Clone, Copy)]
pub enum Value {
    Exact(Fraction),
    Near(Estimate),
}

use Value::{Exact, Near};

impl Value {
    fn is_zero(&self) -> bool {
        matches!(self, Exact(x) if x.top.is_zero())
    }

    /// It must not be zero.
    fn estimate(&self) -> Result<Estimate> {
        match *self {
            Exact(x) => sure(Estimate::of(x)),
            Near(x) => Ok(x),
        }
    }

    /// It must not be zero.
    fn argument(&self) -> Result<Argument> {
        match *self {
            Exact(Fraction { top, bottom: 1 }) if top.coefficient < u128::pow10(D128::DIGITS) => {
                Ok(Argument { number: top, error: 0 })
            }
            _ => sure(self.estimate()?.to_decimal()),
        }
    }
}

fn sure<T>(answer: Option<T>) -> Result<T> {
    answer.ok_or(Error::TooComplex)
}

impl Arithmetic for Words {
    type Value = Value;

    fn number(&mut self, x: Number) -> Result<Value> {
        Ok(Exact(x.into()))
    }

    fn sign(x: &Value) -> Ordering {
        match x {
            _ if x.is_zero() => Ordering::Equal,
            Exact(Fraction { top: Number { negative: true, .. }, .. }) | Near(Estimate { negative: true, .. }) => {
                Ordering::Less
            }
            _ => Ordering::Greater,
        }
    }

    fn magnitude(x: &Value) -> i64 {
        match x {
            Exact(x) => i64::from(x.top.magnitude()) - i64::from(x.bottom.digits()),
            Near(x) => x.magnitude(),
        }
    }

    fn negate(mut x: Value) -> Value {
        match &mut x {
            Exact(x) => x.top.negative ^= true,
            Near(x) => x.negative ^= true,
        }
        x
    }

    #[inline(never)]
    fn add(&mut self, x: &Value, y: &Value, subtract: bool) -> Result<Value> {
        let y = if subtract { Self::negate(*y) } else { *y };
        match (x, y) {
            _ if x.is_zero() => Ok(y),
            _ if y.is_zero() => Ok(*x),
            (Exact(x), Exact(y)) if let Some(sum) = x.plus(y) => Ok(Exact(sum)),
            _ => sure(x.estimate()?.plus(y.estimate()?)).map(Near),
        }
    }

    #[inline(never)]
    fn multiply(&mut self, x: &Value, y: &Value, divide: bool) -> Result<Value> {
        match (x, y) {
            _ if x.is_zero() => Ok(*x),
            _ if y.is_zero() => Ok(*y),
            (Exact(x), Exact(y))
                if let Some(product) = (if divide { y.reciprocal() } else { Some(*y) }).and_then(|y| x.times(y)) =>
            {
                Ok(Exact(product))
            }
            _ => sure(x.estimate()?.multiply(y.estimate()?, divide)).map(Near),
        }
    }

    #[inline(never)]
    fn integer_part(&mut self, x: &Value) -> Result<(Value, bool)> {
        match x {
            _ if x.is_zero() => Ok((*x, false)),
            Exact(x) if let Some(whole) = x.truncate(0) => Ok((Exact(whole.value.into()), whole.inexact)),
            _ => Ok((Exact(sure(x.estimate()?.integer_part())?.into()), true)),
        }
    }

    fn size(x: &Value) -> Result<U256> {
        if let Exact(x) = x { Ok(x.top.coefficient.cast()) } else { Err(Error::TooComplex) }
    }

    fn square_root(&mut self, x: &Value) -> Result<Value> {
        sure(x.estimate()?.square_root()).map(Near)
    }

    fn power(&mut self, x: &Value, y: &Value) -> Result<Value> {
        sure(elementary::power(x.argument()?, y.argument()?)).map(Near)
    }

    fn exp(&mut self, x: &Value) -> Result<Value> {
        sure(elementary::exp(x.argument()?)).map(Near)
    }

    fn log(&mut self, x: &Value, base: Base) -> Result<Value> {
        sure(elementary::log(x.argument()?, base)).map(Near)
    }
}
