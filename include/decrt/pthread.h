/* The system's <pthread.h>. A new thread starts in its creator's decimal rounding mode (C23 7.6). */
#pragma GCC system_header

#include_next <pthread.h>

#include "decrt-libc.h"

/* A program that has renamed the function keeps its own. */
#if defined __DEC64_MANT_DIG__ && !defined __ASSEMBLER__ && !defined pthread_create && !defined DECRT_PTHREAD_H
#define DECRT_PTHREAD_H
#include "decrt-direction.h"

__BEGIN_DECLS
extern __typeof__(pthread_create) __decrt_glibc_pthread_create __asm__("pthread_create");

static __inline void *__decrt_start_pthread(void *__block) {
    struct __decrt_launch __launch = __decrt_take_launch(__block);
    return ((void *(*)(void *))__launch.__routine)(__launch.__argument);
}

__DECRT_WRAPPER int __NTHNL(pthread_create(pthread_t *__restrict __thread_id, const pthread_attr_t *__restrict __attr,
                                           void *(*__routine)(void *), void *__restrict __argument)) {
    struct __decrt_launch *__launch;
    int __error;
    if (!__DECRT_NEEDS_LAUNCH()) return __decrt_glibc_pthread_create(__thread_id, __attr, __routine, __argument);
    __launch = __decrt_new_launch((void (*)(void))__routine, __argument);
    if (!__launch) return 11; /* EAGAIN, which this header does not define. */
    __error = __decrt_glibc_pthread_create(__thread_id, __attr, __decrt_start_pthread, __launch);
    if (__error) __builtin_free(__launch);
    return __error;
}
__END_DECLS
#endif
