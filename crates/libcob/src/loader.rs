//! Finds libcob in the process. `RTLD_NEXT` would miss one that came in with a module opened as `RTLD_LOCAL`.

use core::ffi::{CStr, c_char, c_int, c_void};
use core::mem::{MaybeUninit, transmute_copy};
use core::ptr::NonNull;

use libc::{RTLD_LAZY, RTLD_NOLOAD, dl_iterate_phdr, dl_phdr_info, dladdr, dlclose, dlerror, dlopen, dlsym};

/// A loaded object, which is never closed, so that the addresses in it stay good.
#[derive(Clone, Copy)]
pub struct Library {
    handle: NonNull<c_void>,
    path: *const c_char,
}

impl Library {
    /// The first loaded object to define a symbol.
    pub fn defining(symbol: &CStr) -> Option<Self> {
        let found = (0..).map_while(path_of_object).find_map(|path| {
            let mut owner = MaybeUninit::uninit();
            // SAFETY: each path is the loader's own. `dladdr` fills `owner` in if it succeeds.
            unsafe {
                let object = Self::open(path)?;
                let is_found = object.function(symbol).is_some_and(|address| dladdr(address, owner.as_mut_ptr()) != 0);
                let library = if is_found { Self::open(owner.assume_init().dli_fname) } else { None };
                dlclose(object.handle.as_ptr());
                library
            }
        });
        // SAFETY: it has no preconditions. The program should not find an error that is ours.
        unsafe { dlerror() };
        found
    }

    /// `path` must be a string that lasts as long as the object.
    unsafe fn open(path: *const c_char) -> Option<Self> {
        // SAFETY: the caller's promise. Nothing new is loaded, so no code runs.
        NonNull::new(unsafe { dlopen(path, RTLD_LAZY | RTLD_NOLOAD) }).map(|handle| Self { handle, path })
    }

    /// A function of this object or of one that it needs. `F` must be a pointer of that function's type.
    pub unsafe fn function<F: Copy>(self, name: &CStr) -> Option<F> {
        const { assert!(size_of::<F>() == size_of::<usize>()) };
        // SAFETY: the handle is open, and the rest is the caller's promise.
        unsafe {
            let address = NonNull::new(dlsym(self.handle.as_ptr(), name.as_ptr()));
            dlerror();
            address.map(|address| transmute_copy(&address))
        }
    }

    /// The last part of its path.
    pub fn file_name(&self) -> &[u8] {
        // SAFETY: the object is still loaded.
        let path = unsafe { CStr::from_ptr(self.path) }.to_bytes();
        path.rsplit(|&byte| byte == b'/').next().unwrap_or(path)
    }
}

/// The loader holds a lock while it lists its objects, so they are opened only afterwards, one for each listing.
fn path_of_object(index: usize) -> Option<*const c_char> {
    type Search = (usize, Option<*const c_char>);

    unsafe extern "C" fn visit(object: *mut dl_phdr_info, _: usize, search: *mut c_void) -> c_int {
        // SAFETY: the loader describes an object, and hands back the search that it was given.
        let (object, (to_skip, path)) = unsafe { (&*object, &mut *search.cast::<Search>()) };
        match to_skip {
            0 => *path = Some(object.dlpi_name),
            _ => *to_skip -= 1,
        }
        path.is_some().into()
    }

    let mut search: Search = (index, None);
    // SAFETY: `visit` takes a `Search`.
    unsafe { dl_iterate_phdr(Some(visit), (&raw mut search).cast()) };
    search.1
}
