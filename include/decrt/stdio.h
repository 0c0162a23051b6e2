/* The system's <stdio.h>, and decimals in the printf and scanf families. */
#pragma GCC system_header

#include "decrt-libc.h"

#if defined __DEC64_MANT_DIG__ && !defined __ASSEMBLER__ && !defined DECRT_STDIO_H
#define DECRT_STDIO_H

#include "decrt-front.h"

/* glibc's fortified bodies call these four as built-ins, which no inline body could stand in for. */
#if __DECRT_FORTIFIED && !defined DECRT_NO_FRONT
#define __builtin___sprintf_chk __sprintf_chk
#define __builtin___vsprintf_chk __vsprintf_chk
#define __builtin___snprintf_chk __snprintf_chk
#define __builtin___vsnprintf_chk __vsnprintf_chk
#include_next <stdio.h>
#undef __builtin___sprintf_chk
#undef __builtin___vsprintf_chk
#undef __builtin___snprintf_chk
#undef __builtin___vsnprintf_chk
#else
#include_next <stdio.h>
#endif

/* A name that the program has made a macro stands for a function of its own, and is left alone. */
__BEGIN_DECLS

#if __DECRT_FORTIFIED
__DECRT_BOTH(__sprintf_chk, __vsprintf_chk, sprintf, __DECRT_BUILTIN, __DECRT_PRINT, __NTHNL,
             (char *__restrict __s, int __strict, size_t __extent,), (__s, __strict, __extent,),
             (__s, __DECRT_CALLER | __strict, __extent,))
#elif !defined sprintf && !defined vsprintf
__DECRT_BOTH(sprintf, vsprintf, sprintf, __DECRT_USUAL, __DECRT_PRINT, __NTHNL, (char *__restrict __s,), (__s,),
             (__s, __DECRT_CALLER, __DECRT_UNKNOWN,))
#endif

#if defined __USE_ISOC99 || defined __USE_UNIX98
#if __DECRT_FORTIFIED
__DECRT_BOTH(__snprintf_chk, __vsnprintf_chk, snprintf, __DECRT_BUILTIN, __DECRT_PRINT, __NTHNL,
             (char *__restrict __s, size_t __n, int __strict, size_t __extent,), (__s, __n, __strict, __extent,),
             (__s, __n, __DECRT_CALLER | __strict, __extent,))
#elif !defined snprintf && !defined vsnprintf
__DECRT_BOTH(snprintf, vsnprintf, snprintf, __DECRT_USUAL, __DECRT_PRINT, __NTHNL, (char *__restrict __s, size_t __n,),
             (__s, __n,), (__s, __n, __DECRT_CALLER, __DECRT_UNKNOWN,))
#endif
#endif

#if __DECRT_FORTIFIED > 1
__DECRT_BOTH(__printf_chk, __vprintf_chk, fprintf, __DECRT_USUAL, __DECRT_PRINT, __DECRT_LIST, (int __strict,),
             (__strict,), (stdout, __DECRT_CALLER | __strict,))
__DECRT_BOTH(__fprintf_chk, __vfprintf_chk, fprintf, __DECRT_USUAL, __DECRT_PRINT, __DECRT_LIST,
             (FILE *__restrict __to, int __strict,), (__to, __strict,), (__to, __DECRT_CALLER | __strict,))
#ifdef __USE_XOPEN2K8
__DECRT_BOTH(__dprintf_chk, __vdprintf_chk, dprintf, __DECRT_EXTERN, __DECRT_PRINT, __DECRT_LIST,
             (int __to, int __strict,), (__to, __strict,), (__to, __DECRT_CALLER | __strict,))
#endif
#ifdef __USE_GNU
__DECRT_BOTH(__asprintf_chk, __vasprintf_chk, asprintf, __DECRT_EXTERN, __DECRT_PRINT, __NTHNL,
             (char **__restrict __to, int __strict,), (__to, __strict,), (__to, __DECRT_CALLER | __strict,))
