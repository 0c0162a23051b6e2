/* Each way of passing arguments, from compiled code. It is C and C++ alike. */
#include <string.h>

#include <bid_conf.h>
#include <bid_functions.h>
#include <bid_internal.h>

static fexcept_t saved;

#include <fenv.h>

#include "check.h"

static _IDEC_flags flags;

static BID_UINT128 wide(const char *text) {
    return bid128_from_string(text, BID_ROUNDING_TO_NEAREST, &flags);
}

static int is(BID_UINT128 x, const char *expected, _IDEC_flags raised) {
    char text[42];
    bid128_to_string(text, x, &flags);
    int same = strcmp(text, expected) == 0 && flags == raised;
    flags = 0;
    return same;
}

int main(void) {
    feclearexcept(FE_ALL_EXCEPT);
    /* The mode and the flags go on the stack. */
    CHECK(is(bid128_fma(wide("1.5"), wide("3"), wide("1E-40"), BID_ROUNDING_UP, &flags),
             "+4500000000000000000000000000000001E-33", BID_INEXACT_EXCEPTION));
    CHECK(is(bid128dqq_fma(bid64_from_int32(2), wide("0.25"), wide("-1"), 0, &flags), "-50E-2", 0));
    CHECK(is(binary64_to_bid128(0.1, BID_ROUNDING_TO_ZERO, &flags), "+1000000000000000055511151231257827E-34",
             BID_INEXACT_EXCEPTION));
    CHECK(is(bid128_div(wide("-1"), wide("0"), 0, &flags), "-Inf", BID_ZERO_DIVIDE_EXCEPTION));
    CHECK(is(wide("-9999999999999999999999999999999999E-6176"), "-9999999999999999999999999999999999E-6176", 0));
#ifdef __x86_64__
    CHECK(is(binary80_to_bid128(0.375L, BID_ROUNDING_DOWN, &flags), "+375E-3", 0));
    CHECK(bid128_to_binary80(wide("0.1"), BID_ROUNDING_TO_NEAREST, &flags) == 0.1L);
#endif
    CHECK(bid128_to_binary64(wide("0.1"), BID_ROUNDING_DOWN, &flags) < 0.1);
    CHECK(bid128_to_binary32(wide("0.1"), BID_ROUNDING_UP, &flags) == (float)0.1);
    CHECK(bid128_to_int8_floor(wide("-2.5"), &flags) == -3 && bid128_to_uint16_ceil(wide("65534.1"), &flags) == 65535);
    CHECK(bid128_class(wide("-0")) == negativeZero && wide("nan").w[BID_HIGH_128W] == NAN_MASK64);
    CHECK(bid64_nan(NULL) == NAN_MASK64 && bid64_isZero(bid_strtod64(NULL, NULL)));
    CHECK(bid64_isInf(bid64_exp(bid64_from_int32(9999), 0, &flags)));
    CHECK(bid32_isNaN(bid32_log(bid32_negate(bid32_inf()), 0, &flags)));
    flags = BID_INEXACT_EXCEPTION | BID_INVALID_EXCEPTION;
    bid_fegetexceptflag(&saved, BID_INEXACT_EXCEPTION, &flags);
    CHECK(saved == BID_INEXACT_EXCEPTION);
    CHECK(fetestexcept(FE_ALL_EXCEPT) == 0);
    return failures != 0;
}
