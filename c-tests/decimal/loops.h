/* Holds each function on columns to a loop of single calls: check_columns32, check_columns64 and check_columns128. */
#ifndef LOOPS_H
#define LOOPS_H

#include <decrt-decimal.h>

#include "check.h"
#include "guarded.h"

enum { MOST_ROWS = 1100 };

/* What the calls take besides their operands. */
struct trial {
    size_t n, offset, cut;
    int32_t places;
    decrt_context context;
    /* The operand that the result replaces: X_AREA or Y_AREA, or else OUT_AREA. */
    int target;
    uint8_t valid[MOST_ROWS / 8 + 34];
};

static bool is_valid(const struct trial *trial, size_t row) {
    return trial->valid[(trial->offset + row) / 8] >> (trial->offset + row) % 8 & 1;
}

#define JOIN_EXPANDED(a, b, c) a##b##c
#define JOIN(a, b, c) JOIN_EXPANDED(a, b, c)
#define T JOIN(decrt_d, WIDTH, )
#define F(name) (JOIN(decrt_d, WIDTH, _##name))
#define OWN(name) JOIN(name, WIDTH, )

#define EXPECT(name, ...) \
    if (!(__VA_ARGS__) && failures++ < 20) \
    printf("d%d_%s of %zu rows, to %ld places in mode %lu\n", WIDTH, #name, n, (long)trial->places, \
           (unsigned long)trial->context.rounding)
#define EACH_ROW for (i = 0; i < n; i++)

/* Lays the operands out afresh as `a` and `b`, and starts the contexts `one` and `all`. */
#define BEGIN (a = put(X_AREA, x, n * sizeof *x), b = put(Y_AREA, y, n * sizeof *y), one = all = trial->context)
#define COLUMN(name, single, ...) \
    BEGIN, out = trial->target == X_AREA ? a : trial->target == Y_AREA ? b : put(OUT_AREA, NULL, n * sizeof *x); \
    EACH_ROW want[i] = single; \
    F(name)(out, __VA_ARGS__); \
    EXPECT(name, holds(trial->target, want, n * sizeof *x, n * sizeof *x) && one.flags == all.flags)
#define WITH_COLUMN_AND_VALUE(name) \
    COLUMN(name##_n, F(name)(x[i], y[i], &one), a, b, n, &all); \
    COLUMN(name##_value_n, F(name)(x[i], value, &one), a, value, n, &all)
#define BITMAP(name, single, operand) \
    BEGIN, memset(bits, 0, sizeof bits); \
    EACH_ROW bits[i / 8] = (uint8_t)(bits[i / 8] | single << i % 8); \
    F(name)(put(OUT_AREA, NULL, (n + 7) / 8), a, operand, n); \
    EXPECT(name, holds(OUT_AREA, bits, (n + 7) / 8, (n + 7) / 8))
#define RELATION(name) \
    BITMAP(name##_n, F(name)(x[i], y[i]), b); \
    BITMAP(name##_value_n, F(name)(x[i], value), value)
#define EXTREMES(name) \
    COLUMN(name##_n, F(name)(x[i], y[i]), a, b, n); \
    COLUMN(name##_value_n, F(name)(x[i], value), a, value, n); \
    BEGIN, expected = F(nan)(); \
    EACH_ROW if (is_valid(trial, i) && !F(is_nan)(x[i])) expected = F(name)(expected, x[i]); \
    got = F(name##_of_n)(a, valid, trial->offset, n); \
    EXPECT(name##_of_n, memcmp(&got, &expected, sizeof got) == 0)
#define SUM(name, step, ...) \
    BEGIN, memset(&total, 0, sizeof total); \
    EACH_ROW step; \
    expected = F(total_value)(&total, &one), got = F(name)(__VA_ARGS__, n, &all); \
    EXPECT(name, memcmp(&got, &expected, sizeof got) == 0 && one.flags == all.flags)
/* A total must come to what the sum before it did. */
#define TOTAL(name, ...) \
    all = trial->context, memset(&total, 0, sizeof total), F(name)(&total, __VA_ARGS__, n); \
    got = F(total_value)(&total, &all); \
    EXPECT(name, memcmp(&got, &expected, sizeof got) == 0 && one.flags == all.flags)
/* On the way back, one row may take the bits of y, which are seldom an integer that fits. */
#define SCALED(name, units) \
    for (i = 0; i < n && F(to_##name)(units + i, x[i], trial->places);) i++; \
    count = F(to_##name##_n)(put(OUT_AREA, NULL, n * sizeof *units), put(X_AREA, x, n * sizeof *x), trial->places, n); \
    EXPECT(to_##name##_n, count == i && holds(OUT_AREA, units, i * sizeof *units, i * sizeof *units)); \
    EACH_ROW if (!F(to_##name)(units + i, x[i], trial->places)) memset(units + i, 0, sizeof *units); \
    if (trial->cut % 2 && n) memcpy(units + trial->cut % n, y, sizeof *y < sizeof *units ? sizeof *y : sizeof *units); \
    for (i = 0; i < n && F(from_##name)(want + i, units[i], trial->places);) i++; \
    count = F(from_##name##_n)(put(OUT_AREA, NULL, n * sizeof *x), put(X_AREA, units, n * sizeof *units), trial->places, n); \
    EXPECT(from_##name##_n, count == i && holds(OUT_AREA, want, i * sizeof *x, i * sizeof *x))

#define WIDTH 32
#define KEY uint32_t
#include "loops_of_a_width.h"
#define WIDTH 64
#define KEY uint64_t
#include "loops_of_a_width.h"
#define WIDTH 128
#define KEY decrt_u128
#include "loops_of_a_width.h"

#endif
