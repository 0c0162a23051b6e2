"""Holds whole statements to Python's fractions, and their roots and fractional powers to MPFR."""

import ctypes
import math
import operator
import random
import re
from decimal import ROUND_05UP, Context, Decimal
from fractions import Fraction

import pytest

from cobol.fields import field_of, number, random_digits, random_field, random_value
from cobol.library import UNTOUCHED, decrt
from cobol.test_against_decimal import MODES, field_for, stored
from toolchain import CASES

MONEY = field_of("COMP_3", "SIGNED", 15, 2)


def short_field():
    return field_of(random.choice(("COMP_3", "DISPLAY")), "SIGNED", random.randint(6, 16), random.randint(0, 6))


class SizeError(Exception):
    pass


def nonzero(y):
    if not y:
        raise SizeError("ZERO_DIVIDE")
    return y


def above_zero(x):
    if x <= 0:
        raise SizeError("UNDEFINED")
    return x


def mpfr_value(function, *arguments):
    """A function of one or two fractions, good to 900 digits."""
    mpfr, near = ctypes.CDLL("libmpfr.so.6"), Context(950)
    a, b = ((ctypes.c_long * 4)() for _ in range(2))
    for variable, value in (a, arguments[0]), (b, arguments[-1]):
        mpfr.mpfr_init2(variable, ctypes.c_long(3200))
        mpfr.mpfr_set_str(variable, str(near.divide(value.numerator, value.denominator)).encode(), 10, 0)
    getattr(mpfr, f"mpfr_{function}")(a, *(a, b)[: len(arguments)], 0)
    text = ctypes.create_string_buffer(1000)
    mpfr.mpfr_sprintf(text, b"%.920Re", a)
    mpfr.mpfr_clears(a, b, None)
    return Fraction(text.value.decode())


def settled(x):
    """Uncovers a result that is exact, although MPFR had a part in it."""
    return round(x, 500)


def power(x, y):
    if not x and y <= 0:
        raise SizeError("ZERO_DIVIDE" if y else "UNDEFINED")
    if y.denominator > 1 and x < 0:
        raise SizeError("UNDEFINED")
    return x**y if y.denominator == 1 else mpfr_value("pow", x, y)


OPERATORS = {"+": (1, operator.add), "-": (1, operator.sub), "*": (2, operator.mul),
             "/": (2, lambda x, y: x / nonzero(y))}
FUNCTIONS = {
    "ABS": lambda x: abs(x),
    "INTEGER": lambda x: Fraction(math.floor(x)),
    "INTEGER-PART": lambda x: Fraction(math.trunc(x)),
    "MOD": lambda x, y: x % nonzero(y),
    "REM": lambda x, y: x - y * math.trunc(x / nonzero(y)),
    "MIN": lambda x, y: min(x, y),
    "MAX": lambda x, y, z: max(x, y, z),
    "SIGN": lambda x: Fraction((x > 0) - (x < 0)),
    "SUM": lambda x, y: x + y,
    "MEAN": lambda x, y, z: (x + y + z) / 3,
    "PRESENT-VALUE": lambda rate, x, y: x / above_zero(1 + rate) + y / (1 + rate) ** 2,
}


class Formula:
    """Draws expressions, each as its text, how tightly that binds, and a function that gives its value."""

    def __init__(self, is_short):
        self.is_short, self.items = is_short, {}

    def operand(self):
        if random.random() < 0.3:
            x = number(False, random.choice(("1", "2", "3", "5", "12", random_digits(5))), -random.randint(0, 2))
            return f"{x:f}", 4, lambda: Fraction(x)
        name = random.choice(("A", "B-1", "C", "2ND"))
        while name not in self.items:
            field = short_field() if self.is_short else random_field()
            x = number(random.random() < 0.3, random_digits(6), -field.scale) if self.is_short else random_value(field)
            if abs(x.adjusted()) < 60:
                self.items[name] = field, x
        return random.choice((name, name.lower())), 4, lambda: Fraction(self.items[name][1])

    def binding(self, least, depth):
        text, level, value = self.draw(depth)
        return text if level >= least else f"({text})", value

    def draw(self, depth):
        kind = random.choice("ooooooffpn") if depth and random.random() < 0.85 else None
        if kind == "o":
            symbol = random.choice(list(OPERATORS))
            level, apply = OPERATORS[symbol]
            (left, x), (right, y) = self.binding(level, depth - 1), self.binding(level + 1, depth - 1)
            return f"{left} {symbol} {right}", level, lambda: apply(x(), y())
        if kind == "f":
            name = random.choice(list(FUNCTIONS))
            arguments = [self.binding(0, depth - 1) for _ in range(FUNCTIONS[name].__code__.co_argcount)]
            text = f"FUNCTION {name} ({', '.join(text for text, _ in arguments)})"
            return text, 4, lambda: FUNCTIONS[name](*(x() for _, x in arguments))
        if kind == "p":
            (base, x), n = self.binding(3, depth - 1), random.randint(-4, 6)
            return f"{base} ** {n}", 3, lambda: power(x(), Fraction(n))
        if kind == "n":
            text, x = self.binding(4, depth - 1)
            return f"- {text}", 4, lambda: -x()
        return self.operand()


