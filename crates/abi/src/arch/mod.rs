//! All that depends on the processor and its calling convention: a folder for each, with the same names in it.
//!
//! The files beside the folders build on those names. `portable` has what stands in for a processor's fast paths, and
//! `alike` what several conventions share.

#[cfg_attr(target_arch = "x86_64", path = "x86_64/mod.rs")]
#[cfg_attr(target_arch = "aarch64", path = "aarch64/mod.rs")]
#[cfg_attr(target_arch = "powerpc64", path = "powerpc64le/mod.rs")]
#[cfg_attr(target_arch = "s390x", path = "s390x/mod.rs")]
mod port;
#[cfg(not(target_arch = "x86_64"))]
mod portable;

mod alike;
mod binary;
mod carrier;
mod flags;
#[cfg(not(target_arch = "powerpc64"))]
mod float;
mod prefix;

pub use binary::scale_in_hardware;
pub use carrier::{Bid32, Bid64, Bid128, Dpd32, Dpd64, Dpd128};
pub use flags::raise;
#[cfg(not(target_arch = "powerpc64"))]
pub use float::{Float16, Float128, print_binary128};
pub use port::*;
pub use prefix::Prefix;
