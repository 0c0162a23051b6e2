//! Searches for the arguments that are hardest to get right.

use rug::float::Constant;
use rug::{Float, Integer};

use crate::catalog::Entry;
use crate::number::{Arguments, Number, Width, scaled};
use crate::oracle::evaluate;

/// The convergents of a continued fraction: each denominator `q` below `limit`, with `q × value` less the numerator.
fn convergents(value: &Float, limit: u128) -> impl Iterator<Item = (Integer, Float)> {
    let first = (Integer::from(1), value.clone() - value.clone().round());
    let pairs = std::iter::successors(Some(((Integer::new(), Float::with_val(53, 1)), first)), |(before, last)| {
        let steps = (before.1.clone() * Float::with_val(last.1.prec(), 1) / &last.1).to_integer()?;
        let miss = -(last.1.clone() * &steps) + &before.1;
        Some((last.clone(), (before.0.clone() - steps * &last.0, miss)))
    });
    pairs.map(|(_, last)| last).take_while(move |(q, _)| *q.as_abs() < limit)
}

/// Moves `x` until the result is very near a rounding boundary, and gives that distance in half-units of its last
/// place.
///
/// Over a short run of coefficients the function is a line, and the convergents of its slope are the steps that
/// change the distance by less and less. Where the function is flat, the first step alone is Newton's method.
pub fn near_boundary(entry: &Entry, width: Width, mut arguments: Arguments) -> Option<(Arguments, f64)> {
    let Number::Finite(negative, mut coefficient, exponent) = arguments.x else { return None };
    let value = |coefficient| {
        let x = Number::Finite(negative, coefficient, exponent);
        Some(evaluate(entry, Arguments { x, ..arguments }, 500).0)
            .filter(|y| y.get_exp().is_some_and(|e| e.abs() < 300))
    };
    let last_place = value(coefficient)?.abs().log10().floor().to_i32_saturating()? + 1 - width.digits as i32;
    let halves = |coefficient| Some(scaled(value(coefficient)? * 2, -last_place));
    let distance = |halves: Float| halves.clone() - halves.round();
    for reach in [1, 1, 10_u128.pow(width.digits / 3)] {
        let here = halves(coefficient)?;
        let (slope, mut miss) = (halves(coefficient + 1)? - &here, distance(here));
        let mut moved = Integer::from(coefficient);
        for (step, gain) in convergents(&slope, reach + 1) {
            let count = (miss.clone() / &gain).to_integer()?;
            miss -= gain * &count;
            moved -= count * step;
        }
        coefficient = moved.to_u128().filter(|&c| c < 10 * width.least())?;
    }
    let miss = distance(halves(coefficient)?).to_f64().abs();
    arguments.x = Number::Finite(negative, coefficient, exponent);
    Some((arguments, miss))
}

/// The number with this exponent that the convergents bring nearest to a multiple of π/2.
pub fn near_right_angle(width: Width, exponent: i32) -> Number {
    let bits = 600 + 4 * exponent.max(0) as u32;
    let right_angles = scaled(2 / Float::with_val(bits, Constant::Pi), exponent);
    let (coefficient, _) = convergents(&Float::with_val(600, right_angles.fract()), 10 * width.least()).last().unwrap();
    Number::positive(coefficient.abs().to_u128().unwrap(), exponent)
}

/// The two neighbours at which `test` changes, among the numbers of full length and one sign from `low` to `high`.
pub fn border(width: Width, low: Number, high: Number, test: impl Fn(Number) -> bool) -> Option<[Number; 2]> {
    let decade = 9 * width.least();
    let rank = |x: Number| {
        let (coefficient, exponent) = x.parts().unwrap();
        let zeros = width.digits - 1 - coefficient.ilog10();
        (exponent - zeros as i32 - width.min_exponent) as u128 * decade + coefficient * 10_u128.pow(zeros)
            - width.least()
    };
    let number = |rank| {
        Number::Finite(low.is_negative(), rank % decade + width.least(), (rank / decade) as i32 + width.min_exponent)
    };
    let (mut below, mut above, start) = (rank(low), rank(high), test(low));
    while above - below > 1 {
        let middle = below.midpoint(above);
        *if test(number(middle)) == start { &mut below } else { &mut above } = middle;
    }
    (test(high) != start).then(|| [below, above].map(number))
}
