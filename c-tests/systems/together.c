/* Uses each library, in whichever flavour and variant the flags choose. It is C and C++ alike. */
#include <bid_functions.h>
#include <decimal64.h>
#include <decrt-decimal.h>

#ifdef NEIGHBOUR
uint64_t neighbour_quotient(uint64_t high, uint64_t divisor);
#endif

int main(void) {
    char plain[DECRT_TEXT_SIZE], stored[DECIMAL64_String], intels[64], two[] = "2", three[] = "3";
    const decrt_d64 price = DECRT_D64_INIT(1999, 2), count = DECRT_D64_INIT(3, 0);
    decrt_d64_format(plain, sizeof plain, decrt_d64_mul(price, count, NULL));

    decContext context;
    decimal64 x;
    decimal64ToString(decimal64FromString(&x, "1.50", decContextDefault(&context, DEC_INIT_DECIMAL64)), stored);

#if !DECIMAL_GLOBAL_ROUNDING
    _IDEC_round rnd_mode;
#endif
#if !DECIMAL_GLOBAL_EXCEPTION_FLAGS
    _IDEC_flags flags = 0, *pfpsf = &flags;
#endif
    BID_UINT128 a, b;
    rnd_mode = BID_ROUNDING_DOWN;
    BIDECIMAL_CALL1_RESARG(bid128_from_string, a, two);
    BIDECIMAL_CALL1_RESARG(bid128_from_string, b, three);
    BIDECIMAL_CALL2(bid128_div, a, a, b);
    BIDECIMAL_CALL1_NORND_RESREF(bid128_to_string, intels, a);
    printf("%s %s %s %#x\n", plain, stored, intels, *pfpsf);
#ifdef NEIGHBOUR
    return neighbour_quotient(1, 4) != 1ULL << 62;
#else
    return 0;
#endif
}
