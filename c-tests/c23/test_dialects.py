"""The headers in every dialect that the compiler has, and <tgmath.h> beside the system's own functions."""

import re

import pytest

from toolchain import CFLAGS, STAGE, TARGET, TESTS, WARNINGS, build, libraries, run, write

OVERLAYS = STAGE / "include/decrt"
C_HEADERS = [path.name for path in sorted(OVERLAYS.glob("*.h")) if not path.name.startswith("decrt-")]
C_HEADERS += ["decrt-cobol.h", "decrt-libgcc.h", "decrt-printf.h", "decrt-total.h"]
CXX_HEADERS = ["cmath", "cstdlib", "limits", "charconv", "decimal/decimal", "string"]
# glibc gives its functions other inline bodies under each of these.
BUILDS = ["-O0", "-O2", "-O2 -D_FORTIFY_SOURCE=1", "-O2 -D_FORTIFY_SOURCE=2 -D_GNU_SOURCE"]


def standards(language):
    """Each -std that the compiler lists, less the second names."""
    listing = run("gcc", f"--help={language}", COLUMNS=1000, LC_ALL="C")
    return re.findall(r"^  (-std=\S+)(?!.*Same as)\s", listing, re.MULTILINE)


C_DIALECTS = [*standards("c"), "-fgnu89-inline", "-fno-asm -fno-builtin", "-ffreestanding", "-fopenmp-simd"]
CXX_DIALECTS = [*standards("c++"), "-fno-exceptions -fno-rtti -fno-gnu-keywords -fno-operator-names"]


def includes(headers):
    return "".join(f"#include <{header}>\n" for header in headers) + "extern int not_empty;\n"


def compile_quietly(compiler, flags, *sources):
    assert run(compiler, *WARNINGS, "-pedantic", "-Wunknown-pragmas", *flags, *CFLAGS, "-fsyntax-only", *sources) == ""


def test_the_dialects_were_found():
    assert {"-std=c90", "-std=gnu17"} < set(C_DIALECTS) and {"-std=c++98", "-std=gnu++20"} < set(CXX_DIALECTS)


@pytest.mark.parametrize("dialect", C_DIALECTS)
def test_c(dialect):
    alone = [write(includes([header]), f"{header}.c") for header in C_HEADERS]
    compile_quietly("gcc", [*dialect.split(), "-O2"], *alone)
    for flags in BUILDS:
        compile_quietly("gcc", f"{dialect} {flags}".split(), write(includes(C_HEADERS)))
    for flags in BUILDS[1::2]:
        assert run(build(TESTS / "c23/dialects.c", *f"{dialect} {flags}".split(), *libraries())) == "1.5 1.50 1"


@pytest.mark.parametrize("dialect", CXX_DIALECTS)
def test_cxx(dialect):
    # libstdc++ refuses <charconv> before C++11, and <tgmath.h> only brings in its slow <complex>.
    left_out = {"tgmath.h", "charconv"} if dialect.endswith("98") else {"tgmath.h"}
    headers = [header for header in C_HEADERS + CXX_HEADERS if header not in left_out]
    source = write((TESTS / "c23/dialects.c").read_text() + includes(headers), "main.cpp")
    assert run(build(source, "-O2", *dialect.split(), *libraries())) == "1.5 1.50 1"


GENERIC = re.findall(r"^#define ([a-z]\w*)\(", (OVERLAYS / "tgmath.h").read_text(), re.MULTILINE)
WANTS = ["", "-D_GNU_SOURCE", *(f"-D__STDC_WANT_IEC_60559_{part}_EXT__" for part in ["BFP", "FUNCS", "TYPES"])]


@pytest.mark.parametrize("std", ["-std=c99", "-std=gnu17", "-std=c2x"])
def test_tgmath_takes_a_double_wherever_glibc_has_the_function(std):
    for want in WANTS:
        declared = run("gcc", std, *want.split(), "-E", "-P", "-", input="#include <math.h>")
        checks = []
        for name, parameters in re.findall(r"extern [\w ]+? (\w+) \(([^)]*)\)", declared):
            if name in GENERIC:
                arguments = ", ".join(f"({re.sub(r'__[a-z_]+$', '', p)})0" for p in parameters.split(", "))
                checks.append(f"_Generic({name}({arguments}), __typeof__(({name})({arguments})): 0)")
        assert len(checks) > 50
        source = write(f"#include <tgmath.h>\nint types[] = {{ {', '.join(checks)} }};")
        run("gcc", std, *want.split(), *CFLAGS, "-fsyntax-only", source)


@pytest.mark.skipif(bool(TARGET), reason="musl-gcc compiles for this machine")
@pytest.mark.parametrize("headers", ["stdio.h", "math.h", "threads.h", "wchar.h tgmath.h fenv.h pthread.h stdlib.h"])
def test_musl_gets_one_clear_error(headers):
    output = run("musl-gcc", *CFLAGS, "-fsyntax-only", write(includes([*headers.split(), "stdio.h"])), status=1)
    [error] = re.findall(r": (?:error|warning): (.*)", output)
    assert "decrt needs glibc" in error
