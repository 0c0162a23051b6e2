"""Holds the copybook to the C header, and both to the library."""

import re

import pytest

from cobol.library import HEADER, decrt
from toolchain import STAGE, run, write


@pytest.fixture
def copybook():
    return (STAGE / "share/decrt/decrt.cpy").read_text()


def test_the_constants(copybook):
    constants = re.findall(r"^ +>>SET CONSTANT DECRT-(\S+) +(\d+)$", copybook, re.MULTILINE)
    in_c = {name: value for name, value in decrt.constants.items() if not name.startswith("VERSION_")}
    assert {name.replace("-", "_"): int(value) for name, value in constants} == in_c
    assert re.findall(r"==DECRT-(\S+)== BY ==(\d+)==", copybook) == constants


def test_the_entry_points(copybook):
    assert set(re.findall(r"decrt_\w+", copybook)) == set(re.findall(r"(decrt_\w+)\(", HEADER))


@pytest.mark.parametrize("record", ["field", "text", "item"])
def test_the_members(copybook, record):
    body = re.sub(r"//.*|/\*(.|\n)*?\*/", "", HEADER).partition(f"}} decrt_{record};")[0].rpartition("{")[2]
    members = [
        (name.upper(), "USAGE DECRT-INTEGER" if kind == "int" else f"PIC X({length})" if length else "PIC X")
        for kind, name, length in re.findall(r"(\w+) (\w+)(?:\[(\d+)])?;", body)
        if kind != "decrt_field"
    ]
    assert re.findall(rf"05  DECRT-{record.upper()}-(\w+) +(.*) VALUE", copybook) == members != []


PROGRAM = """\
       IDENTIFICATION DIVISION.
       PROGRAM-ID. {name}.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       COPY decrt.
       01  SHOWN PIC 99 VALUE decrt-omitted.
       PROCEDURE DIVISION.
           MOVE DECRT-INEXACT TO DECRT-STATUS.
           IF DECRT-SIZE-ERROR DISPLAY SHOWN.
           STOP RUN.
       END PROGRAM {name}.
"""


@pytest.mark.parametrize("dialect", ["default", "ibm-strict", "mf-strict", "cobol85", "cobol2014"])
def test_two_programs_in_a_file_copy_it_in_each_dialect(dialect):
    source = write(PROGRAM.format(name="one") + PROGRAM.format(name="two"), "both.cob")
    assert run("cobc", "-x", f"-std={dialect}", "-I", STAGE / "share/decrt", "-o", "program", source) == ""
    assert run("./program") == "22\n"


def test_fixed_format_ends_at_column_72(copybook):
    assert [line for line in copybook.splitlines() if len(line) > 72] == []


def test_just_the_statuses_have_messages_each_its_own_and_shorter_than_61_bytes():
    messages = {status: decrt.call("message", [], 61, [61, status]) for status in range(-1, 100)}
    known = {decrt.status_name(status): text for status, text in messages.items() if text != messages[-1]}
    assert list(known) == [name for name in decrt.statuses if name != "LAST_SIZE_ERROR"]
    assert all(decrt.call("message", [], 61, [61, status]).endswith(b" ") for status in range(14001, 120000, 10000))
    assert len({text for text in known.values() if text.endswith(b" ")}) == len(known)
