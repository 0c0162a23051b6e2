//! The logical operations. In DPD a digit of 0 or 1 is one bit in a fixed place, so they are the machine's own.

use crate::bid::Finite;
use crate::dpd::Dpd;
use crate::format::Format;
use crate::word::Word;

/// The integer whose digits are all 1.
#[inline]
pub fn ones<F: Format>() -> Dpd<F> {
    const ONE_HUNDRED_ELEVEN: u128 = 0b00_1001_0001;
    let coefficient = (0..Dpd::<F>::DECLETS).fold(1, |high, _| high << 10 | ONE_HUNDRED_ELEVEN).cast();
    Dpd::pack(Finite { negative: false, coefficient, exponent: 0 })
}

/// Whether it has no sign, exponent 0, and no digit but 0 and 1.
#[inline]
pub fn is_logical<F: Format>(x: Dpd<F>) -> bool {
    x.0 & !(ones::<F>().0 ^ Dpd::<F>::zero().0) == Dpd::<F>::zero().0
}

/// Applies the operator to each pair of digits, if both numbers are logical.
#[inline]
pub fn combine<F: Format>(x: Dpd<F>, y: Dpd<F>, operator: impl FnOnce(F::Bits, F::Bits) -> F::Bits) -> Option<Dpd<F>> {
    (is_logical(x) && is_logical(y)).then(|| Dpd(operator(x.0, y.0) | Dpd::<F>::zero().0))
}
