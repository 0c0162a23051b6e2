"""Each name, macro, folder and layout that a known client needs. c-tests/clients builds the clients themselves."""

import itertools

import pytest

from toolchain import LIB, TESTS, build, pkg_config, run, write

DPD, BID = "22340000000049c5", "31a0000000003039"
# The bits of 1234.5, and the folders.
FLAVOURS = {
    "decrt-decnumber": (DPD, ["decNumber", "libdecnumber", "dpd", "libdecnumber/dpd"]),
    "decrt-decnumber-gcc": (BID, ["decNumber", "libdecnumber", "dpd", "bid"]),
    "decrt-decnumber-gcc-dpd": (DPD, ["decNumber", "libdecnumber", "dpd", "libdecnumber/dpd"]),
}
HEADERS = ["decimal128.h", "decimal64.h", "decimal32.h", "decNumber.h", "decContext.h"]
PROGRAM = """
    int main(void) {
        decContext context;
        decimal64 x;
        decimal128 wide;
        char text[DECIMAL128_String];
        decimal64FromString(&x, "1234.5", decContextDefault(&context, DEC_INIT_DECIMAL64));
        int high = __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__;
        printf("%08x%08x", x.words[high], x.words[!high]);
        decimal128FromString(&wide, "1", &context);
        #define AFTER(change) change; printf(" %s", decimal128ToString(&wide, text))
        AFTER(decimal128SetSign(&wide, 0));
        AFTER(decimal128SetSign(&wide, 1));
        AFTER(decimal128ClearSign(&wide));
        AFTER(decimal128FlipSign(&wide));
        AFTER(decimal128FlipSign(&wide));
    }
"""
CFLAGS = pkg_config("--cflags", "decrt-decnumber")


@pytest.mark.parametrize("package", FLAVOURS)
def test_headers_link_only_with_their_own_flavour(package):
    bits, folders = FLAVOURS[package]
    includes = "".join(f"#include <{folder}/{header}>\n" for folder, header in itertools.product(folders, HEADERS))
    program = build(write(includes + PROGRAM), "-c", cflags=pkg_config("--cflags", package), name="main.o")
    assert run(build(program, *pkg_config("--libs", package))) == f"{bits} 1 -1 1 -1 1"
    for other in FLAVOURS.keys() - {package}:
        assert "decimal64FromString_" in run("gcc", program, *pkg_config("--libs", other), status=1)


@pytest.mark.parametrize("package", FLAVOURS)
def test_objects_from_other_headers_link_by_the_plain_names(package):
    source = write("""#include <stdio.h>
        void decimal64ToString(const void *, char *);
        int main(void) { char text[24]; decimal64ToString(&(long){BITS}, text); puts(text); }
    """)
    assert run(build(source, f"-DBITS=0x{FLAVOURS[package][0]}", *pkg_config("--libs", package))) == "1234.5\n"


@pytest.mark.parametrize(("options", "sizes"), [([], "5 9 17"), (["-DDECRT_WORD_ALIGNED"], "8 16 24")])
@pytest.mark.parametrize("name", ["main.c", "main.cpp"])
def test_the_layout_of_a_record(name, options, sizes):
    source = """#define DECUSE64 1
        #include <decimal128.h>
        #include <decimal64.h>
        #include <decimal32.h>
        struct { char tag; decimal32 v; } a;
        struct { char tag; decimal64 v; } b;
        struct { char tag; decimal128 v; } c;
        int main(void) {
            static decimal128 x;
            uint32_t *words = x.words;
            printf("%zu %zu %zu", sizeof a, sizeof b, sizeof c);
            return a.v.shorts[1] || b.v.longs[0] || *words;
        }
    """
    assert run(build(write(source, name), *options, cflags=CFLAGS)) == sizes


@pytest.mark.parametrize("switch", [[], ["-DDECRT_PARSE_PREFIX"], ["-DDECRT_PARSE_ION"]])
def test_the_forks(switch):
    run(build(TESTS / "decnumber/forks.c", *switch, *pkg_config("--libs", "decrt-decnumber"), cflags=CFLAGS))


def test_a_program_may_keep_its_own_additions():
    source = write("""#define DECRT_NO_ADDITIONS
        #include <decNumber.h>
        int decNumberFromInt64(void) { return 0; }
        int main(void) { return decNumberFromInt64() || !decNumberVersion(); }
    """)
    run(build(source, LIB / "decrt/libdecnumber.a", cflags=CFLAGS))
