"""The example in examples/trades, judged by Python's decimal, and its twin in scaled integers."""

import csv
import io
import random
from collections import defaultdict
from decimal import ROUND_HALF_UP, Decimal, localcontext
from pathlib import Path

import pytest

from toolchain import ROOT, TARGET, WARNINGS, blocks, once, pkg_config, run, shell

EXAMPLE, BENCH = ROOT / "examples/trades", ROOT / "benches/trades"
STRICT = [*WARNINGS, "-std=c99", "-pedantic", "-Wconversion", "-Wshadow", "-iquote", EXAMPLE]
COMPILERS = ["gcc"] if TARGET else ["gcc", "clang"]
HEADER = "symbol,price,quantity\n"


@once
def example(compiler):
    flags = pkg_config("--cflags", "--libs", "decrt-decimal")
    run(compiler, *STRICT, "-O1", "-o", "trades", *EXAMPLE.glob("*.c"), *flags)
    return Path("trades").resolve()


def trades(content, *options, status=0, compiler="gcc"):
    Path("in.csv").write_bytes(content.encode() if isinstance(content, str) else content)
    return run(example(compiler), *options, "in.csv", status=status)


def expected(rows):
    def to_cents(amount):
        return amount.quantize(Decimal("0.01"), ROUND_HALF_UP)

    totals = defaultdict(lambda: (0, 0, 0))
    with localcontext(prec=100):
        for symbol, price, quantity in rows:
            notional = to_cents(Decimal(price) * Decimal(quantity))
            if abs(notional) >= 100:
                count, notionals, fees = totals[symbol]
                totals[symbol] = count + 1, notionals + notional, fees + to_cents(abs(notional) * Decimal("0.00075"))
    lines = sorted(([symbol, *total] for symbol, total in totals.items()), key=lambda line: (-line[2], line[0]))
    return table([["symbol", "trades", "notional", "fees"], *lines], header=[])


def table(rows, header=("symbol", "price", "quantity"), lineterminator="\n", **dialect):
    text = io.StringIO()
    csv.writer(text, lineterminator=lineterminator, **dialect).writerows([header, *rows] if header else rows)
    return text.getvalue()


def number(whole_digits):
    decimals = random.randint(0, 16 - whole_digits)
    units = random.randrange(10 ** random.randint(1, whole_digits + decimals)) * random.choice([1, 1, -1])
    return f"{Decimal(units).scaleb(-decimals):f}"


@pytest.mark.parametrize("compiler", COMPILERS)
def test_ragged_numbers_of_up_to_sixteen_digits(compiler):
    rows = [(f"S{random.randrange(5000)}", number(6), number(5)) for _ in range(10000)]
    assert trades(table(rows), compiler=compiler) == expected(rows)


def test_ties_and_borders():
    rows = [
        ("tie", "1.005", "101"),
        ("sale's tie", "1.005", "-101"),
        ("fee's tie", "140", "1"),
        ("just kept", "99.995", "1"),
        ("just dropped", "99.99499999999999", "1"),
        ("wrong if rounded twice", "1000.005000000001", "0.9999999999999990"),
        ("greatest", "99999999999999.99", "1"),
        ("many zeros", "1.500000000000000000000000", "100"),
        ("cancels", "500", "1"),
        ("cancels", "500", "-1"),
    ]
    assert trades(table(rows)) == expected(rows)


def test_the_twin_agrees_on_generated_trades():
    shared = [source for source in EXAMPLE.glob("*.c") if source.name != "ledger.c"]
    run("gcc", *STRICT, "-o", "twin", BENCH / "integers.c", *shared)
    run("gcc", *STRICT, "-o", "generate", BENCH / "generate.c")
    text = run("./generate", 5000, 7)
    assert text == run("./generate", 5000, 7) != run("./generate", 5000, 8)
    assert trades(text) == run("./twin", "in.csv") == expected(list(csv.reader(text.splitlines()))[1:])


def test_the_readme_shows_the_samples_result():
    assert [run(example("gcc"), EXAMPLE / "trades.csv")] == blocks("examples/trades/README.md", "csv")


ROWS = [("Ünï€𝄞", "1.234", "1000"), ('A "B", C', "1234.5", "-12"), ("two\nlines", "0.125", "1234567")]
CLEAN = table(ROWS)


def spelled(group, mark, **dialect):
    marks = str.maketrans({",": group, ".": mark})
    return table([(symbol, *(f"{Decimal(n):,f}".translate(marks) for n in rest)) for symbol, *rest in ROWS], **dialect)


