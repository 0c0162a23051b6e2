// Rounding to places and to steps, and splitting an amount.
#ifndef DECRT_DECIMAL_MONEY_HPP
#define DECRT_DECIMAL_MONEY_HPP

#include <climits>
#include <vector>

#include "ranges.hpp"

namespace decrt {
namespace detail {
DECRT_CXX_BIND(round)
DECRT_CXX_BIND(mul_round)
DECRT_CXX_BIND(div_round)
DECRT_CXX_BIND(round_to_step)
DECRT_CXX_BIND(split)
DECRT_CXX_BIND(scale)
DECRT_CXX_BIND(normalize)

// Runs an operation in decimal128, for an integer with too many digits. The result must keep its decimals in the width.
template <int W, class Operation> basic_decimal<W> with_same_decimals(mode how, Operation in_decimal128) noexcept {
    context own = how.fresh();
    const decimal128 exact = in_decimal128(own.raw());
    const basic_decimal<W> result(exact);
    const bool is_kept = decrt_d128_same_quantum(raw_as<128>(result), exact.raw());
    how.report(is_kept ? own.raised() : flags::invalid);
    return is_kept ? result : encoding<W>::pack(special::quiet_nan);
}
}

// x with exactly so many decimals. `places` may be negative. The result is a NaN if that takes too many digits.
template <int W> DECRT_CXX_THIN basic_decimal<W> round(basic_decimal<W> x, int places, detail::mode how = {}) noexcept {
    return detail::c_round(detail::width<W>(), x.raw(), places, how.raw());
}

// The exact product or quotient, rounded once to so many decimals.
#define DECRT_CXX_ROUNDED_ONCE(name) \
    template <class X, class Y, int W = detail::common<X, Y>::value> \
    DECRT_CXX_THIN basic_decimal<W> name(X x, Y y, int places, detail::mode how = {}) noexcept { \
        if (detail::fits<W>(x) && detail::fits<W>(y)) \
            return detail::c_##name(detail::width<W>(), detail::raw_as<W>(x), detail::raw_as<W>(y), places, how.raw()); \
        return detail::with_same_decimals<W>(how, [=](decrt_context *own) { \
            return decrt_d128_##name(detail::raw_as<128>(x), detail::raw_as<128>(y), places, own); \
        }); \
    }
DECRT_CXX_ROUNDED_ONCE(mul_round)
DECRT_CXX_ROUNDED_ONCE(div_round)
#undef DECRT_CXX_ROUNDED_ONCE

// The multiple of `step` that the mode leads to, with as many decimals as `step`.
template <class X, class Y, int W = detail::common<X, Y>::value> basic_decimal<W> round_to_step(X x, Y step, detail::mode how = {}) noexcept {
    if (detail::fits<W>(x) && detail::fits<W>(step))
        return detail::c_round_to_step(detail::width<W>(), detail::raw_as<W>(x), detail::raw_as<W>(step), how.raw());
    return detail::with_same_decimals<W>(
        how, [=](decrt_context *own) { return decrt_d128_round_to_step(detail::raw_as<128>(x), detail::raw_as<128>(step), own); });
}

// How many decimals x has: 2 for 19.90, and -3 for 2E+3. It is INT_MIN if x is not finite.
template <int W> int scale(basic_decimal<W> x) noexcept {
    std::int32_t places = INT_MIN;
    detail::c_scale(detail::width<W>(), &places, x.raw());
    return places;
}

// The same value without trailing zeros after the point.
template <int W> basic_decimal<W> normalize(basic_decimal<W> x) noexcept { return detail::c_normalize(detail::width<W>(), x.raw()); }

// Fills the range `parts` with shares of so many decimals that add up to `amount` exactly. False if that cannot be done.
template <class Parts, int W, detail::when<detail::row_width<Parts>::value == W> = 0>
DECRT_CXX_NODISCARD bool split(Parts &&parts, basic_decimal<W> amount, int places) noexcept {
    const auto out = detail::rows_of(parts);
    return detail::c_split(detail::width<W>(), detail::raw_rows(out.data()), amount.raw(), nullptr, out.size(), places);
}

namespace detail {
template <int W> bool split_by(column::span<basic_decimal<W>> out, basic_decimal<W> amount, const basic_decimal<W> *weights, int places) {
    return c_split(width<W>(), raw_rows(out.data()), amount.raw(), raw_rows(weights), out.size(), places);
}

template <int W, class T> bool split_by(column::span<basic_decimal<W>> out, basic_decimal<W> amount, const T *weights, int places) {
    std::vector<basic_decimal<W>> converted(out.size());
    context exactness;
    for (std::size_t i = 0; i != out.size(); ++i) converted[i] = basic_decimal<W>(weights[i], exactness);
    return !exactness.test(flags::inexact) && split_by(out, amount, converted.data(), places);
}
}

// The same in proportion to as many weights, which are decimals or integers.
template <class Parts, int W, class Weights, int = detail::common<detail::row<Parts>, detail::row<const Weights>>::value>
DECRT_CXX_NODISCARD bool split(Parts &&parts, basic_decimal<W> amount, const Weights &weights, int places) {
    const auto out = detail::rows_of(parts);
    return detail::rows_of(weights).size() == out.size() && detail::split_by(out, amount, detail::rows_of(weights).data(), places);
}

template <class Parts, int W, class T>
DECRT_CXX_NODISCARD bool split(Parts &&parts, basic_decimal<W> amount, std::initializer_list<T> weights, int places) {
    return split(parts, amount, column::view(weights.begin(), weights.size()), places);
}
}

#endif
