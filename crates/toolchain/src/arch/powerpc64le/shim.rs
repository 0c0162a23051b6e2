//! Naked functions, for what Rust cannot pass: above all binary128, which travels in a vector register.

use core::ffi::{c_char, c_int};

/// The body of the naked function `$this`, which calls `$target` between two lists of instructions, in a frame of 80
/// bytes. Those from 32 on are free.
#[doc(hidden)]
#[macro_export]
macro_rules! shim {
    ($this:ident, [$($before:literal),*], $target:path, [$($after:literal),*] $(, $($operands:tt)+)?) => {
        core::arch::naked_asm!(
            ".cfi_startproc",
            "2: addis 2, 12, .TOC. - 2b@ha",
            "addi 2, 2, .TOC. - 2b@l",
            ".localentry {this}, 8",
            "mflr 0",
            "std 0, 16(1)",
            "stdu 1, -80(1)",
            ".cfi_def_cfa_offset 80",
            ".cfi_offset lr, 16",
            $($before,)*
            "bl {target}",
            "nop",
            $($after,)*
            "addi 1, 1, 80",
            ".cfi_def_cfa_offset 0",
            "ld 0, 16(1)",
            "mtlr 0",
            "blr",
            ".cfi_endproc",
            this = sym $this,
            target = sym $target,
            $($($operands)+)?
        )
    };
}

/// The body of the naked function `$this`, which takes or returns a binary128 where `$target` has its bits as a `u128`.
#[macro_export]
macro_rules! binary128_shim {
    ($this:ident takes, $target:path) => {
        $crate::shim!($this, ["mfvsrd 4, 34", "xxswapd 34, 34", "mfvsrd 3, 34"], $target, [])
    };
    ($this:ident returns, $target:path) => {
        $crate::shim!($this, [], $target, ["mtvsrd 34, 4", "mtvsrd 35, 3", "xxmrghd 34, 34, 35"])
    };
}

/// glibc's `strfromf128`, with its conditions, for the number with these bits.
pub unsafe fn print_binary128(text: *mut u8, size: usize, format: *const c_char, bits: u128) -> c_int {
    unsafe extern "C" {
        fn strfromf128();
    }
    #[unsafe(naked)]
    unsafe extern "C" fn call(text: *mut u8, size: usize, format: *const c_char, low: u64, high: u64) -> c_int {
        shim!(call, ["mtvsrd 34, 7", "mtvsrd 35, 6", "xxmrghd 34, 34, 35"], strfromf128, [])
    }
    // SAFETY: the caller's promise.
    unsafe { call(text, size, format, bits as u64, (bits >> 64) as u64) }
}
