"""All 96 digits of each function, and who computes them."""

import ctypes
import random
from decimal import Context, Decimal

import pytest

from libcob.programs import FUNCTIONS, LIBRARY, checked_library, compile_program, slow_calls, tattler
from toolchain import CASES, once, run

NEAREST = Context(96)
PI = Decimal("3.141592653589793238462643383279502884")


def mpfr(name, *arguments):
    library = ctypes.CDLL("libmpfr.so.6")
    result, *operands = variables = [(ctypes.c_long * 4)() for _ in range(len(arguments) + 1)]
    for variable, value in zip(variables, [0, *arguments], strict=True):
        library.mpfr_init2(variable, ctypes.c_long(1000))
        library.mpfr_set_str(variable, str(value).encode(), 10, 0)
    getattr(library, f"mpfr_{name.lower()}")(result, *operands, 0)
    text = ctypes.create_string_buffer(300)
    library.mpfr_sprintf(text, b"%.200Re", result)
    library.mpfr_clears(*variables, None)
    return Decimal(text.value.decode())


@once
def calculator():
    """It reads a name and a line of operands, prints the result, and goes on."""
    items = ["01 NAME PIC X(5).", "01 TYPED.", "05 X PIC S9(19)V9(19) SIGN LEADING SEPARATE."]
    items += ["05 Y PIC S9(19)V9(19) SIGN LEADING SEPARATE.", "05 FINE PIC S9V9(37) SIGN LEADING SEPARATE."]
    # The argument of a function is a field, and shows a power whole.
    cases = [f'WHEN "{name}" DISPLAY FUNCTION {name} (X + FINE)' for name in FUNCTIONS]
    cases += ['WHEN "POW" DISPLAY FUNCTION ABS ((X + FINE) ** Y)', 'WHEN "E" DISPLAY FUNCTION E']
    loop = ["PERFORM UNTIL EXIT", "ACCEPT NAME", "ACCEPT TYPED", "EVALUATE NAME", *cases]
    return compile_program(items, [*loop, "WHEN OTHER EXIT PERFORM END-EVALUATE END-PERFORM"])


def calculate(name, operands, preload):
    def typed(x, y=0):
        coarse = Context(60, "ROUND_DOWN").quantize(x, Decimal("1e-19"))
        return f"{name}\n{coarse:+040.19f}{y:+040.19f}{NEAREST.subtract(x, coarse):+040.37f}\n".replace(".", "")

    return run(calculator(), input="".join(typed(*row) for row in operands) + "END\n\n", LD_PRELOAD=preload)


def fraction(digits=37):
    """From 0 to 1, and neither."""
    digits = random.randint(1, digits)
    return Decimal(f"{random.randrange(1, 10**digits)}e-{digits}")


def signed(x):
    return x.copy_sign(random.choice([1, -1]))


def beside(x):
    return NEAREST.add(x, signed(Decimal(f"{random.randint(1, 9)}e-{random.randint(2, 37)}")))


def draw(name):
    """Operands in the domain, many of them where the result cancels."""
    wide = NEAREST.add(random.randrange(10 ** random.randint(0, 18)), fraction())
    tiny = beside(0)
    match name:
        case "EXP" | "EXP10":
            return [random.choice([signed(NEAREST.add(random.randrange(90), fraction())), tiny])]
        case "LOG" | "LOG10":
            return [random.choice([wide, wide, tiny.copy_abs(), beside(1)])]
        case "ASIN" | "ACOS":
            return [signed(random.choice([fraction(), fraction(), tiny, NEAREST.subtract(1, tiny.copy_abs())]))]
        case "POW":
            x, reach = random.choice([(wide, 4), (fraction(4), 20), (beside(1), 2000)])
            return [x, signed(NEAREST.add(random.randrange(reach), fraction(18))) + Decimal("1e-19")]
    return [signed(random.choice([wide, wide, tiny, beside(NEAREST.multiply(PI, Decimal(random.randrange(9)) / 2))]))]


@pytest.mark.parametrize("name", [*FUNCTIONS, "POW"])
def test_every_digit_is_libcobs_and_is_computed_here(name):
    operands = [draw(name) for _ in range(CASES)]
    expected = calculate(name, operands, "").split()
    for library in (LIBRARY, checked_library()):
        output = calculate(name, operands, f"{library} {tattler()}")
        assert [line for line in output.split() if line != "slow"] == expected
        assert slow_calls(output) <= CASES // 100
    for row, printed in zip(operands, expected, strict=True):
        exact = mpfr(name, *row)
        assert abs(NEAREST.subtract(Decimal(printed), exact)).scaleb(95 - exact.adjusted()) < 1.5


def test_e():
    """4.0's compiler puts a shorter literal in its place."""
    output = calculate("E", [[Decimal(0)]], f"{LIBRARY} {tattler()}")
    assert slow_calls(output) == 0 and output.split()[-1] == calculate("E", [[Decimal(0)]], "").strip()
    assert str(NEAREST.exp(1)).startswith(output.split()[-1])


@pytest.mark.parametrize(
    ("name", "operands", "result"),
    [
        ("POW", "81 0.25", "3"),
        ("POW", "100 1.5", "1000"),
        ("POW", "0.0016 -0.75", "125"),
        ("POW", "1.21 2.5", "1.61051"),
        ("POW", "1 123.456", "1"),
        ("POW", "65536 0.25", "16"),
        ("POW", "4294967296 2.5", str(2**80)),
        ("POW", "1e18 4.5", "1e81"),
        ("LOG10", "1000", "3"),
        ("LOG10", "1e-37", "-37"),
        ("EXP", "0", "1"),
        ("COS", "0", "1"),
    ],
)
def test_an_exact_result(name, operands, result):
    operands = [list(map(Decimal, operands.split()))]
    output = calculate(name, operands, LIBRARY)
    assert output == calculate(name, operands, "") and Decimal(output) == Decimal(result)


@pytest.mark.parametrize(
    ("name", "operands"), [("EXP", "300"), ("EXP", "-800"), ("POW", "10 200.5"), ("POW", "2 0.5"), ("ASIN", "1")]
)
def test_what_is_left_to_libcob(name, operands):
    operands = [list(map(Decimal, operands.split()))]
    output = calculate(name, operands, f"{LIBRARY} {tattler()}")
    assert slow_calls(output) == 1 and output.split()[-1] == calculate(name, operands, "").strip()


def test_exact_powers_of_every_size():
    """libcob falls short of some, such as 6.4e-20, by one in its last digit."""
    roots = [Decimal(f"{digits}e{exponent}") for digits in (1, 2, 4, 5, 9, 16, 43) for exponent in range(-18, 8)]
    operands = [[root * root, Decimal(power)] for root in roots for power in ("1.5", "-2.5")]
    assert calculate("POW", operands, LIBRARY) == calculate("POW", operands, "")


def test_long_negative_powers():
    """libcob cuts them off after 38 decimals. The fixed ones are exact there, vanish, or have 32,768 decimals first."""
    fixed = ["1 -500", "0.5 -120", "0.8 -101", "10 -100", "0.1 -100", "2 -126", "2 -127", "-1.5 -101", "3 -700"]
    operands = [list(map(Decimal, row.split())) for row in [*fixed, f"1.{1234567:032} -1024"]]
    for _ in range(CASES // 4):
        operands += [[beside(1), Decimal(-random.randint(40, 900))]]
        operands += [[NEAREST.add(Decimal("0.5"), fraction()), Decimal(-random.randint(40, 150))]]
    for library in (LIBRARY, checked_library()):
        assert calculate("POW", operands, library).split() == calculate("POW", operands, "").split()
