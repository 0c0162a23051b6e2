/* The context of an operation: its limits, its rounding, and the conditions that it reports. */
#ifndef DECCONTEXT
#define DECCONTEXT

#if !defined __wasi__ || defined _WASI_EMULATED_SIGNAL
#include <signal.h>
#endif
#include <stdint.h>
#include <stdio.h>

#define DECCNAME "decContext"
#define DECCFULLNAME "Decimal Context Descriptor"
#define DECCAUTHOR "Mike Cowlishaw" /* who designed the interface */

#if defined __BYTE_ORDER__ && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
#define DECRT_IS_BIG_ENDIAN 1
#else
#define DECRT_IS_BIG_ENDIAN 0
#endif

/* Gives a function another name for the linker, after the system's prefix. Other compilers link by the function's own. */
#if defined __GNUC__ || defined __clang__
#define DECRT_QUOTED(text) #text
#define DECRT_EXPANDED(macro) DECRT_QUOTED(macro)
#define DECRT_LINKED_AS(name) __asm__(DECRT_EXPANDED(__USER_LABEL_PREFIX__) name)
#else
#define DECRT_LINKED_AS(name)
#endif

/* The library is built once, with decNumber's default options. */
#ifndef DECEXTFLAG
#define DECEXTFLAG 1
#elif !DECEXTFLAG
#error "decrt's libdecnumber supports only DECEXTFLAG=1"
#endif
#ifndef DECSUBSET
#define DECSUBSET 0
#elif DECSUBSET
#error "decrt's libdecnumber supports only DECSUBSET=0"
#endif
#if defined(DECDPUN) && DECDPUN != 3
#error "decrt's libdecnumber supports only DECDPUN=3"
#endif
#if DECRT_IS_BIG_ENDIAN
#if defined(DECLITEND) && DECLITEND
#error "decrt's libdecnumber supports only DECLITEND=0 on this machine"
#endif
#elif defined(DECLITEND) && !DECLITEND
#error "decrt's libdecnumber supports only DECLITEND=1"
#endif

enum rounding {
    DEC_ROUND_CEILING,   /* toward positive infinity */
    DEC_ROUND_UP,        /* away from zero */
    DEC_ROUND_HALF_UP,   /* to the nearest, ties away from zero */
    DEC_ROUND_HALF_EVEN, /* to the nearest, ties to an even digit */
    DEC_ROUND_HALF_DOWN, /* to the nearest, ties toward zero */
    DEC_ROUND_DOWN,      /* toward zero */
    DEC_ROUND_FLOOR,     /* toward negative infinity */
    DEC_ROUND_05UP,      /* toward zero, unless that leaves a last digit of 0 or 5 */
    DEC_ROUND_MAX        /* the number of rounding modes */
};
#define DEC_ROUND_DEFAULT DEC_ROUND_HALF_EVEN

/* decSingle, decDouble and decQuad use only `round` and `status`. */
typedef struct {
    int32_t digits; /* the most that a result has */
    int32_t emax;   /* the greatest power of ten of a result's first digit */
    int32_t emin;   /* the least, for a normal result */
    enum rounding round;
    uint32_t traps;  /* the conditions that raise SIGFPE */
    uint32_t status; /* the conditions so far; operations only add to them */
    uint8_t clamp;   /* 1 keeps exponents at or below emax - digits + 1, as the interchange formats do */
} decContext;

/* A context outside these limits gives DEC_Invalid_context. */
#define DEC_MIN_DIGITS 1
#define DEC_MAX_DIGITS 999999999
#define DEC_MIN_EMAX 0
#define DEC_MAX_EMAX 999999999
#define DEC_MIN_EMIN -999999999
#define DEC_MAX_EMIN 0
/* The limit on digits, emax and -emin for Exp, Ln, Log10, FMA, and Power with any but a small integer. */
#define DEC_MAX_MATH 999999

enum decClass {
    DEC_CLASS_SNAN,
    DEC_CLASS_QNAN,
    DEC_CLASS_NEG_INF,
    DEC_CLASS_NEG_NORMAL,
    DEC_CLASS_NEG_SUBNORMAL,
    DEC_CLASS_NEG_ZERO,
    DEC_CLASS_POS_ZERO,
    DEC_CLASS_POS_SUBNORMAL,
    DEC_CLASS_POS_NORMAL,
    DEC_CLASS_POS_INF
};

#define DEC_ClassString_SN "sNaN"
#define DEC_ClassString_QN "NaN"
#define DEC_ClassString_NI "-Infinity"
#define DEC_ClassString_NN "-Normal"
#define DEC_ClassString_NS "-Subnormal"
#define DEC_ClassString_NZ "-Zero"
#define DEC_ClassString_PZ "+Zero"
#define DEC_ClassString_PS "+Subnormal"
#define DEC_ClassString_PN "+Normal"
#define DEC_ClassString_PI "+Infinity"
#define DEC_ClassString_UN "Invalid"

