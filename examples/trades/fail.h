/* Stopping with a reason. Nothing is written before the whole file is read, so there is nothing to undo. */

#ifndef FAIL_H
#define FAIL_H

#include <stddef.h>

/* Prints a message as printf does, after the number of a line unless that is 0, and exits with status 1. */
#ifdef __GNUC__
__attribute__((noreturn, format(printf, 2, 3)))
#endif
void fail(size_t line, const char *format, ...);

/* As realloc, but it fails if there is no memory. */
void *resize(void *items, size_t count, size_t size);

#endif
