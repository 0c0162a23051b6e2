/* printf and strtod in narrow and wide text, in several locales. glibc's own output for a double is the judge, on
   numbers that both radixes hold exactly. */
#define _GNU_SOURCE
#include <errno.h>
#include <fenv.h>
#include <locale.h>
#include <math.h>
#include <printf.h>
#include <stdlib.h>
#include <wchar.h>

#include "check.h"

static char got[400], want[400], before_main[16];

#define CHECK_PRINTS(text, ...)                                             \
    do {                                                                    \
        CHECK(snprintf(got, sizeof got, __VA_ARGS__) == (int)strlen(text)); \
        CHECK_TEXT(got, text);                                              \
    } while (0)

__attribute__((constructor)) static void print_early(void) { sprintf(before_main, "%.1Df", 2.5DD); }

static void like_double(const char *flags, int width, int precision, char letter, double x) {
    char format[32];
    wchar_t wide_format[32], wide_want[400], wide_got[400];
    sprintf(format, "%%%s*.*%c", flags, letter);
    int length = snprintf(want, sizeof want, format, width, precision, x);
    swprintf(wide_format, 32, L"%s", format);
    swprintf(wide_want, 400, wide_format, width, precision, x);

#define IN_WIDTH(modifier, T)                                                                      \
    sprintf(format, "%%%s*.*" modifier "%c", flags, letter);                                       \
    CHECK(snprintf(got, sizeof got, format, width, precision, (T)x) == length);                    \
    CHECK_TEXT(got, want);                                                                         \
    swprintf(wide_format, 32, L"%s", format);                                                      \
    CHECK(swprintf(wide_got, 400, wide_format, width, precision, (T)x) == (int)wcslen(wide_want)); \
    CHECK(wcscmp(wide_got, wide_want) == 0)
    IN_WIDTH("H", _Decimal32);
    IN_WIDTH("D", _Decimal64);
    IN_WIDTH("DD", _Decimal128);
}

static void in_locale(const char *name) {
    const double values[] = {0,       -0.0,   1,        0.5,      -2.5, 9.5,      0.0625,
                             0x1p-10, 999.25, 123456.5, -1234567, 1e15, INFINITY, -NAN};
    CHECK(setlocale(LC_ALL, name) != NULL);
    for (int round = 0; round < (ON_REAL_HARDWARE ? 4000 : 400) && failures < 20; round++) {
        char flags[8], *end = flags;
        for (const char *flag = "-+ #0'I"; *flag; flag++)
            if (rand() % 3 == 0) *end++ = *flag;
        *end = 0;
        double x = values[rand() % (sizeof values / sizeof *values)];
        int width = rand() % 61 - 30;
        like_double(flags, width, rand() % 22 - 3, "eEfFgG"[rand() % 6], x);
    }

    char *end;
    wchar_t wide[32], *wide_end;
    sprintf(want, "%.2f", -1234.5);
    swprintf(wide, 32, L" %.2f", -1234.5);
    CHECK_BITS(strtod64(want, &end), -1234.50DD);
    CHECK_BITS(wcstod128(wide, &wide_end), -1234.50DL);
    CHECK(*end == 0 && *wide_end == 0);
    CHECK(strfromd64(got, sizeof got, "%a", -1234.50DD) == (int)strlen(want));
    CHECK_TEXT(got, want);
    setlocale(LC_ALL, "C");
}

static void the_locale_is_the_threads(void) {
    locale_t german = newlocale(LC_ALL_MASK, "de_DE.UTF-8", 0), pashto = newlocale(LC_ALL_MASK, "ps_AF.UTF-8", 0);
    char *end;
    uselocale(german);
    CHECK_PRINTS("1.234.567,89", "%'.2Df", 1234567.89DD);
    CHECK_BITS(strtod64("1.5", &end), 1.DD);
    CHECK_TEXT(end, ".5");
    uselocale(pashto);
    CHECK_PRINTS("   1\u066b5", "%6.1Df", 1.5DD);
    CHECK_BITS(strtod64("1\u066c5", &end), 1.DD); /* It shares its first byte with the point. */
    CHECK_TEXT(end, "\u066c5");
    uselocale(LC_GLOBAL_LOCALE);
    freelocale(german), freelocale(pashto);
}

static void arguments(void) {
    CHECK_TEXT(before_main, "2.5");
    CHECK(register_printf_dfp() == 0);
    CHECK_PRINTS("1.20e+7 1.20E-7 -0.00 12 [0012.50]", "%Da %HA %DDa %.2Da [%07Da]", 1.20E7DD, 1.20E-7DF, -0.00DL,
                 12.5DD, 12.50DD);
    CHECK_PRINTS("1.00e+03 [1.5  ]", "%#.3Dg [%0*.1Df]", 999.875DD, -5, 1.5DD);
    CHECK_PRINTS("b 2.50 1.5 0x1p+0", "%3$s %2$.*4$Df %1$DDa %5$a", 1.5DL, 2.5DD, "b", 2, 1.0);
    /* Past the eight registers, arguments of three sizes share the stack. */
    CHECK_PRINTS("1 2 3 4 5 6 7 8 9 10 11 12 13 14", "%g %Ha %Da %DDa %g %Ha %Da %DDa %Ha %DDa %Lg %Da %DDa %d", 1.,
                 2.DF, 3.DD, 4.DL, 5., 6.DF, 7.DD, 8.DL, 9.DF, 10.DL, 11.L, 12.DD, 13.DL, 14);
    fe_dec_setround(FE_DEC_UPWARD);
    CHECK_PRINTS("0.13 -0.12 0.12", "%.2Df %.2Df %.2f", 0.121DD, -0.129DD, 0.121);
    fe_dec_setround(FE_DEC_TONEAREST);

    FILE *full = fopen("/dev/full", "w");
    setvbuf(full, NULL, _IONBF, 0);
    CHECK(fprintf(full, "%.20000Df", 1.DD) < 0 && errno == ENOSPC);
    fclose(full);
}

static void libdfp_handlers(void) {
    struct printf_info info = {.prec = 1, .spec = 'f', .width = 5, .pad = ' '};
    _Decimal32 single = 1.25DF;
    _Decimal64 twice = 2.35DD;
    _Decimal128 quad = -3.DL;
    const void *value = &single, *const argument = &value;
    CHECK_TEXT(__fmt_d32(&info, &argument, got, sizeof got), "  1.2");
    value = &twice;
    CHECK_TEXT(__fmt_d64(&info, &argument, got, sizeof got), "  2.4");
    value = &quad;
    CHECK_TEXT(__fmt_d128(&info, &argument, got, 4), " -3");
    CHECK(printf_dfp(stdout, &info, &argument) == -2);
}

int main(void) {
    arguments();
    libdfp_handlers();
    in_locale("C");
    in_locale("de_DE.UTF-8");
    in_locale("en_IN.UTF-8");
    in_locale("ps_AF.UTF-8");
    in_locale("fa_IR.UTF-8");
    the_locale_is_the_threads();
    return failures != 0;
}
