//! Rust's standard traits for decimals. They round ties to even and drop the flags, as `f64` does.

mod conversions;
mod iterators;
mod key;
#[cfg(feature = "num-traits")]
mod num;
mod operators;
#[cfg(feature = "serde")]
mod serde;
#[cfg(feature = "serde")]
pub mod strict;

pub use conversions::InexactError;
pub use key::Key;
