//! The loop under every operation that gives one result for each row.
//!
//! It takes four rows at a time through the short tier. A single odd lane, such as a NaN, goes to the scalar code, and
//! its neighbours keep their results. Where several are odd, the ordinary tier takes over for a stretch, which grows as
//! long as the short tier keeps failing. So no column pays for a guess at every step.

use core::hint::cold_path;
use core::marker::PhantomData;
use core::ops::Range;

use super::rounder::Rounder;
use crate::env::{Context, Env};
use crate::format::{D64, Format};
use crate::vector::{Implementation, Input, LANES, Lanes, Task, set_bits};

/// What a kernel makes of four rows.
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

    /// Whether a kernel computes with doubles.
    const USES_DOUBLES: bool = false;

    /// The result for one row. Without one, the operation stops there.
    fn single(self, x: Self::Input, y: Self::Input, env: &mut Context) -> Option<Self::Output>;

    fn short<L: Lanes>(self, x: L, y: L, rounder: &Rounder<L>) -> Outcome<L>;

    #[inline(always)]
    fn ordinary<L: Lanes>(self, x: L, y: L, rounder: &Rounder<L>) -> Outcome<L> {
        self.short(x, y, rounder)
    }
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

    /// Whether there are kernels. The results must then have eight bytes.
    const HAS_KERNELS: bool;
    const USES_DOUBLES: bool;

    unsafe fn single(self, row: usize, env: &mut Context) -> Option<Self::Output>;
    unsafe fn short<L: Lanes>(self, row: usize, rounder: &Rounder<L>) -> Outcome<L>;
    unsafe fn ordinary<L: Lanes>(self, row: usize, rounder: &Rounder<L>) -> Outcome<L>;
}

#[derive(Clone, Copy)]
struct Applied<'a, F: Format, O: Operation<F>> {
    operation: O,
    x: Input<'a, O::Input>,
    y: Input<'a, O::Input>,
    format: PhantomData<F>,
}

// SAFETY, for each block: the rows are there.
#[allow(clippy::undocumented_unsafe_blocks)]
impl<F: Format, O: Operation<F>> Rows for Applied<'_, F, O> {
    type Output = O::Output;

    const HAS_KERNELS: bool = F::DIGITS == D64::DIGITS && size_of::<O::Input>() == 8 && size_of::<O::Output>() == 8;
    const USES_DOUBLES: bool = O::USES_DOUBLES;

    #[inline(always)]
    unsafe fn single(self, row: usize, env: &mut Context) -> Option<O::Output> {
        unsafe { self.operation.single(self.x.get(row), self.y.get(row), env) }
    }

    #[inline(always)]
    unsafe fn short<L: Lanes>(self, row: usize, rounder: &Rounder<L>) -> Outcome<L> {
        unsafe { self.operation.short(L::load(self.x.place(row)), L::load(self.y.place(row)), rounder) }
    }

    #[inline(always)]
    unsafe fn ordinary<L: Lanes>(self, row: usize, rounder: &Rounder<L>) -> Outcome<L> {
        unsafe { self.operation.ordinary(L::load(self.x.place(row)), L::load(self.y.place(row)), rounder) }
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
    if const { R::HAS_KERNELS } && n >= LANES { implementation.run(job) } else { job.scalar() }
}

/// There are `n` rows, and `out` has room for them.
struct Job<'a, R: Rows> {
    rows: R,
    out: *mut R::Output,
    n: usize,
    env: &'a mut Context,
}

/// After so many rows of the short tier, a failure is taken for an accident.
const SETTLED: usize = 32;
const LONGEST_STRETCH: usize = 512;

