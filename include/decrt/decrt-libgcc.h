/* What gcc calls for operators and casts, for a program that calls it by name. Each prefix names its encoding.
   Written by `make headers`: do not edit. */

#ifndef DECRT_LIBGCC_H
#define DECRT_LIBGCC_H

#include <stdint.h>
#include "decrt-libgcc-types.h"

#define DECRT_VERSION "1.0.0"
#define DECRT_VERSION_MAJOR 1
#define DECRT_VERSION_MINOR 0
#define DECRT_VERSION_PATCH 0

#pragma GCC system_header

#ifdef __cplusplus
extern "C" {
#endif /* __cplusplus */

#ifdef __DECRT_HAS_FLOAT16
/** The `_Float16`, rounded. An exact result takes the exponent nearest 0. */
_Decimal32 __bid_extendhfsd(_Float16 x);

/** The `_Float16`, rounded. An exact result takes the exponent nearest 0. */
_Decimal64 __bid_extendhfdd(_Float16 x);

/** The `_Float16`, rounded. An exact result takes the exponent nearest 0. */
_Decimal128 __bid_extendhftd(_Float16 x);

/** The `_Float16`, rounded. An exact result takes the exponent nearest 0. */
_Decimal32 __dpd_extendhfsd(_Float16 x);

/** The `_Float16`, rounded. An exact result takes the exponent nearest 0. */
_Decimal64 __dpd_extendhfdd(_Float16 x);

/** The `_Float16`, rounded. An exact result takes the exponent nearest 0. */
_Decimal128 __dpd_extendhftd(_Float16 x);

/** `(_Float16)x`. */
_Float16 __bid_truncsdhf(_Decimal32 x);

/** `(_Float16)x`. */
_Float16 __bid_truncddhf(_Decimal64 x);

/** `(_Float16)x`. */
_Float16 __bid_trunctdhf(_Decimal128 x);

/** `(_Float16)x`. */
_Float16 __dpd_truncsdhf(_Decimal32 x);

/** `(_Float16)x`. */
_Float16 __dpd_truncddhf(_Decimal64 x);

/** `(_Float16)x`. */
_Float16 __dpd_trunctdhf(_Decimal128 x);
#endif

#ifdef __DECRT_HAS_BF16
/** The `__bf16`, rounded. An exact result takes the exponent nearest 0. */
_Decimal32 __bid_extendbfsd(__bf16 x);

/** The `__bf16`, rounded. An exact result takes the exponent nearest 0. */
_Decimal64 __bid_extendbfdd(__bf16 x);

/** The `__bf16`, rounded. An exact result takes the exponent nearest 0. */
_Decimal128 __bid_extendbftd(__bf16 x);

/** The `__bf16`, rounded. An exact result takes the exponent nearest 0. */
_Decimal32 __dpd_extendbfsd(__bf16 x);

/** The `__bf16`, rounded. An exact result takes the exponent nearest 0. */
_Decimal64 __dpd_extendbfdd(__bf16 x);

/** The `__bf16`, rounded. An exact result takes the exponent nearest 0. */
_Decimal128 __dpd_extendbftd(__bf16 x);

/** `(__bf16)x`. */
__bf16 __bid_truncsdbf(_Decimal32 x);

/** `(__bf16)x`. */
__bf16 __bid_truncddbf(_Decimal64 x);

/** `(__bf16)x`. */
__bf16 __bid_trunctdbf(_Decimal128 x);

/** `(__bf16)x`. */
__bf16 __dpd_truncsdbf(_Decimal32 x);

/** `(__bf16)x`. */
__bf16 __dpd_truncddbf(_Decimal64 x);

/** `(__bf16)x`. */
__bf16 __dpd_trunctdbf(_Decimal128 x);
#endif

/** The number in gcc's mode `TF`, rounded. An exact result takes the exponent nearest 0. */
_Decimal32 __bid_trunctfsd(__DECRT_TF x);

/** The number in gcc's mode `TF`, rounded. An exact result takes the exponent nearest 0. */
_Decimal64 __bid_trunctfdd(__DECRT_TF x);

/** The number in gcc's mode `TF`, rounded. An exact result takes the exponent nearest 0. */
_Decimal128 __bid_extendtftd(__DECRT_TF x);

/** The number in gcc's mode `TF`, rounded. An exact result takes the exponent nearest 0. */
_Decimal32 __dpd_trunctfsd(__DECRT_TF x);

/** The number in gcc's mode `TF`, rounded. An exact result takes the exponent nearest 0. */
_Decimal64 __dpd_trunctfdd(__DECRT_TF x);

/** The number in gcc's mode `TF`, rounded. An exact result takes the exponent nearest 0. */
_Decimal128 __dpd_extendtftd(__DECRT_TF x);

/** `x`, rounded to gcc's mode `TF`. */
__DECRT_TF __bid_extendsdtf(_Decimal32 x);

/** `x`, rounded to gcc's mode `TF`. */
__DECRT_TF __bid_extendddtf(_Decimal64 x);

/** `x`, rounded to gcc's mode `TF`. */
__DECRT_TF __bid_trunctdtf(_Decimal128 x);

/** `x`, rounded to gcc's mode `TF`. */
__DECRT_TF __dpd_extendsdtf(_Decimal32 x);

/** `x`, rounded to gcc's mode `TF`. */
__DECRT_TF __dpd_extendddtf(_Decimal64 x);

/** `x`, rounded to gcc's mode `TF`. */
__DECRT_TF __dpd_trunctdtf(_Decimal128 x);

#ifdef __x86_64__
/** The `long double`, rounded. An exact result takes the exponent nearest 0. */
_Decimal32 __bid_truncxfsd(long double x);

/** `(long double)x`. */
long double __bid_extendsdxf(_Decimal32 x);

/** The `long double`, rounded. An exact result takes the exponent nearest 0. */
_Decimal64 __bid_truncxfdd(long double x);

/** `(long double)x`. */
long double __bid_extendddxf(_Decimal64 x);

/** The `long double`, rounded. An exact result takes the exponent nearest 0. */
_Decimal128 __bid_extendxftd(long double x);

/** `(long double)x`. */
long double __bid_trunctdxf(_Decimal128 x);

/** The `long double`, rounded. An exact result takes the exponent nearest 0. */
_Decimal32 __dpd_truncxfsd(long double x);

/** `(long double)x`. */
long double __dpd_extendsdxf(_Decimal32 x);

/** The `long double`, rounded. An exact result takes the exponent nearest 0. */
_Decimal64 __dpd_truncxfdd(long double x);

/** `(long double)x`. */
long double __dpd_extendddxf(_Decimal64 x);

/** The `long double`, rounded. An exact result takes the exponent nearest 0. */
_Decimal128 __dpd_extendxftd(long double x);

/** `(long double)x`. */
long double __dpd_trunctdxf(_Decimal128 x);
#endif

/** The `float`, rounded. An exact result takes the exponent nearest 0. */
_Decimal32 __bid_extendsfsd(float x);

/** The `float`, rounded. An exact result takes the exponent nearest 0. */
_Decimal64 __bid_extendsfdd(float x);

/** The `float`, rounded. An exact result takes the exponent nearest 0. */
_Decimal128 __bid_extendsftd(float x);

/** The `float`, rounded. An exact result takes the exponent nearest 0. */
_Decimal32 __dpd_extendsfsd(float x);

/** The `float`, rounded. An exact result takes the exponent nearest 0. */
_Decimal64 __dpd_extendsfdd(float x);

/** The `float`, rounded. An exact result takes the exponent nearest 0. */
_Decimal128 __dpd_extendsftd(float x);

/** The `double`, rounded. An exact result takes the exponent nearest 0. */
_Decimal32 __bid_truncdfsd(double x);

/** The `double`, rounded. An exact result takes the exponent nearest 0. */
_Decimal64 __bid_extenddfdd(double x);

/** The `double`, rounded. An exact result takes the exponent nearest 0. */
_Decimal128 __bid_extenddftd(double x);

/** The `double`, rounded. An exact result takes the exponent nearest 0. */
_Decimal32 __dpd_truncdfsd(double x);

/** The `double`, rounded. An exact result takes the exponent nearest 0. */
_Decimal64 __dpd_extenddfdd(double x);

/** The `double`, rounded. An exact result takes the exponent nearest 0. */
_Decimal128 __dpd_extenddftd(double x);

/** `(float)x`. */
float __bid_truncsdsf(_Decimal32 x);

/** `(float)x`. */
float __bid_truncddsf(_Decimal64 x);

/** `(float)x`. */
float __bid_trunctdsf(_Decimal128 x);

/** `(float)x`. */
float __dpd_truncsdsf(_Decimal32 x);

/** `(float)x`. */
float __dpd_truncddsf(_Decimal64 x);

/** `(float)x`. */
float __dpd_trunctdsf(_Decimal128 x);

/** `(double)x`. */
double __bid_extendsddf(_Decimal32 x);

/** `(double)x`. */
double __bid_truncdddf(_Decimal64 x);

/** `(double)x`. */
double __bid_trunctddf(_Decimal128 x);

/** `(double)x`. */
double __dpd_extendsddf(_Decimal32 x);

/** `(double)x`. */
double __dpd_truncdddf(_Decimal64 x);

/** `(double)x`. */
double __dpd_trunctddf(_Decimal128 x);

/** `(_Decimal64)x`. */
_Decimal64 __bid_extendsddd2(_Decimal32 x);

/** `(_Decimal64)x`. */
_Decimal64 __dpd_extendsddd2(_Decimal32 x);

/** `(_Decimal128)x`. */
_Decimal128 __bid_extendsdtd2(_Decimal32 x);

/** `(_Decimal128)x`. */
_Decimal128 __dpd_extendsdtd2(_Decimal32 x);

/** `(_Decimal128)x`. */
_Decimal128 __bid_extendddtd2(_Decimal64 x);

/** `(_Decimal128)x`. */
_Decimal128 __dpd_extendddtd2(_Decimal64 x);

/** `(_Decimal32)x`. */
_Decimal32 __bid_truncddsd2(_Decimal64 x);

/** `(_Decimal32)x`. */
_Decimal32 __dpd_truncddsd2(_Decimal64 x);

/** `(_Decimal32)x`. */
_Decimal32 __bid_trunctdsd2(_Decimal128 x);

/** `(_Decimal32)x`. */
_Decimal32 __dpd_trunctdsd2(_Decimal128 x);

/** `(_Decimal64)x`. */
_Decimal64 __bid_trunctddd2(_Decimal128 x);

/** `(_Decimal64)x`. */
_Decimal64 __dpd_trunctddd2(_Decimal128 x);

/** The integer, rounded if it has too many digits. */
_Decimal32 __bid_floatsisd(int n);

/** The integer, rounded if it has too many digits. */
_Decimal64 __bid_floatsidd(int n);

/** The integer, rounded if it has too many digits. */
_Decimal128 __bid_floatsitd(int n);

/** The integer, rounded if it has too many digits. */
_Decimal32 __dpd_floatsisd(int n);

/** The integer, rounded if it has too many digits. */
_Decimal64 __dpd_floatsidd(int n);

/** The integer, rounded if it has too many digits. */
_Decimal128 __dpd_floatsitd(int n);

/** The integer, rounded if it has too many digits. */
_Decimal32 __bid_floatunssisd(unsigned int n);

/** The integer, rounded if it has too many digits. */
_Decimal64 __bid_floatunssidd(unsigned int n);

/** The integer, rounded if it has too many digits. */
_Decimal128 __bid_floatunssitd(unsigned int n);

/** The integer, rounded if it has too many digits. */
_Decimal32 __dpd_floatunssisd(unsigned int n);

/** The integer, rounded if it has too many digits. */
_Decimal64 __dpd_floatunssidd(unsigned int n);

/** The integer, rounded if it has too many digits. */
_Decimal128 __dpd_floatunssitd(unsigned int n);

/** The integer, rounded if it has too many digits. */
_Decimal32 __bid_floatdisd(long n);

/** The integer, rounded if it has too many digits. */
_Decimal64 __bid_floatdidd(long n);

/** The integer, rounded if it has too many digits. */
_Decimal128 __bid_floatditd(long n);

/** The integer, rounded if it has too many digits. */
_Decimal32 __dpd_floatdisd(long n);

/** The integer, rounded if it has too many digits. */
_Decimal64 __dpd_floatdidd(long n);

/** The integer, rounded if it has too many digits. */
_Decimal128 __dpd_floatditd(long n);

/** The integer, rounded if it has too many digits. */
_Decimal32 __bid_floatunsdisd(unsigned long n);

/** The integer, rounded if it has too many digits. */
_Decimal64 __bid_floatunsdidd(unsigned long n);

/** The integer, rounded if it has too many digits. */
_Decimal128 __bid_floatunsditd(unsigned long n);

/** The integer, rounded if it has too many digits. */
_Decimal32 __dpd_floatunsdisd(unsigned long n);

/** The integer, rounded if it has too many digits. */
_Decimal64 __dpd_floatunsdidd(unsigned long n);

/** The integer, rounded if it has too many digits. */
_Decimal128 __dpd_floatunsditd(unsigned long n);

/** The integer, rounded if it has too many digits. */
_Decimal32 __bid_floattisd(__int128_t n);

/** The integer, rounded if it has too many digits. */
_Decimal64 __bid_floattidd(__int128_t n);

/** The integer, rounded if it has too many digits. */
_Decimal128 __bid_floattitd(__int128_t n);

/** The integer, rounded if it has too many digits. */
_Decimal32 __dpd_floattisd(__int128_t n);

/** The integer, rounded if it has too many digits. */
_Decimal64 __dpd_floattidd(__int128_t n);

/** The integer, rounded if it has too many digits. */
_Decimal128 __dpd_floattitd(__int128_t n);

/** The integer, rounded if it has too many digits. */
_Decimal32 __bid_floatunstisd(__uint128_t n);

/** The integer, rounded if it has too many digits. */
_Decimal64 __bid_floatunstidd(__uint128_t n);

/** The integer, rounded if it has too many digits. */
_Decimal128 __bid_floatunstitd(__uint128_t n);

/** The integer, rounded if it has too many digits. */
_Decimal32 __dpd_floatunstisd(__uint128_t n);

/** The integer, rounded if it has too many digits. */
_Decimal64 __dpd_floatunstidd(__uint128_t n);

/** The integer, rounded if it has too many digits. */
_Decimal128 __dpd_floatunstitd(__uint128_t n);

/** The `_BitInt` of `abs(bits)` bits at `limbs`, which is signed if `bits` is negative. */
_Decimal32 __bid_floatbitintsd(const uint64_t *limbs, int32_t bits);

/** The `_BitInt` of `abs(bits)` bits at `limbs`, which is signed if `bits` is negative. */
_Decimal64 __bid_floatbitintdd(const uint64_t *limbs, int32_t bits);

/** The `_BitInt` of `abs(bits)` bits at `limbs`, which is signed if `bits` is negative. */
_Decimal128 __bid_floatbitinttd(const uint64_t *limbs, int32_t bits);

/** The `_BitInt` of `abs(bits)` bits at `limbs`, which is signed if `bits` is negative. */
_Decimal32 __dpd_floatbitintsd(const uint64_t *limbs, int32_t bits);

/** The `_BitInt` of `abs(bits)` bits at `limbs`, which is signed if `bits` is negative. */
_Decimal64 __dpd_floatbitintdd(const uint64_t *limbs, int32_t bits);

/** The `_BitInt` of `abs(bits)` bits at `limbs`, which is signed if `bits` is negative. */
_Decimal128 __dpd_floatbitinttd(const uint64_t *limbs, int32_t bits);

/** `(int)x`; out of range, `INT_MIN`. */
int __bid_fixsdsi(_Decimal32 x);

/** `(int)x`; out of range, `INT_MIN`. */
int __bid_fixddsi(_Decimal64 x);

/** `(int)x`; out of range, `INT_MIN`. */
int __bid_fixtdsi(_Decimal128 x);

/** `(int)x`; out of range, `INT_MIN`. */
int __dpd_fixsdsi(_Decimal32 x);

/** `(int)x`; out of range, `INT_MIN`. */
int __dpd_fixddsi(_Decimal64 x);

/** `(int)x`; out of range, `INT_MIN`. */
int __dpd_fixtdsi(_Decimal128 x);

/** `(unsigned int)x`; out of range, 0. */
unsigned int __bid_fixunssdsi(_Decimal32 x);

/** `(unsigned int)x`; out of range, 0. */
unsigned int __bid_fixunsddsi(_Decimal64 x);

/** `(unsigned int)x`; out of range, 0. */
unsigned int __bid_fixunstdsi(_Decimal128 x);

/** `(unsigned int)x`; out of range, 0. */
unsigned int __dpd_fixunssdsi(_Decimal32 x);

/** `(unsigned int)x`; out of range, 0. */
unsigned int __dpd_fixunsddsi(_Decimal64 x);

/** `(unsigned int)x`; out of range, 0. */
unsigned int __dpd_fixunstdsi(_Decimal128 x);

/** `(long)x`; out of range, `LONG_MIN`. */
long __bid_fixsddi(_Decimal32 x);

/** `(long)x`; out of range, `LONG_MIN`. */
long __bid_fixdddi(_Decimal64 x);

/** `(long)x`; out of range, `LONG_MIN`. */
long __bid_fixtddi(_Decimal128 x);

/** `(long)x`; out of range, `LONG_MIN`. */
long __dpd_fixsddi(_Decimal32 x);

/** `(long)x`; out of range, `LONG_MIN`. */
long __dpd_fixdddi(_Decimal64 x);

/** `(long)x`; out of range, `LONG_MIN`. */
long __dpd_fixtddi(_Decimal128 x);

/** `(unsigned long)x`; out of range, 0. */
unsigned long __bid_fixunssddi(_Decimal32 x);

/** `(unsigned long)x`; out of range, 0. */
unsigned long __bid_fixunsdddi(_Decimal64 x);

/** `(unsigned long)x`; out of range, 0. */
unsigned long __bid_fixunstddi(_Decimal128 x);

/** `(unsigned long)x`; out of range, 0. */
unsigned long __dpd_fixunssddi(_Decimal32 x);

/** `(unsigned long)x`; out of range, 0. */
unsigned long __dpd_fixunsdddi(_Decimal64 x);

/** `(unsigned long)x`; out of range, 0. */
unsigned long __dpd_fixunstddi(_Decimal128 x);

/** `(__int128)x`; out of range, the end that the sign points to. */
__int128_t __bid_fixsdti(_Decimal32 x);

/** `(__int128)x`; out of range, the end that the sign points to. */
__int128_t __bid_fixddti(_Decimal64 x);

/** `(__int128)x`; out of range, the end that the sign points to. */
__int128_t __bid_fixtdti(_Decimal128 x);

/** `(__int128)x`; out of range, the end that the sign points to. */
__int128_t __dpd_fixsdti(_Decimal32 x);

/** `(__int128)x`; out of range, the end that the sign points to. */
__int128_t __dpd_fixddti(_Decimal64 x);

/** `(__int128)x`; out of range, the end that the sign points to. */
__int128_t __dpd_fixtdti(_Decimal128 x);

/** `(unsigned __int128)x`; out of range, the end that the sign points to. */
__uint128_t __bid_fixunssdti(_Decimal32 x);

/** `(unsigned __int128)x`; out of range, the end that the sign points to. */
__uint128_t __bid_fixunsddti(_Decimal64 x);

/** `(unsigned __int128)x`; out of range, the end that the sign points to. */
__uint128_t __bid_fixunstdti(_Decimal128 x);

/** `(unsigned __int128)x`; out of range, the end that the sign points to. */
__uint128_t __dpd_fixunssdti(_Decimal32 x);

/** `(unsigned __int128)x`; out of range, the end that the sign points to. */
__uint128_t __dpd_fixunsddti(_Decimal64 x);

/** `(unsigned __int128)x`; out of range, the end that the sign points to. */
__uint128_t __dpd_fixunstdti(_Decimal128 x);

/** Truncates `x` to the `_BitInt` of `abs(bits)` bits at `limbs`, signed if `bits` is negative. It saturates. */
void __bid_fixsdbitint(uint64_t *limbs, int32_t bits, _Decimal32 x);

/** Truncates `x` to the `_BitInt` of `abs(bits)` bits at `limbs`, signed if `bits` is negative. It saturates. */
void __bid_fixddbitint(uint64_t *limbs, int32_t bits, _Decimal64 x);

/** Truncates `x` to the `_BitInt` of `abs(bits)` bits at `limbs`, signed if `bits` is negative. It saturates. */
void __bid_fixtdbitint(uint64_t *limbs, int32_t bits, _Decimal128 x);

/** Truncates `x` to the `_BitInt` of `abs(bits)` bits at `limbs`, signed if `bits` is negative. It saturates. */
void __dpd_fixsdbitint(uint64_t *limbs, int32_t bits, _Decimal32 x);

/** Truncates `x` to the `_BitInt` of `abs(bits)` bits at `limbs`, signed if `bits` is negative. It saturates. */
void __dpd_fixddbitint(uint64_t *limbs, int32_t bits, _Decimal64 x);

/** Truncates `x` to the `_BitInt` of `abs(bits)` bits at `limbs`, signed if `bits` is negative. It saturates. */
void __dpd_fixtdbitint(uint64_t *limbs, int32_t bits, _Decimal128 x);

/** The rounding mode: 0 ties to even, 1 downward, 2 upward, 3 toward zero, 4 ties away. */
int __dfp_get_round(void);

/** Sets the rounding mode, numbered as by `__dfp_get_round`. Any other number changes nothing. */
void __dfp_set_round(int direction);

/** Clears every exception flag. */
void __dfp_clear_except(void);

/** Those of the `FE_*` flags in `mask` that are raised. */
int __dfp_test_except(int mask);

/** Raises the `FE_*` flags in `mask`. */
void __dfp_raise_except(int mask);

/** `x + y`. */
_Decimal32 __bid_addsd3(_Decimal32 x, _Decimal32 y);

/** `x + y`. */
_Decimal64 __bid_adddd3(_Decimal64 x, _Decimal64 y);

/** `x + y`. */
_Decimal128 __bid_addtd3(_Decimal128 x, _Decimal128 y);

/** `x + y`. */
_Decimal32 __dpd_addsd3(_Decimal32 x, _Decimal32 y);

/** `x + y`. */
_Decimal64 __dpd_adddd3(_Decimal64 x, _Decimal64 y);

/** `x + y`. */
_Decimal128 __dpd_addtd3(_Decimal128 x, _Decimal128 y);

/** `x - y`. */
_Decimal32 __bid_subsd3(_Decimal32 x, _Decimal32 y);

/** `x - y`. */
_Decimal64 __bid_subdd3(_Decimal64 x, _Decimal64 y);

/** `x - y`. */
_Decimal128 __bid_subtd3(_Decimal128 x, _Decimal128 y);

/** `x - y`. */
_Decimal32 __dpd_subsd3(_Decimal32 x, _Decimal32 y);

/** `x - y`. */
_Decimal64 __dpd_subdd3(_Decimal64 x, _Decimal64 y);

/** `x - y`. */
_Decimal128 __dpd_subtd3(_Decimal128 x, _Decimal128 y);

/** `x * y`. */
_Decimal32 __bid_mulsd3(_Decimal32 x, _Decimal32 y);

/** `x * y`. */
_Decimal64 __bid_muldd3(_Decimal64 x, _Decimal64 y);

/** `x * y`. */
_Decimal128 __bid_multd3(_Decimal128 x, _Decimal128 y);

/** `x * y`. */
_Decimal32 __dpd_mulsd3(_Decimal32 x, _Decimal32 y);

/** `x * y`. */
_Decimal64 __dpd_muldd3(_Decimal64 x, _Decimal64 y);

/** `x * y`. */
_Decimal128 __dpd_multd3(_Decimal128 x, _Decimal128 y);

/** `x / y`. */
_Decimal32 __bid_divsd3(_Decimal32 x, _Decimal32 y);

/** `x / y`. */
_Decimal64 __bid_divdd3(_Decimal64 x, _Decimal64 y);

/** `x / y`. */
_Decimal128 __bid_divtd3(_Decimal128 x, _Decimal128 y);

/** `x / y`. */
_Decimal32 __dpd_divsd3(_Decimal32 x, _Decimal32 y);

/** `x / y`. */
_Decimal64 __dpd_divdd3(_Decimal64 x, _Decimal64 y);

/** `x / y`. */
_Decimal128 __dpd_divtd3(_Decimal128 x, _Decimal128 y);

/** 0 if `x == y`, or else 1. */
long __bid_eqsd2(_Decimal32 x, _Decimal32 y);

/** 0 if `x == y`, or else 1. */
long __bid_eqdd2(_Decimal64 x, _Decimal64 y);

/** 0 if `x == y`, or else 1. */
long __bid_eqtd2(_Decimal128 x, _Decimal128 y);

/** 0 if `x == y`, or else 1. */
long __dpd_eqsd2(_Decimal32 x, _Decimal32 y);

/** 0 if `x == y`, or else 1. */
long __dpd_eqdd2(_Decimal64 x, _Decimal64 y);

/** 0 if `x == y`, or else 1. */
long __dpd_eqtd2(_Decimal128 x, _Decimal128 y);

/** 1 if `x != y`, or else 0. */
long __bid_nesd2(_Decimal32 x, _Decimal32 y);

/** 1 if `x != y`, or else 0. */
long __bid_nedd2(_Decimal64 x, _Decimal64 y);

/** 1 if `x != y`, or else 0. */
long __bid_netd2(_Decimal128 x, _Decimal128 y);

/** 1 if `x != y`, or else 0. */
long __dpd_nesd2(_Decimal32 x, _Decimal32 y);

/** 1 if `x != y`, or else 0. */
long __dpd_nedd2(_Decimal64 x, _Decimal64 y);

/** 1 if `x != y`, or else 0. */
long __dpd_netd2(_Decimal128 x, _Decimal128 y);

/** -1 if `x < y`, or else 0. */
long __bid_ltsd2(_Decimal32 x, _Decimal32 y);

/** -1 if `x < y`, or else 0. */
long __bid_ltdd2(_Decimal64 x, _Decimal64 y);

/** -1 if `x < y`, or else 0. */
long __bid_lttd2(_Decimal128 x, _Decimal128 y);

/** -1 if `x < y`, or else 0. */
long __dpd_ltsd2(_Decimal32 x, _Decimal32 y);

/** -1 if `x < y`, or else 0. */
long __dpd_ltdd2(_Decimal64 x, _Decimal64 y);

/** -1 if `x < y`, or else 0. */
long __dpd_lttd2(_Decimal128 x, _Decimal128 y);

/** -1 if `x <= y`, or else 1. */
long __bid_lesd2(_Decimal32 x, _Decimal32 y);

/** -1 if `x <= y`, or else 1. */
long __bid_ledd2(_Decimal64 x, _Decimal64 y);

/** -1 if `x <= y`, or else 1. */
long __bid_letd2(_Decimal128 x, _Decimal128 y);

/** -1 if `x <= y`, or else 1. */
long __dpd_lesd2(_Decimal32 x, _Decimal32 y);

/** -1 if `x <= y`, or else 1. */
long __dpd_ledd2(_Decimal64 x, _Decimal64 y);

/** -1 if `x <= y`, or else 1. */
long __dpd_letd2(_Decimal128 x, _Decimal128 y);

/** 1 if `x > y`, or else 0. */
long __bid_gtsd2(_Decimal32 x, _Decimal32 y);

/** 1 if `x > y`, or else 0. */
long __bid_gtdd2(_Decimal64 x, _Decimal64 y);

/** 1 if `x > y`, or else 0. */
long __bid_gttd2(_Decimal128 x, _Decimal128 y);

/** 1 if `x > y`, or else 0. */
long __dpd_gtsd2(_Decimal32 x, _Decimal32 y);

/** 1 if `x > y`, or else 0. */
long __dpd_gtdd2(_Decimal64 x, _Decimal64 y);

/** 1 if `x > y`, or else 0. */
long __dpd_gttd2(_Decimal128 x, _Decimal128 y);

/** 1 if `x >= y`, or else -1. */
long __bid_gesd2(_Decimal32 x, _Decimal32 y);

/** 1 if `x >= y`, or else -1. */
long __bid_gedd2(_Decimal64 x, _Decimal64 y);

/** 1 if `x >= y`, or else -1. */
long __bid_getd2(_Decimal128 x, _Decimal128 y);

/** 1 if `x >= y`, or else -1. */
long __dpd_gesd2(_Decimal32 x, _Decimal32 y);

/** 1 if `x >= y`, or else -1. */
long __dpd_gedd2(_Decimal64 x, _Decimal64 y);

/** 1 if `x >= y`, or else -1. */
long __dpd_getd2(_Decimal128 x, _Decimal128 y);

/** 1 if either is a NaN, or else 0. */
long __bid_unordsd2(_Decimal32 x, _Decimal32 y);

/** 1 if either is a NaN, or else 0. */
long __bid_unorddd2(_Decimal64 x, _Decimal64 y);

/** 1 if either is a NaN, or else 0. */
long __bid_unordtd2(_Decimal128 x, _Decimal128 y);

/** 1 if either is a NaN, or else 0. */
long __dpd_unordsd2(_Decimal32 x, _Decimal32 y);

/** 1 if either is a NaN, or else 0. */
long __dpd_unorddd2(_Decimal64 x, _Decimal64 y);

/** 1 if either is a NaN, or else 0. */
long __dpd_unordtd2(_Decimal128 x, _Decimal128 y);

#ifdef __cplusplus
}  /* extern "C" */
#endif  /* __cplusplus */

#endif  /* DECRT_LIBGCC_H */
