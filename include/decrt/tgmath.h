/* The system's <tgmath.h>, with the decimal functions among the choices (C23 7.27). */
#pragma GCC system_header

#include_next <tgmath.h>

#include "decrt-libc.h"

#if defined __DEC64_MANT_DIG__ && !defined __cplusplus && !defined __ASSEMBLER__ && !defined DECRT_TGMATH_H
#define DECRT_TGMATH_H

/* gcc chooses among glibc's own list of binary functions, and ours. */
#ifdef __DEC64X_MANT_DIG__
#define __DECRT_WIDER(f) f##d64, f##d128, f##d64x
#define __DECRT_OF_TYPE(f, x) _Generic((x), _Decimal64x: f##d64x, default: __DECRT_OF_WIDTH(f, x))
#else
#define __DECRT_WIDER(f) f##d64, f##d128
#define __DECRT_OF_TYPE __DECRT_OF_WIDTH
#endif
#define __DECRT_FUNCTIONS(f) f##d32, __DECRT_WIDER(f)
#define __DECRT_REAL(f, ...) __builtin_tgmath(__TGMATH_FUNCS(f) __DECRT_FUNCTIONS(f), __VA_ARGS__)
#define __DECRT_WITH(f, c, ...) __builtin_tgmath(__TGMATH_FUNCS(f) __TGMATH_FUNCS(c) __DECRT_FUNCTIONS(f), __VA_ARGS__)
#define __DECRT_COMPLEX(f, ...) __DECRT_WITH(f, c##f, __VA_ARGS__)
#define __DECRT_STANDARD(name, ...) __builtin_tgmath(name##f, name, name##l, __DECRT_FUNCTIONS(name), __VA_ARGS__)
#define __DECRT_ONLY(f, ...) __builtin_tgmath(__DECRT_FUNCTIONS(f), __VA_ARGS__)

/* C99's, with complex forms. */
#undef acos
#define acos(...) __DECRT_COMPLEX(acos, __VA_ARGS__)
#undef acosh
#define acosh(...) __DECRT_COMPLEX(acosh, __VA_ARGS__)
#undef asin
#define asin(...) __DECRT_COMPLEX(asin, __VA_ARGS__)
#undef asinh
#define asinh(...) __DECRT_COMPLEX(asinh, __VA_ARGS__)
#undef atan
#define atan(...) __DECRT_COMPLEX(atan, __VA_ARGS__)
#undef atanh
#define atanh(...) __DECRT_COMPLEX(atanh, __VA_ARGS__)
#undef cos
#define cos(...) __DECRT_COMPLEX(cos, __VA_ARGS__)
#undef cosh
#define cosh(...) __DECRT_COMPLEX(cosh, __VA_ARGS__)
#undef exp
#define exp(...) __DECRT_COMPLEX(exp, __VA_ARGS__)
#undef log
#define log(...) __DECRT_COMPLEX(log, __VA_ARGS__)
#undef pow
#define pow(...) __DECRT_COMPLEX(pow, __VA_ARGS__)
#undef sin
#define sin(...) __DECRT_COMPLEX(sin, __VA_ARGS__)
#undef sinh
#define sinh(...) __DECRT_COMPLEX(sinh, __VA_ARGS__)
#undef sqrt
#define sqrt(...) __DECRT_COMPLEX(sqrt, __VA_ARGS__)
#undef tan
#define tan(...) __DECRT_COMPLEX(tan, __VA_ARGS__)
#undef tanh
#define tanh(...) __DECRT_COMPLEX(tanh, __VA_ARGS__)
#undef fabs
#define fabs(x) __DECRT_WITH(fabs, cabs, x)
#undef log10
#ifdef __USE_GNU
#define log10(x) __DECRT_COMPLEX(log10, x)
#else
#define log10(x) __DECRT_REAL(log10, x)
#endif

