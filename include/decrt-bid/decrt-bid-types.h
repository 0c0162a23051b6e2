/* The types and constants of Intel's interface. bid_functions.h includes it. */
#ifndef DECRT_BID_TYPES_H
#define DECRT_BID_TYPES_H

/* Programs count on Intel's header for the first and the last. */
#include <ctype.h>
#include <stdint.h>
#include <wchar.h>

#include "bid_conf.h"

#ifdef _MSC_VER
#define BID_ALIGN(n) __declspec(align(n))
#else
#define BID_ALIGN(n) __attribute__((aligned(n)))
#endif

typedef char BID_SINT8;
typedef unsigned char BID_UINT8;
typedef int BID_SINT32;
typedef unsigned int BID_UINT32;
typedef long long BID_SINT64;
typedef unsigned long long BID_UINT64;
typedef unsigned int BID_FPSC;

/* As in <fenv.h>, which a program may include too. Only where the type is known is that header left out. */
#if !defined __GLIBC__ || !(defined __x86_64__ || defined __aarch64__ || defined __powerpc64__ || defined __s390x__)
#include <fenv.h>
#elif !defined _FENV_H && defined __x86_64__
typedef unsigned short fexcept_t;
#elif !defined _FENV_H
typedef unsigned int fexcept_t;
#endif

/* The low word comes first, but in a big-endian machine's BID_UINT128. */
typedef struct BID_ALIGN(16) { BID_UINT64 w[2]; } BID_UINT128;
typedef struct BID_ALIGN(16) { BID_UINT64 w[3]; } BID_UINT192;
typedef struct BID_ALIGN(16) { BID_UINT64 w[4]; } BID_UINT256;
#define BID_LOW_128W (BID_BIG_ENDIAN ? 1 : 0)
#define BID_HIGH_128W (BID_BIG_ENDIAN ? 0 : 1)

/* The six binary80 functions exist where `long double` is x87's. */
#if defined __LDBL_MANT_DIG__ && __LDBL_MANT_DIG__ == 64 && (defined __x86_64__ || (defined __i386__ && !defined __APPLE__))
#define DECRT_BID_HAS_BINARY80 1
#endif
#define BINARY80 long double
#define BINARY128 BID_UINT128

#define BID32_MAXDIGITS 7
#define BID64_MAXDIGITS 16
#define BID128_MAXDIGITS 34

/* Any other number rounds as the first does. */
#define BID_ROUNDING_TO_NEAREST 0
#define BID_ROUNDING_DOWN 1
#define BID_ROUNDING_UP 2
#define BID_ROUNDING_TO_ZERO 3
#define BID_ROUNDING_TIES_AWAY 4
#define BID_RMODE_MASK 7

#define DEC_FE_INVALID 0x01
#define DEC_FE_UNNORMAL 0x02
#define DEC_FE_DIVBYZERO 0x04
#define DEC_FE_OVERFLOW 0x08
#define DEC_FE_UNDERFLOW 0x10
#define DEC_FE_INEXACT 0x20
#define DEC_FE_ALL_EXCEPT 0x3f

#define BID_EXACT_STATUS 0
#define BID_INVALID_EXCEPTION DEC_FE_INVALID
/* A binary operand was subnormal. */
#define BID_DENORMAL_EXCEPTION DEC_FE_UNNORMAL
#define BID_ZERO_DIVIDE_EXCEPTION DEC_FE_DIVBYZERO
#define BID_OVERFLOW_EXCEPTION DEC_FE_OVERFLOW
#define BID_UNDERFLOW_EXCEPTION DEC_FE_UNDERFLOW
#define BID_INEXACT_EXCEPTION DEC_FE_INEXACT
#define BID_OVERFLOW_INEXACT_EXCEPTION (DEC_FE_OVERFLOW | DEC_FE_INEXACT)
#define BID_UNDERFLOW_INEXACT_EXCEPTION (DEC_FE_UNDERFLOW | DEC_FE_INEXACT)
#define BID_FLAG_MASK DEC_FE_ALL_EXCEPT
#define BID_IEEE_FLAGS 0x3d

#endif
