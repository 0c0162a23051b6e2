/* A call with a decimal does all else as the same call with a double does on the glibc that runs. It is built without
   the hooks, so that the call with a double is glibc's alone. */
#define _GNU_SOURCE
#include <errno.h>
#include <limits.h>
#include <stdarg.h>
#include <wchar.h>

#include "check.h"

#pragma GCC diagnostic ignored "-Wformat"
#pragma GCC diagnostic ignored "-Wformat-extra-args"

#define PICK(array) array[rand() % (sizeof array / sizeof *array)]

static struct {
    long long count, later_count;
    int result, error;
    void *pointer;
    char text[200];
    wchar_t wide[200];
} got, want;

static char format[100];
static wchar_t wide_format[100];

/* Puts a length modifier in place of the pattern's first ~. */
static void set_format(const char *pattern, const char *modifier) {
    const char *mark = strchr(pattern, '~');
    sprintf(format, "%.*s%s%s", (int)(mark - pattern), pattern, modifier, mark + 1);
    mbstowcs(wide_format, format, 100);
}

/* The call sees `format`, `wide_format` and `x`, and leaves its results in `got`. */
#define RUN(pattern, modifier, T, call)                                     \
    do {                                                                    \
        T x = 1.5;                                                          \
        set_format(pattern, modifier), memset(&got, 0, sizeof got);         \
        got.count = got.later_count = -1, got.pointer = &x, errno = ENOENT; \
        got.result = call, got.error = errno;                               \
        got.pointer = got.pointer ? &got : NULL;                            \
    } while (0)
#define SAME(pattern, modifier, T, call)                                                                            \
    RUN(pattern, modifier, T, call);                                                                                \
    if (memcmp(&got, &want, sizeof got) != 0 && failures++ < 20)                                                    \
    printf("%d: %s gives %d, errno %d, \"%s%ls\", not %d, errno %d, \"%s%ls\"\n", __LINE__, format, got.result,      \
           got.error, got.text, got.wide, want.result, want.error, want.text, want.wide)
#define LIKE_DOUBLE(pattern, call)                                       \
    do {                                                                 \
        RUN(pattern, "l", double, call);                                 \
        memcpy(&want, &got, sizeof got);                                 \
        SAME(pattern, "H", _Decimal32, call);                            \
        SAME(pattern, "D", _Decimal64, call);                            \
        SAME(pattern, "DD", _Decimal128, call);                          \
    } while (0)
#define PRINTS_ALIKE(pattern, ...)                                               \
    do {                                                                         \
        LIKE_DOUBLE(pattern, snprintf(got.text, 200, format, __VA_ARGS__));      \
        LIKE_DOUBLE(pattern, swprintf(got.wide, 200, wide_format, __VA_ARGS__)); \
    } while (0)

/* The last conversion shows whether the one before took an argument. */
static void any_conversion(void) {
    static const char *const heads[] = {"", "", "#", "-7", "+05", ".3", "'I", "2147483648"};
    static const char *const lengths[] = {"", "", "hh", "h", "l", "ll", "j", "z", "t",
                                          "w8", "w16", "wf16", "w64", "w7", "w"};
    for (int round = 0; round < (ON_REAL_HARDWARE ? 4000 : 100); round++) {
        char pattern[64], letter = PICK("diouxXbBcpnm%yDHQ:");
        sprintf(pattern, letter ? "%%.1~f<%%%s%s%c>%%lu" : "%%.1~f<%%%s%s", PICK(heads), PICK(lengths), letter);
        if (letter == 'n') PRINTS_ALIKE(pattern, x, &got.count, 77L);
        else PRINTS_ALIKE(pattern, x, 65L, 77L);
    }
    PRINTS_ALIKE("%.1~f %H:%M %Dd %d", x, 1);
    PRINTS_ALIKE("%.1~f %0$d %d", x, 1);
    PRINTS_ALIKE("%3$s %2$*1$.1~f %3$.*1$s%4$n %m", 4, x, "abcdef", &got.count);
    PRINTS_ALIKE("%.1~f %s|%5s|%ls", x, NULL, NULL, NULL);
}

/* Older versions of glibc leave the null character out. */
static int cut_at(size_t size, int result) {
    if (size != 0 && result < 0) got.wide[size - 1] = 0;
    return result;
}

static int into(const char *path, const char *mode, const char *text, ...) {
    va_list list;
    va_start(list, text);
    FILE *stream = fopen(path, mode);
    setvbuf(stream, NULL, _IONBF, 0);
    int result = strchr(text, '*') ? vfscanf(stream, text, list) : vfprintf(stream, text, list), error = errno;
    got.count = ferror(stream), fclose(stream), errno = error;
    va_end(list);
    return result;
}

