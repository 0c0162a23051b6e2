//! The types in which values cross the C boundary. gcc passes them all in SSE registers, so each wraps a Rust type
//! that travels there, and only its bits matter.

use core::arch::x86_64::__m128i;
use core::mem::transmute;

use decrt_core::{Decimal32, Decimal64, Decimal128};

/// A decimal number in a register.
pub trait Carrier: From<Self::Value> {
    type Value;

    fn value(self) -> Self::Value;
}

macro_rules! carriers {
    ($(#[$inlining:meta] $name:ident($register:ty) holds $value:ident as $bits:ty, by $decode:ident and $encode:ident;)*) => {$(
        #[derive(Clone, Copy)]
        #[repr(transparent)]
        pub struct $name($register);

        impl Carrier for $name {
            type Value = $value;

            #[$inlining]
            #[allow(unnecessary_transmutes)]
            fn value(self) -> $value {
                // SAFETY: both types have one size, and take any bit pattern.
                $value::$decode(unsafe { transmute::<$register, $bits>(self.0) })
            }
        }

        impl From<$value> for $name {
            #[$inlining]
            #[allow(unnecessary_transmutes)]
            fn from(value: $value) -> Self {
                // SAFETY: as above.
                Self(unsafe { transmute::<$bits, $register>(value.$encode()) })
            }
        }
    )*};
}

// A copy of the DPD codec in each of its hundred exports would be a fifth of the library.
carriers! {
    #[inline(always)] Bid32(f32) holds Decimal32 as u32, by from_bits and to_bits;
    #[inline(always)] Bid64(f64) holds Decimal64 as u64, by from_bits and to_bits;
    #[inline(always)] Bid128(__m128i) holds Decimal128 as u128, by from_bits and to_bits;
    #[inline(never)] Dpd32(f32) holds Decimal32 as u32, by from_dpd and to_dpd;
    #[inline(never)] Dpd64(f64) holds Decimal64 as u64, by from_dpd and to_dpd;
    #[inline(never)] Dpd128(__m128i) holds Decimal128 as u128, by from_dpd and to_dpd;
}

/// C's `_Float16`, in the low bits.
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

/// C's `__float128`.
#[repr(transparent)]
pub struct Float128(Bid128);

impl Float128 {
    pub fn from_bits(bits: u128) -> Self {
        Self(Decimal128::from_bits(bits).into())
    }

    pub fn to_bits(&self) -> u128 {
        self.0.value().to_bits()
    }
}
