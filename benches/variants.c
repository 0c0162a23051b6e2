/* Arithmetic through the variant of Intel's interface that the macros choose. */
#include <stddef.h>

#include <bid_conf.h>
#include <bid_functions.h>

#include "measure.h"

static BID_UINT64 x64[COUNT + 1], z64[COUNT];
static BID_UINT128 x128[COUNT + 1], z128[COUNT];

#if !DECIMAL_GLOBAL_ROUNDING
static _IDEC_round rnd_mode;
#endif
#if !DECIMAL_GLOBAL_EXCEPTION_FLAGS
static _IDEC_flags flags, *const pfpsf = &flags;
#endif

#define ROW(w, operation) \
    MEASURE(group, row(#w, #operation, shape), COUNT, z##w, BIDECIMAL_CALL2(bid##w##_##operation, z##w[i], x##w[i], x##w[i + 1]))

static const char *row(const char *width, const char *operation, enum shape shape) {
    static char name[48];
    sprintf(name, "d%s.%s.%s", width, operation, shape_names[shape]);
    return name;
}

int main(void) {
    char group[16];
    sprintf(group, "variant%d%d%d", DECIMAL_CALL_BY_REFERENCE, DECIMAL_GLOBAL_ROUNDING, DECIMAL_GLOBAL_EXCEPTION_FLAGS);
    for (enum shape shape = 0; shape < SHAPES; shape++) {
        Text text;
        for (int i = 0; i <= COUNT; i++) {
            BIDECIMAL_CALL1_RESARG(bid64_from_string, x64[i], draw(text, shape, 16));
            BIDECIMAL_CALL1_RESARG(bid128_from_string, x128[i], draw(text, shape, 34));
        }
        ROW(64, add); ROW(64, sub); ROW(64, mul); ROW(64, div);
        ROW(128, add); ROW(128, sub); ROW(128, mul); ROW(128, div);
    }
    return 0;
}
