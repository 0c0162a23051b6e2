//! A weak reference, which stable Rust cannot spell.

use core::arch::asm;

/// Whether the program was compiled with `DECRT_NO_PRINTF`, which makes the headers define this symbol.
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
