//! The flags, in the FPSR, and the binary rounding mode.

use core::arch::asm;
use core::ffi::c_int;

use decrt_core::Rounding::{self, TiesToEven, TowardNegative, TowardPositive, TowardZero};

/// `FE_ALL_EXCEPT`. The macros' values are the register's bits.
const ALL: u64 = 0x1f;

/// As assembly, the compiler cannot drop it, move it or assume a rounding mode.
#[inline(always)]
pub fn divide(mut dividend: f64, divisor: f64) -> f64 {
    // SAFETY: it writes one register, and the flags.
    unsafe { asm!("fdiv {0:d}, {0:d}, {1:d}", inout(vreg) dividend, in(vreg) divisor, options(nomem, nostack)) }
    dividend
}

/// Those of `mask` that are raised.
pub fn test_flags(mask: c_int) -> c_int {
    (read_status() & ALL) as c_int & mask
}

/// Raises exactly those of `mask`, without a trap.
pub fn set_flags(mask: c_int) {
    write_status(read_status() | mask as u64 & ALL);
}

pub fn clear_flags() {
    write_status(read_status() & !ALL);
}

fn read_status() -> u64 {
    let status;
    // SAFETY: it reads a status register.
    unsafe { asm!("mrs {}, fpsr", out(reg) status, options(nomem, nostack)) }
    status
}

fn write_status(status: u64) {
    // SAFETY: the register holds only flags.
    unsafe { asm!("msr fpsr, {}", in(reg) status, options(nomem, nostack)) }
}

/// The rounding mode that `fesetround` set.
#[inline(always)]
pub fn binary_rounding() -> Rounding {
    let control: u64;
    // SAFETY: it reads a control register.
    unsafe { asm!("mrs {}, fpcr", out(reg) control, options(nomem, nostack, preserves_flags)) }
    [TiesToEven, TowardPositive, TowardNegative, TowardZero][control as usize >> 22 & 3]
}
