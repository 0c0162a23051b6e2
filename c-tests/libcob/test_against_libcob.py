"""A random program must print the same with libdecrt-libcob as without it."""

import random

import pytest

from libcob.programs import FUNCTIONS, LIBRARY, checked_library, compile_program
from toolchain import CASES, run

MODES = ["AWAY-FROM-ZERO", "NEAREST-EVEN", "NEAREST-TOWARD-ZERO", "PROHIBITED", "TOWARD-GREATER", "TOWARD-LESSER"]
ROUNDINGS = ["", "", "", "ROUNDED", "ROUNDED", *(f"ROUNDED MODE {mode}" for mode in MODES)]
# Many of these have exact powers and logarithms, or lie at the end of a domain.
ROUND_NUMBERS = "0 1 -1 2 -2 3 4 8 9 10 16 27 32 81 100 0.5 -0.5 0.25 0.2 0.1 0.01 1.5 2.5 1.21 0.75 -0.25".split()
FLOATS = ["COMP-1", "COMP-2", "FLOAT-DECIMAL-16", "FLOAT-DECIMAL-34"]
OPERANDS = [f"X{index}" for index in range(8)]


def usage(most_whole):
    """The clauses of a numeric item."""
    kind = random.choice(["DISPLAY", "COMP-3", "COMP-3", "COMP", "COMP-5", "SIGN LEADING SEPARATE", "float"])
    digits = random.randint(2, 18 if kind in ("COMP", "COMP-5") else 38)
    whole = random.randint(1, min(digits - 1, most_whole))
    return random.choice(FLOATS) if kind == "float" else f"PIC S9({whole})V9({digits - whole}) {kind}"


def number():
    """Below 200 in size, so that libcob's exact powers stay short."""
    if random.random() < 0.35:
        return random.choice(ROUND_NUMBERS)
    whole = random.choice([0, 0, 1, random.randrange(10), random.randrange(200)])
    run_of = random.choice(["", "", "", "0", "9"]) * random.randrange(20)
    decimals = run_of + "".join(random.choices("0123456789", k=random.randint(1, 12)))
    return f"{random.choice(['', '', '', '-'])}{whole}.{decimals}"


def operand():
    return random.choice(OPERANDS)


def exponent():
    """A negative integer is never a literal, which libcob would overwrite."""
    fixed = ["0.25", "0.5", "1.5", "-0.5", "-1.25", "0.3333", "(1 / 3)", "(1 / 12)", "2", "0"]
    return random.choice([operand(), operand(), f"({operand()} / 12)", "DAYS", random.choice(fixed)])


def function(depth):
    name = random.choice(FUNCTIONS)
    # libcob would try to write out an exponential of anything large, and divides by zero in its tangent.
    argument = operand() if depth == 0 or name in ("EXP", "EXP10", "TAN") else expression(depth - 1)
    return f"FUNCTION {name} ({argument})"


def expression(depth):
    forms = [
        lambda: function(depth),
        lambda: function(depth),
        lambda: f"{operand()} ** {exponent()}",
        lambda: f"(1 + {operand()} / 1200) ** {exponent()}",
        lambda: f"FUNCTION ANNUITY (FUNCTION ABS ({operand()}) / 365, FUNCTION ABS (DAYS))",
        lambda: f"{operand()} * FUNCTION E",
    ]
    nested = [
        lambda: f"({expression(depth - 1)}) {random.choice('+-*')} ({expression(depth - 1)})",
        lambda: f"{function(0)} / 7",
        lambda: f"{function(0)} ** 0.75",
    ]
    return random.choice(forms + nested if depth else forms)()


def statement(item):
    compute = f"COMPUTE {item} {random.choice(ROUNDINGS)} = {expression(random.randrange(3))}"
    return random.choice(
        [
            f"{compute} END-COMPUTE",
            f'{compute} ON SIZE ERROR DISPLAY "size error" END-COMPUTE',
            f'{compute} ON SIZE ERROR DISPLAY "size error" END-COMPUTE',
            f"MOVE {function(1)} TO {item}",
            f"DISPLAY {function(1)}",
            f'IF {expression(1)} > {operand()} DISPLAY "greater" END-IF',
        ]
    )


@pytest.mark.parametrize("options", ["", "-fsign=EBCDIC", "-std=mf", "-debug"])
def test_a_random_program(options):
    results = [f"R{index}" for index in range(50)]
    items = ["01 TYPED PIC X(60).", "01 DAYS PIC S9(4)."]
    items += [f"01 {name} {usage(3)}." for name in OPERANDS] + [f"01 {name} {usage(20)}." for name in results]
    rounds = max(1, CASES // 25)
    lines = [f"PERFORM {rounds} TIMES"]
    for name in [*OPERANDS, "DAYS"]:
        lines += ["ACCEPT TYPED", f"COMPUTE {name} = FUNCTION NUMVAL (TYPED) END-COMPUTE"]
    for name in results:
        lines += [statement(name), f'DISPLAY "{name} " {name} " " FUNCTION EXCEPTION-STATUS']
        lines += ["SET LAST EXCEPTION TO OFF"] * random.randrange(2)
    program = compile_program(items, [*lines, "END-PERFORM"], *options.split())
    typed = "".join(f"{' '.join(number() for _ in OPERANDS)} {random.randint(-400, 40)} " for _ in range(rounds))
    typed = typed.replace(" ", "\n")
    expected = run(program, input=typed).splitlines()
    assert len(expected) >= rounds * len(results)
    for library in (LIBRARY, checked_library()):
        assert run(program, input=typed, LD_PRELOAD=library).splitlines() == expected
