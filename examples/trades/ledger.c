#include "ledger.h"

#include <decrt-decimal.h>

#include "fail.h"
#include "symbols.h"

enum { CENTS = 2 };
static const decrt_d64 zero = DECRT_D64_INIT(0, CENTS);
static const decrt_d64 fee_rate = DECRT_D64_INIT(75, 5);         /* 0.00075 */
static const decrt_d64 smallest_kept = DECRT_D64_INIT(10000, 2); /* 100.00 */

static struct account { size_t trades; decrt_d64 notional, fees; } *accounts;
static size_t account_count;

static void open_accounts(void) {
    if (account_count >= symbol_count()) return;
    accounts = resize(accounts, 2 * symbol_count(), sizeof *accounts);
    while (account_count < 2 * symbol_count()) accounts[account_count++] = (struct account){0, zero, zero};
}

static bool parse_exactly(decrt_d64 *out, const struct column *column, size_t first, size_t n) {
    decrt_context context = {0, 0};
    return decrt_d64_parse_n(out + first, column->text, column->offsets + first, n, &context) == n && !context.flags;
}

/* The flags speak for the whole column, so only a failure needs a look at each row. */
static void parse(decrt_d64 *out, const struct column *column, const char *name, const struct batch *batch) {
    if (parse_exactly(out, column, 0, batch->count)) return;
    size_t row = 0;
    while (parse_exactly(out, column, row, 1)) row++;
    fail(batch->line[row], "the %s %.*s does not fit decimal64's 16 digits without rounding", name,
         (int)(column->offsets[row + 1] - column->offsets[row]), column->text + column->offsets[row]);
}

void ledger_add(const struct batch *batch) {
    decrt_d64 price[BATCH_ROWS], quantity[BATCH_ROWS], notional[BATCH_ROWS], size[BATCH_ROWS], fee[BATCH_ROWS];
    uint8_t is_small[BATCH_ROWS / 8];
    decrt_context commercial = {DECRT_ROUND_TIES_TO_AWAY, 0};
    size_t n = batch->count;

    parse(price, &batch->price, "price", batch);
    parse(quantity, &batch->quantity, "quantity", batch);
    decrt_d64_mul_round_n(notional, price, quantity, CENTS, n, &commercial);
    /* A sale has a negative notional, and pays the same fee as a purchase of its size. */
    decrt_d64_value_sub_n(size, zero, notional, n, &commercial);
    decrt_d64_max_n(size, size, notional, n);
    decrt_d64_mul_round_value_n(fee, size, fee_rate, CENTS, n, &commercial);
    decrt_d64_less_value_n(is_small, size, smallest_kept, n);

    /* A notional with no room for its cents is a NaN. */
    if (commercial.flags & DECRT_FLAG_INVALID)
        for (size_t row = 0; row < n; row++)
            if (decrt_d64_is_nan(notional[row])) fail(batch->line[row], "the notional needs more than 16 digits");

    open_accounts();
    decrt_context sums = {0, 0};
    for (size_t row = 0; row < n; row++) {
        if (is_small[row / 8] >> row % 8 & 1) continue;
        struct account *account = &accounts[batch->symbol[row]];
        account->trades++;
        account->notional = decrt_d64_add(account->notional, notional[row], &sums);
        account->fees = decrt_d64_add(account->fees, fee[row], &sums);
        if (sums.flags) fail(batch->line[row], "the symbol's total needs more than 16 digits");
    }
}

static void write_amount(char text[AMOUNT_SIZE], decrt_d64 amount) {
    if (decrt_d64_format_fixed(text, AMOUNT_SIZE, amount, CENTS, NULL) >= AMOUNT_SIZE) fail(0, "a total is too long");
}

struct summary ledger_summary(size_t symbol) {
    const struct account *account = &accounts[symbol];
    struct summary summary = {.symbol = symbol, .trades = account->trades, .key = decrt_d64_key(account->notional)};
    write_amount(summary.notional, account->notional);
    write_amount(summary.fees, account->fees);
    return summary;
}
