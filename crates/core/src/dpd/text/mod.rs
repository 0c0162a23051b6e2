//! Text with no exponent part, from digits that come in threes: declets, or decNumber's units.
//!
//! Such digits are decimal already. To form a binary coefficient for [the writer](crate::text) takes two to four times
//! as long as to look their characters up.

pub mod ordinary;
pub mod short;

/// Memory that has room for a number's text, and perhaps no more.
pub trait Room<'a> {
    /// Writes the sign, and gives the `length` bytes after it: the rest of the text, and its null character.
    fn after_sign(self, negative: bool, length: usize) -> &'a mut [u8];
}
