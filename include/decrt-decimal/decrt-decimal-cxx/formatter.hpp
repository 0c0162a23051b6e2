// The formatter that std::format and {fmt} share. With no type and no precision, a number keeps its decimals.
#ifndef DECRT_DECIMAL_FORMATTER_HPP
#define DECRT_DECIMAL_FORMATTER_HPP

#include "../decrt-shared/format-spec.hpp"
#include "charconv.hpp"

namespace decrt {
namespace detail {
template <int W, class Char, class Library> struct formatter : __decrt::__specification<Char, Library> {
    template <class Context> auto format(basic_decimal<W> x, Context &target) const -> decltype(target.out()) {
        return this->__write(printer<W>{x, {}}, target);
    }
};
}
}

#endif
