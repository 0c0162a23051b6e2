//! One of `printf`'s conversions, from the sign to the padding (C23 7.23.6.1).

use core::ffi::c_int;

use decrt_core::text::{Layout, Line, Part};
use decrt_core::{Decimal, Format};
use decrt_toolchain::env::{Thread, set_errno};

use super::character::Character;
use super::conversion::{Conversion, Flags};
use super::locale::Grouping;
use super::sink::Sink;

/// Writes `x` and returns the length. If that would be past `INT_MAX`, it writes nothing and fails with `EOVERFLOW`.
#[inline(never)]
pub fn write_number<F: Format, S: Sink>(x: Decimal<F>, conversion: &Conversion, out: &mut S) -> c_int {
    let uppercase = conversion.letter.is_ascii_uppercase();
    let sign = conversion.sign(x.is_sign_negative());
    if !conversion.flags.has(Flags::ALTERNATIVE | Flags::GROUPED)
        && let (Some(parts), Some(point)) = (x.ordinary(), S::Character::plain_point())
        && let Some(text) = conversion.magnitude(parts.cast(), point, &mut { Line::EMPTY })
    {
        return write_field(sign, text.len(), conversion, out, |out| out.put(text));
    }
    let Some(parts) = x.finite() else {
        let word = [[b"inf", b"INF"], [b"nan", b"NAN"]][usize::from(x.is_nan())][usize::from(uppercase)];
        let flags = conversion.flags.without(Flags::ZEROS);
        return write_field(sign, word.len(), &Conversion { flags, ..*conversion }, out, |out| out.put(word));
    };
    let letter = conversion.exponent_letter();
    let layout =
        Layout::new::<F>(parts, conversion.notation(), conversion.flags.has(Flags::ALTERNATIVE), letter, &mut Thread);
    write_layout(sign, &layout, conversion, out)
}

fn write_layout<S: Sink>(sign: &[u8], layout: &Layout, conversion: &Conversion, out: &mut S) -> c_int {
    let (whole, rest) = (layout.whole(), layout.rest());
    let point = S::Character::point().filter(|_| layout.has_point);
    let grouping = if conversion.flags.has(Flags::GROUPED) { Grouping::of_locale() } else { Grouping::NONE };
    let whole_length = whole.iter().map(|part| part.length()).sum();
    let mut length = whole_length + point.clone().count() + rest.iter().map(|part| part.length()).sum::<usize>();
    if !grouping.is_none() {
        length +=
            (1..whole_length).filter(|&count| grouping.separates(count)).count() * S::Character::separator().count();
    }
    write_field(sign, length, conversion, out, |out| {
        match grouping.is_none() {
            true => write_parts(&whole, out),
            false => write_grouped(&whole, whole_length, grouping, out),
        }
        point.for_each(|unit| out.put_unit(unit));
        write_parts(&rest, out);
    })
}

/// Puts the sign and the padding around a body of this length.
pub fn write_field<S: Sink>(
    sign: &[u8],
    length: usize,
    conversion: &Conversion,
    out: &mut S,
    body: impl FnOnce(&mut S),
) -> c_int {
    let length = sign.len() + length;
    let Ok(total) = c_int::try_from(length.max(conversion.width)) else {
        set_errno(libc::EOVERFLOW);
        return -1;
    };
    let padding = total as usize - length;
    let (before, zeros, after) = match () {
        () if conversion.flags.has(Flags::LEFT) => (0, 0, padding),
        () if conversion.flags.has(Flags::ZEROS) => (0, padding, 0),
        () => (padding, 0, 0),
    };
    out.repeat(b' ', before);
    out.put(sign);
    out.repeat(b'0', zeros);
    body(out);
    out.repeat(b' ', after);
    total
}

fn write_parts(parts: &[Part<'_>], out: &mut impl Sink) {
    for &part in parts {
        match part {
            Part::Text(text) => out.put(text),
            Part::Zeros(count) => out.repeat(b'0', count),
        }
    }
}

fn write_grouped<S: Sink>(parts: &[Part<'_>], length: usize, grouping: Grouping, out: &mut S) {
    for (digit, following) in parts.iter().flat_map(|part| part.characters()).zip((0..length).rev()) {
        out.put(&[digit]);
        if following != 0 && grouping.separates(following) {
            S::Character::separator().for_each(|unit| out.put_unit(unit));
        }
    }
}
