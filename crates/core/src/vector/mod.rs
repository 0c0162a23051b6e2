//! What the vector kernels stand on. A kernel is written once, over the primitives of [`Lanes`], and compiled for each
//! instruction set. The best [`Implementation`] that the processor has is chosen at run time, and a test can force any.

#![allow(unsafe_code, clippy::missing_safety_doc)]

#[macro_use]
mod lanes;

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
#[path = "x86_64/mod.rs"]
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
mod view;

pub use lanes::{Lanes, MOST_LANES, Task, Words};
pub(crate) use view::set_bits;
pub use view::{Input, Unaligned, Validity};

/// A way to run the kernels that this processor has.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub struct Implementation(u8);

/// The fastest implementation.
#[inline]
pub fn best() -> Implementation {
    Implementation(machine::widest())
}

impl Implementation {
    /// All that this processor has. The first is plain loops.
    pub fn all() -> impl Iterator<Item = Self> {
        (0..=machine::widest()).map(Self)
    }

    /// `scalar`, `avx2`, `avx512` or `neon`.
    pub fn name(self) -> &'static str {
        machine::NAMES[usize::from(self.0)]
    }

    #[inline(always)]
    pub(crate) fn run<T: Task>(self, task: T) -> T::Output {
        // SAFETY: no implementation is made that the processor lacks.
        if self.0 == 0 { task.scalar() } else { unsafe { machine::run(self.0, task) } }
    }
}
