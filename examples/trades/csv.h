/* The input's records, and their fields. */

#ifndef CSV_H
#define CSV_H

#include <stdbool.h>
#include <stddef.h>

enum { MOST_FIELDS = 1024 };

struct text { char *start; size_t length; };

/* A line without its ending, or several if a quoted field spans them. It lasts until the next is read. */
struct record { struct text text; size_t line; };

/* False at the end of the input. */
bool csv_read(struct record *record);

/* Splits a record in place into trimmed, unquoted fields. Returns their count, or 0 if a quote is out of place. */
size_t csv_split(struct record record, char separator, struct text fields[MOST_FIELDS]);

#endif