impl<R: Rows> Task for Job<'_, R> {
    type Output = usize;

    const USES_DOUBLES: bool = R::USES_DOUBLES;

    #[inline(always)]
    fn scalar(self) -> usize {
        // SAFETY: the job's rows.
        unsafe { one_by_one(self.rows, 0..self.n, self.out, self.env) }.err().unwrap_or(self.n)
    }

    #[inline(always)]
    fn vector<L: Lanes>(mut self) -> usize {
        let Some(rounder) = Rounder::<L>::new(self.env.rounding) else { return self.scalar() };
        let mut rest = L::splat(0);
        let stop = self.in_lanes(&rounder, &mut rest).err();
        self.env.raise_inexact_if(rest.to_array() != [0; LANES]);
        stop.unwrap_or(self.n)
    }
}

// SAFETY, for each block: every row that is named lies below `n`.
#[allow(clippy::undocumented_unsafe_blocks)]
impl<R: Rows> Job<'_, R> {
    /// Fails with the first row that has no result.
    #[inline(always)]
    fn in_lanes<L: Lanes>(&mut self, rounder: &Rounder<L>, rest: &mut L) -> Result<(), usize> {
        let (rows, out, end) = (self.rows, self.out, self.n - self.n % LANES);
        let (mut row, mut stretch) = (0, LANES);
        while row < end {
            let start = row;
            while row < end {
                let outcome = unsafe { rows.short(row, rounder) };
                let odd = outcome.odd.bits();
                if odd != 0 {
                    cold_path();
                    if odd & (odd - 1) != 0 {
                        break;
                    }
                }
                self.keep(row, outcome, odd, rest)?;
                row += LANES;
            }
            stretch = if row - start >= SETTLED { LANES } else { LONGEST_STRETCH.min(2 * stretch) };
            let stop = end.min(row + stretch);
            while row < stop {
                let outcome = unsafe { rows.ordinary(row, rounder) };
                let odd = outcome.odd.bits();
                if odd == (1 << LANES) - 1 {
                    cold_path();
                    unsafe { one_by_one(rows, row..stop, out.add(row), self.env) }?;
                    row = stop;
                    break;
                }
                self.keep(row, outcome, odd, rest)?;
                row += LANES;
            }
        }
        if end == self.n { Ok(()) } else { unsafe { one_by_one(rows, end..self.n, out.add(end), self.env) } }
    }

    /// Writes the results of four rows.
    #[inline(always)]
    fn keep<L: Lanes>(&mut self, row: usize, outcome: Outcome<L>, odd: u32, rest: &mut L) -> Result<(), usize> {
        if odd == 0 {
            *rest = *rest | outcome.rest;
            unsafe { self.out.add(row).cast::<[u64; LANES]>().write_unaligned(outcome.results.to_array()) };
            return Ok(());
        }
        cold_path();
        *rest = *rest | outcome.rest.without(outcome.odd.mask());
        unsafe { mend(self.rows, row, outcome.results.to_array(), odd, self.out.add(row).cast(), self.env) }
    }
}

/// Does the odd ones of four rows again, before any operand is overwritten, and writes the results.
#[inline(never)]
unsafe fn mend<R: Rows>(
    rows: R,
    row: usize,
    mut results: [u64; LANES],
    odd: u32,
    out: *mut u64,
    env: &mut Context,
) -> Result<(), usize> {
    // SAFETY: the caller's promise. A result has the size of a lane.
    unsafe {
        for lane in set_bits(odd.into()) {
            let Some(result) = rows.single(row + lane, env) else {
                (0..lane).for_each(|before| out.add(before).write_unaligned(results[before % LANES]));
                return Err(row + lane);
            };
            (&raw mut results[lane % LANES]).cast::<R::Output>().write_unaligned(result);
        }
        out.cast::<[u64; LANES]>().write_unaligned(results);
    }
    Ok(())
}

/// The scalar code. `out` is the place of the range's first result.
#[inline(never)]
unsafe fn one_by_one<R: Rows>(
    rows: R,
    range: Range<usize>,
    out: *mut R::Output,
    env: &mut Context,
) -> Result<(), usize> {
    for (index, row) in range.enumerate() {
        // SAFETY: the caller's promise.
        unsafe { out.add(index).write_unaligned(rows.single(row, env).ok_or(row)?) }
    }
    Ok(())
}
