/* The decimal64 interchange format, as storage for a decNumber: in the encoding that decFlavour.h names. */
#ifndef DECIMAL64
#define DECIMAL64

#define DEC64NAME "decimal64"
#define DEC64FULLNAME "Decimal 64-bit Number"
#define DEC64AUTHOR "Mike Cowlishaw" /* who designed the interface */

#define DECIMAL64_Bytes 8
#define DECIMAL64_Pmax 16 /* digits */
#define DECIMAL64_Emax 384 /* the greatest power of ten of a first digit */
#define DECIMAL64_Emin -383 /* the least, for a normal number */
#define DECIMAL64_Bias 398
#define DECIMAL64_Ehigh (DECIMAL64_Emax + DECIMAL64_Bias - DECIMAL64_Pmax + 1) /* the greatest biased exponent */
#define DECIMAL64_EconL 8 /* the exponent's bits outside the combination field */
#define DECIMAL64_String 24 /* room for any text */

#ifndef DECNUMDIGITS
#define DECNUMDIGITS DECIMAL64_Pmax
#elif DECNUMDIGITS < DECIMAL64_Pmax
#error "a decNumber is too short for a decimal64: include the widest format's header first, or define DECNUMDIGITS"
#endif

#include "decFlavour.h"
#include "decNumber.h"

/* It is laid out as the original's struct of bytes, unless DECRT_WORD_ALIGNED is defined. */
#ifndef DECRT_WORD_ALIGNED
#pragma pack(push, 1)
#endif
typedef union {
    uint8_t bytes[DECIMAL64_Bytes];
    uint16_t shorts[DECIMAL64_Bytes / 2];
    uint32_t words[DECIMAL64_Bytes / 4];
#if defined(DECUSE64) && DECUSE64
    uint64_t longs[DECIMAL64_Bytes / 8];
#endif
} decimal64;
#ifndef DECRT_WORD_ALIGNED
#pragma pack(pop)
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
decimal64 *decimal64FromNumber(decimal64 *result, const decNumber *x, decContext *context)
    DECRT_FLAVOURED(decimal64FromNumber);
decimal64 *decimal64FromString(decimal64 *result, const char *text, decContext *context)
    DECRT_FLAVOURED(decimal64FromString);
decNumber *decimal64ToNumber(const decimal64 *x, decNumber *result) DECRT_FLAVOURED(decimal64ToNumber);
char *decimal64ToString(const decimal64 *x, char *text) DECRT_FLAVOURED(decimal64ToString);
char *decimal64ToEngString(const decimal64 *x, char *text) DECRT_FLAVOURED(decimal64ToEngString);
/* These two mean DPD in every flavour. */
uint32_t decimal64IsCanonical(const decimal64 *x);
decimal64 *decimal64Canonical(decimal64 *result, const decimal64 *x);

#ifdef __cplusplus
}
#endif

#endif
