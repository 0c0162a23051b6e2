"""The eight variants. Their calls are compiled with Intel's own headers, which so judge the prototypes."""

import random
import re
from pathlib import Path

import pytest

from bid.library import PROTOTYPES
from toolchain import LIB, PEERS, STAGE, SYSTEM, TESTS, WARNINGS, once, pkg_config, run, write

VARIANTS = [f"{number:03b}" for number in range(8)]
each_variant = pytest.mark.parametrize("variant", VARIANTS)
THEIRS = ["-idirafter", SYSTEM / "usr/include"]
HEAD = "#include <stdint.h>\n#include <stdio.h>\n#include <bid_conf.h>\n#include <bid_functions.h>\n"


def macros(variant):
    names = ["CALL_BY_REFERENCE", "GLOBAL_ROUNDING", "GLOBAL_EXCEPTION_FLAGS"]
    return [f"-DDECIMAL_{name}={digit}" for name, digit in zip(names, variant, strict=True)]


def operand(kind, draw):
    """An initializer. Decimals are near 1, so that the mode shows in most results."""
    if kind.startswith("const") and "fexcept" not in kind:
        return ("L" if "wchar_t" in kind else "") + '"1.25"'
    words = {
        "BID_UINT32": hex(0x2F80_0000 + draw.randrange(10**6, 8 * 10**6)),
        "BID_UINT64": hex(0x2FE0_0000_0000_0000 + draw.randrange(10**15, 9 * 10**15)),
        "BID_UINT128": f"{{{{{draw.getrandbits(64):#x}, {0x2FFE_4000_0000_0000 + draw.getrandbits(46):#x}}}}}",
    }
    return words.get(kind, "1.1" if re.search("float|double", kind) else f"{{{draw.randrange(1, 6)}}}")


def call(name, variant, draw):
    """A block that calls one function in the variant's way, and prints all that it wrote."""
    result, parameters = PROTOTYPES[name]
    by_reference = variant[0] == "1" and not re.match("bid_(strtod|wcstod|round|fe)", name)
    lines, arguments, outputs = [f"rnd_mode = {draw.randrange(5)}, *(pfpsf) = 0;"], [], []
    for kind, word in parameters:
        if word == "mode" or kind == "_IDEC_flags *":
            continue
        if kind.endswith("*") and not re.fullmatch(r"const (char|wchar_t) \*", kind):
            lines.append(f"static {kind.removeprefix('const ').removesuffix('*')} {word}[64];")
            outputs += [] if kind.endswith("**") else [word]
        else:
            lines.append(f"{kind} {word} = {operand(kind, draw)};")
        arguments.append(f"(void *){word}" if "*" in kind else f"&{word}" if by_reference else word)
    if any(word == "mode" for _, word in parameters) and variant[1] == "0":
        arguments.append("&rnd_mode" if by_reference else "rnd_mode")
    if any(kind == "_IDEC_flags *" for kind, _ in parameters) and variant[2] == "0":
        arguments.append("pfpsf")
    if result != "void":
        lines.append(f"static {result} result[64];")
        outputs.append("result")
    stored = result != "void" and by_reference
    assignment = "*result = " if result != "void" and not stored else ""
    lines.append(f"{assignment}{name}({', '.join(['result'] * stored + arguments)});")
    lines += [f"show({word}, {10 if result == 'long double' else 32});" for word in outputs]
    return f'{{ printf("{name}"); {" ".join(lines)} printf(" %x\\n", *(pfpsf)); }}'


def every_result(variant):
    draw = random.Random(754)
    blocks = [call(name, variant, draw) for name in PROTOTYPES if "RoundingDirection" not in name]
    source = f"""{HEAD}
        {"static _IDEC_round rnd_mode;" * (variant[1] == "0")}
        {"static _IDEC_flags word, *pfpsf = &word;" * (variant[2] == "0")}
        static void show(const void *bytes, int size) {{
            while (size--) printf("%02x", ((const unsigned char *)bytes)[size]);
        }}
        int main(void) {{ {" ".join(blocks)} }}"""
    strict = ["-Werror=int-conversion", "-Werror=implicit-function-declaration"]
    run("gcc", *strict, *THEIRS, *macros(variant), write(source), LIB / f"decrt/libbidgcc{variant}.a")
    # Those of its declarations that are not Intel's would stop this.
    run("gcc", "-fsyntax-only", *strict, *pkg_config("--cflags", f"decrt-bid-{variant}"), write(source))
    return run("./a.out").splitlines()


@once
def results_of_000():
    Path("000.txt").write_text("\n".join(every_result("000")))
    return Path("000.txt").resolve()


@pytest.mark.parametrize("variant", VARIANTS[1:])
def test_every_function_gives_what_it_does_in_000(variant):
    expected = results_of_000().read_text().splitlines()
    assert len(expected) > 660 and every_result(variant) == expected


@each_variant
def test_the_mode_and_the_flags_are_kept_as_intel_keeps_them(variant):
    source = TESTS / "bid/globals.c"
    run("gcc", "-o", "theirs", *THEIRS, *macros(variant), source, PEERS / f"libbidgcc{variant}.a", "-lm")
    flags = pkg_config("--cflags", "--libs", f"decrt-bid-{variant}", "decrt")
    run("gcc", *WARNINGS, "-DWITH_OPERATORS", source, *flags)
    assert "+6666666666666667E-16" in run("./theirs") == run("./a.out")


@each_variant
def test_the_calling_macros_give_the_calls_that_intels_do(variant):
    defined = run("gcc", *THEIRS, *macros(variant), "-E", "-dM", "-", input=HEAD)
    uses = re.findall(r"^#define (BIDECIMAL_CALL\w+\(.*?\)|_(?:RND|EXC)_\w+)", defined, re.MULTILINE)
    assert len(uses) > 30

    def calls(flags):
        text = run("gcc", *flags, "-E", "-P", "-", input=HEAD + "".join(f"@{use}\n" for use in uses))
        # Parentheses around a lone argument change nothing.
        return [re.sub(r"(?<=[(,])\((\w+)\)", r"\1", "".join(call.split())) for call in text.split("@")[1:]]

    assert calls(pkg_config("--cflags", f"decrt-bid-{variant}")) == calls([*THEIRS, *macros(variant)])


@each_variant
def test_the_headers_as_bde_includes_them(variant):
    includes = "".join(f"#include <inteldfp/bid_{name}.h>\n" for name in ["conf", "functions", "internal"])
    source = write(f'extern "C" {{\n{includes}}}\nint kind = positiveInfinity;', "bde.cc")
    assert run("clang++", "-fsyntax-only", *WARNINGS, *pkg_config("--cflags", f"decrt-bid-{variant}"), source) == ""


def test_cmake():
    lines = ["cmake_minimum_required(VERSION 3.13)", "project(globals C)", "find_package(decrt REQUIRED)"]
    lines += [f"add_executable(globals {TESTS}/bid/globals.c)", "target_link_libraries(globals decrt::bid_110)"]
    write("\n".join(lines), "CMakeLists.txt")
    run("cmake", "-B", "build", f"-DCMAKE_PREFIX_PATH={STAGE}")
    run("cmake", "--build", "build")
    assert "__bid_IDEC_glbround" in run("nm", "build/globals")
    assert run(Path("build/globals").resolve()).startswith("0 0 +1000000000000001E-15 0 +6666666666666667E-16 0x20\n")
