/* libdecrt-decimal. Columns are held to single calls, the inline tier to the library, and the rest to decimal128 or to a
   round trip. */
#include "decimal/inline.h"
#include "decimal/loops.h"
#include "fuzz.h"

enum { ROWS = 64 };

#define IDENTICAL(x, y) (memcmp((__typeof__(x)[]){x}, (__typeof__(x)[]){y}, sizeof(x)) == 0)

/* A byte says whether any bits follow, or a short amount, or nothing for a copy of the last row. */
static decrt_d64 take_number(struct input *input, decrt_d64 last) {
    unsigned head = take_byte(input), size = head % 8;
    uint64_t coefficient = 0;
    if (size == 0) return last;
    if (head >= 0xf0) return take(input, &last, sizeof last), last;
    for (unsigned i = 0; i < size; i++) coefficient = coefficient << 8 | take_byte(input);
    return decrt_d64_from_parts_round(head >> 3 & 1, coefficient, -(int32_t)(head >> 4), NULL);
}

/* decimal128 holds the product exactly, and a quotient that is rounded to be rounded again. */
static void check_places(decrt_d64 x, decrt_d64 y, int32_t places, uint32_t mode) {
    decrt_context sticky = {DECRT_ROUND_ZERO_FIVE_UP, 0};
    decrt_d128 a = decrt_d128_from_d64(x), b = decrt_d128_from_d64(y);
    decrt_d128 exact[] = {a, decrt_d128_mul(a, b, &sticky), decrt_d128_div(a, b, &sticky)};
    decrt_context narrow[] = {{mode, 0}, {mode, 0}, {mode, 0}};
    decrt_d64 got[] = {decrt_d64_round(x, places, narrow), decrt_d64_mul_round(x, y, places, narrow + 1),
                       decrt_d64_div_round(x, y, places, narrow + 2)};
    for (int i = 0; i < 3; i++) {
        decrt_context wide = {mode, 0};
        decrt_d128 want = decrt_d128_round(exact[i], places, &wide);
        decrt_d64 fitted;
        bool fits = decrt_d128_is_finite(want) && decrt_d64_from_d128(&fitted, want) &&
                    decrt_d128_same_quantum(decrt_d128_from_d64(fitted), want);
        REQUIRE(fits ? got[i].bits == fitted.bits && narrow[i].flags == wide.flags : decrt_d64_is_nan(got[i]));
    }
    decrt_d64 multiple = decrt_d64_round_to_step(x, y, narrow);
    if (decrt_d64_is_finite(multiple))
        REQUIRE(decrt_d64_is_zero(decrt_d64_fmod(multiple, y, NULL)) && decrt_d64_same_quantum(multiple, y));
}

