"""Descriptions from clauses, and the items that are not numeric fields: edited, text, COMP-1 and COMP-2."""

import math
import random
import struct
from decimal import Context, Decimal
from fractions import Fraction

import pytest

from cobol.fields import Field, field_of, float_field, number, random_digits, random_field, random_value
from cobol.library import decrt
from cobol.test_against_decimal import MODES, OPERATIONS, exact, field_for, stored
from toolchain import CASES

WIDE = field_of("DISPLAY", "LEADING_SEPARATE", 30, 12)
TEXT = decrt.picture("X(60) WITH EXPONENTS")


def size_of(description):
    return struct.unpack_from("5i", description)[4]


def put(text, description, mode="TRUNCATION"):
    """The bytes of an item that has received the amount in `text`."""
    source = [text.encode().ljust(60), TEXT]
    return decrt.call("move", source, size_of(description), [description, decrt.constants[mode]])


def get(data, description):
    got = decrt.store("move", [data, description], WIDE, "PROHIBITED")
    return got if isinstance(got, str) else Decimal(got.decode() + "E-12")


@pytest.mark.parametrize(
    ("clauses", "field"),
    [
        ("S9(7)V99 COMP-3", ("COMP_3", "SIGNED", 9, 2, 5)),
        ("usage is packed-decimal picture is 999ppp.", ("COMP_3", "UNSIGNED", 3, -3, 2)),
        ("PIC VPP99 COMPUTATIONAL-6", ("COMP_6", "UNSIGNED", 2, 4, 1)),
        ("SPP9", ("DISPLAY", "SIGNED", 1, 3, 1)),
        ("S99 SIGN IS LEADING SEPARATE CHARACTER", ("DISPLAY", "LEADING_SEPARATE", 2, 0, 3)),
        ("S99 LEADING OVERPUNCH", ("DISPLAY_OVERPUNCH", "LEADING", 2, 0, 2)),
        ("S99V TRAILING SEPARATE EBCDIC", ("DISPLAY_EBCDIC", "TRAILING_SEPARATE", 2, 0, 3)),
        ("S99 FUJITSU", ("DISPLAY_FUJITSU", "SIGNED", 2, 0, 2)),
        ("S9(9) BINARY", ("COMP", "SIGNED", 9, 0, 4)),
        ("S9(10) COMP-5 EBCDIC", ("COMP_5_BIG_ENDIAN", "SIGNED", 10, 0, 8)),
        ("S9(10) COMP-5", ("COMP_5", "SIGNED", 10, 0, 8)),
        ("99 COMP EBCDIC", ("COMP", "UNSIGNED", 2, 0, 2)),
        ("99 COMP-4 SIZE 1 LITTLE-ENDIAN", ("COMP_LITTLE_ENDIAN", "UNSIGNED", 2, 0, 1)),
        ("9(7) COMP-X", ("COMP_5_BIG_ENDIAN", "UNSIGNED", 7, 0, 3)),
        ("XX COMP-X", ("COMP_5_BIG_ENDIAN", "UNSIGNED", 5, 0, 2)),
        ("BINARY-SHORT UNSIGNED LITTLE-ENDIAN", ("COMP_5_LITTLE_ENDIAN", "UNSIGNED", 5, 0, 2)),
        ("FLOAT-DECIMAL-34 EBCDIC", ("DPD_BIG_ENDIAN", "SIGNED", 34, 0, 16)),
        ("COMP-2 EBCDIC", ("HEXADECIMAL", "SIGNED", 0, 0, 8)),
        ("COMP-1 EBCDIC IEEE", ("IEEE_BIG_ENDIAN", "SIGNED", 0, 0, 4)),
        ("X(3)X EBCDIC", ("ALPHANUMERIC_EBCDIC", "SIGNED", 0, 0, 4)),
    ],
)
def test_clauses(clauses, field):
    assert decrt.picture(clauses)[:20] == decrt.describe(Field(*field))


@pytest.mark.parametrize(
    "clauses",
    ["", "9(39)", "9(0)", "9S", "9V9V", "9P9", "9Z", "Z*9", "+9-", "9+9", "ZZ.Z9", "CR9", "$$9$", "SZ9", "A(3)", "9C",
     "Z9 COMP-3", "99 COMP", "9 COMP-7", "9 LEADING", "S9 COMP-3 SEPARATE", "S9 COMP-6", "9 COMP-2", "COMP-3",
     "S9 FUJITSU EBCDIC", "9 SIZE 2", "9 COMP-3 COMP-3", "X CURRENCY '1'", "X CURRENCY '€' EBCDIC", "Z9E+99"],
)
def test_bad_clauses(clauses):
    assert decrt.picture(clauses).startswith("column ")


