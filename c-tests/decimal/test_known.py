"""Values that are known from outside the library, or that programs have stored."""

import struct
from decimal import Decimal

import pytest

from oracle.decrt_decimal.library import FORMATS, INEXACT, call

D32, D64, D128 = FORMATS
# Version 1 of the sort keys. Programs store them, so these never change.
KEYS = {
    "-Inf": (0x18F18DC0, 0x201017206BB98000, 0x2CCC901E8AD302A67D9DC4F600000000),
    "-19.99": (0x4C61E768, 0x5002B83B13581000, 0x5665FE273B2F49C6B021C7D640000000),
    "-0": (0x80000000, 0x8000000000000000, 0x80000000000000000000000000000000),
    "0E+5": (0x80000000, 0x8000000000000000, 0x80000000000000000000000000000000),
    "1E-101": (0x80000001, 0xA33C570C3CB78000, 0xA8E903B2A3E51788D835552E00000000),
    "1": (0xB3058600, 0xAFD9C1BB518C0000, 0xA99814DBA54FCB495EC597B000000000),
    "1.00": (0xB3058600, 0xAFD9C1BB518C0000, 0xA99814DBA54FCB495EC597B000000000),
    "19.99": (0xB39E1898, 0xAFFD47C4ECA7F000, 0xA99A01D8C4D0B6394FDE3829C0000000),
    "9.999999E+96": (0xE70E723F, 0xBBF7469AFEDBB600, 0xAA403714C1DB68194A548C8D18000000),
    "Inf": (0xE70E7240, 0xDFEFE8DF94468000, 0xD3336FE1752CFD5982623B0A00000000),
    "NaN": (0xFFFFFFFF, 0xFFFFFFFFFFFFFFFF, 0xFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF),
    "-sNaN7": (0xFFFFFFFF, 0xFFFFFFFFFFFFFFFF, 0xFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF),
}


@pytest.mark.parametrize("text", KEYS)
def test_stored_keys(text):
    assert tuple(call(f"decrt_{f}_key", f.encode(Decimal(text)))[0][0] for f in FORMATS) == KEYS[text]


def test_the_stored_keys_are_in_the_order_of_their_numbers():
    for column in zip(*KEYS.values(), strict=True):
        assert list(column) == sorted(column)


@pytest.mark.parametrize(
    ("f", "layout", "digits", "text"),
    [
        (D32, "dpd_be", "a23003d0", "-7.50"),
        (D64, "dpd_be", "a2300000000003d0", "-7.50"),
        (D64, "dpd_be", "77fcff3fcff3fcff", "9.999999999999999E+384"),
        (D128, "dpd_be", "a20780000000000000000000000003d0", "-7.50"),
        (D128, "bid_le", "d2040000000000000000000000003430", "0.001234"),
    ],
)
def test_bytes(f, layout, digits, text):
    data, bits = bytes.fromhex(digits), f.encode(Decimal(text))
    assert call(f"decrt_{f}_from_{layout}", data)[0] == [bits]
    assert call(f"decrt_{f}_to_{layout}", bytes(f.size), bits)[0] == [data]


def test_a_product_is_rounded_once():
    x, y = (D64.encode(Decimal(text)) for text in ["6432.1231", "27.80634671"])
    assert call("decrt_d64_mul_round", x, y, 2) == ([D64.encode(Decimal("178853.85"))], INEXACT)


@pytest.mark.parametrize(
    ("source", "x", "text"),
    [
        ("double", 9.95, "9.95"),
        ("double", 2.0**-25, "2.9802322387695312E-8"),
        ("double", 2.0**-24, "5.960464477539063E-8"),
        ("double", 562949953421312.25, "562949953421312.2"),
        ("double", 562949953421312.75, "562949953421312.8"),
        ("float", -6.78515625, "-6.7851562"),
    ],
)
def test_the_shortest_decimal_breaks_a_tie_to_even(source, x, text):
    bits = int.from_bytes(struct.pack(">" + source[0], x))
    assert call(f"decrt_d128_from_{source}_shortest", bits) == ([D128.encode(Decimal(text))], 0)


@pytest.mark.parametrize("f", FORMATS, ids=str)
def test_an_empty_column_may_be_null_and_raises_nothing(f):
    assert call(f"decrt_{f}_add_n", None, None, None, 0, mode=99) == ([], 0)
    assert call(f"decrt_{f}_parse_n", None, None, None, 0, mode=99) == ([0], 0)
    assert call(f"decrt_{f}_less_n", None, None, None, 0) == ([], 0)
    assert call(f"decrt_{f}_sum_n", None, 0) == ([f.encode(Decimal(0))], 0)
    assert call(f"decrt_{f}_to_scaled_n", None, None, 2, 0) == ([0], 0)
    assert call(f"decrt_{f}_format_n", None, 0, [None], None, 0) == ([0, [0]], 0)


@pytest.mark.parametrize("wrong", [-1, -(1 << 31), 2, 1000, (1 << 31) - 1])
def test_reading_stops_at_an_offset_outside_its_row(wrong):
    offsets = [*range(0, 15, 3), wrong, *range(18, 30, 3)]
    [count, rows], _ = call("decrt_d64_parse_n", [None] * 9, b"1.5" * 9, offsets, 9)
    assert (count, rows) == (4, [D64.encode(Decimal("1.5"))] * 4 + [None] * 5)
