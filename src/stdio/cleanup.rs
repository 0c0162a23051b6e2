//! Giving back a lock or memory, even if the thread is cancelled meanwhile.
//!
//! A cancelled thread unwinds through our frames without running any destructor, so those frames have none.

use core::ffi::{c_int, c_void};
use core::mem::MaybeUninit;
use core::ptr;

use libc::FILE;

/// glibc's `struct _pthread_cleanup_buffer`.
type Registration = MaybeUninit<[usize; 4]>;

unsafe extern "C" {
    fn _pthread_cleanup_push(entry: *mut Registration, cleanup: unsafe extern "C" fn(*mut c_void), of: *mut c_void);
    fn _pthread_cleanup_pop(entry: *mut Registration, execute: c_int);
    fn flockfile(stream: *mut FILE);
    fn funlockfile(stream: *mut c_void);
}

unsafe fn finally<R>(cleanup: unsafe extern "C" fn(*mut c_void), of: *mut c_void, action: impl FnOnce() -> R) -> R {
    let mut entry = Registration::uninit();
    // SAFETY: the entry stays in this frame until it is popped.
    unsafe {
        _pthread_cleanup_push(&raw mut entry, cleanup, of);
        let result = action();
        _pthread_cleanup_pop(&raw mut entry, 1);
        result
    }
}

/// Runs `action` with the stream locked, which must be open.
pub unsafe fn locked<R>(stream: *mut FILE, action: impl FnOnce() -> R) -> R {
    // SAFETY: the caller's promise.
    unsafe {
        flockfile(stream);
        finally(funlockfile, stream.cast(), action)
    }
}

/// Runs `action` on room for `count` values, or gives nothing if memory is out. Only large room is on the heap.
pub fn with_room<T, R>(count: usize, action: impl FnOnce(*mut T) -> R) -> Option<R> {
    let (mut small, size) = (MaybeUninit::<[u64; 256]>::uninit(), count.saturating_mul(size_of::<T>()));
    let fits = size <= size_of_val(&small);
    // SAFETY: the block is freed once, after its last use.
    unsafe {
        let block = if fits { ptr::null_mut() } else { libc::malloc(size) };
        let room = if fits { small.as_mut_ptr().cast() } else { block.cast::<T>() };
        (!room.is_null()).then(|| finally(libc::free, block, || action(room)))
    }
}
