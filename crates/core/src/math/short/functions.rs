//! The short tier of each function, under the name of its method. Errors are in units of `2^-52`.

use core::hint::select_unpredictable;

use super::kernels::*;
use super::tables::*;
use super::units::*;
use super::{Bounded, Short};
use crate::word::{Narrow, Word};

/// The least that a logarithm's argument or a divisor may be, so that an error grows 1,024 times at most.
const SMALL: i64 = ONE >> 10;
const QUARTER_TURN: u64 = 1 << 62;

/// A result within 4,096 units. That is generous for most, and still settles 99% of the results above 1/1,000.
#[inline]
fn loosely_bounded(value: i64) -> Option<Bounded> {
    Some(Bounded { value, error: 4096, tens: 0 })
}

impl Bounded {
    #[inline]
    fn negate_if(self, negative: bool) -> Self {
        Self { value: signed(self.value, negative), ..self }
    }

    /// The sum of two powers of ten, of either sign.
    #[inline]
    fn plus(self, other: Self) -> Self {
        let tens = self.tens.max(other.tens);
        let value = shrunk(self.value, self.tens - tens) + shrunk(other.value, other.tens - tens);
        Self { value, error: self.error + other.error + 4, tens }
    }
}

/// Whether `|x| < 10^-7` by its exponent alone.
#[inline]
fn is_tiny(x: Short) -> bool {
    x.exponent < -13
}

/// `slope × x × (1 + bend × x / 2)`, for a tiny `x`. The next term is below `3.3 x²`, or `2^-44.7`, of the first.
#[inline]
fn near_zero(x: Short, slope: Factor, bend: i64) -> Option<Bounded> {
    let line = slope.times(fixed(x.with(x.coefficient, -5))?);
    let value = line + product(line, product(fixed(x)?, bend / 2));
    Some(Bounded { value, error: 8 + (value.unsigned_abs() >> 44), tens: x.exponent + 5 })
}

/// A base to the power `x`, from its common logarithm.
#[inline]
fn exponential(x: Short, log10: Factor) -> Option<Bounded> {
    Some(power_of_ten(log10.times(fixed(x)?), 4))
}

#[inline(always)]
fn exponential_m1(x: Short, log10: Factor, ln: Factor) -> Option<Bounded> {
    if is_tiny(x) {
        return near_zero(x, ln, ln.units());
    }
    Some(exponential(x, log10)?.plus(Bounded { value: -ONE, error: 0, tens: 0 }))
}

/// Error: 20 units for the common logarithm, times 3.33 at most.
#[inline]
fn logarithm(x: Short, of_ten: Factor) -> Option<Bounded> {
    (!x.negative).then(|| Bounded { value: of_ten.times(log10_size(x)), error: 70, tens: 0 })
}

/// From 1,024 on it is `log x + log(1 + 1/x)`, where three terms leave out 1,024 units. Error: 1,600 in base 2.
#[inline(always)]
fn logarithm_1p(x: Short, of_ten: Factor, of_e: Factor) -> Option<Bounded> {
    match fixed(x) {
        _ if is_tiny(x) => near_zero(x, of_e, -ONE),
        Some(x) if ONE + x >= SMALL => loosely_bounded(of_ten.times(log10_fixed(ONE + x))),
        None if !x.negative => {
            let log = log10_size(x);
            let u = fraction_of_ten(log);
            loosely_bounded(of_ten.times(log) + of_e.times(product(u, ONE - product(u, ONE / 2 - u / 3))))
        }
        _ => None,
    }
}

/// The fraction of a turn in `|x|` half-turns. Its error moves a sine by 3.2 units.
#[inline]
fn half_turns(x: Short) -> Option<u64> {
    Some((size(x)? as u64) << (63 - POINT))
}

/// Error: 12 units for [`sine`] and its argument.
#[inline]
fn sine_of(turns: u64, negative: bool) -> Option<Bounded> {
    Some(Bounded { value: signed(sine(turns), negative), error: 12, tens: 0 })
}

/// Error: `12 (1 + |tan|) / |cos|`, which is below `12 (1 + |tan|)²`, and 1 for the quotient.
#[inline(always)]
fn tangent_of(turns: u64, negative: bool) -> Option<Bounded> {
    let (sin, cos) = (sine(turns), sine(turns.wrapping_add(QUARTER_TURN)));
    let value = (cos.abs() > SMALL).then(|| quotient(sin.abs(), cos.abs()))?;
    let error = 13 * ((value as u64 >> POINT) + 2).pow(2);
    Some(Bounded { value, error, tens: 0 }.negate_if((sin ^ cos < 0) != negative))
}

/// `asin x`, from `acos a = sqrt(1 - a) g(a)`. As `1 - a` is at least `10^-7`, the root is within 1,600 units, and the
/// result within 2,900.
#[inline(always)]
fn arcsine(x: Short) -> Option<i64> {
    let a = size(x).filter(|&a| a < ONE - (ONE >> 24))?;
    let arccosine = product(root(ONE - a), ARCCOSINE_OVER_ROOT.at((a as u64) << (64 - POINT)));
    Some(signed(PI.units() / 2 - arccosine, x.negative))
}

