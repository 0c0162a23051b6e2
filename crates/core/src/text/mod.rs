//! Numbers as text: reading, and laying out for any precision without a buffer to match.

mod digits;
mod display;
mod hexadecimal;
mod layout;
mod read;

pub use digits::Digits;
pub use display::ParseError;
pub use layout::{Layout, Notation, Part};
pub use read::{Cursor, SliceCursor, read_number, read_payload};