/* C99's, for real arguments. */
#undef atan2
#define atan2(...) __DECRT_REAL(atan2, __VA_ARGS__)
#undef cbrt
#define cbrt(...) __DECRT_REAL(cbrt, __VA_ARGS__)
#undef ceil
#define ceil(...) __DECRT_REAL(ceil, __VA_ARGS__)
#undef copysign
#define copysign(...) __DECRT_REAL(copysign, __VA_ARGS__)
#undef erf
#define erf(...) __DECRT_REAL(erf, __VA_ARGS__)
#undef erfc
#define erfc(...) __DECRT_REAL(erfc, __VA_ARGS__)
#undef exp2
#define exp2(...) __DECRT_REAL(exp2, __VA_ARGS__)
#undef expm1
#define expm1(...) __DECRT_REAL(expm1, __VA_ARGS__)
#undef fdim
#define fdim(...) __DECRT_REAL(fdim, __VA_ARGS__)
#undef floor
#define floor(...) __DECRT_REAL(floor, __VA_ARGS__)
#undef fma
#define fma(...) __DECRT_REAL(fma, __VA_ARGS__)
#undef fmod
#define fmod(...) __DECRT_REAL(fmod, __VA_ARGS__)
#undef frexp
#define frexp(...) __DECRT_REAL(frexp, __VA_ARGS__)
#undef hypot
#define hypot(...) __DECRT_REAL(hypot, __VA_ARGS__)
#undef ilogb
#define ilogb(...) __DECRT_REAL(ilogb, __VA_ARGS__)
#undef ldexp
#define ldexp(...) __DECRT_REAL(ldexp, __VA_ARGS__)
#undef lgamma
#define lgamma(...) __DECRT_REAL(lgamma, __VA_ARGS__)
#undef llrint
#define llrint(...) __DECRT_REAL(llrint, __VA_ARGS__)
#undef llround
#define llround(...) __DECRT_REAL(llround, __VA_ARGS__)
#undef log1p
#define log1p(...) __DECRT_REAL(log1p, __VA_ARGS__)
#undef log2
#define log2(...) __DECRT_REAL(log2, __VA_ARGS__)
#undef logb
#define logb(...) __DECRT_REAL(logb, __VA_ARGS__)
#undef lrint
#define lrint(...) __DECRT_REAL(lrint, __VA_ARGS__)
#undef lround
#define lround(...) __DECRT_REAL(lround, __VA_ARGS__)
#undef nearbyint
#define nearbyint(...) __DECRT_REAL(nearbyint, __VA_ARGS__)
#undef nextafter
#define nextafter(...) __DECRT_REAL(nextafter, __VA_ARGS__)
#undef remainder
#define remainder(...) __DECRT_REAL(remainder, __VA_ARGS__)
#undef rint
#define rint(...) __DECRT_REAL(rint, __VA_ARGS__)
#undef round
#define round(...) __DECRT_REAL(round, __VA_ARGS__)
#undef scalbln
#define scalbln(...) __DECRT_REAL(scalbln, __VA_ARGS__)
#undef scalbn
#define scalbn(...) __DECRT_REAL(scalbn, __VA_ARGS__)
#undef tgamma
#define tgamma(...) __DECRT_REAL(tgamma, __VA_ARGS__)
#undef trunc
#define trunc(...) __DECRT_REAL(trunc, __VA_ARGS__)
#undef fmax
#undef fmin
#if defined fmaximum && !defined __USE_GNU
#define fmax(...) __DECRT_STANDARD(fmax, __VA_ARGS__)
#define fmin(...) __DECRT_STANDARD(fmin, __VA_ARGS__)
#else
#define fmax(...) __DECRT_REAL(fmax, __VA_ARGS__)
#define fmin(...) __DECRT_REAL(fmin, __VA_ARGS__)
#endif

/* The second parameter's type depends on the radix, which gcc's built-in cannot express. */
#undef nexttoward
#define nexttoward(x, y)                                                                                     \
    __DECRT_EITHER((x) + (y), __DECRT_OF_TYPE(nexttoward, x)(x, y),                                          \
                   __builtin_tgmath(nexttowardf, nexttoward, nexttowardl, __DECRT_BINARY(x), (y)))

/* glibc has the binary forms of the rest only in some versions and language modes. 2.34 has exp10 without its macro. */
#if defined exp10 || __GLIBC_USE(IEC_60559_FUNCS_EXT_C2X)
#define __DECRT_LIKE_EXP10 __DECRT_REAL
#else
#define __DECRT_LIKE_EXP10 __DECRT_ONLY
#endif
#undef exp10
#define exp10(...) __DECRT_LIKE_EXP10(exp10, __VA_ARGS__)