SAVED = {
    "byte order mark": "\ufeff" + CLEAN,
    "CRLF": table(ROWS, lineterminator="\r\n"),
    "CR": table(ROWS, lineterminator="\r", quoting=csv.QUOTE_ALL),
    "tabs": table(ROWS, delimiter="\t"),
    "bars": table(ROWS, delimiter="|"),
    "UTF-16": ("\ufeff" + CLEAN).encode("utf-16-le"),
    "UTF-16, big-endian": ("\ufeff" + CLEAN).encode("utf-16-be"),
    "UTF-16, unmarked": CLEAN.encode("utf-16-le"),
    "titles and blank rows": "sep=,\nTrades, March\n\n" + CLEAN.replace(HEADER, HEADER + "\n , ,\n") + "\n\n",
    "other columns": table([(q, "x", s, p) for s, p, q in ROWS], header=[" Quantity", "note", "SYMBOL ", "Price"]),
    "padding": table([[f" {field}\u00a0" for field in row] for row in ROWS]),
    "thousands": spelled(",", "."),
    "decimal commas": spelled("", ",", delimiter=";"),
    "quoted decimal commas": spelled("", ","),
    "German": spelled(".", ",", delimiter=";"),
    "French": spelled("\u202f", ",", delimiter=";"),
    "Swiss": spelled("'", ".", delimiter=";"),
    "Indian": CLEAN.replace("1234567", '"12,34,567"'),
    "brackets": CLEAN.replace("-12", "(12)"),
    "trailing minus": CLEAN.replace("-12", "12-"),
    "typeset minus": CLEAN.replace("-12", "\u221212"),
    "exponents and a bare point": CLEAN.replace("1000", "+1E+3").replace("0.125", ".125"),
}


@pytest.mark.parametrize("form", SAVED)
def test_files_as_people_save_them(form):
    assert trades(SAVED[form]) == expected(ROWS)


def test_lines_are_counted_across_reads():
    """The rows have an odd length, so some CRLF straddles the end of a buffer of any power of two."""
    text = HEADER + '"a\r\nb",1,1\r\n' + "A,1,1\r\n" * 70000 + "A,x,1\r\n"
    assert "line 70004: " in trades(text, status=1)


REFUSED = [
    (HEADER + "A,1.0000000000000001,5\n", "line 2: the price 1.0000000000000001 does not fit"),
    (HEADER + "A,1,5\nA,1,1E-999\n", "line 3: the quantity 1E-999 does not fit"),
    (HEADER + "A,1,1E999\n", "line 2: the quantity 1E999 does not fit"),
    (HEADER + "A,10000000,10000000\n", "line 2: the notional needs more than 16 digits"),
    (HEADER + "A,99999999999999.99,1\nA,100.02,1\n", "line 3: the symbol's total needs more than 16 digits"),
    (HEADER + "A,1.5,2\nA,1.", "line 3: the header has 3 fields and this row has 2: is it cut short?"),
    (HEADER + "A,1,234.50,2\n", "line 2: the header has 3 fields and this row has 4"),
    (HEADER + 'A,"1.5,2\nB,1,1\n', "line 2: a quote is never closed"),
    (HEADER + 'A,1"5",2\n', "line 2: a quote stands in the middle"),
    (HEADER + "A,,2\n", "line 2: the price is missing"),
    (HEADER + f"A,{'1' * 64},2\n", "line 2: the price is too long"),
    (HEADER + 'A,"1,234",2\n', "line 2: 1,234 may have decimals or thousands"),
    ("symbol;price;quantity\nA;5;2\nA;1.234;2\n", "line 3: 1.234 may have decimals or thousands"),
    ("symbol;price;quantity\nA;1,5;2\nA;1.5;2\n", 'line 3: the price "1.5" is not a number like -1.234,50'),
    ("symbol,price,quantity,price\n", "line 1: two columns are named price"),
    ("symbol,price\nA,1\n", "no row names the columns"),
    ("", "no row names the columns"),
    (b"PK\x03\x04\x14\x00", "line 1: this is not CSV text"),
    (CLEAN.encode("utf-16")[:-1], "ends in half a UTF-16 character"),
]
NOT_NUMBERS = ["NaN", "inf", "$5", "5%", "-", ".", "1e", "--1", "-1-", "(1", "1 2", "1,23", "0,123", "1,234,", "1.2.3"]
REFUSED += [(table([("A", "1.5", "1"), ("A", bad, "1")]), f'line 3: the price "{bad}" is not') for bad in NOT_NUMBERS]


@pytest.mark.parametrize(("content", "message"), REFUSED, ids=[message for _, message in REFUSED])
def test_what_it_cannot_read_is_named(content, message):
    output = trades(content, status=1)
    assert message in output and "notional,fees" not in output


@pytest.mark.parametrize(("option", "price"), [("--decimal-point", "1.234"), ("--decimal-comma", "1234")])
def test_an_option_settles_the_decimal_mark(option, price):
    assert trades("symbol;price;quantity\nA;1.234;100\n", option) == expected([("A", price, "100")])


def test_a_last_line_with_no_ending_is_counted_with_a_warning():
    warning, result = trades(CLEAN.rstrip()).split("\n", 1)
    assert "line 4: warning" in warning and result == expected(ROWS)


def test_the_standard_input():
    assert run(example("gcc"), "-", input=CLEAN) == expected(ROWS)


@pytest.mark.parametrize(("path", "message"), [("missing.csv", "cannot open missing.csv"), (".", "cannot read .")])
def test_a_file_that_cannot_be_read(path, message):
    assert message in run(example("gcc"), path, status=1)


@pytest.mark.skipif(bool(TARGET), reason="the shell cannot run another machine's program")
def test_a_full_disk():
    assert "cannot write the result" in shell(f"'{example('gcc')}' - >/dev/full", input=CLEAN, status=1)
