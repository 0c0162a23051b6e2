#include "csv.h"

#include <stdio.h>
#include <string.h>

#include "fail.h"
#include "input.h"

enum { CHUNK = 1 << 16, LONGEST_RECORD = 1 << 20 };

/* The bytes from `next` to `end` are unread, and a null character follows them. */
static char buffer[LONGEST_RECORD + CHUNK + 1], *next = buffer, *end = buffer;
static size_t lines_read;

static bool refill(void) {
    size_t kept = (size_t)(end - next);
    if (kept > LONGEST_RECORD) fail(lines_read + 1, "the row is over a megabyte long: is a quote left open?");
    next = memmove(buffer, next, kept);
    size_t count = input_read(buffer + kept, CHUNK);
    end = buffer + kept + count;
    *end = '\0';
    return count > 0;
}

/* The length of the line ending at `at`, which is LF, CR or CRLF. */
static size_t ending_length(size_t at) {
    if (next + at + 1 == end) refill();
    return next[at] == '\r' && next[at + 1] == '\n' ? 2 : 1;
}

bool csv_read(struct record *record) {
    size_t length = 0, ending = 0, lines = 1;
    bool in_quotes = false;
    record->line = lines_read + 1;
    while (!ending) {
        length += strcspn(next + length, "\"\r\n");
        if (next + length == end) {
            if (!refill()) break;
        } else if (next[length] == '\0') {
            fail(record->line, "this is not CSV text: unpack it, or save it as CSV in UTF-8");
        } else if (next[length] == '"') {
            in_quotes = !in_quotes;
            length++;
        } else if (in_quotes) {
            length += ending_length(length);
            lines++;
        } else {
            ending = ending_length(length);
        }
    }
    if (in_quotes) fail(record->line, "a quote is never closed: is the file cut short?");
    if (length && !ending)
        fprintf(stderr, "trades: line %zu: warning: the line has no ending, so it may be cut short\n", record->line);
    size_t byte_order_mark = length >= 3 && !memcmp(next, "\xef\xbb\xbf", 3) ? 3 : 0;
    record->text = (struct text){next + byte_order_mark, length - byte_order_mark};
    next += length + ending;
    lines_read += lines;
    return length + ending > 0;
}

static bool is_blank(char c) { return c == ' ' || c == '\t'; }

/* Spreadsheets and web pages pad with no-break spaces too. */
static inline struct text trimmed(char *start, char *stop) {
    for (;;) {
        if (start < stop && is_blank(*start)) start++;
        else if (start < stop && is_blank(stop[-1])) stop--;
        else if (stop - start >= 2 && !memcmp(start, "\xc2\xa0", 2)) start += 2;
        else if (stop - start >= 2 && !memcmp(stop - 2, "\xc2\xa0", 2)) stop -= 2;
        else return (struct text){start, (size_t)(stop - start)};
    }
}

/* Takes the field that opens at `quote`, in which two quotes stand for one. Returns what follows it. */
static char *unquote(char *quote, const char *stop, struct text *field) {
    char *from = quote + 1, *to = quote;
    while (from < stop) {
        if (*from == '"' && (++from == stop || *from != '"')) break;
        *to++ = *from++;
    }
    *field = trimmed(quote, to);
    return from;
}

size_t csv_split(struct record record, char separator, struct text fields[MOST_FIELDS]) {
    char *at = record.text.start, *stop = at + record.text.length;
    for (size_t count = 0; count < MOST_FIELDS; count++, at++) {
        char *start = at;
        while (at < stop && *at != separator && *at != '"') at++;
        fields[count] = trimmed(start, at);
        if (at < stop && *at == '"') {
            if (fields[count].length) return 0;
            at = unquote(at, stop, &fields[count]);
            while (at < stop && *at == ' ') at++;
        }
        if (at == stop) return count + 1;
        if (*at != separator) return 0;
    }
    fail(record.line, "the row has over %d fields", MOST_FIELDS);
}