def test_only_a_whole_item_takes_an_edited_description():
    assert decrt.call("describe_picture", [b"Z9"], 95, [2, 95]) == "BAD_DESCRIPTION"
    assert len(decrt.call("describe_picture", [b"99"], 20, [2, 20])) == 20


# What GnuCOBOL lacks, or does otherwise than the standard. test_editing.py holds the rest to its MOVE.
@pytest.mark.parametrize(
    ("clauses", "value", "text"),
    [
        ("ZZ/ZZ0Z9", "7", "       7"),
        ("ZZ/ZZ0Z9", "123456", "12/34056"),
        ("$B*,***,***.**BBDB", "-12345.67", "$ ***12,345.67  DB"),
        ("*,***.**+", "0", "*****.***"),
        ("$$,$$$.$$", "0", "         "),
        ("$$,$$$.$$", "0.05", "     $.05"),
        ("++,+++", "123", "  +123"),
        ("ZZVZZ", "0.05", "  05"),
        ("ZZ9PP-", "-1200", " 12-"),
        ("-VPP99", "-0.0012", "-12"),
        ("999V9 BLANK WHEN ZERO", "0", "    "),
        ("$$.$$9,99 DECIMAL-POINT IS COMMA CURRENCY SIGN IS 'EUR'", "123.5", "  EUR123,50"),
        ('-Z9.99B$ CURRENCY "€"', "-1.5", "- 1.50 €"),
        ("+9.99E+99", "-0.00123", "-1.23E-03"),
        ("-.9(3)E+9", "1200", " .120E+4"),
        ("+99V9E+99", "0", "+000E+00"),
    ],
)
def test_editing(clauses, value, text):
    for code, suffix in [("utf-8", "")] + [("cp037", " EBCDIC")] * text.isascii():
        description = decrt.picture(clauses + suffix)
        assert put(value, description) == text.encode(code)
        assert get(text.encode(code), description) == Decimal(value)


def test_rounding_into_an_edited_item():
    assert put("9.996", decrt.picture("+9.99E+99"), "NEAREST_EVEN") == b"+1.00E+01"
    assert put("1E100", decrt.picture("+9.99E+99")) == put("1000", decrt.picture("$$$9")) == "TOO_LARGE"
    assert put("-0.004", decrt.picture("9.99CR")) == b"0.00  "
    assert put("0.004", decrt.picture("9.99"), "PROHIBITED") == "INEXACT"


@pytest.mark.parametrize(
    ("picture", "text", "status"),
    [("ZZ9.99", "      ", "SPACES"), ("ZZ9.99", "1 2.00", "BAD_DIGIT"), ("ZZ9.99", " 12,00", "BAD_TEXT"),
     ("ZZ9.99", "12.00 ", "BAD_DIGIT"), ("9CR", "1C ", "BAD_SIGN"), ("9CR", "1DB", "BAD_SIGN"),
     ("+++9", "+- 1", "BAD_SIGN"), ("ZZ9", "-12", "BAD_DIGIT"), ("9E+9", "1E+ ", "BAD_TEXT")],
)
def test_a_bad_edited_item(picture, text, status):
    assert get(text.encode(), decrt.picture(picture)) == status


@pytest.mark.parametrize(
    ("clauses", "blanks"),
    [("S999 COMP-3", b"  "), ("S999 COMP-3", b"@@"), ("99", b"  "), ("XX", b"  "), ("XX EBCDIC", b"@@"), ("Z9", b"  ")],
)
def test_blanks_are_zero_only_on_request(clauses, blanks):
    assert get(blanks, decrt.picture(clauses)) == "SPACES"
    assert get(blanks, decrt.picture(f"{clauses} BLANKS AS ZERO")) == 0
    items = (decrt.picture("9"), b"?"), (decrt.picture(clauses), blanks)
    assert decrt.compute("R = X + 1 WITH BLANKS AS ZERO", *items) == [b"1", blanks]


def test_text():
    assert get(b"1.5E3 ", decrt.picture("X(6)")) == "BAD_TEXT"
    assert get(b"15e-1-", decrt.picture("X(6) EXPONENTS")) == Decimal("-1.5")
    assert get(b"15EUR", decrt.picture("X(5) EXPONENTS CURRENCY 'EUR'")) == 15
    assert get(b"000,123", decrt.picture("X(7)")) == 123
    assert put("1E99999999999999999999", TEXT) == put("1" * 39, TEXT) == "TOO_MANY_DIGITS"
    assert get("$1,234.5 cr".encode("cp037"), decrt.picture("X(11) EBCDIC")) == Decimal("-1234.5")
    assert put("-1.50", decrt.picture("X(6) EBCDIC")) == "-1.50 ".encode("cp037")
    assert decrt.compute("T ROUNDED = 2 / 3", (TEXT, bytes(60))) == [f"0.{'6' * 37}7".encode().ljust(60)]


