/* A NaN whose `digits` is 0 has no payload, whatever its units hold: every function takes it as it does a parsed one. */
#define DECNUMDIGITS 40
#include <decNumber.h>
#include <decimal128.h>
#include <decimal32.h>
#include <decimal64.h>
#include <stdlib.h>
#include <string.h>

#define EXPECT(condition) ((condition) ? (void)0 : (printf("line %d\n", __LINE__), exit(1)))
#define COUNT(array) (sizeof(array) / sizeof *(array))

static decNumber *(*const unaries[])(decNumber *, const decNumber *, decContext *) = {
    decNumberAbs, decNumberExp, decNumberInvert, decNumberLn, decNumberLog10, decNumberLogB, decNumberMinus,
    decNumberNextMinus, decNumberNextPlus, decNumberNormalize, decNumberPlus, decNumberReduce, decNumberSquareRoot,
    decNumberToIntegralExact, decNumberToIntegralValue,
};
static decNumber *(*const binaries[])(decNumber *, const decNumber *, const decNumber *, decContext *) = {
    decNumberAdd, decNumberAnd, decNumberCompare, decNumberCompareSignal, decNumberCompareTotal,
    decNumberCompareTotalMag, decNumberDivide, decNumberDivideInteger, decNumberMax, decNumberMaxMag, decNumberMin,
    decNumberMinMag, decNumberMultiply, decNumberNextToward, decNumberOr, decNumberPower, decNumberQuantize,
    decNumberRemainder, decNumberRemainderNear, decNumberRescale, decNumberRotate, decNumberScaleB, decNumberShift,
    decNumberSubtract, decNumberXor,
};

static decContext context = {DECNUMDIGITS, 999, -999, DEC_ROUND_HALF_EVEN, 0, 0, 0};
static char text[DECNUMDIGITS + 14], *end;

static void note(const char *result) {
    end += sprintf(end, "%s %x\n", result, (unsigned)context.status);
    context.status = 0;
}

static void note_number(const decNumber *x) { note(decNumberToString(x, text)); }

/* Writes down what each function makes of x. */
static void transcribe(char *transcript, const decNumber *x) {
    decNumber result, other;
    decimal32 x32;
    decimal64 x64;
    decimal128 x128;
    end = transcript;
    note_number(x);
    note(decNumberToEngString(x, text));
    note(decimal32ToString(decimal32FromNumber(&x32, x, &context), text));
    note(decimal64ToString(decimal64FromNumber(&x64, x, &context), text));
    note(decimal128ToString(decimal128FromNumber(&x128, x, &context), text));
    note_number(decNumberTrim(decNumberCopy(&result, x)));
    note_number(decNumberCopyAbs(&result, x));
    note_number(decNumberCopyNegate(&result, x));
    for (size_t i = 0; i < COUNT(unaries); i++) note_number(unaries[i](&result, x, &context));
    for (const char *const *numeral = (const char *const[]){"1", "NaN", "NaN3", "-sNaN3", NULL}; *numeral; numeral++) {
        decNumberFromString(&other, *numeral, &context);
        note_number(decNumberCopySign(&result, x, &other));
        note_number(decNumberFMA(&result, x, &other, &other, &context));
        note_number(decNumberFMA(&result, &other, &other, x, &context));
        for (size_t i = 0; i < COUNT(binaries); i++) {
            note_number(binaries[i](&result, x, &other, &context));
            note_number(binaries[i](&result, &other, x, &context));
        }
    }
}

int main(void) {
    static char got[10000], expected[sizeof got];
    for (const char *const *name = (const char *const[]){"NaN", "-NaN", "sNaN", "-sNaN", NULL}; *name; name++) {
        decNumber parsed, stale;
        decNumberFromString(&parsed, *name, &context);
        decNumberFromString(&stale, "1234567", &context);
        stale.bits = parsed.bits, stale.digits = 0;
        transcribe(expected, &parsed);
        transcribe(got, &stale);
        EXPECT(!strcmp(got, expected) && !strncmp(got, *name, strlen(*name)) && got[strlen(*name)] == ' ');

        uint8_t untouched = 99;
        EXPECT(*decNumberGetBCD(&stale, &untouched) == 99);
    }
}
