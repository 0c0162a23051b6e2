//! Comparisons, extremes and sort keys, four at a time.

use core::cmp::Ordering;

use super::drive::{Operation, Outcome};
use super::rounder::Rounder;
use crate::arith::Extremum;
use crate::bid::Decimal;
use crate::env::Context;
use crate::format::{D64, Format};
use crate::vector::fields::{Fields, LEAST_FULL, SIGN};
use crate::vector::integers::*;
use crate::vector::{Implementation, Input, LANES, Lanes, Task, Unaligned, Validity, set_bits};
use crate::word::Word;

/// A number with the sign of `x - y`, and the condition that it has no meaning.
#[inline(always)]
fn difference<L: Lanes>(x: Fields<L>, y: Fields<L>) -> (L, L) {
    let (upper, lower, swapped) = x.by_exponent(y);
    let gap = upper.exponent - lower.exponent;
    // Once the upper one is past the other, further padding changes nothing.
    let (padded, is_long) = mul_by_half(upper.coefficient, half_power(gap.min_halves(L::splat(HALF_POWERS))));
    let padded = is_long.select(L::splat(1 << 60), padded);
    let (left, right) = (swapped.select(x.coefficient, padded), swapped.select(padded, y.coefficient));
    let is_open = gap.exceeds(HALF_POWERS).without(lower.coefficient - padded);
    (left.negate_if(x.negative) - right.negate_if(y.negative), upper.odd | is_open)
}

/// A comparison: the orders in which it holds.
#[derive(Clone, Copy)]
pub struct Relation {
    /// Whether it holds for less, and for equal; or with `inverted`, fails for those and holds for greater.
    less: bool,
    equal: bool,
    inverted: bool,
}

#[allow(missing_docs)]
impl Relation {
    pub const LESS: Self = Self { less: true, equal: false, inverted: false };
    pub const LESS_EQUAL: Self = Self { less: true, equal: true, inverted: false };
    pub const EQUAL: Self = Self { less: false, equal: true, inverted: false };
    pub const GREATER: Self = Self { inverted: true, ..Self::LESS_EQUAL };
    pub const GREATER_EQUAL: Self = Self { inverted: true, ..Self::LESS };
    pub const NOT_EQUAL: Self = Self { inverted: true, ..Self::EQUAL };

    #[inline(always)]
    fn holds(self, order: Option<Ordering>) -> bool {
        match order {
            Some(order) => (order.is_lt() & self.less | order.is_eq() & self.equal) != self.inverted,
            None => self.inverted && !self.less,
        }
    }
}

/// Writes a bit for each of `n` rows, which the operands must have, to `n.div_ceil(8)` bytes. Spare bits are 0.
#[inline(always)]
pub unsafe fn compare<F: Format>(
    implementation: Implementation,
    relation: Relation,
    out: *mut u8,
    x: Input<'_, Decimal<F>>,
    y: Input<'_, Decimal<F>>,
    n: usize,
) {
    let task = Comparison { relation, out, x, y, n };
    if const { F::DIGITS == D64::DIGITS } { implementation.run(task) } else { task.scalar() }
}

/// The operands have `n` rows, and `out` has a bit for each.
#[derive(Clone, Copy)]
struct Comparison<'a, F: Format> {
    relation: Relation,
    out: *mut u8,
    x: Input<'a, Decimal<F>>,
    y: Input<'a, Decimal<F>>,
    n: usize,
}

