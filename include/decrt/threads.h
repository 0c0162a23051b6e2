/* The system's <threads.h>. A new thread starts in its creator's decimal rounding mode (C23 7.6). */
#pragma GCC system_header

#include_next <threads.h>

/* glibc's guard is tested since a project may have a <threads.h> of its own further down the path. */
#ifdef _THREADS_H
#include "decrt-libc.h"
#endif
#if defined __DEC64_MANT_DIG__ && !defined __ASSEMBLER__ && defined TSS_DTOR_ITERATIONS && defined _THREADS_H && \
    !defined thrd_create && !defined DECRT_THREADS_H
#define DECRT_THREADS_H
#include "decrt-direction.h"

__BEGIN_DECLS
extern __typeof__(thrd_create) __decrt_glibc_thrd_create __asm__("thrd_create");

static __inline int __decrt_start_thrd(void *__block) {
    struct __decrt_launch __launch = __decrt_take_launch(__block);
    return ((thrd_start_t)__launch.__routine)(__launch.__argument);
}

__DECRT_WRAPPER int thrd_create(thrd_t *__thread_id, thrd_start_t __routine, void *__argument) {
    struct __decrt_launch *__launch;
    int __status;
    if (!__DECRT_NEEDS_LAUNCH()) return __decrt_glibc_thrd_create(__thread_id, __routine, __argument);
    __launch = __decrt_new_launch((void (*)(void))__routine, __argument);
    if (!__launch) return thrd_nomem;
    __status = __decrt_glibc_thrd_create(__thread_id, __decrt_start_thrd, __launch);
    if (__status != thrd_success) __builtin_free(__launch);
    return __status;
}
__END_DECLS
#endif
