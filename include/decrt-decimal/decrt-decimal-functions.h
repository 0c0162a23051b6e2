/* The functions of <decrt-decimal.h>, which is the header to include.
   Written by `make headers`: do not edit. */

#ifndef DECRT_DECIMAL_FUNCTIONS_H
#define DECRT_DECIMAL_FUNCTIONS_H

#include "decrt-decimal-types.h"

#define DECRT_VERSION "1.0.0"
#define DECRT_VERSION_MAJOR 1
#define DECRT_VERSION_MINOR 0
#define DECRT_VERSION_PATCH 0

#ifdef __cplusplus
extern "C" {
#endif /* __cplusplus */

/** `x + y`. */
decrt_d32 decrt_d32_add(decrt_d32 x, decrt_d32 y, decrt_context *context);

/** `x + y`. */
decrt_d64 decrt_d64_add(decrt_d64 x, decrt_d64 y, decrt_context *context);

/** `x + y`. */
decrt_d128 decrt_d128_add(decrt_d128 x, decrt_d128 y, decrt_context *context);

/** `x - y`. */
decrt_d32 decrt_d32_sub(decrt_d32 x, decrt_d32 y, decrt_context *context);

/** `x - y`. */
decrt_d64 decrt_d64_sub(decrt_d64 x, decrt_d64 y, decrt_context *context);

/** `x - y`. */
decrt_d128 decrt_d128_sub(decrt_d128 x, decrt_d128 y, decrt_context *context);

/** `x * y`. */
decrt_d32 decrt_d32_mul(decrt_d32 x, decrt_d32 y, decrt_context *context);

/** `x * y`. */
decrt_d64 decrt_d64_mul(decrt_d64 x, decrt_d64 y, decrt_context *context);

/** `x * y`. */
decrt_d128 decrt_d128_mul(decrt_d128 x, decrt_d128 y, decrt_context *context);

/** `x / y`. */
decrt_d32 decrt_d32_div(decrt_d32 x, decrt_d32 y, decrt_context *context);

/** `x / y`. */
decrt_d64 decrt_d64_div(decrt_d64 x, decrt_d64 y, decrt_context *context);

/** `x / y`. */
decrt_d128 decrt_d128_div(decrt_d128 x, decrt_d128 y, decrt_context *context);

/** `x * y + z`, rounded once. */
decrt_d32 decrt_d32_fma(decrt_d32 x, decrt_d32 y, decrt_d32 z, decrt_context *context);

/** `x * y + z`, rounded once. */
decrt_d64 decrt_d64_fma(decrt_d64 x, decrt_d64 y, decrt_d64 z, decrt_context *context);

/** `x * y + z`, rounded once. */
decrt_d128 decrt_d128_fma(decrt_d128 x, decrt_d128 y, decrt_d128 z, decrt_context *context);

/** The square root. */
decrt_d32 decrt_d32_sqrt(decrt_d32 x, decrt_context *context);

/** The square root. */
decrt_d64 decrt_d64_sqrt(decrt_d64 x, decrt_context *context);

/** The square root. */
decrt_d128 decrt_d128_sqrt(decrt_d128 x, decrt_context *context);

/** What is left of `x` after the quotient by `y` is truncated. It is exact, and has the sign of `x`. */
decrt_d32 decrt_d32_fmod(decrt_d32 x, decrt_d32 y, decrt_context *context);

/** What is left of `x` after the quotient by `y` is truncated. It is exact, and has the sign of `x`. */
decrt_d64 decrt_d64_fmod(decrt_d64 x, decrt_d64 y, decrt_context *context);

/** What is left of `x` after the quotient by `y` is truncated. It is exact, and has the sign of `x`. */
decrt_d128 decrt_d128_fmod(decrt_d128 x, decrt_d128 y, decrt_context *context);

/** What is left of `x` after the quotient by `y` is rounded to the nearest integer, ties to even. It is exact. */
decrt_d32 decrt_d32_remainder(decrt_d32 x, decrt_d32 y, decrt_context *context);

/** What is left of `x` after the quotient by `y` is rounded to the nearest integer, ties to even. It is exact. */
decrt_d64 decrt_d64_remainder(decrt_d64 x, decrt_d64 y, decrt_context *context);

/** What is left of `x` after the quotient by `y` is rounded to the nearest integer, ties to even. It is exact. */
decrt_d128 decrt_d128_remainder(decrt_d128 x, decrt_d128 y, decrt_context *context);

/** `x - y` if that is positive, and otherwise 0. */
decrt_d32 decrt_d32_fdim(decrt_d32 x, decrt_d32 y, decrt_context *context);

/** `x - y` if that is positive, and otherwise 0. */
decrt_d64 decrt_d64_fdim(decrt_d64 x, decrt_d64 y, decrt_context *context);

/** `x - y` if that is positive, and otherwise 0. */
decrt_d128 decrt_d128_fdim(decrt_d128 x, decrt_d128 y, decrt_context *context);

/** `-x`. */
decrt_d32 decrt_d32_neg(decrt_d32 x);

/** `-x`. */
decrt_d64 decrt_d64_neg(decrt_d64 x);

/** `-x`. */
decrt_d128 decrt_d128_neg(decrt_d128 x);

/** `x` without its sign. */
decrt_d32 decrt_d32_abs(decrt_d32 x);

/** `x` without its sign. */
decrt_d64 decrt_d64_abs(decrt_d64 x);

/** `x` without its sign. */
decrt_d128 decrt_d128_abs(decrt_d128 x);

/** `x` with the sign of `y`. */
decrt_d32 decrt_d32_copysign(decrt_d32 x, decrt_d32 y);

/** `x` with the sign of `y`. */
decrt_d64 decrt_d64_copysign(decrt_d64 x, decrt_d64 y);

/** `x` with the sign of `y`. */
decrt_d128 decrt_d128_copysign(decrt_d128 x, decrt_d128 y);

/** The lesser. A number wins over a NaN. */
decrt_d32 decrt_d32_min(decrt_d32 x, decrt_d32 y);

/** The lesser. A number wins over a NaN. */
decrt_d64 decrt_d64_min(decrt_d64 x, decrt_d64 y);

/** The lesser. A number wins over a NaN. */
decrt_d128 decrt_d128_min(decrt_d128 x, decrt_d128 y);

/** The greater. A number wins over a NaN. */
decrt_d32 decrt_d32_max(decrt_d32 x, decrt_d32 y);

/** The greater. A number wins over a NaN. */
decrt_d64 decrt_d64_max(decrt_d64 x, decrt_d64 y);

/** The greater. A number wins over a NaN. */
decrt_d128 decrt_d128_max(decrt_d128 x, decrt_d128 y);

/** The lesser, or a NaN if either is one. */
decrt_d32 decrt_d32_minimum(decrt_d32 x, decrt_d32 y, decrt_context *context);

/** The lesser, or a NaN if either is one. */
decrt_d64 decrt_d64_minimum(decrt_d64 x, decrt_d64 y, decrt_context *context);

/** The lesser, or a NaN if either is one. */
decrt_d128 decrt_d128_minimum(decrt_d128 x, decrt_d128 y, decrt_context *context);

/** The greater, or a NaN if either is one. */
decrt_d32 decrt_d32_maximum(decrt_d32 x, decrt_d32 y, decrt_context *context);

/** The greater, or a NaN if either is one. */
decrt_d64 decrt_d64_maximum(decrt_d64 x, decrt_d64 y, decrt_context *context);

/** The greater, or a NaN if either is one. */
decrt_d128 decrt_d128_maximum(decrt_d128 x, decrt_d128 y, decrt_context *context);

/** The one nearer to zero, or a NaN if either is one. */
decrt_d32 decrt_d32_minimum_magnitude(decrt_d32 x, decrt_d32 y, decrt_context *context);

/** The one nearer to zero, or a NaN if either is one. */
decrt_d64 decrt_d64_minimum_magnitude(decrt_d64 x, decrt_d64 y, decrt_context *context);

/** The one nearer to zero, or a NaN if either is one. */
decrt_d128 decrt_d128_minimum_magnitude(decrt_d128 x, decrt_d128 y, decrt_context *context);

/** The one further from zero, or a NaN if either is one. */
decrt_d32 decrt_d32_maximum_magnitude(decrt_d32 x, decrt_d32 y, decrt_context *context);

/** The one further from zero, or a NaN if either is one. */
decrt_d64 decrt_d64_maximum_magnitude(decrt_d64 x, decrt_d64 y, decrt_context *context);

/** The one further from zero, or a NaN if either is one. */
decrt_d128 decrt_d128_maximum_magnitude(decrt_d128 x, decrt_d128 y, decrt_context *context);

/** The lesser. A number wins over a NaN, and a signaling NaN raises invalid. */
decrt_d32 decrt_d32_minimum_number(decrt_d32 x, decrt_d32 y, decrt_context *context);

/** The lesser. A number wins over a NaN, and a signaling NaN raises invalid. */
decrt_d64 decrt_d64_minimum_number(decrt_d64 x, decrt_d64 y, decrt_context *context);

/** The lesser. A number wins over a NaN, and a signaling NaN raises invalid. */
decrt_d128 decrt_d128_minimum_number(decrt_d128 x, decrt_d128 y, decrt_context *context);

/** The greater. A number wins over a NaN, and a signaling NaN raises invalid. */
decrt_d32 decrt_d32_maximum_number(decrt_d32 x, decrt_d32 y, decrt_context *context);

/** The greater. A number wins over a NaN, and a signaling NaN raises invalid. */
decrt_d64 decrt_d64_maximum_number(decrt_d64 x, decrt_d64 y, decrt_context *context);

/** The greater. A number wins over a NaN, and a signaling NaN raises invalid. */
decrt_d128 decrt_d128_maximum_number(decrt_d128 x, decrt_d128 y, decrt_context *context);

/** The one nearer to zero. A number wins over a NaN, and a signaling NaN raises invalid. */
decrt_d32 decrt_d32_minimum_magnitude_number(decrt_d32 x, decrt_d32 y, decrt_context *context);

/** The one nearer to zero. A number wins over a NaN, and a signaling NaN raises invalid. */
decrt_d64 decrt_d64_minimum_magnitude_number(decrt_d64 x, decrt_d64 y, decrt_context *context);

/** The one nearer to zero. A number wins over a NaN, and a signaling NaN raises invalid. */
decrt_d128 decrt_d128_minimum_magnitude_number(decrt_d128 x, decrt_d128 y, decrt_context *context);

/** The one further from zero. A number wins over a NaN, and a signaling NaN raises invalid. */
decrt_d32 decrt_d32_maximum_magnitude_number(decrt_d32 x, decrt_d32 y, decrt_context *context);

/** The one further from zero. A number wins over a NaN, and a signaling NaN raises invalid. */
decrt_d64 decrt_d64_maximum_magnitude_number(decrt_d64 x, decrt_d64 y, decrt_context *context);

/** The one further from zero. A number wins over a NaN, and a signaling NaN raises invalid. */
decrt_d128 decrt_d128_maximum_magnitude_number(decrt_d128 x, decrt_d128 y, decrt_context *context);

/** The greatest integer that is not above `x`. */
decrt_d32 decrt_d32_floor(decrt_d32 x);

/** The greatest integer that is not above `x`. */
decrt_d64 decrt_d64_floor(decrt_d64 x);

/** The greatest integer that is not above `x`. */
decrt_d128 decrt_d128_floor(decrt_d128 x);

/** The least integer that is not below `x`. */
decrt_d32 decrt_d32_ceil(decrt_d32 x);

/** The least integer that is not below `x`. */
decrt_d64 decrt_d64_ceil(decrt_d64 x);

/** The least integer that is not below `x`. */
decrt_d128 decrt_d128_ceil(decrt_d128 x);

/** `x` without its decimals. */
decrt_d32 decrt_d32_trunc(decrt_d32 x);

/** `x` without its decimals. */
decrt_d64 decrt_d64_trunc(decrt_d64 x);

/** `x` without its decimals. */
decrt_d128 decrt_d128_trunc(decrt_d128 x);

/** The integer that the mode leads to, with inexact if that differs from `x`. */
decrt_d32 decrt_d32_rint(decrt_d32 x, decrt_context *context);

/** The integer that the mode leads to, with inexact if that differs from `x`. */
decrt_d64 decrt_d64_rint(decrt_d64 x, decrt_context *context);

/** The integer that the mode leads to, with inexact if that differs from `x`. */
decrt_d128 decrt_d128_rint(decrt_d128 x, decrt_context *context);

/** The fractional part of `x`. It stores the integral part at `whole`. */
decrt_d32 decrt_d32_modf(decrt_d32 *whole, decrt_d32 x, decrt_context *context);

/** The fractional part of `x`. It stores the integral part at `whole`. */
decrt_d64 decrt_d64_modf(decrt_d64 *whole, decrt_d64 x, decrt_context *context);

/** The fractional part of `x`. It stores the integral part at `whole`. */
decrt_d128 decrt_d128_modf(decrt_d128 *whole, decrt_d128 x, decrt_context *context);

/** `x` with the exponent of `y`. It is invalid if that takes too many digits. */
decrt_d32 decrt_d32_quantize(decrt_d32 x, decrt_d32 y, decrt_context *context);

/** `x` with the exponent of `y`. It is invalid if that takes too many digits. */
decrt_d64 decrt_d64_quantize(decrt_d64 x, decrt_d64 y, decrt_context *context);

/** `x` with the exponent of `y`. It is invalid if that takes too many digits. */
decrt_d128 decrt_d128_quantize(decrt_d128 x, decrt_d128 y, decrt_context *context);

/** One unit in the last place of `x`. */
decrt_d32 decrt_d32_quantum(decrt_d32 x, decrt_context *context);

/** One unit in the last place of `x`. */
decrt_d64 decrt_d64_quantum(decrt_d64 x, decrt_context *context);

/** One unit in the last place of `x`. */
decrt_d128 decrt_d128_quantum(decrt_d128 x, decrt_context *context);

/** The least number above `x`. */
decrt_d32 decrt_d32_next_up(decrt_d32 x, decrt_context *context);

/** The least number above `x`. */
decrt_d64 decrt_d64_next_up(decrt_d64 x, decrt_context *context);

/** The least number above `x`. */
decrt_d128 decrt_d128_next_up(decrt_d128 x, decrt_context *context);

/** The greatest number below `x`. */
decrt_d32 decrt_d32_next_down(decrt_d32 x, decrt_context *context);

/** The greatest number below `x`. */
decrt_d64 decrt_d64_next_down(decrt_d64 x, decrt_context *context);

/** The greatest number below `x`. */
decrt_d128 decrt_d128_next_down(decrt_d128 x, decrt_context *context);

/** The neighbour of `x` toward `y`. */
decrt_d32 decrt_d32_next_after(decrt_d32 x, decrt_d32 y, decrt_context *context);

/** The neighbour of `x` toward `y`. */
decrt_d64 decrt_d64_next_after(decrt_d64 x, decrt_d64 y, decrt_context *context);

/** The neighbour of `x` toward `y`. */
decrt_d128 decrt_d128_next_after(decrt_d128 x, decrt_d128 y, decrt_context *context);

/** `x` times ten to the power `n`. */
decrt_d32 decrt_d32_scalbn(decrt_d32 x, int64_t n, decrt_context *context);

/** `x` times ten to the power `n`. */
decrt_d64 decrt_d64_scalbn(decrt_d64 x, int64_t n, decrt_context *context);

/** `x` times ten to the power `n`. */
decrt_d128 decrt_d128_scalbn(decrt_d128 x, int64_t n, decrt_context *context);

/** The power of ten of the first digit. */
decrt_d32 decrt_d32_logb(decrt_d32 x, decrt_context *context);

/** The power of ten of the first digit. */
decrt_d64 decrt_d64_logb(decrt_d64 x, decrt_context *context);

/** The power of ten of the first digit. */
decrt_d128 decrt_d128_logb(decrt_d128 x, decrt_context *context);

/** The digits of `x` as a fraction from 0.1 to under 1. It stores their power of ten at `power`. */
decrt_d32 decrt_d32_frexp(int32_t *power, decrt_d32 x, decrt_context *context);

/** The digits of `x` as a fraction from 0.1 to under 1. It stores their power of ten at `power`. */
decrt_d64 decrt_d64_frexp(int32_t *power, decrt_d64 x, decrt_context *context);

/** The digits of `x` as a fraction from 0.1 to under 1. It stores their power of ten at `power`. */
decrt_d128 decrt_d128_frexp(int32_t *power, decrt_d128 x, decrt_context *context);

/** `x + y`, rounded once to the narrower type. */
decrt_d32 decrt_d32_add_d64(decrt_d64 x, decrt_d64 y, decrt_context *context);

/** `x - y`, rounded once to the narrower type. */
decrt_d32 decrt_d32_sub_d64(decrt_d64 x, decrt_d64 y, decrt_context *context);

/** `x * y`, rounded once to the narrower type. */
decrt_d32 decrt_d32_mul_d64(decrt_d64 x, decrt_d64 y, decrt_context *context);

/** `x / y`, rounded once to the narrower type. */
decrt_d32 decrt_d32_div_d64(decrt_d64 x, decrt_d64 y, decrt_context *context);

/** `x * y + z`, rounded once to the narrower type. */
decrt_d32 decrt_d32_fma_d64(decrt_d64 x, decrt_d64 y, decrt_d64 z, decrt_context *context);

/** The square root, rounded once to the narrower type. */
decrt_d32 decrt_d32_sqrt_d64(decrt_d64 x, decrt_context *context);

/** `x + y`, rounded once to the narrower type. */
decrt_d32 decrt_d32_add_d128(decrt_d128 x, decrt_d128 y, decrt_context *context);

/** `x - y`, rounded once to the narrower type. */
decrt_d32 decrt_d32_sub_d128(decrt_d128 x, decrt_d128 y, decrt_context *context);

/** `x * y`, rounded once to the narrower type. */
decrt_d32 decrt_d32_mul_d128(decrt_d128 x, decrt_d128 y, decrt_context *context);

/** `x / y`, rounded once to the narrower type. */
decrt_d32 decrt_d32_div_d128(decrt_d128 x, decrt_d128 y, decrt_context *context);

/** `x * y + z`, rounded once to the narrower type. */
decrt_d32 decrt_d32_fma_d128(decrt_d128 x, decrt_d128 y, decrt_d128 z, decrt_context *context);

/** The square root, rounded once to the narrower type. */
decrt_d32 decrt_d32_sqrt_d128(decrt_d128 x, decrt_context *context);

/** `x + y`, rounded once to the narrower type. */
decrt_d64 decrt_d64_add_d128(decrt_d128 x, decrt_d128 y, decrt_context *context);

/** `x - y`, rounded once to the narrower type. */
decrt_d64 decrt_d64_sub_d128(decrt_d128 x, decrt_d128 y, decrt_context *context);

/** `x * y`, rounded once to the narrower type. */
decrt_d64 decrt_d64_mul_d128(decrt_d128 x, decrt_d128 y, decrt_context *context);

/** `x / y`, rounded once to the narrower type. */
decrt_d64 decrt_d64_div_d128(decrt_d128 x, decrt_d128 y, decrt_context *context);

/** `x * y + z`, rounded once to the narrower type. */
decrt_d64 decrt_d64_fma_d128(decrt_d128 x, decrt_d128 y, decrt_d128 z, decrt_context *context);

/** The square root, rounded once to the narrower type. */
decrt_d64 decrt_d64_sqrt_d128(decrt_d128 x, decrt_context *context);

/** 0, with no decimals. */
decrt_d32 decrt_d32_zero(void);

/** 0, with no decimals. */
decrt_d64 decrt_d64_zero(void);

/** 0, with no decimals. */
decrt_d128 decrt_d128_zero(void);

/** 1, with no decimals. */
decrt_d32 decrt_d32_one(void);

/** 1, with no decimals. */
decrt_d64 decrt_d64_one(void);

/** 1, with no decimals. */
decrt_d128 decrt_d128_one(void);

/** The largest finite number. */
decrt_d32 decrt_d32_max_value(void);

/** The largest finite number. */
decrt_d64 decrt_d64_max_value(void);

/** The largest finite number. */
decrt_d128 decrt_d128_max_value(void);

/** Positive infinity. */
decrt_d32 decrt_d32_infinity(void);

/** Positive infinity. */
decrt_d64 decrt_d64_infinity(void);

/** Positive infinity. */
decrt_d128 decrt_d128_infinity(void);

/** A quiet NaN. */
decrt_d32 decrt_d32_nan(void);

/** A quiet NaN. */
decrt_d64 decrt_d64_nan(void);

/** A quiet NaN. */
decrt_d128 decrt_d128_nan(void);

/** Stores a NaN with this payload. False unless that has fewer digits than the type. */
bool decrt_d32_nan_with_payload(decrt_d32 *out, uint32_t payload, bool signaling);

/** Stores a NaN with this payload. False unless that has fewer digits than the type. */
bool decrt_d64_nan_with_payload(decrt_d64 *out, uint64_t payload, bool signaling);

/** Stores a NaN with this payload. False unless that has fewer digits than the type. */
bool decrt_d128_nan_with_payload(decrt_d128 *out, decrt_u128 payload, bool signaling);

/** Stores a NaN's payload. False if `x` is not a NaN. */
bool decrt_d32_payload(uint32_t *out, decrt_d32 x);

/** Stores a NaN's payload. False if `x` is not a NaN. */
bool decrt_d64_payload(uint64_t *out, decrt_d64 x);

/** Stores a NaN's payload. False if `x` is not a NaN. */
bool decrt_d128_payload(decrt_u128 *out, decrt_d128 x);

/** Whether `x` is a NaN, quiet or signaling. */
bool decrt_d32_is_nan(decrt_d32 x);

/** Whether `x` is a NaN, quiet or signaling. */
bool decrt_d64_is_nan(decrt_d64 x);

/** Whether `x` is a NaN, quiet or signaling. */
bool decrt_d128_is_nan(decrt_d128 x);

/** Whether `x` is a signaling NaN. */
bool decrt_d32_is_signaling(decrt_d32 x);

/** Whether `x` is a signaling NaN. */
bool decrt_d64_is_signaling(decrt_d64 x);

/** Whether `x` is a signaling NaN. */
bool decrt_d128_is_signaling(decrt_d128 x);

/** Whether `x` is an infinity. */
bool decrt_d32_is_infinite(decrt_d32 x);

/** Whether `x` is an infinity. */
bool decrt_d64_is_infinite(decrt_d64 x);

/** Whether `x` is an infinity. */
bool decrt_d128_is_infinite(decrt_d128 x);

/** Whether `x` is neither an infinity nor a NaN. */
bool decrt_d32_is_finite(decrt_d32 x);

/** Whether `x` is neither an infinity nor a NaN. */
bool decrt_d64_is_finite(decrt_d64 x);

/** Whether `x` is neither an infinity nor a NaN. */
bool decrt_d128_is_finite(decrt_d128 x);

/** Whether `x` is a zero, of any sign and exponent. */
bool decrt_d32_is_zero(decrt_d32 x);

/** Whether `x` is a zero, of any sign and exponent. */
bool decrt_d64_is_zero(decrt_d64 x);

/** Whether `x` is a zero, of any sign and exponent. */
bool decrt_d128_is_zero(decrt_d128 x);

/** Whether `x` is finite, and neither zero nor subnormal. */
bool decrt_d32_is_normal(decrt_d32 x);

/** Whether `x` is finite, and neither zero nor subnormal. */
bool decrt_d64_is_normal(decrt_d64 x);

/** Whether `x` is finite, and neither zero nor subnormal. */
bool decrt_d128_is_normal(decrt_d128 x);

/** Whether `x` lies between zero and the least normal number. */
bool decrt_d32_is_subnormal(decrt_d32 x);

/** Whether `x` lies between zero and the least normal number. */
bool decrt_d64_is_subnormal(decrt_d64 x);

/** Whether `x` lies between zero and the least normal number. */
bool decrt_d128_is_subnormal(decrt_d128 x);

/** Whether the sign bit is set, as it may be on a zero or a NaN. */
bool decrt_d32_is_sign_negative(decrt_d32 x);

/** Whether the sign bit is set, as it may be on a zero or a NaN. */
bool decrt_d64_is_sign_negative(decrt_d64 x);

/** Whether the sign bit is set, as it may be on a zero or a NaN. */
bool decrt_d128_is_sign_negative(decrt_d128 x);

/** Whether the bits are the preferred encoding of their value. */
bool decrt_d32_is_canonical(decrt_d32 x);

/** Whether the bits are the preferred encoding of their value. */
bool decrt_d64_is_canonical(decrt_d64 x);

/** Whether the bits are the preferred encoding of their value. */
bool decrt_d128_is_canonical(decrt_d128 x);

/** The same number in its preferred encoding. */
decrt_d32 decrt_d32_canonical(decrt_d32 x);

/** The same number in its preferred encoding. */
decrt_d64 decrt_d64_canonical(decrt_d64 x);

/** The same number in its preferred encoding. */
decrt_d128 decrt_d128_canonical(decrt_d128 x);

/** Whether the two have one exponent, or are both infinite, or are both NaNs. */
bool decrt_d32_same_quantum(decrt_d32 x, decrt_d32 y);

/** Whether the two have one exponent, or are both infinite, or are both NaNs. */
bool decrt_d64_same_quantum(decrt_d64 x, decrt_d64 y);

/** Whether the two have one exponent, or are both infinite, or are both NaNs. */
bool decrt_d128_same_quantum(decrt_d128 x, decrt_d128 y);

/** `add` for each row. */
void decrt_d32_add_n(decrt_d32 *out, const decrt_d32 *x, const decrt_d32 *y, size_t n, decrt_context *context);

/** `add` for each row. */
void decrt_d64_add_n(decrt_d64 *out, const decrt_d64 *x, const decrt_d64 *y, size_t n, decrt_context *context);

/** `add` for each row. */
void decrt_d128_add_n(decrt_d128 *out, const decrt_d128 *x, const decrt_d128 *y, size_t n, decrt_context *context);

/** `add` of each row of `x` with the one value `y`. */
void decrt_d32_add_value_n(decrt_d32 *out, const decrt_d32 *x, decrt_d32 y, size_t n, decrt_context *context);

/** `add` of each row of `x` with the one value `y`. */
void decrt_d64_add_value_n(decrt_d64 *out, const decrt_d64 *x, decrt_d64 y, size_t n, decrt_context *context);

/** `add` of each row of `x` with the one value `y`. */
void decrt_d128_add_value_n(decrt_d128 *out, const decrt_d128 *x, decrt_d128 y, size_t n, decrt_context *context);

/** `sub` for each row. */
void decrt_d32_sub_n(decrt_d32 *out, const decrt_d32 *x, const decrt_d32 *y, size_t n, decrt_context *context);

/** `sub` for each row. */
void decrt_d64_sub_n(decrt_d64 *out, const decrt_d64 *x, const decrt_d64 *y, size_t n, decrt_context *context);

/** `sub` for each row. */
void decrt_d128_sub_n(decrt_d128 *out, const decrt_d128 *x, const decrt_d128 *y, size_t n, decrt_context *context);

/** `sub` of each row of `x` with the one value `y`. */
void decrt_d32_sub_value_n(decrt_d32 *out, const decrt_d32 *x, decrt_d32 y, size_t n, decrt_context *context);

/** `sub` of each row of `x` with the one value `y`. */
void decrt_d64_sub_value_n(decrt_d64 *out, const decrt_d64 *x, decrt_d64 y, size_t n, decrt_context *context);

/** `sub` of each row of `x` with the one value `y`. */
void decrt_d128_sub_value_n(decrt_d128 *out, const decrt_d128 *x, decrt_d128 y, size_t n, decrt_context *context);

/** `sub` of the one value `x` with each row of `y`. */
void decrt_d32_value_sub_n(decrt_d32 *out, decrt_d32 x, const decrt_d32 *y, size_t n, decrt_context *context);

/** `sub` of the one value `x` with each row of `y`. */
void decrt_d64_value_sub_n(decrt_d64 *out, decrt_d64 x, const decrt_d64 *y, size_t n, decrt_context *context);

/** `sub` of the one value `x` with each row of `y`. */
void decrt_d128_value_sub_n(decrt_d128 *out, decrt_d128 x, const decrt_d128 *y, size_t n, decrt_context *context);

/** `mul` for each row. */
void decrt_d32_mul_n(decrt_d32 *out, const decrt_d32 *x, const decrt_d32 *y, size_t n, decrt_context *context);

/** `mul` for each row. */
void decrt_d64_mul_n(decrt_d64 *out, const decrt_d64 *x, const decrt_d64 *y, size_t n, decrt_context *context);

/** `mul` for each row. */
void decrt_d128_mul_n(decrt_d128 *out, const decrt_d128 *x, const decrt_d128 *y, size_t n, decrt_context *context);

/** `mul` of each row of `x` with the one value `y`. */
void decrt_d32_mul_value_n(decrt_d32 *out, const decrt_d32 *x, decrt_d32 y, size_t n, decrt_context *context);

/** `mul` of each row of `x` with the one value `y`. */
void decrt_d64_mul_value_n(decrt_d64 *out, const decrt_d64 *x, decrt_d64 y, size_t n, decrt_context *context);

/** `mul` of each row of `x` with the one value `y`. */
void decrt_d128_mul_value_n(decrt_d128 *out, const decrt_d128 *x, decrt_d128 y, size_t n, decrt_context *context);

/** `div` for each row. */
void decrt_d32_div_n(decrt_d32 *out, const decrt_d32 *x, const decrt_d32 *y, size_t n, decrt_context *context);

/** `div` for each row. */
void decrt_d64_div_n(decrt_d64 *out, const decrt_d64 *x, const decrt_d64 *y, size_t n, decrt_context *context);

/** `div` for each row. */
void decrt_d128_div_n(decrt_d128 *out, const decrt_d128 *x, const decrt_d128 *y, size_t n, decrt_context *context);

/** `div` of each row of `x` with the one value `y`. */
void decrt_d32_div_value_n(decrt_d32 *out, const decrt_d32 *x, decrt_d32 y, size_t n, decrt_context *context);

/** `div` of each row of `x` with the one value `y`. */
void decrt_d64_div_value_n(decrt_d64 *out, const decrt_d64 *x, decrt_d64 y, size_t n, decrt_context *context);

/** `div` of each row of `x` with the one value `y`. */
void decrt_d128_div_value_n(decrt_d128 *out, const decrt_d128 *x, decrt_d128 y, size_t n, decrt_context *context);

/** `div` of the one value `x` with each row of `y`. */
void decrt_d32_value_div_n(decrt_d32 *out, decrt_d32 x, const decrt_d32 *y, size_t n, decrt_context *context);

/** `div` of the one value `x` with each row of `y`. */
void decrt_d64_value_div_n(decrt_d64 *out, decrt_d64 x, const decrt_d64 *y, size_t n, decrt_context *context);

/** `div` of the one value `x` with each row of `y`. */
void decrt_d128_value_div_n(decrt_d128 *out, decrt_d128 x, const decrt_d128 *y, size_t n, decrt_context *context);

/** `round` for each row. */
void decrt_d32_round_n(decrt_d32 *out, const decrt_d32 *x, int32_t places, size_t n, decrt_context *context);

/** `round` for each row. */
void decrt_d64_round_n(decrt_d64 *out, const decrt_d64 *x, int32_t places, size_t n, decrt_context *context);

/** `round` for each row. */
void decrt_d128_round_n(decrt_d128 *out, const decrt_d128 *x, int32_t places, size_t n, decrt_context *context);

/** `mul_round` for each row. */
void decrt_d32_mul_round_n(decrt_d32 *out,
                           const decrt_d32 *x,
                           const decrt_d32 *y,
                           int32_t places,
                           size_t n,
                           decrt_context *context);

/** `mul_round` for each row. */
void decrt_d64_mul_round_n(decrt_d64 *out,
                           const decrt_d64 *x,
                           const decrt_d64 *y,
                           int32_t places,
                           size_t n,
                           decrt_context *context);

/** `mul_round` for each row. */
void decrt_d128_mul_round_n(decrt_d128 *out,
                            const decrt_d128 *x,
                            const decrt_d128 *y,
                            int32_t places,
                            size_t n,
                            decrt_context *context);

/** `mul_round` of each row of `x` with the one value `y`. */
void decrt_d32_mul_round_value_n(decrt_d32 *out,
                                 const decrt_d32 *x,
                                 decrt_d32 y,
                                 int32_t places,
                                 size_t n,
                                 decrt_context *context);

/** `mul_round` of each row of `x` with the one value `y`. */
void decrt_d64_mul_round_value_n(decrt_d64 *out,
                                 const decrt_d64 *x,
                                 decrt_d64 y,
                                 int32_t places,
                                 size_t n,
                                 decrt_context *context);

/** `mul_round` of each row of `x` with the one value `y`. */
void decrt_d128_mul_round_value_n(decrt_d128 *out,
                                  const decrt_d128 *x,
                                  decrt_d128 y,
                                  int32_t places,
                                  size_t n,
                                  decrt_context *context);

/** `div_round` for each row. */
void decrt_d32_div_round_n(decrt_d32 *out,
                           const decrt_d32 *x,
                           const decrt_d32 *y,
                           int32_t places,
                           size_t n,
                           decrt_context *context);

/** `div_round` for each row. */
void decrt_d64_div_round_n(decrt_d64 *out,
                           const decrt_d64 *x,
                           const decrt_d64 *y,
                           int32_t places,
                           size_t n,
                           decrt_context *context);

/** `div_round` for each row. */
void decrt_d128_div_round_n(decrt_d128 *out,
                            const decrt_d128 *x,
                            const decrt_d128 *y,
                            int32_t places,
                            size_t n,
                            decrt_context *context);

/** `div_round` of each row of `x` with the one value `y`. */
void decrt_d32_div_round_value_n(decrt_d32 *out,
                                 const decrt_d32 *x,
                                 decrt_d32 y,
                                 int32_t places,
                                 size_t n,
                                 decrt_context *context);

/** `div_round` of each row of `x` with the one value `y`. */
void decrt_d64_div_round_value_n(decrt_d64 *out,
                                 const decrt_d64 *x,
                                 decrt_d64 y,
                                 int32_t places,
                                 size_t n,
                                 decrt_context *context);

/** `div_round` of each row of `x` with the one value `y`. */
void decrt_d128_div_round_value_n(decrt_d128 *out,
                                  const decrt_d128 *x,
                                  decrt_d128 y,
                                  int32_t places,
                                  size_t n,
                                  decrt_context *context);

/** `div_round` of the one value `x` with each row of `y`. */
void decrt_d32_value_div_round_n(decrt_d32 *out,
                                 decrt_d32 x,
                                 const decrt_d32 *y,
                                 int32_t places,
                                 size_t n,
                                 decrt_context *context);

/** `div_round` of the one value `x` with each row of `y`. */
void decrt_d64_value_div_round_n(decrt_d64 *out,
                                 decrt_d64 x,
                                 const decrt_d64 *y,
                                 int32_t places,
                                 size_t n,
                                 decrt_context *context);

/** `div_round` of the one value `x` with each row of `y`. */
void decrt_d128_value_div_round_n(decrt_d128 *out,
                                  decrt_d128 x,
                                  const decrt_d128 *y,
                                  int32_t places,
                                  size_t n,
                                  decrt_context *context);

/** Each row is the `add` of the row before, or at first of `start`, and that row of `x`. */
void decrt_d32_running_total_n(decrt_d32 *out, const decrt_d32 *x, decrt_d32 start, size_t n, decrt_context *context);

/** Each row is the `add` of the row before, or at first of `start`, and that row of `x`. */
void decrt_d64_running_total_n(decrt_d64 *out, const decrt_d64 *x, decrt_d64 start, size_t n, decrt_context *context);

/** Each row is the `add` of the row before, or at first of `start`, and that row of `x`. */
void decrt_d128_running_total_n(decrt_d128 *out,
                                const decrt_d128 *x,
                                decrt_d128 start,
                                size_t n,
                                decrt_context *context);

/** `x < y` for each row, as a bitmap of `(n + 7) / 8` bytes. */
void decrt_d32_less_n(uint8_t *out, const decrt_d32 *x, const decrt_d32 *y, size_t n);

/** `x < y` for each row, as a bitmap of `(n + 7) / 8` bytes. */
void decrt_d64_less_n(uint8_t *out, const decrt_d64 *x, const decrt_d64 *y, size_t n);

/** `x < y` for each row, as a bitmap of `(n + 7) / 8` bytes. */
void decrt_d128_less_n(uint8_t *out, const decrt_d128 *x, const decrt_d128 *y, size_t n);

/** `x < y` for each row of `x` and the one value `y`, as a bitmap. */
void decrt_d32_less_value_n(uint8_t *out, const decrt_d32 *x, decrt_d32 y, size_t n);

/** `x < y` for each row of `x` and the one value `y`, as a bitmap. */
void decrt_d64_less_value_n(uint8_t *out, const decrt_d64 *x, decrt_d64 y, size_t n);

/** `x < y` for each row of `x` and the one value `y`, as a bitmap. */
void decrt_d128_less_value_n(uint8_t *out, const decrt_d128 *x, decrt_d128 y, size_t n);

/** `x <= y` for each row, as a bitmap of `(n + 7) / 8` bytes. */
void decrt_d32_less_equal_n(uint8_t *out, const decrt_d32 *x, const decrt_d32 *y, size_t n);

/** `x <= y` for each row, as a bitmap of `(n + 7) / 8` bytes. */
void decrt_d64_less_equal_n(uint8_t *out, const decrt_d64 *x, const decrt_d64 *y, size_t n);

/** `x <= y` for each row, as a bitmap of `(n + 7) / 8` bytes. */
void decrt_d128_less_equal_n(uint8_t *out, const decrt_d128 *x, const decrt_d128 *y, size_t n);

/** `x <= y` for each row of `x` and the one value `y`, as a bitmap. */
void decrt_d32_less_equal_value_n(uint8_t *out, const decrt_d32 *x, decrt_d32 y, size_t n);

/** `x <= y` for each row of `x` and the one value `y`, as a bitmap. */
void decrt_d64_less_equal_value_n(uint8_t *out, const decrt_d64 *x, decrt_d64 y, size_t n);

/** `x <= y` for each row of `x` and the one value `y`, as a bitmap. */
void decrt_d128_less_equal_value_n(uint8_t *out, const decrt_d128 *x, decrt_d128 y, size_t n);

/** `x > y` for each row, as a bitmap of `(n + 7) / 8` bytes. */
void decrt_d32_greater_n(uint8_t *out, const decrt_d32 *x, const decrt_d32 *y, size_t n);

/** `x > y` for each row, as a bitmap of `(n + 7) / 8` bytes. */
void decrt_d64_greater_n(uint8_t *out, const decrt_d64 *x, const decrt_d64 *y, size_t n);

/** `x > y` for each row, as a bitmap of `(n + 7) / 8` bytes. */
void decrt_d128_greater_n(uint8_t *out, const decrt_d128 *x, const decrt_d128 *y, size_t n);

/** `x > y` for each row of `x` and the one value `y`, as a bitmap. */
void decrt_d32_greater_value_n(uint8_t *out, const decrt_d32 *x, decrt_d32 y, size_t n);

/** `x > y` for each row of `x` and the one value `y`, as a bitmap. */
void decrt_d64_greater_value_n(uint8_t *out, const decrt_d64 *x, decrt_d64 y, size_t n);

/** `x > y` for each row of `x` and the one value `y`, as a bitmap. */
void decrt_d128_greater_value_n(uint8_t *out, const decrt_d128 *x, decrt_d128 y, size_t n);

/** `x >= y` for each row, as a bitmap of `(n + 7) / 8` bytes. */
void decrt_d32_greater_equal_n(uint8_t *out, const decrt_d32 *x, const decrt_d32 *y, size_t n);

/** `x >= y` for each row, as a bitmap of `(n + 7) / 8` bytes. */
void decrt_d64_greater_equal_n(uint8_t *out, const decrt_d64 *x, const decrt_d64 *y, size_t n);

/** `x >= y` for each row, as a bitmap of `(n + 7) / 8` bytes. */
void decrt_d128_greater_equal_n(uint8_t *out, const decrt_d128 *x, const decrt_d128 *y, size_t n);

/** `x >= y` for each row of `x` and the one value `y`, as a bitmap. */
void decrt_d32_greater_equal_value_n(uint8_t *out, const decrt_d32 *x, decrt_d32 y, size_t n);

/** `x >= y` for each row of `x` and the one value `y`, as a bitmap. */
void decrt_d64_greater_equal_value_n(uint8_t *out, const decrt_d64 *x, decrt_d64 y, size_t n);

/** `x >= y` for each row of `x` and the one value `y`, as a bitmap. */
void decrt_d128_greater_equal_value_n(uint8_t *out, const decrt_d128 *x, decrt_d128 y, size_t n);

/** `x == y` for each row, as a bitmap of `(n + 7) / 8` bytes. */
void decrt_d32_equal_n(uint8_t *out, const decrt_d32 *x, const decrt_d32 *y, size_t n);

/** `x == y` for each row, as a bitmap of `(n + 7) / 8` bytes. */
void decrt_d64_equal_n(uint8_t *out, const decrt_d64 *x, const decrt_d64 *y, size_t n);

/** `x == y` for each row, as a bitmap of `(n + 7) / 8` bytes. */
void decrt_d128_equal_n(uint8_t *out, const decrt_d128 *x, const decrt_d128 *y, size_t n);

/** `x == y` for each row of `x` and the one value `y`, as a bitmap. */
void decrt_d32_equal_value_n(uint8_t *out, const decrt_d32 *x, decrt_d32 y, size_t n);

/** `x == y` for each row of `x` and the one value `y`, as a bitmap. */
void decrt_d64_equal_value_n(uint8_t *out, const decrt_d64 *x, decrt_d64 y, size_t n);

/** `x == y` for each row of `x` and the one value `y`, as a bitmap. */
void decrt_d128_equal_value_n(uint8_t *out, const decrt_d128 *x, decrt_d128 y, size_t n);

/** `x != y` for each row, as a bitmap of `(n + 7) / 8` bytes. */
void decrt_d32_not_equal_n(uint8_t *out, const decrt_d32 *x, const decrt_d32 *y, size_t n);

/** `x != y` for each row, as a bitmap of `(n + 7) / 8` bytes. */
void decrt_d64_not_equal_n(uint8_t *out, const decrt_d64 *x, const decrt_d64 *y, size_t n);

/** `x != y` for each row, as a bitmap of `(n + 7) / 8` bytes. */
void decrt_d128_not_equal_n(uint8_t *out, const decrt_d128 *x, const decrt_d128 *y, size_t n);

/** `x != y` for each row of `x` and the one value `y`, as a bitmap. */
void decrt_d32_not_equal_value_n(uint8_t *out, const decrt_d32 *x, decrt_d32 y, size_t n);

/** `x != y` for each row of `x` and the one value `y`, as a bitmap. */
void decrt_d64_not_equal_value_n(uint8_t *out, const decrt_d64 *x, decrt_d64 y, size_t n);

/** `x != y` for each row of `x` and the one value `y`, as a bitmap. */
void decrt_d128_not_equal_value_n(uint8_t *out, const decrt_d128 *x, decrt_d128 y, size_t n);

/** `min` for each row. */
void decrt_d32_min_n(decrt_d32 *out, const decrt_d32 *x, const decrt_d32 *y, size_t n);

/** `min` for each row. */
void decrt_d64_min_n(decrt_d64 *out, const decrt_d64 *x, const decrt_d64 *y, size_t n);

/** `min` for each row. */
void decrt_d128_min_n(decrt_d128 *out, const decrt_d128 *x, const decrt_d128 *y, size_t n);

/** `min` of each row of `x` with the one value `y`. */
void decrt_d32_min_value_n(decrt_d32 *out, const decrt_d32 *x, decrt_d32 y, size_t n);

/** `min` of each row of `x` with the one value `y`. */
void decrt_d64_min_value_n(decrt_d64 *out, const decrt_d64 *x, decrt_d64 y, size_t n);

/** `min` of each row of `x` with the one value `y`. */
void decrt_d128_min_value_n(decrt_d128 *out, const decrt_d128 *x, decrt_d128 y, size_t n);

/** The least number among the valid rows, or a NaN if there is none. */
decrt_d32 decrt_d32_min_of_n(const decrt_d32 *x, const uint8_t *valid, size_t offset, size_t n);

/** The least number among the valid rows, or a NaN if there is none. */
decrt_d64 decrt_d64_min_of_n(const decrt_d64 *x, const uint8_t *valid, size_t offset, size_t n);

/** The least number among the valid rows, or a NaN if there is none. */
decrt_d128 decrt_d128_min_of_n(const decrt_d128 *x, const uint8_t *valid, size_t offset, size_t n);

/** `max` for each row. */
void decrt_d32_max_n(decrt_d32 *out, const decrt_d32 *x, const decrt_d32 *y, size_t n);

/** `max` for each row. */
void decrt_d64_max_n(decrt_d64 *out, const decrt_d64 *x, const decrt_d64 *y, size_t n);

/** `max` for each row. */
void decrt_d128_max_n(decrt_d128 *out, const decrt_d128 *x, const decrt_d128 *y, size_t n);

/** `max` of each row of `x` with the one value `y`. */
void decrt_d32_max_value_n(decrt_d32 *out, const decrt_d32 *x, decrt_d32 y, size_t n);

/** `max` of each row of `x` with the one value `y`. */
void decrt_d64_max_value_n(decrt_d64 *out, const decrt_d64 *x, decrt_d64 y, size_t n);

/** `max` of each row of `x` with the one value `y`. */
void decrt_d128_max_value_n(decrt_d128 *out, const decrt_d128 *x, decrt_d128 y, size_t n);

/** The greatest number among the valid rows, or a NaN if there is none. */
decrt_d32 decrt_d32_max_of_n(const decrt_d32 *x, const uint8_t *valid, size_t offset, size_t n);

/** The greatest number among the valid rows, or a NaN if there is none. */
decrt_d64 decrt_d64_max_of_n(const decrt_d64 *x, const uint8_t *valid, size_t offset, size_t n);

/** The greatest number among the valid rows, or a NaN if there is none. */
decrt_d128 decrt_d128_max_of_n(const decrt_d128 *x, const uint8_t *valid, size_t offset, size_t n);

/** `key` for each row. */
void decrt_d32_key_n(uint32_t *out, const decrt_d32 *x, size_t n);

/** `key` for each row. */
void decrt_d64_key_n(uint64_t *out, const decrt_d64 *x, size_t n);

/** `key` for each row. */
void decrt_d128_key_n(decrt_u128 *out, const decrt_d128 *x, size_t n);

/** `from_scaled` for each row, until one fails. Returns `n`, or the index of that one. */
size_t decrt_d32_from_scaled_n(decrt_d32 *out, const int64_t *units, int32_t scale, size_t n);

/** `from_scaled` for each row, until one fails. Returns `n`, or the index of that one. */
size_t decrt_d64_from_scaled_n(decrt_d64 *out, const int64_t *units, int32_t scale, size_t n);

/** `from_scaled` for each row, until one fails. Returns `n`, or the index of that one. */
size_t decrt_d128_from_scaled_n(decrt_d128 *out, const int64_t *units, int32_t scale, size_t n);

/** `to_scaled` for each row, until one fails. Returns `n`, or the index of that one. */
size_t decrt_d32_to_scaled_n(int64_t *out, const decrt_d32 *x, int32_t scale, size_t n);

/** `to_scaled` for each row, until one fails. Returns `n`, or the index of that one. */
size_t decrt_d64_to_scaled_n(int64_t *out, const decrt_d64 *x, int32_t scale, size_t n);

/** `to_scaled` for each row, until one fails. Returns `n`, or the index of that one. */
size_t decrt_d128_to_scaled_n(int64_t *out, const decrt_d128 *x, int32_t scale, size_t n);

/** `from_scaled128` for each row, until one fails. Returns `n`, or the index of that one. */
size_t decrt_d32_from_scaled128_n(decrt_d32 *out, const decrt_i128 *units, int32_t scale, size_t n);

/** `from_scaled128` for each row, until one fails. Returns `n`, or the index of that one. */
size_t decrt_d64_from_scaled128_n(decrt_d64 *out, const decrt_i128 *units, int32_t scale, size_t n);

/** `from_scaled128` for each row, until one fails. Returns `n`, or the index of that one. */
size_t decrt_d128_from_scaled128_n(decrt_d128 *out, const decrt_i128 *units, int32_t scale, size_t n);

/** `to_scaled128` for each row, until one fails. Returns `n`, or the index of that one. */
size_t decrt_d32_to_scaled128_n(decrt_i128 *out, const decrt_d32 *x, int32_t scale, size_t n);

/** `to_scaled128` for each row, until one fails. Returns `n`, or the index of that one. */
size_t decrt_d64_to_scaled128_n(decrt_i128 *out, const decrt_d64 *x, int32_t scale, size_t n);

/** `to_scaled128` for each row, until one fails. Returns `n`, or the index of that one. */
size_t decrt_d128_to_scaled128_n(decrt_i128 *out, const decrt_d128 *x, int32_t scale, size_t n);

/**
 * Reads Arrow's strings: row `i` is the text from `offsets[i]` to `offsets[i + 1]`. Returns `n`, or the index of the
 * first row that is not wholly a number, which is left alone with all after it.
 */
size_t decrt_d32_parse_n(decrt_d32 *out, const char *text, const int32_t *offsets, size_t n, decrt_context *context);

/**
 * Reads Arrow's strings: row `i` is the text from `offsets[i]` to `offsets[i + 1]`. Returns `n`, or the index of the
 * first row that is not wholly a number, which is left alone with all after it.
 */
size_t decrt_d64_parse_n(decrt_d64 *out, const char *text, const int32_t *offsets, size_t n, decrt_context *context);

/**
 * Reads Arrow's strings: row `i` is the text from `offsets[i]` to `offsets[i + 1]`. Returns `n`, or the index of the
 * first row that is not wholly a number, which is left alone with all after it.
 */
size_t decrt_d128_parse_n(decrt_d128 *out, const char *text, const int32_t *offsets, size_t n, decrt_context *context);

/**
 * Writes Arrow's strings, as `format` does but with no null characters. Returns how many rows fitted the `size` bytes,
 * and writes one more offset than that, from 0. It may overwrite any of the `size` bytes.
 */
size_t decrt_d32_format_n(char *text, size_t size, int32_t *offsets, const decrt_d32 *x, size_t n);

/**
 * Writes Arrow's strings, as `format` does but with no null characters. Returns how many rows fitted the `size` bytes,
 * and writes one more offset than that, from 0. It may overwrite any of the `size` bytes.
 */
size_t decrt_d64_format_n(char *text, size_t size, int32_t *offsets, const decrt_d64 *x, size_t n);

/**
 * Writes Arrow's strings, as `format` does but with no null characters. Returns how many rows fitted the `size` bytes,
 * and writes one more offset than that, from 0. It may overwrite any of the `size` bytes.
 */
size_t decrt_d128_format_n(char *text, size_t size, int32_t *offsets, const decrt_d128 *x, size_t n);

/** The exact sum, rounded once. */
decrt_d32 decrt_d32_sum_n(const decrt_d32 *x, size_t n, decrt_context *context);

/** The exact sum, rounded once. */
decrt_d64 decrt_d64_sum_n(const decrt_d64 *x, size_t n, decrt_context *context);

/** The exact sum, rounded once. */
decrt_d128 decrt_d128_sum_n(const decrt_d128 *x, size_t n, decrt_context *context);

/** The exact sum of the valid rows, rounded once. */
decrt_d32 decrt_d32_sum_valid_n(const decrt_d32 *x,
                                const uint8_t *valid,
                                size_t offset,
                                size_t n,
                                decrt_context *context);

/** The exact sum of the valid rows, rounded once. */
decrt_d64 decrt_d64_sum_valid_n(const decrt_d64 *x,
                                const uint8_t *valid,
                                size_t offset,
                                size_t n,
                                decrt_context *context);

/** The exact sum of the valid rows, rounded once. */
decrt_d128 decrt_d128_sum_valid_n(const decrt_d128 *x,
                                  const uint8_t *valid,
                                  size_t offset,
                                  size_t n,
                                  decrt_context *context);

/** The exact sum of the absolute values, rounded once. */
decrt_d32 decrt_d32_sum_abs_n(const decrt_d32 *x, size_t n, decrt_context *context);

/** The exact sum of the absolute values, rounded once. */
decrt_d64 decrt_d64_sum_abs_n(const decrt_d64 *x, size_t n, decrt_context *context);

/** The exact sum of the absolute values, rounded once. */
decrt_d128 decrt_d128_sum_abs_n(const decrt_d128 *x, size_t n, decrt_context *context);

/** The exact sum of the squares, rounded once. */
decrt_d32 decrt_d32_sum_squares_n(const decrt_d32 *x, size_t n, decrt_context *context);

/** The exact sum of the squares, rounded once. */
decrt_d64 decrt_d64_sum_squares_n(const decrt_d64 *x, size_t n, decrt_context *context);

/** The exact sum of the squares, rounded once. */
decrt_d128 decrt_d128_sum_squares_n(const decrt_d128 *x, size_t n, decrt_context *context);

/** The exact sum of the products, rounded once. */
decrt_d32 decrt_d32_dot_n(const decrt_d32 *x, const decrt_d32 *y, size_t n, decrt_context *context);

/** The exact sum of the products, rounded once. */
decrt_d64 decrt_d64_dot_n(const decrt_d64 *x, const decrt_d64 *y, size_t n, decrt_context *context);

/** The exact sum of the products, rounded once. */
decrt_d128 decrt_d128_dot_n(const decrt_d128 *x, const decrt_d128 *y, size_t n, decrt_context *context);

/** The exact sum of the products of the valid rows, rounded once. */
decrt_d32 decrt_d32_dot_valid_n(const decrt_d32 *x,
                                const decrt_d32 *y,
                                const uint8_t *valid,
                                size_t offset,
                                size_t n,
                                decrt_context *context);

/** The exact sum of the products of the valid rows, rounded once. */
decrt_d64 decrt_d64_dot_valid_n(const decrt_d64 *x,
                                const decrt_d64 *y,
                                const uint8_t *valid,
                                size_t offset,
                                size_t n,
                                decrt_context *context);

/** The exact sum of the products of the valid rows, rounded once. */
decrt_d128 decrt_d128_dot_valid_n(const decrt_d128 *x,
                                  const decrt_d128 *y,
                                  const uint8_t *valid,
                                  size_t offset,
                                  size_t n,
                                  decrt_context *context);

/** `x < y`, which is false if either is a NaN. */
bool decrt_d32_less(decrt_d32 x, decrt_d32 y);

/** `x < y`, which is false if either is a NaN. */
bool decrt_d64_less(decrt_d64 x, decrt_d64 y);

/** `x < y`, which is false if either is a NaN. */
bool decrt_d128_less(decrt_d128 x, decrt_d128 y);

/** `x <= y`, which is false if either is a NaN. */
bool decrt_d32_less_equal(decrt_d32 x, decrt_d32 y);

/** `x <= y`, which is false if either is a NaN. */
bool decrt_d64_less_equal(decrt_d64 x, decrt_d64 y);

/** `x <= y`, which is false if either is a NaN. */
bool decrt_d128_less_equal(decrt_d128 x, decrt_d128 y);

/** `x > y`, which is false if either is a NaN. */
bool decrt_d32_greater(decrt_d32 x, decrt_d32 y);

/** `x > y`, which is false if either is a NaN. */
bool decrt_d64_greater(decrt_d64 x, decrt_d64 y);

/** `x > y`, which is false if either is a NaN. */
bool decrt_d128_greater(decrt_d128 x, decrt_d128 y);

/** `x >= y`, which is false if either is a NaN. */
bool decrt_d32_greater_equal(decrt_d32 x, decrt_d32 y);

/** `x >= y`, which is false if either is a NaN. */
bool decrt_d64_greater_equal(decrt_d64 x, decrt_d64 y);

/** `x >= y`, which is false if either is a NaN. */
bool decrt_d128_greater_equal(decrt_d128 x, decrt_d128 y);

/** `x == y`, which is false if either is a NaN. */
bool decrt_d32_equal(decrt_d32 x, decrt_d32 y);

/** `x == y`, which is false if either is a NaN. */
bool decrt_d64_equal(decrt_d64 x, decrt_d64 y);

/** `x == y`, which is false if either is a NaN. */
bool decrt_d128_equal(decrt_d128 x, decrt_d128 y);

/** `x != y`, which is true if either is a NaN. */
bool decrt_d32_not_equal(decrt_d32 x, decrt_d32 y);

/** `x != y`, which is true if either is a NaN. */
bool decrt_d64_not_equal(decrt_d64 x, decrt_d64 y);

/** `x != y`, which is true if either is a NaN. */
bool decrt_d128_not_equal(decrt_d128 x, decrt_d128 y);

/** Whether either is a NaN. */
bool decrt_d32_unordered(decrt_d32 x, decrt_d32 y);

/** Whether either is a NaN. */
bool decrt_d64_unordered(decrt_d64 x, decrt_d64 y);

/** Whether either is a NaN. */
bool decrt_d128_unordered(decrt_d128 x, decrt_d128 y);

/** -1, 0 or 1 as `x` is less, equal or greater, or else `DECRT_UNORDERED`. A signaling NaN raises invalid. */
int32_t decrt_d32_compare(decrt_d32 x, decrt_d32 y, decrt_context *context);

/** -1, 0 or 1 as `x` is less, equal or greater, or else `DECRT_UNORDERED`. A signaling NaN raises invalid. */
int32_t decrt_d64_compare(decrt_d64 x, decrt_d64 y, decrt_context *context);

/** -1, 0 or 1 as `x` is less, equal or greater, or else `DECRT_UNORDERED`. A signaling NaN raises invalid. */
int32_t decrt_d128_compare(decrt_d128 x, decrt_d128 y, decrt_context *context);

/** As `compare`, but any NaN raises invalid. */
int32_t decrt_d32_compare_signaling(decrt_d32 x, decrt_d32 y, decrt_context *context);

/** As `compare`, but any NaN raises invalid. */
int32_t decrt_d64_compare_signaling(decrt_d64 x, decrt_d64 y, decrt_context *context);

/** As `compare`, but any NaN raises invalid. */
int32_t decrt_d128_compare_signaling(decrt_d128 x, decrt_d128 y, decrt_context *context);

/** -1, 0 or 1 in IEEE 754's total order, in which -0 is less than 0, 1.00 is less than 1.0, and NaNs have their places. */
int32_t decrt_d32_total_cmp(decrt_d32 x, decrt_d32 y);

/** -1, 0 or 1 in IEEE 754's total order, in which -0 is less than 0, 1.00 is less than 1.0, and NaNs have their places. */
int32_t decrt_d64_total_cmp(decrt_d64 x, decrt_d64 y);

/** -1, 0 or 1 in IEEE 754's total order, in which -0 is less than 0, 1.00 is less than 1.0, and NaNs have their places. */
int32_t decrt_d128_total_cmp(decrt_d128 x, decrt_d128 y);

/** An integer that sorts as `x` does: the same for 1.0 and 1.00 and for both zeros, with all NaNs last. */
uint32_t decrt_d32_key(decrt_d32 x);

/** An integer that sorts as `x` does: the same for 1.0 and 1.00 and for both zeros, with all NaNs last. */
uint64_t decrt_d64_key(decrt_d64 x);

/** An integer that sorts as `x` does: the same for 1.0 and 1.00 and for both zeros, with all NaNs last. */
decrt_u128 decrt_d128_key(decrt_d128 x);

/** A hash that is the same for all numbers of this type that are equal. It may change from one release to the next. */
uint64_t decrt_d32_hash(decrt_d32 x);

/** A hash that is the same for all numbers of this type that are equal. It may change from one release to the next. */
uint64_t decrt_d64_hash(decrt_d64 x);

/** A hash that is the same for all numbers of this type that are equal. It may change from one release to the next. */
uint64_t decrt_d128_hash(decrt_d128 x);

/** Stores `units` over ten to the `scale`. False unless the type holds that value exactly. */
bool decrt_d32_from_scaled(decrt_d32 *out, int64_t units, int32_t scale);

/** Stores `units` over ten to the `scale`. False unless the type holds that value exactly. */
bool decrt_d64_from_scaled(decrt_d64 *out, int64_t units, int32_t scale);

/** Stores `units` over ten to the `scale`. False unless the type holds that value exactly. */
bool decrt_d128_from_scaled(decrt_d128 *out, int64_t units, int32_t scale);

/** `units` over ten to the `scale`, rounded. */
decrt_d32 decrt_d32_from_scaled_round(int64_t units, int32_t scale, decrt_context *context);

/** `units` over ten to the `scale`, rounded. */
decrt_d64 decrt_d64_from_scaled_round(int64_t units, int32_t scale, decrt_context *context);

/** `units` over ten to the `scale`, rounded. */
decrt_d128 decrt_d128_from_scaled_round(int64_t units, int32_t scale, decrt_context *context);

/** Stores `x` times ten to the `scale`. False unless that is an integer and fits. */
bool decrt_d32_to_scaled(int64_t *out, decrt_d32 x, int32_t scale);

/** Stores `x` times ten to the `scale`. False unless that is an integer and fits. */
bool decrt_d64_to_scaled(int64_t *out, decrt_d64 x, int32_t scale);

/** Stores `x` times ten to the `scale`. False unless that is an integer and fits. */
bool decrt_d128_to_scaled(int64_t *out, decrt_d128 x, int32_t scale);

/** Stores `x` times ten to the `scale`, rounded to an integer. False, with invalid, unless that fits. */
bool decrt_d32_to_scaled_round(int64_t *out, decrt_d32 x, int32_t scale, decrt_context *context);

/** Stores `x` times ten to the `scale`, rounded to an integer. False, with invalid, unless that fits. */
bool decrt_d64_to_scaled_round(int64_t *out, decrt_d64 x, int32_t scale, decrt_context *context);

/** Stores `x` times ten to the `scale`, rounded to an integer. False, with invalid, unless that fits. */
bool decrt_d128_to_scaled_round(int64_t *out, decrt_d128 x, int32_t scale, decrt_context *context);

/** Stores `units` over ten to the `scale`. False unless the type holds that value exactly. */
bool decrt_d32_from_scaled128(decrt_d32 *out, decrt_i128 units, int32_t scale);

/** Stores `units` over ten to the `scale`. False unless the type holds that value exactly. */
bool decrt_d64_from_scaled128(decrt_d64 *out, decrt_i128 units, int32_t scale);

/** Stores `units` over ten to the `scale`. False unless the type holds that value exactly. */
bool decrt_d128_from_scaled128(decrt_d128 *out, decrt_i128 units, int32_t scale);

/** `units` over ten to the `scale`, rounded. */
decrt_d32 decrt_d32_from_scaled128_round(decrt_i128 units, int32_t scale, decrt_context *context);

/** `units` over ten to the `scale`, rounded. */
decrt_d64 decrt_d64_from_scaled128_round(decrt_i128 units, int32_t scale, decrt_context *context);

/** `units` over ten to the `scale`, rounded. */
decrt_d128 decrt_d128_from_scaled128_round(decrt_i128 units, int32_t scale, decrt_context *context);

/** Stores `x` times ten to the `scale`. False unless that is an integer and fits. */
bool decrt_d32_to_scaled128(decrt_i128 *out, decrt_d32 x, int32_t scale);

/** Stores `x` times ten to the `scale`. False unless that is an integer and fits. */
bool decrt_d64_to_scaled128(decrt_i128 *out, decrt_d64 x, int32_t scale);

/** Stores `x` times ten to the `scale`. False unless that is an integer and fits. */
bool decrt_d128_to_scaled128(decrt_i128 *out, decrt_d128 x, int32_t scale);

/** Stores `x` times ten to the `scale`, rounded to an integer. False, with invalid, unless that fits. */
bool decrt_d32_to_scaled128_round(decrt_i128 *out, decrt_d32 x, int32_t scale, decrt_context *context);

/** Stores `x` times ten to the `scale`, rounded to an integer. False, with invalid, unless that fits. */
bool decrt_d64_to_scaled128_round(decrt_i128 *out, decrt_d64 x, int32_t scale, decrt_context *context);

/** Stores `x` times ten to the `scale`, rounded to an integer. False, with invalid, unless that fits. */
bool decrt_d128_to_scaled128_round(decrt_i128 *out, decrt_d128 x, int32_t scale, decrt_context *context);

/** `n`, rounded if it has too many digits. */
decrt_d32 decrt_d32_from_int64(int64_t n, decrt_context *context);

/** `n`, rounded if it has too many digits. */
decrt_d64 decrt_d64_from_int64(int64_t n, decrt_context *context);

/** `n`, rounded if it has too many digits. */
decrt_d128 decrt_d128_from_int64(int64_t n, decrt_context *context);

/** Stores `x`, rounded to an integer. False, with invalid, unless that fits. */
bool decrt_d32_to_int64(int64_t *out, decrt_d32 x, decrt_context *context);

/** Stores `x`, rounded to an integer. False, with invalid, unless that fits. */
bool decrt_d64_to_int64(int64_t *out, decrt_d64 x, decrt_context *context);

/** Stores `x`, rounded to an integer. False, with invalid, unless that fits. */
bool decrt_d128_to_int64(int64_t *out, decrt_d128 x, decrt_context *context);

/** `n`, rounded if it has too many digits. */
decrt_d32 decrt_d32_from_uint64(uint64_t n, decrt_context *context);

/** `n`, rounded if it has too many digits. */
decrt_d64 decrt_d64_from_uint64(uint64_t n, decrt_context *context);

/** `n`, rounded if it has too many digits. */
decrt_d128 decrt_d128_from_uint64(uint64_t n, decrt_context *context);

/** Stores `x`, rounded to an integer. False, with invalid, unless that fits. */
bool decrt_d32_to_uint64(uint64_t *out, decrt_d32 x, decrt_context *context);

/** Stores `x`, rounded to an integer. False, with invalid, unless that fits. */
bool decrt_d64_to_uint64(uint64_t *out, decrt_d64 x, decrt_context *context);

/** Stores `x`, rounded to an integer. False, with invalid, unless that fits. */
bool decrt_d128_to_uint64(uint64_t *out, decrt_d128 x, decrt_context *context);

/** Stores the coefficient times ten to the `exponent`, with that sign. False unless the type holds that value exactly. */
bool decrt_d32_from_parts(decrt_d32 *out, bool negative, uint32_t coefficient, int32_t exponent);

/** Stores the coefficient times ten to the `exponent`, with that sign. False unless the type holds that value exactly. */
bool decrt_d64_from_parts(decrt_d64 *out, bool negative, uint64_t coefficient, int32_t exponent);

/** Stores the coefficient times ten to the `exponent`, with that sign. False unless the type holds that value exactly. */
bool decrt_d128_from_parts(decrt_d128 *out, bool negative, decrt_u128 coefficient, int32_t exponent);

/** The coefficient times ten to the `exponent`, with that sign, rounded. */
decrt_d32 decrt_d32_from_parts_round(bool negative, uint32_t coefficient, int32_t exponent, decrt_context *context);

/** The coefficient times ten to the `exponent`, with that sign, rounded. */
decrt_d64 decrt_d64_from_parts_round(bool negative, uint64_t coefficient, int32_t exponent, decrt_context *context);

/** The coefficient times ten to the `exponent`, with that sign, rounded. */
decrt_d128 decrt_d128_from_parts_round(bool negative,
                                       decrt_u128 coefficient,
                                       int32_t exponent,
                                       decrt_context *context);

/** Stores the sign, the coefficient and the exponent. False if `x` is not finite. */
bool decrt_d32_to_parts(bool *negative, uint32_t *coefficient, int32_t *exponent, decrt_d32 x);

/** Stores the sign, the coefficient and the exponent. False if `x` is not finite. */
bool decrt_d64_to_parts(bool *negative, uint64_t *coefficient, int32_t *exponent, decrt_d64 x);

/** Stores the sign, the coefficient and the exponent. False if `x` is not finite. */
bool decrt_d128_to_parts(bool *negative, decrt_u128 *coefficient, int32_t *exponent, decrt_d128 x);

/** The same number. */
decrt_d64 decrt_d64_from_d32(decrt_d32 x);

/** The same number. */
decrt_d128 decrt_d128_from_d32(decrt_d32 x);

/** Stores the same number. False unless the narrower type holds it exactly. */
bool decrt_d32_from_d64(decrt_d32 *out, decrt_d64 x);

/** The number, rounded to the narrower type. */
decrt_d32 decrt_d32_from_d64_round(decrt_d64 x, decrt_context *context);

/** The same number. */
decrt_d128 decrt_d128_from_d64(decrt_d64 x);

/** Stores the same number. False unless the narrower type holds it exactly. */
bool decrt_d32_from_d128(decrt_d32 *out, decrt_d128 x);

/** The number, rounded to the narrower type. */
decrt_d32 decrt_d32_from_d128_round(decrt_d128 x, decrt_context *context);

/** Stores the same number. False unless the narrower type holds it exactly. */
bool decrt_d64_from_d128(decrt_d64 *out, decrt_d128 x);

/** The number, rounded to the narrower type. */
decrt_d64 decrt_d64_from_d128_round(decrt_d128 x, decrt_context *context);

/** The exact value of the `double`, rounded. */
decrt_d32 decrt_d32_from_double(double x, decrt_context *context);

/** The exact value of the `double`, rounded. */
decrt_d64 decrt_d64_from_double(double x, decrt_context *context);

/** The exact value of the `double`, rounded. */
decrt_d128 decrt_d128_from_double(double x, decrt_context *context);

/**
 * The decimal of fewest digits that gives the `double` back, so that 9.95 is 9.95. If the type cannot hold that, it is
 * as `from_double`.
 */
decrt_d32 decrt_d32_from_double_shortest(double x, decrt_context *context);

/**
 * The decimal of fewest digits that gives the `double` back, so that 9.95 is 9.95. If the type cannot hold that, it is
 * as `from_double`.
 */
decrt_d64 decrt_d64_from_double_shortest(double x, decrt_context *context);

/**
 * The decimal of fewest digits that gives the `double` back, so that 9.95 is 9.95. If the type cannot hold that, it is
 * as `from_double`.
 */
decrt_d128 decrt_d128_from_double_shortest(double x, decrt_context *context);

/** The number, rounded to a `double`. */
double decrt_d32_to_double(decrt_d32 x, decrt_context *context);

/** The number, rounded to a `double`. */
double decrt_d64_to_double(decrt_d64 x, decrt_context *context);

/** The number, rounded to a `double`. */
double decrt_d128_to_double(decrt_d128 x, decrt_context *context);

/** The exact value of the `float`, rounded. */
decrt_d32 decrt_d32_from_float(float x, decrt_context *context);

/** The exact value of the `float`, rounded. */
decrt_d64 decrt_d64_from_float(float x, decrt_context *context);

/** The exact value of the `float`, rounded. */
decrt_d128 decrt_d128_from_float(float x, decrt_context *context);

/**
 * The decimal of fewest digits that gives the `float` back, so that 9.95 is 9.95. If the type cannot hold that, it is
 * as `from_float`.
 */
decrt_d32 decrt_d32_from_float_shortest(float x, decrt_context *context);

/**
 * The decimal of fewest digits that gives the `float` back, so that 9.95 is 9.95. If the type cannot hold that, it is
 * as `from_float`.
 */
decrt_d64 decrt_d64_from_float_shortest(float x, decrt_context *context);

/**
 * The decimal of fewest digits that gives the `float` back, so that 9.95 is 9.95. If the type cannot hold that, it is
 * as `from_float`.
 */
decrt_d128 decrt_d128_from_float_shortest(float x, decrt_context *context);

/** The number, rounded to a `float`. */
float decrt_d32_to_float(decrt_d32 x, decrt_context *context);

/** The number, rounded to a `float`. */
float decrt_d64_to_float(decrt_d64 x, decrt_context *context);

/** The number, rounded to a `float`. */
float decrt_d128_to_float(decrt_d128 x, decrt_context *context);

/** The number in 4, 8 or 16 bytes of BID, little-endian, as in BSON. */
decrt_d32 decrt_d32_from_bid_le(const uint8_t *bytes);

/** The number in 4, 8 or 16 bytes of BID, little-endian, as in BSON. */
decrt_d64 decrt_d64_from_bid_le(const uint8_t *bytes);

/** The number in 4, 8 or 16 bytes of BID, little-endian, as in BSON. */
decrt_d128 decrt_d128_from_bid_le(const uint8_t *bytes);

/** Writes 4, 8 or 16 bytes of BID, little-endian. */
void decrt_d32_to_bid_le(uint8_t *bytes, decrt_d32 x);

/** Writes 4, 8 or 16 bytes of BID, little-endian. */
void decrt_d64_to_bid_le(uint8_t *bytes, decrt_d64 x);

/** Writes 4, 8 or 16 bytes of BID, little-endian. */
void decrt_d128_to_bid_le(uint8_t *bytes, decrt_d128 x);

/** The number in 4, 8 or 16 bytes of BID, big-endian. */
decrt_d32 decrt_d32_from_bid_be(const uint8_t *bytes);

/** The number in 4, 8 or 16 bytes of BID, big-endian. */
decrt_d64 decrt_d64_from_bid_be(const uint8_t *bytes);

/** The number in 4, 8 or 16 bytes of BID, big-endian. */
decrt_d128 decrt_d128_from_bid_be(const uint8_t *bytes);

/** Writes 4, 8 or 16 bytes of BID, big-endian. */
void decrt_d32_to_bid_be(uint8_t *bytes, decrt_d32 x);

/** Writes 4, 8 or 16 bytes of BID, big-endian. */
void decrt_d64_to_bid_be(uint8_t *bytes, decrt_d64 x);

/** Writes 4, 8 or 16 bytes of BID, big-endian. */
void decrt_d128_to_bid_be(uint8_t *bytes, decrt_d128 x);

/** The number in 4, 8 or 16 bytes of DPD, little-endian. */
decrt_d32 decrt_d32_from_dpd_le(const uint8_t *bytes);

/** The number in 4, 8 or 16 bytes of DPD, little-endian. */
decrt_d64 decrt_d64_from_dpd_le(const uint8_t *bytes);

/** The number in 4, 8 or 16 bytes of DPD, little-endian. */
decrt_d128 decrt_d128_from_dpd_le(const uint8_t *bytes);

/** Writes 4, 8 or 16 bytes of DPD, little-endian. */
void decrt_d32_to_dpd_le(uint8_t *bytes, decrt_d32 x);

/** Writes 4, 8 or 16 bytes of DPD, little-endian. */
void decrt_d64_to_dpd_le(uint8_t *bytes, decrt_d64 x);

/** Writes 4, 8 or 16 bytes of DPD, little-endian. */
void decrt_d128_to_dpd_le(uint8_t *bytes, decrt_d128 x);

/** The number in 4, 8 or 16 bytes of DPD, big-endian, as from Db2 or Firebird. */
decrt_d32 decrt_d32_from_dpd_be(const uint8_t *bytes);

/** The number in 4, 8 or 16 bytes of DPD, big-endian, as from Db2 or Firebird. */
decrt_d64 decrt_d64_from_dpd_be(const uint8_t *bytes);

/** The number in 4, 8 or 16 bytes of DPD, big-endian, as from Db2 or Firebird. */
decrt_d128 decrt_d128_from_dpd_be(const uint8_t *bytes);

/** Writes 4, 8 or 16 bytes of DPD, big-endian. */
void decrt_d32_to_dpd_be(uint8_t *bytes, decrt_d32 x);

/** Writes 4, 8 or 16 bytes of DPD, big-endian. */
void decrt_d64_to_dpd_be(uint8_t *bytes, decrt_d64 x);

/** Writes 4, 8 or 16 bytes of DPD, big-endian. */
void decrt_d128_to_dpd_be(uint8_t *bytes, decrt_d128 x);

/** `e^x`. */
decrt_d32 decrt_d32_exp(decrt_d32 x, decrt_context *context);

/** `e^x`. */
decrt_d64 decrt_d64_exp(decrt_d64 x, decrt_context *context);

/** `e^x`. */
decrt_d128 decrt_d128_exp(decrt_d128 x, decrt_context *context);

/** `2^x`. */
decrt_d32 decrt_d32_exp2(decrt_d32 x, decrt_context *context);

/** `2^x`. */
decrt_d64 decrt_d64_exp2(decrt_d64 x, decrt_context *context);

/** `2^x`. */
decrt_d128 decrt_d128_exp2(decrt_d128 x, decrt_context *context);

/** `10^x`. */
decrt_d32 decrt_d32_exp10(decrt_d32 x, decrt_context *context);

/** `10^x`. */
decrt_d64 decrt_d64_exp10(decrt_d64 x, decrt_context *context);

/** `10^x`. */
decrt_d128 decrt_d128_exp10(decrt_d128 x, decrt_context *context);

/** `e^x - 1`. */
decrt_d32 decrt_d32_expm1(decrt_d32 x, decrt_context *context);

/** `e^x - 1`. */
decrt_d64 decrt_d64_expm1(decrt_d64 x, decrt_context *context);

/** `e^x - 1`. */
decrt_d128 decrt_d128_expm1(decrt_d128 x, decrt_context *context);

/** `2^x - 1`. */
decrt_d32 decrt_d32_exp2m1(decrt_d32 x, decrt_context *context);

/** `2^x - 1`. */
decrt_d64 decrt_d64_exp2m1(decrt_d64 x, decrt_context *context);

/** `2^x - 1`. */
decrt_d128 decrt_d128_exp2m1(decrt_d128 x, decrt_context *context);

/** `10^x - 1`. */
decrt_d32 decrt_d32_exp10m1(decrt_d32 x, decrt_context *context);

/** `10^x - 1`. */
decrt_d64 decrt_d64_exp10m1(decrt_d64 x, decrt_context *context);

/** `10^x - 1`. */
decrt_d128 decrt_d128_exp10m1(decrt_d128 x, decrt_context *context);

/** The natural logarithm. */
decrt_d32 decrt_d32_log(decrt_d32 x, decrt_context *context);

/** The natural logarithm. */
decrt_d64 decrt_d64_log(decrt_d64 x, decrt_context *context);

/** The natural logarithm. */
decrt_d128 decrt_d128_log(decrt_d128 x, decrt_context *context);

/** The logarithm to base 2. */
decrt_d32 decrt_d32_log2(decrt_d32 x, decrt_context *context);

/** The logarithm to base 2. */
decrt_d64 decrt_d64_log2(decrt_d64 x, decrt_context *context);

/** The logarithm to base 2. */
decrt_d128 decrt_d128_log2(decrt_d128 x, decrt_context *context);

/** The logarithm to base 10. */
decrt_d32 decrt_d32_log10(decrt_d32 x, decrt_context *context);

/** The logarithm to base 10. */
decrt_d64 decrt_d64_log10(decrt_d64 x, decrt_context *context);

/** The logarithm to base 10. */
decrt_d128 decrt_d128_log10(decrt_d128 x, decrt_context *context);

/** `log(1 + x)`. */
decrt_d32 decrt_d32_log1p(decrt_d32 x, decrt_context *context);

/** `log(1 + x)`. */
decrt_d64 decrt_d64_log1p(decrt_d64 x, decrt_context *context);

/** `log(1 + x)`. */
decrt_d128 decrt_d128_log1p(decrt_d128 x, decrt_context *context);

/** `log2(1 + x)`. */
decrt_d32 decrt_d32_log2p1(decrt_d32 x, decrt_context *context);

/** `log2(1 + x)`. */
decrt_d64 decrt_d64_log2p1(decrt_d64 x, decrt_context *context);

/** `log2(1 + x)`. */
decrt_d128 decrt_d128_log2p1(decrt_d128 x, decrt_context *context);

/** `log10(1 + x)`. */
decrt_d32 decrt_d32_log10p1(decrt_d32 x, decrt_context *context);

/** `log10(1 + x)`. */
decrt_d64 decrt_d64_log10p1(decrt_d64 x, decrt_context *context);

/** `log10(1 + x)`. */
decrt_d128 decrt_d128_log10p1(decrt_d128 x, decrt_context *context);

/** `x^y`. A negative `x` needs an integer `y`. */
decrt_d32 decrt_d32_pow(decrt_d32 x, decrt_d32 y, decrt_context *context);

/** `x^y`. A negative `x` needs an integer `y`. */
decrt_d64 decrt_d64_pow(decrt_d64 x, decrt_d64 y, decrt_context *context);

/** `x^y`. A negative `x` needs an integer `y`. */
decrt_d128 decrt_d128_pow(decrt_d128 x, decrt_d128 y, decrt_context *context);

/** `exp(y * log(x))`: as `pow`, but invalid wherever that has no value. */
decrt_d32 decrt_d32_powr(decrt_d32 x, decrt_d32 y, decrt_context *context);

/** `exp(y * log(x))`: as `pow`, but invalid wherever that has no value. */
decrt_d64 decrt_d64_powr(decrt_d64 x, decrt_d64 y, decrt_context *context);

/** `exp(y * log(x))`: as `pow`, but invalid wherever that has no value. */
decrt_d128 decrt_d128_powr(decrt_d128 x, decrt_d128 y, decrt_context *context);

/** `x^n`. */
decrt_d32 decrt_d32_pown(decrt_d32 x, int64_t n, decrt_context *context);

/** `x^n`. */
decrt_d64 decrt_d64_pown(decrt_d64 x, int64_t n, decrt_context *context);

/** `x^n`. */
decrt_d128 decrt_d128_pown(decrt_d128 x, int64_t n, decrt_context *context);

/** `(1 + x)^n`. */
decrt_d32 decrt_d32_compoundn(decrt_d32 x, int64_t n, decrt_context *context);

/** `(1 + x)^n`. */
decrt_d64 decrt_d64_compoundn(decrt_d64 x, int64_t n, decrt_context *context);

/** `(1 + x)^n`. */
decrt_d128 decrt_d128_compoundn(decrt_d128 x, int64_t n, decrt_context *context);

/** `x^(1/n)`. */
decrt_d32 decrt_d32_rootn(decrt_d32 x, int64_t n, decrt_context *context);

/** `x^(1/n)`. */
decrt_d64 decrt_d64_rootn(decrt_d64 x, int64_t n, decrt_context *context);

/** `x^(1/n)`. */
decrt_d128 decrt_d128_rootn(decrt_d128 x, int64_t n, decrt_context *context);

/** `1 / sqrt(x)`. */
decrt_d32 decrt_d32_rsqrt(decrt_d32 x, decrt_context *context);

/** `1 / sqrt(x)`. */
decrt_d64 decrt_d64_rsqrt(decrt_d64 x, decrt_context *context);

/** `1 / sqrt(x)`. */
decrt_d128 decrt_d128_rsqrt(decrt_d128 x, decrt_context *context);

/** The cube root. */
decrt_d32 decrt_d32_cbrt(decrt_d32 x, decrt_context *context);

/** The cube root. */
decrt_d64 decrt_d64_cbrt(decrt_d64 x, decrt_context *context);

/** The cube root. */
decrt_d128 decrt_d128_cbrt(decrt_d128 x, decrt_context *context);

/** `sqrt(x^2 + y^2)`. */
decrt_d32 decrt_d32_hypot(decrt_d32 x, decrt_d32 y, decrt_context *context);

/** `sqrt(x^2 + y^2)`. */
decrt_d64 decrt_d64_hypot(decrt_d64 x, decrt_d64 y, decrt_context *context);

/** `sqrt(x^2 + y^2)`. */
decrt_d128 decrt_d128_hypot(decrt_d128 x, decrt_d128 y, decrt_context *context);

/** The sine of `x` radians. */
decrt_d32 decrt_d32_sin(decrt_d32 x, decrt_context *context);

/** The sine of `x` radians. */
decrt_d64 decrt_d64_sin(decrt_d64 x, decrt_context *context);

/** The sine of `x` radians. */
decrt_d128 decrt_d128_sin(decrt_d128 x, decrt_context *context);

/** The cosine of `x` radians. */
decrt_d32 decrt_d32_cos(decrt_d32 x, decrt_context *context);

/** The cosine of `x` radians. */
decrt_d64 decrt_d64_cos(decrt_d64 x, decrt_context *context);

/** The cosine of `x` radians. */
decrt_d128 decrt_d128_cos(decrt_d128 x, decrt_context *context);

/** The tangent of `x` radians. */
decrt_d32 decrt_d32_tan(decrt_d32 x, decrt_context *context);

/** The tangent of `x` radians. */
decrt_d64 decrt_d64_tan(decrt_d64 x, decrt_context *context);

/** The tangent of `x` radians. */
decrt_d128 decrt_d128_tan(decrt_d128 x, decrt_context *context);

/** `sin(pi * x)`. */
decrt_d32 decrt_d32_sinpi(decrt_d32 x, decrt_context *context);

/** `sin(pi * x)`. */
decrt_d64 decrt_d64_sinpi(decrt_d64 x, decrt_context *context);

/** `sin(pi * x)`. */
decrt_d128 decrt_d128_sinpi(decrt_d128 x, decrt_context *context);

/** `cos(pi * x)`. */
decrt_d32 decrt_d32_cospi(decrt_d32 x, decrt_context *context);

/** `cos(pi * x)`. */
decrt_d64 decrt_d64_cospi(decrt_d64 x, decrt_context *context);

/** `cos(pi * x)`. */
decrt_d128 decrt_d128_cospi(decrt_d128 x, decrt_context *context);

/** `tan(pi * x)`. */
decrt_d32 decrt_d32_tanpi(decrt_d32 x, decrt_context *context);

/** `tan(pi * x)`. */
decrt_d64 decrt_d64_tanpi(decrt_d64 x, decrt_context *context);

/** `tan(pi * x)`. */
decrt_d128 decrt_d128_tanpi(decrt_d128 x, decrt_context *context);

/** The arcsine, from -pi/2 to pi/2. */
decrt_d32 decrt_d32_asin(decrt_d32 x, decrt_context *context);

/** The arcsine, from -pi/2 to pi/2. */
decrt_d64 decrt_d64_asin(decrt_d64 x, decrt_context *context);

/** The arcsine, from -pi/2 to pi/2. */
decrt_d128 decrt_d128_asin(decrt_d128 x, decrt_context *context);

/** The arccosine, from 0 to pi. */
decrt_d32 decrt_d32_acos(decrt_d32 x, decrt_context *context);

/** The arccosine, from 0 to pi. */
decrt_d64 decrt_d64_acos(decrt_d64 x, decrt_context *context);

/** The arccosine, from 0 to pi. */
decrt_d128 decrt_d128_acos(decrt_d128 x, decrt_context *context);

/** The arctangent, from -pi/2 to pi/2. */
decrt_d32 decrt_d32_atan(decrt_d32 x, decrt_context *context);

/** The arctangent, from -pi/2 to pi/2. */
decrt_d64 decrt_d64_atan(decrt_d64 x, decrt_context *context);

/** The arctangent, from -pi/2 to pi/2. */
decrt_d128 decrt_d128_atan(decrt_d128 x, decrt_context *context);

/** The angle of the point `(x, y)`, from -pi to pi. */
decrt_d32 decrt_d32_atan2(decrt_d32 y, decrt_d32 x, decrt_context *context);

/** The angle of the point `(x, y)`, from -pi to pi. */
decrt_d64 decrt_d64_atan2(decrt_d64 y, decrt_d64 x, decrt_context *context);

/** The angle of the point `(x, y)`, from -pi to pi. */
decrt_d128 decrt_d128_atan2(decrt_d128 y, decrt_d128 x, decrt_context *context);

/** `asin(x) / pi`. */
decrt_d32 decrt_d32_asinpi(decrt_d32 x, decrt_context *context);

/** `asin(x) / pi`. */
decrt_d64 decrt_d64_asinpi(decrt_d64 x, decrt_context *context);

/** `asin(x) / pi`. */
decrt_d128 decrt_d128_asinpi(decrt_d128 x, decrt_context *context);

/** `acos(x) / pi`. */
decrt_d32 decrt_d32_acospi(decrt_d32 x, decrt_context *context);

/** `acos(x) / pi`. */
decrt_d64 decrt_d64_acospi(decrt_d64 x, decrt_context *context);

/** `acos(x) / pi`. */
decrt_d128 decrt_d128_acospi(decrt_d128 x, decrt_context *context);

/** `atan(x) / pi`. */
decrt_d32 decrt_d32_atanpi(decrt_d32 x, decrt_context *context);

/** `atan(x) / pi`. */
decrt_d64 decrt_d64_atanpi(decrt_d64 x, decrt_context *context);

/** `atan(x) / pi`. */
decrt_d128 decrt_d128_atanpi(decrt_d128 x, decrt_context *context);

/** `atan2(y, x) / pi`. */
decrt_d32 decrt_d32_atan2pi(decrt_d32 y, decrt_d32 x, decrt_context *context);

/** `atan2(y, x) / pi`. */
decrt_d64 decrt_d64_atan2pi(decrt_d64 y, decrt_d64 x, decrt_context *context);

/** `atan2(y, x) / pi`. */
decrt_d128 decrt_d128_atan2pi(decrt_d128 y, decrt_d128 x, decrt_context *context);

/** The hyperbolic sine. */
decrt_d32 decrt_d32_sinh(decrt_d32 x, decrt_context *context);

/** The hyperbolic sine. */
decrt_d64 decrt_d64_sinh(decrt_d64 x, decrt_context *context);

/** The hyperbolic sine. */
decrt_d128 decrt_d128_sinh(decrt_d128 x, decrt_context *context);

/** The hyperbolic cosine. */
decrt_d32 decrt_d32_cosh(decrt_d32 x, decrt_context *context);

/** The hyperbolic cosine. */
decrt_d64 decrt_d64_cosh(decrt_d64 x, decrt_context *context);

/** The hyperbolic cosine. */
decrt_d128 decrt_d128_cosh(decrt_d128 x, decrt_context *context);

/** The hyperbolic tangent. */
decrt_d32 decrt_d32_tanh(decrt_d32 x, decrt_context *context);

/** The hyperbolic tangent. */
decrt_d64 decrt_d64_tanh(decrt_d64 x, decrt_context *context);

/** The hyperbolic tangent. */
decrt_d128 decrt_d128_tanh(decrt_d128 x, decrt_context *context);

/** The inverse hyperbolic sine. */
decrt_d32 decrt_d32_asinh(decrt_d32 x, decrt_context *context);

/** The inverse hyperbolic sine. */
decrt_d64 decrt_d64_asinh(decrt_d64 x, decrt_context *context);

/** The inverse hyperbolic sine. */
decrt_d128 decrt_d128_asinh(decrt_d128 x, decrt_context *context);

/** The inverse hyperbolic cosine. */
decrt_d32 decrt_d32_acosh(decrt_d32 x, decrt_context *context);

/** The inverse hyperbolic cosine. */
decrt_d64 decrt_d64_acosh(decrt_d64 x, decrt_context *context);

/** The inverse hyperbolic cosine. */
decrt_d128 decrt_d128_acosh(decrt_d128 x, decrt_context *context);

/** The inverse hyperbolic tangent. */
decrt_d32 decrt_d32_atanh(decrt_d32 x, decrt_context *context);

/** The inverse hyperbolic tangent. */
decrt_d64 decrt_d64_atanh(decrt_d64 x, decrt_context *context);

/** The inverse hyperbolic tangent. */
decrt_d128 decrt_d128_atanh(decrt_d128 x, decrt_context *context);

/** The error function. */
decrt_d32 decrt_d32_erf(decrt_d32 x, decrt_context *context);

/** The error function. */
decrt_d64 decrt_d64_erf(decrt_d64 x, decrt_context *context);

/** The error function. */
decrt_d128 decrt_d128_erf(decrt_d128 x, decrt_context *context);

/** `1 - erf(x)`. */
decrt_d32 decrt_d32_erfc(decrt_d32 x, decrt_context *context);

/** `1 - erf(x)`. */
decrt_d64 decrt_d64_erfc(decrt_d64 x, decrt_context *context);

/** `1 - erf(x)`. */
decrt_d128 decrt_d128_erfc(decrt_d128 x, decrt_context *context);

/** The gamma function. */
decrt_d32 decrt_d32_tgamma(decrt_d32 x, decrt_context *context);

/** The gamma function. */
decrt_d64 decrt_d64_tgamma(decrt_d64 x, decrt_context *context);

/** The gamma function. */
decrt_d128 decrt_d128_tgamma(decrt_d128 x, decrt_context *context);

/** `log(fabs(tgamma(x)))`. */
decrt_d32 decrt_d32_lgamma(decrt_d32 x, decrt_context *context);

/** `log(fabs(tgamma(x)))`. */
decrt_d64 decrt_d64_lgamma(decrt_d64 x, decrt_context *context);

/** `log(fabs(tgamma(x)))`. */
decrt_d128 decrt_d128_lgamma(decrt_d128 x, decrt_context *context);

/** `x` with exactly so many decimals. `places` may be negative. It is invalid if that takes too many digits. */
decrt_d32 decrt_d32_round(decrt_d32 x, int32_t places, decrt_context *context);

/** `x` with exactly so many decimals. `places` may be negative. It is invalid if that takes too many digits. */
decrt_d64 decrt_d64_round(decrt_d64 x, int32_t places, decrt_context *context);

/** `x` with exactly so many decimals. `places` may be negative. It is invalid if that takes too many digits. */
decrt_d128 decrt_d128_round(decrt_d128 x, int32_t places, decrt_context *context);

/** The exact product, rounded once to so many decimals. */
decrt_d32 decrt_d32_mul_round(decrt_d32 x, decrt_d32 y, int32_t places, decrt_context *context);

/** The exact product, rounded once to so many decimals. */
decrt_d64 decrt_d64_mul_round(decrt_d64 x, decrt_d64 y, int32_t places, decrt_context *context);

/** The exact product, rounded once to so many decimals. */
decrt_d128 decrt_d128_mul_round(decrt_d128 x, decrt_d128 y, int32_t places, decrt_context *context);

/** The exact quotient, rounded once to so many decimals. A division by zero raises that flag and invalid. */
decrt_d32 decrt_d32_div_round(decrt_d32 x, decrt_d32 y, int32_t places, decrt_context *context);

/** The exact quotient, rounded once to so many decimals. A division by zero raises that flag and invalid. */
decrt_d64 decrt_d64_div_round(decrt_d64 x, decrt_d64 y, int32_t places, decrt_context *context);

/** The exact quotient, rounded once to so many decimals. A division by zero raises that flag and invalid. */
decrt_d128 decrt_d128_div_round(decrt_d128 x, decrt_d128 y, int32_t places, decrt_context *context);

/** The multiple of `step` that the mode leads to, with as many decimals as `step`. */
decrt_d32 decrt_d32_round_to_step(decrt_d32 x, decrt_d32 step, decrt_context *context);

/** The multiple of `step` that the mode leads to, with as many decimals as `step`. */
decrt_d64 decrt_d64_round_to_step(decrt_d64 x, decrt_d64 step, decrt_context *context);

/** The multiple of `step` that the mode leads to, with as many decimals as `step`. */
decrt_d128 decrt_d128_round_to_step(decrt_d128 x, decrt_d128 step, decrt_context *context);

/**
 * Splits `amount` by `n` weights, or evenly if `weights` is null, into parts of so many decimals that add up to it
 * exactly. What is left over goes to the parts that lost the most, and among equals to the first. `parts` may be
 * `weights`. False if `amount` has further decimals, or if a weight is negative or not finite, or none is positive, or
 * their exact sum has more than 38 digits.
 */
bool decrt_d32_split(decrt_d32 *parts, decrt_d32 amount, const decrt_d32 *weights, size_t n, int32_t places);

/**
 * Splits `amount` by `n` weights, or evenly if `weights` is null, into parts of so many decimals that add up to it
 * exactly. What is left over goes to the parts that lost the most, and among equals to the first. `parts` may be
 * `weights`. False if `amount` has further decimals, or if a weight is negative or not finite, or none is positive, or
 * their exact sum has more than 38 digits.
 */
bool decrt_d64_split(decrt_d64 *parts, decrt_d64 amount, const decrt_d64 *weights, size_t n, int32_t places);

/**
 * Splits `amount` by `n` weights, or evenly if `weights` is null, into parts of so many decimals that add up to it
 * exactly. What is left over goes to the parts that lost the most, and among equals to the first. `parts` may be
 * `weights`. False if `amount` has further decimals, or if a weight is negative or not finite, or none is positive, or
 * their exact sum has more than 38 digits.
 */
bool decrt_d128_split(decrt_d128 *parts, decrt_d128 amount, const decrt_d128 *weights, size_t n, int32_t places);

/** Stores how many decimals `x` has: 2 for 19.90, and -3 for 2E+3. False if it is not finite. */
bool decrt_d32_scale(int32_t *out, decrt_d32 x);

/** Stores how many decimals `x` has: 2 for 19.90, and -3 for 2E+3. False if it is not finite. */
bool decrt_d64_scale(int32_t *out, decrt_d64 x);

/** Stores how many decimals `x` has: 2 for 19.90, and -3 for 2E+3. False if it is not finite. */
bool decrt_d128_scale(int32_t *out, decrt_d128 x);

/** The same value without trailing zeros after the point. */
decrt_d32 decrt_d32_normalize(decrt_d32 x);

/** The same value without trailing zeros after the point. */
decrt_d64 decrt_d64_normalize(decrt_d64 x);

/** The same value without trailing zeros after the point. */
decrt_d128 decrt_d128_normalize(decrt_d128 x);

/**
 * Reads the longest number in the first `length` characters, such as `-19.90`, `2E+9`, `inf` or `nan`, and returns
 * its length. If there is none, it returns 0 and leaves `out` alone.
 */
size_t decrt_d32_parse(decrt_d32 *out, const char *text, size_t length, decrt_context *context);

/**
 * Reads the longest number in the first `length` characters, such as `-19.90`, `2E+9`, `inf` or `nan`, and returns
 * its length. If there is none, it returns 0 and leaves `out` alone.
 */
size_t decrt_d64_parse(decrt_d64 *out, const char *text, size_t length, decrt_context *context);

/**
 * Reads the longest number in the first `length` characters, such as `-19.90`, `2E+9`, `inf` or `nan`, and returns
 * its length. If there is none, it returns 0 and leaves `out` alone.
 */
size_t decrt_d128_parse(decrt_d128 *out, const char *text, size_t length, decrt_context *context);

/**
 * Writes `x` with its own decimals, and with no exponent from 1E-38 to just under 1E+38. As `snprintf` does, it
 * returns the length of the whole text, and writes `size` bytes at most, of which the last is a null character.
 * `DECRT_TEXT_SIZE` is always enough.
 */
size_t decrt_d32_format(char *text, size_t size, decrt_d32 x);

/**
 * Writes `x` with its own decimals, and with no exponent from 1E-38 to just under 1E+38. As `snprintf` does, it
 * returns the length of the whole text, and writes `size` bytes at most, of which the last is a null character.
 * `DECRT_TEXT_SIZE` is always enough.
 */
size_t decrt_d64_format(char *text, size_t size, decrt_d64 x);

/**
 * Writes `x` with its own decimals, and with no exponent from 1E-38 to just under 1E+38. As `snprintf` does, it
 * returns the length of the whole text, and writes `size` bytes at most, of which the last is a null character.
 * `DECRT_TEXT_SIZE` is always enough.
 */
size_t decrt_d128_format(char *text, size_t size, decrt_d128 x);

/**
 * As `format`, but rounded or padded to so many decimals, and never with an exponent. `places` may be negative.
 * If the type has no such exponent, it raises invalid and writes `nan`.
 */
size_t decrt_d32_format_fixed(char *text, size_t size, decrt_d32 x, int32_t places, decrt_context *context);

/**
 * As `format`, but rounded or padded to so many decimals, and never with an exponent. `places` may be negative.
 * If the type has no such exponent, it raises invalid and writes `nan`.
 */
size_t decrt_d64_format_fixed(char *text, size_t size, decrt_d64 x, int32_t places, decrt_context *context);

/**
 * As `format`, but rounded or padded to so many decimals, and never with an exponent. `places` may be negative.
 * If the type has no such exponent, it raises invalid and writes `nan`.
 */
size_t decrt_d128_format_fixed(char *text, size_t size, decrt_d128 x, int32_t places, decrt_context *context);

/**
 * Returns the length of the text in one of `printf`'s notations, and writes it, with no null character, if `size` is
 * enough. `letter` is `a`, `e`, `f` or `g`, and `alternative` is the `#` flag. A negative precision asks for the fewest
 * digits that give the value back. Any other letter then takes the shorter of `e` and `f`, and is otherwise `g`.
 */
size_t decrt_d32_to_chars(char *text,
                          size_t size,
                          decrt_d32 x,
                          char letter,
                          int32_t precision,
                          bool alternative,
                          decrt_context *context);

/**
 * Returns the length of the text in one of `printf`'s notations, and writes it, with no null character, if `size` is
 * enough. `letter` is `a`, `e`, `f` or `g`, and `alternative` is the `#` flag. A negative precision asks for the fewest
 * digits that give the value back. Any other letter then takes the shorter of `e` and `f`, and is otherwise `g`.
 */
size_t decrt_d64_to_chars(char *text,
                          size_t size,
                          decrt_d64 x,
                          char letter,
                          int32_t precision,
                          bool alternative,
                          decrt_context *context);

/**
 * Returns the length of the text in one of `printf`'s notations, and writes it, with no null character, if `size` is
 * enough. `letter` is `a`, `e`, `f` or `g`, and `alternative` is the `#` flag. A negative precision asks for the fewest
 * digits that give the value back. Any other letter then takes the shorter of `e` and `f`, and is otherwise `g`.
 */
size_t decrt_d128_to_chars(char *text,
                           size_t size,
                           decrt_d128 x,
                           char letter,
                           int32_t precision,
                           bool alternative,
                           decrt_context *context);

/**
 * As `parse`, in the grammar of C++'s `from_chars`, which has no leading plus sign. The letter `e` demands an exponent,
 * `f` leaves one unread, and any other takes both forms.
 */
size_t decrt_d32_from_chars(decrt_d32 *out, const char *text, size_t length, char letter, decrt_context *context);

/**
 * As `parse`, in the grammar of C++'s `from_chars`, which has no leading plus sign. The letter `e` demands an exponent,
 * `f` leaves one unread, and any other takes both forms.
 */
size_t decrt_d64_from_chars(decrt_d64 *out, const char *text, size_t length, char letter, decrt_context *context);

/**
 * As `parse`, in the grammar of C++'s `from_chars`, which has no leading plus sign. The letter `e` demands an exponent,
 * `f` leaves one unread, and any other takes both forms.
 */
size_t decrt_d128_from_chars(decrt_d128 *out, const char *text, size_t length, char letter, decrt_context *context);

/** Adds a term. */
void decrt_d32_total_add(decrt_d32_total *total, decrt_d32 x);

/** Adds a term. */
void decrt_d64_total_add(decrt_d64_total *total, decrt_d64 x);

/** Adds a term. */
void decrt_d128_total_add(decrt_d128_total *total, decrt_d128 x);

/** Adds the exact product. */
void decrt_d32_total_add_product(decrt_d32_total *total, decrt_d32 x, decrt_d32 y);

/** Adds the exact product. */
void decrt_d64_total_add_product(decrt_d64_total *total, decrt_d64 x, decrt_d64 y);

/** Adds the exact product. */
void decrt_d128_total_add_product(decrt_d128_total *total, decrt_d128 x, decrt_d128 y);

/** Adds a column. */
void decrt_d32_total_add_n(decrt_d32_total *total, const decrt_d32 *x, size_t n);

/** Adds a column. */
void decrt_d64_total_add_n(decrt_d64_total *total, const decrt_d64 *x, size_t n);

/** Adds a column. */
void decrt_d128_total_add_n(decrt_d128_total *total, const decrt_d128 *x, size_t n);

/** Adds the valid rows of a column. */
void decrt_d32_total_add_valid_n(decrt_d32_total *total,
                                 const decrt_d32 *x,
                                 const uint8_t *valid,
                                 size_t offset,
                                 size_t n);

/** Adds the valid rows of a column. */
void decrt_d64_total_add_valid_n(decrt_d64_total *total,
                                 const decrt_d64 *x,
                                 const uint8_t *valid,
                                 size_t offset,
                                 size_t n);

/** Adds the valid rows of a column. */
void decrt_d128_total_add_valid_n(decrt_d128_total *total,
                                  const decrt_d128 *x,
                                  const uint8_t *valid,
                                  size_t offset,
                                  size_t n);

/** Adds the exact products of two columns. */
void decrt_d32_total_add_product_n(decrt_d32_total *total, const decrt_d32 *x, const decrt_d32 *y, size_t n);

/** Adds the exact products of two columns. */
void decrt_d64_total_add_product_n(decrt_d64_total *total, const decrt_d64 *x, const decrt_d64 *y, size_t n);

/** Adds the exact products of two columns. */
void decrt_d128_total_add_product_n(decrt_d128_total *total, const decrt_d128 *x, const decrt_d128 *y, size_t n);

/** Adds the exact products of the valid rows of two columns. */
void decrt_d32_total_add_product_valid_n(decrt_d32_total *total,
                                         const decrt_d32 *x,
                                         const decrt_d32 *y,
                                         const uint8_t *valid,
                                         size_t offset,
                                         size_t n);

/** Adds the exact products of the valid rows of two columns. */
void decrt_d64_total_add_product_valid_n(decrt_d64_total *total,
                                         const decrt_d64 *x,
                                         const decrt_d64 *y,
                                         const uint8_t *valid,
                                         size_t offset,
                                         size_t n);

/** Adds the exact products of the valid rows of two columns. */
void decrt_d128_total_add_product_valid_n(decrt_d128_total *total,
                                          const decrt_d128 *x,
                                          const decrt_d128 *y,
                                          const uint8_t *valid,
                                          size_t offset,
                                          size_t n);

/** Adds every term of `other`, which may be `total` itself. */
void decrt_d32_total_merge(decrt_d32_total *total, const decrt_d32_total *other);

/** Adds every term of `other`, which may be `total` itself. */
void decrt_d64_total_merge(decrt_d64_total *total, const decrt_d64_total *other);

/** Adds every term of `other`, which may be `total` itself. */
void decrt_d128_total_merge(decrt_d128_total *total, const decrt_d128_total *other);

/** The total so far, rounded once. */
decrt_d32 decrt_d32_total_value(const decrt_d32_total *total, decrt_context *context);

/** The total so far, rounded once. */
decrt_d64 decrt_d64_total_value(const decrt_d64_total *total, decrt_context *context);

/** The total so far, rounded once. */
decrt_d128 decrt_d128_total_value(const decrt_d128_total *total, decrt_context *context);

/** Returns the size of the saved form, and writes it at `bytes` if `size` is enough. It is the same on every machine. */
size_t decrt_d32_total_save(const decrt_d32_total *total, void *bytes, size_t size);

/** Returns the size of the saved form, and writes it at `bytes` if `size` is enough. It is the same on every machine. */
size_t decrt_d64_total_save(const decrt_d64_total *total, void *bytes, size_t size);

/** Returns the size of the saved form, and writes it at `bytes` if `size` is enough. It is the same on every machine. */
size_t decrt_d128_total_save(const decrt_d128_total *total, void *bytes, size_t size);

/** Replaces the total by the one saved as just these bytes. False if they are not a saved total of this type. */
bool decrt_d32_total_load(decrt_d32_total *total, const void *bytes, size_t size);

/** Replaces the total by the one saved as just these bytes. False if they are not a saved total of this type. */
bool decrt_d64_total_load(decrt_d64_total *total, const void *bytes, size_t size);

/** Replaces the total by the one saved as just these bytes. False if they are not a saved total of this type. */
bool decrt_d128_total_load(decrt_d128_total *total, const void *bytes, size_t size);

/** The version of the library that is linked, such as `"1.2.3"`. `DECRT_VERSION` is that of the headers. */
const char *decrt_decimal_version(void);

#ifdef __cplusplus
}  /* extern "C" */
#endif  /* __cplusplus */

#endif  /* DECRT_DECIMAL_FUNCTIONS_H */
