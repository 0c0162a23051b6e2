// std::formatter. <format> has yet to declare anything when it includes this, by way of <charconv>.
#ifndef DECRT_CXX_FORMAT_HPP
#define DECRT_CXX_FORMAT_HPP

#pragma GCC system_header

#include "formatter.hpp"

namespace std {
template <class _Type, class _Char> struct formatter;
class format_error;
}

#include "../decrt-shared/std-format.hpp"

// It names its type, and so wins over libstdc++'s formatter of whatever has a to_chars.
#define __DECRT_FORMATTER(Type)                                                 \
    template <class _Char>                                                      \
        requires(std::is_same_v<_Char, char> || std::is_same_v<_Char, wchar_t>) \
    struct std::formatter<Type, _Char> : __decrt::__formatter<_Char, __decrt::__standard_format> {};
__DECRT_FORMATTER(_Decimal32)
__DECRT_FORMATTER(_Decimal64)
__DECRT_FORMATTER(_Decimal128)

#endif
