//! How glibc's `<printf.h>` shows a conversion to a hook.

use core::ffi::{c_int, c_ushort, c_void};

use libc::{FILE, wchar_t};

use crate::text::{Conversion, Flags};

/// Prints a conversion, and returns its length, -1 on failure, or [`NOT_PRINTED`].
pub type Print = unsafe extern "C" fn(*mut FILE, *mut PrintfInfo, *const *const c_void) -> c_int;
/// Stores the types and sizes of a conversion's arguments, given room for so many, and returns their number, or
/// [`NOT_DESCRIBED`].
pub type Describe = unsafe extern "C" fn(*mut PrintfInfo, usize, *mut c_int, *mut c_int) -> c_int;

/// By these, a hook leaves a conversion to glibc.
pub const NOT_PRINTED: c_int = -2;
pub const NOT_DESCRIBED: c_int = -1;

/// `struct printf_info`.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct PrintfInfo {
    precision: c_int,
    width: c_int,
    pub letter: wchar_t,
    bits: c_ushort,
    /// One bit for each registered modifier.
    pub modifiers: c_ushort,
    pub pad: wchar_t,
}

/// The structure's bit-fields, in order.
#[derive(Clone, Copy)]
pub enum Bit {
    LongDouble,
    Short,
    Long,
    Alternative,
    Space,
    Left,
    Plus,
    Grouped,
    Wide = 10,
    LocalDigits,
    Binary128,
}

impl Bit {
    fn mask(self) -> c_ushort {
        if cfg!(target_endian = "big") { 0x8000 >> self as u8 } else { 1 << self as u8 }
    }
}

impl PrintfInfo {
    pub fn has(&self, bit: Bit) -> bool {
        self.bits & bit.mask() != 0
    }

    pub fn set(&mut self, bit: Bit) {
        self.bits |= bit.mask();
    }

    pub fn conversion(&self) -> Conversion {
        let flags = [
            (self.has(Bit::Alternative), Flags::ALTERNATIVE),
            (self.has(Bit::Grouped), Flags::GROUPED),
            (self.has(Bit::Plus), Flags::PLUS),
            (self.has(Bit::Space), Flags::SPACE),
            (self.has(Bit::Left), Flags::LEFT),
            (self.pad == b'0'.into(), Flags::ZEROS),
            (self.has(Bit::LocalDigits), Flags::LOCAL_DIGITS),
        ];
        Conversion {
            letter: self.letter as u8,
            flags: flags.iter().filter(|(set, _)| *set).fold(Flags::default(), |all, &(_, flag)| all | flag),
            width: self.width.unsigned_abs() as usize,
            precision: self.precision.try_into().ok(),
        }
    }
}

/// The place of a handler's first argument, which must be of a registered type. Those stand behind two pointers.
pub unsafe fn first_value(arguments: *const *const c_void) -> *const u8 {
    // SAFETY: the caller's promise.
    unsafe { arguments.read().cast::<*const u8>().read() }
}

/// Evaluates `$length` with `$out` as the locked stream that a hook was given, narrow or wide. A failure gives -1.
macro_rules! on_stream {
    ($stream:expr, $info:expr, |$out:ident| $length:expr) => {
        match $info.has($crate::stdio::hooks::info::Bit::Wide) {
            true => on_stream!(@ libc::wchar_t, $stream, $out, $length),
            false => on_stream!(@ core::ffi::c_char, $stream, $out, $length),
        }
    };
    (@ $character:ty, $stream:expr, $out:ident, $length:expr) => {{
        let $out = &mut $crate::text::Stream::<$character>::new($stream);
        let length = $length;
        if $crate::text::Sink::has_failed($out) { -1 } else { length }
    }};
}

pub(super) use on_stream;
