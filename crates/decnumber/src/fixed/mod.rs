//! `decSingle.h`, `decDouble.h` and `decQuad.h`: DPD around the core's arithmetic.
//!
//! These take only the rounding mode from a context. They never trap, and never report `Rounded`, `Clamped` or
//! `Subnormal`.

mod arith;
mod class;
mod convert;
mod digits;
mod logical;
mod text;

use decrt_core::dpd::Dpd;
use decrt_core::word::Word;
use decrt_core::{Decimal, Env, Flags, Format, Rounding};
use decrt_export::opaque;
use decrt_precise::Status;

use crate::caller::{DecContext, In, Out};
use crate::interchange::Encoding;

type Operand<F> = In<Dpd<F>>;
type Target<F> = Out<Dpd<F>>;

impl<F: Format> Operand<F> {
    /// A null pointer reads as a signaling NaN, which makes the operation invalid.
    fn bits(self) -> Dpd<F> {
        self.try_read().unwrap_or_else(|| {
            core::hint::cold_path();
            Dpd(F::Bits::of(0x7e) << (F::Bits::BITS - 8))
        })
    }

    fn get(self) -> Decimal<F> {
        self.bits().to_decimal()
    }

    /// As [`Self::get`], for the operations that are not worth their own copy of it.
    #[inline(never)]
    fn fetch(self) -> Decimal<F> {
        self.get()
    }
}

impl<F: Format> Target<F> {
    fn set(self, x: Decimal<F>) -> Self {
        self.write(Dpd::from_decimal(x))
    }

    /// As [`Self::set`], for the operations that are not worth their own copy of it.
    #[inline(never)]
    fn put(self, x: Decimal<F>) -> Self {
        opaque(self.set(x))
    }

    /// Writes what the arbitrary-precision engine made.
    fn conclude(self, (x, status): (Decimal<F>, Status), context: &DecContext) -> Self {
        context.record(status.without(Status::ROUNDED | Status::CLAMPED | Status::SUBNORMAL));
        self.put(x)
    }
}

/// The rounding mode that a value of `enum rounding` names. Any other is reported, and truncates.
fn direction(round: u32, context: &DecContext) -> Rounding {
    crate::caller::ROUNDINGS.get(round as usize).copied().unwrap_or_else(|| {
        core::hint::cold_path();
        context.record(Status::INVALID_CONTEXT);
        Rounding::TowardZero
    })
}

impl Env for DecContext {
    fn rounding(&self) -> Rounding {
        direction(self.round.get(), self)
    }

    fn raise(&mut self, flags: Flags) {
        self.record(
            Status::INVALID_OPERATION.when(flags.intersects(Flags::INVALID))
                | Status::DIVISION_BY_ZERO.when(flags.intersects(Flags::DIVISION_BY_ZERO))
                | Status::OVERFLOW.when(flags.intersects(Flags::OVERFLOW))
                | Status::UNDERFLOW.when(flags.intersects(Flags::UNDERFLOW))
                | Status::INEXACT.when(flags.intersects(Flags::INEXACT)),
        );
    }

    fn raise_inexact_if(&mut self, inexact: bool) {
        self.record(Status::INEXACT.when(inexact));
    }
}
