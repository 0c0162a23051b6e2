//! Holds the elementary functions to MPFR. It is a crate of its own so that the core's tests need no C library.

pub mod arguments;
pub mod catalog;
pub mod check;
mod ladder;
pub mod number;
pub mod oracle;
pub mod search;
