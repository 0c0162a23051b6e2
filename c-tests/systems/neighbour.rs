//! Another project's Rust library, with its own panic handler, and its own copy of `core` and the compiler's routines.
#![no_std]

#[unsafe(no_mangle)]
extern "C" fn neighbour_quotient(high: u64, divisor: u64) -> u64 {
    ((u128::from(high) << 64) / u128::from(divisor)) as u64
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {}
}

#[unsafe(no_mangle)]
extern "C" fn rust_eh_personality() {}
