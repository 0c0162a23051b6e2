"""The elementary functions against MPFR, in every mode. The core's own tests go deeper."""

import ctypes
import random
from decimal import Context, Decimal

import pytest

from bid.library import ELEMENTARY, FORMATS, MODES, PROTOTYPES, ours
from oracle.formats import DIVISION_BY_ZERO, INVALID, flags_of, number
from toolchain import CASES

MPFR = ctypes.CDLL("libmpfr.so.6")
BITS, DIGITS = 600, 150
NAMES = {"tgamma": "gamma"}


def mpfr(family, operands):
    """The value to DIGITS digits. These operands bring no inexact value that near to a short one."""
    result, *arguments = numbers = [(ctypes.c_long * 4)() for _ in range(1 + len(operands))]
    for x, operand in zip(numbers, [0, *operands], strict=True):
        MPFR.mpfr_init2(x, ctypes.c_long(BITS))
        MPFR.mpfr_set_str(x, str(operand).encode(), 10, 0)
    sign = [ctypes.byref(ctypes.c_int())] if family == "lgamma" else []
    getattr(MPFR, "mpfr_" + NAMES.get(family, family))(result, *sign, *arguments, 0)
    text = ctypes.create_string_buffer(2 * DIGITS)
    MPFR.mpfr_sprintf(text, f"%.{DIGITS + 20}Re".encode(), result)
    for x in numbers:
        MPFR.mpfr_clear(x)
    return Context(DIGITS, Emax=10**6, Emin=-(10**6)).create_decimal(text.value.decode())


def draw(f):
    """From 0.001 to 10, of either sign."""
    length = random.choice([1, 3, f.digits, f.digits])
    coefficient = random.randrange(10 ** (length - 1), 10**length)
    return number(random.random() < 0.3, coefficient, random.choice([1, 1, 1, 0, 0, -2]) - length)


@pytest.mark.parametrize("family", ELEMENTARY)
def test_correct_rounding(family):
    for f in FORMATS:
        name = f"bid{f.width}_{family}"
        for _ in range(CASES // 20):
            operands = [draw(f) for _ in PROTOTYPES[name][1][2:]]
            value = mpfr(family, operands)
            for mode, direction in enumerate(MODES):
                context = f.context(direction)
                bits, flags = ours(name, *map(f.encode, operands), mode, 0)
                result, case = f.decode(bits), (name, operands, mode)
                if value.is_nan():
                    assert (bits, flags) == (f.encode(Decimal("NaN")), INVALID), case
                else:
                    assert result == context.create_decimal(value), case
                    assert flags == flags_of(context) | value.is_infinite() * DIVISION_BY_ZERO, case
