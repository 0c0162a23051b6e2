/* What C++'s standard headers call for decimals. No program needs these names.
   Written by `make headers`: do not edit. */

#ifndef DECRT_CXX_H
#define DECRT_CXX_H

#include "decrt-types.h"

#define DECRT_VERSION "1.0.0"
#define DECRT_VERSION_MAJOR 1
#define DECRT_VERSION_MINOR 0
#define DECRT_VERSION_PATCH 0

#pragma GCC system_header

#ifdef __cplusplus
extern "C" {
#endif /* __cplusplus */

/**
 * Returns the length of the text, and writes it if `size` is enough. A negative precision asks for the fewest digits
 * that give the value back, and then the letter 0 asks for the shorter notation.
 */
size_t __decrt_to_chars32(char *__text,
                          size_t __size,
                          _Decimal32 __x,
                          char __letter,
                          int __precision,
                          __decrt_bool __alternative);

/**
 * Returns the length of the text, and writes it if `size` is enough. A negative precision asks for the fewest digits
 * that give the value back, and then the letter 0 asks for the shorter notation.
 */
size_t __decrt_to_chars64(char *__text,
                          size_t __size,
                          _Decimal64 __x,
                          char __letter,
                          int __precision,
                          __decrt_bool __alternative);

/**
 * Returns the length of the text, and writes it if `size` is enough. A negative precision asks for the fewest digits
 * that give the value back, and then the letter 0 asks for the shorter notation.
 */
size_t __decrt_to_chars128(char *__text,
                           size_t __size,
                           _Decimal128 __x,
                           char __letter,
                           int __precision,
                           __decrt_bool __alternative);

/** Reads from the first `*length` characters, and leaves there how many it took. Returns 0, `EINVAL` or `ERANGE`. */
int __decrt_from_chars32(const char *__text, size_t *__length, _Decimal32 *__x, char __letter);

/** Reads from the first `*length` characters, and leaves there how many it took. Returns 0, `EINVAL` or `ERANGE`. */
int __decrt_from_chars64(const char *__text, size_t *__length, _Decimal64 *__x, char __letter);

/** Reads from the first `*length` characters, and leaves there how many it took. Returns 0, `EINVAL` or `ERANGE`. */
int __decrt_from_chars128(const char *__text, size_t *__length, _Decimal128 *__x, char __letter);

/** The same for all numbers that are equal. */
size_t __decrt_hash32(_Decimal32 __x);

/** The same for all numbers that are equal. */
size_t __decrt_hash64(_Decimal64 __x);

/** The same for all numbers that are equal. */
size_t __decrt_hash128(_Decimal128 __x);

#ifdef __cplusplus
}  /* extern "C" */
#endif  /* __cplusplus */

#endif  /* DECRT_CXX_H */
