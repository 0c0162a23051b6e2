//! The elementary functions as methods of [`Decimal`], and what each makes of a NaN.

use super::evaluate::evaluate;
use super::functions::Base::{E, Ten, Two};
use super::functions::Ratio::{Cos, Sin, Tan};
use super::functions::Unit::{HalfTurns, Radians};
use super::functions::*;
use super::{Function, Operand, short};
use crate::bid::Decimal;
use crate::env::{Env, Flags};
use crate::format::Format;

/// Returns from the method if decimal32's first try settles it.
macro_rules! first_try {
    ($method:ident($($short:ident = $x:expr),+ $(; $n:expr)?), $env:ident) => {
        if let ($(Some($short),)+) = ($(short::argument($x),)+)
            && let Some(estimate) = short::functions::$method($($short),+ $(, $n)?)
            && let Some(halves) = estimate.cut()
        {
            return halves.round($env);
        }
    };
}

macro_rules! unary {
    ($($(#[$doc:meta])* $method:ident = $function:ident $(($variant:expr))?;)*) => {$(
        $(#[$doc])*
        #[inline]
        pub fn $method(self, env: &mut impl Env) -> Self {
            first_try!($method(x = self), env);
            self.unary(|x| $function(x $(, $variant)?), env)
        }
    )*};
}

/// # Elementary functions
///
/// Each is correctly rounded in every mode, with the special values and flags of C23's Annex F. An inexact result
/// has all the format's digits. An exact one raises no flag, and takes the exponent nearest to 0 unless its method
/// names another preferred exponent, where `Q(x)` is the exponent of `x`.
impl<F: Format> Decimal<F> {
    unary! {
        /// `e^self`.
        ///
        /// ```
        /// # use decrt_core::{Context, Decimal64, Rounding};
        /// let one = Decimal64::from(1);
        /// assert_eq!(one.exp(&mut Context::default()).to_string(), "2.718281828459045");
        /// assert_eq!(one.exp(&mut Context::new(Rounding::TowardPositive)).to_string(), "2.718281828459046");
        /// ```
        exp = Exp(E);
        /// `2^self`.
        #[doc = example!(d("-3").exp2(env) => "0.125")]
        exp2 = Exp(Two);
        /// `10^self`.
        #[doc = example!(d("0.5").exp10(env) => "3.162277660168379")]
        exp10 = Exp(Ten);
        /// `e^self - 1`.
        #[doc = example!(d("1e-10").exp_m1(env) => "1.000000000050000e-10")]
        exp_m1 = ExpM1(E);
        /// `2^self - 1`.
        #[doc = example!(d("10").exp2_m1(env) => "1023")]
        exp2_m1 = ExpM1(Two);
        /// `10^self - 1`.
        #[doc = example!(d("3").exp10_m1(env) => "999")]
        exp10_m1 = ExpM1(Ten);

        /// The natural logarithm.
        #[doc = example!(d("2").ln(env) => "0.6931471805599453")]
        ln = Log(E);
        /// The logarithm to base 2.
        #[doc = example!(d("1024").log2(env) => "10")]
        log2 = Log(Two);
        /// The logarithm to base 10.
        ///
        /// ```
        /// # use decrt_core::{Context, Decimal64, Flags};
        /// let mut context = Context::default();
        /// assert_eq!(Decimal64::from(1000).log10(&mut context).to_string(), "3");
        /// assert_eq!(context.flags, Flags::NONE);
        /// ```
        log10 = Log(Ten);
        /// The natural logarithm of `1 + self`.
        #[doc = example!(d("0.05").ln_1p(env) => "0.04879016416943200")]
        ln_1p = Log1p(E);
        /// The logarithm of `1 + self` to base 2.
        #[doc = example!(d("7").log2_1p(env) => "3")]
        log2_1p = Log1p(Two);
        /// The logarithm of `1 + self` to base 10.
        #[doc = example!(d("99").log10_1p(env) => "2")]
        log10_1p = Log1p(Ten);

        /// `1 / sqrt(self)`. The preferred exponent is `-floor(Q(self) / 2)`.
        #[doc = example!(d("16").rsqrt(env) => "0.25")]
        rsqrt = Rsqrt;
        /// The cube root. The preferred exponent is `floor(Q(self) / 3)`.
        #[doc = example!(d("27").cbrt(env) => "3")]
        cbrt = Root(3);

        /// The sine of `self` radians.
        ///
        /// ```
        /// # use decrt_core::{Context, Decimal32};
        /// let huge: Decimal32 = "1E+22".parse().unwrap();
        /// assert_eq!(huge.sin(&mut Context::default()).to_string(), "-0.8522008");
        /// ```
        sin = Circular(Sin);
        /// The cosine of `self` radians.
        #[doc = example!(d("1").cos(env) => "0.5403023058681397")]
        cos = Circular(Cos);
        /// The tangent of `self` radians.
        #[doc = example!(d("1").tan(env) => "1.557407724654902")]
        tan = Circular(Tan);
        /// `sin(π × self)`.
        #[doc = example!(d("0.5").sin_pi(env) => "1")]
        sin_pi = CircularPi(Sin);
        /// `cos(π × self)`.
        #[doc = example!(d("1").cos_pi(env) => "-1")]
        cos_pi = CircularPi(Cos);
        /// `tan(π × self)`.
        #[doc = example!(d("0.25").tan_pi(env) => "1")]
        tan_pi = CircularPi(Tan);

        /// The arcsine, from -π/2 to π/2.
        #[doc = example!(d("1").asin(env) => "1.570796326794897")]
        asin = Asin(Radians);
        /// The arccosine, from 0 to π.
        #[doc = example!(d("-1").acos(env) => "3.141592653589793")]
        acos = Acos(Radians);
        /// The arctangent, from -π/2 to π/2.
        #[doc = example!(d("1").atan(env) => "0.7853981633974483")]
        atan = Atan(Radians);
        /// `asin(self) / π`.
        #[doc = example!(d("1").asin_pi(env) => "0.5")]
        asin_pi = Asin(HalfTurns);
        /// `acos(self) / π`.
        #[doc = example!(d("-1").acos_pi(env) => "1")]
        acos_pi = Acos(HalfTurns);
        /// `atan(self) / π`.
        #[doc = example!(d("1").atan_pi(env) => "0.25")]
        atan_pi = Atan(HalfTurns);

        /// The hyperbolic sine.
        #[doc = example!(d("1").sinh(env) => "1.175201193643801")]
        sinh = Sinh;
        /// The hyperbolic cosine.
        #[doc = example!(d("1").cosh(env) => "1.543080634815244")]
        cosh = Cosh;
        /// The hyperbolic tangent.
        #[doc = example!(d("1").tanh(env) => "0.7615941559557649")]
        tanh = Tanh;
        /// The inverse hyperbolic sine.
        #[doc = example!(d("1").asinh(env) => "0.8813735870195430")]
        asinh = Asinh;
        /// The inverse hyperbolic cosine.
        #[doc = example!(d("2").acosh(env) => "1.316957896924817")]
        acosh = Acosh;
        /// The inverse hyperbolic tangent.
        #[doc = example!(d("0.5").atanh(env) => "0.5493061443340548")]
        atanh = Atanh;

        /// The error function.
        #[doc = example!(d("1").erf(env) => "0.8427007929497149")]
        erf = Erf;
        /// `1 - erf(self)`.
        #[doc = example!(d("1").erfc(env) => "0.1572992070502851")]
        erfc = Erfc;
        /// The gamma function: C's `tgamma`.
        #[doc = example!(d("5").gamma(env) => "24")]
        gamma = Gamma;
        /// The natural logarithm of the size of the gamma function: C's `lgamma`.
        #[doc = example!(d("3").ln_gamma(env) => "0.6931471805599453")]
        ln_gamma = LnGamma;
    }

    /// `self^y`. The preferred exponent is `floor(y × Q(self))`.
    ///
    /// A negative base needs an integer power. `x^0` and `1^y` are 1 even if the other operand is a quiet NaN.
    ///
    /// ```
    /// # use decrt_core::{Context, Decimal64};
    /// let (rate, context) = ("1.05".parse::<Decimal64>().unwrap(), &mut Context::default());
    /// assert_eq!(rate.pow(2.into(), context).to_string(), "1.1025");
    /// assert_eq!(rate.pow(30.into(), context).to_string(), "4.321942375150662");
    /// ```
    #[inline]
    pub fn pow(self, y: Self, env: &mut impl Env) -> Self {
        first_try!(pow(x = self, y = y), env);
        let one = Self::small_integer(1);
        self.binary(y, Pow, || (y.is_zero() || self == one).then_some(one), env)
    }

    /// `e^(y ln self)`: as [`Self::pow`], but invalid for `0^0`, `∞^0`, `1^∞` and a negative base, even to the power
    /// NaN.
    #[doc = example!(d("4").powr(d("-1.5"), env) => "0.125")]
    #[inline]
    pub fn powr(self, y: Self, env: &mut impl Env) -> Self {
        first_try!(pow(x = self, y = y), env);
        if y.is_nan() && Operand::of(self).is_some_and(Operand::is_below_zero) {
            env.raise(Flags::INVALID);
        }
        self.binary(y, Powr, || None, env)
    }

    /// `self^n`. The preferred exponent is `n × Q(self)`.
    #[doc = example!(d("1.05").pown(2, env) => "1.1025")]
    #[inline]
    pub fn pown(self, n: i64, env: &mut impl Env) -> Self {
        first_try!(pown(x = self; n), env);
        self.one_if_ignored(n).unwrap_or_else(|| self.unary(|x| Pow(x, Operand::integer(n)), env))
    }

    /// `(1 + self)^n`: C's `compoundn`. The preferred exponent is `n × min(0, Q(self))`.
    ///
    /// ```
    /// # use decrt_core::{Context, Decimal64};
    /// let rate: Decimal64 = "0.05".parse().unwrap();
    /// assert_eq!(rate.compound(3, &mut Context::default()).to_string(), "1.157625");
    /// ```
    #[inline]
    pub fn compound(self, n: i64, env: &mut impl Env) -> Self {
        first_try!(compound(x = self; n), env);
        self.one_if_ignored(n).unwrap_or_else(|| self.unary(|x| Compound(x, n), env))
    }

    /// `self^(1/n)`, which is invalid for `n = 0`. The preferred exponent is `floor(Q(self) / n)`.
    #[doc = example!(d("-32").rootn(5, env) => "-2")]
    #[inline]
    pub fn rootn(self, n: i64, env: &mut impl Env) -> Self {
        first_try!(rootn(x = self; n), env);
        if n == 0 && self.is_nan() {
            env.raise(Flags::INVALID);
        }
        self.unary(|x| Root(x, n), env)
    }

    /// `sqrt(self² + y²)`. The preferred exponent is the lesser of the operands'.
    ///
    /// It is infinite if either operand is, even if the other is a quiet NaN.
    #[doc = example!(d("3").hypot(d("4"), env) => "5")]
    #[inline]
    pub fn hypot(self, y: Self, env: &mut impl Env) -> Self {
        first_try!(hypot(x = self, y = y), env);
        self.binary(y, Hypot, || (self.is_infinite() || y.is_infinite()).then(Self::infinity), env)
    }

    /// The angle of the point `(x, self)`, from -π to π.
    #[doc = example!(d("1").atan2(d("1"), env) => "0.7853981633974483")]
    #[inline]
    pub fn atan2(self, x: Self, env: &mut impl Env) -> Self {
        first_try!(atan2(y = self, x = x), env);
        self.binary(x, |y, x| Atan2(y, x, Radians), || None, env)
    }

    /// `atan2(self, x) / π`.
    #[doc = example!(d("1").atan2_pi(d("-1"), env) => "0.75")]
    #[inline]
    pub fn atan2_pi(self, x: Self, env: &mut impl Env) -> Self {
        first_try!(atan2_pi(y = self, x = x), env);
        self.binary(x, |y, x| Atan2(y, x, HalfTurns), || None, env)
    }

    #[inline(always)]
    fn unary<T: Function>(self, function: impl FnOnce(Operand) -> T, env: &mut impl Env) -> Self {
        match Operand::of(self) {
            Some(x) => evaluate(&function(x), env),
            None => self.pass_special(env),
        }
    }

    /// `despite_nan` gives the result if it does not depend on the operand that is a quiet NaN.
    #[inline(always)]
    fn binary<T: Function>(
        self,
        other: Self,
        function: impl FnOnce(Operand, Operand) -> T,
        despite_nan: impl FnOnce() -> Option<Self>,
        env: &mut impl Env,
    ) -> Self {
        if let (Some(x), Some(y)) = (Operand::of(self), Operand::of(other)) {
            return evaluate(&function(x, y), env);
        }
        let quiet = !self.is_signaling() && !other.is_signaling();
        despite_nan().filter(|_| quiet).or_else(|| Self::propagate_nan([self, other], env)).unwrap_or_else(Self::nan)
    }

    /// 1, if this is a quiet NaN raised to the power 0.
    #[inline(always)]
    fn one_if_ignored(self, n: i64) -> Option<Self> {
        (n == 0 && self.is_nan() && !self.is_signaling()).then(|| Self::small_integer(1))
    }
}
