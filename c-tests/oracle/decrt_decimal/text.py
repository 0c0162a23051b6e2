"""Reading and writing text."""

import decimal
import re
from decimal import Decimal

from oracle.decrt_decimal import draw
from oracle.decrt_decimal.judging import Passes, judge
from oracle.formats import EXACT, nan, number
from oracle.judges import invalid
from oracle.operands import coefficient, exponent

NUMBER = re.compile(
    rb"[-+]?(?:(\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf(inity)?|(?P<nan>nan)(\((?P<tag>\w*)\))?)", re.IGNORECASE
)
ODDITIES = [
    *b". - + -. e5 .e5 1e 1e+ 1.e2 --1 0x10 1,5 1_0 infinit -INFINITY in Nan -nan(12) nan( nan() snan".split(),
    b"",
]
ODDITIES += [b" 1", b"1e99999999999999999999", b"-1e-99999999999999999999", b"0e4294967296", b"nan(a)", b"\xd9\xa1"]


def some_number(random, f):
    """Text that is wholly a number."""
    if random.getrandbits(1):
        return format(draw.amount(random, f), "f").encode()
    digits = "0" * random.choice([0, 0, 1, 40]) + str(coefficient(random, f.digits))
    digits += random.choice(["", "", "5", "50", "49", "000", "5" + "0" * 50 + "1"])
    point = random.randint(0, len(digits))
    digits = random.choice([digits, f"{digits[:point]}.{digits[point:]}"])
    power = random.choice(["", f"e{exponent(random, f)}", f"E{exponent(random, f):+05}"])
    return (random.choice(["", "-", "+"]) + digits + power).encode()


def some_text(random, f):
    text = random.choice(ODDITIES) if random.randint(0, 4) == 0 else some_number(random, f)
    text += random.choice([b"", b"", b" EUR", b"\0", b".", b"e", b"/:"])
    return [text, random.choice([len(text), len(text), random.randint(0, len(text))])]


@judge("parse", some_text, 8)
def parse(context, text, length):
    found = NUMBER.match(text[:length])
    if not found:
        return 0, None
    if found["nan"]:
        payload = int(found["tag"]) if found["tag"] and found["tag"].isdigit() else 0
        return found.end(), nan(text.startswith(b"-"), payload)
    return found.end(), context.create_decimal(found[0].decode())


def plain(x):
    if not x.is_finite():
        return b"-" * x.is_signed() + (b"nan" if x.is_nan() else b"inf")
    return format(x, "f" if -38 <= x.adjusted() < 38 else "e").encode()


def as_snprintf(text, size):
    written = text[: size - 1] + b"\0" if size else b""
    return len(text), Passes(lambda got: got.startswith(written), written)


def room_and_number(random, f):
    edge = draw.exact(f, number(random.getrandbits(1), coefficient(random, f.digits), random.randint(-75, 40)))
    x = random.choice([draw.anything(random, f), draw.amount(random, f, None, random.choice([2, None])), edge])
    size = random.choice([80, 80, 9000, random.randint(0, 45), len(plain(x)) + random.randint(0, 1)])
    return [b"#" * size, size, x]


@judge("format", room_and_number, 5)
def format_plain(context, room, size, x):
    assert len(plain(x)) < 80, "DECRT_TEXT_SIZE"
    return as_snprintf(plain(x), size)


def with_places(random, f):
    operands = room_and_number(random, f)
    return [*operands, draw.places(random, f, operands[-1])]


@judge("format_fixed", with_places, 5)
def format_fixed(context, room, size, x, places):
    if context.is_unknown or not context.f.least <= -places <= context.f.greatest:
        return as_snprintf(invalid(context, b"nan"), size)
    if not x.is_finite():
        return as_snprintf(plain(x), size)
    rounded = x.quantize(Decimal(f"1E{-places}"), context.rounding, EXACT)
    context.flags[decimal.Inexact] = rounded != x
    return as_snprintf(format(rounded, "f").encode(), size)


def with_letter(random, f):
    return [*some_text(random, f), random.choice(b"eefffga\0\xff")]


@judge("from_chars", with_letter, 5)
def from_chars(context, text, length, letter):
    found = NUMBER.match(text[:length])
    if not found or text.startswith(b"+") or letter == ord("e") and found[1] and not found[2]:
        return 0, None
    return parse(context, text, found.end(1) if letter == ord("f") and found[1] else length)


def in_notation(context, x, letter, precision, alternative):
    """The text of a finite magnitude."""

    def kept(digits):
        rounded = decimal.Context(digits, context.rounding, decimal.MIN_EMIN, decimal.MAX_EMAX).create_decimal(x)
        context.flags[decimal.Inexact] = rounded != x
        return rounded.copy_abs()

    def spelled(y, decimals, is_fixed):
        digits, _, power = format(y or Decimal(0), f".{decimals}{'f' if is_fixed else 'e'}").partition("e")
        return digits + "." * (alternative and not decimals) + ("" if is_fixed else f"e{int(power) if y else 0:+03}")

    def shortest(y, is_fixed):
        _, digits, power = y.normalize(EXACT).as_tuple()
        return spelled(y, max(-power, 0) if is_fixed else len(digits) - 1, is_fixed)

    if letter == "a":
        digits, e, power = (
            EXACT.to_sci_string(kept(precision) if precision > 0 else x.copy_abs()).lower().partition("e")
        )
        return digits + "." * (alternative and "." not in digits) + e + power
    if precision < 0:
        y = x.copy_abs() or Decimal(0)
        if letter in "efg":
            return shortest(y, letter == "f" or letter == "g" and -4 <= y.adjusted() < 6)
        fixed, scientific = (len(shortest(y, way).replace(".e", "e").rstrip(".")) for way in (True, False))
        return shortest(y, fixed <= scientific)
    if letter == "f":
        rounded = x.quantize(Decimal(f"1E{-precision}"), context.rounding, EXACT)
        context.flags[decimal.Inexact] = rounded != x
        return spelled(rounded.copy_abs(), precision, True)
    if letter == "e":
        return spelled(kept(precision + 1), precision, False)
    digits = max(precision, 1)
    y = kept(digits) or Decimal(0)
    is_fixed = -4 <= y.adjusted() < digits
    return spelled(y, digits - 1 - y.adjusted() * is_fixed, is_fixed) if alternative else shortest(y, is_fixed)


def with_style(random, f):
    precision = random.choice([-1, -1, -(2**31), 0, 2, 6, random.randint(0, 60)])
    return [*room_and_number(random, f), random.choice(b"aefg\0\xff"), precision, random.randint(0, 3) == 0]


@judge("to_chars", with_style, 10)
def to_chars(context, room, size, x, letter, precision, alternative):
    if context.is_unknown or not x.is_finite():
        text = b"nan" if context.is_unknown else plain(x)
    else:
        text = b"-" * x.is_signed() + in_notation(context, x, chr(letter), precision, alternative).encode()
    return len(text), text + room[len(text) :] if len(text) <= size else room
