//! What decrt's C libraries share: the [`exports!`] table, the thread's environment, and all that depends on the
//! processor.

#![no_std]
// Each `unsafe fn` states its condition in its one paragraph.
#![allow(clippy::missing_safety_doc)]

pub mod arch;
pub mod carrier;
pub mod env;
mod export;
pub mod glibc;
// Tests and lints build with unwinding, and take these from `std`.
#[cfg(panic = "abort")]
mod runtime;
pub mod text;
pub mod tiers;
pub mod variadic;

// The libc crate leaves this to `std`.
#[link(name = "c")]
unsafe extern "C" {}
