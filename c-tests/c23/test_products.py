"""The scaled products, against exact ones."""

import decimal
from decimal import Context, Decimal
from functools import reduce
from itertools import product
from random import Random

from toolchain import TESTS, build, libraries, record_judged, run

# The digits, and the least and greatest exponent.
WIDTHS = {32: (7, -101, 90), 64: (16, -398, 369), 128: (34, -6176, 6111)}
DIRECTIONS = ["ROUND_HALF_EVEN", "ROUND_DOWN", "ROUND_CEILING", "ROUND_FLOOR", "ROUND_HALF_UP"]


def judge(digits, kind, direction, pairs):
    exact = Context(decimal.MAX_PREC, DIRECTIONS[direction], decimal.MIN_EMIN, decimal.MAX_EMAX, traps=[])
    if any(x.is_nan() for pair in pairs for x in pair[: 1 if kind == "*" else 2]):
        return "NaN 0 - 0"
    combine = {"*": lambda x, _: x, "+": exact.add, "-": exact.subtract}[kind]
    whole = reduce(exact.multiply, (combine(x, y) for x, y in pairs), Decimal(1))
    if whole.is_nan():
        return "NaN 0 invalid 1"
    if whole.is_infinite() or not whole:
        return f"{whole or Decimal(0).copy_sign(whole)} 0 - 0"
    context = Context(digits, DIRECTIONS[direction])
    scaled = context.create_decimal(exact.scaleb(whole, -whole.adjusted()))
    return f"{scaled} {whole.adjusted()} {'inexact' if context.flags[decimal.Inexact] else '-'} 0"


def arrays(random, digits, least, greatest):
    def draw(wild):
        if random.randrange(25) == 0:
            return random.choice(["0", "-0E5", "inf", "-inf", "nan"])
        coefficient = random.choice([1, 5, 10**digits - 1, random.randrange(10 ** random.randint(1, digits))])
        return f"{random.choice('+-')}{coefficient}E{random.randint(least, greatest) if wild else -random.randrange(3)}"

    for _ in range(40):
        wild = random.randrange(3) == 0
        yield [(draw(wild), draw(wild)) for _ in range(random.choice([0, 1, 2, 3, 9]))]
    largest = f"{10**digits - 1}E{greatest}"
    yield [(largest, largest)] * 500
    # Long on the way, and in the end exact, or exactly halfway.
    yield [("2", "0")] * 700 + [("0.5", "0")] * 700
    yield [("2", "0")] * 300 + [(f"{2 * 10 ** (digits - 1) + 1}", "0")] + [("5", "0")] * 301
    # A hair from 1, on a side that only the last of many digits shows.
    yield [("1", f"1E{least}"), ("1", f"-1E{least}")]


def test_products(link):
    random, lines, expected = Random(1), [], []
    for (width, limits), kind, direction in product(WIDTHS.items(), "*+-", range(5)):
        for pairs in arrays(random, *limits):
            lines.append(f"{width} {kind} {direction} {len(pairs)} " + " ".join(f"{x} {y}" for x, y in pairs))
            expected.append(judge(limits[0], kind, direction, [(Decimal(x), Decimal(y)) for x, y in pairs]))
    output = run(build(TESTS / "c23/products.c", *libraries(link)), input="\n".join(lines)).splitlines()
    for line, got, want in zip(lines, output, expected, strict=True):
        value, rest = got.split(" ", 1)
        assert f"{Decimal(value)} {rest}" == want, line[:300]
    record_judged(*(f"scaled_prod{kind}d{width}" for kind in ["", "sum", "diff"] for width in WIDTHS))
