/* Prints what comes of the exports that random calls leave out, and of the macros in the headers. Built on the
 * original, with its headers, it must print the same. */
#define DECNUMDIGITS 34
#include <decNumber.h>
#include <string.h>

static void dump(const char *name, const void *bytes, size_t count) {
    printf("%s ", name);
    for (size_t i = 0; i < count; i++) printf("%02x", ((const uint8_t *)bytes)[i]);
    putchar('\n');
}

#define DUMP(object) dump(#object, &(object), sizeof(object))

static const char *const numerals[] = {"0", "-0E+3", "1000", "-7.50", "1E-101", "-Inf", "NaN", "sNaN"};

#ifdef GCC_FLAVOUR
#define HOST_ORDER(bits, type) do { \
    type value = 0, stored, back; \
    extern void __host_to_ieee_##bits(type, type *), __ieee_to_host_##bits(type, type *); \
    memcpy(&value, "0123456789abcdef", sizeof value); \
    __host_to_ieee_##bits(value, &stored); \
    __ieee_to_host_##bits(stored, &back); \
    DUMP(stored); \
    DUMP(back); \
} while (0)

static void declets(void) {
    extern void decDigitsToDPD(const decNumber *, uint32_t *, int32_t);
    extern void decDigitsFromDPD(decNumber *, const uint32_t *, int32_t);
    const char *digits = "9081726354998877660001234567898765";
    for (int length = 1; length <= 34; length++)
        for (int zeros = 0; length + zeros <= 34; zeros++) {
            decContext context;
            decNumber x;
            uint32_t words[4] = {0};
            char text[48];
            decNumberFromString(&x, digits + 34 - length, decContextDefault(&context, DEC_INIT_DECIMAL128));
            decDigitsToDPD(&x, words, zeros);
            DUMP(words);
            decDigitsFromDPD(&x, words, length / 3 + 1);
            puts(decNumberToString(&x, text));
        }
}

static void of_the_flavour(void) {
    declets();
#ifdef __DECIMAL_BID_FORMAT__
    HOST_ORDER(32, uint32_t);
    HOST_ORDER(64, uint64_t);
    HOST_ORDER(128, unsigned __int128);
#endif
}
#else
#include <decSingle.h>
#include <decimal128.h>
#include <decimal32.h>
#include <decimal64.h>

extern const uint16_t BIN2DPD[1000], DPD2BIN[1024];
extern const uint32_t DPD2BINK[1024], DPD2BINM[1024], DECCOMBMSD[64];
extern const uint8_t BIN2CHAR[4001];

#define THROUGH(type) do { \
    type value; \
    type##FromNumber(&value, &x, &context); \
    type##Show(&value, #type); \
    puts(decNumberToString(type##ToNumber(&value, &x), text)); \
} while (0)

static void of_the_flavour(void) {
    for (size_t i = 0; i < sizeof numerals / sizeof *numerals; i++) {
        decContext context;
        decNumber x;
        char text[DECQUAD_String];
        decNumberFromString(&x, numerals[i], decContextDefault(&context, DEC_INIT_DECQUAD));
        THROUGH(decQuad);
        THROUGH(decDouble);
        THROUGH(decSingle);
    }
    DUMP(BIN2DPD);
    DUMP(DPD2BIN);
    DUMP(DPD2BINK);
    DUMP(DPD2BINM);
    DUMP(DECCOMBMSD);
    DUMP(BIN2CHAR);
}
#endif

int main(void) {
    decContext context;
    for (int32_t kind = 0; kind <= DEC_INIT_DECIMAL128; kind = kind ? 2 * kind : DEC_INIT_DECIMAL32) {
        memset(&context, 0xa5, sizeof context);
        decContextDefault(&context, kind);
        DUMP(context);
    }
    for (size_t i = 0; i < sizeof numerals / sizeof *numerals; i++) {
        decNumber storage, *x = decNumberFromString(&storage, numerals[i], &context);
        int answers[] = {decNumberIsCanonical(x), decNumberIsFinite(x), decNumberIsInfinite(x), decNumberIsNaN(x),
                         decNumberIsNegative(x), decNumberIsQNaN(x), decNumberIsSNaN(x), decNumberIsSpecial(x),
                         decNumberIsZero(x), decNumberRadix(x)};
        DUMP(answers);
    }
    of_the_flavour();
    return 0;
}