@pytest.mark.parametrize("size", [4, 8, 16])
def test_all_zero_bytes_are_plain_zero(size):
    zero = [bytes(size), decrt.describe(float_field("BID_LITTLE_ENDIAN", size))]
    assert decrt.call("to_text", zero, 2, [struct.pack("ic7s", 2, b".", b"")]) == b"0 "


def hexadecimal(data):
    fraction = Fraction(int.from_bytes(data[1:], "big"), 256 ** len(data[1:]))
    return (-1) ** (data[0] >> 7) * fraction * Fraction(16) ** (data[0] % 128 - 64)


def binary(data):
    [x] = struct.unpack(">f" if len(data) == 4 else ">d", data)
    return Fraction(x) if math.isfinite(x) else None


FLOATS = [(f"COMP-{size // 4} {words}", size, value, order) for size in (4, 8) for words, value, order in
          [("HEXADECIMAL", hexadecimal, 1), ("BIG-ENDIAN", binary, 1), ("LITTLE-ENDIAN", binary, -1)]]
each_float = pytest.mark.parametrize(("clauses", "size", "value", "order"), FLOATS, ids=[row[0] for row in FLOATS])


@each_float
def test_a_float_is_read_exactly(clauses, size, value, order):
    for _ in range(CASES):
        data = bytes([random.choice((0, 0x3F, 0x40, 0xC1, 0x7F, random.randrange(256)))]) + random.randbytes(size - 1)
        x, mode = value(data), random.choice(list(MODES))
        x = "NOT_FINITE" if x is None else Context(2000).divide(x.numerator, x.denominator)
        field = field_for(x)
        assert decrt.store("move", [data[::order], decrt.picture(clauses)], field, mode) == stored(x, field, mode), data


@each_float
def test_a_float_receives_a_neighbour_on_the_right_side(clauses, size, value, order):
    description = decrt.picture(clauses)
    for _ in range(CASES):
        exponent = random.choice((0, 0, -3, -20, random.randint(-90, 70), random.randint(-340, 300)))
        x = number(False, random.choice((random_digits(25), 2 ** random.randint(20, 58) + 1)), exponent)
        down, up, near, negative = (put(text, description, mode) for text, mode in [
            (f"{x}", "TRUNCATION"), (f"{x}", "TOWARD_GREATER"), (f"{x}", "NEAREST_EVEN"), (f"-{x}", "TOWARD_LESSER")])
        if up == "TOO_LARGE":
            largest = b"\x7f" + (b"\xff" if value is hexadecimal else b"\x7f" if size == 4 else b"\xef")
            assert x > value(largest.ljust(size, b"\xff"))
            continue
        (down, up, near), x = (data[::order] for data in (down, up, near)), Fraction(x)
        following = (int.from_bytes(down, "big") + 1).to_bytes(size, "big")
        if value is hexadecimal and not any(following[1:]):
            following = bytes([following[0], 16]) + following[2:]
        assert value is binary or down[0] == 0 or down[1] >= 16, "not normalized"
        assert value(down) <= x < value(following) and up == (down if value(down) == x else following), x
        assert near == min(down, up, key=lambda data, x=x: (abs(value(data) - x), data[-1] % 2)), x
        assert value(negative[::order]) == -value(up)


@pytest.mark.parametrize("name", [*OPERATIONS, "round", "compare"])
def test_each_entry_point_takes_each_kind_of_item(name):
    """An option sends a plain field the general way, where the result must have the same value."""
    for _ in range(CASES // 2):
        count = {"round": 1, "compare": 2}.get(name) or OPERATIONS[name].__code__.co_argcount - 1
        fields = [random_field() for _ in range(count)]
        values = [random_value(field) for field in fields]
        operands = [part for f, x in zip(fields, values, strict=True) for part in (f.encode(x), decrt.describe(f))]
        general = [operands[0], with_option(operands[1]), *operands[2:]]
        if name == "compare":
            assert decrt.call(name, general, 4, []) == decrt.call(name, operands, 4, []), values
            continue
        mode, places = random.choice(list(MODES)), [random.randint(-3, 9)] * (name == "round")
        field = field_for(values[0] if places else OPERATIONS[name](exact(mode), *values))
        if not field.floats:
            results = (decrt.store(name, items, field, mode, *places) for items in (general, operands))
            assert next(results) == next(results), (values, field, mode, places)


def with_option(description):
    usage, *others = struct.unpack("5i", description)
    return struct.pack("5i", usage + decrt.constants["BLANKS_AS_ZERO"], *others)


def test_text_to_and_from_an_edited_item():
    edited, text = decrt.picture("Z9.9-"), struct.pack("ic7s", 5, b".", b"$")
    assert decrt.call("from_text", [b"-1.25", text], 5, [edited, decrt.constants["NEAREST_EVEN"]]) == b" 1.2-"
    assert decrt.call("to_text", [b" 1.2-", edited], 5, [text]) == b"-1.2 "
