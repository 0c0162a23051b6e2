/* The inline tier, at and around its borders. The argument is how many pairs to draw. */
#include "inline.h"

#include "draw.h"

static decrt_d64 number(uint64_t coefficient, int32_t exponent) {
    return decrt_d64_from_parts_round(one_in(3), coefficient, exponent, NULL);
}

/* Everyday ones, those at which the top bits of the field change, and the ends of the range. */
static int32_t draw_exponent(void) {
    static const int32_t borders[] = {-398, -270, -199, -142, -99, 99, 114, 184, 242, 354, 369};
    if (one_in(4)) return borders[draw_bits() % (sizeof borders / sizeof *borders)] + draw_between(-2, 2);
    return one_in(3) ? -2 : draw_between(-18, 4);
}

static decrt_d64 draw_number(int32_t exponent) {
    decrt_d64 x = number(one_in(30) ? 0 : draw_coefficient(16), exponent);
    if (one_in(30)) x.bits = draw_bits() >> draw_between(0, 1) * 16 | (uint64_t)draw_between(0, 255) << 56;
    if (one_in(60)) x.bits |= UINT64_C(3) << 61;
    return x;
}

/* A number whose sum, product or quotient with x lies at a border, or at a tie. */
static decrt_d64 draw_partner(decrt_d64 x, int32_t exponent) {
    bool negative;
    uint64_t coefficient = 0, border = one_in(2) ? UINT64_MAX >> draw_between(0, 13) : ten_to(draw_between(15, 19));
    const uint64_t nudge = (uint64_t)draw_between(-1, 1);
    const int32_t zeros = draw_between(0, 15);
    decrt_d64_to_parts(&negative, &coefficient, &exponent, x);
    switch (draw_between(0, 7)) {
    case 0: return number(border - coefficient + nudge, exponent);
    case 1: return number(border / (coefficient | 1) + nudge, draw_exponent());
    case 2: return number(coefficient * ten_to(zeros) + nudge, exponent - zeros);
    case 3: return number(UINT64_C(1) << draw_between(0, 4), draw_between(-3, 3));
    case 4: return draw_number(draw_exponent());
    default: return draw_number(exponent + (one_in(2) ? draw_between(-2, 2) : draw_between(-20, 20)));
    }
}

int main(int count, char **arguments) {
    long left = count > 1 ? atol(arguments[1]) : 0;
    CHECK(left > 0);
    for (; left > 0; left--) {
        const int32_t exponent = draw_exponent();
        const decrt_d64 x = draw_number(exponent), y = draw_partner(x, exponent);
        int32_t other = 0, places;
        decrt_context start;
        decrt_d64_scale(&other, y);
        places = one_in(2) ? draw_places() : draw_between(-1, 1) * other - exponent + draw_between(-20, 17);
        start.rounding = draw_mode();
        start.flags = one_in(4) ? (uint32_t)draw_between(0, 31) : 0;
        check_inline(x, y, places, start);
        check_inline(y, x, places, start);
    }
    return failures != 0;
}
