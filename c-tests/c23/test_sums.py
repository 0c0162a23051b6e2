"""The reductions, against exact sums, on each path that this processor can take."""

import decimal
from decimal import Decimal
from functools import cache, cmp_to_key, reduce

import pytest

from oracle.formats import EXACT, ORDER, coefficient_of, flags_of, nan, number
from oracle.harness import Case, check, check_cases, each_width, errno_for
from oracle.judges import invalid
from oracle.operands import coefficient, exponent, operand, within
from toolchain import CASES


def draw_array(random, f, length):
    """A column with one exponent, a few or any, and now and then a stranger or a term that cancels another."""
    base, spread = exponent(random, f), random.choice([0, 0, 0, 4, 40, 99999])
    digits, signs = random.choice([0, f.digits // 2, f.digits - 1, f.digits]), random.choice([[0], [1], [0, 1], [0, 1]])
    greatest = random.randrange(8) == 0

    def term():
        c = min(10**f.digits, 1 << f.trailing + 3) - 1 if greatest else digits and coefficient(random, digits)
        return f.encode(number(random.choice(signs), c, within(f, base + random.randint(-spread, spread))))

    bits = [term() for _ in range(length)]
    if random.randrange(3) == 0:
        bits[length - length // 2 :] = [b ^ 1 << f.width - 1 for b in bits[: length // 2]]
    for _ in range(random.choice([0, 0, 1, 3]) if length else 0):
        bits[random.randrange(length)] = operand(random, f)
    return bits


def judge(context, kind, left, right=None):
    left = [x.copy_abs() for x in left] if kind == "abs" else left
    factors = {"sq": left, "prod": right}.get(kind, [Decimal(1)] * len(left))
    nans = [x for x in left + factors if x.is_nan()]
    if any(x.is_snan() for x in nans):
        invalid(context)
    if kind in ("abs", "sq") and any(x.is_infinite() for x in left):
        return Decimal("Inf")
    if nans:
        return max((nan(x.is_signed(), coefficient_of(x)) for x in nans), key=cmp_to_key(Decimal.compare_total))
    exact = decimal.Context(EXACT.prec, context.rounding, EXACT.Emin, EXACT.Emax, traps=[])
    total = reduce(exact.add, map(exact.multiply, left, factors)) if left else Decimal(0)
    return invalid(context) if total.is_nan() else context.create_decimal(total)


def make_case(f, kind, direction, arrays):
    context, decode = f.context(direction), cache(f.decode)
    result = judge(context, kind, *([decode(b) for b in bits] for bits in arrays))
    packed = [b"".join(b.to_bytes(f.size, ORDER) for b in bits) for bits in arrays]
    flags = flags_of(context)
    return Case([len(arrays[0]), *packed], result, flags, errno_for(flags), direction)


def check_kind(f, kind):
    def draw(random, direction):
        length = random.choice([random.randrange(5), random.randrange(40), random.randrange(40), 255, 257, 600])
        length = length if random.randrange(3) == 0 else length % 40
        return make_case(f, kind, direction, [draw_array(random, f, length) for _ in range(1 + (kind == "prod"))])

    check(f"reduc_sum{kind}d{f.width}", draw, CASES // 2)


@each_width
@pytest.mark.parametrize("kind", ["", "abs", "sq", "prod"])
def test_each_kind(f, kind):
    check_kind(f, kind)


@each_width
@pytest.mark.parametrize("kind", ["", "sq", "prod"])
@pytest.mark.parametrize("negative", [False, True])
def test_the_greatest_terms_overflow_no_total(f, kind, negative):
    for e, length in [(f.greatest, 300), (0, 100_000 if f.width == 32 else 300)]:
        signs = [negative, False] if kind == "prod" else [negative]
        arrays = [[f.encode(number(sign, 10**f.digits - 1, e))] * length for sign in signs]
        check_cases(f"reduc_sum{kind}d{f.width}", [make_case(f, kind, 0, arrays)])
