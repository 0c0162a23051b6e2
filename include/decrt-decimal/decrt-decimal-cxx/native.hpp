// To and from gcc's own types and std::decimal's classes, where the compiler has them. Only bits move.
#ifndef DECRT_DECIMAL_NATIVE_HPP
#define DECRT_DECIMAL_NATIVE_HPP

#include "ranges.hpp"

#ifdef DECRT_HAS_NATIVE
namespace decrt {
// Templates, so that no integer or double converts to their argument.
#define DECRT_CXX_NATIVE(bits) \
    template <class T, detail::when<std::is_same<T, decrt_native##bits>::value> = 0> \
    DECRT_CXX_THIN decimal##bits from_native(T x) noexcept { return decrt_d##bits##_from_native(x); } \
    inline decrt_native##bits to_native(decimal##bits x) noexcept { return decrt_d##bits##_to_native(x.raw()); }
DECRT_CXX_NATIVE(32)
DECRT_CXX_NATIVE(64)
DECRT_CXX_NATIVE(128)
#undef DECRT_CXX_NATIVE

template <class T> DECRT_CXX_THIN auto from_native(T x) noexcept -> decltype(from_native(x.__getval())) { return from_native(x.__getval()); }
}
#endif

namespace decrt {
namespace column {
// An array of the C structures, or of gcc's types where those hold BID, is a column with no copy.
#define DECRT_CXX_VIEW(bits, Type) \
    inline span<decimal##bits> view(Type *first, std::size_t length) noexcept { \
        return {reinterpret_cast<decimal##bits *>(first), length}; \
    } \
    inline span<const decimal##bits> view(const Type *first, std::size_t length) noexcept { \
        return {reinterpret_cast<const decimal##bits *>(first), length}; \
    }
DECRT_CXX_VIEW(32, decrt_d32)
DECRT_CXX_VIEW(64, decrt_d64)
DECRT_CXX_VIEW(128, decrt_d128)
#ifdef DECRT_NATIVE_IS_BID
DECRT_CXX_VIEW(32, decrt_native32)
DECRT_CXX_VIEW(64, decrt_native64)
DECRT_CXX_VIEW(128, decrt_native128)
#endif
#undef DECRT_CXX_VIEW
}
}

#endif
