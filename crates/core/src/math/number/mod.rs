//! The binary arithmetic that the elementary functions work in, on integers alone.
//!
//! Two units measure error. **ε** is `2^-BITS`, the last place of a [`Fixed`], and is absolute. **u** is `2ε`, and is
//! relative: the most that the last place of a [`Real`] can be worth.

mod decimal;
mod fixed;
mod precision;
mod real;
mod table;
#[rustfmt::skip]
pub mod tables;

pub use fixed::Fixed;
pub use precision::{Bits64, Bits128, Bits192, Bits384, Bits512, GUARD_BITS, Limbs, Precision};
pub use real::Real;
