// Conversions by name. One that returns bool is exact, or else returns false and leaves its target alone.
#ifndef DECRT_DECIMAL_CONVERT_HPP
#define DECRT_DECIMAL_CONVERT_HPP

#include <array>

#include "promotion.hpp"

namespace decrt {
namespace detail {
DECRT_CXX_BIND(from_scaled)
DECRT_CXX_BIND(from_scaled128)
DECRT_CXX_BIND(to_scaled)
DECRT_CXX_BIND(to_scaled128)
DECRT_CXX_BIND(to_scaled128_round)
DECRT_CXX_BIND(to_parts)
DECRT_CXX_BIND(from_double_shortest)
DECRT_CXX_BIND(from_float_shortest)

template <class I> using when_units = when<is_integer<I>::value || is_long_integer<I>::value>;

// Whether every value of the type is one of int64_t's, for which the library has quicker functions.
template <class I> constexpr bool is_short() noexcept { return is_integer<I>::value && (std::is_signed<I>::value || sizeof(I) < 8); }

// A coefficient of any integer type. A negative one turns the sign round.
struct coefficient {
    template <class I, when<is_integer<I>::value> = 0>
    constexpr coefficient(I n) noexcept : negative(is_negative(n)), size DECRT_U128_INIT(0, magnitude(n)) {}
    constexpr coefficient(decrt_u128 n) noexcept : negative(false), size(n) {}
#ifdef __SIZEOF_INT128__
    constexpr coefficient(uint128 n) noexcept : negative(false), size DECRT_U128_INIT(std::uint64_t(n >> 64), std::uint64_t(n)) {}
#endif
    bool negative;
    decrt_u128 size;
};
}

// Stores `units` over ten to the `scale`.
template <int W, class I, detail::when_units<I> = 0> DECRT_CXX_NODISCARD bool from_scaled(basic_decimal<W> &out, I units, int scale) noexcept {
    const decrt_i128 n = detail::to_i128(units);
    auto x = out.raw();
    const bool is_exact = detail::is_short<I>() ? detail::c_from_scaled(detail::width<W>(), &x, std::int64_t(n.low), scale)
                                                : detail::c_from_scaled128(detail::width<W>(), &x, n, scale);
    return out = x, is_exact;
}

template <class D, class I, int W = detail::common<D>::value, detail::when_units<I> = 0>
D from_scaled_round(I units, int scale, detail::mode how = {}) noexcept {
    return detail::c_from_scaled128_round(detail::width<W>(), detail::to_i128(units), scale, how.raw());
}

// Stores x times ten to the `scale`. With a scale of 0, it is the checked conversion to an integer.
template <int W, class I, detail::when_units<I> = 0> DECRT_CXX_NODISCARD bool to_scaled(I &out, basic_decimal<W> x, int scale) noexcept {
    std::int64_t word = 0;
    decrt_i128 n = {0, 0};
    if (detail::is_short<I>()) return detail::c_to_scaled(detail::width<W>(), &word, x.raw(), scale) && detail::store(out, detail::to_i128(word));
    return detail::c_to_scaled128(detail::width<W>(), &n, x.raw(), scale) && detail::store(out, n);
}

// The same, rounded to an integer. False, with invalid, unless that fits.
template <int W, class I, detail::when_units<I> = 0>
DECRT_CXX_NODISCARD bool to_scaled_round(I &out, basic_decimal<W> x, int scale, detail::mode how = {}) noexcept {
    context own = how.fresh();
    decrt_i128 n = {0, 0};
    const bool is_stored = detail::c_to_scaled128_round(detail::width<W>(), &n, x.raw(), scale, own.raw()) && detail::store(out, n);
    how.report(is_stored ? own.raised() : flags::invalid);
    return is_stored;
}

// Stores the same number in another width.
template <int To, int From> DECRT_CXX_NODISCARD bool narrow(basic_decimal<To> &out, basic_decimal<From> x) noexcept {
    context own;
    const basic_decimal<To> result(x, own);
    if (own.test(flags::inexact)) return false;
    return out = result, true;
}

// The coefficient times ten to the `exponent`, with that sign.
template <class D, int W = detail::common<D>::value>
D from_parts_round(bool negative, detail::coefficient coefficient, int exponent, detail::mode how = {}) noexcept {
    if (W == 128) return D(decimal128(decrt_d128_from_parts_round(negative != coefficient.negative, coefficient.size, exponent, how.raw())));
    // This first rounding leaves no last digit of 0 or 5, so that the second is that of the exact value.
    context first(rounding::zero_five_up);
    return D(decimal128(decrt_d128_from_parts_round(negative != coefficient.negative, coefficient.size, exponent, first.raw())), how);
}

template <int W> DECRT_CXX_NODISCARD bool from_parts(basic_decimal<W> &out, bool negative, detail::coefficient coefficient, int exponent) noexcept {
    decrt_d128 x = decimal128().raw();
    return decrt_d128_from_parts(&x, negative != coefficient.negative, coefficient.size, exponent) && narrow(out, decimal128(x));
}

// The coefficient is a uint32_t, a uint64_t or a decrt_u128, by the width. False if x is not finite.
template <int W>
DECRT_CXX_NODISCARD bool to_parts(bool &negative, typename detail::encoding<W>::word &coefficient, std::int32_t &exponent, basic_decimal<W> x) noexcept {
    return detail::c_to_parts(detail::width<W>(), &negative, &coefficient, &exponent, x.raw());
}

// The decimal of fewest digits that gives the binary number back, so that 9.95 is 9.95.
template <class D, int W = detail::common<D>::value> D from_shortest(double x, detail::mode how = {}) noexcept {
    return detail::c_from_double_shortest(detail::width<W>(), x, how.raw());
}
template <class D, int W = detail::common<D>::value> D from_shortest(float x, detail::mode how = {}) noexcept {
    return detail::c_from_float_shortest(detail::width<W>(), x, how.raw());
}

template <int W> double to_double(basic_decimal<W> x, detail::mode how = {}) noexcept { return detail::c_to_double(detail::width<W>(), x.raw(), how.raw()); }
template <int W> float to_float(basic_decimal<W> x, detail::mode how = {}) noexcept { return detail::c_to_float(detail::width<W>(), x.raw(), how.raw()); }

// 4, 8 or 16 bytes, in BID or DPD, little-endian or big-endian.
#define DECRT_CXX_BYTES(form) \
    namespace detail { DECRT_CXX_BIND(from_##form) DECRT_CXX_BIND(to_##form) } \
    template <class D, int W = detail::common<D>::value> D from_##form(const void *bytes) noexcept { \
        return detail::c_from_##form(detail::width<W>(), static_cast<const std::uint8_t *>(bytes)); \
    } \
    template <int W> std::array<std::uint8_t, sizeof(basic_decimal<W>)> to_##form(basic_decimal<W> x) noexcept { \
        std::array<std::uint8_t, sizeof x> bytes{}; \
        detail::c_to_##form(detail::width<W>(), bytes.data(), x.raw()); \
        return bytes; \
    }
DECRT_CXX_BYTES(bid_le)
DECRT_CXX_BYTES(bid_be)
DECRT_CXX_BYTES(dpd_le)
DECRT_CXX_BYTES(dpd_be)
#undef DECRT_CXX_BYTES
}

#endif
