// Prices an order to the cent, with a discount that is shared among its lines, tax, and payment in three instalments.
//
//     clang++ -std=c++14 order.cpp $(pkg-config --cflags --libs decrt-decimal)
#include <decrt-decimal.hpp>
#include <iomanip>
#include <iostream>
#include <vector>

using namespace decrt::literals;
using decrt::decimal64;
namespace column = decrt::column;

int main() {
    const char *const items[] = {"coffee, kg", "filters", "grinder"};
    const std::vector<decimal64> quantities = {2.375_d64, 12, 1};
    const std::vector<decimal64> prices = {31.80_d64, 0.415_d64, 149.00_d64};
    constexpr decimal64 voucher = 25.00_d64, tax_rate = 0.081_d64, smallest_coin = 0.05_d64;

    // Every call that is given this context rounds ties away from zero, and leaves its flags there.
    decrt::context commerce(decrt::rounding::ties_to_away);

    std::vector<decimal64> amounts(prices.size()), discounts(prices.size()), instalments(3);
    const bool is_priced = column::mul_round(amounts, quantities, prices, 2, commerce) &&
                           split(discounts, voucher, amounts, 2) && column::sub(amounts, amounts, discounts, commerce);
    const decimal64 net = column::sum(amounts, commerce);
    const decimal64 tax = mul_round(net, tax_rate, 2, commerce);
    const decimal64 due = round_to_step(net + tax, smallest_coin, commerce);
    if (!is_priced || !split(instalments, due, 2) || commerce.test(~decrt::flags::inexact)) {
        std::cerr << "The order cannot be priced to the cent.\n";
        return 1;
    }

    const auto line = [](const char *label, decimal64 amount) -> std::ostream & {
        return std::cout << std::left << std::setw(12) << label << std::right << std::setw(8) << amount;
    };
    for (std::size_t i = 0; i != amounts.size(); ++i)
        line(items[i], amounts[i]) << "  (" << quantities[i] << " at " << prices[i] << ", less " << discounts[i] << ")\n";
    line("tax", tax) << '\n';
    line("due in cash", due) << "  (or " << instalments[0] << ", " << instalments[1] << " and " << instalments[2] << ")\n";
    return std::cout.flush() ? 0 : 1;
}
