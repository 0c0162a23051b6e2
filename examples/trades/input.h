/* The input file as a stream of bytes: UTF-16 becomes UTF-8, and any other encoding is left as it is. */

#ifndef INPUT_H
#define INPUT_H

#include <stddef.h>

/* The path "-" is the standard input. */
void input_open(const char *path);

/* Fills up to `size` bytes, of which there must be 4 or more, and returns their count. That is 0 at the end. */
size_t input_read(char *out, size_t size);

#endif