#define CHECK_WIDTH(N) \
    static void check_number##N(decrt_d##N x, decrt_d##N y, const struct trial *trial) { \
        decrt_context context = trial->context; \
        decrt_d##N back; \
        char text[DECRT_TEXT_SIZE]; \
        size_t length = decrt_d##N##_format(text, sizeof text, x), size = trial->cut % 90; \
        REQUIRE(length < sizeof text && decrt_d##N##_parse(&back, text, length, NULL) == length); \
        REQUIRE(decrt_d##N##_is_nan(x) ? decrt_d##N##_is_nan(back) : decrt_d##N##_equal(x, back)); \
        REQUIRE(decrt_d##N##_format(guarded(0, size), size, x) == length); \
        REQUIRE(size == 0 || strncmp(guarded(0, size), text, size - 1) == 0); \
        length = decrt_d##N##_format_fixed(guarded(0, size), size, x, trial->places, &context); \
        REQUIRE(size == 0 || strlen(guarded(0, size)) == (length < size ? length : size - 1)); \
        decrt_d##N##_to_dpd_be((uint8_t *)text, x); \
        REQUIRE(IDENTICAL(decrt_d##N##_from_dpd_be((uint8_t *)text), decrt_d##N##_canonical(x))); \
        decrt_i128 units; \
        if (decrt_d##N##_to_scaled128(&units, x, trial->places)) \
            REQUIRE(decrt_d##N##_from_scaled128(&back, units, trial->places) && decrt_d##N##_equal(x, back)); \
        decrt_d##N##_to_scaled128_round(&units, x, trial->places, &context); \
        decrt_d##N##_round_to_step(x, y, &context); \
        if (decrt_d##N##_equal(x, y)) \
            REQUIRE(IDENTICAL(decrt_d##N##_key(x), decrt_d##N##_key(y)) && decrt_d##N##_hash(x) == decrt_d##N##_hash(y)); \
    } \
    static void check_split##N(decrt_d##N amount, const decrt_d##N *weights, const struct trial *trial) { \
        size_t n = trial->n, size = n * sizeof amount; \
        decrt_d##N *parts = memcpy(guarded(0, size), weights, size); \
        if (decrt_d##N##_split(parts, amount, parts, n, trial->places)) \
            REQUIRE(decrt_d##N##_equal(decrt_d##N##_sum_n(parts, n, NULL), amount)); \
        else \
            REQUIRE(memcmp(parts, weights, size) == 0); \
    } \
    static void check_saved##N(const decrt_d##N *x, const struct trial *trial, struct input rest) { \
        decrt_d##N##_total total = {0}, loaded = {0}; \
        decrt_d##N##_total_add_n(&total, x, trial->n); \
        size_t size = decrt_d##N##_total_save(&total, NULL, 0); \
        REQUIRE(decrt_d##N##_total_save(&total, guarded(0, size), size) == size); \
        decrt_d##N##_total_load(&loaded, rest.next, rest.left); \
        REQUIRE(decrt_d##N##_total_load(&loaded, guarded(0, size), size)); \
        REQUIRE(IDENTICAL(decrt_d##N##_total_value(&loaded, NULL), decrt_d##N##_sum_n(x, trial->n, NULL))); \
    } \
    static void check_width##N(const decrt_d##N *x, const decrt_d##N *y, const struct trial *trial, struct input rest) { \
        check_columns##N(x, y, trial); \
        check_number##N(x[0], y[0], trial); \
        check_split##N(y[0], x, trial); \
        check_saved##N(x, trial, rest); \
    }
CHECK_WIDTH(32)
CHECK_WIDTH(64)
CHECK_WIDTH(128)

/* The rest of the input is text, with a comma after each row. Then the same text is read with one offset wrong. */
static void check_strings(struct input input, struct trial trial) {
    char text[input.left + 1];
    int32_t offsets[ROWS + 1] = {0}, length = 0;
    decrt_d64 rows[ROWS];
    for (trial.n = 0; input.left && trial.n < ROWS;) {
        char next = (char)take_byte(&input);
        if (next == ',') offsets[++trial.n] = length;
        else text[length++] = next;
    }
    check_reading32(text, offsets, &trial), check_reading64(text, offsets, &trial), check_reading128(text, offsets, &trial);
    if (trial.n == 0) return;
    offsets[trial.cut % trial.n] = trial.places;
    length = offsets[trial.n];
    REQUIRE(decrt_d64_parse_n(rows, put(X_AREA, text, (size_t)length), offsets, trial.n, NULL) <= trial.n);
}

static void check_binary(uint64_t bits) {
    double x, back;
    memcpy(&x, &bits, sizeof x);
    back = decrt_d128_to_double(decrt_d128_from_double_shortest(x, NULL), NULL);
    REQUIRE(x != x ? back != back : IDENTICAL(x, back));
}

static void take_trial(struct input *input, struct trial *trial) {
    unsigned places = take_byte(input), layout = take_byte(input);
    trial->n = take_byte(input) % (ROWS + 1);
    trial->places = (int32_t)places % 24 - 4;
    if (places >= 240) take(input, &trial->places, sizeof trial->places);
    trial->context.rounding = take_byte(input) % 9;
    trial->offset = take_byte(input), trial->cut = take_byte(input) * 7;
    trial->target = layout % 3;
    for (int i = 0; i < AREA_COUNT; i++) guarded_areas[i].is_at_end = layout >> 7, guarded_areas[i].gap = layout / 8 % 16;
    take(input, trial->valid + trial->offset / 8, trial->n / 8 + 1);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    struct input input = {data, size};
    struct trial trial = {0};
    unsigned width = take_byte(&input) % 8;
    take_trial(&input, &trial);
    decrt_d32 narrow[2][ROWS];
    decrt_d64 middle[2][ROWS];
    decrt_d128 wide[2][ROWS];
    for (size_t i = 0; i == 0 || i < trial.n; i++) {
        for (int side = 0; side < 2; side++) {
            decrt_d64 x = middle[side][i] = take_number(&input, i ? middle[side][i - 1] : decrt_d64_one());
            narrow[side][i] = decrt_d32_from_d64_round(x, NULL), wide[side][i] = decrt_d128_from_d64(x);
            if (width == 0 && x.bits & 1) take(&input, &narrow[side][i], sizeof **narrow);
            if (width == 1 && x.bits & 1) take(&input, &wide[side][i], sizeof **wide);
        }
        decrt_d64 x = middle[0][i], y = middle[1][i];
        check_inline(x, y, trial.places, trial.context);
        check_places(x, y, trial.places, trial.context.rounding);
        REQUIRE(decrt_d64_unordered(x, y) || decrt_d64_less(x, y) == (decrt_d64_key(x) < decrt_d64_key(y)));
    }
    if (width == 0) check_width32(narrow[0], narrow[1], &trial, input);
    else if (width == 1) check_width128(wide[0], wide[1], &trial, input);
    else check_width64(middle[0], middle[1], &trial, input);
    check_binary(middle[0][0].bits);
    check_strings(input, trial);
    fflush(stdout);
    REQUIRE(failures == 0);
    return 0;
}
