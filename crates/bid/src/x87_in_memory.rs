//! To and from the `long double` of 32-bit x86 and of MinGW, which is passed as a structure of its size would be.

use decrt_core::convert::Binary80;
use decrt_export::Carrier;

use crate::binary::from_binary;
use crate::env::{Mode, Status};

/// Ten bytes, and padding.
#[repr(C)]
pub struct LongDouble([u8; 10], core::mem::MaybeUninit<[u8; if cfg!(target_arch = "x86") { 2 } else { 6 }]>);

impl LongDouble {
    fn bits(self) -> u128 {
        let mut bytes = [0; 16];
        bytes[..10].copy_from_slice(&self.0);
        u128::from_le_bytes(bytes)
    }

    fn rounded(x: impl Carrier, mode: Mode, flags: Status) -> Self {
        let bytes = x.value().to_binary::<Binary80>(&mut mode.with(flags)).to_le_bytes();
        Self(core::array::from_fn(|index| bytes[index]), core::mem::MaybeUninit::zeroed())
    }
}

exports! {
    fn __binary80_to_bid32 __binary80_to_bid64 __binary80_to_bid128 (x: LongDouble, mode: Mode, flags: Status) -> T =
        from_binary::<F, Binary80>(x.bits(), mode, flags);
}

#[cfg(target_arch = "x86_64")]
exports! {
    fn __bid32_to_binary80 __bid64_to_binary80 __bid128_to_binary80
        (x: Encoded, mode: Mode, flags: Status) -> LongDouble = LongDouble::rounded(x, mode, flags);
}

/// 32-bit x86 returns it in `st(0)`, which takes a shim.
#[cfg(target_arch = "x86")]
mod returned_in_a_register {
    use super::{Carrier, LongDouble, Mode, Status};
    use crate::carriers::{Bid32, Bid64, Bid128};

    /// As they lie on the stack.
    #[repr(C, packed(4))]
    struct Arguments<C>(C, Mode, Status);

    unsafe extern "C" fn convert<C: Carrier>(result: *mut LongDouble, arguments: *const Arguments<C>) {
        // SAFETY: the shim passes room for the result, and its own arguments.
        unsafe {
            let Arguments(x, mode, flags) = arguments.read();
            result.write(LongDouble::rounded(x, mode, flags));
        }
    }

    macro_rules! shims {
        ($($name:ident: $carrier:ident;)*) => {$(
            #[cfg_attr(not(feature = "engine"), unsafe(no_mangle))]
            #[cfg_attr(feature = "engine", unsafe(export_name = concat!("__decrt", stringify!($name))))]
            #[unsafe(naked)]
            unsafe extern "C" fn $name() {
                core::arch::naked_asm!(
                    ".cfi_startproc",
                    "sub esp, 28",
                    ".cfi_adjust_cfa_offset 28",
                    "lea eax, [esp + 16]",
                    "mov [esp], eax",
                    "lea eax, [esp + 32]",
                    "mov [esp + 4], eax",
                    "call {}",
                    "fld tbyte ptr [esp + 16]",
                    "add esp, 28",
                    ".cfi_adjust_cfa_offset -28",
                    "ret",
                    ".cfi_endproc",
                    sym convert::<$carrier>,
                )
            }
        )*};
    }

    shims! {
        __bid32_to_binary80: Bid32;
        __bid64_to_binary80: Bid64;
        __bid128_to_binary80: Bid128;
    }
}
