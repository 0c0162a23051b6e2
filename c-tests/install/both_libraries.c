/* Numbers and saved totals pass between libdecrt and libdecrt-decimal. The rounding mode and the flags do not. */
#include <decrt-decimal.h>
#include <decrt-total.h>
#include <fenv.h>
#include <math.h>

#include "check.h"

#define EXCHANGE_TOTALS(width, large, price, sum)                                                  \
    do {                                                                                           \
        decrt_total##width theirs = {0}, theirs_loaded = {0};                                      \
        decrt_d##width##_total ours = {0}, ours_loaded = {0};                                      \
        unsigned char their_bytes[DECRT_TOTAL##width##_SAVED_MAX], our_bytes[sizeof their_bytes];  \
        const _Decimal##width terms[] = {large, price, -large};                                    \
        for (int i = 0; i < 3; i++) {                                                              \
            decrt_total##width##_add(&theirs, terms[i]);                                           \
            decrt_d##width##_total_add(&ours, decrt_d##width##_from_native(terms[i]));             \
        }                                                                                          \
        size_t size = decrt_total##width##_save(&theirs, their_bytes, sizeof their_bytes);         \
        CHECK(decrt_d##width##_total_save(&ours, our_bytes, sizeof our_bytes) == size);            \
        CHECK(memcmp(their_bytes, our_bytes, size) == 0);                                          \
        CHECK(decrt_total##width##_load(&theirs_loaded, our_bytes, size) == 0);                    \
        CHECK(decrt_d##width##_total_load(&ours_loaded, their_bytes, size));                       \
        decrt_total##width##_merge(&theirs_loaded, &theirs);                                       \
        decrt_d##width##_total_merge(&ours_loaded, &ours);                                         \
        CHECK_BITS(decrt_total##width##_value(&theirs_loaded), sum);                               \
        CHECK_BITS(decrt_d##width##_to_native(decrt_d##width##_total_value(&ours_loaded, NULL)), sum); \
    } while (0)

int main(void) {
    EXCHANGE_TOTALS(32, 1E+90DF, -19.99DF, -39.98DF);
    EXCHANGE_TOTALS(64, 1E+300DD, 19.99DD, 39.98DD);
    EXCHANGE_TOTALS(128, 1E+6000DL, 0.125DL, 0.250DL);

    const decrt_d64 three = decrt_d64_from_native(HIDDEN(3.DD));
    decrt_context context = {DECRT_ROUND_TOWARD_ZERO, 0};
    fe_dec_setround(FE_DEC_UPWARD);
    feclearexcept(FE_ALL_EXCEPT);
    CHECK_BITS(decrt_d64_to_native(decrt_d64_div(decrt_d64_one(), three, NULL)), 0.3333333333333333DD);
    CHECK_BITS(decrt_d64_to_native(decrt_d64_sqrt(three, &context)), 1.732050807568877DD);
    CHECK(context.flags == DECRT_FLAG_INEXACT && !fetestexcept(FE_ALL_EXCEPT));
    CHECK_BITS(sqrtd64(HIDDEN(3.DD)), 1.732050807568878DD);
    CHECK(fetestexcept(FE_INEXACT));

    char text[20];
    snprintf(text, sizeof text, "%.2Df", decrt_d64_to_native(three));
    CHECK_TEXT(text, "3.00");
    return failures != 0;
}
