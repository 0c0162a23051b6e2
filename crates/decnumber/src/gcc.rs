//! What only GCC's flavours have.

use decrt_core::Decimal;
use decrt_core::dpd::{DECLET_TO_NUMBER, Dpd, NUMBER_TO_DECLET, digit_count};
use decrt_precise::units::{Input, Output, digit};

use crate::caller::{In, NumberIn, NumberOut, Out};
use crate::interchange::Encoding;

exports! {
    fn (result: Out<Dpd<F>>, x: In<Decimal<F>>) {
        _bid_to_dpd32 _bid_to_dpd64 _bid_to_dpd128 = _ = result.write(Dpd::from_decimal(x.read()));
    }
    fn (result: Out<Decimal<F>>, x: In<Dpd<F>>) {
        _dpd_to_bid32 _dpd_to_bid64 _dpd_to_bid128 = _ = result.write(x.read().to_decimal());
    }
    // The host's byte order is the structures' own. Both kinds of value arrive in integer registers.
    fn (x: Decimal<F>, result: Out<Decimal<F>>) {
        __host_to_ieee_32 __host_to_ieee_64 __host_to_ieee_128 = _ = result.write(x);
        __ieee_to_host_32 __ieee_to_host_64 __ieee_to_host_128 = _ = result.write(x);
    }
    fn (x: NumberIn, words: Out<u8>, zeros: i32) {
        decDigitsToDPD = to_declets(x, words, zeros.max(0) as usize);
    }
    fn (x: NumberOut, words: In<u8>, count: i32) {
        decDigitsFromDPD = from_declets(x, words, (count.max(0) as usize).min(MOST_DECLETS));
    }
}

/// Those of a decimal128, with its first digit as one more.
const MOST_DECLETS: usize = 12;

/// The bytes of the 32-bit words that some declets take.
fn room_for(declets: usize) -> usize {
    4 * (10 * declets).div_ceil(32)
}

/// Writes the coefficient, with `zeros` after it, to as many words as that takes.
fn to_declets(x: NumberIn, words: Out<u8>, zeros: usize) {
    let count = (x.header().digits() + zeros).div_ceil(3).min(MOST_DECLETS);
    let digit = |place: usize| place.checked_sub(zeros).map_or(0, |place| usize::from(digit(x, place)));
    let declet = |first: usize| NUMBER_TO_DECLET[digit(first) + 10 * digit(first + 1) + 100 * digit(first + 2)];
    let declets = (0..count).rfold(0, |high, index| high << 10 | u128::from(declet(3 * index)));
    // SAFETY: the caller gives the words of a format that holds those digits.
    let (words, _) = unsafe { words.bytes(room_for(count)) }.as_chunks_mut();
    for (index, word) in words.iter_mut().enumerate() {
        *word = ((declets >> (32 * index)) as u32).to_ne_bytes();
    }
}

/// Sets the coefficient, and leaves the sign and the exponent.
fn from_declets(x: NumberOut, words: In<u8>, count: usize) {
    // SAFETY: the caller gives the words that hold those declets.
    let (words, _) = unsafe { words.bytes(room_for(count)) }.as_chunks();
    let declets = words.iter().rfold(0, |high, &word| high << 32 | u128::from(u32::from_ne_bytes(word)))
        & ((1 << (10 * count)) - 1);
    x.write(x.current().header().with_digits(digit_count(declets) as usize), |units| {
        for (index, unit) in units.iter_mut().enumerate() {
            *unit = DECLET_TO_NUMBER[(declets >> (10 * index)) as usize % 1024].to_ne_bytes();
        }
    });
}
