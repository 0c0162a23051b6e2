//! Adds whole columns to an accumulator, a few rows at a time, and picks the fastest code that can take those rows.

use super::accumulator::{Accumulator, Room};
use super::block::Block;
use super::lanes::{self, CAPACITY, Partial, Products, Values};
use super::spread::Spread;
use crate::bid::Decimal;
use crate::format::{D64, Format};
use crate::vector::{Implementation, Lanes, Task, Unaligned, Validity, set_bits};

type Rows<'a, F> = &'a [Unaligned<Decimal<F>>];

/// What is to be added up.
#[derive(Clone, Copy)]
pub enum Terms<'a, F: Format> {
    /// A column.
    Values(Rows<'a, F>),
    /// Its absolute values.
    Magnitudes(Rows<'a, F>),
    /// Its squares.
    Squares(Rows<'a, F>),
    /// The products of two columns, as far as the shorter goes.
    Products(Rows<'a, F>, Rows<'a, F>),
}

impl<'a, F: Format> Terms<'a, F> {
    /// Whether an infinity wins over a NaN, as it does where no term is negative.
    pub(super) fn infinity_wins(self) -> bool {
        matches!(self, Self::Magnitudes(_) | Self::Squares(_))
    }

    pub(super) fn run(self, valid: Validity<'a>) -> Run<'a, F> {
        let (rows, factors) = match self {
            Self::Values(x) | Self::Magnitudes(x) => (x, None),
            Self::Squares(x) => (x, Some(x)),
            Self::Products(x, y) => (&x[..x.len().min(y.len())], Some(y)),
        };
        Run { rows, factors, absolute: matches!(self, Self::Magnitudes(_)), valid }
    }
}

/// Some rows of a sum. There are no fewer factors than rows.
#[derive(Clone, Copy)]
pub(super) struct Run<'a, F: Format> {
    rows: Rows<'a, F>,
    factors: Option<Rows<'a, F>>,
    absolute: bool,
    valid: Validity<'a>,
}

impl<F: Format> Run<'_, F> {
    /// Adds every valid row.
    #[inline(never)]
    pub fn add_to<R: Room<F>>(self, total: &mut Accumulator<F, R>, implementation: Implementation) {
        // Once a run has had several exponents, the next is likely to.
        let mut is_ragged = false;
        for (index, rows) in self.rows.chunks(CAPACITY.min(Block::<F>::CAPACITY)).enumerate() {
            let first = index * CAPACITY.min(Block::<F>::CAPACITY);
            let run = Self { rows, factors: self.factors.map(|y| &y[first..]), valid: self.valid.after(first), ..self };
            let is_plain = run.factors.is_none() && run.valid.is_all();
            if is_plain && (!is_ragged || index % 16 == 0 || F::DIGITS != D64::DIGITS) {
                let block = implementation.run(Uniform(run));
                is_ragged = block.sum().is_none();
                if let Some(sum) = block.sum() {
                    total.add_sum(sum, block.signs());
                    continue;
                }
            }
            let is_mostly_done = |partial: &Partial| {
                4 * partial.odd.iter().map(|odd| odd.count_ones() as usize).sum::<usize>() <= rows.len()
            };
            if let Some(partial) = run.in_lanes(implementation).filter(|partial| !is_plain || is_mostly_done(partial)) {
                if partial.signs != [false; 2] {
                    total.add_sum(partial.sum, partial.signs);
                }
                for (word, &odd) in partial.odd.iter().enumerate() {
                    set_bits(odd).for_each(|row| run.add_row(total, 64 * word + row));
                }
            } else if is_plain && let Some(spread) = Spread::add_up(rows, run.absolute) {
                spread.sums().for_each(|sum| total.add_sum(sum, spread.signs));
            } else {
                (0..rows.len()).filter(|&row| run.valid.has(row)).for_each(|row| run.add_row(total, row));
            }
        }
    }

    /// The sum of the valid rows that the lanes can take, if they can take so many of this format.
    #[inline(always)]
    pub fn in_lanes(self, implementation: Implementation) -> Option<Partial> {
        if const { F::DIGITS == D64::DIGITS } && self.rows.len() <= CAPACITY { implementation.run(self) } else { None }
    }

    #[inline(always)]
    fn add_row<R: Room<F>>(self, total: &mut Accumulator<F, R>, row: usize) {
        let Some(x) = self.rows.get(row).map(|x| x.get()) else { return };
        match self.factors.and_then(|factors| factors.get(row)) {
            Some(y) => total.add_product(x, y.get()),
            None => total.add_term(if self.absolute { x.abs() } else { x }),
        }
    }
}

impl<F: Format> Task for Run<'_, F> {
    type Output = Option<Partial>;

    fn scalar(self) -> Option<Partial> {
        None
    }

    #[inline(always)]
    fn vector<L: Lanes>(self) -> Option<Partial> {
        let valid =
            if self.valid.is_all() { None } else { Some(core::array::from_fn(|word| self.valid.bits_from(64 * word))) };
        Some(match self.factors {
            Some(factors) => lanes::add_up_valid::<L, _>(Products(self.rows, factors), valid),
            None => lanes::add_up_valid::<L, _>(Values { rows: self.rows, absolute: self.absolute }, valid),
        })
    }
}

/// The hope that a run has one exponent. The compiler vectorizes its loop, for the instructions that it is given.
struct Uniform<'a, F: Format>(Run<'a, F>);

impl<F: Format> Task for Uniform<'_, F> {
    type Output = Block<F>;

    #[inline(always)]
    fn scalar(self) -> Block<F> {
        Block::add_up(self.0.rows, self.0.absolute)
    }

    #[inline(always)]
    fn vector<L: Lanes>(self) -> Block<F> {
        self.scalar()
    }
}
