//! The structures in which numbers cross this interface, as `decrt-decimal-types.h` declares them.

use core::mem::transmute;

use decrt_core::{D32, D64, D128, Decimal, Format};
use decrt_export::Carrier;

macro_rules! carriers {
    ($($name:ident($field:ty) holds $format:ident in $bits:ty;)*) => {$(
        #[derive(Clone, Copy)]
        #[repr(C)]
        pub struct $name($field);

        impl Carrier for $name {
            type Format = $format;
            const IS_DPD: bool = false;

            #[inline(always)]
            fn bits(self) -> $bits {
                self.0.into()
            }

            #[inline(always)]
            fn value(self) -> Decimal<$format> {
                Decimal::from_bits(self.bits())
            }
        }

        impl From<Decimal<$format>> for $name {
            #[inline(always)]
            fn from(value: Decimal<$format>) -> Self {
                Self(value.to_bits().into())
            }
        }

        impl Width for $format {
            type Unsigned = $field;
        }
    )*};
}

carriers! {
    Native32(u32) holds D32 in u32;
    Native64(u64) holds D64 in u64;
    Native128(Uint128) holds D128 in u128;
}

pub trait Width: Format {
    type Unsigned;
}

/// C's unsigned integer of a format's width.
pub type Unsigned<F> = <F as Width>::Unsigned;

macro_rules! wide_integers {
    ($($name:ident is $integer:ty;)*) => {$(
        /// Two words, in the machine's order. Not every compiler has an integer of 128 bits.
        #[derive(Clone, Copy)]
        #[repr(C)]
        pub struct $name(u64, u64);

        impl From<$integer> for $name {
            #[inline(always)]
            fn from(n: $integer) -> Self {
                // SAFETY: both types have one size, and take any bit pattern.
                unsafe { transmute(n) }
            }
        }

        impl From<$name> for $integer {
            #[inline(always)]
            fn from(n: $name) -> Self {
                // SAFETY: as above.
                unsafe { transmute(n) }
            }
        }
    )*};
}

wide_integers! {
    Int128 is i128;
    Uint128 is u128;
}

/// Stores the value, if there is one, and tells whether there was. `out` must be valid to write.
#[inline(always)]
pub unsafe fn store<T>(out: *mut T, value: Option<impl Into<T>>) -> bool {
    value.map(|value| unsafe { out.write_unaligned(value.into()) }).is_some()
}
