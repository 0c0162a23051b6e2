//! Each function in `double`, and the arguments that must be judged one by one.
//!
//! An argument is rounded on its way to a `double`, so each formula keeps its condition number below 500: whatever would
//! cancel is done first, on integers.

use std::f64::consts::{FRAC_PI_2, LN_2, LN_10, PI};

use decrt_core::math::short::{Halves, Short, functions as tries};
use decrt_core::{Context, Decimal32};
use rug::Float;
use rug::float::Constant;

use crate::number::scaled;

/// The relative error that a reference is allowed: over 1,000 of its last places.
pub const MARGIN: f64 = 1.0 / (1_u64 << 42) as f64;

unsafe extern "C" {
    safe fn erf(x: f64) -> f64;
    safe fn erfc(x: f64) -> f64;
    safe fn lgamma_r(x: f64, sign: &mut i32) -> f64;
}

/// What the arguments of one exponent share.
pub struct Scale {
    /// `10^|exponent|`.
    power: f64,
    /// The fraction of a turn in `10^exponent` radians.
    turn: u128,
}

impl Scale {
    pub fn new(exponent: i32) -> Self {
        let turns = scaled(Float::with_val(600, Constant::Pi).recip() / 2, exponent) << 128_u32;
        let power = format!("1e{}", exponent.abs()).parse().unwrap();
        Self { power, turn: turns.to_integer().unwrap().to_u128_wrapping() }
    }
}

/// An argument, and its nearest `double` or the next.
#[derive(Clone, Copy)]
pub struct Argument<'a> {
    parts: Short,
    scale: &'a Scale,
    pub value: f64,
}

impl<'a> Argument<'a> {
    #[inline]
    pub fn new(parts: Short, scale: &'a Scale) -> Self {
        let digits = f64::from(parts.coefficient) * if parts.negative { -1.0 } else { 1.0 };
        Self { parts, scale, value: if parts.exponent < 0 { digits / scale.power } else { digits * scale.power } }
    }

    /// `|x| - 1`, with no cancellation.
    fn excess(self) -> f64 {
        match self.parts.exponent {
            -8..0 => (f64::from(self.parts.coefficient) - self.scale.power) / self.scale.power,
            _ => self.value.abs() - 1.0,
        }
    }

    fn odd(self, of_size: f64) -> f64 {
        if self.parts.negative { -of_size } else { of_size }
    }

    fn ln(self) -> f64 {
        if (0.5..2.0).contains(&self.value) { self.excess().ln_1p() } else { self.value.ln() }
    }

    fn ln_1p(self) -> f64 {
        match self.value {
            ..-0.5 => (-self.excess()).ln(),
            1.0.. => (1.0 + self.value).ln(),
            _ => self.value.ln_1p(),
        }
    }

    /// `|x|` radians, from `10^-5` on.
    fn radians(self) -> Angle {
        let turns = self.scale.turn.wrapping_mul(self.parts.coefficient.into());
        let rest = (turns << 2) as i128;
        let rest = (rest >> 64) as i64 as f64 + (rest as u64 >> 1) as i64 as f64 / 2_f64.powi(63);
        Angle((turns.wrapping_add(1 << 125) >> 126) as u32, rest * (FRAC_PI_2 / 2_f64.powi(64)))
    }

    /// `|x|` half-turns.
    fn half_turns(self) -> Angle {
        match self.parts.exponent {
            ..-8 => Angle(0, PI * self.value.abs()),
            1.. => Angle(0, 0.0),
            _ => {
                let (doubled, one) = (2 * self.parts.coefficient, self.scale.power as u32);
                let whole = (doubled + one / 2) / one;
                Angle(whole, (f64::from(doubled) - f64::from(whole * one)) / self.scale.power * FRAC_PI_2)
            }
        }
    }

    /// `sqrt(1 - x²)`.
    fn other_leg(self) -> f64 {
        ((0.0 - self.excess()) * (1.0 + self.value.abs())).sqrt()
    }

    fn asin(self) -> f64 {
        if self.value.abs() < 0.5 { self.value.asin() } else { self.value.atan2(self.other_leg()) }
    }

