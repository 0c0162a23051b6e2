//! The square root. The preferred exponent is half the operand's, rounded down.

use core::hint::cold_path;

use crate::bid::{Decimal, Finite};
use crate::env::{Env, Flags, Rounding};
use crate::format::{D32, Format};
use crate::round::{Tail, exact_result, prefer, round, round_cut};
use crate::word::{Narrow, SHORT_ROOT_ERROR, Word, scaled_square_root, settle_root, short_root, square_root};

impl<F: Format> Decimal<F> {
    /// The square root.
    ///
    /// ```
    /// # use decrt_core::{Context, Decimal64};
    /// assert_eq!("1.4400".parse::<Decimal64>().unwrap().sqrt(&mut Context::default()).to_string(), "1.20");
    /// ```
    #[inline]
    pub fn sqrt(self, env: &mut impl Env) -> Self {
        if F::DIGITS == 7 {
            return match positive_decimal32(self.to_bits().low_u64() as u32) {
                Some(x) => short_tier(x, env),
                None => self.sqrt_into(env),
            };
        }
        match self.ordinary() {
            Some(x) if !x.negative && !x.is_zero() => {
                let (root, remainder) = root::<F>(x);
                if remainder == F::Bits::ZERO {
                    return exact_result(root, x.exponent >> 1, env);
                }
                if env.rounding() != Rounding::TiesToEven {
                    return round_cut(root, tail(root, remainder), env);
                }
                // A root is never halfway or out of range, and the greatest lies below the last midpoint.
                env.raise(Flags::INEXACT);
                let up = F::Bits::of((remainder > root.coefficient).into());
                Self::pack(Finite { negative: false, coefficient: root.coefficient + up, ..root })
            }
            _ => self.sqrt_into(env),
        }
    }

    /// The square root, rounded once to a format that is no wider.
    #[doc = example!(d("2").sqrt_into::<D32>(env) => "1.414214")]
    #[cold]
    #[inline(never)]
    pub fn sqrt_into<G: Format>(self, env: &mut impl Env) -> Decimal<G> {
        Self::narrow_nan([self], env).unwrap_or_else(|| match self.finite() {
            Some(x) if x.is_zero() => round(x.with(x.coefficient, x.exponent >> 1), Tail::ZERO, env),
            _ if self.is_sign_negative() => Decimal::invalid(env),
            None => Decimal::infinity(),
            Some(x) => {
                let (root, remainder) = root::<F>(x);
                let tail = tail(root, remainder);
                round(if tail.is_zero() { prefer(root, x.exponent >> 1) } else { root }, tail, env)
            }
        })
    }
}

/// The parts of a positive, canonical decimal32. `ordinary` looks up the form in a table, and all else would wait for it.
#[inline(always)]
fn positive_decimal32(bits: u32) -> Option<Finite<u32>> {
    const LARGE_FORM: u32 = 0b011 << 29;
    const INFINITY: u32 = 0b01111 << 27;
    let is_large = bits >= LARGE_FORM;
    let coefficient = u32::select(is_large, bits % (1 << 21) + (1 << 23), bits % (1 << 23));
    let biased = u32::select(is_large, bits >> 21, bits >> 23) as u8;
    let x = Finite { negative: false, coefficient, exponent: i32::from(biased) + D32::MIN_EXPONENT };
    (bits < INFINITY && (1..10_000_000).contains(&coefficient)).then_some(x)
}

/// In the units of [`short_root`].
const HALF: u64 = 1 << 31;

/// decimal32's root, which `F` must be. An estimate that is clear of every integer and midpoint needs no remainder.
#[inline(always)]
fn short_tier<F: Format>(x: Finite<u32>, env: &mut impl Env) -> Decimal<F> {
    let (estimate, scale) = short_root(x.coefficient, x.exponent & 1 != 0);
    let upper_bound = estimate + SHORT_ROOT_ERROR;
    if upper_bound % HALF < 2 * SHORT_ROOT_ERROR || env.rounding() != Rounding::TiesToEven {
        cold_path();
        return by_remainder(x.coefficient, x.exponent, scale, upper_bound >> 32, env);
    }
    env.raise(Flags::INEXACT);
    let (coefficient, exponent) = (((estimate + HALF) >> 32).cast(), (x.exponent - scale as i32) >> 1);
    Decimal::pack(Finite { negative: false, coefficient, exponent })
}

/// Finishes [`short_tier`] in any rounding mode, from a root that is `near` that of `coefficient × 10^scale`.
#[inline(never)]
fn by_remainder<F: Format>(coefficient: u32, exponent: i32, scale: u32, near: u64, env: &mut impl Env) -> Decimal<F> {
    let (root, remainder) = settle_root(u64::from(coefficient) * u64::pow10(scale), near);
    if remainder == 0 {
        // The root ends in half the zeros that scaling added, and has the preferred exponent without them.
        let coefficient = (root as u32).div_pow10_exactly(scale / 2).0.cast();
        return Decimal::pack_small(Finite { negative: false, coefficient, exponent: exponent >> 1 });
    }
    let root = Finite { negative: false, coefficient: root.cast(), exponent: (exponent - scale as i32) >> 1 };
    round_cut(root, tail(root, remainder.cast()), env)
}

/// The root of a positive number to exactly the format's digits, and the remainder.
#[inline(always)]
fn root<F: Format>(x: Finite<F::Bits>) -> (Finite<F::Bits>, F::Bits) {
    let odd = x.exponent & 1 != 0;
    let (coefficient, remainder, scale) = if F::DIGITS <= 16 {
        let (root, remainder, scale) = scaled_square_root(x.coefficient.low_u64(), F::DIGITS, odd);
        (root.cast(), remainder.cast(), scale)
    } else {
        // Twice the format's digits or one fewer, whichever leaves the exponent even.
        let length = x.coefficient.digits();
        let scale = 2 * F::DIGITS - length - (length + u32::from(odd)) % 2;
        let padding = F::DIGITS - length;
        let (root, remainder) = square_root(x.pad(padding).coefficient.mul_wide(F::Bits::pow10(scale - padding)));
        (root, remainder, scale)
    };
    (x.with(coefficient, (x.exponent - scale as i32) >> 1), remainder)
}

/// The next square lies 2c + 1 further on, and the midpoint's square falls between the same two integers as half that
/// distance does.
#[inline(always)]
fn tail<W: Word>(root: Finite<W>, remainder: W) -> Tail<W> {
    Tail::new(remainder, root.coefficient + root.coefficient + W::ONE)
}
