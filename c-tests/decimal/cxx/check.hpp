// What the C++ programs share. One that passes prints nothing.
#ifndef CHECK_HPP
#define CHECK_HPP

#include <cstdio>
#include <cstring>

#include <decrt-decimal.hpp>

#define CHECK(...) static_cast<void>((__VA_ARGS__) || std::printf("%s:%d: %s\n", __FILE__, __LINE__, #__VA_ARGS__))

using namespace decrt::literals;
using decrt::decimal128;
using decrt::decimal32;
using decrt::decimal64;
using decrt::flags;
using decrt::rounding;

template <class T> bool same_bits(const T &x, const T &y) { return std::memcmp(&x, &y, sizeof x) == 0; }
template <class T> bool shows(T x, const char *text) { return to_string(x) == text; }

#endif
