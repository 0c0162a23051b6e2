/* The decimal library of C23 and libdfp. The standard headers in this folder include it.
   Written by `make headers`: do not edit. */

#ifndef DECRT_H
#define DECRT_H

#include "decrt-types.h"

#define DECRT_VERSION "1.0.0"
#define DECRT_VERSION_MAJOR 1
#define DECRT_VERSION_MINOR 0
#define DECRT_VERSION_PATCH 0

#pragma GCC system_header

#ifdef __cplusplus
extern "C" {
#endif /* __cplusplus */

/** `x * y + z`, rounded once. */
_Decimal32 fmad32(_Decimal32 __x, _Decimal32 __y, _Decimal32 __z);

/** `x * y + z`, rounded once. */
_Decimal64 fmad64(_Decimal64 __x, _Decimal64 __y, _Decimal64 __z);

/** `x * y + z`, rounded once. */
_Decimal128 fmad128(_Decimal128 __x, _Decimal128 __y, _Decimal128 __z);

/** The square root. */
_Decimal32 sqrtd32(_Decimal32 __x);

/** The square root. */
_Decimal64 sqrtd64(_Decimal64 __x);

/** The square root. */
_Decimal128 sqrtd128(_Decimal128 __x);

/** `x - n * y`, exactly, where `n` is `x / y` truncated. */
_Decimal32 fmodd32(_Decimal32 __x, _Decimal32 __y);

/** `x - n * y`, exactly, where `n` is `x / y` truncated. */
_Decimal64 fmodd64(_Decimal64 __x, _Decimal64 __y);

/** `x - n * y`, exactly, where `n` is `x / y` truncated. */
_Decimal128 fmodd128(_Decimal128 __x, _Decimal128 __y);

/** `x - n * y`, exactly, where `n` is the integer nearest `x / y`, ties to even. */
_Decimal32 remainderd32(_Decimal32 __x, _Decimal32 __y);

/** `x - n * y`, exactly, where `n` is the integer nearest `x / y`, ties to even. */
_Decimal64 remainderd64(_Decimal64 __x, _Decimal64 __y);

/** `x - n * y`, exactly, where `n` is the integer nearest `x / y`, ties to even. */
_Decimal128 remainderd128(_Decimal128 __x, _Decimal128 __y);

/** `x - y` if that is positive, or else +0. */
_Decimal32 fdimd32(_Decimal32 __x, _Decimal32 __y);

/** `x - y` if that is positive, or else +0. */
_Decimal64 fdimd64(_Decimal64 __x, _Decimal64 __y);

/** `x - y` if that is positive, or else +0. */
_Decimal128 fdimd128(_Decimal128 __x, _Decimal128 __y);

/** The absolute value. */
_Decimal32 fabsd32(_Decimal32 __x);

/** The absolute value. */
_Decimal64 fabsd64(_Decimal64 __x);

/** The absolute value. */
_Decimal128 fabsd128(_Decimal128 __x);

/** `x` with the sign of `y`. */
_Decimal32 copysignd32(_Decimal32 __x, _Decimal32 __y);

/** `x` with the sign of `y`. */
_Decimal64 copysignd64(_Decimal64 __x, _Decimal64 __y);

/** `x` with the sign of `y`. */
_Decimal128 copysignd128(_Decimal128 __x, _Decimal128 __y);

/** The least number above `x`. */
_Decimal32 nextupd32(_Decimal32 __x);

/** The least number above `x`. */
_Decimal64 nextupd64(_Decimal64 __x);

/** The least number above `x`. */
_Decimal128 nextupd128(_Decimal128 __x);

/** The greatest number below `x`. */
_Decimal32 nextdownd32(_Decimal32 __x);

/** The greatest number below `x`. */
_Decimal64 nextdownd64(_Decimal64 __x);

/** The greatest number below `x`. */
_Decimal128 nextdownd128(_Decimal128 __x);

/** The neighbour of `x` in the direction of `y`. */
_Decimal32 nextafterd32(_Decimal32 __x, _Decimal32 __y);

/** The neighbour of `x` in the direction of `y`. */
_Decimal64 nextafterd64(_Decimal64 __x, _Decimal64 __y);

/** The neighbour of `x` in the direction of `y`. */
_Decimal128 nextafterd128(_Decimal128 __x, _Decimal128 __y);

/** The neighbour of `x` in the direction of `y`. */
_Decimal32 nexttowardd32(_Decimal32 __x, _Decimal128 __y);

/** The neighbour of `x` in the direction of `y`. */
_Decimal64 nexttowardd64(_Decimal64 __x, _Decimal128 __y);

/** The neighbour of `x` in the direction of `y`. */
_Decimal128 nexttowardd128(_Decimal128 __x, _Decimal128 __y);

/** The greater; a number wins over a quiet NaN. */
_Decimal32 fmaxd32(_Decimal32 __x, _Decimal32 __y);

/** The greater; a number wins over a quiet NaN. */
_Decimal64 fmaxd64(_Decimal64 __x, _Decimal64 __y);

/** The greater; a number wins over a quiet NaN. */
_Decimal128 fmaxd128(_Decimal128 __x, _Decimal128 __y);

/** The greater; a NaN wins over a number. */
_Decimal32 fmaximumd32(_Decimal32 __x, _Decimal32 __y);

/** The greater; a NaN wins over a number. */
_Decimal64 fmaximumd64(_Decimal64 __x, _Decimal64 __y);

/** The greater; a NaN wins over a number. */
_Decimal128 fmaximumd128(_Decimal128 __x, _Decimal128 __y);

/** The greater; a number wins over any NaN. */
_Decimal32 fmaximum_numd32(_Decimal32 __x, _Decimal32 __y);

/** The greater; a number wins over any NaN. */
_Decimal64 fmaximum_numd64(_Decimal64 __x, _Decimal64 __y);

/** The greater; a number wins over any NaN. */
_Decimal128 fmaximum_numd128(_Decimal128 __x, _Decimal128 __y);

/** The one of greater magnitude; a NaN wins over a number. */
_Decimal32 fmaximum_magd32(_Decimal32 __x, _Decimal32 __y);

/** The one of greater magnitude; a NaN wins over a number. */
_Decimal64 fmaximum_magd64(_Decimal64 __x, _Decimal64 __y);

/** The one of greater magnitude; a NaN wins over a number. */
_Decimal128 fmaximum_magd128(_Decimal128 __x, _Decimal128 __y);

/** The one of greater magnitude; a number wins over any NaN. */
_Decimal32 fmaximum_mag_numd32(_Decimal32 __x, _Decimal32 __y);

/** The one of greater magnitude; a number wins over any NaN. */
_Decimal64 fmaximum_mag_numd64(_Decimal64 __x, _Decimal64 __y);

/** The one of greater magnitude; a number wins over any NaN. */
_Decimal128 fmaximum_mag_numd128(_Decimal128 __x, _Decimal128 __y);

/** The lesser; a number wins over a quiet NaN. */
_Decimal32 fmind32(_Decimal32 __x, _Decimal32 __y);

/** The lesser; a number wins over a quiet NaN. */
_Decimal64 fmind64(_Decimal64 __x, _Decimal64 __y);

/** The lesser; a number wins over a quiet NaN. */
_Decimal128 fmind128(_Decimal128 __x, _Decimal128 __y);

/** The lesser; a NaN wins over a number. */
_Decimal32 fminimumd32(_Decimal32 __x, _Decimal32 __y);

/** The lesser; a NaN wins over a number. */
_Decimal64 fminimumd64(_Decimal64 __x, _Decimal64 __y);

/** The lesser; a NaN wins over a number. */
_Decimal128 fminimumd128(_Decimal128 __x, _Decimal128 __y);

/** The lesser; a number wins over any NaN. */
_Decimal32 fminimum_numd32(_Decimal32 __x, _Decimal32 __y);

/** The lesser; a number wins over any NaN. */
_Decimal64 fminimum_numd64(_Decimal64 __x, _Decimal64 __y);

/** The lesser; a number wins over any NaN. */
_Decimal128 fminimum_numd128(_Decimal128 __x, _Decimal128 __y);

/** The one of lesser magnitude; a NaN wins over a number. */
_Decimal32 fminimum_magd32(_Decimal32 __x, _Decimal32 __y);

/** The one of lesser magnitude; a NaN wins over a number. */
_Decimal64 fminimum_magd64(_Decimal64 __x, _Decimal64 __y);

/** The one of lesser magnitude; a NaN wins over a number. */
_Decimal128 fminimum_magd128(_Decimal128 __x, _Decimal128 __y);

/** The one of lesser magnitude; a number wins over any NaN. */
_Decimal32 fminimum_mag_numd32(_Decimal32 __x, _Decimal32 __y);

/** The one of lesser magnitude; a number wins over any NaN. */
_Decimal64 fminimum_mag_numd64(_Decimal64 __x, _Decimal64 __y);

/** The one of lesser magnitude; a number wins over any NaN. */
_Decimal128 fminimum_mag_numd128(_Decimal128 __x, _Decimal128 __y);

/** One of `FP_NAN`, `FP_INFINITE`, `FP_ZERO`, `FP_SUBNORMAL` and `FP_NORMAL`. */
int __fpclassifyd32(_Decimal32 __x);

/** One of `FP_NAN`, `FP_INFINITE`, `FP_ZERO`, `FP_SUBNORMAL` and `FP_NORMAL`. */
int __fpclassifyd64(_Decimal64 __x);

/** One of `FP_NAN`, `FP_INFINITE`, `FP_ZERO`, `FP_SUBNORMAL` and `FP_NORMAL`. */
int __fpclassifyd128(_Decimal128 __x);

/** 1 if `x` is neither an infinity nor a NaN, or else 0. */
int __isfinited32(_Decimal32 __x);

/** 1 if `x` is neither an infinity nor a NaN, or else 0. */
int __isfinited64(_Decimal64 __x);

/** 1 if `x` is neither an infinity nor a NaN, or else 0. */
int __isfinited128(_Decimal128 __x);

/** 1 for +infinity, -1 for -infinity, or else 0. */
int __isinfd32(_Decimal32 __x);

/** 1 for +infinity, -1 for -infinity, or else 0. */
int __isinfd64(_Decimal64 __x);

/** 1 for +infinity, -1 for -infinity, or else 0. */
int __isinfd128(_Decimal128 __x);

/** 1 if `x` is a NaN, or else 0. */
int __isnand32(_Decimal32 __x);

/** 1 if `x` is a NaN, or else 0. */
int __isnand64(_Decimal64 __x);

/** 1 if `x` is a NaN, or else 0. */
int __isnand128(_Decimal128 __x);

/** 1 if `x` is a signaling NaN, or else 0. */
int __issignalingd32(_Decimal32 __x);

/** 1 if `x` is a signaling NaN, or else 0. */
int __issignalingd64(_Decimal64 __x);

/** 1 if `x` is a signaling NaN, or else 0. */
int __issignalingd128(_Decimal128 __x);

/** 1 if the sign bit is set, or else 0. */
int __signbitd32(_Decimal32 __x);

/** 1 if the sign bit is set, or else 0. */
int __signbitd64(_Decimal64 __x);

/** 1 if the sign bit is set, or else 0. */
int __signbitd128(_Decimal128 __x);

/** 1 if the encoding of `x` is the preferred one, or else 0. */
int __iscanonicald32(_Decimal32 __x);

/** 1 if the encoding of `x` is the preferred one, or else 0. */
int __iscanonicald64(_Decimal64 __x);

/** 1 if the encoding of `x` is the preferred one, or else 0. */
int __iscanonicald128(_Decimal128 __x);

/** `x == y`, but any NaN is a domain error. */
int __iseqsigd32(_Decimal32 __x, _Decimal32 __y);

/** `x == y`, but any NaN is a domain error. */
int __iseqsigd64(_Decimal64 __x, _Decimal64 __y);

/** `x == y`, but any NaN is a domain error. */
int __iseqsigd128(_Decimal128 __x, _Decimal128 __y);

/** Whether `*x` comes no later than `*y` in the total order. */
int totalorderd32(const _Decimal32 *__x, const _Decimal32 *__y);

/** Whether `*x` comes no later than `*y` in the total order. */
int totalorderd64(const _Decimal64 *__x, const _Decimal64 *__y);

/** Whether `*x` comes no later than `*y` in the total order. */
int totalorderd128(const _Decimal128 *__x, const _Decimal128 *__y);

/** As `totalorder`, for the absolute values. */
int totalordermagd32(const _Decimal32 *__x, const _Decimal32 *__y);

/** As `totalorder`, for the absolute values. */
int totalordermagd64(const _Decimal64 *__x, const _Decimal64 *__y);

/** As `totalorder`, for the absolute values. */
int totalordermagd128(const _Decimal128 *__x, const _Decimal128 *__y);

/** Stores the preferred encoding of `*x` at `result`, quiet if it is a NaN, and returns 0. */
int canonicalized32(_Decimal32 *__result, const _Decimal32 *__x);

/** Stores the preferred encoding of `*x` at `result`, quiet if it is a NaN, and returns 0. */
int canonicalized64(_Decimal64 *__result, const _Decimal64 *__x);

/** Stores the preferred encoding of `*x` at `result`, quiet if it is a NaN, and returns 0. */
int canonicalized128(_Decimal128 *__result, const _Decimal128 *__x);

/** A quiet NaN, with the payload that `tag` spells in decimal digits, if it fits. */
_Decimal32 nand32(const char *__tag);

/** A quiet NaN, with the payload that `tag` spells in decimal digits, if it fits. */
_Decimal64 nand64(const char *__tag);

/** A quiet NaN, with the payload that `tag` spells in decimal digits, if it fits. */
_Decimal128 nand128(const char *__tag);

/** The payload of `*x`, or -1 if that is not a NaN. */
_Decimal32 getpayloadd32(const _Decimal32 *__x);

/** The payload of `*x`, or -1 if that is not a NaN. */
_Decimal64 getpayloadd64(const _Decimal64 *__x);

/** The payload of `*x`, or -1 if that is not a NaN. */
_Decimal128 getpayloadd128(const _Decimal128 *__x);

/** Stores a quiet NaN with this payload and returns 0; if there is none, stores 0 and returns 1. */
int setpayloadd32(_Decimal32 *__result, _Decimal32 __payload);

/** Stores a quiet NaN with this payload and returns 0; if there is none, stores 0 and returns 1. */
int setpayloadd64(_Decimal64 *__result, _Decimal64 __payload);

/** Stores a quiet NaN with this payload and returns 0; if there is none, stores 0 and returns 1. */
int setpayloadd128(_Decimal128 *__result, _Decimal128 __payload);

/** Stores a signaling NaN with this payload and returns 0; if there is none, stores 0 and returns 1. */
int setpayloadsigd32(_Decimal32 *__result, _Decimal32 __payload);

/** Stores a signaling NaN with this payload and returns 0; if there is none, stores 0 and returns 1. */
int setpayloadsigd64(_Decimal64 *__result, _Decimal64 __payload);

/** Stores a signaling NaN with this payload and returns 0; if there is none, stores 0 and returns 1. */
int setpayloadsigd128(_Decimal128 *__result, _Decimal128 __payload);

/** `e^x`. */
_Decimal32 expd32(_Decimal32 __x);

/** `e^x`. */
_Decimal64 expd64(_Decimal64 __x);

/** `e^x`. */
_Decimal128 expd128(_Decimal128 __x);

/** `2^x`. */
_Decimal32 exp2d32(_Decimal32 __x);

/** `2^x`. */
_Decimal64 exp2d64(_Decimal64 __x);

/** `2^x`. */
_Decimal128 exp2d128(_Decimal128 __x);

/** `10^x`. */
_Decimal32 exp10d32(_Decimal32 __x);

/** `10^x`. */
_Decimal64 exp10d64(_Decimal64 __x);

/** `10^x`. */
_Decimal128 exp10d128(_Decimal128 __x);

/** `e^x - 1`. */
_Decimal32 expm1d32(_Decimal32 __x);

/** `e^x - 1`. */
_Decimal64 expm1d64(_Decimal64 __x);

/** `e^x - 1`. */
_Decimal128 expm1d128(_Decimal128 __x);

/** `2^x - 1`. */
_Decimal32 exp2m1d32(_Decimal32 __x);

/** `2^x - 1`. */
_Decimal64 exp2m1d64(_Decimal64 __x);

/** `2^x - 1`. */
_Decimal128 exp2m1d128(_Decimal128 __x);

/** `10^x - 1`. */
_Decimal32 exp10m1d32(_Decimal32 __x);

/** `10^x - 1`. */
_Decimal64 exp10m1d64(_Decimal64 __x);

/** `10^x - 1`. */
_Decimal128 exp10m1d128(_Decimal128 __x);

/** The natural logarithm. */
_Decimal32 logd32(_Decimal32 __x);

/** The natural logarithm. */
_Decimal64 logd64(_Decimal64 __x);

/** The natural logarithm. */
_Decimal128 logd128(_Decimal128 __x);

/** The logarithm to base 2. */
_Decimal32 log2d32(_Decimal32 __x);

/** The logarithm to base 2. */
_Decimal64 log2d64(_Decimal64 __x);

/** The logarithm to base 2. */
_Decimal128 log2d128(_Decimal128 __x);

/** The logarithm to base 10. */
_Decimal32 log10d32(_Decimal32 __x);

/** The logarithm to base 10. */
_Decimal64 log10d64(_Decimal64 __x);

/** The logarithm to base 10. */
_Decimal128 log10d128(_Decimal128 __x);

/** `log(1 + x)`. */
_Decimal32 log1pd32(_Decimal32 __x);

/** `log(1 + x)`. */
_Decimal64 log1pd64(_Decimal64 __x);

/** `log(1 + x)`. */
_Decimal128 log1pd128(_Decimal128 __x);

/** `log(1 + x)`. */
_Decimal32 logp1d32(_Decimal32 __x);

/** `log(1 + x)`. */
_Decimal64 logp1d64(_Decimal64 __x);

/** `log(1 + x)`. */
_Decimal128 logp1d128(_Decimal128 __x);

/** `log2(1 + x)`. */
_Decimal32 log2p1d32(_Decimal32 __x);

/** `log2(1 + x)`. */
_Decimal64 log2p1d64(_Decimal64 __x);

/** `log2(1 + x)`. */
_Decimal128 log2p1d128(_Decimal128 __x);

/** `log10(1 + x)`. */
_Decimal32 log10p1d32(_Decimal32 __x);

/** `log10(1 + x)`. */
_Decimal64 log10p1d64(_Decimal64 __x);

/** `log10(1 + x)`. */
_Decimal128 log10p1d128(_Decimal128 __x);

/** `x^y`. A negative `x` needs an integer `y`. */
_Decimal32 powd32(_Decimal32 __x, _Decimal32 __y);

/** `x^y`. A negative `x` needs an integer `y`. */
_Decimal64 powd64(_Decimal64 __x, _Decimal64 __y);

/** `x^y`. A negative `x` needs an integer `y`. */
_Decimal128 powd128(_Decimal128 __x, _Decimal128 __y);

/** `exp(y * log(x))`: as `pow`, but with a domain error wherever that has no value. */
_Decimal32 powrd32(_Decimal32 __x, _Decimal32 __y);

/** `exp(y * log(x))`: as `pow`, but with a domain error wherever that has no value. */
_Decimal64 powrd64(_Decimal64 __x, _Decimal64 __y);

/** `exp(y * log(x))`: as `pow`, but with a domain error wherever that has no value. */
_Decimal128 powrd128(_Decimal128 __x, _Decimal128 __y);

/** `x^n`. */
_Decimal32 pownd32(_Decimal32 __x, long long __n);

/** `x^n`. */
_Decimal64 pownd64(_Decimal64 __x, long long __n);

/** `x^n`. */
_Decimal128 pownd128(_Decimal128 __x, long long __n);

/** `(1 + x)^n`. */
_Decimal32 compoundnd32(_Decimal32 __x, long long __n);

/** `(1 + x)^n`. */
_Decimal64 compoundnd64(_Decimal64 __x, long long __n);

/** `(1 + x)^n`. */
_Decimal128 compoundnd128(_Decimal128 __x, long long __n);

/** `x^(1/n)`. */
_Decimal32 rootnd32(_Decimal32 __x, long long __n);

/** `x^(1/n)`. */
_Decimal64 rootnd64(_Decimal64 __x, long long __n);

/** `x^(1/n)`. */
_Decimal128 rootnd128(_Decimal128 __x, long long __n);

/** `1 / sqrt(x)`. */
_Decimal32 rsqrtd32(_Decimal32 __x);

/** `1 / sqrt(x)`. */
_Decimal64 rsqrtd64(_Decimal64 __x);

/** `1 / sqrt(x)`. */
_Decimal128 rsqrtd128(_Decimal128 __x);

/** The cube root. */
_Decimal32 cbrtd32(_Decimal32 __x);

/** The cube root. */
_Decimal64 cbrtd64(_Decimal64 __x);

/** The cube root. */
_Decimal128 cbrtd128(_Decimal128 __x);

/** `sqrt(x^2 + y^2)`. */
_Decimal32 hypotd32(_Decimal32 __x, _Decimal32 __y);

/** `sqrt(x^2 + y^2)`. */
_Decimal64 hypotd64(_Decimal64 __x, _Decimal64 __y);

/** `sqrt(x^2 + y^2)`. */
_Decimal128 hypotd128(_Decimal128 __x, _Decimal128 __y);

/** The sine of `x` radians. */
_Decimal32 sind32(_Decimal32 __x);

/** The sine of `x` radians. */
_Decimal64 sind64(_Decimal64 __x);

/** The sine of `x` radians. */
_Decimal128 sind128(_Decimal128 __x);

/** The cosine of `x` radians. */
_Decimal32 cosd32(_Decimal32 __x);

/** The cosine of `x` radians. */
_Decimal64 cosd64(_Decimal64 __x);

/** The cosine of `x` radians. */
_Decimal128 cosd128(_Decimal128 __x);

/** The tangent of `x` radians. */
_Decimal32 tand32(_Decimal32 __x);

/** The tangent of `x` radians. */
_Decimal64 tand64(_Decimal64 __x);

/** The tangent of `x` radians. */
_Decimal128 tand128(_Decimal128 __x);

/** `sin(pi * x)`. */
_Decimal32 sinpid32(_Decimal32 __x);

/** `sin(pi * x)`. */
_Decimal64 sinpid64(_Decimal64 __x);

/** `sin(pi * x)`. */
_Decimal128 sinpid128(_Decimal128 __x);

/** `cos(pi * x)`. */
_Decimal32 cospid32(_Decimal32 __x);

/** `cos(pi * x)`. */
_Decimal64 cospid64(_Decimal64 __x);

/** `cos(pi * x)`. */
_Decimal128 cospid128(_Decimal128 __x);

/** `tan(pi * x)`. */
_Decimal32 tanpid32(_Decimal32 __x);

/** `tan(pi * x)`. */
_Decimal64 tanpid64(_Decimal64 __x);

/** `tan(pi * x)`. */
_Decimal128 tanpid128(_Decimal128 __x);

/** The arcsine, from -pi/2 to pi/2. */
_Decimal32 asind32(_Decimal32 __x);

/** The arcsine, from -pi/2 to pi/2. */
_Decimal64 asind64(_Decimal64 __x);

/** The arcsine, from -pi/2 to pi/2. */
_Decimal128 asind128(_Decimal128 __x);

/** The arccosine, from 0 to pi. */
_Decimal32 acosd32(_Decimal32 __x);

/** The arccosine, from 0 to pi. */
_Decimal64 acosd64(_Decimal64 __x);

/** The arccosine, from 0 to pi. */
_Decimal128 acosd128(_Decimal128 __x);

/** The arctangent, from -pi/2 to pi/2. */
_Decimal32 atand32(_Decimal32 __x);

/** The arctangent, from -pi/2 to pi/2. */
_Decimal64 atand64(_Decimal64 __x);

/** The arctangent, from -pi/2 to pi/2. */
_Decimal128 atand128(_Decimal128 __x);

/** The angle of the point `(x, y)`, from -pi to pi. */
_Decimal32 atan2d32(_Decimal32 __y, _Decimal32 __x);

/** The angle of the point `(x, y)`, from -pi to pi. */
_Decimal64 atan2d64(_Decimal64 __y, _Decimal64 __x);

/** The angle of the point `(x, y)`, from -pi to pi. */
_Decimal128 atan2d128(_Decimal128 __y, _Decimal128 __x);

/** `asin(x) / pi`. */
_Decimal32 asinpid32(_Decimal32 __x);

/** `asin(x) / pi`. */
_Decimal64 asinpid64(_Decimal64 __x);

/** `asin(x) / pi`. */
_Decimal128 asinpid128(_Decimal128 __x);

/** `acos(x) / pi`. */
_Decimal32 acospid32(_Decimal32 __x);

/** `acos(x) / pi`. */
_Decimal64 acospid64(_Decimal64 __x);

/** `acos(x) / pi`. */
_Decimal128 acospid128(_Decimal128 __x);

/** `atan(x) / pi`. */
_Decimal32 atanpid32(_Decimal32 __x);

/** `atan(x) / pi`. */
_Decimal64 atanpid64(_Decimal64 __x);

/** `atan(x) / pi`. */
_Decimal128 atanpid128(_Decimal128 __x);

/** `atan2(y, x) / pi`. */
_Decimal32 atan2pid32(_Decimal32 __y, _Decimal32 __x);

/** `atan2(y, x) / pi`. */
_Decimal64 atan2pid64(_Decimal64 __y, _Decimal64 __x);

/** `atan2(y, x) / pi`. */
_Decimal128 atan2pid128(_Decimal128 __y, _Decimal128 __x);

/** The hyperbolic sine. */
_Decimal32 sinhd32(_Decimal32 __x);

/** The hyperbolic sine. */
_Decimal64 sinhd64(_Decimal64 __x);

/** The hyperbolic sine. */
_Decimal128 sinhd128(_Decimal128 __x);

/** The hyperbolic cosine. */
_Decimal32 coshd32(_Decimal32 __x);

/** The hyperbolic cosine. */
_Decimal64 coshd64(_Decimal64 __x);

/** The hyperbolic cosine. */
_Decimal128 coshd128(_Decimal128 __x);

/** The hyperbolic tangent. */
_Decimal32 tanhd32(_Decimal32 __x);

/** The hyperbolic tangent. */
_Decimal64 tanhd64(_Decimal64 __x);

/** The hyperbolic tangent. */
_Decimal128 tanhd128(_Decimal128 __x);

/** The inverse hyperbolic sine. */
_Decimal32 asinhd32(_Decimal32 __x);

/** The inverse hyperbolic sine. */
_Decimal64 asinhd64(_Decimal64 __x);

/** The inverse hyperbolic sine. */
_Decimal128 asinhd128(_Decimal128 __x);

/** The inverse hyperbolic cosine. */
_Decimal32 acoshd32(_Decimal32 __x);

/** The inverse hyperbolic cosine. */
_Decimal64 acoshd64(_Decimal64 __x);

/** The inverse hyperbolic cosine. */
_Decimal128 acoshd128(_Decimal128 __x);

/** The inverse hyperbolic tangent. */
_Decimal32 atanhd32(_Decimal32 __x);

/** The inverse hyperbolic tangent. */
_Decimal64 atanhd64(_Decimal64 __x);

/** The inverse hyperbolic tangent. */
_Decimal128 atanhd128(_Decimal128 __x);

/** The error function. */
_Decimal32 erfd32(_Decimal32 __x);

/** The error function. */
_Decimal64 erfd64(_Decimal64 __x);

/** The error function. */
_Decimal128 erfd128(_Decimal128 __x);

/** `1 - erf(x)`. */
_Decimal32 erfcd32(_Decimal32 __x);

/** `1 - erf(x)`. */
_Decimal64 erfcd64(_Decimal64 __x);

/** `1 - erf(x)`. */
_Decimal128 erfcd128(_Decimal128 __x);

/** The gamma function. */
_Decimal32 tgammad32(_Decimal32 __x);

/** The gamma function. */
_Decimal64 tgammad64(_Decimal64 __x);

/** The gamma function. */
_Decimal128 tgammad128(_Decimal128 __x);

/** `log(fabs(tgamma(x)))`. It leaves `signgam` alone. */
_Decimal32 lgammad32(_Decimal32 __x);

/** `log(fabs(tgamma(x)))`. It leaves `signgam` alone. */
_Decimal64 lgammad64(_Decimal64 __x);

/** `log(fabs(tgamma(x)))`. It leaves `signgam` alone. */
_Decimal128 lgammad128(_Decimal128 __x);

/** Stores the BID encoding of `*x` at `bytes`. */
void encodebind32(unsigned char *__bytes, const _Decimal32 *__x);

/** Stores the BID encoding of `*x` at `bytes`. */
void encodebind64(unsigned char *__bytes, const _Decimal64 *__x);

/** Stores the BID encoding of `*x` at `bytes`. */
void encodebind128(unsigned char *__bytes, const _Decimal128 *__x);

/** Stores the number whose BID encoding is at `bytes` at `x`. */
void decodebind32(_Decimal32 *__x, const unsigned char *__bytes);

/** Stores the number whose BID encoding is at `bytes` at `x`. */
void decodebind64(_Decimal64 *__x, const unsigned char *__bytes);

/** Stores the number whose BID encoding is at `bytes` at `x`. */
void decodebind128(_Decimal128 *__x, const unsigned char *__bytes);

/** Stores the DPD encoding of `*x` at `bytes`. */
void encodedecd32(unsigned char *__bytes, const _Decimal32 *__x);

/** Stores the DPD encoding of `*x` at `bytes`. */
void encodedecd64(unsigned char *__bytes, const _Decimal64 *__x);

/** Stores the DPD encoding of `*x` at `bytes`. */
void encodedecd128(unsigned char *__bytes, const _Decimal128 *__x);

/** Stores the number whose DPD encoding is at `bytes` at `x`. */
void decodedecd32(_Decimal32 *__x, const unsigned char *__bytes);

/** Stores the number whose DPD encoding is at `bytes` at `x`. */
void decodedecd64(_Decimal64 *__x, const unsigned char *__bytes);

/** Stores the number whose DPD encoding is at `bytes` at `x`. */
void decodedecd128(_Decimal128 *__x, const unsigned char *__bytes);

/** Converts a BID encoding to another width, rounding if that is narrower. */
void d32encbind64(unsigned char *__target, const unsigned char *__source);

/** Converts a DPD encoding to another width, rounding if that is narrower. */
void d32encdecd64(unsigned char *__target, const unsigned char *__source);

/** Converts a BID encoding to another width, rounding if that is narrower. */
void d32encbind128(unsigned char *__target, const unsigned char *__source);

/** Converts a DPD encoding to another width, rounding if that is narrower. */
void d32encdecd128(unsigned char *__target, const unsigned char *__source);

/** Converts a BID encoding to another width, rounding if that is narrower. */
void d64encbind32(unsigned char *__target, const unsigned char *__source);

/** Converts a DPD encoding to another width, rounding if that is narrower. */
void d64encdecd32(unsigned char *__target, const unsigned char *__source);

/** Converts a BID encoding to another width, rounding if that is narrower. */
void d64encbind128(unsigned char *__target, const unsigned char *__source);

/** Converts a DPD encoding to another width, rounding if that is narrower. */
void d64encdecd128(unsigned char *__target, const unsigned char *__source);

/** Converts a BID encoding to another width, rounding if that is narrower. */
void d128encbind32(unsigned char *__target, const unsigned char *__source);

/** Converts a DPD encoding to another width, rounding if that is narrower. */
void d128encdecd32(unsigned char *__target, const unsigned char *__source);

/** Converts a BID encoding to another width, rounding if that is narrower. */
void d128encbind64(unsigned char *__target, const unsigned char *__source);

/** Converts a DPD encoding to another width, rounding if that is narrower. */
void d128encdecd64(unsigned char *__target, const unsigned char *__source);

/** `x * 10^n`. */
_Decimal32 ldexpd32(_Decimal32 __x, int __n);

/** `x * 10^n`. */
_Decimal64 ldexpd64(_Decimal64 __x, int __n);

/** `x * 10^n`. */
_Decimal128 ldexpd128(_Decimal128 __x, int __n);

/** `x * 10^n`. */
_Decimal32 scalbnd32(_Decimal32 __x, int __n);

/** `x * 10^n`. */
_Decimal64 scalbnd64(_Decimal64 __x, int __n);

/** `x * 10^n`. */
_Decimal128 scalbnd128(_Decimal128 __x, int __n);

/** `x * 10^n`. */
_Decimal32 scalblnd32(_Decimal32 __x, long __n);

/** `x * 10^n`. */
_Decimal64 scalblnd64(_Decimal64 __x, long __n);

/** `x * 10^n`. */
_Decimal128 scalblnd128(_Decimal128 __x, long __n);

/** The power of ten of the first digit. */
_Decimal32 logbd32(_Decimal32 __x);

/** The power of ten of the first digit. */
_Decimal64 logbd64(_Decimal64 __x);

/** The power of ten of the first digit. */
_Decimal128 logbd128(_Decimal128 __x);

/** `logb` as an `int`. Zero gives `FP_ILOGB0`, a NaN `FP_ILOGBNAN` and an infinity `INT_MAX`, each with a domain error. */
int ilogbd32(_Decimal32 __x);

/** `logb` as an `int`. Zero gives `FP_ILOGB0`, a NaN `FP_ILOGBNAN` and an infinity `INT_MAX`, each with a domain error. */
int ilogbd64(_Decimal64 __x);

/** `logb` as an `int`. Zero gives `FP_ILOGB0`, a NaN `FP_ILOGBNAN` and an infinity `INT_MAX`, each with a domain error. */
int ilogbd128(_Decimal128 __x);

/** `logb` as a `long`. Zero gives `FP_LLOGB0`, a NaN `FP_LLOGBNAN` and an infinity `LONG_MAX`, each with a domain error. */
long llogbd32(_Decimal32 __x);

/** `logb` as a `long`. Zero gives `FP_LLOGB0`, a NaN `FP_LLOGBNAN` and an infinity `LONG_MAX`, each with a domain error. */
long llogbd64(_Decimal64 __x);

/** `logb` as a `long`. Zero gives `FP_LLOGB0`, a NaN `FP_LLOGBNAN` and an infinity `LONG_MAX`, each with a domain error. */
long llogbd128(_Decimal128 __x);

/** A fraction from 0.1 up to 1; stores the power of ten that scales it to `x` at `power`. */
_Decimal32 frexpd32(_Decimal32 __x, int *__power);

/** A fraction from 0.1 up to 1; stores the power of ten that scales it to `x` at `power`. */
_Decimal64 frexpd64(_Decimal64 __x, int *__power);

/** A fraction from 0.1 up to 1; stores the power of ten that scales it to `x` at `power`. */
_Decimal128 frexpd128(_Decimal128 __x, int *__power);

/** `x` rounded or padded to the exponent of `y`; a domain error if that takes too many digits. */
_Decimal32 quantized32(_Decimal32 __x, _Decimal32 __y);

/** `x` rounded or padded to the exponent of `y`; a domain error if that takes too many digits. */
_Decimal64 quantized64(_Decimal64 __x, _Decimal64 __y);

/** `x` rounded or padded to the exponent of `y`; a domain error if that takes too many digits. */
_Decimal128 quantized128(_Decimal128 __x, _Decimal128 __y);

/** One unit in the last place of `x`. */
_Decimal32 quantumd32(_Decimal32 __x);

/** One unit in the last place of `x`. */
_Decimal64 quantumd64(_Decimal64 __x);

/** One unit in the last place of `x`. */
_Decimal128 quantumd128(_Decimal128 __x);

/** Whether the two have one exponent, or are both infinite, or are both NaNs. */
__decrt_bool samequantumd32(_Decimal32 __x, _Decimal32 __y);

/** Whether the two have one exponent, or are both infinite, or are both NaNs. */
__decrt_bool samequantumd64(_Decimal64 __x, _Decimal64 __y);

/** Whether the two have one exponent, or are both infinite, or are both NaNs. */
__decrt_bool samequantumd128(_Decimal128 __x, _Decimal128 __y);

/** The exponent of the last digit; `LLONG_MIN` and a domain error unless `x` is finite. */
long long llquantexpd32(_Decimal32 __x);

/** The exponent of the last digit; `LLONG_MIN` and a domain error unless `x` is finite. */
long long llquantexpd64(_Decimal64 __x);

/** The exponent of the last digit; `LLONG_MIN` and a domain error unless `x` is finite. */
long long llquantexpd128(_Decimal128 __x);

/** The calling thread's decimal rounding mode: one of the `FE_DEC_*` macros. */
int fe_dec_getround(void);

/** Sets the calling thread's decimal rounding mode and returns 0; any other number gives 1. */
int fe_dec_setround(int __direction);

/** libdfp's other name for `fe_dec_getround`. */
int __fe_dec_getround(void);

/** libdfp's other name for `fe_dec_setround`. */
int __fe_dec_setround(int __direction);

/** The least integer not below `x`. */
_Decimal32 ceild32(_Decimal32 __x);

/** The least integer not below `x`. */
_Decimal64 ceild64(_Decimal64 __x);

/** The least integer not below `x`. */
_Decimal128 ceild128(_Decimal128 __x);

/** The greatest integer not above `x`. */
_Decimal32 floord32(_Decimal32 __x);

/** The greatest integer not above `x`. */
_Decimal64 floord64(_Decimal64 __x);

/** The greatest integer not above `x`. */
_Decimal128 floord128(_Decimal128 __x);

/** The integer part. */
_Decimal32 truncd32(_Decimal32 __x);

/** The integer part. */
_Decimal64 truncd64(_Decimal64 __x);

/** The integer part. */
_Decimal128 truncd128(_Decimal128 __x);

/** The nearest integer, ties away from zero. */
_Decimal32 roundd32(_Decimal32 __x);

/** The nearest integer, ties away from zero. */
_Decimal64 roundd64(_Decimal64 __x);

/** The nearest integer, ties away from zero. */
_Decimal128 roundd128(_Decimal128 __x);

/** The nearest integer, ties to even. */
_Decimal32 roundevend32(_Decimal32 __x);

/** The nearest integer, ties to even. */
_Decimal64 roundevend64(_Decimal64 __x);

/** The nearest integer, ties to even. */
_Decimal128 roundevend128(_Decimal128 __x);

/** The integer in the current rounding mode; never raises inexact. */
_Decimal32 nearbyintd32(_Decimal32 __x);

/** The integer in the current rounding mode; never raises inexact. */
_Decimal64 nearbyintd64(_Decimal64 __x);

/** The integer in the current rounding mode; never raises inexact. */
_Decimal128 nearbyintd128(_Decimal128 __x);

/** The integer in the current rounding mode; raises inexact if that is not `x`. */
_Decimal32 rintd32(_Decimal32 __x);

/** The integer in the current rounding mode; raises inexact if that is not `x`. */
_Decimal64 rintd64(_Decimal64 __x);

/** The integer in the current rounding mode; raises inexact if that is not `x`. */
_Decimal128 rintd128(_Decimal128 __x);

/** The fractional part; stores the integer part at `whole`. */
_Decimal32 modfd32(_Decimal32 __x, _Decimal32 *__whole);

/** The fractional part; stores the integer part at `whole`. */
_Decimal64 modfd64(_Decimal64 __x, _Decimal64 *__whole);

/** The fractional part; stores the integer part at `whole`. */
_Decimal128 modfd128(_Decimal128 __x, _Decimal128 *__whole);

/** `rint` as a `long`; out of range, `LONG_MIN` and a domain error. */
long lrintd32(_Decimal32 __x);

/** `rint` as a `long`; out of range, `LONG_MIN` and a domain error. */
long lrintd64(_Decimal64 __x);

/** `rint` as a `long`; out of range, `LONG_MIN` and a domain error. */
long lrintd128(_Decimal128 __x);

/** `rint` as a `long long`; out of range, `LLONG_MIN` and a domain error. */
long long llrintd32(_Decimal32 __x);

/** `rint` as a `long long`; out of range, `LLONG_MIN` and a domain error. */
long long llrintd64(_Decimal64 __x);

/** `rint` as a `long long`; out of range, `LLONG_MIN` and a domain error. */
long long llrintd128(_Decimal128 __x);

/** `round` as a `long`; out of range, `LONG_MIN` and a domain error. */
long lroundd32(_Decimal32 __x);

/** `round` as a `long`; out of range, `LONG_MIN` and a domain error. */
long lroundd64(_Decimal64 __x);

/** `round` as a `long`; out of range, `LONG_MIN` and a domain error. */
long lroundd128(_Decimal128 __x);

/** `round` as a `long long`; out of range, `LLONG_MIN` and a domain error. */
long long llroundd32(_Decimal32 __x);

/** `round` as a `long long`; out of range, `LLONG_MIN` and a domain error. */
long long llroundd64(_Decimal64 __x);

/** `round` as a `long long`; out of range, `LLONG_MIN` and a domain error. */
long long llroundd128(_Decimal128 __x);

/** The integer in an `FP_INT_*` rounding mode; NaN and a domain error unless `width` signed bits hold it. */
_Decimal32 fromfpd32(_Decimal32 __x, int __direction, unsigned int __width);

/** The integer in an `FP_INT_*` rounding mode; NaN and a domain error unless `width` signed bits hold it. */
_Decimal64 fromfpd64(_Decimal64 __x, int __direction, unsigned int __width);

/** The integer in an `FP_INT_*` rounding mode; NaN and a domain error unless `width` signed bits hold it. */
_Decimal128 fromfpd128(_Decimal128 __x, int __direction, unsigned int __width);

/** The integer in an `FP_INT_*` rounding mode; NaN and a domain error unless `width` unsigned bits hold it. */
_Decimal32 ufromfpd32(_Decimal32 __x, int __direction, unsigned int __width);

/** The integer in an `FP_INT_*` rounding mode; NaN and a domain error unless `width` unsigned bits hold it. */
_Decimal64 ufromfpd64(_Decimal64 __x, int __direction, unsigned int __width);

/** The integer in an `FP_INT_*` rounding mode; NaN and a domain error unless `width` unsigned bits hold it. */
_Decimal128 ufromfpd128(_Decimal128 __x, int __direction, unsigned int __width);

/** As `fromfp`, and raises inexact if the result is not `x`. */
_Decimal32 fromfpxd32(_Decimal32 __x, int __direction, unsigned int __width);

/** As `fromfp`, and raises inexact if the result is not `x`. */
_Decimal64 fromfpxd64(_Decimal64 __x, int __direction, unsigned int __width);

/** As `fromfp`, and raises inexact if the result is not `x`. */
_Decimal128 fromfpxd128(_Decimal128 __x, int __direction, unsigned int __width);

/** As `ufromfp`, and raises inexact if the result is not `x`. */
_Decimal32 ufromfpxd32(_Decimal32 __x, int __direction, unsigned int __width);

/** As `ufromfp`, and raises inexact if the result is not `x`. */
_Decimal64 ufromfpxd64(_Decimal64 __x, int __direction, unsigned int __width);

/** As `ufromfp`, and raises inexact if the result is not `x`. */
_Decimal128 ufromfpxd128(_Decimal128 __x, int __direction, unsigned int __width);

/** One of `FP_NAN`, `FP_INFINITE`, `FP_ZERO`, `FP_SUBNORMAL` and `FP_NORMAL`. */
int fpclassifyd32(_Decimal32 __x);

/** One of `FP_NAN`, `FP_INFINITE`, `FP_ZERO`, `FP_SUBNORMAL` and `FP_NORMAL`. */
int fpclassifyd64(_Decimal64 __x);

/** One of `FP_NAN`, `FP_INFINITE`, `FP_ZERO`, `FP_SUBNORMAL` and `FP_NORMAL`. */
int fpclassifyd128(_Decimal128 __x);

/** 1 if `x` is neither an infinity nor a NaN, or else 0. */
int isfinited32(_Decimal32 __x);

/** 1 if `x` is neither an infinity nor a NaN, or else 0. */
int isfinited64(_Decimal64 __x);

/** 1 if `x` is neither an infinity nor a NaN, or else 0. */
int isfinited128(_Decimal128 __x);

/** 1 if `x` is neither an infinity nor a NaN, or else 0. */
int finited32(_Decimal32 __x);

/** 1 if `x` is neither an infinity nor a NaN, or else 0. */
int finited64(_Decimal64 __x);

/** 1 if `x` is neither an infinity nor a NaN, or else 0. */
int finited128(_Decimal128 __x);

/** 1 if `x` is neither an infinity nor a NaN, or else 0. */
int __finited32(_Decimal32 __x);

/** 1 if `x` is neither an infinity nor a NaN, or else 0. */
int __finited64(_Decimal64 __x);

/** 1 if `x` is neither an infinity nor a NaN, or else 0. */
int __finited128(_Decimal128 __x);

/** 1 if `x` is an infinity of either sign, or else 0. gcc calls it for `__builtin_isinf`. */
int isinfd32(_Decimal32 __x);

/** 1 if `x` is an infinity of either sign, or else 0. gcc calls it for `__builtin_isinf`. */
int isinfd64(_Decimal64 __x);

/** 1 if `x` is an infinity of either sign, or else 0. gcc calls it for `__builtin_isinf`. */
int isinfd128(_Decimal128 __x);

/** 1 if `x` is a NaN, or else 0. */
int isnand32(_Decimal32 __x);

/** 1 if `x` is a NaN, or else 0. */
int isnand64(_Decimal64 __x);

/** 1 if `x` is a NaN, or else 0. */
int isnand128(_Decimal128 __x);

/** 1 if `x` is a signaling NaN, or else 0. */
int issignalingd32(_Decimal32 __x);

/** 1 if `x` is a signaling NaN, or else 0. */
int issignalingd64(_Decimal64 __x);

/** 1 if `x` is a signaling NaN, or else 0. */
int issignalingd128(_Decimal128 __x);

/** 1 if `x` is a normal number, or else 0. */
int isnormald32(_Decimal32 __x);

/** 1 if `x` is a normal number, or else 0. */
int isnormald64(_Decimal64 __x);

/** 1 if `x` is a normal number, or else 0. */
int isnormald128(_Decimal128 __x);

/** 1 if the sign bit is set, or else 0. */
int signbitd32(_Decimal32 __x);

/** 1 if the sign bit is set, or else 0. */
int signbitd64(_Decimal64 __x);

/** 1 if the sign bit is set, or else 0. */
int signbitd128(_Decimal128 __x);

/** `x > y`, but a quiet NaN raises nothing. */
int isgreaterd32(_Decimal32 __x, _Decimal32 __y);

/** `x > y`, but a quiet NaN raises nothing. */
int isgreaterd64(_Decimal64 __x, _Decimal64 __y);

/** `x > y`, but a quiet NaN raises nothing. */
int isgreaterd128(_Decimal128 __x, _Decimal128 __y);

/** `x >= y`, but a quiet NaN raises nothing. */
int isgreaterequald32(_Decimal32 __x, _Decimal32 __y);

/** `x >= y`, but a quiet NaN raises nothing. */
int isgreaterequald64(_Decimal64 __x, _Decimal64 __y);

/** `x >= y`, but a quiet NaN raises nothing. */
int isgreaterequald128(_Decimal128 __x, _Decimal128 __y);

/** `x < y`, but a quiet NaN raises nothing. */
int islessd32(_Decimal32 __x, _Decimal32 __y);

/** `x < y`, but a quiet NaN raises nothing. */
int islessd64(_Decimal64 __x, _Decimal64 __y);

/** `x < y`, but a quiet NaN raises nothing. */
int islessd128(_Decimal128 __x, _Decimal128 __y);

/** `x <= y`, but a quiet NaN raises nothing. */
int islessequald32(_Decimal32 __x, _Decimal32 __y);

/** `x <= y`, but a quiet NaN raises nothing. */
int islessequald64(_Decimal64 __x, _Decimal64 __y);

/** `x <= y`, but a quiet NaN raises nothing. */
int islessequald128(_Decimal128 __x, _Decimal128 __y);

/** `x < y || x > y`, but a quiet NaN raises nothing. */
int islessgreaterd32(_Decimal32 __x, _Decimal32 __y);

/** `x < y || x > y`, but a quiet NaN raises nothing. */
int islessgreaterd64(_Decimal64 __x, _Decimal64 __y);

/** `x < y || x > y`, but a quiet NaN raises nothing. */
int islessgreaterd128(_Decimal128 __x, _Decimal128 __y);

/** 1 if either is a NaN, or else 0. */
int isunorderedd32(_Decimal32 __x, _Decimal32 __y);

/** 1 if either is a NaN, or else 0. */
int isunorderedd64(_Decimal64 __x, _Decimal64 __y);

/** 1 if either is a NaN, or else 0. */
int isunorderedd128(_Decimal128 __x, _Decimal128 __y);

/** The absolute value. */
_Decimal32 __fabsd32(_Decimal32 __x);

/** The absolute value. */
_Decimal64 __fabsd64(_Decimal64 __x);

/** The absolute value. */
_Decimal128 __fabsd128(_Decimal128 __x);

/** The one of greater magnitude; a number wins over a quiet NaN. */
_Decimal32 fmaxmagd32(_Decimal32 __x, _Decimal32 __y);

/** The one of greater magnitude; a number wins over a quiet NaN. */
_Decimal64 fmaxmagd64(_Decimal64 __x, _Decimal64 __y);

/** The one of greater magnitude; a number wins over a quiet NaN. */
_Decimal128 fmaxmagd128(_Decimal128 __x, _Decimal128 __y);

/** The one of lesser magnitude; a number wins over a quiet NaN. */
_Decimal32 fminmagd32(_Decimal32 __x, _Decimal32 __y);

/** The one of lesser magnitude; a number wins over a quiet NaN. */
_Decimal64 fminmagd64(_Decimal64 __x, _Decimal64 __y);

/** The one of lesser magnitude; a number wins over a quiet NaN. */
_Decimal128 fminmagd128(_Decimal128 __x, _Decimal128 __y);

/** Writes every digit of `x` and its exponent, as in `+0,001,999E-2`, in 15, 27 or 52 bytes at most. */
char *decoded32(_Decimal32 __x, char *__text);

/** Writes every digit of `x` and its exponent, as in `+0,001,999E-2`, in 15, 27 or 52 bytes at most. */
char *decoded64(_Decimal64 __x, char *__text);

/** Writes every digit of `x` and its exponent, as in `+0,001,999E-2`, in 15, 27 or 52 bytes at most. */
char *decoded128(_Decimal128 __x, char *__text);

/** Writes every digit of `x` and its exponent, as in `+0,001,999E-2`, in 15, 27 or 52 bytes at most. */
char *__decoded32(_Decimal32 __x, char *__text);

/** Writes every digit of `x` and its exponent, as in `+0,001,999E-2`, in 15, 27 or 52 bytes at most. */
char *__decoded64(_Decimal64 __x, char *__text);

/** Writes every digit of `x` and its exponent, as in `+0,001,999E-2`, in 15, 27 or 52 bytes at most. */
char *__decoded128(_Decimal128 __x, char *__text);

/** `x + y`, rounded once to `_Decimal32`. */
_Decimal32 d32addd64(_Decimal64 __x, _Decimal64 __y);

/** `x + y`, rounded once to `_Decimal32`. */
_Decimal32 d32addd128(_Decimal128 __x, _Decimal128 __y);

/** `x + y`, rounded once to `_Decimal64`. */
_Decimal64 d64addd128(_Decimal128 __x, _Decimal128 __y);

/** `x - y`, rounded once to `_Decimal32`. */
_Decimal32 d32subd64(_Decimal64 __x, _Decimal64 __y);

/** `x - y`, rounded once to `_Decimal32`. */
_Decimal32 d32subd128(_Decimal128 __x, _Decimal128 __y);

/** `x - y`, rounded once to `_Decimal64`. */
_Decimal64 d64subd128(_Decimal128 __x, _Decimal128 __y);

/** `x * y`, rounded once to `_Decimal32`. */
_Decimal32 d32muld64(_Decimal64 __x, _Decimal64 __y);

/** `x * y`, rounded once to `_Decimal32`. */
_Decimal32 d32muld128(_Decimal128 __x, _Decimal128 __y);

/** `x * y`, rounded once to `_Decimal64`. */
_Decimal64 d64muld128(_Decimal128 __x, _Decimal128 __y);

/** `x / y`, rounded once to `_Decimal32`. */
_Decimal32 d32divd64(_Decimal64 __x, _Decimal64 __y);

/** `x / y`, rounded once to `_Decimal32`. */
_Decimal32 d32divd128(_Decimal128 __x, _Decimal128 __y);

/** `x / y`, rounded once to `_Decimal64`. */
_Decimal64 d64divd128(_Decimal128 __x, _Decimal128 __y);

/** `x * y + z`, rounded once to `_Decimal32`. */
_Decimal32 d32fmad64(_Decimal64 __x, _Decimal64 __y, _Decimal64 __z);

/** `x * y + z`, rounded once to `_Decimal32`. */
_Decimal32 d32fmad128(_Decimal128 __x, _Decimal128 __y, _Decimal128 __z);

/** `x * y + z`, rounded once to `_Decimal64`. */
_Decimal64 d64fmad128(_Decimal128 __x, _Decimal128 __y, _Decimal128 __z);

/** The square root, rounded once to `_Decimal32`. */
_Decimal32 d32sqrtd64(_Decimal64 __x);

/** The square root, rounded once to `_Decimal32`. */
_Decimal32 d32sqrtd128(_Decimal128 __x);

/** The square root, rounded once to `_Decimal64`. */
_Decimal64 d64sqrtd128(_Decimal128 __x);

/** The sum of `p[0]` to `p[n - 1]`, rounded once. */
_Decimal32 reduc_sumd32(size_t __n, const _Decimal32 *__p);

/** The sum of `p[0]` to `p[n - 1]`, rounded once. */
_Decimal64 reduc_sumd64(size_t __n, const _Decimal64 *__p);

/** The sum of `p[0]` to `p[n - 1]`, rounded once. */
_Decimal128 reduc_sumd128(size_t __n, const _Decimal128 *__p);

/** The sum of the absolute values, rounded once. */
_Decimal32 reduc_sumabsd32(size_t __n, const _Decimal32 *__p);

/** The sum of the absolute values, rounded once. */
_Decimal64 reduc_sumabsd64(size_t __n, const _Decimal64 *__p);

/** The sum of the absolute values, rounded once. */
_Decimal128 reduc_sumabsd128(size_t __n, const _Decimal128 *__p);

/** The sum of the squares, rounded once. */
_Decimal32 reduc_sumsqd32(size_t __n, const _Decimal32 *__p);

/** The sum of the squares, rounded once. */
_Decimal64 reduc_sumsqd64(size_t __n, const _Decimal64 *__p);

/** The sum of the squares, rounded once. */
_Decimal128 reduc_sumsqd128(size_t __n, const _Decimal128 *__p);

/** The sum of the products `p[i] * q[i]`, rounded once. */
_Decimal32 reduc_sumprodd32(size_t __n, const _Decimal32 *__p, const _Decimal32 *__q);

/** The sum of the products `p[i] * q[i]`, rounded once. */
_Decimal64 reduc_sumprodd64(size_t __n, const _Decimal64 *__p, const _Decimal64 *__q);

/** The sum of the products `p[i] * q[i]`, rounded once. */
_Decimal128 reduc_sumprodd128(size_t __n, const _Decimal128 *__p, const _Decimal128 *__q);

/** The product of `p[0]` to `p[n - 1]`, rounded once and from 1 to 10 in size; stores its power of ten at `scale`. */
_Decimal32 scaled_prodd32(size_t __n, const _Decimal32 *__p, long *__scale);

/** The product of `p[0]` to `p[n - 1]`, rounded once and from 1 to 10 in size; stores its power of ten at `scale`. */
_Decimal64 scaled_prodd64(size_t __n, const _Decimal64 *__p, long *__scale);

/** The product of `p[0]` to `p[n - 1]`, rounded once and from 1 to 10 in size; stores its power of ten at `scale`. */
_Decimal128 scaled_prodd128(size_t __n, const _Decimal128 *__p, long *__scale);

/** As `scaled_prod`, for the exact sums `p[i] + q[i]`. */
_Decimal32 scaled_prodsumd32(size_t __n, const _Decimal32 *__p, const _Decimal32 *__q, long *__scale);

/** As `scaled_prod`, for the exact sums `p[i] + q[i]`. */
_Decimal64 scaled_prodsumd64(size_t __n, const _Decimal64 *__p, const _Decimal64 *__q, long *__scale);

/** As `scaled_prod`, for the exact sums `p[i] + q[i]`. */
_Decimal128 scaled_prodsumd128(size_t __n, const _Decimal128 *__p, const _Decimal128 *__q, long *__scale);

/** As `scaled_prod`, for the exact differences `p[i] - q[i]`. */
_Decimal32 scaled_proddiffd32(size_t __n, const _Decimal32 *__p, const _Decimal32 *__q, long *__scale);

/** As `scaled_prod`, for the exact differences `p[i] - q[i]`. */
_Decimal64 scaled_proddiffd64(size_t __n, const _Decimal64 *__p, const _Decimal64 *__q, long *__scale);

/** As `scaled_prod`, for the exact differences `p[i] - q[i]`. */
_Decimal128 scaled_proddiffd128(size_t __n, const _Decimal128 *__p, const _Decimal128 *__q, long *__scale);

/** Reads a number from text, keeping its exponent. Stores where it ends at `end`, unless that is null. */
_Decimal32 strtod32(const char *__text, char **__end);

/** Reads a number from text, keeping its exponent. Stores where it ends at `end`, unless that is null. */
_Decimal64 strtod64(const char *__text, char **__end);

/** Reads a number from text, keeping its exponent. Stores where it ends at `end`, unless that is null. */
_Decimal128 strtod128(const char *__text, char **__end);

/** As `snprintf` with one conversion: `%`, an optional precision, and one of `aAeEfFgG`. */
int strfromd32(char *__text, size_t __size, const char *__format, _Decimal32 __x);

/** As `snprintf` with one conversion: `%`, an optional precision, and one of `aAeEfFgG`. */
int strfromd64(char *__text, size_t __size, const char *__format, _Decimal64 __x);

/** As `snprintf` with one conversion: `%`, an optional precision, and one of `aAeEfFgG`. */
int strfromd128(char *__text, size_t __size, const char *__format, _Decimal128 __x);

/** As `strtod`, but stores the BID encoding at `bytes`. */
void strtoencbind32(unsigned char *__bytes, const char *__text, char **__end);

/** As `strtod`, but stores the BID encoding at `bytes`. */
void strtoencbind64(unsigned char *__bytes, const char *__text, char **__end);

/** As `strtod`, but stores the BID encoding at `bytes`. */
void strtoencbind128(unsigned char *__bytes, const char *__text, char **__end);

/** As `strtod`, but stores the DPD encoding at `bytes`. */
void strtoencdecd32(unsigned char *__bytes, const char *__text, char **__end);

/** As `strtod`, but stores the DPD encoding at `bytes`. */
void strtoencdecd64(unsigned char *__bytes, const char *__text, char **__end);

/** As `strtod`, but stores the DPD encoding at `bytes`. */
void strtoencdecd128(unsigned char *__bytes, const char *__text, char **__end);

/** As `strfromd`, for the number whose BID encoding is at `bytes`. */
int strfromencbind32(char *__text, size_t __size, const char *__format, const unsigned char *__bytes);

/** As `strfromd`, for the number whose BID encoding is at `bytes`. */
int strfromencbind64(char *__text, size_t __size, const char *__format, const unsigned char *__bytes);

/** As `strfromd`, for the number whose BID encoding is at `bytes`. */
int strfromencbind128(char *__text, size_t __size, const char *__format, const unsigned char *__bytes);

/** As `strfromd`, for the number whose DPD encoding is at `bytes`. */
int strfromencdecd32(char *__text, size_t __size, const char *__format, const unsigned char *__bytes);

/** As `strfromd`, for the number whose DPD encoding is at `bytes`. */
int strfromencdecd64(char *__text, size_t __size, const char *__format, const unsigned char *__bytes);

/** As `strfromd`, for the number whose DPD encoding is at `bytes`. */
int strfromencdecd128(char *__text, size_t __size, const char *__format, const unsigned char *__bytes);

/** Reads a number from wide text, keeping its exponent. Stores where it ends at `end`, unless that is null. */
_Decimal32 wcstod32(const wchar_t *__text, wchar_t **__end);

/** Reads a number from wide text, keeping its exponent. Stores where it ends at `end`, unless that is null. */
_Decimal64 wcstod64(const wchar_t *__text, wchar_t **__end);

/** Reads a number from wide text, keeping its exponent. Stores where it ends at `end`, unless that is null. */
_Decimal128 wcstod128(const wchar_t *__text, wchar_t **__end);

/** As `wcstod`, but stores the BID encoding at `bytes`. */
void wcstoencbind32(unsigned char *__bytes, const wchar_t *__text, wchar_t **__end);

/** As `wcstod`, but stores the BID encoding at `bytes`. */
void wcstoencbind64(unsigned char *__bytes, const wchar_t *__text, wchar_t **__end);

/** As `wcstod`, but stores the BID encoding at `bytes`. */
void wcstoencbind128(unsigned char *__bytes, const wchar_t *__text, wchar_t **__end);

/** As `wcstod`, but stores the DPD encoding at `bytes`. */
void wcstoencdecd32(unsigned char *__bytes, const wchar_t *__text, wchar_t **__end);

/** As `wcstod`, but stores the DPD encoding at `bytes`. */
void wcstoencdecd64(unsigned char *__bytes, const wchar_t *__text, wchar_t **__end);

/** As `wcstod`, but stores the DPD encoding at `bytes`. */
void wcstoencdecd128(unsigned char *__bytes, const wchar_t *__text, wchar_t **__end);

/** The handler that `printf` calls. Returns the length, -1 on failure, or -2 if the argument is not a decimal. */
int printf_dfp(struct _IO_FILE *__stream, const struct printf_info *__info, const void *const *__arguments);

/** libdfp's private half of `printf_dfp`: formats the argument into `size` bytes at `text`, and returns `text`. */
char *__fmt_d32(const struct printf_info *__info, const void *const *__arguments, char *__text, int __size);

/** libdfp's private half of `printf_dfp`: formats the argument into `size` bytes at `text`, and returns `text`. */
char *__fmt_d64(const struct printf_info *__info, const void *const *__arguments, char *__text, int __size);

/** libdfp's private half of `printf_dfp`: formats the argument into `size` bytes at `text`, and returns `text`. */
char *__fmt_d128(const struct printf_info *__info, const void *const *__arguments, char *__text, int __size);

/** Installs the `printf` hooks, as loading the library does, or takes them back. Returns 0, or -1 on failure. */
int register_printf_dfp(void);

/** Whether a format of `printf` is one for the front. */
int __decrt_prints_decimal(const char *__format);

/** Whether a format of `wprintf` is one for the front. */
int __decrt_wprints_decimal(const wchar_t *__format);

/** `vfprintf`. */
int __decrt_vfprintf(struct _IO_FILE *__stream, int __caller, const char *__format, __builtin_va_list __list);

/** `vfwprintf`. */
int __decrt_vfwprintf(struct _IO_FILE *__stream, int __caller, const wchar_t *__format, __builtin_va_list __list);

/** `vsprintf`. */
int __decrt_vsprintf(char *__text, int __caller, size_t __extent, const char *__format, __builtin_va_list __list);

/** `vsnprintf`. */
int __decrt_vsnprintf(char *__text,
                      size_t __size,
                      int __caller,
                      size_t __extent,
                      const char *__format,
                      __builtin_va_list __list);

/** `vswprintf`. */
int __decrt_vswprintf(wchar_t *__text,
                      size_t __size,
                      int __caller,
                      size_t __extent,
                      const wchar_t *__format,
                      __builtin_va_list __list);

/** `vasprintf`. */
int __decrt_vasprintf(char **__text, int __caller, const char *__format, __builtin_va_list __list);

/** `vdprintf`. */
int __decrt_vdprintf(int __file, int __caller, const char *__format, __builtin_va_list __list);

/** `obstack_vprintf`. */
int __decrt_vobstack_printf(void *__stack, int __caller, const char *__format, __builtin_va_list __list);

/** `fprintf`. */
int __decrt_fprintf(struct _IO_FILE *__stream, int __caller, const char *__format, ...);

/** `fwprintf`. */
int __decrt_fwprintf(struct _IO_FILE *__stream, int __caller, const wchar_t *__format, ...);

/** `sprintf`. */
int __decrt_sprintf(char *__text, int __caller, size_t __extent, const char *__format, ...);

/** `snprintf`. */
int __decrt_snprintf(char *__text, size_t __size, int __caller, size_t __extent, const char *__format, ...);

/** `swprintf`. */
int __decrt_swprintf(wchar_t *__text, size_t __size, int __caller, size_t __extent, const wchar_t *__format, ...);

/** `asprintf`. */
int __decrt_asprintf(char **__text, int __caller, const char *__format, ...);

/** `dprintf`. */
int __decrt_dprintf(int __file, int __caller, const char *__format, ...);

/** `obstack_printf`. */
int __decrt_obstack_printf(void *__stack, int __caller, const char *__format, ...);

/** As `decrt_sscanf`, with a `va_list`. */
int decrt_vsscanf(const char *__text, const char *__format, __builtin_va_list __arguments);

/** As `decrt_fscanf`, with a `va_list`. */
int decrt_vfscanf(struct _IO_FILE *__stream, const char *__format, __builtin_va_list __arguments);

/** Whether a format of `scanf` is one for the front. */
int __decrt_scans_decimal(const char *__format);

/** Whether a format of `wscanf` is one for the front. */
int __decrt_wscans_decimal(const wchar_t *__format);

/** `vsscanf`. */
int __decrt_vsscanf(const char *__text, int __caller, const char *__format, __builtin_va_list __list);

/** `vswscanf`. */
int __decrt_vswscanf(const wchar_t *__text, int __caller, const wchar_t *__format, __builtin_va_list __list);

/** `vfscanf`. */
int __decrt_vfscanf(struct _IO_FILE *__stream, int __caller, const char *__format, __builtin_va_list __list);

/** `vfwscanf`. */
int __decrt_vfwscanf(struct _IO_FILE *__stream, int __caller, const wchar_t *__format, __builtin_va_list __list);

/** As `sscanf`, with decimals however it is called: through a pointer, or without decrt's `<stdio.h>`. */
int decrt_sscanf(const char *__text, const char *__format, ...) __attribute__((__format__(__scanf__, 2, 3)));

/** As `fscanf`, with decimals however it is called: through a pointer, or without decrt's `<stdio.h>`. */
int decrt_fscanf(struct _IO_FILE *__stream, const char *__format, ...) __attribute__((__format__(__scanf__, 2, 3)));

/** `sscanf`. */
int __decrt_sscanf(const char *__text, int __caller, const char *__format, ...);

/** `swscanf`. */
int __decrt_swscanf(const wchar_t *__text, int __caller, const wchar_t *__format, ...);

/** `fscanf`. */
int __decrt_fscanf(struct _IO_FILE *__stream, int __caller, const char *__format, ...);

/** `fwscanf`. */
int __decrt_fwscanf(struct _IO_FILE *__stream, int __caller, const wchar_t *__format, ...);

/** The version of the library that is linked, such as `"1.2.3"`. `DECRT_VERSION` is that of the headers. */
const char *decrt_version(void);

#ifdef __cplusplus
}  /* extern "C" */
#endif  /* __cplusplus */

#endif  /* DECRT_H */

#ifdef __LONG_DOUBLE_IEEE128__
#include "decrt-ieee128.h"
#endif
