//! The elementary functions, correctly rounded (IEEE 754-2019, 9.2; C23, F.10).
//!
//! Each is a [`Function`] of three parts, which know nothing of formats or rounding modes:
//!
//! 1. `screen` answers the special operands, short exact powers, and results that lie a hair from a known number.
//! 2. `estimate` computes the result in binary with a bound on its error. It is one body for every [`Precision`].
//!    If no rounding boundary lies within the bound, that settles the result.
//! 3. `boundary` is asked otherwise. It finds the results that are exact or exactly halfway, which no precision would
//!    settle. The rest are estimated again in the next precision.
//!
//! decimal32 has a first try in front of all three, in [`short`]. Results of 96 digits are in [`long`].
//!
//! `methods` has the public methods, `evaluate` runs the three parts, and `number` is the arithmetic under them.

mod answer;
mod estimate;
mod evaluate;
mod factored;
mod functions;
pub mod long;
mod methods;
mod number;
mod operand;
pub mod short;

pub use answer::Answer;
pub use estimate::Estimate;
pub use evaluate::{Function, climb};
pub use functions::*;
pub use number::{Bits64, Bits128, Bits192, Bits512, Precision};
pub use operand::Operand;
