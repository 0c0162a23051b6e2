/* What C23 adds to <math.h> for decimals, beyond the functions: types, constants and classification. */
#ifndef DECRT_MATH_H
#define DECRT_MATH_H

#pragma GCC system_header

#include "decrt.h"
#include "decrt-d64x.h"
#include "decrt-machine.h"

/* As DEC_EVAL_METHOD is 0. */
typedef _Decimal32 _Decimal32_t;
typedef _Decimal64 _Decimal64_t;
typedef _Decimal128 _Decimal128_t;

#define HUGE_VAL_D32 (__builtin_infd32())
#define HUGE_VAL_D64 (__builtin_infd64())
#define HUGE_VAL_D128 (__builtin_infd128())

#ifndef DEC_INFINITY
#define DEC_INFINITY (__builtin_infd32())
#define DEC_NAN (__builtin_nand32(""))
#endif

/* One call, with one rounding, is faster than two. */
#define FP_FAST_FMAD32 1
#define FP_FAST_FMAD64 1
#define FP_FAST_FMAD128 1

/* glibc defines these only for C23 and GNU programs. */
#ifndef FP_INT_UPWARD
#define FP_INT_UPWARD 0
#define FP_INT_DOWNWARD 1
#define FP_INT_TOWARDZERO 2
#define FP_INT_TONEARESTFROMZERO 3
#define FP_INT_TONEAREST 4
#define FP_LLOGB0 __DECRT_LLOGB0
#define FP_LLOGBNAN __DECRT_LLOGBNAN
#endif

/* The constants that libdfp names. */
#define M_Edl 2.718281828459045235360287471352662DL
#define M_LOG2Edl 1.442695040888963407359924681001892DL
#define M_LOG10Edl 0.4342944819032518276511289189166051DL
#define M_LN2dl 0.6931471805599453094172321214581766DL
#define M_LN10dl 2.302585092994045684017991454684364DL
#define M_PIdl 3.141592653589793238462643383279503DL
#define M_PI_2dl 1.570796326794896619231321691639751DL
#define M_PI_4dl 0.7853981633974483096156608458198757DL
#define M_1_PIdl 0.3183098861837906715377675267450287DL
#define M_2_PIdl 0.6366197723675813430755350534900574DL
#define M_2_SQRTPIdl 1.128379167095512573896158903121545DL
#define M_SQRT2dl 1.414213562373095048801688724209698DL
#define M_SQRT1_2dl 0.7071067811865475244008443621048490DL

#ifdef __cplusplus
#include "decrt-classify.hpp"
#else
#include "decrt-classify.h"
#endif

#endif
