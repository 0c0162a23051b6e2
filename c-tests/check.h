/* Checks for test programs. A program prints each failure, and its exit status says whether there was one. */
#ifndef CHECK_H
#define CHECK_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int failures;

#define CHECK(...) \
    ((__VA_ARGS__) ? (void)0 : (void)(failures++, printf("%s:%d: %s\n", __FILE__, __LINE__, #__VA_ARGS__)))
#define CHECK_TEXT(got, want) \
    (strcmp(got, want) == 0   \
         ? (void)0            \
         : (void)(failures++, printf("%s:%d: got \"%s\", want \"%s\"\n", __FILE__, __LINE__, got, want)))

/* The type, the sign, the coefficient and the exponent are all those of a literal, which gcc encodes. */
#define CHECK_BITS(got, want)                                                             \
    do {                                                                                  \
        __typeof__(got) got_ = (got);                                                     \
        __typeof__(want) want_ = (want);                                                  \
        if (sizeof got_ != sizeof want_ || memcmp(&got_, &want_, sizeof got_) != 0)       \
            failures++, printf("%s:%d: %s is not %s\n", __FILE__, __LINE__, #got, #want); \
    } while (0)

/* valgrind keeps no exception flags, ignores the binary rounding mode, and holds a long double in a double. */
#define ON_REAL_HARDWARE (getenv("UNDER_VALGRIND") == NULL)

/* Hides a value from the compiler, which would otherwise do the arithmetic itself. */
#define HIDDEN(x)                             \
    (__extension__({                          \
        volatile __typeof__(x) hidden_ = (x); \
        hidden_;                              \
    }))

#endif
