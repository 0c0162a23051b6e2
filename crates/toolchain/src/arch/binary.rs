//! The fast path of a cast to `double`.

use super::port::divide;

/// Every power of ten that a `double` holds exactly.
const EXACT_POWERS: &[f64; 23] = &{
    let mut table = [1.0; 23];
    let mut k = 1;
    while k < table.len() {
        table[k] = 10.0 * table[k - 1];
        k += 1;
    }
    table
};

/// `±coefficient / 10^decimals`, if a `double` holds both exactly. One division then rounds in the binary rounding mode
/// and raises the right flag (Clinger, 1990).
#[inline(always)]
pub fn scale_in_hardware(negative: bool, coefficient: u64, decimals: u32) -> Option<f64> {
    let power = *EXACT_POWERS.get(decimals as usize).filter(|_| coefficient >> f64::MANTISSA_DIGITS == 0)?;
    Some(divide(f64::from_bits((coefficient as i64 as f64).to_bits() | u64::from(negative) << 63), power))
}
