//! The flags and both rounding modes, which are all in the FPSCR.

use core::arch::asm;
use core::ffi::c_int;
use core::mem::transmute;

use decrt_core::Rounding::{self, TiesToEven, TowardNegative, TowardPositive, TowardZero};

/// `FE_ALL_EXCEPT`. The macros' values are the register's bits.
const ALL: u64 = 0x3e00_0000;
/// The hardware derives `FE_INVALID` from a bit for each cause.
const INVALID: u64 = 1 << 29;
const CAUSES: u64 = 0x01f8_0700;
const SOFTWARE_CAUSE: u64 = 1 << 10;
const ANY_EXCEPTION: u64 = 1 << 31;
const DECIMAL_SHIFT: u32 = 32;

/// As assembly, the compiler cannot drop it, move it or assume a rounding mode.
#[inline(always)]
pub fn divide(mut dividend: f64, divisor: f64) -> f64 {
    // SAFETY: it writes one register, and the flags.
    unsafe { asm!("fdiv {0}, {0}, {1}", inout(freg) dividend, in(freg) divisor, options(nomem, nostack)) }
    dividend
}

/// Those of `mask` that are raised.
pub fn test_flags(mask: c_int) -> c_int {
    (read() & ALL) as c_int & mask
}

/// Raises exactly those of `mask`.
pub fn set_flags(mask: c_int) {
    let flags = mask as u64 & ALL;
    write(read() | flags | if flags & INVALID != 0 { SOFTWARE_CAUSE } else { 0 });
}

pub fn clear_flags() {
    write(read() & !(ALL | CAUSES | ANY_EXCEPTION));
}

/// The rounding mode of the decimal instructions. `Rounding` has all eight, in the hardware's order.
#[inline(always)]
pub fn decimal_rounding() -> Rounding {
    // SAFETY: every number of three bits is a `Rounding`.
    unsafe { transmute::<u8, Rounding>((read() >> DECIMAL_SHIFT & 7) as u8) }
}

pub fn set_decimal_rounding(rounding: Rounding) {
    write(read() & !(7 << DECIMAL_SHIFT) | (rounding as u64) << DECIMAL_SHIFT);
}

/// The rounding mode that `fesetround` set.
#[inline(always)]
pub fn binary_rounding() -> Rounding {
    [TiesToEven, TowardZero, TowardPositive, TowardNegative][read() as usize & 3]
}

#[inline(always)]
fn read() -> u64 {
    let register: f64;
    // SAFETY: it reads the register.
    unsafe { asm!("mffs {}", out(freg) register, options(nomem, nostack, preserves_flags)) }
    register.to_bits()
}

fn write(bits: u64) {
    // SAFETY: callers leave the binary modes, which compiled code assumes, as they were.
    unsafe { asm!("mtfsf 255, {}, 1, 0", in(freg) f64::from_bits(bits), options(nomem, nostack)) }
}
