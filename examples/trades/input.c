#include "input.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "fail.h"

static FILE *file;
static const char *name;
static enum { BYTES, UTF16_LITTLE, UTF16_BIG } encoding;

/* The first two bytes show the encoding. They are held here, since a pipe cannot go back. */
static unsigned char head[2];
static size_t head_length, head_used;

void input_open(const char *path) {
    name = path;
    file = strcmp(path, "-") ? fopen(path, "rb") : stdin;
    if (!file) fail(0, "cannot open %s: %s", name, strerror(errno));
    head_length = fread(head, 1, 2, file);
    if (head_length < 2) return;
    if (!memcmp(head, "\xff\xfe", 2) || !head[1]) encoding = UTF16_LITTLE;
    if (!memcmp(head, "\xfe\xff", 2) || !head[0]) encoding = UTF16_BIG;
}

static int next_byte(void) { return head_used < head_length ? head[head_used++] : getc(file); }

static long next_unit(void) {
    long first = next_byte(), second = next_byte();
    if (first == EOF) return EOF;
    if (second == EOF) fail(0, "%s ends in half a UTF-16 character: it is cut short, or is not text", name);
    return encoding == UTF16_BIG ? first << 8 | second : second << 8 | first;
}

static long next_character(void) {
    long high = next_unit();
    if (high < 0xd800 || high > 0xdfff) return high;
    long low = next_unit();
    if (high > 0xdbff || low < 0xdc00 || low > 0xdfff) fail(0, "%s has a broken UTF-16 character", name);
    return 0x10000 + ((high - 0xd800) << 10) + (low - 0xdc00);
}

static size_t write_utf8(char *out, long character) {
    static const long leads[] = {0, 0xc0, 0xe0, 0xf0};
    size_t last = character < 0x80 ? 0 : character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
    for (size_t i = last; i > 0; i--, character >>= 6) out[i] = (char)(0x80 | (character & 0x3f));
    out[0] = (char)(leads[last] | character);
    return last + 1;
}

size_t input_read(char *out, size_t size) {
    size_t count = 0;
    if (encoding == BYTES) {
        while (head_used < head_length) out[count++] = (char)next_byte();
        count += fread(out + count, 1, size - count, file);
    } else {
        long character;
        while (count + 4 <= size && (character = next_character()) != EOF) count += write_utf8(out + count, character);
    }
    if (ferror(file)) fail(0, "cannot read %s: %s", name, strerror(errno));
    return count;
}
