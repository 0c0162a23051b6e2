//! The core's reading and layout, joined to C's strings, streams and locales.

mod character;
mod conversion;
mod locale;
mod numerals;
mod read;
mod sink;
mod strfrom;
mod write;

pub use character::Character;
pub use conversion::{Conversion, Flags};
pub use locale::{Grouping, Symbol};
pub use read::{StringCursor, read_any_string, read_nan_tag, read_string};
pub use sink::{Buffer, Sink, Stream};
pub use strfrom::{write_any_string, write_string};
pub use write::{Number, write_field, write_number};
