"""libdecrt-decimal's columns to and from pyarrow, through Arrow's C data interface. DuckDB is the judge."""

import ctypes
import functools
import importlib
import random
import sys
from decimal import Decimal
from pathlib import Path

import pytest

from oracle.decrt_decimal.library import CFLAGS, libraries
from oracle.formats import D64
from toolchain import TESTS, build, once, run

ROWS = 5000
TYPES = ["decimal64", "decimal128", "string"]


@once
def installed():
    run(sys.executable, "-m", "pip", "install", "--quiet", "--target=.", "pyarrow>=19", "duckdb>=1.2")
    return Path.cwd(), build(TESTS / "clients/arrow.c", "-O2", "-shared", "-fPIC", *libraries(), cflags=CFLAGS)


@functools.cache
def tools():
    folder, library = installed()
    sys.path.append(str(folder))
    bridge = ctypes.CDLL(str(library))
    bridge.read_column.restype = bridge.write_column.restype = ctypes.c_size_t
    return importlib.import_module("pyarrow"), importlib.import_module("duckdb"), bridge


def arrow_type(name, scale):
    pyarrow = tools()[0]
    return pyarrow.string() if name == "string" else getattr(pyarrow, name)(18, scale)


def structure():
    """Room for an ArrowArray or an ArrowSchema."""
    return (ctypes.c_uint64 * 10)()


class Column:
    """An array that pyarrow has exported, and its rows as decrt_d64."""

    def __init__(self, array):
        self.array, self.schema, self.rows = structure(), structure(), (ctypes.c_uint64 * len(array))()
        array._export_to_c(ctypes.addressof(self.array), ctypes.addressof(self.schema))
        self.count = tools()[2].read_column(self.rows, self.schema, self.array)

    def to_arrow(self, kind):
        pyarrow, _, bridge = tools()
        array, schema = structure(), structure()
        kind._export_to_c(ctypes.addressof(schema))
        assert bridge.write_column(array, schema, self.rows, self.array) == len(self.rows)
        return pyarrow.Array._import_from_c(ctypes.addressof(array), ctypes.addressof(schema))


def draw(name, missing):
    """Amounts with four decimals, and an array of them in which a missing row holds what cannot be read."""
    pyarrow = tools()[0]
    amounts = [Decimal(random.randint(-(10**n), 10**n)).scaleb(-4) for n in random.choices([3, 7, 14], k=ROWS)]
    values = [None if random.random() < missing else x for x in amounts]
    if name == "string":
        return values, pyarrow.array([None if x is None else f"{x:f}" for x in values])
    kind, unreadable = arrow_type(name, 4), Decimal("12345678901234.5678")
    data = pyarrow.array([random.choice([unreadable, Decimal(7)]) if x is None else x for x in values], kind).buffers()[
        1
    ]
    return values, pyarrow.Array.from_buffers(kind, ROWS, [pyarrow.array(values, kind).buffers()[0], data])


@pytest.mark.parametrize("source", TYPES)
@pytest.mark.parametrize("missing", [0, 0.01, 0.5])
@pytest.mark.parametrize(("start", "length"), [(0, ROWS), (3, 41), (1001, 3333)])
def test_columns_pass_both_ways(source, missing, start, length):
    pyarrow, duckdb, bridge = tools()
    values, array = draw(source, missing)
    values, column = values[start : start + length], Column(array.slice(start, length))
    assert column.count == length
    trades = pyarrow.table({"x": pyarrow.array(values, pyarrow.decimal128(19, 4))})
    table = duckdb.connect().from_arrow(trades)

    text = ctypes.create_string_buffer(320)
    bridge.summarize(text, column.rows, column.array)
    [figures] = table.aggregate("sum(x), min(x), max(x), sum(x * x)").fetchall()
    assert list(map(Decimal, text.value.decode().split())) == list(map(D64.context().plus, figures))

    bridge.add_tax(column.rows, ctypes.c_size_t(length))
    gross = [row for [row] in table.project("round(x * 1.19, 2)").fetchall()]
    for target in TYPES:
        result = column.to_arrow(arrow_type(target, 2))
        result.validate(full=True)
        assert result.cast(pyarrow.decimal128(18, 2)).to_pylist() == gross


@pytest.mark.parametrize("source", TYPES)
def test_a_row_that_cannot_be_read_is_named(source):
    rows = ["1.50"] * 30 + [None, "12,50" if source == "string" else "1234567890123456.78", "2.00"]
    assert Column(tools()[0].array(rows).cast(arrow_type(source, 2)).slice(5)).count == 26
