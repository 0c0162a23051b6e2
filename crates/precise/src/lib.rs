//! The General Decimal Arithmetic at any precision.
//!
//! Each operation is written once, over a [`Coefficient`]. On machine words it runs in registers, and fails with
//! [`Status::INSUFFICIENT_STORAGE`] if something does not fit. On a [`Natural`] it fails so only when memory is
//! out. A caller tries the narrowest that looks likely, and moves up.
//!
//! Cost follows the operands and the result, never the precision or the distance between two exponents.

#![cfg_attr(not(test), no_std)]
#![forbid(unsafe_code)]

extern crate alloc;

pub mod arith;
mod coefficient;
mod context;
mod format;
pub mod limb;
pub mod math;
mod natural;
mod number;
mod product;
mod status;
pub mod text;
pub mod units;
mod word;

pub use coefficient::{Coefficient, Rest};
pub use context::Context;
pub use format::{narrow, widen};
pub use natural::Natural;
pub use number::{Kind, Number};
pub use product::scaled_product;
pub use status::{Result, Status};
