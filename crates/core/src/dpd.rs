//! The densely packed decimal encoding, DPD, as a codec around BID (IEEE 754-2019, 3.5.2).
//!
//! ```text
//! s | five bits: the exponent's top two, and the first digit | the exponent's rest | declets of three digits
//! ```

use crate::bid::{Decimal, Finite};
use crate::format::Format;
use crate::word::{Narrow, Word};

impl<F: Format> Decimal<F> {
    const DECLETS: u32 = Self::TRAILING_BITS / 10;
    /// The width of the exponent's rest.
    const CONTINUATION_BITS: u32 = Self::WIDTH - 6 - Self::TRAILING_BITS;

    /// The number with this DPD encoding. Every bit pattern has one, and the result is canonical.
    ///
    /// ```
    /// # use decrt_core::Decimal64;
    /// assert_eq!(Decimal64::from_dpd(0xa230_0000_0000_03d0).to_string(), "-7.50");
    /// ```
    #[inline(always)]
    pub fn from_dpd(bits: F::Bits) -> Self {
        let raw = Self::from_bits(bits);
        let declets = bits & F::Bits::ones(Self::TRAILING_BITS);
        if !raw.is_finite() {
            core::hint::cold_path();
            return if raw.is_nan() { Self::nan_like(raw, read_declets::<F>(declets)) } else { raw.canonical() };
        }
        let head = (bits >> Self::TRAILING_BITS).low_u64() as u32;
        let (exponent_top, first_digit) = COMBINATIONS[(head >> Self::CONTINUATION_BITS) as usize % 32];
        let biased = u32::from(exponent_top) << Self::CONTINUATION_BITS | head & u32::ones(Self::CONTINUATION_BITS);
        // A declet of one digit is that digit, so the first one simply joins the others.
        let coefficient = read_declets::<F>(F::Bits::of(first_digit.into()) << Self::TRAILING_BITS | declets);
        Self::pack(Finite { negative: bits.top_bit(), coefficient, exponent: biased as i32 + F::MIN_EXPONENT })
    }

    /// The canonical DPD encoding.
    #[inline(always)]
    pub fn to_dpd(self) -> F::Bits {
        let Some(x) = self.finite() else {
            core::hint::cold_path();
            let payload = write_declets::<F>(self.payload_bits());
            return if self.is_nan() { Self::nan_like(self, payload) } else { self.canonical() }.to_bits();
        };
        let declets = write_declets::<F>(x.coefficient);
        let biased = (x.exponent - F::MIN_EXPONENT) as u32;
        let (exponent_top, first_digit) = (biased >> Self::CONTINUATION_BITS, declets >> Self::TRAILING_BITS);
        let combination = COMBINATION_OF[(exponent_top << 4 | first_digit.low_u64() as u32) as usize % 64];
        let head = u32::from(combination) << Self::CONTINUATION_BITS | biased & u32::ones(Self::CONTINUATION_BITS);
        Self::sign_bit(x.negative)
            | head.cast::<F::Bits>() << Self::TRAILING_BITS
            | declets & F::Bits::ones(Self::TRAILING_BITS)
    }
}

/// The number that a format's declets, and one more above them, stand for.
#[inline(always)]
fn read_declets<F: Format>(declets: F::Bits) -> F::Bits {
    let read = |group: u64, count: u32| -> u64 {
        let digits = |index| u64::from(DECLET_TO_NUMBER[(group >> (10 * index)) as usize % 1024]);
        (0..count).map(|index| digits(index) * u64::pow10(3 * index)).sum()
    };
    let low = read(declets.low_u64(), (Decimal::<F>::DECLETS + 1).min(6));
    match (declets.low_u128() >> 60) as u64 {
        0 => low.cast(),
        high => (read(high, 6).mul_wide(u64::pow10(18)) + u128::from(low)).cast(),
    }
}

/// The reverse of [`read_declets`].
#[inline(always)]
fn write_declets<F: Format>(number: F::Bits) -> F::Bits {
    let three = |n: u32| {
        let declet = |digits: u32| u64::from(NUMBER_TO_DECLET[digits as usize % 1024]);
        declet(n / 1_000_000) << 20 | declet(n / 1000 % 1000) << 10 | declet(n % 1000)
    };
    let six = |n: u64| three((n / 1_000_000_000) as u32) << 30 | three((n % 1_000_000_000) as u32);
    match number.low_u128() {
        n if F::DIGITS <= 9 => three(n as u32).cast(),
        n if F::DIGITS <= 18 || n < u128::pow10(18) => six(n as u64).cast(),
        n => {
            let (high, low) = u64::div_pow10(n, 18);
            (u128::from(six(high)) << 60 | u128::from(six(low))).cast()
        }
    }
}

/// The exponent's top two bits and the first digit, for each combination field of a finite number.
const COMBINATIONS: &[(u8, u8); 32] = &{
    let mut table = [(0, 0); 32];
    let mut field = 0;
    while field < 30 {
        table[field as usize] = if field < 24 { (field >> 3, field & 7) } else { (field >> 1 & 3, 8 | field & 1) };
        field += 1;
    }
    table
};

/// The combination field, indexed by 16 times the exponent's top two bits plus the first digit.
const COMBINATION_OF: &[u8; 64] = &{
    let mut table = [0; 64];
    let mut field = 0;
    while field < 30 {
        let (exponent_top, first_digit) = COMBINATIONS[field];
        table[(exponent_top << 4 | first_digit) as usize] = field as u8;
        field += 1;
    }
    table
};

/// The number below 1000 that each declet stands for, the 24 redundant ones included.
pub const DECLET_TO_NUMBER: &[u16; 1024] = &{
    let mut table = [0; 1024];
    let mut declet = 0;
    while declet < 1024 {
        table[declet as usize] = decode_declet(declet);
        declet += 1;
    }
    table
};

/// The canonical declet of each number below 1000: the least that stands for it.
pub const NUMBER_TO_DECLET: &[u16; 1024] = &{
    let mut table = [0; 1024];
    let mut declet = 1024;
    while declet > 0 {
        declet -= 1;
        table[decode_declet(declet) as usize] = declet;
    }
    table
};

/// Table 3.3 of the standard. Each digit's lowest bit has a fixed place; the other seven bits say which digits
/// are 8 or 9, and hold two more bits of each that is not.
const fn decode_declet(declet: u16) -> u16 {
    let (first, second, third) = (declet >> 7 & 6, declet >> 4 & 6, declet & 6);
    let (hundreds, tens, units) = match (declet & 8 != 0, third, second) {
        (false, ..) => (first, second, third),
        (true, 0, _) => (first, second, 8),
        (true, 2, _) => (first, 8, second),
        (true, 4, _) => (8, second, first),
        (true, _, 0) => (8, 8, first),
        (true, _, 2) => (8, first, 8),
        (true, _, 4) => (first, 8, 8),
        (true, ..) => (8, 8, 8),
    };
    100 * (hundreds | declet >> 7 & 1) + 10 * (tens | declet >> 4 & 1) + (units | declet & 1)
}
