//! Sixteen characters in two machine words, for any processor.

const fn bytes(byte: u8) -> u128 {
    u128::from_ne_bytes([byte; 16])
}

/// The first `count` characters of `first`, and the others of `rest`.
#[inline(always)]
pub fn blend(first: [u8; 16], rest: [u8; 16], count: usize) -> [u8; 16] {
    let others = u128::MAX.unbounded_shl(8 * count as u32);
    (u128::from_le_bytes(first) & !others | u128::from_le_bytes(rest) & others).to_le_bytes()
}

/// Drops the first character, and appends a zero byte.
#[inline(always)]
pub fn shift_down(text: [u8; 16]) -> [u8; 16] {
    (u128::from_le_bytes(text) >> 8).to_le_bytes()
}

/// A bit for each character that is not a digit.
#[inline(always)]
pub fn non_digits(text: [u8; 16]) -> u32 {
    let values = u128::from_le_bytes(text) ^ bytes(b'0');
    let tops = (((values & bytes(0x7f)) + bytes(0x80 - 10)) | values) & bytes(0x80);
    // The product has the eight top bits side by side in its last byte.
    let gather = |word: u64| (word.wrapping_mul(0x0002_0408_1020_4081) >> 56) as u32;
    gather(tops as u64) | gather((tops >> 64) as u64) << 8
}

/// How many of the last fifteen digits are trailing zeros.
#[inline(always)]
pub fn trailing_zeros(text: [u8; 16]) -> usize {
    (u128::from_le_bytes(text) ^ bytes(b'0') | 1).leading_zeros() as usize / 8
}

/// The number of sixteen digits that begins with the first `count` characters, which are digits, and goes on with zeros.
#[inline(always)]
pub fn padded_number(text: [u8; 16], count: usize) -> u64 {
    // Each step joins every two groups at once.
    let join = |ones: u64| {
        let twos = ones.wrapping_mul(10 << 8 | 1) >> 8 & 0x00ff_00ff_00ff_00ff;
        let fours = twos.wrapping_mul(100 << 16 | 1) >> 16 & 0x0000_ffff_0000_ffff;
        fours.wrapping_mul(10_000 << 32 | 1) >> 32
    };
    let values = u128::from_le_bytes(blend(text, [0; 16], count)) & bytes(15);
    join(values as u64) * 100_000_000 + join((values >> 64) as u64)
}

/// The characters of a number below `10^16`, behind zeros.
#[inline(always)]
pub fn characters_of(n: u64) -> [u8; 16] {
    // Each step halves every group at once, by a reciprocal that is exact for its range.
    let spread = |eight: u32| {
        let fours = u64::from(eight / 10_000) | u64::from(eight % 10_000) << 32;
        let hundreds = (fours * 10_486) >> 20 & 0x0000_007f_0000_007f;
        let twos = hundreds | (fours - 100 * hundreds) << 16;
        let tens = (twos * 103) >> 10 & 0x000f_000f_000f_000f;
        u128::from(tens | (twos - 10 * tens) << 8)
    };
    (spread((n % 100_000_000) as u32) << 64 | spread((n / 100_000_000) as u32) | bytes(b'0')).to_le_bytes()
}
