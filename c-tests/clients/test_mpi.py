"""examples/mpi under MPICH. Python's decimal gives the totals."""

import random
from decimal import Decimal
from functools import reduce
from pathlib import Path

import pytest

from oracle.formats import D64, EXACT
from toolchain import CFLAGS, ROOT, WARNINGS, libraries, once, run

CLEAN = (ROOT / "examples/mpi/ledger.txt").read_text()


@once
def program():
    run(ROOT / "tools/need", "mpich", "libmpich-dev")
    run("mpicc.mpich", *WARNINGS, *CFLAGS, "-O2", "-o", "total", ROOT / "examples/mpi/total.c", *libraries())
    return Path("total").resolve()


def total(text, ranks, status=0):
    Path("ledger.txt").write_bytes(text if isinstance(text, bytes) else text.encode())
    return run("mpirun.mpich", "-n", ranks, program(), "ledger.txt", status=status)


@pytest.mark.parametrize("spread", [0, 5, 300])
def test_any_number_of_ranks_gives_the_same_bits(spread):
    terms = [Decimal(random.randint(-(10**9), 10**9)).scaleb(random.randint(-spread, spread) - 2) for _ in range(20000)]
    [printed] = {total("".join(f"{term}\n" for term in terms), ranks) for ranks in (1, 2, 5)}
    assert Decimal(printed).as_tuple() == D64.context().plus(reduce(EXACT.add, terms)).as_tuple()


@pytest.mark.parametrize(
    "text",
    [CLEAN, "\ufeff" + CLEAN, CLEAN.replace("\n", "\r\n"), CLEAN.replace("\n", "\r"), f"\n{CLEAN.rstrip()}"],
    ids=range(5),
)
def test_each_way_to_save_the_ledger(text):
    assert total(text, 2) == "1250.735\n"


@pytest.mark.parametrize("line", ["1,234.50", "1 234.50", "$5", "5-", "nan", "0x10", "0.12345678901234567", "1e999"])
def test_a_doubtful_line_is_named(line):
    assert total(f"1.00\r\n\r\n{line}\r\n", 2, status=1).startswith("line 3: ")


def test_a_file_that_is_not_text():
    assert "UTF-16" in total(CLEAN.encode("utf-16"), 2, status=1)


def test_a_total_that_cannot_be_written():
    command = ["sh", "-c", '"$@" >/dev/full', "sh", program(), ROOT / "examples/mpi/ledger.txt"]
    assert "cannot write the total: No space left on device" in run(*command, status=1)
