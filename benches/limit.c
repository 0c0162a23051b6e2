/* The limit: libdecrt-decimal's columns beside, with -DINTEGERS, plain loops over int64_t cents that check nothing. */
#include <stdlib.h>

#include "measure.h"

/* 64 MB a column. */
enum { BEYOND_CACHE = 1 << 23 };

#ifdef INTEGERS
typedef int64_t amount;

static amount of(int64_t units, int scale) { return (void)scale, units; }

static void add(amount *out, const amount *x, const amount *y, size_t n) {
    for (size_t i = 0; i < n; i++) out[i] = x[i] + y[i];
}

/* The rates have four decimals, and ties go away from zero. */
static void mul_round(amount *out, const amount *x, const amount *rates, size_t n) {
    for (size_t i = 0; i < n; i++) out[i] = (x[i] * rates[i] + 5000 - (x[i] >> 63 & 10000)) / 10000;
}

static amount sum(const amount *x, size_t n) {
    amount total = 0;
    for (size_t i = 0; i < n; i++) total += x[i];
    return total;
}
#else
#include <decrt-decimal.h>

typedef decrt_d64 amount;
static decrt_context away = {DECRT_ROUND_TIES_TO_AWAY, 0};

#define of(units, scale) decrt_d64_from_scaled_round(units, scale, NULL)
#define add(out, x, y, n) decrt_d64_add_n(out, x, y, n, &away)
#define mul_round(out, x, rates, n) decrt_d64_mul_round_n(out, x, rates, 2, n, &away)
#define sum(x, n) decrt_d64_sum_n(x, n, &away)
#endif

int main(void) {
    amount *x = calloc(4 * BEYOND_CACHE, sizeof *x), *y = x + BEYOND_CACHE, *rates = y + BEYOND_CACHE, *out = rates + BEYOND_CACHE;
    if (!x) return 1;
    for (int i = 0; i < BEYOND_CACHE; i++) {
        x[i] = of((int)below(1000000) - 125000, 2);
        y[i] = of((int)below(1000000) - 125000, 2);
        out[i] = rates[i] = of(10000 + below(90000), 4);
    }
    for (int n = COUNT; n <= BEYOND_CACHE; n *= BEYOND_CACHE / COUNT) {
        const char *size = n == COUNT ? "in_cache" : "beyond_cache";
        TIME("limit.add", size, 1, add(out, x, y, n));
        end_row(n, out, 0);
        TIME("limit.mul_round", size, 1, mul_round(out, x, rates, n));
        end_row(n, out, 0);
        TIME("limit.sum", size, 1, out[0] = sum(x, n));
        end_row(n, out, 0);
    }
    return 0;
}
