//! Writing, in Intel's notation: a sign, the coefficient, and an exponent part.

use decrt_core::text::Figures;
use decrt_core::word::Word;
use decrt_core::{Decimal, Format};

/// `out` must have room for the string.
#[inline]
pub unsafe fn to_string<F: Format>(out: *mut u8, x: Decimal<F>) {
    // SAFETY: the caller's promise.
    unsafe {
        out.write(if x.is_sign_negative() { b'-' } else { b'+' });
        let Some(x) = x.finite() else { return write_word(x.is_nan(), x.is_signaling(), out.add(1)) };
        let (coefficient, length, power) = (x.coefficient, (x.coefficient | F::Bits::ONE).digits(), x.exponent);
        let figures =
            Figures { negative: false, coefficient, length, decimals: 0, trims: false, power, power_digits: 1 };
        figures.write(b'.', b'E', out.add(1), usize::MAX);
    }
}

#[cold]
unsafe fn write_word(is_nan: bool, is_signaling: bool, to: *mut u8) {
    let word = match (is_nan, is_signaling) {
        (false, _) => c"Inf",
        (true, false) => c"NaN",
        (true, true) => c"SNaN",
    };
    // SAFETY: the caller's promise.
    unsafe { to.copy_from_nonoverlapping(word.as_ptr().cast(), word.count_bytes() + 1) }
}
