//! Looks through the program and the shared objects that are loaded with it, for ELF notes and for constant data.

use core::ffi::{c_char, c_int, c_void};
use core::mem::transmute;
use core::{ptr, slice};

use libc::{Elf64_Phdr, PF_W, PT_GNU_RELRO, PT_LOAD, PT_NOTE, dl_phdr_info};

struct Segment<'a> {
    header: &'a Elf64_Phdr,
    start: usize,
    /// The object's file, or an empty string for the program.
    file: *const c_char,
}

impl Segment<'_> {
    fn holds(&self, address: usize) -> bool {
        address.wrapping_sub(self.start) < self.header.p_memsz as usize
    }
}

fn any_segment(mut test: &mut dyn FnMut(Segment<'_>) -> bool) -> bool {
    unsafe extern "C" fn visit(object: *mut dl_phdr_info, _: usize, test: *mut c_void) -> c_int {
        // SAFETY: the loader describes an object that it holds in place, and passes on our closure.
        let (object, test) = unsafe { (&*object, &mut *test.cast::<&mut dyn FnMut(Segment<'_>) -> bool>()) };
        // SAFETY: as above.
        let headers = unsafe { slice::from_raw_parts(object.dlpi_phdr, object.dlpi_phnum.into()) };
        let start = |header: &Elf64_Phdr| object.dlpi_addr.wrapping_add(header.p_vaddr) as usize;
        headers.iter().any(|header| test(Segment { header, start: start(header), file: object.dlpi_name })).into()
    }
    // SAFETY: `visit` takes just this pointer.
    unsafe { libc::dl_iterate_phdr(Some(visit), (&raw mut test).cast()) != 0 }
}

/// Whether any object has this ELF note, given as its words.
pub fn has_note(note: &[u32]) -> bool {
    any_segment(&mut |Segment { header, start, .. }| {
        // SAFETY: a segment of notes is loaded, and aligned to a word at least.
        let words =
            || unsafe { slice::from_raw_parts(ptr::with_exposed_provenance(start), header.p_memsz as usize / 4) };
        header.p_type == PT_NOTE && start % 4 == 0 && <[u32]>::windows(words(), note.len()).any(|words| words == note)
    })
}

/// Whether the address lies in some object's constants.
pub fn is_constant(address: usize) -> bool {
    any_segment(&mut |segment| {
        let Elf64_Phdr { p_type, p_flags, .. } = *segment.header;
        segment.holds(address) && (p_type == PT_GNU_RELRO || p_type == PT_LOAD && p_flags & PF_W == 0)
    })
}

/// Makes `dlclose` leave in place the shared object that holds this code, if one does.
pub fn stay_loaded() {
    let (here, mut file) = (stay_loaded as fn() as usize, c"".as_ptr());
    any_segment(&mut |segment| {
        (segment.header.p_type == PT_LOAD && segment.holds(here)).then(|| file = segment.file).is_some()
    });
    // SAFETY: the name is a string, and the function has `dlopen`'s type. Naming it would make a static link warn.
    unsafe {
        if file.read() != 0 {
            type Open = unsafe extern "C" fn(*const c_char, c_int) -> *mut c_void;
            let open = transmute::<*mut c_void, Option<Open>>(libc::dlsym(libc::RTLD_DEFAULT, c"dlopen".as_ptr()));
            open.map(|open| open(file, libc::RTLD_LAZY | libc::RTLD_NOLOAD | libc::RTLD_NODELETE));
        }
    }
}
