"""Two suites that were written for Intel's library run on libbid. They fail only where docs/intel.md says they do."""

import re
from collections import Counter

import pytest

from bid.test_variants import macros
from clients import sources
from toolchain import LIB, STAGE, blocks, run

# How many of readtest's cases fail, for each function.
READTEST = {
    "bid64_nextafter": 3,
    "bid128_nextafter": 1,
    "bid32_nexttoward": 1,
    "bid64_nexttoward": 1,
    "bid32_frexp": 3,
    "bid_dpd_to_bid64": 1,
    "bid128_from_string": 1,
}

# The crate's tests that fail, by their numbers. A name without a width stands for all three.
LAST_DIGIT = "bid128: atan 2 3, atan2 1 2, cosh 6 7, expm1 2, sin 2 3, tan 4 5 6, tgamma 3"
QUANTUM = [
    "acos 2, asinh 1, atanh 1",
    "bid32: exp10 2",
    "bid64: exp10 2",
    "bid128: asin 1, atan 1, atan2 4, cos 1, cosh 1, erf 1, exp10 3, hypot 2, sin 1, sinh 1, tan 1, tanh 1",
]
FLAGS = "acos 4 5, asin 4 5 6 7, log1p 1"


def named(listing):
    width, _, functions = listing.rpartition(": ")
    for function, *numbers in map(str.split, functions.split(", ")):
        for prefix in [width] if width else ["bid32", "bid64", "bid128"]:
            yield from (f"{prefix}_{function}::_{number:0>4}" for number in numbers)


@pytest.mark.parametrize("digits", [f"{number:03b}" for number in range(8)])
def test_readtest(digits):
    tests = sources.debian_source("intelrdfpmath") / "TESTS"
    archive = LIB / f"decrt/libbidgcc{digits}.a"
    run("gcc", "-w", "-O0", "-DLINUX", "-Defi2", *macros(digits), tests / "readtest.c", archive, "-lm")
    assert "decrt_core" in run("nm", "a.out")
    output = run("./a.out", input=(tests / "readtest.in").read_text(errors="replace"))
    assert f"Total tests: 119993, failed result: {sum(READTEST.values())}, failed status: 0" in output
    assert Counter(re.findall(r"Full input string: (\w+)", output)) == READTEST


def test_the_dfp_number_sys_crate(monkeypatch):
    crate = sources.crate("dfp-number-sys", "0.2.14")
    (crate / "build.rs").write_text(blocks("docs/intel.md", "rust")[0].replace("/usr/local", str(STAGE)))
    monkeypatch.delenv("CARGO_TARGET_DIR", raising=False)
    output = run("cargo", "test", "--tests", cwd=crate, status=101)
    expected = {test for listing in [LAST_DIGIT, *QUANTUM, FLAGS] for test in named(listing)}
    assert set(re.findall(r"(?m)^test \w+::(\S+) \.\.\. FAILED", output)) == expected
    assert f"{2910 - len(expected)} passed; {len(expected)} failed" in output
