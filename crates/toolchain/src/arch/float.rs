//! The binary types that stable Rust lacks, everywhere but on POWER.

use core::ffi::{c_char, c_int};

use decrt_core::Decimal128;
use decrt_export::Carrier;

use super::Bid128;
use crate::glibc::Stdio;

/// These processors have one `long double`.
pub const SECOND_STDIO: Option<&Stdio> = None;

/// C's `_Float16` or `__bf16`, in the low bits.
#[repr(transparent)]
pub struct Float16(f32);

impl Float16 {
    pub fn from_bits(bits: u128) -> Self {
        Self(f32::from_bits(bits as u32))
    }

    pub fn to_bits(&self) -> u128 {
        (self.0.to_bits() as u16).into()
    }
}

/// C's `_Float128`, which travels as a `_Decimal128` does.
#[repr(transparent)]
pub struct Float128(Bid128);

impl Float128 {
    pub fn from_bits(bits: u128) -> Self {
        Self(Decimal128::from_bits(bits).into())
    }

    pub fn to_bits(&self) -> u128 {
        self.0.bits()
    }
}

/// glibc's `strfromf128`, with its conditions, for the number with these bits.
pub unsafe fn print_binary128(text: *mut u8, size: usize, format: *const c_char, bits: u128) -> c_int {
    #[allow(improper_ctypes)]
    unsafe extern "C" {
        fn strfromf128(text: *mut u8, size: usize, format: *const c_char, x: Float128) -> c_int;
    }
    // SAFETY: the caller's promise.
    unsafe { strfromf128(text, size, format, Float128::from_bits(bits)) }
}
