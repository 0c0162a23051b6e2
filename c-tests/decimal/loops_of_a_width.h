/* The part of loops.h that is repeated for each WIDTH. The columns have `trial->n` rows, and y has at least one. */

static void OWN(check_arithmetic)(const T *x, const T *y, const struct trial *trial) {
    static T want[MOST_ROWS];
    const size_t n = trial->n;
    const int32_t places = trial->places;
    const T value = y[0];
    T *a, *b, *out;
    decrt_context one, all;
    size_t i;
    WITH_COLUMN_AND_VALUE(add);
    WITH_COLUMN_AND_VALUE(sub);
    WITH_COLUMN_AND_VALUE(mul);
    WITH_COLUMN_AND_VALUE(div);
    COLUMN(value_sub_n, F(sub)(value, x[i], &one), value, a, n, &all);
    COLUMN(value_div_n, F(div)(value, x[i], &one), value, a, n, &all);
    COLUMN(mul_n, F(mul)(x[i], x[i], &one), a, a, n, &all);
    COLUMN(sub_n, F(sub)(x[i], y[i], NULL), a, b, n, NULL);
    COLUMN(round_n, F(round)(x[i], places, &one), a, places, n, &all);
    COLUMN(mul_round_n, F(mul_round)(x[i], y[i], places, &one), a, b, places, n, &all);
    COLUMN(mul_round_value_n, F(mul_round)(x[i], value, places, &one), a, value, places, n, &all);
    COLUMN(div_round_n, F(div_round)(x[i], y[i], places, &one), a, b, places, n, &all);
    COLUMN(div_round_value_n, F(div_round)(x[i], value, places, &one), a, value, places, n, &all);
    COLUMN(value_div_round_n, F(div_round)(value, x[i], places, &one), value, a, places, n, &all);
    COLUMN(running_total_n, F(add)(i ? want[i - 1] : value, x[i], &one), a, value, n, &all);
}

static void OWN(check_order)(const T *x, const T *y, const struct trial *trial) {
    static T want[MOST_ROWS];
    static KEY keys[MOST_ROWS];
    const size_t n = trial->n;
    const uint8_t *valid = put(BITMAP_AREA, trial->valid, (trial->offset + n + 7) / 8);
    const T value = y[0];
    T *a, *b, *out, expected, got;
    uint8_t bits[MOST_ROWS / 8 + 1];
    decrt_context one, all;
    size_t i;
    RELATION(less);
    RELATION(less_equal);
    RELATION(greater);
    RELATION(greater_equal);
    RELATION(equal);
    RELATION(not_equal);
    EXTREMES(min);
    EXTREMES(max);
    EACH_ROW keys[i] = F(key)(x[i]);
    F(key_n)(put(OUT_AREA, NULL, n * sizeof *keys), a, n);
    EXPECT(key_n, holds(OUT_AREA, keys, n * sizeof *keys, n * sizeof *keys));
}

static void OWN(check_sums)(const T *x, const T *y, const struct trial *trial) {
    const size_t n = trial->n;
    const uint8_t *valid = put(BITMAP_AREA, trial->valid, (trial->offset + n + 7) / 8);
    JOIN(decrt_d, WIDTH, _total) total;
    T *a, *b, expected, got;
    decrt_context one, all;
    size_t i;
    SUM(sum_n, F(total_add)(&total, x[i]), a);
    TOTAL(total_add_n, a);
    SUM(sum_valid_n, if (is_valid(trial, i)) F(total_add)(&total, x[i]), a, valid, trial->offset);
    TOTAL(total_add_valid_n, a, valid, trial->offset);
    SUM(dot_n, F(total_add_product)(&total, x[i], y[i]), a, b);
    TOTAL(total_add_product_n, a, b);
    SUM(dot_valid_n, if (is_valid(trial, i)) F(total_add_product)(&total, x[i], y[i]), a, b, valid, trial->offset);
    TOTAL(total_add_product_valid_n, a, b, valid, trial->offset);
    /* In the other two, an infinity wins over a NaN, as it does in hypot. */
    EACH_ROW if (F(is_nan)(x[i])) return;
    SUM(sum_abs_n, F(total_add)(&total, F(abs)(x[i])), a);
    SUM(sum_squares_n, F(total_add_product)(&total, x[i], x[i]), a);
}

static void OWN(check_scaled)(const T *x, const T *y, const struct trial *trial) {
    static T want[MOST_ROWS];
    static int64_t units[MOST_ROWS];
    static decrt_i128 wide_units[MOST_ROWS];
    const size_t n = trial->n;
    size_t i, count;
    SCALED(scaled, units);
    SCALED(scaled128, wide_units);
}

/* The offsets must rise. */
static void OWN(check_reading)(const char *text, const int32_t *offsets, const struct trial *trial) {
    static T want[MOST_ROWS];
    const size_t n = trial->n;
    decrt_context one = trial->context, all = one;
    size_t i, count;
    EACH_ROW {
        const size_t length = (size_t)(offsets[i + 1] - offsets[i]);
        decrt_context attempt = one;
        if (length == 0 || F(parse)(want + i, put(X_AREA, text + offsets[i], length), length, &attempt) != length) break;
        one = attempt;
    }
    /* An unknown mode is invalid even if no row is a number. */
    if (n && one.rounding > DECRT_ROUND_ZERO_FIVE_UP) one.flags |= DECRT_FLAG_INVALID;
    count = F(parse_n)(put(OUT_AREA, NULL, n * sizeof *want), put(X_AREA, text, (size_t)offsets[n]),
                       put(Y_AREA, offsets, (n + 1) * sizeof *offsets), n, &all);
    EXPECT(parse_n, count == i && holds(OUT_AREA, want, i * sizeof *want, i * sizeof *want) && one.flags == all.flags);
}

/* In turns, the room is too small and a character is wrong. */
static void OWN(check_text)(const T *x, const struct trial *trial) {
    static char text[MOST_ROWS * DECRT_TEXT_SIZE];
    static int32_t offsets[MOST_ROWS + 1];
    const size_t n = trial->n;
    size_t i, size, count;
    EACH_ROW offsets[i + 1] = offsets[i] + (int32_t)F(format)(text + offsets[i], DECRT_TEXT_SIZE, x[i]);
    size = trial->cut % 3 ? (size_t)offsets[n] : trial->cut % ((size_t)offsets[n] + 40);
    for (i = 0; i < n && (size_t)offsets[i + 1] <= size;) i++;
    count = F(format_n)(put(OUT_AREA, NULL, size), size, put(Y_AREA, NULL, (n + 1) * sizeof *offsets),
                        put(X_AREA, x, n * sizeof *x), n);
    EXPECT(format_n, count == i && holds(OUT_AREA, text, (size_t)offsets[i], size) &&
                         holds(Y_AREA, offsets, (i + 1) * sizeof *offsets, (i + 1) * sizeof *offsets));
    if (trial->cut % 3 == 1 && n) text[trial->cut / 3 % size] = "./:-+e 05\xb1"[trial->cut % 11];
    OWN(check_reading)(text, offsets, trial);
}

static void OWN(check_columns)(const T *x, const T *y, const struct trial *trial) {
    OWN(check_arithmetic)(x, y, trial);
    OWN(check_order)(x, y, trial);
    OWN(check_sums)(x, y, trial);
    OWN(check_scaled)(x, y, trial);
    OWN(check_text)(x, trial);
}

#undef WIDTH
#undef KEY
