//! C's variable arguments.

use decrt_core::Format;

pub use crate::arch::Arguments;
use crate::arch::VaList;

/// A type of argument, as far as its place in a list depends on it.
#[derive(Clone, Copy, PartialEq)]
pub enum Argument {
    Int,
    /// A pointer, or an integer of that size.
    Word,
    Double,
    LongDouble,
    Float128,
    Decimal32,
    Decimal64,
    Decimal128,
}

impl Argument {
    pub const fn size(self) -> usize {
        match self {
            Self::Int | Self::Decimal32 => 4,
            Self::Word | Self::Double | Self::Decimal64 => 8,
            Self::LongDouble | Self::Float128 | Self::Decimal128 => 16,
        }
    }

    pub const fn decimal<F: Format>() -> Self {
        match size_of::<F::Bits>() {
            4 => Self::Decimal32,
            8 => Self::Decimal64,
            _ => Self::Decimal128,
        }
    }
}

impl VaList {
    /// Takes the next argument, which must be an `int`.
    pub unsafe fn int(&mut self) -> i32 {
        // SAFETY: the caller's promise.
        unsafe { self.next(Argument::Int).cast::<i32>().read() }
    }

    /// Takes the next argument, which must be a pointer.
    pub unsafe fn pointer<T>(&mut self) -> *mut T {
        // SAFETY: the caller's promise.
        unsafe { self.next(Argument::Word).cast::<*mut T>().read() }
    }

    /// The pointer at this index, in a list of nothing but pointers.
    pub unsafe fn pointer_at<T>(mut self, index: usize) -> *mut T {
        // No processor passes more in registers. The others lie side by side.
        let steps = index.min(8);
        (0..steps).for_each(|_| _ = self.next(Argument::Word));
        // SAFETY: the caller's promise.
        unsafe { self.next(Argument::Word).cast::<*mut T>().add(index - steps).read() }
    }

    /// Takes the next argument, which must be of this type, and gives the place of its value.
    pub unsafe fn value(&mut self, argument: Argument) -> *const u8 {
        let place = self.next(argument);
        // SAFETY: the caller's promise.
        if argument.size() > Self::LONGEST_VALUE { unsafe { place.cast::<*const u8>().read() } } else { place }
    }
}

/// Stands for `...` in a shim's signature, for the header's sake.
#[repr(C)]
pub struct Ellipsis([u8; 0]);

/// Defines functions that end in `...`, each by its twin that takes a `va_list`. All return an `int`.
#[macro_export]
macro_rules! variadic_exports {
    ($($(#[doc = $doc:literal])+ fn $name:ident ($($argument:ident: $type:ty),+) = $twin:ident;)+) => {$(
        $(#[doc = $doc])+
        #[unsafe(no_mangle)]
        #[unsafe(naked)]
        pub unsafe extern "C" fn $name($($argument: $type,)+ _: $crate::variadic::Ellipsis) -> core::ffi::c_int {
            $crate::forward_variadic!($name, $twin, [$(stringify!($argument)),+].len())
        }
    )+};
}
