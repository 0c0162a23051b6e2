//! Whole columns in one call. Each gives the bits and the flags of a loop over the call for one number.
//!
//! A column may have any alignment, and may be null if `n` is 0. `out` may be an operand, but must not overlap one
//! otherwise.

mod arithmetic;
mod compare;
mod conversions;
mod sums;

use decrt_core::column::Validity;
use decrt_core::column::raw::{self, Operation};
use decrt_core::vector::{Input, Unaligned, best};
use decrt_core::{Decimal, Format};
use decrt_export::Carrier;

fn column<'a, C: Carrier>(start: *const C) -> Input<'a, Decimal<C::Format>> {
    Input::column(start.cast())
}

/// A column that nothing writes to meanwhile.
pub unsafe fn rows<'a, C: Carrier>(start: *const C, n: usize) -> &'a [Unaligned<Decimal<C::Format>>] {
    unsafe { Unaligned::from_raw(start.cast(), n) }
}

/// `n` bits from bit `offset` on, or null if every row is valid.
pub unsafe fn validity<'a>(bitmap: *const u8, offset: usize, n: usize) -> Validity<'a> {
    if bitmap.is_null() || n == 0 {
        return Validity::ALL;
    }
    Validity::new(
        unsafe { core::slice::from_raw_parts(bitmap.add(offset / 8), (offset % 8 + n).div_ceil(8)) },
        offset % 8,
    )
}

/// Runs an operation that neither rounds nor raises flags.
unsafe fn convert<F: Format, O: Operation<F>>(
    operation: O,
    out: *mut O::Output,
    x: Input<'_, O::Input>,
    y: Input<'_, O::Input>,
    n: usize,
) -> usize {
    unsafe { raw::apply(best(), operation, out, x, y, n, &mut decrt_core::Context::default()) }
}
