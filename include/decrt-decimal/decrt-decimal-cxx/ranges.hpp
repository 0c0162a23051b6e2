// Contiguous ranges, as C++14 can see them: arrays, and whatever has data() and size().
#ifndef DECRT_DECIMAL_RANGES_HPP
#define DECRT_DECIMAL_RANGES_HPP

#include <initializer_list>
#include <string>
#include <utility>

#include "promotion.hpp"

namespace decrt {
namespace column {
// A pointer and a length, for where std::span is not at hand.
template <class T> class span {
  public:
    constexpr span(T *first, std::size_t length) noexcept : first_(first), length_(length) {}

    constexpr T *data() const noexcept { return first_; }
    constexpr std::size_t size() const noexcept { return length_; }
    constexpr T *begin() const noexcept { return first_; }
    constexpr T *end() const noexcept { return first_ + length_; }

  private:
    T *first_;
    std::size_t length_;
};

template <class T> constexpr span<T> view(T *first, std::size_t length) noexcept { return {first, length}; }
}

namespace detail {
template <class T, std::size_t N> constexpr column::span<T> rows_of(T (&array)[N]) noexcept { return {array, N}; }

template <class Range, class = decltype(std::declval<Range &>().size()), class T = std::remove_pointer_t<decltype(std::declval<Range &>().data())>>
constexpr column::span<T> rows_of(Range &range) noexcept {
    return {range.data(), static_cast<std::size_t>(range.size())};
}

// Before C++17, a string's data() is constant.
inline column::span<char> rows_of(std::string &text) noexcept { return {&text[0], text.size()}; }

// Has no type unless it is a range.
template <class Range> using row = std::remove_const_t<std::remove_pointer_t<decltype(rows_of(std::declval<Range &>()).data())>>;
template <class Range> using row_width = common<row<Range>>;

template <int W> auto raw_rows(basic_decimal<W> *rows) noexcept { return reinterpret_cast<typename encoding<W>::raw_type *>(rows); }
template <int W> auto raw_rows(const basic_decimal<W> *rows) noexcept { return reinterpret_cast<const typename encoding<W>::raw_type *>(rows); }
}
}

#endif
