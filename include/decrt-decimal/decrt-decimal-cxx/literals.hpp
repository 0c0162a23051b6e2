// 19.90_d64 and its kin. A literal keeps its decimals, and one that the type cannot hold exactly does not compile.
#ifndef DECRT_DECIMAL_LITERALS_HPP
#define DECRT_DECIMAL_LITERALS_HPP

#include "decimal.hpp"

namespace decrt {
namespace detail {
// A literal's value is `significant`, then so many zeros, times ten to the `exponent`.
struct numeral {
    bool is_decimal;
    wide significant;
    long long digits, zeros, exponent;
};

constexpr long long read_exponent(const char *at) noexcept {
    const bool negative = *at == '-';
    long long power = 0;
    for (; *at; ++at)
        if (*at >= '0' && *at <= '9' && power < 1000000000) power = 10 * power + (*at - '0');
    return negative ? -power : power;
}

constexpr numeral read_numeral(const char *text) noexcept {
    numeral n = {true, {0, 0}, 0, 0, 0};
    bool has_point = false;
    const char *at = text;
    for (; *at && *at != 'e' && *at != 'E'; ++at) {
        if (*at == '.') has_point = true;
        if (*at == '.' || *at == '\'') continue;
        if (*at > '9') return {false, {0, 0}, 0, 0, 0};
        if (has_point) --n.exponent;
        if (*at != '0') {
            n.significant = append_digit(repeat_digit(n.significant, 0, n.zeros), unsigned(*at - '0'));
            n.digits += n.zeros + 1;
            n.zeros = 0;
        } else if (n.digits != 0) {
            ++n.zeros;
        }
    }
    if (*at) n.exponent += read_exponent(at + 1);
    // C++ reads 010 as eight.
    n.is_decimal = has_point || *at || text[0] != '0' || !text[1];
    return n;
}

constexpr long long within(long long n, long long least, long long most) noexcept { return n < least ? least : n > most ? most : n; }

template <char... Text> constexpr numeral read_literal() noexcept {
    const char text[] = {Text..., '\0'};
    return read_numeral(text);
}

template <int Width, char... Text> constexpr basic_decimal<Width> literal() noexcept {
    using format = encoding<Width>;
    constexpr numeral n = read_literal<Text...>();
    // Zeros at the end go or come as the type needs.
    constexpr long long last = n.exponent + n.zeros, roomiest = last + n.digits - format::digits;
    constexpr long long exponent = within(n.exponent > roomiest ? n.exponent : roomiest, format::min_exponent, format::max_exponent);
    static_assert(n.is_decimal, "a decimal literal cannot be hexadecimal, octal or binary");
    static_assert(n.digits <= format::digits, "this literal has more digits than its decimal type holds");
    static_assert(n.digits == 0 || n.digits > format::digits || (roomiest <= exponent && exponent <= last),
                  "this literal is too large or too small for its decimal type");
    constexpr auto raw = format::pack(false, repeat_digit(n.significant, 0, within(last - exponent, 0, format::digits)), int(exponent));
    return raw;
}
}

inline namespace literals {
template <char... Text> constexpr decimal32 operator""_d32() noexcept { return detail::literal<32, Text...>(); }
template <char... Text> constexpr decimal64 operator""_d64() noexcept { return detail::literal<64, Text...>(); }
template <char... Text> constexpr decimal128 operator""_d128() noexcept { return detail::literal<128, Text...>(); }
}
}

#endif
