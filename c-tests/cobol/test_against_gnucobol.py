"""Generated programs hold decrt to GnuCOBOL's own MOVE, COMPUTE ROUNDED and IF."""

import random

import pytest

from cobol.fields import field_of, float_field, random_digits, random_sign
from cobol.test_programs import run_cobol
from oracle.formats import ORDER
from toolchain import write

CASES_PER_PROGRAM = 8
VALUES_PER_CASE = 60
MODES = ("NEAREST-EVEN", "TRUNCATION", "TOWARD-GREATER", "TOWARD-LESSER", "NEAREST-AWAY-FROM-ZERO",
         "NEAREST-TOWARD-ZERO", "AWAY-FROM-ZERO")
EXPRESSIONS = {
    "move": "X",
    "add": "X + Y",
    "subtract": "X - Y",
    "multiply": "X * Y",
    "multiply_add": "X * Y + Z",
    "divide": "X / Y",
    "remainder": "FUNCTION REM (X, Y)",
}
SIGN_CLAUSES = {"LEADING": "LEADING", "TRAILING_SEPARATE": "TRAILING SEPARATE", "LEADING_SEPARATE": "LEADING SEPARATE"}
FIXED = ("COMP_3", "COMP_3", "COMP_3", "COMP_6", "DISPLAY", "DISPLAY", "COMP", "COMP_5")
FLOAT_DECIMAL = f"BID_{ORDER.upper()}_ENDIAN"

MAIN = """\
IDENTIFICATION DIVISION.
PROGRAM-ID. against-gnucobol.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 PASSED BINARY-LONG EXTERNAL.
01 FAILED BINARY-LONG EXTERNAL.
01 SHOWN-PASSED PIC Z(8)9.
01 SHOWN-FAILED PIC Z(8)9.
PROCEDURE DIVISION.
{calls}
    MOVE PASSED TO SHOWN-PASSED
    MOVE FAILED TO SHOWN-FAILED
    DISPLAY FUNCTION TRIM (SHOWN-PASSED) " passed, " FUNCTION TRIM (SHOWN-FAILED) " failed"
    STOP RUN RETURNING FUNCTION SIGN (FAILED).
END PROGRAM against-gnucobol.
"""

CASE = """\
IDENTIFICATION DIVISION.
PROGRAM-ID. {name}.
DATA DIVISION.
WORKING-STORAGE SECTION.
COPY decrt.
01 PASSED BINARY-LONG EXTERNAL.
01 FAILED BINARY-LONG EXTERNAL.
01 SIZE-ERRORS. 05 THEIRS-FAILED PIC X. 05 OURS-FAILED PIC X.
01 ROUNDING-MODE BINARY-LONG.
{data}
PROCEDURE DIVISION.
    PERFORM {count} TIMES
        ACCEPT INPUT-LINE
{moves}
{checks}
    END-PERFORM
    GOBACK.
PREPARE.
    MOVE ALL "?" TO THEIRS-BYTES OURS-BYTES
    MOVE "NN" TO SIZE-ERRORS.
JUDGE.
    CALL "decrt_{operation}" USING {arguments} RETURNING DECRT-STATUS
    IF DECRT-SIZE-ERROR MOVE "Y" TO OURS-FAILED END-IF
    IF OURS-FAILED = THEIRS-FAILED AND DECRT-STATUS <= DECRT-LAST-SIZE-ERROR AND {agreement}
        ADD 1 TO PASSED
    ELSE
        ADD 1 TO FAILED
        DISPLAY "{name}: mode " ROUNDING-MODE ", input " INPUT-LINE ", status " DECRT-STATUS
            ", size errors " SIZE-ERRORS ", GnuCOBOL " THEIRS ", decrt " OURS
    END-IF.
END PROGRAM {name}.
"""

ROUNDED = """\
        PERFORM PREPARE MOVE DECRT-{mode} TO ROUNDING-MODE
        COMPUTE THEIRS ROUNDED MODE {mode} = {expression} ON SIZE ERROR MOVE "Y" TO THEIRS-FAILED END-COMPUTE
        PERFORM JUDGE
"""

# Under PROHIBITED, GnuCOBOL 3.1 objects to trailing zeros too, and stores the result after it has objected. So where
# it objects, the result is exact if rounding toward zero and away from it agree.
PROHIBITED = """\
        PERFORM PREPARE MOVE DECRT-PROHIBITED TO ROUNDING-MODE
        COMPUTE THEIRS ROUNDED MODE PROHIBITED = {expression} ON SIZE ERROR
            COMPUTE THEIRS ROUNDED MODE TRUNCATION = {expression} END-COMPUTE
            COMPUTE OUTWARD ROUNDED MODE AWAY-FROM-ZERO = {expression}
                ON SIZE ERROR MOVE "Y" TO THEIRS-FAILED END-COMPUTE
            IF THEIRS-FAILED = "Y" OR THEIRS-BYTES NOT = OUTWARD-BYTES
                PERFORM PREPARE MOVE "Y" TO THEIRS-FAILED
            END-IF
        END-COMPUTE
        PERFORM JUDGE
"""


def picture(field):
    digits, scale = field.digits, field.scale
    if scale < 0:
        return f"9({digits})P({-scale})"
    if scale > digits:
        return f"VP({scale - digits})9({digits})"
    return (f"9({digits - scale})" if digits > scale else "") + (f"V9({scale})" if scale else "")


def clauses(field):
    if field.floats:
        return f"USAGE FLOAT-DECIMAL-{field.digits}"
    sign = f" SIGN {SIGN_CLAUSES[field.sign]}" if field.sign in SIGN_CLAUSES else ""
    return f"PIC {'S' * (field.sign != 'UNSIGNED')}{picture(field)} USAGE {field.usage.replace('_', '-')}{sign}"