/// The angle of the point `(x, y)`, within 520 units.
#[inline]
fn angle(y: Short, x: Short) -> Option<i64> {
    let (rise, run, _) = aligned(y, x)?;
    let from_axis = arctangent(rise, run);
    let acute = select_unpredictable(rise > run, PI.units() / 2 - from_axis, from_axis);
    Some(signed(select_unpredictable(x.negative, PI.units() - acute, acute), y.negative))
}

/// `(e^|x| ± e^-|x|) / 2`.
#[inline(always)]
fn hyperbolic(x: Short, minus: bool) -> Option<Bounded> {
    let t = LOG10_E.times(size(x)?);
    let sum = power_of_ten(t, 4).plus(power_of_ten(-t, 4).negate_if(minus));
    Some(Bounded { value: sum.value >> 1, ..sum })
}

/// `ln(|x| + sqrt(x² + one))`, where `one` is ±1. Error: the root's is 1,100 units at most, next to `x² = 1`.
///
/// From 32 on it is `ln 2x + u/4 - 3u²/32 + 5u³/96` with `u = one / x²`, which leaves out 140 units.
#[inline(always)]
fn area(x: Short, one: i64) -> Option<i64> {
    if let Some(a) = size(x).filter(|&a| a < 32 * ONE) {
        let square = product(a, a) + one;
        return (square > ONE >> 24).then(|| LN_10.times(log10_fixed(a + root(square))));
    }
    let log = log10_size(x);
    let u = fraction_of_ten(2 * log) * one.signum();
    Some(LN_10.times(log + LOG10_OF_2) + product(u, ONE / 4 - product(u, 3 * ONE / 32 - 5 * u / 96)))
}

/// `log10 erfc |x|` below 15, within 530 units: 512 for the curve and 15 for the square.
#[inline]
fn log10_erfc(x: Short) -> Option<i64> {
    let a = size(x)?;
    Some(LOG10_SCALED_ERFC.in_binades(ONE + a)? - LOG10_E.times(product(a, a)))
}

/// `log10 |Γ(x)|` for `|x| < 63`, and whether `Γ(x)` is negative. With `a = |x|`, it is `Γ(1 + a) / a` for a positive
/// `x`, and `-π / (sin(πa) Γ(1 + a))` for a negative one.
///
/// Error: 2,048 units for the curve, and 20 for `a` or 1,400 for a sine of 1/256 or more: 3,500.
#[inline(always)]
fn log10_gamma(x: Short) -> Option<(i64, bool)> {
    let a = size(x)?;
    let factorial = LOG10_GAMMA.in_binades(ONE + a)?;
    if !x.negative {
        return Some((factorial - log10_size(x), false));
    }
    if is_tiny(x) {
        // `sin(πa) / πa` is 1, to 75 units.
        return Some((-factorial - log10_size(x), true));
    }
    let sin = sine(half_turns(x)?);
    (sin.abs() >= ONE >> 8).then(|| (LOG10_PI.units() - log10_fixed(sin.abs()) - factorial, sin > 0))
}

/// `ln Γ(x)` from 63 on, by Stirling's series, on the scale where `x` is below 1. Error: under 400 units.
#[inline]
fn stirling(x: Short) -> Option<Bounded> {
    let (log, tens) = (log10_size(x), x.magnitude() + 1);
    let (ln, u) = (LN_10.times(log), fraction_of_ten(log));
    let rest = LN_ROOT_TWO_PI.units() - ln / 2 + product(u, ONE / 12 - product(u, u) / 360);
    let value = product(size(x.with(x.coefficient, x.exponent - tens))?, ln - ONE) + shrunk(rest, -tens);
    Some(Bounded { value, error: 512, tens })
}

/// `10^(n × log)`, for a logarithm within 20 units.
#[inline]
fn integer_power(log: i64, n: i64) -> Option<Bounded> {
    Some(power_of_ten(log.checked_mul(n)?, 20 * u64::from(u16::try_from(n.unsigned_abs()).ok()?)))
}

