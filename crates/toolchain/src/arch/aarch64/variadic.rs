//! Variable argument lists (AAPCS64, appendix B), which stable Rust can neither define nor read.

use crate::arch::list_pointer::next_slot;
use crate::variadic::Argument;

/// A `va_list`, which is passed as a pointer to a copy. Each offset rises to 0, from below the top of its save area.
#[derive(Clone)]
#[repr(C)]
pub struct VaList {
    stack: *const u8,
    integer_top: *const u8,
    vector_top: *const u8,
    integer_offset: i32,
    vector_offset: i32,
}

impl VaList {
    /// A longer argument is passed as a pointer to it.
    pub const LONGEST_VALUE: usize = 16;

    /// Steps over the next argument, and gives the place of its value.
    pub fn next(&mut self, argument: Argument) -> *const u8 {
        let (offset, top, step) = match argument {
            Argument::Int | Argument::Word => (&mut self.integer_offset, self.integer_top, 8),
            _ => (&mut self.vector_offset, self.vector_top, 16),
        };
        if *offset < 0 {
            *offset += step;
            return top.wrapping_offset((*offset - step) as isize);
        }
        next_slot(&mut self.stack, argument.size().max(8))
    }
}

/// The body of a naked function that takes from two to five integers or pointers and then any arguments, and calls
/// `$target` with the first and a [`VaList`] of the rest.
#[macro_export]
macro_rules! forward_variadic {
    ($this:ident, $target:path, $named:expr) => {
        core::arch::naked_asm!(
            ".cfi_startproc",
            "stp x29, x30, [sp, -224]!",
            ".cfi_def_cfa_offset 224",
            ".cfi_offset x29, -224",
            ".cfi_offset x30, -216",
            "mov x29, sp",
            // The list lies at sp + 16, and the two save areas after it.
            "stp x2, x3, [sp, 48]",
            "stp x4, x5, [sp, 64]",
            "stp x6, x7, [sp, 80]",
            "stp q0, q1, [sp, 96]",
            "stp q2, q3, [sp, 128]",
            "stp q4, q5, [sp, 160]",
            "stp q6, q7, [sp, 192]",
            "add x9, sp, 224",
            "add x10, sp, 96",
            "stp x9, x10, [sp, 16]",
            "str x9, [sp, 32]",
            "mov w9, 8 * {named} - 64",
            "mov w10, -128",
            "stp w9, w10, [sp, 40]",
            "add x{named}, sp, 16",
            "bl {target}",
            "ldp x29, x30, [sp], 224",
            ".cfi_def_cfa_offset 0",
            "ret",
            ".cfi_endproc",
            named = const $named,
            target = sym $target,
        )
    };
}
