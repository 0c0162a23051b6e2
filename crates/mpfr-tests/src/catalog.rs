//! Every function: its method, its parts, and its counterpart in MPFR.

use std::ffi::c_int;

use decrt_core::math::Base::{E, Ten, Two};
use decrt_core::math::Ratio::{Cos, Sin, Tan};
use decrt_core::math::Unit::{HalfTurns, Radians};
use decrt_core::math::short::{Bounded, argument, functions as tries};
use decrt_core::math::*;
use decrt_core::{Context, D32, D64, D128, Decimal, Format, Rounding};
use gmp_mpfr_sys::mpfr::{self, mpfr_t, rnd_t};
use rug::float::Constant;
use rug::{Assign, Float};

use crate::ladder::{Rung, rungs};
use crate::number::{Arguments, Number, Width};

/// Which arguments a function takes after `x`.
#[derive(Clone, Copy, Eq, PartialEq)]
pub enum Takes {
    Nothing,
    Decimal,
    Integer,
}

pub struct Entry {
    pub name: &'static str,
    pub takes: Takes,
    /// The public method.
    pub call: fn(Width, Arguments, &mut Context) -> Number,
    /// What each precision makes of the arguments; nothing if the screen answers them.
    pub probe: fn(Width, Arguments, Rounding) -> Vec<Rung>,
    /// decimal32's first try.
    pub first_try: fn(Arguments) -> Option<Bounded>,
    /// Stores the result for `x`, `y` and `n`, and returns MPFR's ternary value.
    pub judge: fn(&mut Float, &Float, &Float, i64) -> c_int,
}

type Method<F> = fn(Decimal<F>, Decimal<F>, i64, &mut Context) -> Decimal<F>;

/// Out of line, like [`operands`]: a copy in every entry would slow the build.
#[inline(never)]
fn call<F: Format<Bits: Into<u128>>>(method: Method<F>, arguments: Arguments, context: &mut Context) -> Number {
    Number::of(method(arguments.x.decimal(), arguments.y.decimal(), arguments.n, context))
}

#[inline(never)]
fn operands(Arguments { x, y, n }: Arguments) -> Option<(Operand, Operand, i64)> {
    Some((Operand::of(x.decimal::<D128>())?, Operand::of(y.decimal::<D128>())?, n))
}

macro_rules! first_try {
    (powr, $($rest:tt)*) => { first_try!(pow, $($rest)*) };
    ($name:ident, Nothing, $x:expr, $y:ident, $n:ident) => {{ let _ = ($y, $n); tries::$name($x) }};
    ($name:ident, Decimal, $x:expr, $y:ident, $n:ident) => {{ let _ = $n; tries::$name($x, argument($y.decimal::<D32>())?) }};
    ($name:ident, Integer, $x:expr, $y:ident, $n:ident) => {{ let _ = $y; tries::$name($x, $n) }};
}

macro_rules! entry {
    ($name:ident, $takes:ident, |$x:ident, $y:ident, $n:ident| ($($more:expr)?), $function:expr, $judge:expr) => {
        Entry {
            name: stringify!($name),
            takes: Takes::$takes,
            call: |width, arguments, context| {
                macro_rules! call {
                    ($format:ty) => {
                        call::<$format>(|$x, $y, $n, context| $x.$name($($more,)? context), arguments, context)
                    };
                }
                match width.digits {
                    7 => call!(D32),
                    16 => call!(D64),
                    _ => call!(D128),
                }
            },
            probe: |width, arguments, rounding| {
                let Some(($x, $y, $n)) = operands(arguments) else { return Vec::new() };
                rungs(&$function, width, rounding)
            },
            first_try: |Arguments { x, y, n }| first_try!($name, $takes, argument(x.decimal::<D32>())?, y, n),
            judge: $judge,
        }
    };
}

macro_rules! unary {
    ($name:ident, $function:ident $(($variant:expr))?, $judge:expr) => {
        entry!($name, Nothing, |x, _y, _n| (), $function(x $(, $variant)?), |out, x, _, _| $judge.apply(out, x))
    };
}

macro_rules! binary {
    ($name:ident, $function:ident $(($variant:expr))?, $judge:path) => {
        entry!($name, Decimal, |x, y, _n| (y), $function(x, y $(, $variant)?), |out, x, y, _| {
            // SAFETY: all three are initialized, and the first is not aliased.
            unsafe { $judge(out.as_raw_mut(), x.as_raw(), y.as_raw(), rnd_t::RNDN) }
        })
    };
}

/// One of MPFR's functions of one argument.
struct Mpfr(unsafe extern "C" fn(*mut mpfr_t, *const mpfr_t, rnd_t) -> c_int);

impl Mpfr {
    fn apply(self, out: &mut Float, x: &Float) -> c_int {
        // SAFETY: both are initialized, and the first is not aliased.
        unsafe { self.0(out.as_raw_mut(), x.as_raw(), rnd_t::RNDN) }
    }
}

