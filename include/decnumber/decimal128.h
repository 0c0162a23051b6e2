/* The decimal128 interchange format, as storage for a decNumber: in the encoding that decFlavour.h names. */
#ifndef DECIMAL128
#define DECIMAL128

#define DEC128NAME "decimal128"
#define DEC128FULLNAME "Decimal 128-bit Number"
#define DEC128AUTHOR "Mike Cowlishaw" /* who designed the interface */

#define DECIMAL128_Bytes 16
#define DECIMAL128_Pmax 34 /* digits */
#define DECIMAL128_Emax 6144 /* the greatest power of ten of a first digit */
#define DECIMAL128_Emin -6143 /* the least, for a normal number */
#define DECIMAL128_Bias 6176
#define DECIMAL128_Ehigh (DECIMAL128_Emax + DECIMAL128_Bias - DECIMAL128_Pmax + 1) /* the greatest biased exponent */
#define DECIMAL128_EconL 12 /* the exponent's bits outside the combination field */
#define DECIMAL128_String 43 /* room for any text */

#ifndef DECNUMDIGITS
#define DECNUMDIGITS DECIMAL128_Pmax
#elif DECNUMDIGITS < DECIMAL128_Pmax
#error "a decNumber is too short for a decimal128: include the widest format's header first, or define DECNUMDIGITS"
#endif

#include "decFlavour.h"
#include "decNumber.h"

/* It is laid out as the original's struct of bytes, unless DECRT_WORD_ALIGNED is defined. */
#ifndef DECRT_WORD_ALIGNED
#pragma pack(push, 1)
#endif
typedef union {
    uint8_t bytes[DECIMAL128_Bytes];
    uint16_t shorts[DECIMAL128_Bytes / 2];
    uint32_t words[DECIMAL128_Bytes / 4];
#if defined(DECUSE64) && DECUSE64
    uint64_t longs[DECIMAL128_Bytes / 8];
#endif
} decimal128;
#ifndef DECRT_WORD_ALIGNED
#pragma pack(pop)
#endif

/* GCC's additions. SetSign only ever sets the bit. */
#if !defined(DECRT_NO_ADDITIONS) && !defined(decimal128SetSign)
#define DECRT_SIGN_BYTE (DECRT_IS_BIG_ENDIAN ? 0 : DECIMAL128_Bytes - 1)
#define decimal128SetSign(x, negative) ((void)((x)->bytes[DECRT_SIGN_BYTE] |= (negative) ? 0x80 : 0))
#define decimal128ClearSign(x) ((void)((x)->bytes[DECRT_SIGN_BYTE] &= 0x7f))
#define decimal128FlipSign(x) ((void)((x)->bytes[DECRT_SIGN_BYTE] ^= 0x80))
#endif

/* The first byte of a special value, less its sign. */
#ifndef DECIMAL_NaN
#define DECIMAL_NaN 0x7c
#define DECIMAL_sNaN 0x7e
#define DECIMAL_Inf 0x78
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* These two take the rounding mode and the traps from the context, and the limits from the format. */
decimal128 *decimal128FromNumber(decimal128 *result, const decNumber *x, decContext *context)
    DECRT_FLAVOURED(decimal128FromNumber);
decimal128 *decimal128FromString(decimal128 *result, const char *text, decContext *context)
    DECRT_FLAVOURED(decimal128FromString);
decNumber *decimal128ToNumber(const decimal128 *x, decNumber *result) DECRT_FLAVOURED(decimal128ToNumber);
char *decimal128ToString(const decimal128 *x, char *text) DECRT_FLAVOURED(decimal128ToString);
char *decimal128ToEngString(const decimal128 *x, char *text) DECRT_FLAVOURED(decimal128ToEngString);
/* These two mean DPD in every flavour. */
uint32_t decimal128IsCanonical(const decimal128 *x);
decimal128 *decimal128Canonical(decimal128 *result, const decimal128 *x);

#ifdef __cplusplus
}
#endif

#endif
