// {fmt}'s formatter for the built-in decimal types and for std::decimal's. <decimal/decimal> includes it if {fmt} came first.
#ifndef DECRT_FMT_HPP
#define DECRT_FMT_HPP

#pragma GCC system_header

#include "decrt-cxx/formatter.hpp"
#include "decrt-shared/fmt.hpp"

template <class _Decimal, class _Char>
struct fmt::formatter<_Decimal, _Char, decltype(void(__decrt::__traits<_Decimal>::__width))>
    : __decrt::__formatter<_Char, __decrt::__fmt> {};

#endif
