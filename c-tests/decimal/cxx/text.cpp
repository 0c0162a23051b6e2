// Streams, <charconv>, std::format and {fmt} treat a decimal as they do a double of the same value. It is C++17.
#ifdef FMT
#define FMT_HEADER_ONLY
#include <fmt/format.h>
#endif

#include <sstream>

#include "check.hpp"

namespace {
// Both types hold these exactly.
const char *const values[] = {"0", "-0", "1", "-2.5", "0.125", "1234567.875", "100000", "1e15", "0.00006103515625", "inf", "-inf", "nan"};

struct german : std::numpunct<char> {
    char do_decimal_point() const override { return ','; }
    char do_thousands_sep() const override { return '.'; }
    std::string do_grouping() const override { return "\3"; }
};
const std::locale grouped(std::locale::classic(), new german);

template <class T> std::string streamed(T x, std::ios::fmtflags set, int precision, const std::locale &locale = grouped) {
    std::ostringstream out;
    out.imbue(locale), out.setf(set), out.precision(precision), out.width(14), out.fill('*');
    out << x << '|';
    return out.str();
}

void check_streams(decimal64 x, double model) {
    using ios = std::ios;
    for (const auto notation : {ios::fmtflags(), ios::fixed, ios::scientific})
        for (const auto more : {ios::fmtflags(), ios::showpos | ios::internal, ios::showpoint | ios::left})
            for (const int precision : {0, 2, 12, 90}) CHECK(streamed(x, notation | more, precision) == streamed(model, notation | more, precision));
    CHECK(streamed(x, ios::scientific | ios::uppercase, 6) == streamed(model, ios::scientific | ios::uppercase, 6));
}

template <class T, class... Style> std::string written(T x, std::size_t room, Style... style) {
    std::string text(room + 1, '#');
    using std::to_chars;
    const std::to_chars_result result = to_chars(&text[0], &text[room], x, style...);
    return result.ec == std::errc() ? text + std::to_string(result.ptr - &text[0]) : "no room";
}

void check_to_chars(decimal64 x, double model) {
    for (const std::size_t room : {0u, 4u, 60u})
        for (const auto format : {std::chars_format::fixed, std::chars_format::scientific, std::chars_format::general}) {
            CHECK(written(x, room, format) == written(model, room, format));
            for (const int precision : {-1, 0, 2, 20}) CHECK(written(x, room, format, precision) == written(model, room, format, precision));
        }
}

void check_from_chars() {
    for (const char *text : {"1.5e2x", "1.5", "1.5e", "1.5.2e3", "-.5e+1", "+1", "", "-", ".", " 1", "infinity", "1e999", "1e-999", "0e999", "0x1p1"})
        for (const auto format : {std::chars_format::fixed, std::chars_format::scientific, std::chars_format::general}) {
            decimal64 x = 7;
            double model = 7;
            const auto ours = from_chars(text, text + std::strlen(text), x, format), theirs = std::from_chars(text, text + std::strlen(text), model, format);
            if (ours.ptr != theirs.ptr || ours.ec != theirs.ec || static_cast<double>(x) != model) std::printf("from_chars: %s\n", text);
        }
}

void check_own_decimals() {
    CHECK(streamed(1234567.50_d64, {}, 6) == "**1.234.567,50|" && streamed(2e2_d32, std::ios::fixed | std::ios::scientific, 6) == "**********2e+2|");
    CHECK(written(19.90_d128, 5) == "19.90#5" && written(19.90_d32, 4) == "no room");
    CHECK(written(2.665_d64, 4, std::chars_format::fixed, 2, rounding::ties_to_away) == "2.67#4");

    decimal64 x, y, z = 7;
    std::istringstream in(" 1.234,50 -2e3 1e999");
    in.imbue(grouped);
    CHECK(in >> x >> y && shows(x, "1234.50") && y == -2000 && !(in >> z) && z == 7 && in.eof());
    std::wstringstream wide;
    CHECK(wide << 19.90_d128 << L" x" && wide.str() == L"19.90 x" && wide >> x && shows(x, "19.90") && !(wide >> x));
}

#if defined FMT
#define FORMAT(specification, ...) fmt::format(fmt::runtime(specification), __VA_ARGS__)
namespace library = fmt;
#elif defined __cpp_lib_format
template <class... T> std::string FORMAT(const char *specification, T... x) { return std::vformat(specification, std::make_format_args(x...)); }
#define FORMAT FORMAT
namespace library = std;
#endif

#ifdef FORMAT
void check_format(decimal64 x, double model) {
    for (const char *specification : {"{:f}", "{:+.2f}", "{:*^20.3e}", "{:<12g}", "{: .10G}", "{:#.0f}", "{:.3}"})
        CHECK(FORMAT(specification, x) == FORMAT(specification, model));
    CHECK(FORMAT("{:>{}.{}f}", x, 12, 1) == FORMAT("{:>{}.{}f}", model, 12, 1));
}

void check_default_format() {
    CHECK(library::format("{} {:08} {:#} {:a}", 19.90_d64, -1.50_d32, 3_d128, 2e2_d64) == "19.90 -0001.50 3. 2e+2");
    CHECK(library::format(grouped, "{:L} {:.1Lf}", 1234.50_d64, 1234.25_d64) == "1.234,50 1.234,2");
}
#else
void check_format(decimal64, double) {}
void check_default_format() {}
#endif
}

int main() {
    for (const char *text : values) {
        decimal64 x;
        CHECK(from_string(x, text));
        const double model = std::strtod(text, nullptr);
        check_streams(x, model), check_to_chars(x, model), check_format(x, model);
    }
    check_from_chars();
    check_own_decimals();
    check_default_format();
}
