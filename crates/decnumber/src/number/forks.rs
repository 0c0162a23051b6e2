//! What the forks in QEMU, Tarantool, ion-c and Hercules add to `decNumber.h`.

use decrt_core::word::{U256, Word};
use decrt_precise::text::{numeral_length, parse_ion};
use decrt_precise::units::{Input, integer_value, is_zero, store, trailing_zeros};
use decrt_precise::{Number, Status};

use super::convert::from_any_string;
use super::general::on_limbs;
use crate::caller::{ContextRef, DecContext, NumberIn, NumberOut, Out, Text};

exports! {
    fn (result: NumberOut, n: i64) -> NumberOut {
        decNumberFromInt64 = from_integer(result, n < 0, n.unsigned_abs().into());
    }
    fn (result: NumberOut, n: u64) -> NumberOut {
        decNumberFromUInt64 = from_integer(result, false, n.into());
    }
    fn (result: NumberOut, low: u64, high: i64) -> NumberOut {
        decNumberFromInt128 = from_integer(result, high < 0, (i128::from(high) << 64 | i128::from(low)).unsigned_abs());
    }
    fn (result: NumberOut, low: u64, high: u64) -> NumberOut {
        decNumberFromUInt128 = from_integer(result, false, u128::from(high) << 64 | u128::from(low));
    }
    fn (x: NumberIn, caller: ContextRef) -> i64 {
        decNumberToInt64 = to_integer::<i64>(x, 0, caller).unwrap_or(0);
        decNumberIntegralToInt64 = to_integer::<i64>(x, i64::MAX, caller).unwrap_or(0);
    }
    fn (x: NumberIn, caller: ContextRef) -> u64 {
        decNumberToUInt64 = to_integer::<u64>(x, 0, caller).unwrap_or(0);
    }
    fn (x: NumberIn, caller: ContextRef, low: Out<u64>, high: Out<u64>) {
        decNumberIntegralToInt128 = if let Some(n) = to_integer::<i128>(x, i64::MAX, caller) {
            low.write(n as u64);
            high.write((n >> 64) as u64);
        };
    }
    fn (x: NumberIn) -> i32 {
        decNumberIsInt = x.header().is_finite() && (is_zero(x) || trailing_zeros(x) as i64 >= -x.header().exponent());
    }
    fn (result: NumberOut, text: Text, caller: ContextRef) -> Text {
        decNumberFromPrefix = from_prefix(result, text, caller);
    }
    fn (result: NumberOut, text: Text, caller: ContextRef) -> NumberOut {
        decNumberFromIonString = on_limbs(result, caller, |context| parse_ion(text.get().to_bytes(), context));
    }
    fn () -> Text {
        decnumber_version = Text::new(c"3.68");
    }
}

#[inline(never)]
fn from_integer(result: NumberOut, negative: bool, size: u128) -> NumberOut {
    store(result, &Number::<U256>::finite(negative, size.cast(), 0))
}

/// A number that is no such integer, or whose exponent is greater, is invalid.
fn to_integer<I: TryFrom<i128>>(x: NumberIn, greatest_exponent: i64, caller: &DecContext) -> Option<I> {
    let is_allowed = x.header().is_finite() && (0..=greatest_exponent).contains(&x.header().exponent());
    let integer = is_allowed.then(|| integer_value(x)?.try_into().ok()).flatten();
    caller.signal(Status::INVALID_OPERATION.when(integer.is_none()));
    integer
}

fn from_prefix(result: NumberOut, text: Text, caller: &DecContext) -> Text {
    // What follows the numeral may be long, and is not measured.
    let start = text.span(c"+-.0123456789Ee");
    let length = numeral_length(start);
    from_any_string(result, if length == 0 { text.get().to_bytes() } else { &start[..length] }, caller);
    // SAFETY: the numeral is a part of the string.
    unsafe { text.skip(length) }
}
