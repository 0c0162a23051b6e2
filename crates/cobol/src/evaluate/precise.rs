//! The general tier: a value is an exact fraction while that is short enough, and an interval from then on.
//!
//! No interval can show that a value lies exactly on a border, as `SQRT (2) ** 2` does. But a number that is made of
//! fractions and roots is either zero or not very near it (Burnikel, Fleischer, Mehlhorn and Schirra, 2000). It is
//! `U / L` for algebraic integers whose conjugates are at most `u` and `l` in size, and whose degree is at most `D`, the
//! product of the roots' indices. The conjugates of `U` multiply to an integer, so unless it is zero, the number is at
//! least `1 / (l × u^(D - 1))`.

use core::cmp::Ordering;

use decrt_core::math::Base;
use decrt_core::word::U256;
use decrt_precise::{Coefficient, Natural, math};

use super::ratio::{Elementary, MAX_MAGNITUDE, Ratio};
use super::walk::Arithmetic;
use crate::{Error, Number, Result};

/// For each attempt: the digits of an interval's ends, and the most that an exact fraction's terms may have.
const ATTEMPTS: &[(i64, i64)] = &[(48, 200), (200, 2000), (900, 20_000), (4000, 300_000)];
/// For all attempts together. An operation on `n` digits costs `n^1.5`, and this many take about a second.
const WORK: i64 = 4_000_000_000;
/// What a root costs in operations, and what a fractional power or an elementary function does.
const ROOT_COST: i64 = 4;
const POWER_COST: i64 = 1000;

pub struct Precise {
    attempts: &'static [(i64, i64)],
    precision: i64,
    exact_digits: i64,
    /// `D`, for all the roots so far.
    degree: i64,
    work: i64,
}

/// The powers of ten of `u` and `l`. Like the degree, they saturate at a size that proves nothing.
#[derive(Clone, Copy)]
struct Height(i64, i64);

impl Height {
    const UNBOUNDED: Self = Self(i64::MAX, i64::MAX);

    fn of(x: &Ratio) -> Self {
        let (top, bottom) = x.height();
        Self(top, bottom)
    }

    fn sum(self, y: Self) -> Self {
        let top = self.0.saturating_add(y.1).max(self.1.saturating_add(y.0));
        Self(top.saturating_add(1), self.1.saturating_add(y.1))
    }

    fn product(self, y: Self, divide: bool) -> Self {
        let y = if divide { Self(y.1, y.0) } else { y };
        Self(self.0.saturating_add(y.0), self.1.saturating_add(y.1))
    }

    /// The root of `U / L` with index `b` is that of `U × L^(b - 1)`, over `L`.
    fn power(self, a: i64, b: i64) -> Self {
        match self.0.saturating_add(self.1.saturating_mul(b - 1)) {
            i64::MAX => Self::UNBOUNDED,
            top => Self(((top - 1) / b + 1).saturating_mul(a), self.1.saturating_mul(a)),
        }
    }
}

/// A number whose size is `low`, or else lies strictly between the decimals `low` and `high`.
pub struct Real {
    negative: bool,
    low: Ratio,
    high: Option<Ratio>,
    height: Height,
}

impl Real {
    fn end(&self, upper: bool) -> &Ratio {
        self.high.as_ref().filter(|_| upper).unwrap_or(&self.low)
    }

    #[inline(never)]
    fn copy(&self, negative: bool) -> Result<Self> {
        let high = self.high.as_ref().map(Ratio::duplicate).transpose()?;
        Ok(Self { negative, low: self.low.duplicate()?, high, height: self.height })
    }
}

impl Precise {
    pub fn new() -> Self {
        Self { attempts: ATTEMPTS, precision: 0, exact_digits: 0, degree: 1, work: WORK }
    }

    /// Begins the next attempt, if there is one.
    pub fn lengthen(&mut self) -> bool {
        let Some(&lengths) = self.attempts.split_off_first() else { return false };
        ((self.precision, self.exact_digits), self.degree) = (lengths, 1);
        true
    }

    /// Pays for operations on the two values.
    #[inline(never)]
    fn pay(&mut self, operations: i64, x: &Real, y: &Real) -> Result {
        let (x, y) = (x.low.length(), y.low.length());
        self.work -= operations * (x + y) * (2 * x.min(y)).max(100).isqrt();
        if self.work < 0 { Err(Error::TooComplex) } else { Ok(()) }
    }

