// Reads lines of a mode and two operands, and prints what each operation makes of them, for Python to judge.
// An operand is a letter for its type, and then its text.
#include <cstdlib>

#include "check.hpp"

namespace {
decrt::context context;

template <int W> void print(decrt::basic_decimal<W> x) {
    char text[DECRT_TEXT_SIZE];
    *to_chars(text, text + sizeof text - 1, x, decrt::chars_format::hex).ptr = 0;
    std::printf("%d/%s/%u ", W, text, unsigned(context.raised()));
    context.clear();
}

template <class X, class Y> void calculate(X x, Y y) {
    using Result = decltype(x + y);
    print(add(x, y, context)), print(sub(x, y, context)), print(mul(x, y, context)), print(div(x, y, context));
    print(fma(x, y, x, context)), print(fmod(x, y, context)), print(fdim(x, y, context));
    print(mul_round(x, y, 2, context)), print(div_round(x, y, 2, context)), print(mul_round(x, y, 2, context.mode()));
    print(x + y), print(x - y), print(x * y), print(x / y), print(x % y);
    print(Result(y)), print(decimal32(x, context));
    std::printf("%d%d%d%d%d%d\n", x == y, x != y, x < y, x <= y, x > y, x >= y);
}

template <class T> T read(const char *operand) {
    T x;
    CHECK(from_string(x, operand + 1));
    return x;
}
}

int main() {
    unsigned mode;
    for (char x[64], y[64]; std::scanf("%u %63s %63s", &mode, x, y) == 3;) {
        context = decrt::context(rounding(mode));
        const auto are = [&](const char *types) { return *x == types[0] && *y == types[1]; };
        if (are("dd")) calculate(read<decimal64>(x), read<decimal64>(y));
        if (are("di")) calculate(read<decimal64>(x), std::strtoll(y + 1, nullptr, 10));
        if (are("us")) calculate(std::strtoull(x + 1, nullptr, 10), read<decimal32>(y));
        if (are("sd")) calculate(read<decimal32>(x), read<decimal64>(y));
        if (are("qd")) calculate(read<decimal128>(x), read<decimal64>(y));
    }
}
