//! Conversions between the widths, and to and from integers, bytes and binary floating point.

mod binary;
mod bytes;
mod double;
mod integer;
mod limbs;
mod pair;
mod radix;
mod scaled;
mod shortest;
mod width;

pub use binary::{Binary, Binary16, Binary32, Binary64, Binary80, Binary128, BrainFloat};
pub use integer::Integer;
