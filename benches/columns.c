/* libdecrt-decimal's columns, beside loops over Intel's library. Each row is the time for one element. */
#include "values.h"

static decrt_d64 x[COUNT], y[COUNT], rates[COUNT], results[COUNT], fees[COUNT];
static uint8_t bitmap[COUNT / 8];
static int64_t units[COUNT];
static char text[24 * COUNT], written[24 * COUNT];
static int32_t offsets[COUNT + 1], ends[COUNT + 1];
static decrt_context away = {DECRT_ROUND_TIES_TO_AWAY, 0};

#ifdef INTEL
#define EACH(n, ...) for (size_t k = 0; k < (size_t)(n); k++) __VA_ARGS__
#define decrt_d64_add_n(out, x, y, n, c) EACH(n, (out)[k] = decrt_d64_add((x)[k], (y)[k], c))
#define decrt_d64_sub_n(out, x, y, n, c) EACH(n, (out)[k] = decrt_d64_sub((x)[k], (y)[k], c))
#define decrt_d64_mul_n(out, x, y, n, c) EACH(n, (out)[k] = decrt_d64_mul((x)[k], (y)[k], c))
#define decrt_d64_div_n(out, x, y, n, c) EACH(n, (out)[k] = decrt_d64_div((x)[k], (y)[k], c))
#define decrt_d64_mul_round_n(out, x, y, places, n, c) EACH(n, (out)[k] = decrt_d64_mul_round((x)[k], (y)[k], places, c))
#define decrt_d64_div_round_n(out, x, y, places, n, c) EACH(n, (out)[k] = decrt_d64_div_round((x)[k], (y)[k], places, c))
#define decrt_d64_mul_round_value_n(out, x, y, places, n, c) EACH(n, (out)[k] = decrt_d64_mul_round((x)[k], y, places, c))
#define decrt_d64_less_n(out, x, y, n) \
    EACH(n, (out)[k / 8] = (k % 8 ? (out)[k / 8] : 0) | decrt_d64_less((x)[k], (y)[k]) << k % 8)
#define FOLD(n, c, term) __extension__({ decrt_d64 sum = {398ull << 53}; EACH(n, sum = decrt_d64_add(sum, term, c)); sum; })
#define decrt_d64_sum_n(x, n, c) FOLD(n, c, (x)[k])
#define decrt_d64_dot_n(x, y, n, c) FOLD(n, c, decrt_d64_mul((x)[k], (y)[k], c))
#define decrt_d64_sum_valid_n(x, valid, offset, n, c) __extension__({ \
    decrt_d64 sum = {398ull << 53}; \
    EACH(n, if ((valid)[k / 8] >> k % 8 & 1) sum = decrt_d64_add(sum, (x)[k], c)); \
    sum; })
#define decrt_d64_to_scaled_n(out, x, scale, n) \
    EACH(n, (out)[k] = bid64_to_int64_xint(bid64_scalbn((x)[k].bits, scale, 0, &dropped), &dropped))
#define decrt_d64_parse_n(out, text, offsets, n, c) EACH(n, { \
    Text copy; \
    size_t length = (offsets)[k + 1] - (offsets)[k]; \
    memcpy(copy, (text) + (offsets)[k], length), copy[length] = 0; \
    decrt_d64_parse(&(out)[k], copy, length, c); })
/* It writes 12.34 as +1234E-2, which is less work than placing a point. */
#define decrt_d64_format_n(text, size, offsets, x, n) EACH(n, { \
    bid64_to_string((text) + (offsets)[k], (x)[k].bits, &dropped); \
    (offsets)[k + 1] = (offsets)[k] + strlen((text) + (offsets)[k]); })
#endif

/* Times one statement that takes so many rows. Where Intel's library rounds more than once, the size is 0. */
#define COLUMN(name, shape, rows, out, size, ...) \
    TIME(name, shape, 1, __VA_ARGS__);            \
    end_row(rows, out, size)

/* cents: as in the other benchmarks. ragged: 0 to 4 decimals. real: ragged, with balances of up to a hundred billion,
   and one NaN in a hundred. full: every digit in use. */
