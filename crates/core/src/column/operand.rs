//! What Rust passes as the operand of an operation on columns.

use core::fmt;

use crate::bid::Decimal;
use crate::format::Format;
use crate::vector::{Input, MOST_LANES};

/// A slice, an array or a vector of decimals by reference; one decimal, for every row; or [`InPlace`].
pub trait Operand<F: Format>: sealed::Resolve<F> {}

/// Stands for what the result's column holds before the operation.
#[derive(Clone, Copy, Debug)]
pub struct InPlace;

/// The columns of an operation differ in length. Nothing has been written.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
#[non_exhaustive]
pub struct LengthError;

impl fmt::Display for LengthError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("the columns differ in length")
    }
}

impl core::error::Error for LengthError {}

pub(super) mod sealed {
    use super::*;

    pub enum Resolved<'a, F: Format> {
        Column(&'a [Decimal<F>]),
        Value([Decimal<F>; MOST_LANES]),
        InPlace,
    }

    pub trait Resolve<F: Format> {
        fn resolve(&self) -> Resolved<'_, F>;
    }

    impl<F: Format> Resolved<'_, F> {
        /// The operand, if it has `n` rows. `out` is the result's column, if that holds decimals.
        pub(in crate::column) fn input(
            &self,
            out: Option<*const Decimal<F>>,
            n: usize,
        ) -> Result<Input<'_, Decimal<F>>, LengthError> {
            match self {
                Self::Column(rows) => (rows.len() == n).then(|| Input::column(rows.as_ptr())),
                Self::Value(copies) => Some(Input::repeat(copies)),
                Self::InPlace => out.map(Input::column),
            }
            .ok_or(LengthError)
        }
    }
}

use sealed::{Resolve, Resolved};

impl<F: Format, T: AsRef<[Decimal<F>]> + ?Sized> Operand<F> for &T {}
impl<F: Format> Operand<F> for Decimal<F> {}
impl<F: Format> Operand<F> for InPlace {}

impl<F: Format, T: AsRef<[Decimal<F>]> + ?Sized> Resolve<F> for &T {
    fn resolve(&self) -> Resolved<'_, F> {
        Resolved::Column(T::as_ref(self))
    }
}

impl<F: Format> Resolve<F> for Decimal<F> {
    fn resolve(&self) -> Resolved<'_, F> {
        Resolved::Value([*self; _])
    }
}

impl<F: Format> Resolve<F> for InPlace {
    fn resolve(&self) -> Resolved<'_, F> {
        Resolved::InPlace
    }
}
