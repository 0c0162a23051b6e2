"""Known records and bad data from COBOL, and any bytes from C."""

import re

import pytest

from toolchain import LIB, STAGE, SYSTEM, TESTS, VALGRIND, build, check_program, libraries, run, symbols, write

HERE = TESTS / "cobol"


def cobol_output(source, call, *options, input=""):
    """Builds and runs a program whose calls are static or dynamic."""
    if call == "static":
        options += ("-fstatic-call", "-L", LIB, "-ldecrt")
    run("cobc", "-x", "-Wno-others", "-I", STAGE / "share/decrt", "-o", "program", source, *options)
    found = {"LD_LIBRARY_PATH": LIB} if call == "static" else {"COB_LIBRARY_PATH": LIB, "COB_PRE_LOAD": "libdecrt"}
    return run("./program", input=input, **found)


def run_cobol(*arguments, input=""):
    """The program must report some checks, and no failure."""
    assert re.fullmatch(r" *[1-9]\d* passed, +0 failed\n", cobol_output(*arguments, input=input))


@pytest.mark.parametrize("call", ["static", "dynamic"])
def test_statuses(call):
    run_cobol(HERE / "statuses.cob", call)


@pytest.mark.parametrize("call", ["static", "dynamic"])
def test_compute(call):
    run_cobol(HERE / "compute.cob", call, "-free", "-w", HERE / "between.c")


@pytest.mark.parametrize("name", ["statements", "threads"])
def test_statements_from_c(name, link):
    check_program(HERE / f"{name}.c", link, "-idirafter", SYSTEM / "usr/include")


def test_statements_keep_to_their_stack_and_memory(link):
    # valgrind has a heap of its own, and forbids a look at the stack that a thread has left.
    check_program(HERE / "limits.c", link, "-idirafter", SYSTEM / "usr/include", valgrind=False)


def test_a_program_without_cobol_takes_nothing_of_it_from_the_archive():
    source = write("#include <math.h>\nvolatile _Decimal64 x = 2;\nint main(void) { x = sqrtd64(x); }")
    names = symbols(build(source, "-Wl,--gc-sections", *libraries("static")))
    assert "sqrtd64" in names and not [name for name in names if "cob" in name]


def test_any_bytes_under_valgrind():
    run(*VALGRIND, build(HERE / "any_bytes.c", "-O2", "-pthread", *libraries()))


def test_any_bytes_overflow_nothing():
    run(build(HERE / "any_bytes.c", "-O2", "-pthread", *libraries("checked")), 500_000)
