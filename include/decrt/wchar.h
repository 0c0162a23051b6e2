/* The system's <wchar.h>, and wcstod64, its kin, and decimals in the wprintf and wscanf families. */
#pragma GCC system_header

#include_next <wchar.h>

#include "decrt-libc.h"

#if defined __DEC64_MANT_DIG__ && !defined __ASSEMBLER__ && !defined DECRT_WCHAR_H
#define DECRT_WCHAR_H

#include "decrt-d64x.h"
#include "decrt-front.h"

/* A name that the program has made a macro stands for a function of its own, and is left alone. */
__BEGIN_DECLS

/* This header may not declare the streams under their own names. */
extern __FILE *__decrt_stdin __asm__("stdin"), *__decrt_stdout __asm__("stdout");

#if defined __USE_ISOC95 || defined __USE_UNIX98
#if __DECRT_FORTIFIED
__DECRT_BOTH(__swprintf_chk, __vswprintf_chk, swprintf, __DECRT_EXTERN, __DECRT_WPRINT, __NTHNL,
             (wchar_t *__restrict __s, size_t __n, int __strict, size_t __extent,), (__s, __n, __strict, __extent,),
             (__s, __n, __DECRT_CALLER | __strict, __extent,))
__DECRT_BOTH(__swprintf_alias, __vswprintf_alias, swprintf, __DECRT_EXTERN, __DECRT_WPRINT, __NTHNL,
             (wchar_t *__restrict __s, size_t __n,), (__s, __n,), (__s, __n, __DECRT_CALLER, __DECRT_UNKNOWN,))
#elif !defined swprintf && !defined vswprintf
__DECRT_BOTH(swprintf, vswprintf, swprintf, __DECRT_EXTERN, __DECRT_WPRINT, __NTHNL,
             (wchar_t *__restrict __s, size_t __n,), (__s, __n,), (__s, __n, __DECRT_CALLER, __DECRT_UNKNOWN,))
#endif

#if __DECRT_FORTIFIED > 1
__DECRT_BOTH(__wprintf_chk, __vwprintf_chk, fwprintf, __DECRT_EXTERN, __DECRT_WPRINT, __DECRT_LIST, (int __strict,),
             (__strict,), (__decrt_stdout, __DECRT_CALLER | __strict,))
__DECRT_BOTH(__fwprintf_chk, __vfwprintf_chk, fwprintf, __DECRT_EXTERN, __DECRT_WPRINT, __DECRT_LIST,
             (__FILE *__restrict __to, int __strict,), (__to, __strict,), (__to, __DECRT_CALLER | __strict,))
#elif !defined wprintf && !defined vwprintf && !defined fwprintf && !defined vfwprintf
__DECRT_BOTH(wprintf, vwprintf, fwprintf, __DECRT_EXTERN, __DECRT_WPRINT, __DECRT_LIST, (), (),
             (__decrt_stdout, __DECRT_CALLER,))
__DECRT_BOTH(fwprintf, vfwprintf, fwprintf, __DECRT_EXTERN, __DECRT_WPRINT, __DECRT_LIST, (__FILE *__restrict __to,),
             (__to,), (__to, __DECRT_CALLER,))
#endif

#if !defined wscanf && !defined fwscanf && !defined swscanf
__DECRT_DOTS(wscanf, fwscanf, __DECRT_EXTERN, __DECRT_WSCAN, __DECRT_LIST, (), (), (__decrt_stdin, __DECRT_SCANNER,))
__DECRT_DOTS(fwscanf, fwscanf, __DECRT_EXTERN, __DECRT_WSCAN, __DECRT_LIST, (__FILE *__restrict __from,), (__from,),
             (__from, __DECRT_SCANNER,))
__DECRT_DOTS(swscanf, swscanf, __DECRT_EXTERN, __DECRT_WSCAN, __NTHNL, (const wchar_t *__restrict __s,), (__s,),
             (__s, __DECRT_SCANNER,))
#endif
#endif

#if defined __USE_ISOC99 && !defined vwscanf && !defined vfwscanf && !defined vswscanf
__DECRT_VA_LIST(vwscanf, fwscanf, __DECRT_EXTERN, __DECRT_WSCAN, __DECRT_LIST, (), (), (__decrt_stdin, __DECRT_SCANNER,))
__DECRT_VA_LIST(vfwscanf, fwscanf, __DECRT_EXTERN, __DECRT_WSCAN, __DECRT_LIST, (__FILE *__restrict __from,), (__from,),
                (__from, __DECRT_SCANNER,))
__DECRT_VA_LIST(vswscanf, swscanf, __DECRT_EXTERN, __DECRT_WSCAN, __NTHNL, (const wchar_t *__restrict __s,), (__s,),
                (__s, __DECRT_SCANNER,))
#endif

__END_DECLS

#endif
