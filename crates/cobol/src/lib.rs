//! COBOL's numeric fields, and arithmetic between them.
//!
//! ```text
//! Field::read ─► Number ─► exact operation ─► Receiver rounds once ─► the field's bytes
//! ```
//!
//! A [`Number`] has up to 38 digits, so it holds any field exactly. An operation computes either its exact result or
//! one digit more than the receiving field can keep, and nothing is written unless all went well.
//!
//! An [`Item`] is a field or any other kind of data, and a [`Statement`] is a whole arithmetic statement between items.
//!
//! ```
//! use decrt_cobol::{Field, Mode, Receiver, Sign, Usage, multiply};
//! use decrt_core::Rounding;
//!
//! let money = Field::new(Usage::Comp3, Sign::Trailing, 5, 2, 3)?; // PIC S9(3)V99 COMP-3
//! let (price, rate) = (money.read(&[0x01, 0x99, 0x9c])?, money.read(&[0x00, 0x05, 0x0d])?);
//! let mut total = [0; 3];
//! multiply(price, rate, Receiver::new(money, &mut total, Mode::Round(Rounding::TiesToAway)))?;
//! assert_eq!(total, [0x01, 0x00, 0x0d]); // 19.99 × -0.50 = -10.00
//! # Ok::<(), decrt_cobol::Error>(())
//! ```

#![no_std]
#![forbid(unsafe_code)]
#![deny(missing_docs)]

extern crate alloc;

mod arith;
mod error;
mod evaluate;
mod field;
mod item;
mod receiver;
mod statement;
mod syntax;
mod text;

pub use arith::{add, compare, divide, multiply, multiply_add, power, remainder, square_root, subtract};
pub use error::{Error, Result};
pub use evaluate::ShortItems;
pub use field::{Field, Nibbles, ShortField, Sign, Usage, Value};
pub use item::{Code, Description, Item, Kind, Operand, Options, Radix};
pub use receiver::{Mode, Receiver};
pub use statement::{Formula, Results, Statement};
pub use syntax::{Problem, SyntaxError};
pub use text::{Amount, Style};

/// The most digits that a field can have.
pub const MAX_DIGITS: u32 = 38;

/// The exact value of a field. Its coefficient has at most [`MAX_DIGITS`] digits.
pub type Number = decrt_core::bid::Finite<u128>;
