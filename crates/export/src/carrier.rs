//! A *carrier* is the type in which a decimal's bits are passed to and from C. Each library names its own, and the
//! `exports!` macro converts between those and the core's numbers.

use decrt_core::{Decimal, Format};

/// A Rust type that is passed to and from C as a library's decimals are, and of which only the bits matter.
pub trait Carrier: Copy + From<Decimal<Self::Format>> {
    type Format: Format;
    const IS_DPD: bool;

    fn bits(self) -> <Self::Format as Format>::Bits;

    fn value(self) -> Decimal<Self::Format>;
}
