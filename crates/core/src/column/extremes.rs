//! Vector code for the minimum and the maximum, of two columns row by row or of one whole column.

use super::compare::difference;
use super::drive::{Operation, Outcome};
use super::rounder::Rounder;
use crate::arith::Extremum;
use crate::bid::Decimal;
use crate::env::Context;
use crate::format::{D64, Format};
use crate::vector::{Implementation, Lanes, Task, Unaligned, Validity, set_bits};
use crate::word::Word;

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

    const KERNELS: usize = 3;
    const USES_DOUBLES: bool = false;

    #[inline(always)]
    fn single(self, x: Decimal<F>, y: Decimal<F>, _: &mut Context) -> Option<Decimal<F>> {
        Some(self.of(x, y))
    }

    #[inline(always)]
    fn kernel<L: Lanes, const INDEX: usize>(self, x: L, y: L, _: &Rounder<L>) -> Outcome<L> {
        self.in_lanes(x, y, difference::<L, INDEX>(x, y))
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
            for block in rows.chunks_exact(L::COUNT).rev() {
                // SAFETY: the block has a number of eight bytes for each lane.
                let x = unsafe { L::load(block.as_ptr()) };
                let chosen = self.choose.in_lanes(x, y, difference::<L, 2>(x, y));
                let keeps = chosen.results.equals(y).without(chosen.odd);
                candidates = candidates << L::COUNT | u64::from(keeps.bits() ^ L::ALL);
            }
            if candidates != 0 {
                best = self.improve(best, 64 * index, candidates);
            }
        }
        best
    }
}
