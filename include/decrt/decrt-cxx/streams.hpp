// The stream operators of ISO/IEC TR 24733, 3.2.10 and 3.2.11, and the same for the built-in types.
//
// They follow the stream's locale, as those of double do, whatever the C locale is.
#ifndef DECRT_CXX_STREAMS_HPP
#define DECRT_CXX_STREAMS_HPP

#pragma GCC system_header

#include <cerrno>
#include <cmath>
#include <cstdio>
#include <cstdlib>

#include "../decrt-shared/streams.hpp"
#include "traits.hpp"

namespace __decrt {
inline int __format(char *__s, size_t __n, const char *__f, _Decimal32 __x) { return strfromd32(__s, __n, __f, __x); }
inline int __format(char *__s, size_t __n, const char *__f, _Decimal64 __x) { return strfromd64(__s, __n, __f, __x); }
inline int __format(char *__s, size_t __n, const char *__f, _Decimal128 __x) { return strfromd128(__s, __n, __f, __x); }

inline void __parse(const char *__s, _Decimal32 &__x) { __x = strtod32(__s, 0); }
inline void __parse(const char *__s, _Decimal64 &__x) { __x = strtod64(__s, 0); }
inline void __parse(const char *__s, _Decimal128 &__x) { __x = strtod128(__s, 0); }

// What strfromd makes of __x under the stream's flags; empty if that fails. std::hexfloat keeps the quantum.
template <class _Decimal> std::string __plain_text(const std::ios_base &__stream, _Decimal __x) {
    typedef std::ios_base __ios;
    const __ios::fmtflags __flags = __stream.flags(), __field = __flags & __ios::floatfield;
    const int __kind = (__field & __ios::fixed ? 1 : 0) + (__field & __ios::scientific ? 2 : 0);
    const long __precision = __kind == 3 ? 0 : __stream.precision() < 0 ? 6 : __stream.precision();
    char __conversion[32];
    ::snprintf(__conversion, sizeof __conversion, "%%%s.%ld%c", __flags & __ios::showpoint ? "#" : "", __precision,
               (__flags & __ios::uppercase ? "GFEA" : "gfea")[__kind]);

    std::string __text(48, '\0');
    const int __length = __format(&__text[0], __text.size(), __conversion, __x);
    if (__length < 0) return std::string();
    if (size_t(__length) >= __text.size()) {
        __text.resize(size_t(__length) + 1);
        __format(&__text[0], __text.size(), __conversion, __x);
    }
    __text.resize(__length);
    return __flags & __ios::showpos && __text[0] != '-' ? '+' + __text : __text;
}

template <class _Char, class _Traits, class _Decimal>
std::basic_ostream<_Char, _Traits> &__write(std::basic_ostream<_Char, _Traits> &__stream, _Decimal __x) {
    const std::string __plain = __plain_text(__stream, __x);
    if (__plain.empty()) {
        __stream.setstate(std::ios_base::badbit);
        return __stream;
    }
    return __insert(__stream, __plain);
}

// Bad or overflowing input sets failbit, and leaves __x as it was.
template <class _Char, class _Traits, class _Decimal>
std::basic_istream<_Char, _Traits> &__read(std::basic_istream<_Char, _Traits> &__stream, _Decimal &__x) {
    const typename std::basic_istream<_Char, _Traits>::sentry __ready(__stream);
    if (!__ready) return __stream;
    const int __saved_errno = errno;
    __reader<_Char, _Traits> __source(__stream);
    const std::string __text = __source.__read();
    _Decimal __value;
    errno = 0;
    __parse(__text.c_str(), __value);
    const bool __failed = __text.empty() || (errno == ERANGE && (__value > 1 || __value < -1));
    errno = __saved_errno;
    if (!__failed) __x = __value;
    __stream.setstate((__failed ? std::ios_base::failbit : std::ios_base::goodbit) |
                      (__source.__at_end() ? std::ios_base::eofbit : std::ios_base::goodbit));
    return __stream;
}
}


namespace std {
template <class _Char, class _Traits, class _Decimal>
inline typename __decrt::__if_decimal<_Decimal, basic_ostream<_Char, _Traits> &>::__type
operator<<(basic_ostream<_Char, _Traits> &__stream, _Decimal __x) {
    return __decrt::__write(__stream, __x);
}

template <class _Char, class _Traits, class _Decimal>
inline typename __decrt::__if_decimal<_Decimal, basic_istream<_Char, _Traits> &>::__type
operator>>(basic_istream<_Char, _Traits> &__stream, _Decimal &__x) {
    return __decrt::__read(__stream, __x);
}

namespace decimal {
#define __DECRT_STREAM_OPERATORS(N)                                                                              \
    template <class _Char, class _Traits>                                                                        \
    inline basic_ostream<_Char, _Traits> &operator<<(basic_ostream<_Char, _Traits> &__stream, decimal##N __x) {  \
        return __decrt::__write(__stream, __x.__getval());                                                       \
    }                                                                                                            \
    template <class _Char, class _Traits>                                                                        \
    inline basic_istream<_Char, _Traits> &operator>>(basic_istream<_Char, _Traits> &__stream, decimal##N &__x) { \
        return __decrt::__read(__stream, *__decrt::__built_in_at(&__x));                                         \
    }
__DECRT_EACH_WIDTH(__DECRT_STREAM_OPERATORS)
#undef __DECRT_STREAM_OPERATORS
}
}

#endif
