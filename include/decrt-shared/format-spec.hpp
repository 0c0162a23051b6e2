// The format specification of a floating-point number, which std::format and {fmt} share:
//
//     [[fill]align][sign][#][0][width][.precision][L][type]
//
// _Library gives __fail(message), __number(argument) and __locale(context). A formatter derives from __specification, and
// calls __write with a __print(text, size, letter, precision, alternative) that works as the libraries' to_chars do.
#ifndef DECRT_SHARED_FORMAT_SPEC_HPP
#define DECRT_SHARED_FORMAT_SPEC_HPP

#if defined __GNUC__ || defined __clang__
#pragma GCC system_header
#endif

#include <type_traits>

#include "locale.hpp"

#if __cplusplus >= 201402L || defined _MSC_VER
#define __DECRT_CONSTEXPR14 constexpr
#else
#define __DECRT_CONSTEXPR14
#endif

extern "C++" {
namespace __decrt {
// A width or a precision: none, a number, or the index of the argument that gives it.
struct __count {
    int __value = -1;
    bool __is_index = false;
};

// Visits the argument that gives a count. It is -1 unless that is an integer in range.
struct __as_count {
    template <class _Integer, typename std::enable_if<std::is_integral<_Integer>::value && sizeof(_Integer) >= sizeof(int), int>::type = 0>
    int operator()(_Integer __n) const { return __n >= 0 && __n <= INT_MAX ? int(__n) : -1; }
    template <class _Other, typename std::enable_if<!std::is_integral<_Other>::value || sizeof(_Other) < sizeof(int), int>::type = 0>
    int operator()(const _Other &) const { return -1; }
};

template <class _Char, class _Library> class __specification {
  public:
    template <class _Context> __DECRT_CONSTEXPR14 auto parse(_Context &__context) -> decltype(__context.begin()) {
        auto __at = __context.begin();
        const auto __end = __context.end();
        const int __units = __at == __end || *__at == '}' ? 0 : __units_of(*__at);
        if (__units != 0 && __end - __at > __units && __is_among(__at[__units], "<>^") && *__at != '{')
            for (__fill_size = 0; __fill_size != unsigned(__units); ++__at) __fill[__fill_size++] = *__at;
        __align = __take(__at, __end, "<>^");
        __sign = __take(__at, __end, "+- ");
        __is_alternative = __take(__at, __end, "#");
        __has_zeros = __take(__at, __end, "0");
        __width = __take_count(__at, __context);
        if (__take(__at, __end, ".") && (__precision = __take_count(__at, __context)).__value < 0)
            _Library::template __fail<_Context>("missing precision for a decimal");
        __is_local = __take(__at, __end, "L");
        __type = __take(__at, __end, "aAeEfFgG");
        if (__at != __end && *__at != '}') _Library::template __fail<_Context>("invalid format specification for a decimal");
        return __at;
    }

  protected:
    // A fill is one character, which in UTF-8 or UTF-16 may be several units.
    static constexpr int __units_of(_Char __lead) {
        return sizeof(_Char) == 2 ? 1 + ((__lead & 0xFC00) == 0xD800) :
               sizeof(_Char) > 1 || (__lead & 0xC0) != 0xC0 ? 1 : (__lead & 0xE0) == 0xC0 ? 2 : (__lead & 0xF0) == 0xE0 ? 3 : 4;
    }

    static constexpr bool __is_among(_Char __c, const char *__set) {
        return *__set && (__c == *__set || __is_among(__c, __set + 1));
    }

    template <class _Place> static __DECRT_CONSTEXPR14 char __take(_Place &__at, _Place __end, const char *__set) {
        return __at != __end && __is_among(*__at, __set) ? char(*__at++) : 0;
    }

    template <class _Place, class _Context> static __DECRT_CONSTEXPR14 __count __take_count(_Place &__at, _Context &__context) {
        __count __n;
        __n.__is_index = __take(__at, __context.end(), "{");
        while (const char __digit = __take(__at, __context.end(), "0123456789")) {
            if (__n.__value > (INT_MAX - (__digit - '0')) / 10) _Library::template __fail<_Context>("a number in the format is too big");
            __n.__value = (__n.__value < 0 ? 0 : 10 * __n.__value) + (__digit - '0');
        }
        if (!__n.__is_index) return __n;
        if (!__take(__at, __context.end(), "}")) _Library::template __fail<_Context>("invalid width or precision for a decimal");
        if (__n.__value < 0) __n.__value = int(__context.next_arg_id());
        else __context.check_arg_id(decltype(__context.next_arg_id())(__n.__value));
        return __n;
    }

    template <class _Context> static int __resolve(__count __n, _Context &__context) {
        if (__n.__is_index && (__n.__value = _Library::__number(__context.arg(__n.__value))) < 0)
            _Library::template __fail<_Context>("a width or a precision must be an integer, and not negative");
        return __n.__value;
    }

    template <class _Print> std::string __plain_text(_Print __print, int __digits) const {
        const char __letter = char(__type ? __type | 0x20 : __digits < 0 ? 0 : 'g');
        if (__digits < 0 && __letter && __letter != 'a') __digits = 6;
        char __short[48];
        const size_t __length = __print(__short, sizeof __short, __letter, __digits, __is_alternative);
        std::string __text = __length <= sizeof __short ? std::string(__short, __length) : std::string(__length, 0);
        if (__length > sizeof __short) __print(&__text[0], __length, __letter, __digits, __is_alternative);
        if (__type && __type != __letter)
            for (char &__c : __text) __c = char(__c >= 'a' ? __c - 0x20 : __c);
        return __text[0] != '-' && (__sign == '+' || __sign == ' ') ? __sign + __text : __text;
    }

    template <class _Print, class _Context> auto __write(_Print __print, _Context &__context) const -> decltype(__context.out()) {
        const std::string __plain = __plain_text(__print, __resolve(__precision, __context));
        const size_t __start = __plain.find_first_not_of("+- "), __least = size_t((std::max)(__resolve(__width, __context), 0));
        std::basic_string<_Char> __text;
        if (__is_local) __localize(__plain, _Library::__locale(__context), __text);
        else __text.assign(__plain.begin(), __plain.end());
        if (__has_zeros && !__align && __plain[__start] <= '9' && __least > __text.size())
            __text.insert(__start, __least - __text.size(), '0');

        const size_t __padding = __least - (std::min)(__least, __text.size());
        const size_t __before = __align == '<' ? 0 : __align == '^' ? __padding / 2 : __padding;
        auto __output = __pad(__context.out(), __before);
        for (const _Char __c : __text) *__output++ = __c;
        return __pad(__output, __padding - __before);
    }

    template <class _Out> _Out __pad(_Out __output, size_t __times) const {
        for (size_t __i = 0; __i != __times * __fill_size; ++__i) *__output++ = __fill[__i % __fill_size];
        return __output;
    }

    _Char __fill[4] = {' '};
    unsigned __fill_size = 1;
    __count __width, __precision;
    char __align = 0, __sign = 0, __type = 0;
    bool __is_alternative = false, __has_zeros = false, __is_local = false;
};
}
}

#endif
