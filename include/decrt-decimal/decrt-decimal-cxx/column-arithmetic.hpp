// Arithmetic and comparisons on whole columns. Either operand may be one value, and `out` may be an operand.
#ifndef DECRT_DECIMAL_COLUMN_ARITHMETIC_HPP
#define DECRT_DECIMAL_COLUMN_ARITHMETIC_HPP

#include "cmath.hpp"
#include "column-rows.hpp"
#include "compare.hpp"
#include "money.hpp"

// An operation's kernels. `first` is the one for a value that comes first, `a` and `b` are the order in which that takes
// x and y, `single` is the operation on one row, and the rest are the last arguments of every kernel.
#define DECRT_CXX_KERNELS(name, first, a, b, single, ...) \
    struct name##_kernels { \
        int places; \
        mode how; \
        template <class W, class O, class C> void columns(W w, O *out, const C *x, const C *y, std::size_t n) const noexcept { \
            c_##name##_n(w, out, x, y, __VA_ARGS__); \
        } \
        template <class W, class O, class C> void value_second(W w, O *out, const C *x, C y, std::size_t n) const noexcept { \
            c_##name##_value_n(w, out, x, y, __VA_ARGS__); \
        } \
        template <class W, class O, class C> void value_first(W w, O *out, C x, const C *y, std::size_t n) const noexcept { \
            c_##first(w, out, a, b, __VA_ARGS__); \
        } \
        template <class X, class Y> auto one(X x, Y y) const noexcept { return single; } \
    };

namespace decrt {
namespace detail {
#define DECRT_CXX_BIND_BOTH(name) DECRT_CXX_BIND(name##_n) DECRT_CXX_BIND(name##_value_n)
DECRT_CXX_BIND_BOTH(add)
DECRT_CXX_BIND_BOTH(sub)
DECRT_CXX_BIND_BOTH(mul)
DECRT_CXX_BIND_BOTH(div)
DECRT_CXX_BIND_BOTH(mul_round)
DECRT_CXX_BIND_BOTH(div_round)
DECRT_CXX_BIND_BOTH(min)
DECRT_CXX_BIND_BOTH(max)
DECRT_CXX_BIND_BOTH(equal)
DECRT_CXX_BIND_BOTH(not_equal)
DECRT_CXX_BIND_BOTH(less)
DECRT_CXX_BIND_BOTH(less_equal)
DECRT_CXX_BIND_BOTH(greater)
DECRT_CXX_BIND_BOTH(greater_equal)
#undef DECRT_CXX_BIND_BOTH
DECRT_CXX_BIND(value_sub_n)
DECRT_CXX_BIND(value_div_n)
DECRT_CXX_BIND(value_div_round_n)
DECRT_CXX_BIND(round_n)
DECRT_CXX_BIND(running_total_n)

DECRT_CXX_KERNELS(add, add_value_n, y, x, decrt::add(x, y, how), n, how.raw())
DECRT_CXX_KERNELS(sub, value_sub_n, x, y, decrt::sub(x, y, how), n, how.raw())
DECRT_CXX_KERNELS(mul, mul_value_n, y, x, decrt::mul(x, y, how), n, how.raw())
DECRT_CXX_KERNELS(div, value_div_n, x, y, decrt::div(x, y, how), n, how.raw())
DECRT_CXX_KERNELS(mul_round, mul_round_value_n, y, x, decrt::mul_round(x, y, places, how), places, n, how.raw())
DECRT_CXX_KERNELS(div_round, value_div_round_n, x, y, decrt::div_round(x, y, places, how), places, n, how.raw())
DECRT_CXX_KERNELS(min, min_value_n, y, x, decrt::fmin(x, y), n)
DECRT_CXX_KERNELS(max, max_value_n, y, x, decrt::fmax(x, y), n)
DECRT_CXX_KERNELS(equal, equal_value_n, y, x, x == y, n)
DECRT_CXX_KERNELS(not_equal, not_equal_value_n, y, x, x != y, n)
DECRT_CXX_KERNELS(less, greater_value_n, y, x, x < y, n)
DECRT_CXX_KERNELS(less_equal, greater_equal_value_n, y, x, x <= y, n)
DECRT_CXX_KERNELS(greater, less_value_n, y, x, x > y, n)
DECRT_CXX_KERNELS(greater_equal, less_equal_value_n, y, x, x >= y, n)
}

namespace column {
#define DECRT_CXX_COMBINE(kernels, places, how) \
    { return detail::combine(detail::kernels{places, how}, detail::rows_of(out), detail::operand(x), detail::operand(y)); }
#define DECRT_CXX_PLAIN(name, kernels) \
    template <class Out, class X, class Y> status name(Out &&out, const X &x, const Y &y) noexcept DECRT_CXX_COMBINE(kernels, 0, {})
#define DECRT_CXX_WITH_MODE(name) \
    template <class Out, class X, class Y> \
    status name(Out &&out, const X &x, const Y &y, detail::mode how = {}) noexcept DECRT_CXX_COMBINE(name##_kernels, 0, how)
#define DECRT_CXX_WITH_PLACES(name) \
    template <class Out, class X, class Y> \
    status name(Out &&out, const X &x, const Y &y, int places, detail::mode how = {}) noexcept DECRT_CXX_COMBINE(name##_kernels, places, how)

DECRT_CXX_WITH_MODE(add)
DECRT_CXX_WITH_MODE(sub)
DECRT_CXX_WITH_MODE(mul)
DECRT_CXX_WITH_MODE(div)
DECRT_CXX_WITH_PLACES(mul_round)
DECRT_CXX_WITH_PLACES(div_round)
DECRT_CXX_PLAIN(fmin, min_kernels)
DECRT_CXX_PLAIN(fmax, max_kernels)

// For these, `out` is a bitmap of at least bitmap_size(rows) bytes, with the first row in the lowest bit.
DECRT_CXX_PLAIN(equal, equal_kernels)
DECRT_CXX_PLAIN(not_equal, not_equal_kernels)
DECRT_CXX_PLAIN(less, less_kernels)
DECRT_CXX_PLAIN(less_equal, less_equal_kernels)
DECRT_CXX_PLAIN(greater, greater_kernels)
DECRT_CXX_PLAIN(greater_equal, greater_equal_kernels)

template <class Out, class X, int W = detail::row_width<const X>::value>
status round(Out &&out, const X &x, int places, detail::mode how = {}) noexcept {
    const auto to = detail::rows_of(out);
    const auto from = detail::operand(x);
    if (to.size() != from.size()) return detail::mismatch();
    detail::c_round_n(detail::width<W>(), detail::raw_rows(to.data()), detail::raw_rows(from.data()), places, to.size(), how.raw());
    return detail::progress(to.size(), to.size());
}

// Each row is the sum of the row before, or at first of `start`, and that row of x.
template <class Out, class X, int W = detail::row_width<const X>::value>
status running_total(Out &&out, const X &x, detail::row<const X> start = {}, detail::mode how = {}) noexcept {
    const auto to = detail::rows_of(out);
    const auto from = detail::operand(x);
    if (to.size() != from.size()) return detail::mismatch();
    detail::c_running_total_n(detail::width<W>(), detail::raw_rows(to.data()), detail::raw_rows(from.data()), start.raw(), to.size(), how.raw());
    return detail::progress(to.size(), to.size());
}
}
}

#undef DECRT_CXX_KERNELS
#undef DECRT_CXX_COMBINE
#undef DECRT_CXX_PLAIN
#undef DECRT_CXX_WITH_MODE
#undef DECRT_CXX_WITH_PLACES

#endif
