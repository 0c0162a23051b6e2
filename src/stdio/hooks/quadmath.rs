//! libquadmath's `Q`, where it registered without our seeing it: before a `dlopen` brought this library.
//!
//! Taking the floating letters then loses its hooks, which glibc shows to no one. Its modifier and its type remain, and
//! glibc can print a binary128 itself.

use core::ffi::{c_char, c_int, c_void};
use core::sync::atomic::AtomicI32;
use core::sync::atomic::Ordering::Relaxed;

use decrt_toolchain::arch::print_binary128;
use libc::FILE;

use super::info::{Bit, PrintfInfo, first_value, on_stream};
use crate::text::{Buffer, Character, Conversion, Flags, Sink, write_field};

unsafe extern "C" {
    fn __printf_fp(stream: *mut FILE, info: *const PrintfInfo, arguments: *const *const c_void) -> c_int;
}

/// The number that glibc gave its type, or 0.
static TYPE_NUMBER: AtomicI32 = AtomicI32::new(0);

pub fn adopt(type_number: c_int) {
    TYPE_NUMBER.store(type_number, Relaxed);
}

/// The type of a floating conversion's argument, if its modifier is not ours and must be `Q`.
pub fn type_of(info: &PrintfInfo) -> Option<c_int> {
    Some(TYPE_NUMBER.load(Relaxed)).filter(|&number| number != 0 && info.modifiers != 0)
}

/// The stream must be locked, and the argument a binary128.
pub unsafe fn print(stream: *mut FILE, mut info: PrintfInfo, arguments: *const *const c_void) -> c_int {
    // SAFETY: the caller's promise.
    unsafe {
        // Newer versions of glibc do not align the argument, and yet `__printf_fp` needs that.
        let bits = first_value(arguments).cast::<u128>().read_unaligned();
        if (info.letter as u8).eq_ignore_ascii_case(&b'a') {
            return on_stream!(stream, info, |out| write_hexadecimal(bits, &info.conversion(), out));
        }
        info.set(Bit::LongDouble);
        info.set(Bit::Binary128);
        __printf_fp(stream, &info, &(&raw const bits).cast())
    }
}

/// glibc offers `%a` only without flags or a width.
fn write_hexadecimal<S: Sink>(bits: u128, conversion: &Conversion, out: &mut S) -> c_int {
    const DIGITS: usize = 28;
    let (mut format, mut text) = ([0_u8; 8], [0; 64]);
    let precision = conversion.precision.map(|precision| precision.min(DIGITS));
    // SAFETY: the sizes are the arrays' own, and the first is left a string.
    let length = unsafe {
        let mut spelling = Buffer::<c_char>::new(format.as_mut_ptr().cast(), format.len());
        Conversion { precision, ..Conversion::default() }.write_head(&mut spelling);
        spelling.put(&[conversion.letter]);
        print_binary128(text.as_mut_ptr(), text.len(), format.as_ptr().cast(), bits << 1 >> 1)
    };
    let (text, sign) = (&text[..length.clamp(0, 63) as usize], conversion.sign(bits >> 127 != 0));
    let Some(exponent) = text.iter().position(|letter| letter.eq_ignore_ascii_case(&b'p')) else {
        let spaced = Conversion { flags: conversion.flags.without(Flags::ZEROS), ..*conversion };
        return write_field(sign, text.len(), &spaced, out, |out| out.put(text));
    };
    let prefix = [sign.first().copied().unwrap_or(0), text[0], text[1]];
    // The first digit, the point if any, the other digits, and the exponent.
    let fraction = text[3..exponent].iter().position(u8::is_ascii_hexdigit).map_or(exponent, |at| 3 + at);
    let point = S::Character::point().filter(|_| fraction < exponent || conversion.flags.has(Flags::ALTERNATIVE));
    let zeros = conversion.precision.unwrap_or(0).saturating_sub(DIGITS);
    let length = 1 + point.clone().count() + text.len() - fraction + zeros;
    write_field(&prefix[1 - sign.len()..], length, conversion, out, |out| {
        out.put(&text[2..3]);
        point.for_each(|unit| out.put_unit(unit));
        out.put(&text[fraction..exponent]);
        out.repeat(b'0', zeros);
        out.put(&text[exponent..]);
    })
}
