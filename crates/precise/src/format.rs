//! Between a [`Number`] and the core's three widths.

use decrt_core::bid::Finite;
use decrt_core::word::Word;
use decrt_core::{Decimal, Format};

use crate::{Coefficient, Kind, Number};

/// The same value in this engine's terms.
#[inline(always)]
pub fn widen<F: Format, W: Word + Coefficient>(x: Decimal<F>) -> Number<W> {
    let negative = x.is_sign_negative();
    match (x.finite(), x.payload()) {
        (Some(x), _) => Number::finite(negative, x.coefficient.cast(), x.exponent.into()),
        (None, None) => Number::infinity(negative),
        (None, Some(payload)) => {
            let kind = if x.is_signaling() { Kind::SignalingNan } else { Kind::QuietNan };
            Number { kind, negative, coefficient: payload.cast(), exponent: 0 }
        }
    }
}

/// The reverse of [`widen`], for a number that is within the format's context. A payload that is too long is lost.
pub fn narrow<F: Format, W: Word + Coefficient>(x: Number<W>) -> Decimal<F> {
    let Number { kind, negative, coefficient, exponent } = x;
    let nan = |payload: W| Decimal::nan_with_payload(payload.cast(), kind == Kind::SignalingNan);
    match kind {
        Kind::Finite => Decimal::pack(Finite { negative, coefficient: coefficient.cast(), exponent: exponent as i32 }),
        Kind::Infinite => Decimal::infinity().with_sign(negative),
        _ => nan(if coefficient < W::pow10(F::DIGITS - 1) { coefficient } else { W::ZERO })
            .unwrap_or_else(Decimal::nan)
            .with_sign(negative),
    }
}
