//! The flags and both rounding modes, which are all in the FPC register.

use core::arch::asm;
use core::ffi::c_int;
use core::mem::transmute;

use decrt_core::Rounding::{self, TiesToEven, TowardNegative, TowardPositive, TowardZero};

/// `FE_ALL_EXCEPT`, and where the register has those bits.
const ALL: u32 = 0xf8;
const FLAGS_SHIFT: u32 = 16;
const DECIMAL_SHIFT: u32 = 4;
/// The data-exception code holds the flags of an exception that trapped, unless its low bits give it another meaning.
/// glibc counts those as raised too.
const CODE_SHIFT: u32 = 8;
const CODE_IS_NOT_FLAGS: u32 = 3 << CODE_SHIFT;

/// As assembly, the compiler cannot drop it, move it or assume a rounding mode.
#[inline(always)]
pub fn divide(mut dividend: f64, divisor: f64) -> f64 {
    // SAFETY: it writes one register, and the flags.
    unsafe { asm!("ddbr {}, {}", inout(freg) dividend, in(freg) divisor, options(nomem, nostack)) }
    dividend
}

/// Those of `mask` that are raised.
pub fn test_flags(mask: c_int) -> c_int {
    let control = read();
    ((control >> FLAGS_SHIFT | (control & flags_in_code(control)) >> CODE_SHIFT) & ALL) as c_int & mask
}

/// Raises exactly those of `mask`, without a trap.
pub fn set_flags(mask: c_int) {
    write(read() | (mask as u32 & ALL) << FLAGS_SHIFT);
}

pub fn clear_flags() {
    let control = read();
    write(control & !(ALL << FLAGS_SHIFT | flags_in_code(control)));
}

/// The bits of the data-exception code that stand for flags.
fn flags_in_code(control: u32) -> u32 {
    if control & CODE_IS_NOT_FLAGS == 0 { ALL << CODE_SHIFT } else { 0 }
}

/// The rounding mode of the decimal instructions. `Rounding` has all eight, in the hardware's order.
#[inline(always)]
pub fn decimal_rounding() -> Rounding {
    // SAFETY: every number of three bits is a `Rounding`.
    unsafe { transmute::<u8, Rounding>((read() >> DECIMAL_SHIFT & 7) as u8) }
}

pub fn set_decimal_rounding(rounding: Rounding) {
    write(read() & !(7 << DECIMAL_SHIFT) | (rounding as u32) << DECIMAL_SHIFT);
}

/// The rounding mode that `fesetround` set.
#[inline(always)]
pub fn binary_rounding() -> Rounding {
    [TiesToEven, TowardZero, TowardPositive, TowardNegative][read() as usize & 3]
}

#[inline(always)]
fn read() -> u32 {
    let control;
    // SAFETY: it reads the register.
    unsafe { asm!("efpc {}", out(reg) control, options(nomem, nostack, preserves_flags)) }
    control
}

fn write(control: u32) {
    // SAFETY: callers leave the binary modes, which compiled code assumes, as they were.
    unsafe { asm!("sfpc {}", in(reg) control, options(nomem, nostack)) }
}
