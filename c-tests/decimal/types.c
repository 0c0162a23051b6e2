/* The header's structures, constants and initializers, and gcc's own types. Nothing here needs a decimal runtime. */
#include <decrt-decimal.h>

#include "check.h"

#define CHECK_INIT(width, units, scale, want) \
    do { \
        static const decrt_d##width x = DECRT_D##width##_INIT(units, scale); \
        char text[DECRT_TEXT_SIZE]; \
        decrt_d##width converted; \
        decrt_d##width##_format(text, sizeof text, x); \
        CHECK_TEXT(text, want); \
        CHECK(decrt_d##width##_from_scaled(&converted, units, scale) && memcmp(&x, &converted, sizeof x) == 0); \
    } while (0)

static void initializers(void) {
    CHECK_INIT(32, 0, 0, "0");
    CHECK_INIT(32, -999999, 1 + 1, "-9999.99");
    CHECK_INIT(32, 1, 101, "1e-101");
    CHECK_INIT(64, 250, 2, "2.50");
    CHECK_INIT(64, 1 - 3, -3, "-2000");
    CHECK_INIT(64, -999999999999999, 15, "-0.999999999999999");
    CHECK_INIT(64, 1, -369, "1e+369");
    CHECK_INIT(128, 1990, 2, "19.90");
    CHECK_INIT(128, -999999999999999999, 4, "-99999999999999.9999");
    CHECK_INIT(128, 7, 6176, "7e-6176");
}

/* The modes and the flags are numbers that other languages copy. */
static void constants(void) {
    static const uint32_t modes[] = {DECRT_ROUND_TIES_TO_EVEN, DECRT_ROUND_TOWARD_ZERO, DECRT_ROUND_TOWARD_POSITIVE,
                                     DECRT_ROUND_TOWARD_NEGATIVE, DECRT_ROUND_TIES_TO_AWAY, DECRT_ROUND_TIES_TO_ZERO,
                                     DECRT_ROUND_AWAY_FROM_ZERO, DECRT_ROUND_ZERO_FIVE_UP};
    uint32_t i;
    for (i = 0; i < 8; i++) CHECK(modes[i] == i);
    CHECK(DECRT_FLAG_INVALID == 1 && DECRT_FLAG_DIVISION_BY_ZERO == 2 && DECRT_FLAG_OVERFLOW == 4);
    CHECK(DECRT_FLAG_UNDERFLOW == 8 && DECRT_FLAG_INEXACT == 16 && DECRT_KEY_VERSION == 1 && DECRT_TEXT_SIZE == 80);
    CHECK(decrt_d64_compare(decrt_d64_nan(), decrt_d64_one(), NULL) == DECRT_UNORDERED);
    CHECK(sizeof(decrt_d32_total) == 640 && sizeof(decrt_d64_total) == 1536 && sizeof(decrt_d128_total) == 12288);
    CHECK(DECRT_D32_TOTAL_SAVED_SIZE == 228 && DECRT_D64_TOTAL_SAVED_SIZE == 748 && DECRT_D128_TOTAL_SAVED_SIZE == 11004);
}

static void wide_integers(void) {
    const decrt_u128 two_to_64 = DECRT_U128_INIT(1, 0);
    decrt_i128 units;
    decrt_d128 x;
    char text[DECRT_TEXT_SIZE];
    CHECK(decrt_d128_from_parts(&x, true, two_to_64, -2));
    decrt_d128_format(text, sizeof text, x);
    CHECK_TEXT(text, "-184467440737095516.16");
    CHECK(decrt_d128_to_scaled128(&units, x, 3) && units.high == -10 && units.low == 0);
    units.high = -1, units.low = UINT64_MAX - 4;
    decrt_d32_format(text, sizeof text, decrt_d32_from_scaled128_round(units, 1, NULL));
    CHECK_TEXT(text, "-0.5");
}

#if defined __DEC64_MANT_DIG__ != defined DECRT_HAS_NATIVE
#error "the header misjudges whether the compiler has decimals"
#endif

#ifdef DECRT_HAS_NATIVE
#define CHECK_NATIVE(width, literal, want) \
    do { \
        const decrt_native##width native = __extension__ literal; \
        const decrt_native##width back = decrt_d##width##_to_native(decrt_d##width##_from_native(native)); \
        char text[DECRT_TEXT_SIZE]; \
        decrt_d##width##_format(text, sizeof text, decrt_d##width##_from_native(native)); \
        CHECK_TEXT(text, want); \
        CHECK(memcmp(&native, &back, sizeof back) == 0); \
    } while (0)

static void native_types(void) {
    CHECK_NATIVE(32, -9999.999DF, "-9999.999");
    CHECK_NATIVE(64, 19.90DD, "19.90");
    CHECK_NATIVE(128, 1234567890123456789012345678901.234DL, "1234567890123456789012345678901.234");
#ifdef DECRT_NATIVE_IS_BID
    {
        __extension__ decrt_native64 prices[] = {19.99DD, 5.DD, 0.125DD, -7.5DD, 1E+3DD};
        __extension__ const decrt_native64 gross[] = {23.79DD, 5.95DD, 0.15DD, -8.92DD, 1190.00DD};
        const decrt_d64 rate = DECRT_D64_INIT(119, 2);
        decrt_d64_mul_round_value_n(decrt_d64_column(prices), decrt_d64_column(prices), rate, 2, 5, NULL);
        CHECK(memcmp(prices, gross, sizeof gross) == 0);
    }
#endif
}
#endif

/* A macro of the inline tier takes its arguments as a function does. */
static void macros(void) {
    const decrt_d64 rows[] = {DECRT_D64_INIT(1, 0), DECRT_D64_INIT(2, 0)}, *next = rows;
    decrt_d64 (*add)(decrt_d64, decrt_d64, decrt_context *) = decrt_d64_add;
    const decrt_d64 sum = decrt_d64_add(*next++, rows[1], &(decrt_context){DECRT_ROUND_TIES_TO_AWAY, 0});
    CHECK(next == rows + 1 && sum.bits == add(rows[0], rows[1], NULL).bits);
}

int main(void) {
    initializers();
    constants();
    wide_integers();
    macros();
#ifdef DECRT_HAS_NATIVE
    native_types();
#endif
    return failures != 0;
}
