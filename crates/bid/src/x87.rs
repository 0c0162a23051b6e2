//! To and from the `long double` of x86-64, in System V's convention.

use decrt_core::convert::Binary80;
use decrt_export::{Carrier, LongDouble};

use crate::binary::from_binary;
use crate::carriers::{Bid32, Bid64, Bid128};
use crate::env::{Mode, Status};

macro_rules! long_double_conversions {
    ($($from:ident $to:ident: $carrier:ident;)*) => {$(
        /// The `long double`, rounded.
        #[cfg_attr(not(feature = "engine"), unsafe(no_mangle))]
        #[cfg_attr(feature = "engine", unsafe(export_name = concat!("__decrt", stringify!($from))))]
        #[unsafe(naked)]
        pub unsafe extern "C" fn $from(x: LongDouble, mode: Mode, flags: Status) -> $carrier {
            takes_long_double!(from_long_double::<$carrier>)
        }

        /// The number, rounded to a `long double`.
        #[cfg_attr(not(feature = "engine"), unsafe(no_mangle))]
        #[cfg_attr(feature = "engine", unsafe(export_name = concat!("__decrt", stringify!($to))))]
        #[unsafe(naked)]
        pub unsafe extern "C" fn $to(x: $carrier, mode: Mode, flags: Status) -> LongDouble {
            returns_long_double!(to_long_double::<$carrier>)
        }
    )*};
}

long_double_conversions! {
    __binary80_to_bid32 __bid32_to_binary80: Bid32;
    __binary80_to_bid64 __bid64_to_binary80: Bid64;
    __binary80_to_bid128 __bid128_to_binary80: Bid128;
}

extern "C" fn from_long_double<C: Carrier>(bits: u128, mode: Mode, flags: Status) -> C {
    from_binary::<_, Binary80>(bits, mode, flags).into()
}

extern "C" fn to_long_double<C: Carrier>(x: C, mode: Mode, flags: Status) -> u128 {
    x.value().to_binary::<Binary80>(&mut mode.with(flags))
}
