"""examples/ledger.c, on files as people save them. Python's decimal gives the totals."""

from decimal import ROUND_HALF_UP, Decimal, localcontext
from pathlib import Path

import pytest

from toolchain import ROOT, build, libraries, on_target, once, run

CLEAN = (ROOT / "examples/ledger.txt").read_text()


@once
def program():
    return build(ROOT / "examples/ledger.c", "-O2", *libraries())


def ledger(text, status=0):
    Path("ledger.txt").write_bytes(text if isinstance(text, bytes) else text.encode())
    return run(program(), "ledger.txt", status=status)


def total(text):
    cent = Decimal("0.01")
    with localcontext(prec=60, rounding=ROUND_HALF_UP):
        lines = map(str.split, text.splitlines())
        amounts = [(Decimal(quantity) * Decimal(price)).quantize(cent) for quantity, price, *_ in lines]
        return str(sum((amount + (amount * Decimal("0.0825")).quantize(cent) for amount in amounts), 0 * cent))


@pytest.mark.parametrize(
    "text",
    [
        CLEAN,
        "",
        "1000000 999999999.99 Big",
        "999999999999.9999 999999999999.9999 Bigger",
        "0.9999999999999999 0.005000000000000000 Under half a cent",
        "1 2.00 " + "long " * 60 + "1 5.00 not a line",
        '2 5.00 3M tape\n2 1.50 CR2032 cell\n1 3 "2 litres"\n1.2E+03 +.5 Drill',
    ],
    ids=range(7),
)
def test_totals(text):
    assert ledger(text).split()[-1] == total(text)


SAVED = {
    "byte-order mark": "\ufeff" + CLEAN,
    "CRLF": CLEAN.replace("\n", "\r\n"),
    "CR": CLEAN.replace("\n", "\r"),
    "no last line end": CLEAN.rstrip(),
    "blank lines": "\n" + CLEAN.replace("\n", "\n \t\n"),
    "heading": "Quantity Price Item\n" + CLEAN,
    "wide columns": CLEAN.replace(" 19.99 ", " " * 300 + "19.99\t"),
}


@pytest.mark.parametrize("way", SAVED)
def test_another_way_to_save_it(way):
    assert ledger(SAVED[way]) == ledger(CLEAN)


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        *((f"1 {price} Pen", f'"{price}" is not a number') for price in ["nan", "inf", "0x10", "1,234", "$5", "5-"]),
        ("nan 1 Pen", '"nan" is not a number'),
        ("1;2.00;Pen", '"1;2.00;Pen" is not a number'),
        ("1 1 234.50 Laptop", '"234.50" may belong to the price'),
        ("1 1 234.50€ Laptop", '"234.50€" may belong to the price'),
        ("1 200 0.0375 Envelopes", '"0.0375" may belong to the price'),
        *((f"1 19.99 {sign} Refund", f'"{sign}" may belong to the price') for sign in ["CR", "cr.", "DB", "DR", "-"]),
        *((f"1 {price} Pen", f'"{price}" has too many digits') for price in ["1e12", "1e999", "0.12345678901234567"]),
        ("1\xa02.00 Pen", '"1\xa02.00" has a non-breaking space'),
        ("1 19.99", '"" is no item'),
    ],
)
def test_a_doubtful_line_is_named(line, cause):
    output = ledger(f"1 2.00 Pen\r\n\r\n{line}\r\n", status=1)
    assert f"line 3: {cause}" in output and "total" not in output


def test_a_file_that_is_not_text():
    assert "UTF-16" in ledger(CLEAN.encode("utf-16"), status=1)
    assert run(program(), ".", status=1) == ".: Is a directory\n"


@pytest.mark.parametrize("copies", [1, 500])
@pytest.mark.parametrize(("target", "cause"), [("/dev/full", "No space left on device"), ("&-", "Bad file descriptor")])
def test_an_invoice_that_cannot_be_written(copies, target, cause):
    output = run("sh", "-c", f'"$@" >{target}', "sh", *on_target(program()), input=CLEAN * copies, status=1)
    assert output == f"cannot write the invoice: {cause}\n"
