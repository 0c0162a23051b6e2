// One number from a whole column. Sums are exact, and rounded once. Lengths that differ give a NaN, and raise invalid.
#ifndef DECRT_DECIMAL_COLUMN_REDUCE_HPP
#define DECRT_DECIMAL_COLUMN_REDUCE_HPP

#include "column-rows.hpp"

namespace decrt {
namespace detail {
DECRT_CXX_BIND(sum_valid_n)
DECRT_CXX_BIND(dot_valid_n)
DECRT_CXX_BIND(sum_abs_n)
DECRT_CXX_BIND(sum_squares_n)
DECRT_CXX_BIND(min_of_n)
DECRT_CXX_BIND(max_of_n)

template <int W> basic_decimal<W> no_result(mode how) noexcept { return how.report(flags::invalid), encoding<W>::pack(special::quiet_nan); }
}

namespace column {
template <class X, int W = detail::row_width<const X>::value> basic_decimal<W> sum(const X &x, validity valid, detail::mode how = {}) noexcept {
    const auto rows = detail::operand(x);
    if (!valid.covers(rows.size())) return detail::no_result<W>(how);
    return detail::c_sum_valid_n(detail::width<W>(), detail::raw_rows(rows.data()), valid.data(), valid.offset(), rows.size(), how.raw());
}

template <class X, int W = detail::row_width<const X>::value> basic_decimal<W> sum(const X &x, detail::mode how = {}) noexcept {
    return column::sum(x, validity(), how);
}

template <class X, class Y, int W = detail::row_width<const X>::value>
basic_decimal<W> dot(const X &x, const Y &y, validity valid, detail::mode how = {}) noexcept {
    const span<const basic_decimal<W>> left = detail::operand(x), right = detail::operand(y);
    if (left.size() != right.size() || !valid.covers(left.size())) return detail::no_result<W>(how);
    return detail::c_dot_valid_n(detail::width<W>(), detail::raw_rows(left.data()), detail::raw_rows(right.data()), valid.data(),
                                 valid.offset(), left.size(), how.raw());
}

template <class X, class Y, int W = detail::row_width<const X>::value> basic_decimal<W> dot(const X &x, const Y &y, detail::mode how = {}) noexcept {
    return column::dot(x, y, validity(), how);
}

#define DECRT_CXX_SUM(name) \
    template <class X, int W = detail::row_width<const X>::value> basic_decimal<W> name(const X &x, detail::mode how = {}) noexcept { \
        const auto rows = detail::operand(x); \
        return detail::c_##name##_n(detail::width<W>(), detail::raw_rows(rows.data()), rows.size(), how.raw()); \
    }
DECRT_CXX_SUM(sum_abs)
DECRT_CXX_SUM(sum_squares)
#undef DECRT_CXX_SUM

// The least or the greatest number among the valid rows, or a NaN if there is none.
#define DECRT_CXX_EXTREME(name) \
    template <class X, int W = detail::row_width<const X>::value> basic_decimal<W> name(const X &x, validity valid = {}) noexcept { \
        const auto rows = detail::operand(x); \
        if (!valid.covers(rows.size())) return detail::no_result<W>({}); \
        return detail::c_##name##_n(detail::width<W>(), detail::raw_rows(rows.data()), valid.data(), valid.offset(), rows.size()); \
    }
DECRT_CXX_EXTREME(min_of)
DECRT_CXX_EXTREME(max_of)
#undef DECRT_CXX_EXTREME
}
}

#endif
