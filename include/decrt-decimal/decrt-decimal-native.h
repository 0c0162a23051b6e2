/* To and from gcc's own _Decimal32, _Decimal64 and _Decimal128, where the compiler has them. Only bits move, so these
   need no decimal runtime.

   DECRT_HAS_NATIVE is then defined, and DECRT_NATIVE_IS_BID too where those types hold BID, as on x86 and aarch64. An
   array of them can then be passed as a column with no copy, by decrt_d64_column(array). */

#ifndef DECRT_DECIMAL_NATIVE_H
#define DECRT_DECIMAL_NATIVE_H

#if defined __GNUC__ && !defined __clang__ && defined __DEC64_MANT_DIG__
#define DECRT_HAS_NATIVE 1

#ifdef __cplusplus
typedef float decrt_native32 __attribute__((__mode__(SD)));
typedef float decrt_native64 __attribute__((__mode__(DD)));
typedef float decrt_native128 __attribute__((__mode__(TD)));
#else
__extension__ typedef _Decimal32 decrt_native32;
__extension__ typedef _Decimal64 decrt_native64;
__extension__ typedef _Decimal128 decrt_native128;
#endif

#ifdef __DECIMAL_BID_FORMAT__
#define DECRT_NATIVE_IS_BID 1
#define DECRT_NATIVE(width) \
    DECRT_INLINE decrt_d##width decrt_d##width##_from_native(decrt_native##width x) { \
        decrt_d##width result; \
        __builtin_memcpy(&result, &x, sizeof x); \
        return result; \
    } \
    DECRT_INLINE decrt_native##width decrt_d##width##_to_native(decrt_d##width x) { \
        decrt_native##width result; \
        __builtin_memcpy(&result, &x, sizeof x); \
        return result; \
    } \
    /* As strchr does, it returns a pointer that can be written through, for a column of results. */ \
    DECRT_INLINE decrt_d##width *decrt_d##width##_column(const decrt_native##width *array) { \
        decrt_d##width *column; \
        __builtin_memcpy(&column, &array, sizeof array); \
        return column; \
    }
#else
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
#define DECRT_IN_OWN_ORDER(name) name##_be
#else
#define DECRT_IN_OWN_ORDER(name) name##_le
#endif
#define DECRT_NATIVE(width) \
    DECRT_INLINE decrt_d##width decrt_d##width##_from_native(decrt_native##width x) { \
        uint8_t bytes[sizeof x]; \
        __builtin_memcpy(bytes, &x, sizeof x); \
        return DECRT_IN_OWN_ORDER(decrt_d##width##_from_dpd)(bytes); \
    } \
    DECRT_INLINE decrt_native##width decrt_d##width##_to_native(decrt_d##width x) { \
        uint8_t bytes[sizeof x]; \
        decrt_native##width result; \
        DECRT_IN_OWN_ORDER(decrt_d##width##_to_dpd)(bytes, x); \
        __builtin_memcpy(&result, bytes, sizeof x); \
        return result; \
    }
#endif

DECRT_NATIVE(32)
DECRT_NATIVE(64)
DECRT_NATIVE(128)
#undef DECRT_NATIVE
#undef DECRT_IN_OWN_ORDER

#endif
#endif
