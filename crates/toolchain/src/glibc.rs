//! glibc's functions whose formats may name a `long double`. Where there are two such types, it has a set for each.

use core::ffi::{c_char, c_int};

use libc::{FILE, wchar_t};

use crate::arch::SECOND_STDIO;
use crate::variadic::{Argument, Arguments};

/// How a call of `printf` or `scanf` was compiled. Its low byte is the flag that glibc's fortified functions take.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Caller(c_int);

impl Caller {
    pub const PLAIN: Self = Self(0);
    /// As `__DECRT_CALLER` in `decrt-machine.h`.
    const HAS_SECOND_LONG_DOUBLE: c_int = 0x100;
    /// As `__DECRT_SCANNER` in `decrt-front.h`.
    const HAS_C23_SCANF: c_int = 0x200;
    const HAS_GNU89_SCANF: c_int = 0x400;

    /// Whether `%i` of `scanf` takes a binary number after `0b`, as it does in C23.
    pub fn scans_binary(self) -> bool {
        self.0 & Self::HAS_C23_SCANF != 0
    }

    /// Whether `%as` of `scanf` means `%ms`, as it does in GNU C before C99.
    pub fn allocates_by_a(self) -> bool {
        self.0 & Self::HAS_GNU89_SCANF != 0
    }

    /// Whether `%n` is allowed only in a constant format, as under `_FORTIFY_SOURCE=2`.
    pub fn is_strict(self) -> bool {
        self.0 as i8 > 0
    }

    /// The functions that it would have reached without decrt.
    #[inline(always)]
    pub fn stdio(self) -> &'static Stdio {
        SECOND_STDIO.filter(|_| self.0 & Self::HAS_SECOND_LONG_DOUBLE != 0).unwrap_or(STDIO)
    }
}

/// One set.
pub struct Stdio {
    /// How its `long double` is passed.
    pub long_double: Argument,
    pub narrow: Functions<c_char>,
    pub wide: Functions<wchar_t>,
}

/// They go by their narrow names.
pub struct Functions<C> {
    pub vsnprintf: unsafe extern "C" fn(*mut C, usize, *const C, Arguments) -> c_int,
    pub vfprintf: unsafe extern "C" fn(*mut FILE, *const C, Arguments) -> c_int,
    pub sscanf: unsafe extern "C" fn(*const C, *const C, ...) -> c_int,
    pub fscanf: unsafe extern "C" fn(*mut FILE, *const C, ...) -> c_int,
}

/// A [`Stdio`], from the symbols of its functions.
macro_rules! stdio {
    (long_double: $long_double:ident, narrow: $narrow:tt, wide: $wide:tt,) => {
        $crate::glibc::Stdio {
            long_double: $crate::variadic::Argument::$long_double,
            narrow: $crate::glibc::stdio!(libc::c_char, $narrow),
            wide: $crate::glibc::stdio!(libc::wchar_t, $wide),
        }
    };
    ($unit:ty, [$vsnprintf:ident $vfprintf:ident $sscanf:ident $fscanf:ident]) => {{
        use libc::{FILE, c_int};
        use $crate::variadic::Arguments;
        unsafe extern "C" {
            fn $vsnprintf(text: *mut $unit, size: usize, format: *const $unit, list: Arguments) -> c_int;
            fn $vfprintf(stream: *mut FILE, format: *const $unit, list: Arguments) -> c_int;
            fn $sscanf(text: *const $unit, format: *const $unit, ...) -> c_int;
            fn $fscanf(stream: *mut FILE, format: *const $unit, ...) -> c_int;
        }
        $crate::glibc::Functions { vsnprintf: $vsnprintf, vfprintf: $vfprintf, sscanf: $sscanf, fscanf: $fscanf }
    }};
}

pub(crate) use stdio;

// Under their plain names, the `scanf` functions read `%a` as an old extension.
const STDIO: &Stdio = &stdio! {
    long_double: LongDouble,
    narrow: [vsnprintf vfprintf __isoc99_sscanf __isoc99_fscanf],
    wide: [vswprintf vfwprintf __isoc99_swscanf __isoc99_fwscanf],
};
