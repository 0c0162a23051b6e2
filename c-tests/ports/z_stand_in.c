/* Z's decimal instructions, which qemu lacks: as many as gcc emits. Preloaded, this catches each as it traps, and has
   the original decNumber carry it out. So programs run as gcc compiles them for Z. It is no judge of the hardware. */
#define _GNU_SOURCE
#include <decimal128.h>
#include <decimal32.h>
#include <decimal64.h>
#include <errno.h>
#include <fenv.h>
#include <locale.h>
#include <math.h>
#include <signal.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

/* Less the bit that makes each of them one on 128 bits. */
enum opcode {
    MULTIPLY = 0xb3d0, DIVIDE, ADD, SUBTRACT, LENGTHEN, SHORTEN, LOAD_AND_TEST, TO_INTEGRAL,
    COMPARE_AND_SIGNAL = 0xb3e0, TO_LONG, COMPARE = 0xb3e4, FROM_LONG = 0xb3f1,
    TO_INT = 0xb941, TO_UNSIGNED_LONG, TO_UNSIGNED, FROM_INT = 0xb951, FROM_UNSIGNED_LONG, FROM_UNSIGNED,
};
enum { EXTENDED = 8, CHANGE_RADIX = 0x010a, TEST_CLASS = 0xed };

/* The interrupted thread, and the one operation in progress. */
struct machine {
    mcontext_t *registers;
    decContext context;
};

static const enum rounding DIRECTIONS[] = {DEC_ROUND_HALF_EVEN, DEC_ROUND_DOWN, DEC_ROUND_CEILING, DEC_ROUND_FLOOR,
                                           DEC_ROUND_HALF_UP, DEC_ROUND_HALF_DOWN, DEC_ROUND_UP, DEC_ROUND_05UP};

/* A mode from 8 up names a direction. gcc's only other is 0, for the FPC's. */
static void begin(struct machine *m, int bits, int mode) {
    decContextDefault(&m->context, bits);
    m->context.round = DIRECTIONS[(mode & 8 ? (unsigned)mode : __builtin_s390_efpc() >> 4) & 7];
}

/* A short value lies at the start of its register, and a long one in that and the next but one. */
static void load(struct machine *m, int r, int bits, void *value) {
    memcpy(value, &m->registers->fpregs.fprs[r], bits == 32 ? 4 : 8);
    if (bits == 128) memcpy((char *)value + 8, &m->registers->fpregs.fprs[r + 2], 8);
}

static void store(struct machine *m, int r, int bits, const void *value) {
    memcpy(&m->registers->fpregs.fprs[r], value, bits == 32 ? 4 : 8);
    if (bits == 128) memcpy(&m->registers->fpregs.fprs[r + 2], (const char *)value + 8, 8);
}

union decimal { decimal32 d32; decimal64 d64; decimal128 d128; };

static decNumber get(struct machine *m, int r, int bits) {
    union decimal x;
    decNumber n;
    load(m, r, bits, &x);
    return bits == 32 ? *decimal32ToNumber(&x.d32, &n) : bits == 64 ? *decimal64ToNumber(&x.d64, &n) : *decimal128ToNumber(&x.d128, &n);
}

static void put(struct machine *m, int r, int bits, decNumber n) {
    union decimal x;
    if (decNumberIsNaN(&n)) decNumberPlus(&n, &n, &m->context);
    if (bits == 32) decimal32FromNumber(&x.d32, &n, &m->context);
    if (bits == 64) decimal64FromNumber(&x.d64, &n, &m->context);
    if (bits == 128) decimal128FromNumber(&x.d128, &n, &m->context);
    store(m, r, bits, &x);
}

static void set_condition(struct machine *m, unsigned long code) {
    m->registers->psw.mask = (m->registers->psw.mask & ~(3ul << 44)) | code << 44;
}

static decNumber tested(struct machine *m, decNumber n) {
    set_condition(m, decNumberIsNaN(&n) ? 3 : decNumberIsZero(&n) ? 0 : decNumberIsNegative(&n) ? 1 : 2);
    return n;
}