static void fill(const char *shape, int n) {
    Text one;
    for (int i = 0; i < n; i++) {
        bool is_real = !strcmp(shape, "real"), is_ragged = is_real || !strcmp(shape, "ragged");
        enum shape even = strcmp(shape, "full") ? CENTS : FULL;
        y[i] = number(is_ragged ? draw_ragged(one, 4) : draw(one, even, 16));
        rates[i] = number(spell(one, false, 5, 4));
        x[i] = number(is_real && below(100) == 0 ? strcpy(one, "NaN")
                      : is_ragged                ? draw_ragged(one, is_real ? 11 : 4)
                                                 : draw(one, even, 16));
        offsets[i + 1] = offsets[i] + sprintf(text + offsets[i], "%s", one);
    }
}

/* Converts balances, takes a fee, and totals those that are below a limit. */
static decrt_d64 settle(int first, int n, decrt_d64 fee_rate) {
    decrt_d64 *amounts = results + first;
    decrt_d64_mul_round_n(amounts, x + first, rates + first, 2, n, &away);
    decrt_d64_mul_round_value_n(fees, amounts, fee_rate, 2, n, &away);
    decrt_d64_sub_n(amounts, amounts, fees, n, &away);
    decrt_d64_less_n(bitmap, y + first, amounts, n);
    return decrt_d64_sum_valid_n(amounts, bitmap, 0, n, &away);
}

/* Reads balances, posts a movement to each, and writes them. */
static void post(int first, int n) {
    decrt_d64_parse_n(results + first, text, offsets + first, n, &away);
    decrt_d64_add_n(results + first, results + first, y + first, n, &away);
    decrt_d64_format_n(written, sizeof written, ends, results + first, n);
}

int main(void) {
    const int n = COUNT, size = COUNT * sizeof *results;

    static const char *const shapes[] = {"cents", "ragged", "real"};
    for (int kind = 0; kind < 3; kind++) {
        const char *shape = shapes[kind];
        fill(shape, n);
        COLUMN("column.add", shape, n, results, size, decrt_d64_add_n(results, x, y, n, &away));
        COLUMN("column.less", shape, n, bitmap, n / 8, decrt_d64_less_n(bitmap, x, y, n));
        COLUMN("column.sum", shape, n, results, 0, results[0] = decrt_d64_sum_n(x, n, &away));
        COLUMN("column.mul_round", shape, n, results, 0, decrt_d64_mul_round_n(results, x, rates, 2, n, &away));
        COLUMN("column.mul", shape, n, results, size, decrt_d64_mul_n(results, x, rates, n, &away));
        COLUMN("column.div_round", shape, n, results, 0, decrt_d64_div_round_n(results, x, rates, 2, n, &away));
        COLUMN("column.dot", shape, n, results, 0, results[0] = decrt_d64_dot_n(x, y, n, &away));
        COLUMN("column.to_scaled", shape, n, units, size, decrt_d64_to_scaled_n(units, y, 4, n));
        COLUMN("column.parse", shape, n, results, size, decrt_d64_parse_n(results, text, offsets, n, &away));
        COLUMN("column.format", shape, n, results, 0, decrt_d64_format_n(written, sizeof written, ends, x, n));
    }
    decrt_d64 fee_rate = number("0.0035");
    for (int batch = 40; batch <= 4000; batch *= 100) {
        const char *shape = batch == 40 ? "batches_of_40" : "batches_of_4000";
        const int rows = n / batch * batch;
        COLUMN("columnjob.settle", shape, rows, results, 0, for (int at = 0; at < rows; at += batch) fees[0] = settle(at, batch, fee_rate));
        COLUMN("columnjob.post", shape, rows, results, rows * sizeof *results, for (int at = 0; at < rows; at += batch) post(at, batch));
    }

    fill("full", n);
    COLUMN("longcolumn.add", "full", n, results, size, decrt_d64_add_n(results, x, y, n, &away));
    COLUMN("longcolumn.mul", "full", n, results, size, decrt_d64_mul_n(results, x, y, n, &away));
    COLUMN("longcolumn.div", "full", n, results, size, decrt_d64_div_n(results, x, y, n, &away));
    COLUMN("longcolumn.less", "full", n, bitmap, n / 8, decrt_d64_less_n(bitmap, x, y, n));
    return 0;
}
