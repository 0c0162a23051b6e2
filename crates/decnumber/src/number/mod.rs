//! `decNumber.h`.

mod class;
mod convert;
mod general;
mod operations;
mod ordinary;
mod short;
pub mod units;
mod verbatim;

pub use class::{Class, VERSION};
pub use convert::write_text;
