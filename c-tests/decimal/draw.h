/* Seeded numbers for the test programs. */
#ifndef DRAW_H
#define DRAW_H

#include <stdint.h>

/* SplitMix64. */
static inline uint64_t draw_bits(void) {
    static uint64_t state;
    uint64_t z = state += UINT64_C(0x9e3779b97f4a7c15);
    z = (z ^ z >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    z = (z ^ z >> 27) * UINT64_C(0x94d049bb133111eb);
    return z ^ z >> 31;
}

static inline int32_t draw_between(int32_t low, int32_t high) {
    return low + (int32_t)(draw_bits() % (uint64_t)(high - low + 1));
}

static inline int one_in(int32_t count) { return draw_between(1, count) == 1; }

static inline uint64_t ten_to(int32_t power) { return power <= 0 ? 1 : 10 * ten_to(power - 1); }

/* Up to so many digits: often a tie, or next to a power of ten or to a power of two over one, where fast paths end. */
static inline uint64_t draw_coefficient(int32_t digits) {
    const int32_t length = draw_between(1, digits), zeros = draw_between(0, length - 1);
    const uint64_t any = draw_bits() % ten_to(length), nudge = (uint64_t)draw_between(-1, 1);
    uint64_t near;
    switch (draw_between(0, 7)) {
    case 0: near = ten_to(length) + nudge; break;
    case 1: near = (UINT64_C(1) << draw_between(0, 63)) / ten_to(zeros) + nudge; break;
    case 2: near = (UINT64_C(1) << draw_between(50, 53)) / ten_to(zeros) + nudge; break;
    case 3: near = (any / ten_to(zeros + 1) * 10 + 5) * ten_to(zeros) + nudge; break;
    case 4: near = any - any % ten_to(zeros); break;
    default: near = any;
    }
    return near < ten_to(digits) ? near : any;
}

static inline int32_t draw_places(void) {
    static const int32_t odd[] = {INT32_MIN, INT32_MIN + 1, INT32_MAX, -370, -369, -100, -99, 99, 100, 398, 399, 1026};
    if (one_in(12)) return odd[draw_bits() % (sizeof odd / sizeof *odd)];
    return one_in(2) ? 2 : draw_between(-4, 18);
}

/* Mostly one of the eight. */
static inline uint32_t draw_mode(void) {
    static const uint32_t modes[] = {0, 0, 0, 0, 4, 4, 4, 1, 1, 2, 2, 3, 3, 5, 5, 6, 6, 7, 8, 12, 260, UINT32_MAX};
    return modes[draw_bits() % (sizeof modes / sizeof *modes)];
}

#endif
