// Comparisons, sort keys and std::hash. A comparison is exact, between widths and with any integer too.
#ifndef DECRT_DECIMAL_COMPARE_HPP
#define DECRT_DECIMAL_COMPARE_HPP

#include <functional>

#include "promotion.hpp"

#if DECRT_CXX_STANDARD >= 202002L
#include <compare>
#endif

namespace decrt {
#define DECRT_CXX_RELATION(name, function) \
    template <class X, class Y, int W = detail::common<X, Y>::value> DECRT_CXX_THIN bool name(X x, Y y) noexcept { \
        if (detail::fits<W>(x) && detail::fits<W>(y)) \
            return detail::function(detail::width<W>(), detail::raw_as<W>(x), detail::raw_as<W>(y)); \
        return detail::function(detail::width<128>(), detail::raw_as<128>(x), detail::raw_as<128>(y)); \
    }

namespace detail {
DECRT_CXX_BIND(equal)
DECRT_CXX_BIND(not_equal)
DECRT_CXX_BIND(less)
DECRT_CXX_BIND(less_equal)
DECRT_CXX_BIND(greater)
DECRT_CXX_BIND(greater_equal)
DECRT_CXX_BIND(unordered)
DECRT_CXX_BIND(total_cmp)
DECRT_CXX_BIND(key)
DECRT_CXX_BIND(hash)
}

DECRT_CXX_RELATION(operator==, c_equal)
DECRT_CXX_RELATION(operator!=, c_not_equal)
DECRT_CXX_RELATION(operator<, c_less)
DECRT_CXX_RELATION(operator<=, c_less_equal)
DECRT_CXX_RELATION(operator>, c_greater)
DECRT_CXX_RELATION(operator>=, c_greater_equal)
DECRT_CXX_RELATION((isless), c_less)
DECRT_CXX_RELATION((islessequal), c_less_equal)
DECRT_CXX_RELATION((isgreater), c_greater)
DECRT_CXX_RELATION((isgreaterequal), c_greater_equal)
DECRT_CXX_RELATION((isunordered), c_unordered)
#undef DECRT_CXX_RELATION

template <class X, class Y, int = detail::common<X, Y>::value> bool (islessgreater)(X x, Y y) noexcept { return x < y || x > y; }

#if DECRT_CXX_STANDARD >= 202002L
template <class X, class Y, int = detail::common<X, Y>::value> std::partial_ordering operator<=>(X x, Y y) noexcept {
    using order = std::partial_ordering;
    return x < y ? order::less : x > y ? order::greater : x == y ? order::equivalent : order::unordered;
}
#endif

// -1, 0 or 1 in IEEE 754's total order, in which -0 is less than 0, 1.00 is less than 1.0, and NaNs have their places.
template <int W> int total_cmp(basic_decimal<W> x, basic_decimal<W> y) noexcept {
    return detail::c_total_cmp(detail::width<W>(), x.raw(), y.raw());
}

// An unsigned integer that sorts as x does: the same for 1.0 and 1.00 and for both zeros, with all NaNs last.
template <int W> typename detail::encoding<W>::word key(basic_decimal<W> x) noexcept { return detail::c_key(detail::width<W>(), x.raw()); }
}

namespace std {
template <int W> struct hash<decrt::basic_decimal<W>> {
    size_t operator()(decrt::basic_decimal<W> x) const noexcept {
        return static_cast<size_t>(decrt::detail::c_hash(decrt::detail::width<W>(), x.raw()));
    }
};
}

#endif
