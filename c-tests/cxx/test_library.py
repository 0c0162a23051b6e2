"""Decimals in C++'s standard library and in {fmt}. NEW_GXX names a newer g++, for a second round of these tests."""

import os
from pathlib import Path

import pytest

from toolchain import CFLAGS, TESTS, WARNINGS, libraries, run, write

COMPILERS = ["g++", *os.environ.get("NEW_GXX", "").split()]
STANDARDS = ["c++11", "c++14", "c++17", "c++20", "c++23"]
each_compiler = pytest.mark.parametrize("compiler", COMPILERS, ids=os.path.basename)


def check(compiler, name, *flags):
    arguments = [*CFLAGS, "-iquote", TESTS, *flags, TESTS / "cxx" / name, *libraries()]
    run(compiler, *WARNINGS, *arguments, "-static-libstdc++", "-o", "program")
    assert run("./program") == ""


@each_compiler
@pytest.mark.parametrize("std", ["gnu++11", "gnu++23"])
def test_numbers(compiler, std):
    check(compiler, "numbers.cpp", f"-std={std}")


@each_compiler
def test_charconv(compiler, locales):
    check(compiler, "charconv.cpp", "-std=gnu++20")


@each_compiler
def test_fmt(compiler, locales):
    check(compiler, "format.cpp", "-std=gnu++17", "-DFMT", f"-I{Path(compiler).parent.parent}/include")


@each_compiler
def test_std_format(compiler, locales):
    if int(run(compiler, "-dumpversion").partition(".")[0]) < 13:
        pytest.skip("this g++ has no <format>: name one that has in NEW_GXX")
    check(compiler, "format.cpp", "-std=gnu++20")


@each_compiler
@pytest.mark.parametrize("std", STANDARDS)
def test_our_headers_give_no_warning_even_as_a_programs_own(compiler, std):
    source = write("#include <decimal/decimal>\n#include <decrt-total.h>\n", "main.cpp")
    warnings = run(
        compiler,
        "-Wall",
        "-Wextra",
        "-Wsystem-headers",
        "-fopenmp-simd",
        f"-std={std}",
        *CFLAGS,
        "-fsyntax-only",
        source,
    )
    assert [line for line in warnings.splitlines() if "warning" in line and "include/decrt" in line] == []


@each_compiler
@pytest.mark.parametrize("std", ["c++11", "c++20"])
def test_a_program_without_decimals_compiles_to_the_same_code(compiler, std):
    def code(*flags):
        run(compiler, *WARNINGS, f"-std={std}", *flags, "-O1", "-c", TESTS / "cxx/bystander.cpp")
        return run("objdump", "--disassemble", "--reloc", "bystander.o")

    assert code(*CFLAGS) == code()


def test_a_program_may_keep_its_own_specializations():
    text = "#include <decimal/decimal>\ntemplate <> struct std::hash<std::decimal::decimal64> {};\n"
    run("g++", *WARNINGS, *CFLAGS, "-DDECRT_NO_SPECIALIZATIONS", "-fsyntax-only", write(text, "main.cpp"))
