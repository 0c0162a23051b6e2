/* Every function of both families takes decimals, and mixes them with glibc's conversions. It is C and C++. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include <errno.h>
#include <obstack.h>
#include <stdarg.h>
#include <unistd.h>
#include <wchar.h>

#include "check.h"

#ifdef __cplusplus
#include <cstdio>
#include <cwchar>
#define STD(name) std::name
#else
#define STD(name) name
#endif
#define obstack_chunk_alloc malloc
#define obstack_chunk_free free

static _Decimal32 single;
static _Decimal64 price;
static _Decimal128 total;
static char text[3000], word[8], *allocated;
static wchar_t wide[3000];
static struct obstack stack;

#define PRINTED "x 19.99 7 1.5 -0.125 2.5"
#define PRINT(L) L##"%s %.2Df %d %Ha %DDg %.1f", "x", price, 7, single, total, 2.5
#define SCAN(L) L##"%7s %Df %d %Hg %DDa", word, &price, &number, &single, &total

/* Defines by_NAME(format, ...), which makes this call with `format` and `list`. */
#define WITH_LIST(name, Character, call)                \
    static int by_##name(const Character *format, ...) { \
        va_list list;                                    \
        va_start(list, format);                          \
        int result = call;                               \
        va_end(list);                                    \
        return result;                                   \
    }
WITH_LIST(vprintf, char, STD(vprintf)(format, list))
WITH_LIST(vfprintf, char, STD(vfprintf)(stdout, format, list))
WITH_LIST(vdprintf, char, vdprintf(fileno(stdout), format, list))
WITH_LIST(vsprintf, char, STD(vsprintf)(text, format, list))
WITH_LIST(vsnprintf, char, STD(vsnprintf)(text, sizeof text, format, list))
WITH_LIST(vasprintf, char, vasprintf(&allocated, format, list))
WITH_LIST(obstack_vprintf, char, obstack_vprintf(&stack, format, list))
WITH_LIST(vwprintf, wchar_t, STD(vwprintf)(format, list))
WITH_LIST(vfwprintf, wchar_t, STD(vfwprintf)(stdout, format, list))
WITH_LIST(vswprintf, wchar_t, STD(vswprintf)(wide, 3000, format, list))
WITH_LIST(vscanf, char, STD(vscanf)(format, list))
WITH_LIST(vfscanf, char, STD(vfscanf)(stdin, format, list))
WITH_LIST(vsscanf, char, STD(vsscanf)(PRINTED, format, list))
WITH_LIST(vwscanf, wchar_t, STD(vwscanf)(format, list))
WITH_LIST(vfwscanf, wchar_t, STD(vfwscanf)(stdin, format, list))
WITH_LIST(vswscanf, wchar_t, STD(vswscanf)(L"" PRINTED, format, list))

static void from_file(void) {
    fflush(stdout);
    text[pread(fileno(stdout), text, sizeof text - 1, 0)] = 0;
}
static void from_array(void) {}
static void from_wide(void) { wcstombs(text, wide, sizeof text); }
static void from_heap(void) { strcpy(text, allocated), free(allocated); }
static void from_stack(void) {
    obstack_1grow(&stack, 0);
    strcpy(text, (char *)obstack_finish(&stack));
}

#define CHECK_PRINTS(fetch, call)                             \
    do {                                                      \
        FILE *kept = stdout;                                  \
        *text = 0, stdout = tmpfile();                        \
        int length = call;                                    \
        fetch(), fclose(stdout), stdout = kept;               \
        CHECK(length == sizeof PRINTED - 1);                  \
        CHECK_TEXT(text, PRINTED);                            \
    } while (0)

#define CHECK_SCANS(call)                                                        \
    do {                                                                         \
        int number = 0;                                                          \
        price = 0, single = 0, total = 0, *word = 0, stdin = tmpfile();          \
        CHECK(pwrite(fileno(stdin), PRINTED, sizeof PRINTED - 1, 0) > 0);        \
        CHECK(call == 5 && *word == 'x' && number == 7);                         \
        CHECK(price * 100 == 1999 && single * 2 == 3 && total * 8 == -1);        \
        fclose(stdin);                                                           \
    } while (0)

static void scanning(void) {
    CHECK_SCANS(STD(scanf)(SCAN()));
    CHECK_SCANS(STD(fscanf)(stdin, SCAN()));
    CHECK_SCANS(STD(sscanf)(PRINTED, SCAN()));
    CHECK_SCANS(STD(wscanf)(SCAN(L)));
    CHECK_SCANS(STD(fwscanf)(stdin, SCAN(L)));
    CHECK_SCANS(STD(swscanf)(L"" PRINTED, SCAN(L)));
    CHECK_SCANS(by_vscanf(SCAN()));
    CHECK_SCANS(by_vfscanf(SCAN()));
    CHECK_SCANS(by_vsscanf(SCAN()));
    CHECK_SCANS(by_vwscanf(SCAN(L)));
    CHECK_SCANS(by_vfwscanf(SCAN(L)));
    CHECK_SCANS(by_vswscanf(SCAN(L)));
}

