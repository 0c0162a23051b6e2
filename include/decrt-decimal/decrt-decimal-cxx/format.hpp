// std::formatter, where the standard library has one.
#ifndef DECRT_DECIMAL_FORMAT_HPP
#define DECRT_DECIMAL_FORMAT_HPP

#include "calls.hpp"

#if DECRT_CXX_STANDARD >= 202002L
#include <version>
#endif

#ifdef __cpp_lib_format
#include <format>

#include "../decrt-shared/std-format.hpp"
#include "formatter.hpp"

template <int W> struct std::formatter<decrt::basic_decimal<W>, char> : decrt::detail::formatter<W, char, __decrt::__standard_format> {};
template <int W> struct std::formatter<decrt::basic_decimal<W>, wchar_t> : decrt::detail::formatter<W, wchar_t, __decrt::__standard_format> {};
#endif

#endif
