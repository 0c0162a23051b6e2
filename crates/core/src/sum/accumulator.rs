//! An exact running total. Terms of one exponent add as integers, and most arrays have only a few exponents.

use super::ledger::Ledger;
use crate::bid::{Decimal, Finite};
use crate::env::{Env, Flags, Rounding};
use crate::format::{Format, Wide};
use crate::round::{Tail, round};
use crate::word::Word;

const BINS: usize = 32;

/// The total of the terms with one exponent, in two's complement.
#[derive(Clone, Copy)]
struct Bin<W> {
    exponent: i32,
    total: W,
}

impl<W: Word> Bin<W> {
    fn value(self) -> Finite<W> {
        Finite::from_twos_complement(self.total, self.exponent)
    }

    /// Whether the top two bits differ. Until they do, no term can make the total overflow.
    #[inline(always)]
    fn is_full(self) -> bool {
        (self.total ^ self.total << 1).top_bit()
    }
}

pub struct Accumulator<F: Format> {
    /// Indexed by the exponent's low bits.
    bins: [Bin<Wide<F>>; BINS],
    /// What the bins have had to give up. It is large, so it is set up only on demand.
    ledger: Option<Ledger>,
    least_exponent: i32,
    /// Whether a positive and a negative term were seen, among the finite and among the infinite.
    signs: [bool; 2],
    infinities: [bool; 2],
    zero_times_infinity: bool,
    signaling: bool,
    /// The last in the total order, so that the order of the terms does not choose it.
    nan: Option<Decimal<F>>,
}

impl<F: Format> Accumulator<F> {
    #[inline(always)]
    pub fn new() -> Self {
        Self {
            bins: [Bin { exponent: i32::MAX, total: Word::ZERO }; BINS],
            ledger: None,
            least_exponent: i32::MAX,
            signs: [false; 2],
            infinities: [false; 2],
            zero_times_infinity: false,
            signaling: false,
            nan: None,
        }
    }

    #[inline(always)]
    pub fn add_term(&mut self, term: Finite<Wide<F>>) {
        self.signs[usize::from(term.negative)] = true;
        self.add(term);
    }

    /// Adds a partial sum, whose terms' signs are given to [`Self::note_signs`].
    #[inline(always)]
    pub fn add(&mut self, value: Finite<Wide<F>>) {
        let index = value.exponent as usize % BINS;
        if self.bins[index].exponent != value.exponent || self.bins[index].is_full() {
            self.reopen(index, value.exponent);
        }
        self.bins[index].total = self.bins[index].total.wrapping_add(value.coefficient.negate_if(value.negative));
    }

    pub fn note_signs(&mut self, signs: [bool; 2]) {
        self.signs = [self.signs[0] | signs[0], self.signs[1] | signs[1]];
    }

    #[cold]
    fn reopen(&mut self, index: usize, exponent: i32) {
        let closed = core::mem::replace(&mut self.bins[index], Bin { exponent, total: Word::ZERO }).value();
        if !closed.is_zero() {
            self.ledger.get_or_insert_with(Ledger::new).add(closed);
        }
        self.least_exponent = self.least_exponent.min(exponent);
    }

    /// Takes an infinity or a NaN.
    #[cold]
    pub fn add_special(&mut self, term: Decimal<F>) {
        let Some(payload) = term.payload() else {
            self.infinities[usize::from(term.is_sign_negative())] = true;
            return;
        };
        self.signaling |= term.is_signaling();
        let quiet = Decimal::nan_like(Decimal::nan().copy_sign(term), payload);
        self.nan = self.nan.filter(|kept| kept.total_cmp(quiet).is_gt()).or(Some(quiet));
    }

    /// Takes a product of which one factor at least is an infinity or a NaN.
    #[cold]
    pub fn add_special_product(&mut self, x: Decimal<F>, y: Decimal<F>) {
        if x.is_nan() || y.is_nan() {
            [x, y].into_iter().filter(|factor| factor.is_nan()).for_each(|nan| self.add_special(nan));
        } else if x.is_zero() || y.is_zero() {
            self.zero_times_infinity = true;
        } else {
            self.add_special(Decimal::infinity().with_sign(x.is_sign_negative() != y.is_sign_negative()));
        }
    }

    pub fn round(&mut self, infinity_wins: bool, env: &mut impl Env) -> Decimal<F> {
        if self.signaling {
            env.raise(Flags::INVALID);
        }
        match (self.nan, self.infinities) {
            (_, [true, _]) if infinity_wins => Decimal::infinity(),
            (Some(nan), _) => nan,
            (_, [positive, negative]) if positive && negative || self.zero_times_infinity => Decimal::invalid(env),
            (_, [false, false]) => self.round_finite(env),
            (_, [_, negative]) => Decimal::infinity().with_sign(negative),
        }
    }

    fn round_finite(&mut self, env: &mut impl Env) -> Decimal<F> {
        let zero = match self.signs {
            [false, false] => return Decimal::zero(),
            // IEEE 754-2019, 6.3.
            [true, true] => env.rounding() == Rounding::TowardNegative,
            [_, negative] => negative,
        };
        let zero = Finite { negative: zero, coefficient: Wide::<F>::ZERO, exponent: self.least_exponent };
        let mut open = self.bins.iter().filter(|bin| bin.total != Word::ZERO).map(|bin| bin.value());
        if self.ledger.is_none() && open.clone().all(|value| value.exponent == self.least_exponent) {
            return round(open.next().unwrap_or(zero), Tail::ZERO, env);
        }
        let ledger = self.ledger.get_or_insert_with(Ledger::new);
        open.for_each(|value| ledger.add(value));
        match ledger.leading_digits(self.least_exponent) {
            Some((value, tail)) => round(value, tail, env),
            None => round(zero, Tail::ZERO, env),
        }
    }
}
