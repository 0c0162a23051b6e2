/* One spelling for each operation: C's own, or with -DINTEL the names and types of Intel's library. */
#ifndef RUNTIME_H
#define RUNTIME_H

#ifdef INTEL

#include <stddef.h>
#include <bid_conf.h>
#include <bid_functions.h>

typedef BID_UINT32 d32;
typedef BID_UINT64 d64;
typedef BID_UINT128 d128;
static _IDEC_flags flags;
static _IDEC_round direction;

#define CALL(name, w, ...) bid##w##_##name(__VA_ARGS__, direction, &flags)
#define ADD(w, x, y) CALL(add, w, x, y)
#define SUB(w, x, y) CALL(sub, w, x, y)
#define MUL(w, x, y) CALL(mul, w, x, y)
#define DIV(w, x, y) CALL(div, w, x, y)
#define LESS(w, x, y) bid##w##_quiet_less(x, y, &flags)
#define PARSE(w, text) CALL(from_string, w, text)
/* It writes 12.34 as +1234E-2, which is less work than placing a point. */
#define PRINT(text, format, x) bid64_to_string(text, x, &flags)
#define FROM_DOUBLE(x) binary64_to_bid64(x, direction, &flags)
#define TO_DOUBLE(x) CALL(to_binary64, 64, x)
#define FROM_INTEGER(n) CALL(from_int64, 64, n)
#define TO_INTEGER(x) bid64_to_int64_xint(x, &flags)
#define WIDEN(x) bid64_to_bid128(x, &flags)
#define TIES_AWAY(on) (direction = (on) ? BID_ROUNDING_TIES_AWAY : BID_ROUNDING_TO_NEAREST)

#else

#include <fenv.h>
#include <math.h>
#include <stdlib.h>

typedef _Decimal32 d32;
typedef _Decimal64 d64;
typedef _Decimal128 d128;
/* libdfp's flags do not make its declaration visible. */
int strfromd64(char *, size_t, const char *, d64);

#define CALL(name, w, ...) name##d##w(__VA_ARGS__)
#define ADD(w, x, y) ((x) + (y))
#define SUB(w, x, y) ((x) - (y))
#define MUL(w, x, y) ((x) * (y))
#define DIV(w, x, y) ((x) / (y))
#define LESS(w, x, y) ((x) < (y))
#define PARSE(w, text) strtod##w(text, NULL)
#define PRINT(text, format, x) strfromd64(text, sizeof text, format, x)
#define FROM_DOUBLE(x) ((d64)(x))
#define TO_DOUBLE(x) ((double)(x))
#define FROM_INTEGER(n) ((d64)(n))
#define TO_INTEGER(x) ((long)(x))
#define WIDEN(x) ((d128)(x))
/* libgcc's operators have a rounding mode of their own. */
void __dfp_set_round(int);
#define TIES_AWAY(on) (fe_dec_setround((on) ? FE_DEC_TONEARESTFROMZERO : FE_DEC_TONEAREST), __dfp_set_round((on) ? 4 : 0))

#endif
#endif
