/* What follows the system's own types and conventions, and so cannot be compared with another's. */
#include <bid_functions.h>
#include <decDouble.h>
#include <decNumberLocal.h>
#include <decimal128.h>
#include <fenv.h>
#include <limits.h>

#define CHECK(condition) (void)((condition) || printf("line %d: %s\n", __LINE__, #condition))

static _IDEC_flags flags;

static BID_UINT128 read128(const char *text) { return bid128_from_string(text, 0, &flags); }

static void longs(void) {
    const int is_wide = sizeof(long) == 8;
    CHECK(BID_SIZE_LONG == sizeof(long));
    CHECK(bid128_lrint(read128("-2147483647.5"), 0, &flags) == -2147483647L - 1 && flags == BID_INEXACT_EXCEPTION);
    flags = 0;
    CHECK(bid128_lround(read128("3000000000"), &flags) == (is_wide ? 3000000000LL : LONG_MIN));
    CHECK(flags == (is_wide ? 0 : BID_INVALID_EXCEPTION));
    CHECK(bid128_isZero(bid128_scalbln(read128("1"), LONG_MIN, 0, &flags)));
}

static void wide_text(void) {
    const wchar_t *text = L" 1.50\x131";
    wchar_t *end;
    CHECK(bid_wcstod64(text, &end) == bid64_from_string("1.50", 0, &flags) && end == text + 5);
}

static void saved_flags(void) {
    fexcept_t saved[2] = {0, 0x5555};
    flags = DEC_FE_INEXACT | DEC_FE_INVALID;
    bid_fegetexceptflag(saved, DEC_FE_INEXACT, &flags);
    CHECK(saved[0] == DEC_FE_INEXACT && saved[1] == 0x5555);
    flags = 0;
    bid_fesetexceptflag(saved, DEC_FE_ALL_EXCEPT, &flags);
    CHECK(flags == DEC_FE_INEXACT);
}

static void long_doubles(void) {
#ifdef DECRT_BID_HAS_BINARY80
    const long double odd = 9223372036854775809.0L;
    CHECK(bid128_to_binary80(read128("9223372036854775809"), 0, &flags) == odd);
    CHECK(bid128_to_uint64_int(binary80_to_bid128(odd, 0, &flags), &flags) == 9223372036854775809ULL);
    CHECK(bid64_to_binary80(binary80_to_bid64(-0.1L, 0, &flags), 0, &flags) == -0.1L);
    CHECK(bid32_to_binary80(binary80_to_bid32(0.1L, 0, &flags), BID_ROUNDING_DOWN, &flags) < 0.1L);
#endif
}

static void layouts(void) {
    decContext context;
    decimal128 x;
    char text[DECIMAL128_String];
    decimal128FromString(&x, "1.5", decContextDefault(&context, DEC_INIT_DECIMAL128));
    decimal128FlipSign(&x);
    CHECK(!strcmp(decimal128ToString(&x, text), "-1.5"));
    CHECK(DECLITEND && DPD2BIN[BIN2DPD[987]] == 987 && DPD2BINK[BIN2DPD[5]] == 5000);
}

#ifndef __wasi__
static volatile int trapped;
static void on_trap(int number) { trapped = number; }
#endif

int main(void) {
    decContext context;
    decDouble x;
    longs(), wide_text(), saved_flags(), long_doubles(), layouts();
    decDoubleShow(decDoubleFromString(&x, "-7.50", decContextDefault(&context, DEC_INIT_DECIMAL64)), "x");
    context.traps = DEC_Division_by_zero;
#ifdef __wasi__
    fflush(stdout);
    decContextSetStatus(&context, DEC_Division_by_zero);
#else
    signal(SIGFPE, on_trap);
    decContextSetStatus(&context, DEC_Division_by_zero);
    CHECK(trapped == SIGFPE);
#endif
    return 0;
}
