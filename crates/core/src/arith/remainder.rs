//! Remainders. They are always exact, and the preferred exponent is the lesser of the operands'.

use crate::bid::{Decimal, Finite};
use crate::env::{Env, Rounding};
use crate::format::Format;
use crate::round::Tail;
use crate::word::{Narrow, Word};

impl<F: Format> Decimal<F> {
    /// What is left after the quotient is truncated: Rust's `%` and C's `fmod`. It has the sign of `self`.
    ///
    /// ```
    /// # use decrt_core::{Context, Decimal64};
    /// let (x, y): (Decimal64, Decimal64) = ("5E200".parse().unwrap(), "1.3".parse().unwrap());
    /// assert_eq!(x.rem(y, &mut Context::default()).to_string(), "0.8");
    /// assert_eq!(x.remainder(y, &mut Context::default()).to_string(), "-0.5");
    /// ```
    pub fn rem(self, divisor: Self, env: &mut impl Env) -> Self {
        self.remainder_after(Rounding::TowardZero, divisor, env)
    }

    /// What is left after the quotient is rounded to the nearest integer, ties to even: IEEE's remainder.
    #[doc = example!(d("10").remainder(d("6"), env) => "-2")]
    pub fn remainder(self, divisor: Self, env: &mut impl Env) -> Self {
        self.remainder_after(Rounding::TiesToEven, divisor, env)
    }

    fn remainder_after(self, rounding: Rounding, divisor: Self, env: &mut impl Env) -> Self {
        Self::propagate_nan([self, divisor], env).unwrap_or_else(|| match (self.finite(), divisor.finite()) {
            (Some(x), None) => Self::pack(x),
            (Some(x), Some(y)) if !y.is_zero() => Self::pack(remainder::<F>(x, y, rounding)),
            _ => Self::invalid(env),
        })
    }
}

fn remainder<F: Format>(x: Finite<F::Bits>, mut y: Finite<F::Bits>, rounding: Rounding) -> Finite<F::Bits> {
    if y.exponent > x.exponent {
        let gap = (y.exponent - x.exponent) as u32;
        if y.coefficient.digits() + gap > F::DIGITS + 1 {
            // The divisor is over ten times the dividend.
            return x;
        }
        y = y.pad(gap);
    }
    // Reducing by twice the divisor keeps the quotient's parity, which breaks a tie.
    let divisor = y.coefficient;
    let reduced = scale_modulo(x.coefficient, (x.exponent - y.exponent) as u32, divisor + divisor);
    let (parity, rest) = reduced.div_rem(divisor);
    match Tail::new(rest, divisor).round(parity, x.negative, rounding) == parity {
        true => x.with(rest, y.exponent),
        false => Finite { negative: !x.negative, coefficient: divisor - rest, exponent: y.exponent },
    }
}

/// `n × 10^power` modulo `modulus`, by repeated squaring.
pub fn scale_modulo<W: Narrow>(n: W, power: u32, modulus: W) -> W {
    // One factor is always reduced, so the quotient fits.
    let times = |a: W, b: W| W::div_wide(a.mul_wide(b), modulus).1;
    let mut result = times(n.div_rem(modulus).1, W::pow10(power % W::MAX_POW10));
    let (mut base, mut steps) = (W::pow10(W::MAX_POW10), power / W::MAX_POW10);
    while steps != 0 {
        if steps & 1 != 0 {
            result = times(result, base);
        }
        base = times(base.div_rem(modulus).1, base);
        steps >>= 1;
    }
    result
}
