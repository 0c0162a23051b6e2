// decrt::total32, total64 and total128. A term is a built-in decimal or one of std::decimal's, of the total's width.
#ifndef DECRT_CXX_TOTAL_HPP
#define DECRT_CXX_TOTAL_HPP

#pragma GCC system_header

#include "../decrt-total-calls.h"
#include "traits.hpp"

extern "C++" {
namespace decrt {
#define __DECRT_TOTAL(N)                                                                                        \
    struct total##N : decrt_total##N {                                                                          \
        total##N() : decrt_total##N() {}                                                                        \
        total##N &operator+=(const total##N &__other) { return decrt_total##N##_merge(this, &__other), *this; } \
        template <class _Term> __DECRT_THIN total##N &operator+=(_Term __x) {                                   \
            const _Decimal##N *__term = __decrt::__built_in_at(&__x);                                           \
            return decrt_total##N##_add(this, *__term), *this;                                                  \
        }                                                                                                       \
        template <class _Term> __DECRT_THIN void add(const _Term *__p, size_t __n) {                            \
            decrt_total##N##_add_array(this, __n, __decrt::__built_in_at(__p));                                 \
        }                                                                                                       \
        template <class _Left, class _Right> __DECRT_THIN void add_product(_Left __x, _Right __y) {             \
            const _Decimal##N *__left = __decrt::__built_in_at(&__x), *__right = __decrt::__built_in_at(&__y);  \
            decrt_total##N##_add_product(this, *__left, *__right);                                              \
        }                                                                                                       \
        _Decimal##N value() const { return decrt_total##N##_value(this); }                                      \
        size_t save(void *__to, size_t __size) const { return decrt_total##N##_save(this, __to, __size); }      \
        int load(const void *__from, size_t __size) { return decrt_total##N##_load(this, __from, __size); }     \
    };
__DECRT_EACH_WIDTH(__DECRT_TOTAL)
#undef __DECRT_TOTAL

#pragma omp declare reduction(+ : total32, total64, total128 : omp_out += omp_in)
}
}

#endif
