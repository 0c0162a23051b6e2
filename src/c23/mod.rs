//! C23's decimal library, with the reductions of TS 18661-4 and libdfp's own few names beside it.

mod arithmetic;
mod classify;
mod elementary;
mod encoding;
mod exponent;
mod fenv;
mod integral;
mod libdfp;
mod narrowing;
mod reductions;
mod strings;
