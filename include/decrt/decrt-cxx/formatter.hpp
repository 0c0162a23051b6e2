// The formatter that std::format and {fmt} share, for the built-in types and for std::decimal's classes.
#ifndef DECRT_CXX_FORMATTER_HPP
#define DECRT_CXX_FORMATTER_HPP

#pragma GCC system_header

#include "../decrt-cxx.h"
#include "../decrt-shared/format-spec.hpp"
#include "traits.hpp"

extern "C++" {
namespace __decrt {
template <class _Built_in> struct __printer {
    _Built_in __x;
    size_t operator()(char *__text, size_t __size, char __letter, int __precision, bool __alternative) const {
        return __DECRT_FOR(_Built_in, __decrt_to_chars)(__text, __size, __x, __letter, __precision, __alternative);
    }
};

template <class _Char, class _Library> struct __formatter : __specification<_Char, _Library> {
    template <class _Decimal, class _Context>
    __DECRT_THIN auto format(_Decimal __x, _Context &__context) const -> decltype(__context.out()) {
        return this->__write(__printer<typename __traits<_Decimal>::__built_in>{*__decrt::__built_in_at(&__x)}, __context);
    }
};
}
}

#endif
