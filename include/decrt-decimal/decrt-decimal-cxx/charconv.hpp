// to_chars and from_chars. From C++17 on, their results and formats are the standard's own types.
#ifndef DECRT_DECIMAL_CHARCONV_HPP
#define DECRT_DECIMAL_CHARCONV_HPP

#include <cstring>
#include <system_error>

#include "classify.hpp"

#if DECRT_CXX_STANDARD >= 201703L
#include <charconv>
#endif

namespace decrt {
#if DECRT_CXX_STANDARD >= 201703L
using std::chars_format;
using std::from_chars_result;
using std::to_chars_result;
#else
enum class chars_format { scientific = 1, fixed = 2, hex = 4, general = fixed | scientific };

struct to_chars_result {
    char *ptr;
    std::errc ec;
};

struct from_chars_result {
    const char *ptr;
    std::errc ec;
};
#endif

namespace detail {
DECRT_CXX_BIND(format)
DECRT_CXX_BIND(to_chars)
DECRT_CXX_BIND(from_chars)

constexpr char letter_of(chars_format format) noexcept {
    return format == chars_format::scientific ? 'e' : format == chars_format::fixed ? 'f' : format == chars_format::hex ? 'a' : 'g';
}

// Returns the length of the text, and writes it if it fits. With neither letter nor precision, x keeps its decimals.
template <int W> struct printer {
    basic_decimal<W> x;
    mode how;

    std::size_t operator()(char *text, std::size_t size, char letter, int precision, bool alternative) const noexcept {
        if (letter || precision >= 0) return c_to_chars(width<W>(), text, size, x.raw(), letter, precision, alternative, how.raw());
        // The library ends its text with a null character, which must not reach the caller's range.
        char own[DECRT_TEXT_SIZE + 1];
        std::size_t length = c_format(width<W>(), +own, std::size_t(DECRT_TEXT_SIZE), x.raw());
        if (alternative && (isfinite)(x) && !std::strchr(own, '.')) {
            const std::size_t point = std::strcspn(own, "e");
            std::memmove(own + point + 1, own + point, length++ - point);
            own[point] = '.';
        }
        if (length <= size) std::memcpy(text, own, length);
        return length;
    }
};

template <int W> DECRT_CXX_THIN to_chars_result print_range(char *first, char *last, printer<W> print, char letter, int precision) noexcept {
    const std::size_t room = std::size_t(last - first), length = print(first, room, letter, precision, false);
    if (length > room) return {last, std::errc::value_too_large};
    return {first + length, std::errc()};
}
}

// With its own decimals, as to_string writes it. DECRT_TEXT_SIZE is always enough.
template <int W> to_chars_result to_chars(char *first, char *last, basic_decimal<W> x) noexcept {
    return detail::print_range<W>(first, last, {x, {}}, 0, -1);
}

// With the fewest digits that give the value back. chars_format::hex is C's %a, which for a decimal shows the exponent as it is.
template <int W> to_chars_result to_chars(char *first, char *last, basic_decimal<W> x, chars_format format) noexcept {
    return detail::print_range<W>(first, last, {x, {}}, detail::letter_of(format), -1);
}

// As in printf, a negative precision is the default one.
template <int W>
to_chars_result to_chars(char *first, char *last, basic_decimal<W> x, chars_format format, int precision, detail::mode how = {}) noexcept {
    const int usual = format == chars_format::hex ? 0 : 6;
    return detail::print_range<W>(first, last, {x, how}, detail::letter_of(format), precision < 0 ? usual : precision);
}

template <int W>
from_chars_result from_chars(const char *first, const char *last, basic_decimal<W> &x, chars_format format = chars_format::general,
                             detail::mode how = {}) noexcept {
    context own = how.fresh();
    typename basic_decimal<W>::raw_type read;
    const std::size_t length = detail::c_from_chars(detail::width<W>(), &read, first, std::size_t(last - first), detail::letter_of(format), own.raw());
    how.report(own.raised());
    if (length == 0) return {first, std::errc::invalid_argument};
    if (own.test(flags::overflow) || (own.test(flags::underflow) && !basic_decimal<W>(read))) return {first + length, std::errc::result_out_of_range};
    x = read;
    return {first + length, std::errc()};
}
}

#endif
