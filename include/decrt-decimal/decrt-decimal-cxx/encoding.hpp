// The BID encoding, as far as constant expressions need it. All arithmetic is the library's.
#ifndef DECRT_DECIMAL_ENCODING_HPP
#define DECRT_DECIMAL_ENCODING_HPP

#include "calls.hpp"

namespace decrt {
namespace detail {
// An unsigned integer of 128 bits, for any compiler.
struct wide {
    std::uint64_t high, low;
};

constexpr wide append_digit(wide n, unsigned digit) noexcept {
    const std::uint64_t lower = (n.low & 0xFFFFFFFF) * 10 + digit, upper = (n.low >> 32) * 10 + (lower >> 32);
    return {n.high * 10 + (upper >> 32), upper << 32 | (lower & 0xFFFFFFFF)};
}

constexpr wide repeat_digit(wide n, unsigned digit, long long times) noexcept {
    for (; times > 0; --times) n = append_digit(n, digit);
    return n;
}

// The top word of what is not finite.
enum class special : std::uint64_t {
    infinity = UINT64_C(0x78) << 56,
    quiet_nan = UINT64_C(0x7C) << 56,
    signaling_nan = UINT64_C(0x7E) << 56,
};

template <int Digits, int Bias, int MaxExponent> struct extent {
    // The exponents are those of the last digit.
    static constexpr int digits = Digits, min_exponent = -Bias, max_exponent = MaxExponent;
};

// A coefficient of up to `Small` bits follows the exponent. A longer one has its top bits implied by 11 after the sign.
template <class Raw, class Word, int Small, int Digits, int Bias, int MaxExponent>
struct one_word : extent<Digits, Bias, MaxExponent> {
    using raw_type = Raw;
    using word = Word;
    static constexpr int top = 8 * sizeof(Word) - 1;

    static constexpr Raw pack(bool negative, wide coefficient, int exponent) noexcept {
        const std::uint64_t n = coefficient.low, biased = std::uint64_t(exponent + Bias);
        const std::uint64_t large = std::uint64_t(3) << (top - 2) | biased << (Small - 2) | (n & ~(std::uint64_t(1) << Small));
        return {Word(std::uint64_t(negative) << top | (n >> Small ? large : biased << Small | n))};
    }
    static constexpr Raw pack(special kind) noexcept { return {Word(std::uint64_t(kind) >> (63 - top))}; }
    static constexpr std::uint64_t head(Raw x) noexcept { return std::uint64_t(x.bits) << (63 - top); }
    static constexpr Raw flip(Raw x, bool flips) noexcept { return {Word(x.bits ^ Word(flips) << top)}; }

    // The rest is for finite numbers. A coefficient with too many digits stands for zero.
    static constexpr bool is_large(Raw x) noexcept { return (head(x) >> 61 & 3) == 3; }
    static constexpr int exponent(Raw x) noexcept {
        return int(head(x) << (is_large(x) ? 3 : 1) >> (64 - top + Small)) - Bias;
    }
    static constexpr std::uint64_t coefficient(Raw x) noexcept {
        constexpr std::uint64_t implied = std::uint64_t(1) << Small, most = repeat_digit({0, 0}, 9, Digits).low;
        if (!is_large(x)) return x.bits & (implied - 1);
        const std::uint64_t n = implied | (x.bits & (implied / 4 - 1));
        return n <= most ? n : 0;
    }
};

template <int Width> struct encoding;
template <> struct encoding<32> : one_word<decrt_d32, std::uint32_t, 23, 7, 101, 90> {};
template <> struct encoding<64> : one_word<decrt_d64, std::uint64_t, 53, 16, 398, 369> {};

template <> struct encoding<128> : extent<34, 6176, 6111> {
    using raw_type = decrt_d128;
    using word = decrt_u128;

    static constexpr decrt_d128 pack(bool negative, wide coefficient, int exponent) noexcept {
        const std::uint64_t high = std::uint64_t(negative) << 63 | std::uint64_t(exponent - min_exponent) << 49 | coefficient.high;
        return {DECRT_U128_INIT(high, coefficient.low)};
    }
    static constexpr decrt_d128 pack(special kind) noexcept { return {DECRT_U128_INIT(std::uint64_t(kind), 0)}; }
    static constexpr std::uint64_t head(decrt_d128 x) noexcept { return x.bits.high; }
    static constexpr decrt_d128 flip(decrt_d128 x, bool flips) noexcept {
        return {DECRT_U128_INIT(x.bits.high ^ std::uint64_t(flips) << 63, x.bits.low)};
    }
};

// Whether the top word begins as that of this kind does, in so many bits after the sign.
constexpr bool begins_as(std::uint64_t head, special kind, int bits) noexcept {
    return (head ^ std::uint64_t(kind)) << 1 >> (64 - bits) == 0;
}
}
}

#endif
