//! Teaches glibc's own `printf` the decimals, by the hooks of `<printf.h>`, and leaves all else as it was.

mod decimal;
mod dispatch;
mod info;
mod neighbours;
mod quadmath;
mod repair;

use core::ffi::{CStr, c_int};
use core::hint::black_box;
use core::sync::atomic::Ordering::Relaxed;
use core::sync::atomic::{AtomicBool, AtomicI32};

use decrt_toolchain::arch;

use self::decimal::Width;
use super::format::{errno, is_floating, parse_printf_format};
use super::objects::{has_note, stay_loaded};

unsafe extern "C" {
    fn pthread_once(once: *mut c_int, routine: extern "C" fn()) -> c_int;
}

/// The ELF note that the headers make of `DECRT_NO_PRINTF`. Unlike a symbol, no link hides or drops it.
const DECLINING_NOTE: [u32; 5] = [6, 0, 1, u32::from_ne_bytes(*b"decr"), u32::from_ne_bytes(*b"t\0\0\0")];

/// It runs before ordinary constructors, so that they can print.
#[used]
#[unsafe(link_section = ".init_array.00100")]
static ON_LOAD: extern "C" fn() = {
    extern "C" fn on_load() {
        // Another copy of the library, in the host of a plugin, may serve already.
        if !has_note(&DECLINING_NOTE) && !arch::printf_declined() && registered_type(c"%Df").is_none() {
            // By its address: if libdecrt and our libdfp are both loaded, the one that owns the names owns the hooks.
            // SAFETY: it has no preconditions.
            unsafe { black_box(register_printf_dfp as unsafe extern "C" fn() -> c_int)() };
        }
    }
    on_load
};

// Title: The hooks in glibc's printf
// Header: stdio.h
// Errors: The return value tells of a failure.
exports! {
    /// Installs the `printf` hooks, as loading the library does, or takes them back. Returns 0, or -1 on failure.
    fn register_printf_dfp () -> c_int = {
        static ONCE: AtomicI32 = AtomicI32::new(0);
        // A program starts with `errno` at 0.
        let errno = errno();
        // SAFETY: glibc's `pthread_once_t` is an `int` that starts as 0.
        unsafe { pthread_once(ONCE.as_ptr(), register) };
        let installed = HAS_MODIFIERS.load(Relaxed) && take_letters(is_floating);
        // glibc keeps hooks for good, and without ours it would stay on a formatter with faults. This comes last, since
        // it may run another copy's constructor.
        stay_loaded();
        decrt_toolchain::env::set_errno(errno);
        if installed { 0 } else { -1 }
    };
}

static HAS_MODIFIERS: AtomicBool = AtomicBool::new(false);

extern "C" fn register() {
    // If others have hooks already, any letter may be theirs, and the formatter is not our doing.
    if repair::is_unhooked() {
        dispatch::REPAIRS.store(repair::knows_the_structure(), Relaxed);
        take_letters(|_| true);
    }
    HAS_MODIFIERS.store(Width::register_all(), Relaxed);
}

fn take_letters(wanted: fn(u32) -> bool) -> bool {
    if let Some(type_number) = registered_type(c"%Qf").filter(|_| neighbours::their_describe(b'f').is_none()) {
        quadmath::adopt(type_number);
    }
    // SAFETY: the library stays loaded.
    let take = |letter| unsafe { neighbours::take(letter, dispatch::print, dispatch::describe) };
    (0..=u8::MAX).filter(|&letter| wanted(letter.into())).all(take)
}

/// The type of a conversion's one argument, if some library has registered that.
fn registered_type(conversion: &CStr) -> Option<c_int> {
    /// From `PA_LAST` to the first of the `PA_FLAG`s.
    const REGISTERED: core::ops::Range<c_int> = 8..0x100;
    let mut number = 0;
    // SAFETY: there is room for one type.
    let count = unsafe { parse_printf_format(conversion.as_ptr(), 1, &mut number) };
    (count == 1 && REGISTERED.contains(&number)).then_some(number)
}
