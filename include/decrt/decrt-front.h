/* What <stdio.h> and <wchar.h> route the printf and scanf families with.

   Each function gets an inline body, as under _FORTIFY_SOURCE. A format with a decimal goes to the library's front. Any
   other goes to the very function that it went to before, so that gcc's optimizations and warnings, interposers and
   --wrap all still apply. Every reference to the library is weak: a program without decimals links without it. */
#ifndef DECRT_FRONT_H
#define DECRT_FRONT_H

#pragma GCC system_header

#include <features.h>

#include "decrt-machine.h"
#include "decrt-types.h"
#include "decrt.h"

/* A program that only prints needs no name of ours, and the linker would drop the library. This keeps it. */
char __decrt_anchor __asm__("__decrt_anchor") __attribute__((__common__, __visibility__("default")));

#define __DECRT_LIST(...) __VA_ARGS__
#define __DECRT_WEAK(name) extern __typeof__(name) name __attribute__((__weak__));
#define __DECRT_INLINE \
    extern __inline __attribute__((__always_inline__, __gnu_inline__, __artificial__, __no_instrument_function__))

/* The kinds of format. When optimizing, gcc settles most literals of the first kind itself. */
#define __DECRT_ASK(question) (question && question(__format))
#define __DECRT_LACKS(c) (__builtin_constant_p(!__builtin_strchr(__format, c)) && !__builtin_strchr(__format, c))
#define __DECRT_IS_PLAIN (__DECRT_LACKS('%') || (__DECRT_LACKS('D') && __DECRT_LACKS('H')))
#define __DECRT_PRINT const char *__restrict __format, !__DECRT_IS_PLAIN && __DECRT_ASK(__decrt_prints_decimal)
#define __DECRT_SCAN const char *__restrict __format, !__DECRT_IS_PLAIN && __DECRT_ASK(__decrt_scans_decimal)
#define __DECRT_WPRINT const wchar_t *__restrict __format, __DECRT_ASK(__decrt_wprints_decimal)
#define __DECRT_WSCAN const wchar_t *__restrict __format, __DECRT_ASK(__decrt_wscans_decimal)

/* The two ways to call glibc's function from a body of the same name. Its address is never the body's. */
#define __DECRT_EXTERN(name, ...)                     \
    (__extension__({                                  \
        __typeof__(name) *__function = name;          \
        __asm__("" : "+r"(__function));               \
        __function(__VA_ARGS__);                      \
    }))
#define __DECRT_BUILTIN(name, ...) __builtin_##name(__VA_ARGS__)

/* The second of them, unless the program has turned gcc's built-ins off. */
#define __DECRT_USUAL __DECRT_EXTERN
#ifdef __has_builtin
#if __has_builtin(printf) && __has_builtin(fprintf) && __has_builtin(sprintf) && __has_builtin(snprintf)
#undef __DECRT_USUAL
#define __DECRT_USUAL __DECRT_BUILTIN
#endif
#endif

/* The rows of the tables: a function that ends in ..., one that ends in a va_list, or both. `call` and `kind` are from
   above. `throws` is __NTHNL, or __DECRT_LIST if it may. The lists are what stands before the format: the parameters, glibc's arguments,
   and the front's. */
#define __DECRT_DOTS(name, front, call, kind, ...) \
    __DECRT_ROUTE(name, __decrt_##front, call, ..., __builtin_va_arg_pack(), kind, __VA_ARGS__)
#define __DECRT_VA_LIST(name, front, call, kind, ...) \
    __DECRT_ROUTE(name, __decrt_v##front, call, __builtin_va_list __list, __list, kind, __VA_ARGS__)
#define __DECRT_BOTH(name, v_name, front, call, kind, ...)                                       \
    __DECRT_ROUTE(name, __decrt_##front, call, ..., __builtin_va_arg_pack(), kind, __VA_ARGS__) \
    __DECRT_ROUTE(v_name, __decrt_v##front, call, __builtin_va_list __list, __list, kind, __VA_ARGS__)

#ifdef DECRT_NO_FRONT
#define __DECRT_ROUTE(...)
#else
#define __DECRT_ROUTE(...) __DECRT_BODY(__VA_ARGS__)
#endif
#define __DECRT_BODY(name, front, call, last, rest, format, has_decimal, throws, parameters, theirs, ours) \
    __DECRT_WEAK(front)                                                                                    \
    __DECRT_INLINE int __DECRT_APPLY(throws, name(__DECRT_LIST parameters format, last)) {                 \
        return has_decimal ? front(__DECRT_LIST ours __format, rest)                                       \
                           : call(name, __DECRT_LIST theirs __format, rest);                               \
    }
#define __DECRT_APPLY(throws, declarator) throws(declarator)

/* How much is fortified, and the front's argument for an array of unknown size. */
#if __USE_FORTIFY_LEVEL > 0 && defined __fortify_function
#define __DECRT_FORTIFIED __USE_FORTIFY_LEVEL
#else
#define __DECRT_FORTIFIED 0
#endif
#define __DECRT_UNKNOWN __SIZE_MAX__

/* Which of glibc's three dialects of scanf the program is compiled for. glibc 2.40 renamed the macro for C23's. */
#if __GLIBC_USE(DEPRECATED_SCANF)
#define __DECRT_SCANNER (__DECRT_CALLER | 0x400)
#elif __GLIBC_USE(C2X_STRTOL) || __GLIBC_USE(C23_STRTOL)
#define __DECRT_SCANNER (__DECRT_CALLER | 0x200)
#else
#define __DECRT_SCANNER __DECRT_CALLER
#endif

__BEGIN_DECLS
__DECRT_WEAK(__decrt_prints_decimal)
__DECRT_WEAK(__decrt_scans_decimal)
__DECRT_WEAK(__decrt_wprints_decimal)
__DECRT_WEAK(__decrt_wscans_decimal)
__END_DECLS

#endif
