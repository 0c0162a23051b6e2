// Reaches the C function of a width from a template, by way of the C header's inline forms.
#ifndef DECRT_DECIMAL_CALLS_HPP
#define DECRT_DECIMAL_CALLS_HPP

#include <cstddef>
#include <cstdint>
#include <type_traits>

#include "../decrt-decimal.h"

// MSVC leaves __cplusplus at 199711 unless it is told otherwise.
#ifdef _MSVC_LANG
#define DECRT_CXX_STANDARD _MSVC_LANG
#else
#define DECRT_CXX_STANDARD __cplusplus
#endif

#if DECRT_CXX_STANDARD < 201402L
#error "<decrt-decimal.hpp> needs C++14 or later."
#endif

// For wrappers that must vanish, so that an operator costs what the C call does.
#if defined __GNUC__ || defined __clang__
#define DECRT_CXX_THIN inline __attribute__((__always_inline__))
#elif defined _MSC_VER
#define DECRT_CXX_THIN __forceinline
#else
#define DECRT_CXX_THIN inline
#endif

#if DECRT_CXX_STANDARD >= 201703L
#define DECRT_CXX_NODISCARD [[nodiscard]]
#else
#define DECRT_CXX_NODISCARD
#endif

// After DECRT_CXX_BIND(add), c_add(width<64>(), ...) is decrt_d64_add(...).
#define DECRT_CXX_BIND_ONE(bits, bound, function) \
    template <class... A> DECRT_CXX_THIN auto bound(width<bits>, A... arguments) noexcept { return function(arguments...); }
#define DECRT_CXX_BIND(name) \
    DECRT_CXX_BIND_ONE(32, c_##name, decrt_d32_##name) \
    DECRT_CXX_BIND_ONE(64, c_##name, decrt_d64_##name) \
    DECRT_CXX_BIND_ONE(128, c_##name, decrt_d128_##name)

namespace decrt {
namespace detail {
template <int Width> struct width {};

template <bool Condition> using when = std::enable_if_t<Condition, int>;
}
}

#endif
