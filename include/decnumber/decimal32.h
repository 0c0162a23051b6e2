/* The decimal32 interchange format, as storage for a decNumber: in the encoding that decFlavour.h names. */
#ifndef DECIMAL32
#define DECIMAL32

#define DEC32NAME "decimal32"
#define DEC32FULLNAME "Decimal 32-bit Number"
#define DEC32AUTHOR "Mike Cowlishaw" /* who designed the interface */

#define DECIMAL32_Bytes 4
#define DECIMAL32_Pmax 7 /* digits */
#define DECIMAL32_Emax 96 /* the greatest power of ten of a first digit */
#define DECIMAL32_Emin -95 /* the least, for a normal number */
#define DECIMAL32_Bias 101
#define DECIMAL32_Ehigh (DECIMAL32_Emax + DECIMAL32_Bias - DECIMAL32_Pmax + 1) /* the greatest biased exponent */
#define DECIMAL32_EconL 6 /* the exponent's bits outside the combination field */
#define DECIMAL32_String 15 /* room for any text */

#ifndef DECNUMDIGITS
#define DECNUMDIGITS DECIMAL32_Pmax
#elif DECNUMDIGITS < DECIMAL32_Pmax
#error "a decNumber is too short for a decimal32: include the widest format's header first, or define DECNUMDIGITS"
#endif

#include "decFlavour.h"
#include "decNumber.h"

/* It is laid out as the original's struct of bytes, unless DECRT_WORD_ALIGNED is defined. */
#ifndef DECRT_WORD_ALIGNED
#pragma pack(push, 1)
#endif
typedef union {
    uint8_t bytes[DECIMAL32_Bytes];
    uint16_t shorts[DECIMAL32_Bytes / 2];
    uint32_t words[DECIMAL32_Bytes / 4];
} decimal32;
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
decimal32 *decimal32FromNumber(decimal32 *result, const decNumber *x, decContext *context)
    DECRT_FLAVOURED(decimal32FromNumber);
decimal32 *decimal32FromString(decimal32 *result, const char *text, decContext *context)
    DECRT_FLAVOURED(decimal32FromString);
decNumber *decimal32ToNumber(const decimal32 *x, decNumber *result) DECRT_FLAVOURED(decimal32ToNumber);
char *decimal32ToString(const decimal32 *x, char *text) DECRT_FLAVOURED(decimal32ToString);
char *decimal32ToEngString(const decimal32 *x, char *text) DECRT_FLAVOURED(decimal32ToEngString);
/* These two mean DPD in every flavour. */
uint32_t decimal32IsCanonical(const decimal32 *x);
decimal32 *decimal32Canonical(decimal32 *result, const decimal32 *x);

#ifdef __cplusplus
}
#endif

#endif
