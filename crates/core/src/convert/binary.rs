//! To and from binary floating point (IEEE 754-2019, 5.4.2), on bit patterns and in integer arithmetic.

use super::double::short_to_double;
use super::radix::{MAX_FIVES, scale, scale_long};
use crate::bid::{Decimal, Finite};
use crate::env::{Env, Flags};
use crate::format::Format;
use crate::round::{Tail, overflows_to_infinity, prefer, round_cut};
use crate::word::{Big, Narrow, Word};

/// A binary floating-point format.
pub trait Binary {
    /// The bits of the significand, the leading one included.
    const PRECISION: u32;
    /// The width of the exponent field.
    const EXPONENT_BITS: u32;
    /// The width of the significand field. Only x87's format stores the leading bit.
    const FIELD_BITS: u32 = Self::PRECISION - 1;
    /// The exponent field of infinities and NaNs.
    const SPECIAL: u32 = (1 << Self::EXPONENT_BITS) - 1;
    /// The power of two of the least subnormal number.
    const MIN_TWOS: i32 = 3 - (1 << (Self::EXPONENT_BITS - 1)) - Self::PRECISION as i32;
}

macro_rules! binary_formats {
    ($($(#[$doc:meta])* $name:ident { $($constant:ident: $value:literal),* })*) => {$(
        $(#[$doc])*
        pub enum $name {}

        impl Binary for $name {
            $(const $constant: u32 = $value;)*
        }
    )*};
}

binary_formats! {
    /// C's `_Float16`.
    Binary16 { PRECISION: 11, EXPONENT_BITS: 5 }
    /// gcc's `__bf16`.
    BrainFloat { PRECISION: 8, EXPONENT_BITS: 8 }
    /// C's `float`.
    Binary32 { PRECISION: 24, EXPONENT_BITS: 8 }
    /// C's `double`.
    Binary64 { PRECISION: 53, EXPONENT_BITS: 11 }
    /// x87's `long double`.
    Binary80 { PRECISION: 64, EXPONENT_BITS: 15, FIELD_BITS: 64 }
    /// C's `_Float128`.
    Binary128 { PRECISION: 113, EXPONENT_BITS: 15 }
}

impl<F: Format> Decimal<F> {
    /// The binary number, rounded. An exact result takes the exponent nearest 0.
    ///
    /// ```
    /// # use decrt_core::{Context, Decimal64};
    /// assert_eq!(Decimal64::from_f64(0.375, &mut Context::default()).to_string(), "0.375");
    /// assert_eq!(Decimal64::from_f64(0.1, &mut Context::default()).to_string(), "0.1000000000000000");
    /// ```
    pub fn from_f64(x: f64, env: &mut impl Env) -> Self {
        Self::from_binary::<Binary64>(x.to_bits().into(), env)
    }

    /// As [`Self::from_f64`].
    #[doc = example!(Decimal64::from_f32(0.1, env) => "0.1000000014901161")]
    pub fn from_f32(x: f32, env: &mut impl Env) -> Self {
        Self::from_binary::<Binary32>(x.to_bits().into(), env)
    }

    /// The number rounded to binary, in the environment's mode. In [`ZeroFiveUp`](crate::Rounding::ZeroFiveUp) an
    /// inexact result is odd, which makes it just as safe to round again.
    #[doc = example!(d("0.1").to_f64(env) == 0.1)]
    #[inline]
    pub fn to_f64(self, env: &mut impl Env) -> f64 {
        self.ordinary().and_then(|x| short_to_double(x.cast(), env)).unwrap_or_else(|| self.to_f64_general(env))
    }

    #[inline(never)]
    fn to_f64_general(self, env: &mut impl Env) -> f64 {
        f64::from_bits(self.to_binary::<Binary64>(env) as u64)
    }

    /// As [`Self::to_f64`].
    #[doc = example!(d("1e39").to_f32(env) == f32::INFINITY)]
    pub fn to_f32(self, env: &mut impl Env) -> f32 {
        f32::from_bits(self.to_binary::<Binary32>(env) as u32)
    }

    #[doc(hidden)]
    #[inline(always)]
    pub fn from_binary<B: Binary>(bits: u128, env: &mut impl Env) -> Self {
        let negative = (bits >> (B::FIELD_BITS + B::EXPONENT_BITS)).is_odd();
        let (biased, field) = ((bits >> B::FIELD_BITS) as u32 & B::SPECIAL, bits & u128::ones(B::FIELD_BITS));
        if biased == B::SPECIAL {
            return Self::from_binary_special::<B>(field, env).with_sign(negative);
        }
        let implicit = biased != 0 && B::FIELD_BITS < B::PRECISION;
        let significand = field | u128::from(implicit) << (B::PRECISION - 1);
        if significand == 0 {
            return Self::zero().with_sign(negative);
        }
        let twos = biased.max(1) as i32 - 1 + B::MIN_TWOS;
        let scaled = |fives, more_twos| scale(significand, fives, twos + more_twos);
        Self::from_scaled_binary(negative, twos + significand.bit_length() as i32, scaled, env)
    }

    /// `significand × 2^twos`, or a trifle more if `inexact`. The significand has from 1 to 1024 bits.
    pub(crate) fn from_long_binary(
        negative: bool,
        mut significand: Big,
        twos: i64,
        inexact: bool,
        env: &mut impl Env,
    ) -> Self {
        // Any number beyond this power of two overflows or underflows just as it does.
        const FAR: i64 = 20_600;
        let length = significand.bit_length() as i32;
        let top = (twos + i64::from(length)).clamp(-FAR, FAR) as i32;
        let scaled = |fives, more_twos| {
            let (whole, has_fraction) = scale_long(&mut significand, fives, top - length + more_twos);
            (whole, has_fraction | inexact)
        };
        Self::from_scaled_binary(negative, top, scaled, env)
    }

    /// Rounds a magnitude from `2^(top - 1)` up to `2^top`, which `scaled` multiplies by powers of five and two.
    #[inline(always)]
    fn from_scaled_binary(
        negative: bool,
        top: i32,
        scaled: impl FnOnce(i32, i32) -> (u128, bool),
        env: &mut impl Env,
    ) -> Self {
        // The exponent at which the coefficient has the format's digits, or one more.
        let exponent = floor_log10_of_pow2(top - 1) + 1 - F::DIGITS as i32;
        // Twice that coefficient, so that the last bit says whether its fraction reaches a half.
        let (twice, inexact) = scaled(-exponent, 1 - exponent);
        let long = (twice >> 1).cast::<F::Bits>() >= Self::coefficient_limit();
        let (tenfold, count) = (twice.cast::<F::Bits>() * F::Bits::of(5), 1 + u32::from(long));
        let (coefficient, remainder) = tenfold.div_pow10_short(count);
        let tail = Tail::new(remainder, F::Bits::pow10(count));
        let (value, tail) =
            (Finite { negative, coefficient, exponent: exponent + i32::from(long) }, tail.or_sticky(inexact));
        if tail.is_zero() {
            return round_cut(prefer(value, 0), tail, env);
        }
        round_cut(value, tail, env)
    }

    /// A payload keeps its leading bits, if they make a valid payload here.
    #[cold]
    fn from_binary_special<B: Binary>(field: u128, env: &mut impl Env) -> Self {
        let fraction = field << (129 - B::PRECISION);
        if fraction == 0 {
            return Self::infinity();
        }
        if !fraction.top_bit() {
            env.raise(Flags::INVALID);
        }
        let payload = fraction << 1 >> (128 - Self::TRAILING_BITS);
        Self::nan_with_payload(payload.cast(), false).unwrap_or_else(Self::nan)
    }

    #[doc(hidden)]
    #[inline]
    pub fn to_binary<B: Binary>(self, env: &mut impl Env) -> u128 {
        let magnitude = match self.finite() {
            Some(x) if x.is_zero() => 0,
            Some(x) => round_to_binary::<B>(x.cast(), env),
            None => {
                let payload = self.pass_special(env).payload();
                let fraction = payload.map_or(0, |p| 1 << 127 | p.low_u128() << (127 - Self::TRAILING_BITS));
                infinity::<B>() | fraction >> (129 - B::PRECISION)
            }
        };
        // So far the leading bit is implicit, in every format.
        let (biased, fraction) = (magnitude >> (B::PRECISION - 1), magnitude & u128::ones(B::PRECISION - 1));
        let leading = u128::from(biased != 0 && B::FIELD_BITS == B::PRECISION) << (B::PRECISION - 1);
        (u128::from(self.is_sign_negative()) << B::EXPONENT_BITS | biased) << B::FIELD_BITS | leading | fraction
    }
}

fn infinity<B: Binary>() -> u128 {
    u128::from(B::SPECIAL) << (B::PRECISION - 1)
}

/// The exponent field and fraction of a number other than zero.
#[inline]
fn round_to_binary<B: Binary>(x: Finite<u128>, env: &mut impl Env) -> u128 {
    // Past these exponents every number overflows, or is far below the least subnormal, just as at them.
    let fives = x.exponent.clamp(-MAX_FIVES, MAX_FIVES);
    // The power of two at which the number has two or three bits more than the format.
    let twos = x.coefficient.bit_length() as i32 + floor_log2_of_pow10(fives) - B::PRECISION as i32 - 2;
    let (long, inexact) = scale(x.coefficient, fives, fives - twos);
    let rounding = env.rounding();
    let round_off = |count: i32| {
        let count = count.min(126) as u32;
        let tail = Tail::new(long & u128::ones(count), 1 << count).or_sticky(inexact);
        (tail.round_binary(long >> count, x.negative, rounding), !tail.is_zero())
    };
    let excess = (long.bit_length() - B::PRECISION) as i32;
    let (significand, inexact) = round_off(excess);
    // How far the last place lies above that of the subnormal numbers.
    let steps = twos + excess - B::MIN_TWOS;
    if steps < 0 {
        core::hint::cold_path();
        // As x86 does for binary results, this detects tininess after rounding.
        let tiny = steps < -1 || significand >> B::PRECISION == 0;
        let (subnormal, inexact) = round_off(excess - steps);
        if inexact {
            env.raise(if tiny { Flags::UNDERFLOW | Flags::INEXACT } else { Flags::INEXACT });
        }
        return subnormal;
    }
    // The leading bit, and any carry out of it, count toward the exponent field.
    let magnitude = (u128::from((steps as u32).min(B::SPECIAL)) << (B::PRECISION - 1)) + significand;
    if magnitude >= infinity::<B>() {
        env.raise(Flags::OVERFLOW | Flags::INEXACT);
        return infinity::<B>() - u128::from(!overflows_to_infinity(rounding, x.negative));
    }
    env.raise_inexact_if(inexact);
    magnitude
}

/// The multiplier is log10(2) to 32 bits, which is exact enough for every binary format's exponents.
fn floor_log10_of_pow2(power: i32) -> i32 {
    ((i64::from(power) * 1_292_913_986) >> 32) as i32
}

/// The multiplier is log2(10) to 32 bits after the point.
fn floor_log2_of_pow10(power: i32) -> i32 {
    ((i64::from(power) * 14_267_572_527) >> 32) as i32
}
