"""Intel's readtest fails on another system only where it does on this one."""

import re
import shutil
from collections import Counter
from pathlib import Path

import pytest

from bid.test_variants import macros
from clients import sources
from clients.test_intel import READTEST
from systems.system import FORMAT, RUNS, archive, build, execute, has_binary80
from toolchain import once

pytestmark = pytest.mark.skipif(not RUNS or FORMAT == "msvc", reason="it needs a whole C library to run on")


@once
def intels_tests():
    return sources.debian_source("intelrdfpmath") / "TESTS"


@pytest.mark.parametrize("digits", ["000", "111"])
def test_readtest(digits):
    tests = Path(shutil.copytree(intels_tests(), "tests"))
    cases = (tests / "readtest.in").read_text(errors="replace")
    if not has_binary80():
        header = tests / "test_bid_functions.h"
        header.write_bytes(header.read_bytes().replace(b"__ENABLE_BINARY80__  1", b"__ENABLE_BINARY80__ 0"))
        cases = re.sub(r"(?m)^.*binary80.*\n", "", cases)
    options = ["-O0", "-DLINUX", "-Defi2", "-DBID_SIZE_LONG=__SIZEOF_LONG__", *macros(digits)]
    if FORMAT == "wasm":
        # It has no binary flags, and traps because readtest's own prototypes of `quantum` lack the last parameter.
        options.append("-DFE_INVALID=0")
        cases = re.sub(r"(?m)^bid\d+_quantum .*\n", "", cases)
    program = build(*options, tests / "readtest.c", archive(f"decrt-bid-{digits}"), "-lm", warnings=["-w"])
    output = execute(program, input=cases)
    assert Counter(re.findall(r"Full input string: (\w+)", output)) == READTEST
    assert re.search(rf"Total tests: 1\d{{5}}, failed result: {sum(READTEST.values())}, failed status: 0", output)
