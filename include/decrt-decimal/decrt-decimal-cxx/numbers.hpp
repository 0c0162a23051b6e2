// The constants of <numbers>, correctly rounded: decrt::numbers::pi_v<T>, and from C++20 on std::numbers::pi_v<T> too.
#ifndef DECRT_DECIMAL_NUMBERS_HPP
#define DECRT_DECIMAL_NUMBERS_HPP

#include "promotion.hpp"

#if DECRT_CXX_STANDARD >= 202002L
#include <numbers>
#endif

namespace decrt {
namespace detail {
// `first` is the power of ten of the first digit. No constant lies at a tie, and none carries out of its low word.
template <class T> constexpr T constant(const char *digits, int first) noexcept {
    using format = encoding<common<T>::value>;
    wide coefficient = {0, 0};
    for (int i = 0; i != format::digits; ++i) coefficient = append_digit(coefficient, unsigned(digits[i] - '0'));
    if (digits[format::digits] >= '5') ++coefficient.low;
    return format::pack(false, coefficient, first + 1 - format::digits);
}
}
}

#if DECRT_CXX_STANDARD >= 202002L
#define DECRT_CXX_STANDARD_CONSTANT(name) \
    namespace std::numbers { \
    template <int W> inline constexpr decrt::basic_decimal<W> name<decrt::basic_decimal<W>> = decrt::numbers::name<decrt::basic_decimal<W>>; \
    }
#else
#define DECRT_CXX_STANDARD_CONSTANT(name)
#endif

#define DECRT_CXX_CONSTANT(name, digits, first) \
    namespace decrt { \
    namespace numbers { \
    template <class T> constexpr T name = detail::constant<T>(digits, first); \
    } \
    } \
    DECRT_CXX_STANDARD_CONSTANT(name)
DECRT_CXX_CONSTANT(e_v, "27182818284590452353602874713526624", 0)
DECRT_CXX_CONSTANT(log2e_v, "14426950408889634073599246810018921", 0)
DECRT_CXX_CONSTANT(log10e_v, "43429448190325182765112891891660508", -1)
DECRT_CXX_CONSTANT(pi_v, "31415926535897932384626433832795028", 0)
DECRT_CXX_CONSTANT(inv_pi_v, "31830988618379067153776752674502872", -1)
DECRT_CXX_CONSTANT(inv_sqrtpi_v, "56418958354775628694807945156077258", -1)
DECRT_CXX_CONSTANT(ln2_v, "69314718055994530941723212145817656", -1)
DECRT_CXX_CONSTANT(ln10_v, "23025850929940456840179914546843642", 0)
DECRT_CXX_CONSTANT(sqrt2_v, "14142135623730950488016887242096980", 0)
DECRT_CXX_CONSTANT(sqrt3_v, "17320508075688772935274463415058723", 0)
DECRT_CXX_CONSTANT(inv_sqrt3_v, "57735026918962576450914878050195745", -1)
DECRT_CXX_CONSTANT(egamma_v, "57721566490153286060651209008240243", -1)
DECRT_CXX_CONSTANT(phi_v, "16180339887498948482045868343656381", 0)
#undef DECRT_CXX_CONSTANT
#undef DECRT_CXX_STANDARD_CONSTANT

#endif
