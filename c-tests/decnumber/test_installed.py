"""The installed tree as a build sees it, and the builds that docs/decnumber.md shows."""

import pytest

from decnumber.conftest import GCC_FLAVOUR
from oracle.formats import ORDER
from toolchain import LIB, STAGE, WARNINGS, blocks, build, pkg_config, run, shell, write

ARCHIVE = LIB / "decrt/libdecnumber.a"
CFLAGS = pkg_config("--cflags", "decrt-decnumber")


def block(language):
    return blocks("docs/decnumber.md", language)[0]


@pytest.mark.parametrize("option", ["DECDPUN=4", "DECSUBSET=1", "DECEXTFLAG=0", f"DECLITEND={int(ORDER == 'big')}"])
def test_an_unsupported_option_stops_the_build(flavour, option):
    flags = [f"-D{option}", *pkg_config("--cflags", f"decrt-{flavour}")]
    message = run("gcc", "-fsyntax-only", *flags, write("#include <decNumber.h>"), status=1)
    assert f"supports only {option.split('=')[0]}=" in message


@pytest.mark.parametrize("compiler", ["gcc -x c -std=gnu99", "g++ -x c++"])
def test_each_header_stands_alone(flavour, compiler):
    run(*compiler.split(), *WARNINGS, "-fsyntax-only", *(STAGE / f"include/decrt-{flavour}").glob("*.h"))


@pytest.mark.parametrize("flags", [[ARCHIVE], pkg_config("--libs", "decrt-decnumber")], ids=["static", "shared"])
def test_a_program_may_define_the_tables(flags):
    source = write("""#include <decDouble.h>
        const uint16_t DPD2BIN[1024] = {0}, BIN2DPD[1000] = {0};
        int main(void) { decDouble x; char text[30]; puts(decDoubleToString(decDoubleFromInt32(&x, 987), text)); }
    """)
    assert run(build(source, *flags, cflags=CFLAGS)) == "987\n"


def test_gccs_flavour_links_beside_libdecrt():
    source = write("""#include <decConvert.h>
        int main(void) {
            volatile _Decimal64 price = 1.25DD;
            _Decimal64 total = price * 3;
            decNumber x[4];
            char text[30];
            puts(decNumberToString(decimal64ToNumber(&total, x), text));
        }
    """)
    archives = [LIB / f"decrt/{GCC_FLAVOUR}/libdecnumber.a", LIB / "libdecrt.a"]
    assert run(build(source, *archives, cflags=pkg_config("--cflags", f"decrt-decnumber-{GCC_FLAVOUR}"))) == "3.75\n"


def test_all_of_it_links_beside_all_of_libdecrt():
    whole = ["-Wl,--whole-archive", ARCHIVE, LIB / "libdecrt.a", "-Wl,--no-whole-archive"]
    assert run(build(write(block("c")), "-static", *whole, cflags=CFLAGS)) == block("text")


@pytest.mark.parametrize(
    ("language", "name", "script"),
    [("make", "Makefile", "make"), ("cmake", "CMakeLists.txt", "cmake .; cmake --build .")],
    ids=["make", "cmake"],
)
def test_the_pages_build(language, name, script):
    write(block("c"), "interest.c")
    write(block(language), name)
    shell(script, CFLAGS=" ".join(WARNINGS), CMAKE_PREFIX_PATH=STAGE)
    assert run("./interest") == block("text")
