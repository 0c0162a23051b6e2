//! What kind of value a number is.

use core::ffi::CStr;
use core::num::FpCategory;

use decrt_precise::units::{Input, is_zero, store};
use decrt_precise::{Kind, Number};

use crate::caller::{ContextRef, DecContext, NumberIn, NumberOut, Text};

/// The version whose interface this is.
pub const VERSION: Text = Text::new(if cfg!(feature = "gcc") { c"decNumber 3.61" } else { c"decNumber 3.68" });

/// `enum decClass`.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Class(u32);

impl Class {
    const NAMES: [&CStr; 10] = [
        c"sNaN",
        c"NaN",
        c"-Infinity",
        c"-Normal",
        c"-Subnormal",
        c"-Zero",
        c"+Zero",
        c"+Subnormal",
        c"+Normal",
        c"+Infinity",
    ];

    pub fn new(category: FpCategory, negative: bool, signaling: bool) -> Self {
        let distance = match category {
            FpCategory::Nan => return Self((!signaling).into()),
            FpCategory::Zero => 0,
            FpCategory::Subnormal => 1,
            FpCategory::Normal => 2,
            FpCategory::Infinite => 3,
        };
        Self(if negative { 5 - distance } else { 6 + distance })
    }

    pub fn name(self) -> Text {
        Text::new(Self::NAMES.get(self.0 as usize).unwrap_or(&c"Invalid"))
    }
}

exports! {
    fn (x: NumberIn, context: ContextRef) -> Class {
        decNumberClass = {
            Class::new(category(x, context), x.header().is_negative(), x.header().kind() == Kind::SignalingNan)
        };
    }
    fn (class: Class) -> Text {
        decNumberClassToString = class.name();
    }
    fn (x: NumberIn, context: ContextRef) -> i32 {
        decNumberIsNormal = category(x, context) == FpCategory::Normal;
        decNumberIsSubnormal = category(x, context) == FpCategory::Subnormal;
    }
    fn (result: NumberOut, x: NumberIn, y: NumberIn) -> NumberOut {
        decNumberSameQuantum = store(result, &Number::<u64>::integer((quantum(x) == quantum(y)).into()));
    }
    fn () -> Text {
        decNumberVersion = VERSION;
    }
}

fn category(x: NumberIn, context: &DecContext) -> FpCategory {
    match x.header().kind() {
        Kind::Finite if is_zero(x) => FpCategory::Zero,
        Kind::Finite if x.header().magnitude() < context.emin() => FpCategory::Subnormal,
        Kind::Finite => FpCategory::Normal,
        Kind::Infinite => FpCategory::Infinite,
        Kind::SignalingNan | Kind::QuietNan => FpCategory::Nan,
    }
}

/// The exponent of a finite number, or else whether it is an infinity.
fn quantum(x: NumberIn) -> Result<i64, bool> {
    let header = x.header();
    if header.is_finite() { Ok(header.exponent()) } else { Err(header.kind() == Kind::Infinite) }
}
