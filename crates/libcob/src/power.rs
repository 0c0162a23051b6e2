//! `**`.

use decrt_core::math::long::{Argument, Digits, power};

use crate::layout::Decimal;
use crate::libcob::Libcob;

/// libcob cuts a negative integer power off after so many decimals.
const QUOTIENT_DECIMALS: u16 = 38;

/// From so many limbs in the exact power on, an estimate of its reciprocal is the quicker way.
const LONG_POWER: u64 = 100;

/// `x` and `y` must be what `cob_decimal_pow` takes.
pub unsafe fn raise(x: *mut Decimal, mut y: *mut Decimal) {
    // SAFETY: the caller's promise. A known libcob has these layouts, and the references are to two numbers.
    unsafe {
        let Some(Libcob { power: Some(original), known, .. }) = Libcob::get() else { return };
        if let Some(known) = known.as_ref().filter(|_| x != y && (*x).is_ordinary() && (*y).is_ordinary()) {
            // libcob does so too, and a program may use the same number again.
            known.trim(&mut *y);
            let exponent = (*y).argument();
            if let Some(result) = estimated((*x).argument(), exponent) {
                return known
                    .assign(&mut *x, Argument { limbs: &result.limbs(), scale: result.scale(), negative: false });
            }
            // libcob overwrites a negative exponent, even one that is a literal which the program goes on to use.
            if exponent.negative {
                known.assign(&mut *known.scratch, exponent);
                y = known.scratch;
            }
        }
        original(x, y);
    }
}

/// The power, where libcob's is not exact and is slow.
fn estimated(x: Argument<'_>, y: Argument<'_>) -> Option<Digits> {
    match y {
        Argument { limbs: [5], scale: 1, negative: false } => None,
        Argument { scale: 1.., .. } => power(x, y),
        Argument { limbs: &[count], scale: 0, negative: true } if is_long_power(x, count) => {
            power(x, y)?.truncated(QUOTIENT_DECIMALS)
        }
        _ => None,
    }
}

/// Past the greatest count, libcob's scale could overflow, and its rule is another.
fn is_long_power(x: Argument<'_>, count: u64) -> bool {
    count < 1 << 18 && x.scale >= 0 && count * x.limbs.len() as u64 >= LONG_POWER
}
