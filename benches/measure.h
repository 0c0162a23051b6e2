/* Times the rows of a benchmark in any language, and draws operands for those in C. */
#ifndef MEASURE_H
#define MEASURE_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

/* A row is begin_row, then its whole loop for as long as next_pass says so, and then end_row. It is passed over if the
   environment's ROWS has words, and none is a part of NAME.VARIANT. */
void begin_row(const char *name, const char *variant);
int next_pass(void);
/* Prints the row, its least time for one item, and a digest of the results, on which the contenders must agree. Where
   they need not, the size is 0. */
void end_row(int items, const void *results, int size);

/* Runs the statement for each i below `calls`. */
#define TIME(name, variant, calls, ...)          \
    for (begin_row(name, variant); next_pass();) \
        for (int i = 0; i < (calls); i++) __VA_ARGS__

#define MEASURE(name, variant, calls, results, ...) \
    TIME(name, variant, calls, __VA_ARGS__);        \
    end_row(calls, results, (calls) * sizeof *results)

#define MEASURE_UNCOMPARED(name, variant, calls, results, ...) \
    TIME(name, variant, calls, __VA_ARGS__);                   \
    end_row(calls, results, 0)

/* More operands than a branch predictor can learn. */
enum { COUNT = 1 << 16 };

static inline unsigned below(unsigned limit) {
    static uint64_t state = 754;
    state = state * 6364136223846793005 + 1442695040888963407;
    return (state >> 32) * limit >> 32;
}

/* cents: 1.00 to 9999.99, and one in eight is a refund. Nothing but a quotient rounds.
   mixed: any length and sign, with up to 8 decimals.
   full:  every digit in use, within six orders of magnitude. Nearly everything rounds. */
enum shape { CENTS, MIXED, FULL, SHAPES };
static const char *const shape_names[SHAPES] = {"cents", "mixed", "full"};

typedef char Text[48];

static inline char *spell(char *text, bool negative, int digits, int decimals) {
    char *next = text;
    if (negative) *next++ = '-';
    for (int place = digits > decimals ? digits : decimals + 1; place > 0; place--) {
        if (place == decimals) *next++ = '.';
        *next++ = place > digits ? '0' : place == digits ? '1' + below(9) : '0' + below(10);
    }
    *next = 0;
    return text;
}

static inline char *draw(Text text, enum shape shape, int precision) {
    bool negative = below(shape == CENTS ? 8 : 2) == 0;
    int digits = shape == CENTS ? 3 + (int)below(4) : shape == MIXED ? 1 + (int)below(precision) : precision;
    return spell(text, negative, digits, shape == CENTS ? 2 : shape == MIXED ? (int)below(9) : precision - (int)below(7));
}

#endif
