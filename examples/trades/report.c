#include "report.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "fail.h"
#include "ledger.h"
#include "symbols.h"

static int greatest_first(const void *left, const void *right) {
    const struct summary *a = left, *b = right;
    if (a->key != b->key) return a->key > b->key ? -1 : 1;
    return strcmp(symbol_name(a->symbol), symbol_name(b->symbol));
}

static void write_field(const char *text) {
    bool needs_quotes = strpbrk(text, ",\"\r\n");
    if (needs_quotes) putchar('"');
    for (; *text; text++) {
        if (*text == '"') putchar('"');
        putchar(*text);
    }
    if (needs_quotes) putchar('"');
}

void report_write(void) {
    size_t count = 0;
    struct summary *rows = resize(NULL, symbol_count(), sizeof *rows);
    for (size_t symbol = 0; symbol < symbol_count(); symbol++) {
        rows[count] = ledger_summary(symbol);
        if (rows[count].trades) count++;
    }
    qsort(rows, count, sizeof *rows, greatest_first);

    puts("symbol,trades,notional,fees");
    for (size_t i = 0; i < count; i++) {
        write_field(symbol_name(rows[i].symbol));
        printf(",%zu,%s,%s\n", rows[i].trades, rows[i].notional, rows[i].fees);
    }
    free(rows);
    if (ferror(stdout) || fclose(stdout)) fail(0, "cannot write the result: %s", strerror(errno));
}
