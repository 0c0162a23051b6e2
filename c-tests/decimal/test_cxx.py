"""<decrt-decimal.hpp> under g++ and clang++, with every warning on, and without exceptions or RTTI.

Each program is built in one dialect, and together they cover both compilers and C++14 to C++23. EVERY_DIALECT=1 builds
each in all that it can be. NEW_GXX names a newer g++, which has <format>, for a further round.
"""

import decimal
import os
import random
import re
from decimal import Decimal

import pytest

from toolchain import CASES, CFLAGS, ROOT, TARGET, TESTS, WARNINGS, blocks, libraries, pkg_config, run, write

PROGRAMS = TESTS / "decimal/cxx"
STRICT = [
    *WARNINGS,
    *"-pedantic -Wconversion -Wsign-conversion -Wshadow -Wold-style-cast -fno-exceptions -fno-rtti".split(),
]
NEW_GXX = os.environ.get("NEW_GXX", "").split()
# Only g++ builds for another processor.
CLANG = "g++" if TARGET else "clang++"


def dialects(compiler, standard, since="14"):
    chosen = [(compiler, standard), *((new, "2b") for new in NEW_GXX)]
    if os.environ.get("EVERY_DIALECT"):
        standards = [each for each in ["14", "17", "20", "2b"] if each >= since]
        chosen = [(each, version) for each in dict.fromkeys(["g++", CLANG, *NEW_GXX]) for version in standards]
    return pytest.mark.parametrize("dialect", chosen, ids=lambda pair: f"{os.path.basename(pair[0])}{pair[1]}")


def command(dialect):
    return [dialect[0], f"-std=c++{dialect[1]}", *STRICT, *pkg_config("--cflags", "decrt-decimal")]


def output(dialect, source, *flags, input=""):
    own_runtime = ["-static-libstdc++"] if dialect[0] in NEW_GXX else []
    run(*command(dialect), source, *flags, *own_runtime, *pkg_config("--libs", "decrt-decimal"), "-o", "program")
    return run("./program", input=input)


@dialects("g++", "20")
def test_numbers(dialect):
    assert output(dialect, PROGRAMS / "numbers.cpp") == ""


@dialects(CLANG, "2b")
def test_columns(dialect):
    assert output(dialect, PROGRAMS / "columns.cpp") == ""


@dialects(CLANG, "17", since="17")
def test_text_is_as_for_double(dialect):
    """Debian's {fmt} is out of sight of a newer g++, which tests std::format instead."""
    with_fmt = [] if TARGET or dialect[0] in NEW_GXX else ["-DFMT"]
    # libstdc++ finds a program's own facet by RTTI.
    assert output(dialect, PROGRAMS / "text.cpp", "-frtti", *with_fmt) == ""


@pytest.mark.skipif(bool(TARGET), reason="clang builds for this machine only")
def test_without_gnu_extensions_and_with_the_macros_of_windows():
    as_msvc = [
        "-fms-extensions",
        "-fdelayed-template-parsing",
        "-Wno-keyword-macro",
        "-include",
        PROGRAMS / "as-msvc.hpp",
    ]
    assert output(("clang++", "14"), PROGRAMS / "numbers.cpp", *as_msvc) == ""


@pytest.mark.parametrize("compiler", ["g++", *NEW_GXX], ids=os.path.basename)
def test_both_kinds_of_decimal_meet(compiler):
    flags = [*CFLAGS, *libraries(), *pkg_config("--cflags", "--libs", "decrt-decimal"), "-static-libstdc++"]
    standard = "-std=gnu++20" if compiler in NEW_GXX else "-std=gnu++14"
    run(compiler, standard, *WARNINGS, PROGRAMS / "both-kinds.cpp", *flags, "-o", "program")
    assert run("./program") == ""


def test_the_example():
    assert output((CLANG, "14"), ROOT / "examples/order.cpp") == blocks("docs/decimal-cxx.md", "text")[1]


def test_the_manuals_program():
    source = write(blocks("docs/decimal-cxx.md", "cpp")[0], "main.cpp")
    assert output((CLANG, "14"), source) == blocks("docs/decimal-cxx.md", "text")[0]


# The rest is judged by Python's decimal.

DIGITS = {32: 7, 64: 16, 128: 34}
GREATEST = {32: 96, 64: 384, 128: 6144}
WIDTHS = {"s": 32, "d": 64, "q": 128, "i": 0, "u": 0}
MODES = [f"ROUND_{name}" for name in "HALF_EVEN DOWN CEILING FLOOR HALF_UP HALF_DOWN UP 05UP".split()]
FLAGS = [decimal.InvalidOperation, decimal.DivisionByZero, decimal.Overflow, decimal.Underflow, decimal.Inexact]
EXACT = decimal.Context(prec=20000, rounding=decimal.ROUND_05UP, traps=[])


def context_of(width, mode=0):
    return decimal.Context(DIGITS[width], MODES[mode], 1 - GREATEST[width], GREATEST[width], clamp=1, traps=[])


def operand(letter):
    digits = random.randint(1, DIGITS.get(WIDTHS[letter], 19))
    n = random.randrange(1, 10**digits) * 10 ** random.choice([0, 0, 0, 3]) % 10**digits or 1
    if letter in "iu":
        return Decimal(n if letter == "u" else random.choice([-1, 1]) * min(n, 2**63 - 1))
    return Decimal(f"{random.choice('+-')}{n}e{random.randint(-digits - 2, 3)}")


