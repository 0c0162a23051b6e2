// <cmath>'s functions and C23's, which argument-dependent lookup finds. Whatever may round takes a mode last.
#ifndef DECRT_DECIMAL_CMATH_HPP
#define DECRT_DECIMAL_CMATH_HPP

#include <climits>

#include "arithmetic.hpp"
#include "classify.hpp"

#define DECRT_CXX_EXACT(name) \
    namespace detail { DECRT_CXX_BIND(name) } \
    template <int W> basic_decimal<W> name(basic_decimal<W> x) noexcept { return detail::c_##name(detail::width<W>(), x.raw()); }

#define DECRT_CXX_UNARY_AS(name, function) \
    namespace detail { DECRT_CXX_BIND(function) } \
    template <int W> basic_decimal<W> name(basic_decimal<W> x, detail::mode how = {}) noexcept { \
        return detail::c_##function(detail::width<W>(), x.raw(), how.raw()); \
    }
#define DECRT_CXX_UNARY(name) DECRT_CXX_UNARY_AS(name, name)

#define DECRT_CXX_WITH_INTEGER(name) \
    namespace detail { DECRT_CXX_BIND(name) } \
    template <int W> basic_decimal<W> name(basic_decimal<W> x, long long n, detail::mode how = {}) noexcept { \
        return detail::c_##name(detail::width<W>(), x.raw(), n, how.raw()); \
    }

// An integer with too many digits for the type is taken exactly, in decimal128.
#define DECRT_CXX_BINARY_AS(name, function) \
    namespace detail { DECRT_CXX_BIND(function) } \
    template <class X, class Y, int W = detail::common<X, Y>::value> basic_decimal<W> name(X x, Y y, detail::mode how = {}) noexcept { \
        if (detail::fits<W>(x) && detail::fits<W>(y)) \
            return detail::c_##function(detail::width<W>(), detail::raw_as<W>(x), detail::raw_as<W>(y), how.raw()); \
        return detail::narrowed<W>(how, [=](decrt_context *first) { \
            return decrt_d128_##function(detail::raw_as<128>(x), detail::raw_as<128>(y), first); \
        }); \
    }
#define DECRT_CXX_BINARY(name) DECRT_CXX_BINARY_AS(name, name)

namespace decrt {
namespace detail {
// A result that was rounded to a last digit other than 0 or 5 rounds again, to fewer digits, as the exact one would.
template <int W, class Operation> basic_decimal<W> narrowed(mode how, Operation in_decimal128) noexcept {
    context first(rounding::zero_five_up);
    const decimal128 result = in_decimal128(first.raw());
    how.report(first.raised());
    return basic_decimal<W>(result, how);
}

DECRT_CXX_BIND(modf)
DECRT_CXX_BIND(frexp)
DECRT_CXX_BIND(quantize)
DECRT_CXX_BIND(next_after)
}

DECRT_CXX_EXACT(floor)
DECRT_CXX_EXACT(ceil)
DECRT_CXX_EXACT(trunc)
DECRT_CXX_UNARY(rint)
DECRT_CXX_UNARY(quantum)
DECRT_CXX_UNARY(logb)
DECRT_CXX_UNARY_AS(nextup, next_up)
DECRT_CXX_UNARY_AS(nextdown, next_down)
DECRT_CXX_WITH_INTEGER(scalbn)
DECRT_CXX_BINARY(remainder)
DECRT_CXX_BINARY(fdim)

DECRT_CXX_BINARY_AS(fmin, minimum_number)
DECRT_CXX_BINARY_AS(fmax, maximum_number)
DECRT_CXX_BINARY_AS(fminimum, minimum)
DECRT_CXX_BINARY_AS(fmaximum, maximum)
DECRT_CXX_BINARY_AS(fminimum_mag, minimum_magnitude)
DECRT_CXX_BINARY_AS(fmaximum_mag, maximum_magnitude)
DECRT_CXX_BINARY_AS(fminimum_mag_num, minimum_magnitude_number)
DECRT_CXX_BINARY_AS(fmaximum_mag_num, maximum_magnitude_number)

DECRT_CXX_UNARY(sqrt)
DECRT_CXX_UNARY(rsqrt)
DECRT_CXX_UNARY(cbrt)
DECRT_CXX_BINARY(hypot)
DECRT_CXX_BINARY(pow)
DECRT_CXX_BINARY(powr)
DECRT_CXX_WITH_INTEGER(pown)
DECRT_CXX_WITH_INTEGER(rootn)
DECRT_CXX_WITH_INTEGER(compoundn)

DECRT_CXX_UNARY(exp)
DECRT_CXX_UNARY(exp2)
DECRT_CXX_UNARY(exp10)
DECRT_CXX_UNARY(expm1)
DECRT_CXX_UNARY(exp2m1)
DECRT_CXX_UNARY(exp10m1)
DECRT_CXX_UNARY(log)
DECRT_CXX_UNARY(log2)
DECRT_CXX_UNARY(log10)
DECRT_CXX_UNARY(log1p)
DECRT_CXX_UNARY(log2p1)
DECRT_CXX_UNARY(log10p1)

DECRT_CXX_UNARY(sin)
DECRT_CXX_UNARY(cos)
DECRT_CXX_UNARY(tan)
DECRT_CXX_UNARY(asin)
DECRT_CXX_UNARY(acos)
DECRT_CXX_UNARY(atan)
DECRT_CXX_BINARY(atan2)
DECRT_CXX_UNARY(sinpi)
DECRT_CXX_UNARY(cospi)
DECRT_CXX_UNARY(tanpi)
DECRT_CXX_UNARY(asinpi)
DECRT_CXX_UNARY(acospi)
DECRT_CXX_UNARY(atanpi)
DECRT_CXX_BINARY(atan2pi)

DECRT_CXX_UNARY(sinh)
DECRT_CXX_UNARY(cosh)
DECRT_CXX_UNARY(tanh)
DECRT_CXX_UNARY(asinh)
DECRT_CXX_UNARY(acosh)
DECRT_CXX_UNARY(atanh)
DECRT_CXX_UNARY(erf)
DECRT_CXX_UNARY(erfc)
DECRT_CXX_UNARY(tgamma)
DECRT_CXX_UNARY(lgamma)

// As for double, a tie goes away from zero. round(x, places) is another function, whose ties go to even by default.
template <int W> basic_decimal<W> round(basic_decimal<W> x) noexcept { return rint(x, rounding::ties_to_away); }
template <int W> long lround(basic_decimal<W> x) noexcept { return detail::saturate<long, W>(x.raw(), rounding::ties_to_away); }
template <int W> long long llround(basic_decimal<W> x) noexcept { return detail::saturate<long long, W>(x.raw(), rounding::ties_to_away); }
template <int W> long lrint(basic_decimal<W> x) noexcept { return detail::saturate<long, W>(x.raw(), rounding::ties_to_even); }
template <int W> long long llrint(basic_decimal<W> x) noexcept { return detail::saturate<long long, W>(x.raw(), rounding::ties_to_even); }

template <int W> basic_decimal<W> nearbyint(basic_decimal<W> x, detail::mode how = {}) noexcept {
    context own = how.fresh();
    const basic_decimal<W> result = rint(x, own);
    how.report(own.raised() & ~flags::inexact);
    return result;
}

template <int W> basic_decimal<W> modf(basic_decimal<W> x, basic_decimal<W> *whole) noexcept {
    auto integral = x.raw();
    const basic_decimal<W> fraction = detail::c_modf(detail::width<W>(), &integral, x.raw(), nullptr);
    *whole = integral;
    return fraction;
}

// These count in powers of ten, as C23's do for decimals.
template <int W> basic_decimal<W> frexp(basic_decimal<W> x, int *power) noexcept {
    std::int32_t exponent = 0;
    const basic_decimal<W> fraction = detail::c_frexp(detail::width<W>(), &exponent, x.raw(), nullptr);
    *power = exponent;
    return fraction;
}
template <int W> basic_decimal<W> ldexp(basic_decimal<W> x, long long n, detail::mode how = {}) noexcept { return scalbn(x, n, how); }
template <int W> basic_decimal<W> scalbln(basic_decimal<W> x, long long n, detail::mode how = {}) noexcept { return scalbn(x, n, how); }
template <int W> int ilogb(basic_decimal<W> x) noexcept { return (isnan)(x) ? FP_ILOGBNAN : !x ? FP_ILOGB0 : static_cast<int>(logb(x)); }

// x with the exponent of y.
template <int W> basic_decimal<W> quantize(basic_decimal<W> x, basic_decimal<W> y, detail::mode how = {}) noexcept {
    return detail::c_quantize(detail::width<W>(), x.raw(), y.raw(), how.raw());
}

// The neighbour of x in its own type, toward a y of any.
template <int W, class Y, int = detail::common<basic_decimal<W>, Y>::value>
basic_decimal<W> nexttoward(basic_decimal<W> x, Y y, detail::mode how = {}) noexcept {
    basic_decimal<W> toward(y);
    if (!detail::fits<W>(y)) {
        const bool is_above = decrt_d128_greater(detail::raw_as<128>(y), detail::raw_as<128>(x));
        toward = basic_decimal<W>(y, is_above ? rounding::toward_positive : rounding::toward_negative);
    }
    return detail::c_next_after(detail::width<W>(), x.raw(), toward.raw(), how.raw());
}

template <class X, class Y, int W = detail::common<X, Y>::value> basic_decimal<W> nextafter(X x, Y y, detail::mode how = {}) noexcept {
    return nexttoward(basic_decimal<W>(x), y, how);
}
}

#undef DECRT_CXX_EXACT
#undef DECRT_CXX_UNARY
#undef DECRT_CXX_UNARY_AS
#undef DECRT_CXX_WITH_INTEGER
#undef DECRT_CXX_BINARY
#undef DECRT_CXX_BINARY_AS

#endif
