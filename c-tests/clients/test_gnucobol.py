"""Runs the tests that compile COBOL under the other versions of GnuCOBOL."""

import os
import shutil
import sys
from pathlib import Path

import pytest

from toolchain import ROOT, TESTS, run

FILES = ["against_gnucobol", "calls", "copybook", "editing", "examples", "programs"]


@pytest.mark.parametrize("version", ["3.2", "4.0"])
def test_another_gnucobol(version):
    if version == "3.2" and not shutil.which("micromamba"):
        pytest.skip("GnuCOBOL 3.2 comes from conda-forge, through micromamba")
    run(ROOT / "tools/gnucobol", version, "gnucobol")
    path = f"{Path('gnucobol/bin').resolve()}:{os.environ['PATH']}"
    assert f"(GnuCOBOL) {version}" in run("cobc", "--version", PATH=path)
    files = [TESTS / f"cobol/test_{name}.py" for name in FILES]
    run(sys.executable, "-m", "pytest", "--quiet", "-k", "not any_bytes and not from_c", *files, PATH=path)
