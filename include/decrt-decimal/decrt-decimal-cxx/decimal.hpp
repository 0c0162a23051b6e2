// The three types, and their conversions with the built-in ones and with one another.
#ifndef DECRT_DECIMAL_DECIMAL_HPP
#define DECRT_DECIMAL_DECIMAL_HPP

#include "context.hpp"
#include "integers.hpp"

namespace decrt {
namespace detail {
DECRT_CXX_BIND(from_scaled128_round)
DECRT_CXX_BIND(to_int64)
DECRT_CXX_BIND(to_uint64)
DECRT_CXX_BIND(from_double)
DECRT_CXX_BIND(from_float)
DECRT_CXX_BIND(to_double)
DECRT_CXX_BIND(to_float)
DECRT_CXX_BIND(is_zero)
DECRT_CXX_BIND(from_d64_round)
DECRT_CXX_BIND(from_d128_round)

// Whatever is exact is a constant expression.
template <int Width, class I> DECRT_CXX_THIN constexpr auto from_integer(I n, mode how) noexcept -> typename encoding<Width>::raw_type {
    std::uint64_t coefficient = magnitude(n);
    int exponent = 0;
    if (fits<Width>(n)) return encoding<Width>::pack(is_negative(n), {0, coefficient}, 0);
    for (; !fits<Width>(coefficient); coefficient /= 10, ++exponent)
        if (coefficient % 10 != 0) return c_from_scaled128_round(width<Width>(), to_i128(n), 0, how.raw());
    return encoding<Width>::pack(is_negative(n), {0, coefficient}, exponent);
}

inline decrt_d64 widen_nan(width<64>, decrt_d32 x) noexcept { return decrt_d64_from_d32(x); }
inline decrt_d128 widen_nan(width<128>, decrt_d32 x) noexcept { return decrt_d128_from_d32(x); }
inline decrt_d128 widen_nan(width<128>, decrt_d64 x) noexcept { return decrt_d128_from_d64(x); }

template <int To, int From> constexpr auto widen(typename encoding<From>::raw_type x) noexcept -> typename encoding<To>::raw_type {
    using from = encoding<From>;
    const bool negative = from::head(x) >> 63 != 0;
    if (!begins_as(from::head(x), special::infinity, 4)) return encoding<To>::pack(negative, {0, from::coefficient(x)}, from::exponent(x));
    if (begins_as(from::head(x), special::quiet_nan, 5)) return widen_nan(width<To>(), x);
    return encoding<To>::flip(encoding<To>::pack(special::infinity), negative);
}

template <class W> auto shorten(W w, decrt_d64 x, mode how) noexcept { return c_from_d64_round(w, x, how.raw()); }
template <class W> auto shorten(W w, decrt_d128 x, mode how) noexcept { return c_from_d128_round(w, x, how.raw()); }

template <class W> auto from_binary(W w, double x, mode how) noexcept { return c_from_double(w, x, how.raw()); }
template <class W> auto from_binary(W w, float x, mode how) noexcept { return c_from_float(w, x, how.raw()); }

template <class T> using is_binary = std::integral_constant<bool, std::is_same<T, double>::value || std::is_same<T, float>::value>;

// A number out of range gives the nearest limit, and a NaN gives 0.
template <class I, int Width> I saturate(typename encoding<Width>::raw_type x, rounding direction) noexcept {
    context how(direction);
    std::int64_t as_signed = 0;
    std::uint64_t as_unsigned = 0;
    I n = 0;
    if (std::is_signed<I>::value ? c_to_int64(width<Width>(), &as_signed, x, how.raw()) && store(n, to_i128(as_signed))
                                 : c_to_uint64(width<Width>(), &as_unsigned, x, how.raw()) && store(n, to_i128(as_unsigned)))
        return n;
    const std::uint64_t head = encoding<Width>::head(x);
    if (begins_as(head, special::quiet_nan, 5)) return 0;
    return head >> 63 ? (std::numeric_limits<I>::min)() : (std::numeric_limits<I>::max)();
}
}

// A decimal floating-point number of 32, 64 or 128 bits, with the layout of the C structure.
template <int Width> class basic_decimal {
    using encoding = detail::encoding<Width>;
    using width = detail::width<Width>;

  public:
    using raw_type = typename encoding::raw_type;

    // 0 with no decimals. All bits zero would be 0E-398, which pads every sum with zeros.
    constexpr basic_decimal() noexcept : raw_(encoding::pack(false, {0, 0}, 0)) {}
    constexpr basic_decimal(raw_type x) noexcept : raw_(x) {}

    template <class I, detail::when<detail::is_integer<I>::value> = 0>
    DECRT_CXX_THIN constexpr basic_decimal(I n) noexcept : raw_(detail::from_integer<Width>(n, {})) {}
    template <class I, detail::when<detail::is_integer<I>::value> = 0>
    explicit basic_decimal(I n, detail::mode how) noexcept
        : raw_(detail::c_from_scaled128_round(width(), detail::to_i128(n), 0, how.raw())) {}

    template <int Narrower, detail::when<(Narrower < Width)> = 0>
    constexpr basic_decimal(basic_decimal<Narrower> x) noexcept : raw_(detail::widen<Width, Narrower>(x.raw())) {}
    template <int Wider, detail::when<(Wider > Width)> = 0>
    explicit basic_decimal(basic_decimal<Wider> x, detail::mode how = {}) noexcept : raw_(detail::shorten(width(), x.raw(), how)) {}
    // So that generic code can give a mode whichever is the wider.
    template <int Other, detail::when<(Other <= Width)> = 0>
    constexpr explicit basic_decimal(basic_decimal<Other> x, detail::mode) noexcept : basic_decimal(x) {}

    // The exact value of the binary number, rounded. from_shortest gives what its author wrote.
    template <class F, detail::when<detail::is_binary<F>::value> = 0>
    explicit basic_decimal(F x, detail::mode how = {}) noexcept : raw_(detail::from_binary(width(), x, how)) {}

    constexpr raw_type raw() const noexcept { return raw_; }

    explicit operator bool() const noexcept { return !detail::c_is_zero(width(), raw_); }
    explicit operator double() const noexcept { return detail::c_to_double(width(), raw_, nullptr); }
    explicit operator float() const noexcept { return detail::c_to_float(width(), raw_, nullptr); }
    template <class I, detail::when<detail::is_integer<I>::value && !std::is_same<I, bool>::value> = 0>
    explicit operator I() const noexcept {
        return detail::saturate<I, Width>(raw_, rounding::toward_zero);
    }

    constexpr basic_decimal operator+() const noexcept { return *this; }
    constexpr basic_decimal operator-() const noexcept { return encoding::flip(raw_, true); }

  private:
    raw_type raw_;
};

using decimal32 = basic_decimal<32>;
using decimal64 = basic_decimal<64>;
using decimal128 = basic_decimal<128>;
}

#endif
