"""Rounding to places and steps, and splitting."""

import decimal
from decimal import Decimal
from fractions import Fraction

from oracle.decrt_decimal import draw
from oracle.decrt_decimal.judging import Context, judge
from oracle.decrt_decimal.library import Same
from oracle.formats import EXACT, coefficient_of, exponent_of, number
from oracle.judges import invalid, with_nans

# An inexact quotient ends in neither 0 nor 5, far past the digits that count, and so rounds as the exact one does.
STICKY = decimal.Context(120, decimal.ROUND_05UP, EXACT.Emin, EXACT.Emax, traps=[])


def to_places(context, value, places):
    if not value.is_finite() or not context.f.least <= -places <= context.f.greatest:
        return invalid(context)
    return context.quantize(value, number(False, 1, -places))


def quotient(context, x, y):
    context.flags[decimal.DivisionByZero] |= x.is_finite() and not x.is_zero() and y.is_zero()
    return Decimal(0).copy_sign(STICKY.divide(x, y)) if x.is_finite() and y.is_infinite() else STICKY.divide(x, y)


def factors(random, f):
    x = draw.anything(random, f)
    y = random.choice([draw.anything(random, f), draw.amount(random, f), draw.exact(f, random.choice(["0.5", "25"]))])
    return [x, y, draw.places(random, f, STICKY.multiply(x, y))]


def dividend_and_divisor(random, f):
    """Often the quotient ends in a 5, or all but does."""
    x, y = draw.anything(random, f), random.choice([draw.anything, draw.amount])(random, f)
    if random.getrandbits(1):
        context, tie = f.context(), STICKY.fma(draw.amount(random, f, random.randint(1, f.digits - 1), 0), 10, 5)
        x = context.multiply(y, tie)
        x = draw.exact(f, random.choice([x, x, context.next_plus(x), context.next_minus(x)]))
        return [x, y, random.choice([-1, -1, -1, 0, draw.places(random, f)])]
    return [x, y, draw.places(random, f, STICKY.divide(x, y))]


judge("round", weight=10)(with_nans(to_places))
judge("mul_round", factors, 10)(with_nans(lambda c, x, y, places: to_places(c, STICKY.multiply(x, y), places)))
judge("div_round", dividend_and_divisor, 10)(with_nans(lambda c, x, y, places: to_places(c, quotient(c, x, y), places)))


def with_a_step(random, f):
    x, step = draw.anything(random, f), draw.exact(f, random.choice(["0.05", "0.25", "-0.50", "2", "1E+2", "0.125"]))
    return [x, random.choice([step, draw.anything(random, f, x)])]


@judge("round_to_step", with_a_step, 5)
@with_nans
def round_to_step(context, x, step):
    if not x.is_finite() or not step.is_finite() or step.is_zero():
        return invalid(context)
    multiple = EXACT.multiply(STICKY.divide(x, step.copy_abs()).to_integral_value(context.rounding), step.copy_abs())
    result = to_places(context, multiple, -exponent_of(step))
    context.flags[decimal.Inexact] = result.is_finite() and result != x
    return result


judge("scale")(lambda c, x: -exponent_of(x) if x.is_finite() else None)


@judge("normalize", weight=2)
def normalize(context, x):
    if not x.is_finite() or exponent_of(x) >= 0:
        return Decimal(x)
    return EXACT.quantize(x, number(False, 1, min(exponent_of(EXACT.normalize(x)), 0)))


def amount_and_weights(random, f):
    n, digits = draw.length(random), random.choice([1, 2, f.digits])
    weights = [draw.exact(f, draw.amount(random, f, digits, random.choice([0, None])).copy_abs()) for _ in range(n)]
    for _ in range(random.choice([0, 0, 0, 1]) if n else 0):
        far = draw.exact(f, number(False, random.choice([0, 1, 999]), random.randint(-40, 40)))
        weights[random.randrange(n)] = random.choice([far, draw.anything(random, f)])
    amount = random.choice([draw.amount(random, f, None, 2)] * 3 + [draw.anything(random, f)])
    places = random.choice([2, 2, draw.places(random, f, amount)])
    return random.choice(
        [[[None] * n, amount, given, n, places] for given in (weights, weights, None)]
        + [[weights, amount, Same(0), n, places]]
    )


@judge("split", amount_and_weights, 3)
def split(context, parts, amount, weights, n, places):
    weights = parts if isinstance(weights, Same) else [Decimal(1)] * n if weights is None else weights
    rounding = Context(context.f)
    whole = to_places(rounding, amount, places)
    if rounding.raised() or not all(w.is_finite() and w >= 0 for w in weights) or not any(weights):
        return False, parts
    # The sum's digits are counted down to the last digit of any weight that is not a zero.
    total, last = sum(map(Fraction, weights)), min(exponent_of(EXACT.normalize(w)) for w in weights if w)
    if total / Fraction(10) ** last >= 10**38:
        return False, parts
    shares = [coefficient_of(whole) * Fraction(w) / total for w in weights]
    units = [int(share) for share in shares]
    for row in sorted(range(n), key=lambda row: units[row] - shares[row])[: coefficient_of(whole) - sum(units)]:
        units[row] += 1
    assert sum(units) == coefficient_of(whole) and all(abs(u - s) < 1 for u, s in zip(units, shares, strict=True))
    return True, [number(whole.is_signed() and u != 0, u, -places) for u in units]
