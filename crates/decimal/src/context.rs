//! `decrt_context`: the rounding mode that a call is given, and the flags that it leaves.

use core::mem::transmute;

use decrt_core::{Decimal, Env, Flags, Format, Rounding};

/// The caller's structure. It is an [`Env`] only once its mode has been checked.
#[derive(Default)]
#[repr(C)]
pub struct Settings {
    rounding: u32,
    flags: u32,
}

impl Env for Settings {
    #[inline(always)]
    fn rounding(&self) -> Rounding {
        // SAFETY: every number of three bits is a `Rounding`.
        unsafe { transmute::<u8, Rounding>(self.rounding as u8 % 8) }
    }

    #[inline(always)]
    fn raise(&mut self, flags: Flags) {
        self.flags |= u32::from(flags.bits());
    }
}

/// A pointer to the caller's structure, or null for ties to even with the flags dropped.
#[repr(transparent)]
pub struct Context(*mut Settings);

impl Context {
    /// Runs an operation. If there is no such mode, it raises invalid and gives nothing.
    #[inline(always)]
    pub fn attempt<R>(self, operation: impl FnOnce(&mut Settings) -> R) -> Option<R> {
        let mut own = Settings { rounding: 0, flags: 0 };
        // SAFETY: only C makes one of these, and the header asks for null or a context.
        let settings = unsafe { self.0.as_mut() }.unwrap_or(&mut own);
        if settings.rounding > Rounding::ZeroFiveUp as u32 {
            core::hint::cold_path();
            settings.raise(Flags::INVALID);
            return None;
        }
        Some(operation(settings))
    }

    /// As [`Self::attempt`], with a NaN for nothing.
    #[inline(always)]
    pub fn run<F: Format>(self, operation: impl FnOnce(&mut Settings) -> Decimal<F>) -> Decimal<F> {
        self.attempt(operation).unwrap_or_else(Decimal::nan)
    }
}
