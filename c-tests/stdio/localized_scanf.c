/* The flags ' and I of scanf, in strings and streams, narrow and wide. glibc's reading of a double is the judge. */
#define _GNU_SOURCE
#include <errno.h>
#include <fenv.h>
#include <locale.h>
#include <math.h>
#include <unistd.h>
#include <wchar.h>

#include "check.h"

#define PICK(array) array[rand() % (sizeof array / sizeof *array)]

enum Way { STRING, STREAM, WIDE_STRING, WIDE_STREAM, WAYS };

/* What scanf returns, what %n stores, and the character that a stream gives next. */
typedef struct {
    int assigned, used, next;
} Outcome;

static Outcome scan(enum Way way, const char *text, const char *head, const char *modifier, void *to) {
    char format[32];
    wchar_t wide_format[32], wide_text[200];
    sprintf(format, "%%%s%sf%%n", head, modifier);
    mbstowcs(wide_format, format, 32), mbstowcs(wide_text, text, 200);
    Outcome outcome = {0, -1, 0};
    if (way == STRING) outcome.assigned = sscanf(text, format, to, &outcome.used);
    if (way == WIDE_STRING) outcome.assigned = swscanf(wide_text, wide_format, to, &outcome.used);
    if (way == STRING || way == WIDE_STRING) return outcome;

    int ends[2];
    CHECK(pipe(ends) == 0 && write(ends[1], text, strlen(text)) >= 0 && close(ends[1]) == 0);
    FILE *stream = fdopen(ends[0], "r");
    /* So that a character which is put back is no longer in a buffer. */
    if (way == STREAM) setvbuf(stream, NULL, _IONBF, 0);
    outcome.assigned =
        way == STREAM ? fscanf(stream, format, to, &outcome.used) : fwscanf(stream, wide_format, to, &outcome.used);
    outcome.next = way == STREAM ? getc(stream) : (int)getwc(stream);
    fclose(stream);
    return outcome;
}

/* The text has 15 digits at most, so the double tells its value. */
static void like_double(enum Way way, const char *text, const char *head) {
    double binary = -99;
    char digits[32];
    Outcome want = scan(way, text, head, "l", &binary);
    sprintf(digits, "%.14e", binary);
#define IN_WIDTH(N, modifier)                                                                                   \
    do {                                                                                                        \
        _Decimal##N x = -99;                                                                                    \
        Outcome got = scan(way, text, head, modifier, &x);                                                      \
        if (memcmp(&got, &want, sizeof got) != 0 || x != strtod##N(digits, NULL))                               \
            failures++, printf("%%%s%sf on \"%s\", way %d: %d %d %DDa, not %d %d %s\n", head, modifier, text,   \
                               way, got.assigned, got.used, (_Decimal128)x, want.assigned, want.used, digits);  \
    } while (0)
    IN_WIDTH(32, "H");
    IN_WIDTH(64, "D");
    IN_WIDTH(128, "DD");
}

/* What printf writes with each flag, read with each flag. */
static void printed_numbers(const char *locale) {
    static const char *const flags[] = {"", "'", "I", "'I"}, *const ends[] = {"", " 1", "x", "\u00e9"};
    CHECK(setlocale(LC_ALL, locale) != NULL);
    for (int round = 0; round < (ON_REAL_HARDWARE ? 600 : 30) && failures < 20; round++) {
        char format[16], text[200];
        const char *flag = PICK(flags);
        sprintf(format, "%%%s.*%c%%s", flag, "fffge"[rand() % 5]);
        sprintf(text, format, rand() % 4, (1 + (rand() >> rand() % 31)) / (rand() % 2 ? 4. : -1.), PICK(ends));
        /* With I, glibc loses the character after a number in ASCII, and the first byte of a separator. */
        like_double(rand() % WAYS, text, !strchr(flag, 'I') ? flags[rand() % 2] : rand() % 2 ? flag : "I'");
    }
}

/* Digits and separators in any order. No first group is too long: see main. */
static void any_grouping(const char *locale) {
    static const char *const heads[] = {"'", "'", "'", "'I", "'4", "'7"};
    static const char *const groups[] = {"", "1", "23", "45", "000", "678", "901", "2345"};
    CHECK(setlocale(LC_ALL, locale) != NULL);
    for (int round = 0; round < (ON_REAL_HARDWARE ? 1500 : 50) && failures < 20; round++) {
        char text[200];
        const char *head = PICK(heads);
        sprintf(text, "%s%s", "-" + rand() % 2, groups[rand() % 4]);
        for (int i = rand() % 4; i > 0; i--) strcat(strcat(text, localeconv()->thousands_sep), PICK(groups));
        if (rand() % 3 == 0) strcat(strcat(text, localeconv()->decimal_point), "5");
        if (rand() % 4 == 0 && !head[1]) strcat(text, "e2");
        like_double(rand() % WAYS, text, head);
    }
}

static void scripts_do_not_mix(void) {
    static const char *const texts[] = {"۱۲٫۵", "۱2", "1۲", "۱۲.۵", "12٫5", "-۱e-۲", "۱٬۲۳۴٫۵", "۱,۲۳۴", "1٬234",
                                        "٫۵",   "۱۲ی", "۰x۱", "0x1p4", "-",   "۱٬۲۳"};
    CHECK(setlocale(LC_ALL, "fa_IR.UTF-8") != NULL);
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++)
        for (enum Way way = 0; way < WAYS; way++) like_double(way, texts[i], "I'");
    like_double(WIDE_STRING, "۱۲۳", "I2"), like_double(STREAM, "۱۲۳", "I4");
}

