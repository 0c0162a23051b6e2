//! The loop under every operation that gives one result for each row.
//!
//! An operation has up to three kernels, each slower than the last and taking more. The loop runs the first. A single
//! odd lane, such as a NaN, goes to the scalar code, and its neighbours keep their results. Where several are odd, the
//! next kernel takes over for a stretch, which grows as long as the first keeps failing. So no column pays for a wrong
//! guess at every step.

use core::hint::cold_path;
use core::marker::PhantomData;
use core::ops::Range;

use super::rounder::Rounder;
use crate::env::{Context, Env};
use crate::format::{D64, Format};
use crate::vector::{Implementation, Input, Lanes, MOST_LANES, Task, Words, set_bits};

/// What a kernel makes of a row in each lane.
#[derive(Clone, Copy)]
pub struct Outcome<L> {
    pub results: L,
    /// The condition that a lane's result has no meaning.
    pub odd: L,
    /// Other than zero where a result is inexact.
    pub rest: L,
}

impl<L: Lanes> Outcome<L> {
    #[inline(always)]
    pub fn exact(results: L, odd: L) -> Self {
        Self { results, odd, rest: L::splat(0) }
    }
}

/// An operation on the rows of one or two columns. Its kernels are for decimal64, and for elements of eight bytes.
#[allow(missing_docs)]
pub trait Operation<F: Format>: Copy {
    type Input: Copy;
    type Output: Copy;

    /// How many kernels it has, and whether any computes with doubles.
    const KERNELS: usize;
    const USES_DOUBLES: bool;

    /// The result for one row. Without one, the operation stops there.
    fn single(self, x: Self::Input, y: Self::Input, env: &mut Context) -> Option<Self::Output>;

    fn kernel<L: Lanes, const INDEX: usize>(self, x: L, y: L, rounder: &Rounder<L>) -> Outcome<L>;
}

/// Writes the result of each row, and returns `n`, or the first row that has none.
///
/// The operands must have `n` rows, and `out` room for as many. It may be an operand, but must not overlap one otherwise.
#[inline(always)]
pub unsafe fn apply<F: Format, O: Operation<F>>(
    implementation: Implementation,
    operation: O,
    out: *mut O::Output,
    x: Input<'_, O::Input>,
    y: Input<'_, O::Input>,
    n: usize,
    env: &mut Context,
) -> usize {
    // SAFETY: the caller's promise.
    unsafe { drive(implementation, Applied { operation, x, y, format: PhantomData }, out, n, env) }
}

/// Where results come from. Each method must be asked only for rows that there are.
pub trait Rows: Copy {
    type Output: Copy;

    /// If there are any kernels, a result has eight bytes.
    const KERNELS: usize;
    const USES_DOUBLES: bool;

    unsafe fn single(self, row: usize, env: &mut Context) -> Option<Self::Output>;
    unsafe fn kernel<L: Lanes, const INDEX: usize>(self, row: usize, rounder: &Rounder<L>) -> Outcome<L>;
}

#[derive(Clone, Copy)]
struct Applied<'a, F: Format, O: Operation<F>> {
    operation: O,
    x: Input<'a, O::Input>,
    y: Input<'a, O::Input>,
    format: PhantomData<F>,
}

impl<F: Format, O: Operation<F>> Rows for Applied<'_, F, O> {
    type Output = O::Output;

    const KERNELS: usize = match (F::DIGITS, size_of::<O::Input>(), size_of::<O::Output>()) {
        (D64::DIGITS, 8, 8) => O::KERNELS,
        _ => 0,
    };
    const USES_DOUBLES: bool = O::USES_DOUBLES;

    #[inline(always)]
    unsafe fn single(self, row: usize, env: &mut Context) -> Option<O::Output> {
        // SAFETY: the row is there.
        unsafe { self.operation.single(self.x.get(row), self.y.get(row), env) }
    }

    #[inline(always)]
    unsafe fn kernel<L: Lanes, const INDEX: usize>(self, row: usize, rounder: &Rounder<L>) -> Outcome<L> {
        // SAFETY: the rows are there.
        unsafe { self.operation.kernel::<L, INDEX>(L::load(self.x.place(row)), L::load(self.y.place(row)), rounder) }
    }
}

/// As [`apply`], for any source of `n` rows.
#[inline(always)]
pub unsafe fn drive<R: Rows>(
    implementation: Implementation,
    rows: R,
    out: *mut R::Output,
    n: usize,
    env: &mut Context,
) -> usize {
    let job = Job { rows, out, n, env };
    if const { R::KERNELS != 0 } && n >= MOST_LANES { implementation.run(job) } else { job.scalar() }
}

/// There are `n` rows, and `out` has room for them. They fill a vector at least, if this is run with vectors.
struct Job<'a, R: Rows> {
    rows: R,
    out: *mut R::Output,
    n: usize,
    env: &'a mut Context,
}

