// std::numeric_limits.
#ifndef DECRT_CXX_LIMITS_HPP
#define DECRT_CXX_LIMITS_HPP

#pragma GCC system_header

#include "../decrt-shared/limits.hpp"
#include "traits.hpp"

extern "C++" {
#define __DECRT_LIMIT(Type, qualifier, name, value) static __DECRT_THIN qualifier Type name() noexcept { return value; }

// std::decimal's classes are not literal types, so only the built-in ones get constexpr for `qualifier`.
#define __DECRT_LIMITS(Type, N, qualifier)                                                                     \
    template <> struct numeric_limits<Type> : __decrt::__limits<__DEC##N##_MANT_DIG__, __DEC##N##_MAX_EXP__> { \
        __DECRT_LIMIT(Type, qualifier, (min), __DEC##N##_MIN__)                                                \
        __DECRT_LIMIT(Type, qualifier, (max), __DEC##N##_MAX__)                                                \
        __DECRT_LIMIT(Type, qualifier, lowest, -__DEC##N##_MAX__)                                              \
        __DECRT_LIMIT(Type, qualifier, epsilon, __DEC##N##_EPSILON__)                                          \
        __DECRT_LIMIT(Type, qualifier, round_error, _Decimal##N(5) / 10)                                       \
        __DECRT_LIMIT(Type, qualifier, infinity, __builtin_infd##N())                                          \
        __DECRT_LIMIT(Type, qualifier, quiet_NaN, __builtin_nand##N(""))                                       \
        __DECRT_LIMIT(Type, qualifier, signaling_NaN, __builtin_nansd##N(""))                                  \
        __DECRT_LIMIT(Type, qualifier, denorm_min, __DEC##N##_SUBNORMAL_MIN__)                                 \
    };

namespace std {
__DECRT_LIMITS(_Decimal32, 32, constexpr)
__DECRT_LIMITS(_Decimal64, 64, constexpr)
__DECRT_LIMITS(_Decimal128, 128, constexpr)
}
}

#endif
