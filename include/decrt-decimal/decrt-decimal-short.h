/* The short tier of decimal64's busiest operations, inline: a call costs as much as one of these.

   Each takes amounts whose exponents lie near one another, with no branch on their digits, signs or decimals, and hands
   all else to the library. A test holds them to it, bit for bit. They stand behind macros, as C's own library may:
   (decrt_d64_add)(x, y, context) or a pointer calls the library, and DECRT_NO_INLINE leaves this file out.

   In the small form, a number is a sign bit, ten bits of exponent with a bias of 398, and 53 bits of coefficient. The
   top two bits of that exponent are 11 in every other form. */

#ifndef DECRT_DECIMAL_SHORT_H
#define DECRT_DECIMAL_SHORT_H

#if defined __GNUC__ || defined __clang__
#define DECRT_SHORT DECRT_INLINE __attribute__((__always_inline__, __unused__))
#define DECRT_LIKELY(condition) __builtin_expect(!!(condition), 1)
#else
#define DECRT_SHORT DECRT_INLINE
#define DECRT_LIKELY(condition) (condition)
#endif

#define DECRT_BIT(place) (UINT64_C(1) << (place))
#define DECRT_SIGN DECRT_BIT(63)
#define DECRT_COEFFICIENT (DECRT_BIT(53) - 1)
#define DECRT_EXPONENT(bits) ((bits) << 1 >> 54)

/* Tables for a value that moves up by so many places, from -15 to 15. The entry for 0 is at DECRT_STILL. */
#define DECRT_STILL 15
#define DECRT_TEN(k) \
    (((k) & 1 ? UINT64_C(10) : 1) * ((k) & 2 ? 100 : 1) * ((k) & 4 ? 10000 : 1) * ((k) & 8 ? 100000000 : 1))
#define DECRT_MOVES(down, up) \
    {down(15), down(14), down(13), down(12), down(11), down(10), down(9), down(8), down(7), down(6), down(5), down(4), \
     down(3), down(2), down(1), up(0), up(1), up(2), up(3), up(4), up(5), up(6), up(7), up(8), up(9), up(10), up(11), \
     up(12), up(13), up(14), up(15)}
#define DECRT_NONE(k) 0
#define DECRT_ONE(k) 1
#define DECRT_DROP(k) (DECRT_BIT(53) * (k))
#define DECRT_LIMIT_UP(k) (DECRT_BIT(52) / DECRT_TEN(k))
#define DECRT_LIMIT_DOWN(k) ((k) < 3 ? DECRT_BIT(52) * DECRT_TEN((k) & 3) : DECRT_BIT(61))

/* A quotient by 10^k comes from one multiplication, in fixed point. The multiplier is rounded up, so a fraction of 0 or a
   half comes out exactly, and three spare bits keep every other away from those. 1701/512 is near enough to log2(10). */
#ifdef __SIZEOF_INT128__
__extension__ typedef unsigned __int128 decrt_short_wide;
#define DECRT_LOG(k) ((k) * 1701 / 512)
#define DECRT_MULTIPLIER_DOWN(k) DECRT_CAST(uint64_t, (DECRT_CAST(decrt_short_wide, 1) << (64 + DECRT_LOG(k))) / DECRT_TEN(k) + 1)
#define DECRT_MULTIPLIER_UP(k) DECRT_SIGN
#define DECRT_POINT_DOWN(k) (DECRT_LOG(k) + 3)
#define DECRT_POINT_UP(k) 2
#define DECRT_HALF_DOWN(k) DECRT_BIT(DECRT_POINT_DOWN(k) - 1)
#define DECRT_HALF_UP(k) 2
#endif

struct decrt_short_moves {
    /* What pads the value, and what it must be below for the result to have 52 bits. */
    uint64_t factor[31], limit[31];
    /* The same for the opposite move, and what padding takes off the exponent field. */
    uint64_t other_factor[31], other_limit[31], drop[31];
#ifdef __SIZEOF_INT128__
    /* What cuts it, how many bits of fraction that leaves, and one half. */
    uint64_t multiplier[31], point[31], half[31];
#endif
};

