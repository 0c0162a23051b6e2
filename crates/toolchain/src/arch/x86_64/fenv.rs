//! The exception flags of `<fenv.h>`, and the binary rounding mode.

use core::arch::asm;
use core::ffi::c_int;

use decrt_core::Rounding;

/// `FE_ALL_EXCEPT`. The macros' values are the bits of both status registers.
const ALL: u32 = 0x3d;

/// A `float` holds 0, and not `i32::MAX`. Nothing is likely to wait for the last register.
#[inline(always)]
pub fn raise_inexact_if(inexact: bool) {
    let n = u32::from(inexact).wrapping_neg() >> 1;
    // SAFETY: it writes one scratch register, and the flag.
    unsafe { asm!("cvtsi2ss xmm15, {:e}", in(reg) n, out("xmm15") _, options(nomem, nostack)) }
}

/// As assembly, the compiler cannot drop it, move it or assume a rounding mode.
#[inline(always)]
pub fn divide(mut dividend: f64, divisor: f64) -> f64 {
    // SAFETY: it writes one register, and the flags.
    unsafe { asm!("divsd {}, {}", inout(xmm_reg) dividend, in(xmm_reg) divisor, options(nomem, nostack)) }
    dividend
}

/// Those of `mask` that are raised, in either unit.
pub fn test_flags(mask: c_int) -> c_int {
    let x87: u16;
    // SAFETY: it reads a status register.
    unsafe { asm!("fnstsw ax", out("ax") x87, options(nomem, nostack)) }
    ((read_mxcsr() | u32::from(x87)) & ALL) as c_int & mask
}

/// Raises exactly those of `mask`, without a trap.
pub fn set_flags(mask: c_int) {
    write_mxcsr(read_mxcsr() | mask as u32 & ALL);
}

/// Clears them all, in both units.
pub fn clear_flags() {
    // SAFETY: it clears flags, and nothing else.
    unsafe { asm!("fnclex", options(nomem, nostack)) }
    write_mxcsr(read_mxcsr() & !ALL);
}

/// The rounding mode that `fesetround` set.
#[inline(always)]
pub fn binary_rounding() -> Rounding {
    match read_mxcsr() >> 13 & 3 {
        0 => Rounding::TiesToEven,
        1 => Rounding::TowardNegative,
        2 => Rounding::TowardPositive,
        _ => Rounding::TowardZero,
    }
}

#[inline(always)]
fn read_mxcsr() -> u32 {
    let mut mxcsr = 0;
    // SAFETY: it stores four bytes in the variable.
    unsafe { asm!("stmxcsr [{}]", in(reg) &raw mut mxcsr, options(nostack)) }
    mxcsr
}

fn write_mxcsr(mxcsr: u32) {
    // SAFETY: callers change only the flags, so the modes that compiled code assumes stay as they were.
    unsafe { asm!("ldmxcsr [{}]", in(reg) &raw const mxcsr, options(nostack, readonly)) }
}
