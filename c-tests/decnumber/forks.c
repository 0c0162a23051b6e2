/* What the forks add, and the edges that clients meet. It is built with each of the header's switches. */
#define DECNUMDIGITS 76
#include <decNumber/decNumber.h>
#include <decNumber/decQuad.h>
#include <decNumber/decSingle.h>
#include <decnumber_version.h>
#include <libdecnumber/dpd/decimal32.h>
#include <stdlib.h>
#include <string.h>

#define EXPECT(condition) ((condition) ? (void)0 : (printf("line %d\n", __LINE__), exit(1)))

static decContext context = {DECNUMDIGITS, 999999, -999999, DEC_ROUND_HALF_EVEN, 0, 0, 0};
static decNumber x;
static char text[DECNUMDIGITS + 14];

static decNumber *number(const char *numeral) {
    decNumberFromString(&x, numeral, &context);
    return &x;
}

/* Whether just these conditions were raised since the last time. */
static int raised(uint32_t conditions) {
    uint32_t status = context.status;
    context.status = 0;
    return status == conditions;
}

static int is(const decNumber *n, const char *numeral) { return !strcmp(decNumberToString(n, text), numeral); }
static int quad_is(const decQuad *q, const char *numeral) { return !strcmp(decQuadToString(q, text), numeral); }

static void NOSAN_BOUNDS integers(void) {
    EXPECT(is(decNumberFromInt64(&x, INT64_MIN), "-9223372036854775808"));
    EXPECT(decNumberToInt64(&x, &context) == INT64_MIN && decNumberIntegralToInt64(&x, &context) == INT64_MIN);
    EXPECT(is(decNumberFromUInt64(&x, UINT64_MAX), "18446744073709551615"));
    EXPECT(decNumberToUInt64(&x, &context) == UINT64_MAX && !decNumberToUInt64(number("-0"), &context));
    EXPECT(decNumberIntegralToInt64(number("-92E+17"), &context) == -9200000000000000000);
    EXPECT(!decNumberIntegralToInt64(number("0E+99"), &context));
    EXPECT(is(decNumberFromUInt128(&x, UINT64_MAX, UINT64_MAX), "340282366920938463463374607431768211455"));
    EXPECT(is(decNumberFromInt128(&x, 0, 0), "0") && is(decNumberFromInt128(&x, UINT64_MAX, -1), "-1"));
    EXPECT(is(decNumberFromInt128(&x, 0, INT64_MIN), "-170141183460469231731687303715884105728"));
    uint64_t low, high;
    decNumberIntegralToInt128(&x, &context, &low, &high);
    EXPECT(low == 0 && high == (uint64_t)INT64_MIN);
    decNumberIntegralToInt128(number("1E+20"), &context, &low, &high);
    EXPECT(low == 0x6bc75e2d63100000 && high == 5 && raised(0));

    const char *invalid[] = {"170141183460469231731687303715884105728", "4E+38", "1E+99", "1.0", "Inf", "NaN"};
    for (size_t i = 0; i < sizeof invalid / sizeof *invalid; i++) {
        decNumberIntegralToInt128(number(invalid[i]), &context, &low, &high);
        EXPECT(raised(DEC_Invalid_operation) && high == 5);
        EXPECT(!decNumberIntegralToInt64(&x, &context) && raised(DEC_Invalid_operation));
    }
    EXPECT(!decNumberToInt64(number("9223372036854775808"), &context) && raised(DEC_Invalid_operation));
    EXPECT(!decNumberToInt64(number("1E+1"), &context) && raised(DEC_Invalid_operation));
    EXPECT(!decNumberToUInt64(number("18446744073709551616"), &context) && raised(DEC_Invalid_operation));
    EXPECT(!decNumberToUInt64(number("-1"), &context) && raised(DEC_Invalid_operation));

    EXPECT(decNumberIsInt(number("-12.0000")) && decNumberIsInt(number("0E-9")) && decNumberIsInt(number("1E+99")));
    EXPECT(!decNumberIsInt(number("12.0010")) && !decNumberIsInt(number("0.10")) && !decNumberIsInt(number("Inf")));
}

static void parsing(void) {
    decQuad quad;
#if defined DECRT_PARSE_PREFIX
    const char *cases[][3] = {
        {"1.50 kg", "1.50", " kg"}, {"-2e+3-4", "-2E+3", "-4"}, {"7e+", "7", "e+"}, {"1.2.3", "1.2", ".3"},
        {"5.", "5", ""}, {"+.5E1e1", "5", "e1"}, {"-inf", "-Infinity", "-inf"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        EXPECT(!strcmp(decNumberFromString(&x, cases[i][0], &context), cases[i][2]));
        EXPECT(is(&x, cases[i][1]) && raised(0));
    }
    EXPECT(!strcmp(decNumberFromString(&x, "-.e1", &context), "-.e1") && raised(DEC_Conversion_syntax));
#else
    EXPECT(is(number("1.50 kg"), "NaN") && raised(DEC_Conversion_syntax));
#endif
#if defined DECRT_PARSE_ION
    EXPECT(is(number("1.5d3"), "1.5E+3") && is(number("-0D-2"), "-0.00") && is(number("1e1"), "1E+1"));
    EXPECT(quad_is(decQuadFromString(&quad, "12d-1", &context), "1.2") && raised(0));
    EXPECT(is(number("1d"), "NaN") && raised(DEC_Conversion_syntax));
#else
    EXPECT(quad_is(decQuadFromString(&quad, "12d-1", &context), "NaN") && raised(DEC_Conversion_syntax));
#endif
}

static void edges(void) {
    EXPECT(!strcmp(decnumber_version(), "3.68"));

    decimal32 small;
    EXPECT(is(decimal32ToNumber(decimal32FromNumber(&small, number("NaN79580769294"), &context), &x), "NaN769294"));
    EXPECT(is(decimal32ToNumber(decimal32FromNumber(&small, number("NaN12345678"), &context), &x), "NaN") && raised(0));
    EXPECT(is(decimal32ToNumber(decimal32FromNumber(&small, number("-sNaN79580769294"), &context), &x), "-NaN769294"));
    EXPECT(raised(DEC_Invalid_operation));

    decQuad quad;
    const uint8_t digits[DECQUAD_Pmax] = {[DECQUAD_Pmax - 2] = 4, 6};
    EXPECT(quad_is(decQuadFromBCD(&quad, 6125, digits, 0), "4.600000000000000E+6126"));
    EXPECT(quad_is(decQuadFromBCD(&quad, 6144, digits, DECFLOAT_Sign), "-Infinity"));
    EXPECT(quad_is(decQuadFromBCD(&quad, -6177, digits, 0), "5E-6176"));
    decSingle single;
    decSingleFromPacked(&single, 92, (const uint8_t[]){0, 0, 0x04, 0x6d});
    EXPECT(!strcmp(decSingleToString(&single, text), "-4.600E+93"));
}

int main(void) {
    integers();
    parsing();
    edges();
}
