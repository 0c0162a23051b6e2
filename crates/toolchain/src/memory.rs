//! Reads arrays of gcc's decimals from the caller's memory.

use decrt_core::{Decimal, Format};
use decrt_export::Carrier;

use crate::arch::Native64;

/// A BID carrier has its value's layout. An empty array may be a null pointer.
pub unsafe fn array<'a, C: Carrier>(length: usize, start: *const C) -> &'a [Decimal<C::Format>] {
    // SAFETY: the caller's promise.
    if length == 0 { &[] } else { unsafe { core::slice::from_raw_parts(start.cast(), length) } }
}

/// Reads one of gcc's decimals, of format `F`, from where it need not be aligned.
#[inline(always)]
pub unsafe fn load_native<F: Format>(place: *const u8) -> Decimal<F> {
    // SAFETY: the caller's promise.
    let bits = unsafe { place.cast::<F::Bits>().read_unaligned() };
    if Native64::IS_DPD { Decimal::from_dpd(bits) } else { Decimal::from_bits(bits) }
}

/// Writes one of gcc's decimals, of format `F`, to where it need not be aligned.
#[inline(always)]
pub unsafe fn store_native<F: Format>(place: *mut u8, x: Decimal<F>) {
    // SAFETY: the caller's promise.
    unsafe { place.cast::<F::Bits>().write_unaligned(if Native64::IS_DPD { x.to_dpd() } else { x.to_bits() }) }
}

/// The numbers in a C array, in either encoding. It must outlive them, and may be a null pointer if it is empty.
#[inline(always)]
pub unsafe fn values<C: Carrier>(length: usize, start: *const C) -> impl Iterator<Item = Decimal<C::Format>> + Clone {
    // SAFETY: the caller's promise.
    (0..length).map(move |index| unsafe { start.add(index).read() }.value())
}
