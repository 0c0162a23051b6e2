"""Holds the verbs to GnuCOBOL's own, and tries the items that each version passes in a way of its own."""

import random

from cobol.fields import field_of, number, random_digits
from cobol.test_against_gnucobol import clauses
from cobol.test_programs import cobol_output, run_cobol
from toolchain import run, write

NATIVE = [
    "ADD A B TO Q ROUNDED R",
    "ADD A TO B GIVING Q R ROUNDED",
    "SUBTRACT A B FROM Q R ROUNDED",
    "SUBTRACT A 1.5 FROM B GIVING Q ROUNDED R",
    "MULTIPLY A BY B GIVING Q ROUNDED R",
    "DIVIDE A INTO B GIVING Q ROUNDED R",
    "DIVIDE A BY B GIVING Q ROUNDED REMAINDER R",
    "DIVIDE A INTO B GIVING Q REMAINDER R",
]
PROGRAM = """\
IDENTIFICATION DIVISION. PROGRAM-ID. verbs. DATA DIVISION. WORKING-STORAGE SECTION.
COPY decrt.
01 PASSED PIC 9(4) VALUE 0. 01 FAILED PIC 9 VALUE 0. 01 SHOWN PIC Z(3)9. 01 THEIRS PIC 9. 01 OURS PIC 9.
{data}
PROCEDURE DIVISION.
{cases}
MOVE PASSED TO SHOWN DISPLAY SHOWN " passed, " FAILED " failed" STOP RUN RETURNING 0.
"""
CASE = """\
MOVE 0 TO THEIRS OURS
{native} {on_error} END-{verb}
CALL "decrt_compute" USING "{statement}" A{n} B{n} OWN-Q{n} OWN-R{n} RETURNING DECRT-STATUS
IF DECRT-STATUS NOT = 0 MOVE 1 TO OURS END-IF
IF OURS = THEIRS AND Q{n} = OWN-Q{n} AND ({excuse}R{n} = OWN-R{n}) ADD 1 TO PASSED
ELSE MOVE 1 TO FAILED DISPLAY "{n}: " Q{n} " " OWN-Q{n} " " R{n} " " OWN-R{n} " " DECRT-STATUS END-IF.
"""


def test_against_gnucobols_own_verbs():
    data, cases = [], []
    for n, statement in enumerate(NATIVE * 10):
        for name in "ABQR":
            field = field_of(random.choice(("COMP_3", "DISPLAY")), "SIGNED", random.randint(3, 7), random.randint(0, 2))
            x = number(random.random() < 0.4, int(random_digits(field.digits)) or 1, -field.scale)
            data += [f"01 {own}{name}{n} {clauses(field)} VALUE {x:f}." for own in ("", "OWN-")]
        wraps = random.random() < 0.5
        native = " ".join(f"{word}{n}" if word in "ABQR" else word for word in statement.split())
        # GnuCOBOL stores a remainder even if its quotient is too large.
        excuse = "THEIRS = 1 OR " * ("REMAINDER" in statement)
        cases.append(CASE.format(n=n, native=native, verb=statement.split()[0], excuse=excuse,
                                 statement=statement + " WITH NO SIZE ERROR" * wraps,
                                 on_error="" if wraps else "ON SIZE ERROR MOVE 1 TO THEIRS"))
    source = write(PROGRAM.format(data="\n".join(data), cases="".join(cases)), "verbs.cob")
    run_cobol(source, "static", "-free", "-w", "-A", "-include gmp.h")


CONSTANTS = """\
IDENTIFICATION DIVISION. PROGRAM-ID. constants. DATA DIVISION. WORKING-STORAGE SECTION.
78 DOZEN VALUE -12. 78 QUARTER VALUE 0.25.
01 R PIC -99 VALUE 0. 01 S PIC 99. 01 SMALL PIC PP999 COMP-3 VALUE .00025. 01 N PIC 99 COMP VALUE 3.
01 DAY-NUMBER PIC 9(8) VALUE 20240131. 01 TYPED PIC XX VALUE "01". 01 LINE-TEXT PIC X(6) VALUE "A 1  Z".
PROCEDURE DIVISION.
CALL "decrt_compute" USING "R = A + B + C" R DOZEN LENGTH OF DAY-NUMBER BY CONTENT N RETURNING S DISPLAY S R
CALL "decrt_compute" USING "R = A" R QUARTER RETURNING S DISPLAY S
CALL "decrt_compute" USING "R = A * 100000" R SMALL RETURNING S DISPLAY S R
CALL "decrt_compute" USING "ADD 1 TO M" DAY-NUMBER (5:2) RETURNING S DISPLAY S " " DAY-NUMBER
CALL "decrt_compute" USING "ADD 10 TO M" DAY-NUMBER (5:2) RETURNING S DISPLAY S " " DAY-NUMBER
CALL "decrt_compute" USING "ADD 1 TO T U" TYPED LINE-TEXT (2:4) RETURNING S DISPLAY S " " TYPED LINE-TEXT
STOP RUN RETURNING 0.
"""


def test_constants_and_parts_of_items():
    version = run("cobc", "--version").split()[2][:3]
    program = write(CONSTANTS, "constants.cob")
    assert cobol_output(program, "static", "-free", "-w").splitlines() == [
        "24 00" if version == "4.0" else "00-01",
        "24",
        {"3.1": "24-01", "3.2": "00 25", "4.0": "24 00"}[version],
        "24 20240131",
        "00 20241131",
        "00 2 A2   Z",
    ]