    fn acos(self) -> f64 {
        if self.value.abs() < 0.5 { self.value.acos() } else { self.other_leg().atan2(self.value) }
    }

    /// `Γ(x)` as `e^first / second`, from `Γ(1 + |x|)`.
    fn gamma(self) -> (f64, f64) {
        let factorial = lgamma_r(1.0 + self.value.abs(), &mut 0);
        if self.parts.negative { (-factorial, -self.half_turns().sin() / PI) } else { (factorial, self.value) }
    }
}

/// Right angles, and radians up to half of one more or less.
struct Angle(u32, f64);

impl Angle {
    fn sin(self) -> f64 {
        (if self.0 & 1 == 0 { self.1.sin() } else { self.1.cos() }) * [1.0, -1.0][self.0 as usize / 2 % 2]
    }

    fn cos(self) -> f64 {
        Self(self.0 + 1, self.1).sin()
    }

    fn tan(self) -> f64 {
        if self.0 & 1 == 0 { self.1.tan() } else { -1.0 / self.1.tan() }
    }
}

/// A size, as seven digits and an exponent.
pub type Size = (u32, i32);

const fn ten_to(power: i32) -> Size {
    (1_000_000, power - 6)
}

const LEAST: Size = ten_to(-102);
const ONE: Size = ten_to(0);
const GREATEST: Size = ten_to(97);
const ALL: [Size; 2] = [LEAST, GREATEST];
const NONE: [Size; 2] = [LEAST, LEAST];
/// Below these, `x` or its square is a hair.
const HAIR: Size = ten_to(-8);
const ROOT_OF_HAIR: Size = ten_to(-4);
/// From here on, `exp2` cuts its exponent short.
const HUGE: Size = ten_to(5);
/// From here on, every number is an even integer.
const EVEN: Size = ten_to(7);

/// Arguments of one sign and exponent: the first, and the step between coefficients.
#[derive(Clone, Copy)]
pub struct Batch(pub Short, pub usize);

impl Batch {
    #[inline]
    pub fn at(self, index: usize) -> Short {
        Short { coefficient: self.0.coefficient + (index * self.1) as u32, ..self.0 }
    }

    #[inline(always)]
    fn fill<T>(self, results: &mut [T], function: impl Fn(Short) -> T) {
        results.iter_mut().enumerate().for_each(|(index, result)| *result = function(self.at(index)));
    }
}

pub struct Subject {
    pub name: &'static str,
    /// Both of these fill a whole batch, in a loop of their own, which halves the time.
    pub first_tries: fn(Batch, &mut [Option<Halves>]),
    pub references: fn(Batch, &Scale, &mut [f64]),
    pub method: fn(Decimal32, &mut Context) -> Decimal32,
    /// The least and the greatest size to judge one by one, for a positive and a negative argument.
    ///
    /// Beyond either, the true results all round alike, or all lie a hair to one side of `x`. The code does not look at
    /// the digits there: the screen answers by a comparison or finds an integer, or `exp2` cuts its exponent short. For `acos` and `atan`,
    /// what `x` adds to π/2 is shifted out of the word.
    pub open: [[Size; 2]; 2],
}

macro_rules! subjects {
    ($($name:ident, $positive:expr, $negative:expr, $reference:expr;)*) => {
        pub static SUBJECTS: &[Subject] = &[$(Subject {
            name: stringify!($name),
            first_tries: |batch, results| batch.fill(results, |x| tries::$name(x)?.cut()),
            references: |batch, scale, results| {
                let reference: fn(Argument) -> f64 = $reference;
                batch.fill(results, |x| reference(Argument::new(x, scale)));
            },
            method: |x, context| x.$name(context),
            open: [$positive, $negative],
        }),*];
    };
}

