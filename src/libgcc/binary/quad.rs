//! binary128, where gcc's name for it is `tf`: `__float128` on x86-64, and `long double` on aarch64 and s390x.

use decrt_core::convert::Binary128;
use decrt_toolchain::arch::Float128;
use decrt_toolchain::env::{BinaryResult, Thread};

exports! {
    /// The number in gcc's mode `TF`, rounded. An exact result takes the exponent nearest 0.
    fn __bid_trunctfsd __bid_trunctfdd __bid_extendtftd | __dpd_trunctfsd __dpd_trunctfdd __dpd_extendtftd
        (x: Float128) -> T = T::from_binary::<Binary128>(x.to_bits(), &mut Thread);
    /// `x`, rounded to gcc's mode `TF`.
    fn __bid_extendsdtf __bid_extendddtf __bid_trunctdtf | __dpd_extendsdtf __dpd_extendddtf __dpd_trunctdtf
        (x: T) -> Float128 = Float128::from_bits(x.to_binary::<Binary128>(&mut BinaryResult));
}
