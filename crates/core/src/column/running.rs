//! A running total. Each row waits for the one before, so vectors cannot help. It keeps the total as an integer
//! instead.

use crate::bid::{Decimal, Finite};
use crate::env::Context;
use crate::format::Format;
use crate::vector::Input;
use crate::word::Word;

/// Writes `start` plus the first row, that plus the second, and so on. `x` must have `n` rows, and `out`, which may be
/// `x`, room for as many.
pub unsafe fn running_total<F: Format>(
    out: *mut Decimal<F>,
    x: Input<'_, Decimal<F>>,
    start: Decimal<F>,
    n: usize,
    env: &mut Context,
) {
    let (mut total, mut row) = (start, 0);
    // SAFETY: the caller's promise.
    unsafe {
        while row < n {
            if let Some(Finite { negative, coefficient, exponent }) = total.small() {
                let mut units = coefficient.negate_if(negative);
                while row + 1 < n
                    && let Some(term) = in_units(x.get(row), exponent)
                    && let sum = Finite::from_twos_complement(units.wrapping_add(term), exponent)
                    // The sign of a zero depends on the rounding mode.
                    && sum.coefficient.wrapping_sub(F::Bits::ONE) < Decimal::<F>::small_limit() - F::Bits::ONE
                {
                    (units, total) = (units.wrapping_add(term), Decimal::pack_small(sum));
                    out.add(row).write_unaligned(total);
                    row += 1;
                }
            }
            total = total.add(x.get(row), env);
            out.add(row).write_unaligned(total);
            row += 1;
        }
    }
}

/// A number in units of ten to this power, in two's complement, if that takes no more digits than the format has.
#[inline(always)]
fn in_units<F: Format>(x: Decimal<F>, exponent: i32) -> Option<F::Bits> {
    let x = x.small()?;
    let padding = (x.exponent - exponent) as u32;
    (padding < F::DIGITS && x.coefficient < F::Bits::pow10(F::DIGITS - padding))
        .then(|| x.pad(padding).coefficient.negate_if(x.negative))
}
