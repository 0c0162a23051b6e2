//! The C types of Intel's interface, and how each converts to the core's numbers.

use decrt_core::{D32, D64, D128, Decimal, Format};
use decrt_export::Carrier;

pub use self::{Bid32 as Native32, Bid64 as Native64, Bid128 as Native128};

const LOW_FIRST: bool = cfg!(target_endian = "little");

#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Bid32(u32);

#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Bid64(u64);

/// `BID_UINT128`, with its words in the machine's order. It also carries binary128 and plain integers.
#[derive(Clone, Copy)]
#[repr(C, align(16))]
pub struct Bid128(u64, u64);

impl From<u128> for Bid128 {
    #[inline]
    fn from(bits: u128) -> Self {
        let (low, high) = (bits as u64, (bits >> 64) as u64);
        if LOW_FIRST { Self(low, high) } else { Self(high, low) }
    }
}

impl From<u64> for Bid64 {
    fn from(bits: u64) -> Self {
        Self(bits)
    }
}

impl From<u32> for Bid32 {
    fn from(bits: u32) -> Self {
        Self(bits)
    }
}

macro_rules! carriers {
    ($($name:ident holds $format:ident: |$carrier:ident| $bits:expr;)*) => {$(
        impl Carrier for $name {
            type Format = $format;
            const IS_DPD: bool = false;

            #[inline]
            fn bits(self) -> <$format as Format>::Bits {
                let $carrier = self;
                $bits
            }

            #[inline]
            fn value(self) -> Decimal<$format> {
                Decimal::from_bits(self.bits())
            }
        }

        impl From<Decimal<$format>> for $name {
            #[inline]
            fn from(value: Decimal<$format>) -> Self {
                value.to_bits().into()
            }
        }
    )*};
}

carriers! {
    Bid32 holds D32: |x| x.0;
    Bid64 holds D64: |x| x.0;
    Bid128 holds D128: |x| {
        let (low, high) = if LOW_FIRST { (x.0, x.1) } else { (x.1, x.0) };
        u128::from(high) << 64 | u128::from(low)
    };
}
