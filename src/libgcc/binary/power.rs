//! POWER's two long types: `tf` is IBM's pair of doubles, and `kf` is binary128.

use decrt_core::Decimal;
use decrt_core::convert::Binary128;
use decrt_export::Carrier;
use decrt_toolchain::arch::{self, DoubleDouble, Dpd32, Dpd64, Dpd128, Parameter, Registers, Returned};
use decrt_toolchain::env::{BinaryResult, Thread};

exports! {
    /// The exact sum of the pair, rounded. An exact result takes the exponent nearest 0.
    fn __bid_trunctfsd __bid_trunctfdd __bid_extendtftd | __dpd_trunctfsd __dpd_trunctfdd __dpd_extendtftd
        (x: DoubleDouble) -> T = T::from_double_pair(x.0.map(f64::to_bits), &mut Thread);
    /// `x`, rounded to 106 bits.
    fn __bid_extendsdtf __bid_extendddtf __bid_trunctdtf | __dpd_extendsdtf __dpd_extendddtf __dpd_trunctdtf
        (x: T) -> DoubleDouble = DoubleDouble(x.to_double_pair(&mut BinaryResult).map(f64::from_bits));
}

/// The second name of each two is libdfp's.
macro_rules! binary128_casts {
    ($($($from:ident)+, $($to:ident)+: $carrier:ident;)*) => {$(
        $(
            #[unsafe(no_mangle)]
            #[unsafe(naked)]
            pub unsafe extern "C" fn $from() {
                arch::binary128_shim!($from takes, from_binary128::<$carrier>)
            }
        )+
        $(
            #[unsafe(no_mangle)]
            #[unsafe(naked)]
            pub unsafe extern "C" fn $to() {
                arch::binary128_shim!($to returns, to_binary128::<$carrier>)
            }
        )+
    )*};
}

binary128_casts! {
    __dpd_trunckfsd __dpd_trunckfsd2, __dpd_extendsdkf __dpd_extendsdkf2: Dpd32;
    __dpd_trunckfdd __dpd_trunckfdd2, __dpd_extendddkf __dpd_extendddkf2: Dpd64;
    __dpd_extendkftd __dpd_trunckftd2, __dpd_trunctdkf __dpd_extendtdkf2: Dpd128;
}

extern "C" fn from_binary128<C: Carrier + Returned>(bits: u128) -> C::As {
    C::from(Decimal::from_binary::<Binary128>(bits, &mut Thread)).give()
}

extern "C" fn to_binary128<C: Carrier + Parameter>(f1: f64, f2: f64, f3: f64) -> u128 {
    let x = C::take(&mut Registers::new([0; 8], [f1, f2, f3, 0.0, 0.0, 0.0, 0.0]));
    x.value().to_binary::<Binary128>(&mut BinaryResult)
}
