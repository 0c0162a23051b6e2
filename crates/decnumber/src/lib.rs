//! libdecnumber: decNumber's C interface. It reads and writes the caller's structures; the arithmetic is in
//! [`decrt_precise`] for `decNumber`, and in [`decrt_core`] for the fixed sizes.
//!
//! It is version 3.68, unless a feature in `Cargo.toml` chooses one of the flavours in GCC.

// Lints build with unwinding, which needs `std`.
#![cfg_attr(panic = "abort", no_std)]
// GCC's flavours lack the fixed sizes, and so leave unused what only those need.
#![cfg_attr(feature = "gcc", allow(dead_code, unused_imports))]

#[macro_use]
extern crate decrt_export;

mod caller;
mod context;
#[cfg(not(feature = "gcc"))]
mod fixed;
mod flavour;
#[cfg(feature = "gcc")]
mod gcc;
mod interchange;
mod number;
#[cfg(not(feature = "gcc"))]
mod packed;
#[cfg(not(feature = "gcc"))]
mod tables;

use decrt_export::direct_function as c_function;