/* The conditions, as bits of `status` and `traps`. */
#define DEC_Conversion_syntax 0x00000001
#define DEC_Division_by_zero 0x00000002
#define DEC_Division_impossible 0x00000004
#define DEC_Division_undefined 0x00000008
#define DEC_Insufficient_storage 0x00000010
#define DEC_Inexact 0x00000020
#define DEC_Invalid_context 0x00000040
#define DEC_Invalid_operation 0x00000080
#define DEC_Overflow 0x00000200
#define DEC_Clamped 0x00000400
#define DEC_Rounded 0x00000800
#define DEC_Subnormal 0x00001000
#define DEC_Underflow 0x00002000

/* The conditions that make up each of IEEE 754's five exceptions. */
#define DEC_IEEE_754_Division_by_zero (DEC_Division_by_zero)
#define DEC_IEEE_754_Inexact (DEC_Inexact)
#define DEC_IEEE_754_Invalid_operation \
    (DEC_Conversion_syntax | DEC_Division_impossible | DEC_Division_undefined | DEC_Insufficient_storage | \
     DEC_Invalid_context | DEC_Invalid_operation)
#define DEC_IEEE_754_Overflow (DEC_Overflow)
#define DEC_IEEE_754_Underflow (DEC_Underflow)

#define DEC_IEEE_854_Division_by_zero DEC_IEEE_754_Division_by_zero
#define DEC_IEEE_854_Inexact DEC_IEEE_754_Inexact
#define DEC_IEEE_854_Invalid_operation DEC_IEEE_754_Invalid_operation
#define DEC_IEEE_854_Overflow DEC_IEEE_754_Overflow
#define DEC_IEEE_854_Underflow DEC_IEEE_754_Underflow

#define DEC_Errors \
    (DEC_IEEE_754_Division_by_zero | DEC_IEEE_754_Invalid_operation | DEC_IEEE_754_Overflow | DEC_IEEE_754_Underflow)
#define DEC_NaNs DEC_IEEE_754_Invalid_operation
#define DEC_Information (DEC_Clamped | DEC_Rounded | DEC_Inexact)

#define DEC_Condition_CS "Conversion syntax"
#define DEC_Condition_DZ "Division by zero"
#define DEC_Condition_DI "Division impossible"
#define DEC_Condition_DU "Division undefined"
#define DEC_Condition_IE "Inexact"
#define DEC_Condition_IS "Insufficient storage"
#define DEC_Condition_IC "Invalid context"
#define DEC_Condition_IO "Invalid operation"
#define DEC_Condition_OV "Overflow"
#define DEC_Condition_PA "Clamped"
#define DEC_Condition_RO "Rounded"
#define DEC_Condition_SU "Subnormal"
#define DEC_Condition_UN "Underflow"
#define DEC_Condition_ZE "No status"
#define DEC_Condition_MU "Multiple status"
#define DEC_Condition_Length 21 /* room for any of them */

/* The kinds for decContextDefault. The base has 9 digits, the widest range, ties away, and traps on DEC_Errors. */
#define DEC_INIT_BASE 0
#define DEC_INIT_DECIMAL32 32
#define DEC_INIT_DECIMAL64 64
#define DEC_INIT_DECIMAL128 128
#define DEC_INIT_DECSINGLE DEC_INIT_DECIMAL32
#define DEC_INIT_DECDOUBLE DEC_INIT_DECIMAL64
#define DEC_INIT_DECQUAD DEC_INIT_DECIMAL128

#ifdef __cplusplus
extern "C" {
#endif

decContext *decContextDefault(decContext *context, int32_t kind);
enum rounding decContextGetRounding(decContext *context);
decContext *decContextSetRounding(decContext *context, enum rounding round);

uint32_t decContextGetStatus(decContext *context);
uint32_t decContextSaveStatus(decContext *context, uint32_t mask);
uint32_t decContextTestStatus(decContext *context, uint32_t mask);
uint32_t decContextTestSavedStatus(uint32_t saved, uint32_t mask);
const char *decContextStatusToString(const decContext *context);

decContext *decContextZeroStatus(decContext *context);
decContext *decContextClearStatus(decContext *context, uint32_t mask);
decContext *decContextRestoreStatus(decContext *context, uint32_t saved, uint32_t mask);

/* These add conditions. The quiet ones never trap. A name that is no DEC_Condition_* gives NULL. */
decContext *decContextSetStatus(decContext *context, uint32_t status);
decContext *decContextSetStatusQuiet(decContext *context, uint32_t status);
decContext *decContextSetStatusFromString(decContext *context, const char *name);
decContext *decContextSetStatusFromStringQuiet(decContext *context, const char *name);

/* 0: the library has the machine's byte order. */
int32_t decContextTestEndian(uint8_t quiet);

#ifdef __cplusplus
}
#endif

#endif
