// The constants of std::numeric_limits. As for any radix but 2, digits and the exponents count in the type's own.
// <limits> must come first.
#ifndef DECRT_SHARED_LIMITS_HPP
#define DECRT_SHARED_LIMITS_HPP

#if defined __GNUC__ || defined __clang__
#pragma GCC system_header
#endif

extern "C++" {
namespace __decrt {
// The members that C++ asks for, and each one's definition, which it needs before C++17.
#define __DECRT_CONSTANTS(each)                                                                                            \
    each(bool, is_specialized, true) each(bool, is_signed, true) each(bool, is_integer, false) each(bool, is_exact, false) \
    each(int, radix, 10) each(int, digits, _Digits) each(int, digits10, _Digits) each(int, max_digits10, _Digits)          \
    each(int, min_exponent, 3 - _Max_exponent) each(int, min_exponent10, 2 - _Max_exponent)                                \
    each(int, max_exponent, _Max_exponent) each(int, max_exponent10, _Max_exponent - 1)                                    \
    each(bool, has_infinity, true) each(bool, has_quiet_NaN, true) each(bool, has_signaling_NaN, true)                     \
    each(std::float_denorm_style, has_denorm, std::denorm_present) each(bool, has_denorm_loss, false)                      \
    each(bool, is_iec559, true) each(bool, is_bounded, true) each(bool, is_modulo, false) each(bool, traps, false)         \
    each(bool, tinyness_before, true) each(std::float_round_style, round_style, std::round_to_nearest)
#define __DECRT_DECLARE(type, name, value) static constexpr type name = value;
#define __DECRT_DEFINE(type, name, value) template <int _D, int _E> constexpr type __limits<_D, _E>::name;

template <int _Digits, int _Max_exponent> struct __limits { __DECRT_CONSTANTS(__DECRT_DECLARE) };
#if __cplusplus < 201703L
__DECRT_CONSTANTS(__DECRT_DEFINE)
#endif
#undef __DECRT_DEFINE
#undef __DECRT_DECLARE
#undef __DECRT_CONSTANTS
}
}

#endif