#ifdef nextup
#define __DECRT_LIKE_NEXTUP __DECRT_REAL
#else
#define __DECRT_LIKE_NEXTUP __DECRT_ONLY
#endif
#undef llogb
#define llogb(...) __DECRT_LIKE_NEXTUP(llogb, __VA_ARGS__)
#undef nextdown
#define nextdown(...) __DECRT_LIKE_NEXTUP(nextdown, __VA_ARGS__)
#undef nextup
#define nextup(...) __DECRT_LIKE_NEXTUP(nextup, __VA_ARGS__)
#undef roundeven
#define roundeven(...) __DECRT_LIKE_NEXTUP(roundeven, __VA_ARGS__)

/* Under C23, glibc 2.34 has the macro without the functions. */
#if defined fmaxmag && __GLIBC_USE(IEC_60559_BFP_EXT)
#define __DECRT_LIKE_FMAXMAG __DECRT_REAL
#else
#define __DECRT_LIKE_FMAXMAG __DECRT_ONLY
#endif
#undef fmaxmag
#define fmaxmag(...) __DECRT_LIKE_FMAXMAG(fmaxmag, __VA_ARGS__)
#undef fminmag
#define fminmag(...) __DECRT_LIKE_FMAXMAG(fminmag, __VA_ARGS__)

#ifdef fmaximum
#define __DECRT_LIKE_FMAXIMUM __DECRT_REAL
#else
#define __DECRT_LIKE_FMAXIMUM __DECRT_ONLY
#endif
#undef fmaximum
#define fmaximum(...) __DECRT_LIKE_FMAXIMUM(fmaximum, __VA_ARGS__)
#undef fmaximum_mag
#define fmaximum_mag(...) __DECRT_LIKE_FMAXIMUM(fmaximum_mag, __VA_ARGS__)
#undef fmaximum_mag_num
#define fmaximum_mag_num(...) __DECRT_LIKE_FMAXIMUM(fmaximum_mag_num, __VA_ARGS__)
#undef fmaximum_num
#define fmaximum_num(...) __DECRT_LIKE_FMAXIMUM(fmaximum_num, __VA_ARGS__)
#undef fminimum
#define fminimum(...) __DECRT_LIKE_FMAXIMUM(fminimum, __VA_ARGS__)
#undef fminimum_mag
#define fminimum_mag(...) __DECRT_LIKE_FMAXIMUM(fminimum_mag, __VA_ARGS__)
#undef fminimum_mag_num
#define fminimum_mag_num(...) __DECRT_LIKE_FMAXIMUM(fminimum_mag_num, __VA_ARGS__)
#undef fminimum_num
#define fminimum_num(...) __DECRT_LIKE_FMAXIMUM(fminimum_num, __VA_ARGS__)

#ifdef logp1
#define __DECRT_LIKE_LOGP1 __DECRT_REAL
#else
#define __DECRT_LIKE_LOGP1 __DECRT_ONLY
#endif
#undef exp10m1
#define exp10m1(...) __DECRT_LIKE_LOGP1(exp10m1, __VA_ARGS__)
#undef exp2m1
#define exp2m1(...) __DECRT_LIKE_LOGP1(exp2m1, __VA_ARGS__)
#undef log10p1
#define log10p1(...) __DECRT_LIKE_LOGP1(log10p1, __VA_ARGS__)
#undef log2p1
#define log2p1(...) __DECRT_LIKE_LOGP1(log2p1, __VA_ARGS__)
#undef logp1
#define logp1(...) __DECRT_LIKE_LOGP1(logp1, __VA_ARGS__)

#ifdef sinpi
#define __DECRT_LIKE_SINPI __DECRT_REAL
#else
#define __DECRT_LIKE_SINPI __DECRT_ONLY
#endif
#undef acospi
#define acospi(...) __DECRT_LIKE_SINPI(acospi, __VA_ARGS__)
#undef asinpi
#define asinpi(...) __DECRT_LIKE_SINPI(asinpi, __VA_ARGS__)
#undef atan2pi
#define atan2pi(...) __DECRT_LIKE_SINPI(atan2pi, __VA_ARGS__)
#undef atanpi
#define atanpi(...) __DECRT_LIKE_SINPI(atanpi, __VA_ARGS__)
#undef cospi
#define cospi(...) __DECRT_LIKE_SINPI(cospi, __VA_ARGS__)
#undef sinpi
#define sinpi(...) __DECRT_LIKE_SINPI(sinpi, __VA_ARGS__)
#undef tanpi
#define tanpi(...) __DECRT_LIKE_SINPI(tanpi, __VA_ARGS__)

