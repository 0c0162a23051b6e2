/* Stands in for examples/trades/ledger.c, in scaled 64-bit integers. The rest of that program is shared.

   Prices and quantities have a fixed four decimals, so a product fits one word and every divisor is a constant. That
   is as fast as integers get, and it refuses what the example takes: more decimals, or a notional over 92 billion. */

#include <inttypes.h>
#include <stdio.h>

#include "fail.h"
#include "ledger.h"
#include "symbols.h"

enum { DECIMALS = 4, PRODUCT_PER_CENT = 1000000, FEE_RATE = 75, FEE_RATE_UNIT = 100000, SMALLEST_KEPT = 10000 };

static struct account { size_t trades; int64_t notional, fees; } *accounts;
static size_t account_count;

static void open_accounts(void) {
    if (account_count >= symbol_count()) return;
    accounts = resize(accounts, 2 * symbol_count(), sizeof *accounts);
    while (account_count < 2 * symbol_count()) accounts[account_count++] = (struct account){0, 0, 0};
}

static uint64_t magnitude(int64_t n) { return n < 0 ? -(uint64_t)n : (uint64_t)n; }

static inline int64_t parse(const struct column *column, size_t row, size_t line) {
    static const int64_t padding[DECIMALS + 1] = {10000, 1000, 100, 10, 1};
    const char *at = column->text + column->offsets[row], *end = column->text + column->offsets[row + 1];
    const char *point = end - 1;
    bool negative = *at == '-';
    int64_t units = 0;
    if (end - at > 14) fail(line, "a number is too long");
    for (at += negative; at < end; at++) {
        if (*at == '.') point = at;
        else if (*at > '9') fail(line, "a number has an exponent");
        else units = 10 * units + (*at - '0');
    }
    if (end - 1 - point > DECIMALS) fail(line, "a number has more than %d decimals", DECIMALS);
    units *= padding[end - 1 - point];
    return negative ? -units : units;
}

void ledger_add(const struct batch *batch) {
    open_accounts();
    for (size_t row = 0; row < batch->count; row++) {
        size_t line = batch->line[row];
        int64_t product;
        if (__builtin_mul_overflow(parse(&batch->price, row, line), parse(&batch->quantity, row, line), &product))
            fail(line, "the notional is too great");
        uint64_t size = (magnitude(product) + PRODUCT_PER_CENT / 2) / PRODUCT_PER_CENT;
        if (size < SMALLEST_KEPT) continue;
        int64_t notional = product < 0 ? -(int64_t)size : (int64_t)size;
        int64_t fee = (int64_t)((size * FEE_RATE + FEE_RATE_UNIT / 2) / FEE_RATE_UNIT);
        struct account *account = &accounts[batch->symbol[row]];
        account->trades++;
        if (__builtin_add_overflow(account->notional, notional, &account->notional) ||
            __builtin_add_overflow(account->fees, fee, &account->fees))
            fail(line, "the symbol's total is too great");
    }
}

static void write_amount(char text[AMOUNT_SIZE], int64_t cents) {
    uint64_t size = magnitude(cents);
    snprintf(text, AMOUNT_SIZE, "%s%" PRIu64 ".%02" PRIu64, cents < 0 ? "-" : "", size / 100, size % 100);
}

struct summary ledger_summary(size_t symbol) {
    const struct account *account = &accounts[symbol];
    struct summary summary = {.symbol = symbol, .trades = account->trades};
    summary.key = (uint64_t)account->notional ^ UINT64_C(1) << 63;
    write_amount(summary.notional, account->notional);
    write_amount(summary.fees, account->fees);
    return summary;
}
