//! The routines that stand in for libcob's.

// Every row passes on the pointers that its caller gave, on libcob's terms.
#![allow(clippy::undocumented_unsafe_blocks)]

use decrt_core::math::long::Unary::{Arc, Circular, Exp, Log};
use decrt_core::math::{Base, Ratio};
use decrt_export::exports;

use crate::functions::{function, number_e};
use crate::layout::{Decimal, Field};
use crate::libcob::Routine;
use crate::power::raise;

exports! {
    /// `x ** y`, which is left in `x`.
    fn cob_decimal_pow (x: *mut Decimal, y: *mut Decimal) = unsafe { raise(x, y) };
    /// `FUNCTION E`.
    fn cob_intr_e () -> *mut Field = unsafe { number_e() };
}

exports! {
    fn (x: *mut Field) -> *mut Field {
        cob_intr_exp = unsafe { function(Routine::Exp, Exp(Base::E), x) };
        cob_intr_exp10 = unsafe { function(Routine::Exp10, Exp(Base::Ten), x) };
        cob_intr_log = unsafe { function(Routine::Log, Log(Base::E), x) };
        cob_intr_log10 = unsafe { function(Routine::Log10, Log(Base::Ten), x) };
        cob_intr_sin = unsafe { function(Routine::Sin, Circular(Ratio::Sin), x) };
        cob_intr_cos = unsafe { function(Routine::Cos, Circular(Ratio::Cos), x) };
        cob_intr_tan = unsafe { function(Routine::Tan, Circular(Ratio::Tan), x) };
        cob_intr_asin = unsafe { function(Routine::Asin, Arc(Ratio::Sin), x) };
        cob_intr_acos = unsafe { function(Routine::Acos, Arc(Ratio::Cos), x) };
        cob_intr_atan = unsafe { function(Routine::Atan, Arc(Ratio::Tan), x) };
    }
}
