/* The macros with which a program calls any variant of Intel's interface. bid_conf.h includes it.

   They name two variables of the caller: `rnd_mode`, which is the mode, and `pfpsf`, which points to the flags. */
#ifndef DECRT_BID_CALLS_H
#define DECRT_BID_CALLS_H

/* What follows the operands in a declaration and in a call: bid64_div(x, y _RND_MODE_ARG _EXC_FLAGS_ARG). */
#define _RND_MODE_PARAM , _IDEC_round rnd_mode
#define _RND_MODE_ARG , rnd_mode
#define _EXC_FLAGS_PARAM , _IDEC_flags *pfpsf
#define _EXC_FLAGS_ARG , pfpsf

/* The mode, where nothing stands before it. */
#define _RND_MODE_PARAM_ALONE _IDEC_round rnd_mode
#define _RND_MODE_PARAM_0 _RND_MODE_PARAM_ALONE
#define _RND_MODE_ARG_ALONE rnd_mode

/* Only alternate exception handling has these arguments. */
#define _EXC_MASKS_PARAM
#define _EXC_MASKS_ARG
#define _EXC_INFO_PARAM
#define _EXC_INFO_ARG

/* Whole calls, by the number of operands. These pass the mode and the flags. */
#define BIDECIMAL_CALL1(f, result, x) result = f(x, rnd_mode, pfpsf)
#define BIDECIMAL_CALL2(f, result, x, y) result = f(x, y, rnd_mode, pfpsf)
#define BIDECIMAL_CALL3(f, result, x, y, z) result = f(x, y, z, rnd_mode, pfpsf)
#define BIDECIMAL_CALL1_RESARG BIDECIMAL_CALL1
#define BIDECIMAL_CALL1_RESREF(f, buffer, x) f(buffer, x, rnd_mode, pfpsf)

/* The flags alone. */
#define BIDECIMAL_CALL1_NORND(f, result, x) result = f(x, pfpsf)
#define BIDECIMAL_CALL2_NORND(f, result, x, y) result = f(x, y, pfpsf)
#define BIDECIMAL_CALL1_NORND_NOMASK_NOINFO BIDECIMAL_CALL1_NORND
#define BIDECIMAL_CALL2_YPTR_NORND(f, result, x, stored) result = f(x, &(stored), pfpsf)
#define BIDECIMAL_CALL1_NORND_RESREF(f, buffer, x) f(buffer, x, pfpsf)
#define BIDECIMAL_CALL1_NORND_NOMASK_NOINFO_RESVOID(f, x) f(x, pfpsf)
#define BIDECIMAL_CALL2_NORND_NOMASK_NOINFO_RESVOID(f, x, y) f(x, y, pfpsf)

/* The mode alone. */
#define BIDECIMAL_CALLV_NOFLAGS_NOMASK_NOINFO(f, result) result = f(rnd_mode)
#define BIDECIMAL_CALL1_NOFLAGS_NOMASK_NOINFO(f, result, x) result = f(x, rnd_mode)

/* Neither. */
#define BIDECIMAL_CALLV_EMPTY(f, result) result = f()
#define BIDECIMAL_CALL1_NORND_NOSTAT(f, result, x) result = f(x)
#define BIDECIMAL_CALL2_NORND_NOSTAT(f, result, x, y) result = f(x, y)
#define BIDECIMAL_CALL1_NORND_NOFLAGS_NOMASK_NOINFO BIDECIMAL_CALL1_NORND_NOSTAT
#define BIDECIMAL_CALL2_NORND_NOFLAGS_NOMASK_NOINFO BIDECIMAL_CALL2_NORND_NOSTAT
#define BIDECIMAL_CALL1_NORND_NOFLAGS_NOMASK_NOINFO_ARGREF BIDECIMAL_CALL1_NORND_NOSTAT
#define BIDECIMAL_CALL2_NORND_NOFLAGS_NOMASK_NOINFO_ARG2REF BIDECIMAL_CALL2_NORND_NOSTAT

#endif
