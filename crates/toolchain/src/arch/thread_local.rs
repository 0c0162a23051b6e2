//! The decimal rounding mode, where the hardware has none: one byte for each thread, which starts as ties to even.
//!
//! The quickest kind of thread-local, initial-exec, takes from a small reserve of glibc's when it is loaded by `dlopen`,
//! and a host that reloads plugins uses that up. So the byte is found through a TLS descriptor, which works in any
//! module but costs a call. That call is made when a rounding mode is set, and its answer is kept if it holds for every
//! thread. It does in an executable, in a library that is loaded with one, and in the first few plugins.

use core::hint::cold_path;
use core::mem::transmute;
use core::sync::atomic::AtomicIsize;
use core::sync::atomic::Ordering::Relaxed;

use decrt_core::Rounding;

use super::port::thread::{look_up, read_at, write_at};

core::arch::global_asm!(
    ".pushsection .tbss.decrt_rounding, \"awT\", @nobits",
    ".globl decrt_rounding",
    ".hidden decrt_rounding",
    ".type decrt_rounding, @tls_object",
    ".size decrt_rounding, 1",
    "decrt_rounding: .zero 1",
    ".popsection",
);

/// How far the byte lies from the thread pointer, or one of the two values below, which lie in the thread's control
/// block. A thread that reads an old value has never set its rounding mode, so each value gives it the right answer.
static OFFSET: AtomicIsize = AtomicIsize::new(NEVER_SET);
const NEVER_SET: isize = 0;
const VARIES: isize = 1;

/// Nothing is allocated below this address.
const LEAST_ADDRESS: isize = 1 << 15;

#[inline(always)]
pub fn decimal_rounding() -> Rounding {
    let mut offset = OFFSET.load(Relaxed);
    let mut byte = 0;
    if offset != NEVER_SET {
        if offset == VARIES {
            cold_path();
            offset = look_up().1;
        }
        // SAFETY: that is the offset of the calling thread's byte.
        byte = unsafe { read_at(offset) }.into();
    }
    // SAFETY: the assembly does nothing, and the byte only ever holds a `Rounding`. A compiler that saw the constant
    // would copy its caller's code for it, and turn selections there into branches.
    unsafe {
        core::arch::asm!("/* {} */", inout(reg) byte, options(pure, nomem, nostack, preserves_flags));
        transmute::<u8, Rounding>(u64::to_le_bytes(byte)[0])
    }
}

pub fn set_decimal_rounding(rounding: Rounding) {
    let offset = match OFFSET.load(Relaxed) {
        NEVER_SET => {
            let (descriptor, offset) = look_up();
            // In an executable the linker has put the offset itself in the descriptor's place. Otherwise a descriptor
            // is a function and its argument, which is the offset if that is fixed, and else a pointer.
            let is_fixed = descriptor.addr() as isize == offset
                // SAFETY: what is not the offset is a descriptor.
                || offset < LEAST_ADDRESS && unsafe { descriptor.add(1).read() } == offset;
            OFFSET.store(if is_fixed { offset } else { VARIES }, Relaxed);
            offset
        }
        VARIES => look_up().1,
        fixed => fixed,
    };
    // SAFETY: it writes the calling thread's own byte.
    unsafe { write_at(offset, rounding as u8) }
}
