//! What the vector kernels stand on. A kernel is written once, over the primitives of [`Lanes`], and compiled for each
//! instruction set. The best [`Implementation`] that the processor has is chosen at run time, and a test can force any.

#![allow(unsafe_code, clippy::missing_safety_doc)]

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
#[path = "avx2.rs"]
mod machine;
#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
#[path = "neon.rs"]
mod machine;
#[cfg(not(any(
    all(target_arch = "x86_64", target_feature = "sse2"),
    all(target_arch = "aarch64", target_feature = "neon", target_endian = "little")
)))]
#[path = "none.rs"]
mod machine;

pub(crate) mod fields;
pub(crate) mod integers;
mod lanes;
mod view;

pub use lanes::{LANES, Lanes, Task};
pub(crate) use view::set_bits;
pub use view::{Input, Unaligned, Validity};

/// A way to run the kernels that this processor has.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub struct Implementation {
    has_vectors: bool,
}

/// The fastest implementation.
#[inline]
pub fn best() -> Implementation {
    Implementation { has_vectors: machine::is_available() }
}

impl Implementation {
    /// Plain loops, for any processor.
    pub const SCALAR: Self = Self { has_vectors: false };

    /// `avx2`, `neon` or `scalar`.
    pub fn name(self) -> &'static str {
        if self.has_vectors { machine::NAME } else { "scalar" }
    }

    #[inline(always)]
    pub(crate) fn run<T: Task>(self, task: T) -> T::Output {
        // SAFETY: only `best` sets the field, and only if the processor has the instructions.
        if self.has_vectors { unsafe { machine::run(task) } } else { task.scalar() }
    }
}
