//! The conversions whose encoding depends on the flavour.
//!
//! Each has a second name that ends in the flavour. The headers call that one, so that a program does not link with
//! another flavour's library.

use decrt_core::dpd::Dpd;
use decrt_precise::text::Notation;

use crate::caller::{ContextRef, In, NumberIn, NumberOut, Out, Text};
use crate::interchange::{from_number, from_string, to_number, to_string};

#[cfg(feature = "gcc-bid")]
type Stored<F> = decrt_core::Decimal<F>;
#[cfg(not(feature = "gcc-bid"))]
type Stored<F> = Dpd<F>;

macro_rules! conversions {
    ($encoding:ident: $($from_number:ident)+; $($from_string:ident)+; $($to_number:ident)+; $($to_string:ident)+;
        $($to_eng_string:ident)+;) => {
        exports! {
            fn (result: Out<$encoding<F>>, x: NumberIn, caller: ContextRef) -> Out<$encoding<F>> {
                $($from_number)+ = from_number(result, x, caller);
            }
            fn (result: Out<$encoding<F>>, text: Text, caller: ContextRef) -> Out<$encoding<F>> {
                $($from_string)+ = from_string(result, text, caller);
            }
            fn (x: In<$encoding<F>>, result: NumberOut) -> NumberOut {
                $($to_number)+ = to_number(x, result);
            }
            fn (x: In<$encoding<F>>, text: Out<u8>) -> Out<u8> {
                $($to_string)+ = to_string(x, Notation::Scientific, text);
                $($to_eng_string)+ = to_string(x, Notation::Engineering, text);
            }
        }
    };
}

conversions! { Stored:
    decimal32FromNumber decimal64FromNumber decimal128FromNumber;
    decimal32FromString decimal64FromString decimal128FromString;
    decimal32ToNumber decimal64ToNumber decimal128ToNumber;
    decimal32ToString decimal64ToString decimal128ToString;
    decimal32ToEngString decimal64ToEngString decimal128ToEngString;
}

#[cfg(not(feature = "gcc"))]
conversions! { Stored:
    decimal32FromNumber_dpd decimal64FromNumber_dpd decimal128FromNumber_dpd;
    decimal32FromString_dpd decimal64FromString_dpd decimal128FromString_dpd;
    decimal32ToNumber_dpd decimal64ToNumber_dpd decimal128ToNumber_dpd;
    decimal32ToString_dpd decimal64ToString_dpd decimal128ToString_dpd;
    decimal32ToEngString_dpd decimal64ToEngString_dpd decimal128ToEngString_dpd;
}

#[cfg(feature = "gcc-bid")]
conversions! { Stored:
    decimal32FromNumber_gcc_bid decimal64FromNumber_gcc_bid decimal128FromNumber_gcc_bid;
    decimal32FromString_gcc_bid decimal64FromString_gcc_bid decimal128FromString_gcc_bid;
    decimal32ToNumber_gcc_bid decimal64ToNumber_gcc_bid decimal128ToNumber_gcc_bid;
    decimal32ToString_gcc_bid decimal64ToString_gcc_bid decimal128ToString_gcc_bid;
    decimal32ToEngString_gcc_bid decimal64ToEngString_gcc_bid decimal128ToEngString_gcc_bid;
}

#[cfg(all(feature = "gcc", not(feature = "gcc-bid")))]
conversions! { Stored:
    decimal32FromNumber_gcc_dpd decimal64FromNumber_gcc_dpd decimal128FromNumber_gcc_dpd;
    decimal32FromString_gcc_dpd decimal64FromString_gcc_dpd decimal128FromString_gcc_dpd;
    decimal32ToNumber_gcc_dpd decimal64ToNumber_gcc_dpd decimal128ToNumber_gcc_dpd;
    decimal32ToString_gcc_dpd decimal64ToString_gcc_dpd decimal128ToString_gcc_dpd;
    decimal32ToEngString_gcc_dpd decimal64ToEngString_gcc_dpd decimal128ToEngString_gcc_dpd;
}

#[cfg(feature = "gcc")]
conversions! { Dpd:
    __dpd32FromNumber __dpd64FromNumber __dpd128FromNumber;
    __dpd32FromString __dpd64FromString __dpd128FromString;
    __dpd32ToNumber __dpd64ToNumber __dpd128ToNumber;
    __dpd32ToString __dpd64ToString __dpd128ToString;
    __dpd32ToEngString __dpd64ToEngString __dpd128ToEngString;
}