DECRT_SHORT const struct decrt_short_moves *decrt_short_table(void) {
    static const struct decrt_short_moves moves = {
        DECRT_MOVES(DECRT_ONE, DECRT_TEN),
        DECRT_MOVES(DECRT_LIMIT_DOWN, DECRT_LIMIT_UP),
        DECRT_MOVES(DECRT_TEN, DECRT_ONE),
        DECRT_MOVES(DECRT_LIMIT_UP, DECRT_LIMIT_DOWN),
        DECRT_MOVES(DECRT_NONE, DECRT_DROP),
#ifdef __SIZEOF_INT128__
        DECRT_MOVES(DECRT_MULTIPLIER_DOWN, DECRT_MULTIPLIER_UP),
        DECRT_MOVES(DECRT_POINT_DOWN, DECRT_POINT_UP),
        DECRT_MOVES(DECRT_HALF_DOWN, DECRT_HALF_UP),
#endif
    };
    return &moves;
}

/* The two's complement of n, if the top bit of `sign` is set. */
DECRT_SHORT uint64_t decrt_short_signed(uint64_t n, uint64_t sign) {
    const uint64_t mask = DECRT_CAST(uint64_t, DECRT_CAST(int64_t, sign) >> 63);
    return (n ^ mask) - mask;
}

/* Whether both are in the small form, with exponents from -142 to 113. */
DECRT_SHORT bool decrt_short_are_central(uint64_t x, uint64_t y) {
    return !(((x ^ DECRT_BIT(61)) | (y ^ DECRT_BIT(61))) >> 61 & 3);
}

DECRT_SHORT bool decrt_short_has_mode(const decrt_context *context) {
    return !context || context->rounding <= DECRT_ROUND_ZERO_FIVE_UP;
}

/* Whether the places are everyday ones, and the mode is ties to even or ties away. */
DECRT_SHORT bool decrt_short_is_usual(int32_t places, const decrt_context *context) {
    return -99 <= places && places <= 99 && (!context || (context->rounding | 4) == DECRT_ROUND_TIES_TO_AWAY);
}

/* 1 if a tie rounds this quotient up, in a usual mode. */
DECRT_SHORT uint64_t decrt_short_tie(uint64_t quotient, const decrt_context *context) {
    return (quotient | (context ? context->rounding >> 2 : 0)) & 1;
}

DECRT_SHORT decrt_d64 decrt_short_pack(uint64_t sign, uint64_t exponent, uint64_t coefficient) {
    decrt_d64 result;
    result.bits = (sign & DECRT_SIGN) | exponent << 53 | coefficient;
    return result;
}

/* The flag is mostly raised already, and then nothing waits for a store. */
DECRT_SHORT void decrt_short_note(uint64_t rest, decrt_context *context) {
    if (context && !DECRT_LIKELY(context->flags & DECRT_FLAG_INEXACT)) context->flags |= rest ? DECRT_FLAG_INEXACT : 0;
}

/* Two coefficients at the lesser exponent, the second negated if the signs differ; and the first's sign with that
   exponent. A running total waits for each step here, so the sign is applied while the factors load. */
struct decrt_short_pair { uint64_t x, y, head; };

DECRT_SHORT bool decrt_short_align(struct decrt_short_pair *pair, uint64_t x, uint64_t y) {
    const struct decrt_short_moves *moves = decrt_short_table();
    const uint64_t x_head = x >> 53, y_head = y >> 53, distance = x_head + (DECRT_STILL - y_head);
    const uint8_t move = DECRT_CAST(uint8_t, distance);
    pair->x = x & DECRT_COEFFICIENT;
    pair->y = decrt_short_signed(y & DECRT_COEFFICIENT, x ^ y);
    pair->head = x_head << 53;
    /* Cents. A test for any equal exponents would be guessed wrongly where the decimals vary, and this one is not. */
    if (!(((x_head ^ 396) | (y_head ^ 396)) & 1023)) return true;
    /* Numbers of 16 digits all fail here, which is easier to guess than the tests below. */
    if (!DECRT_LIKELY(!(((x ^ DECRT_BIT(61)) | (y & DECRT_COEFFICIENT)) & (UINT64_C(3) << 61 | UINT64_C(15) << 49)))) return false;
    if (!DECRT_LIKELY((distance & 1023) <= 2 * DECRT_STILL)) return false;
    if (!DECRT_LIKELY(pair->x < moves->limit[move] && (y & DECRT_COEFFICIENT) < moves->other_limit[move])) return false;
    pair->x *= moves->factor[move];
    pair->y *= moves->other_factor[move];
    pair->head -= moves->drop[move];
    return true;
}

