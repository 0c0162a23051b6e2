"""To and from `double` and `float`, which travel as their bits."""

import decimal
import math
import struct
from decimal import Decimal
from fractions import Fraction

from oracle.decrt_decimal import draw
from oracle.decrt_decimal.judging import ROUNDINGS, Context, Passes, judge
from oracle.formats import EXACT, NAN, exponent_of
from oracle.judges import invalid
from oracle.operands import coefficient


class Binary:
    def __init__(self, code, width, precision):
        self.code, self.width, self.precision = code, width, precision
        self.infinity = (1 << width - 1) - (1 << precision - 1)
        self.least = 3 - (1 << width - precision - 1) - precision

    def value(self, bits):
        return struct.unpack("<" + self.code, bits.to_bytes(self.width // 8, "little"))[0]

    def is_nan(self, bits):
        return bits % (1 << self.width - 1) > self.infinity

    def is_quiet(self, bits):
        return self.is_nan(bits) and bool(bits >> self.precision - 2 & 1)

    def round(self, context, x):
        sign, size = x.is_signed() << self.width - 1, abs(Fraction(x)) if x.is_finite() else None
        if not size:
            return sign | self.infinity * x.is_infinite()
        outward = context.rounding in (decimal.ROUND_UP, decimal.ROUND_FLOOR if sign else decimal.ROUND_CEILING)

        def to_multiple(twos):
            whole, rest = divmod(size / Fraction(2) ** twos, 1)
            is_odd = whole % 2 == 1
            ties = {decimal.ROUND_HALF_EVEN: is_odd, decimal.ROUND_HALF_UP: True, decimal.ROUND_HALF_DOWN: False}
            if context.rounding in ties:
                return whole + (ties[context.rounding] if 2 * rest == 1 else 2 * rest > 1), rest != 0
            # In binary, ROUND_05UP leaves an inexact result odd.
            return whole + (rest != 0 and (outward or context.rounding == decimal.ROUND_05UP and not is_odd)), rest != 0

        top = size.numerator.bit_length() - size.denominator.bit_length()
        twos = top - (size < Fraction(2) ** top) - self.precision + 1
        is_tiny = twos + to_multiple(twos)[0].bit_length() - self.precision < self.least
        significand, is_inexact = to_multiple(max(twos, self.least))
        bits = (max(twos - self.least, 0) << self.precision - 1) + significand
        context.flags[decimal.Underflow] = is_tiny and is_inexact
        context.flags[decimal.Overflow] = bits >= self.infinity
        context.flags[decimal.Inexact] = is_inexact or bits >= self.infinity
        return sign | min(bits, self.infinity - (not outward and "HALF" not in context.rounding))

    def shortest(self, bits):
        """Of the decimals with the fewest digits that give the bits back, the nearest, or of two such the even one."""
        if self.width == 64:
            return EXACT.normalize(Decimal(repr(self.value(bits))))
        for digits in range(1, 10):
            for rounding in [decimal.ROUND_HALF_EVEN, decimal.ROUND_UP, decimal.ROUND_DOWN]:
                x = decimal.Context(digits, rounding).normalize(Decimal(self.value(bits)))
                if self.round(decimal.Context(rounding=ROUNDINGS[0], traps=[]), x) == bits:
                    return x

    def some_bits(self, random, f):
        scratch, sign = Context(f), random.getrandbits(1) << self.width - 1
        # A short fraction in binary can lie halfway between two shortest decimals.
        dyadic = math.ldexp(random.getrandbits(random.randint(1, self.precision)), -random.randint(0, 30))
        special = self.infinity + random.choice([0, 1, 1 << self.precision - 2, random.getrandbits(self.precision - 1)])
        everyday = draw.amount(random, f), Decimal(dyadic), Decimal(coefficient(random, 20))
        options = [self.round(scratch, x) for x in everyday] * 2
        return [sign | random.choice([*options, random.getrandbits(self.width), special, random.randint(0, 2)])]

    def some_number(self, random, f):
        """Often one at or next to a binary number, or halfway between two."""
        bits = min(self.some_bits(random, f)[0] % (1 << self.width - 1), self.infinity - 2)
        low, high = (Decimal(self.value(bits + step)) for step in (0, 1))
        near = f.context().plus(random.choice([low, high, EXACT.multiply(EXACT.add(low, high), Decimal("-0.5"))]))
        return [random.choice([draw.anything(random, f), draw.exact(f, near)])]

    def from_bits(self, context, bits):
        if not self.is_nan(bits):
            return context.create_decimal(Decimal(self.value(bits)))
        if not self.is_quiet(bits):
            invalid(context)
        head = bits >> self.width - 1 << 6 | 0b111110
        return NAN if context.is_unknown else Passes(lambda got: got >> context.f.width - 7 == head, "a quiet NaN")

    def from_bits_shortest(self, context, bits):
        if not math.isfinite(self.value(bits)):
            return self.from_bits(context, bits)
        trial = Context(context.f)
        x = trial.create_decimal(self.shortest(bits))
        if trial.raised():
            return self.from_bits(context, bits)
        return EXACT.quantize(x, 1) if exponent_of(x) > 0 and x.adjusted() < context.prec else x

    def to_bits(self, context, x):
        if x.is_snan():
            invalid(context)
        return Passes(self.is_quiet, "a quiet NaN") if x.is_nan() or context.is_unknown else self.round(context, x)


for name, binary in {"double": Binary("d", 64, 53), "float": Binary("f", 32, 24)}.items():
    judge(f"from_{name}", binary.some_bits)(binary.from_bits)
    judge(f"from_{name}_shortest", binary.some_bits, 2)(binary.from_bits_shortest)
    judge(f"to_{name}", binary.some_number, 2)(binary.to_bits)
