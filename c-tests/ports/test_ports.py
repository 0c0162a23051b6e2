"""An emulated machine's build, against this machine's and against its own compiler."""

import sys
from pathlib import Path

import pytest

from toolchain import PEERS, PROCESSOR, TARGET, TESTS, build, libraries, run, write

pytestmark = pytest.mark.skipif(not TARGET, reason="`make test-ports` runs these")


@pytest.mark.parametrize("library", ["c23", "bid", "cobol"])
def test_the_same_bits_as_on_this_machine(library):
    def outcomes(name, **machine):
        Path(name).mkdir()
        options = {"cwd": name, "PYTHONPATH": TESTS, "ONCE_FOLDER": Path(name).resolve()}
        return run(sys.executable, "-m", "ports.outcomes", library, **options, **machine).splitlines()

    here, there = outcomes("here", TARGET="", GCC="gcc"), outcomes("there")
    assert len(set(here)) > len(here) // 4
    assert [pair for pair in zip(here, there, strict=True) if pair[0] != pair[1]][:5] == []


@pytest.mark.parametrize("style", ["-pie", "-no-pie", "-static"] + ["-static-pie"] * (PROCESSOR == "aarch64"))
def test_the_flags_of_pkg_config(style):
    """Debian 12's glibc has no -static-pie for POWER or Z."""
    source = write('#include <stdio.h>\nint main(void) { printf("%.2Df", sqrtd64(0.015625DD)); }')
    assert run(build(source, "-fPIE", style, *libraries())) == "0.12"


@pytest.mark.skipif(PROCESSOR != "powerpc64le", reason="only there does qemu have decimal instructions")
def test_the_instructions_agree():
    assert run(build(TESTS / "ports/instructions.c", "-O1", *libraries())) == ""


@pytest.mark.skipif(PROCESSOR == "aarch64", reason="the direction is not the hardware's")
def test_libdfp_has_the_direction_in_the_same_place():
    assert run(build(TESTS / "ports/direction.c", *libraries()), PEERS / "libdfp.so.1") == ""
