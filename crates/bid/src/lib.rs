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
// Where `long double` is x87's. DECRT_BID_HAS_BINARY80 in decrt-bid-types.h says the same.
#[cfg(all(
    any(target_arch = "x86_64", all(target_arch = "x86", not(target_vendor = "apple"))),
    not(any(target_env = "msvc", target_env = "ohos", target_os = "android", target_os = "uefi"))
))]
#[cfg_attr(any(target_arch = "x86", windows, target_os = "cygwin"), path = "x87_in_memory.rs")]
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
