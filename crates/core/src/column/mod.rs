//! Whole columns in one call, with vector instructions where the processor has them.
//!
//! The functions are those of [`Decimal`](crate::Decimal) whose names end in `_n`. Each gives the bits and the flags of
//! a loop over the method for one number. An operand is a slice, one value for every row, or [`InPlace`]:
//!
//! ```
//! use decrt_core::column::InPlace;
//! use decrt_core::{Context, Decimal64, Rounding, dec64};
//!
//! let context = &mut Context::new(Rounding::TiesToAway);
//! let mut prices = [dec64!(19.99), dec64!(5), dec64!(0.125)];
//! Decimal64::mul_round_n(&mut prices, InPlace, dec64!(1.19), 2, context)?;
//! assert_eq!(prices, [dec64!(23.79), dec64!(5.95), dec64!(0.15)]);
//!
//! let mut cheap = [0];
//! Decimal64::less_n(&mut cheap, &prices, dec64!(10))?;
//! assert_eq!((cheap, Decimal64::sum_n(&prices, context)), ([0b110], dec64!(29.89)));
//! # Ok::<(), decrt_core::column::LengthError>(())
//! ```

// The kernels read and write through pointers, since a result may take the place of an operand.
#![allow(unsafe_code, clippy::missing_safety_doc)]

mod arithmetic;
mod compare;
mod convert;
mod drive;
mod extremes;
mod format;
mod operand;
mod parse;
mod places;
mod rounder;
mod running;
mod slices;

pub use convert::Units;
pub use operand::{InPlace, LengthError, Operand};

pub use crate::vector::Validity;

/// The same operations on pointers, for C. They are no part of the interface, and may change in any release.
#[doc(hidden)]
pub mod raw {
    pub use super::arithmetic::{Add, Div, Mul};
    pub use super::compare::{Relation, compare};
    pub use super::convert::{FromScaled, SortKey, ToScaled};
    pub use super::drive::{Operation, apply};
    pub use super::extremes::{Choose, extreme};
    pub use super::format::format;
    pub use super::parse::parse;
    pub use super::places::{DivRound, MulRound, Round};
    pub use super::running::running_total;
}
