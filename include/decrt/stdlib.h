/* The system's <stdlib.h>, and strtod64, strfromd64 and their kin. */
#pragma GCC system_header

#include_next <stdlib.h>

#include "decrt-libc.h"

#if defined __DEC64_MANT_DIG__ && !defined __ASSEMBLER__
#include "decrt-d64x.h"
#include "decrt.h"
#endif
