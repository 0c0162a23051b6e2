/* Decimal numbers of any precision, with the General Decimal Arithmetic. */
#ifndef DECNUMBER
#define DECNUMBER

#include "decContext.h"

#define DECNAME "decNumber"
#define DECFULLNAME "Decimal Number Module"
#define DECAUTHOR "Mike Cowlishaw" /* who designed the interface */

#ifndef DECDPUN
#define DECDPUN 3 /* the digits in a unit */
#elif DECDPUN != 3
#error "decrt's libdecnumber supports only DECDPUN=3"
#endif
#define decNumberUnit uint16_t

/* The digits that a plain decNumber has room for. Define it before this header, or allocate more units. */
#ifndef DECNUMDIGITS
#define DECNUMDIGITS 1
#endif
#define DECNUMUNITS ((DECNUMDIGITS + DECDPUN - 1) / DECDPUN)

#define DECNEG 0x80
#define DECINF 0x40
#define DECNAN 0x20
#define DECSNAN 0x10
#define DECSPECIAL (DECINF | DECNAN | DECSNAN)

typedef struct {
    int32_t digits;                 /* of the coefficient, or of a NaN's payload: 1 at least */
    int32_t exponent;               /* the power of ten of the last digit */
    uint8_t bits;                   /* DECNEG, and one of DECSPECIAL at most */
    decNumberUnit lsu[DECNUMUNITS]; /* the coefficient in base 1000, least significant first */
} decNumber;

#define decNumberIsCanonical(x) (1)
#define decNumberIsFinite(x) (((x)->bits & DECSPECIAL) == 0)
#define decNumberIsInfinite(x) (((x)->bits & DECINF) != 0)
#define decNumberIsNaN(x) (((x)->bits & (DECNAN | DECSNAN)) != 0)
#define decNumberIsNegative(x) (((x)->bits & DECNEG) != 0)
#define decNumberIsQNaN(x) (((x)->bits & DECNAN) != 0)
#define decNumberIsSNaN(x) (((x)->bits & DECSNAN) != 0)
#define decNumberIsSpecial(x) (((x)->bits & DECSPECIAL) != 0)
#define decNumberIsZero(x) (*(x)->lsu == 0 && (x)->digits == 1 && decNumberIsFinite(x))
#define decNumberRadix(x) (10)

