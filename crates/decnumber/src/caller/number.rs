//! `decNumber`: pointers to the engine's header and units.

use core::slice;

use decrt_precise::units::{Header, Input, Output, Unit};

/// Where the units begin.
const UNITS: usize = 10;

/// A pointer to a number that has as many units as its header says, or null where that is tested for.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct NumberIn(*const Header);

/// A pointer to a number that has room for the function's result.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct NumberOut(*mut Header);

impl NumberIn {
    pub fn is_null(self) -> bool {
        self.0.is_null()
    }
}

impl Input for NumberIn {
    type Output = NumberOut;

    fn header(self) -> Header {
        // SAFETY: the type's promise.
        unsafe { self.0.read() }
    }

    /// They are good until a result is written.
    fn units(&self) -> &[Unit] {
        // QEMU makes a NaN with no payload so, and leaves the units as they were.
        if !self.header().is_finite() && !self.header().has_digits() {
            return &[[0; 2]];
        }
        // SAFETY: the type's promise.
        unsafe { slice::from_raw_parts(self.0.byte_add(UNITS).cast(), self.header().units()) }
    }

    #[inline(always)]
    fn copy_to(self, result: NumberOut, header: Header) -> NumberOut {
        let count = self.header().units();
        // SAFETY: the promises of both types. The two are the same object, or else apart.
        unsafe {
            result.0.write(header);
            let (from, to) = (self.0.byte_add(UNITS).cast::<Unit>(), result.0.byte_add(UNITS).cast::<Unit>());
            match count {
                ..=3 => [0, count / 2, count - 1].into_iter().for_each(|index| *to.add(index) = *from.add(index)),
                _ => to.copy_from(from, count),
            }
        }
        result
    }
}

impl Output for NumberOut {
    #[inline(always)]
    fn write(self, header: Header, fill: impl FnOnce(&mut [Unit])) -> Self {
        // SAFETY: the type's promise.
        unsafe {
            self.0.write(header);
            fill(slice::from_raw_parts_mut(self.0.byte_add(UNITS).cast(), header.units()));
        }
        self
    }
}

impl NumberOut {
    /// What a function returns in place of its output, to say that it failed.
    pub fn null() -> Self {
        Self(core::ptr::null_mut())
    }

    /// The number as an operand, for the functions that change it in place.
    pub fn current(self) -> NumberIn {
        NumberIn(self.0)
    }
}