def declaration(name, field):
    members = (f"DECRT-{field.usage}", f"DECRT-{field.sign}", field.digits, field.scale, f"LENGTH OF {name}")
    values = " ".join(f"05 BINARY-LONG VALUE {member}.".replace("_", "-") for member in members)
    return f"01 {name}-BYTES. 05 {name} {clauses(field)}.\n01 {name}-FIELD. {values}"


def fixed_field(usages=FIXED, scale=None):
    usage = random.choice(usages)
    digits = random.randint(1, 18 if usage in ("COMP", "COMP_5") else random.choice((9, 18, 38)))
    if scale is None:
        scale = random.choice((random.randint(0, digits), min(digits, 2), random.randint(-3, digits + 3)))
    if usage != "DISPLAY":
        # GnuCOBOL 3.1 misplaces the digits of a packed field with Ps, and lets a binary one overflow.
        scale = max(0, min(scale, digits))
    return field_of(usage, random_sign(usage), min(digits, 38 + min(scale, 0)), min(scale, 38))


def operand():
    """A field, and the zoned one whose value moves to it."""
    field = fixed_field()
    source = field_of("DISPLAY", "LEADING_SEPARATE", field.digits, field.scale)
    if field.digits <= 15 and random.random() < 0.2:
        field = float_field(FLOAT_DECIMAL, random.choice((8, 16)))
    return field, source


def rounded_checks(operation):
    expression = EXPRESSIONS[operation]
    checks = "".join(ROUNDED.format(mode=mode, expression=expression) for mode in MODES)
    checks += PROHIBITED.format(expression=expression)
    # GnuCOBOL's remainder by zero is zero, and no size error.
    return f"        IF Y NOT = 0\n{checks}        END-IF" if operation == "remainder" else checks


def case(name, kind):
    """One program, and its lines of input."""
    count = {"MOVE": 1, "MOVE-FLOAT": 1, "IF": 2, "move": 1, "multiply_add": 3}.get(kind, 2)
    operands = dict(zip("XYZ", [operand() for _ in range(count)], strict=False))
    first = operands["X"][1]
    result = fixed_field(scale=random.choice((None, first.scale - 1, first.scale - 1, first.scale - 2)))
    operation, agreement, extra = kind, "OURS-BYTES = THEIRS-BYTES", []
    arguments = [f"{x} {x}-FIELD" for x in operands] + ["OURS OURS-FIELD BY VALUE ROUNDING-MODE"]
    checks = "        PERFORM PREPARE MOVE DECRT-TRUNCATION TO ROUNDING-MODE MOVE X TO THEIRS PERFORM JUDGE"
    if kind == "MOVE":
        # MOVE drops leading digits, which is to take a remainder. It may leave a minus on a zero.
        result = fixed_field([usage for usage in FIXED if usage != "COMP_5"])
        operation, agreement = "remainder", "OURS = THEIRS"
        arguments.insert(1, "ONE ONE-FIELD")
        extra = ['01 ONE PIC X VALUE "1".', "01 ONE-FIELD."]
        members = ("DECRT-DISPLAY", "DECRT-UNSIGNED", 1, result.scale - result.digits, 1)
        extra += [f"05 BINARY-LONG VALUE {member}." for member in members]
    elif kind == "MOVE-FLOAT":
        # GnuCOBOL strips a coefficient's trailing zeros.
        result = float_field(FLOAT_DECIMAL, random.choice((8, 16)))
        operation, agreement = "move", "OURS = THEIRS"
    elif kind == "IF":
        operation, arguments[-1] = "compare", "DECRT-ORDER"
        agreement = "(X < Y AND DECRT-LESS OR X = Y AND DECRT-EQUAL OR X > Y AND DECRT-GREATER)"
        checks = "        PERFORM PREPARE PERFORM JUDGE"
    else:
        checks = rounded_checks(kind)
    data = ["01 INPUT-LINE."] + [f"   05 {x}-INPUT {clauses(source)}." for x, (_, source) in operands.items()]
    data += [declaration(x, field) for x, (field, _) in operands.items()]
    data += [declaration(x, result) for x in ("THEIRS", "OUTWARD", "OURS")] + extra
    moves = "\n".join(f"        MOVE {x}-INPUT TO {x}" for x in operands)
    program = CASE.format(name=name, data="\n".join(data), count=VALUES_PER_CASE, moves=moves, checks=checks,
                          operation=operation, arguments=" ".join(arguments), agreement=agreement)
    sources = [source for _, source in operands.values()]
    lines = ["".join(random.choice("++-") + random_digits(s.digits).zfill(s.digits) for s in sources) + "\n"
             for _ in range(VALUES_PER_CASE)]
    return program, "".join(lines)


@pytest.mark.parametrize("call", ["static", "dynamic"])
@pytest.mark.parametrize("kind", [*EXPRESSIONS, "MOVE", "MOVE-FLOAT", "IF"])
def test_against_gnucobol(kind, call):
    names = [f"case-{index}" for index in range(CASES_PER_PROGRAM)]
    programs, lines = zip(*(case(name, kind) for name in names), strict=True)
    main = MAIN.format(calls="\n".join(f'    CALL "{name}"' for name in names))
    source = write(main + "".join(programs), "cases.cob")
    # cobc 3.1 forgets gmp.h where no COMPUTE has an operator.
    run_cobol(source, call, "-free", "-A", "-include gmp.h", input="".join(lines))
