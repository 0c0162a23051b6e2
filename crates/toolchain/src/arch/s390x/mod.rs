//! All that is particular to s390x. Decimals are in DPD. They travel as a `float`, as a `double`, and by reference.

mod fenv;
mod variadic;

pub use super::carrier::{Dpd32 as Native32, Dpd64 as Native64, Dpd128 as Native128};
pub use super::portable::*;
pub use crate::forward_variadic;
pub(super) use fenv::divide;
pub use fenv::{binary_rounding, clear_flags, decimal_rounding, set_decimal_rounding, set_flags, test_flags};
pub use variadic::VaList;

pub(super) type Register32 = f32;
pub(super) type Register64 = f64;
pub(super) type Register128 = u128;
