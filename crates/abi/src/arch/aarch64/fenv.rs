//! The flags, in the FPSR, and the two rounding directions. The decimal one is a thread-local, as on x86-64.

use core::arch::asm;
use core::ffi::c_int;
use core::mem::transmute;

use decrt_core::Rounding::{self, TiesToEven, TowardNegative, TowardPositive, TowardZero};

/// `FE_ALL_EXCEPT`. The macros' values are the register's bits.
const ALL: u64 = 0x1f;

/// As assembly, the compiler cannot drop it, move it or assume a direction.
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

crate::arch::alike::thread_local_direction!();

/// Runs an instruction on the calling thread's byte, which is at `[{thread}, {offset}]`.
macro_rules! on_direction {
    ($instruction:literal, $($rest:tt)+) => {
        asm!(
            "mrs {thread}, tpidr_el0",
            "adrp {offset}, :gottprel:decrt_rounding",
            "ldr {offset}, [{offset}, :gottprel_lo12:decrt_rounding]",
            concat!($instruction, " {mode:w}, [{thread}, {offset}]"),
            thread = out(reg) _, offset = out(reg) _, $($rest)+
        )
    };
}

#[inline(always)]
pub fn decimal_rounding() -> Rounding {
    let mode: u32;
    // SAFETY: it reads the byte above, which only ever holds a `Rounding`.
    unsafe {
        on_direction!("ldrb", mode = lateout(reg) mode, options(pure, readonly, nostack, preserves_flags));
        transmute::<u8, Rounding>(mode as u8)
    }
}

pub fn set_decimal_rounding(rounding: Rounding) {
    // SAFETY: it writes the calling thread's own byte.
    unsafe { on_direction!("strb", mode = in(reg) rounding as u32, options(nostack, preserves_flags)) }
}

/// The direction that `fesetround` set.
#[inline(always)]
pub fn binary_rounding() -> Rounding {
    let control: u64;
    // SAFETY: it reads a control register.
    unsafe { asm!("mrs {}, fpcr", out(reg) control, options(nomem, nostack, preserves_flags)) }
    [TiesToEven, TowardPositive, TowardNegative, TowardZero][control as usize >> 22 & 3]
}
