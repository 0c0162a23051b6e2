#!/usr/bin/env python3
"""Prints the constants of the elementary functions: crates/core/src/math/FOLDER/tables.rs, for the folder named.

Those of `number` are worked out to 300 digits, or exactly, and truncated to nine limbs of 64 bits. Those of `short` fit
one word.
"""

import sys
from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal, getcontext, localcontext
from fractions import Fraction
from itertools import count
from math import ceil, comb, factorial, floor

LIMBS = 9
getcontext().prec = 300

Number = Decimal | Fraction


def scaled_pi(scale: int) -> int:
    """pi times `scale`, to within 10^6, by Machin's formula."""

    def arccot(n: int) -> int:
        total, power, k = 0, scale // n, 0
        while power:
            total, power, k = total + (-1) ** k * (power // (2 * k + 1)), power // (n * n), k + 1
        return total

    return 16 * arccot(5) - 4 * arccot(239)


PI = Decimal(scaled_pi(10**320)).scaleb(-320)
LN_2, LN_10 = Decimal(2).ln(), Decimal(10).ln()


def summed(first: Decimal, ratio: Callable[[int], Decimal]) -> Decimal:
    """The series whose term k, from 1 on, is `ratio(k)` times the one before."""
    total, term, k = first, first, 1
    negligible = Decimal(10) ** (10 - getcontext().prec)
    while abs(term) > negligible:
        term *= ratio(k)
        total, k = total + term, k + 1
    return total


def sin(x: Decimal) -> Decimal:
    return summed(x, lambda k: -x * x / (2 * k * (2 * k + 1)))


def atan(x: Decimal) -> Decimal:
    """By Euler's series."""
    return summed(x / (1 + x * x), lambda k: 2 * k * x * x / ((2 * k + 1) * (1 + x * x)))


def scaled_erfc(x: Decimal) -> Decimal:
    """exp(x^2) erfc(x). At 12 the subtraction cancels 64 digits."""
    return (x * x).exp() - 2 / PI.sqrt() * summed(x, lambda k: 2 * x * x / (2 * k + 1))


def stirling_coefficients(length: int) -> list[Fraction]:
    bernoulli = [Fraction(1)]
    for n in range(1, 2 * length + 1):
        bernoulli.append(-sum((comb(n + 1, k) * b for k, b in enumerate(bernoulli)), Fraction(0)) / (n + 1))
    return [abs(bernoulli[2 * k]) / (2 * k * (2 * k - 1)) for k in range(1, length + 1)]


def erfc_convergent(x: int, depth: int) -> Fraction:
    value = Fraction(x)
    for k in range(depth, 0, -1):
        value = x + Fraction(k, 2) / value
    return value


def lengths(remainder: Callable[[int, int], Fraction]) -> list[int]:
    """For each count of limbs, the fewest terms for which `remainder(limbs, terms)` is below 1/32 of the last bit."""
    return [
        next(terms for terms in count(1) if remainder(limbs, terms) < Fraction(1, 32 << 64 * limbs))
        for limbs in range(1, LIMBS + 1)
    ]


def rows(items: Iterable[object], width: int = 1) -> str:
    cells = [f"{item}," for item in items]
    return "[\n" + "".join(f"    {' '.join(cells[i : i + width])}\n" for i in range(0, len(cells), width)) + "]"


def limbs_of(fraction: Number) -> str:
    scaled = floor(Fraction(fraction) * 2 ** (64 * LIMBS))
    assert 0 <= scaled < 2 ** (64 * LIMBS)
    return "[" + ", ".join(f"{scaled >> 64 * place & 2**64 - 1:#018x}" for place in reversed(range(LIMBS))) + "]"


def fractions(values: Iterable[Number]) -> str:
    return f"Fractions::new({rows(map(limbs_of, values))})"


def binary_exponent(value: Fraction) -> int:
    guess = value.numerator.bit_length() - value.denominator.bit_length()
    return guess + (value >= Fraction(2) ** guess)


def item(name: str, doc: str, kind: str, value: str) -> str:
    return f"/// {doc}\npub const {name}: {kind} = {value};\n"


def reals(name: str, doc: str, values: Iterable[Number]) -> str:
    exact = [abs(Fraction(value)) for value in values]
    pairs = zip(exact, map(binary_exponent, exact), strict=True)
    entries = (f"({limbs_of(x / Fraction(2) ** power)}, {power if x else 'ZERO_EXPONENT'})" for x, power in pairs)
    return item(name, doc, f"&Reals<{len(exact)}>", f"&Reals::new({rows(entries)})")


def constant(name: str, doc: str, value: Decimal) -> str:
    return reals(name, doc, [value])


def series(name: str, doc: str, limit: Fraction, coefficient: Callable[[int], Number]) -> str:
    """The coefficients of z, z^2 and so on. Each term is under half the last, so twice the next bounds the tail."""
    terms = lengths(lambda _, n: 2 * Fraction(coefficient(n + 1)) * limit ** (n + 1))
    value = f"&Series {{ terms: {terms}, coefficients: {fractions(map(coefficient, range(1, terms[-1] + 1)))} }}"
    return item(name, f"{doc}, for `z` up to {limit}.", f"&Series<{terms[-1]}>", value)


def powers_of_ten() -> Iterator[str]:
    yield reals("NEAR_POWERS", "`10^k`, for `k` from -64.", (Fraction(10) ** k for k in range(-64, 64)))
    yield reals("FAR_POWERS", "`10^(128 k)`, for `k` from -49.", (Fraction(10) ** (128 * k) for k in range(-49, 50)))


def exponentials() -> Iterator[str]:
    yield constant("LN_2", "`ln 2`.", LN_2)
    yield reals("LOG2_OF_BASE", "`log2` of e, 2 and 10.", [1 / LN_2, Fraction(1), LN_10 / LN_2])
    yield reals("EXP2_NODES", "`2^(k/128)`.", ((LN_2 * k / 128).exp() for k in range(128)))
    yield series("EXP2_SERIES", "`2^z - 1`", Fraction(1, 128), lambda k: LN_2**k / factorial(k))
    yield series("EXP2_M1_SERIES", "`(2^z - 1) / (z ln 2) - 1`", Fraction(1, 2), lambda k: LN_2**k / factorial(k + 1))


def logarithms() -> Iterator[str]:
    yield reals("LOG_OF_E", "The logarithm of e to the bases e, 2 and 10.", [Fraction(1), 1 / LN_2, 1 / LN_10])
    yield reals("LN_NODES", "`|ln(k/128)|`, for `k` from 64.", ((Decimal(k) / 128).ln() for k in range(64, 257)))
    doc = "`atanh(s) / s - 1` in `z = s^2`"
    yield series("ATANH_SERIES", doc, Fraction(1, 2**14), lambda k: Fraction(1, 2 * k + 1))


def circle() -> Iterator[str]:
    yield constant("PI", "`π`.", PI)
    yield constant("INVERSE_PI", "`1 / π`.", 1 / PI)
    yield reals("ATAN_NODES", "`atan(k/128)`.", (atan(Decimal(k) / 128) for k in range(129)))
    yield reals("SINE_NODES", "The sine of `k/128` of a right angle.", (sin(PI * k / 256) for k in range(129)))
    limit = Fraction(1, 6600)
    yield series("SINH_SERIES", "`sinh(s) / s - 1` in `z = s^2`", limit, lambda k: Fraction(1, factorial(2 * k + 1)))
    yield series("COSH_SERIES", "`cosh(s) - 1` in `z = s^2`", limit, lambda k: Fraction(1, factorial(2 * k)))
    groups = (6111 + 38) // 19 + LIMBS + 3
    scale = 10 ** (19 * groups + 20)
    turns = 10 ** (19 * groups - 38) * scale // (2 * scaled_pi(scale))
    cells = rows((turns // 10 ** (19 * place) % 10**19 for place in reversed(range(groups))), 5)
    doc = "The decimals of `10^-38 / 2π`, in groups of 19."
    yield item("TURN_DIGITS", doc, f"&[u64; {groups}]", f"&{cells}")


def error_function() -> Iterator[str]:
    yield constant("INVERSE_ROOT_PI", "`1 / sqrt(π)`.", 1 / PI.sqrt())
    doc = "`erfi(s) sqrt(π) / 2s - 1` in `z = s^2`"
    yield series("ERFI_SERIES", doc, Fraction(1, 4), lambda k: Fraction(1, factorial(k) * (2 * k + 1)))
    doc = "`exp(x^2) erfc(x)` at `x = k/32`, for `k` from 17."
    yield reals("ERFC_NODES", doc, (scaled_erfc(Decimal(k) / 32) for k in range(17, 385)))
    # Term n of the Taylor series at a node is below 32^-n / floor(n/2)!, and the table's scale is at most 16.
    terms = lengths(lambda _, n: Fraction(16, 32**n * factorial(n // 2)))[-1]
    inverses = fractions(Fraction(1, k) for k in range(2, terms + 1))
    yield item("INVERSES", "`1/k`, for `k` from 2.", f"&Fractions<{terms - 1}>", f"&{inverses}")
    # Successive convergents lie on either side of the limit, and draw together faster as x grows.
    depths = lengths(lambda _, n: abs(erfc_convergent(12, n) / erfc_convergent(12, n + 1) - 1))
    doc = "The depth of the continued fraction for `erfc` from 12 on, by count of limbs."
    yield item("ERFC_DEPTHS", doc, f"[usize; {LIMBS}]", str(depths))


def gamma_function() -> Iterator[str]:
    yield constant("LN_ROOT_TWO_PI", "`ln(2π) / 2`.", (2 * PI).ln() / 2)
    coefficients = stirling_coefficients(90)
    # The remainder of Stirling's series is less than the first term left out.
    terms = lengths(lambda limbs, n: coefficients[n] / (12 * limbs) ** (2 * n + 1))
    # The code relies on each term being under 1/16 of the last. The final one comes nearest.
    assert all(16 * coefficients[n - 1] < coefficients[n - 2] * (12 * limbs) ** 2 for limbs, n in enumerate(terms, 1))
    yield reals("STIRLING", "`|B(2k)| / 2k (2k - 1)`, for `k` from 1.", coefficients[: terms[-1]])
    doc = "The length of Stirling's series by count of limbs, at an argument of 12 for each limb."
    yield item("STIRLING_TERMS", doc, f"[usize; {LIMBS}]", str(terms))


UNIT = 2**52
# Chebyshev's six nodes on [-1/2, 1/2], near enough.
NODES = [Decimal(node) / 10000 for node in (-4830, -3536, -1294, 1294, 3536, 4830)]


def interpolate(values: list[Decimal]) -> list[Decimal]:
    """The coefficients, from the constant up, of the polynomial with these values at the nodes."""
    total = [Decimal(0)] * len(NODES)
    for node, value in zip(NODES, values, strict=True):
        basis = [value]
        for other in NODES:
            if other != node:
                pairs = zip([Decimal(0), *basis], [*basis, Decimal(0)], strict=True)
                basis = [(lower - other * same) / (node - other) for lower, same in pairs]
        total = [a + b for a, b in zip(total, basis, strict=True)]
    return total


def curve(name: str, doc: str, bound: int, ends: list[Decimal], function: Callable[[Decimal], Decimal]) -> str:
    """One polynomial between each two ends. Its error peaks at the ends, the middle and four places between, nearly
    alike. The bound leaves a tenth to spare over the first three, and 2 units for the truncations in Horner's rule."""
    pieces = []
    for low, high in zip(ends, ends[1:], strict=False):
        middle, width = (low + high) / 2, high - low
        piece = [round(c * UNIT) for c in interpolate([function(middle + node * width) for node in NODES])]
        for t in (Decimal("-0.4999999"), Decimal("1e-9"), Decimal("0.4999999")):
            error = abs(sum(c * t**k for k, c in enumerate(piece)) - function(middle + t * width) * UNIT)
            assert error * Decimal("1.1") + 2 < bound, (name, low, error)
        pieces.append(piece)
    return item(name, f"{doc}, within {bound} units.", f"&Curve<{len(pieces)}>", f"&Curve({rows(pieces)})")


def evenly(pieces: int) -> list[Decimal]:
    return [Decimal(k) / pieces for k in range(pieces + 1)]


def binades(number: int) -> list[Decimal]:
    return [Decimal(32 + k % 32) / 32 * 2 ** (k // 32) for k in range(32 * number + 1)]


def curves() -> Iterator[str]:
    stirling = [Decimal(c.numerator) / c.denominator for c in stirling_coefficients(10)]

    def log10_gamma(y: Decimal) -> Decimal:
        rising = Decimal(1)
        while y < 20:
            rising, y = rising * y, y + 1
        tail = sum((-1) ** k * c / y ** (2 * k + 1) for k, c in enumerate(stirling))
        return ((y - Decimal("0.5")) * y.ln() - y + tail + ((2 * PI).sqrt() / rising).ln()) / LN_10

    def log10_scaled_erfc(y: Decimal) -> Decimal:
        with localcontext(prec=40 + int(y * y / 2)):
            value = scaled_erfc(y - 1)
        return value.log10()

    def arccosine_over_root(x: Decimal) -> Decimal:
        return 2 * atan(((1 - x) / (1 + x)).sqrt()) / (1 - x).sqrt()

    yield curve("POWER_OF_TEN", "`10^x`", 96, evenly(64), lambda x: (x * LN_10).exp())
    yield curve("LOG10", "`log10(1 + x)`", 8, evenly(64), lambda x: (1 + x).log10())
    yield curve("ROOT", "`sqrt(y)` in two binades", 100, binades(2), Decimal.sqrt)
    yield curve("CUBE_ROOT", "`cbrt(y)` in three binades", 98, binades(3), lambda y: (y.ln() / 3).exp())
    yield curve("SINE", "The sine of `x` right angles", 8, evenly(64), lambda x: sin(x * PI / 2))
    yield curve("ARCTANGENT", "`atan x`", 510, evenly(32), atan)
    yield curve("ARCCOSINE_OVER_ROOT", "`acos(x) / sqrt(1 - x)`", 64, evenly(32), arccosine_over_root)
    yield curve("LOG10_SCALED_ERFC", "`log10(exp(x^2) erfc(x))` at `y = 1 + x`", 512, binades(4), log10_scaled_erfc)
    yield curve("LOG10_GAMMA", "`log10 Γ(y)`", 2048, binades(6), log10_gamma)


def short() -> Iterator[str]:
    for name, doc, value in (
        ("LN_2", "ln 2", LN_2),
        ("LN_10", "ln 10", LN_10),
        ("LOG2_E", "log2 e", 1 / LN_2),
        ("LOG2_10", "log2 10", LN_10 / LN_2),
        ("LOG10_2", "log10 2", LN_2 / LN_10),
        ("LOG10_E", "log10 e", 1 / LN_10),
        ("LOG10_PI", "log10 π", PI.log10()),
        ("PI", "π", PI),
        ("INVERSE_PI", "1 / π", 1 / PI),
        ("TWO_OVER_ROOT_PI", "2 / sqrt(π)", 2 / PI.sqrt()),
        ("LN_ROOT_TWO_PI", "ln(2π) / 2", (2 * PI).ln() / 2),
    ):
        yield item(name, f"`{doc}`.", "Factor", f"Factor({round(value * 2**60)})")
    yield item("LOG10_OF_2", "`log10 2`, to the nearest unit.", "i64", str(round(LN_2 / LN_10 * UNIT)))
    scales = [divmod(ceil(Fraction(10) ** k * UNIT * 2**64), 2**64) for k in range(-24, 4)]
    doc = "`10^k` in units and `2^-64` of one, rounded up, for `k` from -24."
    yield item("SCALES", doc, f"&[(u64, u64); {len(scales)}]", f"&{rows(scales, 2)}")
    turns = [f"{floor(Decimal(10) ** k / (2 * PI) * 2**128) % 2**128:#034x}" for k in range(-13, 91)]
    doc = "The fraction of a turn in `10^k` radians, for `k` from -13."
    yield item("TURNS", doc, f"&[u128; {len(turns)}]", f"&{rows(turns, 3)}")
    with localcontext(prec=40):
        yield from curves()


def main() -> None:
    imports, sections = {
        "number": (
            "use super::real::ZERO_EXPONENT;\nuse super::table::{Fractions, Reals, Series};",
            [powers_of_ten, exponentials, logarithms, circle, error_function, gamma_function],
        ),
        "short": ("use super::curve::Curve;\nuse super::units::Factor;", [short]),
    }[sys.argv[1]]
    print("//! Constants, written by `tools/math_tables.py`. Do not edit: run `make math-tables`.\n")
    print(imports)
    for section in sections:
        for text in section():
            print("\n" + text, end="")


if __name__ == "__main__":
    main()
