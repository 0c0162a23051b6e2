//! Numbers as text: the specification's to-number, to-scientific-string and to-engineering-string.

mod read;
mod write;

pub use read::{eight_digits, parse};
pub use write::{Layout, Notation};
