//! `<stdio.h>` and `<wchar.h>`: decimals in the `printf` and `scanf` families.
//!
//! decrt's headers ask of each format whether it has a decimal. If so they call the *front*, `print` or `scan`, which does
//! the decimals and hands each other conversion to glibc. Code that was compiled without those headers calls glibc,
//! whose `printf` learns the decimals by `hooks`.

mod cleanup;
mod decimal;
mod format;
mod hooks;
mod objects;
mod print;
mod scan;

/// The overlays refer to the front only weakly, so that a program without decimals needs no library. They also hold
/// this as a common symbol, which makes the linker keep the library if it is there. It must not be zero: to GNU ld, a
/// shared library's zeros are common too.
#[unsafe(no_mangle)]
static mut __decrt_anchor: u8 = 1;
