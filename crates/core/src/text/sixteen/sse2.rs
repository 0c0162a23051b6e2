//! Sixteen characters in an SSE2 register.

// SAFETY, for every block here: the module is compiled only where SSE2 is in the baseline.
#![allow(unsafe_code, clippy::undocumented_unsafe_blocks)]

use core::arch::x86_64::*;
use core::mem::transmute;

use crate::word::Word;

const fn register(text: [u8; 16]) -> __m128i {
    unsafe { transmute(text) }
}

const fn bytes(register: __m128i) -> [u8; 16] {
    unsafe { transmute(register) }
}

const ZEROS: __m128i = register([b'0'; 16]);

/// Masks for all but so many first bytes. An index modulo 32 needs no check.
const REST: &[__m128i; 32] = &{
    let (mut table, mut count) = ([register([0; 16]); 32], 0);
    while count < 16 {
        table[count] = register((u128::MAX << (8 * count)).to_le_bytes());
        count += 1;
    }
    table
};

/// Masks for the values of so many first digits.
const VALUES: &[__m128i; 32] = &{
    let (mut table, mut count) = ([register([15; 16]); 32], 0);
    while count < 16 {
        table[count] = register((u128::from_ne_bytes([15; 16]) & !(u128::MAX << (8 * count))).to_le_bytes());
        count += 1;
    }
    table
};

/// The first `count` characters of `first`, and the others of `rest`.
#[inline(always)]
pub fn blend(first: [u8; 16], rest: [u8; 16], count: usize) -> [u8; 16] {
    let mask = REST[count % 32];
    bytes(unsafe { _mm_or_si128(_mm_andnot_si128(mask, register(first)), _mm_and_si128(mask, register(rest))) })
}

/// Drops the first character, and appends a zero byte.
#[inline(always)]
pub fn shift_down(text: [u8; 16]) -> [u8; 16] {
    bytes(unsafe { _mm_srli_si128::<1>(register(text)) })
}

/// A bit for each character that is not a digit.
#[inline(always)]
pub fn non_digits(text: [u8; 16]) -> u32 {
    // Each term has the top bit of what lies above the digits, or of what lies below, up to 127 away.
    unsafe {
        let (above, below) = (_mm_sub_epi8(register([b'9'; 16]), register(text)), _mm_sub_epi8(register(text), ZEROS));
        _mm_movemask_epi8(_mm_or_si128(above, below)) as u32
    }
}

/// How many of the last fifteen digits are trailing zeros.
#[inline(always)]
pub fn trailing_zeros(text: [u8; 16]) -> usize {
    let others = unsafe { _mm_movemask_epi8(_mm_cmpgt_epi8(register(text), ZEROS)) };
    15 - (others as u64).top_bit_index() as usize
}

/// The number of sixteen digits that begins with the first `count` characters, which are digits, and goes on with zeros.
#[inline(always)]
pub fn padded_number(text: [u8; 16], count: usize) -> u64 {
    // Each step joins every two groups at once.
    let halves = unsafe {
        let ones = _mm_and_si128(register(text), VALUES[count % 32]);
        let twos = _mm_srli_epi16::<8>(_mm_mullo_epi16(ones, _mm_set1_epi16(10 << 8 | 1)));
        let fours = _mm_madd_epi16(twos, _mm_set1_epi32(1 << 16 | 100));
        _mm_cvtsi128_si64(_mm_madd_epi16(_mm_packs_epi32(fours, fours), _mm_set1_epi32(1 << 16 | 10_000))) as u64
    };
    (halves & 0xffff_ffff) * 100_000_000 + (halves >> 32)
}

/// The characters of a number below `10^16`, behind zeros.
#[inline(always)]
pub fn characters_of(n: u64) -> [u8; 16] {
    // Each step divides every group at once, by a reciprocal that is exact for its range.
    bytes(unsafe {
        let eights = _mm_set_epi32(0, (n % 100_000_000) as i32, 0, (n / 100_000_000) as i32);
        let high = _mm_srli_epi64::<40>(_mm_mul_epu32(eights, _mm_set1_epi64x((1 << 40) / 10_000 + 1)));
        let low = _mm_sub_epi32(eights, _mm_mul_epu32(high, _mm_set1_epi64x(10_000)));
        let fours = _mm_or_si128(high, _mm_slli_epi64::<32>(low));
        let high = _mm_srli_epi16::<3>(_mm_mulhi_epu16(fours, _mm_set1_epi16(((1 << 19) / 100 + 1) as i16)));
        let low = _mm_sub_epi16(fours, _mm_mullo_epi16(high, _mm_set1_epi16(100)));
        let twos = _mm_or_si128(high, _mm_slli_epi32::<16>(low));
        let tens = _mm_mulhi_epu16(twos, _mm_set1_epi16(((1 << 16) / 10 + 1) as i16));
        let ones = _mm_sub_epi16(_mm_slli_epi16::<8>(twos), _mm_mullo_epi16(tens, _mm_set1_epi16((10 << 8) - 1)));
        _mm_or_si128(ones, ZEROS)
    })
}
