/* The front of scanf, by the names that take any format. glibc is the judge of all that is not a decimal. */
#define _GNU_SOURCE
#include <locale.h>
#include <math.h>
#include <stdarg.h>
#include <stdlib.h>

#include "check.h"

static FILE *stream_of(const char *text) {
    return *text ? fmemopen((void *)text, strlen(text), "r") : fopen("/dev/null", "r");
}

static int from_stream(const char *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    FILE *stream = stream_of(text);
    int assigned = decrt_vfscanf(stream, format, arguments);
    fclose(stream);
    va_end(arguments);
    return assigned;
}

static int from_string(const char *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    int assigned = decrt_vsscanf(text, format, arguments);
    va_end(arguments);
    return assigned;
}

static void decimals(int scan(const char *, const char *, ...)) {
    _Decimal32 h;
    _Decimal64 d, e;
    _Decimal128 q;
    int n, used;
    char word[16], *allocated;
    double binary;

    CHECK(scan("tea 3 x 1.50, 2e3;-0.10 0.5", "%s %d x%Hf,%De;%DDg%n%lf", word, &n, &h, &d, &q, &used, &binary) == 6);
    CHECK(strcmp(word, "tea") == 0 && n == 3 && used == 23 && binary == 0.5);
    CHECK_BITS(h, 1.50DF);
    CHECK_BITS(d, 2E3DD);
    CHECK_BITS(q, -0.10DL);

    CHECK(scan(" 12.3456 7 8", "%4Df%*Df%*d%Da", &d, &e) == 2 && d == 12.3DD && e == 8);
    CHECK(scan("1.5 2.5 id", "%2$Df %1$Hf %3$ms", &h, &d, &allocated) == 3 && d == 1.5DD && h == 2.5DF);
    CHECK_TEXT(allocated, "id");
    free(allocated);
    CHECK(scan("-INFINITY NaN(12)", "%DF%DG", &d, &e) == 2 && isinf(d) < 0 && getpayloadd64(&e) == 12);
    CHECK(scan("0x1.8p+4", "%Da", &d) == 1 && d == 24);
    CHECK(scan("5%", "%Df%%%n", &d, &used) == 1 && used == 2);

    /* What begins like a number and is none fails to match, and nothing is stored (C23 7.23.6.2). */
    d = 99;
    const char *bad[] = {"x", "-", ".", "1e+", "100ergs", "infin", "0x", "nan(1"};
    for (size_t i = 0; i < sizeof bad / sizeof *bad; i++) CHECK(scan(bad[i], "%Df", &d) == 0 && d == 99);
    CHECK(scan("", "%Df", &d) == EOF && scan("  ", "%Df", &d) == EOF && scan("1", "%d%Df", &n, &d) == 1 && d == 99);
    CHECK(scan("1", "%", &n) == 0 && scan("1", "%[1", word) == 0 && scan("1", "%Dd", &n) == 0);

    char long_set[400];
    sprintf(long_set, "%%[%0300d-9]%%Df", 0);
    CHECK(scan("2024-1.5", long_set, word, &d) == 2 && d == -1.5DD);

    setlocale(LC_ALL, "de_DE.UTF-8");
    CHECK(scan("1,25", "%Df", &d) == 1 && d == 1.25DD);
    setlocale(LC_ALL, "ps_AF.UTF-8");
    CHECK(scan("2\u066b5", "%Df", &d) == 1 && d == 2.5DD && scan("3\u066c5", "%Df%n", &d, &used) == 1);
    CHECK(d == 3 && used == 1); /* That separator shares its first byte with the point. */
    setlocale(LC_ALL, "C");
}

static void like_glibc(void) {
    const char *directives[] = {"%d",     "%2i",    "%*d", "%lx",  "%s", "%3s", "%c", "%2c", "%lf",
                                "%[a-c]", "%[^]1]", "%n",  "%hhn", " ",  "a",   "%%", ","};
    const char *pieces[] = {"1", "23", "-", "a", "bc", " ", "\n", "%", ",", "]", "0.5", "z"};
    for (int round = 0; round < 20000 && failures < 20; round++) {
        char format[64] = "", text[64] = "";
        _Alignas(double) char slots[3][4][64] = {0};
        for (int i = rand() % 5; i > 0; i--)
            strcat(format, directives[rand() % (sizeof directives / sizeof *directives)]);
        for (int i = rand() % 8; i > 0; i--) strcat(text, pieces[rand() % (sizeof pieces / sizeof *pieces)]);
#define SLOTS(i) slots[i][0], slots[i][1], slots[i][2], slots[i][3]
        FILE *theirs = stream_of(text), *ours = stream_of(text);
        int want = fscanf(theirs, format, SLOTS(0));
        int same = decrt_fscanf(ours, format, SLOTS(1)) == want && decrt_sscanf(text, format, SLOTS(2)) == want;
        if (!same || memcmp(slots[0], slots[1], sizeof *slots) || memcmp(slots[0], slots[2], sizeof *slots) ||
            getc(ours) != getc(theirs))
            failures++, printf("\"%s\" on \"%s\" is not as in glibc\n", format, text);
        fclose(theirs), fclose(ours);
    }
}

static void many_arguments(void) {
    _Decimal64 x[7];
    FILE *stream = stream_of("1 2 3 4 5 6 7.0rest");
    CHECK(decrt_fscanf(stream, "%Df%Df%Df%Df%Df%Df%Df", x, x + 1, x + 2, x + 3, x + 4, x + 5, x + 6) == 7);
    for (int i = 0; i < 7; i++) CHECK(x[i] == i + 1);
    CHECK(getc(stream) == 'r');
    fclose(stream);
}

int main(void) {
    decimals(decrt_sscanf);
    decimals(from_string);
    decimals(from_stream);
    like_glibc();
    many_arguments();
    return failures != 0;
}