// SAFETY, for each block: every row that is named lies below `n`.
#[allow(clippy::undocumented_unsafe_blocks)]
impl<F: Format> Comparison<'_, F> {
    /// Does the odd ones of up to 64 rows, and writes the bits of all.
    #[inline(never)]
    fn finish(&self, first: usize, verdicts: u64, odd: u64) {
        let count = (self.n - first).min(64);
        let rows = u64::MAX >> (64 - count);
        let verdicts = set_bits(odd & rows).fold(verdicts & rows & !odd, |verdicts, index| {
            let (x, y) = unsafe { (self.x.get(first + index), self.y.get(first + index)) };
            verdicts | u64::from(self.relation.holds(x.partial_cmp(&y))) << index
        });
        let out = self.out.wrapping_add(first / 8);
        match count {
            64 => unsafe { out.cast::<[u8; 8]>().write(verdicts.to_le_bytes()) },
            _ => (0..count.div_ceil(8)).for_each(|at| unsafe { out.add(at).write((verdicts >> (8 * at)) as u8) }),
        }
    }

    /// The verdicts for up to 64 rows, and which of those are odd. It goes backward, so that each shift is by 4.
    #[inline(always)]
    fn in_lanes<L: Lanes, const ORDINARY: bool>(&self, first: usize) -> (u64, u64) {
        let less = L::splat(u64::from(self.relation.less) << 63);
        let equal = L::splat(u64::from(self.relation.equal) << 63);
        let (mut verdicts, mut odds) = (0, u64::MAX);
        for block in (0..(self.n - first).min(64) / LANES).rev() {
            let row = first + LANES * block;
            let (x, y) = unsafe { (L::load(self.x.place(row)), L::load(self.y.place(row))) };
            let (difference, odd) = match ORDINARY {
                true => difference(Fields::ordinary(x), Fields::ordinary(y)),
                false => difference(Fields::small(x), Fields::small(y)),
            };
            let verdict = difference & less | difference.equals(L::splat(0)) & equal;
            (verdicts, odds) = (verdicts << LANES | u64::from(verdict.bits()), odds << LANES | u64::from(odd.bits()));
        }
        (if self.relation.inverted { !verdicts } else { verdicts }, odds)
    }
}

impl<F: Format> Task for Comparison<'_, F> {
    type Output = ();

    fn scalar(self) {
        (0..self.n).step_by(64).for_each(|first| self.finish(first, 0, u64::MAX));
    }

    #[inline(always)]
    fn vector<L: Lanes>(self) {
        // Once several in 64 are odd, the column is taken to hold long numbers.
        let mut is_long = false;
        for first in (0..self.n).step_by(64) {
            let (verdicts, odd) =
                if is_long { self.in_lanes::<L, true>(first) } else { self.in_lanes::<L, false>(first) };
            is_long |= odd != 0 && odd.count_ones() > 6;
            self.finish(first, verdicts, odd);
        }
    }
}

/// The lesser or the greater of two. A number wins over a NaN.
#[derive(Clone, Copy)]
pub struct Choose(Extremum);

#[allow(missing_docs)]
impl Choose {
    pub const MIN: Self = Self(Extremum::Min);
    pub const MAX: Self = Self(Extremum::Max);

    #[inline(always)]
    fn of<F: Format>(self, x: Decimal<F>, y: Decimal<F>) -> Decimal<F> {
        x.extremum_number(y, self.0, &mut Context::default())
    }

    /// Equal numbers with different bits are odd, since the total order decides between them.
    #[inline(always)]
    fn in_lanes<L: Lanes>(self, x: L, y: L, (difference, odd): (L, L)) -> Outcome<L> {
        let takes_x = difference ^ L::splat(u64::from(self.0 == Extremum::Max) << 63);
        Outcome::exact(takes_x.select(x, y), odd | difference.equals(L::splat(0)).without(x.equals(y)))
    }
}

impl<F: Format> Operation<F> for Choose {
    type Input = Decimal<F>;
    type Output = Decimal<F>;

    #[inline(always)]
    fn single(self, x: Decimal<F>, y: Decimal<F>, _: &mut Context) -> Option<Decimal<F>> {
        Some(self.of(x, y))
    }

    #[inline(always)]
    fn short<L: Lanes>(self, x: L, y: L, _: &Rounder<L>) -> Outcome<L> {
        self.in_lanes(x, y, difference(Fields::small(x), Fields::small(y)))
    }

