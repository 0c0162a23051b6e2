//! All that depends on the processor and its calling convention: a folder for each, with the same names in it.
//!
//! The files beside the folders build on those names, or hold what several processors do alike. `portable` stands in
//! for the fast paths that a processor lacks.

#[cfg_attr(target_arch = "x86_64", path = "x86_64/mod.rs")]
#[cfg_attr(target_arch = "aarch64", path = "aarch64/mod.rs")]
#[cfg_attr(target_arch = "powerpc64", path = "powerpc64le/mod.rs")]
#[cfg_attr(target_arch = "s390x", path = "s390x/mod.rs")]
mod port;

mod binary;
mod carrier;
mod flags;
#[cfg(not(target_arch = "powerpc64"))]
mod float;
#[cfg(not(target_arch = "powerpc64"))]
mod list_pointer;
#[cfg(not(target_arch = "x86_64"))]
mod portable;
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
mod thread_local;

pub use binary::scale_in_hardware;
pub use carrier::{Bid32, Bid64, Bid128, Dpd32, Dpd64, Dpd128, Shortcuts};
pub use flags::raise;
pub use port::*;
#[cfg(not(target_arch = "powerpc64"))]
pub use {
    crate::forward_pointers,
    decrt_export::direct_function as c_function,
    float::{Float16, Float128, SECOND_STDIO, print_binary128},
    list_pointer::{Arguments, Pointers},
};
