//! The minimum and maximum families (IEEE 754-2019, 9.6, and IEEE 754-2008, 5.3.1).

use core::cmp::Ordering;

use crate::bid::Decimal;
use crate::env::{Env, Flags};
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

impl<F: Format> Decimal<F> {
    /// One of the two, or a NaN if either is one: C's `fminimum` and its kin.
    ///
    /// ```
    /// # use decrt_core::{Context, Decimal64, Extremum};
    /// let (x, y) = (Decimal64::from(2), Decimal64::from(-3));
    /// assert_eq!(x.extremum(y, Extremum::MaxMagnitude, &mut Context::default()), y);
    /// ```
    pub fn extremum(self, other: Self, which: Extremum, env: &mut impl Env) -> Self {
        if let Some(nan) = Self::propagate_nan([self, other], env) {
            return nan;
        }
        let by_magnitude = match which {
            Extremum::Min | Extremum::Max => Ordering::Equal,
            Extremum::MinMagnitude | Extremum::MaxMagnitude => self.abs().compare_numbers(other.abs()),
        };
        let is_less = by_magnitude.then_with(|| self.total_cmp(other)).is_lt();
        let wants_less = matches!(which, Extremum::Min | Extremum::MinMagnitude);
        if is_less == wants_less { self } else { other }.canonical()
    }

    /// As [`Self::extremum`], but a number wins over any NaN: C's `fminimum_num` and its kin.
    #[doc = example!(d("nan").extremum_number(d("2"), Extremum::Min, env) => "2")]
    pub fn extremum_number(self, other: Self, which: Extremum, env: &mut impl Env) -> Self {
        if self.is_nan() == other.is_nan() {
            return self.extremum(other, which, env);
        }
        if self.is_signaling() || other.is_signaling() {
            env.raise(Flags::INVALID);
        }
        if self.is_nan() { other } else { self }.canonical()
    }

    /// As [`Self::extremum`], but a number wins over a quiet NaN: C's `fmin` and `fmax`, and the 2008 standard's
    /// `minNum`.
    #[doc = example!(d("nan").extremum_unless_quiet(d("2"), Extremum::Max, env) => "2")]
    pub fn extremum_unless_quiet(self, other: Self, which: Extremum, env: &mut impl Env) -> Self {
        match self.is_signaling() || other.is_signaling() {
            true => self.extremum(other, which, env),
            false => self.extremum_number(other, which, env),
        }
    }
}