/* Leaves the flags of the conversion raised. */
static void to_binary(decNumber n, int bits, void *result) {
    char text[DECIMAL128_String];
    if (decNumberIsSNaN(&n)) feraiseexcept(FE_INVALID), n.bits ^= DECSNAN | DECNAN;
    decNumberToString(&n, text);
    if (bits == 32) *(float *)result = strtof(text, NULL);
    if (bits == 64) *(double *)result = strtod(text, NULL);
    if (bits == 128) *(long double *)result = strtold(text, NULL);
}

/* An exact result takes the exponent nearest 0. */
static decNumber from_binary(struct machine *m, long double x) {
    char text[17000], *end = text;
    decNumber n;
    end += strfroml(text, sizeof text, fabsl(x) >= 0x1p112L ? "%f" : fabsl(x) >= 0x1p-1074L ? "%.1200f" : "%.16500f", x);
    if (strchr(text, '.'))
        while (end[-1] == '0') *--end = 0;
    return *decNumberFromString(&n, text, &m->context);
}

static void to_integer(struct machine *m, int r, decNumber n, long double least, long double most) {
    long double x;
    decNumberToIntegralExact(&n, &n, &m->context);
    to_binary(tested(m, n), 128, &x);
    if (!(x >= least && x <= most)) m->context.status = DEC_Invalid_operation, x = x > 0 ? most : least;
    unsigned long bits = x < 0 ? (unsigned long)(long)x : (unsigned long)x, kept = most < 0x1p32L ? ~0ul << 32 : 0;
    m->registers->gregs[r] = (m->registers->gregs[r] & kept) | (bits & ~kept);
}

/* PFPO, from f4 to f0. In r0, the types from 5 are the three binary ones, and those from 8 the decimal ones. */
static void change_radix(struct machine *m) {
    int to = m->registers->gregs[0] >> 16 & 0xff, from = m->registers->gregs[0] >> 8 & 0xff;
    int to_bits = 32 << (to - 5) % 3, from_bits = 32 << (from - 5) % 3;
    union { float f32; double f64; long double f128; } x = {0};
    begin(m, to_bits, 0);
    if (to < 8) {
        to_binary(get(m, 4, from_bits), to_bits, &x);
        store(m, 0, to_bits, &x);
    } else {
        load(m, 4, from_bits, &x);
        put(m, 0, to_bits, from_binary(m, from_bits == 32 ? x.f32 : from_bits == 64 ? x.f64 : x.f128));
    }
    m->registers->gregs[1] &= ~0ul << 32;
    set_condition(m, 0);
}

/* The mask has a bit for each sign of zero, subnormal, normal, infinite, quiet NaN and signaling NaN. */
static bool test_class(struct machine *m, const unsigned char *code) {
    if (code[5] != 0x50 && code[5] != 0x54 && code[5] != 0x58) return false;
    int bits = 32 << (code[5] - 0x50) / 4, index = code[1] & 15, base = code[2] >> 4;
    unsigned long mask = (code[2] & 15) << 8 | code[3];
    mask += (index ? m->registers->gregs[index] : 0) + (base ? m->registers->gregs[base] : 0);
    begin(m, bits, 0);
    decNumber n = get(m, code[1] >> 4, bits);
    int class = decNumberIsSNaN(&n) ? 5 : decNumberIsQNaN(&n) ? 4 : decNumberIsInfinite(&n) ? 3
              : decNumberIsZero(&n) ? 0 : 1 + decNumberIsNormal(&n, &m->context);
    set_condition(m, mask >> (11 - 2 * class - decNumberIsNegative(&n)) & 1);
    return true;
}

