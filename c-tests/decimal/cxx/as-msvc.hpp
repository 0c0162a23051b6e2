// Makes clang, with -fms-extensions, read decrt's headers as MSVC would after <windows.h>. The system's headers come
// first, since they are not MSVC's.
#include <array>
#include <charconv>
#include <climits>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <functional>
#include <istream>
#include <iterator>
#include <limits>
#include <locale>
#include <numeric>
#include <stdbool.h>
#include <unordered_set>
#include <utility>
#include <vector>

#undef __GNUC__
#undef __clang__
#undef __SIZEOF_INT128__
#undef __BYTE_ORDER__
#define _MSC_VER 1930
#define _MSVC_LANG __cplusplus
#define min(a, b) macro_of_windows
#define max(a, b) macro_of_windows
#define __in
#define __out
#define near
#define far
#define __attribute__(x) not_in_msvc
#define __builtin_expect not_in_msvc
