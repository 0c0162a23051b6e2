"""Every export of libdecrt-decimal, against its judge in oracle/decrt_decimal."""

import pytest

from oracle.decrt_decimal import arithmetic, binary, columns, conversions, elementary, money, sums, text  # noqa: F401
from oracle.decrt_decimal.judging import JUDGES
from oracle.decrt_decimal.library import CALLED
from oracle.operands import Random
from toolchain import LIB, SEED, symbols

# The manual's tests check the version.
EXPORTS = sorted(symbols(LIB / "libdecrt-decimal.so", "--dynamic", "--defined-only") - {"decrt_decimal_version"})


@pytest.mark.parametrize("name", EXPORTS)
def test_export(name):
    assert name in JUDGES, "it has no judge"
    JUDGES[name](name, Random(name + SEED))
    assert name in CALLED


def test_every_judge_has_its_export():
    assert sorted(JUDGES) == EXPORTS