static void failing_calls(void) {
    for (size_t size = 0; size < 14; size++) {
        LIKE_DOUBLE("%.3~f", cut_at(size, swprintf(got.wide, size, wide_format, x)));
        LIKE_DOUBLE("<%.1~f%d", cut_at(size, swprintf(got.wide, size, wide_format, x, 12345)));
        LIKE_DOUBLE("%d%.1~f%s>", cut_at(size, swprintf(got.wide, size, wide_format, 123, x, "abc")));
        LIKE_DOUBLE("%.1~f%d%n", snprintf(got.text, size, format, x, 12345, &got.count));
    }
    LIKE_DOUBLE("%.9~f%n", cut_at(3, swprintf(got.wide, 3, wide_format, x, &got.count)));
    LIKE_DOUBLE("%.1~f%ls%n", snprintf(got.text, 200, format, x, L"\u20ac", &got.count));
    LIKE_DOUBLE("%.1~f%ls", asprintf((char **)&got.pointer, format, x, L"\u20ac"));
    LIKE_DOUBLE("%2147483648~f", asprintf((char **)&got.pointer, format, x));
    /* glibc leaks its buffer here, which valgrind would report. */
    if (ON_REAL_HARDWARE) LIKE_DOUBLE("%~f", dprintf(-1, format, x));
    LIKE_DOUBLE("%~f", into("/dev/full", "w", format, x));
    LIKE_DOUBLE("%~f", into("/dev/null", "r", format, x));
    LIKE_DOUBLE("%*~f", into("/dev/null", "w", format, &x));
}

/* A write to this stream changes errno, and %m must not see that. */
static ssize_t keep_words(void *cookie, const char *text, size_t size) {
    (void)cookie, errno = EPERM;
    for (size_t i = 0; i < size; i++)
        if (text[i] != ' ') strncat(got.text, text + i, 1);
    return size;
}

static int print_error(const char *text, ...) {
    va_list list;
    va_start(list, text);
    FILE *stream = fopencookie(NULL, "w", (cookie_io_functions_t){.write = keep_words});
    int result = vfprintf(stream, text, list);
    fclose(stream);
    va_end(list);
    return result;
}

static void scanning(void) {
    static const char *const directives[] = {"%w32n", "%w7n", "%wf16n", "%w16d", "%w7d", "%b", "%i", "%hhn", "%y", "%"};
    for (size_t i = 0; i < sizeof directives / sizeof *directives; i++) {
        char pattern[32];
        sprintf(pattern, directives[i][1] ? "%%~f%s%%n" : "%%~f%s", directives[i]);
        LIKE_DOUBLE(pattern, sscanf("2.5 0b101", format, &x, &got.count, &got.later_count));
        LIKE_DOUBLE(pattern, swscanf(L"2.5 0b101", wide_format, &x, &got.count, &got.later_count));
    }
    LIKE_DOUBLE("%~f%lld", sscanf("1e99999 7", format, &x, &got.count));
    LIKE_DOUBLE("%*~f%lld", sscanf("1", format, &x));
    LIKE_DOUBLE("%m~f", sscanf("2", format, &x));
}

#define TEN(f, n) f(n##0), f(n##1), f(n##2), f(n##3), f(n##4), f(n##5), f(n##6), f(n##7), f(n##8), f(n##9)
#define HUNDRED(f, n) \
    TEN(f, n##0), TEN(f, n##1), TEN(f, n##2), TEN(f, n##3), TEN(f, n##4), TEN(f, n##5), TEN(f, n##6), \
    TEN(f, n##7), TEN(f, n##8), TEN(f, n##9)
#define THOUSAND(f, n) \
    HUNDRED(f, n##0), HUNDRED(f, n##1), HUNDRED(f, n##2), HUNDRED(f, n##3), HUNDRED(f, n##4), HUNDRED(f, n##5), \
    HUNDRED(f, n##6), HUNDRED(f, n##7), HUNDRED(f, n##8), HUNDRED(f, n##9)
#define ITSELF(n) n
#define PLACE(n) &numbers[n - 100]

/* More than NL_ARGMAX, last first. A format that is walked again for each of these takes many minutes. */
static void many_numbered_arguments(void) {
    enum { COUNT = 5000 };
    const int repeats = ON_REAL_HARDWARE ? 40 : 1;
    char *long_format = malloc(repeats * COUNT * 8 + 20), *text, *end = long_format + sprintf(long_format, "%%1$Da");
    for (int i = repeats * COUNT - 1; i >= 0; i--) end += sprintf(end, " %%%d$d", i % COUNT + 2);
    CHECK(asprintf(&text, long_format, 1.5DD, THOUSAND(ITSELF, 1), THOUSAND(ITSELF, 2), THOUSAND(ITSELF, 3),
                   THOUSAND(ITSELF, 4), THOUSAND(ITSELF, 5)) == 3 + 5 * repeats * COUNT);
    CHECK(strtod64(text, &end) == 1.5DD);
    for (int i = repeats * COUNT - 1; i >= 0 && failures < 20; i--) CHECK(strtol(end, &end, 10) == 1000 + i % COUNT);

    int numbers[100];
    _Decimal64 x;
    end = long_format + sprintf(long_format, "%%1$Da");
    for (int i = 101; i > 1; i--) end += sprintf(end, "%%%d$d", i);
    CHECK(sscanf(text, long_format, &x, HUNDRED(PLACE, 1)) == 101 && x == 1.5DD);
    for (int i = 0; i < 100; i++) CHECK(numbers[i] == 5900 + i);

    CHECK(snprintf(got.text, 200, "%2147483647$Df", x) == -1 && errno == EINVAL);
    free(long_format), free(text);
}

int main(void) {
    any_conversion();
    failing_calls();
    LIKE_DOUBLE("%20000.1~f%m", print_error(format, x));
    scanning();
    many_numbered_arguments();
    return failures != 0;
}
