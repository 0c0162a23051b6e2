/* All that these headers know of each processor.

   __DECRT_TF         the type of gcc's mode TF
   __DECRT_HAS_...    the other binary types that casts take
   __DECRT_CALLER     tells the front of printf and scanf which long double the caller has
   __DECRT_LLOGB...   glibc's FP_LLOGB0 and FP_LLOGBNAN
   __DECRT_PUT, _GET  keep the decimal direction in a saved fenv_t or femode_t, where glibc does not
   __DECRT_HIDE       takes it out again, for glibc's sake */
#ifndef DECRT_MACHINE_H
#define DECRT_MACHINE_H

#pragma GCC system_header

#if defined __x86_64__
#define __DECRT_TF __float128
#define __DECRT_HAS_FLOAT16
#define __DECRT_LLOGB0 (-__LONG_MAX__ - 1)
#define __DECRT_LLOGBNAN (-__LONG_MAX__ - 1)
/* In the padding after the x87 control word, added to a tag. */
#define __DECRT_SLOT(state) (((unsigned short *)(state))[1])
#define __DECRT_PUT(state, direction) (__DECRT_SLOT(state) = 0xdec0 + (direction))
#define __DECRT_GET(state) (__DECRT_SLOT(state) - 0xdec0)

#elif defined __aarch64__
#define __DECRT_HAS_FLOAT16
/* Plus one, in the FPCR's top bits. They are reserved, so glibc gets a copy without them. */
#define __DECRT_PUT(state, direction) (*(unsigned *)(state) |= (unsigned)((direction) + 1) << 29)
#define __DECRT_GET(state) ((int)(*(const unsigned *)(state) >> 29) - 1)
#define __DECRT_HIDE(type, initial) \
    type __plain;                   \
    if (!initial) __plain = *__state, *(unsigned *)&__plain &= ~0u >> 3, __state = &__plain;

#elif defined __powerpc64__
#ifdef __FLOAT128__
#define __DECRT_HAS_KF
#endif
#ifdef __LONG_DOUBLE_IEEE128__
#define __DECRT_TF __ibm128
#define __DECRT_CALLER 0x100
#endif
/* In the FPSCR, which glibc saves whole. Its feupdateenv does not restore this part. */
#define __DECRT_GET(state) (((const unsigned char *)(state))[4] & 7)
#endif

/* The rest is as on s390x. */
#ifndef __DECRT_TF
#define __DECRT_TF long double
#endif
#if defined __DECRT_HAS_FLOAT16 && defined __BFLT16_MAX__
#define __DECRT_HAS_BF16
#endif
#ifndef __DECRT_CALLER
#define __DECRT_CALLER 0
#endif
#ifndef __DECRT_LLOGB0
#define __DECRT_LLOGB0 (-__LONG_MAX__)
#define __DECRT_LLOGBNAN __LONG_MAX__
#endif
#ifndef __DECRT_HIDE
#define __DECRT_HIDE(type, initial)
#endif

#endif
