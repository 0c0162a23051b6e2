//! Powers, as `2^(y log2 x)` or by repeated squaring. The logarithm and the squares are taken in the next precision.

use core::cmp::Ordering;

use super::Base;
use super::exp::exp2;
use super::log::{ln_1p_decimal, ln_decimal};
use crate::math::answer::{Answer, preferred_exponent};
use crate::math::factored::Factored;
use crate::math::number::{Precision, Real};
use crate::math::operand::FAR;
use crate::math::{Estimate, Function, Operand};
use crate::word::Word;

/// `e^ln` with a sign. `ln` is within 20 u of its own precision, so the error is that of [`exp2`].
#[inline(always)]
fn power<P: Precision>(ln: Real<P::Next>, negative: bool) -> Estimate<P> {
    exp2::<P>(Base::E.binary_exponent(ln)).with_sign(negative).within(4)
}

/// Whether [`by_squaring`] is quicker than a logarithm and an exponential.
#[inline(always)]
fn suits_squaring(n: i64) -> bool {
    n.unsigned_abs() < 1 << 11
}

/// `base^n`, for a base within 6 u of its own precision and an `n` that suits.
///
/// Error: under `2^14` u of that precision for the products, 1 u for the truncation and 1 for the reciprocal: 3 u.
#[inline(never)]
fn by_squaring<P: Precision>(base: Real<P::Next>, n: i64) -> Estimate<P> {
    let factor = |square, bits: u64| Real::select(bits.is_odd(), square, Real::one());
    let (mut square, mut bits) = (base, n.unsigned_abs());
    let mut product = factor(square, bits);
    while bits > 1 {
        (square, bits) = (square * square, bits / 2);
        product = product * factor(square, bits);
    }
    if n < 0 { Real::one() / product.resize() } else { product.resize::<P>() }.within(3)
}

/// `x^y`. The preferred exponent is `floor(y × Q(x))`.
pub struct Pow(pub Operand, pub Operand);

impl Pow {
    fn is_negative(&self) -> bool {
        let Self(x, y) = *self;
        x.negative && !y.is_zero() && Factored::of(y).is_odd_integer()
    }

    /// The exact result of this size.
    fn exact(&self, size: Operand) -> Answer {
        let Self(x, y) = *self;
        let quantum = x.exponent.clamp(-9999, 9999) * if y.negative { -1 } else { 1 };
        let product = y.coefficient as i128 * i128::from(quantum);
        let scale = 10_i128.pow(y.exponent.unsigned_abs().min(38));
        let preferred = match y.exponent {
            _ if x.is_infinite() => product.signum() * i128::from(FAR),
            0.. => product.saturating_mul(scale),
            // Rounded down. Rust's own division of an `i128` calls a routine that some C runtimes lack.
            _ => match product.unsigned_abs().div_rem(scale as u128) {
                (quotient, rest) if product < 0 => -(quotient as i128) - i128::from(rest != 0),
                (quotient, _) => quotient as i128,
            },
        };
        Answer::Exact(size.with_sign(self.is_negative()), preferred_exponent(preferred))
    }
}

impl Function for Pow {
    #[inline]
    fn screen(&self, digits: u32) -> Option<Answer> {
        let Self(x, y) = *self;
        let grows = || x.reaches(1) != y.negative;
        if y.is_zero() {
            Some(Answer::exact(Operand::ONE))
        } else if x.is_below_zero() && !x.is_infinite() && !y.is_integer() {
            Some(Answer::Invalid)
        } else if x.is_unit() {
            Some(self.exact(Operand::ONE))
        } else if x.is_zero() || x.is_infinite() || y.is_infinite() {
            Some(match grows() {
                true if x.is_zero() && !y.is_infinite() => Answer::Pole(self.is_negative()),
                true => Answer::Infinity(self.is_negative()),
                false => self.exact(Operand::ZERO),
            })
        } else if let Some(n) = y.count() {
            x.short_power(n).map(|power| Answer::Exact(power, x.exponent * n as i32))
        } else {
            // No logarithm reaches 15,000.
            y.vanishes(digits + 5).then(|| Answer::beside(Operand::ONE, grows()))
        }
    }