/* The sign of a zero depends on the mode, so that is left to the library. */
DECRT_SHORT bool decrt_short_sum(decrt_d64 *out, uint64_t x, uint64_t y, const decrt_context *context) {
    struct decrt_short_pair pair;
    int64_t sum, size;
    if (!DECRT_LIKELY(decrt_short_align(&pair, x, y) && decrt_short_has_mode(context))) return false;
    sum = DECRT_CAST(int64_t, pair.x + pair.y);
    size = sum < 0 ? -sum : sum;
    out->bits = (pair.head ^ (DECRT_CAST(uint64_t, sum) & DECRT_SIGN)) | DECRT_CAST(uint64_t, size);
    return DECRT_LIKELY(size != 0 && size >> 53 == 0);
}

DECRT_SHORT decrt_d64 decrt_short_add(decrt_d64 x, decrt_d64 y, decrt_context *context) {
    decrt_d64 sum;
    return decrt_short_sum(&sum, x.bits, y.bits, context) ? sum : decrt_d64_add(x, y, context);
}

DECRT_SHORT decrt_d64 decrt_short_sub(decrt_d64 x, decrt_d64 y, decrt_context *context) {
    decrt_d64 sum;
    return decrt_short_sum(&sum, x.bits, y.bits ^ DECRT_SIGN, context) ? sum : decrt_d64_sub(x, y, context);
}

#define DECRT_COMPARISON(name, relation) \
    DECRT_SHORT bool decrt_short_##name(decrt_d64 x, decrt_d64 y) { \
        struct decrt_short_pair pair; \
        if (!DECRT_LIKELY(decrt_short_align(&pair, x.bits, y.bits))) return decrt_d64_##name(x, y); \
        return DECRT_CAST(int64_t, decrt_short_signed(pair.x - pair.y, x.bits)) relation 0; \
    }
DECRT_COMPARISON(less, <)
DECRT_COMPARISON(less_equal, <=)
DECRT_COMPARISON(greater, >)
DECRT_COMPARISON(greater_equal, >=)
DECRT_COMPARISON(equal, ==)
DECRT_COMPARISON(not_equal, !=)

/* The product of two central numbers' coefficients, if it fits a word. */
DECRT_SHORT bool decrt_short_product(uint64_t *product, uint64_t x, uint64_t y) {
#if defined __clang__ || (defined __GNUC__ && __GNUC__ >= 5)
    const bool fits = !__builtin_mul_overflow(x & DECRT_COEFFICIENT, y & DECRT_COEFFICIENT, product);
#else
    const bool fits = !(((x | y) & DECRT_COEFFICIENT) >> 32);
    *product = (x & DECRT_COEFFICIENT) * (y & DECRT_COEFFICIENT);
#endif
    return DECRT_LIKELY(fits && decrt_short_are_central(x, y));
}

DECRT_SHORT decrt_d64 decrt_short_mul(decrt_d64 x, decrt_d64 y, decrt_context *context) {
    uint64_t product;
    if (!DECRT_LIKELY(decrt_short_product(&product, x.bits, y.bits) && !(product >> 53) && decrt_short_has_mode(context)))
        return decrt_d64_mul(x, y, context);
    /* One addition sums the exponents, which cannot carry, and combines the signs. */
    x.bits = (x.bits & ~DECRT_COEFFICIENT) + (y.bits & ~DECRT_COEFFICIENT) - (UINT64_C(398) << 53) + product;
    return x;
}

