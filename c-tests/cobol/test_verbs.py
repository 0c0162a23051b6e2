"""Holds the verbs and the options of statements to Python's fractions."""

import math
import random
import struct
from fractions import Fraction

import pytest

from cobol.fields import BINARY, FLOATS, SIGNS, USAGES, ZONED, field_of, number, random_field, random_value
from cobol.library import UNTOUCHED, decrt
from cobol.test_against_decimal import MODES, exact, stored
from cobol.test_statements import expected, nonzero, outcome, short_field
from toolchain import CASES

FIXED = [usage for usage in USAGES if usage not in FLOATS]
# Each receiving item's value, from the operands and its own.
FORMS = {
    "ADD A, B -1.5 TO {}": lambda a, b, own: own + a + b - Fraction("1.5"),
    "ADD A TO B GIVING {}": lambda a, b, _: a + b,
    "ADD A FUNCTION ABS (B - 1) GIVING {}": lambda a, b, _: a + abs(b - 1),
    "SUBTRACT A B FROM {}": lambda a, b, own: own - a - b,
    "SUBTRACT A 2 FROM B GIVING {}": lambda a, b, _: b - a - 2,
    "MULTIPLY FUNCTION MAX (A B) BY {}": lambda a, b, own: own * max(a, b),
    "MULTIPLY A BY B GIVING {}": lambda a, b, _: a * b,
    "DIVIDE FUNCTION SUM (A B) INTO {}": lambda a, b, own: own / nonzero(a + b),
    "DIVIDE A INTO B GIVING {}": lambda a, b, _: b / nonzero(a),
    "DIVIDE A BY B GIVING {}": lambda a, b, _: a / nonzero(b),
}


def item():
    while True:
        field = random.choice((short_field(), random_field(FIXED)))
        if abs(field.scale) < 40:
            return field, random_value(field)


def argument(field, x):
    return decrt.describe(field), field.encode(x)


def low_digits(x, field, mode):
    """What a field keeps of `x` under WITH NO SIZE ERROR."""
    rounded = exact(mode).quantize(x, number(False, 1, -field.scale))
    if mode == "PROHIBITED" and rounded != x:
        return "INEXACT"
    n, limit = int(Fraction(rounded) * Fraction(10) ** field.scale), field.limit(False)
    if field.usage in BINARY and set(str(limit)) != {"9"}:
        return ((abs(n) if field.sign == "UNSIGNED" else n) % 256**field.size).to_bytes(field.size, field.order)
    return stored(number(n < 0, abs(n) % (limit + 1), -field.scale), field, mode)


def received(value, field, mode, wraps):
    x = outcome(value)
    result = expected(x, field, mode)
    if wraps and result == "TOO_LARGE":
        # The low digits may lie past those that `outcome` keeps.
        tenths = value() * Fraction(10) ** (field.scale + 1)
        digits = f"{abs(math.trunc(tenths))}{int(tenths.denominator > 1)}"
        return low_digits(number(tenths < 0, digits, -field.scale - 2), field, mode)
    return result


def check(statement, operands, receivers, results):
    got = decrt.perform(statement, *(argument(*pair) for pair in operands + receivers))
    pairs = zip(receivers, results, strict=True)
    after = [field.encode(x) if isinstance(new, str) else new for (field, x), new in pairs]
    status = next((result for result in results if isinstance(result, str)), "OK")
    assert got == (status, [field.encode(x) for field, x in operands] + after), (statement, operands, receivers)


def phrase(name, mode):
    return f"{name} ROUNDED MODE {mode.replace('_', '-')}"


