//! Keeps ordinary conversions as they are without hooks.
//!
//! Any hook moves every `printf` of the process to the formatter that glibc otherwise keeps for numbered arguments,
//! and the two differ. Each difference is undone here, but for a conversion with a `$`, which always went there.
//! That needs a private structure of glibc's, so nothing is undone unless a trial shows that it is as described here.

use core::ffi::{CStr, c_char, c_int, c_void};
use core::sync::atomic::AtomicU8;
use core::sync::atomic::Ordering::Relaxed;
use core::{ptr, slice};

use decrt_toolchain::env::set_errno;
use libc::{FILE, wchar_t};

use super::info::{Bit, NOT_PRINTED, PrintfInfo};
use super::neighbours::take;
use crate::stdio::format::is_floating;
use crate::text::{Buffer, Character, Conversion, Sink};

/// The start of glibc's `struct printf_spec`, in which it keeps every `printf_info` that it shows to a hook.
#[repr(C)]
pub struct Parsed {
    pub info: PrintfInfo,
    /// Where the specification ends in the format. It is set after the arguments are described.
    end: *const c_char,
    next: *const c_char,
    precision_index: c_int,
    width_index: c_int,
    /// Until the arguments are described, -1 unless the format gives it.
    value_index: c_int,
}

/// Whether `printf` is on its usual formatter: only that refuses a format that ends in the middle of a conversion.
pub fn is_unhooked() -> bool {
    // SAFETY: nothing is stored, and no argument is taken.
    unsafe { libc::snprintf(ptr::null_mut(), 0, core::hint::black_box(c"%".as_ptr())) < 0 }
}

/// Whether [`Parsed`] is true of this glibc. It prints two conversions, by hooks that only read, and compares each
/// field with what the format implies. The caller must give their letter other hooks afterwards.
pub fn knows_the_structure() -> bool {
    static FORMAT: &CStr = c"%\x01.%3$*1$.*2$\x01..";
    /// A bit for each of the four calls of a hook that saw what it should.
    static SEEN: AtomicU8 = AtomicU8::new(0);

    unsafe extern "C" fn describe(info: *mut PrintfInfo, _: usize, types: *mut c_int, _: *mut c_int) -> c_int {
        // SAFETY: glibc gives room for one type. Whatever its structure is, it lies in a longer array or frame.
        let Parsed { precision_index, width_index, value_index, .. } = unsafe {
            types.write(0);
            info.cast::<Parsed>().read()
        };
        let indices = [width_index, precision_index, value_index];
        SEEN.fetch_or(u8::from(indices == [-1, -1, -1]) | u8::from(indices == [0, 1, 2]) << 1, Relaxed);
        1
    }
    unsafe extern "C" fn print(_: *mut FILE, info: *mut PrintfInfo, _: *const *const c_void) -> c_int {
        // SAFETY: as above.
        let Parsed { end, next, .. } = unsafe { info.cast::<Parsed>().read() };
        let places = [end, next].map(|place| place.addr().wrapping_sub(FORMAT.as_ptr().addr()));
        SEEN.fetch_or(u8::from(places == [2, 3]) << 2 | u8::from(places == [14, 16]) << 3, Relaxed);
        0
    }
    // SAFETY: the library stays loaded, nothing is stored, and the format takes three `int`s.
    unsafe {
        take(1, print, describe)
            && libc::snprintf(ptr::null_mut(), 0, FORMAT.as_ptr(), 0, 0, 0) >= 0
            && SEEN.load(Relaxed) == 0b1111
    }
}

impl Parsed {
    /// `L` and `q` mean `ll` on all but a floating conversion.
    pub fn before_describing(&mut self) {
        if self.info.has(Bit::LongDouble) && self.value_index < 0 {
            self.info.set(Bit::Long);
        }
    }

    /// Gives what the hook returns: a failure, or [`NOT_PRINTED`].
    pub fn before_printing(&mut self) -> c_int {
        let (is_numbered, overflows) =
            if self.info.has(Bit::Wide) { self.read::<wchar_t>() } else { self.read::<c_char>() };
        if is_numbered {
            return NOT_PRINTED;
        }
        if overflows || self.info.letter == 0 && self.info.modifiers == 0 {
            set_errno(if overflows { libc::EOVERFLOW } else { libc::EINVAL });
            return -1;
        }
        // A negative width from `*` overrules the `0` flag, as `-` does. `%hf` always went the other way.
        if self.info.has(Bit::Left) && is_floating(self.info.letter as u32) && !self.info.has(Bit::Short) {
            self.info.pad = b' '.into();
        }
        NOT_PRINTED
    }

    /// Whether the specification's text has a `$`, and whether it has a number that is too great for an `int`.
    fn read<C: Character>(&self) -> (bool, bool) {
        // SAFETY: the specification begins with a `%`, and has no other before its letter.
        let text = unsafe {
            let letter = self.end.cast::<C>().sub((self.info.letter != 0).into());
            let length = (0..).take_while(|back| letter.sub(back + 1).read().code() != b'%'.into()).count();
            slice::from_raw_parts(letter.sub(length), length)
        };
        let (mut is_numbered, mut overflows, mut number) = (false, false, 0_u64);
        for character in text.iter().map(|unit| char::from(unit.code() as u8)) {
            number = character.to_digit(10).map_or(0, |digit| number.saturating_mul(10).saturating_add(digit.into()));
            overflows |= number > c_int::MAX as u64;
            is_numbered |= character == '$';
        }
        (is_numbered, overflows)
    }
}

/// Repeats a conversion whose letter glibc does not know, as glibc does, and returns the length.
pub fn write_unknown(conversion: &Conversion, out: &mut impl Sink) -> c_int {
    let mut text = [0; Conversion::LONGEST_HEAD + 2];
    // SAFETY: the size is the array's.
    let mut spelling = unsafe { Buffer::<c_char>::new(text.as_mut_ptr().cast(), text.len()) };
    conversion.write_head(&mut spelling);
    spelling.put(&[conversion.letter]);
    let length = text.iter().take_while(|&&byte| byte != 0).count();
    out.put(&text[..length]);
    length as c_int
}
