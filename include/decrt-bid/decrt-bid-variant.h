/* The functions of any variant but 000, which bid_functions.h describes. It includes this file.

   The order is: the result, if it is passed by reference; the operands; the mode and the flags, unless they are global.
   By reference, every operand is a pointer, and the result may be one of them. */
#ifndef DECRT_BID_VARIANT_H
#define DECRT_BID_VARIANT_H

#ifdef __cplusplus
extern "C" {
#endif

/* What the table's rows are written in. */
#if DECIMAL_CALL_BY_REFERENCE
#define DECRT_BID_RETURNS(type) void
#define DECRT_BID_RESULT(type) type *result,
#define DECRT_BID_RESULT_ALONE(type) type *result
#define DECRT_BID_IN *
#else
#define DECRT_BID_RETURNS(type) type
#define DECRT_BID_RESULT(type)
#define DECRT_BID_RESULT_ALONE(type) void
#define DECRT_BID_IN
#endif
#define DECRT_BID_MODE _RND_MODE_PARAM
#define DECRT_BID_FLAGS _EXC_FLAGS_PARAM

#define DECRT_BID_FUNCTION(type, name, parameters, engines, arguments) DECRT_BID_RETURNS(type) name parameters;
#define DECRT_BID_ALWAYS_RETURNS(type, name, parameters, engines, arguments) type name parameters;
#define DECRT_BID_PROCEDURE(name, parameters, engines, arguments) void name parameters;
#include "decrt-bid-table.h"
#undef DECRT_BID_FUNCTION
#undef DECRT_BID_ALWAYS_RETURNS
#undef DECRT_BID_PROCEDURE

/* These two follow no rule. */
#if DECIMAL_CALL_BY_REFERENCE
void __bid_getDecimalRoundingDirection(_IDEC_round *result _RND_MODE_PARAM);
void __bid_setDecimalRoundingDirection(_IDEC_round *wanted _RND_MODE_PARAM);
#elif DECIMAL_GLOBAL_ROUNDING
_IDEC_round __bid_getDecimalRoundingDirection(void);
void __bid_setDecimalRoundingDirection(_IDEC_round wanted);
#else
_IDEC_round __bid_getDecimalRoundingDirection(_IDEC_round rnd_mode);
_IDEC_round __bid_setDecimalRoundingDirection(_IDEC_round wanted, _IDEC_round rnd_mode);
#endif

#ifdef __cplusplus
}
#endif

#endif
