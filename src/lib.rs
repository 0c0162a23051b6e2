//! libdecrt: the C interface for gcc's decimal types. It unwraps arguments, supplies the thread's rounding mode and
//! sets `errno`. The arithmetic is all in [`decrt_core`].

// Tests and lints build with unwinding, which needs `std`.
#![cfg_attr(panic = "abort", no_std)]

extern crate alloc;
#[macro_use]
extern crate decrt_export;
#[macro_use]
extern crate decrt_toolchain;

mod c23;
mod cobol;
mod cxx;
mod libgcc;
mod stdio;
mod text;
mod total;
mod version;

/// gcc's decimal types.
use decrt_toolchain::arch::{self as carriers, c_function};
