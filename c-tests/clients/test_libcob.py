"""Holds libdecrt-libcob to GnuCOBOL's own tests of functions, and runs its tests under the other versions."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from clients import sources
from libcob.programs import FUNCTIONS, LIBRARY
from toolchain import ROOT, TESTS, run, write

# What reaches one of our routines.
OURS = re.compile(rf"FUNCTION +({'|'.join(FUNCTIONS)}|E|SQRT|ANNUITY|PRESENT-VALUE|STANDARD-DEVIATION)\b|\S +\*\* +\S")


@pytest.fixture(params=["3.1", "3.2", "4.0"])
def version(request, monkeypatch):
    """Puts that version's cobc first on the path."""
    if request.param == "3.2" and not shutil.which("micromamba"):
        pytest.skip("GnuCOBOL 3.2 comes from conda-forge, through micromamba")
    if request.param != "3.1":
        run(ROOT / "tools/gnucobol", request.param, "gnucobol")
        monkeypatch.setenv("PATH", f"{Path('gnucobol/bin').resolve()}:{os.environ['PATH']}")
    assert f"(GnuCOBOL) {request.param}" in run("cobc", "--version")
    return request.param


def programs(source):
    """The title, the source and the expected output of each test that compiles one program, and runs it plainly."""
    for name in ["functions", "fundamental", "misc"]:
        text = (source / f"tests/testsuite.src/run_{name}.at").read_text("latin-1")
        for title, body in re.findall(r"(?ms)^AT_SETUP\(\[(.*?)\]\)(.*?)^AT_CLEANUP", text):
            files = re.findall(r"(?ms)^AT_DATA\(\[(.*?)\], \[(.*?)^\]\)", body)
            check = re.search(r"(?s)AT_CHECK\(\[\$COBCRUN_DIRECT \./prog\], \[0\],\s*\[(.*?)\][,)]", body)
            is_plain = "AT_CHECK([$COMPILE prog.cob], [0]" in body and not re.search("AT_XFAIL|AT_SKIP", body)
            if check and is_plain and len(files) == 1 and OURS.search(files[0][1]):
                yield title, files[0][1], check[1]


def test_gnucobols_own_tests(version):
    """Debian has no source of 3.2. That version is held to 3.1's tests, wherever it passes them by itself."""
    passed = []
    for title, source, expected in programs(sources.debian_source("gnucobol4" if version == "4.0" else "gnucobol3")):
        run("cobc", "-x", "-debug", "-w", write(source, "prog.cob"))
        alone = subprocess.run(["./prog"], capture_output=True, text=True).stdout
        assert run("./prog", LD_PRELOAD=LIBRARY) == alone, title
        assert alone == expected or version == "3.2", title
        passed += [title] * (alone == expected)
    print(len(passed), "passed")
    assert {f"FUNCTION {name}" for name in FUNCTIONS} <= set(passed)


def test_our_tests(version):
    run(sys.executable, "-m", "pytest", "--quiet", TESTS / "libcob")
