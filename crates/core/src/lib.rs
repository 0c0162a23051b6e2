//! Correctly rounded IEEE 754-2019 decimal floating point, without `std` or allocation.
//!
//! [`Decimal32`], [`Decimal64`] and [`Decimal128`] have the usual operators, which round ties to even:
//!
//! ```
//! use decrt_core::Decimal64;
//!
//! let price: Decimal64 = "19.99".parse()?;
//! let total = price * Decimal64::from(3) + "0.030".parse::<Decimal64>()?;
//! assert_eq!(total.to_string(), "60.000");
//! assert_eq!(format!("{total:.2}"), "60.00");
//! # Ok::<(), decrt_core::ParseError>(())
//! ```
//!
//! Every operation is also a method that takes an [`Env`], which supplies the rounding mode and
//! receives the exception flags. [`Context`] is the plain one:
//!
//! ```
//! use decrt_core::{Context, Decimal64, Flags, Rounding};
//!
//! let mut context = Context::new(Rounding::TowardPositive);
//! let third = Decimal64::from(1).div(Decimal64::from(3), &mut context);
//! assert_eq!(third.to_string(), "0.3333333333333334");
//! assert_eq!(context.flags, Flags::INEXACT);
//! ```
//!
//! [`dec64!`] and its kin write constants, [`Total`] adds a stream exactly, and [`Key`] puts decimals in maps. The features
//! `serde` and `num-traits` implement those crates' traits.
//!
//! In the short examples, `d` parses a [`Decimal64`], and `env` is `&mut Context::default()`.

#![cfg_attr(not(test), no_std)]
#![deny(unsafe_code, missing_docs)]

#[macro_use]
mod example;

mod class;
pub mod column;
mod compare;
mod env;
mod format;
mod nan;
mod traits;

// The parts that decrt's other crates build on. They are no part of the interface, and may change in any release.
#[doc(hidden)]
pub mod arith;
#[doc(hidden)]
pub mod bid;
#[doc(hidden)]
pub mod convert;
#[doc(hidden)]
pub mod dpd;
#[doc(hidden)]
pub mod literal;
#[doc(hidden)]
pub mod math;
#[doc(hidden)]
pub mod round;
#[doc(hidden)]
pub mod sum;
#[doc(hidden)]
pub mod text;
#[doc(hidden)]
pub mod vector;
#[doc(hidden)]
pub mod word;

pub use arith::{Extremum, SplitError};
pub use bid::{Decimal, Decimal32, Decimal64, Decimal128};
pub use convert::Integer;
pub use env::{Context, Env, Flags, Rounding};
pub use format::{D32, D64, D128, Format};
pub use sum::{LoadError, Total, Total32, Total64, Total128};
pub use text::{ParseError, Text};
#[cfg(feature = "serde")]
pub use traits::strict;
pub use traits::{InexactError, Key};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