subjects! {
    exp, [HAIR, HUGE], [HAIR, HUGE], |x| x.value.exp();
    exp2, [HAIR, HUGE], [HAIR, HUGE], |x| x.value.exp2();
    exp10, [HAIR, HUGE], [HAIR, HUGE], |x| (x.value * LN_10).exp();
    exp_m1, [HAIR, HUGE], [HAIR, (1_800_000, -5)], |x| x.value.exp_m1();
    exp2_m1, [LEAST, HUGE], [LEAST, (2_500_000, -5)], |x| (x.value * LN_2).exp_m1();
    exp10_m1, [LEAST, HUGE], [LEAST, (8_000_000, -6)], |x| (x.value * LN_10).exp_m1();
    ln, ALL, NONE, |x| x.ln();
    log2, ALL, NONE, |x| x.ln() * LN_2.recip();
    log10, ALL, NONE, |x| x.ln() * LN_10.recip();
    ln_1p, [HAIR, GREATEST], [HAIR, ONE], |x| x.ln_1p();
    log2_1p, ALL, [LEAST, ONE], |x| x.ln_1p() * LN_2.recip();
    log10_1p, ALL, [LEAST, ONE], |x| x.ln_1p() * LN_10.recip();
    cbrt, ALL, ALL, |x| x.odd((x.value.abs().log2() * 3_f64.recip()).exp2());
    rsqrt, ALL, NONE, |x| x.value.sqrt().recip();
    sin, [ROOT_OF_HAIR, GREATEST], [ROOT_OF_HAIR, GREATEST], |x| x.odd(x.radians().sin());
    cos, [ROOT_OF_HAIR, GREATEST], [ROOT_OF_HAIR, GREATEST], |x| x.radians().cos();
    tan, [ROOT_OF_HAIR, GREATEST], [ROOT_OF_HAIR, GREATEST], |x| x.odd(x.radians().tan());
    sin_pi, [LEAST, EVEN], [LEAST, EVEN], |x| x.odd(x.half_turns().sin());
    cos_pi, [ROOT_OF_HAIR, EVEN], [ROOT_OF_HAIR, EVEN], |x| x.half_turns().cos();
    tan_pi, [LEAST, EVEN], [LEAST, EVEN], |x| x.odd(x.half_turns().tan());
    asin, [ROOT_OF_HAIR, ONE], [ROOT_OF_HAIR, ONE], |x| x.asin();
    acos, [ten_to(-17), ONE], [ten_to(-17), ONE], |x| x.acos();
    atan, [ROOT_OF_HAIR, ten_to(20)], [ROOT_OF_HAIR, ten_to(20)], |x| x.value.atan();
    asin_pi, [LEAST, ONE], [LEAST, ONE], |x| x.asin() * PI.recip();
    acos_pi, [HAIR, ONE], [HAIR, ONE], |x| x.acos() * PI.recip();
    atan_pi, [LEAST, ten_to(9)], [LEAST, ten_to(9)], |x| x.value.atan() * PI.recip();
    sinh, [ROOT_OF_HAIR, HUGE], [ROOT_OF_HAIR, HUGE], |x| x.value.sinh();
    cosh, [ROOT_OF_HAIR, HUGE], [ROOT_OF_HAIR, HUGE], |x| x.value.cosh();
    tanh, [ROOT_OF_HAIR, ten_to(1)], [ROOT_OF_HAIR, ten_to(1)], |x| x.value.tanh();
    asinh, [ROOT_OF_HAIR, GREATEST], [ROOT_OF_HAIR, GREATEST], |x| {
        let a = x.value.abs();
        x.odd(if a < 1.0 { a.asinh() } else { (a + (a * a + 1.0).sqrt()).ln() })
    };
    acosh, [ONE, GREATEST], NONE, |x| (x.excess() + (x.excess() * (x.value + 1.0)).sqrt()).ln_1p();
    atanh, [ROOT_OF_HAIR, ONE], [ROOT_OF_HAIR, ONE], |x| x.odd((-2.0 * x.value.abs() / x.excess()).ln_1p() / 2.0);
    erf, [LEAST, (4_000_000, -6)], [LEAST, (4_000_000, -6)], |x| erf(x.value);
    erfc, [HAIR, ten_to(3)], [HAIR, (4_000_000, -6)], |x| erfc(x.value);
    gamma, [LEAST, HUGE], [LEAST, ten_to(6)], |x| {
        let (main, divisor) = x.gamma();
        main.exp() / divisor
    };
    ln_gamma, ALL, [LEAST, ten_to(6)], |x| {
        let (main, divisor) = x.gamma();
        main - divisor.abs().ln()
    };
}
