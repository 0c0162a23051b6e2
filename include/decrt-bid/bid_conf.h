/* Chooses one of the eight variants of Intel's interface, and gives its functions their short names.

   Every variant has the same symbols, so the library must be the one that the three macros below name. */
#ifndef _BID_CONF_H
#define _BID_CONF_H

#ifndef DECIMAL_CALL_BY_REFERENCE
#define DECIMAL_CALL_BY_REFERENCE 0
#endif
#ifndef DECIMAL_GLOBAL_ROUNDING
#define DECIMAL_GLOBAL_ROUNDING 0
#endif
#ifndef DECIMAL_GLOBAL_EXCEPTION_FLAGS
#define DECIMAL_GLOBAL_EXCEPTION_FLAGS 0
#endif
#ifndef DECIMAL_ALTERNATE_EXCEPTION_HANDLING
#define DECIMAL_ALTERNATE_EXCEPTION_HANDLING 0
#endif
#if defined __BYTE_ORDER__ && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
#define DECRT_BID_IS_BIG_ENDIAN 1
#else
#define DECRT_BID_IS_BIG_ENDIAN 0
#endif
#ifndef BID_BIG_ENDIAN
#define BID_BIG_ENDIAN DECRT_BID_IS_BIG_ENDIAN
#endif

#if DECIMAL_ALTERNATE_EXCEPTION_HANDLING
#error "decrt's libbid has only the variant without exception masks: DECIMAL_ALTERNATE_EXCEPTION_HANDLING must be 0"
#endif
#if !BID_BIG_ENDIAN != !DECRT_BID_IS_BIG_ENDIAN
#error "decrt's libbid has only the machine's own byte order: BID_BIG_ENDIAN must agree with it"
#endif

typedef unsigned int _IDEC_round;
typedef unsigned int _IDEC_flags;

/* As in Intel's library, the globals are not thread-local on Apple's systems. */
#if !defined BID_THREAD && defined _MSC_VER
#define BID_THREAD __declspec(thread)
#elif !defined BID_THREAD && defined __APPLE__
#define BID_THREAD
#elif !defined BID_THREAD
#define BID_THREAD __thread
#endif
#if !defined BID_SIZE_LONG && defined __SIZEOF_LONG__
#define BID_SIZE_LONG __SIZEOF_LONG__
#elif !defined BID_SIZE_LONG
#define BID_SIZE_LONG 4
#endif
#if !defined BID_EXTERN_C && defined __cplusplus
#define BID_EXTERN_C extern "C"
#elif !defined BID_EXTERN_C
#define BID_EXTERN_C extern
#endif

/* Each is 0 in a new thread. */
#define _IDEC_glbround __bid_IDEC_glbround
#define _IDEC_glbflags __bid_IDEC_glbflags
#if DECIMAL_GLOBAL_ROUNDING
BID_EXTERN_C BID_THREAD _IDEC_round _IDEC_glbround;
#endif
#if DECIMAL_GLOBAL_EXCEPTION_FLAGS
BID_EXTERN_C BID_THREAD _IDEC_flags _IDEC_glbflags;
#endif

/* Turns a BID_UINT128 whose low word is first into the machine's order, or back. */
#if !defined BID_SWAP128 && BID_BIG_ENDIAN
#define BID_SWAP128(x) { (x).w[0] ^= (x).w[1], (x).w[1] ^= (x).w[0], (x).w[0] ^= (x).w[1]; }
#elif !defined BID_SWAP128
#define BID_SWAP128(x)
#endif

#include "decrt-bid-calls.h"
#include "decrt-bid-names.h"

#endif
