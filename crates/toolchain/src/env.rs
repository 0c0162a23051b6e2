//! Each `Env` that libdecrt gives the core. They read the thread's rounding mode and raise the processor's flags, so
//! none holds any state of its own.

use core::ffi::c_int;

use decrt_core::{Env, Flags, Rounding};

use crate::arch;

/// The calling thread's decimal rounding mode, and the flags of `<fenv.h>`: what operators use.
pub struct Thread;

impl Env for Thread {
    #[inline(always)]
    fn rounding(&self) -> Rounding {
        arch::decimal_rounding()
    }

    #[inline(always)]
    fn raise(&mut self, flags: Flags) {
        arch::raise(flags);
    }

    #[inline(always)]
    fn raise_inexact_if(&mut self, inexact: bool) {
        arch::raise_inexact_if(inexact);
    }
}

/// As [`Thread`], and it also reports domain, pole and range errors in `errno` (C23 7.12.1): what functions use.
pub struct Errno;

impl Env for Errno {
    #[inline(always)]
    fn rounding(&self) -> Rounding {
        Thread.rounding()
    }

    #[inline(always)]
    fn raise(&mut self, flags: Flags) {
        if flags.without(Flags::INEXACT) != Flags::NONE {
            set_errno(if flags.intersects(Flags::INVALID) { libc::EDOM } else { libc::ERANGE });
        }
        Thread.raise(flags);
    }

    #[inline(always)]
    fn raise_inexact_if(&mut self, inexact: bool) {
        Thread.raise_inexact_if(inexact);
    }
}

/// As [`Errno`], for the functions that must not raise inexact.
pub struct NeverInexact;

impl Env for NeverInexact {
    #[inline(always)]
    fn rounding(&self) -> Rounding {
        Errno.rounding()
    }

    #[inline(always)]
    fn raise(&mut self, flags: Flags) {
        Errno.raise(flags.without(Flags::INEXACT));
    }
}

/// As [`Thread`] with the rounding mode of `fesetround`, which a result in a binary type follows.
pub struct BinaryResult;

impl Env for BinaryResult {
    #[inline(always)]
    fn rounding(&self) -> Rounding {
        arch::binary_rounding()
    }

    #[inline(always)]
    fn raise(&mut self, flags: Flags) {
        Thread.raise(flags);
    }

    #[inline(always)]
    fn raise_inexact_if(&mut self, inexact: bool) {
        Thread.raise_inexact_if(inexact);
    }
}

#[cold]
#[inline(never)]
pub fn set_errno(code: c_int) {
    // SAFETY: the location is the calling thread's own.
    unsafe { *libc::__errno_location() = code }
}
