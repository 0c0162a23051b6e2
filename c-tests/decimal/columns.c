/* Columns of every length and alignment, in every state of the binary unit. The argument is how many to draw. */
#define _GNU_SOURCE
#include <fenv.h>

#include "draw.h"
#include "loops.h"

/* The whole register, since <fenv.h> shows neither the flag for subnormal operands nor the mode that flushes them. */
#if defined __x86_64__
#include <xmmintrin.h>
static uint64_t binary_register(void) { return _mm_getcsr(); }
static void flush_subnormals(void) { _mm_setcsr(_mm_getcsr() | 0x8040); }
#elif defined __aarch64__
/* The status above the flags tells of saturated integers, which any compiled code may cause. */
static uint64_t binary_register(void) {
    return (uint64_t)__builtin_aarch64_get_fpcr() << 32 | (__builtin_aarch64_get_fpsr() & 0xff);
}
static void flush_subnormals(void) { __builtin_aarch64_set_fpcr(__builtin_aarch64_get_fpcr() | 1u << 24); }
#else
static uint64_t binary_register(void) { return 0; }
static void flush_subnormals(void) {}
#endif

static decrt_d32 narrow[2][MOST_ROWS];
static decrt_d64 middle[2][MOST_ROWS];
static decrt_d128 wide[2][MOST_ROWS];

/* Numbers of one shape, among which a few or many are any bits. */
static void draw_column(int side, size_t rows) {
    static const int32_t lengths[] = {2, 6, 9, 12, 15, 16, 16}, spreads[] = {0, 0, 4, 4, 10, 20}, rarities[] = {3, 40, 1 << 30};
    const int32_t digits = lengths[draw_between(0, 6)], spread = spreads[draw_between(0, 5)];
    const int32_t rarity = rarities[draw_between(0, 2)], is_full = one_in(4), is_signed = one_in(2);
    const int32_t least = one_in(10) ? draw_between(-1, 1) * 385 - 15 : one_in(2) ? -2 - spread / 2 : draw_between(-18, 2);
    size_t i;
    for (i = 0; i < rows; i++) {
        const uint64_t coefficient = is_full ? draw_bits() % ten_to(digits) : draw_coefficient(digits);
        const int32_t exponent = least + draw_between(0, spread);
        decrt_d64 *x = &middle[side][i];
        *x = decrt_d64_from_parts_round(is_signed && one_in(2), coefficient, exponent, NULL);
        if (side && one_in(12)) *x = middle[0][i], x->bits ^= draw_bits() << 63;
        narrow[side][i] = decrt_d32_from_d64_round(*x, NULL);
        wide[side][i] = decrt_d128_from_d64(*x);
        if (one_in(rarity)) {
            x->bits = draw_bits() | (one_in(2) ? UINT64_C(15) << 59 : 0);
            narrow[side][i].bits = (uint32_t)(x->bits >> 32);
            wide[side][i].bits.high = x->bits;
        }
    }
}

static void draw_trial(struct trial *trial, long turn) {
    const int32_t holes = one_in(2) ? 2 : 50;
    size_t i;
    trial->n = (size_t)(one_in(40) ? draw_between(0, MOST_ROWS) : turn % 71);
    trial->offset = (size_t)draw_between(0, 70);
    trial->cut = (size_t)draw_between(0, 1 << 20);
    trial->places = draw_places();
    trial->context.rounding = draw_mode();
    trial->context.flags = one_in(8) ? (uint32_t)draw_between(0, 31) : 0;
    trial->target = draw_between(OUT_AREA, Y_AREA);
    for (i = 0; i < sizeof trial->valid; i++) trial->valid[i] = one_in(holes) ? (uint8_t)draw_bits() : 0xff;
    for (i = 0; i < AREA_COUNT; i++) {
        guarded_areas[i].is_at_end = one_in(2);
        guarded_areas[i].gap = one_in(2) ? 0 : (size_t)draw_between(1, 31);
    }
}

/* Not every processor can trap. */
static void draw_binary_state(void) {
    static const int modes[] = {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
    fesetenv(FE_DFL_ENV);
    CHECK(fesetround(modes[draw_between(0, 3)]) == 0);
    switch (draw_between(0, 3)) {
    case 0: feenableexcept(FE_ALL_EXCEPT); break;
    case 1: fesetexcept((int)draw_bits() & FE_ALL_EXCEPT); break;
    }
    if (one_in(4)) flush_subnormals();
}

int main(int count, char **arguments) {
    const long turns = count > 1 ? atol(arguments[1]) : 0;
    long turn;
    CHECK(turns > 0);
    for (turn = 0; turn < turns && !failures; turn++) {
        struct trial trial;
        uint64_t state;
        int mode, raised;
        draw_trial(&trial, turn);
        draw_column(0, trial.n ? trial.n : 1);
        draw_column(1, trial.n ? trial.n : 1);
        draw_binary_state();
        state = binary_register(), mode = fegetround(), raised = fetestexcept(FE_ALL_EXCEPT);
        check_columns64(middle[0], middle[1], &trial);
        if (turn % 8 == 0) check_columns32(narrow[0], narrow[1], &trial);
        if (turn % 8 == 1) check_columns128(wide[0], wide[1], &trial);
        CHECK(binary_register() == state && fegetround() == mode && fetestexcept(FE_ALL_EXCEPT) == raised);
        if (failures) printf("in turn %ld\n", turn);
    }
    return failures != 0;
}
