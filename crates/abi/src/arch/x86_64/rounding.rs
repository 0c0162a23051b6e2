//! The calling thread's two rounding directions.

use core::arch::asm;
use core::mem::transmute;

use decrt_core::Rounding;

use super::flags::read_mxcsr;

crate::arch::alike::thread_local_direction!();

#[inline(always)]
pub fn decimal_rounding() -> Rounding {
    let mode: u64;
    // SAFETY: it reads the byte above, which only ever holds a `Rounding`.
    unsafe {
        asm!(
            "mov {0}, [rip + decrt_rounding@gottpoff]", "movzx {0:e}, byte ptr fs:[{0}]",
            out(reg) mode, options(pure, readonly, nostack, preserves_flags),
        );
        transmute::<u8, Rounding>(mode as u8)
    }
}

pub fn set_decimal_rounding(rounding: Rounding) {
    // SAFETY: it writes the calling thread's own byte.
    unsafe {
        asm!(
            "mov {0}, [rip + decrt_rounding@gottpoff]", "mov byte ptr fs:[{0}], {1}",
            out(reg) _, in(reg_byte) rounding as u8, options(nostack, preserves_flags),
        );
    }
}

/// The direction that `fesetround` set.
#[inline(always)]
pub fn binary_rounding() -> Rounding {
    match read_mxcsr() >> 13 & 3 {
        0 => Rounding::TiesToEven,
        1 => Rounding::TowardNegative,
        2 => Rounding::TowardPositive,
        _ => Rounding::TowardZero,
    }
}
