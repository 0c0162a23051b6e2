//! System V's `long double`, which arrives on the stack and returns in `st(0)`. Rust can do neither, so a naked shim
//! moves its 80 bits to or from the two registers of a `u128`.

/// Stands for `long double` in a shim's signature, for the header's sake.
#[repr(C)]
pub struct LongDouble([u8; 16]);

/// The body of a naked function that passes its first argument's bits to `$target`, and then up to two integers.
#[macro_export]
macro_rules! takes_long_double {
    ($target:path) => {
        core::arch::naked_asm!(
            "mov rdx, rdi",
            "mov rcx, rsi",
            "mov rdi, [rsp + 8]",
            "movzx esi, word ptr [rsp + 16]",
            "jmp {}",
            sym $target,
        )
    };
}

/// The body of a naked function that returns the number whose bits `$target` returns.
#[macro_export]
macro_rules! returns_long_double {
    ($target:path) => {
        core::arch::naked_asm!(
            ".cfi_startproc",
            "sub rsp, 24",
            ".cfi_adjust_cfa_offset 24",
            "call {}",
            "mov [rsp], rax",
            "mov [rsp + 8], rdx",
            "fld tbyte ptr [rsp]",
            "add rsp, 24",
            ".cfi_adjust_cfa_offset -24",
            "ret",
            ".cfi_endproc",
            sym $target,
        )
    };
}
