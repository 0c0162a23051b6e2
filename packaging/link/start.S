/* The entry point of a static program that is linked with -ldecrt-start, which builds may have recorded from an earlier
   release's flags. It hides the rpath as main.c does, and then goes on to _start. */
#define DT_RPATH 15
#define DT_RUNPATH 29
#define DT_LOOS 0x6000000d
#define E_TYPE 16
#define ET_DYN 3

        /* Two of our libraries may each bring this object, and a shared library has no _start. */
        .weak __decrt_start, _start, _DYNAMIC
        .hidden __decrt_start, _DYNAMIC

        .text
        .balign 4
        .type __decrt_start, @function
__decrt_start:
#include "start.inc" /* In the processor's folder of crates/toolchain/src/arch. */
        .size __decrt_start, . - __decrt_start

        .section .note.GNU-stack, "", @progbits
