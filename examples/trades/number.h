/* Numbers as people write them: 1,234.50 or 1.234,50 or 1 234,50, and -5 or 5- or (5). Each is a C string. */

#ifndef NUMBER_H
#define NUMBER_H

#include <stddef.h>

/* The decimal mark that this number shows its file to use, '.' or ','. It is 0 for 12, and for 1,234 or 1.234. */
char number_mark(const char *number);

/* Writes the number as in -1234.50, which is never longer, and returns the length. That is 0 if it is no number. */
size_t number_tidy(char *out, const char *number, char mark);

#endif
