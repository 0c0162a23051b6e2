//! All that is particular to little-endian POWER and its ELFv2 calling convention. Decimals are in DPD.

mod fenv;
mod registers;
mod shim;
mod variadic;

pub use super::carrier::{Dpd32 as Native32, Dpd64 as Native64, Dpd128 as Native128};
pub use super::portable::*;
pub use crate::{binary128_shim, c_function, forward_pointers, forward_variadic};
pub(super) use fenv::divide;
pub use fenv::{binary_rounding, clear_flags, decimal_rounding, set_decimal_rounding, set_flags, test_flags};
pub use registers::{DoubleDouble, Parameter, Registers, Returned};
pub use shim::print_binary128;
pub use variadic::{Arguments, Pointers, VaList};

/// What a program that is compiled with `-mabi=ieeelongdouble` calls.
pub const SECOND_STDIO: Option<&crate::glibc::Stdio> = Some(&crate::glibc::stdio! {
    long_double: Float128,
    narrow: [__vsnprintfieee128 __vfprintfieee128 __isoc99_sscanfieee128 __isoc99_fscanfieee128],
    wide: [__vswprintfieee128 __vfwprintfieee128 __isoc99_swscanfieee128 __isoc99_fwscanfieee128],
});

// These give the layout in memory. No Rust type travels as these decimals do: see `registers`.
pub(super) type Register32 = u32;
pub(super) type Register64 = u64;
pub(super) type Register128 = u128;
