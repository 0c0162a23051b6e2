//! What every C library of decrt shares: the [`exports!`] table that defines its functions, C's strings, and what
//! Rust needs in place of `std`. It builds on any target.

#![no_std]
// Each `unsafe fn` states its condition in its one paragraph.
#![allow(clippy::missing_safety_doc)]

mod carrier;
pub mod libc;
// Tests and lints build with unwinding, and take these from `std`.
#[cfg(panic = "abort")]
mod runtime;
mod string;
mod table;
mod tiers;
#[cfg(target_arch = "x86_64")]
mod x87;

pub use carrier::Carrier;
pub use string::CText;
pub use tiers::opaque;
#[cfg(target_arch = "x86_64")]
pub use x87::LongDouble;
