//! libbid: the interface of Intel's Decimal Floating-Point Math Library, in the variant that passes values, the
//! rounding mode and the flags as arguments. It has no state, and the arithmetic is all in [`decrt_core`].

// Lints build with unwinding, which needs `std`.
#![cfg_attr(panic = "abort", no_std)]

#[macro_use]
extern crate decrt_export;

#[macro_use]
mod env;

mod arithmetic;
mod binary;
mod carriers;
mod classify;
mod compare;
mod elementary;
mod exponent;
mod flags;
mod integer;
mod mixed;
mod shorten;
mod text;
mod width;
#[cfg(all(target_arch = "x86_64", not(windows)))]
mod x87;

use decrt_export::direct_function as c_function;