def expected(mode, width, x, y):
    def judge(operation, mode=mode, has_flags=True, width=width):
        context = context_of(width, mode)
        result = operation(context)
        raised = sum(1 << bit for bit, flag in enumerate(FLAGS) if context.flags[flag])
        return width, str(result), raised if has_flags else 0

    def to_cents(exact):
        return lambda c: c.quantize(exact, Decimal("0.01"))

    four = [lambda c: c.add(x, y), lambda c: c.subtract(x, y), lambda c: c.multiply(x, y), lambda c: c.divide(x, y)]
    near = decimal.Context(prec=200, rounding=decimal.ROUND_05UP)
    product, quotient, rest = to_cents(EXACT.multiply(x, y)), to_cents(near.divide(x, y)), EXACT.remainder(x, y)
    more = [lambda c: c.fma(x, y, x), lambda c: c.create_decimal(rest), four[1] if x > y else lambda _: Decimal(0)]
    return [
        *map(judge, [*four, *more, product, quotient]),
        judge(product, has_flags=False),
        *(judge(each, 0, False) for each in [*four, more[1], lambda c: c.create_decimal(y)]),
        judge(lambda c: c.create_decimal(x), width=32),
        "".join(str(int(truth)) for truth in [x == y, x != y, x < y, x <= y, x > y, x >= y]),
    ]


@dialects("g++", "17")
def test_mixed_arithmetic_rounds_once_and_comparisons_are_exact(dialect):
    cases = []
    for a, b in ["dd", "di", "us", "sd", "qd"] * CASES:
        x, y = operand(a), operand(b)
        # Operands that are equal, or would be if one were rounded to the other's type.
        if random.random() < 0.2 and a + b != "qd":
            x, y = (x, context_of(32).plus(x)) if a == "u" else (context_of(WIDTHS[a]).plus(y), y)
        cases.append((random.randrange(8), a, x, b, y))
    lines = output(
        dialect, PROGRAMS / "calculator.cpp", input="".join("{} {}{} {}{}\n".format(*case) for case in cases)
    )
    for (mode, a, x, b, y), line in zip(cases, lines.splitlines(), strict=True):
        results = [
            (int(width), str(Decimal(text)), int(raised))
            for width, text, raised in re.findall(r"(\d+)/(\S+)/(\d+)", line)
        ]
        assert [*results, line[-6:]] == expected(mode, max(WIDTHS[a], WIDTHS[b]), x, y), (mode, x, y)


def random_literal(width):
    digits = "".join(random.choices("0123456789", k=random.randint(1, DIGITS[width] + 1))) + "0" * random.choice(
        [0, 1, 40]
    )
    point, edge = random.randint(0, len(digits)), random.choice([0, 0, GREATEST[width], -GREATEST[width]])
    return f"{digits[:point]}.{digits[point:]}e{edge + random.randint(-40, 10)}"


def literals(exact):
    """Pairs of a literal and its value in its type, of those that the type holds exactly or else of the others."""
    for width in DIGITS:
        fixed = [
            "0",
            "0.00",
            "0e-9999",
            "0e9999",
            "1'000.50",
            "1e-9999",
            "1e99999999999",
            "9" * DIGITS[width],
            "1" + "0" * 50,
        ]
        for text in dict.fromkeys([*fixed, *(random_literal(width) for _ in range(40))]):
            context = context_of(width)
            value = context.create_decimal(text.replace("'", ""))
            if context.flags[decimal.Inexact] != exact:
                yield f"{text}_d{width}", value


def constants():
    c = decimal.Context(prec=50)
    pi, gamma = (
        Decimal("3.1415926535897932384626433832795028841972"),
        Decimal("0.5772156649015328606065120900824024310422"),
    )
    values = {"e": c.exp(1), "pi": pi, "egamma": gamma, "phi": c.divide(c.add(1, c.sqrt(5)), 2)}
    values |= {"ln2": c.ln(2), "ln10": c.ln(10), "sqrt2": c.sqrt(2), "sqrt3": c.sqrt(3)}
    inverses = {"log2e": c.ln(2), "log10e": c.ln(10), "inv_pi": pi, "inv_sqrtpi": c.sqrt(pi), "inv_sqrt3": c.sqrt(3)}
    for name, value in (values | {name: c.divide(1, value) for name, value in inverses.items()}).items():
        for width in DIGITS:
            yield f"decrt::numbers::{name}_v<decimal{width}>", context_of(width).plus(value)


@dialects("g++", "14")
def test_literals_and_constants(dialect):
    pairs = [*literals(exact=True), *constants()]
    statements = "".join(f"{{ constexpr auto x = {text}; show(x); }}\n" for text, _ in pairs)
    source = f"""#include "{PROGRAMS}/check.hpp"
        template <class T> void show(T x) {{
            char text[80] = "";
            to_chars(text, text + 79, x, decrt::chars_format::hex), std::puts(text);
        }}
        int main() {{ {statements} }}"""
    for (text, value), line in zip(pairs, output(dialect, write(source, "main.cpp")).split(), strict=True):
        assert Decimal(line).as_tuple() == value.as_tuple(), text


@dialects("g++", "14")
def test_a_literal_that_is_not_exact_does_not_compile(dialect):
    texts = [*(text for text, _ in literals(exact=False)), "0x1e_d64", "0b1_d64", "010_d64"]
    source = "".join(f"auto x{index} = {text};\n" for index, text in enumerate(texts))
    source = write(f"#include <decrt-decimal-cxx/literals.hpp>\nusing namespace decrt::literals;\n{source}", "main.cpp")
    no_limit = ["-ferror-limit=0"] if dialect[0] == "clang++" else []
    complaints = run(*command(dialect), *no_limit, "-fsyntax-only", source, status=1)
    assert len(re.findall(r"error: static.assert.*(?:this literal|a decimal literal)", complaints)) == len(texts)
