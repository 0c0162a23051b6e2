// What a format specification needs of std::format. std::format_error must have been declared.
#ifndef DECRT_SHARED_STD_FORMAT_HPP
#define DECRT_SHARED_STD_FORMAT_HPP

#if defined __GNUC__ || defined __clang__
#pragma GCC system_header
#endif

#include <cstdlib>

#include "format-spec.hpp"

namespace __decrt {
struct __standard_format {
    // The error's type depends on the context only so that it may still be incomplete here.
    template <class _Context> [[noreturn]] static void __fail(const char *__message) {
#if defined __cpp_exceptions || defined _CPPUNWIND
        throw typename std::conditional<true, std::format_error, _Context>::type(__message);
#else
        static_cast<void>(__message), std::abort();
#endif
    }
    template <class _Argument> static int __number(_Argument __argument) {
        if constexpr (requires { __argument.visit(__as_count()); }) return __argument.visit(__as_count());
        else return visit_format_arg(__as_count(), __argument);
    }
    template <class _Context> static std::locale __locale(_Context &__context) { return __context.locale(); }
};
}

#endif