/* One division, which goes only as far as the places asked. */
DECRT_SHORT decrt_d64 decrt_short_div_round(decrt_d64 x, decrt_d64 y, int32_t places, decrt_context *context) {
    const struct decrt_short_moves *moves = decrt_short_table();
    const uint64_t move = DECRT_EXPONENT(x.bits) - DECRT_EXPONENT(y.bits) + DECRT_CAST(uint64_t, places) + DECRT_STILL;
    uint64_t dividend = x.bits & DECRT_COEFFICIENT, divisor = y.bits & DECRT_COEFFICIENT, quotient, rest;
    if (!DECRT_LIKELY(decrt_short_are_central(x.bits, y.bits) && move <= 2 * DECRT_STILL && decrt_short_is_usual(places, context)
                      && dividend < moves->limit[move] && divisor - 1 < moves->other_limit[move] - 1))
        return decrt_d64_div_round(x, y, places, context);
    dividend *= moves->factor[move];
    divisor *= moves->other_factor[move];
    quotient = dividend / divisor;
    rest = dividend % divisor;
    decrt_short_note(rest, context);
    quotient += 2 * rest + decrt_short_tie(quotient, context) > divisor;
    return decrt_short_pack(x.bits ^ y.bits, DECRT_CAST(uint64_t, 398 - places), quotient);
}

#ifdef __SIZEOF_INT128__
/* Pads and cuts a value with this biased exponent, of which one changes nothing. */
DECRT_SHORT bool decrt_short_to_places(decrt_d64 *out, uint64_t sign, uint64_t value, uint64_t exponent, int32_t places,
                                       decrt_context *context) {
    const struct decrt_short_moves *moves = decrt_short_table();
    const uint64_t target = 398 - DECRT_CAST(uint64_t, places), move = exponent - target + DECRT_STILL;
    uint64_t scaled;
    if (!DECRT_LIKELY(move <= 2 * DECRT_STILL && value < moves->limit[move] && decrt_short_is_usual(places, context))) return false;
    scaled = DECRT_CAST(uint64_t, DECRT_CAST(decrt_short_wide, 8 * value * moves->factor[move]) * moves->multiplier[move] >> 64);
    decrt_short_note(scaled & (2 * moves->half[move] - 1), context);
    scaled += moves->half[move] - 1 + decrt_short_tie(scaled >> moves->point[move], context);
    *out = decrt_short_pack(sign, target, scaled >> moves->point[move]);
    return true;
}

DECRT_SHORT decrt_d64 decrt_short_round(decrt_d64 x, int32_t places, decrt_context *context) {
    decrt_d64 result;
    if (decrt_short_to_places(&result, x.bits, x.bits & DECRT_COEFFICIENT, DECRT_EXPONENT(x.bits), places, context)) return result;
    return decrt_d64_round(x, places, context);
}

DECRT_SHORT decrt_d64 decrt_short_mul_round(decrt_d64 x, decrt_d64 y, int32_t places, decrt_context *context) {
    const uint64_t exponent = DECRT_EXPONENT(x.bits) + DECRT_EXPONENT(y.bits) - 398;
    uint64_t product;
    decrt_d64 result;
    if (decrt_short_product(&product, x.bits, y.bits) && decrt_short_to_places(&result, x.bits ^ y.bits, product, exponent, places, context))
        return result;
    return decrt_d64_mul_round(x, y, places, context);
}

#define decrt_d64_round(...) decrt_short_round(__VA_ARGS__)
#define decrt_d64_mul_round(...) decrt_short_mul_round(__VA_ARGS__)
#endif

#define decrt_d64_add(...) decrt_short_add(__VA_ARGS__)
#define decrt_d64_sub(...) decrt_short_sub(__VA_ARGS__)
#define decrt_d64_mul(...) decrt_short_mul(__VA_ARGS__)
#define decrt_d64_div_round(...) decrt_short_div_round(__VA_ARGS__)
#define decrt_d64_less(...) decrt_short_less(__VA_ARGS__)
#define decrt_d64_less_equal(...) decrt_short_less_equal(__VA_ARGS__)
#define decrt_d64_greater(...) decrt_short_greater(__VA_ARGS__)
#define decrt_d64_greater_equal(...) decrt_short_greater_equal(__VA_ARGS__)
#define decrt_d64_equal(...) decrt_short_equal(__VA_ARGS__)
#define decrt_d64_not_equal(...) decrt_short_not_equal(__VA_ARGS__)

#endif
