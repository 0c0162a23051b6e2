/* The system's <math.h>, and C23's decimal functions and macros. */
#pragma GCC system_header

#include_next <math.h>

#include "decrt-libc.h"

#if defined __DEC64_MANT_DIG__ && !defined __ASSEMBLER__
#include "decrt-math.h"
#endif
