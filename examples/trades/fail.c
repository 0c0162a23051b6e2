#include "fail.h"

#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

void fail(size_t line, const char *format, ...) {
    va_list arguments;
    fputs("trades: ", stderr);
    if (line) fprintf(stderr, "line %zu: ", line);
    va_start(arguments, format);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    fputc('\n', stderr);
    exit(EXIT_FAILURE);
}

void *resize(void *items, size_t count, size_t size) {
    items = count <= SIZE_MAX / size ? realloc(items, count ? count * size : 1) : NULL;
    if (!items) fail(0, "out of memory");
    return items;
}
