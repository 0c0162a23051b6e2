"""The ways into a process, and what the library does in one whose libcob it cannot stand in for."""

import math
import sys
from pathlib import Path

import pytest

from libcob.programs import HERE, LIBRARY, PROBES, compile_program, shared_library, slow_calls, tattler
from toolchain import ROOT, blocks, build, run, shell, write

PAGE = "docs/libcob.md"
ITEMS = ["01 X PIC 99 VALUE 81.", "01 R PIC 9V9(8)."]
STATEMENTS = ["COMPUTE R = X ** 0.25 + FUNCTION LOG (X)", "DISPLAY R"]
PRINTED = ["slow"] * PROBES + ["7.39444915"]


def test_preloaded():
    program = compile_program(ITEMS, STATEMENTS)
    assert run(program, LD_PRELOAD=tattler()).split() == ["slow", "slow", "7.39444915"]
    assert run(program, LD_PRELOAD=f"{LIBRARY} {tattler()}").split() == PRINTED


def test_named_to_cobc():
    assert run(compile_program(ITEMS, STATEMENTS, LIBRARY), LD_PRELOAD=tattler()).split() == PRINTED


@pytest.mark.parametrize("is_linked", [False, True])
def test_a_module_that_brings_libcob_with_it(is_linked):
    """Python opens it as RTLD_LOCAL, which hides libcob from a preloaded library."""
    compile_program(ITEMS, STATEMENTS, *[LIBRARY] * is_linked, kind="-b")
    script = "import ctypes; module = ctypes.CDLL('./sample.so'); module.cob_init(0, None); module.sample()"
    preload = tattler() if is_linked else f"{LIBRARY} {tattler()}"
    assert run(sys.executable, "-c", script, LD_PRELOAD=preload).split() == PRINTED


CALLER = """#include <stdio.h>
void cob_decimal_pow(long *, long);
long cob_intr_log(long), cob_intr_e(void);
int main(void) {
    long x = 5;
    cob_decimal_pow(&x, 7);
    printf("%ld %ld %ld", x, cob_intr_log(8), cob_intr_e());
}
"""


@pytest.mark.parametrize("version", ["2.2.0", "3.3.0", "3.10.0", "4.0.0", ""])
def test_an_unknown_libcob_keeps_its_routines(version):
    libcob = shared_library("libcob.so", f'-DVERSION="{version}"', HERE / "impostor.c")
    assert run(build(write(CALLER), libcob), LD_PRELOAD=LIBRARY) == "12 9 3"


def test_a_libcob_that_rounds_otherwise_keeps_its_routines():
    program = compile_program(ITEMS, ["DISPLAY FUNCTION LOG (X)"])
    shorter = shared_library("shorter.so", "-DDIGITS=50", HERE / "tattler.c")
    printed = run(program, LD_PRELOAD=f"{LIBRARY} {shorter}").split()[-1]
    assert printed == run(program, LD_PRELOAD=shorter).split()[-1] and len(printed) < 55


def test_a_process_without_libcob():
    assert run("echo", "alone", LD_PRELOAD=LIBRARY) == "alone\n"
    assert run(build(write(CALLER), LIBRARY)) == "5 0 0"


def test_a_negative_literal_exponent_stays_as_it_is():
    """libcob alone may overwrite it, and then prints 16 the second time."""
    program = compile_program(["01 X PIC 9 VALUE 2.", "01 R PIC 99V99."], ["COMPUTE R = X ** -2", "DISPLAY R"] * 2)
    assert run(program, LD_PRELOAD=LIBRARY).split() == ["00.25", "00.25"]


def test_results_outlive_later_ones():
    logarithms = "\n".join(f"FUNCTION LOG (X + {index})" for index in range(15))
    program = compile_program(ITEMS, [f"DISPLAY FUNCTION SUM ({logarithms})"] * 3)
    output = run(program, LD_PRELOAD=f"{LIBRARY} {tattler()}")
    assert slow_calls(output) == 0 and output.split()[PROBES:] == run(program).split()


def test_more_results_than_libcob_keeps():
    """libcob alone has overwritten the first sines by the time that it adds them."""
    sines = "\n".join(f"FUNCTION SIN (X + {index})" for index in range(20))
    program = compile_program(ITEMS, [f"COMPUTE R = FUNCTION SUM ({sines}) + 5", "DISPLAY R"])
    exact = sum(math.sin(81 + index) for index in range(20)) + 5
    assert float(run(program, LD_PRELOAD=LIBRARY)) == pytest.approx(exact, abs=1e-8)


@pytest.mark.parametrize("script", blocks(PAGE, "sh"), ids=["preloaded", "linked"])
def test_the_pages_program(script):
    write(blocks(PAGE, "cobol")[0], "growth.cob")
    assert shell(script) == blocks(PAGE, "text")[0]


def test_the_example():
    run("make", "--silent", "-f", ROOT / "examples/cobol/Makefile", "unchanged")
    assert Path("options.before").read_text() == Path("options.after").read_text() != ""
