// total<decimal64> and its kin: sums that lose nothing, and so are the same in any order and on any number of threads.
#ifndef DECRT_DECIMAL_TOTAL_HPP
#define DECRT_DECIMAL_TOTAL_HPP

#include <vector>

#include "column-rows.hpp"

namespace decrt {
namespace detail {
DECRT_CXX_BIND(total_add)
DECRT_CXX_BIND(total_add_product)
DECRT_CXX_BIND(total_add_valid_n)
DECRT_CXX_BIND(total_add_product_valid_n)
DECRT_CXX_BIND(total_merge)
DECRT_CXX_BIND(total_value)
DECRT_CXX_BIND(total_save)
DECRT_CXX_BIND(total_load)

template <int W> struct total_state;
template <> struct total_state<32> { decrt_d32_total raw; };
template <> struct total_state<64> { decrt_d64_total raw; };
template <> struct total_state<128> { decrt_d128_total raw; };
}

template <class Decimal> class total {
    using width = detail::width<detail::common<Decimal>::value>;

  public:
    total &operator+=(Decimal x) noexcept { return detail::c_total_add(width(), &state_.raw, x.raw()), *this; }
    total &operator-=(Decimal x) noexcept { return *this += -x; }
    total &operator+=(const total &other) noexcept { return detail::c_total_merge(width(), &state_.raw, &other.state_.raw), *this; }

    void add_product(Decimal x, Decimal y) noexcept { detail::c_total_add_product(width(), &state_.raw, x.raw(), y.raw()); }

    template <class X> void add_column(const X &x) noexcept { static_cast<void>(add_column(x, column::validity())); }

    template <class X> column::status add_column(const X &x, column::validity valid) noexcept {
        const column::span<const Decimal> rows = detail::operand(x);
        if (!valid.covers(rows.size())) return detail::mismatch();
        detail::c_total_add_valid_n(width(), &state_.raw, detail::raw_rows(rows.data()), valid.data(), valid.offset(), rows.size());
        return detail::progress(rows.size(), rows.size());
    }

    template <class X, class Y> column::status add_products(const X &x, const Y &y, column::validity valid = {}) noexcept {
        const column::span<const Decimal> left = detail::operand(x), right = detail::operand(y);
        if (left.size() != right.size() || !valid.covers(left.size())) return detail::mismatch();
        detail::c_total_add_product_valid_n(width(), &state_.raw, detail::raw_rows(left.data()), detail::raw_rows(right.data()),
                                            valid.data(), valid.offset(), left.size());
        return detail::progress(left.size(), left.size());
    }

    // The total so far, rounded once.
    Decimal value(detail::mode how = {}) const noexcept { return detail::c_total_value(width(), &state_.raw, how.raw()); }

    // The saved form is the same on every machine.
    std::vector<std::uint8_t> save() const {
        std::vector<std::uint8_t> bytes(detail::c_total_save(width(), &state_.raw, nullptr, std::size_t(0)));
        detail::c_total_save(width(), &state_.raw, bytes.data(), bytes.size());
        return bytes;
    }

    // False, with the total as it was, unless just these bytes are a saved total of this type.
    template <class Bytes, detail::when<sizeof(detail::row<const Bytes>) == 1> = 0> DECRT_CXX_NODISCARD bool load(const Bytes &bytes) noexcept {
        return detail::c_total_load(width(), &state_.raw, detail::rows_of(bytes).data(), detail::rows_of(bytes).size());
    }

  private:
    detail::total_state<detail::common<Decimal>::value> state_ = {};
};
}

#endif
