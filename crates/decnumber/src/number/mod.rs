//! The functions of `decNumber.h`, for numbers of any precision.

mod class;
mod convert;
mod forks;
mod general;
mod operations;

pub use class::{Class, VERSION};
pub use convert::write_text;