/* The third field is the mode, or in arithmetic a register. */
static bool operate(struct machine *m, int opcode, int first, int second, int third) {
    int bits = opcode & EXTENDED ? 128 : 64;
    opcode &= ~EXTENDED;
    begin(m, opcode == SHORTEN ? bits / 2 : bits, opcode >= MULTIPLY && opcode <= SUBTRACT ? 0 : third);
    decContext *c = &m->context;
    unsigned long integer = m->registers->gregs[second];
    decNumber n, y;
#define X (n = get(m, second, bits), &n)
#define OTHER(r) (y = get(m, r, bits), &y)
    switch (opcode) {
    case MULTIPLY: put(m, first, bits, *decNumberMultiply(&n, X, OTHER(third), c)); break;
    case DIVIDE: put(m, first, bits, *decNumberDivide(&n, X, OTHER(third), c)); break;
    case ADD: put(m, first, bits, tested(m, *decNumberAdd(&n, X, OTHER(third), c))); break;
    case SUBTRACT: put(m, first, bits, tested(m, *decNumberSubtract(&n, X, OTHER(third), c))); break;
    case LENGTHEN: put(m, first, bits, get(m, second, bits / 2)); break;
    case SHORTEN: put(m, first, bits / 2, *X); break;
    case LOAD_AND_TEST: put(m, first, bits, tested(m, *X)); break;
    case TO_INTEGRAL: put(m, first, bits, *decNumberToIntegralExact(&n, X, c)); break;
    case COMPARE: tested(m, *decNumberCompare(&n, OTHER(first), X, c)); break;
    case COMPARE_AND_SIGNAL: tested(m, *decNumberCompareSignal(&n, OTHER(first), X, c)); break;
    case TO_LONG: to_integer(m, first, *X, INT64_MIN, INT64_MAX); break;
    case TO_INT: to_integer(m, first, *X, INT32_MIN, INT32_MAX); break;
    case TO_UNSIGNED_LONG: to_integer(m, first, *X, 0, UINT64_MAX); break;
    case TO_UNSIGNED: to_integer(m, first, *X, 0, UINT32_MAX); break;
    case FROM_LONG: put(m, first, bits, from_binary(m, (long)integer)); break;
    case FROM_INT: put(m, first, bits, from_binary(m, (int)integer)); break;
    case FROM_UNSIGNED_LONG: put(m, first, bits, from_binary(m, integer)); break;
    case FROM_UNSIGNED: put(m, first, bits, from_binary(m, (unsigned)integer)); break;
    default: return false;
    }
    return true;
}

static int flags_of(uint32_t status) {
    return (status & DEC_IEEE_754_Invalid_operation ? FE_INVALID : 0) | (status & DEC_Division_by_zero ? FE_DIVBYZERO : 0) |
           (status & DEC_Overflow ? FE_OVERFLOW : 0) | (status & DEC_Underflow ? FE_UNDERFLOW : 0) |
           (status & DEC_Inexact ? FE_INEXACT : 0);
}

static locale_t plain_locale;

/* qemu gives a handler the thread's own FPC, and leaves it as the handler does. */
static void carry_out(int number, siginfo_t *info, void *interrupted) {
    struct machine m = {.registers = &((ucontext_t *)interrupted)->uc_mcontext};
    const unsigned char *code = info->si_addr;
    int opcode = code[0] << 8 | code[1], their_errno = errno, length = 0;
    locale_t their_locale = uselocale(plain_locale);
    if (opcode == CHANGE_RADIX) change_radix(&m), length = 2;
    else if (code[0] == TEST_CLASS) length = 6 * test_class(&m, code);
    else length = 4 * operate(&m, opcode, code[3] >> 4, code[3] & 15, code[2] >> 4);
    if (length == 0) signal(number, SIG_DFL);
    fesetexcept(flags_of(m.context.status));
    m.registers->fpregs.fpc = __builtin_s390_efpc();
    m.registers->psw.addr = (unsigned long)code + length;
    uselocale(their_locale), errno = their_errno;
}

__attribute__((constructor)) static void install(void) {
    plain_locale = newlocale(LC_ALL_MASK, "C", NULL);
    sigaction(SIGILL, &(struct sigaction){.sa_sigaction = carry_out, .sa_flags = SA_SIGINFO}, NULL);
}
