// What the column functions share: their status, Arrow's bitmap of valid rows, and the choice of a kernel by the operands.
#ifndef DECRT_DECIMAL_COLUMN_ROWS_HPP
#define DECRT_DECIMAL_COLUMN_ROWS_HPP

#include <cstring>

#include "ranges.hpp"

namespace decrt {
namespace column {
enum class error {
    none,
    lengths_differ, // Nothing was written.
    bad_row,        // A row could not be converted or read.
    no_room,        // The text is full.
};

// True if every row was done. Otherwise `rows` counts those before the one that failed.
struct DECRT_CXX_NODISCARD status {
    error code;
    std::size_t rows;

    constexpr explicit operator bool() const noexcept { return code == error::none; }
};

// The bytes of a bitmap of so many rows.
constexpr std::size_t bitmap_size(std::size_t rows) noexcept { return rows / 8 + (rows % 8 != 0); }

// Arrow's bitmap: row i is skipped if bit offset + i is 0. With no bitmap, or one whose data is null, none is skipped.
class validity {
  public:
    constexpr validity() noexcept = default;
    template <class Bitmap, detail::when<std::is_same<detail::row<const Bitmap>, std::uint8_t>::value> = 0>
    explicit validity(const Bitmap &bitmap, std::size_t first_bit = 0) noexcept
        : bits_(detail::rows_of(bitmap).data()), bytes_(detail::rows_of(bitmap).size()), offset_(first_bit) {}

    constexpr const std::uint8_t *data() const noexcept { return bits_; }
    constexpr std::size_t offset() const noexcept { return offset_; }
    constexpr bool covers(std::size_t rows) const noexcept {
        return !bits_ || (offset_ + rows >= rows && bitmap_size(offset_ + rows) <= bytes_);
    }

  private:
    const std::uint8_t *bits_ = nullptr;
    std::size_t bytes_ = 0, offset_ = 0;
};
}

namespace detail {
constexpr column::status mismatch() noexcept { return {column::error::lengths_differ, 0}; }

constexpr column::status progress(std::size_t done, std::size_t n, column::error otherwise = column::error::bad_row) noexcept {
    return {done == n ? column::error::none : otherwise, done};
}

// An operand is a column of decimals, or one value that stands for every row.
template <class T, when<(width_of<T>::value >= 0)> = 0> constexpr T operand(T value) noexcept { return value; }
template <class Range, int W = row_width<const Range>::value> column::span<const basic_decimal<W>> operand(const Range &range) noexcept {
    return {rows_of(range).data(), rows_of(range).size()};
}

// The bytes may be those of a C structure or of gcc's type, which only a copy may read or write.
template <int W> basic_decimal<W> row_at(column::span<const basic_decimal<W>> x, std::size_t i) noexcept {
    typename encoding<W>::raw_type raw;
    std::memcpy(&raw, raw_rows(x.data()) + i, sizeof raw);
    return raw;
}

template <int W> void set_row(column::span<basic_decimal<W>> out, std::size_t i, basic_decimal<W> x) noexcept {
    std::memcpy(static_cast<void *>(out.data() + i), &x, sizeof x);
}

inline void set_row(column::span<std::uint8_t> out, std::size_t i, bool bit) noexcept {
    std::uint8_t &byte = out.data()[i / 8];
    byte = static_cast<std::uint8_t>((i % 8 ? byte : 0) | int(bit) << i % 8);
}

inline std::uint8_t *raw_rows(std::uint8_t *bitmap) noexcept { return bitmap; }

template <int W> constexpr bool holds(column::span<basic_decimal<W>> out, std::size_t n) noexcept { return out.size() == n; }
constexpr bool holds(column::span<std::uint8_t> out, std::size_t n) noexcept { return out.size() >= column::bitmap_size(n); }

template <int W, class T> constexpr void check_value() noexcept {
    static_assert(width_of<T>::value <= W, "the value is wider than the column, so narrow it first");
}

template <class Kernels, class Out, int W>
column::status combine(Kernels kernels, Out out, column::span<const basic_decimal<W>> x, column::span<const basic_decimal<W>> y) noexcept {
    if (!holds(out, x.size()) || y.size() != x.size()) return mismatch();
    kernels.columns(width<W>(), raw_rows(out.data()), raw_rows(x.data()), raw_rows(y.data()), x.size());
    return progress(x.size(), x.size());
}

// The kernels cannot take an integer that has too many digits, so that goes row by row.
template <class Kernels, class Out, int W, class Y, when<(width_of<Y>::value >= 0)> = 0>
column::status combine(Kernels kernels, Out out, column::span<const basic_decimal<W>> x, Y y) noexcept {
    check_value<W, Y>();
    if (!holds(out, x.size())) return mismatch();
    if (fits<W>(y)) kernels.value_second(width<W>(), raw_rows(out.data()), raw_rows(x.data()), raw_as<W>(y), x.size());
    else for (std::size_t i = 0; i != x.size(); ++i) set_row(out, i, kernels.one(row_at(x, i), y));
    return progress(x.size(), x.size());
}

// So does a NaN that comes first: a kernel may swap the operands, and the first of two NaNs gives the payload.
template <class Kernels, class Out, class X, int W, when<(width_of<X>::value >= 0)> = 0>
column::status combine(Kernels kernels, Out out, X x, column::span<const basic_decimal<W>> y) noexcept {
    check_value<W, X>();
    if (!holds(out, y.size())) return mismatch();
    if (fits<W>(x) && !begins_as(encoding<W>::head(raw_as<W>(x)), special::quiet_nan, 5))
        kernels.value_first(width<W>(), raw_rows(out.data()), raw_as<W>(x), raw_rows(y.data()), y.size());
    else for (std::size_t i = 0; i != y.size(); ++i) set_row(out, i, kernels.one(x, row_at(y, i)));
    return progress(y.size(), y.size());
}
}
}

#endif
