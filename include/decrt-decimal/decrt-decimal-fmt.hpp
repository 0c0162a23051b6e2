// {fmt}'s formatter for decrt::decimal32, decimal64 and decimal128. <decrt-decimal.hpp> includes it if {fmt} came first.
#ifndef DECRT_DECIMAL_FMT_HPP
#define DECRT_DECIMAL_FMT_HPP

#include "decrt-decimal-cxx/formatter.hpp"
#include "decrt-decimal.hpp"
#include "decrt-shared/fmt.hpp"

template <int W, class Char>
struct fmt::formatter<decrt::basic_decimal<W>, Char> : decrt::detail::formatter<W, Char, __decrt::__fmt> {};

#endif