def outcome(value):
    """A decimal that rounds as the value does, and has no zero at the end of its fraction. Or the status."""
    try:
        x = value()
    except SizeError as error:
        return error.args[0]
    return Context(120, ROUND_05UP).divide(x.numerator, x.denominator)


def expected(x, field, mode):
    if field.floats and not isinstance(x, str) and x.adjusted() >= field.digits:
        # A long integer has all the digits that the field can keep.
        x = x if len(x.as_tuple().digits) >= field.digits else x.quantize(1, context=Context(9999))
    return stored(x, field, mode)


def check(text, x, items, receivers):
    phrases = [f"R{index} ROUNDED MODE IS {mode.replace('_', '-')}" for index, (_, mode) in enumerate(receivers)]
    statement = f"{' '.join(phrases)} = {text}"
    arguments = [(decrt.describe(field), UNTOUCHED * field.size) for field, _ in receivers]
    got = decrt.compute(statement, *arguments, *((decrt.describe(field), field.encode(v)) for field, v in items))
    results = [expected(x, field, mode) for field, mode in receivers]
    wanted = next((result for result in results if isinstance(result, str)), results)
    assert (got if isinstance(got, str) else got[: len(receivers)]) == wanted, (statement, items, receivers, x)


def random_receivers(x):
    fields = [random.choice((field_for(x), short_field())) for _ in range(random.choice((1, 1, 1, 2, 3)))]
    return [(field, random.choice(list(MODES))) for field in fields]


@pytest.mark.parametrize("is_short", [True, False])
def test_random_statements(is_short):
    for _ in range(6 * CASES):
        formula = Formula(is_short)
        text, _, value = formula.draw(random.randint(1, 4))
        x = outcome(value)
        # A lone operand would keep its exponent.
        check(text + " * 1" * (not re.search(r"[*/+(]", text)), x, list(formula.items.values()), random_receivers(x))


@pytest.mark.parametrize("is_short", [True, False])
def test_ties_and_borders_behind_a_long_way_round(is_short):
    for _ in range(2 * CASES):
        formula, x = Formula(is_short), number(random.random() < 0.5, random_digits(9) + random.choice("05"), -3)
        text, detour = formula.binding(4, 3)
        if isinstance(size := outcome(detour), Decimal) and size:
            nudge = random.choice((0, 0, 1, -1)) * Decimal(10) ** -random.choice((4, 30, 100))
            way = random.choice(("{x} / {t} * {t}", "{t} + {x} - {t}", "{x} * {t} ** 3 / {t} / {t} ** 2"))
            whole = way.format(x=x, t=text) + f" + {nudge:.1E}"
            receiver = MONEY, random.choice(list(MODES))
            check(whole, Context(200).add(x, nudge), list(formula.items.values()), [receiver])


def test_roots_and_fractional_powers():
    for _ in range(CASES):
        formula = Formula(random.random() < 0.7)
        (base, x), (other, z) = formula.binding(4, 1), formula.binding(4, 1)
        y = Fraction(random.randint(-30, 30), random.choice((2, 3, 4, 12, 365, 1000)))
        text, root = random.choice((
            (f"FUNCTION SQRT ({base})", lambda x=x: power(x(), Fraction(1, 2))),
            (f"{base} ** ({y.numerator} / {y.denominator})", lambda x=x, y=y: power(x(), y)),
            (f"SQRT (ABS ({base})) ** SQRT (2)", lambda x=x: power(abs(x()), mpfr_value("sqrt", 2) / 2)),
        ))
        symbol = random.choice("+-*")
        result = outcome(lambda root=root, z=z, symbol=symbol: Fraction(0) + OPERATORS[symbol][1](root(), z()))
        if isinstance(result, Decimal):
            # MPFR's digits must reach from the first of the sum to well past the first of the root.
            if max(abs(result.adjusted()), abs(outcome(root).adjusted())) > 100:
                continue
            result = outcome(lambda root=root, z=z, symbol=symbol: settled(OPERATORS[symbol][1](root(), z())))
        check(f"{text} {symbol} {other}", result, list(formula.items.values()), random_receivers(result))


