// The type of an operation on mixed arguments: that of the widest decimal among them, which integers take on.
#ifndef DECRT_DECIMAL_PROMOTION_HPP
#define DECRT_DECIMAL_PROMOTION_HPP

#include "decimal.hpp"

namespace decrt {
namespace detail {
// 0 for an integer, and -1 for what does not mix with decimals.
template <class T> struct width_of : std::integral_constant<int, is_integer<T>::value ? 0 : -1> {};
template <int Width> struct width_of<basic_decimal<Width>> : std::integral_constant<int, Width> {};

constexpr int wider(int a, int b) noexcept { return a < 0 || b < 0 ? -1 : a < b ? b : a; }

// Has no value unless all are decimals or integers, and one is a decimal.
template <class X, class Y = X, class Z = X>
using common = std::enable_if_t<(wider(wider(width_of<X>::value, width_of<Y>::value), width_of<Z>::value) > 0),
                                std::integral_constant<int, wider(wider(width_of<X>::value, width_of<Y>::value), width_of<Z>::value)>>;

template <int Width, int Other> constexpr bool fits(basic_decimal<Other>) noexcept { return Other <= Width; }

template <int Width, class T> DECRT_CXX_THIN constexpr auto raw_as(T x) noexcept { return basic_decimal<Width>(x).raw(); }
}
}

#endif
