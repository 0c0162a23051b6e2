/* One of the seven other variants of Intel's interface, as its three macros choose.

   Each function passes its arguments on to the engine, which is variant 000 with "__decrt" before each name. This is C
   because stable Rust cannot export a thread-local. */
#include "bid_functions.h"

#if DECIMAL_GLOBAL_ROUNDING
BID_THREAD _IDEC_round _IDEC_glbround;
#endif
#if DECIMAL_GLOBAL_EXCEPTION_FLAGS
BID_THREAD _IDEC_flags _IDEC_glbflags;
#endif

#if DECIMAL_CALL_BY_REFERENCE && !DECIMAL_GLOBAL_ROUNDING
#define MODE (*prnd_mode)
#else
#define MODE rnd_mode
#endif
#define FLAGS pfpsf

#if DECIMAL_CALL_BY_REFERENCE
#define DELIVER *result =
#else
#define DELIVER return
#endif

/* strtod and its kin take neither the mode nor the flags, but obey those that are global. */
#if DECIMAL_GLOBAL_ROUNDING
#define ANY_GLOBAL_MODE _IDEC_glbround
#else
#define ANY_GLOBAL_MODE BID_ROUNDING_TO_NEAREST
#endif
#if DECIMAL_GLOBAL_EXCEPTION_FLAGS
#define ANY_GLOBAL_FLAGS &_IDEC_glbflags
#else
#define ANY_GLOBAL_FLAGS &(_IDEC_flags){0}
#endif

#define DECRT_BID_FUNCTION(type, name, parameters, engines, arguments) \
    type __decrt##name engines; \
    DECRT_BID_RETURNS(type) name parameters { DELIVER __decrt##name arguments; }
#define DECRT_BID_ALWAYS_RETURNS(type, name, parameters, engines, arguments) \
    type __decrt##name engines; \
    type name parameters { return __decrt##name arguments; }
#define DECRT_BID_PROCEDURE(name, parameters, engines, arguments) \
    void __decrt##name engines; \
    void name parameters { __decrt##name arguments; }
#include "decrt-bid-table.h"

_IDEC_round __decrt__bid_setDecimalRoundingDirection(_IDEC_round wanted, _IDEC_round mode);

#if DECIMAL_CALL_BY_REFERENCE
void __bid_getDecimalRoundingDirection(_IDEC_round *result _RND_MODE_PARAM) { *result = MODE; }
void __bid_setDecimalRoundingDirection(_IDEC_round *wanted _RND_MODE_PARAM) {
    MODE = __decrt__bid_setDecimalRoundingDirection(*wanted, MODE);
}
#elif DECIMAL_GLOBAL_ROUNDING
_IDEC_round __bid_getDecimalRoundingDirection(void) { return MODE; }
void __bid_setDecimalRoundingDirection(_IDEC_round wanted) { MODE = __decrt__bid_setDecimalRoundingDirection(wanted, MODE); }
#else
_IDEC_round __bid_getDecimalRoundingDirection(_IDEC_round rnd_mode) { return MODE; }
_IDEC_round __bid_setDecimalRoundingDirection(_IDEC_round wanted, _IDEC_round rnd_mode) {
    return __decrt__bid_setDecimalRoundingDirection(wanted, MODE);
}
#endif
