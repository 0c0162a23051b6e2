"""Every function against Intel's library, in bits and flags. Where that is known to err, Python's decimal referees."""

import random as standard
import re
from decimal import Decimal

import pytest

from bid.draw import operands
from bid.library import BY_TYPE, ELEMENTARY, MODES, PROTOTYPES, intels, ours
from oracle.formats import DIVISION_BY_ZERO, EXACT, INVALID, coefficient_of, exponent_of, flags_of, nan, number
from oracle.operands import Random
from toolchain import CASES, PROCESSOR

NUMBER = r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?"
REFEREES = {}


def referee(pattern):
    """Given a call and Intel's answer, it gives the right one, or None to let Intel's stand."""
    return lambda judge: REFEREES.setdefault(pattern, judge)


def rounded(f, mode, flags, operation):
    context = f.context(MODES[mode])
    return f.encode(operation(context)), flags | flags_of(context)


@referee(r"\w+_(fma|ldexp|scalbl?n|mul|div)")
def wrong_underflow_or_overflow(name, f, arguments, _):
    *values, mode, flags = arguments
    method = {"fma": "fma", "mul": "multiply", "div": "divide"}.get(name[-3:])
    if all(Decimal(x).is_finite() for x in values):
        scaled = lambda context: context.create_decimal(values[0].scaleb(min(max(values[1], -20000), 20000), EXACT))  # noqa: E731
        return rounded(f, mode, flags, (lambda context: getattr(context, method)(*values)) if method else scaled)


@referee(r"bid64q_sqrt")
def misrounded_root(name, f, arguments, _):
    x, mode, flags = arguments
    if x.is_finite() and x > 0:
        wide = EXACT.copy()
        wide.prec = 80
        return rounded(f, mode, flags, lambda context: context.create_decimal(wide.sqrt(x)))


@referee(r"\w+_from_string")
def misread_text(name, f, arguments, theirs):
    text, mode, flags = arguments
    text = text.lstrip(" \t")
    if re.fullmatch(NUMBER, text):
        return rounded(f, mode, flags, lambda context: context.create_decimal(text))
    if f.width == 128 and f.decode(theirs[0]).is_qnan():
        return f.encode(Decimal("-NaN" if text.startswith("-") else "NaN")), flags


@referee(r"bid_(str|wcs)tod\d+")
def misread_prefix(name, f, arguments, theirs):
    text = arguments[0]
    if match := re.match(rf"\s*({NUMBER})", text):
        return f.encode(f.context().create_decimal(match[1])), match.end()
    if not re.match(r"(?i)\s*[+-]?(inf|nan)", text):
        return f.encode(Decimal(0)), 0


@referee(r"\w+_nan")
def long_or_misread_payload(name, f, arguments, _):
    if re.fullmatch(NUMBER, text := arguments[0].lstrip(" \t")):
        payload = coefficient_of(f.context().create_decimal(text))
        return (f.encode(nan(False, payload if payload < 10 ** (f.digits - 1) else 0)),)


@referee(r"\w+_next(after|toward)")
def quantum_of_equal_neighbours(name, f, arguments, _):
    x, y, flags = arguments
    if x.is_finite() and y.is_finite() and x == y:
        return rounded(f, 0, flags, lambda context: context.create_decimal(y))


@referee(r"\w+_quantum")
def quantum_of_a_nan_or_the_large_form(name, f, arguments, _):
    x, flags = arguments
    if x.is_nan():
        return rounded(f, 0, flags, lambda context: context.plus(x.copy_abs()))
    return f.encode(number(False, 1, exponent_of(x)) if x.is_finite() else x.copy_abs()), flags


@referee(r"\w+_frexp")
def special_that_is_not_canonical(name, f, _, theirs):
    x = f.decode(theirs[0])
    if not x.is_finite():
        return f.encode(x), *theirs[1:]


@referee(r"bid_dpd_to_bid64")
def nan_with_stray_bits(name, f, arguments, _):
    if arguments[0].is_nan():
        return (f.encode(arguments[0]),)


