//! All that is particular to x86-64 and its System V calling convention.

mod carrier;
mod fenv;
mod link;
mod short;
pub(super) mod thread;
mod variadic;

pub use super::carrier::{Bid32 as Native32, Bid64 as Native64, Bid128 as Native128};
pub use super::thread_local::{decimal_rounding, set_decimal_rounding};
pub use crate::forward_variadic;
pub(super) use carrier::{Register32, Register64, Register128};
pub(super) use fenv::divide;
pub use fenv::{binary_rounding, clear_flags, raise_inexact_if, set_flags, test_flags};
pub use link::printf_declined;
pub use variadic::VaList;

/// Whether glibc's `FP_ILOGB0` and `FP_ILOGBNAN` are both `INT_MIN`, and not `-INT_MAX` and `INT_MAX`.
pub const LOGB_FAILS_AS_LEAST: bool = true;
