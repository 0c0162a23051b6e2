/* The mode and the flags of any variant, in two threads, beside gcc's own operators if there are any. */
#include <pthread.h>
#include <stdio.h>

#include <bid_conf.h>
#include <bid_functions.h>

static void *divide(void *wanted) {
#if !DECIMAL_GLOBAL_ROUNDING
    _IDEC_round rnd_mode = 0;
#endif
#if !DECIMAL_GLOBAL_EXCEPTION_FLAGS
    _IDEC_flags flags = 0, *pfpsf = &flags;
#endif
    _IDEC_round before, unknown = 9;
    BID_UINT64 x, three;
    char text[32];

    BIDECIMAL_CALLV_NOFLAGS_NOMASK_NOINFO(bid_getDecimalRoundingDirection, before);
    printf("%u %#x", before, *(pfpsf));
    BIDECIMAL_CALL1_NOFLAGS_NOMASK_NOINFO(bid_setDecimalRoundingDirection, rnd_mode, *(_IDEC_round *)wanted);
    BIDECIMAL_CALL1_NOFLAGS_NOMASK_NOINFO(bid_setDecimalRoundingDirection, rnd_mode, unknown);

    x = bid_strtod64("1.0000000000000001", NULL);
    BIDECIMAL_CALL1_NORND_RESREF(bid64_to_string, text, x);
    printf(" %s %#x", text, *(pfpsf));

    BIDECIMAL_CALL1_RESARG(bid64_from_string, x, "2");
    BIDECIMAL_CALL1_RESARG(bid64_from_string, three, "3");
#ifdef WITH_OPERATORS
    volatile _Decimal64 one = 1.DD;
    if (one / 3.DD != 0.3333333333333333DD) printf(" (the operators follow the wrong mode)");
#endif
    BIDECIMAL_CALL2(bid64_div, x, x, three);
    BIDECIMAL_CALL1_NORND_RESREF(bid64_to_string, text, x);
    printf(" %s %#x\n", text, *(pfpsf));
    return NULL;
}

int main(void) {
    _IDEC_round up = BID_ROUNDING_UP, down = BID_ROUNDING_DOWN;
    pthread_t thread;
    divide(&up);
    return pthread_create(&thread, NULL, divide, &down) || pthread_join(thread, NULL);
}
