//! Numbers that a caller stores as decNumber does: a [`Header`], and then three digits to a unit, least significant first.
//!
//! [`short`] and [`ordinary`] are the fast paths, which work on the caller's storage. Each writes its result and returns
//! the conditions that arose. Where it does not apply, it writes nothing and returns nothing. The general path is to
//! [`load`] the operands, run one of the engine's operations, and [`store`] the result.

mod digits;
mod header;
mod limbs;
pub mod ordinary;
pub mod short;

pub use digits::{
    assemble, digit, integer_value, is_zero, last_digits, leading_digits, trailing_zeros, trim, unit_digits,
    write_digits,
};
pub use header::Header;
pub use limbs::{load, load_finite, store};

use crate::{Context, Result};

/// A number below 1000, in the machine's byte order and at any address.
pub type Unit = [u8; 2];

/// A number to read. It may be the [`Output`] too, so an operation reads all that it needs before it writes.
pub trait Input: Copy {
    type Output: Output;

    fn header(self) -> Header;
    /// As many as the header calls for.
    fn units(&self) -> &[Unit];
    /// Copies the units under a header of the same length.
    fn copy_to(self, result: Self::Output, header: Header) -> Self::Output;
}

/// Room for a result.
pub trait Output: Copy {
    /// Writes the header, and has `fill` write the units that it calls for.
    fn write(self, header: Header, fill: impl FnOnce(&mut [Unit])) -> Self;
}

/// The source of a context. A fast path asks for it late, so that its fields take no registers until then.
pub trait Settings {
    /// The context with no condition raised, if it is within its limits.
    fn settings(&self) -> Result<Context>;
}

pub fn have_at_most<const N: usize>(operands: [impl Input; N], digits: i64) -> bool {
    operands.iter().all(|x| x.header().has_at_most(digits))
}
