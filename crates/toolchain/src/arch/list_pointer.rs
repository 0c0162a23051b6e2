//! Variable arguments where a `va_list` is passed as a pointer to it: everywhere but on POWER.

use super::VaList;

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
#[macro_export]
macro_rules! forward_pointers {
    ($this:ident, $target:path) => {
        $crate::forward_variadic!($this, $target, 2)
    };
}

/// Steps over a slot of the stack, which is aligned to its size, and gives its place.
#[cfg(not(target_arch = "s390x"))]
pub fn next_slot(stack: &mut *const u8, size: usize) -> *const u8 {
    let slot = stack.map_addr(|address| address.next_multiple_of(size));
    *stack = slot.wrapping_add(size);
    slot
}
