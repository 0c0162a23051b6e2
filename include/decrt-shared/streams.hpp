// A number's text to and from a stream, in that stream's locale. It is C++98.
#ifndef DECRT_SHARED_STREAMS_HPP
#define DECRT_SHARED_STREAMS_HPP

#if defined __GNUC__ || defined __clang__
#pragma GCC system_header
#endif

#include <cstdio>
#include <cstdlib>
#include <istream>
#include <iterator>
#include <ostream>
#include <vector>

#include "locale.hpp"

namespace __decrt {
// Writes a plain text with the stream's point, groups, width and fill.
template <class _Char, class _Traits>
std::basic_ostream<_Char, _Traits> &__insert(std::basic_ostream<_Char, _Traits> &__stream, const std::string &__plain) {
    std::basic_string<_Char, _Traits> __text;
    __localize(__plain, __stream.getloc(), __text);
    // A string pads itself on either side, but not after a sign.
    const std::streamsize __padding = __stream.width() - std::streamsize(__text.size());
    if ((__stream.flags() & std::ios_base::adjustfield) == std::ios_base::internal && __padding > 0)
        __text.insert(__plain.find_first_not_of("+-"), size_t(__padding), __stream.fill());
    return __stream << __text;
}

// Takes a number's characters from a stream, and spells it without a point, so that no C locale misreads it.
template <class _Char, class _Traits> class __reader {
  public:
    explicit __reader(std::basic_istream<_Char, _Traits> &__stream)
        : __next(__stream), __locale(__stream.getloc()), __ctype(std::use_facet<std::ctype<_Char> >(__locale)),
          __punct(std::use_facet<std::numpunct<_Char> >(__locale)) {}

    // Empty if what stands there cannot be a number.
    std::string __read() {
        __take("+-");
        if (__take("iI")) return __take_word("nNfF") && (!__take("iI") || __take_word("nNiItTyY")) ? __text : "";
        if (__take("nN")) return __take_word("aAnN") && (!__take("(") || __take_tag()) ? __text : "";
        if (!__take_whole_part()) return "";
        const long __decimals = __skip(__punct.decimal_point()) ? __take_digits() : 0;
        if (__text.find_first_not_of("+-") == std::string::npos) return "";

        std::string __significand;
        __significand.swap(__text);
        if (__take("eE") && (__take("+-"), __take_digits() == 0)) return "";
        const long __far = LONG_MAX / 2, __written = __text.empty() ? 0 : std::strtol(__text.c_str() + 1, 0, 10);
        char __exponent[32];
        ::snprintf(__exponent, sizeof __exponent, "e%ld", (std::max)(-__far, (std::min)(__written, __far)) - __decimals);
        return __significand + __exponent;
    }

    bool __at_end() const { return __next == std::istreambuf_iterator<_Char, _Traits>(); }

  private:
    bool __skip(_Char __c) { return !__at_end() && _Traits::eq(*__next, __c) && (++__next, true); }

    bool __take(const std::string &__set) {
        const char __c = __at_end() ? '\0' : __ctype.narrow(*__next, '\0');
        return __set.find(__c) != std::string::npos && (__text += __c, ++__next, true);
    }

    // Each letter stands in both cases.
    bool __take_word(const char *__pairs) {
        return !*__pairs || (__take(std::string(__pairs, 2)) && __take_word(__pairs + 2));
    }

    bool __take_tag() {
        while (__take("0123456789_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ")) continue;
        return __take(")");
    }

    long __take_digits() {
        long __count = 0;
        while (__take("0123456789")) ++__count;
        return __count;
    }

    // Separators may be left out, but any that stand must all stand right.
    bool __take_whole_part() {
        const std::string __grouping = __punct.grouping();
        std::vector<size_t> __runs;
        do __runs.push_back(size_t(__take_digits()));
        while (__group_size(__grouping, 0) != 0 && __skip(__punct.thousands_sep()));
        const size_t __separators = __runs.size() - 1, __first = __group_size(__grouping, __separators);
        for (size_t __index = 0; __index != __separators; ++__index) {
            const size_t __size = __group_size(__grouping, __index);
            if (__size == 0 || __runs[__separators - __index] != __size) return false;
        }
        return __separators == 0 || (__runs[0] != 0 && (__first == 0 || __runs[0] <= __first));
    }

    std::istreambuf_iterator<_Char, _Traits> __next;
    const std::locale __locale;
    const std::ctype<_Char> &__ctype;
    const std::numpunct<_Char> &__punct;
    std::string __text;
};
}

#endif
