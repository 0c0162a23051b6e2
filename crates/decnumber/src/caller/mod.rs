//! The caller's memory. These types come only from C, as arguments, and each states what the caller promises by
//! passing one. None is assumed to be aligned. An output may be the same object as an input, so every function
//! reads all that it needs before it writes.

mod context;
mod number;
mod pointer;

pub use context::{ContextMut, ContextRef, DecContext, ROUNDINGS};
pub use number::{NumberIn, NumberOut};
pub use pointer::{In, Out, Text};
