//! The two binary types of 16 bits.

use decrt_core::convert::{Binary16, BrainFloat};
use decrt_toolchain::arch::Float16;
use decrt_toolchain::env::{BinaryResult, Thread};

/// The header's generator renames it.
type Brain16 = Float16;

exports! {
    /// The `_Float16`, rounded. An exact result takes the exponent nearest 0.
    fn __bid_extendhfsd __bid_extendhfdd __bid_extendhftd | __dpd_extendhfsd __dpd_extendhfdd __dpd_extendhftd
        (x: Float16) -> T = T::from_binary::<Binary16>(x.to_bits(), &mut Thread);
    /// `(_Float16)x`.
    fn __bid_truncsdhf __bid_truncddhf __bid_trunctdhf | __dpd_truncsdhf __dpd_truncddhf __dpd_trunctdhf
        (x: T) -> Float16 = Float16::from_bits(x.to_binary::<Binary16>(&mut BinaryResult));
    /// The `__bf16`, rounded. An exact result takes the exponent nearest 0.
    fn __bid_extendbfsd __bid_extendbfdd __bid_extendbftd | __dpd_extendbfsd __dpd_extendbfdd __dpd_extendbftd
        (x: Brain16) -> T = T::from_binary::<BrainFloat>(x.to_bits(), &mut Thread);
    /// `(__bf16)x`.
    fn __bid_truncsdbf __bid_truncddbf __bid_trunctdbf | __dpd_truncsdbf __dpd_truncddbf __dpd_trunctdbf
        (x: T) -> Brain16 = Brain16::from_bits(x.to_binary::<BrainFloat>(&mut BinaryResult));
}