def test_exponentials_and_logarithms():
    for _ in range(CASES):
        formula, name = Formula(random.random() < 0.7), random.choice(("exp", "exp10", "log", "log10"))
        text, x = formula.binding(4, 2)
        if name.startswith("exp"):
            text, x = f"REM ({text}, 70)", lambda x=x: FUNCTIONS["REM"](x(), 70)
        else:
            text, x = f"ABS ({text})", lambda x=x: above_zero(abs(x()))
        size = outcome(x)
        if isinstance(size, str) or abs(size.adjusted()) < 100:
            result = outcome(lambda name=name, x=x: settled(mpfr_value(name, x())))
            check(f"FUNCTION {name} ({text})", result, list(formula.items.values()), random_receivers(result))


def test_arguments_whose_errors_grow():
    """Each argument is cut short, and the result has about as many digits as the ordinary tier can vouch for."""
    for _ in range(CASES // 2):
        n, large = random.randint(2, 999), 10 ** random.randint(0, 20)
        near_one, y = 1 + Fraction(n, 7 * large), Fraction(random.randint(-200, 200) * large, 3 * n)
        text, *call = random.choice((
            (f"(1 + {n} / {7 * large}) ** ({y.numerator} / {y.denominator})", "pow", near_one, y),
            (f"LOG (1 + {n} / {7 * large})", "log", near_one),
            (f"LOG10 (1 / (1 + {n} / {7 * large}))", "log10", 1 / near_one),
            (f"EXP (- {n} / 7)", "exp", Fraction(-n, 7)),
        ))
        x = outcome(lambda call=call: settled(mpfr_value(*call)))
        digits = random.randint(10, 38)
        field = field_of("COMP_3", "SIGNED", digits, digits - 1 - x.adjusted())
        check(text, x, [], [(field, random.choice(list(MODES)))])


def test_annuities():
    for _ in range(CASES // 2):
        rate, n = Fraction(random.choice((0, random.randint(1, 3000))), 120000), random.randint(1, 480)
        x = outcome(lambda rate=rate, n=n: 1000 * (rate / (1 - (1 + rate) ** -n) if rate else Fraction(1, n)))
        check(f"1000 * ANNUITY ({rate.numerator} / {rate.denominator}, {n})", x, [], random_receivers(x))


def money(formula, mode="TRUNCATION"):
    got = decrt.compute(f"R ROUNDED MODE {mode} = {formula}", (decrt.describe(MONEY), UNTOUCHED * MONEY.size))
    return got if isinstance(got, str) else Decimal(f"{'-' * (got[0][-1] % 16 == 13)}{got[0].hex()[:-1]}E-2")


DAILY = "(1 + 5.123457 / 36500) ** 10950"


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("- 2 ** 2", "4"),
        ("2 ** 3 ** 2", "64"),
        ("2^-2+1-2*3", "-4.75"),
        ("max (1 -2 3 - 1; .5)", "2"),
        ("ZERO + 1.5E+2 END-COMPUTE.", "150"),
        ("SQRT (2) * SQRT (8)", "4"),
        ("(SQRT (2) + SQRT (3)) ** 2 - 2 * SQRT (6)", "5"),
        ("8 ** (1 / 3)", "2"),
        ("(1 / 27) ** (-2 / 3)", "9"),
        ("100000 * (1.1 ** (1 / 12)) ** 60", "161051"),
        ("(-2) ** SQRT (9)", "-8"),
        ("81 ** 0.25", "3"),
        ("EXP (0) + LOG (3 / 3) + EXP10 (-2)", "1.01"),
        ("LOG10 (3 / 3000)", "-3"),
        ("EXP10 (0.5) ** 2", "10"),
        ("SUM (1) + MEAN (2) + SUM (1 2 EXP (0))", "7"),
        ("PRESENT-VALUE (0.1, 110, 121, PRESENT-VALUE (1, 266.2))", "300"),
        ("MOD (SQRT (18), SQRT (2))", "0"),
        ("(-1) ** 100000000000000000001", "-1"),
        ("10 ** 5000 + 1 - 10 ** 5000", "1"),
        (f"12.34 * {DAILY} / {DAILY}", "12.34"),
        (f"{DAILY} + 1 - {DAILY}", "1"),
        ("(" * 64 + "1" + ")" * 64, "1"),
        ("1" + "+1" * 1900, "1901"),
    ],
    ids=lambda text: text[:40],
)
def test_an_exact_result(formula, value):
    assert money(formula, "PROHIBITED") == Decimal(value)


