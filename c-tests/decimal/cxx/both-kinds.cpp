// libdecrt's types and libdecrt-decimal's in one program, which share some of their headers.
#include <decimal/decimal>
#include <decrt-total.h>
#include <sstream>

#include "check.hpp"

int main() {
    const std::decimal::decimal64 theirs = 19.90DD;
    const decimal64 ours = decrt::from_native(theirs);
    std::ostringstream out;
    out << theirs << ' ' << ours << ' ' << to_native(ours * 2) << ' ' << decrt::from_native(1.50DL);
    CHECK(out.str() == "19.9 19.90 39.8 1.50");
    CHECK(std::sqrt(to_native(ours)) == to_native(sqrt(ours)));
    CHECK(decrt::from_native(std::numeric_limits<_Decimal32>::max()) == std::numeric_limits<decimal32>::max());

    decrt::total64 their_total;
    decrt::total<decimal64> our_total;
    their_total += theirs;
    unsigned char saved[DECRT_D64_TOTAL_SAVED_SIZE];
    CHECK(our_total.load(decrt::column::view(saved, their_total.save(saved, sizeof saved))) && our_total.value() == ours);
#ifdef DECRT_NATIVE_IS_BID
    _Decimal64 prices[] = {1.50DD, 2.25DD};
    CHECK(decrt::column::mul(decrt::column::view(prices, 2), decrt::column::view(prices, 2), 2) && prices[1] == 4.5DD);
#endif
#ifdef __cpp_lib_format
    CHECK(std::format("{} {}", theirs, ours) == "19.9 19.90");
#endif
}
