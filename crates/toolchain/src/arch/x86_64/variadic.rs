//! Variable argument lists (System V ABI for AMD64, 3.5.7), which stable Rust can neither define nor read.

use crate::arch::list_pointer::next_slot;
use crate::variadic::Argument;

/// What a `va_list` points to.
#[derive(Clone)]
#[repr(C)]
pub struct VaList {
    integer_offset: u32,
    sse_offset: u32,
    stack: *const u8,
    registers: *const u8,
}

impl VaList {
    /// A longer argument is passed as a pointer to it.
    pub const LONGEST_VALUE: usize = 16;

    /// Where the six integer registers end in the save area, and the eight SSE registers after them.
    const INTEGER_END: u32 = 6 * 8;
    const SSE_END: u32 = Self::INTEGER_END + 8 * 16;

    /// Steps over the next argument, and gives the place of its value.
    pub fn next(&mut self, argument: Argument) -> *const u8 {
        let (offset, end, step) = match argument {
            Argument::Int | Argument::Word => (&mut self.integer_offset, Self::INTEGER_END, 8),
            Argument::LongDouble => return next_slot(&mut self.stack, 16),
            _ => (&mut self.sse_offset, Self::SSE_END, 16),
        };
        if *offset >= end {
            return next_slot(&mut self.stack, argument.size().max(8));
        }
        *offset += step;
        self.registers.wrapping_add((*offset - step) as usize)
    }
}

/// The body of a naked function that takes from two to five integers or pointers and then any arguments, and calls
/// `$target` with the first and a [`VaList`] of the rest.
#[macro_export]
macro_rules! forward_variadic {
    ($this:ident, $target:path, $named:expr) => {
        core::arch::naked_asm!(
            ".cfi_startproc",
            "sub rsp, 216",
            ".cfi_adjust_cfa_offset 216",
            // The save area lies at rsp + 32. Its first two slots are always named arguments, and are never read.
            "mov [rsp + 48], rdx",
            "mov [rsp + 56], rcx",
            "mov [rsp + 64], r8",
            "mov [rsp + 72], r9",
            ".irp n, 0, 1, 2, 3, 4, 5, 6, 7",
            "movaps [rsp + 80 + 16 * \\n], xmm\\n",
            ".endr",
            "mov dword ptr [rsp], 8 * {named}",
            "mov dword ptr [rsp + 4], 48",
            "lea rax, [rsp + 224]",
            "mov [rsp + 8], rax",
            "lea rax, [rsp + 32]",
            "mov [rsp + 16], rax",
            ".if {named} == 2; mov rdx, rsp; .elseif {named} == 3; mov rcx, rsp",
            ".elseif {named} == 4; mov r8, rsp; .else; mov r9, rsp; .endif",
            "call {target}",
            "add rsp, 216",
            ".cfi_adjust_cfa_offset -216",
            "ret",
            ".cfi_endproc",
            named = const $named,
            target = sym $target,
        )
    };
}
