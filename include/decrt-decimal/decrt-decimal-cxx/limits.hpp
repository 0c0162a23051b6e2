// std::numeric_limits.
#ifndef DECRT_DECIMAL_LIMITS_HPP
#define DECRT_DECIMAL_LIMITS_HPP

#include <limits>

#include "../decrt-shared/limits.hpp"
#include "decimal.hpp"

namespace std {
template <int W>
class numeric_limits<decrt::basic_decimal<W>>
    : public __decrt::__limits<decrt::detail::encoding<W>::digits, decrt::detail::encoding<W>::max_exponent + decrt::detail::encoding<W>::digits> {
    using type = decrt::basic_decimal<W>;
    using format = decrt::detail::encoding<W>;

  public:
    static constexpr type (min)() noexcept { return format::pack(false, {0, 1}, format::min_exponent + format::digits - 1); }
    static constexpr type (max)() noexcept {
        constexpr decrt::detail::wide nines = decrt::detail::repeat_digit({0, 0}, 9, format::digits);
        return format::pack(false, nines, format::max_exponent);
    }
    static constexpr type lowest() noexcept { return -(max)(); }
    static constexpr type epsilon() noexcept { return format::pack(false, {0, 1}, 1 - format::digits); }
    static constexpr type round_error() noexcept { return format::pack(false, {0, 5}, -1); }
    static constexpr type infinity() noexcept { return format::pack(decrt::detail::special::infinity); }
    static constexpr type quiet_NaN() noexcept { return format::pack(decrt::detail::special::quiet_nan); }
    static constexpr type signaling_NaN() noexcept { return format::pack(decrt::detail::special::signaling_nan); }
    static constexpr type denorm_min() noexcept { return format::pack(false, {0, 1}, format::min_exponent); }
};
}

#endif
