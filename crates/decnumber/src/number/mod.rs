//! `decNumber.h`.

mod class;
mod convert;
mod operations;
mod tiers;
pub mod units;

pub use class::{Class, VERSION};
pub use convert::write_text;
