/* Between a decNumber and the compiler's own decimal types. Include this or decimal64.h and its kin, not both. */
#ifndef _DECCONVERT_H
#define _DECCONVERT_H

#include "decFlavour.h"
#include "decNumber.h"

#ifdef __cplusplus
typedef float _Decimal32 __attribute__((mode(SD)));
typedef float _Decimal64 __attribute__((mode(DD)));
typedef float _Decimal128 __attribute__((mode(TD)));
#endif

#ifdef __cplusplus
extern "C" {
#endif

_Decimal32 *decimal32FromNumber(_Decimal32 *result, const decNumber *x, decContext *context)
    DECRT_FLAVOURED(decimal32FromNumber);
_Decimal64 *decimal64FromNumber(_Decimal64 *result, const decNumber *x, decContext *context)
    DECRT_FLAVOURED(decimal64FromNumber);
_Decimal128 *decimal128FromNumber(_Decimal128 *result, const decNumber *x, decContext *context)
    DECRT_FLAVOURED(decimal128FromNumber);
/* Each x points to a value of that width. */
decNumber *decimal32ToNumber(const void *x, decNumber *result) DECRT_FLAVOURED(decimal32ToNumber);
decNumber *decimal64ToNumber(const void *x, decNumber *result) DECRT_FLAVOURED(decimal64ToNumber);
decNumber *decimal128ToNumber(const void *x, decNumber *result) DECRT_FLAVOURED(decimal128ToNumber);

#ifdef __cplusplus
}
#endif

#endif
