//! What several processors do alike. Each takes what suits it.

#![allow(dead_code, unused_macros, unused_imports)]

use super::VaList;
use crate::glibc::Stdio;

/// Where there is one `long double`.
pub const SECOND_STDIO: Option<&Stdio> = None;

/// A `va_list` as a parameter, where that is a pointer to the list.
#[repr(transparent)]
pub struct Arguments(*mut VaList);

impl Arguments {
    /// The callee may use the list up.
    #[inline(always)]
    pub fn new(list: &mut VaList) -> Self {
        Self(list)
    }

    /// A copy of the list, which must still be there.
    #[inline(always)]
    pub unsafe fn list(self) -> VaList {
        // SAFETY: the caller's promise.
        unsafe { (*self.0).clone() }
    }
}

/// The third and later arguments of a function that takes only pointers.
#[repr(transparent)]
pub struct Pointers(Arguments);

impl Pointers {
    /// It must not be asked for more than were passed.
    #[inline(always)]
    pub unsafe fn iter(self) -> impl Iterator<Item = *mut u8> {
        // SAFETY: the caller's promise.
        unsafe {
            let mut list = self.0.list();
            core::iter::repeat_with(move || list.pointer())
        }
    }
}

/// The body of a naked function that takes two pointers or more, and calls `$target` with two and the [`Pointers`].
/// Its callers need not know that it is variadic.
#[doc(hidden)]
#[macro_export]
macro_rules! forward_pointers_as_variadic {
    ($this:ident, $target:path) => {
        $crate::arch::forward_variadic!($this, $target, 2)
    };
}

/// Steps over a slot of the stack, which is aligned to its size, and gives its place.
pub fn next_slot(stack: &mut *const u8, size: usize) -> *const u8 {
    let slot = stack.map_addr(|address| address.next_multiple_of(size));
    *stack = slot.wrapping_add(size);
    slot
}

/// Defines `decrt_rounding`, where the hardware has no decimal direction: one byte for each thread, which starts as
/// ties to even.
///
/// It is an initial-exec thread-local, which stable Rust offers only through `std` and at three times the cost. It works
/// under `dlopen` too: glibc keeps a reserve of static storage for that.
macro_rules! thread_local_direction {
    () => {
        core::arch::global_asm!(
            ".pushsection .tbss.decrt_rounding, \"awT\", @nobits",
            ".globl decrt_rounding",
            ".hidden decrt_rounding",
            ".type decrt_rounding, @tls_object",
            ".size decrt_rounding, 1",
            "decrt_rounding: .zero 1",
            ".popsection",
        );
    };
}

pub(super) use thread_local_direction;
