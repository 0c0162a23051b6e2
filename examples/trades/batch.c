#include "batch.h"

#include <string.h>

#include "csv.h"
#include "fail.h"
#include "header.h"
#include "number.h"
#include "symbols.h"

static struct header header;
static char mark;

/* The batch's numbers as the file has them. A later row may show what an earlier one means. */
static char written[COLUMNS][BATCH_ROWS][LONGEST_NUMBER + 1];

void batch_start(char known_mark) {
    mark = known_mark;
    header = header_read();
}

static bool are_empty(const struct text *fields, size_t count) {
    while (count && !fields[count - 1].length) count--;
    return !count;
}

static void add_row(struct batch *batch, struct record record) {
    struct text fields[MOST_FIELDS];
    size_t count = csv_split(record, header.separator, fields);
    if (!count) fail(record.line, "a quote stands in the middle of a field");
    if (are_empty(fields, count)) return;
    if (count != header.field_count)
        fail(record.line, "the header has %zu fields and this row has %zu: %s", header.field_count, count,
             count < header.field_count ? "is it cut short?" : "does a field need quotes?");

    size_t row = batch->count++;
    batch->line[row] = record.line;
    for (int column = 0; column < COLUMNS; column++) {
        struct text field = fields[header.place[column]];
        if (!field.length) fail(record.line, "the %s is missing", column_names[column]);
        if (column == SYMBOL) {
            batch->symbol[row] = symbol_number(field.start, field.length);
        } else {
            if (field.length > LONGEST_NUMBER) fail(record.line, "the %s is too long", column_names[column]);
            memcpy(written[column][row], field.start, field.length);
            written[column][row][field.length] = '\0';
        }
    }
}

/* Takes the decimal mark from the first number that shows it. While all are whole, it stays unknown. */
static void learn_mark(const struct batch *batch) {
    const char *doubtful = NULL;
    size_t line = 0;
    for (size_t row = 0; row < batch->count; row++) {
        for (int column = PRICE; column <= QUANTITY; column++) {
            const char *number = written[column][row];
            if ((mark = number_mark(number))) return;
            if (!doubtful && strpbrk(number, ".,")) {
                doubtful = number;
                line = batch->line[row];
            }
        }
    }
    if (!doubtful) return;
    /* Those who write decimal commas do not separate fields with commas. */
    if (header.separator == ',' && strchr(doubtful, '.')) mark = '.';
    else fail(line, "%s may have decimals or thousands: give --decimal-point or --decimal-comma", doubtful);
}

static void tidy_column(struct column *out, int column, const struct batch *batch) {
    out->offsets[0] = 0;
    for (size_t row = 0; row < batch->count; row++) {
        size_t length = number_tidy(out->text + out->offsets[row], written[column][row], mark ? mark : '.');
        if (!length)
            fail(batch->line[row], "the %s \"%s\" is not a number like %s", column_names[column], written[column][row],
                 mark == ',' ? "-1.234,50" : "-1,234.50");
        out->offsets[row + 1] = out->offsets[row] + (int32_t)length;
    }
}

bool batch_read(struct batch *batch) {
    struct record record;
    batch->count = 0;
    while (batch->count < BATCH_ROWS && csv_read(&record)) add_row(batch, record);
    if (!mark) learn_mark(batch);
    tidy_column(&batch->price, PRICE, batch);
    tidy_column(&batch->quantity, QUANTITY, batch);
    return batch->count > 0;
}
