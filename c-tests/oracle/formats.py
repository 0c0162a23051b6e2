"""IEEE 754's formats and encodings, from the standard's tables and Python's decimal, with no help from the library."""

import decimal
from decimal import Decimal
from fractions import Fraction

from toolchain import PROCESSOR

# The machine's order of bytes, and the encoding of its C types.
ORDER = "big" if PROCESSOR == "s390x" else "little"
NATIVE = "dpd" if PROCESSOR in ("powerpc64le", "s390x") else "bid"
WIDE_CODEC = f"utf-32-{ORDER[0]}e"

# The driver numbers flags and binary directions as x86 does, on every machine.
INVALID, DIVISION_BY_ZERO, OVERFLOW, UNDERFLOW, INEXACT = 0x01, 0x04, 0x08, 0x10, 0x20
SIGNALS = {
    decimal.InvalidOperation: INVALID,
    decimal.DivisionByZero: DIVISION_BY_ZERO,
    decimal.Overflow: OVERFLOW,
    decimal.Underflow: UNDERFLOW,
    decimal.Inexact: INEXACT,
}
# In the order of FE_DEC_*.
DIRECTIONS = [
    decimal.ROUND_HALF_EVEN,
    decimal.ROUND_DOWN,
    decimal.ROUND_CEILING,
    decimal.ROUND_FLOOR,
    decimal.ROUND_HALF_UP,
]
EXACT = decimal.Context(prec=decimal.MAX_PREC, Emax=decimal.MAX_EMAX, Emin=decimal.MIN_EMIN, traps=[])
NAN = Decimal("NaN")


def number(negative, coefficient, exponent):
    x = Decimal(coefficient).scaleb(exponent, EXACT)
    return x.copy_negate() if negative else x


def nan(negative, payload, signaling=False):
    return Decimal(f"{'-' * negative}{'s' * signaling}NaN{payload}")


def coefficient_of(x):
    """A finite number's coefficient, or a NaN's payload."""
    return int(Decimal((0, x.as_tuple().digits or (0,), 0)))


def exponent_of(x):
    return x.as_tuple().exponent


def flags_of(context):
    return sum(flag for signal, flag in SIGNALS.items() if context.flags[signal])


def declet(n):
    """Table 3.4 of IEEE 754-2019: which digits are 8 or 9 decides where the bits b to m of the three go."""
    bits = dict(zip("abcdefghijkm", f"{n // 100:04b}{n // 10 % 10:04b}{n % 10:04b}", strict=True))
    layouts = "bcdfgh0jkm bcdfgh100m bcdjkh101m bcd10h111m jkdfgh110m fgd01h111m jkd00h111m 00d11h111m".split()
    return int("".join(bits.get(place, place) for place in layouts[int(bits["a"] + bits["e"] + bits["i"], 2)]), 2)


DECLETS = [declet(n) for n in range(1000)]
DECLET_VALUES = [DECLETS.index(bits if bits in DECLETS else bits & 0xFF) for bits in range(1024)]


