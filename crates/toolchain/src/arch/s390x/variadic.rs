//! Variable argument lists (ELF ABI s390x Supplement, 1.2.4), which stable Rust can neither define nor read.

use crate::variadic::Argument;

/// What a `va_list` points to.
#[derive(Clone)]
#[repr(C)]
pub struct VaList {
    integers_taken: usize,
    floats_taken: usize,
    stack: *const u8,
    registers: *const u8,
}

impl VaList {
    /// A longer argument is passed as a pointer to it.
    pub const LONGEST_VALUE: usize = 8;

    /// Steps over the next argument, and gives the place of its value, or of the pointer to it.
    pub fn next(&mut self, argument: Argument) -> *const u8 {
        // A short value lies at the end of its slot, but at the start of a floating-point register.
        let padding = 8_usize.saturating_sub(argument.size());
        let (taken, count, first) = match argument {
            Argument::Double | Argument::Decimal32 | Argument::Decimal64 => (&mut self.floats_taken, 4, 128),
            _ => (&mut self.integers_taken, 5, 16 + padding),
        };
        if *taken < count {
            *taken += 1;
            return self.registers.wrapping_add(first + 8 * (*taken - 1));
        }
        self.stack = self.stack.wrapping_add(8);
        self.stack.wrapping_sub(8 - padding)
    }
}

/// The body of a naked function that takes from two to five integers or pointers and then any arguments, and calls
/// `$target` with the first and a [`VaList`] of the rest.
#[macro_export]
macro_rules! forward_variadic {
    ($this:ident, $target:path, $named:expr) => {
        core::arch::naked_asm!(
            ".cfi_startproc",
            // The caller's frame has the save area.
            "stmg %r2, %r15, 16(%r15)",
            ".cfi_offset %r6, -112",
            ".cfi_offset %r14, -48",
            ".cfi_offset %r15, -40",
            "std %f0, 128(%r15)",
            "std %f2, 136(%r15)",
            "std %f4, 144(%r15)",
            "std %f6, 152(%r15)",
            "lgr %r1, %r15",
            "aghi %r15, -200",
            ".cfi_adjust_cfa_offset 200",
            // The list lies at r15 + 168, after the slot of a sixth argument.
            "mvghi 168(%r15), {named}",
            "mvghi 176(%r15), 0",
            "la %r0, 160(%r1)",
            "stmg %r0, %r1, 184(%r15)",
            "la %r1, 168(%r15)",
            ".if {named} == 5; stg %r1, 160(%r15); .else; lgr %r{list}, %r1; .endif",
            "brasl %r14, {target}@PLT",
            "lmg %r6, %r15, 248(%r15)",
            ".cfi_adjust_cfa_offset -200",
            "br %r14",
            ".cfi_endproc",
            named = const $named,
            list = const 2 + $named,
            target = sym $target,
        )
    };
}
