"""To and from integers, the other widths and bytes."""

import decimal

from oracle import judges
from oracle.decrt_decimal import draw
from oracle.decrt_decimal.judging import judge
from oracle.decrt_decimal.library import FORMATS
from oracle.formats import EXACT, coefficient_of, exponent_of, number
from oracle.judges import invalid, with_nans
from oracle.operands import operand


def exactly(model):
    def judged(context, *operands):
        result = model(context, *operands)
        return None if context.raised() else result

    return judged


def from_parts(context, negative, coefficient, exponent):
    return context.create_decimal(number(negative, coefficient, exponent))


def from_scaled(context, units, scale):
    return from_parts(context, units < 0, abs(units), -scale)


def to_integer(low, high):
    def judged(context, x, scale=0):
        if not x.is_finite() or x and x.adjusted() + scale > 40:
            return invalid(context, None)
        return judges.to_integer(context, x.scaleb(scale, EXACT), context.rounding, low, high)

    return judged


for suffix, bits in [("", 64), ("128", 128)]:
    to_scaled = to_integer(-(1 << bits - 1), (1 << bits - 1) - 1)
    judge(f"from_scaled{suffix}", weight=2)(exactly(from_scaled))
    judge(f"from_scaled{suffix}_round", weight=2)(from_scaled)
    judge(f"to_scaled{suffix}", weight=2)(exactly(to_scaled))
    judge(f"to_scaled{suffix}_round", weight=3)(to_scaled)

judge("from_int64 from_uint64")(decimal.Context.create_decimal)
judge("to_int64", weight=2)(to_integer(-(1 << 63), (1 << 63) - 1))
judge("to_uint64", weight=2)(to_integer(0, (1 << 64) - 1))
judge("from_parts", weight=2)(exactly(from_parts))
judge("from_parts_round", weight=2)(from_parts)


@judge("to_parts")
def to_parts(context, x):
    return (True, x.is_signed(), coefficient_of(x), exponent_of(x)) if x.is_finite() else (False, None, None, None)


for source in FORMATS:
    converted = with_nans(decimal.Context.create_decimal, source.digits)

    @judge(f"from_{source}", weight=2)
    def same_number(context, x, source=source, converted=converted):
        return (exactly(converted) if context.prec < source.digits else converted)(context, x)

    if source.width > 32:
        judge(f"from_{source}_round", weight=2)(converted)


for suffix, order in [("le", "little"), ("be", "big")]:

    def some_bytes(encoding, order=order):
        return lambda random, f: [operand(random, f, encoding).to_bytes(f.size, order)]

    def room_and_number(random, f):
        return [bytes(f.size), draw.anything(random, f)]

    judge(f"from_bid_{suffix}", some_bytes("bid"))(lambda c, data, o=order: int.from_bytes(data, o))
    judge(f"from_dpd_{suffix}", some_bytes("dpd"))(lambda c, data, o=order: c.f.decode(int.from_bytes(data, o), "dpd"))
    judge(f"to_bid_{suffix}", room_and_number)(lambda c, _, x, o=order: x.bits.to_bytes(c.f.size, o))
    judge(f"to_dpd_{suffix}", room_and_number)(lambda c, _, x, o=order: c.f.encode(x, "dpd").to_bytes(c.f.size, o))
