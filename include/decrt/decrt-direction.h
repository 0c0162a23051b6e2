/* What the wrappers in <fenv.h>, <pthread.h> and <threads.h> share. glibc knows nothing of the decimal rounding
   rounding mode, so they carry it across its calls (C23 7.6). */
#ifndef DECRT_DIRECTION_H
#define DECRT_DIRECTION_H

#pragma GCC system_header

/* Inline at every call, even at -O0, and never emitted: the function's address stays glibc's. */
#define __DECRT_WRAPPER extern __inline __attribute__((__gnu_inline__, __always_inline__, __artificial__))

/* Null in a program that is linked without the library. Its own references to these names stay strong. */
static int __decrt_getround(void) __attribute__((__weakref__("fe_dec_getround")));
static int __decrt_setround(int) __attribute__((__weakref__("fe_dec_setround")));

/* What a thread is to run, on its way from the creator, who allocates it, to the thread, which frees it. */
struct __decrt_launch {
    void (*__routine)(void);
    void *__argument;
    int __direction;
};

/* Whether a new thread needs a launch. Left alone, it starts with ties to even, which is 0. */
#define __DECRT_NEEDS_LAUNCH() (__decrt_getround && __decrt_setround && __decrt_getround() != 0)

static __inline struct __decrt_launch *__decrt_new_launch(void (*__routine)(void), void *__argument) {
    struct __decrt_launch *__launch = (struct __decrt_launch *)__builtin_malloc(sizeof *__launch);
    if (__launch) {
        __launch->__routine = __routine;
        __launch->__argument = __argument;
        __launch->__direction = __decrt_getround();
    }
    return __launch;
}

static __inline struct __decrt_launch __decrt_take_launch(void *__block) {
    struct __decrt_launch __launch = *(struct __decrt_launch *)__block;
    __builtin_free(__block);
    __decrt_setround(__launch.__direction);
    return __launch;
}

#endif
