/* libcob rounds each of its slow results by this function of GMP's. A smaller DIGITS makes it another libcob. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdio.h>

#ifndef DIGITS
#define DIGITS 96
#endif

char *__gmpf_get_str(char *text, long *exponent, int base, size_t digits, const void *number) {
    puts("slow");
    __typeof__(__gmpf_get_str) *original = dlsym(dlopen("libgmp.so.10", RTLD_LAZY | RTLD_NOLOAD), "__gmpf_get_str");
    return original(text, exponent, base, digits < DIGITS ? digits : DIGITS, number);
}
