// << and >>, which follow the stream's flags and locale as those of double do.
#ifndef DECRT_DECIMAL_STREAMS_HPP
#define DECRT_DECIMAL_STREAMS_HPP

#include <climits>

#include "../decrt-shared/streams.hpp"
#include "string.hpp"

namespace decrt {
namespace detail {
template <int W> std::string text_for(const std::ios_base &stream, basic_decimal<W> x) {
    const auto has = [&](std::ios_base::fmtflags flag) { return (stream.flags() & flag) == flag; };
    const std::streamsize asked = stream.precision();
    char letter = "gfea"[has(std::ios_base::fixed) + 2 * has(std::ios_base::scientific)];
    int precision = letter == 'a' ? 0 : asked < 0 ? 6 : asked < INT_MAX ? static_cast<int>(asked) : INT_MAX;
    // A stream that has been told nothing leaves a number its own decimals, and rounds none away.
    if (letter == 'g' && precision == 6 && !has(std::ios_base::showpoint)) letter = 0, precision = -1;

    const printer<W> print = {x, {}};
    char usual[DECRT_TEXT_SIZE];
    const std::size_t length = print(usual, sizeof usual, letter, precision, has(std::ios_base::showpoint));
    std::string text = length <= sizeof usual ? std::string(usual, length) : std::string(length, '\0');
    if (length > sizeof usual) print(&text[0], length, letter, precision, has(std::ios_base::showpoint));
    if (has(std::ios_base::uppercase))
        for (char &c : text) c = c >= 'a' ? static_cast<char>(c - 'a' + 'A') : c;
    if (has(std::ios_base::showpos) && text[0] != '-') text.insert(text.begin(), '+');
    return text;
}
}

template <class Char, class Traits, int W>
std::basic_ostream<Char, Traits> &operator<<(std::basic_ostream<Char, Traits> &stream, basic_decimal<W> x) {
    return __decrt::__insert(stream, detail::text_for(stream, x));
}

// Bad or overflowing input sets failbit, and leaves x as it was.
template <class Char, class Traits, int W>
std::basic_istream<Char, Traits> &operator>>(std::basic_istream<Char, Traits> &stream, basic_decimal<W> &x) {
    const typename std::basic_istream<Char, Traits>::sentry ready(stream);
    if (!ready) return stream;
    __decrt::__reader<Char, Traits> source(stream);
    context outcome;
    basic_decimal<W> read;
    const bool is_read = from_string(read, source.__read(), outcome) && !outcome.test(flags::overflow);
    if (is_read) x = read;
    stream.setstate((is_read ? std::ios_base::goodbit : std::ios_base::failbit) | (source.__at_end() ? std::ios_base::eofbit : std::ios_base::goodbit));
    return stream;
}
}

#endif
