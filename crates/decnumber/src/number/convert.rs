//! A `decNumber` to and from text, integers and digits, and its copies. Only reading text can round.

use decrt_core::bid::Finite;
use decrt_core::dpd::text::ordinary::Shape;
use decrt_core::text::{scan_ordinary, scan_short};
use decrt_precise::text::{Layout, Notation, parse};
use decrt_precise::units::{self, Input, assemble, load, short, store, write_digits};
use decrt_precise::{Coefficient, Number, Status};

use super::general::{on_limbs, on_word};
use crate::caller::{ContextRef, DecContext, In, NumberIn, NumberOut, Out, Text};

exports! {
    fn (result: NumberOut, text: Text, caller: ContextRef) -> NumberOut {
        decNumberFromString = from_string(result, text.get().to_bytes(), caller);
    }
    fn (x: NumberIn, text: Out<u8>) -> Out<u8> {
        decNumberToString = to_string(x, Notation::Scientific, text);
        decNumberToEngString = to_string(x, Notation::Engineering, text);
    }
    fn (result: NumberOut, n: i32) -> NumberOut {
        decNumberFromInt32 = store(result, &Number::<u64>::integer(n.into()));
    }
    fn (result: NumberOut, n: u32) -> NumberOut {
        decNumberFromUInt32 = store(result, &Number::<u64>::integer(n.into()));
    }
    fn (x: NumberIn, caller: ContextRef) -> i32 {
        decNumberToInt32 = to_integer::<i32>(x, caller);
    }
    fn (x: NumberIn, caller: ContextRef) -> u32 {
        decNumberToUInt32 = to_integer::<u32>(x, caller);
    }
    fn (x: NumberIn, digits: Out<u8>) -> Out<u8> {
        decNumberGetBCD = get_bcd(x, digits);
    }
    fn (x: NumberOut, digits: In<u8>, count: u32) -> NumberOut {
        decNumberSetBCD = set_bcd(x, digits, count as usize);
    }
    fn (result: NumberOut) -> NumberOut {
        decNumberZero = store(result, &Number::<u64>::integer(0));
        decNumberTrim = units::trim(result, result.current());
    }
    fn (result: NumberOut, x: NumberIn) -> NumberOut {
        decNumberCopy = x.copy_to(result, x.header());
        decNumberCopyAbs = x.copy_to(result, x.header().with_sign(false));
        decNumberCopyNegate = x.copy_to(result, x.header().with_sign(!x.header().is_negative()));
    }
    fn (result: NumberOut, x: NumberIn, y: NumberIn) -> NumberOut {
        decNumberCopySign = x.copy_to(result, x.header().with_sign(y.header().is_negative()));
    }
}

fn from_string(result: NumberOut, text: &[u8], caller: &DecContext) -> NumberOut {
    let x = scan_short(text).or_else(|| scan_ordinary(text));
    store_exact::<u64>(result, x, caller).unwrap_or_else(|| from_any_string(result, text, caller))
}

fn store_exact<W: Coefficient>(result: NumberOut, x: Option<Finite<W>>, caller: &DecContext) -> Option<NumberOut> {
    let x = x.filter(|x| x.coefficient.digits() <= W::CAPACITY)?;
    short::store_if_exact(result, Number::finite(x.negative, x.coefficient, x.exponent.into()), caller)
        .and(Some(result))
}

#[inline(never)]
pub fn from_any_string(result: NumberOut, text: &[u8], caller: &DecContext) -> NumberOut {
    if let Some(result) = store_exact::<u128>(result, scan_ordinary(text), caller) {
        return result;
    }
    // A sign, a point and a short exponent part come on top of the digits.
    (text.len() as i64 <= u128::CAPACITY + 8)
        .then(|| on_word(result, caller, |context| parse::<u128>(text, context)))
        .flatten()
        .unwrap_or_else(|| on_limbs(result, caller, |context| parse(text, context)))
}

#[inline(never)]
fn to_string(x: NumberIn, notation: Notation, text: Out<u8>) -> Out<u8> {
    let header = x.header();
    match Shape::new(header.is_negative(), header.digits(), header.exponent()) {
        Some(shape) if header.is_finite() => {
            let units = x.units();
            shape.write::<6>(text, |index| units::unit_digits(units, index))
        }
        _ => return to_any_string(x, notation, text),
    }
    text
}

#[inline(never)]
fn to_any_string(x: NumberIn, notation: Notation, text: Out<u8>) -> Out<u8> {
    let header = x.header();
    let (kind, negative) = (header.kind(), header.is_negative());
    let layout = Layout::new(kind, negative, header.digits(), units::is_zero(x), header.exponent(), notation);
    write_text(&layout, text, |digits| write_digits(x, digits, b'0'))
}

/// Writes a C string, and nothing after its end.
pub fn write_text(layout: &Layout, text: Out<u8>, put_digits: impl FnOnce(&mut [u8])) -> Out<u8> {
    let length = layout.length();
    // SAFETY: the caller of every such export gives room for the number's text.
    let bytes = unsafe { text.bytes(length + 1) };
    layout.write(&mut bytes[..length], put_digits);
    bytes[length] = 0;
    text
}

/// Only an exponent of 0 makes an integer here.
fn to_integer<I: Default + TryFrom<i64>>(x: NumberIn, caller: &DecContext) -> I {
    let value = load::<u64>(x).and_then(|x| x.to_count(i64::MAX));
    value.ok().and_then(|n| n.try_into().ok()).unwrap_or_else(|| {
        caller.signal(Status::INVALID_OPERATION);
        I::default()
    })
}

fn get_bcd(x: NumberIn, digits: Out<u8>) -> Out<u8> {
    if x.header().has_digits() {
        // SAFETY: the caller gives a byte for each digit.
        write_digits(x, unsafe { digits.bytes(x.header().digits()) }, 0);
    }
    digits
}

fn set_bcd(x: NumberOut, digits: In<u8>, count: usize) -> NumberOut {
    // SAFETY: the caller gives that many digits.
    let digits = unsafe { digits.bytes(count) };
    assemble(x, x.current().header().with_digits(count.max(1)), |place| {
        digits.iter().nth_back(place).copied().unwrap_or(0)
    })
}