/// After so many rows of the first kernel, a failure is taken for an accident.
const SETTLED: usize = 256;
const STRETCHES: Range<usize> = 32..2048;

impl<R: Rows> Task for Job<'_, R> {
    type Output = usize;

    const USES_DOUBLES: bool = R::USES_DOUBLES;

    #[inline(always)]
    fn scalar(mut self) -> usize {
        self.one_by_one(0..self.n).err().unwrap_or(self.n)
    }

    #[inline(always)]
    fn vector<L: Lanes>(mut self) -> usize {
        let Some(rounder) = Rounder::<L>::new(self.env.rounding) else { return self.scalar() };
        let mut rest = L::splat(0);
        let stop = self.in_lanes(&rounder, &mut rest).err();
        self.env.raise_inexact_if(rest.equals(L::splat(0)).bits() != L::ALL);
        stop.unwrap_or(self.n)
    }
}

/// Each method fails with the first row that has no result.
impl<R: Rows> Job<'_, R> {
    #[inline(always)]
    fn in_lanes<L: Lanes>(&mut self, rounder: &Rounder<L>, rest: &mut L) -> Result<(), usize> {
        let (mut row, mut stretch) = (0, STRETCHES.start);
        while row < self.n {
            let start = row;
            row = self.run::<L, 0>(row..self.n, rounder, rest)?;
            stretch = if row - start >= SETTLED { STRETCHES.start } else { STRETCHES.end.min(2 * stretch) };
            let stop = self.n.min(row + stretch);
            if const { R::KERNELS > 1 } {
                row = self.run::<L, 1>(row..stop, rounder, rest)?;
            }
            if const { R::KERNELS > 2 } {
                row = self.run::<L, 2>(row..stop, rounder, rest)?;
            }
            if row < stop {
                self.one_by_one(row..stop)?;
            }
            row = stop;
        }
        Ok(())
    }

    /// Runs one kernel until it gives up, and returns where. The last gives up only where every lane is odd.
    #[inline(always)]
    fn run<L: Lanes, const INDEX: usize>(
        &mut self,
        range: Range<usize>,
        rounder: &Rounder<L>,
        rest: &mut L,
    ) -> Result<usize, usize> {
        let (rows, out, last, mut row) = (self.rows, self.out, self.n - L::COUNT, range.start);
        while row < range.end {
            // The last vector reaches back over rows that are done.
            let first = row.min(last);
            // SAFETY: the rows lie below `n`.
            let outcome = unsafe { rows.kernel::<L, INDEX>(first, rounder) };
            if outcome.odd.bits() == 0 && first == row {
                *rest = *rest | outcome.rest;
                // SAFETY: as above.
                unsafe { outcome.results.store(out.add(row)) };
            } else {
                cold_path();
                let odd = outcome.odd.bits() >> (row - first) << (row - first);
                if if INDEX + 1 == R::KERNELS { odd == L::ALL } else { odd & odd.wrapping_sub(1) != 0 } {
                    return Ok(row);
                }
                let inexact = (L::ALL ^ (outcome.rest.equals(L::splat(0)) | outcome.odd).bits()) >> (row - first);
                self.env.raise_inexact_if(inexact != 0);
                self.mend::<L>(first, row - first, &mut outcome.results.to_array(), odd)?;
            }
            row += L::COUNT;
        }
        Ok(range.end)
    }

    /// Does a vector's odd rows again, before any operand is overwritten, and writes its results from lane `from` on.
    #[inline(never)]
    fn mend<L: Lanes>(&mut self, first: usize, from: usize, results: &mut Words, odd: u32) -> Result<(), usize> {
        let mut end = L::COUNT;
        // SAFETY: the rows lie below `n`, and a result has the size of a lane.
        unsafe {
            for lane in set_bits(odd.into()) {
                let Some(result) = self.rows.single(first + lane, self.env) else {
                    end = lane;
                    break;
                };
                (&raw mut results[lane % MOST_LANES]).cast::<R::Output>().write_unaligned(result);
            }
            for lane in (0..L::COUNT).filter(|lane| (from..end).contains(lane)) {
                self.out.add(first + lane).cast::<u64>().write_unaligned(results[lane]);
            }
        }
        if end == L::COUNT { Ok(()) } else { Err(first + end) }
    }

    /// The scalar code.
    #[inline(never)]
    fn one_by_one(&mut self, range: Range<usize>) -> Result<(), usize> {
        let (rows, out) = (self.rows, self.out);
        for row in range {
            // SAFETY: the row lies below `n`.
            unsafe { out.add(row).write_unaligned(rows.single(row, self.env).ok_or(row)?) }
        }
        Ok(())
    }
}
