//! libdecrt-libcob: GnuCOBOL's powers and elementary functions, under libcob's own names.
//!
//! Each export gives the very digits that libcob would, or else calls libcob's routine of the same name. So every
//! special case and every exception is libcob's own. Like libcob, it serves one thread at a time.

#![cfg(all(target_os = "linux", target_env = "gnu", target_pointer_width = "64"))]
#![cfg_attr(panic = "abort", no_std)]
// Each `unsafe fn` states its condition in its one paragraph.
#![allow(clippy::missing_safety_doc)]

mod exports;
mod functions;
mod layout;
mod libcob;
mod loader;
mod power;
mod results;

use decrt_export::direct_function as c_function;
