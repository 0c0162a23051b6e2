// Whole columns to and from scaled integers, sort keys and Arrow's strings. Each stops at the first row that fails.
#ifndef DECRT_DECIMAL_COLUMN_CONVERT_HPP
#define DECRT_DECIMAL_COLUMN_CONVERT_HPP

#include "column-rows.hpp"

namespace decrt {
namespace detail {
DECRT_CXX_BIND(key_n)
DECRT_CXX_BIND(from_scaled_n)
DECRT_CXX_BIND(from_scaled128_n)
DECRT_CXX_BIND(to_scaled_n)
DECRT_CXX_BIND(to_scaled128_n)
DECRT_CXX_BIND(parse_n)
DECRT_CXX_BIND(format_n)

// long and long long may both have 64 bits, and only one is int64_t.
template <class I> using when_word = when<is_integer<I>::value && std::is_signed<I>::value && sizeof(I) == 8>;

template <class W, class C, class I, when_word<I> = 0> std::size_t from_units(W w, C *out, const I *units, int scale, std::size_t n) noexcept {
    return c_from_scaled_n(w, out, reinterpret_cast<const std::int64_t *>(units), scale, n);
}
template <class W, class C, class I, when<is_long_integer<I>::value> = 0>
std::size_t from_units(W w, C *out, const I *units, int scale, std::size_t n) noexcept {
    return c_from_scaled128_n(w, out, reinterpret_cast<const decrt_i128 *>(units), scale, n);
}
template <class W, class C, class I, when_word<I> = 0> std::size_t to_units(W w, I *out, const C *x, int scale, std::size_t n) noexcept {
    return c_to_scaled_n(w, reinterpret_cast<std::int64_t *>(out), x, scale, n);
}
template <class W, class C, class I, when<is_long_integer<I>::value> = 0>
std::size_t to_units(W w, I *out, const C *x, int scale, std::size_t n) noexcept {
    return c_to_scaled128_n(w, reinterpret_cast<decrt_i128 *>(out), x, scale, n);
}

// How many rows come before the first that does not lie within the text.
inline std::size_t rows_within(const std::int32_t *offsets, std::size_t n, std::size_t size) noexcept {
    std::size_t i = 0;
    while (i != n && 0 <= offsets[i] && offsets[i] <= offsets[i + 1] && std::size_t(offsets[i + 1]) <= size) ++i;
    return i;
}
}

namespace column {
// `out` is of uint32_t, uint64_t or decrt_u128, by the width.
template <class Out, class X, int W = detail::row_width<const X>::value> status key(Out &&out, const X &x) noexcept {
    const auto to = detail::rows_of(out);
    const auto from = detail::operand(x);
    if (to.size() != from.size()) return detail::mismatch();
    detail::c_key_n(detail::width<W>(), to.data(), detail::raw_rows(from.data()), to.size());
    return detail::progress(to.size(), to.size());
}

// The units are signed integers of 64 or 128 bits.
template <class Out, class Units, int W = detail::row_width<Out>::value> status from_scaled(Out &&out, const Units &units, int scale) noexcept {
    const auto to = detail::rows_of(out);
    const auto from = detail::rows_of(units);
    if (to.size() != from.size()) return detail::mismatch();
    return detail::progress(detail::from_units(detail::width<W>(), detail::raw_rows(to.data()), from.data(), scale, to.size()), to.size());
}

template <class Units, class X, int W = detail::row_width<const X>::value> status to_scaled(Units &&out, const X &x, int scale) noexcept {
    const auto to = detail::rows_of(out);
    const auto from = detail::operand(x);
    if (to.size() != from.size()) return detail::mismatch();
    return detail::progress(detail::to_units(detail::width<W>(), to.data(), detail::raw_rows(from.data()), scale, to.size()), to.size());
}

// Row i is the text from offsets[i] to offsets[i + 1], so there is one more offset than rows.
template <class Out, class Text, class Offsets, int W = detail::row_width<Out>::value>
status parse(Out &&out, const Text &text, const Offsets &offsets, detail::mode how = {}) noexcept {
    const auto to = detail::rows_of(out);
    const auto from = detail::rows_of(text);
    const auto ends = detail::rows_of(offsets);
    if (ends.size() != to.size() + 1) return detail::mismatch();
    const std::size_t n = detail::rows_within(ends.data(), to.size(), from.size());
    return detail::progress(detail::c_parse_n(detail::width<W>(), detail::raw_rows(to.data()), from.data(), ends.data(), n, how.raw()), to.size());
}

// The reverse. It may overwrite any of `text`, and offsets[status.rows] is the length that it used.
template <class Text, class Offsets, class X, int W = detail::row_width<const X>::value> status format(Text &&text, Offsets &&offsets, const X &x) noexcept {
    const auto to = detail::rows_of(text);
    const auto ends = detail::rows_of(offsets);
    const auto from = detail::operand(x);
    if (ends.size() != from.size() + 1) return detail::mismatch();
    const std::size_t done = detail::c_format_n(detail::width<W>(), to.data(), to.size(), ends.data(), detail::raw_rows(from.data()), from.size());
    return detail::progress(done, from.size(), error::no_room);
}
}
}

#endif
