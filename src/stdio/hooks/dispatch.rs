//! The one pair of hooks that glibc calls. It finds whose conversion each is.

use core::ffi::{c_int, c_void};
use core::sync::atomic::AtomicBool;
use core::sync::atomic::Ordering::Relaxed;

use libc::FILE;

use super::decimal::{self, Width};
use super::info::{NOT_DESCRIBED, NOT_PRINTED, PrintfInfo, on_stream};
use super::neighbours::{their_describe, their_print};
use super::quadmath;
use super::repair::{Parsed, write_unknown};
use crate::stdio::format::is_floating;
use crate::text::Sink;

/// Whether our hooks are what moved `printf` off its usual formatter, and glibc's structure is the one that we know.
pub static REPAIRS: AtomicBool = AtomicBool::new(false);

/// As in `%H:%M`: without us, the modifier's first letter would have been the conversion's, and the rest plain text.
fn without_modifier(info: &PrintfInfo, width: &Width) -> PrintfInfo {
    let mut plain = *info;
    (plain.letter, plain.modifiers) = (width.modifier[0].into(), 0);
    plain
}

pub unsafe extern "C" fn describe(info: *mut PrintfInfo, room: usize, types: *mut c_int, sizes: *mut c_int) -> c_int {
    // SAFETY: glibc passes the conversion in its own structure, and room for so many answers.
    unsafe {
        let one = |type_number, size| {
            if room != 0 {
                types.write(type_number);
                sizes.write(size);
            }
            1
        };
        let theirs =
            |info: *mut PrintfInfo| their_describe((*info).letter as u8).map(|hook| hook(info, room, types, sizes));
        let floating = is_floating((*info).letter as u32);
        if let Some(width) = Width::of(&*info) {
            return match floating {
                true => one(width.type_number.load(Relaxed), width.kind.size() as c_int),
                false => theirs(&mut without_modifier(&*info, width)).unwrap_or(0).max(0),
            };
        }
        if let Some(count) = theirs(info).filter(|&count| count >= 0) {
            return count;
        }
        if REPAIRS.load(Relaxed) && !floating {
            (*info.cast::<Parsed>()).before_describing();
        }
        quadmath::type_of(&*info).filter(|_| floating).map_or(NOT_DESCRIBED, |type_number| one(type_number, 16))
    }
}

pub unsafe extern "C" fn print(stream: *mut FILE, info: *mut PrintfInfo, arguments: *const *const c_void) -> c_int {
    // SAFETY: glibc passes a locked stream, the conversion in its own structure, and the arguments as described.
    unsafe {
        let theirs = |info: *mut PrintfInfo| {
            their_print((*info).letter as u8).map(|hook| hook(stream, info, arguments)).filter(|&n| n != NOT_PRINTED)
        };
        let (floating, width) = (is_floating((*info).letter as u32), Width::of(&*info));
        if let Some(length) = width.is_none().then(|| theirs(info)).flatten() {
            return length;
        }
        if REPAIRS.load(Relaxed) && (*info.cast::<Parsed>()).before_printing() != NOT_PRINTED {
            return -1;
        }
        match width {
            Some(_) if floating => decimal::print(stream, &*info, arguments),
            Some(width) => on_stream!(stream, *info, |out| {
                let mut plain = without_modifier(&*info, width);
                let length = theirs(&mut plain).unwrap_or_else(|| write_unknown(&plain.conversion(), out));
                let rest = width.modifier[1..].iter().map(|&letter| letter.into()).chain([(*info).letter as u32]);
                let count = rest.filter(|&unit| unit != 0).map(|unit| out.put_unit(unit)).count();
                if length < 0 { length } else { length.saturating_add(count as c_int) }
            }),
            None if floating && quadmath::type_of(&*info).is_some() => quadmath::print(stream, *info, arguments),
            None => NOT_PRINTED,
        }
    }
}
