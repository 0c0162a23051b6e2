//! Vector code that compares columns, and gives a bit for each row.

use core::cmp::Ordering;

use crate::bid::Decimal;
use crate::format::{D64, Format};
use crate::vector::fields::{EXPONENT, Fields};
use crate::vector::integers::{HALF_POWERS, half_power, mul_by_half};
use crate::vector::{Implementation, Input, Lanes, MOST_LANES, Task, set_bits};

/// A number with the sign of `x - y`, and the condition that it has no meaning. The three kernels take one exponent,
/// the small form, and any finite numbers.
#[inline(always)]
pub(super) fn difference<L: Lanes, const INDEX: usize>(x: L, y: L) -> (L, L) {
    let (a, b) =
        if INDEX < 2 { (Fields::small(x), Fields::small(y)) } else { (Fields::ordinary(x), Fields::ordinary(y)) };
    if INDEX == 0 {
        let odd = a.odd | ((x ^ y) & L::splat(EXPONENT)).exceeds(0);
        return (a.coefficient.negate_if(x) - b.coefficient.negate_if(y), odd);
    }
    let (upper, lower, swapped) = a.by_exponent(b);
    let gap = upper.exponent - lower.exponent;
    // Once the upper one is past the other, further padding changes nothing.
    let (padded, is_long) = mul_by_half(upper.coefficient, half_power(gap.min_halves(L::splat(HALF_POWERS))));
    let padded = is_long.select(L::splat(1 << 60), padded);
    let (left, right) = (swapped.select(a.coefficient, padded), swapped.select(padded, b.coefficient));
    let is_open = gap.exceeds(HALF_POWERS).without(lower.coefficient - padded);
    (left.negate_if(x) - right.negate_if(y), upper.odd | is_open)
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
    if const { F::DIGITS == D64::DIGITS } && n >= MOST_LANES { implementation.run(task) } else { task.scalar() }
}

/// The operands have `n` rows, and `out` has a bit for each. They fill a vector at least, if this is run with vectors.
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

    /// The verdicts for up to 64 rows, and which of those are odd. It goes backward, so that each shift is the same.
    #[inline(always)]
    fn in_lanes<L: Lanes, const INDEX: usize>(&self, first: usize) -> (u64, u64) {
        let less = L::splat(u64::from(self.relation.less) << 63);
        let equal = L::splat(u64::from(self.relation.equal) << 63);
        let (mut verdicts, mut odds) = (0, 0);
        for row in (first..self.n.min(first + 64)).step_by(L::COUNT).rev() {
            // The last vector reaches back over other rows.
            let start = row.min(self.n - L::COUNT);
            let (difference, odd) =
                unsafe { difference::<L, INDEX>(L::load(self.x.place(start)), L::load(self.y.place(start))) };
            let verdict = difference & less | difference.equals(L::splat(0)) & equal;
            verdicts = verdicts << L::COUNT | u64::from(verdict.bits() >> (row - start));
            odds = odds << L::COUNT | u64::from(odd.bits() >> (row - start));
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
        let (mut first, mut kernel) = (0, 0);
        while first < self.n {
            let (verdicts, odd) = match kernel {
                0 => self.in_lanes::<L, 0>(first),
                1 => self.in_lanes::<L, 1>(first),
                _ => self.in_lanes::<L, 2>(first),
            };
            // Where several rows are odd, the next kernel takes over for the rest of the column.
            if kernel < 2 && odd != 0 && odd.count_ones() > 6 {
                kernel += 1;
                continue;
            }
            self.finish(first, verdicts, odd);
            first += 64;
        }
    }
}
