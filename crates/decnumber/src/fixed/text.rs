//! The fixed sizes to and from text. Text without an exponent has fast paths, and the rest goes through a `decNumber`.

use decrt_core::Format;
use decrt_core::bid::Finite;
use decrt_core::dpd::text::ordinary::Shape;
use decrt_core::dpd::text::short;
use decrt_core::dpd::{Dpd, declet_digits, digit_count};
use decrt_core::text::{scan_ordinary, scan_short};
use decrt_core::word::Word;
use decrt_export::libc::putchar;
use decrt_export::opaque;
use decrt_precise::text::{Notation, parse_ion};

use super::{Operand, Target};
use crate::caller::{ContextMut, DecContext, Out, Text};
use crate::interchange::{self, in_format};

exports! {
    fn (result: Target<F>, text: Text, context: ContextMut) -> Target<F> {
        decSingleFromString decDoubleFromString decQuadFromString = from_string(result, text, context);
        decSingleFromIonString decDoubleFromIonString decQuadFromIonString = {
            result.conclude(in_format(context, |format| parse_ion::<u128>(text.get().to_bytes(), format)), context)
        };
    }
    fn (x: Operand<F>, text: Out<u8>) -> Out<u8> {
        decSingleToString decDoubleToString decQuadToString = to_string(x, Notation::Scientific, text);
        decSingleToEngString decDoubleToEngString decQuadToEngString = to_string(x, Notation::Engineering, text);
    }
    fn (x: Operand<F>, tag: Text) {
        decSingleShow decDoubleShow decQuadShow = show(x, tag);
    }
}

fn from_string<F: Format>(result: Target<F>, text: Text, context: &mut DecContext) -> Target<F> {
    let characters = text.get().to_bytes();
    match scan_short(characters).and_then(|x| Dpd::from_word(x, Dpd::<F>::SHORT_DECLETS)) {
        Some(x) => result.write(x),
        None => from_ordinary_string(result, characters, context),
    }
}

#[inline(never)]
fn from_ordinary_string<F: Format>(result: Target<F>, text: &[u8], context: &mut DecContext) -> Target<F> {
    match scan_ordinary::<F::Bits>(text).filter(|x| x.coefficient < F::Bits::pow10(F::DIGITS)) {
        Some(x) => result.write(Dpd::from_parts(x)),
        None => from_any_string(result, text, context),
    }
}

#[inline(never)]
fn from_any_string<F: Format>(result: Target<F>, text: &[u8], context: &mut DecContext) -> Target<F> {
    result.conclude(interchange::read_text(text, context), context)
}

#[inline(always)]
fn to_string<F: Format>(x: Operand<F>, notation: Notation, text: Out<u8>) -> Out<u8> {
    short::write(x.read(), text).map_or_else(|| to_any_string(x, text, notation), |()| text)
}

#[inline(never)]
fn to_any_string<F: Format>(x: Operand<F>, text: Out<u8>, notation: Notation) -> Out<u8> {
    let Finite { negative, coefficient, exponent } = x.read().unpack();
    let shape = Shape::new(negative, digit_count(coefficient) as usize, exponent.into());
    match shape.filter(|_| x.read().outline().is_finite()) {
        Some(shape) if F::DIGITS <= 16 => shape.write::<3>(text, |index| declet_digits(coefficient, index)),
        Some(shape) => shape.write::<6>(text, |index| declet_digits(coefficient, index)),
        None => return opaque(interchange::to_string(x, notation, text)),
    }
    text
}

/// Prints the encoding and the value to standard output, for debugging.
fn show<F: Format>(x: Operand<F>, tag: Text) {
    let mut text = [0_u8; 48];
    interchange::to_string(x, Notation::Scientific, Out::to(&mut text));
    let print = |bytes: &[u8]| bytes.iter().take_while(|&&byte| byte != 0).for_each(|&byte| _ = putchar(byte.into()));
    [b">", tag.get().to_bytes(), b"> "].into_iter().for_each(print);
    for place in (0..F::Bits::BITS / 4).rev() {
        let digit = b"0123456789abcdef"[(x.read().0 >> (4 * place)).low_u64() as usize % 16];
        print(&[digit, if place % 8 == 0 { b' ' } else { 0 }]);
    }
    [&b" [big-endian]  "[..], &text, b"\n"].into_iter().for_each(print);
}
