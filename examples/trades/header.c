#include "header.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "csv.h"
#include "fail.h"

const char *const column_names[COLUMNS] = {"symbol", "price", "quantity"};

static bool is_named(struct text field, const char *name) {
    for (size_t i = 0; i < field.length; i++)
        if (tolower((unsigned char)field.start[i]) != name[i]) return false;
    return !name[field.length];
}

/* Whether the record names every column when it is split at the header's separator. */
static bool find_columns(struct header *header, struct record record) {
    struct text fields[MOST_FIELDS];
    int found = 0;
    /* Splitting changes the text, which the next separator may need. */
    record.text.start = memcpy(resize(NULL, record.text.length, 1), record.text.start, record.text.length);
    header->field_count = csv_split(record, header->separator, fields);
    for (int column = 0; column < COLUMNS; column++) {
        int matches = 0;
        for (size_t place = 0; place < header->field_count; place++) {
            if (!is_named(fields[place], column_names[column])) continue;
            if (matches++) fail(record.line, "two columns are named %s", column_names[column]);
            header->place[column] = place;
        }
        found += matches;
    }
    free(record.text.start);
    return found == COLUMNS;
}

struct header header_read(void) {
    struct record record;
    while (csv_read(&record)) {
        for (const char *separator = ",;\t|"; *separator; separator++) {
            struct header header = {.separator = *separator};
            if (find_columns(&header, record)) return header;
        }
    }
    fail(0, "no row names the columns symbol, price and quantity, between commas, semicolons, tabs or bars");
}
