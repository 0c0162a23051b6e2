//! The functions of `decContext.h`, which set up a context and test its status.

use core::ffi::CStr;

use decrt_core::{D32, D64, D128, Rounding};
use decrt_precise::{Context, Status};

use crate::caller::{ContextRef, DecContext, Text};

const CONDITIONS: [(Status, &CStr); 14] = [
    (Status::NONE, c"No status"),
    (Status::CONVERSION_SYNTAX, c"Conversion syntax"),
    (Status::DIVISION_BY_ZERO, c"Division by zero"),
    (Status::DIVISION_IMPOSSIBLE, c"Division impossible"),
    (Status::DIVISION_UNDEFINED, c"Division undefined"),
    (Status::INSUFFICIENT_STORAGE, c"Insufficient storage"),
    (Status::INEXACT, c"Inexact"),
    (Status::INVALID_CONTEXT, c"Invalid context"),
    (Status::INVALID_OPERATION, c"Invalid operation"),
    (Status::OVERFLOW, c"Overflow"),
    (Status::CLAMPED, c"Clamped"),
    (Status::ROUNDED, c"Rounded"),
    (Status::SUBNORMAL, c"Subnormal"),
    (Status::UNDERFLOW, c"Underflow"),
];

/// What `DEC_INIT_BASE` gives, and the widest range that there is.
pub const BASE: Context = Context {
    precision: 9,
    emax: Context::LIMIT,
    emin: -Context::LIMIT,
    rounding: Rounding::TiesToAway,
    clamp: false,
    status: Status::NONE,
};

exports! {
    fn (context: ContextRef, kind: i32) -> ContextRef {
        decContextDefault = after(context, || set_default(context, kind));
    }
    fn (context: ContextRef) -> u32 {
        decContextGetRounding = context.round.get();
        decContextGetStatus = context.status.get();
    }
    fn (context: ContextRef) -> ContextRef {
        decContextZeroStatus = after(context, || context.status.set(0));
    }
    fn (context: ContextRef, value: u32) -> ContextRef {
        decContextSetRounding = after(context, || context.round.set(value));
        decContextSetStatus = after(context, || context.signal(Status::from_bits(value)));
        decContextSetStatusQuiet = after(context, || context.record(Status::from_bits(value)));
        decContextClearStatus = after(context, || context.status.set(context.status.get() & !value));
    }
    fn (context: ContextRef, saved: u32, mask: u32) -> ContextRef {
        decContextRestoreStatus = after(context, || context.status.set(context.status.get() & !mask | saved & mask));
    }
    fn (context: ContextRef, mask: u32) -> u32 {
        decContextSaveStatus = context.status.get() & mask;
        decContextTestStatus = context.status.get() & mask != 0;
    }
    fn (saved: u32, mask: u32) -> u32 {
        decContextTestSavedStatus = saved & mask != 0;
    }
    fn (context: ContextRef, name: Text) -> Option<ContextRef> {
        decContextSetStatusFromString = condition(name).map(|status| after(context, || context.signal(status)));
        decContextSetStatusFromStringQuiet = condition(name).map(|status| after(context, || context.record(status)));
    }
    fn (context: ContextRef) -> Text {
        decContextStatusToString = name(Status::from_bits(context.status.get()));
    }
    fn (_quiet: u8) -> i32 {
        // The library is always built for the machine's own byte order.
        decContextTestEndian = 0;
    }
}

fn after(context: &DecContext, change: impl FnOnce()) -> &DecContext {
    change();
    context
}

fn set_default(context: &DecContext, kind: i32) {
    let informational = Status::INEXACT | Status::ROUNDED | Status::CLAMPED | Status::SUBNORMAL;
    let every = CONDITIONS.iter().fold(Status::NONE, |every, &(status, _)| every | status);
    match kind {
        32 => context.reset(Context::of_format::<D32>(Rounding::TiesToEven), Status::NONE),
        64 => context.reset(Context::of_format::<D64>(Rounding::TiesToEven), Status::NONE),
        128 => context.reset(Context::of_format::<D128>(Rounding::TiesToEven), Status::NONE),
        _ => {
            context.reset(BASE, every.without(informational));
            context.signal(Status::INVALID_OPERATION.when(kind != 0));
        }
    }
}

fn condition(name: Text) -> Option<Status> {
    CONDITIONS.iter().find(|&&(_, known)| known == name.get()).map(|&(status, _)| status)
}

fn name(status: Status) -> Text {
    Text::new(CONDITIONS.iter().find(|&&(known, _)| known == status).map_or(c"Multiple status", |&(_, name)| name))
}
