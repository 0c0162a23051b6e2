"""This folder's C programs, in each build of the library, and the headers in each language mode."""

import re

import pytest

from toolchain import (
    CFLAGS,
    LIB,
    PEERS,
    SHARED,
    TESTS,
    WARNINGS,
    build,
    check_program,
    libraries,
    pkg_config,
    run,
    write,
)

HERE = TESTS / "c23"
REGRESSIONS = SHARED / "cases/regressions.c"
WANTS = ["", "-D__STDC_WANT_IEC_60559_DFP_EXT__", "-D__STDC_WANT_DEC_FP__"]
MODES = [f"-std={std} {want}" for std in ["gnu99", "gnu17", "c2x"] for want in WANTS]
MODES += ["-std=c11", "-std=gnu2x -D_GNU_SOURCE -O2", "-O2 -fsignaling-nans"]
HEADERS = ["math.h", "stdlib.h", "wchar.h", "fenv.h", "stdio.h", "float.h", "tgmath.h", "decrt.h"]


@pytest.mark.parametrize("name", ["fast_text.c", "process.c"])
def test_program(name, link):
    check_program(HERE / name, link)


def test_limits(link):
    # valgrind needs the address space that this program denies itself.
    check_program(HERE / "limits.c", link, valgrind=False)


@pytest.mark.skipif(not REGRESSIONS.exists(), reason="the outside regression cases are not here")
def test_known_faults_of_other_libraries():
    assert " 0 failed" in run(build(REGRESSIONS, "-w", *libraries()))
    theirs = build(REGRESSIONS, "-w", PEERS / "libdfp.so", cflags=pkg_config("--cflags", "libdfp"))
    assert re.fullmatch(r"\d+ passed, 0 failed\n", run(theirs, LD_LIBRARY_PATH=LIB / "decrt"))


@pytest.mark.parametrize("mode", MODES)
def test_macros(mode):
    assert run(build(HERE / "macros.c", *mode.split(), *libraries())) == ""


@pytest.mark.parametrize("std", ["c89", "gnu99", "c2x"])
@pytest.mark.parametrize("header", HEADERS)
def test_a_programs_own_names_upset_no_header(header, std):
    own_bool = "#if __STDC_VERSION__ < 202311L\ntypedef int bool;\n#endif\n"
    source = write(f"#define size 1\n#define text 2\n#define x 3\n#include <{header}>\n{own_bool}")
    run("gcc", *WARNINGS, "-pedantic", f"-std={std}", *CFLAGS, "-fsyntax-only", source)
