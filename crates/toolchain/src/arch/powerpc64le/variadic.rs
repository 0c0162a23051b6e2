//! Variable argument lists (64-Bit ELF V2 ABI, 2.2.4), which stable Rust can neither define nor read.

use crate::variadic::Argument;

/// A `va_list`: the place of the next argument. All lie in one row of doublewords.
#[derive(Clone)]
#[repr(transparent)]
pub struct VaList(*const u8);

impl VaList {
    /// A longer argument is passed as a pointer to it.
    pub const LONGEST_VALUE: usize = 16;

    /// Steps over the next argument, and gives the place of its value.
    pub fn next(&mut self, argument: Argument) -> *const u8 {
        let alignment = if argument == Argument::Float128 { 16 } else { 8 };
        let slot = self.0.map_addr(|address| address.next_multiple_of(alignment));
        self.0 = slot.wrapping_add(argument.size().max(8));
        slot
    }
}

/// A `va_list` as a parameter: the list itself.
#[repr(transparent)]
pub struct Arguments(VaList);

impl Arguments {
    #[inline(always)]
    pub fn new(list: &mut VaList) -> Self {
        Self(list.clone())
    }

    /// The list, whose arguments must still be there.
    #[inline(always)]
    pub unsafe fn list(self) -> VaList {
        self.0
    }
}

/// The body of a naked function that takes from two to five integers or pointers and then any arguments, and calls
/// `$target` with the first and a [`VaList`] of the rest.
#[macro_export]
macro_rules! forward_variadic {
    ($this:ident, $target:path, $named:expr) => {
        $crate::shim!(
            $this,
            // The caller has left room for the registers, just before the arguments that it put on the stack.
            [".irp n, 5, 6, 7, 8, 9, 10", "std \\n, 88 + 8 * \\n(1)", ".endr", "addi 3 + {named}, 1, 112 + 8 * {named}"],
            $target,
            [],
            named = const $named
        )
    };
}

/// The third and later arguments of a function that takes only pointers: six that came in registers, and after a gap
/// those on the stack.
#[repr(transparent)]
pub struct Pointers(*const *mut u8);

impl Pointers {
    /// It must not be asked for more than were passed.
    #[inline(always)]
    pub unsafe fn iter(self) -> impl Iterator<Item = *mut u8> {
        /// The caller's four words of linkage, and its room for the eight registers.
        const GAP: usize = 12;
        // SAFETY: the caller's promise.
        (0..6).chain(6 + GAP..).map(move |index| unsafe { self.0.wrapping_add(index).read() })
    }
}

/// The body of a naked function that takes two pointers or more, and calls `$target` with two and the [`Pointers`].
///
/// Its callers need not know that it is variadic. One that does not, and has eight arguments at most, leaves no room for
/// the registers. So they go at the end of this function's own frame.
#[macro_export]
macro_rules! forward_pointers {
    ($this:ident, $target:path) => {
        $crate::shim!(
            $this,
            [".irp n, 5, 6, 7, 8, 9, 10", "std \\n, 8 * \\n - 8(1)", ".endr", "addi 5, 1, 32"],
            $target,
            []
        )
    };
}
