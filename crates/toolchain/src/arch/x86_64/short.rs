//! The short tier of a few operators, in the SSE registers that their operands arrive in.
//!
//! The way to the integer registers and back takes longer than these operations. Here only the test goes that way, and
//! nothing waits for a test that is predicted. A decimal64 sum gains nothing so, since its signs take too many steps.

use core::arch::x86_64::*;

use crate::arch::{Bid32, Bid64, Bid128, Dpd32, Dpd64, Dpd128, Shortcuts};

const SIGN: u64 = 1 << 63;
/// The exponent's top two bits, and their value in the middle third of the range.
const THIRDS: u64 = 0b11 << 61;
const CENTRAL: u64 = 0b01 << 61;

const COEFFICIENT_64: u64 = (1 << 53) - 1;
const BIAS_64: u64 = 398 << 53;
const COEFFICIENT_128: u64 = (1 << 49) - 1;

impl Shortcuts for Bid32 {}
impl Shortcuts for Dpd32 {}
impl Shortcuts for Dpd64 {}
impl Shortcuts for Dpd128 {}

// SAFETY: SSE2 is in the baseline.
#[allow(clippy::undocumented_unsafe_blocks)]
impl Shortcuts for Bid64 {
    /// For central exponents, coefficients below `2^32`, and a product in the small form.
    #[inline(always)]
    fn mul_short(self, other: Self) -> Option<Self> {
        unsafe {
            let (x, y, head) = (self.register(), other.register(), low(!COEFFICIENT_64));
            let off_centre = _mm_or_si128(_mm_xor_si128(x, low(CENTRAL)), _mm_xor_si128(y, low(CENTRAL)));
            if low_of(off_centre) & (THIRDS | COEFFICIENT_64 >> 32 << 32) != 0 {
                return None;
            }
            let product = _mm_mul_epu32(x, y);
            // One addition sums the exponents, which cannot carry, and combines the signs.
            let heads = _mm_add_epi64(_mm_and_si128(x, head), _mm_sub_epi64(_mm_and_si128(y, head), low(BIAS_64)));
            (low_of(product) <= COEFFICIENT_64).then(|| Self::from_register(_mm_add_epi64(heads, product)))
        }
    }
}

impl Bid64 {
    /// The same number in decimal128, if it is in the small form.
    #[inline(always)]
    pub fn widen_short(self) -> Option<Bid128> {
        // SAFETY: SSE2 is in the baseline.
        unsafe {
            let both = _mm_unpacklo_epi64(self.register(), self.register());
            let exponent = _mm_and_si128(_mm_srli_epi64::<4>(both), pair(0x3ff << 49, 0));
            let rest = _mm_add_epi64(_mm_and_si128(both, pair(SIGN, COEFFICIENT_64)), pair((6176 - 398) << 49, 0));
            (low_of(both) << 1 < THIRDS << 1).then(|| Bid128::from_register(_mm_add_epi64(exponent, rest)))
        }
    }
}

// SAFETY: SSE2 is in the baseline.
#[allow(clippy::undocumented_unsafe_blocks)]
impl Shortcuts for Bid128 {
    /// For one central exponent, and coefficients below `2^62`.
    #[inline(always)]
    fn add_short(self, other: Self, subtract: bool) -> Option<Self> {
        unsafe {
            let (x, y) = (self.register(), other.register());
            let (different, long) = (_mm_xor_si128(x, y), 0b11 << 62);
            let off_centre = _mm_and_si128(_mm_xor_si128(x, pair(CENTRAL, 0)), pair(THIRDS | COEFFICIENT_128, long));
            let unfit = _mm_or_si128(off_centre, _mm_and_si128(different, pair(!SIGN, long)));
            if _mm_movemask_epi8(_mm_cmpeq_epi8(unfit, _mm_setzero_si128())) != 0xffff {
                return None;
            }
            let sum = add_or_subtract(x, y, spread_sign::<0b1111_1111>(different), subtract);
            (low_of(sum) != 0).then(|| {
                let negative = spread_sign::<0b0101_0101>(sum);
                let head = _mm_xor_si128(x, _mm_and_si128(negative, pair(SIGN, 0)));
                Self::from_register(_mm_castpd_si128(_mm_move_sd(
                    _mm_castsi128_pd(head),
                    _mm_castsi128_pd(negate_where(sum, negative)),
                )))
            })
        }
    }
}

/// In two's complement, and with the first operand's sign taken as positive.
#[inline]
#[target_feature(enable = "sse2")]
fn add_or_subtract(x: __m128i, y: __m128i, opposite: __m128i, subtract: bool) -> __m128i {
    let term = _mm_xor_si128(y, opposite);
    match subtract {
        false => _mm_add_epi64(_mm_sub_epi64(x, opposite), term),
        true => _mm_sub_epi64(_mm_add_epi64(x, opposite), term),
    }
}

#[inline]
#[target_feature(enable = "sse2")]
fn negate_where(n: __m128i, mask: __m128i) -> __m128i {
    _mm_sub_epi64(_mm_xor_si128(n, mask), mask)
}

/// The top bit of the chosen quarter, in every place.
#[inline]
#[target_feature(enable = "sse2")]
fn spread_sign<const QUARTER: i32>(n: __m128i) -> __m128i {
    _mm_srai_epi32::<31>(_mm_shuffle_epi32::<QUARTER>(n))
}

#[inline]
#[target_feature(enable = "sse2")]
fn pair(high: u64, low: u64) -> __m128i {
    _mm_set_epi64x(high as i64, low as i64)
}

#[inline]
#[target_feature(enable = "sse2")]
fn low(bits: u64) -> __m128i {
    pair(bits, bits)
}

#[inline]
#[target_feature(enable = "sse2")]
fn low_of(register: __m128i) -> u64 {
    _mm_cvtsi128_si64(register) as u64
}
