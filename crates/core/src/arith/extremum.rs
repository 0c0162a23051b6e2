//! The minimum and maximum families (IEEE 754-2019, 9.6, and IEEE 754-2008, 5.3.1).

use core::cmp::Ordering;

use crate::bid::Decimal;
use crate::compare::Order;
use crate::env::{Context, Env, Flags};
use crate::format::Format;

/// Which of two numbers to take. Among equal values the total order decides, so -0 is less than +0,
/// and 1.00 is less than 1.0.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub enum Extremum {
    /// The lesser.
    Min,
    /// The greater.
    Max,
    /// The one nearer to zero, or the lesser if they are as near.
    MinMagnitude,
    /// The one further from zero, or the greater if they are as far.
    MaxMagnitude,
}

impl Extremum {
    fn wants_less(self) -> bool {
        matches!(self, Self::Min | Self::MinMagnitude)
    }

    fn is_by_magnitude(self) -> bool {
        matches!(self, Self::MinMagnitude | Self::MaxMagnitude)
    }
}

/// When a number wins over a NaN.
#[derive(Clone, Copy, PartialEq)]
enum NumberWins {
    Never,
    OverQuiet,
    Always,
}

impl<F: Format> Decimal<F> {
    /// The lesser of the two. A number wins over a NaN, as for `f64`.
    #[doc = example!(d("19.90").min(d("5")) => "5")]
    #[inline]
    pub fn min(self, other: Self) -> Self {
        self.extremum_number(other, Extremum::Min, &mut Context::default())
    }

    /// The greater of the two. A number wins over a NaN, as for `f64`.
    #[doc = example!(d("nan").max(d("5")) => "5")]
    #[inline]
    pub fn max(self, other: Self) -> Self {
        self.extremum_number(other, Extremum::Max, &mut Context::default())
    }

    /// One of the two, or a NaN if either is one: C's `fminimum` and its kin.
    ///
    /// ```
    /// # use decrt_core::{Context, Decimal64, Extremum};
    /// let (x, y) = (Decimal64::from(2), Decimal64::from(-3));
    /// assert_eq!(x.extremum(y, Extremum::MaxMagnitude, &mut Context::default()), y);
    /// ```
    #[inline(always)]
    pub fn extremum(self, other: Self, which: Extremum, env: &mut impl Env) -> Self {
        self.choose(other, which, NumberWins::Never, env)
    }

    /// As [`Self::extremum`], but a number wins over any NaN: C's `fminimum_num` and its kin.
    #[doc = example!(d("nan").extremum_number(d("2"), Extremum::Min, env) => "2")]
    #[inline(always)]
    pub fn extremum_number(self, other: Self, which: Extremum, env: &mut impl Env) -> Self {
        self.choose(other, which, NumberWins::Always, env)
    }

    /// As [`Self::extremum`], but a number wins over a quiet NaN: C's `fmin` and `fmax`, and the 2008 standard's
    /// `minNum`.
    #[doc = example!(d("nan").extremum_unless_quiet(d("2"), Extremum::Max, env) => "2")]
    #[inline(always)]
    pub fn extremum_unless_quiet(self, other: Self, which: Extremum, env: &mut impl Env) -> Self {
        self.choose(other, which, NumberWins::OverQuiet, env)
    }

    /// Between ordinary numbers of different values, one comparison decides.
    #[inline(always)]
    fn choose(self, other: Self, which: Extremum, wins: NumberWins, env: &mut impl Env) -> Self {
        let (x, y) = if which.is_by_magnitude() { (self.abs(), other.abs()) } else { (self, other) };
        let choose = |order: Order| (Self::select(order.less == which.wants_less(), self, other), order.equal);
        match x.compare_ordinary(y, choose, || (self, true)) {
            (chosen, false) => chosen,
            _ => self.choose_general(other, which, wins, env),
        }
    }

    #[cold]
    #[inline(never)]
    fn choose_general(self, other: Self, which: Extremum, wins: NumberWins, env: &mut impl Env) -> Self {
        let signals = self.is_signaling() || other.is_signaling();
        if self.is_nan() != other.is_nan() && (wins == NumberWins::Always || wins == NumberWins::OverQuiet && !signals)
        {
            env.raise(if signals { Flags::INVALID } else { Flags::NONE });
            return if self.is_nan() { other } else { self }.canonical();
        }
        Self::propagate_nan([self, other], env).unwrap_or_else(|| {
            let by_magnitude =
                if which.is_by_magnitude() { self.abs().compare_numbers(other.abs()) } else { Ordering::Equal };
            let is_less = by_magnitude.then_with(|| self.total_cmp(other)).is_lt();
            if is_less == which.wants_less() { self } else { other }.canonical()
        })
    }
}
