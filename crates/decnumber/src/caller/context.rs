//! Reads the caller's `decContext`, and reports conditions to it.

use core::cell::Cell;

use decrt_core::Rounding;
use decrt_precise::units::Settings;
use decrt_precise::{Context, Result, Status};

/// The rounding modes, in the order of `enum rounding`.
pub const ROUNDINGS: [Rounding; 8] = [
    Rounding::TowardPositive,
    Rounding::AwayFromZero,
    Rounding::TiesToAway,
    Rounding::TiesToEven,
    Rounding::TiesToZero,
    Rounding::TowardZero,
    Rounding::TowardNegative,
    Rounding::ZeroFiveUp,
];

/// 32 bits at any address, which a handler of `SIGFPE` may look at and change.
#[repr(transparent)]
pub struct Field(Cell<[u8; 4]>);

impl Field {
    pub fn get(&self) -> u32 {
        u32::from_ne_bytes(self.0.get())
    }

    pub fn set(&self, value: u32) {
        self.0.set(value.to_ne_bytes());
    }

    fn signed(&self) -> i64 {
        self.get().cast_signed().into()
    }
}

#[repr(C)]
pub struct DecContext {
    digits: Field,
    emax: Field,
    emin: Field,
    pub round: Field,
    pub traps: Field,
    pub status: Field,
    clamp: Cell<u8>,
}

/// A context as a parameter.
pub type ContextRef<'a> = &'a DecContext;
/// A context as a parameter of the fixed sizes, which hand it to the core as its `Env`.
pub type ContextMut<'a> = &'a mut DecContext;

impl DecContext {
    pub fn precision(&self) -> i64 {
        self.digits.signed()
    }

    /// The least magnitude of a normal number.
    pub fn emin(&self) -> i64 {
        self.emin.signed()
    }

    pub fn direction(&self) -> Result<Rounding> {
        ROUNDINGS.get(self.round.get() as usize).copied().ok_or(Status::INVALID_CONTEXT)
    }

    /// Sets every field.
    pub fn reset(&self, settings: Context, traps: Status) {
        self.digits.set(settings.precision as u32);
        self.emax.set(settings.emax as u32);
        self.emin.set(settings.emin as u32);
        self.round.set(ROUNDINGS.iter().take_while(|&&rounding| rounding != settings.rounding).count() as u32);
        self.traps.set(traps.bits());
        self.status.set(settings.status.bits());
        self.clamp.set(settings.clamp.into());
    }

    /// Adds conditions to the status.
    pub fn record(&self, status: Status) {
        self.status.set(self.status.get() | status.bits());
    }

    /// Adds conditions to the status, and traps if the context asks for that. A handler may leave by `longjmp`, so
    /// the result must be in place and all memory freed.
    pub fn signal(&self, status: Status) {
        self.record(status);
        if status.intersects(Status::from_bits(self.traps.get())) {
            core::hint::cold_path();
            decrt_export::libc::raise_sigfpe();
        }
    }
}

impl Settings for DecContext {
    fn settings(&self) -> Result<Context> {
        let (precision, emax, emin) = (self.precision(), self.emax.signed(), self.emin());
        let within = |size: i64| size as u64 <= Context::LIMIT as u64;
        Status::INVALID_CONTEXT.unless(precision != 0 && within(precision) && within(emax) && within(-emin))?;
        let (rounding, clamp) = (self.direction()?, self.clamp.get() != 0);
        Ok(Context { precision, emax, emin, rounding, clamp, status: Status::NONE })
    }
}
