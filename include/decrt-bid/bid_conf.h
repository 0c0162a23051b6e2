/* The variant of Intel's interface that libbid has, and the short names of its functions. */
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
#ifndef BID_BIG_ENDIAN
#define BID_BIG_ENDIAN (__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__)
#endif

/* Every variant has the same symbols, so a program written for another would link, and then pass the wrong things. */
#if DECIMAL_CALL_BY_REFERENCE
#error "decrt's libbid has only the variant that passes values: DECIMAL_CALL_BY_REFERENCE must be 0"
#endif
#if DECIMAL_GLOBAL_ROUNDING
#error "decrt's libbid has only the variant that passes the mode: DECIMAL_GLOBAL_ROUNDING must be 0"
#endif
#if DECIMAL_GLOBAL_EXCEPTION_FLAGS
#error "decrt's libbid has only the variant that passes the flags: DECIMAL_GLOBAL_EXCEPTION_FLAGS must be 0"
#endif
#if DECIMAL_ALTERNATE_EXCEPTION_HANDLING
#error "decrt's libbid has only the variant without exception masks: DECIMAL_ALTERNATE_EXCEPTION_HANDLING must be 0"
#endif
#if !BID_BIG_ENDIAN != (__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__)
#error "decrt's libbid has only the machine's own byte order: BID_BIG_ENDIAN must agree with it"
#endif

typedef unsigned int _IDEC_round;
typedef unsigned int _IDEC_flags;

#ifndef BID_THREAD
#define BID_THREAD __thread
#endif
#ifndef BID_SIZE_LONG
#define BID_SIZE_LONG __SIZEOF_LONG__
#endif
#if !defined BID_EXTERN_C && defined __cplusplus
#define BID_EXTERN_C extern "C"
#elif !defined BID_EXTERN_C
#define BID_EXTERN_C extern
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
