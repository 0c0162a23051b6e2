//! The right result and flags, from MPFR and a rounding routine that shares nothing with the core's.

use std::cmp::Ordering;

use decrt_core::{Flags, Rounding};
use rug::ops::DivRounding;
use rug::{Float, Integer};

use crate::catalog::Entry;
use crate::number::{Arguments, Number, Width, scaled, ten_to};

/// A function's value, well enough to round it to any format.
pub enum Truth {
    /// One that no rounding changes.
    Special(Number, Flags),
    /// `digits × 10^exponent` and, unless it is `exact`, a little more in size. Only zero has fewer than 38 digits.
    Finite { negative: bool, digits: Integer, exponent: i32, exact: bool },
}

/// MPFR's value to `bits` bits, and its ternary value. The arguments have 256 more, which no function amplifies away.
pub fn evaluate(entry: &Entry, arguments: Arguments, bits: u32) -> (Float, i32) {
    let mut value = Float::new(bits);
    let [x, y] = [arguments.x, arguments.y].map(|number| number.float(bits + 256));
    let ternary = (entry.judge)(&mut value, &x, &y, arguments.n);
    (value, ternary)
}

/// Raises the precision until the value is clear of every decimal of 40 digits. One that stays on such a decimal,
/// at a precision that would show the square of the arguments' ratio, is taken to be exact.
pub fn truth(entry: &Entry, arguments: Arguments) -> Truth {
    let reach = [arguments.x, arguments.y].map(|x| x.parts().map_or(0, |(_, exponent)| exponent.unsigned_abs()));
    // A power of ten less 1 needs all its digits.
    let all_digits = if entry.name == "exp10_m1" { arguments.x.float(64).to_f64().clamp(0.0, 9000.0) } else { 0.0 };
    let reach = reach[0] + reach[1] + all_digits as u32;
    let mut verdict = None;
    for bits in [256, 1200, 1200 + 7 * reach / 2, 1200 + 7 * reach] {
        let (value, ternary) = evaluate(entry, arguments, bits);
        let negative = value.is_sign_negative();
        let inexact = |digits, exponent| Truth::Finite { negative, digits, exponent, exact: false };
        if value.is_nan() {
            return Truth::Special(
                Number::Nan,
                if passes_a_nan(entry, arguments) { Flags::NONE } else { Flags::INVALID },
            );
        }
        let twos = match value.get_exp() {
            Some(twos) if twos.abs() < 30_000 => twos,
            Some(twos) => return inexact(ten_to(40), 9000 * twos.signum()),
            None if ternary != 0 => return inexact(ten_to(40), if value.is_zero() { -9000 } else { 9000 }),
            None if value.is_zero() => return Truth::Finite { negative, digits: 0.into(), exponent: 0, exact: true },
            None => {
                let pole = arguments.x.parts().is_some() && arguments.y.parts().is_some();
                return Truth::Special(
                    Number::Infinite(negative),
                    if pole { Flags::DIVISION_BY_ZERO } else { Flags::NONE },
                );
            }
        };
        // These come closer to 1 or 2 than any precision can show, and always from below.
        let saturates = ["tanh", "erf", "erfc", "exp_m1", "exp2_m1", "exp10_m1"].contains(&entry.name);
        if saturates && ternary != 0 && (*value.as_abs() == 1 || value == 2) && *arguments.x.float(64).as_abs() > 10 {
            return inexact(value.abs().to_integer().unwrap() * ten_to(40) - 1, -40);
        }
        let exponent = (f64::from(twos) * 2_f64.log10()) as i32 - 40;
        let size = scaled(value.abs(), -exponent);
        let nearest = size.to_integer().unwrap();
        let offset = size - &nearest;
        if offset.get_exp().is_some_and(|twos| twos > 150 - bits as i32) {
            return inexact(nearest - u32::from(offset < 0), exponent);
        }
        verdict = Some(Truth::Finite { negative, digits: nearest, exponent, exact: true });
    }
    verdict.unwrap()
}

