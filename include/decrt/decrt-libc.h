/* Stops a build with any C library but glibc. The overlays include this before they add anything. */
#pragma GCC system_header

#if defined __DEC64_MANT_DIG__ && !defined __GLIBC__ && !defined __ASSEMBLER__
#if __has_include(<features.h>)
#include <features.h>
#ifndef __GLIBC__
#error "decrt needs glibc 2.34 or later, and this compiler uses another C library, such as musl"
/* Every overlay now steps aside, so that no other error follows. */
#undef __DEC64_MANT_DIG__
#endif
#endif
#endif
