//! Turns one decimal conversion of `printf` into text, whether the call came through decrt's headers or glibc's hooks.

use core::ffi::c_int;

use decrt_core::{D32, D64, D128};
use decrt_toolchain::memory::load_native;
use decrt_toolchain::variadic::Argument;

use crate::text::{Conversion, Number, Sink, write_number};

/// Returns the length, or -1. `value` must point to a decimal of this type.
pub unsafe fn write_decimal(kind: Argument, value: *const u8, conversion: &Conversion, out: &mut impl Sink) -> c_int {
    // SAFETY: the caller's promise.
    let number: Number = unsafe {
        match kind {
            Argument::Decimal32 => load_native::<D32>(value).into(),
            Argument::Decimal64 => load_native::<D64>(value).into(),
            _ => load_native::<D128>(value).into(),
        }
    };
    write_number(number, conversion, out)
}