/// Whether a NaN result is only an operand's, with the other operand inside the domain (IEEE 754-2019, 9.2.1).
fn passes_a_nan(entry: &Entry, Arguments { x, y, n }: Arguments) -> bool {
    let outside = entry.name == "rootn" && n == 0 || entry.name == "powr" && x.float(64) < 0;
    (x == Number::Nan || y == Number::Nan) && !outside
}

/// The preferred exponent of C23's table in 5.2.5.3.4. An infinity stands in as a huge power of ten.
pub fn preferred_exponent(entry: &Entry, Arguments { x, y, n }: Arguments) -> i32 {
    let quantum = |x: Number| x.parts().map_or(ten_to(7000), |(_, exponent)| exponent.into());
    let preferred = match entry.name {
        "cbrt" => quantum(x).div_floor(3),
        "rootn" if n != 0 => quantum(x).div_floor(n),
        "rsqrt" => -quantum(x).div_floor(2_i32),
        "hypot" => quantum(x).min(quantum(y)),
        "pown" => quantum(x) * n,
        "compound" => quantum(x).min(0.into()) * n,
        "pow" | "powr" if y != Number::Nan => {
            let (coefficient, exponent) = y.parts().unwrap_or((1, 7000));
            let product = quantum(x) * coefficient * if y.is_negative() { -1_i32 } else { 1 };
            (product * ten_to(exponent.max(0))).div_floor(ten_to(-exponent.min(0)))
        }
        _ => Integer::new(),
    };
    preferred.clamp(&-9000, &9000).to_i32().unwrap()
}

impl Truth {
    pub fn round(&self, width: Width, rounding: Rounding, preferred: i32) -> (Number, Flags) {
        let (negative, digits, exponent, exact) = match *self {
            Self::Special(number, flags) => return (number, flags),
            Self::Finite { negative, ref digits, exponent, exact } => (negative, digits, exponent, exact),
        };
        let preferred = preferred.clamp(width.min_exponent, width.max_exponent);
        if *digits == 0 {
            return (Number::Finite(negative, 0, preferred), Flags::NONE);
        }
        let length = (38..).find(|&length| *digits < ten_to(length)).unwrap();
        let unbounded = exponent + length - width.digits as i32;
        let mut last = unbounded.max(width.min_exponent);
        let unit = ten_to(last - exponent);
        let (kept, rest) = digits.clone().div_rem(unit.clone());
        let (mut kept, exact_result) = (kept.to_u128().unwrap(), exact && rest == 0);
        let side = Ord::cmp(&(rest * 2), &unit).then(if exact { Ordering::Equal } else { Ordering::Greater });
        kept += u128::from(!exact_result && rounds_up(rounding, negative, kept, side));
        while kept == 10 * width.least() || exact_result && last < preferred && kept % 10 == 0 {
            (kept, last) = (kept / 10, last + 1);
        }
        if last > width.max_exponent {
            let greatest = 10 * width.least() - 1;
            let result = match rounds_up(rounding, negative, greatest, Ordering::Greater) {
                true => Number::Infinite(negative),
                false => Number::Finite(negative, greatest, width.max_exponent),
            };
            return (result, Flags::OVERFLOW | Flags::INEXACT);
        }
        let underflow = if unbounded < width.min_exponent { Flags::UNDERFLOW } else { Flags::NONE };
        (Number::Finite(negative, kept, last), if exact_result { Flags::NONE } else { underflow | Flags::INEXACT })
    }
}

/// Whether an inexact value rounds away from zero, given the `side` of the midpoint that it lies on.
fn rounds_up(rounding: Rounding, negative: bool, kept: u128, side: Ordering) -> bool {
    match rounding {
        Rounding::TiesToEven => side.is_gt() || side.is_eq() && kept % 2 == 1,
        Rounding::TiesToAway => side.is_ge(),
        Rounding::TiesToZero => side.is_gt(),
        Rounding::TowardZero => false,
        Rounding::AwayFromZero => true,
        Rounding::TowardPositive => !negative,
        Rounding::TowardNegative => negative,
        Rounding::ZeroFiveUp => kept.is_multiple_of(5),
    }
}
