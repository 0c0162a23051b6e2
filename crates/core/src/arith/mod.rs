//! The operations whose results IEEE 754 and C23 specify exactly.
//!
//! The busiest have up to three tiers, each handing on what it cannot do:
//!
//! 1. `*_short`, inline: short operands and an exact result. No stack frame, and no use of the environment.
//! 2. `*_ordinary`: any finite, canonical operands, with hardly a branch that depends on their digits.
//! 3. `*_into`: the general path. It takes every input, and rounds to any format no wider than the operands'.
//!
//! Tests hold the first two to the third.

mod add;
mod div;
mod extremum;
mod fma;
mod mul;
mod next;
mod places;
mod quantize;
mod remainder;
mod round_divisor;
mod scale;
mod split;
mod sqrt;

pub use div::divide;
pub use extremum::Extremum;
pub(crate) use mul::product;
pub use remainder::scale_modulo;
pub use split::SplitError;
