/* Numbers the symbols from 0, in the order in which they first come. */

#ifndef SYMBOLS_H
#define SYMBOLS_H

#include <stddef.h>

size_t symbol_number(const char *name, size_t length);
const char *symbol_name(size_t number);
size_t symbol_count(void);

#endif
