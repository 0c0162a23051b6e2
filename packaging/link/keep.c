/* A strong reference to libdecrt, from a section that is never collected. Every linker honours that, where -u does not
   hold a shared library under --as-needed, and build tools part --no-as-needed from the library that it is meant for. */
int register_printf_dfp(void);

__attribute__((used, retain, weak, visibility("hidden"))) int (*const __decrt_keep)(void) = register_printf_dfp;
