//! The core's reading and layout, joined to C's strings, streams and locales.

mod locale;
mod read;
mod sink;
mod write;

pub use locale::Character;
pub use read::{StringCursor, read_any_string, read_nan_tag, read_string};
pub use sink::{Buffer, Sink, Stream};
pub use write::{Conversion, Padding, write_any_string, write_number, write_string};
