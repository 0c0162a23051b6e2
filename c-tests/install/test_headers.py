"""The headers of the libraries beside the runtime, each alone in every dialect of C that it is for."""

import re

import pytest

from c23.test_dialects import includes, standards
from toolchain import STAGE, WARNINGS, pkg_config, run, write


@pytest.mark.parametrize("package", ["decrt-bid", "decrt-decnumber", "decrt-decnumber-gcc"])
def test_each_header_alone(package):
    headers = [path.name for path in sorted((STAGE / "include" / package).glob("*.h")) if "decrt" not in path.name]
    sources = [write(includes([header]), f"{header}.c") for header in headers]
    flags = [*WARNINGS, "-O2", *pkg_config("--cflags", package), "-fsyntax-only", *sources]
    for dialect in standards("c"):
        assert run("gcc", dialect, *flags) == ""


def test_the_header_of_libdecrt_decimal_from_c99_on():
    flags = [*WARNINGS, "-pedantic", "-O2", *pkg_config("--cflags", "decrt-decimal"), "-fsyntax-only"]
    for dialect in standards("c"):
        if not re.search("89|90|1994", dialect):
            assert run("gcc", dialect, *flags, write(includes(["decrt-decimal.h"]))) == ""
