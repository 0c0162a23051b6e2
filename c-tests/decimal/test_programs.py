"""The header and the library, as C programs use them."""

import re
from pathlib import Path

import pytest

from oracle.decrt_decimal.library import CFLAGS, PROTOTYPES, libraries
from toolchain import CASES, PROCESSOR, STAGE, TARGET, TESTS, WARNINGS, blocks, once, run, symbols, write

STRICT = [*WARNINGS, "-std=c99", "-pedantic", "-Wconversion", "-Wsign-conversion", "-Wshadow", "-Wundef", *CFLAGS]
HERE = TESTS / "decimal"

each_compiler = pytest.mark.parametrize("compiler", ["gcc", "clang"])


def build(compiler, source, *flags, link="shared"):
    run(compiler, *STRICT, "-iquote", TESTS, "-o", "program", source, *flags, *libraries(link), "-lm")
    return Path("program").resolve()


@each_compiler
@pytest.mark.parametrize("flags", ["-O2", "-O2 -U__SIZEOF_INT128__"])
def test_the_inline_tier(compiler, flags):
    assert run(build(compiler, HERE / "inline.c", *flags.split()), 1000 * CASES) == ""


@pytest.mark.skipif(bool(TARGET), reason="the sanitizer's runtime is not there")
def test_the_inline_tier_has_no_undefined_behaviour():
    program = build("gcc", HERE / "inline.c", "-fsanitize=undefined", "-fno-sanitize-recover")
    assert run(program, 100 * CASES) == ""


def test_no_inline_function_is_left_out_of_that():
    header = (STAGE / "include/decrt-decimal/decrt-decimal-short.h").read_text()
    checked = re.findall(r"^    SAME_[A-Z]+\((\w+)", (HERE / "inline.h").read_text(), re.MULTILINE)
    assert set(checked) >= set(re.findall(r"#define decrt_d64_(\w+)\(", header)) > set()


@once
def columns_object(compiler):
    run(compiler, *STRICT, "-iquote", TESTS, "-c", HERE / "columns.c")
    return Path("columns.o").resolve()


def test_columns(link):
    assert run(build("gcc", columns_object("gcc"), link=link), 10 * CASES) == ""


def test_columns_from_clang():
    assert run(build("clang", columns_object("clang")), CASES) == ""


@pytest.mark.skipif(PROCESSOR != "x86_64", reason="only there do processors differ in their vectors")
@pytest.mark.parametrize("processor", ["Nehalem", "Haswell,-fma", "Haswell,-xsave", "Haswell"])
def test_columns_on_an_older_processor(processor):
    """The last has AVX2, and the others must fall back to plain loops."""
    output = run("qemu-x86_64", "-cpu", processor, build("gcc", columns_object("gcc")), CASES // 2)
    assert [line for line in output.splitlines() if "warning: TCG doesn't support" not in line] == []


def test_no_function_on_columns_is_left_out_of_that():
    assert {name for name in PROTOTYPES if name.endswith("_n")} - symbols(columns_object("gcc")) == set()


@each_compiler
@pytest.mark.parametrize("flags", ["-O0", "-O2", "-O2 -DDECRT_NO_INLINE"])
def test_types(compiler, flags):
    assert run(build(compiler, HERE / "types.c", *flags.split())) == ""


@pytest.mark.parametrize("machine", ["x86_64", "i686", "aarch64"])
@pytest.mark.parametrize("flags", ["", "-U__clang__ -U__SIZEOF_INT128__ -U__BYTE_ORDER__"])
def test_the_header_in_clangs_mode_for_msvc(machine, flags):
    """Without those macros, the header takes the branches that Microsoft's own compiler does."""
    source = write("""#include <decrt-decimal.h>
        struct padded { char first; decrt_d64_total total; };
        typedef char is_aligned[offsetof(struct padded, total) == 16 ? 1 : -1];
        decrt_d64 tax(decrt_d64 x, decrt_d64 y);
        decrt_d64 tax(decrt_d64 x, decrt_d64 y) { return decrt_d64_add(x, decrt_d64_mul_round(x, y, 2, NULL), NULL); }
""")
    target = [f"--target={machine}-pc-windows-msvc", "-ffreestanding", "-Wno-builtin-macro-redefined"]
    assert run("clang", *target, *STRICT, *flags.split(), "-O2", "-c", source) == ""


@each_compiler
@pytest.mark.parametrize("page", ["docs/decimal.md", "docs/columns.md"])
def test_the_manuals_programs(compiler, page):
    assert run(build(compiler, write(blocks(page, "c")[0]), "-O2")) == blocks(page, "text")[0]


def test_the_manuals_python():
    script = write(blocks("docs/decimal.md", "python")[0], "tax.py")
    assert run("python3", script, LD_LIBRARY_PATH=STAGE / "lib") == blocks("docs/decimal.md", "text")[1]
