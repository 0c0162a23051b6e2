//! What Rust needs in place of `std`.

use core::alloc::{GlobalAlloc, Layout};

use crate::libc::{abort, free, malloc};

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

// The precompiled `core` names this routine in its unwind tables. Nothing unwinds, so it never runs, and link-time
// optimization leaves no mention of it in a release. Where stable Rust can, it is weak, so that it clashes with no other.
#[cfg(all(debug_assertions, target_os = "linux"))]
core::arch::global_asm!(
    ".weak rust_eh_personality",
    ".hidden rust_eh_personality",
    ".balign 4",
    "rust_eh_personality: .long 0"
);

#[cfg(all(debug_assertions, not(target_os = "linux")))]
#[unsafe(no_mangle)]
extern "C" fn rust_eh_personality() {}
