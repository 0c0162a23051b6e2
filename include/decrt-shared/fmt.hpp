// What a format specification needs of {fmt}.
#ifndef DECRT_SHARED_FMT_HPP
#define DECRT_SHARED_FMT_HPP

#if defined __GNUC__ || defined __clang__
#pragma GCC system_header
#endif

#include <fmt/format.h>

#include "format-spec.hpp"

namespace __decrt {
struct __fmt {
    template <class _Context> static void __fail(const char *__message) { FMT_THROW(fmt::format_error(__message)); }
    template <class _Argument> static int __number(_Argument __argument) {
#if FMT_VERSION >= 110000
        return __argument.visit(__as_count());
#else
        return fmt::visit_format_arg(__as_count(), __argument);
#endif
    }
    template <class _Context> static std::locale __locale(_Context &__context) {
        return __context.locale().template get<std::locale>();
    }
};
}

#endif
