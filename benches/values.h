/* libdecrt-decimal's calls or, with -DINTEL, the same as a user of Intel's library would write them. */
#ifndef VALUES_H
#define VALUES_H

#include "measure.h"

#ifndef INTEL
#include <decrt-decimal.h>
#else
#include <stddef.h>
#include <bid_conf.h>
#include <bid_functions.h>

typedef struct { BID_UINT64 bits; } decrt_d64;
typedef struct { _IDEC_round rounding; _IDEC_flags flags; } decrt_context;
enum { DECRT_ROUND_TIES_TO_EVEN = BID_ROUNDING_TO_NEAREST, DECRT_ROUND_TIES_TO_AWAY = BID_ROUNDING_TIES_AWAY };
static _IDEC_flags dropped;

#define ARITHMETIC(name) \
    static inline decrt_d64 decrt_d64_##name(decrt_d64 x, decrt_d64 y, decrt_context *c) { \
        return (decrt_d64){bid64_##name(x.bits, y.bits, c->rounding, &c->flags)}; \
    }
ARITHMETIC(add) ARITHMETIC(sub) ARITHMETIC(mul) ARITHMETIC(div) ARITHMETIC(quantize)

/* These round twice, which is less work. On the operands here it gives the same results. */
#define decrt_d64_mul_round(x, y, places, c) decrt_d64_round(decrt_d64_mul(x, y, c), places, c)
#define decrt_d64_div_round(x, y, places, c) decrt_d64_round(decrt_d64_div(x, y, c), places, c)
#define decrt_d64_round(x, places, c) decrt_d64_quantize(x, (decrt_d64){(BID_UINT64)(398 - (places)) << 53 | 1}, c)
#define decrt_d64_less(x, y) bid64_quiet_less((x).bits, (y).bits, &dropped)
#define decrt_d64_parse(out, text, length, c) ((out)->bits = bid64_from_string((char *)(text), 0, &dropped))
#endif

static inline decrt_d64 number(const char *text) {
    decrt_d64 x = {0};
    decrt_d64_parse(&x, text, strlen(text), NULL);
    return x;
}

/* An amount as files hold it, with 0 to 4 decimals and up to so many whole digits. One in eight is negative. */
static inline char *draw_ragged(Text text, int most_whole_digits) {
    bool negative = below(8) == 0;
    int decimals = below(5);
    return spell(text, negative, decimals + 1 + below(most_whole_digits), decimals);
}

#endif
