//! The fast paths of text: numbers of up to 36 digits with no exponent part, eight characters at a time.
//!
//! They keep the characters in registers, since a load that spans several recent stores waits for all of them, and
//! touch no byte outside the string.

mod read;
mod write;

pub use read::{read_long, read_short};
pub use write::{Plain, TRIPLE_DIGITS, after_sign};
