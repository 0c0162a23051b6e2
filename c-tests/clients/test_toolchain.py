"""GDB and GCC, built from Debian's sources as docs/decnumber.md says, do as the stock ones do.

Their trees stay in build/toolchain, so that a later run only relinks them.
"""

import itertools
import os
import random
from pathlib import Path

from toolchain import ROOT, STAGE, blocks, build, pkg_config, run, shell, write

TREES = ROOT / "build/toolchain"
# The digits and the greatest exponent, by the literals' suffix.
FORMATS = {"DF": (7, 90), "DD": (16, 369), "DL": (34, 6111)}
TYPES = {"DF": "_Decimal32", "DD": "_Decimal64", "DL": "_Decimal128"}


def gcc_source():
    run(ROOT / "tools/need", "gcc-12-source")
    return next(Path("/usr/src/gcc-12").glob("gcc-12*.tar.xz"))


def built(name, tarball, options, *targets):
    tree = TREES / name
    if not (tree / "build/Makefile").exists():
        tree.mkdir(parents=True, exist_ok=True)
        run("tar", "-xf", tarball, "--strip-components=1", cwd=tree)
    (tree / "libdecnumber").mkdir(exist_ok=True)
    shell(blocks("docs/decnumber.md", "sh")[-1].replace("/usr/local", f"'{STAGE}'"), cwd=tree)
    if not (tree / "build/Makefile").exists():
        run("../configure", "CFLAGS=-O0", "CXXFLAGS=-O0", "--disable-nls", *options.split(), cwd=tree / "build")
    run("make", f"--jobs={os.cpu_count()}", "MAKEINFO=true", *targets, cwd=tree / "build")
    return tree / "build"


def literal(suffix):
    digits, limit = FORMATS[suffix]
    coefficient = random.randrange(1, 10 ** random.randint(1, digits + 2))
    exponent = random.choice([random.randint(-digits, 2), random.randint(-limit - 2 * digits, limit)])
    return f"{random.choice(['', '-'])}{coefficient}.E{exponent}{suffix}"


def expressions(count):
    """Each with the type that it is cast to."""
    for left, right, operator, _ in itertools.product(FORMATS, FORMATS, "+-*/<", range(count)):
        yield TYPES[random.choice([left, right])], f"{literal(left)} {operator} {literal(right)}"
    for suffix, _ in itertools.product(FORMATS, range(count)):
        yield TYPES[suffix], literal(suffix)
        yield TYPES[suffix], str(random.getrandbits(random.randint(1, 63)))
        yield TYPES[suffix], repr(random.random())
        yield "double", literal(suffix)
        yield "long", f"{random.randrange(10**7)}.E-2{suffix}"


def test_gdb():
    run(ROOT / "tools/need", "gdb", "gdb-source", "libgmp-dev", "libmpfr-dev")
    options = "--disable-sim --disable-gdbserver --disable-tui --disable-werror --without-python --without-guile"
    ours = built("gdb", "/usr/src/gdb.tar.xz", options, "all-gdb") / "gdb/gdb"
    assert "decrt_precise" in run("nm", ours)
    assert run(ours, "-nx", "-batch", "-ex", "print 1.2345dd * 2").endswith("$1 = 2.4690\n")

    variables = "".join(f"{kind} {suffix} = {literal(suffix)};\n" for suffix, kind in TYPES.items())
    program = build(write(variables + "double real; long integer; int main(void) {}"), "-g", cflags=[])
    names = {kind: suffix for suffix, kind in TYPES.items()} | {"double": "real", "long": "integer"}
    commands = ["break main", "run", "echo begin\\n", *(f"print {suffix}" for suffix in TYPES)]
    for kind, expression in expressions(20):
        name, expression = names[kind], expression.lower()
        commands += [f"print {expression}", f"set var {name} = {expression}", f"print {name}", f"x/4xb &{name}"]
    options = ["-nx", "-batch", *(f"-ex={command}" for command in [*commands, "echo end"]), program]
    mine, stock = (run(gdb, *options).partition("begin\n")[2].splitlines() for gdb in [ours, "gdb"])
    assert sum(line.startswith("$") for line in stock) > 2000
    assert mine == stock


def test_cc1():
    run(ROOT / "tools/need", "flex", "libmpc-dev", "zlib1g-dev")
    options = "--enable-languages=c --disable-bootstrap --disable-multilib --disable-lto --with-system-zlib"
    ours = built("gcc", gcc_source(), options, "all-gcc", "TARGET-gcc=cc1") / "gcc/cc1"
    assert "decrt_precise" in run("nm", ours)

    lines = [f"{kind} x{index} = {expression};\n" for index, (kind, expression) in enumerate(expressions(100))]
    source = write("".join(lines))

    def constants(cc1):
        assembly = run(cc1, "-quiet", "-w", "-nostdinc", source, "-o", "-")
        return [line for line in assembly.splitlines() if line.startswith(("x", "\t.long", "\t.quad", "\t.zero"))]

    stock = constants(run("gcc-12", "-print-prog-name=cc1").strip())
    assert len(stock) > 2 * len(lines)
    assert constants(ours) == stock


def test_each_struct_is_laid_out_as_in_gccs_own_headers():
    run("tar", "-xf", gcc_source(), "--strip-components=1", "--wildcards", "gcc-12.*/libdecnumber")
    write("#include <stdint.h>", "gstdint.h")
    write("", "config.h")
    types = ["decimal128", "decimal64", "decimal32", "decContext", "decNumber", "decSingle", "decDouble", "decQuad"]
    includes = "".join(f"#include <{name}.h>\n" for name in types)
    prints = "".join(f'printf("{name} %zu %zu\\n", sizeof({name}), _Alignof({name}));' for name in types)
    source = write(f"{includes} int main(void) {{ {prints} }}")
    theirs = run(build(source, cflags=["-I.", "-isystem", "libdecnumber", "-isystem", "libdecnumber/dpd"]))
    assert run(build(source, cflags=pkg_config("--cflags", "decrt-decnumber"))) == theirs
