//! The length modifiers `H`, `D` and `DD`.

use core::ffi::{c_char, c_int, c_void};
use core::sync::atomic::AtomicI32;
use core::sync::atomic::Ordering::Relaxed;

use decrt_core::{D32, D64, D128, Format};
use decrt_toolchain::arch::VaList;
use decrt_toolchain::variadic::Argument;
use libc::{FILE, wchar_t};

use super::info::{NOT_PRINTED, PrintfInfo, first_value, on_stream};
use crate::stdio::decimal::write_decimal;
use crate::text::Buffer;

unsafe extern "C" {
    fn register_printf_modifier(spelling: *const wchar_t) -> c_int;
    fn register_printf_type(fetch: unsafe extern "C" fn(*mut c_void, *mut VaList)) -> c_int;
}

/// One decimal type, and the numbers that glibc gave it.
pub struct Width {
    pub modifier: &'static [u8],
    pub kind: Argument,
    fetch: unsafe extern "C" fn(*mut c_void, *mut VaList),
    modifier_bit: AtomicI32,
    pub type_number: AtomicI32,
}

static WIDTHS: [Width; 3] = [Width::new::<D32>(b"H"), Width::new::<D64>(b"D"), Width::new::<D128>(b"DD")];

impl Width {
    const fn new<F: Format>(modifier: &'static [u8]) -> Self {
        unsafe extern "C" fn fetch<F: Format>(slot: *mut c_void, list: *mut VaList) {
            // SAFETY: glibc passes a slot of the size that it was told, and the list that holds the argument.
            unsafe { slot.copy_from((*list).value(Argument::decimal::<F>()).cast(), size_of::<F::Bits>()) }
        }
        let kind = Argument::decimal::<F>();
        Self { modifier, kind, fetch: fetch::<F>, modifier_bit: AtomicI32::new(0), type_number: AtomicI32::new(0) }
    }

    /// The one that the conversion's modifier names.
    pub fn of(info: &PrintfInfo) -> Option<&'static Self> {
        WIDTHS.iter().find(|width| width.modifier_bit.load(Relaxed) & c_int::from(info.modifiers) != 0)
    }

    /// Tells glibc of all three, which cannot be undone, and returns whether it had room for them.
    pub fn register_all() -> bool {
        WIDTHS.iter().all(|width| {
            let spelling = [0, 1, 2].map(|index| width.modifier.get(index).map_or(0, |&letter| letter.into()));
            // SAFETY: the spelling ends in a null character, and glibc copies it.
            let (bit, number) =
                unsafe { (register_printf_modifier(spelling.as_ptr()), register_printf_type(width.fetch)) };
            width.modifier_bit.store(bit.max(0), Relaxed);
            width.type_number.store(number, Relaxed);
            bit >= 0 && number >= 0
        })
    }
}

exports! {
    /// The handler that `printf` calls. Returns the length, -1 on failure, or -2 if the argument is not a decimal.
    fn printf_dfp (stream: *mut FILE, info: *const PrintfInfo, arguments: *const *const c_void) -> c_int = {
        // SAFETY: a handler gets a locked stream, and the argument that the modifier names.
        unsafe { print(stream, &*info, arguments) }
    };
    /// libdfp's private half of `printf_dfp`: formats the argument into `size` bytes at `text`, and returns `text`.
    fn __fmt_d32 __fmt_d64 __fmt_d128
        (info: *const PrintfInfo, arguments: *const *const c_void, text: *mut c_char, size: c_int) -> *mut c_char = {
            // SAFETY: libdfp asks for what a handler gets, and a buffer.
            unsafe {
                let mut out = Buffer::new(text, size.try_into().unwrap_or(0));
                write_decimal(Argument::decimal::<F>(), first_value(arguments), &(*info).conversion(), &mut out);
                out.finish();
            }
            text
        };
}

/// The stream must be locked, and the argument of the type that the modifier names.
pub unsafe fn print(stream: *mut FILE, info: &PrintfInfo, arguments: *const *const c_void) -> c_int {
    let Some(Width { kind, .. }) = Width::of(info) else { return NOT_PRINTED };
    // SAFETY: the caller's promise.
    unsafe { on_stream!(stream, info, |out| write_decimal(*kind, first_value(arguments), &info.conversion(), out)) }
}
