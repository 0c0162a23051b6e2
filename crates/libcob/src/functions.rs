//! The intrinsic functions.

use core::ptr::null_mut;

use decrt_core::math::Base;
use decrt_core::math::long::{Argument, Unary};

use crate::layout::Field;
use crate::libcob::{Known, Libcob, Routine};
use crate::results::field_of;

/// `x` must be what libcob's routine takes.
pub unsafe fn function(routine: Routine, function: Unary, x: *mut Field) -> *mut Field {
    // SAFETY: the caller's promise.
    unsafe {
        let Some(libcob) = Libcob::get() else { return null_mut() };
        let ours = libcob.known.as_ref().and_then(|known| evaluate(known, function, x));
        ours.or_else(|| Some(libcob.functions[routine as usize]?(x))).unwrap_or(null_mut())
    }
}

/// `x` must be a field.
unsafe fn evaluate(known: &Known, function: Unary, x: *mut Field) -> Option<*mut Field> {
    // SAFETY: the caller's promise. Nothing else refers to the scratch number.
    unsafe {
        let argument = &mut *known.scratch;
        (known.read_field)(argument, x);
        // libcob has short ways to these, which give their results other pictures.
        match function {
            Unary::Exp(_) if argument.value.size == 0 => return None,
            Unary::Exp(Base::Ten) => {
                known.trim(argument);
                (argument.scale > 0).then_some(())?;
            }
            _ => {}
        }
        let result = function.at(argument.argument())?;
        (*(known.global)()).exception = 0;
        Some(field_of(known, &result))
    }
}

/// No other thread may be in libcob. Unlike the other functions, this one leaves the last exception as it is.
pub unsafe fn number_e() -> *mut Field {
    // SAFETY: the caller's promise.
    unsafe {
        let Some(libcob) = Libcob::get() else { return null_mut() };
        let one = Argument { limbs: &[1], scale: 0, negative: false };
        let ours = libcob.known.as_ref().and_then(|known| Some(field_of(known, &Unary::Exp(Base::E).at(one)?)));
        ours.or_else(|| Some(libcob.number_e?())).unwrap_or(null_mut())
    }
}
