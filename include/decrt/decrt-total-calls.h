/* The functions of <decrt-total.h>, which is the header to include.
   Written by `make headers`: do not edit. */

#ifndef DECRT_TOTAL_CALLS_H
#define DECRT_TOTAL_CALLS_H

#include "decrt-total-types.h"

#define DECRT_VERSION "1.0.0"
#define DECRT_VERSION_MAJOR 1
#define DECRT_VERSION_MINOR 0
#define DECRT_VERSION_PATCH 0

#pragma GCC system_header

#ifdef __cplusplus
extern "C" {
#endif /* __cplusplus */

/** Adds a term. */
void decrt_total32_add(decrt_total32 *__total, _Decimal32 __x);

/** Adds a term. */
void decrt_total64_add(decrt_total64 *__total, _Decimal64 __x);

/** Adds a term. */
void decrt_total128_add(decrt_total128 *__total, _Decimal128 __x);

/** Adds `p[0]` to `p[n - 1]`. */
void decrt_total32_add_array(decrt_total32 *__total, size_t __n, const _Decimal32 *__p);

/** Adds `p[0]` to `p[n - 1]`. */
void decrt_total64_add_array(decrt_total64 *__total, size_t __n, const _Decimal64 *__p);

/** Adds `p[0]` to `p[n - 1]`. */
void decrt_total128_add_array(decrt_total128 *__total, size_t __n, const _Decimal128 *__p);

/** Adds the exact product `x * y`. */
void decrt_total32_add_product(decrt_total32 *__total, _Decimal32 __x, _Decimal32 __y);

/** Adds the exact product `x * y`. */
void decrt_total64_add_product(decrt_total64 *__total, _Decimal64 __x, _Decimal64 __y);

/** Adds the exact product `x * y`. */
void decrt_total128_add_product(decrt_total128 *__total, _Decimal128 __x, _Decimal128 __y);

/** Adds every term of `other`, which may be `total` itself. */
void decrt_total32_merge(decrt_total32 *__total, const decrt_total32 *__other);

/** Adds every term of `other`, which may be `total` itself. */
void decrt_total64_merge(decrt_total64 *__total, const decrt_total64 *__other);

/** Adds every term of `other`, which may be `total` itself. */
void decrt_total128_merge(decrt_total128 *__total, const decrt_total128 *__other);

/** The total so far, rounded once in the current rounding mode, with the flags and `errno` of `reduc_sum`. */
_Decimal32 decrt_total32_value(const decrt_total32 *__total);

/** The total so far, rounded once in the current rounding mode, with the flags and `errno` of `reduc_sum`. */
_Decimal64 decrt_total64_value(const decrt_total64 *__total);

/** The total so far, rounded once in the current rounding mode, with the flags and `errno` of `reduc_sum`. */
_Decimal128 decrt_total128_value(const decrt_total128 *__total);

/** Returns the size of the saved form, and writes it at `bytes` if `size` is enough. */
size_t decrt_total32_save(const decrt_total32 *__total, void *__bytes, size_t __size);

/** Returns the size of the saved form, and writes it at `bytes` if `size` is enough. */
size_t decrt_total64_save(const decrt_total64 *__total, void *__bytes, size_t __size);

/** Returns the size of the saved form, and writes it at `bytes` if `size` is enough. */
size_t decrt_total128_save(const decrt_total128 *__total, void *__bytes, size_t __size);

/** Replaces the total by the one saved as just these bytes, and returns 0. Or else it changes nothing, and returns why. */
int decrt_total32_load(decrt_total32 *__total, const void *__bytes, size_t __size);

/** Replaces the total by the one saved as just these bytes, and returns 0. Or else it changes nothing, and returns why. */
int decrt_total64_load(decrt_total64 *__total, const void *__bytes, size_t __size);

/** Replaces the total by the one saved as just these bytes, and returns 0. Or else it changes nothing, and returns why. */
int decrt_total128_load(decrt_total128 *__total, const void *__bytes, size_t __size);

#ifdef __cplusplus
}  /* extern "C" */
#endif  /* __cplusplus */

#endif  /* DECRT_TOTAL_CALLS_H */