    #[inline(always)]
    fn ordinary<L: Lanes>(self, x: L, y: L, _: &Rounder<L>) -> Outcome<L> {
        self.in_lanes(x, y, difference(Fields::ordinary(x), Fields::ordinary(y)))
    }
}

/// The least or the greatest number among the valid rows, or a NaN if there is none.
#[inline(always)]
pub fn extreme<F: Format>(
    implementation: Implementation,
    choose: Choose,
    x: &[Unaligned<Decimal<F>>],
    valid: Validity<'_>,
) -> Decimal<F> {
    let task = Extreme { choose, x, valid };
    if const { F::DIGITS == D64::DIGITS } { implementation.run(task) } else { task.scalar() }
}

struct Extreme<'a, F: Format> {
    choose: Choose,
    x: &'a [Unaligned<Decimal<F>>],
    valid: Validity<'a>,
}

impl<F: Format> Extreme<'_, F> {
    /// Takes those of the 64 rows from `first` on that are candidates.
    #[inline(never)]
    fn improve(&self, best: Decimal<F>, first: usize, candidates: u64) -> Decimal<F> {
        let rows = set_bits(candidates & self.valid.bits_from(first)).map_while(|index| self.x.get(first + index));
        rows.map(|x| x.get()).filter(|x| !x.is_nan()).fold(best, |best, x| self.choose.of(best, x))
    }
}

impl<F: Format> Task for Extreme<'_, F> {
    type Output = Decimal<F>;

    fn scalar(self) -> Decimal<F> {
        (0..self.x.len()).step_by(64).fold(Decimal::nan(), |best, first| self.improve(best, first, u64::MAX))
    }

    /// Few rows beat the best so far, so the lanes only look for those.
    #[inline(always)]
    fn vector<L: Lanes>(self) -> Decimal<F> {
        let mut best = self.improve(Decimal::nan(), 0, 0xff);
        for (index, rows) in self.x.chunks(64).enumerate() {
            let (y, mut candidates) = (L::splat(best.to_bits().low_u64()), u64::MAX);
            for block in rows.as_chunks::<LANES>().0.iter().rev() {
                // SAFETY: the block has four numbers of eight bytes.
                let x = unsafe { L::load(block.as_ptr()) };
                let chosen = self.choose.in_lanes(x, y, difference(Fields::ordinary(x), Fields::ordinary(y)));
                let keeps = chosen.results.equals(y).without(chosen.odd);
                candidates = candidates << LANES | u64::from(keeps.bits() ^ ((1 << LANES) - 1));
            }
            if candidates != 0 {
                best = self.improve(best, 64 * index, candidates);
            }
        }
        best
    }
}

/// [`Decimal::key`].
#[derive(Clone, Copy)]
pub struct SortKey;

impl<F: Format> Operation<F> for SortKey {
    type Input = Decimal<F>;
    type Output = F::Bits;

    const USES_DOUBLES: bool = true;

    #[inline(always)]
    fn single(self, x: Decimal<F>, _: Decimal<F>, _: &mut Context) -> Option<F::Bits> {
        Some(x.key())
    }

    #[inline(always)]
    fn short<L: Lanes>(self, x: L, _: L, _: &Rounder<L>) -> Outcome<L> {
        let x = Fields::ordinary(x);
        // This gives 16 digits, or else 15.
        let padding =
            L::splat(14) - guess_magnitude(nearest_float(x.coefficient | L::splat(1)), 0).min_halves(L::splat(14));
        let shorter = wrapping_mul(x.coefficient, power(padding));
        let is_short = (shorter - L::splat(LEAST_FULL)).mask();
        let above_least = x.exponent - padding + is_short;
        let rank = mul_by_half(L::splat(9 * LEAST_FULL), above_least).0 + is_short.select(tenfold(shorter), shorter);
        let rank = rank.without(x.coefficient.equals(L::splat(0)));
        Outcome::exact(rank.negate_if(x.negative) ^ L::splat(SIGN), x.odd | above_least)
    }
}
