"""What a program gets by linking libdecrt, and what that weighs."""

import re
from pathlib import Path

import pytest

from toolchain import LIB, PEERS, TESTS, build, libraries, pkg_config, run, write

LIBDFP = PEERS / "libdfp.so"
PRINTS = '#include <stdio.h>\nint main(void) { printf("%.2Df", 1.5DD); }'
COMPUTES = "volatile _Decimal64 x = 2, y = 3;\nint main(void) { x = x * y + x; }"


@pytest.mark.parametrize("link", ["shared", "static"])
def test_none_of_libgccs_decimal_code_is_linked(link):
    build(TESTS / "libgcc/operators.c", *libraries(link), "-Wl,-Map=map")
    assert not re.search(r"libgcc\.a\((bid|_\w*(sd|dd|td)|_isinfd)", Path("map").read_text())


@pytest.mark.parametrize(
    ("flag", "link"), [("-Wl,--as-needed", "shared"), ("-Wl,--gc-sections", "static"), ("-static", "static")]
)
def test_a_program_that_only_prints_keeps_the_hooks(flag, link):
    assert run(build(write(PRINTS), "-O2", flag, *libraries(link))) == "1.50"


def test_sizes():
    assert (LIB / "libdecrt.so").stat().st_size < 2_120_000
    bare = build(write("int main(void) {}"), "-Wl,--gc-sections").stat().st_size
    assert build(write(COMPUTES), "-Wl,--gc-sections", *libraries("static")).stat().st_size - bare < 100_000


@pytest.mark.parametrize(
    "flags",
    [[LIBDFP], [f"-L{LIB}/decrt", "-ldfp"], ["-Wl,--no-as-needed", LIBDFP, *libraries()]],
    ids=["linked to theirs", "linked to ours", "linked to both"],
)
def test_in_libdfps_place(flags):
    source = write(
        "#include <fenv.h>\n#include <math.h>\n#include <stdio.h>\n"
        "int main(void) { fe_dec_setround(FE_DEC_UPWARD);\n"
        'volatile _Decimal64 x = 4; printf("%Da %.2Df %d", powd64(x, -1.5DD), x / 3, isnan(x)); }'
    )
    program = build(source, *flags, cflags=pkg_config("--cflags", "libdfp"))
    assert run(program, LD_LIBRARY_PATH=LIB / "decrt", LD_BIND_NOW=1) == "0.125 1.34 0"
