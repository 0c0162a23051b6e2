//! The steps that integers alone can judge: the final rounding, and the square root.

use decrt_core::Rounding::{self, *};
use decrt_core::math::short::{Halves, Short};
use decrt_core::{Context, D32, Decimal32, Flags};

use super::Tally;
use crate::number::Number;

pub const MODES: [Rounding; 5] = [TiesToEven, TiesToAway, TowardZero, TowardPositive, TowardNegative];

pub fn outcome(mode: Rounding, operation: impl FnOnce(&mut Context) -> Decimal32) -> (Number, Flags) {
    let mut context = Context::new(mode);
    (Number::of(operation(&mut context)), context.flags)
}

/// The right result and flags, by the standard's words.
#[inline]
pub fn rounded(Halves(Short { negative, coefficient, exponent }): Halves, mode: Rounding) -> (Number, Flags) {
    let halves = if exponent < -101 { coefficient / 10_u32.pow((-101 - exponent).min(8) as u32) } else { coefficient };
    let nearest = matches!(mode, TiesToEven | TiesToAway);
    let outward = mode == if negative { TowardNegative } else { TowardPositive };
    let kept = halves / 2 + u32::from(outward || nearest && halves % 2 == 1);
    let (kept, last) = if kept == 10_000_000 { (1_000_000, exponent + 1) } else { (kept, exponent.max(-101)) };
    match last > 90 {
        true if nearest || outward => (Number::Infinite(negative), Flags::OVERFLOW | Flags::INEXACT),
        true => (Number::Finite(negative, 9_999_999, 90), Flags::OVERFLOW | Flags::INEXACT),
        false if exponent < -101 => (Number::Finite(negative, kept.into(), last), Flags::UNDERFLOW | Flags::INEXACT),
        false => (Number::Finite(negative, kept.into(), last), Flags::INEXACT),
    }
}

/// The rounding of a first try. In range the exponent is only passed along, so most take a sample of the digits. The
/// steps at the ends of the range take those beyond it too.
pub fn rounding(step: i32, stride: usize) -> Tally {
    let exponents = match step {
        -101 => (-110..=-101).chain([-2100]).collect(),
        90 => vec![90, 91, 2100],
        _ => vec![step],
    };
    let stride = if [-101, 0, 90].contains(&step) { stride } else { stride.max(997) };
    let mut tally = Tally::default();
    for exponent in exponents {
        for coefficient in (2_000_000..20_000_000).step_by(stride).chain([19_999_998, 19_999_999]) {
            for halves in [false, true].map(|negative| Halves(Short { negative, coefficient, exponent })) {
                for mode in MODES {
                    assert_eq!(outcome(mode, |env| halves.round::<D32>(env)), rounded(halves, mode), "{halves:?}");
                }
                tally.judged += 1;
            }
        }
    }
    tally
}

/// The root's digits depend on the exponent's parity alone, so all but the two at each end take a sample.
pub fn square_root(exponent: i32, stride: usize) -> Tally {
    let stride = if [-101, -100, 89, 90].contains(&exponent) { stride } else { stride.max(101) };
    let mut tally = Tally::default();
    for coefficient in (0..10_000_000_u32).step_by(stride).chain([9_999_999]) {
        let x: Decimal32 = Number::positive(coefficient.into(), exponent).decimal();
        let (mut square, mut half) = (u64::from(coefficient) * if exponent % 2 == 0 { 1 } else { 10 }, exponent >> 1);
        let exact = (square.isqrt().pow(2) == square).then(|| Number::positive(square.isqrt().into(), half));
        while exact.is_none() && square < 1_000_000_000_000 {
            (square, half) = (100 * square, half - 1);
        }
        let halves = Halves(Short { negative: false, coefficient: (4 * square).isqrt() as u32, exponent: half });
        for mode in MODES {
            let right = exact.map_or_else(|| rounded(halves, mode), |root| (root, Flags::NONE));
            assert_eq!(outcome(mode, |env| x.sqrt(env)), right, "sqrt({x})");
        }
        let right =
            if coefficient == 0 { (Number::Finite(true, 0, half), Flags::NONE) } else { (Number::Nan, Flags::INVALID) };
        assert_eq!(outcome(MODES[coefficient as usize % 5], |env| x.with_sign(true).sqrt(env)), right, "sqrt(-{x})");
        tally.judged += 2;
    }
    tally
}
