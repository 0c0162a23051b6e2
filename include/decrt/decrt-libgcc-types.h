/* What <decrt-libgcc.h> needs of the binary types, and the casts that only POWER has. */
#ifndef DECRT_LIBGCC_TYPES_H
#define DECRT_LIBGCC_TYPES_H

#pragma GCC system_header

#include "decrt-machine.h"
#include "decrt-types.h"

#ifdef __DECRT_HAS_KF
#ifdef __cplusplus
extern "C" {
#endif
/* Casts from and to binary128. The names that end in 2 are libdfp's. */
_Decimal32 __dpd_trunckfsd(__float128 x);
_Decimal32 __dpd_trunckfsd2(__float128 x);
__float128 __dpd_extendsdkf(_Decimal32 x);
__float128 __dpd_extendsdkf2(_Decimal32 x);
_Decimal64 __dpd_trunckfdd(__float128 x);
_Decimal64 __dpd_trunckfdd2(__float128 x);
__float128 __dpd_extendddkf(_Decimal64 x);
__float128 __dpd_extendddkf2(_Decimal64 x);
_Decimal128 __dpd_extendkftd(__float128 x);
_Decimal128 __dpd_trunckftd2(__float128 x);
__float128 __dpd_trunctdkf(_Decimal128 x);
__float128 __dpd_extendtdkf2(_Decimal128 x);
#ifdef __cplusplus
}
#endif
#endif

#endif
