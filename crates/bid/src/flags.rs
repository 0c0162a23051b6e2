//! Operations on the caller's flags and mode.

use core::ffi::{c_int, c_uint};

use crate::env::{Mode, Status};

/// The six flags. Other bits of the caller's word are left alone.
const ALL: c_uint = 0x3f;
/// The five that IEEE 754 has.
const STANDARD: c_uint = 0x3d;

/// The C library's `fexcept_t`, whose width varies. Where its low byte comes first, that is all that is needed.
#[cfg(target_endian = "little")]
type Fexcept = u8;
#[cfg(all(target_endian = "big", any(target_arch = "mips", target_arch = "mips64")))]
type Fexcept = u16;
#[cfg(all(target_endian = "big", target_arch = "sparc64"))]
type Fexcept = u64;
#[cfg(all(target_endian = "big", not(any(target_arch = "mips", target_arch = "mips64", target_arch = "sparc64"))))]
type Fexcept = u32;

exports! {
    /// Raises the flags in `mask`.
    fn __bid_signalException(mask: c_uint, flags: Status) = assign(flags, mask & STANDARD, ALL);
    /// Lowers the flags in `mask`.
    fn __bid_lowerFlags(mask: c_uint, flags: Status) = assign(flags, mask & STANDARD, 0);
    /// Those of the flags in `mask` that are raised.
    fn __bid_testFlags(mask: c_uint, flags: Status) -> c_uint = *flags.word() & mask & STANDARD;
    /// Those of the flags in `mask` that are raised, to be restored later.
    fn __bid_saveFlags(mask: c_uint, flags: Status) -> c_uint = *flags.word() & mask & STANDARD;
    /// Those of the flags in `mask` that are raised in `saved`.
    fn __bid_testSavedFlags(saved: c_uint, mask: c_uint) -> c_uint = saved & mask & STANDARD;
    /// Sets the flags in `mask` as they are in `saved`.
    fn __bid_restoreFlags(saved: c_uint, mask: c_uint, flags: Status) = assign(flags, mask & STANDARD, saved);
}

exports! {
    /// Raises the flags in `mask`.
    fn __bid_feraiseexcept(mask: c_int, flags: Status) = assign(flags, mask as c_uint & ALL, ALL);
    /// Lowers the flags in `mask`.
    fn __bid_feclearexcept(mask: c_int, flags: Status) = assign(flags, mask as c_uint & ALL, 0);
    /// Those of the flags in `mask` that are raised.
    fn __bid_fetestexcept(mask: c_int, flags: Status) -> c_int = (*flags.word() & ALL) as c_int & mask;
    /// Stores the flags in `mask` at `saved`, and leaves the others there as they are.
    fn __bid_fegetexceptflag(saved: *mut Fexcept, mask: c_int, flags: Status) = {
        let mask = (mask as c_uint & ALL) as Fexcept;
        // SAFETY: the interface asks for an object there.
        unsafe { saved.write(saved.read() & !mask | *flags.word() as Fexcept & mask) }
    };
    /// Sets the flags in `mask` as they are at `saved`.
    fn __bid_fesetexceptflag(saved: *const Fexcept, mask: c_int, flags: Status) = {
        // SAFETY: the interface asks for an object there.
        assign(flags, mask as c_uint & ALL, unsafe { saved.read() } as c_uint)
    };
}

exports! {
    /// `mode`, since the library keeps none.
    fn __bid_getDecimalRoundingDirection(mode: Mode) -> Mode = mode;
    /// `wanted` if that is a mode, and otherwise `mode`.
    fn __bid_setDecimalRoundingDirection(wanted: Mode, mode: Mode) -> Mode =
        wanted.direction().map_or(mode, |_| wanted);
    /// 0: IEEE 754-1985 has no decimal formats.
    fn __bid_is754() -> c_int = false;
    /// 1: the library conforms to IEEE 754-2008.
    fn __bid_is754R() -> c_int = true;
}

fn assign(flags: Status, mask: c_uint, values: c_uint) {
    *flags.word() = *flags.word() & !mask | values & mask;
}
