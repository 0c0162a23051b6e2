//! Runs an operation on the narrowest coefficient that can do it.

use decrt_gda::{Coefficient, Context, Number, Result, Status};

use super::units::store;
use crate::abi::{DecContext, NumberOut};

/// Evaluates `$operation` with `$c` as each word in turn that can hold `$digits`, until one has room for all of the
/// work, and last as a `Natural`. Its value goes to `$result`, and its conditions to the `$caller`'s context.
macro_rules! in_tiers {
    ($result:ident, $caller:ident, $digits:expr, for $c:ident in [$($word:ty),*] |$context:ident| $operation:expr) => {{
        let _digits: i64 = $digits;
        $(if _digits <= <$word as decrt_gda::Coefficient>::CAPACITY {
            type $c = $word;
            if $crate::number::tiers::attempt::<$c>($result, $caller, #[inline(always)] move |$context| $operation) {
                return $result;
            }
        })*
        type $c = decrt_gda::Natural;
        $crate::number::tiers::conclude::<$c>($result, $caller, #[inline(always)] move |$context| $operation)
    }};
}

pub(super) use in_tiers;

/// Tells whether the operation had room. If it had not, nothing has been written.
#[inline(never)]
pub fn attempt<C: Coefficient>(
    result: NumberOut,
    caller: &DecContext,
    operation: impl FnOnce(&mut Context) -> Result<Number<C>>,
) -> bool {
    match run(result, caller, operation) {
        Ok(status) => caller.signal(status),
        Err(Status::INSUFFICIENT_STORAGE) => return false,
        Err(status) => _ = fail(result, caller, status),
    }
    true
}

/// Runs the operation for the last time.
#[inline(never)]
pub fn conclude<C: Coefficient>(
    result: NumberOut,
    caller: &DecContext,
    operation: impl FnOnce(&mut Context) -> Result<Number<C>>,
) -> NumberOut {
    match run(result, caller, operation) {
        Ok(status) => caller.signal(status),
        Err(status) => _ = fail(result, caller, status),
    }
    result
}

#[inline(always)]
fn run<C: Coefficient>(
    result: NumberOut,
    caller: &DecContext,
    operation: impl FnOnce(&mut Context) -> Result<Number<C>>,
) -> Result<Status> {
    let mut context = caller.settings()?;
    store(result, &operation(&mut context)?);
    Ok(context.status)
}

/// Ends an operation with a NaN.
#[cold]
#[inline(never)]
pub fn fail(result: NumberOut, caller: &DecContext, status: Status) -> NumberOut {
    store(result, &Number::<u64>::nan());
    caller.signal(status);
    result
}