static void beyond_a_double(void) {
    static char text[9000];
    _Decimal32 single;
    _Decimal64 x;
    _Decimal128 quad;
    CHECK(setlocale(LC_ALL, "de_DE.UTF-8") != NULL);
    CHECK(sscanf("0.001.234,50 1234.567 -inf", "%'Df%'DDf%'Hf", &x, &quad, &single) == 3 && isinf(single) < 0);
    CHECK_BITS(x, 1234.50DD);
    CHECK_BITS(quad, 1234.DL);

    /* A last digit breaks the tie, unless a misplaced separator leaves it out. */
#define TIE "10.000.000.000.000.000.000.000.000.000.000.005.000.000"
    CHECK(sscanf(TIE ".001", "%'DDf", &quad) == 1 && quad == 1000000000000000000000000000000001E10DL);
    CHECK(sscanf(TIE ".01", "%'DDf", &quad) == 1 && quad == 1E40DL);

    sprintf(text, "%'.0DDf", 1234567890123456789012345678901234E6111DL);
    feclearexcept(FE_ALL_EXCEPT), errno = 0;
    CHECK(sscanf(text, "%'DDf", &quad) == 1 && errno == 0 && !fetestexcept(FE_ALL_EXCEPT));
    CHECK_BITS(quad, 1234567890123456789012345678901234E6111DL);
    CHECK(sscanf("1.23e999", "%'Df", &x) == 1 && x == 1 && errno == 0 && !fetestexcept(FE_ALL_EXCEPT));
    CHECK(sscanf(text, "%'Df", &x) == 1 && isinf(x) && errno == ERANGE);
    CHECK(sscanf("1.234e+", "%'Df", &x) == 0);

    CHECK(setlocale(LC_ALL, "en_IN.UTF-8") != NULL);
    CHECK(sscanf("1,23,000,678 1,000,23,678", "%'Df%'Hf", &x, &single) == 2 && x == 123000 && single == 1000);
}

int main(void) {
    printed_numbers("C.UTF-8"), printed_numbers("de_DE.UTF-8"), printed_numbers("en_IN.UTF-8");
    printed_numbers("fa_IR.UTF-8");
    any_grouping("el_CY.UTF-8"), any_grouping("de_DE.UTF-8");
    /* Older versions of glibc miss the longest well-grouped start if a group is too long. This asks in de_DE. */
    double x = 0;
    if (sscanf("1234.567", "%'lf", &x) == 1 && x == 1234) any_grouping("en_IN.UTF-8");
    scripts_do_not_mix();
    beyond_a_double();
    return failures != 0;
}
