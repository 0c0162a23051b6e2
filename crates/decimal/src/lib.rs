//! libdecrt-decimal: decrt's own interface, for any compiler. Numbers are plain structures, and the rounding mode and
//! the flags travel with each call. It has no state, and the arithmetic is all in [`decrt_core`].
//!
//! The comments on the rows become `decrt-decimal-functions.h`.

// Lints build with unwinding, which needs `std`.
#![cfg_attr(panic = "abort", no_std)]
// Every row passes on the pointers that its caller gave, on the terms that the header states.
#![allow(clippy::undocumented_unsafe_blocks)]

#[macro_use]
extern crate decrt_export;

mod carriers;
mod context;

mod arithmetic;
mod classify;
mod columns;
mod compare;
mod convert;
mod elementary;
mod money;
mod text;
mod total;
mod version;

use decrt_export::direct_function as c_function;
