//! C's variable arguments.

use decrt_core::{Decimal, Format};

pub use crate::arch::Arguments;
use crate::arch::VaList;
use crate::memory::load_native;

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

    /// Takes the next argument, which must be a decimal of this format.
    pub unsafe fn decimal<F: Format>(&mut self) -> Decimal<F> {
        let place = self.next(Argument::decimal::<F>());
        let by_reference = size_of::<F::Bits>() > Self::LONGEST_VALUE;
        // SAFETY: the caller's promise.
        unsafe { load_native(if by_reference { place.cast::<*const u8>().read() } else { place }) }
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
