/* A program in the style that serves every variant of Intel's interface. It is C and C++ alike. */
#include <stdio.h>

#include <bid_conf.h>
#include <bid_functions.h>

BID_EXTERN_C BID_UINT64 third(BID_UINT64 x _RND_MODE_PARAM _EXC_FLAGS_PARAM _EXC_MASKS_PARAM _EXC_INFO_PARAM);

BID_UINT64 third(BID_UINT64 x _RND_MODE_PARAM _EXC_FLAGS_PARAM _EXC_MASKS_PARAM _EXC_INFO_PARAM) {
    return bid64_div(x, bid64_from_int32(3) _RND_MODE_ARG _EXC_FLAGS_ARG _EXC_MASKS_ARG _EXC_INFO_ARG);
}

static BID_THREAD _IDEC_flags flags;

int main(void) {
    _IDEC_round rnd_mode = BID_ROUNDING_UP;
    _IDEC_flags *pfpsf = &flags;
    BID_UINT64 ten, x, whole;
    BID_UINT128 seven = {{7, 0x3040000000000000}};
    char text[64];
    int n;

    BIDECIMAL_CALL1_NORND_NOSTAT(bid64_from_int32, ten, 10);
    x = third(ten _RND_MODE_ARG _EXC_FLAGS_ARG _EXC_MASKS_ARG _EXC_INFO_ARG);
    BIDECIMAL_CALL3(bid64_fma, x, x, ten, ten);
    BIDECIMAL_CALL2_YPTR_NORND(bid64_modf, x, x, whole);
    BIDECIMAL_CALL1_NORND_RESREF(bid64_to_string, text, x);
    BID_SWAP128(seven);
    BIDECIMAL_CALL1_NORND(bid128_to_int32_int, n, seven);
    printf("%s %d %#x %d\n", text, n, flags, BID_SIZE_LONG == sizeof(long));
    return 0;
}
