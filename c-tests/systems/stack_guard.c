/* Debian 12 builds clang's routines for WebAssembly with the stack protector, and wasi-libc without these two. */
#include <stdlib.h>

__attribute__((weak)) unsigned long __stack_chk_guard = 0x5a17c0de;
__attribute__((weak)) void __stack_chk_fail(void) { abort(); }
