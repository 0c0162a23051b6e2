//! The instructions under [`thread_local`](crate::arch::thread_local).

use core::arch::asm;

/// The TLS descriptor of the thread's byte, and how far that lies from the thread pointer.
#[inline(always)]
pub fn look_up() -> (*const isize, isize) {
    let (descriptor, offset);
    // SAFETY: a descriptor's function keeps every register but those named. The linker rewrites the four instructions
    // that name the symbol.
    unsafe {
        asm!(
            "mov x3, x30",
            "adrp x0, :tlsdesc:decrt_rounding",
            "ldr x1, [x0, :tlsdesc_lo12:decrt_rounding]",
            "add x0, x0, :tlsdesc_lo12:decrt_rounding",
            "mov x2, x0",
            ".tlsdesccall decrt_rounding",
            "blr x1",
            "mov x30, x3",
            out("x0") offset, out("x1") _, out("x2") descriptor, out("x3") _, options(pure, readonly, nostack),
        );
    }
    (descriptor, offset)
}

#[inline(always)]
fn thread_pointer() -> *mut u8 {
    let pointer;
    // SAFETY: it reads a register.
    unsafe { asm!("mrs {}, tpidr_el0", out(reg) pointer, options(pure, nomem, nostack, preserves_flags)) }
    pointer
}

/// The offset must be that of the thread's byte.
#[inline(always)]
pub unsafe fn read_at(offset: isize) -> u8 {
    // SAFETY: the caller's promise.
    unsafe { thread_pointer().wrapping_offset(offset).read() }
}

/// The offset must be that of the thread's byte.
#[inline(always)]
pub unsafe fn write_at(offset: isize, byte: u8) {
    // SAFETY: the caller's promise.
    unsafe { thread_pointer().wrapping_offset(offset).write(byte) }
}
