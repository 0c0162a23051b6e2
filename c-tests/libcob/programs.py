"""Builds COBOL programs, and runs them with and without libdecrt-libcob."""

from pathlib import Path

from toolchain import LIB, WARNINGS, checked_archive, once, run, write

HERE = Path(__file__).parent
LIBRARY = LIB / "libdecrt-libcob.so"
# The square roots by which libdecrt-libcob checks how libcob rounds.
PROBES = 3
FUNCTIONS = ["EXP", "EXP10", "LOG", "LOG10", "SIN", "COS", "TAN", "ASIN", "ACOS", "ATAN"]


def compile_program(items, statements, *options, kind="-x"):
    """A program of these lines, which knows nothing of decrt."""
    head = ["IDENTIFICATION DIVISION.", "PROGRAM-ID. sample.", "DATA DIVISION.", "WORKING-STORAGE SECTION."]
    source = write("\n".join([*head, *items, "PROCEDURE DIVISION.", *statements, "GOBACK.\n"]), "sample.cob")
    run("cobc", "-free", "-w", kind, source, *options)
    return Path("sample").resolve()


def shared_library(name, *inputs):
    run("gcc", *WARNINGS, "-shared", "-fPIC", "-o", name, *inputs)
    return Path(name).resolve()


@once
def checked_library():
    """In this one, any overflow or broken invariant aborts."""
    archive = checked_archive("decrt-libcob")
    return shared_library("checked.so", "-Wl,--whole-archive", archive, "-Wl,--no-whole-archive")


@once
def tattler():
    """Preloaded, it prints a line `slow` whenever libcob computes 96 digits itself."""
    return shared_library("tattler.so", HERE / "tattler.c")


def slow_calls(output):
    return max(0, output.splitlines().count("slow") - PROBES)
