/* Exact totals of a stream of decimals, which no split among threads or machines can change. */
#ifndef DECRT_TOTAL_H
#define DECRT_TOTAL_H

#pragma GCC system_header

#include "decrt-total-calls.h"

/* For `reduction(+ : total)`. Each thread or lane starts from zeros. No macro tells of -fopenmp-simd, so these always
   stand here, and gcc skips them in silence where OpenMP is off. */
#pragma omp declare reduction(+ : decrt_total32 : decrt_total32_merge(&omp_out, &omp_in)) initializer(omp_priv = {{0}})
#pragma omp declare reduction(+ : decrt_total64 : decrt_total64_merge(&omp_out, &omp_in)) initializer(omp_priv = {{0}})
#pragma omp declare reduction(+ : decrt_total128 : decrt_total128_merge(&omp_out, &omp_in)) initializer(omp_priv = {{0}})

#ifdef __cplusplus
#include "decrt-cxx/total.hpp"
#endif

#endif
