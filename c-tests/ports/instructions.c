/* POWER's decimal instructions, in the direction that the library set, against the library's arithmetic. */
#include <decrt-libgcc.h>
#include <fenv.h>
#include <math.h>

#include "check.h"

/* Of any length. Most exponents are so near each other that the digits overlap, and some are at the limits. */
static const char *draw(int digits, int greatest) {
    static const char *const specials[] = {"0", "-0E+7", "inf", "-inf", "nan"};
    static char text[48];
    char *end = text;
    *end++ = "+-"[rand() % 2];
    for (int count = 1 + rand() % digits; count > 0; count--) *end++ = "0123456789059"[rand() % 13];
    sprintf(end, "E%d", rand() % 40 - 30 + (rand() % 4 ? 0 : greatest / (rand() % 2 + 1) * (rand() % 2 ? 1 : -1)));
    return rand() % 32 ? text : specials[rand() % 5];
}

#define AGREE(T, instruction, call)                  \
    do {                                             \
        feclearexcept(FE_ALL_EXCEPT);                \
        volatile T theirs = instruction;             \
        int flags = fetestexcept(FE_ALL_EXCEPT);     \
        feclearexcept(FE_ALL_EXCEPT);                \
        CHECK_BITS((T)theirs, call);                 \
        CHECK(fetestexcept(FE_ALL_EXCEPT) == flags); \
    } while (0)

/* The last operand says to round in the FPSCR's direction. */
#define QUANTIZE(T, name) \
    ({ T result; __asm__ volatile(name " %0, %1, %2, 3" : "=d"(result) : "d"((T)y), "d"((T)x)); result; })
#define RINT(T, name) ({ T result; __asm__ volatile(name " 0, %0, %1, 3" : "=d"(result) : "d"((T)x)); result; })

#define COMPARE(N, mode, digits, greatest, more)                      \
    do {                                                              \
        volatile _Decimal##N x = strtod##N(draw(digits, greatest), NULL); \
        volatile _Decimal##N y = strtod##N(draw(digits, greatest), NULL); \
        AGREE(_Decimal##N, x + y, __dpd_add##mode##3(x, y));          \
        AGREE(_Decimal##N, x - y, __dpd_sub##mode##3(x, y));          \
        AGREE(_Decimal##N, x * y, __dpd_mul##mode##3(x, y));          \
        AGREE(_Decimal##N, x / y, __dpd_div##mode##3(x, y));          \
        CHECK((x < y) == (__dpd_lt##mode##2(x, y) < 0));              \
        CHECK((x == y) == (__dpd_eq##mode##2(x, y) == 0));            \
        more;                                                         \
    } while (0)

int main(void) {
    for (int round = 0; round < 20000 && failures < 20; round++) {
        fe_dec_setround(round % 5);
        COMPARE(32, sd, 7, 96, AGREE(_Decimal64, x, __dpd_extendsddd2(x)));
        COMPARE(64, dd, 16, 384, {
            AGREE(_Decimal32, x, __dpd_truncddsd2(x));
            AGREE(_Decimal128, x, __dpd_extendddtd2(x));
            AGREE(_Decimal64, QUANTIZE(_Decimal64, "dqua"), quantized64(x, y));
            AGREE(_Decimal64, RINT(_Decimal64, "drintx"), rintd64(x));
        });
        COMPARE(128, td, 34, 6144, {
            AGREE(_Decimal128, QUANTIZE(_Decimal128, "dquaq"), quantized128(x, y));
            AGREE(_Decimal128, RINT(_Decimal128, "drintxq"), rintd128(x));
        });
    }
    return failures != 0;
}
