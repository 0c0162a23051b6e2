//! The instructions under [`thread_local`](crate::arch::thread_local).

use core::arch::{asm, naked_asm};

/// The TLS descriptor of the thread's byte, and how far that lies from the thread pointer. It keeps every other
/// register, so that a function which may need it pays nothing when it does not.
#[inline(always)]
pub fn look_up() -> (*const isize, isize) {
    let (descriptor, offset);
    // SAFETY: it steps over the red zone before it uses the stack.
    unsafe {
        asm!(
            "lea rsp, [rsp - 128]", "call {}", "lea rsp, [rsp + 128]",
            sym call_descriptor, out("r11") descriptor, out("rax") offset, options(pure, readonly, nostack),
        );
    }
    (descriptor, offset)
}

/// Before version 2.40, glibc may overwrite the vector registers when it first allocates a thread's block.
#[unsafe(naked)]
extern "C" fn call_descriptor() {
    naked_asm!(
        "push rbp",
        "mov rbp, rsp",
        "sub rsp, 256",
        "and rsp, -16",
        ".irp n, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15",
        "movaps [rsp + 16 * \\n], xmm\\n",
        ".endr",
        "lea rax, [rip + decrt_rounding@tlsdesc]",
        "mov r11, rax",
        "call [rax + decrt_rounding@tlscall]",
        ".irp n, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15",
        "movaps xmm\\n, [rsp + 16 * \\n]",
        ".endr",
        "leave",
        "ret",
    )
}

/// The offset must be that of the thread's byte.
#[inline(always)]
pub unsafe fn read_at(offset: isize) -> u8 {
    let byte: u32;
    // SAFETY: the caller's promise.
    unsafe {
        asm!(
            "movzx {:e}, byte ptr fs:[{}]",
            lateout(reg) byte, in(reg) offset, options(pure, readonly, nostack, preserves_flags),
        );
    }
    byte as u8
}

/// The offset must be that of the thread's byte.
#[inline(always)]
pub unsafe fn write_at(offset: isize, byte: u8) {
    // SAFETY: the caller's promise.
    unsafe { asm!("mov fs:[{}], {}", in(reg) offset, in(reg_byte) byte, options(nostack, preserves_flags)) }
}
