"""Builds and runs the manual's programs as it says, and examples/cobol."""

import math
import re
from fractions import Fraction
from pathlib import Path

import pytest

from toolchain import ROOT, blocks, build, libraries, on_target, once, run, shell, write

PAGE = "docs/cobol.md"
EXAMPLE = ROOT / "examples/cobol"
CLEAN = (EXAMPLE / "loans.txt").read_text()


@pytest.mark.parametrize("script", blocks(PAGE, "sh"), ids=["static", "dynamic"])
def test_the_pages_program(script):
    write(blocks(PAGE, "cobol")[0], "payment.cob")
    assert shell(script) == blocks(PAGE, "text")[0]


@pytest.mark.parametrize(("page", "program", "output"), [(PAGE, 1, 2), ("docs/cobol-items.md", 0, 0)])
def test_another_program(page, program, output):
    write(blocks(page, "cobol")[program], "payment.cob")
    assert shell(blocks(PAGE, "sh")[0]) == blocks(page, "text")[output]


def test_the_statement_from_c():
    [source], [*_, output] = (blocks("docs/cobol-items.md", language) for language in ("c", "text"))
    assert run(build(write(source), *libraries())) == output


def schedule(line):
    """The words that the example prints for one loan, by exact fractions of a cent."""
    name, principal, percent, months = re.sub(r"[$, ]", "", line).split(";")
    balance, rate, months = int(100 * Fraction(principal)), Fraction(percent) / 1200, int(months)
    payment = math.ceil(balance * rate / (1 - (1 + rate) ** -months) if rate else Fraction(balance, months))
    yield from (name, "month", "payment", "interest", "balance")
    for month in range(1, months + 1):
        interest = round(balance * rate)
        payment = payment if month < months else balance + interest
        balance += interest - payment
        yield from (str(month), *(f"{cents // 100:,}.{cents % 100:02}" for cents in (payment, interest, balance)))


@once
def job():
    """The folder in which the example has run, and what it printed."""
    return Path.cwd(), run("make", "--silent", "-f", EXAMPLE / "Makefile")


def test_the_loans():
    assert job()[1].split() == [word for line in CLEAN.splitlines() for word in schedule(line)]


def load(text, encoding="utf-8", status=0):
    Path("loans.txt").write_bytes(text.encode(encoding))
    return run(job()[0] / "load-loans", "loans.txt", "loans.dat", status=status)


SAVED = {
    "byte-order mark": "\ufeff" + CLEAN,
    "heading": "\ufeffLoans\n\nname;principal;percent;months\n" + CLEAN,
    "CRLF": CLEAN.replace("\n", "\r\n"),
    "CR": CLEAN.replace("\n", "\r"),
    "no last line end": CLEAN.rstrip(),
    "blank lines": "\n" + CLEAN.replace("\n", "\n \t\n;;;\n"),
    "empty columns": CLEAN.replace("\n", ";;\n"),
    "wide columns": CLEAN.replace(";", " " * 2000 + ";\t"),
    "leading zeros": CLEAN.replace(";12\n", f";{12:0300}\n"),
    "percent sign": CLEAN.replace("6.25", "6.25%"),
    "tabs": CLEAN.replace(";", "\t"),
    "bars": CLEAN.replace(";", " | "),
    "commas": CLEAN.replace(",", "").replace(";", ","),
    "quoted commas": re.sub("(.+)", r'"\1"', CLEAN).replace(";", '","'),
}


@pytest.mark.parametrize("way", SAVED)
def test_another_way_to_save_the_loans(way):
    assert load(SAVED[way]) == ""
    assert Path("loans.dat").read_bytes() == (job()[0] / "loans.dat").read_bytes()


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("A;1,5;2;3", "a point or comma out of place"),
        ("A;100;0,050;3", "a point, not a comma"),
        ("A;12.500;2;3", "may be thousands"),
        ("A;12;500.00;6;12", "expected 4 columns"),
        ("A;100;6;12;;note", "expected 4 columns"),
        ("A,12,500.00,6,12", "expected 4 columns"),
        ("A 100 6 12", "expected 4 columns"),
        ("A;100;6", "expected 4 columns"),
        ("name;principal;percent;months", "text"),
        ("NINE-BYTE;100;6;12", "a name of 1 to 8 bytes"),
        ("A;100 CR;6;12", "out of range"),
        pytest.param(f"A;100;6;{12:01000}", "over 1000 bytes", id="long"),
    ],
)
def test_a_doubtful_loan_is_named(line, cause):
    message = load(f"B;1;1;1\r\n\r\n{line}\r\n", status=1)
    assert message.startswith(f"line 3: {line[:1000]}: ") and cause in message


def test_loans_in_utf_16():
    assert "UTF-16" in load(CLEAN, "utf-16", status=1)


@pytest.mark.parametrize("text", ["", "name;principal;percent;months\n"])
def test_a_file_without_loans(text):
    assert load(text, status=1) == "the file holds no loan\n"


def test_files_that_cannot_be_used():
    loader, loans = job()[0] / "load-loans", write(CLEAN, "loans.txt")
    write("kept", "loans.dat")
    assert run(loader, "missing", "loans.dat", status=1) == "cannot read missing: file status 35\n"
    assert run(loader, loans, loans, status=1).startswith("usage")
    assert (Path("loans.dat").read_text(), loans.read_text()) == ("kept", CLEAN)
    assert run(loader, loans, "/dev/full", status=1).startswith("cannot write /dev/full")
    assert run(job()[0] / "schedule", "missing", status=1) == 'cannot open "missing": file status 35\n'
    assert run(job()[0] / "schedule", ".", status=1).startswith("cannot ")


def print_schedule(records, status=0):
    Path("loans.dat").write_bytes(records)
    return run(job()[0] / "schedule", "loans.dat", status=status)


def test_records_that_were_cut_short():
    records, lines = (job()[0] / "loans.dat").read_bytes(), CLEAN.splitlines()
    size = len(records) // len(lines)
    assert print_schedule(b"", status=1) == "the file holds no loan\n"
    for length in [1, size - 1, size + 1, size + 8, 2 * size - 1, 3 * size - 2]:
        *printed, message = print_schedule(records[:length], status=1).splitlines()
        assert message == f"the file was cut short in record {length // size + 1}"
        assert " ".join(printed).split() == [word for line in lines[: length // size] for word in schedule(line)]


def test_records_that_are_no_loans():
    first = (job()[0] / "loans.dat").read_bytes()[:19]
    # Text, zeros, a term of no months, and a negative term.
    for records in [CLEAN.encode(), bytes(19), first[:-2] + b"\x00\x0c", first[:-1] + b"\x2d"]:
        assert print_schedule(records, status=1).startswith("record 1 is damaged")


def test_a_schedule_that_cannot_be_written():
    command = on_target(job()[0] / "schedule", job()[0] / "loans.dat")
    assert run("sh", "-c", '"$@" >/dev/full', "sh", *command, status=1) == "cannot write the schedule\n"
