// What kind of number a decimal is, and its sign. Names stand in parentheses where a C library may have made them macros.
#ifndef DECRT_DECIMAL_CLASSIFY_HPP
#define DECRT_DECIMAL_CLASSIFY_HPP

#include <cmath>

#include "promotion.hpp"

namespace decrt {
namespace detail {
DECRT_CXX_BIND(is_normal)
DECRT_CXX_BIND(is_subnormal)
DECRT_CXX_BIND(is_canonical)
DECRT_CXX_BIND(canonical)
DECRT_CXX_BIND(same_quantum)

template <int W> constexpr std::uint64_t head(basic_decimal<W> x) noexcept { return encoding<W>::head(x.raw()); }
}

template <int W> constexpr bool (signbit)(basic_decimal<W> x) noexcept { return detail::head(x) >> 63 != 0; }
template <int W> constexpr bool (isnan)(basic_decimal<W> x) noexcept { return detail::begins_as(detail::head(x), detail::special::quiet_nan, 5); }
template <int W> constexpr bool (isinf)(basic_decimal<W> x) noexcept { return detail::begins_as(detail::head(x), detail::special::infinity, 5); }
template <int W> constexpr bool (isfinite)(basic_decimal<W> x) noexcept { return !detail::begins_as(detail::head(x), detail::special::infinity, 4); }
template <int W> bool (isnormal)(basic_decimal<W> x) noexcept { return detail::c_is_normal(detail::width<W>(), x.raw()); }

template <int W> int (fpclassify)(basic_decimal<W> x) noexcept {
    return (isnan)(x) ? FP_NAN : (isinf)(x) ? FP_INFINITE : !x ? FP_ZERO : (isnormal)(x) ? FP_NORMAL : FP_SUBNORMAL;
}

// glibc has macros for C23's spellings of these, so they keep those of the C header.
template <int W> constexpr bool is_signaling(basic_decimal<W> x) noexcept { return detail::begins_as(detail::head(x), detail::special::signaling_nan, 6); }
template <int W> bool is_zero(basic_decimal<W> x) noexcept { return !x; }
template <int W> bool is_subnormal(basic_decimal<W> x) noexcept { return detail::c_is_subnormal(detail::width<W>(), x.raw()); }
template <int W> bool is_canonical(basic_decimal<W> x) noexcept { return detail::c_is_canonical(detail::width<W>(), x.raw()); }
template <int W> basic_decimal<W> canonical(basic_decimal<W> x) noexcept { return detail::c_canonical(detail::width<W>(), x.raw()); }

template <int W> bool same_quantum(basic_decimal<W> x, basic_decimal<W> y) noexcept {
    return detail::c_same_quantum(detail::width<W>(), x.raw(), y.raw());
}

template <int W> constexpr basic_decimal<W> abs(basic_decimal<W> x) noexcept { return detail::encoding<W>::flip(x.raw(), (signbit)(x)); }
template <int W> constexpr basic_decimal<W> fabs(basic_decimal<W> x) noexcept { return abs(x); }

template <class X, class Y, int W = detail::common<X, Y>::value> constexpr basic_decimal<W> copysign(X x, Y y) noexcept {
    return detail::encoding<W>::flip(detail::raw_as<W>(x), (signbit)(basic_decimal<W>(x)) != (signbit)(basic_decimal<W>(y)));
}
}

#endif