#ifdef __cplusplus
extern "C" {
#endif

/* A function writes only the units that its result has, and returns that result, which may be one of the operands. */

decNumber *decNumberZero(decNumber *result);
decNumber *decNumberFromInt32(decNumber *result, int32_t n);
decNumber *decNumberFromUInt32(decNumber *result, uint32_t n);
decNumber *decNumberFromString(decNumber *result, const char *text, decContext *context);
/* Only a number with exponent 0 is an integer to these two. Any other, or one out of range, is invalid and gives 0. */
int32_t decNumberToInt32(const decNumber *x, decContext *context);
uint32_t decNumberToUInt32(const decNumber *x, decContext *context);
/* The text takes up to x->digits + 14 bytes, and one more if its exponent has ten digits. */
char *decNumberToString(const decNumber *x, char *text);
char *decNumberToEngString(const decNumber *x, char *text);
/* The coefficient as one digit to a byte, most significant first. */
uint8_t *decNumberGetBCD(const decNumber *x, uint8_t *digits);
decNumber *decNumberSetBCD(decNumber *x, const uint8_t *digits, uint32_t count);

decNumber *decNumberAdd(decNumber *result, const decNumber *x, const decNumber *y, decContext *context);
decNumber *decNumberSubtract(decNumber *result, const decNumber *x, const decNumber *y, decContext *context);
decNumber *decNumberMultiply(decNumber *result, const decNumber *x, const decNumber *y, decContext *context);
decNumber *decNumberDivide(decNumber *result, const decNumber *x, const decNumber *y, decContext *context);
decNumber *decNumberDivideInteger(decNumber *result, const decNumber *x, const decNumber *y, decContext *context);
decNumber *decNumberRemainder(decNumber *result, const decNumber *x, const decNumber *y, decContext *context);
decNumber *decNumberRemainderNear(decNumber *result, const decNumber *x, const decNumber *y, decContext *context);
decNumber *decNumberFMA(decNumber *result, const decNumber *x, const decNumber *y, const decNumber *z,
                        decContext *context);
decNumber *decNumberPlus(decNumber *result, const decNumber *x, decContext *context);
decNumber *decNumberMinus(decNumber *result, const decNumber *x, decContext *context);
decNumber *decNumberAbs(decNumber *result, const decNumber *x, decContext *context);

/* Correctly rounded. All but Power round ties to even, whatever the context says. */
decNumber *decNumberSquareRoot(decNumber *result, const decNumber *x, decContext *context);
decNumber *decNumberExp(decNumber *result, const decNumber *x, decContext *context);
decNumber *decNumberLn(decNumber *result, const decNumber *x, decContext *context);
decNumber *decNumberLog10(decNumber *result, const decNumber *x, decContext *context);
decNumber *decNumberPower(decNumber *result, const decNumber *x, const decNumber *y, decContext *context);

/* A comparison gives -1, 0, 1 or a NaN. */
decNumber *decNumberCompare(decNumber *result, const decNumber *x, const decNumber *y, decContext *context);
decNumber *decNumberCompareSignal(decNumber *result, const decNumber *x, const decNumber *y, decContext *context);
decNumber *decNumberCompareTotal(decNumber *result, const decNumber *x, const decNumber *y, decContext *context);
decNumber *decNumberCompareTotalMag(decNumber *result, const decNumber *x, const decNumber *y, decContext *context);
decNumber *decNumberMax(decNumber *result, const decNumber *x, const decNumber *y, decContext *context);
decNumber *decNumberMin(decNumber *result, const decNumber *x, const decNumber *y, decContext *context);
decNumber *decNumberMaxMag(decNumber *result, const decNumber *x, const decNumber *y, decContext *context);
decNumber *decNumberMinMag(decNumber *result, const decNumber *x, const decNumber *y, decContext *context);
decNumber *decNumberNextToward(decNumber *result, const decNumber *x, const decNumber *y, decContext *context);
decNumber *decNumberNextPlus(decNumber *result, const decNumber *x, decContext *context);
decNumber *decNumberNextMinus(decNumber *result, const decNumber *x, decContext *context);

/* Quantize takes the exponent of y, and Rescale its value. Normalize is an older name of Reduce. */
decNumber *decNumberQuantize(decNumber *result, const decNumber *x, const decNumber *y, decContext *context);
decNumber *decNumberRescale(decNumber *result, const decNumber *x, const decNumber *y, decContext *context);
decNumber *decNumberScaleB(decNumber *result, const decNumber *x, const decNumber *y, decContext *context);
decNumber *decNumberLogB(decNumber *result, const decNumber *x, decContext *context);
decNumber *decNumberToIntegralExact(decNumber *result, const decNumber *x, decContext *context);
decNumber *decNumberToIntegralValue(decNumber *result, const decNumber *x, decContext *context);
decNumber *decNumberReduce(decNumber *result, const decNumber *x, decContext *context);
decNumber *decNumberNormalize(decNumber *result, const decNumber *x, decContext *context);
decNumber *decNumberTrim(decNumber *x);
decNumber *decNumberSameQuantum(decNumber *result, const decNumber *x, const decNumber *y);

/* These work digit by digit. The logical ones take integers whose digits are all 0 or 1. */
decNumber *decNumberAnd(decNumber *result, const decNumber *x, const decNumber *y, decContext *context);
decNumber *decNumberOr(decNumber *result, const decNumber *x, const decNumber *y, decContext *context);
decNumber *decNumberXor(decNumber *result, const decNumber *x, const decNumber *y, decContext *context);
decNumber *decNumberShift(decNumber *result, const decNumber *x, const decNumber *y, decContext *context);
decNumber *decNumberRotate(decNumber *result, const decNumber *x, const decNumber *y, decContext *context);
decNumber *decNumberInvert(decNumber *result, const decNumber *x, decContext *context);

decNumber *decNumberCopy(decNumber *result, const decNumber *x);
decNumber *decNumberCopyAbs(decNumber *result, const decNumber *x);
decNumber *decNumberCopyNegate(decNumber *result, const decNumber *x);
decNumber *decNumberCopySign(decNumber *result, const decNumber *x, const decNumber *y);

enum decClass decNumberClass(const decNumber *x, decContext *context);
const char *decNumberClassToString(enum decClass kind);
int32_t decNumberIsNormal(const decNumber *x, decContext *context);
int32_t decNumberIsSubnormal(const decNumber *x, decContext *context);
const char *decNumberVersion(void);

/* What the forks in QEMU, Tarantool and ion-c add. The symbols are weak, so a program may define its own. */
#ifndef DECRT_NO_ADDITIONS
decNumber *decNumberFromInt64(decNumber *result, int64_t n);
decNumber *decNumberFromUInt64(decNumber *result, uint64_t n);
decNumber *decNumberFromInt128(decNumber *result, uint64_t low, int64_t high);
decNumber *decNumberFromUInt128(decNumber *result, uint64_t low, uint64_t high);
/* As decNumberToInt32. */
int64_t decNumberToInt64(const decNumber *x, decContext *context);
uint64_t decNumberToUInt64(const decNumber *x, decContext *context);
/* These two take a positive exponent too. An invalid conversion leaves `low` and `high` as they were. */
int64_t decNumberIntegralToInt64(const decNumber *x, decContext *context);
void decNumberIntegralToInt128(const decNumber *x, decContext *context, uint64_t *low, uint64_t *high);
/* Whether x is finite and has no fraction, whatever its exponent. */
int32_t decNumberIsInt(const decNumber *x);
/* As in decnumber_version.h. */
const char *decnumber_version(void);
#ifndef NOSAN_BOUNDS
#define NOSAN_BOUNDS
#endif
#endif

/* Reads the numeral that the text begins with, and returns its end. If there is none, it reads as
 * decNumberFromString does, and returns the text's start. */
const char *decNumberFromPrefix(decNumber *result, const char *text, decContext *context);
/* Takes `d` and `D` for the exponent's mark, as well as `e` and `E`. */
decNumber *decNumberFromIonString(decNumber *result, const char *text, decContext *context);

#if defined(DECRT_PARSE_PREFIX) && defined(DECRT_PARSE_ION)
#error "define only one of DECRT_PARSE_PREFIX and DECRT_PARSE_ION"
#elif defined(DECRT_PARSE_PREFIX)
#define decNumberFromString decNumberFromPrefix
#elif defined(DECRT_PARSE_ION)
#define decNumberFromString decNumberFromIonString
#endif

#ifdef __cplusplus
}
#endif

#endif
