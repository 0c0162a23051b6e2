//! libdecnumber: decNumber's C interface. It reads and writes the caller's structures; the arithmetic is in
//! [`decrt_precise`] for `decNumber`, and in [`decrt_core`] for the fixed sizes.
//!
//! It holds every flavour, under the names of version 3.68. `tools/decnumber-flavour` cuts each library from it.

// Lints and the fuzz targets build with unwinding, which needs `std`.
#![cfg_attr(panic = "abort", no_std)]

#[macro_use]
extern crate decrt_export;

mod caller;
mod context;
mod fixed;
mod gcc;
mod interchange;
mod number;
mod packed;
mod plain;
mod tables;

use decrt_export::plain_function as c_function;
