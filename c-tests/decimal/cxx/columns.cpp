// Each column function gives the bits and the flags of a loop, over any kind of range.
#include "check.hpp"

#if __cplusplus >= 202002L
#include <span>
#endif

namespace {
namespace column = decrt::column;

template <class T> T at(const std::vector<T> &x, std::size_t i) { return x[i]; }
template <class T> T at(T value, std::size_t) { return value; }

template <class T, class X, class Y> void check_rows(const X &x, const Y &y, std::size_t n) {
    std::vector<T> out(n);
    std::vector<std::uint8_t> bits(column::bitmap_size(n));
    decrt::context whole(rounding::toward_negative), single = whole;
#define SAME_ROWS(call, loop) \
    CHECK(bool(column::call)); \
    for (std::size_t i = 0; i != n; ++i) CHECK(same_bits(out[i], loop)); \
    CHECK(whole.raised() == single.raised()), whole.clear(), single.clear();
#define ARITHMETIC(f) SAME_ROWS(f(out, x, y, whole), decrt::f(at(x, i), at(y, i), single))
#define TO_PLACES(f) SAME_ROWS(f(out, x, y, 1, whole), decrt::f(at(x, i), at(y, i), 1, single))
#define EXTREME(f) SAME_ROWS(f(out, x, y), decrt::f(at(x, i), at(y, i)))
#define RELATION(f, symbol) \
    CHECK(bool(column::f(bits, x, y))); \
    for (std::size_t i = 0; i != n; ++i) CHECK((bits[i / 8] >> i % 8 & 1) == (at(x, i) symbol at(y, i)));
    ARITHMETIC(add) ARITHMETIC(sub) ARITHMETIC(mul) ARITHMETIC(div) TO_PLACES(mul_round) TO_PLACES(div_round) EXTREME(fmin) EXTREME(fmax)
    RELATION(equal, ==) RELATION(not_equal, !=) RELATION(less, <) RELATION(less_equal, <=) RELATION(greater, >) RELATION(greater_equal, >=)
}

void check_operands() {
    std::vector<decimal64> x;
    for (const char *text : {"19.90", "19.9", "-0", "0.00", "-3", "1e300", "inf", "nan(7)", "-nan(8)", "1234567890123457e2", "0.125"}) {
        x.emplace_back();
        CHECK(from_string(x.back(), text));
    }
    check_rows<decimal64>(x, std::vector<decimal64>(x.rbegin(), x.rend()), x.size());
    for (const decimal64 value : x) check_rows<decimal64>(x, value, x.size()), check_rows<decimal64>(value, x, x.size());
    for (const long long n : {-3LL, 123456789012345678LL}) check_rows<decimal64>(x, n, x.size()), check_rows<decimal64>(n, x, x.size());
}

template <class T> void check_ranges() {
    const T prices[] = {19.90_d32, 0.055_d32, -3};
    std::array<T, 3> out;
    std::vector<T> two(2, 7);
    CHECK(column::round(out, prices, 2, rounding::ties_to_away) && shows(out[1], "0.06") && shows(out[2], "-3.00"));
    CHECK(column::mul(out, out, 2) && shows(out[0], "39.80") && column::running_total(out, prices, 1) && shows(out[2], "17.955"));
    CHECK(column::add(two, prices, prices).code == column::error::lengths_differ && !column::sub(out, prices, two) && two[0] == 7);
    CHECK(!column::round(two, prices, 2) && !column::div(two, 1, prices) && !column::less(column::view<std::uint8_t>(nullptr, 0), prices, 1));
    CHECK(column::add(column::view(out.data() + 1, 2), column::view(prices, 2), two).rows == 2 && shows(out[2], "7.055"));
#if __cplusplus >= 202002L
    CHECK(column::sub(std::span(out).first(2), 1, std::span<const T>(two)) && out[1] == -6);
#endif

    const std::uint8_t bitmap[] = {0x0C};
    const column::validity last_two(bitmap, 1), too_short(bitmap, 6);
    decrt::context context;
    CHECK(shows(column::sum(prices), "16.955") && shows(column::sum(prices, last_two), "-2.945") && column::sum_abs(prices) == 22.955_d32);
    CHECK(column::dot(prices, prices) == column::sum_squares(prices) && column::dot(prices, prices, last_two) == 9.003025_d32);
    CHECK(column::min_of(prices) == -3 && column::max_of(prices, last_two) == 0.055_d32 && isnan(column::max_of(prices, too_short)));
    CHECK(isnan(column::dot(prices, two, context)) && context.raised() == flags::invalid && isnan(column::sum(prices, too_short)));
    decrt::total<T> total;
    CHECK(total.add_column(prices, last_two) && !total.add_products(prices, two) && total.value() == -2.945_d32);

    long long cents[3] = {};
    decrt_i128 mills[3];
    decltype(key(T())) keys[3];
    const column::status stopped = column::to_scaled(cents, prices, 2);
    CHECK(stopped.code == column::error::bad_row && stopped.rows == 1 && cents[0] == 1990);
    CHECK(column::from_scaled(out, cents, 1) && out[0] == 199 && !column::from_scaled(two, cents, 1));
    CHECK(column::to_scaled(mills, prices, 3) && column::from_scaled(out, mills, 3) && shows(out[2], "-3.000"));
    CHECK(column::key(keys, prices) && keys[1] == key(prices[1]));

    std::string text(32, ' '), cramped(7, ' ');
    std::int32_t offsets[4];
    CHECK(column::format(cramped, offsets, prices).code == column::error::no_room && !column::format(text, offsets, two));
    CHECK(column::format(text, offsets, prices) && text.substr(0, std::size_t(offsets[3])) == "19.900.055-3");
    CHECK(column::parse(out, text, offsets) && shows(out[0], "19.90") && out[2] == -3);
    CHECK(column::parse(out, text.substr(0, 11), offsets).rows == 2 && column::parse(out, std::string("19.90oops!-3"), offsets).rows == 1);
}
}

int main() {
    check_operands();
    check_ranges<decimal32>();
    check_ranges<decimal64>();
    check_ranges<decimal128>();
    decrt_d64 from_c[] = {DECRT_D64_INIT(250, 2)};
    CHECK(column::add(column::view(from_c, 1), column::view(from_c, 1), 1) && shows(decimal64(from_c[0]), "3.50"));
}
