//! What libdecrt needs of gcc, glibc and the processor: how gcc passes its decimals, the thread's rounding mode,
//! the hardware's flags, and variable arguments. No other library depends on it.

#![no_std]
// Each `unsafe fn` states its condition in its one paragraph.
#![allow(clippy::missing_safety_doc)]

pub mod arch;
pub mod env;
pub mod glibc;
pub mod memory;
pub mod variadic;
