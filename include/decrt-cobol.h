/* The entry points for COBOL programs and runtimes.
   Written by `make headers`: do not edit. */

#ifndef DECRT_COBOL_H
#define DECRT_COBOL_H

#include <stddef.h>
#include <stdint.h>

#endif  /* DECRT_COBOL_H */
