//! libbid: the interface of Intel's Decimal Floating-Point Math Library, in the variant that passes values, the
//! rounding mode and the flags as arguments. It has no state, and the arithmetic is all in [`decrt_core`].
//!
//! The seven other variants are thin functions in C over this one: see `variants/variant.c`.

// Lints build with unwinding, which needs `std`.
#![cfg_attr(panic = "abort", no_std)]

#[macro_use]
extern crate decrt_export;

#[macro_use]
mod env;

mod arithmetic;
mod binary;
mod carriers;
mod classify;
mod compare;
mod elementary;
mod exponent;
mod flags;
mod integer;
mod mixed;
mod shorten;
mod text;
mod width;
#[cfg(all(target_arch = "x86_64", not(windows)))]
mod x87;

#[cfg(not(feature = "engine"))]
use decrt_export::direct_function as c_function;

/// As the usual one, under the name that `variants/variant.c` calls.
#[cfg(feature = "engine")]
macro_rules! c_function {
    ($spellings:tt $docs:tt $name:ident ($($argument:ident: $type:ty),*) [$($result:ty)?] $body:block) => {
        #[unsafe(export_name = concat!("__decrt", stringify!($name)))]
        #[allow(non_snake_case, clippy::useless_conversion, clippy::unit_arg)]
        pub unsafe extern "C" fn $name($($argument: $type),*) $(-> $result)? $body
    };
}
#[cfg(feature = "engine")]
use c_function;
