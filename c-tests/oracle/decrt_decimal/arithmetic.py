"""IEEE 754's operations, comparisons and classes."""

import decimal
from decimal import Context, Decimal

from oracle import judges
from oracle.decrt_decimal import draw
from oracle.decrt_decimal.judging import format_of, judge, scenario
from oracle.decrt_decimal.library import FORMATS, call
from oracle.formats import EXACT, NAN, coefficient_of, exponent_of, nan, number
from oracle.judges import with_nans
from toolchain import CASES

BASIC = {"add": Context.add, "sub": Context.subtract, "mul": Context.multiply, "div": Context.divide}
for stem, model in (BASIC | {"fma": Context.fma, "sqrt": judges.sqrt}).items():
    judge(stem, weight=5)(with_nans(model))
    for source in FORMATS[1:]:
        judge(f"{stem}_{source}")(with_nans(model, source.digits))

judge("fmod")(judges.unbounded("remainder"))
judge("remainder")(judges.unbounded("remainder_near"))
judge("fdim")(with_nans(lambda c, x, y: c.subtract(x, y) if x > y else Decimal(0)))


def sign_bit(context):
    return 1 << context.f.width - 1


judge("neg")(lambda c, x: x.bits ^ sign_bit(c))
judge("abs")(lambda c, x: x.bits & ~sign_bit(c))
judge("copysign")(lambda c, x, y: x.bits & ~sign_bit(c) | y.bits & sign_bit(c))


def canonical(model):
    """A model may hand back an operand, whose own bits need not be canonical."""
    return lambda *operands: Decimal(model(*operands))


for stem in ["min", "max"]:
    by_value, by_magnitude = getattr(Context, stem), getattr(Context, f"{stem}_mag")
    judge(f"{stem}imum")(with_nans(by_value))
    judge(f"{stem}imum_magnitude")(with_nans(by_magnitude))
    judge(f"{stem} {stem}imum_number")(canonical(judges.number_wins(by_value)))
    judge(f"{stem}imum_magnitude_number")(canonical(judges.number_wins(by_magnitude)))

for stem, rounding in [("floor", decimal.ROUND_FLOOR), ("ceil", decimal.ROUND_CEILING), ("trunc", decimal.ROUND_DOWN)]:
    judge(stem)(lambda c, x, rounding=rounding: x.to_integral_value(rounding, c))
judge("rint")(Context.to_integral_exact)
judge("quantize", weight=3)(Context.quantize)
judge("quantum")(with_nans(lambda c, x: number(False, 1, exponent_of(x)) if x.is_finite() else x.copy_abs()))
judge("next_up")(Context.next_plus)
judge("next_down")(Context.next_minus)
judge("next_after")(with_nans(judges.next_toward))
judge("logb")(Context.logb)


def with_a_power(random, f):
    powers = [random.randint(-n, n) for n in (5, 40, 2 * f.emax)] + [-(1 << 63), (1 << 63) - 1, 1 << 32]
    return [draw.anything(random, f), random.choice(powers)]


judge("scalbn", with_a_power)(with_nans(judges.scale))


@judge("modf")
def modf(context, x):
    whole = x.to_integral_value(decimal.ROUND_DOWN, context)
    zero = number(False, 0, context.f.greatest)
    return (whole if x.is_nan() else zero if x.is_infinite() else EXACT.subtract(x, whole)).copy_sign(x), whole


@judge("frexp")
def frexp(context, x):
    power = x.adjusted() + 1 if x.is_finite() and x and not context.is_unknown else 0
    return with_nans(judges.scale)(context, x, -power), power


RELATIONS = {"less": [-1], "less_equal": [-1, 0], "greater": [1], "greater_equal": [0, 1], "equal": [0]}
RELATIONS |= {"not_equal": [-1, 1, None]}
for stem, orders in (RELATIONS | {"unordered": [None]}).items():
    judge(stem, weight=2)(lambda c, x, y, orders=orders: judges.compare(c, x, y) in orders)


@judge("compare")
def compare(context, x, y, signaling=False):
    order = judges.compare(context, x, y, signaling)
    return 2 if order is None or context.is_unknown else order


judge("compare_signaling")(lambda c, x, y: compare(c, x, y, signaling=True))
judge("total_cmp")(lambda c, x, y: int(c.compare_total(x, y)))


@judge("key", weight=3)
def key(context, x):
    """The middle of the integers, plus or minus how many of the format's magnitudes lie below that of x."""
    f = context.f
    if x.is_nan():
        return (1 << f.width) - 1
    size = x.copy_abs() if x.is_finite() else number(False, 1, f.emax + 1)
    unit = max(size.adjusted() + 1 - f.digits, f.least) if size else f.least
    below = (unit - f.least) * 9 * 10 ** (f.digits - 1) + int(size.scaleb(-unit, EXACT))
    return sign_bit(context) + (-below if x.is_signed() else below)


@scenario("hash")
def hashes_tell_just_the_values_apart(name, random):
    f, hashes = format_of(name), {}
    for _ in range(CASES // 4):
        x = draw.anything(random, f)
        if not x.is_nan():
            for member in [x.bits, f.encode(x), f.encode(f.context().normalize(x)), f.encode(f.context().plus(x))]:
                hashes.setdefault(x, set()).add(call(name, member)[0][0])
    assert {len(found) for found in hashes.values()} == {1}
    assert len(set.union(*hashes.values())) == len(hashes)


for stem, value in {"zero": Decimal(0), "one": Decimal(1), "infinity": Decimal("Inf"), "nan": NAN}.items():
    judge(stem, weight=0)(lambda c, value=value: value)
judge("max_value", weight=0)(lambda c: c.next_minus(Decimal("Inf")))
judge("nan_with_payload")(lambda c, n, signaling: nan(False, n, signaling) if n < 10 ** (c.prec - 1) else None)
judge("payload", weight=2)(lambda c, x: coefficient_of(x) if x.is_nan() else None)
for stem in "is_nan is_infinite is_finite is_zero is_normal is_subnormal same_quantum".split():
    judge(stem, weight=2)(getattr(Context, stem))
judge("is_signaling", weight=2)(Context.is_snan)
judge("is_sign_negative")(Context.is_signed)
judge("is_canonical", weight=2)(lambda c, x: c.f.encode(x) == x.bits)
judge("canonical", weight=2)(lambda c, x: Decimal(x))
