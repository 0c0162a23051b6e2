/* What the headers and the tests use of Microsoft's C library, with its types. Each standard header leads here. */
#pragma once
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef unsigned long fexcept_t;
#define SIGFPE 8

int printf(const char *format, ...);
int sprintf(char *text, const char *format, ...);
void (*signal(int number, void (*handler)(int)))(int);
int memcmp(const void *a, const void *b, size_t size);
void *memcpy(void *to, const void *from, size_t size);
void *memset(void *to, int byte, size_t size);
int strcmp(const char *a, const char *b);
size_t strlen(const char *text);

#ifdef __cplusplus
}
#endif
