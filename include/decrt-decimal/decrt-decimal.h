/* libdecrt-decimal: IEEE 754 decimal floating point for any C99 compiler. This is the header to include.

   The types are decrt_d32, decrt_d64 and decrt_d128, and each has the same functions. A function that takes a context
   rounds by its mode and adds to its flags. A conversion that takes none is exact, or else returns false and leaves its
   target alone. Any bits, text, places, scale or mode is valid input.

   The functions that end in _n work on columns of n rows, and give the bits and the flags of a loop over the function
   for one number. A column may have any alignment, and may be null if n is 0. The result's column may be an operand, but
   must not overlap one otherwise. Bitmaps are as in Arrow, with the first row in the lowest bit. Where a function takes
   `valid` and `offset`, it skips row i if bit offset + i of `valid` is 0, and skips none if `valid` is null. */

#ifndef DECRT_DECIMAL_H
#define DECRT_DECIMAL_H

#include "decrt-decimal-types.h"

#include "decrt-decimal-functions.h"

#include "decrt-decimal-native.h"
#ifndef DECRT_NO_INLINE
#include "decrt-decimal-short.h"
#endif

#endif
