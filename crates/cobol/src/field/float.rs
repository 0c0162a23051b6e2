//! IEEE 754 decimal floating point of 4, 8 or 16 bytes, in either encoding and either byte order.

use decrt_core::word::Word;
use decrt_core::{Context, D32, D64, D128, Decimal, Decimal128, Format};

use super::binary::{load_bits, store_bits};
use super::{Field, Usage};

fn is_dpd(field: Field) -> bool {
    matches!(field.usage, Usage::DpdLittle | Usage::DpdBig)
}

/// The value, in the format that holds those of all three.
///
/// GnuCOBOL stores 0 as all-zero bytes. To IEEE 754 they have the least exponent, which would give every sum a tail of
/// zeros, so they are read as plain 0.
#[inline(always)]
pub fn read(field: Field, bytes: &[u8]) -> Decimal128 {
    match (field.usage, bytes.try_into()) {
        (Usage::BidLittle, Ok(bytes)) if bytes != [0; 16] => Decimal::from_bits(u128::from_le_bytes(bytes)),
        _ => widen(field, bytes),
    }
}

#[inline(never)]
fn widen(field: Field, bytes: &[u8]) -> Decimal128 {
    fn decode<F: Format>(field: Field, bits: u128) -> Decimal<F> {
        if is_dpd(field) { Decimal::from_dpd(bits.cast()) } else { Decimal::from_bits(bits.cast()) }
    }
    let bits = load_bits(field, bytes);
    match field.size {
        _ if bits == 0 => Decimal::from(0),
        4 => Decimal::from_decimal(decode::<D32>(field, bits), &mut Context::default()),
        8 => Decimal::from_decimal(decode::<D64>(field, bits), &mut Context::default()),
        _ => decode::<D128>(field, bits),
    }
}

impl Field {
    /// Writes a value in the format of this floating-point field.
    #[inline(never)]
    pub(crate) fn write_float<F: Format>(self, x: Decimal<F>, bytes: &mut [u8]) {
        store_bits(self, if is_dpd(self) { x.to_dpd() } else { x.to_bits() }.low_u128(), bytes);
    }
}
