/* The functions of libbid: Intel's interface, with the rounding mode and the flags as arguments.
   Written by `make headers`: do not edit. */

#ifndef _BID_FUNCTIONS_H
#define _BID_FUNCTIONS_H

#include "decrt-bid-types.h"

#define DECRT_VERSION "1.0.0"
#define DECRT_VERSION_MAJOR 1
#define DECRT_VERSION_MINOR 0
#define DECRT_VERSION_PATCH 0

#ifdef __GNUC__
#pragma GCC system_header
#endif

#if DECIMAL_CALL_BY_REFERENCE || DECIMAL_GLOBAL_ROUNDING || DECIMAL_GLOBAL_EXCEPTION_FLAGS
#include "decrt-bid-variant.h"
#else

#ifdef __cplusplus
extern "C" {
#endif /* __cplusplus */

/** `x + y`. */
BID_UINT32 __bid32_add(BID_UINT32 x, BID_UINT32 y, _IDEC_round mode, _IDEC_flags *flags);

/** `x + y`. */
BID_UINT64 __bid64_add(BID_UINT64 x, BID_UINT64 y, _IDEC_round mode, _IDEC_flags *flags);

/** `x + y`. */
BID_UINT128 __bid128_add(BID_UINT128 x, BID_UINT128 y, _IDEC_round mode, _IDEC_flags *flags);

/** `x - y`. */
BID_UINT32 __bid32_sub(BID_UINT32 x, BID_UINT32 y, _IDEC_round mode, _IDEC_flags *flags);

/** `x - y`. */
BID_UINT64 __bid64_sub(BID_UINT64 x, BID_UINT64 y, _IDEC_round mode, _IDEC_flags *flags);

/** `x - y`. */
BID_UINT128 __bid128_sub(BID_UINT128 x, BID_UINT128 y, _IDEC_round mode, _IDEC_flags *flags);

/** `x * y`. */
BID_UINT32 __bid32_mul(BID_UINT32 x, BID_UINT32 y, _IDEC_round mode, _IDEC_flags *flags);

/** `x * y`. */
BID_UINT64 __bid64_mul(BID_UINT64 x, BID_UINT64 y, _IDEC_round mode, _IDEC_flags *flags);

/** `x * y`. */
BID_UINT128 __bid128_mul(BID_UINT128 x, BID_UINT128 y, _IDEC_round mode, _IDEC_flags *flags);

/** `x / y`. */
BID_UINT32 __bid32_div(BID_UINT32 x, BID_UINT32 y, _IDEC_round mode, _IDEC_flags *flags);

/** `x / y`. */
BID_UINT64 __bid64_div(BID_UINT64 x, BID_UINT64 y, _IDEC_round mode, _IDEC_flags *flags);

/** `x / y`. */
BID_UINT128 __bid128_div(BID_UINT128 x, BID_UINT128 y, _IDEC_round mode, _IDEC_flags *flags);

/** `x - y` if that is positive, and otherwise 0. */
BID_UINT32 __bid32_fdim(BID_UINT32 x, BID_UINT32 y, _IDEC_round mode, _IDEC_flags *flags);

/** `x - y` if that is positive, and otherwise 0. */
BID_UINT64 __bid64_fdim(BID_UINT64 x, BID_UINT64 y, _IDEC_round mode, _IDEC_flags *flags);

/** `x - y` if that is positive, and otherwise 0. */
BID_UINT128 __bid128_fdim(BID_UINT128 x, BID_UINT128 y, _IDEC_round mode, _IDEC_flags *flags);

/** `x * y + z`, rounded once. */
BID_UINT32 __bid32_fma(BID_UINT32 x, BID_UINT32 y, BID_UINT32 z, _IDEC_round mode, _IDEC_flags *flags);

/** `x * y + z`, rounded once. */
BID_UINT64 __bid64_fma(BID_UINT64 x, BID_UINT64 y, BID_UINT64 z, _IDEC_round mode, _IDEC_flags *flags);

/** `x * y + z`, rounded once. */
BID_UINT128 __bid128_fma(BID_UINT128 x, BID_UINT128 y, BID_UINT128 z, _IDEC_round mode, _IDEC_flags *flags);

/** The square root. */
BID_UINT32 __bid32_sqrt(BID_UINT32 x, _IDEC_round mode, _IDEC_flags *flags);

/** The square root. */
BID_UINT64 __bid64_sqrt(BID_UINT64 x, _IDEC_round mode, _IDEC_flags *flags);

/** The square root. */
BID_UINT128 __bid128_sqrt(BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);

/** What is left after `x / y` is rounded to the nearest integer. */
BID_UINT32 __bid32_rem(BID_UINT32 x, BID_UINT32 y, _IDEC_flags *flags);

/** What is left after `x / y` is rounded to the nearest integer. */
BID_UINT64 __bid64_rem(BID_UINT64 x, BID_UINT64 y, _IDEC_flags *flags);

/** What is left after `x / y` is rounded to the nearest integer. */
BID_UINT128 __bid128_rem(BID_UINT128 x, BID_UINT128 y, _IDEC_flags *flags);

/** What is left after `x / y` is truncated. */
BID_UINT32 __bid32_fmod(BID_UINT32 x, BID_UINT32 y, _IDEC_flags *flags);

/** What is left after `x / y` is truncated. */
BID_UINT64 __bid64_fmod(BID_UINT64 x, BID_UINT64 y, _IDEC_flags *flags);

/** What is left after `x / y` is truncated. */
BID_UINT128 __bid128_fmod(BID_UINT128 x, BID_UINT128 y, _IDEC_flags *flags);

/** The nearest integer, ties to even. */
BID_UINT32 __bid32_round_integral_nearest_even(BID_UINT32 x, _IDEC_flags *flags);

/** The nearest integer, ties to even. */
BID_UINT64 __bid64_round_integral_nearest_even(BID_UINT64 x, _IDEC_flags *flags);

/** The nearest integer, ties to even. */
BID_UINT128 __bid128_round_integral_nearest_even(BID_UINT128 x, _IDEC_flags *flags);

/** The nearest integer, ties away from zero. */
BID_UINT32 __bid32_round_integral_nearest_away(BID_UINT32 x, _IDEC_flags *flags);

/** The nearest integer, ties away from zero. */
BID_UINT64 __bid64_round_integral_nearest_away(BID_UINT64 x, _IDEC_flags *flags);

/** The nearest integer, ties away from zero. */
BID_UINT128 __bid128_round_integral_nearest_away(BID_UINT128 x, _IDEC_flags *flags);

/** The greatest integer not above `x`. */
BID_UINT32 __bid32_round_integral_negative(BID_UINT32 x, _IDEC_flags *flags);

/** The greatest integer not above `x`. */
BID_UINT64 __bid64_round_integral_negative(BID_UINT64 x, _IDEC_flags *flags);

/** The greatest integer not above `x`. */
BID_UINT128 __bid128_round_integral_negative(BID_UINT128 x, _IDEC_flags *flags);

/** The least integer not below `x`. */
BID_UINT32 __bid32_round_integral_positive(BID_UINT32 x, _IDEC_flags *flags);

/** The least integer not below `x`. */
BID_UINT64 __bid64_round_integral_positive(BID_UINT64 x, _IDEC_flags *flags);

/** The least integer not below `x`. */
BID_UINT128 __bid128_round_integral_positive(BID_UINT128 x, _IDEC_flags *flags);

/** The integer part. */
BID_UINT32 __bid32_round_integral_zero(BID_UINT32 x, _IDEC_flags *flags);

/** The integer part. */
BID_UINT64 __bid64_round_integral_zero(BID_UINT64 x, _IDEC_flags *flags);

/** The integer part. */
BID_UINT128 __bid128_round_integral_zero(BID_UINT128 x, _IDEC_flags *flags);

/** The integer that the mode leads to; raises inexact if that is not `x`. */
BID_UINT32 __bid32_round_integral_exact(BID_UINT32 x, _IDEC_round mode, _IDEC_flags *flags);

/** The integer that the mode leads to; raises inexact if that is not `x`. */
BID_UINT64 __bid64_round_integral_exact(BID_UINT64 x, _IDEC_round mode, _IDEC_flags *flags);

/** The integer that the mode leads to; raises inexact if that is not `x`. */
BID_UINT128 __bid128_round_integral_exact(BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);

/** The integer that the mode leads to; never raises inexact. */
BID_UINT32 __bid32_nearbyint(BID_UINT32 x, _IDEC_round mode, _IDEC_flags *flags);

/** The integer that the mode leads to; never raises inexact. */
BID_UINT64 __bid64_nearbyint(BID_UINT64 x, _IDEC_round mode, _IDEC_flags *flags);

/** The integer that the mode leads to; never raises inexact. */
BID_UINT128 __bid128_nearbyint(BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);

/** The fractional part; stores the integer part at `whole`. */
BID_UINT32 __bid32_modf(BID_UINT32 x, BID_UINT32 *whole, _IDEC_flags *flags);

/** The fractional part; stores the integer part at `whole`. */
BID_UINT64 __bid64_modf(BID_UINT64 x, BID_UINT64 *whole, _IDEC_flags *flags);

/** The fractional part; stores the integer part at `whole`. */
BID_UINT128 __bid128_modf(BID_UINT128 x, BID_UINT128 *whole, _IDEC_flags *flags);

/** The least number above `x`. */
BID_UINT32 __bid32_nextup(BID_UINT32 x, _IDEC_flags *flags);

/** The least number above `x`. */
BID_UINT64 __bid64_nextup(BID_UINT64 x, _IDEC_flags *flags);

/** The least number above `x`. */
BID_UINT128 __bid128_nextup(BID_UINT128 x, _IDEC_flags *flags);

/** The greatest number below `x`. */
BID_UINT32 __bid32_nextdown(BID_UINT32 x, _IDEC_flags *flags);

/** The greatest number below `x`. */
BID_UINT64 __bid64_nextdown(BID_UINT64 x, _IDEC_flags *flags);

/** The greatest number below `x`. */
BID_UINT128 __bid128_nextdown(BID_UINT128 x, _IDEC_flags *flags);

/** The neighbour of `x` toward `y`, or `y` if the two are equal. */
BID_UINT32 __bid32_nextafter(BID_UINT32 x, BID_UINT32 y, _IDEC_flags *flags);

/** The neighbour of `x` toward `y`, or `y` if the two are equal. */
BID_UINT64 __bid64_nextafter(BID_UINT64 x, BID_UINT64 y, _IDEC_flags *flags);

/** The neighbour of `x` toward `y`, or `y` if the two are equal. */
BID_UINT128 __bid128_nextafter(BID_UINT128 x, BID_UINT128 y, _IDEC_flags *flags);

/** As `nextafter`, with `y` in the widest format. */
BID_UINT32 __bid32_nexttoward(BID_UINT32 x, BID_UINT128 y, _IDEC_flags *flags);

/** As `nextafter`, with `y` in the widest format. */
BID_UINT64 __bid64_nexttoward(BID_UINT64 x, BID_UINT128 y, _IDEC_flags *flags);

/** As `nextafter`, with `y` in the widest format. */
BID_UINT128 __bid128_nexttoward(BID_UINT128 x, BID_UINT128 y, _IDEC_flags *flags);

/** The `float`, rounded. */
BID_UINT32 __binary32_to_bid32(float x, _IDEC_round mode, _IDEC_flags *flags);

/** The `float`, rounded. */
BID_UINT64 __binary32_to_bid64(float x, _IDEC_round mode, _IDEC_flags *flags);

/** The `float`, rounded. */
BID_UINT128 __binary32_to_bid128(float x, _IDEC_round mode, _IDEC_flags *flags);

/** The `double`, rounded. */
BID_UINT32 __binary64_to_bid32(double x, _IDEC_round mode, _IDEC_flags *flags);

/** The `double`, rounded. */
BID_UINT64 __binary64_to_bid64(double x, _IDEC_round mode, _IDEC_flags *flags);

/** The `double`, rounded. */
BID_UINT128 __binary64_to_bid128(double x, _IDEC_round mode, _IDEC_flags *flags);

/** The binary128 number with these bits, rounded. */
BID_UINT32 __binary128_to_bid32(BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);

/** The binary128 number with these bits, rounded. */
BID_UINT64 __binary128_to_bid64(BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);

/** The binary128 number with these bits, rounded. */
BID_UINT128 __binary128_to_bid128(BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);

/** The number, rounded to a `float`. */
float __bid32_to_binary32(BID_UINT32 x, _IDEC_round mode, _IDEC_flags *flags);

/** The number, rounded to a `float`. */
float __bid64_to_binary32(BID_UINT64 x, _IDEC_round mode, _IDEC_flags *flags);

/** The number, rounded to a `float`. */
float __bid128_to_binary32(BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);

/** The number, rounded to a `double`. */
double __bid32_to_binary64(BID_UINT32 x, _IDEC_round mode, _IDEC_flags *flags);

/** The number, rounded to a `double`. */
double __bid64_to_binary64(BID_UINT64 x, _IDEC_round mode, _IDEC_flags *flags);

/** The number, rounded to a `double`. */
double __bid128_to_binary64(BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);

/** The bits of the number, rounded to binary128. */
BID_UINT128 __bid32_to_binary128(BID_UINT32 x, _IDEC_round mode, _IDEC_flags *flags);

/** The bits of the number, rounded to binary128. */
BID_UINT128 __bid64_to_binary128(BID_UINT64 x, _IDEC_round mode, _IDEC_flags *flags);

/** The bits of the number, rounded to binary128. */
BID_UINT128 __bid128_to_binary128(BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);

/** Whether the sign bit is set. */
int __bid32_isSigned(BID_UINT32 x);

/** Whether the sign bit is set. */
int __bid64_isSigned(BID_UINT64 x);

/** Whether the sign bit is set. */
int __bid128_isSigned(BID_UINT128 x);

/** Whether `x` is finite, and neither zero nor subnormal. */
int __bid32_isNormal(BID_UINT32 x);

/** Whether `x` is finite, and neither zero nor subnormal. */
int __bid64_isNormal(BID_UINT64 x);

/** Whether `x` is finite, and neither zero nor subnormal. */
int __bid128_isNormal(BID_UINT128 x);

/** Whether `x` is subnormal. */
int __bid32_isSubnormal(BID_UINT32 x);

/** Whether `x` is subnormal. */
int __bid64_isSubnormal(BID_UINT64 x);

/** Whether `x` is subnormal. */
int __bid128_isSubnormal(BID_UINT128 x);

/** Whether `x` is neither an infinity nor a NaN. */
int __bid32_isFinite(BID_UINT32 x);

/** Whether `x` is neither an infinity nor a NaN. */
int __bid64_isFinite(BID_UINT64 x);

/** Whether `x` is neither an infinity nor a NaN. */
int __bid128_isFinite(BID_UINT128 x);

/** Whether `x` is a zero. */
int __bid32_isZero(BID_UINT32 x);

/** Whether `x` is a zero. */
int __bid64_isZero(BID_UINT64 x);

/** Whether `x` is a zero. */
int __bid128_isZero(BID_UINT128 x);

/** Whether `x` is an infinity. */
int __bid32_isInf(BID_UINT32 x);

/** Whether `x` is an infinity. */
int __bid64_isInf(BID_UINT64 x);

/** Whether `x` is an infinity. */
int __bid128_isInf(BID_UINT128 x);

/** Whether `x` is a NaN. */
int __bid32_isNaN(BID_UINT32 x);

/** Whether `x` is a NaN. */
int __bid64_isNaN(BID_UINT64 x);

/** Whether `x` is a NaN. */
int __bid128_isNaN(BID_UINT128 x);

/** Whether `x` is a signaling NaN. */
int __bid32_isSignaling(BID_UINT32 x);

/** Whether `x` is a signaling NaN. */
int __bid64_isSignaling(BID_UINT64 x);

/** Whether `x` is a signaling NaN. */
int __bid128_isSignaling(BID_UINT128 x);

/** Whether the encoding is the preferred one. */
int __bid32_isCanonical(BID_UINT32 x);

/** Whether the encoding is the preferred one. */
int __bid64_isCanonical(BID_UINT64 x);

/** Whether the encoding is the preferred one. */
int __bid128_isCanonical(BID_UINT128 x);

/** One of `enum class_types`, which is in `bid_internal.h`. */
int __bid32_class(BID_UINT32 x);

/** One of `enum class_types`, which is in `bid_internal.h`. */
int __bid64_class(BID_UINT64 x);

/** One of `enum class_types`, which is in `bid_internal.h`. */
int __bid128_class(BID_UINT128 x);

/** 10. */
int __bid32_radix(BID_UINT32 _x);

/** 10. */
int __bid64_radix(BID_UINT64 _x);

/** 10. */
int __bid128_radix(BID_UINT128 _x);

/** `x`, bit for bit. */
BID_UINT32 __bid32_copy(BID_UINT32 x);

/** `x`, bit for bit. */
BID_UINT64 __bid64_copy(BID_UINT64 x);

/** `x`, bit for bit. */
BID_UINT128 __bid128_copy(BID_UINT128 x);

/** `x` with its sign bit flipped. */
BID_UINT32 __bid32_negate(BID_UINT32 x);

/** `x` with its sign bit flipped. */
BID_UINT64 __bid64_negate(BID_UINT64 x);

/** `x` with its sign bit flipped. */
BID_UINT128 __bid128_negate(BID_UINT128 x);

/** `x` with its sign bit clear. */
BID_UINT32 __bid32_abs(BID_UINT32 x);

/** `x` with its sign bit clear. */
BID_UINT64 __bid64_abs(BID_UINT64 x);

/** `x` with its sign bit clear. */
BID_UINT128 __bid128_abs(BID_UINT128 x);

/** `x` with the sign of `y`. */
BID_UINT32 __bid32_copySign(BID_UINT32 x, BID_UINT32 y);

/** `x` with the sign of `y`. */
BID_UINT64 __bid64_copySign(BID_UINT64 x, BID_UINT64 y);

/** `x` with the sign of `y`. */
BID_UINT128 __bid128_copySign(BID_UINT128 x, BID_UINT128 y);

/** Positive infinity. */
BID_UINT32 __bid32_inf(void);

/** Positive infinity. */
BID_UINT64 __bid64_inf(void);

/** Positive infinity. */
BID_UINT128 __bid128_inf(void);

/** The DPD encoding of a number in BID. */
BID_UINT32 __bid_to_dpd32(BID_UINT32 x);

/** The DPD encoding of a number in BID. */
BID_UINT64 __bid_to_dpd64(BID_UINT64 x);

/** The DPD encoding of a number in BID. */
BID_UINT128 __bid_to_dpd128(BID_UINT128 x);

/** The BID encoding of a number in DPD. */
BID_UINT32 __bid_dpd_to_bid32(BID_UINT32 x);

/** The BID encoding of a number in DPD. */
BID_UINT64 __bid_dpd_to_bid64(BID_UINT64 x);

/** The BID encoding of a number in DPD. */
BID_UINT128 __bid_dpd_to_bid128(BID_UINT128 x);

int __bid32_quiet_equal(BID_UINT32 x, BID_UINT32 y, _IDEC_flags *flags);

int __bid64_quiet_equal(BID_UINT64 x, BID_UINT64 y, _IDEC_flags *flags);

int __bid128_quiet_equal(BID_UINT128 x, BID_UINT128 y, _IDEC_flags *flags);

int __bid32_quiet_greater(BID_UINT32 x, BID_UINT32 y, _IDEC_flags *flags);

int __bid64_quiet_greater(BID_UINT64 x, BID_UINT64 y, _IDEC_flags *flags);

int __bid128_quiet_greater(BID_UINT128 x, BID_UINT128 y, _IDEC_flags *flags);

int __bid32_quiet_greater_equal(BID_UINT32 x, BID_UINT32 y, _IDEC_flags *flags);

int __bid64_quiet_greater_equal(BID_UINT64 x, BID_UINT64 y, _IDEC_flags *flags);

int __bid128_quiet_greater_equal(BID_UINT128 x, BID_UINT128 y, _IDEC_flags *flags);

int __bid32_quiet_greater_unordered(BID_UINT32 x, BID_UINT32 y, _IDEC_flags *flags);

int __bid64_quiet_greater_unordered(BID_UINT64 x, BID_UINT64 y, _IDEC_flags *flags);

int __bid128_quiet_greater_unordered(BID_UINT128 x, BID_UINT128 y, _IDEC_flags *flags);

int __bid32_quiet_less(BID_UINT32 x, BID_UINT32 y, _IDEC_flags *flags);

int __bid64_quiet_less(BID_UINT64 x, BID_UINT64 y, _IDEC_flags *flags);

int __bid128_quiet_less(BID_UINT128 x, BID_UINT128 y, _IDEC_flags *flags);

int __bid32_quiet_less_equal(BID_UINT32 x, BID_UINT32 y, _IDEC_flags *flags);

int __bid64_quiet_less_equal(BID_UINT64 x, BID_UINT64 y, _IDEC_flags *flags);

int __bid128_quiet_less_equal(BID_UINT128 x, BID_UINT128 y, _IDEC_flags *flags);

int __bid32_quiet_less_unordered(BID_UINT32 x, BID_UINT32 y, _IDEC_flags *flags);

int __bid64_quiet_less_unordered(BID_UINT64 x, BID_UINT64 y, _IDEC_flags *flags);

int __bid128_quiet_less_unordered(BID_UINT128 x, BID_UINT128 y, _IDEC_flags *flags);

int __bid32_quiet_not_equal(BID_UINT32 x, BID_UINT32 y, _IDEC_flags *flags);

int __bid64_quiet_not_equal(BID_UINT64 x, BID_UINT64 y, _IDEC_flags *flags);

int __bid128_quiet_not_equal(BID_UINT128 x, BID_UINT128 y, _IDEC_flags *flags);

int __bid32_quiet_not_greater(BID_UINT32 x, BID_UINT32 y, _IDEC_flags *flags);

int __bid64_quiet_not_greater(BID_UINT64 x, BID_UINT64 y, _IDEC_flags *flags);

int __bid128_quiet_not_greater(BID_UINT128 x, BID_UINT128 y, _IDEC_flags *flags);

int __bid32_quiet_not_less(BID_UINT32 x, BID_UINT32 y, _IDEC_flags *flags);

int __bid64_quiet_not_less(BID_UINT64 x, BID_UINT64 y, _IDEC_flags *flags);

int __bid128_quiet_not_less(BID_UINT128 x, BID_UINT128 y, _IDEC_flags *flags);

int __bid32_quiet_ordered(BID_UINT32 x, BID_UINT32 y, _IDEC_flags *flags);

int __bid64_quiet_ordered(BID_UINT64 x, BID_UINT64 y, _IDEC_flags *flags);

int __bid128_quiet_ordered(BID_UINT128 x, BID_UINT128 y, _IDEC_flags *flags);

int __bid32_quiet_unordered(BID_UINT32 x, BID_UINT32 y, _IDEC_flags *flags);

int __bid64_quiet_unordered(BID_UINT64 x, BID_UINT64 y, _IDEC_flags *flags);

int __bid128_quiet_unordered(BID_UINT128 x, BID_UINT128 y, _IDEC_flags *flags);

int __bid32_signaling_greater(BID_UINT32 x, BID_UINT32 y, _IDEC_flags *flags);

int __bid64_signaling_greater(BID_UINT64 x, BID_UINT64 y, _IDEC_flags *flags);

int __bid128_signaling_greater(BID_UINT128 x, BID_UINT128 y, _IDEC_flags *flags);

int __bid32_signaling_greater_equal(BID_UINT32 x, BID_UINT32 y, _IDEC_flags *flags);

int __bid64_signaling_greater_equal(BID_UINT64 x, BID_UINT64 y, _IDEC_flags *flags);

int __bid128_signaling_greater_equal(BID_UINT128 x, BID_UINT128 y, _IDEC_flags *flags);

int __bid32_signaling_greater_unordered(BID_UINT32 x, BID_UINT32 y, _IDEC_flags *flags);

int __bid64_signaling_greater_unordered(BID_UINT64 x, BID_UINT64 y, _IDEC_flags *flags);

int __bid128_signaling_greater_unordered(BID_UINT128 x, BID_UINT128 y, _IDEC_flags *flags);

int __bid32_signaling_less(BID_UINT32 x, BID_UINT32 y, _IDEC_flags *flags);

int __bid64_signaling_less(BID_UINT64 x, BID_UINT64 y, _IDEC_flags *flags);

int __bid128_signaling_less(BID_UINT128 x, BID_UINT128 y, _IDEC_flags *flags);

int __bid32_signaling_less_equal(BID_UINT32 x, BID_UINT32 y, _IDEC_flags *flags);

int __bid64_signaling_less_equal(BID_UINT64 x, BID_UINT64 y, _IDEC_flags *flags);

int __bid128_signaling_less_equal(BID_UINT128 x, BID_UINT128 y, _IDEC_flags *flags);

int __bid32_signaling_less_unordered(BID_UINT32 x, BID_UINT32 y, _IDEC_flags *flags);

int __bid64_signaling_less_unordered(BID_UINT64 x, BID_UINT64 y, _IDEC_flags *flags);

int __bid128_signaling_less_unordered(BID_UINT128 x, BID_UINT128 y, _IDEC_flags *flags);

int __bid32_signaling_not_greater(BID_UINT32 x, BID_UINT32 y, _IDEC_flags *flags);

int __bid64_signaling_not_greater(BID_UINT64 x, BID_UINT64 y, _IDEC_flags *flags);

int __bid128_signaling_not_greater(BID_UINT128 x, BID_UINT128 y, _IDEC_flags *flags);

int __bid32_signaling_not_less(BID_UINT32 x, BID_UINT32 y, _IDEC_flags *flags);

int __bid64_signaling_not_less(BID_UINT64 x, BID_UINT64 y, _IDEC_flags *flags);

int __bid128_signaling_not_less(BID_UINT128 x, BID_UINT128 y, _IDEC_flags *flags);

/** Whether `x` comes no later than `y` in the total order. */
int __bid32_totalOrder(BID_UINT32 x, BID_UINT32 y);

/** Whether `x` comes no later than `y` in the total order. */
int __bid64_totalOrder(BID_UINT64 x, BID_UINT64 y);

/** Whether `x` comes no later than `y` in the total order. */
int __bid128_totalOrder(BID_UINT128 x, BID_UINT128 y);

/** `totalOrder` of the absolute values. */
int __bid32_totalOrderMag(BID_UINT32 x, BID_UINT32 y);

/** `totalOrder` of the absolute values. */
int __bid64_totalOrderMag(BID_UINT64 x, BID_UINT64 y);

/** `totalOrder` of the absolute values. */
int __bid128_totalOrderMag(BID_UINT128 x, BID_UINT128 y);

/** The lesser. In all four, a number wins over a quiet NaN. */
BID_UINT32 __bid32_minnum(BID_UINT32 x, BID_UINT32 y, _IDEC_flags *flags);

/** The lesser. In all four, a number wins over a quiet NaN. */
BID_UINT64 __bid64_minnum(BID_UINT64 x, BID_UINT64 y, _IDEC_flags *flags);

/** The lesser. In all four, a number wins over a quiet NaN. */
BID_UINT128 __bid128_minnum(BID_UINT128 x, BID_UINT128 y, _IDEC_flags *flags);

/** The greater. */
BID_UINT32 __bid32_maxnum(BID_UINT32 x, BID_UINT32 y, _IDEC_flags *flags);

/** The greater. */
BID_UINT64 __bid64_maxnum(BID_UINT64 x, BID_UINT64 y, _IDEC_flags *flags);

/** The greater. */
BID_UINT128 __bid128_maxnum(BID_UINT128 x, BID_UINT128 y, _IDEC_flags *flags);

/** The one nearer to zero. */
BID_UINT32 __bid32_minnum_mag(BID_UINT32 x, BID_UINT32 y, _IDEC_flags *flags);

/** The one nearer to zero. */
BID_UINT64 __bid64_minnum_mag(BID_UINT64 x, BID_UINT64 y, _IDEC_flags *flags);

/** The one nearer to zero. */
BID_UINT128 __bid128_minnum_mag(BID_UINT128 x, BID_UINT128 y, _IDEC_flags *flags);

/** The one further from zero. */
BID_UINT32 __bid32_maxnum_mag(BID_UINT32 x, BID_UINT32 y, _IDEC_flags *flags);

/** The one further from zero. */
BID_UINT64 __bid64_maxnum_mag(BID_UINT64 x, BID_UINT64 y, _IDEC_flags *flags);

/** The one further from zero. */
BID_UINT128 __bid128_maxnum_mag(BID_UINT128 x, BID_UINT128 y, _IDEC_flags *flags);

/** `e^x`. */
BID_UINT32 __bid32_exp(BID_UINT32 x, _IDEC_round mode, _IDEC_flags *flags);

/** `e^x`. */
BID_UINT64 __bid64_exp(BID_UINT64 x, _IDEC_round mode, _IDEC_flags *flags);

/** `e^x`. */
BID_UINT128 __bid128_exp(BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);

/** `2^x`. */
BID_UINT32 __bid32_exp2(BID_UINT32 x, _IDEC_round mode, _IDEC_flags *flags);

/** `2^x`. */
BID_UINT64 __bid64_exp2(BID_UINT64 x, _IDEC_round mode, _IDEC_flags *flags);

/** `2^x`. */
BID_UINT128 __bid128_exp2(BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);

/** `10^x`. */
BID_UINT32 __bid32_exp10(BID_UINT32 x, _IDEC_round mode, _IDEC_flags *flags);

/** `10^x`. */
BID_UINT64 __bid64_exp10(BID_UINT64 x, _IDEC_round mode, _IDEC_flags *flags);

/** `10^x`. */
BID_UINT128 __bid128_exp10(BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);

/** `e^x - 1`. */
BID_UINT32 __bid32_expm1(BID_UINT32 x, _IDEC_round mode, _IDEC_flags *flags);

/** `e^x - 1`. */
BID_UINT64 __bid64_expm1(BID_UINT64 x, _IDEC_round mode, _IDEC_flags *flags);

/** `e^x - 1`. */
BID_UINT128 __bid128_expm1(BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);

/** The natural logarithm. */
BID_UINT32 __bid32_log(BID_UINT32 x, _IDEC_round mode, _IDEC_flags *flags);

/** The natural logarithm. */
BID_UINT64 __bid64_log(BID_UINT64 x, _IDEC_round mode, _IDEC_flags *flags);

/** The natural logarithm. */
BID_UINT128 __bid128_log(BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);

/** The logarithm to base 2. */
BID_UINT32 __bid32_log2(BID_UINT32 x, _IDEC_round mode, _IDEC_flags *flags);

/** The logarithm to base 2. */
BID_UINT64 __bid64_log2(BID_UINT64 x, _IDEC_round mode, _IDEC_flags *flags);

/** The logarithm to base 2. */
BID_UINT128 __bid128_log2(BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);

/** The logarithm to base 10. */
BID_UINT32 __bid32_log10(BID_UINT32 x, _IDEC_round mode, _IDEC_flags *flags);

/** The logarithm to base 10. */
BID_UINT64 __bid64_log10(BID_UINT64 x, _IDEC_round mode, _IDEC_flags *flags);

/** The logarithm to base 10. */
BID_UINT128 __bid128_log10(BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);

/** `log(1 + x)`. */
BID_UINT32 __bid32_log1p(BID_UINT32 x, _IDEC_round mode, _IDEC_flags *flags);

/** `log(1 + x)`. */
BID_UINT64 __bid64_log1p(BID_UINT64 x, _IDEC_round mode, _IDEC_flags *flags);

/** `log(1 + x)`. */
BID_UINT128 __bid128_log1p(BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);

/** The cube root. */
BID_UINT32 __bid32_cbrt(BID_UINT32 x, _IDEC_round mode, _IDEC_flags *flags);

/** The cube root. */
BID_UINT64 __bid64_cbrt(BID_UINT64 x, _IDEC_round mode, _IDEC_flags *flags);

/** The cube root. */
BID_UINT128 __bid128_cbrt(BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);

/** The sine of `x` radians. */
BID_UINT32 __bid32_sin(BID_UINT32 x, _IDEC_round mode, _IDEC_flags *flags);

/** The sine of `x` radians. */
BID_UINT64 __bid64_sin(BID_UINT64 x, _IDEC_round mode, _IDEC_flags *flags);

/** The sine of `x` radians. */
BID_UINT128 __bid128_sin(BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);

/** The cosine of `x` radians. */
BID_UINT32 __bid32_cos(BID_UINT32 x, _IDEC_round mode, _IDEC_flags *flags);

/** The cosine of `x` radians. */
BID_UINT64 __bid64_cos(BID_UINT64 x, _IDEC_round mode, _IDEC_flags *flags);

/** The cosine of `x` radians. */
BID_UINT128 __bid128_cos(BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);

/** The tangent of `x` radians. */
BID_UINT32 __bid32_tan(BID_UINT32 x, _IDEC_round mode, _IDEC_flags *flags);

/** The tangent of `x` radians. */
BID_UINT64 __bid64_tan(BID_UINT64 x, _IDEC_round mode, _IDEC_flags *flags);

/** The tangent of `x` radians. */
BID_UINT128 __bid128_tan(BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);

/** The arcsine. */
BID_UINT32 __bid32_asin(BID_UINT32 x, _IDEC_round mode, _IDEC_flags *flags);

/** The arcsine. */
BID_UINT64 __bid64_asin(BID_UINT64 x, _IDEC_round mode, _IDEC_flags *flags);

/** The arcsine. */
BID_UINT128 __bid128_asin(BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);

/** The arccosine. */
BID_UINT32 __bid32_acos(BID_UINT32 x, _IDEC_round mode, _IDEC_flags *flags);

/** The arccosine. */
BID_UINT64 __bid64_acos(BID_UINT64 x, _IDEC_round mode, _IDEC_flags *flags);

/** The arccosine. */
BID_UINT128 __bid128_acos(BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);

/** The arctangent. */
BID_UINT32 __bid32_atan(BID_UINT32 x, _IDEC_round mode, _IDEC_flags *flags);

/** The arctangent. */
BID_UINT64 __bid64_atan(BID_UINT64 x, _IDEC_round mode, _IDEC_flags *flags);

/** The arctangent. */
BID_UINT128 __bid128_atan(BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);

/** The hyperbolic sine. */
BID_UINT32 __bid32_sinh(BID_UINT32 x, _IDEC_round mode, _IDEC_flags *flags);

/** The hyperbolic sine. */
BID_UINT64 __bid64_sinh(BID_UINT64 x, _IDEC_round mode, _IDEC_flags *flags);

/** The hyperbolic sine. */
BID_UINT128 __bid128_sinh(BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);

/** The hyperbolic cosine. */
BID_UINT32 __bid32_cosh(BID_UINT32 x, _IDEC_round mode, _IDEC_flags *flags);

/** The hyperbolic cosine. */
BID_UINT64 __bid64_cosh(BID_UINT64 x, _IDEC_round mode, _IDEC_flags *flags);

/** The hyperbolic cosine. */
BID_UINT128 __bid128_cosh(BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);

/** The hyperbolic tangent. */
BID_UINT32 __bid32_tanh(BID_UINT32 x, _IDEC_round mode, _IDEC_flags *flags);

/** The hyperbolic tangent. */
BID_UINT64 __bid64_tanh(BID_UINT64 x, _IDEC_round mode, _IDEC_flags *flags);

/** The hyperbolic tangent. */
BID_UINT128 __bid128_tanh(BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);

/** The inverse hyperbolic sine. */
BID_UINT32 __bid32_asinh(BID_UINT32 x, _IDEC_round mode, _IDEC_flags *flags);

/** The inverse hyperbolic sine. */
BID_UINT64 __bid64_asinh(BID_UINT64 x, _IDEC_round mode, _IDEC_flags *flags);

/** The inverse hyperbolic sine. */
BID_UINT128 __bid128_asinh(BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);

/** The inverse hyperbolic cosine. */
BID_UINT32 __bid32_acosh(BID_UINT32 x, _IDEC_round mode, _IDEC_flags *flags);

/** The inverse hyperbolic cosine. */
BID_UINT64 __bid64_acosh(BID_UINT64 x, _IDEC_round mode, _IDEC_flags *flags);

/** The inverse hyperbolic cosine. */
BID_UINT128 __bid128_acosh(BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);

/** The inverse hyperbolic tangent. */
BID_UINT32 __bid32_atanh(BID_UINT32 x, _IDEC_round mode, _IDEC_flags *flags);

/** The inverse hyperbolic tangent. */
BID_UINT64 __bid64_atanh(BID_UINT64 x, _IDEC_round mode, _IDEC_flags *flags);

/** The inverse hyperbolic tangent. */
BID_UINT128 __bid128_atanh(BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);

/** The error function. */
BID_UINT32 __bid32_erf(BID_UINT32 x, _IDEC_round mode, _IDEC_flags *flags);

/** The error function. */
BID_UINT64 __bid64_erf(BID_UINT64 x, _IDEC_round mode, _IDEC_flags *flags);

/** The error function. */
BID_UINT128 __bid128_erf(BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);

/** `1 - erf(x)`. */
BID_UINT32 __bid32_erfc(BID_UINT32 x, _IDEC_round mode, _IDEC_flags *flags);

/** `1 - erf(x)`. */
BID_UINT64 __bid64_erfc(BID_UINT64 x, _IDEC_round mode, _IDEC_flags *flags);

/** `1 - erf(x)`. */
BID_UINT128 __bid128_erfc(BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);

/** The gamma function. */
BID_UINT32 __bid32_tgamma(BID_UINT32 x, _IDEC_round mode, _IDEC_flags *flags);

/** The gamma function. */
BID_UINT64 __bid64_tgamma(BID_UINT64 x, _IDEC_round mode, _IDEC_flags *flags);

/** The gamma function. */
BID_UINT128 __bid128_tgamma(BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);

/** `log(fabs(tgamma(x)))`. */
BID_UINT32 __bid32_lgamma(BID_UINT32 x, _IDEC_round mode, _IDEC_flags *flags);

/** `log(fabs(tgamma(x)))`. */
BID_UINT64 __bid64_lgamma(BID_UINT64 x, _IDEC_round mode, _IDEC_flags *flags);

/** `log(fabs(tgamma(x)))`. */
BID_UINT128 __bid128_lgamma(BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);

/** `x^y`. */
BID_UINT32 __bid32_pow(BID_UINT32 x, BID_UINT32 y, _IDEC_round mode, _IDEC_flags *flags);

/** `x^y`. */
BID_UINT64 __bid64_pow(BID_UINT64 x, BID_UINT64 y, _IDEC_round mode, _IDEC_flags *flags);

/** `x^y`. */
BID_UINT128 __bid128_pow(BID_UINT128 x, BID_UINT128 y, _IDEC_round mode, _IDEC_flags *flags);

/** `sqrt(x^2 + y^2)`. */
BID_UINT32 __bid32_hypot(BID_UINT32 x, BID_UINT32 y, _IDEC_round mode, _IDEC_flags *flags);

/** `sqrt(x^2 + y^2)`. */
BID_UINT64 __bid64_hypot(BID_UINT64 x, BID_UINT64 y, _IDEC_round mode, _IDEC_flags *flags);

/** `sqrt(x^2 + y^2)`. */
BID_UINT128 __bid128_hypot(BID_UINT128 x, BID_UINT128 y, _IDEC_round mode, _IDEC_flags *flags);

/** The angle of the point `(x, y)`, from -pi to pi. */
BID_UINT32 __bid32_atan2(BID_UINT32 y, BID_UINT32 x, _IDEC_round mode, _IDEC_flags *flags);

/** The angle of the point `(x, y)`, from -pi to pi. */
BID_UINT64 __bid64_atan2(BID_UINT64 y, BID_UINT64 x, _IDEC_round mode, _IDEC_flags *flags);

/** The angle of the point `(x, y)`, from -pi to pi. */
BID_UINT128 __bid128_atan2(BID_UINT128 y, BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);

/** `x * 10^n`. */
BID_UINT32 __bid32_scalbn(BID_UINT32 x, int n, _IDEC_round mode, _IDEC_flags *flags);

/** `x * 10^n`. */
BID_UINT64 __bid64_scalbn(BID_UINT64 x, int n, _IDEC_round mode, _IDEC_flags *flags);

/** `x * 10^n`. */
BID_UINT128 __bid128_scalbn(BID_UINT128 x, int n, _IDEC_round mode, _IDEC_flags *flags);

/** `x * 10^n`. */
BID_UINT32 __bid32_ldexp(BID_UINT32 x, int n, _IDEC_round mode, _IDEC_flags *flags);

/** `x * 10^n`. */
BID_UINT64 __bid64_ldexp(BID_UINT64 x, int n, _IDEC_round mode, _IDEC_flags *flags);

/** `x * 10^n`. */
BID_UINT128 __bid128_ldexp(BID_UINT128 x, int n, _IDEC_round mode, _IDEC_flags *flags);

/** `x * 10^n`. */
BID_UINT32 __bid32_scalbln(BID_UINT32 x, long n, _IDEC_round mode, _IDEC_flags *flags);

/** `x * 10^n`. */
BID_UINT64 __bid64_scalbln(BID_UINT64 x, long n, _IDEC_round mode, _IDEC_flags *flags);

/** `x * 10^n`. */
BID_UINT128 __bid128_scalbln(BID_UINT128 x, long n, _IDEC_round mode, _IDEC_flags *flags);

/** The power of ten of the first digit. */
BID_UINT32 __bid32_logb(BID_UINT32 x, _IDEC_flags *flags);

/** The power of ten of the first digit. */
BID_UINT64 __bid64_logb(BID_UINT64 x, _IDEC_flags *flags);

/** The power of ten of the first digit. */
BID_UINT128 __bid128_logb(BID_UINT128 x, _IDEC_flags *flags);

/** `logb` as an `int`. Zero and NaN give `INT_MIN`, an infinity `INT_MAX`, and each is invalid. */
int __bid32_ilogb(BID_UINT32 x, _IDEC_flags *flags);

/** `logb` as an `int`. Zero and NaN give `INT_MIN`, an infinity `INT_MAX`, and each is invalid. */
int __bid64_ilogb(BID_UINT64 x, _IDEC_flags *flags);

/** `logb` as an `int`. Zero and NaN give `INT_MIN`, an infinity `INT_MAX`, and each is invalid. */
int __bid128_ilogb(BID_UINT128 x, _IDEC_flags *flags);

/** A fraction from 0.1 up to 1; stores the power of ten that scales it to `x` at `power`. */
BID_UINT32 __bid32_frexp(BID_UINT32 x, int *power);

/** A fraction from 0.1 up to 1; stores the power of ten that scales it to `x` at `power`. */
BID_UINT64 __bid64_frexp(BID_UINT64 x, int *power);

/** A fraction from 0.1 up to 1; stores the power of ten that scales it to `x` at `power`. */
BID_UINT128 __bid128_frexp(BID_UINT128 x, int *power);

/** `x` rounded or padded to the exponent of `y`; invalid if that takes too many digits. */
BID_UINT32 __bid32_quantize(BID_UINT32 x, BID_UINT32 y, _IDEC_round mode, _IDEC_flags *flags);

/** `x` rounded or padded to the exponent of `y`; invalid if that takes too many digits. */
BID_UINT64 __bid64_quantize(BID_UINT64 x, BID_UINT64 y, _IDEC_round mode, _IDEC_flags *flags);

/** `x` rounded or padded to the exponent of `y`; invalid if that takes too many digits. */
BID_UINT128 __bid128_quantize(BID_UINT128 x, BID_UINT128 y, _IDEC_round mode, _IDEC_flags *flags);

/** One unit in the last place of `x`. */
BID_UINT32 __bid32_quantum(BID_UINT32 x, _IDEC_flags *flags);

/** One unit in the last place of `x`. */
BID_UINT64 __bid64_quantum(BID_UINT64 x, _IDEC_flags *flags);

/** One unit in the last place of `x`. */
BID_UINT128 __bid128_quantum(BID_UINT128 x, _IDEC_flags *flags);

/** Whether the two have one exponent, or are both infinite, or are both NaNs. */
int __bid32_sameQuantum(BID_UINT32 x, BID_UINT32 y);

/** Whether the two have one exponent, or are both infinite, or are both NaNs. */
int __bid64_sameQuantum(BID_UINT64 x, BID_UINT64 y);

/** Whether the two have one exponent, or are both infinite, or are both NaNs. */
int __bid128_sameQuantum(BID_UINT128 x, BID_UINT128 y);

/** The exponent of the last digit; `INT_MIN` and invalid unless `x` is finite. */
int __bid32_quantexp(BID_UINT32 x, _IDEC_flags *flags);

/** The exponent of the last digit; `INT_MIN` and invalid unless `x` is finite. */
int __bid64_quantexp(BID_UINT64 x, _IDEC_flags *flags);

/** The exponent of the last digit; `INT_MIN` and invalid unless `x` is finite. */
int __bid128_quantexp(BID_UINT128 x, _IDEC_flags *flags);

/** The exponent of the last digit; `LLONG_MIN` and invalid unless `x` is finite. */
long long __bid32_llquantexp(BID_UINT32 x, _IDEC_flags *flags);

/** The exponent of the last digit; `LLONG_MIN` and invalid unless `x` is finite. */
long long __bid64_llquantexp(BID_UINT64 x, _IDEC_flags *flags);

/** The exponent of the last digit; `LLONG_MIN` and invalid unless `x` is finite. */
long long __bid128_llquantexp(BID_UINT128 x, _IDEC_flags *flags);

/** Raises the flags in `mask`. */
void __bid_signalException(unsigned int mask, _IDEC_flags *flags);

/** Lowers the flags in `mask`. */
void __bid_lowerFlags(unsigned int mask, _IDEC_flags *flags);

/** Those of the flags in `mask` that are raised. */
unsigned int __bid_testFlags(unsigned int mask, _IDEC_flags *flags);

/** Those of the flags in `mask` that are raised, to be restored later. */
unsigned int __bid_saveFlags(unsigned int mask, _IDEC_flags *flags);

/** Those of the flags in `mask` that are raised in `saved`. */
unsigned int __bid_testSavedFlags(unsigned int saved, unsigned int mask);

/** Sets the flags in `mask` as they are in `saved`. */
void __bid_restoreFlags(unsigned int saved, unsigned int mask, _IDEC_flags *flags);

/** Raises the flags in `mask`. */
void __bid_feraiseexcept(int mask, _IDEC_flags *flags);

/** Lowers the flags in `mask`. */
void __bid_feclearexcept(int mask, _IDEC_flags *flags);

/** Those of the flags in `mask` that are raised. */
int __bid_fetestexcept(int mask, _IDEC_flags *flags);

/** Stores the flags in `mask` at `saved`, and leaves the others there as they are. */
void __bid_fegetexceptflag(fexcept_t *saved, int mask, _IDEC_flags *flags);

/** Sets the flags in `mask` as they are at `saved`. */
void __bid_fesetexceptflag(const fexcept_t *saved, int mask, _IDEC_flags *flags);

/** `mode`, since the library keeps none. */
_IDEC_round __bid_getDecimalRoundingDirection(_IDEC_round mode);

/** `wanted` if that is a mode, and otherwise `mode`. */
_IDEC_round __bid_setDecimalRoundingDirection(_IDEC_round wanted, _IDEC_round mode);

/** 0: IEEE 754-1985 has no decimal formats. */
int __bid_is754(void);

/** 1: the library conforms to IEEE 754-2008. */
int __bid_is754R(void);

/** The integer, rounded. */
BID_UINT32 __bid32_from_int32(int32_t n, _IDEC_round mode, _IDEC_flags *flags);

/** The integer, rounded. */
BID_UINT32 __bid32_from_uint32(uint32_t n, _IDEC_round mode, _IDEC_flags *flags);

/** The integer, rounded. */
BID_UINT32 __bid32_from_int64(long long n, _IDEC_round mode, _IDEC_flags *flags);

/** The integer, rounded. */
BID_UINT32 __bid32_from_uint64(unsigned long long n, _IDEC_round mode, _IDEC_flags *flags);

/** The integer, rounded. */
BID_UINT64 __bid64_from_int64(long long n, _IDEC_round mode, _IDEC_flags *flags);

/** The integer, rounded. */
BID_UINT64 __bid64_from_uint64(unsigned long long n, _IDEC_round mode, _IDEC_flags *flags);

/** The integer. */
BID_UINT64 __bid64_from_int32(int32_t n);

/** The integer. */
BID_UINT128 __bid128_from_int32(int32_t n);

/** The integer. */
BID_UINT64 __bid64_from_uint32(uint32_t n);

/** The integer. */
BID_UINT128 __bid128_from_uint32(uint32_t n);

/** The integer. */
BID_UINT128 __bid128_from_int64(long long n);

/** The integer. */
BID_UINT128 __bid128_from_uint64(unsigned long long n);

/** The integer that the mode leads to; raises inexact if that is not `x`. */
long __bid32_lrint(BID_UINT32 x, _IDEC_round mode, _IDEC_flags *flags);

/** The integer that the mode leads to; raises inexact if that is not `x`. */
long __bid64_lrint(BID_UINT64 x, _IDEC_round mode, _IDEC_flags *flags);

/** The integer that the mode leads to; raises inexact if that is not `x`. */
long __bid128_lrint(BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);

/** The integer that the mode leads to; raises inexact if that is not `x`. */
long long __bid32_llrint(BID_UINT32 x, _IDEC_round mode, _IDEC_flags *flags);

/** The integer that the mode leads to; raises inexact if that is not `x`. */
long long __bid64_llrint(BID_UINT64 x, _IDEC_round mode, _IDEC_flags *flags);

/** The integer that the mode leads to; raises inexact if that is not `x`. */
long long __bid128_llrint(BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);

/** The nearest integer, ties away from zero. */
long __bid32_lround(BID_UINT32 x, _IDEC_flags *flags);

/** The nearest integer, ties away from zero. */
long __bid64_lround(BID_UINT64 x, _IDEC_flags *flags);

/** The nearest integer, ties away from zero. */
long __bid128_lround(BID_UINT128 x, _IDEC_flags *flags);

/** The nearest integer, ties away from zero. */
long long __bid32_llround(BID_UINT32 x, _IDEC_flags *flags);

/** The nearest integer, ties away from zero. */
long long __bid64_llround(BID_UINT64 x, _IDEC_flags *flags);

/** The nearest integer, ties away from zero. */
long long __bid128_llround(BID_UINT128 x, _IDEC_flags *flags);

signed char __bid32_to_int8_rnint(BID_UINT32 x, _IDEC_flags *flags);

signed char __bid64_to_int8_rnint(BID_UINT64 x, _IDEC_flags *flags);

signed char __bid128_to_int8_rnint(BID_UINT128 x, _IDEC_flags *flags);

signed char __bid32_to_int8_rninta(BID_UINT32 x, _IDEC_flags *flags);

signed char __bid64_to_int8_rninta(BID_UINT64 x, _IDEC_flags *flags);

signed char __bid128_to_int8_rninta(BID_UINT128 x, _IDEC_flags *flags);

signed char __bid32_to_int8_int(BID_UINT32 x, _IDEC_flags *flags);

signed char __bid64_to_int8_int(BID_UINT64 x, _IDEC_flags *flags);

signed char __bid128_to_int8_int(BID_UINT128 x, _IDEC_flags *flags);

signed char __bid32_to_int8_floor(BID_UINT32 x, _IDEC_flags *flags);

signed char __bid64_to_int8_floor(BID_UINT64 x, _IDEC_flags *flags);

signed char __bid128_to_int8_floor(BID_UINT128 x, _IDEC_flags *flags);

signed char __bid32_to_int8_ceil(BID_UINT32 x, _IDEC_flags *flags);

signed char __bid64_to_int8_ceil(BID_UINT64 x, _IDEC_flags *flags);

signed char __bid128_to_int8_ceil(BID_UINT128 x, _IDEC_flags *flags);

signed char __bid32_to_int8_xrnint(BID_UINT32 x, _IDEC_flags *flags);

signed char __bid64_to_int8_xrnint(BID_UINT64 x, _IDEC_flags *flags);

signed char __bid128_to_int8_xrnint(BID_UINT128 x, _IDEC_flags *flags);

signed char __bid32_to_int8_xrninta(BID_UINT32 x, _IDEC_flags *flags);

signed char __bid64_to_int8_xrninta(BID_UINT64 x, _IDEC_flags *flags);

signed char __bid128_to_int8_xrninta(BID_UINT128 x, _IDEC_flags *flags);

signed char __bid32_to_int8_xint(BID_UINT32 x, _IDEC_flags *flags);

signed char __bid64_to_int8_xint(BID_UINT64 x, _IDEC_flags *flags);

signed char __bid128_to_int8_xint(BID_UINT128 x, _IDEC_flags *flags);

signed char __bid32_to_int8_xfloor(BID_UINT32 x, _IDEC_flags *flags);

signed char __bid64_to_int8_xfloor(BID_UINT64 x, _IDEC_flags *flags);

signed char __bid128_to_int8_xfloor(BID_UINT128 x, _IDEC_flags *flags);

signed char __bid32_to_int8_xceil(BID_UINT32 x, _IDEC_flags *flags);

signed char __bid64_to_int8_xceil(BID_UINT64 x, _IDEC_flags *flags);

signed char __bid128_to_int8_xceil(BID_UINT128 x, _IDEC_flags *flags);

uint8_t __bid32_to_uint8_rnint(BID_UINT32 x, _IDEC_flags *flags);

uint8_t __bid64_to_uint8_rnint(BID_UINT64 x, _IDEC_flags *flags);

uint8_t __bid128_to_uint8_rnint(BID_UINT128 x, _IDEC_flags *flags);

uint8_t __bid32_to_uint8_rninta(BID_UINT32 x, _IDEC_flags *flags);

uint8_t __bid64_to_uint8_rninta(BID_UINT64 x, _IDEC_flags *flags);

uint8_t __bid128_to_uint8_rninta(BID_UINT128 x, _IDEC_flags *flags);

uint8_t __bid32_to_uint8_int(BID_UINT32 x, _IDEC_flags *flags);

uint8_t __bid64_to_uint8_int(BID_UINT64 x, _IDEC_flags *flags);

uint8_t __bid128_to_uint8_int(BID_UINT128 x, _IDEC_flags *flags);

uint8_t __bid32_to_uint8_floor(BID_UINT32 x, _IDEC_flags *flags);

uint8_t __bid64_to_uint8_floor(BID_UINT64 x, _IDEC_flags *flags);

uint8_t __bid128_to_uint8_floor(BID_UINT128 x, _IDEC_flags *flags);

uint8_t __bid32_to_uint8_ceil(BID_UINT32 x, _IDEC_flags *flags);

uint8_t __bid64_to_uint8_ceil(BID_UINT64 x, _IDEC_flags *flags);

uint8_t __bid128_to_uint8_ceil(BID_UINT128 x, _IDEC_flags *flags);

uint8_t __bid32_to_uint8_xrnint(BID_UINT32 x, _IDEC_flags *flags);

uint8_t __bid64_to_uint8_xrnint(BID_UINT64 x, _IDEC_flags *flags);

uint8_t __bid128_to_uint8_xrnint(BID_UINT128 x, _IDEC_flags *flags);

uint8_t __bid32_to_uint8_xrninta(BID_UINT32 x, _IDEC_flags *flags);

uint8_t __bid64_to_uint8_xrninta(BID_UINT64 x, _IDEC_flags *flags);

uint8_t __bid128_to_uint8_xrninta(BID_UINT128 x, _IDEC_flags *flags);

uint8_t __bid32_to_uint8_xint(BID_UINT32 x, _IDEC_flags *flags);

uint8_t __bid64_to_uint8_xint(BID_UINT64 x, _IDEC_flags *flags);

uint8_t __bid128_to_uint8_xint(BID_UINT128 x, _IDEC_flags *flags);

uint8_t __bid32_to_uint8_xfloor(BID_UINT32 x, _IDEC_flags *flags);

uint8_t __bid64_to_uint8_xfloor(BID_UINT64 x, _IDEC_flags *flags);

uint8_t __bid128_to_uint8_xfloor(BID_UINT128 x, _IDEC_flags *flags);

uint8_t __bid32_to_uint8_xceil(BID_UINT32 x, _IDEC_flags *flags);

uint8_t __bid64_to_uint8_xceil(BID_UINT64 x, _IDEC_flags *flags);

uint8_t __bid128_to_uint8_xceil(BID_UINT128 x, _IDEC_flags *flags);

int16_t __bid32_to_int16_rnint(BID_UINT32 x, _IDEC_flags *flags);

int16_t __bid64_to_int16_rnint(BID_UINT64 x, _IDEC_flags *flags);

int16_t __bid128_to_int16_rnint(BID_UINT128 x, _IDEC_flags *flags);

int16_t __bid32_to_int16_rninta(BID_UINT32 x, _IDEC_flags *flags);

int16_t __bid64_to_int16_rninta(BID_UINT64 x, _IDEC_flags *flags);

int16_t __bid128_to_int16_rninta(BID_UINT128 x, _IDEC_flags *flags);

int16_t __bid32_to_int16_int(BID_UINT32 x, _IDEC_flags *flags);

int16_t __bid64_to_int16_int(BID_UINT64 x, _IDEC_flags *flags);

int16_t __bid128_to_int16_int(BID_UINT128 x, _IDEC_flags *flags);

int16_t __bid32_to_int16_floor(BID_UINT32 x, _IDEC_flags *flags);

int16_t __bid64_to_int16_floor(BID_UINT64 x, _IDEC_flags *flags);

int16_t __bid128_to_int16_floor(BID_UINT128 x, _IDEC_flags *flags);

int16_t __bid32_to_int16_ceil(BID_UINT32 x, _IDEC_flags *flags);

int16_t __bid64_to_int16_ceil(BID_UINT64 x, _IDEC_flags *flags);

int16_t __bid128_to_int16_ceil(BID_UINT128 x, _IDEC_flags *flags);

int16_t __bid32_to_int16_xrnint(BID_UINT32 x, _IDEC_flags *flags);

int16_t __bid64_to_int16_xrnint(BID_UINT64 x, _IDEC_flags *flags);

int16_t __bid128_to_int16_xrnint(BID_UINT128 x, _IDEC_flags *flags);

int16_t __bid32_to_int16_xrninta(BID_UINT32 x, _IDEC_flags *flags);

int16_t __bid64_to_int16_xrninta(BID_UINT64 x, _IDEC_flags *flags);

int16_t __bid128_to_int16_xrninta(BID_UINT128 x, _IDEC_flags *flags);

int16_t __bid32_to_int16_xint(BID_UINT32 x, _IDEC_flags *flags);

int16_t __bid64_to_int16_xint(BID_UINT64 x, _IDEC_flags *flags);

int16_t __bid128_to_int16_xint(BID_UINT128 x, _IDEC_flags *flags);

int16_t __bid32_to_int16_xfloor(BID_UINT32 x, _IDEC_flags *flags);

int16_t __bid64_to_int16_xfloor(BID_UINT64 x, _IDEC_flags *flags);

int16_t __bid128_to_int16_xfloor(BID_UINT128 x, _IDEC_flags *flags);

int16_t __bid32_to_int16_xceil(BID_UINT32 x, _IDEC_flags *flags);

int16_t __bid64_to_int16_xceil(BID_UINT64 x, _IDEC_flags *flags);

int16_t __bid128_to_int16_xceil(BID_UINT128 x, _IDEC_flags *flags);

uint16_t __bid32_to_uint16_rnint(BID_UINT32 x, _IDEC_flags *flags);

uint16_t __bid64_to_uint16_rnint(BID_UINT64 x, _IDEC_flags *flags);

uint16_t __bid128_to_uint16_rnint(BID_UINT128 x, _IDEC_flags *flags);

uint16_t __bid32_to_uint16_rninta(BID_UINT32 x, _IDEC_flags *flags);

uint16_t __bid64_to_uint16_rninta(BID_UINT64 x, _IDEC_flags *flags);

uint16_t __bid128_to_uint16_rninta(BID_UINT128 x, _IDEC_flags *flags);

uint16_t __bid32_to_uint16_int(BID_UINT32 x, _IDEC_flags *flags);

uint16_t __bid64_to_uint16_int(BID_UINT64 x, _IDEC_flags *flags);

uint16_t __bid128_to_uint16_int(BID_UINT128 x, _IDEC_flags *flags);

uint16_t __bid32_to_uint16_floor(BID_UINT32 x, _IDEC_flags *flags);

uint16_t __bid64_to_uint16_floor(BID_UINT64 x, _IDEC_flags *flags);

uint16_t __bid128_to_uint16_floor(BID_UINT128 x, _IDEC_flags *flags);

uint16_t __bid32_to_uint16_ceil(BID_UINT32 x, _IDEC_flags *flags);

uint16_t __bid64_to_uint16_ceil(BID_UINT64 x, _IDEC_flags *flags);

uint16_t __bid128_to_uint16_ceil(BID_UINT128 x, _IDEC_flags *flags);

uint16_t __bid32_to_uint16_xrnint(BID_UINT32 x, _IDEC_flags *flags);

uint16_t __bid64_to_uint16_xrnint(BID_UINT64 x, _IDEC_flags *flags);

uint16_t __bid128_to_uint16_xrnint(BID_UINT128 x, _IDEC_flags *flags);

uint16_t __bid32_to_uint16_xrninta(BID_UINT32 x, _IDEC_flags *flags);

uint16_t __bid64_to_uint16_xrninta(BID_UINT64 x, _IDEC_flags *flags);

uint16_t __bid128_to_uint16_xrninta(BID_UINT128 x, _IDEC_flags *flags);

uint16_t __bid32_to_uint16_xint(BID_UINT32 x, _IDEC_flags *flags);

uint16_t __bid64_to_uint16_xint(BID_UINT64 x, _IDEC_flags *flags);

uint16_t __bid128_to_uint16_xint(BID_UINT128 x, _IDEC_flags *flags);

uint16_t __bid32_to_uint16_xfloor(BID_UINT32 x, _IDEC_flags *flags);

uint16_t __bid64_to_uint16_xfloor(BID_UINT64 x, _IDEC_flags *flags);

uint16_t __bid128_to_uint16_xfloor(BID_UINT128 x, _IDEC_flags *flags);

uint16_t __bid32_to_uint16_xceil(BID_UINT32 x, _IDEC_flags *flags);

uint16_t __bid64_to_uint16_xceil(BID_UINT64 x, _IDEC_flags *flags);

uint16_t __bid128_to_uint16_xceil(BID_UINT128 x, _IDEC_flags *flags);

int32_t __bid32_to_int32_rnint(BID_UINT32 x, _IDEC_flags *flags);

int32_t __bid64_to_int32_rnint(BID_UINT64 x, _IDEC_flags *flags);

int32_t __bid128_to_int32_rnint(BID_UINT128 x, _IDEC_flags *flags);

int32_t __bid32_to_int32_rninta(BID_UINT32 x, _IDEC_flags *flags);

int32_t __bid64_to_int32_rninta(BID_UINT64 x, _IDEC_flags *flags);

int32_t __bid128_to_int32_rninta(BID_UINT128 x, _IDEC_flags *flags);

int32_t __bid32_to_int32_int(BID_UINT32 x, _IDEC_flags *flags);

int32_t __bid64_to_int32_int(BID_UINT64 x, _IDEC_flags *flags);

int32_t __bid128_to_int32_int(BID_UINT128 x, _IDEC_flags *flags);

int32_t __bid32_to_int32_floor(BID_UINT32 x, _IDEC_flags *flags);

int32_t __bid64_to_int32_floor(BID_UINT64 x, _IDEC_flags *flags);

int32_t __bid128_to_int32_floor(BID_UINT128 x, _IDEC_flags *flags);

int32_t __bid32_to_int32_ceil(BID_UINT32 x, _IDEC_flags *flags);

int32_t __bid64_to_int32_ceil(BID_UINT64 x, _IDEC_flags *flags);

int32_t __bid128_to_int32_ceil(BID_UINT128 x, _IDEC_flags *flags);

int32_t __bid32_to_int32_xrnint(BID_UINT32 x, _IDEC_flags *flags);

int32_t __bid64_to_int32_xrnint(BID_UINT64 x, _IDEC_flags *flags);

int32_t __bid128_to_int32_xrnint(BID_UINT128 x, _IDEC_flags *flags);

int32_t __bid32_to_int32_xrninta(BID_UINT32 x, _IDEC_flags *flags);

int32_t __bid64_to_int32_xrninta(BID_UINT64 x, _IDEC_flags *flags);

int32_t __bid128_to_int32_xrninta(BID_UINT128 x, _IDEC_flags *flags);

int32_t __bid32_to_int32_xint(BID_UINT32 x, _IDEC_flags *flags);

int32_t __bid64_to_int32_xint(BID_UINT64 x, _IDEC_flags *flags);

int32_t __bid128_to_int32_xint(BID_UINT128 x, _IDEC_flags *flags);

int32_t __bid32_to_int32_xfloor(BID_UINT32 x, _IDEC_flags *flags);

int32_t __bid64_to_int32_xfloor(BID_UINT64 x, _IDEC_flags *flags);

int32_t __bid128_to_int32_xfloor(BID_UINT128 x, _IDEC_flags *flags);

int32_t __bid32_to_int32_xceil(BID_UINT32 x, _IDEC_flags *flags);

int32_t __bid64_to_int32_xceil(BID_UINT64 x, _IDEC_flags *flags);

int32_t __bid128_to_int32_xceil(BID_UINT128 x, _IDEC_flags *flags);

uint32_t __bid32_to_uint32_rnint(BID_UINT32 x, _IDEC_flags *flags);

uint32_t __bid64_to_uint32_rnint(BID_UINT64 x, _IDEC_flags *flags);

uint32_t __bid128_to_uint32_rnint(BID_UINT128 x, _IDEC_flags *flags);

uint32_t __bid32_to_uint32_rninta(BID_UINT32 x, _IDEC_flags *flags);

uint32_t __bid64_to_uint32_rninta(BID_UINT64 x, _IDEC_flags *flags);

uint32_t __bid128_to_uint32_rninta(BID_UINT128 x, _IDEC_flags *flags);

uint32_t __bid32_to_uint32_int(BID_UINT32 x, _IDEC_flags *flags);

uint32_t __bid64_to_uint32_int(BID_UINT64 x, _IDEC_flags *flags);

uint32_t __bid128_to_uint32_int(BID_UINT128 x, _IDEC_flags *flags);

uint32_t __bid32_to_uint32_floor(BID_UINT32 x, _IDEC_flags *flags);

uint32_t __bid64_to_uint32_floor(BID_UINT64 x, _IDEC_flags *flags);

uint32_t __bid128_to_uint32_floor(BID_UINT128 x, _IDEC_flags *flags);

uint32_t __bid32_to_uint32_ceil(BID_UINT32 x, _IDEC_flags *flags);

uint32_t __bid64_to_uint32_ceil(BID_UINT64 x, _IDEC_flags *flags);

uint32_t __bid128_to_uint32_ceil(BID_UINT128 x, _IDEC_flags *flags);

uint32_t __bid32_to_uint32_xrnint(BID_UINT32 x, _IDEC_flags *flags);

uint32_t __bid64_to_uint32_xrnint(BID_UINT64 x, _IDEC_flags *flags);

uint32_t __bid128_to_uint32_xrnint(BID_UINT128 x, _IDEC_flags *flags);

uint32_t __bid32_to_uint32_xrninta(BID_UINT32 x, _IDEC_flags *flags);

uint32_t __bid64_to_uint32_xrninta(BID_UINT64 x, _IDEC_flags *flags);

uint32_t __bid128_to_uint32_xrninta(BID_UINT128 x, _IDEC_flags *flags);

uint32_t __bid32_to_uint32_xint(BID_UINT32 x, _IDEC_flags *flags);

uint32_t __bid64_to_uint32_xint(BID_UINT64 x, _IDEC_flags *flags);

uint32_t __bid128_to_uint32_xint(BID_UINT128 x, _IDEC_flags *flags);

uint32_t __bid32_to_uint32_xfloor(BID_UINT32 x, _IDEC_flags *flags);

uint32_t __bid64_to_uint32_xfloor(BID_UINT64 x, _IDEC_flags *flags);

uint32_t __bid128_to_uint32_xfloor(BID_UINT128 x, _IDEC_flags *flags);

uint32_t __bid32_to_uint32_xceil(BID_UINT32 x, _IDEC_flags *flags);

uint32_t __bid64_to_uint32_xceil(BID_UINT64 x, _IDEC_flags *flags);

uint32_t __bid128_to_uint32_xceil(BID_UINT128 x, _IDEC_flags *flags);

long long __bid32_to_int64_rnint(BID_UINT32 x, _IDEC_flags *flags);

long long __bid64_to_int64_rnint(BID_UINT64 x, _IDEC_flags *flags);

long long __bid128_to_int64_rnint(BID_UINT128 x, _IDEC_flags *flags);

long long __bid32_to_int64_rninta(BID_UINT32 x, _IDEC_flags *flags);

long long __bid64_to_int64_rninta(BID_UINT64 x, _IDEC_flags *flags);

long long __bid128_to_int64_rninta(BID_UINT128 x, _IDEC_flags *flags);

long long __bid32_to_int64_int(BID_UINT32 x, _IDEC_flags *flags);

long long __bid64_to_int64_int(BID_UINT64 x, _IDEC_flags *flags);

long long __bid128_to_int64_int(BID_UINT128 x, _IDEC_flags *flags);

long long __bid32_to_int64_floor(BID_UINT32 x, _IDEC_flags *flags);

long long __bid64_to_int64_floor(BID_UINT64 x, _IDEC_flags *flags);

long long __bid128_to_int64_floor(BID_UINT128 x, _IDEC_flags *flags);

long long __bid32_to_int64_ceil(BID_UINT32 x, _IDEC_flags *flags);

long long __bid64_to_int64_ceil(BID_UINT64 x, _IDEC_flags *flags);

long long __bid128_to_int64_ceil(BID_UINT128 x, _IDEC_flags *flags);

long long __bid32_to_int64_xrnint(BID_UINT32 x, _IDEC_flags *flags);

long long __bid64_to_int64_xrnint(BID_UINT64 x, _IDEC_flags *flags);

long long __bid128_to_int64_xrnint(BID_UINT128 x, _IDEC_flags *flags);

long long __bid32_to_int64_xrninta(BID_UINT32 x, _IDEC_flags *flags);

long long __bid64_to_int64_xrninta(BID_UINT64 x, _IDEC_flags *flags);

long long __bid128_to_int64_xrninta(BID_UINT128 x, _IDEC_flags *flags);

long long __bid32_to_int64_xint(BID_UINT32 x, _IDEC_flags *flags);

long long __bid64_to_int64_xint(BID_UINT64 x, _IDEC_flags *flags);

long long __bid128_to_int64_xint(BID_UINT128 x, _IDEC_flags *flags);

long long __bid32_to_int64_xfloor(BID_UINT32 x, _IDEC_flags *flags);

long long __bid64_to_int64_xfloor(BID_UINT64 x, _IDEC_flags *flags);

long long __bid128_to_int64_xfloor(BID_UINT128 x, _IDEC_flags *flags);

long long __bid32_to_int64_xceil(BID_UINT32 x, _IDEC_flags *flags);

long long __bid64_to_int64_xceil(BID_UINT64 x, _IDEC_flags *flags);

long long __bid128_to_int64_xceil(BID_UINT128 x, _IDEC_flags *flags);

unsigned long long __bid32_to_uint64_rnint(BID_UINT32 x, _IDEC_flags *flags);

unsigned long long __bid64_to_uint64_rnint(BID_UINT64 x, _IDEC_flags *flags);

unsigned long long __bid128_to_uint64_rnint(BID_UINT128 x, _IDEC_flags *flags);

unsigned long long __bid32_to_uint64_rninta(BID_UINT32 x, _IDEC_flags *flags);

unsigned long long __bid64_to_uint64_rninta(BID_UINT64 x, _IDEC_flags *flags);

unsigned long long __bid128_to_uint64_rninta(BID_UINT128 x, _IDEC_flags *flags);

unsigned long long __bid32_to_uint64_int(BID_UINT32 x, _IDEC_flags *flags);

unsigned long long __bid64_to_uint64_int(BID_UINT64 x, _IDEC_flags *flags);

unsigned long long __bid128_to_uint64_int(BID_UINT128 x, _IDEC_flags *flags);

unsigned long long __bid32_to_uint64_floor(BID_UINT32 x, _IDEC_flags *flags);

unsigned long long __bid64_to_uint64_floor(BID_UINT64 x, _IDEC_flags *flags);

unsigned long long __bid128_to_uint64_floor(BID_UINT128 x, _IDEC_flags *flags);

unsigned long long __bid32_to_uint64_ceil(BID_UINT32 x, _IDEC_flags *flags);

unsigned long long __bid64_to_uint64_ceil(BID_UINT64 x, _IDEC_flags *flags);

unsigned long long __bid128_to_uint64_ceil(BID_UINT128 x, _IDEC_flags *flags);

unsigned long long __bid32_to_uint64_xrnint(BID_UINT32 x, _IDEC_flags *flags);

unsigned long long __bid64_to_uint64_xrnint(BID_UINT64 x, _IDEC_flags *flags);

unsigned long long __bid128_to_uint64_xrnint(BID_UINT128 x, _IDEC_flags *flags);

unsigned long long __bid32_to_uint64_xrninta(BID_UINT32 x, _IDEC_flags *flags);

unsigned long long __bid64_to_uint64_xrninta(BID_UINT64 x, _IDEC_flags *flags);

unsigned long long __bid128_to_uint64_xrninta(BID_UINT128 x, _IDEC_flags *flags);

unsigned long long __bid32_to_uint64_xint(BID_UINT32 x, _IDEC_flags *flags);

unsigned long long __bid64_to_uint64_xint(BID_UINT64 x, _IDEC_flags *flags);

unsigned long long __bid128_to_uint64_xint(BID_UINT128 x, _IDEC_flags *flags);

unsigned long long __bid32_to_uint64_xfloor(BID_UINT32 x, _IDEC_flags *flags);

unsigned long long __bid64_to_uint64_xfloor(BID_UINT64 x, _IDEC_flags *flags);

unsigned long long __bid128_to_uint64_xfloor(BID_UINT128 x, _IDEC_flags *flags);

unsigned long long __bid32_to_uint64_xceil(BID_UINT32 x, _IDEC_flags *flags);

unsigned long long __bid64_to_uint64_xceil(BID_UINT64 x, _IDEC_flags *flags);

unsigned long long __bid128_to_uint64_xceil(BID_UINT128 x, _IDEC_flags *flags);

BID_UINT128 __bid128d_sqrt(BID_UINT64 x, _IDEC_round mode, _IDEC_flags *flags);

BID_UINT128 __bid128dd_add(BID_UINT64 x, BID_UINT64 y, _IDEC_round mode, _IDEC_flags *flags);

BID_UINT128 __bid128dd_sub(BID_UINT64 x, BID_UINT64 y, _IDEC_round mode, _IDEC_flags *flags);

BID_UINT128 __bid128dd_mul(BID_UINT64 x, BID_UINT64 y, _IDEC_round mode, _IDEC_flags *flags);

BID_UINT128 __bid128dd_div(BID_UINT64 x, BID_UINT64 y, _IDEC_round mode, _IDEC_flags *flags);

BID_UINT128 __bid128dq_add(BID_UINT64 x, BID_UINT128 y, _IDEC_round mode, _IDEC_flags *flags);

BID_UINT128 __bid128dq_sub(BID_UINT64 x, BID_UINT128 y, _IDEC_round mode, _IDEC_flags *flags);

BID_UINT128 __bid128dq_mul(BID_UINT64 x, BID_UINT128 y, _IDEC_round mode, _IDEC_flags *flags);

BID_UINT128 __bid128dq_div(BID_UINT64 x, BID_UINT128 y, _IDEC_round mode, _IDEC_flags *flags);

BID_UINT128 __bid128qd_add(BID_UINT128 x, BID_UINT64 y, _IDEC_round mode, _IDEC_flags *flags);

BID_UINT128 __bid128qd_sub(BID_UINT128 x, BID_UINT64 y, _IDEC_round mode, _IDEC_flags *flags);

BID_UINT128 __bid128qd_mul(BID_UINT128 x, BID_UINT64 y, _IDEC_round mode, _IDEC_flags *flags);

BID_UINT128 __bid128qd_div(BID_UINT128 x, BID_UINT64 y, _IDEC_round mode, _IDEC_flags *flags);

BID_UINT128 __bid128ddd_fma(BID_UINT64 x, BID_UINT64 y, BID_UINT64 z, _IDEC_round mode, _IDEC_flags *flags);

BID_UINT128 __bid128ddq_fma(BID_UINT64 x, BID_UINT64 y, BID_UINT128 z, _IDEC_round mode, _IDEC_flags *flags);

BID_UINT128 __bid128dqd_fma(BID_UINT64 x, BID_UINT128 y, BID_UINT64 z, _IDEC_round mode, _IDEC_flags *flags);

BID_UINT128 __bid128dqq_fma(BID_UINT64 x, BID_UINT128 y, BID_UINT128 z, _IDEC_round mode, _IDEC_flags *flags);

BID_UINT128 __bid128qdd_fma(BID_UINT128 x, BID_UINT64 y, BID_UINT64 z, _IDEC_round mode, _IDEC_flags *flags);

BID_UINT128 __bid128qdq_fma(BID_UINT128 x, BID_UINT64 y, BID_UINT128 z, _IDEC_round mode, _IDEC_flags *flags);

BID_UINT128 __bid128qqd_fma(BID_UINT128 x, BID_UINT128 y, BID_UINT64 z, _IDEC_round mode, _IDEC_flags *flags);

BID_UINT64 __bid64q_sqrt(BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);

BID_UINT64 __bid64dq_add(BID_UINT64 x, BID_UINT128 y, _IDEC_round mode, _IDEC_flags *flags);

BID_UINT64 __bid64dq_sub(BID_UINT64 x, BID_UINT128 y, _IDEC_round mode, _IDEC_flags *flags);

BID_UINT64 __bid64dq_mul(BID_UINT64 x, BID_UINT128 y, _IDEC_round mode, _IDEC_flags *flags);

BID_UINT64 __bid64dq_div(BID_UINT64 x, BID_UINT128 y, _IDEC_round mode, _IDEC_flags *flags);

BID_UINT64 __bid64qd_add(BID_UINT128 x, BID_UINT64 y, _IDEC_round mode, _IDEC_flags *flags);

BID_UINT64 __bid64qd_sub(BID_UINT128 x, BID_UINT64 y, _IDEC_round mode, _IDEC_flags *flags);

BID_UINT64 __bid64qd_mul(BID_UINT128 x, BID_UINT64 y, _IDEC_round mode, _IDEC_flags *flags);

BID_UINT64 __bid64qd_div(BID_UINT128 x, BID_UINT64 y, _IDEC_round mode, _IDEC_flags *flags);

BID_UINT64 __bid64qq_add(BID_UINT128 x, BID_UINT128 y, _IDEC_round mode, _IDEC_flags *flags);

BID_UINT64 __bid64qq_sub(BID_UINT128 x, BID_UINT128 y, _IDEC_round mode, _IDEC_flags *flags);

BID_UINT64 __bid64qq_mul(BID_UINT128 x, BID_UINT128 y, _IDEC_round mode, _IDEC_flags *flags);

BID_UINT64 __bid64qq_div(BID_UINT128 x, BID_UINT128 y, _IDEC_round mode, _IDEC_flags *flags);

BID_UINT64 __bid64ddq_fma(BID_UINT64 x, BID_UINT64 y, BID_UINT128 z, _IDEC_round mode, _IDEC_flags *flags);

BID_UINT64 __bid64dqd_fma(BID_UINT64 x, BID_UINT128 y, BID_UINT64 z, _IDEC_round mode, _IDEC_flags *flags);

BID_UINT64 __bid64dqq_fma(BID_UINT64 x, BID_UINT128 y, BID_UINT128 z, _IDEC_round mode, _IDEC_flags *flags);

BID_UINT64 __bid64qdd_fma(BID_UINT128 x, BID_UINT64 y, BID_UINT64 z, _IDEC_round mode, _IDEC_flags *flags);

BID_UINT64 __bid64qdq_fma(BID_UINT128 x, BID_UINT64 y, BID_UINT128 z, _IDEC_round mode, _IDEC_flags *flags);

BID_UINT64 __bid64qqd_fma(BID_UINT128 x, BID_UINT128 y, BID_UINT64 z, _IDEC_round mode, _IDEC_flags *flags);

BID_UINT64 __bid64qqq_fma(BID_UINT128 x, BID_UINT128 y, BID_UINT128 z, _IDEC_round mode, _IDEC_flags *flags);

/**
 * Rounds the last `count` of the `digits` digits off `n`, ties to even. If that carries into a new digit, it
 * drops one more and sets `*carried`, which is otherwise 0. An inexact result sets one of the other four to 1.
 */
void __bid_round64_2_18(int digits,
                        int count,
                        BID_UINT64 n,
                        BID_UINT64 *rounded,
                        int *carried,
                        int *tie_went_up,
                        int *tie_went_down,
                        int *went_down,
                        int *went_up);

/**
 * Rounds the last `count` of the `digits` digits off `n`, ties to even. If that carries into a new digit, it
 * drops one more and sets `*carried`, which is otherwise 0. An inexact result sets one of the other four to 1.
 */
void __bid_round128_19_38(int digits,
                          int count,
                          BID_UINT128 n,
                          BID_UINT128 *rounded,
                          int *carried,
                          int *tie_went_up,
                          int *tie_went_down,
                          int *went_down,
                          int *went_up);

/**
 * Rounds the last `count` of the `digits` digits off `n`, ties to even. If that carries into a new digit, it
 * drops one more and sets `*carried`, which is otherwise 0. An inexact result sets one of the other four to 1.
 */
void __bid_round192_39_57(int digits,
                          int count,
                          BID_UINT192 n,
                          BID_UINT192 *rounded,
                          int *carried,
                          int *tie_went_up,
                          int *tie_went_down,
                          int *went_down,
                          int *went_up);

/**
 * Rounds the last `count` of the `digits` digits off `n`, ties to even. If that carries into a new digit, it
 * drops one more and sets `*carried`, which is otherwise 0. An inexact result sets one of the other four to 1.
 */
void __bid_round256_58_76(int digits,
                          int count,
                          BID_UINT256 n,
                          BID_UINT256 *rounded,
                          int *carried,
                          int *tie_went_up,
                          int *tie_went_down,
                          int *went_down,
                          int *went_up);

/**
 * Writes the sign, the coefficient, `E` and the signed exponent, as in `+150E-2`; or `+Inf`, `+NaN` or `+SNaN`.
 * With the null character, that takes up to 14, 23 or 42 bytes.
 */
void __bid32_to_string(char *text, BID_UINT32 x, _IDEC_flags *_flags);

/**
 * Writes the sign, the coefficient, `E` and the signed exponent, as in `+150E-2`; or `+Inf`, `+NaN` or `+SNaN`.
 * With the null character, that takes up to 14, 23 or 42 bytes.
 */
void __bid64_to_string(char *text, BID_UINT64 x, _IDEC_flags *_flags);

/**
 * Writes the sign, the coefficient, `E` and the signed exponent, as in `+150E-2`; or `+Inf`, `+NaN` or `+SNaN`.
 * With the null character, that takes up to 14, 23 or 42 bytes.
 */
void __bid128_to_string(char *text, BID_UINT128 x, _IDEC_flags *_flags);

/** The number that the whole string spells, rounded; or a quiet NaN if it spells none. */
BID_UINT32 __bid32_from_string(const char *text, _IDEC_round mode, _IDEC_flags *flags);

/** The number that the whole string spells, rounded; or a quiet NaN if it spells none. */
BID_UINT64 __bid64_from_string(const char *text, _IDEC_round mode, _IDEC_flags *flags);

/** The number that the whole string spells, rounded; or a quiet NaN if it spells none. */
BID_UINT128 __bid128_from_string(const char *text, _IDEC_round mode, _IDEC_flags *flags);

/** A quiet NaN. If `tag` spells a number whose coefficient fits, that is its payload. */
BID_UINT32 __bid32_nan(const char *tag);

/** A quiet NaN. If `tag` spells a number whose coefficient fits, that is its payload. */
BID_UINT64 __bid64_nan(const char *tag);

/** A quiet NaN. If `tag` spells a number whose coefficient fits, that is its payload. */
BID_UINT128 __bid128_nan(const char *tag);

/** As C's `strtod`, ties to even. Stores where the number ends at `end`, unless that is null. */
BID_UINT32 __bid_strtod32(const char *text, char **end);

/** As C's `strtod`, ties to even. Stores where the number ends at `end`, unless that is null. */
BID_UINT64 __bid_strtod64(const char *text, char **end);

/** As C's `strtod`, ties to even. Stores where the number ends at `end`, unless that is null. */
BID_UINT128 __bid_strtod128(const char *text, char **end);

/** As C's `wcstod`, ties to even. Stores where the number ends at `end`, unless that is null. */
BID_UINT32 __bid_wcstod32(const wchar_t *text, wchar_t **end);

/** As C's `wcstod`, ties to even. Stores where the number ends at `end`, unless that is null. */
BID_UINT64 __bid_wcstod64(const wchar_t *text, wchar_t **end);

/** As C's `wcstod`, ties to even. Stores where the number ends at `end`, unless that is null. */
BID_UINT128 __bid_wcstod128(const wchar_t *text, wchar_t **end);

/** The number in decimal64. */
BID_UINT64 __bid32_to_bid64(BID_UINT32 x, _IDEC_flags *flags);

/** The number in decimal128. */
BID_UINT128 __bid32_to_bid128(BID_UINT32 x, _IDEC_flags *flags);

/** The number in decimal128. */
BID_UINT128 __bid64_to_bid128(BID_UINT64 x, _IDEC_flags *flags);

/** The number, rounded to decimal32. */
BID_UINT32 __bid64_to_bid32(BID_UINT64 x, _IDEC_round mode, _IDEC_flags *flags);

/** The number, rounded to decimal32. */
BID_UINT32 __bid128_to_bid32(BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);

/** The number, rounded to decimal64. */
BID_UINT64 __bid128_to_bid64(BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);

#ifdef DECRT_BID_HAS_BINARY80
/** The `long double`, rounded. */
BID_UINT32 __binary80_to_bid32(long double x, _IDEC_round mode, _IDEC_flags *flags);

/** The number, rounded to a `long double`. */
long double __bid32_to_binary80(BID_UINT32 x, _IDEC_round mode, _IDEC_flags *flags);

/** The `long double`, rounded. */
BID_UINT64 __binary80_to_bid64(long double x, _IDEC_round mode, _IDEC_flags *flags);

/** The number, rounded to a `long double`. */
long double __bid64_to_binary80(BID_UINT64 x, _IDEC_round mode, _IDEC_flags *flags);

/** The `long double`, rounded. */
BID_UINT128 __binary80_to_bid128(long double x, _IDEC_round mode, _IDEC_flags *flags);

/** The number, rounded to a `long double`. */
long double __bid128_to_binary80(BID_UINT128 x, _IDEC_round mode, _IDEC_flags *flags);
#endif

#ifdef __cplusplus
}  /* extern "C" */
#endif  /* __cplusplus */

#endif
#endif  /* _BID_FUNCTIONS_H */
