//! Weak symbols, which stable Rust cannot spell.

use core::arch::asm;

/// Whether the program defines the symbol that version 0.1's headers made of `DECRT_NO_PRINTF`.
pub fn printf_declined() -> bool {
    let address: usize;
    // SAFETY: it reads an entry of the global offset table, which is 0 if nothing defines the symbol.
    unsafe {
        asm!(
            ".weak decrt_no_printf", "mov {}, [rip + decrt_no_printf@GOTPCREL]",
            out(reg) address, options(pure, nomem, nostack, preserves_flags),
        );
    }
    address != 0
}