    /// Error: that of [`by_squaring`] or [`power`].
    fn estimate<P: Precision>(&self) -> Estimate<P> {
        let Self(x, y) = *self;
        match y.count() {
            Some(n) if suits_squaring(n) => by_squaring(x.real(), n),
            _ => power(ln_decimal(x) * y.real(), self.is_negative()),
        }
    }

    /// With `y = m/n` in lowest terms, the power is rational only if the `n`th root is.
    fn boundary(&self) -> Option<Answer> {
        let Self(x, y) = *self;
        let (m, n) = Factored::of(y).ratio()?;
        Some(self.exact(Factored::of(x).root(n as u64)?.power(if y.negative { -m } else { m })?))
    }
}

/// `e^(y ln x)`: [`Pow`], except where that expression has no value.
pub struct Powr(pub Operand, pub Operand);

impl Powr {
    #[inline(always)]
    fn pow(&self) -> Pow {
        Pow(self.0.abs(), self.1)
    }
}

impl Function for Powr {
    #[inline]
    fn screen(&self, digits: u32) -> Option<Answer> {
        let Self(x, y) = *self;
        let undefined = y.is_zero() && (x.is_zero() || x.is_infinite()) || y.is_infinite() && x.is_unit();
        if x.is_below_zero() || undefined { Some(Answer::Invalid) } else { self.pow().screen(digits) }
    }

    fn estimate<P: Precision>(&self) -> Estimate<P> {
        self.pow().estimate()
    }

    fn boundary(&self) -> Option<Answer> {
        self.pow().boundary()
    }
}

/// `(1 + x)^n`. The preferred exponent is `n × min(0, Q(x))`.
pub struct Compound(pub Operand, pub i64);

impl Compound {
    fn exact(&self, value: Operand) -> Answer {
        let Self(x, n) = *self;
        Answer::Exact(value, preferred_exponent(i128::from(n) * i128::from(x.exponent.min(0))))
    }
}

impl Function for Compound {
    #[inline]
    fn screen(&self, digits: u32) -> Option<Answer> {
        let Self(x, n) = *self;
        match x.compare_size(Operand::ONE) {
            Ordering::Greater if x.negative => Some(Answer::Invalid),
            _ if n == 0 || x.is_zero() => Some(self.exact(Operand::ONE)),
            Ordering::Equal if x.negative => Some(if n < 0 { Answer::Pole(false) } else { self.exact(Operand::ZERO) }),
            _ if x.is_infinite() => Some(if n < 0 { self.exact(Operand::ZERO) } else { Answer::Infinity(false) }),
            // `n` is below 10^19.
            _ if x.vanishes(digits + 20) => Some(Answer::beside(Operand::ONE, x.negative == (n < 0))),
            _ => x.plus_one()?.short_power(n).map(|power| self.exact(power)),
        }
    }

    /// Error: that of [`by_squaring`] or [`power`].
    fn estimate<P: Precision>(&self) -> Estimate<P> {
        let Self(x, n) = *self;
        match suits_squaring(n) {
            true => by_squaring(x.real_plus_one(), n),
            false => power(ln_1p_decimal(x) * Real::integer(n), false),
        }
    }

    /// If `1 + x` takes over 38 digits, so does each power of it: no power of 5 with a short reciprocal is that near to
    /// a power of ten. But the result for a huge `x` is a hair from `x^n`.
    fn boundary(&self) -> Option<Answer> {
        let Self(x, n) = *self;
        match x.magnitude {
            60.. => Factored::of(x).power(n).map(|power| Answer::beside(power, n > 0)),
            _ => Factored::of(x.plus_one()?).power(n).map(|power| self.exact(power)),
        }
    }
}
