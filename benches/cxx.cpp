// The same C++ on decrt's types, and on Boost.Decimal's if BOOST names one of their families: decimal or decimal_fast.
#include <charconv>
#include <cstdlib>
#include <vector>

extern "C" {
#include "measure.h"
}

#ifdef BOOST
#include <boost/decimal.hpp>
#define JOIN(family, width) boost::decimal::family##width##_t
#define TYPE(family, width) JOIN(family, width)
using Decimal64 = TYPE(BOOST, 64);
using Decimal128 = TYPE(BOOST, 128);
namespace library = boost::decimal;

// Its quantize replaces the exponent and does not round. This is its quickest way that does.
template <class T> static T to_cents(T x) { return scalbn(rint(scalbn(x, 2)), -2); }
#else
#include <decrt-decimal.hpp>
using Decimal64 = decrt::decimal64;
using Decimal128 = decrt::decimal128;
namespace library = decrt;

template <class T> static T to_cents(T x) { return round(x, 2); }
#endif

struct Line {
    Text text;
    size_t length;
};

template <class T> static T parse(const char *text, size_t length) {
    T x{};
    if (library::from_chars(text, text + length, x).ptr != text + length) abort();
    return x;
}

template <class T> static std::vector<T> operands(shape shape, int digits) {
    std::vector<T> numbers;
    for (Text text; numbers.size() != COUNT;) numbers.push_back(parse<T>(text, strlen(draw(text, shape, digits))));
    return numbers;
}

// Boost rounds some results wrongly in their last digits, so the contenders must agree only on the exponent and the first ten.
template <class T> static void end_row_of(const std::vector<T> &results) {
    std::vector<long long> summary;
    for (const T x : results) {
        char text[80] = "";
        library::to_chars(text, text + sizeof text - 1, abs(x), library::chars_format::scientific, 33);
        const long long exponent = x == 0 ? 0 : atoi(strchr(text, 'e') + 1);
        text[1] = text[0], text[11] = 0;
        summary.push_back((1000 * atoll(text + 1) + exponent) * (x < 0 ? -1 : 1));
    }
    end_row(COUNT, summary.data(), int(summary.size() * sizeof(long long)));
}

template <class T> static void measure(const char *group, int precision, shape shape) {
    const auto x = operands<T>(shape, precision), y = operands<T>(shape, precision);
    // Two digits are left free, so that every amount can be written with cents.
    const auto amounts = operands<T>(shape, shape == MIXED ? precision - 2 : precision);
    std::vector<T> out(COUNT);
    std::vector<char> truths(COUNT);
    std::vector<Line> lines(COUNT);
    for (Line &line : lines) line.length = strlen(draw(line.text, shape, precision));

    char name[32];
    const auto row = [&](const char *operation) { return snprintf(name, sizeof name, "%s.%s", group, operation), name; };
#define ROW(operation, ...)                                     \
    TIME(row(operation), shape_names[shape], COUNT, __VA_ARGS__); \
    end_row_of(out)
    ROW("add", out[i] = x[i] + y[i]);
    ROW("mul", out[i] = x[i] * y[i]);
    ROW("div", out[i] = x[i] / y[i]);
    ROW("round", out[i] = to_cents(amounts[i]));
    ROW("parse", out[i] = parse<T>(lines[i].text, lines[i].length));
    MEASURE(row("less"), shape_names[shape], COUNT, truths.data(), truths[i] = x[i] < y[i]);

    TIME(row("print"), shape_names[shape], COUNT,
         lines[i].length = size_t(library::to_chars(lines[i].text, lines[i].text + sizeof(Text), x[i]).ptr - lines[i].text));
    for (int i = 0; i != COUNT; i++) out[i] = parse<T>(lines[i].text, lines[i].length);
    end_row_of(out);
}

int main() {
    for (const shape shape : {CENTS, MIXED, FULL}) {
        measure<Decimal64>("cxx64", 16, shape);
        measure<Decimal128>("cxx128", 34, shape);
    }
}
