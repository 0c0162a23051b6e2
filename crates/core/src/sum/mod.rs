//! Sums over arrays and streams (IEEE 754-2019, 9.4). Each is exact until its one rounding, so the order of the terms never shows.
//!
//! Terms pass through three stages, each slower and more general than the last:
//!
//! 1. a run of terms is added up as integers: a `Block` that shares an exponent, or else in `lanes`, or else as a
//!    `Spread` with one word for each exponent;
//! 2. the `Accumulator` keeps an integer total for each exponent that it has seen lately;
//! 3. the ledger holds one long number, with a place for every digit that any term can have.

mod accumulator;
mod block;
mod facts;
mod lanes;
mod ledger;
mod saved;
mod spread;
mod terms;
mod total;

use accumulator::Accumulator;
use lanes::Partial;
pub use saved::LoadError;
pub use terms::Terms;
pub use total::{Total, Total32, Total64, Total128};

use crate::bid::Decimal;
use crate::env::{Context, Env};
use crate::format::Format;
use crate::vector::{Implementation, Unaligned, Validity, best};

impl<F: Format> Decimal<F> {
    /// The exact sum, rounded once. An exact result takes the least exponent among the terms.
    ///
    /// ```
    /// # use decrt_core::{Context, Decimal64};
    /// let terms: [Decimal64; 3] = ["1E+300", "0.25", "-1E+300"].map(|text| text.parse().unwrap());
    /// assert_eq!(Decimal64::sum(&terms, &mut Context::default()).to_string(), "0.25");
    /// ```
    pub fn sum(terms: &[Self], env: &mut impl Env) -> Self {
        Self::sum_of(Terms::Values(Unaligned::slice(terms)), Validity::ALL, env)
    }

    /// As [`Self::sum`], for the absolute values. An infinity wins over a NaN.
    #[doc = example!(Decimal64::sum_abs(&[d("1.5"), d("-2")], env) => "3.5")]
    pub fn sum_abs(terms: &[Self], env: &mut impl Env) -> Self {
        Self::sum_of(Terms::Magnitudes(Unaligned::slice(terms)), Validity::ALL, env)
    }

    /// The exact sum of the valid rows, rounded once.
    #[doc(hidden)]
    #[inline(always)]
    pub fn sum_of(terms: Terms<'_, F>, valid: Validity<'_>, env: &mut impl Env) -> Self {
        env.in_context(|env| Self::sum_in(best(), terms, valid, env))
    }

    #[doc(hidden)]
    #[inline(never)]
    pub fn sum_in(implementation: Implementation, terms: Terms<'_, F>, valid: Validity<'_>, env: &mut Context) -> Self {
        let run = terms.run(valid);
        // A short column of amounts needs no accumulator. The sign of a zero does.
        if let Some(Partial { sum, odd: [0, 0, 0, 0], .. }) = run.in_lanes(implementation)
            && !sum.is_zero()
        {
            return Self::from_parts(sum.negative, sum.coefficient, sum.exponent, env);
        }
        let mut total = Accumulator::<F>::new();
        run.add_to(&mut total, implementation);
        total.round(terms.infinity_wins(), env)
    }

    /// As [`Self::sum`] or [`Self::sum_abs`], for terms that come one by one.
    #[doc(hidden)]
    pub fn sum_each(terms: impl Iterator<Item = Self>, absolute: bool, env: &mut impl Env) -> Self {
        let mut total = Accumulator::<F>::new();
        terms.for_each(|term| total.add_term(if absolute { term.abs() } else { term }));
        total.round(absolute, env)
    }

    /// As [`Self::sum`], for the squares. An infinity wins over a NaN.
    #[doc = example!(Decimal64::sum_squares(&[d("3"), d("-0.4")], env) => "9.16")]
    pub fn sum_squares(terms: &[Self], env: &mut impl Env) -> Self {
        Self::sum_of(Terms::Squares(Unaligned::slice(terms)), Validity::ALL, env)
    }

    /// As [`Self::sum`], for the products of the two slices' elements, as far as the shorter goes.
    #[doc = example!(Decimal64::sum_products(&[d("2"), d("3")], &[d("1.10"), d("0.5")], env) => "3.70")]
    pub fn sum_products(left: &[Self], right: &[Self], env: &mut impl Env) -> Self {
        Self::sum_of(Terms::Products(Unaligned::slice(left), Unaligned::slice(right)), Validity::ALL, env)
    }

    #[doc(hidden)]
    #[inline(never)]
    pub fn sum_each_product(
        pairs: impl Iterator<Item = (Self, Self)>,
        infinity_wins: bool,
        env: &mut impl Env,
    ) -> Self {
        let mut total = Accumulator::<F>::new();
        pairs.for_each(|(x, y)| total.add_product(x, y));
        total.round(infinity_wins, env)
    }
}
