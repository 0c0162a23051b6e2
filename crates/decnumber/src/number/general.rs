//! Runs one of the engine's operations in the caller's context.

use decrt_export::opaque;
use decrt_precise::units::{Settings, store};
use decrt_precise::{Coefficient, Context, Natural, Number, Result, Status};

use crate::caller::{DecContext, NumberOut};

/// Gives nothing, and writes nothing, if the operation fails: most often for want of room in the word.
pub fn on_word<W: Coefficient>(
    result: NumberOut,
    caller: &DecContext,
    operation: impl FnOnce(&mut Context) -> Result<Number<W>>,
) -> Option<NumberOut> {
    let status = run(result, caller, operation).ok()?;
    Some(signal(result, caller, status))
}

pub fn on_limbs(
    result: NumberOut,
    caller: &DecContext,
    operation: impl FnOnce(&mut Context) -> Result<Number<Natural>>,
) -> NumberOut {
    match run(result, caller, operation) {
        Ok(status) => signal(result, caller, status),
        Err(status) => fail(result, caller, status),
    }
}

/// All memory is freed when this returns, as it must be before a trap.
fn run<C: Coefficient>(
    result: NumberOut,
    caller: &DecContext,
    operation: impl FnOnce(&mut Context) -> Result<Number<C>>,
) -> Result<Status> {
    let mut context = caller.settings()?;
    store(result, operation(&mut context).as_ref().map_err(|&status| status)?);
    Ok(context.status)
}

/// Ends an operation whose result is in place.
pub fn signal(result: NumberOut, caller: &DecContext, status: Status) -> NumberOut {
    caller.signal(status);
    result
}

/// Ends an operation with a NaN.
#[cold]
#[inline(never)]
pub fn fail(result: NumberOut, caller: &DecContext, status: Status) -> NumberOut {
    opaque(signal(store(result, &Number::<u64>::nan()), caller, status))
}
