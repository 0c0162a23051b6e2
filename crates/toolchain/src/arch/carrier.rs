//! The types in which decimals cross the C boundary. Each wraps a Rust type that travels as gcc's does, and of which
//! only the bits matter.

use core::mem::transmute;

use decrt_core::{D32, D64, D128, Decimal, Format};
use decrt_export::Carrier;

use super::port::{Register32, Register64, Register128};

macro_rules! carriers {
    ($(#[$inlining:meta] $name:ident($register:ty) holds $format:ident, in DPD: $is_dpd:literal;)*) => {$(
        #[derive(Clone, Copy)]
        #[repr(transparent)]
        pub struct $name(pub(super) $register);

        impl Carrier for $name {
            type Format = $format;
            const IS_DPD: bool = $is_dpd;

            #[inline(always)]
            #[allow(unnecessary_transmutes, clippy::useless_transmute)]
            fn bits(self) -> <$format as Format>::Bits {
                // SAFETY: both types have one size, and take any bit pattern.
                unsafe { transmute::<$register, <$format as Format>::Bits>(self.0) }
            }

            #[$inlining]
            fn value(self) -> Decimal<$format> {
                if $is_dpd { Decimal::from_dpd(self.bits()) } else { Decimal::from_bits(self.bits()) }
            }
        }

        impl From<Decimal<$format>> for $name {
            #[$inlining]
            #[allow(unnecessary_transmutes, clippy::useless_transmute)]
            fn from(value: Decimal<$format>) -> Self {
                let bits = if $is_dpd { value.to_dpd() } else { value.to_bits() };
                // SAFETY: as above.
                Self(unsafe { transmute::<<$format as Format>::Bits, $register>(bits) })
            }
        }
    )*};
}

// A copy of the DPD codec in each of its hundred exports would be a fifth of the library.
carriers! {
    #[inline(always)] Bid32(Register32) holds D32, in DPD: false;
    #[inline(always)] Bid64(Register64) holds D64, in DPD: false;
    #[inline(always)] Bid128(Register128) holds D128, in DPD: false;
    #[inline(never)] Dpd32(Register32) holds D32, in DPD: true;
    #[inline(never)] Dpd64(Register64) holds D64, in DPD: true;
    #[inline(never)] Dpd128(Register128) holds D128, in DPD: true;
}

/// Exact results that a processor finds without taking a number out of its carrier. None raises a flag.
pub trait Shortcuts: Carrier {
    #[inline(always)]
    fn add_short(self, _other: Self, _subtract: bool) -> Option<Self> {
        None
    }

    #[inline(always)]
    fn mul_short(self, _other: Self) -> Option<Self> {
        None
    }
}
