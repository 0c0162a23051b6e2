/* Prints all that comes of some 200,000 formats without a decimal. It must be the same with and without decrt. */
#define _GNU_SOURCE
#include <errno.h>
#include <limits.h>
#include <locale.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#pragma GCC diagnostic ignored "-Wformat"

#define PICK(array) array[rand() % (sizeof array / sizeof *array)]

static char format[64], text[400];
static wchar_t wide_format[64], wide_text[400];
static long long count;

static void report(int length, int wide) {
    int error = errno;
    fputs(format, stdout), putchar('\t');
    for (int i = 0; i < 400 && (i < length || (wide ? wide_text[i] : text[i])); i++)
        putchar((wide ? wide_text[i] : text[i]) % 95u + 32);
    fwrite((long long[]){length, error, count}, 8, 3, stdout), putchar('\n');
    memset(text, 0, sizeof text), memset(wide_text, 0, sizeof wide_text), count = -1;
}

/* The arguments of a conversion with this many stars, and then those of the one after it. */
#define CALL(function, to, format, value)                                        \
    (errno = ENOENT, stars == 0   ? function(to, 400, format, value, 77)         \
                     : stars == 1 ? function(to, 400, format, first, value, 77) \
                                  : function(to, 400, format, first, second, value, 77))
#define TRY(value) (report(CALL(snprintf, text, format, value), 0), report(CALL(swprintf, wide_text, wide_format, value), 1))

static void try_one(void) {
    static const char *const widths[] = {"", "", "1", "9", "30", "*", "*", "2147483648"};
    static const char *const precisions[] = {"", "", "", ".", ".0", ".2", ".25", ".*", ".*", ".99999999999999999999"};
    static const char *const lengths[] = {"", "", "hh", "h", "l", "ll", "L", "L", "q", "j", "z", "Z",
                                          "t", "w8", "wf32", "w7", "H", "D", "DD"};
    static const int amounts[] = {-30, -8, -1, 0, 3, 12};
    static const long long integers[] = {0, 65, -1, 1LL << 40 | 66, LLONG_MIN, 1234567};
    static const double doubles[] = {0, 1.5, -1234567.125, 1e-7, INFINITY, NAN};

    char flags[8] = "", letter = PICK("diouxXbBaAeEfFgGcCsSpnm%y:");
    for (const char *flag = "-+ #0'I"; *flag; flag++)
        if (rand() % 4 == 0) flags[strlen(flags)] = *flag;
    const char *width = PICK(widths), *precision = PICK(precisions), *length = PICK(lengths);
    int is_floating = letter && strchr("aAeEfFgG", letter), first = PICK(amounts), second = PICK(amounts);
    int is_ours = *length == 'H' || *length == 'D', stars = (*width == '*') + (strchr(precision, '*') != NULL);
    /* The first is a decimal. After the second, glibc cannot be made to see a new conversion. */
    if (is_ours && (is_floating || letter == '%')) return;
    /* With a second fault in the conversion, errno may name either. */
    if (*length == 'w' && (!letter || !strchr("diouxX", letter) || strlen(width) > 9 || strlen(precision) > 9)) return;
#if _FORTIFY_SOURCE > 1
    if (letter == 'n') return;
#endif
    int has_value = letter && !strchr("m%y:", letter) && !is_ours;
    /* A glibc without the modifier w or the letter b would see a gap in the numbers. */
    if (has_value && *length != 'w' && (letter | 0x20) != 'b' && rand() % 4 == 0)
        sprintf(format, "<%%%d$%s%s%s%s%c>%%%d$d", stars + 1, flags, *width == '*' ? "*1$" : width,
                !strchr(precision, '*') ? precision : stars == 2 ? ".*2$" : ".*1$", length, letter, stars + 2);
    else
        sprintf(format, "<%%%s%s%s%s%c>%%d", flags, width, precision, length, letter);
    mbstowcs(wide_format, format, 64);

    if (!has_value) TRY(5);
    else if (is_floating && (strpbrk(length, "Lq") || !strcmp(length, "ll"))) TRY((long double)PICK(doubles));
    else if (is_floating) TRY(PICK(doubles));
    else if (letter == 'n') TRY(&count);
    /* Narrow, this is "w". */
    else if (letter == 's' || letter == 'S') TRY(rand() % 8 ? L"wide \u00e9" : NULL);
    else TRY(PICK(integers));
}

int main(void) {
    if (errno != 0) return 1;
    for (int i = 0; i < 130000; i++) {
        if (i == 80000 && !setlocale(LC_ALL, "de_DE.UTF-8")) return 1;
        try_one();
    }
}
