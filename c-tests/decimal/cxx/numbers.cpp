// The types at home in C++: constants, conversions, <cmath>, money and totals.
#include <numeric>
#include <unordered_set>

#include "check.hpp"

namespace {
using limits = std::numeric_limits<decimal64>;

static_assert(std::is_trivially_copyable<decimal128>::value && std::is_standard_layout<decimal128>::value, "");
static_assert(sizeof(decimal32) == 4 && sizeof(decimal64) == 8 && sizeof(decimal128) == 16, "");
static_assert(std::is_convertible<decimal32, decimal128>::value && !std::is_convertible<decimal128, decimal64>::value, "");
static_assert(!std::is_convertible<double, decimal64>::value && !std::is_convertible<decimal64, double>::value, "");
static_assert(!std::is_constructible<decimal64, long double>::value && !std::is_convertible<decimal64, int>::value, "");
static_assert(std::is_same<std::common_type_t<decimal32, decimal64, int>, decimal64>::value, "");
static_assert(decimal64(-19.90_d32).raw().bits == 0xB1800000000007C6 && decimal64().raw().bits == 0x31C0000000000000, "");
static_assert(decimal32(1000000000).raw().bits == (1000000e3_d32).raw().bits, "");
static_assert(isinf(decimal128(limits::infinity())) && is_signaling(limits::signaling_NaN()) && !signbit(abs(-1_d128)), "");

template <class X, class Y> auto can_add(X x, Y y, int) -> decltype(x + y, std::true_type());
template <class X, class Y> std::false_type can_add(X, Y, long);
static_assert(decltype(can_add(1_d64, 1, 0))::value && !decltype(can_add(1_d64, 1.5, 0))::value, "");

template <class T> void check_limits(const char *most, const char *least, const char *tiniest) {
    using of = std::numeric_limits<T>;
    constexpr T largest = (of::max)(), smallest = (of::min)();
    CHECK(shows(largest, most) && shows(smallest, least) && shows(of::denorm_min(), tiniest));
    CHECK(nextup(largest) == of::infinity() && of::lowest() == -largest && nextup(T(1)) - 1 == of::epsilon());
    CHECK(ilogb(largest) == of::max_exponent10 && ilogb(smallest) == of::min_exponent10 && of::radix == 10);
    CHECK(fpclassify(smallest) == FP_NORMAL && fpclassify(nextdown(smallest)) == FP_SUBNORMAL && fpclassify(T()) == FP_ZERO);
    CHECK(fpclassify(of::quiet_NaN()) == FP_NAN && fpclassify(-of::infinity()) == FP_INFINITE && !is_signaling(of::quiet_NaN()));
}

// Inline widening is held to the library's, on any bits.
void check_widening() {
    std::uint64_t bits = 1;
    for (int i = 0; i != 20000; ++i) {
        bits = bits * 6364136223846793005 + 1442695040888963407;
        const decrt_d32 narrow = {std::uint32_t(bits >> 32)};
        CHECK(same_bits(decimal64(decimal32(narrow)).raw(), decrt_d64_from_d32(narrow)));
        CHECK(same_bits(decimal128(decimal64(decrt_d64{bits})).raw(), decrt_d128_from_d64({bits})));
        CHECK(isfinite(decimal32(narrow)) == decrt_d32_is_finite(narrow) && isinf(decimal32(narrow)) == decrt_d32_is_infinite(narrow));
    }
}

bool is_near(decimal64 x, double model) { return std::fabs(static_cast<double>(x) - model) <= 1e-14 * std::fabs(model); }

void check_functions() {
    const decimal64 x = 0.625_d64, y = 2.5_d64;
    const double a = 0.625, b = 2.5, pi = std::acos(-1.0);
#define AS_DOUBLE(f) { using std::f; CHECK(is_near(f(x), f(a))); }
    AS_DOUBLE(sqrt) AS_DOUBLE(cbrt) AS_DOUBLE(exp) AS_DOUBLE(exp2) AS_DOUBLE(expm1) AS_DOUBLE(log) AS_DOUBLE(log2)
    AS_DOUBLE(log10) AS_DOUBLE(log1p) AS_DOUBLE(sin) AS_DOUBLE(cos) AS_DOUBLE(tan) AS_DOUBLE(asin) AS_DOUBLE(acos)
    AS_DOUBLE(atan) AS_DOUBLE(sinh) AS_DOUBLE(cosh) AS_DOUBLE(tanh) AS_DOUBLE(asinh) AS_DOUBLE(atanh) AS_DOUBLE(erf)
    AS_DOUBLE(erfc) AS_DOUBLE(tgamma) AS_DOUBLE(lgamma)
#define BOTH_AS_DOUBLE(f) { using std::f; CHECK(is_near(f(y, x), f(b, a)) && is_near(f(y, -3), f(b, -3))); }
    BOTH_AS_DOUBLE(pow) BOTH_AS_DOUBLE(hypot) BOTH_AS_DOUBLE(atan2) BOTH_AS_DOUBLE(fmod) BOTH_AS_DOUBLE(remainder)
    BOTH_AS_DOUBLE(fdim) BOTH_AS_DOUBLE(fmin) BOTH_AS_DOUBLE(fmax) BOTH_AS_DOUBLE(copysign)
    CHECK(is_near(acosh(y), std::acosh(b)) && is_near(exp10(x), std::pow(10, a)) && is_near(rsqrt(x), 1 / std::sqrt(a)));
    CHECK(is_near(exp2m1(x), std::exp2(a) - 1) && is_near(exp10m1(x), std::pow(10, a) - 1) && is_near(powr(y, x), std::pow(b, a)));
    CHECK(is_near(log2p1(x), std::log2(1 + a)) && is_near(log10p1(x), std::log10(1 + a)) && is_near(rootn(y, 3), std::cbrt(b)));
    CHECK(is_near(sinpi(x), std::sin(pi * a)) && is_near(cospi(x), std::cos(pi * a)) && is_near(tanpi(x), std::tan(pi * a)));
    CHECK(is_near(asinpi(x), std::asin(a) / pi) && is_near(acospi(x), std::acos(a) / pi) && is_near(atanpi(x), std::atan(a) / pi));
    CHECK(is_near(atan2pi(y, x), std::atan2(b, a) / pi) && pown(y, 2) == 6.25_d64 && compoundn(0.1_d64, 2) == 1.21_d64);
    CHECK(shows(sqrt(2_d32, rounding::toward_zero), "1.414213") && pow(-1_d32, 123456789) == -1);
    CHECK(fminimum_mag(-y, x) == x && fmaximum_mag(-y, x) == -y && isnan(fminimum(x, limits::quiet_NaN())) && fmaximum(x, y) == y);
    CHECK(fminimum_mag_num(-y, limits::quiet_NaN()) == -y && fmaximum_mag_num(-y, x) == -y && fmin(limits::quiet_NaN(), x) == x);

    for (int quarters = -11; quarters <= 11; ++quarters) {
        const decimal64 q = 0.25_d64 * quarters;
        const double model = 0.25 * quarters;
#define EXACTLY(f) { using std::f; CHECK(static_cast<double>(f(q)) == static_cast<double>(f(model))); }
        EXACTLY(floor) EXACTLY(ceil) EXACTLY(trunc) EXACTLY(round) EXACTLY(rint) EXACTLY(nearbyint) EXACTLY(abs) EXACTLY(fabs)
        EXACTLY(lround) EXACTLY(llround) EXACTLY(lrint) EXACTLY(llrint) EXACTLY(signbit)
        CHECK(static_cast<int>(q) == static_cast<int>(model) && static_cast<bool>(q) == (quarters != 0));
    }

    int power;
    decimal64 whole;
    CHECK(frexp(19.9_d64, &power) == 0.199_d64 && power == 2 && ldexp(y, 2) == 250 && scalbln(y, -1) == 0.25_d64);
    CHECK(modf(-y, &whole) == -0.5_d64 && whole == -2 && ilogb(0_d64) == FP_ILOGB0 && ilogb(limits::infinity()) == INT_MAX);
    CHECK(shows(nextafter(1_d32, 2), "1.000001") && shows(nexttoward(1_d32, 0.99999999999_d64), "0.9999999"));
    CHECK(shows(quantize(y, 0.01_d64), "2.50") && shows(quantum(x), "0.001") && same_quantum(y, 0.1_d64) && logb(x) == -1);
    CHECK(isunordered(x, limits::quiet_NaN()) && islessgreater(x, 1) && isless(x, y) && isgreaterequal(y, y) && !isgreater(y, y));
    decrt::context context;
    CHECK(nearbyint(y, context) == 2 && context.raised() == flags::none && rint(y, context) == 2 && context.test(flags::inexact));
}

void check_operators() {
    decimal64 x = 19.90_d64;
    CHECK(shows(x += 1, "20.90") && shows(x *= 2_d32, "41.80") && shows(x -= 0.8_d128, "41.00") && shows(x /= 4, "10.25"));
    CHECK(shows(x++, "10.25") && shows(--x, "10.25") && shows(x %= 3, "1.25") && shows(x--, "1.25") && shows(++x, "1.25"));
    // Rounded to decimal32 first, the term would make a tie.
    decimal32 narrow = 1000000;
    CHECK((narrow += 0.500000001_d64) == 1000001);
    const decimal64 prices[] = {19.90_d64, 0.10_d64};
    CHECK(shows(std::accumulate(prices, prices + 2, decimal64()), "20.00"));
    CHECK(std::unordered_set<decimal128>{1.0_d128, 1.00_d128, 0_d128, -0.0_d128, 2}.size() == 3);
    CHECK(key(1.0_d128) == key(1_d128) && key(-2_d128) < key(0.5_d128) && key(2_d32) > key(1_d32) && total_cmp(1.00_d64, 1.0_d64) == -1);
#if __cplusplus >= 202002L
    CHECK(std::is_lt(x <=> 2) && std::is_gt(2_d128 <=> x) && std::is_eq(1.0_d32 <=> 1));
    CHECK((x <=> limits::quiet_NaN()) == std::partial_ordering::unordered);
    CHECK(std::numbers::pi_v<decimal64> == 3.141592653589793_d64);
#endif
}

void check_conversions() {
    decimal64 x = 7;
    CHECK(!from_scaled(x, 123456789012345678, 2) && !from_scaled(x, UINT64_MAX, 0) && x == 7);
    CHECK(from_scaled(x, -1990, 2) && shows(x, "-19.90") && from_scaled(x, UINT64_C(10000000000000000000), 19) && x == 1);
    CHECK(shows(decrt::from_scaled_round<decimal64>(123456789012345678, 2, rounding::toward_zero), "1234567890123456"));
    short small = 7;
    std::uint64_t large = 7;
    decrt_i128 longest = {0, 0};
    decrt::context context;
    CHECK(!to_scaled(small, 400_d64, 2) && !to_scaled(small, 0.001_d64, 2) && !to_scaled(large, -1_d64, 0) && small == 7 && large == 7);
    CHECK(to_scaled(small, -19.9_d64, 2) && small == -1990 && to_scaled(large, 1e19_d32, 0) && large == UINT64_C(10000000000000000000));
    CHECK(!to_scaled_round(small, 400.001_d64, 2, context) && context.raised() == flags::invalid);
    CHECK(to_scaled_round(small, 2.665_d64, 2, rounding::ties_to_away) && small == 267);
    CHECK(to_scaled(longest, -1e30_d64, 2) && longest.high < -1 && from_scaled(x, longest, 2) && x == -1e30_d64);
#ifdef __SIZEOF_INT128__
    __extension__ __int128 built_in = 0;
    CHECK(to_scaled(built_in, -1e30_d64, 0) && built_in / 1000000000000000 == -1000000000000000 && from_scaled(x, built_in, 30) && x == -1);
#endif
    CHECK(static_cast<short>(1e9_d64) == SHRT_MAX && static_cast<unsigned>(-5_d64) == 0 && static_cast<int>(limits::quiet_NaN()) == 0);
    CHECK(static_cast<long long>(-limits::infinity()) == LLONG_MIN && static_cast<std::uint64_t>(1e19_d64) == large);

    bool negative;
    std::int32_t exponent;
    decimal32 narrow = 7;
    CHECK(to_parts(negative, large, exponent, -19.90_d64) && negative && large == 1990 && exponent == -2);
    CHECK(!from_parts(narrow, false, UINT64_C(4294967297), 0) && !from_parts(narrow, false, 1, 200) && narrow == 7);
    CHECK(from_parts(narrow, true, 1990, -2) && shows(narrow, "-19.90") && from_parts(narrow, true, -5, 0) && narrow == 5);
    CHECK(decrt::from_parts_round<decimal32>(false, 100000050000001, -8) == 1000001);
    CHECK(!decrt::narrow(narrow, 1.2345678_d64) && narrow == 5 && decrt::narrow(narrow, 1.50_d128) && shows(narrow, "1.50"));

    CHECK(shows(decimal64(9.95), "9.949999999999999") && shows(decrt::from_shortest<decimal64>(9.95), "9.95"));
    CHECK(shows(decrt::from_shortest<decimal128>(9.95f), "9.95") && static_cast<float>(9.95_d32) == 9.95f);
    CHECK(to_double(0.1_d64, rounding::toward_zero) == std::nextafter(0.1, 0.0) && to_float(0.1_d64) == 0.1f);
    const std::array<std::uint8_t, 8> wire = {{0xa2, 0x30, 0, 0, 0, 0, 0x03, 0xd0}};
    CHECK(shows(decrt::from_dpd_be<decimal64>(wire.data()), "-7.50") && to_dpd_be(-7.50_d64) == wire && to_dpd_le(-7.50_d64)[0] == 0xd0);
    CHECK(to_bid_be(1_d32)[3] == 1 && shows(decrt::from_bid_le<decimal128>(to_bid_le(1.50_d128).data()), "1.50"));

    CHECK(from_string(x, std::string("19.90")) && shows(x, "19.90") && !from_string(x, "") && !from_string(x, "1 ") && x == 19.9_d64);
    CHECK(!from_string(narrow, "1.23456789") && from_string(narrow, "1.23456789", rounding::toward_zero) && narrow == 1.234567_d32);
    CHECK(to_string(2.665_d64, 2) == "2.66" && to_string(2.665_d64, 2, rounding::ties_to_away) == "2.67");
    CHECK(to_string(1e100_d64, 1) == "1" + std::string(100, '0') + ".0");
}

void check_money() {
    CHECK(shows(round(2.665_d64, 2), "2.66") && shows(round(2.665_d128, 2, rounding::ties_to_away), "2.67"));
    CHECK(shows(round_to_step(1.125_d64, 0.05_d32, rounding::ties_to_away), "1.15") && shows(round_to_step(1234_d32, 25), "1225"));
    CHECK(isnan(round(1_d64, 2, rounding(99))) && scale(19.90_d64) == 2 && scale(limits::infinity()) == INT_MIN);
    CHECK(shows(normalize(19.90_d64), "19.9") && round_to_step(3_d32, 123456789) == 0);
    decimal64 parts[3];
    CHECK(split(parts, 100_d64, 2) && shows(parts[0], "33.34") && shows(parts[2], "33.33"));
    CHECK(split(parts, 0.10_d64, {1, 1, 2}, 2) && shows(parts[0], "0.03") && shows(parts[1], "0.02") && shows(parts[2], "0.05"));
    CHECK(split(parts, 1_d64, parts, 1) && shows(parts[0], "0.3") && !split(parts, 1_d64, {1, 2}, 2) && !split(parts, 0.001_d64, 2));
    CHECK(!split(parts, 1_d64, {1LL, 1LL, 12345678901234567LL}, 2) && shows(parts[0], "0.3"));

    decrt::total<decimal64> total, copy;
    total += 1e30_d64, total += 0.01_d64, total -= 1e30_d64, total.add_product(3, 0.5_d64), total.add_column(parts);
    CHECK(total.value() == 2.51_d64 && copy.load(total.save()) && (copy += total).value() == 5.02_d64);
    CHECK(!copy.load(std::string("no")) && copy.add_products(parts, parts) && copy.value() == 5.40_d64);
}
}

int main() {
    check_limits<decimal32>("9.999999e+96", "1e-95", "1e-101");
    check_limits<decimal64>("9.999999999999999e+384", "1e-383", "1e-398");
    check_limits<decimal128>("9.999999999999999999999999999999999e+6144", "1e-6143", "1e-6176");
    check_widening();
    check_functions();
    check_operators();
    check_conversions();
    check_money();
}