#ifdef pown
#define __DECRT_LIKE_POWN __DECRT_REAL
#else
#define __DECRT_LIKE_POWN __DECRT_ONLY
#endif
#undef compoundn
#define compoundn(...) __DECRT_LIKE_POWN(compoundn, __VA_ARGS__)
#undef pown
#define pown(...) __DECRT_LIKE_POWN(pown, __VA_ARGS__)
#undef powr
#define powr(...) __DECRT_LIKE_POWN(powr, __VA_ARGS__)
#undef rootn
#define rootn(...) __DECRT_LIKE_POWN(rootn, __VA_ARGS__)
#undef rsqrt
#define rsqrt(...) __DECRT_LIKE_POWN(rsqrt, __VA_ARGS__)

/* In glibc before C23's final text, the binary forms return an integer. */
#ifdef fromfp
#define __DECRT_FROMFP(f, x, ...)                            \
    __DECRT_EITHER(x, __DECRT_OF_TYPE(f, x)(x, __VA_ARGS__), \
                   __builtin_tgmath(__TGMATH_FUNCS(f) __DECRT_BINARY(x), __VA_ARGS__))
#else
#define __DECRT_FROMFP __DECRT_ONLY
#endif
#undef fromfp
#define fromfp(...) __DECRT_FROMFP(fromfp, __VA_ARGS__)
#undef fromfpx
#define fromfpx(...) __DECRT_FROMFP(fromfpx, __VA_ARGS__)
#undef ufromfp
#define ufromfp(...) __DECRT_FROMFP(ufromfp, __VA_ARGS__)
#undef ufromfpx
#define ufromfpx(...) __DECRT_FROMFP(ufromfpx, __VA_ARGS__)

/* Decimals alone have these. */
#define llquantexp(...) __DECRT_ONLY(llquantexp, __VA_ARGS__)
#define quantize(...) __DECRT_ONLY(quantize, __VA_ARGS__)
#define quantum(...) __DECRT_ONLY(quantum, __VA_ARGS__)
#define samequantum(...) __DECRT_ONLY(samequantum, __VA_ARGS__)
#define __DECRT_TO_D32(f, ...) __builtin_tgmath(__DECRT_WIDER(f), __VA_ARGS__)
#define d32add(...) __DECRT_TO_D32(d32add, __VA_ARGS__)
#define d32sub(...) __DECRT_TO_D32(d32sub, __VA_ARGS__)
#define d32mul(...) __DECRT_TO_D32(d32mul, __VA_ARGS__)
#define d32div(...) __DECRT_TO_D32(d32div, __VA_ARGS__)
#define d32fma(...) __DECRT_TO_D32(d32fma, __VA_ARGS__)
#define d32sqrt(...) __DECRT_TO_D32(d32sqrt, __VA_ARGS__)
#define d64add(...) d64addd128(__VA_ARGS__)
#define d64sub(...) d64subd128(__VA_ARGS__)
#define d64mul(...) d64muld128(__VA_ARGS__)
#define d64div(...) d64divd128(__VA_ARGS__)
#define d64fma(...) d64fmad128(__VA_ARGS__)
#define d64sqrt(...) d64sqrtd128(__VA_ARGS__)
#ifdef __DEC64X_MANT_DIG__
#define d64xadd(...) d64xaddd128(__VA_ARGS__)
#define d64xsub(...) d64xsubd128(__VA_ARGS__)
#define d64xmul(...) d64xmuld128(__VA_ARGS__)
#define d64xdiv(...) d64xdivd128(__VA_ARGS__)
#define d64xfma(...) d64xfmad128(__VA_ARGS__)
#define d64xsqrt(...) d64xsqrtd128(__VA_ARGS__)
#endif

#endif
