/* Trades, as columns of so few rows that they stay in the processor's cache. */

#ifndef BATCH_H
#define BATCH_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { BATCH_ROWS = 1024, LONGEST_NUMBER = 63 };

/* Numbers such as -1234.50, laid out as Arrow's strings: row i runs from offsets[i] to offsets[i + 1]. */
struct column {
    char text[BATCH_ROWS * LONGEST_NUMBER];
    int32_t offsets[BATCH_ROWS + 1];
};

struct batch {
    size_t count, line[BATCH_ROWS], symbol[BATCH_ROWS];
    struct column price, quantity;
};

/* Reads the input as far as its header. `mark` is the decimal mark, or 0 to learn that from the numbers. */
void batch_start(char mark);

/* False when no trades are left. */
bool batch_read(struct batch *batch);

#endif
