/* Holds the header's inline tier to the library, whose functions a name in parentheses reaches. */
#ifndef INLINE_H
#define INLINE_H

#include <decrt-decimal.h>
#include <inttypes.h>

#include "check.h"

#ifndef decrt_d64_add
#error "the inline tier is left out"
#endif

#define SAME(name, ...) \
    if (!(__VA_ARGS__) && failures++ < 20) \
    printf("%s of %016" PRIx64 " and %016" PRIx64 " to %" PRId32 " places in mode %" PRIu32 "\n", #name, x.bits, y.bits, \
           places, start.rounding)
#define SAME_NUMBER(name, ...) \
    ours = theirs = start; \
    SAME(name, decrt_d64_##name(__VA_ARGS__, &ours).bits == (decrt_d64_##name)(__VA_ARGS__, &theirs).bits && \
                   ours.flags == theirs.flags && ours.rounding == start.rounding && \
                   decrt_d64_##name(__VA_ARGS__, NULL).bits == (decrt_d64_##name)(__VA_ARGS__, NULL).bits)
#define SAME_VERDICT(name) SAME(name, decrt_d64_##name(x, y) == (decrt_d64_##name)(x, y))

static void check_inline(decrt_d64 x, decrt_d64 y, int32_t places, decrt_context start) {
    decrt_context ours, theirs;
    SAME_NUMBER(add, x, y);
    SAME_NUMBER(sub, x, y);
    SAME_NUMBER(mul, x, y);
    SAME_NUMBER(div, x, y);
    SAME_NUMBER(round, x, places);
    SAME_NUMBER(mul_round, x, y, places);
    SAME_NUMBER(div_round, x, y, places);
    SAME_VERDICT(less);
    SAME_VERDICT(less_equal);
    SAME_VERDICT(greater);
    SAME_VERDICT(greater_equal);
    SAME_VERDICT(equal);
    SAME_VERDICT(not_equal);
}

#endif
