/* The functions for _Decimal64x (C23 H.11, H.12), which gcc has from version 15. It has the format of _Decimal128 and
   travels as that does, so each name is another for the d128 function. */
#if defined __DEC64X_MANT_DIG__ && !defined __cplusplus && !defined DECRT_D64X_H
#define DECRT_D64X_H

#pragma GCC system_header

#include "decrt-types.h"

#define HUGE_VAL_D64X (__builtin_infd64x())
#define FP_FAST_FMAD64X 1

#define __D64X(name) name##d64x __asm__(#name "d128")
extern __typeof__(_Decimal64x(_Decimal64x, _Decimal64x, _Decimal64x))
    __D64X(fma);
extern __typeof__(_Decimal64x(_Decimal64x))
    __D64X(sqrt), __D64X(fabs), __D64X(nextup), __D64X(nextdown), __D64X(exp), __D64X(exp2), __D64X(exp10),
    __D64X(expm1), __D64X(exp2m1), __D64X(exp10m1), __D64X(log), __D64X(log2), __D64X(log10), __D64X(log1p),
    __D64X(logp1), __D64X(log2p1), __D64X(log10p1), __D64X(rsqrt), __D64X(cbrt), __D64X(sin), __D64X(cos), __D64X(tan),
    __D64X(sinpi), __D64X(cospi), __D64X(tanpi), __D64X(asin), __D64X(acos), __D64X(atan), __D64X(asinpi),
    __D64X(acospi), __D64X(atanpi), __D64X(sinh), __D64X(cosh), __D64X(tanh), __D64X(asinh), __D64X(acosh),
    __D64X(atanh), __D64X(erf), __D64X(erfc), __D64X(tgamma), __D64X(lgamma), __D64X(logb), __D64X(quantum),
    __D64X(ceil), __D64X(floor), __D64X(trunc), __D64X(round), __D64X(roundeven), __D64X(nearbyint), __D64X(rint);
extern __typeof__(_Decimal64x(_Decimal64x, _Decimal64x))
    __D64X(fmod), __D64X(remainder), __D64X(fdim), __D64X(copysign), __D64X(nextafter), __D64X(fmax), __D64X(fmaximum),
    __D64X(fmaximum_num), __D64X(fmaximum_mag), __D64X(fmaximum_mag_num), __D64X(fmin), __D64X(fminimum),
    __D64X(fminimum_num), __D64X(fminimum_mag), __D64X(fminimum_mag_num), __D64X(pow), __D64X(powr), __D64X(hypot),
    __D64X(atan2), __D64X(atan2pi), __D64X(quantize), __D64X(fmaxmag), __D64X(fminmag);
extern __typeof__(_Decimal64x(_Decimal64x, _Decimal128))
    __D64X(nexttoward);
extern __typeof__(int(const _Decimal64x *, const _Decimal64x *))
    __D64X(totalorder), __D64X(totalordermag);
extern __typeof__(int(_Decimal64x *, const _Decimal64x *))
    __D64X(canonicalize);
extern __typeof__(_Decimal64x(const char *))
    __D64X(nan);
extern __typeof__(_Decimal64x(const _Decimal64x *))
    __D64X(getpayload);
extern __typeof__(int(_Decimal64x *, _Decimal64x))
    __D64X(setpayload), __D64X(setpayloadsig);
extern __typeof__(_Decimal64x(_Decimal64x, long long))
    __D64X(pown), __D64X(compoundn), __D64X(rootn);
extern __typeof__(_Decimal64x(_Decimal64x, int))
    __D64X(ldexp), __D64X(scalbn);
extern __typeof__(_Decimal64x(_Decimal64x, long))
    __D64X(scalbln);
extern __typeof__(int(_Decimal64x))
    __D64X(ilogb);
extern __typeof__(long(_Decimal64x))
    __D64X(llogb), __D64X(lrint), __D64X(lround);
extern __typeof__(_Decimal64x(_Decimal64x, int *))
    __D64X(frexp);
extern __typeof__(__decrt_bool(_Decimal64x, _Decimal64x))
    __D64X(samequantum);
extern __typeof__(long long(_Decimal64x))
    __D64X(llquantexp), __D64X(llrint), __D64X(llround);
extern __typeof__(_Decimal64x(_Decimal64x, _Decimal64x *))
    __D64X(modf);
extern __typeof__(_Decimal64x(_Decimal64x, int, unsigned int))
    __D64X(fromfp), __D64X(ufromfp), __D64X(fromfpx), __D64X(ufromfpx);
extern __typeof__(_Decimal32(_Decimal64x, _Decimal64x))
    __D64X(d32add), __D64X(d32sub), __D64X(d32mul), __D64X(d32div);
extern __typeof__(_Decimal64(_Decimal64x, _Decimal64x))
    __D64X(d64add), __D64X(d64sub), __D64X(d64mul), __D64X(d64div);
extern __typeof__(_Decimal32(_Decimal64x, _Decimal64x, _Decimal64x))
    __D64X(d32fma);
extern __typeof__(_Decimal64(_Decimal64x, _Decimal64x, _Decimal64x))
    __D64X(d64fma);
extern __typeof__(_Decimal32(_Decimal64x))
    __D64X(d32sqrt);
extern __typeof__(_Decimal64(_Decimal64x))
    __D64X(d64sqrt);
extern __typeof__(_Decimal64x(size_t, const _Decimal64x *))
    __D64X(reduc_sum), __D64X(reduc_sumabs), __D64X(reduc_sumsq);
extern __typeof__(_Decimal64x(size_t, const _Decimal64x *, const _Decimal64x *))
    __D64X(reduc_sumprod);
extern __typeof__(_Decimal64x(const char *, char **))
    __D64X(strto);
extern __typeof__(_Decimal64x(const wchar_t *, wchar_t **))
    __D64X(wcsto);
extern __typeof__(int(char *, size_t, const char *, _Decimal64x))
    __D64X(strfrom);
extern __typeof__(_Decimal64x(size_t, const _Decimal64x *, long *))
    __D64X(scaled_prod);
extern __typeof__(_Decimal64x(size_t, const _Decimal64x *, const _Decimal64x *, long *))
    __D64X(scaled_prodsum), __D64X(scaled_proddiff);
#undef __D64X

/* These narrow nothing, so they are the plain operations. */
#ifdef __DECIMAL_BID_FORMAT__
#define __DECRT_PLAIN(name) d64x##name##d128 __asm__("__bid_" #name "td3")
#else
#define __DECRT_PLAIN(name) d64x##name##d128 __asm__("__dpd_" #name "td3")
#endif
extern __typeof__(_Decimal64x(_Decimal128, _Decimal128)) __DECRT_PLAIN(add), __DECRT_PLAIN(sub), __DECRT_PLAIN(mul), __DECRT_PLAIN(div);
#undef __DECRT_PLAIN
extern _Decimal64x d64xfmad128(_Decimal128, _Decimal128, _Decimal128) __asm__("fmad128");
extern _Decimal64x d64xsqrtd128(_Decimal128) __asm__("sqrtd128");

#endif