macro_rules! tries {
    ($($(#[$doc:meta])* $name:ident($($argument:ident $(: $integer:ty)?),*) = $body:expr;)*) => {$(
        #[doc = concat!("The first try at `", stringify!($name), "`.")]
        $(#[$doc])*
        #[inline(always)]
        pub fn $name($($argument: tries!(@type $($integer)?)),*) -> Option<Bounded> {
            $body
        }
    )*};
    (@type) => { Short };
    (@type $integer:ty) => { $integer };
}

tries! {
    exp(x) = exponential(x, LOG10_E);
    exp2(x) = exponential(x, LOG10_2);
    exp10(x) = exponential(x, Factor::ONE);
    exp_m1(x) = exponential_m1(x, LOG10_E, Factor::ONE);
    exp2_m1(x) = exponential_m1(x, LOG10_2, LN_2);
    exp10_m1(x) = exponential_m1(x, Factor::ONE, LN_10);

    ln(x) = logarithm(x, LN_10);
    log2(x) = logarithm(x, LOG2_10);
    log10(x) = logarithm(x, Factor::ONE);
    ln_1p(x) = logarithm_1p(x, LN_10, Factor::ONE);
    log2_1p(x) = logarithm_1p(x, LOG2_10, LOG2_E);
    log10_1p(x) = logarithm_1p(x, Factor::ONE, LOG10_E);

    /// The exponent's error is 20 units for each 1 of `y`, and 102 for `y` and the product.
    pow(x, y) = {
        let y = fixed(y).filter(|_| !x.negative)?;
        let t = i64::try_from((i128::from(log10_size(x)) * i128::from(y)) >> POINT).ok()?;
        Some(power_of_ten(t, 20 * (y.unsigned_abs() >> POINT) + 122))
    };
    pown(x, n: i64) = Some(integer_power(log10_size(x), n)?.negate_if(x.negative && n % 2 != 0));
    compound(x, n: i64) = integer_power(log10_fixed(ONE + fixed(x).filter(|&x| x > -ONE / 2)?), n);
    rootn(x, n: i64) = {
        let t = log10_size(x).checked_div(n).filter(|_| !x.negative || n % 2 != 0)?;
        Some(power_of_ten(t, 21).negate_if(x.negative))
    };
    cbrt(x) = rootn(x, 3);
    rsqrt(x) = rootn(x, -2);
    /// The sum of squares spans 123 binades at most, so half its logarithm is within 36 units.
    hypot(x, y) = {
        let (a, b, exponent) = aligned(x, y)?;
        let sum = a.mul_wide(a) + b.mul_wide(b);
        let excess = ((sum >> 63) as u64).top_bit_index();
        Some(power_of_ten(log10_scaled((sum >> excess) as u64, excess as i32) / 2 + i64::from(exponent) * ONE, 36))
    };

    sin(x) = sine_of(turns(x)?, x.negative);
    cos(x) = sine_of(turns(x)?.wrapping_add(QUARTER_TURN), false);
    tan(x) = tangent_of(turns(x)?, x.negative);
    sin_pi(x) = if is_tiny(x) { near_zero(x, PI, 0) } else { sine_of(half_turns(x)?, x.negative) };
    cos_pi(x) = sine_of(half_turns(x)?.wrapping_add(QUARTER_TURN), false);
    tan_pi(x) = if is_tiny(x) { near_zero(x, PI, 0) } else { tangent_of(half_turns(x)?, x.negative) };

    asin(x) = loosely_bounded(arcsine(x)?);
    acos(x) = loosely_bounded(PI.units() / 2 - arcsine(x)?);
    atan(x) = atan2(x, Short { negative: false, coefficient: 1, exponent: 0 });
    atan2(y, x) = loosely_bounded(angle(y, x)?);
    asin_pi(x) = if is_tiny(x) { near_zero(x, INVERSE_PI, 0) } else { loosely_bounded(INVERSE_PI.times(arcsine(x)?)) };
    acos_pi(x) = loosely_bounded(ONE / 2 - INVERSE_PI.times(arcsine(x)?));
    atan_pi(x) = if is_tiny(x) { near_zero(x, INVERSE_PI, 0) } else { loosely_bounded(INVERSE_PI.times(atan(x)?.value)) };
    atan2_pi(y, x) = loosely_bounded(INVERSE_PI.times(angle(y, x)?));

    sinh(x) = Some(hyperbolic(x, true)?.negate_if(x.negative));
    cosh(x) = hyperbolic(x, false);
    /// `(1 - q) / (1 + q)` with `q = e^-2|x|`. Error: twice the 32 units of `q`.
    tanh(x) = {
        let q = fraction_of_ten(2 * LOG10_E.times(size(x)?));
        loosely_bounded(signed(quotient((ONE - q).max(0), ONE + q), x.negative))
    };
    asinh(x) = loosely_bounded(signed(area(x, ONE)?, x.negative));
    acosh(x) = if x.negative { None } else { loosely_bounded(area(x, -ONE)?) };
    /// Error: 512 units for `1 - |x|`, and 34 for the logarithms.
    atanh(x) = {
        let x = fixed(x).filter(|x| x.abs() <= ONE - SMALL)?;
        loosely_bounded(LN_10.times(log10_fixed(ONE + x) - log10_fixed(ONE - x)) / 2)
    };

    /// Error: 1,300 units.
    erf(x) = match is_tiny(x) {
        true => near_zero(x, TWO_OVER_ROOT_PI, 0),
        false if size(x)? >= 4 * ONE => None,
        false => loosely_bounded(signed(ONE - fraction_of_ten(-log10_erfc(x)?), x.negative)),
    };
    erfc(x) = match x.negative {
        true => loosely_bounded(2 * ONE - fraction_of_ten(-log10_erfc(x)?)),
        false => Some(power_of_ten(log10_erfc(x)?, 530)),
    };
    gamma(x) = log10_gamma(x).map(|(log, negative)| power_of_ten(log, 3500).negate_if(negative));
    ln_gamma(x) = match log10_gamma(x) {
        Some((log, _)) => Some(Bounded { value: LN_10.times(log), error: 8192, tens: 0 }),
        None if x.negative => None,
        None => stirling(x),
    };
}
