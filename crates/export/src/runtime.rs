//! What Rust needs in place of `std`.

use core::alloc::{GlobalAlloc, Layout};

unsafe extern "C" {
    safe fn abort() -> !;
    safe fn malloc(size: usize) -> *mut u8;
    fn free(block: *mut u8);
}

/// Nothing that is allocated needs more alignment than `malloc` gives.
struct Malloc;

// SAFETY: `malloc` and `free` keep the trait's contract for every alignment that is asked for.
unsafe impl GlobalAlloc for Malloc {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        malloc(layout.size())
    }

    unsafe fn dealloc(&self, block: *mut u8, _: Layout) {
        // SAFETY: the block came from `alloc`.
        unsafe { free(block) }
    }
}

#[global_allocator]
static ALLOCATOR: Malloc = Malloc;

/// No input leads here: the tests run every export with overflow checks on.
#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    abort()
}

// The precompiled `core` names this routine in its unwind tables. Nothing unwinds, so it never runs. It is weak so that
// other Rust code in the program keeps its own, and stable Rust can say that only in assembly.
#[cfg(all(unix, not(target_vendor = "apple")))]
core::arch::global_asm!(
    ".weak rust_eh_personality",
    ".hidden rust_eh_personality",
    ".balign 4",
    "rust_eh_personality: .long 0"
);
