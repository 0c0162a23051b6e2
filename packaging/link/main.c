/* Lets a -static-pie program survive the rpath in pkg-config's flags.

   No option takes an -rpath back, and glibc's start-up code for such a program crashes if it finds one. So the flags
   wrap the call that leads there, and the wrapper gives the entry a tag that means nothing. It is a member of an
   archive, which the linker takes only for glibc's own start file. */
#include <link.h>

/* The seven arguments differ among processors, and are passed on as they came. */
typedef int start_main(void *, void *, void *, void *, void *, void *, void *);
start_main __real___libc_start_main;
/* Weak, since two of our libraries may each bring it. */
start_main __wrap___libc_start_main __attribute__((weak, visibility("hidden")));

extern ElfW(Ehdr) __ehdr_start __attribute__((visibility("hidden")));

/* A static program has no relocations or thread pointer yet, so this may use no pointer in data, and no canary. */
static void hide_rpath(void) {
    ElfW(Addr) image = (ElfW(Addr))&__ehdr_start;
    const ElfW(Phdr) *segments = (const ElfW(Phdr) *)(image + __ehdr_start.e_phoff), *dynamic = 0;
    if (__ehdr_start.e_type != ET_DYN) return;
    for (int i = 0; i < __ehdr_start.e_phnum; i++) {
        if (segments[i].p_type == PT_INTERP) return;
        if (segments[i].p_type == PT_LOAD && segments[i].p_offset == 0) image -= segments[i].p_vaddr;
        if (segments[i].p_type == PT_DYNAMIC && segments[i].p_flags & PF_W) dynamic = &segments[i];
    }
    if (!dynamic) return;
    for (ElfW(Dyn) *entry = (ElfW(Dyn) *)(image + dynamic->p_vaddr); entry->d_tag != DT_NULL; entry++)
        if (entry->d_tag == DT_RPATH || entry->d_tag == DT_RUNPATH) entry->d_tag = DT_LOOS;
}

int __wrap___libc_start_main(void *a, void *b, void *c, void *d, void *e, void *f, void *g) {
    hide_rpath();
    return __real___libc_start_main(a, b, c, d, e, f, g);
}
