//! The `long double` of x86-64.

use decrt_core::Decimal;
use decrt_core::convert::Binary80;
use decrt_export::{Carrier, LongDouble};
use decrt_toolchain::arch::{Bid32, Bid64, Bid128, Dpd32, Dpd64, Dpd128};
use decrt_toolchain::env::{BinaryResult, Thread};

macro_rules! long_double_casts {
    ($($from:ident $to:ident: $carrier:ident;)*) => {$(
        /// The `long double`, rounded. An exact result takes the exponent nearest 0.
        #[unsafe(no_mangle)]
        #[unsafe(naked)]
        #[allow(improper_ctypes_definitions)]
        pub unsafe extern "C" fn $from(x: LongDouble) -> $carrier {
            takes_long_double!(from_long_double::<$carrier>)
        }

        /// `(long double)x`.
        #[unsafe(no_mangle)]
        #[unsafe(naked)]
        #[allow(improper_ctypes_definitions)]
        pub unsafe extern "C" fn $to(x: $carrier) -> LongDouble {
            returns_long_double!(to_long_double::<$carrier>)
        }
    )*};
}

long_double_casts! {
    __bid_truncxfsd __bid_extendsdxf: Bid32;
    __bid_truncxfdd __bid_extendddxf: Bid64;
    __bid_extendxftd __bid_trunctdxf: Bid128;
    __dpd_truncxfsd __dpd_extendsdxf: Dpd32;
    __dpd_truncxfdd __dpd_extendddxf: Dpd64;
    __dpd_extendxftd __dpd_trunctdxf: Dpd128;
}

extern "C" fn from_long_double<C: Carrier>(bits: u128) -> C {
    Decimal::from_binary::<Binary80>(bits, &mut Thread).into()
}

extern "C" fn to_long_double<C: Carrier>(x: C) -> u128 {
    x.value().to_binary::<Binary80>(&mut BinaryResult)
}
