//! Reading, in Intel's grammar and in that of `strtod`.

use decrt_core::text::{Cursor, Prefix, Source, read_number};
use decrt_core::word::Word;
use decrt_core::{Context, Decimal, Env, Flags, Format, Rounding};
use decrt_export::CText;
use decrt_export::libc::iswspace;

use crate::env::{Mode, Status};

/// The fast path takes up to 38 digits, with no blank before them.
#[inline]
pub fn from_string<F: Format>(text: CText<u8>, mode: Mode, flags: Status) -> Decimal<F> {
    let prefix @ Prefix { value, digits, rest, .. } = Prefix::read(text, b'.');
    // So few digits fit the small form.
    if rest.first() == 0 && (1..F::DIGITS.min(17) as usize).contains(&digits) {
        return Decimal::pack_small(value.cast());
    }
    if digits != 0
        && let Some((value, rest)) = prefix.extend(b'.')
        && let Some(power) = read_last_part(rest)
    {
        return Decimal::from_parts(value.negative, value.coefficient, value.exponent + power, &mut mode.with(flags));
    }
    read_and_raise(text, mode, flags)
}

/// The value of what may follow the digits: an exponent part or nothing, and then the end.
#[inline]
fn read_last_part(mut rest: CText<u8>) -> Option<i32> {
    if rest.peek() == 0 {
        return Some(0);
    }
    rest.skip_word(b"e").then_some(())?;
    let (negative, first) = (rest.skip_sign(), rest.here());
    // Any power past this one overflows or underflows just as it does.
    let magnitude = rest.count().min(1 << 20) as i32;
    (rest.here() != first && rest.peek() == 0).then_some(if negative { -magnitude } else { magnitude })
}

#[inline(never)]
fn read_and_raise<F: Format>(text: CText<u8>, mode: Mode, flags: Status) -> Decimal<F> {
    let (number, raised) = read_general(text, mode.rounding());
    flags.env().raise(raised);
    number
}

#[inline(never)]
fn read_general<F: Format>(mut start: CText<u8>, rounding: Rounding) -> (Decimal<F>, Flags) {
    while start.skip(b' ') || start.skip(b'\t') {}
    let mut rest = start;
    let negative = rest.skip_sign();
    let mut context = Context::new(rounding);
    let number = match u8::try_from(rest.peek()) {
        Ok(b'0'..=b'9' | b'.') => match read_number(&mut start, false, &mut context) {
            Some(number) => (start.peek() == 0 && start.accepted() == start.here()).then_some(number),
            // A point with no digit on either side is a zero.
            None => read_last_part(start).map(|power| Decimal::from_parts(false, 0, power, &mut context)),
        },
        _ => read_word(rest),
    };
    let (number, flags) = number.map_or((Decimal::nan(), Flags::NONE), |number| (number, context.flags));
    (number.with_sign(negative), flags)
}

/// `inf` or `infinity`, or anything that begins with `snan`.
#[cold]
fn read_word<F: Format>(text: CText<u8>) -> Option<Decimal<F>> {
    // The null character counts as a letter of a whole word, and nothing is read after it.
    let begins = |word: &[u8]| { text }.skip_word(word);
    if begins(b"snan") {
        return Decimal::nan_with_payload(F::Bits::ZERO, true);
    }
    (begins(b"inf\0") || begins(b"infinity\0")).then(Decimal::infinity)
}

/// The number with which a string begins, or 0. `text` must be null or a string, and `end` null or valid to write.
pub unsafe fn leading<F: Format, C: Copy + Into<u32>>(
    text: *const C,
    end: *mut *const C,
    env: &mut impl Env,
) -> Decimal<F> {
    if text.is_null() {
        return Decimal::zero();
    }
    // SAFETY: the caller's promise.
    let mut place = unsafe { CText::new(text) };
    while (size_of::<C>() > 1 || place.peek() < 0x80) && iswspace(place.peek()) != 0 {
        place.advance();
    }
    let number = env.in_context(|env| read_number(&mut place, false, env));
    // SAFETY: the caller's promise.
    if let Some(end) = unsafe { end.as_mut() } {
        *end = place.accepted();
    }
    number.unwrap_or_default()
}

/// `tag` must be null or a string.
pub unsafe fn nan<F: Format>(tag: *const u8) -> Decimal<F> {
    // SAFETY: the caller's promise.
    let number = (!tag.is_null()).then(|| read_general::<F>(unsafe { CText::new(tag) }, Rounding::TiesToEven).0);
    number.and_then(|x| Decimal::nan_with_payload(x.finite()?.coefficient, false)).unwrap_or_else(Decimal::nan)
}