    /// No later attempt would bring a value back into range.
    fn check_range(&mut self, x: &Ratio) -> Result {
        if x.magnitude().abs() <= MAX_MAGNITUDE {
            return Ok(());
        }
        self.attempts = &[];
        Err(Error::TooComplex)
    }

    #[inline(never)]
    fn exact(&mut self, negative: bool, x: Ratio) -> Result<Real> {
        let height = Height::of(&x);
        if x.is_zero() {
            return Ok(Real { negative, low: Ratio::of(0, 0)?, high: None, height: Height(0, 0) });
        }
        self.check_range(&x)?;
        if x.length() <= self.exact_digits {
            return Ok(Real { negative, low: x, high: None, height });
        }
        match x.shorten(self.precision, false)? {
            (low, false) => self.exact(negative, low),
            _ => self.between(negative, &x, &x, height),
        }
    }

    #[inline(never)]
    fn between(&mut self, negative: bool, low: &Ratio, high: &Ratio, height: Height) -> Result<Real> {
        let (low, high) = (low.shorten(self.precision, false)?.0, high.shorten(self.precision, true)?.0);
        if low.is_zero() || high.magnitude() > low.magnitude() + 1 {
            return Err(Error::TooComplex);
        }
        self.check_range(&low)?;
        Ok(Real { negative, low, high: Some(high), height })
    }

    /// Whether a number of this height must be zero if it is no larger than `bound`.
    fn is_negligible(&self, bound: &Ratio, Height(top, bottom): Height) -> bool {
        bound.is_zero() || -bound.magnitude() - 2 >= top.saturating_mul(self.degree - 1).saturating_add(bottom)
    }

    /// A monotonic function's value. `grows` tells whether its size grows with that of `x`, given its sign.
    #[inline(never)]
    fn elementary(&mut self, x: &Real, function: Elementary, grows: fn(&Real, bool) -> bool) -> Result<Real> {
        self.work -= POWER_COST * self.precision * self.precision.isqrt();
        self.pay(1, x, x)?;
        let at = |upper| x.end(upper).shorten(self.precision, upper)?.0.enclose(x.negative, function, self.precision);
        let ((negative, inner), (outer_negative, outer)) = (at(false)?, at(true)?);
        let ([low, _], [_, high]) = if grows(x, negative) { (inner, outer) } else { (outer, inner) };
        match negative == outer_negative {
            true if low.add(&high, true)?.0.is_zero() => self.exact(negative, low),
            true => self.between(negative, &low, &high, Height::UNBOUNDED),
            false => Err(Error::TooComplex),
        }
    }

    /// The sum of two numbers other than zero, whose signs are given apart. `x` has the greater magnitude.
    fn add_ordered(&mut self, x: &Real, negative: bool, y: &Real, subtract: bool) -> Result<Real> {
        let (height, trifle) = (x.height.sum(y.height), x.low.magnitude() - self.exact_digits);
        let bounds;
        let (y_low, y_high) = if y.low.magnitude() + 2 <= trifle {
            // It is too far below to be aligned, and matters only as a trifle.
            let exponent = x.low.magnitude() - self.precision - 2;
            bounds = (Ratio::of(0, exponent)?, Ratio::of(1, exponent)?);
            (&bounds.0, &bounds.1)
        } else if x.high.is_none() && y.high.is_none() {
            let (sum, reversed) = x.low.add(&y.low, subtract)?;
            return self.exact(negative != reversed, sum);
        } else {
            (y.end(false), y.end(true))
        };
        let (low, low_reversed) = x.low.add(if subtract { y_high } else { y_low }, subtract)?;
        let (high, high_reversed) = x.end(true).add(if subtract { y_low } else { y_high }, subtract)?;
        match (low_reversed, high_reversed) {
            _ if self.is_negligible(&low, height) && self.is_negligible(&high, height) => {
                self.exact(false, Ratio::of(0, 0)?)
            }
            (false, _) => self.between(negative, &low, &high, height),
            (true, true) => self.between(!negative, &high, &low, height),
            (true, false) => Err(Error::TooComplex),
        }
    }
}

impl Arithmetic for Precise {
    type Value = Real;

    #[inline(never)]
    fn number(&mut self, x: Number) -> Result<Real> {
        self.exact(x.negative, Ratio::of(x.coefficient, x.exponent.into())?)
    }

    fn sign(x: &Real) -> Ordering {
        match (x.low.is_zero(), x.negative) {
            (true, _) => Ordering::Equal,
            (false, true) => Ordering::Less,
            (false, false) => Ordering::Greater,
        }
    }

