//! libdecrt: the C surface of [`decrt_core`]. It unwraps arguments, supplies the thread's environment and sets
//! `errno`; the arithmetic is all in the core.

// Tests and lints build with unwinding, which needs `std`.
#![cfg_attr(panic = "abort", no_std)]

#[macro_use]
mod export;

mod arch;
mod c23;
mod cobol;
mod env;
mod libgcc;
mod stdio;
mod text;

/// No input leads here: the tests run every export with overflow checks on.
#[cfg(panic = "abort")]
#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    // SAFETY: `abort` has no preconditions.
    unsafe { libc::abort() }
}

// The libc crate leaves this to `std`.
#[link(name = "c")]
unsafe extern "C" {}
