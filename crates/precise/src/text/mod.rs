//! Numbers as text: the specification's to-number, to-scientific-string and to-engineering-string.

mod read;
mod write;

pub use read::{numeral_length, parse, parse_ion};
pub use write::{Layout, Notation};
