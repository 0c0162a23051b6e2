// A number's text in a C++ locale.
#ifndef DECRT_SHARED_LOCALE_HPP
#define DECRT_SHARED_LOCALE_HPP

#if defined __GNUC__ || defined __clang__
#pragma GCC system_header
#endif

#include <climits>
#include <locale>
#include <string>
#ifndef __GLIBCXX__
#include <algorithm> // libstdc++ has min and max without this slow header.
#endif

namespace __decrt {
// The size of the group that is number __index from the point; 0 if grouping has ended there.
inline size_t __group_size(const std::string &__grouping, size_t __index) {
    if (__grouping.empty()) return 0;
    const char __size = __grouping[(std::min)(__index, __grouping.size() - 1)];
    return __size > 0 && __size != CHAR_MAX ? size_t(__size) : 0;
}

// Widens a plain text, and gives it the locale's point and groups.
template <class _Char, class _Traits>
void __localize(const std::string &__text, const std::locale &__locale, std::basic_string<_Char, _Traits> &__output) {
    const std::ctype<_Char> &__ctype = std::use_facet<std::ctype<_Char> >(__locale);
    const std::numpunct<_Char> &__punct = std::use_facet<std::numpunct<_Char> >(__locale);
    const size_t __start = __text.find_first_not_of("+- ");
    const size_t __end = (std::min)(__text.find_first_not_of("0123456789", __start), __text.size());
    // Whatever stands between the whole part and the next digit or exponent is the C locale's point.
    const size_t __rest = __end == __start ? __end : (std::min)(__text.find_first_of("0123456789eE", __end), __text.size());

    for (size_t __i = 0; __i != __end; ++__i) __output += __ctype.widen(__text[__i]);
    const std::string __grouping = __punct.grouping();
    for (size_t __place = __end, __index = 0, __size;
         (__size = __group_size(__grouping, __index)) != 0 && __place - __start > __size; ++__index)
        __output.insert(__place -= __size, 1, __punct.thousands_sep());
    if (__rest != __end) __output += __punct.decimal_point();
    for (size_t __i = __rest; __i != __text.size(); ++__i) __output += __ctype.widen(__text[__i]);
}
}

#endif
