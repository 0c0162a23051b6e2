/* The system's <fenv.h>, with the decimal rounding mode as part of the environment. */
#pragma GCC system_header

#include_next <fenv.h>

#include "decrt-libc.h"

#if defined __DEC64_MANT_DIG__ && !defined __ASSEMBLER__ && !defined DECRT_FENV_H
#define DECRT_FENV_H
#include "decrt-direction.h"
#include "decrt-machine.h"
#include "decrt.h"

/* libdfp's numbers. */
#define FE_DEC_TONEAREST 0
#define FE_DEC_TOWARDZERO 1
#define FE_DEC_UPWARD 2
#define FE_DEC_DOWNWARD 3
#define FE_DEC_TONEARESTFROMZERO 4

#ifdef __DECRT_PUT
#define __DECRT_SAVES(name, type)                                                              \
    extern __typeof__(name) __decrt_glibc_##name __asm__(#name);                               \
    __DECRT_WRAPPER int __NTH(name(type *__state)) {                                           \
        int __status = __decrt_glibc_##name(__state);                                          \
        if (__decrt_getround) __DECRT_PUT(__state, __decrt_getround());                        \
        return __status;                                                                       \
    }
#else
#define __DECRT_SAVES(name, type)
#endif

/* The mode goes first, since feupdateenv may trap. If other code filled the object, and its place there names no
   rounding mode, fe_dec_setround refuses it. */
#ifdef __DECRT_GET
#define __DECRT_RESTORES(name, type, initial)                                                  \
    extern __typeof__(name) __decrt_glibc_##name __asm__(#name);                               \
    __DECRT_WRAPPER int __NTH(name(const type *__state)) {                                     \
        int __direction = initial ? FE_DEC_TONEAREST : __DECRT_GET(__state);                   \
        __DECRT_HIDE(type, (initial))                                                          \
        if (__decrt_setround) __decrt_setround(__direction);                                   \
        return __decrt_glibc_##name(__state);                                                  \
    }
#else
#define __DECRT_RESTORES(name, type, initial)
#endif

/* FE_DFL_ENV, or GNU's FE_NOMASK_ENV. */
#define __DECRT_IS_INITIAL_ENV (__state == FE_DFL_ENV || __state == (const fenv_t *)-2)

/* A program that has renamed these functions, as gnulib may, keeps its own. */
__BEGIN_DECLS
#if !defined fegetenv && !defined feholdexcept && !defined fesetenv && !defined feupdateenv
__DECRT_SAVES(fegetenv, fenv_t)
__DECRT_SAVES(feholdexcept, fenv_t)
__DECRT_RESTORES(fesetenv, fenv_t, __DECRT_IS_INITIAL_ENV)
__DECRT_RESTORES(feupdateenv, fenv_t, __DECRT_IS_INITIAL_ENV)
#endif
#if defined FE_DFL_MODE && !defined fegetmode && !defined fesetmode
__DECRT_SAVES(fegetmode, femode_t)
__DECRT_RESTORES(fesetmode, femode_t, __state == FE_DFL_MODE)
#endif
__END_DECLS
#endif
