//! An exact running total. Terms of one exponent add as integers, and most ledgers have only a few exponents.

use super::facts::{Depth, Facts, OVERRUN};
use super::ledger::Ledger;
use crate::arith::product;
use crate::bid::{Decimal, Finite};
use crate::env::Env;
use crate::format::{Format, Wide};
use crate::round::{Tail, round};
use crate::word::Word;

const BINS: usize = 32;

/// Where a ledger is kept. It is large, so a sum that may be short sets it up only on demand.
pub trait Room<F: Format> {
    const EMPTY: Self;

    fn ledger(&mut self) -> &mut Ledger<F>;

    fn is_unused(&self) -> bool;
}

impl<F: Format> Room<F> for Option<Ledger<F>> {
    const EMPTY: Self = None;

    fn ledger(&mut self) -> &mut Ledger<F> {
        self.get_or_insert(Ledger::EMPTY)
    }

    fn is_unused(&self) -> bool {
        self.is_none()
    }
}

impl<F: Format> Room<F> for Ledger<F> {
    const EMPTY: Self = Ledger::EMPTY;

    fn ledger(&mut self) -> &mut Ledger<F> {
        self
    }

    fn is_unused(&self) -> bool {
        Ledger::is_unused(self)
    }
}

#[derive(Clone, Copy)]
#[repr(C)]
pub struct Accumulator<F: Format, R = Option<Ledger<F>>> {
    /// For each value of an exponent's low bits: the total of the terms with one such exponent, in two's complement.
    totals: [Wide<F>; BINS],
    depths: [Depth; BINS],
    pub facts: Facts<F>,
    /// What the bins have had to give up.
    pub room: R,
}

impl<F: Format, R: Room<F>> Accumulator<F, R> {
    #[inline(always)]
    pub const fn new() -> Self {
        Self { totals: [Word::ZERO; BINS], depths: [Depth::NONE; BINS], facts: Facts::NONE, room: R::EMPTY }
    }

    #[inline(always)]
    pub fn add_term(&mut self, term: Decimal<F>) {
        match term.finite() {
            Some(x) => self.add_finite(x.cast()),
            None => self.facts.add_special(term),
        }
    }

    #[inline(always)]
    pub fn add_product(&mut self, x: Decimal<F>, y: Decimal<F>) {
        match x.finite().zip(y.finite()) {
            Some((x, y)) => self.add_finite(product(x, y)),
            None => self.facts.add_special_product(x, y),
        }
    }

    /// Adds the exact sum of several terms, which had these signs.
    #[inline(always)]
    pub fn add_sum<W: Word>(&mut self, sum: Finite<W>, signs: [bool; 2]) {
        self.facts.note_signs(signs);
        self.add_to_bin(sum.cast());
    }

    #[inline(always)]
    fn add_finite(&mut self, term: Finite<Wide<F>>) {
        self.facts.note_signs([!term.negative, term.negative]);
        self.add_to_bin(term);
    }

    #[inline(always)]
    fn add_to_bin(&mut self, value: Finite<Wide<F>>) {
        let (index, depth) = (value.exponent as usize % BINS, Depth::of::<F>(value.exponent));
        // Until its top two bits differ, no term can make a total overflow.
        let top = (self.totals[index] >> (Wide::<F>::BITS - 64)).low_u64();
        if self.depths[index] != depth || (top ^ top << 1).top_bit() {
            self.reopen(index, depth);
        }
        self.totals[index] = self.totals[index].wrapping_add(value.coefficient.negate_if(value.negative));
    }

    #[cold]
    #[inline(never)]
    fn reopen(&mut self, index: usize, depth: Depth) {
        self.add_to_ledger(self.bin(index));
        (self.totals[index], self.depths[index]) = (Word::ZERO, depth);
        self.facts.depth = self.facts.depth.max(depth);
    }

    fn bin(&self, index: usize) -> Finite<Wide<F>> {
        Finite::from_twos_complement(self.totals[index], self.depths[index].exponent::<F>())
    }

    /// The value of each bin that has any.
    pub fn bins(&self) -> impl Iterator<Item = Finite<Wide<F>>> + Clone {
        (0..BINS).filter(|&index| self.totals[index] != Word::ZERO).map(|index| self.bin(index))
    }

    /// Adds to the value, and to nothing else.
    pub fn add_to_ledger<W: Word>(&mut self, value: Finite<W>) {
        if !value.is_zero() && self.room.ledger().add(value).is_err() {
            self.facts.kinds |= OVERRUN;
        }
    }

    /// Moves the whole value into the ledger.
    pub fn empty_bins(&mut self) {
        (0..BINS).for_each(|index| self.reopen(index, Depth::NONE));
    }

    /// This uses the accumulator up.
    #[inline(never)]
    pub fn round(&mut self, infinity_wins: bool, env: &mut impl Env) -> Decimal<F> {
        let least_exponent = self.facts.depth.exponent::<F>();
        let is_one_bin = self.room.is_unused() && self.bins().all(|value| value.exponent == least_exponent);
        if !is_one_bin {
            self.empty_bins();
        }
        if let Some(verdict) = self.facts.verdict(infinity_wins, env) {
            return verdict;
        }
        let zero = self.facts.zero(env.rounding());
        if is_one_bin {
            return round(self.bins().next().unwrap_or(zero), Tail::ZERO, env);
        }
        match self.room.ledger().leading_digits(least_exponent) {
            Some((value, tail)) => round(value, tail, env),
            None => round(zero, Tail::ZERO, env),
        }
    }
}
