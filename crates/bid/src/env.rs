//! Turns the rounding mode and the pointer to flags that a call passes into an `Env` for the core.

use core::ffi::c_uint;

use decrt_core::{Env, Flags, Rounding};

/// A subnormal binary operand. IEEE 754 has no such flag.
pub const DENORMAL: c_uint = 0x02;
const INEXACT: c_uint = 0x20;
const BITS: [(Flags, c_uint); 5] = [
    (Flags::INVALID, 0x01),
    (Flags::DIVISION_BY_ZERO, 0x04),
    (Flags::OVERFLOW, 0x08),
    (Flags::UNDERFLOW, 0x10),
    (Flags::INEXACT, INEXACT),
];

/// `_IDEC_round`. A number that names no rounding mode rounds ties to even.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Mode(c_uint);

impl Mode {
    #[inline]
    pub fn is_default(self) -> bool {
        self.0 == 0
    }

    #[inline]
    pub fn direction(self) -> Option<Rounding> {
        use Rounding::*;
        [TiesToEven, TowardNegative, TowardPositive, TowardZero, TiesToAway].get(self.0 as usize).copied()
    }

    #[inline]
    pub fn rounding(self) -> Rounding {
        self.direction().unwrap_or_default()
    }

    #[inline]
    pub fn with<'a>(self, flags: Status) -> Directed<'a> {
        Directed { rounding: self.rounding(), flags: flags.env() }
    }
}

/// `_IDEC_flags *`. Only a caller in C can make one, and it promises a word that is its own for the call.
#[repr(transparent)]
pub struct Status(*mut Nearest);

impl Status {
    #[inline]
    pub fn env<'a>(self) -> &'a mut Nearest {
        // SAFETY: the caller's promise.
        unsafe { &mut *self.0 }
    }

    /// For the operations that must not raise inexact.
    #[inline]
    pub fn never_inexact<'a>(self) -> &'a mut NeverInexact {
        // SAFETY: the caller's promise. Both types are one word.
        unsafe { &mut *self.0.cast() }
    }

    pub fn word<'a>(&self) -> &'a mut c_uint {
        &mut Self(self.0).env().0
    }
}

/// The caller's word of flags, as an environment that rounds ties to even. A reference to it is the very pointer that
/// the call passed, so an operation needs no stack frame to hold it, and hands it to its next tier in a register.
#[repr(transparent)]
pub struct Nearest(c_uint);

impl Env for Nearest {
    #[inline]
    fn rounding(&self) -> Rounding {
        Rounding::TiesToEven
    }

    #[inline]
    fn raise(&mut self, flags: Flags) {
        self.0 |= BITS.iter().fold(0, |word, &(flag, bit)| if flags.intersects(flag) { word | bit } else { word });
    }

    #[inline]
    fn raise_inexact_if(&mut self, inexact: bool) {
        self.0 |= INEXACT * c_uint::from(inexact);
    }

    /// The first NaN wins, but `fma` starts at its second operand.
    #[inline]
    fn nan_order(&self, count: usize) -> Option<&'static [usize]> {
        Some(if count == 3 { &[1, 2, 0] } else { &[0, 1][..count] })
    }
}

/// As [`Nearest`], in any rounding mode.
pub struct Directed<'a> {
    rounding: Rounding,
    flags: &'a mut Nearest,
}

impl Env for Directed<'_> {
    #[inline]
    fn rounding(&self) -> Rounding {
        self.rounding
    }

    #[inline]
    fn raise(&mut self, flags: Flags) {
        self.flags.raise(flags);
    }

    #[inline]
    fn raise_inexact_if(&mut self, inexact: bool) {
        self.flags.raise_inexact_if(inexact);
    }

    #[inline]
    fn nan_order(&self, count: usize) -> Option<&'static [usize]> {
        self.flags.nan_order(count)
    }
}

/// As [`Nearest`], less inexact.
#[repr(transparent)]
pub struct NeverInexact(Nearest);

impl Env for NeverInexact {
    #[inline]
    fn rounding(&self) -> Rounding {
        self.0.rounding()
    }

    #[inline]
    fn raise(&mut self, flags: Flags) {
        self.0.raise(flags.without(Flags::INEXACT));
    }

    #[inline]
    fn raise_inexact_if(&mut self, _: bool) {}
}

/// For the calls that take no flags.
pub struct Unheard;

impl Env for Unheard {
    #[inline]
    fn rounding(&self) -> Rounding {
        Rounding::TiesToEven
    }

    #[inline]
    fn raise(&mut self, _: Flags) {}
}

/// Calls a busy operation of the core, with an environment after these arguments. It is compiled twice: inline for
/// [`Nearest`], and out of line for [`Directed`].
macro_rules! in_mode {
    ($mode:ident, $flags:ident, $operation:expr, $($argument:ident),+) => {{
        #[inline(never)]
        #[allow(non_camel_case_types)]
        fn directed<'a, $($argument,)+ R>(
            $($argument: $argument,)+
            mode: $crate::env::Mode,
            flags: $crate::env::Status,
            operation: impl FnOnce($($argument,)+ &mut $crate::env::Directed<'a>) -> R,
        ) -> R {
            operation($($argument,)+ &mut mode.with(flags))
        }
        if $mode.is_default() {
            $operation($($argument,)+ $flags.env())
        } else {
            directed($($argument,)+ $mode, $flags, $operation)
        }
    }};
}