class Format:
    def __init__(self, width, mode, encoding=NATIVE):
        self.width, self.mode, self.size, self.encoding = width, mode, width // 8, encoding
        self.digits, self.trailing = 9 * width // 32 - 2, 15 * width // 16 - 10
        self.emax = 3 << (width // 16 + 3)
        self.least, self.greatest = 2 - self.emax - self.digits, self.emax - self.digits + 1

    def __str__(self):
        return f"d{self.width}"

    def context(self, direction=0):
        return decimal.Context(self.digits, DIRECTIONS[direction], 1 - self.emax, self.emax, clamp=1, traps=[])

    def encode(self, x, encoding=None):
        t, top, encoding = self.trailing, self.width - 6, encoding or self.encoding
        c, sign = coefficient_of(x), x.is_signed() << self.width - 1
        declets = sum(DECLETS[c // 1000**i % 1000] << 10 * i for i in range(t // 10)) if encoding == "dpd" else c
        if x.is_infinite():
            return sign | 0b11110 << top
        if x.is_nan():
            return sign | 0b11111 << top | x.is_snan() << top - 1 | declets
        e = exponent_of(x) - self.least
        assert c < 10**self.digits and 0 <= e <= self.greatest - self.least, x
        if encoding == "bid":
            return sign | (e << t + 3 | c if c >> t + 3 == 0 else 3 << top + 3 | e << t + 1 | c % (2 << t))
        (high, low), first = divmod(e, 1 << top - t), c // 10 ** (self.digits - 1)
        return sign | (high << 3 | first if first < 8 else 24 | high << 1 | first & 1) << top | low << t | declets

    def decode(self, bits, encoding=None):
        t, top, encoding = self.trailing, self.width - 6, encoding or self.encoding
        negative, five, c = bits >> self.width - 1, bits >> top & 31, bits % (1 << t)
        if encoding == "dpd":
            c = sum(DECLET_VALUES[bits >> 10 * i & 1023] * 1000**i for i in range(t // 10))
        if five == 0b11110:
            return Decimal("-Inf" if negative else "Inf")
        if five == 0b11111:
            return nan(negative, c if c < 10 ** (self.digits - 1) else 0, bits >> top - 1 & 1)
        if encoding == "dpd":
            high, first = (five >> 3, five & 7) if five < 24 else (five >> 1 & 3, 8 | five & 1)
            c, e = first * 10 ** (self.digits - 1) + c, high << top - t | (bits >> t) % (1 << top - t)
        else:
            shift = t + 3 if five < 24 else t + 1
            c, e = bits % (1 << shift) | (five >= 24) << t + 3, (bits >> shift) % (4 << top - t)
        return number(negative, c if c < 10**self.digits else 0, e + self.least)


D32, D64, D128 = FORMATS = [Format(32, "sd"), Format(64, "dd"), Format(128, "td")]
BY_TYPE = {f"_Decimal{f.width}": f for f in FORMATS}


class Binary:
    """A binary format. Only x87's stores its leading bit."""

    def __init__(self, mode, width, precision, exponent_bits):
        self.mode, self.width, self.precision = mode, width, precision
        self.field, self.special = width - 1 - exponent_bits, (1 << exponent_bits) - 1
        self.least = 3 - (1 << exponent_bits - 1) - precision

    def __str__(self):
        return self.mode

    def pack(self, negative, biased, fraction):
        leading = (biased != 0 and self.field == self.precision) << self.precision - 1
        return negative << self.width - 1 | biased << self.field | leading | fraction

    def magnitude(self, biased, fraction):
        return ((biased != 0) << self.precision - 1 | fraction) * Fraction(2) ** (max(biased, 1) - 1 + self.least)

    def round(self, negative, magnitude, direction):
        """The bits and the flags. `direction` is one of FE_*; tininess is detected after rounding."""
        outward = direction == (0x400 if negative else 0x800)

        def to_multiple(twos):
            unit = magnitude.denominator << max(twos, 0)
            whole, rest = divmod(magnitude.numerator << max(-twos, 0), unit)
            return whole + (2 * rest + whole % 2 > unit if direction == 0 else outward and rest != 0), rest != 0

        if magnitude == 0:
            return self.pack(negative, 0, 0), 0
        top = magnitude.numerator.bit_length() - magnitude.denominator.bit_length()
        twos = top - (magnitude < Fraction(2) ** top) - self.precision + 1
        tiny = twos + to_multiple(twos)[0].bit_length() - self.precision < self.least
        significand, inexact = to_multiple(max(twos, self.least))
        bits = (max(twos - self.least, 0) << self.precision - 1) + significand
        flags = inexact * (INEXACT | tiny * UNDERFLOW)
        if bits >> self.precision - 1 >= self.special:
            bits, flags = (self.special << self.precision - 1) - (direction != 0 and not outward), OVERFLOW | INEXACT
        return self.pack(negative, *divmod(bits, 1 << self.precision - 1)), flags


MODES = {"x86_64": "hf bf sf df xf tf", "aarch64": "hf bf sf df tf", "powerpc64le": "sf df kf", "s390x": "sf df tf"}
SHAPES = {"hf": (16, 11, 5), "bf": (16, 8, 8), "sf": (32, 24, 8), "df": (64, 53, 11), "xf": (80, 64, 15)}
BINARIES = [Binary(mode, *SHAPES.get(mode, (128, 113, 15))) for mode in MODES[PROCESSOR].split()]