@pytest.mark.parametrize(
    ("statement", "value"),
    [("ADD = SUM + 1", 6), ("DIVIDE = MAX (LOG (2))", 5), ("R = MAX (SIGN (9))", 9), ("R = 100-TOTAL - 1", 4)],
)
def test_a_word_that_is_a_name(statement, value):
    five = decrt.describe(MONEY), MONEY.encode(Decimal("5.00"))
    assert decrt.compute(statement, five, five)[0] == MONEY.encode(Decimal(f"{value}.00"))


def test_thirty_years_of_daily_compounding():
    cents = 25000000 * (1 + Fraction("5.123457") / 36500) ** 10950
    assert money(f"250000 * {DAILY}") * 100 == math.floor(cents)


def test_a_trifle_counts():
    assert money("1 - 0.5 ** 3000000") == Decimal("0.99")
    assert money("0.5 ** 3000000", "AWAY-FROM-ZERO") == Decimal("0.01")
    assert money("(1 + 1.0E-30) ** 1.0E30") == Decimal("2.71")


@pytest.mark.parametrize(
    ("formula", "status"),
    [
        ("1 / (SQRT (2) ** 2 - 2)", "ZERO_DIVIDE"),
        ("0 ** 0", "UNDEFINED"),
        ("LOG (0)", "UNDEFINED"),
        ("LOG10 (-1)", "UNDEFINED"),
        ("ANNUITY (-0.1, 2)", "UNDEFINED"),
        ("ANNUITY (0.1, 2.5)", "UNDEFINED"),
        ("ANNUITY (0.1, 0)", "UNDEFINED"),
        ("EXP (100000)", "TOO_LARGE"),
        ("EXP (1.0E30)", "TOO_COMPLEX"),
        ("(-8) ** (1 / 3)", "UNDEFINED"),
        ("10 ** 900000", "TOO_LARGE"),
        ("9 ** (9 ** 9 ** 9)", "TOO_COMPLEX"),
        ("1.0000001 ** 9000000 / 1.0000001 ** 9000000", "TOO_COMPLEX"),
        ("2 ** SQRT (2) / 2 ** SQRT (2)", "TOO_COMPLEX"),
        (" + ".join([f"{DAILY} / {DAILY}"] * 50), "TOO_COMPLEX"),
    ],
    ids=lambda text: text[:40],
)
def test_a_size_error(formula, status):
    assert money(formula) == status


@pytest.mark.parametrize(
    ("statement", "column", "cause"),
    [
        ("", 1, "expected a receiving item"),
        ("R + 1", 3, "expected a receiving item"),
        ("R = ", 4, "expected a name"),
        ("R = 1 + * 2", 9, "expected a name"),
        ("R = R (I)", 7, "expected an operator or the end"),
        ("R = R OF S", 7, "expected an operator or the end"),
        ("R = 1,5", 6, "expected an operator or the end"),
        ("R = MAX (1.2.3)", 13, "expected an operator"),
        ("R = (1 + 2", 11, "closing parenthesis"),
        ("R ROUNDED MODE IS UP = 1", 19, "unknown rounding mode"),
        ("R = FUNCTION SIN (1)", 14, "unknown function"),
        ("R = FUNCTION MOD (1)", 14, "wrong number of arguments"),
        ("R = PRESENT-VALUE (1)", 5, "wrong number of arguments"),
        ("ADD 1", 6, "expected TO"),
        ("ADD TO R", 5, "expected a name"),
        ("ADD R (1) TO R", 7, "expected a name"),
        ("ADD 1 TO R (1)", 10, "expected a receiving item"),
        ("ADD 1 * 2 TO R", 7, "expected a name"),
        ("ADD 1 TO 2", 10, "expected a receiving item"),
        ("SUBTRACT 1 GIVING R", 12, "expected TO"),
        ("MULTIPLY 1 2 BY R", 12, "expected TO"),
        ("DIVIDE R BY 2", 14, "expected TO"),
        ("DIVIDE 2 INTO R REMAINDER R", 17, "or the end"),
        ("DIVIDE 1 BY 2 GIVING R R REMAINDER R", 26, "or the end"),
        ("DIVIDE 1 BY 2 GIVING R REMAINDER R ROUNDED", 36, "or the end"),
        ("R = 2 * (1-R)", 10, "needs spaces"),
        ("R = " + "1" * 39, 5, "past the limit"),
        ("R = " + "(" * 65, 69, "past the limit"),
        ("R = 1" + " " * 4000 + "+ 1", 4001, "past the limit"),
        ("R = " + "+".join(f"A{index:02}" for index in range(64)), 257, "past the limit"),
    ],
    ids=lambda text: str(text)[:40],
)
def test_a_syntax_error(statement, column, cause):
    message = decrt.compute(statement, (decrt.describe(MONEY), bytes(MONEY.size)))
    assert message.startswith(f"column {column}: ") and cause in message
