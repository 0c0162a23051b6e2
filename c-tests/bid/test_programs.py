"""The headers, the ways to link, and the manual's examples."""

import sys
from pathlib import Path

import pytest

from toolchain import LIB, STAGE, TESTS, VALGRIND, WARNINGS, blocks, needed, pkg_config, run, shell, write

CFLAGS = pkg_config("--cflags", "decrt-bid")
MANUAL = "docs/intel.md"


@pytest.mark.parametrize("compiler", ["gcc -xc -std=c99", "clang -xc", "g++ -xc++ -std=c++11", "clang++ -xc++"])
def test_calls_from_each_compiler(compiler):
    options = [*WARNINGS, "-pedantic", "-O1", *CFLAGS, "-iquote", TESTS]
    run(*compiler.split(), *options, TESTS / "bid/calls.c", f"-L{LIB}/decrt", "-lbidgcc000", "-lm")
    assert run("./a.out") == ""
    if compiler.startswith("gcc"):
        assert run(*VALGRIND, "./a.out", UNDER_VALGRIND=1) == ""


@pytest.mark.parametrize("compiler", ["gcc -xc -std=c89", "g++ -xc++"])
def test_a_program_for_any_variant(compiler):
    run(*compiler.split(), *WARNINGS, TESTS / "bid/any_variant.c", *pkg_config("--cflags", "--libs", "decrt-bid"))
    # 10 / 3 upward is 3.333333333333334, and ten times that and ten more is 43.33333333333334.
    assert run("./a.out") == "+33333333333334E-14 7 0x20 1\n"


def test_the_manuals_program_under_clang():
    write(blocks(MANUAL, "c")[0], "tax.c")
    assert shell(blocks(MANUAL, "sh")[0]) == blocks(MANUAL, "text")[0]
    assert "libdecrt-bid.so.1" in needed("a.out")


def test_a_copy_of_the_shared_library_alone():
    run("cp", LIB / "decrt/libbid.so", ".")
    run("gcc", *CFLAGS, write(blocks(MANUAL, "c")[0]), "-L.", "-lbid")
    assert run("./a.out", LD_LIBRARY_PATH=".") == blocks(MANUAL, "text")[0]


def test_the_manuals_python():
    script = blocks(MANUAL, "python")[0].replace("/usr/local", str(STAGE))
    assert run(sys.executable, write(script, "root.py")) == blocks(MANUAL, "text")[1]


def test_intelmathlib_is_found_only_when_asked_for():
    assert not (LIB / "pkgconfig/intelmathlib.pc").exists()
    flags = run(
        "pkg-config", "--cflags", "--libs", "intelmathlib", PKG_CONFIG_PATH=f"{LIB}/decrt/pkgconfig:{LIB}/pkgconfig"
    )
    run("gcc", write(blocks(MANUAL, "c")[0]), *flags.split())
    assert run("./a.out") == blocks(MANUAL, "text")[0]


@pytest.mark.parametrize("target", ["bid", "bid_static"])
def test_cmake(target):
    write(blocks(MANUAL, "c")[0], "tax.c")
    lines = ["cmake_minimum_required(VERSION 3.13)", "project(tax C)", "find_package(decrt REQUIRED)"]
    lines += ["add_executable(tax tax.c)", f"target_link_libraries(tax decrt::{target})"]
    write("\n".join(lines), "CMakeLists.txt")
    run("cmake", "-B", "build", f"-DCMAKE_PREFIX_PATH={STAGE}")
    run("cmake", "--build", "build")
    assert run(Path("build/tax").resolve()) == blocks(MANUAL, "text")[0]


@pytest.mark.parametrize("static", [[], ["-static"]], ids=["shared", "static"])
def test_it_links_beside_libdecrt_and_libdecnumber(static):
    source = write("""
        #include <math.h>
        #include <stdio.h>
        #include <bid_functions.h>
        #include <decDouble.h>
        int main(void) {
            volatile _Decimal64 one = 1.DD;
            _Decimal64 x = one / 3.DD + one;
            BID_UINT64 bits;
            _IDEC_flags flags = 0;
            char text[DECDOUBLE_String];
            encodebind64((unsigned char *)&bits, &x);
            bits = bid64_add(bits, bits, BID_ROUNDING_UP, &flags);
            decodebind64(&x, (unsigned char *)&bits);
            BID_UINT64 dpd = bid_to_dpd64(bits);
            printf("%Da %s", x, decDoubleToString((decDouble *)&dpd, text));
        }""")
    run("gcc", *static, source, *pkg_config("--cflags", "--libs", "decrt-bid", "decrt", "decrt-decnumber"))
    assert run("./a.out") == "2.666666666666666 2.666666666666666"
