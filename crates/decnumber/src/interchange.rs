//! `decimal32.h`, `decimal64.h` and `decimal128.h`: the interchange formats, as storage for a `decNumber`.

use decrt_core::dpd::Dpd;
use decrt_core::text::Digits;
use decrt_core::word::Word;
use decrt_core::{Decimal, Format};
use decrt_precise::text::{Layout, Notation, parse};
use decrt_precise::units::{Input, last_digits, leading_digits, load, store};
use decrt_precise::{Coefficient, Context, Kind, Number, Result, Status, narrow, widen};

use crate::caller::{DecContext, In, NumberIn, NumberOut, Out, Text};
use crate::number::write_text;

/// BID or DPD.
pub trait Encoding<F: Format>: Copy {
    fn from_decimal(x: Decimal<F>) -> Self;
    fn to_decimal(self) -> Decimal<F>;
}

impl<F: Format> Encoding<F> for Dpd<F> {
    fn from_decimal(x: Decimal<F>) -> Self {
        Self(x.to_dpd())
    }

    #[inline(always)]
    fn to_decimal(self) -> Decimal<F> {
        Decimal::from_dpd(self.0)
    }
}

impl<F: Format> Encoding<F> for Decimal<F> {
    fn from_decimal(x: Decimal<F>) -> Self {
        x
    }

    #[inline(always)]
    fn to_decimal(self) -> Decimal<F> {
        self
    }
}

exports! {
    // These two mean DPD in every flavour.
    fn (result: Out<Dpd<F>>, x: In<Dpd<F>>) -> Out<Dpd<F>> {
        decimal32Canonical decimal64Canonical decimal128Canonical = result.write(x.read().canonical());
    }
    fn (x: In<Dpd<F>>) -> u32 {
        decimal32IsCanonical decimal64IsCanonical decimal128IsCanonical = x.read().is_canonical();
    }
}

/// Runs an operation in the format's own context, with the caller's rounding mode.
pub fn in_format<F: Format, W: Word + Coefficient>(
    caller: &DecContext,
    operation: impl FnOnce(&mut Context) -> Result<Number<W>>,
) -> (Decimal<F>, Status) {
    let outcome = caller.direction().and_then(|rounding| {
        let mut context = Context::of_format::<F>(rounding);
        Ok((narrow(operation(&mut context)?), context.status))
    });
    outcome.unwrap_or_else(|status| (Decimal::nan(), status))
}

fn deliver<F: Format, E: Encoding<F>>(result: Out<E>, outcome: (Decimal<F>, Status), caller: &DecContext) -> Out<E> {
    result.write(E::from_decimal(outcome.0));
    caller.signal(outcome.1);
    result
}

pub fn from_number<F: Format, E: Encoding<F>>(result: Out<E>, x: NumberIn, caller: &DecContext) -> Out<E> {
    let outcome = in_format(caller, |context| {
        let header = x.header();
        // The original passes only a payload that is longer than the precision through an operation.
        if header.digits() > F::DIGITS as usize && header.kind() > Kind::Infinite {
            context.status |= Status::INVALID_OPERATION.when(header.kind() == Kind::SignalingNan);
            let coefficient = last_digits(x, F::DIGITS as usize);
            return Ok(Number { coefficient, ..Number::nan() }.with_sign(header.is_negative()));
        }
        let x = load::<u128>(x).unwrap_or_else(|_| leading_digits(x));
        if x.is_finite() { context.finish(x) } else { Ok(x) }
    });
    deliver(result, outcome, caller)
}

/// Reads any text. A word has room for the digits that matter, so this allocates nothing.
#[inline(never)]
pub fn read_text<F: Format>(text: &[u8], caller: &DecContext) -> (Decimal<F>, Status) {
    in_format(caller, |context| parse::<u128>(text, context))
}

pub fn from_string<F: Format, E: Encoding<F>>(result: Out<E>, text: Text, caller: &DecContext) -> Out<E> {
    deliver(result, read_text(text.get().to_bytes(), caller), caller)
}

pub fn to_number<F: Format, E: Encoding<F>>(x: In<E>, result: NumberOut) -> NumberOut {
    let x = x.read().to_decimal();
    if F::DIGITS <= 18 { store(result, &widen::<F, u64>(x)) } else { store(result, &widen::<F, u128>(x)) }
}

#[inline(never)]
pub fn to_string<F: Format, E: Encoding<F>>(x: In<E>, notation: Notation, text: Out<u8>) -> Out<u8> {
    let x = widen::<F, u128>(x.read().to_decimal());
    let all = Digits::new(x.coefficient);
    let layout = Layout::new(x.kind, x.negative, all.as_bytes().len(), x.coefficient == 0, x.exponent, notation);
    write_text(&layout, text, |digits| digits.copy_from_slice(&all.as_bytes()[..digits.len()]))
}
