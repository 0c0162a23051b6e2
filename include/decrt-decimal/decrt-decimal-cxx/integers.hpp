// C++'s integers as a sign and a magnitude.
#ifndef DECRT_DECIMAL_INTEGERS_HPP
#define DECRT_DECIMAL_INTEGERS_HPP

#include <limits>

#include "encoding.hpp"

namespace decrt {
namespace detail {
// The integers that mix with decimals. Those of 128 bits convert by name only.
template <class T> struct is_integer : std::is_integral<T> {};
template <class T> struct is_long_integer : std::is_same<T, decrt_i128> {};
#ifdef __SIZEOF_INT128__
__extension__ typedef __int128 int128;
__extension__ typedef unsigned __int128 uint128;
template <> struct is_integer<int128> : std::false_type {};
template <> struct is_integer<uint128> : std::false_type {};
template <> struct is_long_integer<int128> : std::true_type {};
#endif

template <class I> constexpr bool is_negative(I n) noexcept { return std::is_signed<I>::value && std::int64_t(n) < 0; }
template <class I> constexpr std::uint64_t magnitude(I n) noexcept { return is_negative(n) ? 0 - std::uint64_t(n) : std::uint64_t(n); }

// Whether the width has room for all the digits of n.
template <int Width, class I, when<is_integer<I>::value> = 0> constexpr bool fits(I n) noexcept {
    constexpr wide most = repeat_digit({0, 0}, 9, encoding<Width>::digits);
    return std::numeric_limits<I>::digits10 < encoding<Width>::digits || magnitude(n) <= most.low;
}

constexpr decrt_i128 to_i128(std::uint64_t high, std::uint64_t low) noexcept {
    decrt_i128 n = {0, 0};
    n.high = std::int64_t(high);
    n.low = low;
    return n;
}
constexpr decrt_i128 to_i128(decrt_i128 n) noexcept { return n; }
template <class I, when<is_integer<I>::value> = 0> constexpr decrt_i128 to_i128(I n) noexcept {
    return to_i128(is_negative(n) ? ~std::uint64_t(0) : 0, std::uint64_t(n));
}

// Stores n if it is in range, and tells whether it was.
constexpr bool store(decrt_i128 &out, decrt_i128 n) noexcept { return out = n, true; }
template <class I, when<is_integer<I>::value> = 0> constexpr bool store(I &out, decrt_i128 n) noexcept {
    const decrt_i128 kept = to_i128(static_cast<I>(n.low));
    if (kept.high != n.high || kept.low != n.low) return false;
    out = static_cast<I>(n.low);
    return true;
}

#ifdef __SIZEOF_INT128__
constexpr decrt_i128 to_i128(int128 n) noexcept { return to_i128(std::uint64_t(uint128(n) >> 64), std::uint64_t(n)); }
constexpr bool store(int128 &out, decrt_i128 n) noexcept { return out = int128(uint128(std::uint64_t(n.high)) << 64 | n.low), true; }
#endif
}
}

// decimal128's sort keys are of this type.
constexpr bool operator==(decrt_u128 a, decrt_u128 b) noexcept { return a.high == b.high && a.low == b.low; }
constexpr bool operator!=(decrt_u128 a, decrt_u128 b) noexcept { return !(a == b); }
constexpr bool operator<(decrt_u128 a, decrt_u128 b) noexcept { return a.high != b.high ? a.high < b.high : a.low < b.low; }
constexpr bool operator>(decrt_u128 a, decrt_u128 b) noexcept { return b < a; }
constexpr bool operator<=(decrt_u128 a, decrt_u128 b) noexcept { return !(b < a); }
constexpr bool operator>=(decrt_u128 a, decrt_u128 b) noexcept { return !(a < b); }

#endif
