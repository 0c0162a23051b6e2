// Rounding modes and flags.
#ifndef DECRT_DECIMAL_CONTEXT_HPP
#define DECRT_DECIMAL_CONTEXT_HPP

#include "calls.hpp"

namespace decrt {
enum class rounding : std::uint32_t {
    ties_to_even = DECRT_ROUND_TIES_TO_EVEN,
    toward_zero = DECRT_ROUND_TOWARD_ZERO,
    toward_positive = DECRT_ROUND_TOWARD_POSITIVE,
    toward_negative = DECRT_ROUND_TOWARD_NEGATIVE,
    ties_to_away = DECRT_ROUND_TIES_TO_AWAY,
    ties_to_zero = DECRT_ROUND_TIES_TO_ZERO,
    away_from_zero = DECRT_ROUND_AWAY_FROM_ZERO,
    zero_five_up = DECRT_ROUND_ZERO_FIVE_UP,
};

// A set of IEEE 754's flags.
enum class flags : std::uint32_t {
    none = 0,
    invalid = DECRT_FLAG_INVALID,
    division_by_zero = DECRT_FLAG_DIVISION_BY_ZERO,
    overflow = DECRT_FLAG_OVERFLOW,
    underflow = DECRT_FLAG_UNDERFLOW,
    inexact = DECRT_FLAG_INEXACT,
    all = invalid | division_by_zero | overflow | underflow | inexact,
};

constexpr flags operator|(flags a, flags b) noexcept { return flags(std::uint32_t(a) | std::uint32_t(b)); }
constexpr flags operator&(flags a, flags b) noexcept { return flags(std::uint32_t(a) & std::uint32_t(b)); }
constexpr flags operator~(flags a) noexcept { return flags(~std::uint32_t(a)) & flags::all; }

// A rounding mode, and the flags that the calls which were given it have raised.
class context {
  public:
    constexpr context() noexcept = default;
    constexpr explicit context(rounding initial) noexcept : state_{std::uint32_t(initial), 0} {}

    constexpr rounding mode() const noexcept { return rounding(state_.rounding); }
    constexpr void set_mode(rounding next) noexcept { state_.rounding = std::uint32_t(next); }

    constexpr flags raised() const noexcept { return flags(state_.flags); }
    // Whether any of these has been raised.
    constexpr bool test(flags which) const noexcept { return (raised() & which) != flags::none; }
    constexpr void clear(flags which = flags::all) noexcept { state_.flags &= ~std::uint32_t(which); }

    // For the C functions.
    constexpr decrt_context *raw() noexcept { return &state_; }

  private:
    decrt_context state_ = {DECRT_ROUND_TIES_TO_EVEN, 0};
};

namespace detail {
// The last argument of whatever rounds: a rounding mode, a context, or nothing for ties to even.
class mode {
  public:
    constexpr mode() noexcept = default;
    constexpr mode(rounding given) noexcept : rounding_(std::uint32_t(given)) {}
    constexpr mode(context &given) noexcept : context_(given.raw()), has_context_(true) {}

    // `spare` lasts until the caller's statement ends. Inexact is raised in it beforehand, so that inline code skips that.
    DECRT_CXX_THIN decrt_context *raw(decrt_context &&spare = decrt_context()) const noexcept {
        if (has_context_) return context_;
        if (rounding_ == DECRT_ROUND_TIES_TO_EVEN) return nullptr;
        spare = {rounding_, DECRT_FLAG_INEXACT};
        return &spare;
    }

    // The same mode with no flags, for a step whose flags may not be the result's.
    context fresh() const noexcept { return context(rounding(has_context_ ? context_->rounding : rounding_)); }

    void report(flags which) const noexcept {
        if (has_context_) context_->flags |= std::uint32_t(which);
    }

  private:
    decrt_context *context_ = nullptr;
    std::uint32_t rounding_ = DECRT_ROUND_TIES_TO_EVEN;
    bool has_context_ = false;
};
}
}

#endif
