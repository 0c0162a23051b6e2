//! Numbers as text. All of decrt's libraries read digits with one scanner and write them with one writer, and each
//! grammar is a thin layer on those.
//!
//! | | reading | writing |
//! | --- | --- | --- |
//! | sixteen characters at once | `sixteen` | `sixteen` |
//! | the scanner and the writer, with no loop | `scan`: a [`Prefix`] of any [`Source`] | `write`: [`Cents`], [`Figures`] |
//! | a slice that is all one numeral | `whole` | |
//! | digits that come in threes | | `dpd::text` |
//! | the general path, for any length | `cursor` | `layout`, on [`Digits`] |
//! | C's grammar | `read`, `hexadecimal` | `figures`, `layout` |
//! | C++'s notations | `charconv` | `charconv` |
//! | Rust's traits | `display` | `display` |
//! | amounts, with no exponent | | `plain` |

mod charconv;
mod cursor;
mod digits;
mod display;
mod figures;
mod hexadecimal;
mod layout;
mod plain;
mod read;
mod scan;
mod scratch;
mod sixteen;
mod whole;
mod write;

pub use charconv::{Style, from_chars, to_chars};
pub use cursor::{Cursor, split_exponent};
pub use digits::Digits;
pub use display::ParseError;
pub use figures::{Cents, Figures};
pub use layout::{Layout, Notation, Part};
pub use plain::Text;
pub use read::{read_number, read_ordinary, read_payload};
pub use scan::{Prefix, Source, append_digits, split_digits};
pub(crate) use scratch::Scratch;
pub use sixteen::characters_of;
pub(crate) use whole::bytes;
pub use whole::{scan_ordinary, scan_short};
pub use write::{Line, write_ordinary};
