/* Calls the functions of all three libraries on seeded arguments, and prints a digest of each one's outcomes.
   calls.py writes calls.inc. Every system that is tested has the low byte first. */
#define DECNUMDIGITS 200
#include <bid_functions.h>
#include <decDouble.h>
#include <decQuad.h>
#include <decSingle.h>
#include <decimal128.h>
#include <decimal32.h>
#include <decimal64.h>
#include <decrt-decimal.h>
#include <stdio.h>
#include <string.h>

enum { ROUNDS = 100, ROWS = 19, ROOM = 1000, LENGTH = 40 };

static uint64_t state = 1, digest;

static uint64_t next(void) {
    state ^= state << 13, state ^= state >> 7, state ^= state << 17;
    return state;
}

static uint32_t pick(uint32_t limit) { return (uint32_t)(next() >> 32) % limit; }

static uint64_t integer(void) {
    uint64_t n = next();
    n >>= pick(64);
    return pick(4) ? n : -n;
}

/* A signaling NaN would not survive x87's registers, so one bit of the exponent is cleared. */
static double finite_double(void) {
    uint64_t bits = next() & ~(1ULL << 61);
    double x;
    memcpy(&x, &bits, sizeof x);
    return x;
}

static float finite_float(void) {
    uint32_t bits = (uint32_t)next() & ~(1U << 29);
    float x;
    memcpy(&x, &bits, sizeof x);
    return x;
}

/* Zeros for one argument. */
static void *slot(int index) {
    static decrt_d128_total slots[12];
    return memset(&slots[index], 0, 2 * ROOM);
}

static void *integers(int index) {
    uint64_t *words = slot(index);
    for (int i = 0; i < ROOM / 8; i++) words[i] = i % 2 && pick(4) ? 0 : integer();
    return words;
}

/* Mostly coefficients of any length with an exponent near 0, and at times any bits. */
static void *decimals(int index, size_t size) {
    char *rows = slot(index);
    int place = size == 4 ? 23 : size == 8 ? 53 : 49, bias = size == 4 ? 101 : size == 8 ? 398 : 6176;
    for (int i = 0; i < ROWS; i++) {
        uint64_t words[4] = {0}, *top = &words[size > 8];
        words[0] = next(), words[1] = next();
        if (pick(16)) {
            *top >>= 63 - pick(place);
            if (size > 8 && pick(2)) *top = 0, words[0] >>= pick(64);
            *top |= (uint64_t)(bias - pick(12)) << place;
            *top |= (uint64_t)!pick(4) << (size == 4 ? 31 : 63);
        }
        memcpy(rows + i * size, words, size);
    }
    return rows;
}

static const char *numeral(void) {
    static char text[2 * LENGTH];
    char *end = memset(text, 0, sizeof text);
    if (!pick(4)) *end++ = '-';
    for (uint32_t count = 1 + pick(1 + pick(20)); count--;) *end++ = (char)('0' + pick(10));
    *end++ = '.';
    for (uint32_t count = pick(1 + pick(30)); count--;) *end++ = (char)('0' + pick(10));
    if (!pick(4)) sprintf(end, "E%d", (int)pick(200) - 100);
    return text;
}

static const wchar_t *wide_numeral(void) {
    static wchar_t wide[2 * LENGTH];
    const char *text = numeral();
    for (int i = 0; i < 2 * LENGTH; i++) wide[i] = (wchar_t)text[i];
    return wide;
}

static const int32_t *offsets(void) {
    static int32_t places[ROWS + 1];
    for (int i = 0; i < ROWS; i++) places[i + 1] = places[i] + (int32_t)pick(4);
    return places;
}

static decrt_context *new_context(int index) {
    decrt_context *context = slot(index);
    context->rounding = pick(8);
    return context;
}

static decContext *wide(void) {
    static decContext context = {60, 9999, -9999, DEC_ROUND_HALF_EVEN, 0, 0, 0};
    return &context;
}

static decContext *new_dec_context(int index) {
    decContext *context = slot(index);
    context->digits = 1 + (int32_t)pick(60), context->emax = 999, context->emin = -999;
    context->round = (enum rounding)pick(DEC_ROUND_MAX);
    return context;
}

static void note(const void *bytes, size_t size) {
    for (size_t i = 0; i < size; i++) digest = (digest ^ ((const uint8_t *)bytes)[i]) * 0x100000001b3;
}

#define NOTE(object) note(&(object), sizeof(object))
static void note_size(uint64_t size) { NOTE(size); }
static void note_text(const char *text) { note(text, strlen(text) + 1); }
static void note_number(const decNumber *x) { note_text(decNumberToString(x, (char[DECNUMDIGITS + 14]){0})); }

#define TOTALS(type) \
    static type##_total *type##_filled_total(int index) { \
        static type##_total totals[2]; \
        type##_total *total = memset(&totals[index % 2], 0, sizeof *total); \
        type##_total_add_n(total, decimals(index, sizeof(type)), 4); \
        return total; \
    } \
    static void note_##type##_total(const type##_total *total) { \
        type value = type##_total_value(total, NULL); \
        NOTE(value); \
    }
TOTALS(decrt_d32)
TOTALS(decrt_d64)
TOTALS(decrt_d128)

#define CALL(name, ...) static void call_##name(void) { __VA_ARGS__ }
#include "calls.inc"
#undef CALL

static const struct {
    const char *name;
    void (*call)(void);
} calls[] = {
#define CALL(name, ...) {#name, call_##name},
#include "calls.inc"
};

int main(void) {
    for (size_t i = 0; i < sizeof calls / sizeof *calls; i++) {
        digest = 1;
        for (int round = 0; round < ROUNDS; round++) calls[i].call();
        printf("%s %08x%08x\n", calls[i].name, (unsigned)(digest >> 32), (unsigned)digest);
    }
    return 0;
}
