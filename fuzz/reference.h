/* The original decNumber, as a judge. */
#ifndef REFERENCE_H
#define REFERENCE_H

#define DECNUMDIGITS 34
#include <decimal128.h>
#include <decimal32.h>
#include <decimal64.h>
#include <fenv.h>

/* Sets decrt's rounding mode, and gives decNumber's context for the same. */
static inline decContext set_direction(int width, unsigned direction) {
    static const enum rounding names[] = {DEC_ROUND_HALF_EVEN, DEC_ROUND_DOWN, DEC_ROUND_CEILING, DEC_ROUND_FLOOR,
                                          DEC_ROUND_HALF_UP};
    decContext context;
    decContextDefault(&context, width)->round = names[direction % 5];
    fe_dec_setround(direction % 5);
    return context;
}

#endif
