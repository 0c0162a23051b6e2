/* A reduction in `omp simd` loses no term. It is C and C++ alike. */
#include <decrt-total.h>

#include "check.h"

#define CHECK_LANES(Total, N, cent, expected)                              \
    {                                                                      \
        static Total zero;                                                 \
        Total total = zero;                                                \
        decrt_total##N##_add(&total, 1);                                   \
        _Pragma("omp simd reduction(+ : total)")                           \
        for (int i = 0; i < 1001; i++) decrt_total##N##_add(&total, cent); \
        CHECK_BITS(decrt_total##N##_value(&total), expected);              \
    }

int main(void) {
    CHECK_LANES(decrt_total32, 32, 0.01DF, 11.01DF)
    CHECK_LANES(decrt_total64, 64, 0.01DD, 11.01DD)
    CHECK_LANES(decrt_total128, 128, 0.01DL, 11.01DL)
#ifdef __cplusplus
    CHECK_LANES(decrt::total32, 32, 0.01DF, 11.01DF)
    CHECK_LANES(decrt::total64, 64, 0.01DD, 11.01DD)
    CHECK_LANES(decrt::total128, 128, 0.01DL, 11.01DL)
#endif
    return failures != 0;
}