__DECRT_BOTH(__obstack_printf_chk, __obstack_vprintf_chk, obstack_printf, __DECRT_EXTERN, __DECRT_PRINT, __NTHNL,
             (struct obstack *__restrict __to, int __strict,), (__to, __strict,), (__to, __DECRT_CALLER | __strict,))
#endif

#else
#ifndef printf
__DECRT_DOTS(printf, fprintf, __DECRT_USUAL, __DECRT_PRINT, __DECRT_LIST, (), (), (stdout, __DECRT_CALLER,))
#endif
#if !defined fprintf && !defined vfprintf
__DECRT_BOTH(fprintf, vfprintf, fprintf, __DECRT_USUAL, __DECRT_PRINT, __DECRT_LIST, (FILE *__restrict __to,), (__to,),
             (__to, __DECRT_CALLER,))
#endif
#if defined __USE_XOPEN2K8 && !defined dprintf && !defined vdprintf
__DECRT_BOTH(dprintf, vdprintf, dprintf, __DECRT_EXTERN, __DECRT_PRINT, __DECRT_LIST, (int __to,), (__to,),
             (__to, __DECRT_CALLER,))
#endif
#if defined __USE_GNU && !defined obstack_printf && !defined obstack_vprintf
__DECRT_BOTH(obstack_printf, obstack_vprintf, obstack_printf, __DECRT_EXTERN, __DECRT_PRINT, __NTHNL,
             (struct obstack *__restrict __to,), (__to,), (__to, __DECRT_CALLER,))
#endif
#ifndef vprintf
#if defined __USE_EXTERN_INLINES && !__DECRT_FORTIFIED && !defined DECRT_NO_FRONT
/* glibc has given it a body, which calls vfprintf. Its own macro marks that as gnu_inline only in some dialects. */
__fortify_function __attribute__((__no_instrument_function__)) __typeof__(vprintf) vprintf;
#else
__DECRT_VA_LIST(vprintf, fprintf, __DECRT_USUAL, __DECRT_PRINT, __DECRT_LIST, (), (), (stdout, __DECRT_CALLER,))
#endif
#endif
#endif

#if __GLIBC_USE(LIB_EXT2) && !(__DECRT_FORTIFIED > 1 && defined __USE_GNU) && !defined asprintf && !defined vasprintf
__DECRT_BOTH(asprintf, vasprintf, asprintf, __DECRT_EXTERN, __DECRT_PRINT, __NTHNL, (char **__restrict __to,), (__to,),
             (__to, __DECRT_CALLER,))
#endif

#if !defined scanf && !defined fscanf && !defined sscanf
__DECRT_DOTS(scanf, fscanf, __DECRT_EXTERN, __DECRT_SCAN, __DECRT_LIST, (), (), (stdin, __DECRT_SCANNER,))
__DECRT_DOTS(fscanf, fscanf, __DECRT_EXTERN, __DECRT_SCAN, __DECRT_LIST, (FILE *__restrict __from,), (__from,),
             (__from, __DECRT_SCANNER,))
__DECRT_DOTS(sscanf, sscanf, __DECRT_EXTERN, __DECRT_SCAN, __NTHNL, (const char *__restrict __s,), (__s,),
             (__s, __DECRT_SCANNER,))
#endif
#if defined __USE_ISOC99 && !defined vscanf && !defined vfscanf && !defined vsscanf
__DECRT_VA_LIST(vscanf, fscanf, __DECRT_EXTERN, __DECRT_SCAN, __DECRT_LIST, (), (), (stdin, __DECRT_SCANNER,))
__DECRT_VA_LIST(vfscanf, fscanf, __DECRT_EXTERN, __DECRT_SCAN, __DECRT_LIST, (FILE *__restrict __from,), (__from,),
                (__from, __DECRT_SCANNER,))
__DECRT_VA_LIST(vsscanf, sscanf, __DECRT_EXTERN, __DECRT_SCAN, __NTHNL, (const char *__restrict __s,), (__s,),
                (__s, __DECRT_SCANNER,))
#endif

__END_DECLS

#else
#include_next <stdio.h>
#endif
