/* The row that names the columns. */

#ifndef HEADER_H
#define HEADER_H

#include <stddef.h>

enum { SYMBOL, PRICE, QUANTITY, COLUMNS };
extern const char *const column_names[COLUMNS];

struct header {
    char separator;
    size_t field_count, place[COLUMNS];
};

/* Reads the input as far as the first row that names every column. Rows above it are taken for titles. */
struct header header_read(void);

#endif
