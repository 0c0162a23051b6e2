//! All that is particular to x86-64 and its System V calling convention.

mod amounts;
mod carrier;
mod flags;
mod link;
mod long_double;
mod rounding;
mod text;
mod variadic;
mod vector;

pub use super::alike::{Arguments, Pointers, SECOND_STDIO};
pub use super::carrier::{Bid32 as Native32, Bid64 as Native64, Bid128 as Native128};
pub use crate::{
    forward_pointers_as_variadic as forward_pointers, forward_variadic, plain_function as c_function,
    returns_long_double, takes_long_double,
};
pub(super) use carrier::{Register32, Register64, Register128};
pub(super) use flags::divide;
pub use flags::{clear_flags, raise_inexact_if, set_flags, test_flags};
pub use link::printf_declined;
pub use long_double::LongDouble;
pub use rounding::{binary_rounding, decimal_rounding, set_decimal_rounding};
pub use text::{blend_text, open_gap, sixteen_digits, trailing_zero_digits};
pub use variadic::VaList;
pub use vector::block_adder;

/// Whether glibc's `FP_ILOGB0` and `FP_ILOGBNAN` are both `INT_MIN`, and not `-INT_MAX` and `INT_MAX`.
pub const LOGB_FAILS_AS_LEAST: bool = true;

/// `fexcept_t`.
pub type Fexcept = u16;
