//! The bytes that files and databases hold: either encoding, in either order. Every pattern is a valid number.

use crate::bid::Decimal;
use crate::format::Format;
use crate::word::Word;

fn from_little_endian<F: Format>(bytes: F::Bytes) -> F::Bits {
    let mut wide = [0; 16];
    wide[..size_of::<F::Bits>()].copy_from_slice(bytes.as_ref());
    F::Bits::of(u128::from_le_bytes(wide))
}

fn to_little_endian<F: Format>(bits: F::Bits) -> F::Bytes {
    let mut bytes = F::Bytes::default();
    bytes.as_mut().copy_from_slice(&bits.low_u128().to_le_bytes()[..size_of::<F::Bits>()]);
    bytes
}

fn reversed<B: AsMut<[u8]>>(mut bytes: B) -> B {
    bytes.as_mut().reverse();
    bytes
}

impl<F: Format> Decimal<F> {
    /// From BID, little-endian, as BSON holds a decimal128.
    #[doc = example!(Decimal32::from_bid_le([0xcf, 0x07, 0x80, 0x31]) => "19.99")]
    pub fn from_bid_le(bytes: F::Bytes) -> Self {
        Self::from_bits(from_little_endian::<F>(bytes))
    }

    /// From BID, big-endian.
    pub fn from_bid_be(bytes: F::Bytes) -> Self {
        Self::from_bid_le(reversed(bytes))
    }

    /// From DPD, little-endian.
    pub fn from_dpd_le(bytes: F::Bytes) -> Self {
        Self::from_dpd(from_little_endian::<F>(bytes))
    }

    /// From DPD, big-endian, as Db2 and Firebird send it.
    #[doc = example!(Decimal64::from_dpd_be([0xa2, 0x30, 0, 0, 0, 0, 0x03, 0xd0]) => "-7.50")]
    pub fn from_dpd_be(bytes: F::Bytes) -> Self {
        Self::from_dpd_le(reversed(bytes))
    }

    /// To BID, little-endian.
    pub fn to_bid_le(self) -> F::Bytes {
        to_little_endian::<F>(self.to_bits())
    }

    /// To BID, big-endian.
    pub fn to_bid_be(self) -> F::Bytes {
        reversed(self.to_bid_le())
    }

    /// To DPD, little-endian.
    pub fn to_dpd_le(self) -> F::Bytes {
        to_little_endian::<F>(self.to_dpd())
    }

    /// To DPD, big-endian.
    #[doc = example!(d("-7.50").to_dpd_be() == [0xa2, 0x30, 0, 0, 0, 0, 0x03, 0xd0])]
    pub fn to_dpd_be(self) -> F::Bytes {
        reversed(self.to_dpd_le())
    }
}