@referee(r"bid_round256_58_76")
def exact_result_called_inexact(name, f, arguments, theirs):
    _, count, n, *_ = arguments
    if n % 10**count == 0:
        return *theirs[:3], 0, 0, 0, 0


@referee(r"\w+_l(rint|round)")
def long_taken_for_32_bits(name, f, arguments, _):
    if PROCESSOR != "x86_64":
        x, *others = arguments
        return intels()(name.replace("_l", "_ll"), BY_TYPE[PROTOTYPES[name][1][0][0]].encode(x), *others)


def decoded(name, arguments):
    kinds = (BY_TYPE.get(kind) for kind, _ in PROTOTYPES[name][1])
    return [
        f.decode(value, "dpd" if "dpd_to" in name else "bid") if f else value
        for f, value in zip(kinds, arguments, strict=True)
    ]


def check(name, arguments):
    # Intel's wcstod writes beyond a block that it allocates, so its strtod stands in.
    mine, theirs = ours(name, *arguments), intels()(name.replace("wcstod", "strtod"), *arguments)
    if mine != theirs:
        judge = next((judge for pattern, judge in REFEREES.items() if re.fullmatch(pattern, name)), lambda *_: None)
        right = judge(name, BY_TYPE.get(PROTOTYPES[name][0]), decoded(name, arguments), theirs)
        assert mine == (right or theirs), (name, decoded(name, arguments), arguments)


def family(name):
    return re.sub(r"^bid(\d+[dq]*)?_|_x?(rninta?|int|floor|ceil)$|_?(32|64|128)$", "", name)


FAMILIES = {}
for name in PROTOTYPES:
    FAMILIES.setdefault(family(name), []).append(name)
SHORTENING = {name: FAMILIES.pop(family(name)) for name in PROTOTYPES if re.match(r"bid_round\d", name)}


@pytest.fixture
def random():
    return Random(standard.random())


def test_all_of_intels_public_names_are_here():
    assert len(PROTOTYPES) == (680 if PROCESSOR == "x86_64" else 674)


@pytest.mark.parametrize("family", sorted(FAMILIES.keys() - ELEMENTARY))
def test_bits_and_flags(family, random):
    for name in FAMILIES[family]:
        for _ in range(CASES // (8 if len(FAMILIES[family]) == 30 else 3)):
            check(name, operands(random, name))


@pytest.mark.parametrize("name", SHORTENING)
def test_shortening_an_integer(name, random):
    least, most = map(int, name.split("_")[2:])
    for _ in range(CASES):
        digits = random.randint(least, most)
        count = random.randint(1, digits - 1)
        head = random.choice(
            [10 ** (digits - count) - 1, random.randrange(10 ** (digits - count - 1), 10 ** (digits - count))]
        )
        tail = random.choice([0, 10**count // 2, random.randrange(10**count)])
        check(name, [digits, count, head * 10**count + tail, 0, 7, 0, 0, 0, 0])


@pytest.mark.parametrize("family", ELEMENTARY)
def test_elementary_functions_of_nans(family, random):
    """Intel's raises other flags than these two at random."""
    for name in FAMILIES[family]:
        f = BY_TYPE[PROTOTYPES[name][0]]
        for _ in range(CASES // 20):
            arguments = operands(random, name)
            for place in random.choice([[0], [1], [0, 1]] if len(arguments) == 4 else [[0]]):
                arguments[place] = random.getrandbits(f.width) | 0b11111 << f.width - 6
            (mine, my_flags), (theirs, their_flags) = ours(name, *arguments), intels()(name, *arguments)
            assert (my_flags ^ their_flags) & (INVALID | DIVISION_BY_ZERO) == 0, (name, arguments)
            assert mine == theirs or f.decode(mine) == f.decode(theirs), (name, arguments)


def test_a_number_that_is_no_mode_rounds_ties_to_even(random):
    for name, (_, parameters) in PROTOTYPES.items():
        if [word for _, word in parameters[-2:]] == ["mode", "flags"]:
            for mode in [5, 8, 0x101, 1 << 31, -1]:
                *values, _, flags = operands(random, name)
                assert ours(name, *values, mode, flags) == ours(name, *values, 0, flags), (name, values, mode)
