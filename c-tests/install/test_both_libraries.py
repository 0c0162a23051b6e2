"""libdecrt and libdecrt-decimal in one program."""

import pytest

from oracle.decrt_decimal import library as plain
from toolchain import TESTS, build, libraries, run


@pytest.mark.parametrize("runtime", ["shared", "static"])
@pytest.mark.parametrize("other", ["shared", "static"])
def test_they_share_numbers_and_totals_but_no_state(runtime, other):
    flags = [*plain.CFLAGS, *plain.libraries(other), *libraries(runtime)]
    assert run(build(TESTS / "install/both_libraries.c", "-O1", *flags)) == ""
