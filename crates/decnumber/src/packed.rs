//! `decPacked.h`: packed decimal, which has two digits to a byte and ends in a nibble for the sign.

use decrt_precise::units::{self, Header, Input, assemble, store};
use decrt_precise::{Context, Kind, Number};

use crate::caller::{In, NumberIn, NumberOut, Out};

exports! {
    fn (packed: Out<u8>, length: i32, scale: Out<i32>, x: NumberIn) -> Out<u8> {
        decPackedFromNumber = from_number(packed, length.max(0) as usize, scale, x);
    }
    fn (packed: In<u8>, length: i32, scale: In<i32>, result: NumberOut) -> NumberOut {
        decPackedToNumber = {
            // SAFETY: the caller gives the length.
            let packed = Packed(unsafe { packed.bytes(length.max(0) as usize) });
            to_number(packed, -i64::from(scale.read()), result).unwrap_or_else(|| {
                store(result, &Number::<u64>::integer(0));
                NumberOut::null()
            })
        };
    }
}

/// A packed number to read.
#[derive(Clone, Copy)]
pub struct Packed<'a>(pub &'a [u8]);

impl Packed<'_> {
    /// The nibble this many places from the end.
    fn nibble(self, place: usize) -> u8 {
        self.0.iter().nth_back(place / 2).map_or(0, |byte| byte >> (place % 2 * 4) & 15)
    }

    /// The digit that stands for `10^place`.
    pub fn digit(self, place: usize) -> u8 {
        self.nibble(place + 1)
    }

    pub fn is_negative(self) -> bool {
        matches!(self.nibble(0), 0xb | 0xd)
    }

    /// The number of digits, less leading zeros, if every nibble is one that may stand where it does.
    pub fn significant_digits(self) -> Option<usize> {
        let mut places = 0..(2 * self.0.len()).checked_sub(1)?;
        let is_valid = self.nibble(0) > 9 && places.clone().all(|place| self.digit(place) <= 9);
        is_valid.then(|| places.rfind(|&place| self.digit(place) != 0).map_or(0, |first| first + 1))
    }
}

/// Fills `packed` with a sign, and with the digits that `digit` gives, counting from the least significant.
pub fn pack(packed: &mut [u8], negative: bool, digit: impl Fn(usize) -> u8) {
    for (index, byte) in packed.iter_mut().rev().enumerate() {
        *byte = digit(2 * index) << 4 | if index == 0 { 0xc | u8::from(negative) } else { digit(2 * index - 1) };
    }
}

fn from_number(packed: Out<u8>, length: usize, scale: Out<i32>, x: NumberIn) -> Out<u8> {
    let header = x.header();
    if !header.is_finite() || header.digits() >= 2 * length {
        return Out::null();
    }
    // SAFETY: the caller gives the length.
    pack(unsafe { packed.bytes(length) }, header.is_negative(), |place| units::digit(x, place));
    scale.write(-header.exponent() as i32);
    packed
}

fn to_number(packed: Packed, exponent: i64, result: NumberOut) -> Option<NumberOut> {
    let digits = packed.significant_digits()?.max(1) as i64;
    (digits <= Context::LIMIT && (exponent + digits - 1).abs() <= Context::LIMIT).then(|| {
        let header = Header::new(Kind::Finite, packed.is_negative(), digits as usize, exponent);
        assemble(result, header, |place| packed.digit(place))
    })
}
