//! All that is particular to aarch64. Decimals are in BID, and travel in the vector registers.

mod fenv;
pub(super) mod thread;
mod variadic;

pub use super::carrier::{Bid32 as Native32, Bid64 as Native64, Bid128 as Native128};
pub use super::portable::*;
pub use super::thread_local::{decimal_rounding, set_decimal_rounding};
pub use crate::forward_variadic;
pub(super) use fenv::divide;
pub use fenv::{binary_rounding, clear_flags, set_flags, test_flags};
pub use variadic::VaList;

pub(super) type Register32 = f32;
pub(super) type Register64 = f64;
pub(super) type Register128 = core::arch::aarch64::uint64x2_t;
