/* The arithmetic: each trade's notional and fee, and their totals by symbol. */

#ifndef LEDGER_H
#define LEDGER_H

#include "batch.h"

enum { AMOUNT_SIZE = 24 };

struct summary {
    size_t symbol, trades;
    uint64_t key; /* It sorts as the notional does. */
    char notional[AMOUNT_SIZE], fees[AMOUNT_SIZE];
};

void ledger_add(const struct batch *batch);
struct summary ledger_summary(size_t symbol);

#endif