pub static CATALOG: [Entry; 44] = [
    unary!(exp, Exp(E), Mpfr(mpfr::exp)),
    unary!(exp2, Exp(Two), Mpfr(mpfr::exp2)),
    unary!(exp10, Exp(Ten), Mpfr(mpfr::exp10)),
    unary!(exp_m1, ExpM1(E), Mpfr(mpfr::expm1)),
    unary!(exp2_m1, ExpM1(Two), Mpfr(mpfr::exp2m1)),
    unary!(exp10_m1, ExpM1(Ten), Mpfr(mpfr::exp10m1)),
    unary!(ln, Log(E), Mpfr(mpfr::log)),
    unary!(log2, Log(Two), Mpfr(mpfr::log2)),
    unary!(log10, Log(Ten), Mpfr(mpfr::log10)),
    unary!(ln_1p, Log1p(E), Mpfr(mpfr::log1p)),
    unary!(log2_1p, Log1p(Two), Mpfr(mpfr::log2p1)),
    unary!(log10_1p, Log1p(Ten), Mpfr(mpfr::log10p1)),
    unary!(cbrt, Root(3), Mpfr(mpfr::cbrt)),
    unary!(sin, Circular(Sin), Mpfr(mpfr::sin)),
    unary!(cos, Circular(Cos), Mpfr(mpfr::cos)),
    unary!(tan, Circular(Tan), Mpfr(mpfr::tan)),
    unary!(sin_pi, CircularPi(Sin), Mpfr(mpfr::sinpi)),
    unary!(cos_pi, CircularPi(Cos), Mpfr(mpfr::cospi)),
    unary!(tan_pi, CircularPi(Tan), Mpfr(mpfr::tanpi)),
    unary!(asin, Asin(Radians), Mpfr(mpfr::asin)),
    unary!(acos, Acos(Radians), Mpfr(mpfr::acos)),
    unary!(atan, Atan(Radians), Mpfr(mpfr::atan)),
    unary!(asin_pi, Asin(HalfTurns), Mpfr(mpfr::asinpi)),
    unary!(acos_pi, Acos(HalfTurns), Mpfr(mpfr::acospi)),
    unary!(atan_pi, Atan(HalfTurns), Mpfr(mpfr::atanpi)),
    unary!(sinh, Sinh, Mpfr(mpfr::sinh)),
    unary!(cosh, Cosh, Mpfr(mpfr::cosh)),
    unary!(tanh, Tanh, Mpfr(mpfr::tanh)),
    unary!(asinh, Asinh, Mpfr(mpfr::asinh)),
    unary!(acosh, Acosh, Mpfr(mpfr::acosh)),
    unary!(atanh, Atanh, Mpfr(mpfr::atanh)),
    unary!(erf, Erf, Mpfr(mpfr::erf)),
    unary!(erfc, Erfc, Mpfr(mpfr::erfc)),
    entry!(rsqrt, Nothing, |x, _y, _n| (), Rsqrt(x), rsqrt),
    entry!(gamma, Nothing, |x, _y, _n| (), Gamma(x), gamma),
    entry!(ln_gamma, Nothing, |x, _y, _n| (), LnGamma(x), ln_gamma),
    binary!(pow, Pow, mpfr::pow),
    entry!(powr, Decimal, |x, y, _n| (y), Powr(x, y), powr),
    binary!(hypot, Hypot, mpfr::hypot),
    binary!(atan2, Atan2(Radians), mpfr::atan2),
    binary!(atan2_pi, Atan2(HalfTurns), mpfr::atan2pi),
    entry!(pown, Integer, |x, _y, n| (n), Pow(x, Operand::integer(n)), pown),
    entry!(rootn, Integer, |x, _y, n| (n), Root(x, n), rootn),
    entry!(compound, Integer, |x, _y, n| (n), Compound(x, n), compound),
];

pub fn entry(name: &str) -> &'static Entry {
    CATALOG.iter().find(|entry| entry.name == name).expect("a function in the catalog")
}

/// MPFR departs from IEEE 754 at -0.
fn rsqrt(out: &mut Float, x: &Float, _: &Float, _: i64) -> c_int {
    let ternary = Mpfr(mpfr::rec_sqrt).apply(out, x);
    out.copysign_mut(x);
    ternary
}

/// At the precision that a tiny argument calls for MPFR takes minutes, and two terms of Laurent's series will do.
fn gamma(out: &mut Float, x: &Float, _: &Float, _: i64) -> c_int {
    if x.get_exp().is_none_or(|exponent| exponent > -400) {
        return Mpfr(mpfr::gamma).apply(out, x);
    }
    out.assign(x.clone().recip() - Float::with_val(1000, Constant::Euler));
    1
}

fn ln_gamma(out: &mut Float, x: &Float, _: &Float, _: i64) -> c_int {
    // SAFETY: both numbers are initialized, the first is not aliased, and the sign has somewhere to go.
    unsafe { mpfr::lgamma(out.as_raw_mut(), &mut 0, x.as_raw(), rnd_t::RNDN) }
}

/// MPFR 4.2.0 makes 1 of `powr(1, NaN)`, where IEEE 754 asks for a NaN.
fn powr(out: &mut Float, x: &Float, y: &Float, _: i64) -> c_int {
    let x = if y.is_nan() { y } else { x };
    // SAFETY: all three are initialized, and the first is not aliased.
    unsafe { mpfr::powr(out.as_raw_mut(), x.as_raw(), y.as_raw(), rnd_t::RNDN) }
}

fn pown(out: &mut Float, x: &Float, _: &Float, n: i64) -> c_int {
    // SAFETY: both are initialized, and the first is not aliased.
    unsafe { mpfr::pow_si(out.as_raw_mut(), x.as_raw(), n, rnd_t::RNDN) }
}

fn rootn(out: &mut Float, x: &Float, _: &Float, n: i64) -> c_int {
    // SAFETY: both are initialized, and the first is not aliased.
    unsafe { mpfr::rootn_si(out.as_raw_mut(), x.as_raw(), n, rnd_t::RNDN) }
}

/// By the definition: `mpfr_compound_si` has known faults in MPFR 4.2.0.
fn compound(out: &mut Float, x: &Float, y: &Float, n: i64) -> c_int {
    if *x < -1 {
        out.assign(f64::NAN);
        return 0;
    }
    pown(out, &(x.clone() + 1), y, n)
}
