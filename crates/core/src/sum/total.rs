//! An exact total of a stream of terms.

use core::fmt;
use core::ops::AddAssign;

use super::accumulator::Accumulator;
use super::ledger::Ledger;
use super::terms::Terms;
use crate::bid::Decimal;
use crate::env::{Context, Env};
use crate::format::{D32, D64, D128, Format};
use crate::vector::{Unaligned, Validity, best};

/// An exact total, which no split or order of its terms can change. It is plain data, of a fixed size.
///
/// It holds at least 10^20 terms or products, however large. One that outgrows that reads as NaN, and is invalid.
///
/// ```
/// use decrt_core::{Context, Total64, dec64};
///
/// let (mut here, mut there) = (Total64::new(), Total64::new());
/// here.add_all(&[dec64!(1E+300), dec64!(19.99)]);
/// there.add(dec64!(-1E+300));
/// there.add_product(dec64!(3), dec64!(0.010));
/// here.merge(&there);
/// assert_eq!(here.value(&mut Context::default()).to_string(), "20.020");
/// ```
#[derive(Clone)]
#[repr(transparent)]
pub struct Total<F: Format>(pub(super) Accumulator<F, Ledger<F>>);

/// A [`Total`] of decimal32 terms.
pub type Total32 = Total<D32>;
/// A [`Total`] of decimal64 terms.
pub type Total64 = Total<D64>;
/// A [`Total`] of decimal128 terms.
pub type Total128 = Total<D128>;

impl<F: Format> Total<F> {
    /// The total of no terms, which reads as 0.
    #[doc = example!(Total64::new().value(env) => "0")]
    pub const fn new() -> Self {
        Self(Accumulator::new())
    }

    /// Adds a term.
    #[inline(always)]
    pub fn add(&mut self, term: Decimal<F>) {
        self.0.add_term(term);
    }

    /// Adds each of these terms, faster than one at a time.
    pub fn add_all(&mut self, terms: &[Decimal<F>]) {
        self.add_valid_n(terms, Validity::ALL);
    }

    /// Adds the valid rows of a column.
    pub fn add_valid_n(&mut self, terms: &[Decimal<F>], valid: Validity<'_>) {
        self.add_terms(Terms::Values(Unaligned::slice(terms)), valid);
    }

    /// Adds the exact products of the two slices' elements, as far as the shorter goes.
    pub fn add_product_n(&mut self, x: &[Decimal<F>], y: &[Decimal<F>]) {
        self.add_product_valid_n(x, y, Validity::ALL);
    }

    /// As [`Self::add_product_n`], for the valid rows.
    pub fn add_product_valid_n(&mut self, x: &[Decimal<F>], y: &[Decimal<F>], valid: Validity<'_>) {
        self.add_terms(Terms::Products(Unaligned::slice(x), Unaligned::slice(y)), valid);
    }

    #[doc(hidden)]
    pub fn add_terms(&mut self, terms: Terms<'_, F>, valid: Validity<'_>) {
        terms.run(valid).add_to(&mut self.0, best());
    }

    /// Adds the exact product.
    #[inline]
    pub fn add_product(&mut self, x: Decimal<F>, y: Decimal<F>) {
        self.0.add_product(x, y);
    }

    /// Adds every term of another total.
    pub fn merge(&mut self, other: &Self) {
        self.0.facts.merge(&other.0.facts);
        other.0.bins().for_each(|value| self.0.add_to_ledger(value));
        other.0.room.parts().for_each(|value| self.0.add_to_ledger(value));
    }

    /// The total so far, rounded once: the result and the flags of [`Decimal::sum`] over all the terms.
    pub fn value(&self, env: &mut impl Env) -> Decimal<F> {
        self.clone().0.round(false, env)
    }
}

impl<F: Format> Default for Total<F> {
    fn default() -> Self {
        Self::new()
    }
}

impl<F: Format> fmt::Debug for Total<F> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_tuple("Total").field(&self.value(&mut Context::default())).finish()
    }
}

impl<F: Format> AddAssign<Decimal<F>> for Total<F> {
    #[inline]
    fn add_assign(&mut self, term: Decimal<F>) {
        self.add(term);
    }
}

impl<F: Format> Extend<Decimal<F>> for Total<F> {
    fn extend<I: IntoIterator<Item = Decimal<F>>>(&mut self, terms: I) {
        terms.into_iter().for_each(|term| self.add(term));
    }
}

impl<F: Format> FromIterator<Decimal<F>> for Total<F> {
    fn from_iter<I: IntoIterator<Item = Decimal<F>>>(terms: I) -> Self {
        let mut total = Self::new();
        total.extend(terms);
        total
    }
}