    fn magnitude(x: &Real) -> i64 {
        x.low.magnitude()
    }

    fn negate(x: Real) -> Real {
        Real { negative: !x.negative, ..x }
    }

    #[inline(never)]
    fn add(&mut self, x: &Real, y: &Real, subtract: bool) -> Result<Real> {
        self.pay(2, x, y)?;
        let (x, y) = ((x, x.negative), (y, y.negative != subtract));
        let rank = |x: &Real| (!x.low.is_zero(), x.low.magnitude());
        let ((x, negative), (y, y_negative)) = if rank(x.0) >= rank(y.0) { (x, y) } else { (y, x) };
        if y.low.is_zero() { x.copy(negative) } else { self.add_ordered(x, negative, y, negative != y_negative) }
    }

    #[inline(never)]
    fn multiply(&mut self, x: &Real, y: &Real, divide: bool) -> Result<Real> {
        self.pay(1, x, y)?;
        let (negative, low) = (x.negative != y.negative, x.low.multiply(y.end(divide), divide)?);
        if low.is_zero() || x.high.is_none() && y.high.is_none() {
            return self.exact(negative, low);
        }
        self.between(negative, &low, &x.end(true).multiply(y.end(!divide), divide)?, x.height.product(y.height, divide))
    }

    #[inline(never)]
    fn integer_part(&mut self, x: &Real) -> Result<(Real, bool)> {
        if x.high.is_none() && x.low.is_whole() {
            return Ok((x.copy(x.negative)?, false));
        }
        if x.low.magnitude() > self.exact_digits {
            return Err(Error::TooComplex);
        }
        self.work -= x.low.magnitude().max(0) * x.low.length().isqrt() * ROOT_COST;
        let (whole, inexact) = x.low.truncate(0)?;
        let next = self.exact(x.negative, Ratio::decimal(whole.duplicate()?.plus(&Natural::small(1))?, 0))?;
        let whole = self.exact(x.negative, Ratio::decimal(whole, 0))?;
        match &x.high {
            _ if whole.high.is_some() || next.high.is_some() => Err(Error::TooComplex),
            None => Ok((whole, inexact)),
            Some(high) if !next.low.add(high, true)?.1 => Ok((whole, true)),
            Some(_) if self.add(x, &next, true)?.low.is_zero() => Ok((next, false)),
            Some(_) => Err(Error::TooComplex),
        }
    }

    fn size(x: &Real) -> Result<U256> {
        x.low.to_word()
    }

    #[inline(never)]
    fn square_root(&mut self, x: &Real) -> Result<Real> {
        self.pay(ROOT_COST, x, x)?;
        self.work -= ROOT_COST * self.precision * self.precision.isqrt();
        let (low, inexact) = x.low.square_root(self.precision, false)?;
        if !inexact && x.high.is_none() {
            return self.exact(false, low);
        }
        self.degree = self.degree.saturating_mul(2);
        self.between(false, &low, &x.end(true).square_root(self.precision, true)?.0, x.height.power(1, 2))
    }

    #[inline(never)]
    fn power(&mut self, x: &Real, y: &Real) -> Result<Real> {
        self.work -= POWER_COST * self.precision * self.precision.isqrt();
        self.pay(1, x, y)?;
        let bound = |upper: bool| {
            let base = x.end(upper).shorten(self.precision, upper)?.0;
            // A greater exponent lowers the power of a number below 1.
            let upward = upper == (base.magnitude() >= 0);
            base.power(y.end(upward).shorten(self.precision, upward)?.0, self.precision, upper)
        };
        let (low, high) = (bound(false)?, bound(true)?);
        if low.add(&high, true)?.0.is_zero() {
            return self.exact(false, low);
        }
        let terms = y.low.lowest_terms().filter(|_| y.high.is_none());
        self.degree = self.degree.saturating_mul(terms.map_or(1, |(_, index)| index));
        self.between(false, &low, &high, terms.map_or(Height::UNBOUNDED, |(a, b)| x.height.power(a, b)))
    }

    fn exp(&mut self, x: &Real) -> Result<Real> {
        self.elementary(x, math::exp, |x, _| !x.negative)
    }

    fn log(&mut self, x: &Real, base: Base) -> Result<Real> {
        self.elementary(x, if base == Base::E { math::ln } else { math::log10 }, |_, negative| !negative)
    }
}
