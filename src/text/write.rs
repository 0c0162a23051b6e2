//! One of `printf`'s conversions, from the sign to the padding (C23 7.23.6.1).

use core::ffi::c_int;

use decrt_core::bid::Finite;
use decrt_core::text::{Layout, Line, Notation, Part};
use decrt_core::{D128, Decimal, Format};
use decrt_toolchain::env::{Thread, set_errno};

use super::character::Character;
use super::conversion::{Conversion, Flags};
use super::locale::Symbol;
use super::numerals::Numerals;
use super::sink::Sink;

/// A decimal of any width, since its text does not depend on that.
#[derive(Clone, Copy)]
pub enum Number {
    Finite(Finite<u128>),
    Special { negative: bool, is_nan: bool },
}

impl<F: Format> From<Decimal<F>> for Number {
    fn from(x: Decimal<F>) -> Self {
        match x.finite() {
            Some(parts) => Self::Finite(parts.cast()),
            None => Self::Special { negative: x.is_sign_negative(), is_nan: x.is_nan() },
        }
    }
}

/// Writes `x` and returns the length. If that would be past `INT_MAX`, it writes nothing and fails with `EOVERFLOW`.
#[inline(never)]
pub fn write_number<S: Sink>(x: Number, conversion: &Conversion, out: &mut S) -> c_int {
    let x = match x {
        Number::Finite(x) => x,
        Number::Special { negative, is_nan } => {
            let uppercase = conversion.letter.is_ascii_uppercase();
            let word = [[b"inf", b"INF"], [b"nan", b"NAN"]][usize::from(is_nan)][usize::from(uppercase)];
            let spaced = Conversion { flags: conversion.flags.without(Flags::ZEROS), ..*conversion };
            return write_field(conversion.sign(negative), word.len(), &spaced, out, |out| out.put(word));
        }
    };
    if !conversion.flags.has(Flags::ALTERNATIVE | Flags::GROUPED | Flags::LOCAL_DIGITS)
        && let Some(point) = S::Character::plain_point()
        && let Some(text) = conversion.magnitude(x, point, &mut { Line::EMPTY })
    {
        return write_field(conversion.sign(x.negative), text.len(), conversion, out, |out| out.put(text));
    }
    write_general(x, conversion, out)
}

/// The general tier: any flag, any precision and any locale.
#[inline(never)]
fn write_general<S: Sink>(x: Finite<u128>, conversion: &Conversion, out: &mut S) -> c_int {
    let (flags, notation, sign) = (conversion.flags, conversion.notation(), conversion.sign(x.negative));
    let layout =
        Layout::new::<D128>(x, notation, flags.has(Flags::ALTERNATIVE), conversion.exponent_letter(), &mut Thread);
    // glibc's `%a` ignores the `I` flag too.
    let is_quantum = matches!(notation, Notation::Quantum(_));
    let numerals = Numerals::new::<S::Character>(if is_quantum { flags.without(Flags::LOCAL_DIGITS) } else { flags });
    let (whole, rest, points) = (layout.whole(), layout.rest(), usize::from(layout.has_point));
    let count = |parts: &[Part<'_>]| parts.iter().map(|part| part.length()).sum::<usize>();
    let (separators, first_group) = numerals.grouping.divide(count(&whole));

    // As for glibc's `double`, the width counts characters, and the length that is returned counts units.
    let characters = count(&whole) + separators + points + count(&rest);
    let is_filled = flags.has(Flags::ZEROS) && !flags.has(Flags::LEFT);
    let zeros = if is_filled { conversion.width.saturating_sub(sign.len() + characters) } else { 0 };
    let marks = [(&numerals.padding, zeros), (&numerals.separator, separators), (&numerals.point, points)];
    let units = marks.iter().map(|(symbol, count)| symbol.units().len() * count).sum::<usize>()
        + whole.iter().chain(&rest).map(|&part| numerals.units_in(part)).sum::<usize>();
    let width = (conversion.width + units).saturating_sub(zeros + characters);

    write_field(sign, units, &Conversion { width, ..*conversion }, out, |out| {
        write_symbol(&numerals.padding, zeros, out);
        let (mut following, mut left) = (separators, first_group);
        for mut part in whole {
            while following != 0 && left <= part.length() {
                let group;
                (group, part) = split(part, left);
                write_part(group, &numerals, out);
                write_symbol(&numerals.separator, 1, out);
                following -= 1;
                left = numerals.grouping.size(following).unwrap_or(0);
            }
            write_part(part, &numerals, out);
            left = left.saturating_sub(part.length());
        }
        write_symbol(&numerals.point, points, out);
        rest.iter().filter(|part| part.length() != 0).for_each(|&part| write_part(part, &numerals, out));
    })
}

fn split(part: Part<'_>, at: usize) -> (Part<'_>, Part<'_>) {
    match part {
        Part::Text(text) => (Part::Text(&text[..at]), Part::Text(&text[at..])),
        Part::Zeros(count) => (Part::Zeros(at), Part::Zeros(count - at)),
    }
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
    let (is_left, is_filled) = (conversion.flags.has(Flags::LEFT), conversion.flags.has(Flags::ZEROS));
    if padding != 0 && !is_left && !is_filled {
        out.repeat(b' ', padding);
    }
    if !sign.is_empty() {
        out.put(sign);
    }
    if padding != 0 && !is_left && is_filled {
        out.repeat(b'0', padding);
    }
    body(out);
    if padding != 0 && is_left {
        out.repeat(b' ', padding);
    }
    total
}

fn write_part(part: Part<'_>, numerals: &Numerals, out: &mut impl Sink) {
    match (part, &numerals.digits) {
        (Part::Text(text), None) => out.put(text),
        (Part::Zeros(count), None) => out.repeat(b'0', count),
        (Part::Text(text), Some(_)) => text.iter().for_each(|&ascii| write_symbol(&numerals.of(ascii), 1, out)),
        (Part::Zeros(count), Some(digits)) => write_symbol(&digits[0], count, out),
    }
}

fn write_symbol(symbol: &Symbol, count: usize, out: &mut impl Sink) {
    match *symbol.units() {
        [ascii @ ..0x80] => out.repeat(ascii as u8, count),
        ref units => (0..count).for_each(|_| units.iter().for_each(|&unit| out.put_unit(unit))),
    }
}
