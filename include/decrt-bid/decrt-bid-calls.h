/* The macros with which a program calls any variant of Intel's interface. bid_conf.h includes it.

   They name two variables of the caller: `rnd_mode`, which is the mode, and `pfpsf`, which points to the flags. Where
   the variant has a global instead, that name stands for it. */
#ifndef DECRT_BID_CALLS_H
#define DECRT_BID_CALLS_H

/* What follows the operands in a declaration and in a call: bid64_div(x, y _RND_MODE_ARG _EXC_FLAGS_ARG).
   The forms with ALONE or 0 are for where nothing stands before the mode. */
#if DECIMAL_GLOBAL_ROUNDING
#define rnd_mode _IDEC_glbround
#define _RND_MODE_PARAM_ALONE
#define _RND_MODE_PARAM
#define _RND_MODE_ARG_ALONE
#define _RND_MODE_ARG
#else
#if DECIMAL_CALL_BY_REFERENCE
#define _RND_MODE_PARAM_ALONE _IDEC_round *prnd_mode
#define _RND_MODE_ARG_ALONE &rnd_mode
#else
#define _RND_MODE_PARAM_ALONE _IDEC_round rnd_mode
#define _RND_MODE_ARG_ALONE rnd_mode
#endif
#define _RND_MODE_PARAM_0 _RND_MODE_PARAM_ALONE
#define _RND_MODE_PARAM , _RND_MODE_PARAM_ALONE
#define _RND_MODE_ARG , _RND_MODE_ARG_ALONE
#endif

#if DECIMAL_GLOBAL_EXCEPTION_FLAGS
#define pfpsf &_IDEC_glbflags
#define _EXC_FLAGS_PARAM
#define _EXC_FLAGS_ARG
#else
#define _EXC_FLAGS_PARAM , _IDEC_flags *pfpsf
#define _EXC_FLAGS_ARG , pfpsf
#endif

/* Only alternate exception handling has these arguments. */
#define _EXC_MASKS_PARAM
#define _EXC_MASKS_ARG
#define _EXC_INFO_PARAM
#define _EXC_INFO_ARG

/* How an operand is passed, and how a call begins. */
#if DECIMAL_CALL_BY_REFERENCE
#define DECRT_BID_PASS(x) &(x)
#define DECRT_BID_OPEN(f, result) f(&(result),
#define BIDECIMAL_CALLV_EMPTY(f, result) f(&(result))
#define BIDECIMAL_CALLV_NOFLAGS_NOMASK_NOINFO(f, result) f(&(result) _RND_MODE_ARG)
#else
#define DECRT_BID_PASS(x) (x)
#define DECRT_BID_OPEN(f, result) result = f(
#define BIDECIMAL_CALLV_EMPTY(f, result) result = f()
#define BIDECIMAL_CALLV_NOFLAGS_NOMASK_NOINFO(f, result) result = f(_RND_MODE_ARG_ALONE)
#endif

/* Whole calls, by the number of operands. These pass the mode and the flags. */
#define BIDECIMAL_CALL1(f, result, x) DECRT_BID_OPEN(f, result) DECRT_BID_PASS(x) _RND_MODE_ARG _EXC_FLAGS_ARG)
#define BIDECIMAL_CALL2(f, result, x, y) \
    DECRT_BID_OPEN(f, result) DECRT_BID_PASS(x), DECRT_BID_PASS(y) _RND_MODE_ARG _EXC_FLAGS_ARG)
#define BIDECIMAL_CALL3(f, result, x, y, z) \
    DECRT_BID_OPEN(f, result) DECRT_BID_PASS(x), DECRT_BID_PASS(y), DECRT_BID_PASS(z) _RND_MODE_ARG _EXC_FLAGS_ARG)
#define BIDECIMAL_CALL1_RESARG(f, result, pointer) DECRT_BID_OPEN(f, result) (pointer) _RND_MODE_ARG _EXC_FLAGS_ARG)
#define BIDECIMAL_CALL1_RESREF(f, buffer, x) f((buffer), DECRT_BID_PASS(x) _RND_MODE_ARG _EXC_FLAGS_ARG)

/* The flags alone. */
#define BIDECIMAL_CALL1_NORND(f, result, x) DECRT_BID_OPEN(f, result) DECRT_BID_PASS(x) _EXC_FLAGS_ARG)
#define BIDECIMAL_CALL2_NORND(f, result, x, y) DECRT_BID_OPEN(f, result) DECRT_BID_PASS(x), DECRT_BID_PASS(y) _EXC_FLAGS_ARG)
#define BIDECIMAL_CALL1_NORND_NOMASK_NOINFO BIDECIMAL_CALL1_NORND
#define BIDECIMAL_CALL2_YPTR_NORND(f, result, x, stored) DECRT_BID_OPEN(f, result) DECRT_BID_PASS(x), &(stored) _EXC_FLAGS_ARG)
#define BIDECIMAL_CALL1_NORND_RESREF(f, buffer, x) f((buffer), DECRT_BID_PASS(x) _EXC_FLAGS_ARG)
#define BIDECIMAL_CALL1_NORND_NOMASK_NOINFO_RESVOID(f, x) f(DECRT_BID_PASS(x) _EXC_FLAGS_ARG)
#define BIDECIMAL_CALL2_NORND_NOMASK_NOINFO_RESVOID(f, x, y) f(DECRT_BID_PASS(x), DECRT_BID_PASS(y) _EXC_FLAGS_ARG)

/* Setting the mode, which has a result only in the variants that keep none and pass values. */
#if DECIMAL_CALL_BY_REFERENCE || DECIMAL_GLOBAL_ROUNDING
#define BIDECIMAL_CALL1_NOFLAGS_NOMASK_NOINFO(f, result, x) f(DECRT_BID_PASS(x) _RND_MODE_ARG)
#else
#define BIDECIMAL_CALL1_NOFLAGS_NOMASK_NOINFO(f, result, x) result = f((x) _RND_MODE_ARG)
#endif

/* Neither. */
#define BIDECIMAL_CALL1_NORND_NOSTAT(f, result, x) DECRT_BID_OPEN(f, result) DECRT_BID_PASS(x))
#define BIDECIMAL_CALL2_NORND_NOSTAT(f, result, x, y) DECRT_BID_OPEN(f, result) DECRT_BID_PASS(x), DECRT_BID_PASS(y))
#define BIDECIMAL_CALL1_NORND_NOFLAGS_NOMASK_NOINFO BIDECIMAL_CALL1_NORND_NOSTAT
#define BIDECIMAL_CALL2_NORND_NOFLAGS_NOMASK_NOINFO BIDECIMAL_CALL2_NORND_NOSTAT
#define BIDECIMAL_CALL1_NORND_NOFLAGS_NOMASK_NOINFO_ARGREF(f, result, pointer) DECRT_BID_OPEN(f, result) (pointer))
#define BIDECIMAL_CALL2_NORND_NOFLAGS_NOMASK_NOINFO_ARG2REF(f, result, x, pointer) \
    DECRT_BID_OPEN(f, result) DECRT_BID_PASS(x), (pointer))

#endif
