// To and from strings, in no locale.
#ifndef DECRT_DECIMAL_STRING_HPP
#define DECRT_DECIMAL_STRING_HPP

#include <string>

#include "charconv.hpp"

namespace decrt {
namespace detail {
DECRT_CXX_BIND(parse)
DECRT_CXX_BIND(format_fixed)

// A C string, a std::string, a std::string_view, or any other range of characters.
struct characters {
    characters(const char *text) noexcept : first(text), length(text ? std::strlen(text) : 0) {}
    template <class Text, when<std::is_convertible<decltype(std::declval<const Text &>().data()), const char *>::value> = 0>
    characters(const Text &text) noexcept : first(text.data()), length(static_cast<std::size_t>(text.size())) {}

    const char *first;
    std::size_t length;
};
}

// With its own decimals, and with no exponent from 1E-38 to just under 1E+38.
template <int W> std::string to_string(basic_decimal<W> x) {
    char text[DECRT_TEXT_SIZE];
    return std::string(text, detail::c_format(detail::width<W>(), +text, sizeof text, x.raw()));
}

// Rounded or padded to so many decimals, and never with an exponent.
template <int W> std::string to_string(basic_decimal<W> x, int places, detail::mode how = {}) {
    char usual[DECRT_TEXT_SIZE];
    const std::size_t length = detail::c_format_fixed(detail::width<W>(), +usual, sizeof usual, x.raw(), places, how.raw());
    if (length < sizeof usual) return std::string(usual, length);
    std::string text(length + 1, '\0');
    text.resize(detail::c_format_fixed(detail::width<W>(), &text[0], text.size(), x.raw(), places, how.raw()));
    return text;
}

// False, with `out` as it was, unless the whole text is a number. That is rounded if it has too many digits.
template <int W> DECRT_CXX_NODISCARD bool from_string(basic_decimal<W> &out, detail::characters text, detail::mode how) noexcept {
    context own = how.fresh();
    auto read = out.raw();
    if (text.length == 0 || detail::c_parse(detail::width<W>(), &read, text.first, text.length, own.raw()) != text.length) return false;
    how.report(own.raised());
    return out = read, true;
}

// Without a mode, it is false too unless the type holds the number exactly.
template <int W> DECRT_CXX_NODISCARD bool from_string(basic_decimal<W> &out, detail::characters text) noexcept {
    context exactness;
    basic_decimal<W> read;
    if (!from_string(read, text, exactness) || exactness.test(flags::inexact)) return false;
    return out = read, true;
}
}

#endif
