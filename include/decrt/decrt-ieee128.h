/* decrt_sscanf and its kin, for POWER's -mabi=ieeelongdouble. The library's own take the pair of doubles for %Lf. */
#if defined __LONG_DOUBLE_IEEE128__ && !defined DECRT_IEEE128_H
#define DECRT_IEEE128_H

#pragma GCC system_header

#include "decrt-machine.h"
#include "decrt.h"

#define __DECRT_SCANS(name, From)                                                                               \
    static __inline int __decrt_ieee128_v##name(From __from, const char *__format, __builtin_va_list __list) {  \
        return __decrt_v##name(__from, __DECRT_CALLER, __format, __list);                                       \
    }                                                                                                           \
    __attribute__((__format__(__scanf__, 2, 3)))                                                                \
    static __inline int __decrt_ieee128_##name(From __from, const char *__format, ...) {                        \
        __builtin_va_list __list;                                                                               \
        int __count;                                                                                            \
        __builtin_va_start(__list, __format);                                                                   \
        __count = __decrt_ieee128_v##name(__from, __format, __list);                                            \
        __builtin_va_end(__list);                                                                               \
        return __count;                                                                                         \
    }
__DECRT_SCANS(sscanf, const char *)
__DECRT_SCANS(fscanf, struct _IO_FILE *)

#define decrt_sscanf __decrt_ieee128_sscanf
#define decrt_vsscanf __decrt_ieee128_vsscanf
#define decrt_fscanf __decrt_ieee128_fscanf
#define decrt_vfscanf __decrt_ieee128_vfscanf

#endif