static void printing(void) {
    obstack_init(&stack);
    CHECK_PRINTS(from_file, STD(printf)(PRINT()));
    CHECK_PRINTS(from_file, STD(fprintf)(stdout, PRINT()));
    CHECK_PRINTS(from_file, dprintf(fileno(stdout), PRINT()));
    CHECK_PRINTS(from_array, STD(sprintf)(text, PRINT()));
    CHECK_PRINTS(from_array, STD(snprintf)(text, sizeof text, PRINT()));
    CHECK_PRINTS(from_heap, asprintf(&allocated, PRINT()));
    CHECK_PRINTS(from_stack, obstack_printf(&stack, PRINT()));
    CHECK_PRINTS(from_file, STD(wprintf)(PRINT(L)));
    CHECK_PRINTS(from_file, STD(fwprintf)(stdout, PRINT(L)));
    CHECK_PRINTS(from_wide, STD(swprintf)(wide, 3000, PRINT(L)));
    CHECK_PRINTS(from_wide, STD(swprintf)(HIDDEN(&wide[0]), 3000, PRINT(L)));
    CHECK_PRINTS(from_file, by_vprintf(PRINT()));
    CHECK_PRINTS(from_file, by_vfprintf(PRINT()));
    CHECK_PRINTS(from_file, by_vdprintf(PRINT()));
    CHECK_PRINTS(from_array, by_vsprintf(PRINT()));
    CHECK_PRINTS(from_array, by_vsnprintf(PRINT()));
    CHECK_PRINTS(from_heap, by_vasprintf(PRINT()));
    CHECK_PRINTS(from_stack, by_obstack_vprintf(PRINT()));
    CHECK_PRINTS(from_file, by_vwprintf(PRINT(L)));
    CHECK_PRINTS(from_file, by_vfwprintf(PRINT(L)));
    CHECK_PRINTS(from_wide, by_vswprintf(PRINT(L)));
    obstack_free(&stack, NULL);
}

static void edges(void) {
    short count = 0;
    errno = ENOENT;
    CHECK(by_vsnprintf("%Df%hn|%m|%%|%Lg|%ls|%5s", price, &count, 0.5L, L"w", "s") == 49 && count == 9);
    CHECK_TEXT(text, "19.990000|No such file or directory|%|0.5|w|    s");
    CHECK(by_vsnprintf("%4$s %3$*2$Da %1$Lg %3$.1Df", 0.5L, -6, price, "x") == 17);
    CHECK_TEXT(text, "x 19.99  0.5 20.0");
    CHECK(swprintf(wide, 5, L"%Da", price) == -1 && swprintf(wide, 6, L"%Da", price) == 5);
    CHECK(swprintf(wide, 7, L"%Da%d", price, 10) == -1);
    CHECK(by_vsnprintf("%Da%ls", price, L"\u20ac") == -1 && errno == EILSEQ);

    /* Longer than the front's own array, and with a null character inside. */
    CHECK(by_vasprintf("%2000Da%c.", price, 0) == 2002 && memcmp(allocated + 1995, "19.99\0.", 8) == 0);
    FILE *file = tmpfile();
    CHECK(fprintf(file, "%2000Da%c.", price, 0) == 2002 && fflush(file) == 0);
    CHECK(dprintf(fileno(file), "%2000Da%c.", price, 0) == 2002);
    for (int i = 0; i < 2; i++)
        CHECK(pread(fileno(file), text, 2002, 2002 * i) == 2002 && memcmp(text, allocated, 2002) == 0);
    CHECK(fwprintf(file, L"%Da", price) == -1 && fwscanf(file, L"%Da", &price) == EOF);
    free(allocated), fclose(file);
}

/* It is whichever type the program was compiled for, and may be aligned to 16 bytes among the arguments. */
static void long_doubles(void) {
    FILE *narrow_file = tmpfile(), *wide_file = tmpfile();
    CHECK(fprintf(narrow_file, "%2000Da %.0d%.18Lf %Da", price, 0, 0.1L, price) == 2027);
    CHECK(fwprintf(wide_file, L"%Da %.18Lf %.0d%Da", price, 0.1L, 0, price) == 32);
    CHECK(sprintf(text, "%Da %.18Lf %Da", price, 0.1L, price) == 32);
    CHECK(swprintf(wide, 40, L"%2$Da %1$.18Lf %3$Da", 0.1L, price, price) == 32);
#define CHECK_READS(call)                                                   \
    do {                                                                    \
        long double tenth = 0;                                              \
        _Decimal64 last = 0;                                                \
        rewind(narrow_file), rewind(wide_file);                         \
        CHECK(call == 2 && tenth == strtold("0.1", NULL) && last == price); \
    } while (0)
    CHECK_READS(sscanf(text, "19.99 %Lf %Df", &tenth, &last));
    CHECK_READS(swscanf(wide, L"19.99 %Lf %Df", &tenth, &last));
    CHECK_READS(fscanf(narrow_file, " 19.99 %Lf %Df", &tenth, &last));
    CHECK_READS(fwscanf(wide_file, L"19.99 %Lf %Df", &tenth, &last));
    CHECK_READS(decrt_sscanf(text, "19.99 %Lf %Df", &tenth, &last));
    CHECK_READS(decrt_fscanf(narrow_file, " 19.99 %Lf %Df", &tenth, &last));
    fclose(narrow_file), fclose(wide_file);
}

int main(void) {
    scanning();
    printing();
    edges();
    if (ON_REAL_HARDWARE) long_doubles();
    return failures != 0;
}