@pytest.mark.parametrize("form", FORMS)
def test_a_verb(form):
    for _ in range(CASES // 2):
        operands, receivers = [item(), item()], [item() for _ in range(random.randint(1, 3))]
        modes, wraps = random.choices(list(MODES), k=len(receivers)), random.random() < 0.5
        statement = form.format(" ".join(phrase(f"R{index}", mode) for index, mode in enumerate(modes)))
        values = [Fraction(x) for _, x in operands]
        results = [
            received(lambda values=values, own=own: FORMS[form](*values, Fraction(own)), field, mode, wraps)
            for (field, own), mode in zip(receivers, modes, strict=True)
        ]
        check(f"{statement}{' WITH NO SIZE ERROR' * wraps} END-{form.split()[0]}", operands, receivers, results)


def test_remainders():
    for _ in range(2 * CASES):
        operands, receivers, mode = [item(), item()], [item(), item()], random.choice(list(MODES))
        (a, b), wraps = (Fraction(x) for _, x in operands), random.random() < 0.5
        form, (x, y) = random.choice((("A BY B", (a, b)), ("A INTO B", (b, a)), ("A BY SUM (B 1)", (a, b + 1))))
        results = [received(lambda x=x, y=y: x / nonzero(y), receivers[0][0], mode, wraps)] * 2
        if not isinstance(results[0], str):
            unit = Fraction(10) ** -receivers[0][0].scale
            rest = x - math.trunc(x / y / unit) * unit * y
            results[1] = received(lambda rest=rest: rest, receivers[1][0], "TRUNCATION", wraps)
        statement = f"DIVIDE {form} GIVING {phrase('Q', mode)} REMAINDER R{' NO SIZE ERROR' * wraps}"
        check(statement, operands, receivers, results)


def edited(picture, text=None):
    description = decrt.picture(picture)
    return description, text or UNTOUCHED * struct.unpack_from("5i", description)[4]


def test_the_remainder_of_a_quotient_whose_point_floats():
    got = decrt.compute("DIVIDE -20 BY 3 GIVING Q ROUNDED REMAINDER R", edited("9.99E+9"), edited("-9.999"))
    assert got == [b"6.67E+0", b"-0.020"]


def test_an_item_that_is_named_twice_takes_part_twice():
    assert decrt.compute("ADD A TO A B A", edited("99", b"05"), edited("Z9", b" 1")) == [b"15", b" 6"]


@pytest.mark.parametrize(
    ("formula", "picture", "result"),
    [
        ("-12345.678", "$$9.99CR", b"$45.68CR"),
        ("999.5", "999", b"000"),
        ("9" * 38 + " + 0.5", "9(38)", b"0" * 38),
        ("3 ** 200", "9(5)", b"%05d" % pow(3, 200, 10**5)),
        ("1000 * SQRT (2)", "99", b"14"),
        ("1 / 0", "99", "ZERO_DIVIDE"),
        ("1000", "XX", "TOO_LARGE"),
        ("10 ** 99", "COMP-1", "TOO_LARGE"),
    ],
)
def test_no_size_error(formula, picture, result):
    got = decrt.compute(f"R ROUNDED = {formula} WITH NO SIZE ERROR", edited(picture))
    assert got == (result if isinstance(result, str) else [result])


# As GnuCOBOL 3.2 reads them, except that it has no EBCDIC and takes the last for -1000.
@pytest.mark.parametrize(
    ("picture", "data", "value"),
    [
        ("999", b"  7", 7),
        ("S999", b"7  ", 700),
        ("S999", b" 1r", -12),
        ("999", b" 1r", 12),
        ("S999", b"ABC", 123),
        ("S999", b"-12", 1312),
        ("999", b"   ", 0),
        ("S99 LEADING SEPARATE", b"  7", 7),
        ("S999 COMP-3", b"\0\0", 0),
        ("S999 COMP-3", b"\x12\x30", 123),
        ("S999 COMP-3", b"\x1a\x3c", 203),
        ("S999 COMP-3", b"  ", 202),
        ("99 COMP-3", b"\x12\x3d", 23),
        ("S999 EBCDIC", b"\x40\x40\xd7", -7),
        ("S999", b"\0\0\0", 0),
    ],
)
def test_dirty_data(picture, data, value):
    result, wanted = edited("+9(4)"), [b"%+05d" % value, data]
    assert decrt.compute("R = X", result, edited(picture, data)) in ("BAD_DIGIT", "BAD_SIGN", "SPACES")
    assert decrt.compute("R = X WITH DIRTY DATA", result, edited(picture, data)) == wanted
    assert decrt.compute("R = X", result, edited(f"{picture} DIRTY DATA", data)) == wanted


def test_blanks_as_zero_comes_before_dirty_data():
    got = decrt.compute("R = X WITH DIRTY DATA WITH BLANKS AS ZERO", edited("999"), edited("S999 COMP-3", b"  "))
    assert got[0] == b"000"


def test_valid_digits_count_in_any_dirty_field():
    for _ in range(CASES):
        field = random_field(("COMP_3", *ZONED))
        x = random_value(field).copy_abs()
        data = field.encode(x)
        dirty = data[:-1] + bytes([data[-1] & 0xF0]) if field.usage == "COMP_3" else data.replace(b"0", b" ")
        got = decrt.compute("R = X WITH DIRTY DATA", argument(field, x * 0), (decrt.describe(field), dirty))
        assert got[0] == data, (field, dirty)


def test_sums_of_short_fields():
    for _ in range(4 * CASES):
        scale, name = random.randint(0, 4), random.choice(("add", "subtract"))
        *fields, result = (
            field_of(random.choice(("COMP_3", "DISPLAY")), random.choice(SIGNS[:2]), digits, scale)
            for digits in random.choices((1, 4, 14, 15, 15), k=3)
        )
        values = [random_value(field) for field in fields]
        arguments = [part for pair in zip(fields, values, strict=True) for part in reversed(argument(*pair))]
        wanted = stored(getattr(exact("TRUNCATION"), name)(*values), result, "TRUNCATION")
        assert decrt.store(name, arguments, result, "TRUNCATION") == wanted, (name, fields, values)
