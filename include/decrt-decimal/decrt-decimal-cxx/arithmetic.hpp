// The four operations and fma, as functions that take a mode and as operators. Each rounds once, whatever its arguments.
#ifndef DECRT_DECIMAL_ARITHMETIC_HPP
#define DECRT_DECIMAL_ARITHMETIC_HPP

#include "promotion.hpp"

namespace decrt {
namespace detail {
// An argument that the result's type cannot hold goes in as a decimal128, which holds them all.
#define DECRT_CXX_OPERATION(name) \
    DECRT_CXX_BIND(name) \
    DECRT_CXX_BIND_ONE(32, c_##name##_d128, decrt_d32_##name##_d128) \
    DECRT_CXX_BIND_ONE(64, c_##name##_d128, decrt_d64_##name##_d128) \
    DECRT_CXX_BIND_ONE(128, c_##name##_d128, decrt_d128_##name) \
    template <int W, class X, class Y> DECRT_CXX_THIN basic_decimal<W> name##_as(mode how, X x, Y y) noexcept { \
        if (fits<W>(x) && fits<W>(y)) return c_##name(width<W>(), raw_as<W>(x), raw_as<W>(y), how.raw()); \
        return c_##name##_d128(width<W>(), raw_as<128>(x), raw_as<128>(y), how.raw()); \
    }
DECRT_CXX_OPERATION(add)
DECRT_CXX_OPERATION(sub)
DECRT_CXX_OPERATION(mul)
DECRT_CXX_OPERATION(div)
#undef DECRT_CXX_OPERATION

DECRT_CXX_BIND(fma)
DECRT_CXX_BIND_ONE(32, c_fma_d128, decrt_d32_fma_d128)
DECRT_CXX_BIND_ONE(64, c_fma_d128, decrt_d64_fma_d128)
DECRT_CXX_BIND_ONE(128, c_fma_d128, decrt_d128_fma)

// A remainder is exact in decimal128, so narrowing it is the only rounding.
DECRT_CXX_BIND(fmod)
template <int W, class X, class Y> DECRT_CXX_THIN basic_decimal<W> fmod_as(mode how, X x, Y y) noexcept {
    if (fits<W>(x) && fits<W>(y)) return c_fmod(width<W>(), raw_as<W>(x), raw_as<W>(y), how.raw());
    return basic_decimal<W>(decimal128(decrt_d128_fmod(raw_as<128>(x), raw_as<128>(y), how.raw())), how);
}
}

#define DECRT_CXX_OPERATOR(name, symbol, assignment) \
    template <class X, class Y, int W = detail::common<X, Y>::value> \
    DECRT_CXX_THIN basic_decimal<W> name(X x, Y y, detail::mode how = {}) noexcept { \
        return detail::name##_as<W>(how, x, y); \
    } \
    template <class X, class Y, int W = detail::common<X, Y>::value> \
    DECRT_CXX_THIN basic_decimal<W> operator symbol(X x, Y y) noexcept { \
        return detail::name##_as<W>({}, x, y); \
    } \
    template <int W, class Y, int = detail::common<basic_decimal<W>, Y>::value> \
    DECRT_CXX_THIN basic_decimal<W> &operator assignment(basic_decimal<W> &x, Y y) noexcept { \
        return x = detail::name##_as<W>({}, x, y); \
    }
DECRT_CXX_OPERATOR(add, +, +=)
DECRT_CXX_OPERATOR(sub, -, -=)
DECRT_CXX_OPERATOR(mul, *, *=)
DECRT_CXX_OPERATOR(div, /, /=)
DECRT_CXX_OPERATOR(fmod, %, %=)
#undef DECRT_CXX_OPERATOR

template <class X, class Y, class Z, int W = detail::common<X, Y, Z>::value>
basic_decimal<W> fma(X x, Y y, Z z, detail::mode how = {}) noexcept {
    using detail::raw_as;
    if (detail::fits<W>(x) && detail::fits<W>(y) && detail::fits<W>(z))
        return detail::c_fma(detail::width<W>(), raw_as<W>(x), raw_as<W>(y), raw_as<W>(z), how.raw());
    return detail::c_fma_d128(detail::width<W>(), raw_as<128>(x), raw_as<128>(y), raw_as<128>(z), how.raw());
}

template <int W> basic_decimal<W> &operator++(basic_decimal<W> &x) noexcept { return x += 1; }
template <int W> basic_decimal<W> &operator--(basic_decimal<W> &x) noexcept { return x -= 1; }

template <int W> basic_decimal<W> operator++(basic_decimal<W> &x, int) noexcept {
    const basic_decimal<W> before = x;
    return ++x, before;
}

template <int W> basic_decimal<W> operator--(basic_decimal<W> &x, int) noexcept {
    const basic_decimal<W> before = x;
    return --x, before;
}
}

#endif
