/* The types and constants of <decrt-decimal.h>. */

#ifndef DECRT_DECIMAL_TYPES_H
#define DECRT_DECIMAL_TYPES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Integers of 128 bits. The words are in the machine's order, so the bytes are those of an __int128, or of a row in a
   column of Arrow's. */
#if defined __BYTE_ORDER__ && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
typedef struct decrt_u128 { uint64_t high, low; } decrt_u128;
typedef struct decrt_i128 { int64_t high; uint64_t low; } decrt_i128;
#define DECRT_U128_INIT(high, low) {high, low}
#else
typedef struct decrt_u128 { uint64_t low, high; } decrt_u128;
typedef struct decrt_i128 { uint64_t low; int64_t high; } decrt_i128;
#define DECRT_U128_INIT(high, low) {low, high}
#endif

/* Numbers of 7, 16 and 34 digits. The bits are IEEE 754's binary integer encoding, BID, on every processor.
   All zeros is a zero with the most decimals that the type can have, so begin a sum with decrt_d64_zero(). */
typedef struct decrt_d32 { uint32_t bits; } decrt_d32;
typedef struct decrt_d64 { uint64_t bits; } decrt_d64;
typedef struct decrt_d128 { decrt_u128 bits; } decrt_d128;

/* Initializers for `units` over ten to the `scale`, as in `static const decrt_d64 fee = DECRT_D64_INIT(250, 2);` for
   2.50. They take up to 6, 15 and 18 digits. */
#define DECRT_D32_INIT(units, scale) \
    {DECRT_CAST(uint32_t, DECRT_HEAD_BITS(units, 101 - (scale), 31, 23) | DECRT_MAGNITUDE(units))}
#define DECRT_D64_INIT(units, scale) {DECRT_HEAD_BITS(units, 398 - (scale), 63, 53) | DECRT_MAGNITUDE(units)}
#define DECRT_D128_INIT(units, scale) \
    {DECRT_U128_INIT(DECRT_HEAD_BITS(units, 6176 - (scale), 63, 49), DECRT_MAGNITUDE(units))}

/* A rounding mode, and the flags that have been raised. All zeros is ties to even, with no flag. A null context is that
   too, with the flags dropped. A mode that is none of the eight gives a NaN or false, and raises invalid. */
typedef struct decrt_context { uint32_t rounding, flags; } decrt_context;

enum {
    DECRT_ROUND_TIES_TO_EVEN,    /* To the nearest. A tie goes to the even last digit. */
    DECRT_ROUND_TOWARD_ZERO,     /* Truncation. */
    DECRT_ROUND_TOWARD_POSITIVE,
    DECRT_ROUND_TOWARD_NEGATIVE,
    DECRT_ROUND_TIES_TO_AWAY,    /* To the nearest. A tie goes away from zero, as in commerce. */
    DECRT_ROUND_TIES_TO_ZERO,
    DECRT_ROUND_AWAY_FROM_ZERO,
    DECRT_ROUND_ZERO_FIVE_UP     /* Toward zero, unless that leaves a last digit of 0 or 5. */
};

#define DECRT_FLAG_INVALID 1u
#define DECRT_FLAG_DIVISION_BY_ZERO 2u
#define DECRT_FLAG_OVERFLOW 4u
#define DECRT_FLAG_UNDERFLOW 8u
#define DECRT_FLAG_INEXACT 16u

/* What `compare` returns if either operand is a NaN. */
#define DECRT_UNORDERED 2

/* Room for what `format` writes of any number, with its null character. */
#define DECRT_TEXT_SIZE 80

/* The version of the formula for sort keys, for a program that stores them. */
#define DECRT_KEY_VERSION 1

#if defined __GNUC__ || defined __clang__
#define DECRT_ALIGNED __attribute__((__aligned__(16)))
#elif defined _MSC_VER
#define DECRT_ALIGNED __declspec(align(16))
#else
#define DECRT_ALIGNED
#endif

/* Exact totals. One that is all zeros is empty, and a copy is a total too. They work at any alignment. */
typedef struct DECRT_ALIGNED decrt_d32_total { uint64_t opaque[80]; } decrt_d32_total;
typedef struct DECRT_ALIGNED decrt_d64_total { uint64_t opaque[192]; } decrt_d64_total;
typedef struct DECRT_ALIGNED decrt_d128_total { uint64_t opaque[1536]; } decrt_d128_total;

/* Room for the saved form of any total. */
#define DECRT_D32_TOTAL_SAVED_SIZE 228
#define DECRT_D64_TOTAL_SAVED_SIZE 748
#define DECRT_D128_TOTAL_SAVED_SIZE 11004

/* The rest is for these headers alone. */
#ifdef __cplusplus
#define DECRT_CAST(type, value) static_cast<type>(value)
#define DECRT_INLINE inline
#else
#define DECRT_CAST(type, value) ((type)(value))
#define DECRT_INLINE static inline
#endif
#define DECRT_MAGNITUDE(units) DECRT_CAST(uint64_t, (units) < 0 ? -(units) : (units))
#define DECRT_HEAD_BITS(units, biased, sign_place, exponent_place) \
    (DECRT_CAST(uint64_t, (units) < 0) << sign_place | DECRT_CAST(uint64_t, biased) << exponent_place)

#endif
